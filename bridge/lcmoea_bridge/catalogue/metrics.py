"""A metric that is a function in a checkout's folder Metrics."""

import math
import re
from pathlib import Path
from typing import TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from lcmoea.core.arrays import Floats
from lcmoea.core.errors import InputError
from lcmoea.core.population import Population
from lcmoea.metrics.inputs import is_single_point, reference_table
from lcmoea_bridge.catalogue.problems import CheckoutProblem
from lcmoea_bridge.octave import OctaveSession
from lcmoea_bridge.octave.classes import code_of, method_text
from lcmoea_bridge.platemo_files import stored_constraints

_SECONDS = 600.0
_LABEL = re.compile(r"^\s*%.*?<(min|max)>", re.MULTILINE)
_SECOND_ARGUMENT = re.compile(r"function\b[^(\n]*\([^,)]*,\s*(\w+)")
_NO_FRONT = re.compile(r"POS|PS|Problem|obj", re.IGNORECASE)


class CheckoutMetric:
    """What a metric's file says of it.

    Attributes:
        higher_is_better: From its label; None if it has none.
        needs_front, needs_problem: What its second argument is. Only a problem's own `CalMetric`
            can supply one that is no front, such as the Pareto set for IGDX.
    """

    def __init__(self, path: Path) -> None:
        self.name, self.folder = path.stem, path.parent
        label = _LABEL.search(path.read_text("ascii", "replace"))
        self.higher_is_better = label[1] == "max" if label else None
        second = _SECOND_ARGUMENT.search(code_of(path))
        self.needs_problem = bool(second and _NO_FRONT.fullmatch(second[1]))
        self.needs_front = bool(second) and not self.needs_problem

    def suits(self, front: ArrayLike | None) -> bool:
        """As with ours, a single point serves only a hypervolume."""
        if not self.needs_front:
            return True
        return front is not None and ("HV" in self.name or not is_single_point(front))

    def score(
        self, population: Population, front: ArrayLike | None, octave: OctaveSession
    ) -> float:
        points = np.empty((0, 0))
        if self.needs_front and front is not None:
            table = reference_table(front, population.F.shape[1])
            points = Population(F=table, maximize=population.maximize).minimized().F
        if not len(population) or (self.needs_front and not points.size):
            return math.nan
        arguments = self.name, *_arrays(population), points
        return self._number(octave.call("standin.measure", *arguments, timeout=_SECONDS))

    def is_offered_by(self, problem: object) -> TypeGuard[CheckoutProblem]:
        code = problem.file.code if isinstance(problem, CheckoutProblem) else ""
        return self.name in method_text(code, "CalMetric")

    def score_on(self, population: Population, problem: object) -> float:
        if not self.is_offered_by(problem):
            raise InputError("it needs more than a front, and the problem does not supply that.")
        if not len(population):
            return math.nan
        arguments = problem.settings, self.name, *_arrays(population)
        return self._number(problem.file.call("standin.measureOn", *arguments, timeout=_SECONDS))

    def _number(self, value: object) -> float:
        if not isinstance(value, np.ndarray) or value.size != 1 or np.iscomplexobj(value):
            raise InputError("it gives no single real number here.")
        return float(value.item())


def _arrays(population: Population) -> tuple[Floats, Floats, Floats]:
    """As PlatEMO holds them: all minimised."""
    return population.X, population.minimized().F, stored_constraints(population)
