"""LSCM1-12, which have hundreds or thousands of variables.

K. Qiao et al., "Benchmark problems for large-scale constrained multi-objective optimization with
baseline results", Swarm and Evolutionary Computation 86, 2024.

The variables come in up to ten segments of equal length. Each holds the variables of a CEC 2006
function, and then a group of distance variables for each objective. All of them are linked to an
anchor: x1 in the first segment, and in the others the last distance variable of the one before.
The one constraint is the total violation of the CEC 2006 functions.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import cycle, islice
from typing import ClassVar, NamedTuple

import numpy as np

from lcmoea.core.arrays import Floats
from lcmoea.core.errors import InputError
from lcmoea.operators.reference_vectors import uniform_points
from lcmoea.problems import _embedding as parts
from lcmoea.problems._embedding import cosine_fold, cosine_link, linear_fold, linear_link
from lcmoea.problems._formulas import chaotic_shares, row_sums, simplex, table, with_neighbours
from lcmoea.problems._formulas import sphere as on_sphere
from lcmoea.problems._fronts import sphere_points
from lcmoea.problems._landscapes import ackley, griewank, rastrigin, schwefel, sphere
from lcmoea.problems.benchmark import Benchmark
from lcmoea.problems.dtlz import dtlz7_front, dtlz7_objectives

_IRREGULAR_COUNTS = (5, 4, 6, 6, 3, 5, 5, 5, 5, 2)


class _Segment(NamedTuple):
    start: int
    function: parts.Embedded
    n_parts: int
    part_sizes: list[int]
    """Of each objective's group. They are rounded down, so the last variables have no effect."""


def _segment_length(n_var: int) -> int:
    return 100 * math.ceil(n_var / 1000)


class _LSCM(Benchmark):
    """The defaults are linear links and a linear front."""

    suite = "LSCM"
    _functions: ClassVar[tuple[parts.Embedded, ...]]
    """Those of the segments, in turn."""
    _part_counts: ClassVar[tuple[int, ...]]
    """Into how many equal parts each group of a segment is split, in turn."""
    _landscapes: ClassVar[tuple[parts.Map, parts.Map]]
    """Those of the odd objectives and of the even ones."""
    _linkage: ClassVar[tuple[parts.Map, parts.Map]] = linear_fold, linear_link

    def _default_n_var(self) -> int:
        return 100

    def _least_n_var(self) -> int:
        return 50  # which is rounded up to one segment

    def _usable_n_var(self, n_var: int) -> int:
        length = _segment_length(n_var)
        usable = (n_var + length // 2) // length * length
        if _segment_length(usable) != length:
            raise InputError(
                f"At D={n_var}, PlatEMO's {self.name} has {usable} variables, but is not its "
                f"{self.name} of D={usable}; choose D={usable} or D={usable + length}."
            )
        return usable

    def _segments(self) -> Iterator[_Segment]:
        length, shares = _segment_length(self.n_var), chaotic_shares(self.n_obj)
        recipes = zip(cycle(self._functions), cycle(self._part_counts))
        for index, (function, n_parts) in enumerate(islice(recipes, self.n_var // length)):
            start = max(index * length, self.n_obj)
            spare = (index + 1) * length - start - function.n_var
            sizes = [int(share * spare / n_parts) for share in shares]
            yield _Segment(start, function, n_parts, sizes)

    def _values(self, X: Floats) -> tuple[Floats, Floats]:
        fold, link = self._linkage
        g, violation, anchor = np.zeros((self.n_obj, len(X))), np.zeros(len(X)), X[:, :1]
        for start, function, n_parts, sizes in self._segments():
            middle = start + function.n_var
            stop = middle + n_parts * sum(sizes)
            excess, own_violation = function(fold(X[:, start:middle] + anchor))
            violation += np.where(own_violation < 1e-6, 0, own_violation)
            g += excess / self.n_obj
            rest = parts.linked(X[:, middle:stop], anchor, link)
            for own, size, landscape in zip(g, sizes, cycle(self._landscapes)):
                group, rest = rest[:, : n_parts * size], rest[:, n_parts * size :]
                distances = parts.distance(landscape, group.reshape(-1, n_parts, size))
                own += row_sums(distances) / size / n_parts
            anchor = X[:, stop - 1 : stop]
        return self._objectives(X[:, : self.n_obj - 1], g.T.copy()), table([violation])

    def _objectives(self, position: Floats, g: Floats) -> Floats:
        return (1 + self._mixed(g)) * simplex(position)

    def _mixed(self, g: Floats) -> Floats:
        """The distance of each objective, given that of each group."""
        return g

    def _front(self, n_samples: int) -> Floats:
        return uniform_points(n_samples, self.n_obj)


class _Spherical(_LSCM):
    def _objectives(self, position: Floats, g: Floats) -> Floats:
        return (1 + self._mixed(g)) * on_sphere(position)

    def _front(self, n_samples: int) -> Floats:
        return sphere_points(n_samples, self.n_obj)


class _Disconnected(_LSCM):
    def _objectives(self, position: Floats, g: Floats) -> Floats:
        # As in PlatEMO, the other groups have no effect.
        return dtlz7_objectives(position, 1 + g[:, -1])

    def _front(self, n_samples: int) -> Floats:
        return dtlz7_front(self, n_samples)


class _Overlapping(_LSCM):
    def _mixed(self, g: Floats) -> Floats:
        return with_neighbours(g)


class LSCM1(_LSCM):
    """The rugged objective of g02 in every segment holds solutions back from a linear front."""

    _functions, _part_counts = (parts.G02,), _IRREGULAR_COUNTS
    _landscapes, _linkage = (sphere, schwefel), (linear_fold, cosine_link)


class LSCM2(_Disconnected):
    """Every segment must lie in the thin crescent of g06, and the front is in two pieces."""

    _functions, _part_counts = (parts.G06,), _IRREGULAR_COUNTS
    _landscapes = sphere, sphere


class LSCM3(_Overlapping, _Spherical):
    """Every segment must meet the 13 constraints of g18, amid Rastrigin's local optima."""

    _functions, _part_counts = (parts.G18,), _IRREGULAR_COUNTS
    _landscapes = sphere, rastrigin


class LSCM4(_Disconnected):
    """The segments take g06 and g24 in turn, and Rastrigin's local optima hide two pieces."""

    _functions, _part_counts = (parts.G06, parts.G24), (5, 4, 3)
    _landscapes, _linkage = (griewank, rastrigin), (cosine_fold, cosine_link)


class LSCM5(_LSCM):
    """The segments take g02 and g01 in turn, and both objectives depend on every group."""

    _functions, _part_counts = (parts.G02, parts.G01), (5, 4, 3)
    _landscapes = schwefel, rastrigin

    def _mixed(self, g: Floats) -> Floats:
        return row_sums(g)[:, None]


class LSCM6(_LSCM):
    """The segments take the equality of g11 and the separate balls of g12 in turn."""

    _functions, _part_counts = (parts.G11, parts.G12), (5, 3, 5, 4, 3, 5, 4, 3, 5, 2)
    _landscapes, _linkage = (sphere, ackley), (cosine_fold, linear_link)


class LSCM7(_Overlapping):
    """The segments take g03, with its equality, g24 and g06, under two multimodal distances."""

    _functions, _part_counts = (parts.G03, parts.G24, parts.G06), (3, 6, 5, 6)
    _landscapes = griewank, ackley


class LSCM8(_Spherical):
    """The segments take g18, g24 and g14 in turn, and every link between variables is curved."""

    _functions, _part_counts = (parts.G18, parts.G24, parts.G14), (4, 4, 5, 6, 3, 5, 5, 5, 5, 2)
    _landscapes, _linkage = (sphere, sphere), (cosine_fold, cosine_link)


class LSCM9(_Overlapping, _Spherical):
    """The segments take g06, g11 and g24 in turn, and the objectives share a rippled group."""

    _functions, _part_counts = (parts.G06, parts.G11, parts.G24), (4, 5)
    _landscapes = sphere, griewank


class LSCM10(_LSCM):
    """Three objectives lie on a plane, and every segment must meet the equality of g03."""

    default_n_obj = 3
    _functions, _part_counts = (parts.G03,), (4, 5)
    _landscapes, _linkage = (sphere, schwefel), (cosine_fold, cosine_link)


class LSCM11(_Overlapping, _Spherical):
    """Three objectives lie on a sphere, and the segments take the narrow g06 and g10 in turn."""

    default_n_obj = 3
    _functions, _part_counts = (parts.G06, parts.G10), (2, 3)
    _landscapes, _linkage = (schwefel, rastrigin), (linear_fold, cosine_link)


class LSCM12(_Disconnected):
    """The front of three objectives is in four pieces, and the segments take g06, g09 and g10."""

    default_n_obj = 3
    _functions, _part_counts = (parts.G06, parts.G09, parts.G10, parts.G06), (11, 4, 3)
    _landscapes = sphere, sphere


PROBLEMS = (LSCM1, LSCM2, LSCM3, LSCM4, LSCM5, LSCM6, LSCM7, LSCM8, LSCM9, LSCM10, LSCM11, LSCM12)
