"""From a spec to its runs, each with its settings and its seed."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from lcmoea import metrics as indicators
from lcmoea.algorithms.provenance import search_of
from lcmoea.core.checks import whole_number
from lcmoea.core.errors import InputError
from lcmoea.core.limits import MAX_SNAPSHOTS
from lcmoea.core.problem import BaseProblem
from lcmoea.running.settings import resolve_sizes
from lcmoea.running.side_by_side import suits_side_by_side
from lcmoea_bridge.catalogue import Catalogue
from lcmoea_bridge.platemo_files import run_path
from lcmoea_bridge.run import DEFAULT_METRICS, OWN_PROBLEMS_METRICS, is_benchmark
from lcmoea_bridge.studies.columns import Column
from lcmoea_bridge.studies.rows import Row
from lcmoea_bridge.studies.spec import Spec
from lcmoea_bridge.user_algorithms import CheckoutAlgorithm

MAX_RUNS = 100_000
_SEED_BYTES = 6  # A double holds the seed exactly, so MATLAB shows it as a number.


@dataclass(frozen=True, kw_only=True)
class Cell:
    """One algorithm on one problem, with all that its runs share."""

    column: Column
    row: Row
    pop_size: int
    max_evals: int
    study_seed: int
    snapshots: int
    metrics: tuple[str, ...]
    side_by_side: bool  # Whether its runs may share their calls of the problem.
    search: Mapping[str, Any] = field(compare=False)
    catalogue: Catalogue = field(compare=False)


class Job(NamedTuple):
    """One run. It holds all that a worker needs, and no path."""

    cell: Cell
    number: int

    @property
    def identity(self) -> tuple[str, str, int, int, int]:
        row = self.cell.row
        return self.cell.column.label, row.name, row.n_obj, row.n_var, self.number

    @property
    def seed(self) -> int:
        """Every study folder depends on this recipe: it must never change."""
        text = "/".join(map(str, (self.cell.study_seed, *self.identity)))
        return int.from_bytes(hashlib.sha256(text.encode()).digest()[:_SEED_BYTES])

    def path(self, folder: Path) -> Path:
        return run_path(folder, *self.identity)

    def __str__(self) -> str:
        return f"{self.cell.column.label} on {self.cell.row}, run {self.number}"


@dataclass(frozen=True)
class Plan:
    """A study of which everything has been checked. Its runs are made on demand, never stored."""

    cells: tuple[Cell, ...]
    runs: int
    metric: str

    @property
    def labels(self) -> list[str]:
        return list(dict.fromkeys(cell.column.label for cell in self.cells))

    def jobs(self) -> Iterator[Job]:
        """By run number first, so that a study stopped early has covered its cells evenly."""
        return (Job(cell, number) for number in range(1, self.runs + 1) for cell in self.cells)


def make_plan(
    spec: Spec, columns: Sequence[Column], rows: Sequence[Row], *, has_reference: bool = False
) -> Plan:
    """With `has_reference` the table gets a reference, so the problems need none of their own."""
    runs = whole_number("The number of runs", spec.runs, 1, MAX_RUNS)
    seed = whole_number("The seed", spec.seed, 0)
    snapshots = whole_number("The number of snapshots", spec.snapshots, 1, MAX_SNAPSHOTS)
    problems = {row: row.problem() for row in rows}
    metric = _table_metric(spec, list(problems.values()), has_reference)
    searches = {column.label: search_of(column.algorithm) for column in columns}
    shares = metric != "runtime"  # A table of times deserves measured ones.
    cells = []
    for row, problem in problems.items():
        stored = _measured(
            [*(_defaults([problem]) if spec.metrics is None else spec.metrics), metric]
        )
        metrics = spec.catalogue.meaningful(problem, stored)
        for column in columns:
            try:
                if isinstance(column.algorithm, CheckoutAlgorithm):
                    column.algorithm.require_solvable(problem)
                pop_size, max_evals = resolve_sizes(
                    problem, column.algorithm, row.pop_size, row.max_evals
                )
            except InputError as error:
                raise InputError(f"For {column.label} on {row}: {error}") from error
            cells.append(
                Cell(
                    column=column,
                    row=row,
                    pop_size=pop_size,
                    max_evals=max_evals,
                    study_seed=seed,
                    snapshots=snapshots,
                    metrics=metrics,
                    side_by_side=shares and suits_side_by_side(problem, column.algorithm),
                    search=searches[column.label],
                    catalogue=spec.catalogue,
                )
            )
    return Plan(tuple(cells), runs, metric)


def _defaults(problems: Sequence[BaseProblem]) -> Sequence[str]:
    return DEFAULT_METRICS if all(map(is_benchmark, problems)) else OWN_PROBLEMS_METRICS


def _measured(names: Sequence[str]) -> list[str]:
    """Every file stores the runtime anyway."""
    return [name for name in names if name != "runtime"]


def _table_metric(spec: Spec, problems: Sequence[BaseProblem], has_reference: bool) -> str:
    """The one asked for, or else the first stored one that means something on every problem."""
    if spec.metric is None and has_reference:
        return "IGD"
    if spec.metric is None:
        candidates = _measured([*(spec.metrics or _defaults(problems)), "Feasible_rate"])
        for problem in problems:
            candidates = list(spec.catalogue.meaningful(problem, candidates))
        return candidates[0]
    if spec.metric == "runtime":
        return spec.metric
    metric = spec.catalogue.metric_name(spec.metric)
    if not has_reference and not any(
        spec.catalogue.meaningful(problem, [metric]) for problem in problems
    ):
        useful = ", ".join(indicators.meaningful(problems[0]))
        raise InputError(
            f"{metric} needs a reference that the study's problems lack; choose from {useful}, "
            "or add --reference pooled."
        )
    return metric
