"""The experiments behind LCMOEA_plus's page that are no part of the paper's tables."""

from typing import NamedTuple

import numpy as np
from plus_roughness import FLAWS, rough

import lcmoea

PLUS = "LCMOEA_plus"
PARTS = tuple(lcmoea.LCMOEA_plus().options)
RIVALS = ("LCMOEA", "RDEx", "IMTCMO")
DISGUISED = "shuffled and mirrored"


class Case(NamedTuple):
    """A problem, with a flaw or a disguise, and the sizes of a run on it."""

    name: str
    change: str = ""
    n_var: int | None = None
    pop_size: int = 105
    max_evals: int = 100_000

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.n_var and f"D={self.n_var}", self.change)))

    def problems(self, seed: int) -> tuple[lcmoea.Problem, lcmoea.Problem]:
        """The problem that the algorithm sees, and the one on which its answer is judged."""
        benchmark = lcmoea.get_problem(self.name, n_var=self.n_var)
        if self.change in FLAWS:
            return rough(benchmark, self.change, seed)
        problem = _disguised(benchmark, seed) if self.change else benchmark
        return problem, problem


class Experiment(NamedTuple):
    """An algorithm is a name, or "no PART" for LCMOEA_plus without that part."""

    cases: list[Case]
    algorithms: tuple[str, ...]
    runs: int


def _disguised(benchmark: lcmoea.Problem, seed: int) -> lcmoea.Problem:
    """The variables in a random order, half of them mirrored, and the constraints rescaled."""
    rng, lower, upper = np.random.default_rng([seed, 2]), benchmark.lower, benchmark.upper
    order, mirrored = rng.permutation(len(lower)), rng.random(len(lower)) < 0.5
    scales = 10 ** rng.uniform(-3, 3, benchmark.evaluate(lower[None]).G.shape[1])

    def function(U: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        X = lower + np.where(mirrored, 1 - U, U)[:, order] * (upper - lower)
        values = benchmark.evaluate(X.clip(lower, upper))
        return values.F, values.G * scales

    return lcmoea.Problem(function, 0 * lower, 0 * lower + 1, vectorized=True)


def competition(*names: str, change: str = "") -> list[Case]:
    """With the sizes of the CEC competitions."""
    return [Case(name, change, None, 100, 200_000) for name in names]


def _flawed(flaws: tuple[str, ...]) -> list[Case]:
    return [Case(name, flaw, 100) for flaw in flaws for name in ("LIRCMOP6", "LIRCMOP10")]


SDC, CF, DOC, LSCM, FCP = map(lcmoea.problem_names, ("SDC", "CF", "DOC", "LSCM", "FCP"))
_PARTS_AT_WORK = [
    *competition("SDC6", "SDC9", "SDC12", "DOC4"),
    Case("LIRCMOP1", n_var=100),
    Case("LIRCMOP6", n_var=100),
    *map(Case, ("DC2_DTLZ3", "MW10", "ZXH_CF2")),
]
EXPERIMENTS = {
    "competition": Experiment(competition(*SDC, *CF, *DOC), (PLUS,), 10),
    "rough": Experiment(_flawed(FLAWS[:7]), (PLUS, "LCMOEA"), 10),
    "rougher": Experiment(_flawed(FLAWS[7:]), (PLUS, "LCMOEA"), 3),
    "disguised": Experiment(competition(*SDC, change=DISGUISED), (PLUS,), 3),
    "ablation": Experiment(_PARTS_AT_WORK, (PLUS, *(f"no {part}" for part in PARTS)), 5),
    "unseen": Experiment(
        [*(Case(name, n_var=100) for name in LSCM), *map(Case, FCP)], (PLUS, *RIVALS), 10
    ),
    "unseen-disguised": Experiment(
        [Case(name, DISGUISED, 100) for name in LSCM], (PLUS, *RIVALS), 3
    ),
    "unseen-large": Experiment(
        [Case(name, n_var=1000, max_evals=200_000) for name in LSCM], (PLUS, *RIVALS), 3
    ),
}
