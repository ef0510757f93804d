"""Thinning non-dominated points by how much would be lost with each."""

import numpy as np

from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.kernels import kernel
from lcmoea.operators.distances import squared_distances

# As in clustering, a minimum runs over the bits of a value, the lowest replaced by a number.
_NUMBER_BITS = (1 << 16) - 1
_GONE = np.iinfo(np.int64).max
_FAR_AWAY = 1e100
_FAR_BITS = int(np.float64(_FAR_AWAY).view(np.int64))
_LEAST_TRADE = 0.05
# By the number of objectives: the more there are, the more easily strays arise.
_MOST_ADDED, _MOST_ADDED_WITH_MANY = {2: None, 3: 1000}, 30
_REFERENCE, _THINNEST_BOX = 1.2, 0.05


def thin_by_shifted_distance(points: Floats, size: int, evenness: float = 0.0) -> Ints:
    """The rows that are left, in order, when the least missed goes until `size >= 1` remain.

    The shifted distance to another point is how much worse that one is (Li, Yang, Liu 2014). The
    loss of a point is the product of its two least, both squared, and of the volume that it
    dominates. So of two neighbours, the one that lags behind the front goes first, and a dominated
    point or a duplicate is no loss at all. The volume matters with many objectives, where all the
    distances are alike.

    That alone would wear the front away from its edges, so its corners are missed the most. The
    objectives should have ranges of about 1.

    `evenness` is the weight of how much better the other point is. At 0 few points stay on a nearly
    flat part of the front; at 1 the distance is the plain one, and the parts are equally dense.
    From three objectives on, far strays that are a trifle better in one of them can fill a whole
    population. So what evenness adds is bounded there.
    """
    if len(points) <= size:
        return np.arange(len(points))
    table = squared_distances(points, shifted=True)
    if evenness:
        added, most = evenness * table.T, _MOST_ADDED.get(points.shape[1], _MOST_ADDED_WITH_MANY)
        table += added if most is None else np.minimum(added, most * table)
    boxes = np.maximum(_REFERENCE - (points - points.min(axis=0)), _THINNEST_BOX).prod(axis=1)
    table *= np.sqrt(boxes)[:, None]
    table[corners(points)] = _FAR_AWAY
    return np.flatnonzero(_thin(table.view(np.int64), size) == 0)


def corners(points: Floats) -> Ints:
    """For each objective, the point that is best in the others, at a bounded cost in this one."""
    rows: Ints = (points.sum(axis=1)[:, None] - (1 - _LEAST_TRADE) * points).argmin(axis=0)
    return rows


@kernel
def _loss_key(table: Ints, gone: Ints, i: int, pair: Floats) -> int:
    first, second = _GONE, _FAR_BITS
    for j in range(len(gone)):
        first = min(first, (table[i, j] & ~_NUMBER_BITS) | j | gone[j])
    gone[first & _NUMBER_BITS] = _GONE
    for j in range(len(gone)):
        second = min(second, table[i, j] | gone[j])
    gone[first & _NUMBER_BITS] = 0
    bits = pair.view(np.int64)
    bits[0], bits[1] = min(first, _FAR_BITS) & ~_NUMBER_BITS, second
    pair[0] *= pair[1]
    return int(bits[0] & ~_NUMBER_BITS) | i


@kernel
def _thin(table: Ints, size: int) -> Ints:
    """Marks the points that go with `_GONE`, which hides any distance that it is or-ed with."""
    n = left = len(table)
    gone, keys, pair = np.empty(n, np.int64), np.empty(n, np.int64), np.empty(2, np.float64)
    for i in range(n):
        table[i, i], gone[i] = _GONE, 0
    for i in range(n):
        keys[i] = _loss_key(table, gone, i, pair)
    # A loss only grows as others go, so an old one is a lower bound: renew just the least.
    while left > size:
        least = _GONE
        for i in range(n):
            least = min(least, keys[i])
        weakest = least & _NUMBER_BITS
        keys[weakest] = _loss_key(table, gone, weakest, pair)
        if keys[weakest] <= least:
            gone[weakest] = keys[weakest] = _GONE
            left -= 1
    return gone
