"""Replacing members of a population by children, without copying those that stay."""

import numpy as np

from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population


def joint_values(population: Population, offspring: Population) -> tuple[Floats, Floats]:
    """The `F` and `cv` of `population + offspring`, which is all that selection needs of it."""
    F = np.concatenate((population.F, offspring.F))
    return F, np.concatenate((population.cv, offspring.cv))


def keep_survivors(population: Population, offspring: Population, survivors: Ints) -> Population:
    """The distinct rows `survivors` of `population + offspring`, in any order.

    When the size stays the same, the arrays of `population` are reused, so it must own them.
    """
    if len(survivors) != len(population):
        return (population + offspring)[survivors]
    arrays = population.X, population.F, population.G, population.cv
    _fill_vacancies(*arrays, offspring.X, offspring.F, offspring.G, offspring.cv, survivors)
    return population


def overwrite(population: Population, rows: Ints, child: Population) -> None:
    """Put the one solution `child` in `rows` of a population that shares no array."""
    if len(rows):
        arrays = population.X, population.F, population.G, population.cv
        _fill_rows(*arrays, child.X, child.F, child.G, child.cv[0], rows)


@kernel
def _fill_rows(
    X: Floats,
    F: Floats,
    G: Floats,
    cv: Floats,
    child_X: Floats,
    child_F: Floats,
    child_G: Floats,
    violation: float,
    rows: Ints,
) -> None:
    first = np.int64(0)  # A literal would make Numba compile `_copy_row` a second time.
    for row in rows:
        cv[row] = violation
        _copy_row(child_X, first, X, row)
        _copy_row(child_F, first, F, row)
        _copy_row(child_G, first, G, row)


@kernel
def _fill_vacancies(
    X: Floats,
    F: Floats,
    G: Floats,
    cv: Floats,
    child_X: Floats,
    child_F: Floats,
    child_G: Floats,
    child_cv: Floats,
    survivors: Ints,
) -> None:
    n = len(cv)
    stays = np.empty(n, np.int64)
    for i in range(n):
        stays[i] = 0
    for row in survivors:
        if row < n:
            stays[row] = 1
    free = 0
    for row in survivors:
        if row >= n:
            while stays[free]:
                free += 1
            stays[free], cv[free] = 1, child_cv[row - n]
            _copy_row(child_X, row - n, X, free)
            _copy_row(child_F, row - n, F, free)
            _copy_row(child_G, row - n, G, free)


@kernel
def _copy_row(source: Floats, row: int | np.int64, target: Floats, place: int) -> None:
    for column in range(source.shape[1]):
        target[place, column] = source[row, column]
