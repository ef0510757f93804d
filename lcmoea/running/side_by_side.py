"""Several runs in step, so that one call of the problem serves them all.

A call of a benchmark costs about as much for ten solutions as for one, and is most of the time
of an algorithm that asks for one at a time.
"""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean
from typing import Any

import numpy as np

from lcmoea.algorithms.base import Algorithm
from lcmoea.core.clock import run_clock
from lcmoea.core.population import Population
from lcmoea.core.problem import BaseProblem
from lcmoea.problems.benchmark import is_benchmark
from lcmoea.running._driving import Repeatable
from lcmoea.running._failures import report_failures
from lcmoea.running.result import Result

_TIMED_EVERY = 97
"""In every so many steps each run calls the problem itself, to learn what that costs."""


def suits_side_by_side(problem: BaseProblem, algorithm: Algorithm) -> bool:
    """Whether it pays, and is safe: users' code may depend on the batch, or keep a global state."""
    return algorithm.is_steady_state and not algorithm.code_digest and is_benchmark(problem)


def side_by_side(
    problem: BaseProblem, algorithm: Algorithm, seeds: Sequence[int], **settings: Any
) -> list[Result | None]:
    """What `minimize` returns for each seed, bit for bit; None where it would raise.

    Only `runtime` differs. It estimates the time of the run alone: that of its own steps, plus
    the mean time of a call that serves one run for each of its calls.
    """
    lanes = [_Lane(Repeatable(problem, algorithm, seed=seed, **settings)) for seed in seeds]
    for lane in lanes:
        seconds = lane.step_alone()  # A whole population, so it is no sample of the later calls.
        lane.seconds += seconds
    going, samples, n_steps = lanes, [], 0
    while going := [lane for lane in going if lane.is_going]:
        if n_steps % _TIMED_EVERY == 0 or not _step_together(problem, going):
            samples += [lane.step_alone() for lane in going]
        n_steps += 1
        going.append(going.pop(0))  # The first after a call is slower, so they take turns.
    return [lane.result(fmean(samples or [0.0])) for lane in lanes]


def _step_together(problem: BaseProblem, lanes: list["_Lane"]) -> bool:
    """Evaluate the one solution of each. False if that raised, through the fault of any run."""
    batches: list[Any] = [lane.run.pending for lane in lanes]
    try:
        values = problem.evaluate_table(np.concatenate(batches))
    except Exception:
        return False
    rows = (array[:, None] for array in (values.X, values.F, values.G, values.cv))
    now = run_clock.seconds()
    for lane, batch in zip(lanes, map(Population.unchecked, *rows), strict=True):
        now = lane.advance(batch, now)
    return True


class _Lane:
    """One of the runs, and the time of its own steps."""

    def __init__(self, optimizer: Repeatable) -> None:
        self._optimizer, self.run = optimizer, optimizer._course.run
        self.is_going = True
        self.seconds, self._n_calls = 0.0, 0

    def step_alone(self) -> float:
        """Returns the seconds of the problem's call."""
        assert self.run.pending is not None
        started = run_clock.seconds()
        try:
            batch = self._optimizer.problem.evaluate_table(self.run.pending)
        except Exception:
            self.is_going = False
            return 0.0
        self.advance(batch, called := run_clock.seconds())
        return called - started

    def advance(self, batch: Population, since: float) -> float:
        """Returns the time at the end, which saves the next run a look at the clock."""
        try:
            self.run.advance(batch)
            self.is_going = self.run.pending is not None
        except Exception:
            self.is_going = False
        now = run_clock.seconds()
        self.seconds += now - since
        self._n_calls += 1
        return now

    def result(self, seconds_a_call: float) -> Result | None:
        if not self._optimizer.done:
            return None
        result = self._optimizer.result()
        report_failures(result.n_failed, result.n_evals)
        return replace(result, runtime=self.seconds + (self._n_calls - 1) * seconds_a_call)
