"""The populations, and who survives among the elite and the explorers."""

import numpy as np

from lcmoea.algorithms.base import Task
from lcmoea.algorithms.plus.tolerant import Tolerant
from lcmoea.algorithms.plus.violation import (
    GREATEST_VIOLATION,
    ViolationScale,
    with_plain_violation,
)
from lcmoea.core.arrays import Floats, Ints
from lcmoea.core.population import Population
from lcmoea.operators.clustering import cluster, representatives
from lcmoea.operators.dominance import front_numbers, leading_fronts
from lcmoea.operators.replacement import joint_values, keep_survivors
from lcmoea.operators.scaling import normalize, objective_ranges
from lcmoea.operators.thinning import thin_by_shifted_distance

_SETTLING_FROM = 0.5
_SETTLING_SURPLUS = 1.3
_EVENNESS = 0.3
# Clustering keeps the explorers apart, but alone it hardly converges with many objectives.
_EXPLORERS_THINNED = 0.5
_ENVOYS = 2


class Populations:
    """The elite, which puts feasibility first and is the result, and two that search more freely.

    Attributes:
        parents: The elite followed by the explorers, if any. Selection works on it in place.
    """

    def __init__(
        self, first: Population, task: Task, *, explorers: bool, thinning: bool, shifts: bool
    ) -> None:
        self._task, self._thinning, self._scale = task, thinning, ViolationScale(first)
        first = self._scale.applied(first)
        self.tolerant = Tolerant(first, task, shifts=shifts)
        self.parents = first + first if explorers else first.copy()
        self.elite, self._explorers = self.parents[: len(first)], self.parents[len(first) :]
        self._collected: list[Population] = []
        self._publish()

    @property
    def settling(self) -> bool:
        """Whether the second half has begun, in which the explorers heed the constraints too."""
        return self._task.progress >= _SETTLING_FROM

    def admit(self, children: Population) -> None:
        """Let `children` compete for a place in the elite, and among the explorers."""
        elite, explorers, children = self.elite, self._explorers, self._scale.applied(children)
        survivors = _best_fronts(elite, children, 0.0, self._thinning, _EVENNESS * self.settling)
        keep_survivors(elite, children, survivors)
        self._publish()
        if len(explorers) == 0:
            return
        if self.settling:
            survivors = _least_violating_by_direction(explorers, children)
        else:
            thinning = self._thinning and self._task.rng.random() < _EXPLORERS_THINNED
            survivors = _best_fronts(explorers, children, GREATEST_VIOLATION, thinning)
        keep_survivors(explorers, children, survivors)

    def admit_tolerant(self, children: Population) -> None:
        """Offer the tolerant their `children` and a few of the elite. Pass on those that stay."""
        envoys = self.elite[self._task.rng.integers(len(self.elite), size=_ENVOYS)]
        rows = self.tolerant.admit(self._scale.applied(children) + envoys)
        staying = children[rows[rows < len(children)]]
        self.collect(children if self.is_first_feasible(children) else staying)

    def collect(self, found: Population) -> None:
        """Save up small batches until they make a generation, or bring the first feasible."""
        if len(found):
            self._collected.append(found)
        # The run may end at any batch of its last generation, and must not lose what is saved up.
        size, left = len(self.elite), self._task.max_evals - self._task.n_evals
        if sum(map(len, self._collected)) >= size or left < size or self.is_first_feasible(found):
            self.admit_collected()

    def admit_collected(self) -> None:
        """Admit what `collect` has saved up."""
        if self._collected:
            self.admit(Population.concatenate(self._collected))
            self._collected = []

    def is_first_feasible(self, found: Population) -> bool:
        """Whether `found` has a feasible solution, and the elite none."""
        return not self._n_feasible and bool(found.feasible.any())

    def _publish(self) -> None:
        feasible = self.elite.feasible
        self._n_feasible = np.count_nonzero(feasible)
        if self._n_feasible == len(feasible):
            self._task.population = self.elite
        elif self._n_feasible:
            self._task.population = self.elite[feasible]
        else:
            self._task.population = with_plain_violation(self.elite)


def _best_fronts(
    population: Population,
    children: Population,
    tolerated: float,
    thinning: bool,
    evenness: float = 0.0,
) -> Ints:
    """The best fronts of those whose violation is `tolerated`; if too few, the least violating."""
    size, (F, cv) = len(population), joint_values(population, children)
    rows = (cv <= tolerated).nonzero()[0]
    if len(rows) <= size:
        return cv.argsort(kind="stable")[:size]
    F = F.take(rows, 0)
    fronts = front_numbers(F, enough=size)
    leading = fronts < len(F)
    if not thinning:
        scaled = normalize(F[leading])
        return rows[leading].take(_best_of_clusters(scaled, np.zeros(len(scaled)), size))
    last = fronts[leading].max()
    safe, contested = rows[fronts < last], fronts == last
    # Children are left out of the scales, as one stray would distort them.
    kept = thin_by_shifted_distance(
        F[contested] / objective_ranges(population.F), size - len(safe), evenness
    )
    return np.concatenate((safe, rows[contested].take(kept)))


def _least_violating_by_direction(population: Population, children: Population) -> Ints:
    """Solutions compete only with their neighbours, so all parts of the front become feasible."""
    F, cv = joint_values(population, children)
    enough = int(_SETTLING_SURPLUS * len(population))
    rows = leading_fronts(np.column_stack((F, cv)), enough=enough)
    F = F.take(rows, 0)
    scaled = (F - F.min(axis=0)) / objective_ranges(population.F)
    return rows.take(_best_of_clusters(scaled, cv.take(rows), len(population)))


def _best_of_clusters(scaled: Floats, cv: Floats, size: int) -> Ints:
    """LCMOEA's selection: from each cluster the least violation, and then the least sum."""
    return representatives(cluster(scaled, size, on_simplex=True), scaled, cv, 0.0)
