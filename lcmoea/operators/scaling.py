"""Bringing objectives to a common origin and scale."""

import numpy as np

from lcmoea.core.arrays import Floats
from lcmoea.core.kernels import kernel
from lcmoea.core.population import Population


def feasible_ideal(population: Population) -> Floats:
    """The least feasible value of each objective; infinity when nothing is feasible."""
    ideal: Floats = population.F[population.feasible].min(axis=0, initial=np.inf)
    return ideal


def objective_ranges(F: Floats) -> Floats:
    """The range of each objective, or 1 for a constant one."""
    ranges = np.ptp(F, axis=0)
    return np.where(ranges > 0, ranges, 1.0)


def normalize(F: Floats) -> Floats:
    """Map the range of each objective onto [0, 1]; a constant objective becomes 0."""
    return normalize_if_units_differ(np.ascontiguousarray(F), np.zeros(F.shape[1]), 1.0)


@kernel
def normalize_if_units_differ(F: Floats, widest_ranges: Floats, ratio: float) -> Floats:
    """`normalize` objectives in unlike units; shift the others to zero and keep their proportions.

    `widest_ranges` holds the widest range seen of each objective, and is updated. The units are
    alike when none of these is more than `ratio` times another.
    """
    n, n_obj = F.shape
    least, ranges = np.empty(n_obj, np.float64), np.empty(n_obj, np.float64)
    narrowest, widest, common = np.inf, 0.0, 0.0
    for m in range(n_obj):
        low, high = np.inf, -np.inf
        for i in range(n):
            low, high = min(low, F[i, m]), max(high, F[i, m])
        least[m], ranges[m], common = low, high - low, max(common, high - low)
        widest_ranges[m] = max(widest_ranges[m], high - low)
        narrowest, widest = min(narrowest, widest_ranges[m]), max(widest, widest_ranges[m])
    scaled = np.empty((n, n_obj), np.float64)
    for m in range(n_obj):
        span = common if widest <= ratio * narrowest else ranges[m]
        for i in range(n):
            scaled[i, m] = (F[i, m] - least[m]) / span if span > 0 else 0.0
    return scaled
