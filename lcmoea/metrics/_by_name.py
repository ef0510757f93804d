"""The indicators under PlatEMO's names."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from lcmoea.core.checks import match_name
from lcmoea.core.problem import BaseProblem
from lcmoea.metrics._distances import delta_p, gd, igd, igd_plus, spacing, spread
from lcmoea.metrics._hypervolume import hv
from lcmoea.metrics.fixed_volume import hv_fixed
from lcmoea.metrics.inputs import Reference, Solutions, as_population, is_single_point


def feasible_rate(population: Solutions, reference: Reference = None) -> float:
    """The share of all solutions that are feasible.

    Args:
        population: A `Population`, or a table of objectives with one row a solution.
        reference: It is not needed, and is accepted so that all metrics are called alike.

    Returns:
        A number from 0 to 1, or NaN for an empty population.

    >>> import lcmoea
    >>> lcmoea.metrics.feasible_rate(lcmoea.Population(F=[[0, 1], [1, 0]], G=[-1, 1]))
    0.5
    """
    feasible = as_population(population).feasible
    return float(feasible.mean()) if len(feasible) else math.nan


_FUNCTIONS: dict[str, Callable[[Solutions, Reference], float]] = {
    "IGD": igd,
    "IGDp": igd_plus,
    "HV": hv,
    "GD": gd,
    "Spacing": spacing,
    "Spread": spread,
    "DeltaP": delta_p,
    "Feasible_rate": feasible_rate,
    "HV_fixed": hv_fixed,
}
ALL_NAMES = tuple(_FUNCTIONS)
NAMES = tuple(name for name in ALL_NAMES if name != "HV_fixed")
VOLUMES = ("HV", "HV_fixed")
_NEED_NO_REFERENCE = ("Spacing", "Feasible_rate")


def metric_name(text: str) -> str:
    """PlatEMO's spelling of a metric's name.

    Args:
        text: The name in any case. "IGD+" and "igd_plus" stand for "IGDp".

    Returns:
        One of `ALL_NAMES`.

    >>> import lcmoea
    >>> lcmoea.metrics.metric_name("igd+")
    'IGDp'
    """
    name = match_name(text, (*ALL_NAMES, "IGD+", "igd_plus"), "metric")
    return name if name in ALL_NAMES else "IGDp"


def higher_is_better(name: str) -> bool:
    """Which way a metric points.

    Args:
        name: One of `ALL_NAMES`, in any case.

    Returns:
        True if a greater value is better, as for HV and Feasible_rate.

    >>> import lcmoea
    >>> lcmoea.metrics.higher_is_better("HV"), lcmoea.metrics.higher_is_better("IGD")
    (True, False)
    """
    return metric_name(name) in (*VOLUMES, "Feasible_rate")


def score(name: str, population: Solutions, reference: Reference = None) -> float:
    """Compute a metric that is given by its name.

    Args:
        name: One of `ALL_NAMES`, in any case.
        population: A `Population`, or a table of objectives with one row a solution.
        reference: A reference front in the objectives' own sign, or a problem that has one.

    Returns:
        What the metric's own function returns.

    >>> import lcmoea
    >>> lcmoea.metrics.score("IGD", [[0, 1], [1, 0]], [[0, 1], [0, 0]])
    0.5
    """
    return _FUNCTIONS[metric_name(name)](population, reference)


def meaningful(reference: Reference, names: Iterable[str] = NAMES) -> tuple[str, ...]:
    """Those of `names` that mean something with this reference, as PlatEMO spells them.

    Without a reference these are Spacing and Feasible_rate. A single point, such as an RWMOP's,
    adds HV and HV_fixed. A front allows all.

    Args:
        reference: A front, a single point, a problem, or None.
        names: The metrics to choose from. By default they are all of `NAMES`.

    Returns:
        The names that remain, in the order given.

    >>> import lcmoea
    >>> lcmoea.metrics.meaningful(lcmoea.get_problem("RWMOP1"), ["igd", "hv"])
    ('HV',)
    """
    asked = dict.fromkeys(map(metric_name, [names] if isinstance(names, str) else names))
    # A benchmark says whether it has a front, which saves building it.
    if isinstance(reference, BaseProblem) and not hasattr(reference, "has_front"):
        reference = reference.reference_front()
    if reference is None:
        return tuple(name for name in asked if name in _NEED_NO_REFERENCE)
    if is_single_point(reference):
        return tuple(name for name in asked if name in (*_NEED_NO_REFERENCE, *VOLUMES))
    return tuple(asked)


def scores(
    population: Solutions, reference: Reference = None, names: Iterable[str] = NAMES
) -> dict[str, float]:
    """Compute several metrics, leaving out those that are not `meaningful` with the reference.

    Args:
        population: A `Population`, or a table of objectives with one row a solution.
        reference: A reference front in the objectives' own sign, or a problem that has one.
        names: The metrics. By default they are all of `NAMES`.

    Returns:
        The values, under PlatEMO's names.

    >>> import lcmoea
    >>> lcmoea.metrics.scores([[0, 1], [1, 0]], names=["IGD", "Spacing"])
    {'Spacing': 0.0}
    """
    names, population = meaningful(reference, names), as_population(population, reference)
    if isinstance(reference, BaseProblem) and not set(names) <= set(_NEED_NO_REFERENCE):
        reference = reference.reference_front()
    return {name: score(name, population, reference) for name in names}
