"""The main loop of LCMOEA_plus, and its options."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from lcmoea.algorithms.base import Algorithm, Search, Task
from lcmoea.algorithms.plus.breeding import crossover_children, local_step_children
from lcmoea.algorithms.plus.polish import polish_middle
from lcmoea.algorithms.plus.populations import Populations
from lcmoea.algorithms.plus.probing import Prober
from lcmoea.algorithms.plus.repair import Repair
from lcmoea.algorithms.plus.scout import scout_front
from lcmoea.algorithms.plus.sweep import sweep_gaps
from lcmoea.algorithms.plus.tolerant import share_of_generations
from lcmoea.core.checks import flag
from lcmoea.core.population import Population

# Slopes lead to the nearest local optimum, whose copies would crowd out better basins that
# crossover has yet to put together. So the parts that use them wait for this share of the budget.
_SLOPES_FROM = 0.3
_SWEEP_FROM = 0.55
_POLISH_FROM = 0.68
_LOCAL_SHARE = 0.75


@dataclass(frozen=True, kw_only=True)
class LCMOEA_plus(Algorithm):
    """Three populations for the wide search, and steps of single solutions for the near one.

    This algorithm is this project's own, and is not in the paper. Each option switches off a part.

    Attributes:
        scout: Descend to the front and walk along it, by finite differences.
        repair: While hardly any child is feasible, move some onto the constraints.
        explorers: Keep a population that ignores constraints for half of the budget.
        local_steps: In the other half, also breed by the differences between neighbours.
        thinning: Drop the solutions that would be missed least, in place of clustering.
        tolerant: Keep a population that tolerates ever less violation, and breeds by differential
            evolution. It is left out with more than three objectives.
        shifts: Let some children of that population move one variable, or two by the same amount.
        sweep: If the front has a wide gap, let the scout force one variable across it.
        polish: Late in the run, improve one solution by an evolution strategy.

    >>> import lcmoea
    >>> algorithm = lcmoea.LCMOEA_plus(scout=False)
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), algorithm, max_evals=100, pop_size=20).status
    'finished'
    """

    revision: ClassVar[int] = 2

    scout: bool = True
    repair: bool = True
    explorers: bool = True
    local_steps: bool = True
    thinning: bool = True
    tolerant: bool = True
    shifts: bool = True
    sweep: bool = True
    polish: bool = True

    def __post_init__(self) -> None:
        self._store(**{name: flag(name, value) for name, value in self.options.items()})

    def search(self, population: Population, task: Task) -> Search:
        populations = Populations(
            population, task, explorers=self.explorers, thinning=self.thinning, shifts=self.shifts
        )
        prober = Prober(populations, task)
        repair = Repair(prober, task) if self.repair and prober.n_var else None
        yield from self._breed(populations, None, task, until=_SLOPES_FROM)
        if self.scout and prober.n_var:
            yield from scout_front(population, prober, task)
        yield from self._breed(populations, repair, task, until=_SWEEP_FROM)
        if self.scout and self.sweep and prober.n_var:
            yield from sweep_gaps(population, prober, task)
        yield from self._breed(populations, repair, task, until=_POLISH_FROM)
        if self.polish and prober.n_var:
            yield from polish_middle(population, prober, task)
        yield from self._breed(populations, repair, task, until=math.inf)

    def _breed(
        self, populations: Populations, repair: Repair | None, task: Task, *, until: float
    ) -> Search:
        populations.admit_collected()
        tolerant_share, rng = share_of_generations(task) if self.tolerant else 0.0, task.rng
        while task.progress < until:
            if rng.random() < tolerant_share:
                children = yield populations.tolerant.children()
                populations.admit_tolerant(children)
            else:
                local = self.local_steps and populations.settling and rng.random() < _LOCAL_SHARE
                breed = local_step_children if local else crossover_children
                children = yield breed(populations, task)
                populations.admit(children)
            if repair is not None:
                yield from repair.attend(children)
        populations.admit_collected()
