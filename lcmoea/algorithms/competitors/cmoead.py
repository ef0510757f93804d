"""C-MOEA/D: decomposition in which the smaller violation always wins."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population
from lcmoea.operators.decomposition import (
    Brood,
    boundary_intersection,
    crossover_steps,
    neighbourhoods,
    shuffled_pools,
)
from lcmoea.operators.distances import directions
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.operators.replacement import overwrite

_LOCAL_MATING = 0.9
_PENALTY = 5.0


@dataclass(frozen=True, kw_only=True)
class CMOEAD(Algorithm):
    """Constraint-MOEA/D (Jain, Deb 2014). It evaluates one solution at a time.

    Source:
        H. Jain and K. Deb, "An evolutionary many-objective optimization algorithm using
        reference-point based non-dominated sorting approach, part II: Handling constraints and
        extending to an adaptive approach", IEEE Transactions on Evolutionary Computation 18(4),
        2014.

    >>> import lcmoea
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), "CMOEAD", max_evals=100, pop_size=20).status
    'finished'
    """

    is_steady_state = True

    def search(self, population: Population, task: Task) -> Search:
        box, rng = task.box, task.rng
        weights = uniform_points(task.pop_size, task.n_obj)
        n, lines = len(weights), directions(weights)
        neighbours, limit = neighbourhoods(weights, math.ceil(n / 10)), math.ceil(n / 100)
        task.population = population = population[:n].copy()
        X, F, cv = population.X, population.F, population.cv
        ideal = F.min(axis=0)
        while True:
            pools = shuffled_pools(neighbours, rng.random(n) < _LOCAL_MATING, n, rng)
            brood = Brood(crossover_steps(n, box.n_var, rng), box, rng)
            for i, pool in enumerate(pools):
                child = yield brood.child(i, X, pool[0], pool[1], pool[0])
                f = child.F[0]
                np.minimum(ideal, f, out=ideal)
                beaten = _beaten(pool, F, cv, f, child.cv[0], ideal, lines, limit)
                overwrite(population, beaten, child)


@kernel
def _beaten(
    pool: Ints,
    F: Floats,
    cv: Floats,
    f: Floats,
    violation: float,
    ideal: Floats,
    lines: Floats,
    limit: int,
) -> Ints:
    """The first `limit` of `pool` that violate more than the child, or as much with no less PBI."""
    beaten, count = np.empty(limit, np.int64), 0
    for i in pool:
        if violation < cv[i] or (
            violation == cv[i]
            and boundary_intersection(f, ideal, lines[i], _PENALTY)
            <= boundary_intersection(F[i], ideal, lines[i], _PENALTY)
        ):
            beaten[count] = i
            count += 1
            if count == limit:
                break
    return beaten[:count]
