"""The programs that Python is compared with: the Octave ports, or a PlatEMO checkout."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Self

import numpy as np

from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population
from lcmoea.metrics import NAMES
from lcmoea.problems.benchmark import Benchmark
from lcmoea_bridge.octave import Checkout, OctaveError, OctaveSession, standin_session
from lcmoea_bridge.platemo_files import stored_constraints
from lcmoea_bridge.verification.checks import Status

# Outside comments, what stands between two colons with its parentheses balanced.
_RANGE_STEP = re.compile(rb"%.*|:((?:[^():;,%\n]|\([^():;,%\n]*\))+):")
_SLOW_FRONTS = {"FCP5": "PlatEMO's NDSort needs about five minutes for this front in Octave"}


class Values(NamedTuple):
    """What a side gives for some inputs, under `Population`'s names."""

    X: Floats
    F: Floats
    G: Floats
    cv: Floats

    @classmethod
    def of(cls, population: Population) -> Self:
        return cls(population.X, population.F, stored_constraints(population), population.cv)


class Description(NamedTuple):
    """A problem's box and front. Where there is no front, `failure` says why."""

    lower: Floats
    upper: Floats
    encoding: Floats
    front: Floats
    failure: str


def front_too_large(problem: Benchmark) -> bool:
    """Past 20 objectives, Python has a sample in place of a front that is a full grid."""
    return problem.has_grid_front and problem.n_obj > 20


class OctaveSide:
    """The ports. Its methods raise OctaveError for what they cannot compute."""

    name = "Octave"
    on_error: Status = "mismatch"

    def __init__(self, session: OctaveSession) -> None:
        self.session = session
        self._last: tuple[tuple[str, int, int], Description] | None = None

    def describe(self, problem: Benchmark) -> Description:
        key = self._key(problem)
        if self._last is None or self._last[0] != key:
            facts = self._facts(problem, not front_too_large(problem))
            box = [facts[part].ravel().astype(float) for part in ("lower", "upper", "encoding")]
            front, failure = facts["optimum"], facts["optimumFailure"]
            if np.iscomplexobj(front):
                failure = "the front has complex numbers, which Octave orders unlike MATLAB"
            front = front.real if front.size else np.empty((0, problem.n_obj))
            self._last = key, Description(box[0], box[1], box[2], front, failure)
        return self._last[1]

    def evaluate(self, problem: Benchmark, X: Floats, *, allow_complex: bool = False) -> Values:
        call = ("probe.evaluate", self.name, *self._key(problem), X)
        dec, obj, con, cv = self.session.call(*call, n_outputs=4)
        if not allow_complex and any(map(np.iscomplexobj, (obj, con))):
            raise OctaveError("some values are complex numbers, which Octave orders unlike MATLAB")
        return Values(dec, obj, con, cv.ravel())

    def scores(
        self, names: Sequence[str], population: Population, reference: Floats, seed: int = 0
    ) -> dict[str, float]:
        names = list(filter(self.has_metric, names))
        tables = population.F, stored_constraints(population), reference
        values = self.session.call("probe.score", self.name, names, *tables, seed % 2**32)
        return dict(zip(names, values.ravel().tolist(), strict=True))

    def has_metric(self, name: str) -> bool:
        return True

    def grid_doubt(self, problem: Benchmark) -> str:
        """Why this side's front may differ from MATLAB's in the last bit; empty if it cannot."""
        return ""

    def _facts(self, problem: Benchmark, with_front: bool) -> Any:
        return self.session.call("probe.describe", self.name, *self._key(problem), with_front)

    def _key(self, problem: Benchmark) -> tuple[str, int, int]:
        return problem.name, problem.n_obj, problem.n_var


class PlatemoSide(OctaveSide):
    """A checkout's unmodified files on the stand-ins. What Octave cannot run is no mismatch."""

    name = "PlatEMO"
    on_error: Status = "unchecked"

    def __init__(self, checkout: Checkout, problems: Iterable[str]) -> None:
        self.checkout = checkout
        files = filter(None, map(checkout.problem_files.get, problems))
        folders = sorted({file.parent for file in files})
        super().__init__(standin_session(folders, checkout=checkout))

    def has_metric(self, name: str) -> bool:
        return name in NAMES

    def grid_doubt(self, problem: Benchmark) -> str:
        # An operator, unlike linspace, cannot be replaced.
        steps = _RANGE_STEP.findall(self.checkout.problem_files[problem.name].read_bytes())
        if any(re.search(rb"/|\.\d|\de-", step) for step in steps):
            return "Octave rounds the grid a:step:b unlike MATLAB, and this front depends on it"
        return ""

    def _facts(self, problem: Benchmark, with_front: bool) -> Any:
        # As in PlatEMO, a problem's own folder leads: SDC and LSCM name different helpers alike.
        folder = self.checkout.problem_files[problem.name].parent
        self.session.call("addpath", str(folder), n_outputs=0)
        if problem.name not in _SLOW_FRONTS:
            return super()._facts(problem, with_front)
        return super()._facts(problem, False) | {"optimumFailure": _SLOW_FRONTS[problem.name]}

    def _key(self, problem: Benchmark) -> tuple[str, int, int]:
        if problem.name not in self.checkout.problem_files:
            raise OctaveError(f"the checkout has no {problem.name}.m")
        return super()._key(problem)
