"""A population that tolerates ever less violation, and breeds by differential evolution."""

import numpy as np

from lcmoea.algorithms.base import Task
from lcmoea.algorithms.plus.shifts import Shifts
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import without_stand_ins
from lcmoea.operators.mixed_steps import mixed_steps
from lcmoea.operators.scaling import normalize
from lcmoea.operators.survival import spea2_survivors

_FIRST_TOLERATED_SHARE = 0.9
# Halfway through the budget, the tolerance is a millionth of the first one.
_TOLERANCE_POWER = 20
_SHIFTED_SHARE = 0.3
_LEAST_SHARE, _GREATEST_SHARE = 0.1, 0.75
_GENERATIONS_PER_VARIABLE, _GENERATIONS_OF_OTHERS = 80, 650


def share_of_generations(task: Task) -> float:
    """The share that the tolerant get: much only where the budget lets them converge."""
    if task.n_obj > 3:
        return 0.0  # Nearly all are non-dominated, so their ranks would say nothing.
    generations = task.max_evals / task.pop_size
    useful = generations / (_GENERATIONS_PER_VARIABLE * task.box.n_var)
    spare = 1 - _GENERATIONS_OF_OTHERS / generations
    return max(min(useful, spare, _GREATEST_SHARE), _LEAST_SHARE)


class Tolerant:
    """Closes in on thin feasible regions from all sides, and improves the objectives on the way.

    It selects mostly among its own children, because feasible ones from elsewhere would soon take
    away the variety on which its steps depend.
    """

    def __init__(self, first: Population, task: Task, *, shifts: bool) -> None:
        violations = without_stand_ins(first).cv
        self._first_tolerance = (
            np.quantile(violations, _FIRST_TOLERATED_SHARE) if len(violations) else 0.0
        )
        self._task, self._best_first = task, first[:0]
        self._shifts, self._n_shifted = Shifts(task), int(shifts * _SHIFTED_SHARE * len(first))
        self._select(first)

    def admit(self, children: Population) -> Ints:
        """Select among the last `children` and any that follow them; return the rows that stay."""
        self._shifts.learn(children[: self._n_shifted])
        return self._select(children)

    def _select(self, children: Population) -> Ints:
        """Keep the fittest within the tolerance, and fill up with the least violating."""
        union, size = self._best_first + children, self._task.pop_size
        tolerance = self._first_tolerance * (1 - self._task.progress) ** _TOLERANCE_POWER
        order = union.cv.argsort(kind="stable")
        count = np.count_nonzero(union.cv <= tolerance)
        if count > 1:
            fittest, _ = spea2_survivors(normalize(union.F.take(order[:count], 0)), size)
            order[: len(fittest)] = order.take(fittest)
        rows = order[:size] - len(self._best_first)
        self._best_first = union[order[:size]]
        return rows[rows >= 0]

    def children(self) -> Floats:
        """Some shifts, and then steps towards ever fewer leaders and from worse to better."""
        task, members, rng = self._task, self._best_first, self._task.rng
        shifted, stepping = np.split(rng.permutation(len(members)), [self._n_shifted])
        X, n = members.X, len(stepping)
        leaders = rng.integers(max(int(len(X) * (1 - task.progress)), 2), size=n)
        better, worse = np.sort(rng.integers(len(X), size=(2, n)), axis=0)
        stepped = X[stepping] + mixed_steps(X[leaders] - X[stepping] + X[better] - X[worse], rng)
        return task.box.clip(np.concatenate((self._shifts.children(members[shifted]), stepped)))
