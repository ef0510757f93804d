"""A population ranked by SPEA2's fitness, on which several competitors are built."""

from typing import Literal, NamedTuple, get_args

import numpy as np

from lcmoea.algorithms.base import Task
from lcmoea.core.arrays import Floats
from lcmoea.core.checks import one_of
from lcmoea.core.population import Population
from lcmoea.operators.mating import tournament
from lcmoea.operators.survival import spea2_survivors
from lcmoea.operators.variation import differential, genetic, mutate

Operator = Literal["GA", "DE"]


class Ranked(NamedTuple):
    """Solutions and their fitness, of which less is better."""

    population: Population
    fitness: Floats


def checked_operator(operator: object) -> str:
    return one_of("operator", operator, get_args(Operator))


def select(union: Population, size: int, *, constrained: bool) -> Ranked:
    """SPEA2's survivors, under all constraints or none."""
    rows, fitness = spea2_survivors(union.F, size, union.cv if constrained else None)
    return Ranked(union[rows], fitness)


def breed(ranked: Ranked, task: Task, operator: Operator = "GA", *, half: bool = False) -> Floats:
    """As many children as parents, from binary tournaments; with `half`, one for each GA pair."""
    X, size, rng = ranked.population.X, len(ranked.fitness), task.rng
    if operator == "GA":
        parents = tournament(size, ranked.fitness, rng=rng)
        return genetic(X, parents, task.box, rng, count=size // 2 if half else None)
    plus, minus = tournament(2 * size, ranked.fitness, rng=rng).reshape(2, size)
    return mutate(differential(X, np.arange(size), plus, minus, rng), task.box, rng)
