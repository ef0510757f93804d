"""The parts of MOEA/D (Zhang, Li, IEEE TEVC 2007): a subproblem for each weight vector.

Its variants evaluate one child at a time, so these functions are cheap to call: what can be
drawn for many children at once is drawn beforehand.
"""

import math

import numpy as np

from lcmoea.core.arrays import Bools, Floats, Ints
from lcmoea.core.box import Box
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import without_stand_ins
from lcmoea.operators.distances import squared_distances
from lcmoea.operators.variation import (
    DISTRIBUTION_INDEX,
    clip_and_mutate,
    crossover,
    mutation_draws,
)


def neighbourhoods(weights: Floats, size: int) -> Ints:
    """For each vector, the `size` nearest ones, itself included; at least the two for mating."""
    return squared_distances(weights).argsort(axis=1, kind="stable")[:, : max(size, 2)]


def shuffled_pools(neighbours: Ints, local: Bools, n: int, rng: np.random.Generator) -> list[Ints]:
    """Each row of `neighbours` where `local`, and else all `n` subproblems, in random order."""
    pools = list(np.ascontiguousarray(rng.permuted(neighbours, axis=1)))
    for row in (~local).nonzero()[0]:
        pools[row] = rng.permutation(n)
    return pools


def crossover_steps(count: int, n_var: int, rng: np.random.Generator) -> Floats:
    """For `count` crossovers, the share of the way that each variable goes towards the mate."""
    zero_and_one = np.arange(2.0).repeat(n_var).reshape(2, n_var)
    return crossover(zero_and_one, np.arange(2).repeat(count), rng, count=count)


class Brood:
    """Children that are made one at a time, each by its row of `steps`, and then mutated."""

    def __init__(self, steps: Floats, box: Box, rng: np.random.Generator) -> None:
        self._children = steps[:, None].copy()  # Each child takes the place of its steps.
        draws = rng.random((len(steps), *mutation_draws(1.0)))
        self._mutation = box.lower, box.upper, box.integer, draws, DISTRIBUTION_INDEX

    def child(self, number: int, X: Floats, base: int, plus: int, minus: int) -> Floats:
        """The table of the one row `X[base] + steps[number] * (X[plus] - X[minus])`, mutated."""
        child: Floats = self._children[number]
        _step_and_mutate(child, number, X, base, plus, minus, *self._mutation)
        return child


@kernel
def _step_and_mutate(
    child: Floats,
    number: int,
    X: Floats,
    base: int,
    plus: int,
    minus: int,
    lower: Floats,
    upper: Floats,
    integer: Bools,
    draws: Floats,
    index: float,
) -> None:
    for d in range(len(lower)):
        child[0, d] = X[base, d] + child[0, d] * (X[plus, d] - X[minus, d])
    clip_and_mutate(child, lower, upper, integer, draws[number], 1 / len(lower), index)


def worst_violation(population: Population) -> float:
    """The largest violation, without the stand-ins for failed solutions."""
    return float(without_stand_ins(population).cv.max(initial=0.0))


@kernel
def tchebycheff(f: Floats, ideal: Floats, weight: Floats) -> float:
    """The largest weighted gap between `f` and `ideal`."""
    largest = 0.0
    for m in range(len(f)):
        largest = max(largest, abs(f[m] - ideal[m]) * weight[m])
    return largest


@kernel
def boundary_intersection(f: Floats, ideal: Floats, direction: Floats, penalty: float) -> float:
    """PBI: the way from `ideal` along the unit `direction`, plus `penalty` times the way across."""
    along = squared_length = 0.0
    for m in range(len(f)):
        offset = f[m] - ideal[m]
        along += offset * direction[m]
        squared_length += offset * offset
    return along + penalty * math.sqrt(max(squared_length - along * along, 0.0))
