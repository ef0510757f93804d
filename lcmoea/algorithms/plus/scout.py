"""The scout: one solution that descends to the unconstrained front, and then walks along it."""

import numpy as np

from lcmoea.algorithms.base import Search, Task
from lcmoea.algorithms.plus.descent import (
    LONGEST_REACH,
    Aim,
    Descent,
    gradient_lengths,
    surveys_within,
)
from lcmoea.algorithms.plus.probing import Prober
from lcmoea.core.population import Population
from lcmoea.operators.scaling import objective_ranges

_BUDGET_SHARE, _MOST_SURVEYS = 0.4, 150

_FIRST_STRIDE, _LONGEST_STRIDE = 0.02, 0.1
_SECANT_LENGTHS = np.array([20, 8, 3, 2, 1.5, 1.2, 1, 0.8, 0.6, 0.4, 0.2])[:, None]
# The next stride, by the number of corrections that this one took.
_STRIDE_FACTORS = (1.5, 1.5, 1.5, 1.0, 1.0, 0.7)
_SCALE_DRIFT = 1.3


def scout_front(first: Population, prober: Prober, task: Task) -> Search:
    """Start from the most balanced of the `first` solutions, and visit each objective's end."""
    surveys = min(surveys_within(prober, _BUDGET_SHARE * task.max_evals), _MOST_SURVEYS)
    ranks = first.F.argsort(axis=0, kind="stable").argsort(axis=0)
    start = first[int(ranks.max(axis=1).argmin())]
    scout = Descent(start, prober, surveys, objective_ranges(first.F), task.rng)
    scout.reach = LONGEST_REACH
    yield from _descend(scout)
    home = scout.here
    for goal in range(task.n_obj):
        scout.here = home
        reserve = scout.surveys_left * (task.n_obj - goal - 1) // (task.n_obj + 1)
        yield from _walk(scout, goal, prober, reserve)


def _descend(scout: Descent) -> Search:
    # Far from the front, trading one objective for another leads to an end of it, where a factor
    # of zero can hide variables. So first move only those on which no two objectives disagree.
    for _ in range(10):
        yield from scout.survey()
        scout.forget()
        aim = Aim(scout.here.F[0], gradient_lengths(scout.slopes * scout.agreed), blend=1.0)
        if (yield from scout.step(aim, scout.agreed)) < 1e-3:
            break
    for _ in range(80):
        yield from scout.survey()
        aim = Aim(scout.here.F[0], gradient_lengths(scout.slopes), blend=0.3)
        if (yield from scout.step(aim)) < 1e-5:
            break


def _walk(scout: Descent, goal: int, prober: Prober, reserve: int) -> Search:
    """Lower the objective `goal` in strides: predict along the last one, and then correct."""
    yield from scout.survey()
    scout.forget()
    scale, stride, secant = gradient_lengths(scout.slopes), _FIRST_STRIDE, None
    misses = unsettled = 0
    while scout.surveys_left > reserve and misses < 2 and unsettled < 3:
        start, target = scout.here, scout.here.F[0].copy()
        target[goal] -= stride * scale[goal]
        aim = Aim(target, scale, blend=0.1)
        if secant is not None:
            yield from scout.try_steps(_SECANT_LENGTHS * secant, aim)
        # The first stride has to find out which way the Pareto set runs.
        tolerance = stride * (1e-4 if secant is None else 1e-2)
        unsettled += 1
        for factor in _STRIDE_FACTORS:  # noqa: B007 - the last one reached is used below
            if (yield from scout.step(aim)) < tolerance:
                # Slowly: off the front an objective is steep, and would come to count for less.
                lengths = gradient_lengths(scout.slopes)
                scale, unsettled = lengths.clip(scale / _SCALE_DRIFT, scale * _SCALE_DRIFT), 0
                break
        advanced = start.F[0, goal] - scout.here.F[0, goal] > 0.02 * stride * scale[goal]
        misses = 0 if advanced else misses + 1
        secant = (prober.places(scout.here) - prober.places(start))[0]
        stride = min(stride * factor, _LONGEST_STRIDE)
