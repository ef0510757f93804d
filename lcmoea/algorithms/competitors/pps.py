"""PPS: push towards the unconstrained front, then pull back into the feasible region."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass

import numpy as np

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.checks import real_number, whole_number
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population
from lcmoea.operators.archives import crowding_archive
from lcmoea.operators.decomposition import (
    Brood,
    neighbourhoods,
    shuffled_pools,
    tchebycheff,
    worst_violation,
)
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.replacement import overwrite

_SCALE = 0.5
_WINDOW = 20
_STALLED_CHANGE = 0.1
_RELAXED_SHARE = 0.9
_ENOUGH_FEASIBLE = 0.95
_TIGHTENING = 0.05
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True, kw_only=True)
class PPS(Algorithm):
    """Push and pull search (Fan et al. 2019). It evaluates one solution at a time.

    Snapshots hold the working population; the final result is the archive of feasible solutions.

    Attributes:
        delta: The probability that parents come from the neighbourhood.
        nr: The most solutions that one child replaces.

    Source:
        Z. Fan, W. Li, X. Cai, H. Li, C. Wei, Q. Zhang, K. Deb and E. Goodman, "Push and pull search
        for solving constrained multi-objective optimization problems", Swarm and Evolutionary
        Computation 44, 2019.

    >>> import lcmoea
    >>> algorithm = lcmoea.get_algorithm("PPS", nr=3)
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), algorithm, max_evals=100, pop_size=20).status
    'finished'
    """

    is_steady_state = True

    delta: float = 0.9
    nr: int = 2

    def __post_init__(self) -> None:
        self._store(delta=real_number("delta", self.delta, 0, 1), nr=whole_number("nr", self.nr, 1))

    def search(self, population: Population, task: Task) -> Search:
        box, rng = task.box, task.rng
        weights = uniform_points(task.pop_size, task.n_obj)
        n = len(weights)
        neighbours, limit = neighbourhoods(weights, math.ceil(n / 10)), min(self.nr, n)
        task.population = population = population[:n].copy()
        X, F, cv = population.X, population.F, population.cv
        ideal = F.min(axis=0)
        archive = crowding_archive(population, n)
        stage = _Stage(math.ceil(task.max_evals / n))
        while remaining := task.max_evals - task.n_evals:
            stage.advance(population, ideal)
            pools = shuffled_pools(neighbours, rng.random(n) < self.delta, n, rng)
            brood = Brood(np.full((n, box.n_var), _SCALE), box, rng)
            for i, pool in enumerate(pools[:remaining]):
                child = yield brood.child(i, X, i, pool[0], pool[1])
                f = child.F[0]
                np.minimum(ideal, f, out=ideal)
                beaten = _beaten(
                    pool, F, cv, f, child.cv[0], ideal, weights, stage.pulling, stage.epsilon, limit
                )
                overwrite(population, beaten, child)
            archive = crowding_archive(archive + population, n)
        task.population = archive


class _Stage:
    """Whether the search pushes or pulls, and the violation `epsilon` that pulling tolerates."""

    def __init__(self, generations: int) -> None:
        self.pulling = False
        self.epsilon = self._first_epsilon = 0.0
        self._generation, self._last_relaxed = 0, _RELAXED_SHARE * generations
        self._corners: deque[Floats] = deque(maxlen=_WINDOW)

    def advance(self, population: Population, ideal: Floats) -> None:
        self._generation += 1
        if self._generation >= self._last_relaxed:
            self.epsilon = 0.0
            return
        if not self.pulling and self._has_stalled(np.append(ideal, population.F.max(axis=0))):
            self.pulling = True
            self.epsilon = self._first_epsilon = worst_violation(population)
        if np.mean(population.cv <= _NEGLIGIBLE) < _ENOUGH_FEASIBLE:
            self.epsilon *= 1 - _TIGHTENING
        else:
            self.epsilon = self._first_epsilon * (1 - self._generation / self._last_relaxed) ** 2

    def _has_stalled(self, corners: Floats) -> bool:
        """Whether the ideal and nadir points are where they were at the start of the window."""
        self._corners.append(corners)
        change = np.abs(corners - self._corners[0]) / np.maximum(self._corners[0], _NEGLIGIBLE)
        return len(self._corners) == _WINDOW and change.max() <= _STALLED_CHANGE


@kernel
def _beaten(
    pool: Ints,
    F: Floats,
    cv: Floats,
    f: Floats,
    violation: float,
    ideal: Floats,
    weights: Floats,
    pulling: bool,
    epsilon: float,
    limit: int,
) -> Ints:
    """The first `limit` of `pool` that the child replaces.

    As in PlatEMO, the smaller violation wins while pulling even when both are within `epsilon`.
    """
    beaten, count = np.empty(limit, np.int64), 0
    for i in pool:
        comparable = not pulling or violation <= max(cv[i], epsilon)
        if (pulling and violation < cv[i]) or (
            comparable and tchebycheff(f, ideal, weights[i]) <= tchebycheff(F[i], ideal, weights[i])
        ):
            beaten[count] = i
            count += 1
            if count == limit:
                break
    return beaten[:count]
