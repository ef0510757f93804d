"""The polish: an evolution strategy that takes one member of the elite down a narrow valley."""

import numpy as np

from lcmoea.algorithms.base import Search, Task
from lcmoea.algorithms.plus.descent import Aim
from lcmoea.algorithms.plus.probing import Prober
from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import FAILED_VIOLATION
from lcmoea.operators.matrix_adaptation import MatrixAdaptation
from lcmoea.operators.scaling import objective_ranges

_BUDGET_SHARE = 0.12
_SAMPLES = 50
_FIRST_WIDTH = 0.002
# Learning a shape takes some multiple of the square of the number of variables.
_LEAST_EVALS_PER_ENTRY = 5
_FEASIBLE_SHARE = 0.3
_PRESSURES = (0.5, 3.0)
_SETTLED = 1e-3


def polish_middle(first: Population, prober: Prober, task: Task) -> Search:
    """Improve the most balanced solution of the answer so far, until its samples hardly differ."""
    budget, count = int(_BUDGET_SHARE * task.max_evals), min(_SAMPLES, task.pop_size)
    if budget < _LEAST_EVALS_PER_ENTRY * prober.n_var**2:
        return
    elite = task.population
    ranges = np.ptp(elite.F, axis=0)
    scale = ranges if ranges.all() else objective_ranges(first.F)
    aim = Aim(elite.F.min(axis=0), scale, blend=0.2)
    start = elite[int(aim.merits(elite.F).argmin())]
    home = prober.places(start)[0]
    strategy, pressure = MatrixAdaptation(home, _FIRST_WIDTH, count), 1.0
    for _ in range(budget // count):
        samples = yield from prober.try_steps(start, strategy.sample(task.rng) - home)
        feasible_share = np.count_nonzero(samples.feasible) / count
        # The weight of the violation adapts, so that the samples straddle the edge.
        pressure *= 1 + 0.1 * (_FEASIBLE_SHARE - feasible_share)
        pressure = min(max(pressure, _PRESSURES[0]), _PRESSURES[1])
        merits = aim.merits(samples.F)
        keys = _ranks(merits) + pressure * _ranks(_violations(samples.G))
        strategy.learn(np.lexsort((keys, samples.cv == FAILED_VIOLATION)))
        if feasible_share and merits.max() < merits.min() + _SETTLED:
            return


@np.errstate(all="ignore")
def _violations(G: Floats) -> Floats:
    """Each constraint counts in units of its range among the samples."""
    violations: Floats = np.fmax(G / objective_ranges(G), 0.0).sum(axis=1)
    return violations


def _ranks(values: Floats) -> Floats:
    """Equal values share the mean of their ranks."""
    ordered = np.sort(values)
    return (ordered.searchsorted(values) + ordered.searchsorted(values, "right")) / 2
