"""The sweep: one variable is forced across its range, and the others follow as best they can.

It asks for no gain from a stride. So it gets on where a walk cannot: along a sharp ridge, through
noise, and out of a corner of the front that dominates all its surroundings.
"""

import numpy as np

from lcmoea.algorithms.base import Search, Task
from lcmoea.algorithms.plus.descent import Aim, Descent, gradient_lengths, surveys_within
from lcmoea.algorithms.plus.probing import Prober
from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population
from lcmoea.operators.scaling import objective_ranges

_BUDGET_SHARE, _MOST_SURVEYS = 0.2, 100
_WIDE_GAP = 0.2
_PROBE = 0.03
_FIRST_STRIDE, _LONGEST_STRIDE = 0.01, 0.06
_ON_THE_WAY = np.array([0.25, 0.5, 0.75, 1])[:, None]
_MOST_CORRECTIONS = 4
_LEAST_GAIN = 0.03


def sweep_gaps(first: Population, prober: Prober, task: Task) -> Search:
    """Sweep from the best solution so far, if the elite leaves much of the swept range empty.

    A constraint that the swept variable does not change stays met, because its variables are held.
    """
    budget = _BUDGET_SHARE * task.max_evals
    if surveys_within(prober, budget) < 2:
        return
    ranges, elite = objective_ranges(first.F), task.population
    start = elite[int((elite.F / ranges).sum(axis=1).argmin())]
    surveyor = Descent(start, prober, 1, ranges, task.rng)
    yield from surveyor.survey()
    pivot = _most_disputed(surveyor.slopes)
    covered = np.sort(np.append(prober.places(elite)[:, pivot], (0, 1)))
    if np.diff(covered).max() < _WIDE_GAP:
        return
    both_ways = np.array([[_PROBE], [-_PROBE]]).repeat(prober.n_var, axis=1)
    slopes = yield from prober.slopes(start + start, both_ways, of_constraints=True)
    changes = np.abs(slopes).sum(axis=0)
    free = changes[changes[:, pivot] == 0].sum(axis=0) == 0
    prober = prober.among(free)
    surveys = min(surveys_within(prober, budget), _MOST_SURVEYS)
    scout = Descent(start, prober, surveys, ranges, task.rng)
    yield from _sweep(scout, int(free[:pivot].sum()), prober)


def _most_disputed(slopes: Floats) -> int:
    """The variable on which the objectives disagree most, and which so moves along the front."""
    shares = slopes / gradient_lengths(slopes)[:, None]
    rises, falls = shares.max(axis=0, initial=0), -shares.min(axis=0, initial=0)
    # In a corner of the front no objective may fall at first. Then the steepest is taken.
    return int((np.minimum(rises, falls) + 0.01 * (rises + falls)).argmax())


def _sweep(scout: Descent, pivot: int, prober: Prober) -> Search:
    """Take the variable `pivot` to its nearer bound, and then from the same start to the other."""
    home, origin = scout.here, prober.places(scout.here)[0]
    nearer = round(origin[pivot])
    far_surveys = scout.surveys_left * abs(1 - nearer - origin[pivot])
    for bound, reserve in ((nearer, far_surveys), (1 - nearer, 0)):
        scout.here, start, stride = home, origin, _FIRST_STRIDE
        tangent = (np.arange(prober.n_var) == pivot).astype(np.float64)
        while scout.surveys_left > reserve and abs(bound - start[pivot]) > 1e-6:
            move = np.clip(bound - start[pivot], -stride, stride)
            scout.here = (yield from prober.try_steps(scout.here, _ON_THE_WAY * move * tangent))[-1]
            yield from _correct(scout, pivot)
            place = prober.places(scout.here)[0]
            tangent, start = (place - start) / move, place
            stride = min(2 * stride, _LONGEST_STRIDE)


def _correct(scout: Descent, pivot: int) -> Search:
    scout.reach = max(scout.reach, 2 * _FIRST_STRIDE)
    aim, gained = Aim(scout.here.F[0], scout.ranges, blend=1.0), 0.0
    for _ in range(_MOST_CORRECTIONS):
        yield from scout.survey()
        followers = scout.agreed
        followers[pivot] = False
        gain = yield from scout.step(aim, followers)
        gained += gain
        if gain <= _LEAST_GAIN * gained:
            return
