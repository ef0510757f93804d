"""MOEA/D-DAE: detect that the search is stuck, and escape by ignoring constraints for a while."""

from __future__ import annotations

import math
from collections.abc import Generator
from dataclasses import dataclass

import numpy as np

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population
from lcmoea.operators.archives import crowding_archive, niche_archive
from lcmoea.operators.decomposition import (
    Brood,
    crossover_steps,
    neighbourhoods,
    shuffled_pools,
    tchebycheff,
    worst_violation,
)
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.replacement import overwrite

_ROUNDS = 5
_CONTESTANTS = 10
_LOCAL_MATING = 0.9
_REPLACEMENTS = 2
_NOTABLE_GAIN = 1e-3
_ENOUGH_FEASIBLE = 0.95
_CHECK_PERIOD = 10
_STALLED_CHANGE = 1e-5
_UNBOUNDED = 1e30
_TINY = 1e-10


@dataclass(frozen=True, kw_only=True)
class MOEADDAE(Algorithm):
    """MOEA/D with detect-and-escape (Zhu, Zhang, Lin 2020). It evaluates one solution at a time.

    Source:
        Q. Zhu, Q. Zhang and Q. Lin, "A constrained multi-objective evolutionary algorithm with
        detect-and-escape strategy", IEEE Transactions on Evolutionary Computation 24(5), 2020.

    >>> import lcmoea
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), "MOEADDAE", max_evals=100, pop_size=20).status
    'finished'
    """

    is_steady_state = True

    def search(self, population: Population, task: Task) -> Search:
        weights = uniform_points(task.pop_size, task.n_obj)
        n = len(weights)
        state = _Subproblems(population[:n].copy(), weights, math.ceil(task.max_evals / n))
        candidates = population[:n]
        while True:
            if task.n_obj == 2:
                archive = crowding_archive(candidates, n)
            else:
                archive = niche_archive(candidates, n, task.rng)
            task.population = archive if len(archive) else state.population
            if task.n_evals == task.max_evals:
                return
            children = []
            for _ in range(_ROUNDS):
                children += yield from state.breed(task)
            state.detect_and_escape()
            candidates = Population.concatenate([archive, *children])


class _Subproblems:
    """The working population, and how it trades objectives against violations.

    Attributes:
        epsilon: Violations within it are ignored.
        sigma: The weight of the objectives against violations beyond `epsilon`.
        scale: The mean Tchebycheff value, which brings violations to the objectives' scale.
        refuge: During the one escape, the nearly feasible population to return to; else None.
    """

    epsilon: float
    sigma: float
    scale: float
    refuge: Population | None

    def __init__(self, population: Population, weights: Floats, generations: int) -> None:
        self.population, self.weights = population, weights
        self.neighbours = neighbourhoods(weights, math.ceil(len(weights) / 5))
        self.corners = ((weights >= 1e-3).sum(axis=1) == 1).nonzero()[0]
        self.utility = np.ones(len(weights))
        self.refuge = None
        self._generations, self._age, self._has_escaped = generations, 0, False
        self._relax(times=max(population.G.shape[1], 1))
        self._total_violation = 0.0
        self._measure()
        self.sigma = max(self._least_sigma, float(population.feasible.mean()))

    def breed(self, task: Task) -> Generator[Floats, Population, list[Population]]:
        """A child for each corner and for the most promising subproblems: a fifth of all."""
        box, rng, n = task.box, task.rng, len(self.weights)
        drawn = rng.integers(n, size=(max(n // _ROUNDS - len(self.corners), 0), _CONTESTANTS))
        promising = drawn[np.arange(len(drawn)), self.utility[drawn].argmax(axis=1)]
        chosen = np.append(self.corners, promising)[: task.max_evals - task.n_evals]
        neighbours, local = self.neighbours[chosen], rng.random(len(chosen)) < _LOCAL_MATING
        orders = [shuffled_pools(neighbours, local, n, rng) for _ in range(3)]
        X, children = self.population.X, []
        brood = Brood(crossover_steps(len(chosen), box.n_var, rng), box, rng)
        for i, (mates, rivals, hosts) in enumerate(zip(*orders, strict=True)):
            child = yield brood.child(i, X, mates[0], mates[1], mates[0])
            np.minimum(self.ideal, child.F[0], out=self.ideal)
            self._offer(child, self.population, rivals, self.epsilon, self.sigma, self.utility)
            if self.refuge is not None:
                self._offer(child, self.refuge, hosts[:_REPLACEMENTS], -1.0, 1 / n, np.empty(n))
            children.append(child)
        return children

    def detect_and_escape(self) -> None:
        """Escape when nearly all are feasible or violations stall; return when they stall again."""
        self._age += 1
        feasible_share = float(self.population.feasible.mean())
        self.sigma = max(self._least_sigma, feasible_share)
        if self.refuge is None:
            if feasible_share < _ENOUGH_FEASIBLE:
                self.epsilon *= 1 - self.sigma
            elif self._has_escaped:
                self.epsilon = self._worst_violation
            else:
                self._escape()
        if self._age % _CHECK_PERIOD or not 0 < self._measure() < _STALLED_CHANGE:
            return
        if self.refuge is not None:
            self.population, self.refuge = self.refuge, None
            self._relax()
        elif not self._has_escaped and self._total_violation > 0.1 * self._worst_violation:
            self._escape()

    def _offer(
        self,
        child: Population,
        to: Population,
        pool: Ints,
        epsilon: float,
        sigma: float,
        utility: Floats,
    ) -> None:
        rule = epsilon, sigma, (1 - sigma) * self.scale
        f, violation = child.F[0], child.cv[0]
        beaten = _beaten(pool, to.F, to.cv, f, violation, self.ideal, self.weights, utility, *rule)
        overwrite(to, beaten, child)

    def _escape(self) -> None:
        self.refuge, self.epsilon = self.population.copy(), _UNBOUNDED
        self._has_escaped, self._age = True, 1

    def _relax(self, times: int = 1) -> None:
        """Start afresh, with the decay that takes `epsilon` to 1 in a third of a run."""
        self.ideal: Floats = self.population.F.min(axis=0)
        self._worst_violation = worst_violation(self.population)
        self.epsilon = times * self._worst_violation
        self._least_sigma: float = 1 - (self.epsilon + _TINY) ** (-3 / self._generations)

    def _measure(self) -> float:
        """Renew `scale`, and return the relative change of the total violation since last time."""
        pairs = zip(self.population.F, self.weights, strict=True)
        self.scale = float(np.mean([tchebycheff(f, self.ideal, weight) for f, weight in pairs]))
        before, self._total_violation = self._total_violation, float(self.population.cv.sum())
        return abs(self._total_violation - before) / (self._total_violation + _TINY)


@kernel
def _beaten(
    pool: Ints,
    F: Floats,
    cv: Floats,
    f: Floats,
    violation: float,
    ideal: Floats,
    weights: Floats,
    utility: Floats,
    epsilon: float,
    sigma: float,
    penalty: float,
) -> Ints:
    """The first two of `pool` that the child improves on. Their `utility` is renewed."""
    beaten, count = np.empty(_REPLACEMENTS, np.int64), 0
    for i in pool:
        new, old = tchebycheff(f, ideal, weights[i]), tchebycheff(F[i], ideal, weights[i])
        if cv[i] > epsilon or violation >= epsilon:
            new, old = sigma * new + penalty * violation, sigma * old + penalty * cv[i]
        if new < old:
            gain = (old - new) / old / _NOTABLE_GAIN
            utility[i] = 1.0 if gain > 1 else 0.95 + 0.05 * gain * utility[i]
            beaten[count] = i
            count += 1
            if count == _REPLACEMENTS:
                break
    return beaten[:count]
