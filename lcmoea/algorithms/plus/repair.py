"""The repair: Gauss-Newton steps that take children onto constraints too thin to hit by chance."""

import numpy as np

from lcmoea.algorithms.base import Search, Task
from lcmoea.algorithms.plus.probing import Evaluating, Prober
from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import FAILED_VIOLATION, without_stand_ins
from lcmoea.operators.projection import damped_steps

_RARELY_FEASIBLE = 0.05
_MOST_AT_ONCE = 32
_MOST_STEPS = 150
_LEAST_PROGRESS = 0.98
_PAUSE_AFTER_FAILURE = 3

# An equality arrives as |h| - tolerance. Probes and steps must be this fine to miss its kink.
_OFFSET = _MARGIN = 1e-9
# A constraint that is met within this distance is held, as it may be an equality.
_NEAR = 1e-3
_MOST_CONSTRAINTS = 100
_DAMPINGS = np.array([1e-14, 1e-8, 1e-6, 1e-4, 1e-2, 1.0])
_UNDAMPED_LENGTHS = np.array([2, 1.1, 0.5, 0.2])[:, None]
_TRIALS = len(_DAMPINGS) + len(_UNDAMPED_LENGTHS)


class Repair:
    """Works in rounds, with pauses that leave half of the evaluations or more to breeding."""

    def __init__(self, prober: Prober, task: Task) -> None:
        self._prober, self._task = prober, task
        self._cost = prober.n_var + _TRIALS
        # A step of all of them takes at most a 500th of the budget, if a step of one does.
        self._count = min(max(task.max_evals // (500 * self._cost), 1), _MOST_AT_ONCE)
        self._feasible_share, self._due, self._failed = 1.0, 0, False

    def attend(self, children: Population) -> Search:
        """Repair some of a generation, if a round is due and hardly any child is feasible."""
        task, start = self._task, self._task.n_evals
        share = int(np.count_nonzero(children.feasible)) / len(children)
        self._feasible_share += 0.2 * (share - self._feasible_share)
        if self._feasible_share > _RARELY_FEASIBLE or start < self._due:
            return
        if self._failed and not task.population.feasible.any():
            # The populations may sit in a local minimum of the violation.
            count = min(self._count, task.pop_size)
            children = yield from self._prober.evaluate(task.box.sample(count, task.rng))
        infeasible = without_stand_ins(children[~children.feasible])
        infeasible = infeasible[task.rng.permutation(len(infeasible))[: self._count]]

        self._failed = True
        for _ in range(_MOST_STEPS):
            if not 0 < len(infeasible) * self._cost <= task.max_evals - task.n_evals:
                break
            infeasible = yield from self._step(infeasible)
            self._failed &= not infeasible.feasible.any()
            infeasible = infeasible[~infeasible.feasible]
        pause = (task.n_evals - start) * (_PAUSE_AFTER_FAILURE if self._failed else 1)
        self._due = task.n_evals + pause

    def _step(self, infeasible: Population) -> Evaluating[Population]:
        """The best trial of each solution that makes progress."""
        places = self._prober.places(infeasible)
        offsets = np.where(places > 0.5, -_OFFSET, _OFFSET)
        slopes = yield from self._prober.slopes(infeasible, offsets, of_constraints=True)
        # Over the length of its gradient, a constraint is a distance, whatever its scale.
        lengths = np.sqrt(np.einsum("kcn,kcn->kc", slopes, slopes))
        lengths[lengths == 0] = np.inf
        with np.errstate(all="ignore"):
            cases = zip(slopes / lengths[:, :, None], infeasible.G / lengths, places, strict=True)
            steps = np.concatenate([_trial_steps(*case) for case in cases])
        trials = yield from self._prober.try_steps(infeasible, steps)

        before = _squared_violations(infeasible.G, lengths)
        after = _squared_violations(trials.G, lengths.repeat(_TRIALS, axis=0))
        after[trials.cv == FAILED_VIOLATION] = np.inf
        best = _TRIALS * np.arange(len(infeasible)) + after.reshape(-1, _TRIALS).argmin(axis=1)
        return trials[best[after.take(best) < _LEAST_PROGRESS * before]]


@np.errstate(all="ignore")
def _squared_violations(G: Floats, lengths: Floats) -> Floats:
    violations: Floats = np.square(np.maximum(G, 0.0) / lengths).sum(axis=1)
    return violations


def _trial_steps(normals: Floats, distances: Floats, place: Floats) -> Floats:
    """Steps of several dampings and lengths, onto the constraints that are violated or near."""
    count = min(int(np.count_nonzero(distances > -_NEAR)), _MOST_CONSTRAINTS)
    rows = np.argsort(-distances, kind="stable")[:count]
    normals, gaps = normals.take(rows, 0), np.maximum(distances.take(rows) + _MARGIN, 0.0)
    steps = damped_steps(normals, gaps, _DAMPINGS)
    for _ in range(2):
        blocked = ((steps[0] < 0) & (place <= 0)) | ((steps[0] > 0) & (place >= 1))
        if not blocked.any():
            break
        normals[:, blocked] = 0.0
        steps = damped_steps(normals, gaps, _DAMPINGS)
    return np.concatenate((steps, _UNDAMPED_LENGTHS * steps[0]))
