"""NSGA-III."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.population import Population
from lcmoea.operators.dominance import front_numbers
from lcmoea.operators.mating import tournament
from lcmoea.operators.niching import intercepts, niche_survivors
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.scaling import feasible_ideal
from lcmoea.operators.variation import genetic


@dataclass(frozen=True, kw_only=True)
class NSGAIII(Algorithm):
    """Non-dominated sorting with niches around reference vectors; the less violating always wins.

    Source:
        K. Deb, H. Jain, "An evolutionary many-objective optimization algorithm using
        reference-point-based nondominated sorting approach, part I: Solving problems with box
        constraints", IEEE Transactions on Evolutionary Computation 18(4), 2014.

    >>> import lcmoea
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), "NSGAIII", max_evals=100, pop_size=20).status
    'finished'
    """

    def search(self, population: Population, task: Task) -> Search:
        vectors = uniform_points(task.pop_size, task.n_obj)
        population = population[: len(vectors)]
        ideal = feasible_ideal(population)
        while True:
            task.population = population
            parents = tournament(len(vectors), population.cv, rng=task.rng)
            offspring = yield genetic(population.X, parents, task.box, task.rng)
            ideal = np.minimum(ideal, feasible_ideal(offspring))
            union = population + offspring
            population = union[_survivors(union, ideal, vectors, task.rng)]


def _survivors(union: Population, ideal: Floats, vectors: Floats, rng: np.random.Generator) -> Ints:
    """The fronts that fit, and from the next one the members of the emptiest niches."""
    fronts = front_numbers(union.F, union.cv, enough=len(vectors))
    rows = (fronts < len(union)).nonzero()[0]
    fronts = fronts.take(rows)
    # As in PlatEMO, the ideal point is all ones until something is feasible.
    points = union.F.take(rows, 0) - np.where(np.isinf(ideal), 1.0, ideal)
    ranges = intercepts(points)
    points /= np.where(ranges != 0, ranges, 1.0)
    return rows.take(niche_survivors(points, fronts < fronts.max(), vectors, len(vectors), rng))
