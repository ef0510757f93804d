"""Why a metric is NaN, or a hypervolume 0, in a line for the reader."""

import math
from collections.abc import Mapping

import numpy as np

from lcmoea.core.population import Population
from lcmoea.metrics._by_name import ALL_NAMES, VOLUMES
from lcmoea.metrics._hypervolume import platemo_box
from lcmoea.metrics.fixed_volume import fixed_box
from lcmoea.metrics.inputs import Reference, best_and_reference


def needs_a_reason(name: str, value: float) -> bool:
    return math.isnan(value) or (value == 0 and name in VOLUMES)


def reason(name: str, value: float, population: Population, reference: Reference) -> str:
    """A clause that follows "because"; empty for an ordinary value."""
    if not needs_a_reason(name, value):
        return ""
    if not len(population):
        return "there are no solutions to judge"
    if not population.feasible.any():
        return "no solution is feasible"
    if name not in ALL_NAMES:
        return "it was stored without a value"
    if name in ("Spacing", "Spread"):
        return "it needs at least two distinct feasible non-dominated solutions"
    if reference is None or (tables := best_and_reference(population, reference)) is None:
        return "the reference that it was measured against is empty or unknown"
    if name not in VOLUMES:
        return "it was stored without a value"
    best, front = tables
    if name == "HV":
        shift, extent = platemo_box(best, front)
        if (extent <= 0).any():
            return "PlatEMO's scale has no extent for this reference; use HV_fixed"
        bound = shift + extent
    else:
        bound, _ = fixed_box(front)
    if (best < bound).all(axis=1).any():
        return "it was stored so, or is too small to tell"
    if population.maximize is not None:
        bound = np.where(population.maximize, -bound, bound)
    point = ", ".join(f"{limit + 0:.4g}" for limit in bound)
    return f"no feasible solution is better than ({point}) in every objective"


def reasons(values: Mapping[str, float], population: Population, reference: Reference) -> list[str]:
    """A sentence for each reason that one of the `values` has."""
    by_reason: dict[str, list[str]] = {}
    for name, value in values.items():
        if why := reason(name, value, population, reference):
            by_reason.setdefault(why, []).append(f"{name} is {'0' if value == 0 else 'NaN'}")
    return [f"{', '.join(facts)}, because {why}." for why, facts in by_reason.items()]
