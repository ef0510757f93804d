"""Measuring slopes by finite differences, and trying steps from single solutions."""

from collections.abc import Generator
from typing import TypeVar

import numpy as np

from lcmoea.algorithms.base import Task
from lcmoea.algorithms.plus.populations import Populations
from lcmoea.core.arrays import Bools, Floats, Ints
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import FAILED_VIOLATION

_Result = TypeVar("_Result")
Evaluating = Generator[Floats, Population, _Result]
"""A part of a search that returns something."""

_STEEPEST = 1e100


class Prober:
    """Moves solutions along their continuous variables, in units of each one's range.

    No batch is larger than a generation, and the populations are offered what is found.

    Attributes:
        n_var: The number of variables that are neither fixed nor whole numbers.
    """

    def __init__(self, populations: Populations, task: Task, variables: Ints | None = None) -> None:
        self._populations, self._task = populations, task
        self._box, self._batch = task.box, task.pop_size
        continuous = (task.box.span > 0) & ~task.box.integer
        self._variables = continuous.nonzero()[0] if variables is None else variables
        self._lower, self._upper, self._span = (
            limit[self._variables] for limit in (task.box.lower, task.box.upper, task.box.span)
        )
        self.n_var = len(self._variables)

    def among(self, chosen: Bools) -> "Prober":
        """A prober that moves only the `chosen` of this one's variables."""
        return Prober(self._populations, self._task, self._variables[chosen])

    def places(self, solutions: Population) -> Floats:
        """Where each solution lies, from 0 at a lower bound to 1 at an upper one."""
        return (solutions.X.take(self._variables, 1) - self._lower) / self._span

    def evaluate(self, X: Floats, *, offered: bool = True) -> Evaluating[Population]:
        """Evaluate any number of solutions."""
        parts = []
        for start in range(0, len(X), self._batch):
            parts.append((yield X[start : start + self._batch]))
            if offered:
                self._populations.collect(parts[-1])
        return parts[0] if len(parts) == 1 else Population.concatenate(parts)

    def try_steps(self, solutions: Population, steps: Floats) -> Evaluating[Population]:
        """Evaluate each solution after each of its equally many `steps`, clipped to the box."""
        return self.evaluate(self._moved(solutions, steps))

    def probe(self, solutions: Population, steps: Floats) -> Evaluating[Population]:
        """As `try_steps`, for near copies, which would only crowd the populations."""
        return self.evaluate(self._moved(solutions, steps), offered=False)

    def _moved(self, solutions: Population, steps: Floats) -> Floats:
        X = solutions.X.repeat(len(steps) // len(solutions), axis=0)
        X[:, self._variables] += np.where(np.isnan(steps), 0.0, steps.clip(-2, 2)) * self._span
        return self._box.clip(X)

    def slopes(
        self, solutions: Population, offsets: Floats, *, of_constraints: bool = False
    ) -> Evaluating[Floats]:
        """The change of each objective or constraint over each offset, divided by the offset.

        `offsets` has one for each solution and variable. The result's axes are the solution, the
        function and the variable. A failed evaluation gives a slope of zero.
        """
        owners, columns = np.divmod(np.arange(offsets.size), self.n_var)
        columns = self._variables.take(columns)
        moved = solutions.X.take(self._variables, 1) + offsets * self._span
        moved = moved.clip(self._lower, self._upper).ravel()
        before = (solutions.G if of_constraints else solutions.F).take(owners, 0)
        after = before.copy()
        for start in range(0, len(owners), self._batch):
            rows = slice(start, start + self._batch)
            X = solutions.X.take(owners[rows], 0)
            X[np.arange(len(X)), columns[rows]] = moved[rows]
            probes = yield X
            # Probes are near copies, which would only crowd the populations.
            if self._populations.is_first_feasible(probes):
                self._populations.collect(probes[probes.feasible])
            usable = (probes.cv != FAILED_VIOLATION)[:, None]
            np.copyto(after[rows], probes.G if of_constraints else probes.F, where=usable)
        with np.errstate(all="ignore"):
            slopes = (after - before) / offsets.reshape(-1, 1)
        slopes[~(np.abs(slopes) < _STEEPEST)] = 0.0
        return np.ascontiguousarray(slopes.reshape(*offsets.shape, -1).transpose(0, 2, 1))
