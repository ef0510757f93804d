"""One of PlatEMO's algorithms, in a form that can be recorded and sent to workers."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.errors import InputError
from lcmoea.core.population import Population
from lcmoea.core.problem import BaseProblem
from lcmoea.running.result import Result
from lcmoea_bridge.core.types import PathLike


@dataclass(frozen=True, kw_only=True)
class CheckoutAlgorithm(Algorithm):
    """It keeps its own loop inside Octave, so a run is `solve` rather than `minimize`.

    This only names the class. The `PlatemoAlgorithm` that holds an Octave is made for each run.
    """

    class_name: str
    checkout: Path
    parameters: Mapping[str, float]
    digest: str

    @classmethod
    def find(cls, name: str, platemo: PathLike, options: Mapping[str, object]) -> CheckoutAlgorithm:
        from lcmoea_bridge.platemo_algorithms import PlatemoAlgorithm

        with closing(PlatemoAlgorithm(name, platemo, options)) as found:
            return cls(
                class_name=found.name.removeprefix("platemo_"),
                checkout=Path(platemo).expanduser().resolve(),
                parameters=found.options,
                digest=found.code_digest,
            )

    @property
    def name(self) -> str:
        return f"platemo_{self.class_name}"

    @property
    def options(self) -> dict[str, object]:
        return dict(self.parameters)

    @property
    def code_digest(self) -> str:
        return self.digest

    def require_solvable(self, problem: BaseProblem) -> None:
        from lcmoea_bridge.platemo_algorithms.problems import require_octave_problem

        require_octave_problem(problem)

    def solve(self, problem: BaseProblem, **settings: Any) -> Result:
        """As `run_platemo`, in an Octave of its own, so that no run depends on an earlier one."""
        from lcmoea_bridge.platemo_algorithms import PlatemoAlgorithm

        with closing(PlatemoAlgorithm(self.class_name, self.checkout, self.parameters)) as method:
            if method.code_digest != self.digest:
                raise InputError(
                    f"The code of {self.class_name} in {self.checkout} is not what the study began "
                    "with; give every worker the same checkout, and leave it unchanged."
                )
            return method.solve(problem, **settings)

    def search(self, population: Population, task: Task) -> Search:
        raise InputError(f"{self.name} runs whole inside Octave; use lcmoea_bridge.run_platemo.")
