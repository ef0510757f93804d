"""ICMA."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.population import Population
from lcmoea.operators.distances import cosines, directions, squared_distances
from lcmoea.operators.ratio_indicator import (
    ratio_fitness,
    ratio_indicator,
    thin_closest_pairs,
    thin_weakest,
)
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.scaling import feasible_ideal
from lcmoea.operators.variation import differential, mutate

_OFFSET = 1e-6  # Keeps the ratios finite at the ideal point.
_NEIGHBOURS = 10
_DISTANT_MATE_SHARE = 0.3


@dataclass(frozen=True, kw_only=True)
class ICMA(Algorithm):
    """A population that explores every promising region, feasible or not, and a feasible archive.

    Parents come from the population at first, and more and more from the archive.

    Source:
        J. Yuan, H. Liu, Y. Ong, Z. He, "Indicator-based evolutionary algorithm for solving
        constrained multi-objective optimization problems", IEEE Transactions on Evolutionary
        Computation 26(2), 2022.

    >>> import lcmoea
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), "ICMA", max_evals=100, pop_size=20).status
    'finished'
    """

    def populations_compared(self, n_con: int) -> int:
        return 3  # The population, its children and the archive.

    def search(self, population: Population, task: Task) -> Search:
        size, rng = task.pop_size, task.rng
        vectors = uniform_points(size, task.n_obj)
        ideal, archive_ideal = population.F.min(axis=0), feasible_ideal(population)
        archive, explorers = population, size
        while True:
            pool = (
                population[rng.permutation(size)[:explorers]]
                + archive[rng.permutation(size)[explorers:]]
            )
            offspring = yield _breed_with_neighbours(pool, ideal, task)
            ideal = np.minimum(ideal, offspring.F.min(axis=0))
            archive_ideal = np.minimum(archive_ideal, feasible_ideal(offspring))

            union = Population.concatenate((population, offspring, archive))
            F, cv = union.F - ideal + _OFFSET, _scaled_violation(union.G)
            indicator = ratio_indicator(F, cv, offset=_OFFSET)
            population = union[_explorers(F, indicator, vectors, size)]
            archive = union[_elite(union.F - archive_ideal + _OFFSET, cv, indicator, size)]
            task.population, explorers = archive, int((1 - task.progress) * size)


def _scaled_violation(G: Floats) -> Floats:
    excess = np.maximum(G, 0)
    total: Floats = (excess / np.maximum(excess.max(axis=0), 1)).sum(axis=1)
    return total


def _breed_with_neighbours(pool: Population, ideal: Floats, task: Task) -> Floats:
    """A differential step for each solution, between two of those nearest to it in angle."""
    size, rng = len(pool), task.rng
    own, count = np.arange(size), min(_NEIGHBOURS, size - 1)
    remoteness = squared_distances(directions(pool.F - ideal))
    remoteness[own, own] = np.inf
    neighbours = remoteness.argsort(axis=1)
    first = rng.integers(count, size=size)
    second = (first + rng.integers(1, count, size=size)) % count
    plus, minus = neighbours[own, first], neighbours[own, second]
    minus = np.where(rng.random(size) < _DISTANT_MATE_SHARE, rng.integers(size, size=size), minus)
    if rng.random() < 0.5:
        return mutate(differential(pool.X, own, plus, minus, rng), task.box, rng)
    children = differential(pool.X, own, plus, minus, rng, rate=0.5)
    return mutate(children, task.box, rng, variables=0.5, index=0.75)


def _promising(indicator: Floats, rows: Ints, size: int) -> Ints:
    """The `rows` that no feasible one dominates, or the `size` fittest if those are too few."""
    fitness = ratio_fitness(indicator, rows)
    promising = rows[fitness >= 0]
    return promising if len(promising) > size else rows[np.argsort(-fitness, kind="stable")[:size]]


def _explorers(F: Floats, indicator: Floats, vectors: Floats, size: int) -> Ints:
    """Promising solutions, thinned where most of them share a reference vector."""
    rows = _promising(indicator, np.arange(len(F)), size)
    if len(rows) == size:
        return rows
    return thin_weakest(indicator, rows, size, zones=cosines(F[rows], vectors).argmax(axis=1))


def _elite(F: Floats, cv: Floats, indicator: Floats, size: int) -> Ints:
    """The least violating solutions; of too many feasible ones, the best and most evenly spread."""
    feasible = (cv == 0).nonzero()[0]
    if len(feasible) <= size:
        return cv.argsort(kind="stable")[:size]
    rows = _promising(indicator, feasible, size)
    if len(rows) == size:
        return rows
    # The strongest solutions bound the region that is worth covering.
    nadir = F[thin_weakest(indicator, rows, size)].max(axis=0)
    rows = rows[(F[rows] <= nadir).all(axis=1)]
    scaled = F[rows] / nadir
    # The parallel distance: that between projections along the diagonal.
    distances = squared_distances(scaled - scaled.mean(axis=1, keepdims=True))
    return thin_closest_pairs(indicator, rows, size, distances)
