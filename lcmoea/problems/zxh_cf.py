"""ZXH_CF1-16.

Y. Zhou, Y. Xiang and X. He, "Constrained multiobjective optimization: test problem construction
and performance evaluations", IEEE Transactions on Evolutionary Computation 25(1), 2021.

The first M variables are read as a radius and M - 1 angles, the others give a distance h. A problem
combines a shape of the front, a distance function, a least radius, and bands of feasible angles.
"""

from collections.abc import Callable
from typing import ClassVar, NamedTuple

import numpy as np
from numpy import pi

from lcmoea.core.arrays import Floats
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.problems._formulas import nested_products, ordered_sums, row_sums, table
from lcmoea.problems._fronts import satisfied, sphere_points
from lcmoea.problems._landscapes import sphere
from lcmoea.problems.benchmark import Benchmark

_Function = Callable[[Floats], Floats]


def _polar(X: Floats) -> tuple[Floats, Floats]:
    """The squared radius of each row, and its angles as fractions of a right angle."""
    tails = np.add.accumulate(X[:, ::-1] ** 2, axis=1)[:, ::-1]
    return tails[:, 0], 2 / pi * np.arctan(np.sqrt(tails[:, 1:]) / X[:, :-1])


class _Shape(NamedTuple):
    at: _Function
    """The points of the front at the given angles."""
    sample: Callable[[int, int], tuple[Floats, Floats]]
    """About so many points of the front in so many objectives, and their angles."""


def _linear(theta: Floats) -> Floats:
    return nested_products(theta, 1 - theta)


def _sample_linear(count: int, n_obj: int) -> tuple[Floats, Floats]:
    # Some samples lie on the edge of a band, where this order of operations decides.
    points = uniform_points(count, n_obj)
    theta = np.zeros_like(points)
    for i in reversed(range(n_obj - 1)):
        ratio = points[:, i + 1] / points[:, i]
        theta[:, i] = ratio / (1 - theta[:, i + 1] + ratio)
    return points, theta[:, :-1]


def _concave(theta: Floats) -> Floats:
    angles = pi / 2 * theta
    return nested_products(np.sin(angles), np.cos(angles))


def _sample_concave(count: int, n_obj: int) -> tuple[Floats, Floats]:
    points = sphere_points(count, n_obj)
    return points, _polar(points)[1]


def _convex(theta: Floats) -> Floats:
    return 1 - _concave(theta)


def _sample_convex(count: int, n_obj: int) -> tuple[Floats, Floats]:
    points, theta = _sample_concave(count, n_obj)
    return 1 - points, theta


def _stairs(theta: Floats) -> Floats:
    return theta + np.sin(4 * pi * theta) / (4 * pi)


def _mixed(theta: Floats) -> Floats:
    points = _convex(theta)
    points[:, 0] = _stairs(theta[:, 0])
    return points


def _sample_mixed(count: int, n_obj: int) -> tuple[Floats, Floats]:
    points, theta = _sample_convex(count, n_obj)
    # PlatEMO's arcsine, not `theta`: near 1 it magnifies rounding enough to tell them apart.
    sine = np.sqrt(ordered_sums((1 - points[:, 1:]) ** 2))
    points[:, 0] = _stairs(2 / pi * np.arcsin(np.minimum(sine, 1)))
    return points, theta


_LINEAR = _Shape(_linear, _sample_linear)
_CONCAVE = _Shape(_concave, _sample_concave)
_CONVEX = _Shape(_convex, _sample_convex)
_MIXED = _Shape(_mixed, _sample_mixed)


def _rosenbrock(z: Floats) -> Floats:
    squares = z[:, :-1] ** 2
    return row_sums(100 * (squares - z[:, 1:]) ** 2 + squares)


def _ackley(z: Floats) -> Floats:
    n = z.shape[1]
    funnel = np.exp(-0.2 * np.sqrt(sphere(z) / n))
    h: Floats = 20 - 20 * funnel + np.e - np.exp(row_sums(np.cos(2 * pi * z)) / n)
    return h


def _griewank(z: Floats) -> Floats:
    waves = np.cos(10 * pi / np.sqrt(np.arange(1, z.shape[1] + 1)) * z)
    product: Floats = np.multiply.reduce(waves, axis=1)
    return 5 * (sphere(z) - product + 1)


def _middle(theta: Floats) -> Floats:
    """Feasible in [0.25, 0.75]."""
    return np.maximum(0.25 - theta, theta - 0.75)


def _ends(theta: Floats) -> Floats:
    """Feasible in [0, 0.25] and [0.75, 1]."""
    return -_middle(theta)


def _three_bands(theta: Floats) -> Floats:
    """Feasible in [0, 0.1], [0.4, 0.7] and [0.8, 1]."""
    return np.minimum(np.minimum(theta - 0.1, 0.8 - theta), np.maximum(0.4 - theta, theta - 0.7))


class _Recipe(NamedTuple):
    shape: _Shape
    distance: _Function
    floor: float | None = None
    """The least feasible value of r^2 + h. The greatest is 1."""
    bands: _Function | None = None


class _ZXH_CF(Benchmark):
    suite = "ZXH_CF"
    default_n_obj = 3
    scales_objectives = True
    clips = False
    _recipe: ClassVar[_Recipe]

    def _default_n_var(self) -> int:
        return self.n_obj + 10

    def _least_n_var(self) -> int:
        # Ackley's function takes a mean, so it needs a variable.
        return self.n_obj + 1 if self._recipe.distance is _ackley else self.n_obj

    def _bounds(self, n_var: int) -> tuple[float, float]:
        return 1e-10, 1 - 1e-10

    def _values(self, X: Floats) -> tuple[Floats, Floats]:
        shape, distance, floor, _ = self._recipe
        r2, theta = _polar(X[:, : self.n_obj])
        h = distance(X[:, self.n_obj :] - 0.2)
        F = shape.at(theta) * (1 + ((1 - r2) ** 2 + h))[:, None]
        level = r2 + h
        shell = (level - 1,) if floor is None else (level - 1, floor - level)
        return F, table((*shell, *self._angle_constraints(theta)))

    def _angle_constraints(self, theta: Floats) -> Floats:
        """One row for each of the first k angles, if the problem has bands."""
        if self._recipe.bands is None:
            return np.empty((0, len(theta)))
        M = self.n_obj
        k = M - 1 if M <= 3 else M // 2 if M <= 8 else 3
        return self._recipe.bands(theta[:, :k]).T

    def _front(self, n_samples: int) -> Floats:
        points, theta = self._recipe.shape.sample(n_samples, self.n_obj)
        return points[satisfied(self._angle_constraints(theta))]


class ZXH_CF1(_ZXH_CF):
    """The linear front lies on a feasible ball; the distance is unimodal."""

    _recipe = _Recipe(_LINEAR, sphere)


class ZXH_CF2(_ZXH_CF):
    """The concave front lies on a feasible shell, past Rosenbrock's valley."""

    _recipe = _Recipe(_CONCAVE, _rosenbrock, floor=0.25)


class ZXH_CF3(_ZXH_CF):
    """The convex front lies on a feasible shell, past Ackley's local minima."""

    _recipe = _Recipe(_CONVEX, _ackley, floor=0.5)


class ZXH_CF4(_ZXH_CF):
    """The mixed front lies on a thin feasible shell, past Griewank's local minima."""

    _recipe = _Recipe(_MIXED, _griewank, floor=0.75)


class ZXH_CF5(_ZXH_CF):
    """The middle of a convex front lies on a feasible ball, past Rosenbrock's valley."""

    _recipe = _Recipe(_CONVEX, _rosenbrock, bands=_middle)


class ZXH_CF6(_ZXH_CF):
    """The middle of a mixed front lies on a feasible shell; the distance is unimodal."""

    _recipe = _Recipe(_MIXED, sphere, floor=0.25, bands=_middle)


class ZXH_CF7(_ZXH_CF):
    """The middle of a linear front lies on a feasible shell, past Griewank's local minima."""

    _recipe = _Recipe(_LINEAR, _griewank, floor=0.5, bands=_middle)


class ZXH_CF8(_ZXH_CF):
    """The middle of a concave front lies on a thin feasible shell, past Ackley's local minima."""

    _recipe = _Recipe(_CONCAVE, _ackley, floor=0.75, bands=_middle)


class ZXH_CF9(_ZXH_CF):
    """The ends of a mixed front lie on a feasible ball, past Ackley's local minima."""

    _recipe = _Recipe(_MIXED, _ackley, bands=_ends)


class ZXH_CF10(_ZXH_CF):
    """The ends of a convex front lie on a feasible shell, past Griewank's local minima."""

    _recipe = _Recipe(_CONVEX, _griewank, floor=0.25, bands=_ends)


class ZXH_CF11(_ZXH_CF):
    """The ends of a concave front lie on a feasible shell; the distance is unimodal."""

    _recipe = _Recipe(_CONCAVE, sphere, floor=0.5, bands=_ends)


class ZXH_CF12(_ZXH_CF):
    """The ends of a linear front lie on a thin feasible shell, past Rosenbrock's valley."""

    _recipe = _Recipe(_LINEAR, _rosenbrock, floor=0.75, bands=_ends)


class ZXH_CF13(_ZXH_CF):
    """Three bands of a concave front lie on a feasible ball, past Griewank's local minima."""

    default_n_obj = 2
    _recipe = _Recipe(_CONCAVE, _griewank, bands=_three_bands)


class ZXH_CF14(_ZXH_CF):
    """Three bands of a linear front lie on a feasible shell, past Ackley's local minima."""

    default_n_obj = 2
    _recipe = _Recipe(_LINEAR, _ackley, floor=0.25, bands=_three_bands)


class ZXH_CF15(_ZXH_CF):
    """Three bands of a mixed front lie on a feasible shell, past Rosenbrock's valley."""

    default_n_obj = 2
    _recipe = _Recipe(_MIXED, _rosenbrock, floor=0.25, bands=_three_bands)


class ZXH_CF16(_ZXH_CF):
    """Three bands of a convex front lie on a feasible shell; the distance is unimodal."""

    default_n_obj = 2
    _recipe = _Recipe(_CONVEX, sphere, floor=0.25, bands=_three_bands)


PROBLEMS = (
    ZXH_CF1, ZXH_CF2, ZXH_CF3, ZXH_CF4, ZXH_CF5, ZXH_CF6, ZXH_CF7, ZXH_CF8,
    ZXH_CF9, ZXH_CF10, ZXH_CF11, ZXH_CF12, ZXH_CF13, ZXH_CF14, ZXH_CF15, ZXH_CF16,
)  # fmt: skip
