"""The two ways to make a generation."""

from lcmoea.algorithms.base import Task
from lcmoea.algorithms.plus.populations import Populations
from lcmoea.core.arrays import Floats
from lcmoea.operators.neighbours import nearest_mates
from lcmoea.operators.variation import crossover, differential, mutate

# The explorers' share of the parents in the first half, when the elite may be stuck at a barrier.
_EXPLORING = 0.9
_CANDIDATES = 12
_SHARE_AT_ENDS = 0.15
_MUTATED_AFTER_CROSSOVER, _MUTATED_AFTER_STEP = 0.5, 0.3


def crossover_children(populations: Populations, task: Task) -> Floats:
    """Simulated binary crossover of random parents, and polynomial mutation."""
    X, n, rng = populations.parents.X, task.pop_size, task.rng
    parents = rng.integers(n, size=n + n % 2)
    if len(X) > n:
        parents += n * (rng.random(len(parents)) < (0.5 if populations.settling else _EXPLORING))
    children = crossover(X, parents, rng, count=n)
    return mutate(children, task.box, rng, variables=_MUTATED_AFTER_CROSSOVER)


def local_step_children(populations: Populations, task: Task) -> Floats:
    """Move parents by the difference between two neighbours, which runs along the Pareto set.

    Some children always start from the ends of the elite's front, where it can grow.
    """
    X, n, rng = populations.parents.X, task.pop_size, task.rng
    bases, at_ends = rng.integers(len(X), size=n), int(_SHARE_AT_ENDS * n)
    ends = populations.elite.F.argmin(axis=0)
    bases[:at_ends] = ends.take(rng.integers(len(ends), size=at_ends))
    # Both neighbours come from one population: the two can lie on parallel surfaces.
    sides = n * rng.integers(len(X) // n, size=(n, 1))
    candidates = sides + rng.integers(n, size=(n, _CANDIDATES))
    plus, minus = nearest_mates(X, task.box.span, bases, candidates)
    children = differential(X, bases, plus, minus, rng, scale=rng.random(n))
    return mutate(children, task.box, rng, variables=_MUTATED_AFTER_STEP)
