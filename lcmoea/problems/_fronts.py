"""The steps from which PlatEMO's reference fronts and feasible regions are built.

Which samples of a front survive a constraint can depend on their last bit, so the grids are
MATLAB's, not NumPy's.
"""

import logging
import math
from collections.abc import Callable

import numpy as np

from lcmoea.core.arrays import Bools, Floats, Ints
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.problems._formulas import Columns, ordered_sums, table

Region = tuple[Floats, Floats, Bools]
PlaneConstraints = Callable[[Floats, Floats], Columns | Floats]

REGION_SIDE = 400
_PUSH_FACTOR = 1.001
_LARGEST_GRID = 2**19
"""The rows of a grid at 20 objectives. Those at 13 and 14, with three points an axis, have more."""


def linspace(count: int) -> Floats:
    """MATLAB's `linspace(0, 1, count)`."""
    return np.arange(count, dtype=np.float64) / (count - 1)


def colon(count: int, stop: float = 1.0) -> Floats:
    """MATLAB's `0 : stop / (count - 1) : stop`, which is built from both ends."""
    lower_half = np.arange(count // 2) * (stop / (count - 1))
    return np.concatenate([lower_half, [stop / 2] * (count % 2), stop - lower_half[::-1]])


def cube(count: int, n_axes: int, owner: str) -> Floats:
    """PlatEMO's grid in the unit cube, first axis fastest, for the front of the problem `owner`."""
    side = math.ceil(count ** (1 / n_axes))
    if side**n_axes <= _LARGEST_GRID:
        digits: Ints = np.arange(side**n_axes)[:, None] // side ** np.arange(n_axes) % side
        return linspace(side)[digits]
    logging.getLogger(__name__).warning(
        "PlatEMO's front of %s has %d^%d points at M=%d; a fixed sample of %d stands in.",
        *(owner, side, n_axes, n_axes + 1, count),
    )
    corners: Floats = np.round(np.random.default_rng(0).random((count, n_axes)))
    corners[0], corners[-1] = 0, 1  # these two give the ranges by which HV is scaled
    return corners


def curve(x: Floats, height: Callable[[Floats], Floats]) -> Floats:
    return table((x, height(x)))


def onto_sphere(points: Floats, squared_radius: float = 1.0) -> Floats:
    """Each point moved along its ray to the given distance from the origin."""
    return points / np.sqrt(ordered_sums(points**2) / squared_radius)[:, None]


def sphere_points(count: int, n_obj: int) -> Floats:
    return onto_sphere(uniform_points(count, n_obj))


def satisfied(constraints: Columns | Floats) -> Bools:
    """Where all of the constraints, one a row, are met."""
    return np.asarray(np.all(np.asarray(constraints) <= 0, axis=0))


def outside(x: Floats, *gaps: tuple[Floats | float, Floats | float]) -> Bools:
    """Where `x` lies in none of the open intervals."""
    return satisfied([np.minimum(x - start, stop - x) for start, stop in gaps])


def feasible_part(points: Floats, constraints: PlaneConstraints) -> Floats:
    return points[satisfied(constraints(*points.T))]


def pushed_out(
    points: Floats, constraints: PlaneConstraints, *, origin: float = 0.0, limit: float = np.inf
) -> Floats:
    """Move each point away from `origin` in steps of 0.1% until it is feasible.

    A point that passes `limit` in some objective is dropped.
    """
    final = points.copy()
    rows, (f1, f2) = np.arange(len(points)), points.T
    while len(rows):
        stops = satisfied(constraints(f1, f2)) | (np.maximum(f1, f2) > limit)
        final[rows[stops]] = table((f1[stops], f2[stops]))
        moves = ~stops
        rows = rows[moves]
        f1, f2 = ((f[moves] - origin) * _PUSH_FACTOR + origin for f in (f1, f2))
    inside: Bools = final.max(axis=1) <= limit
    return final[inside]


def non_dominated(points: Floats) -> Floats:
    import moocore

    kept: Bools = moocore.is_nondominated(points, keep_weakly=True)
    return points[kept]


def region(
    start: float,
    stops: tuple[float, float],
    constraints: PlaneConstraints,
    attainable: Callable[[Floats, Floats], Bools],
) -> Region:
    """A grid from (start, start) to `stops`, and where on it feasible solutions lie."""
    f1, f2 = np.meshgrid(*(np.linspace(start, stop, REGION_SIDE) for stop in stops))
    with np.errstate(all="ignore"):
        allowed = satisfied(constraints(f1.ravel(), f2.ravel())).reshape(f1.shape)
        return f1, f2, allowed & attainable(f1, f2)
