"""What a table needs to know of a run, and the per-run CSV file that holds it."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lcmoea_bridge.core.atomic import write_text
from lcmoea_bridge.core.provenance import ESTIMATED_RUNTIME
from lcmoea_bridge.core.spreadsheets import csv_text, number_text
from lcmoea_bridge.core.types import PathLike
from lcmoea_bridge.formats.per_run import PerRunRow, read_per_run

FORMAT_VERSION = 2
_MARKS = ("algorithm_code", "problem_code", "senses", "measured_against", "departures")
_COLUMNS = {
    "format": int,
    "algorithm": str,
    "problem": str,
    "M": int,
    "D": int,
    "run": int,
    "N": int,
    "max_fe": int,
    "evaluations": int,
    "options": str,
    "seed": str,  # It may have more digits than a double.
    "revision": int,
    **dict.fromkeys(_MARKS, str),
    ESTIMATED_RUNTIME: int,
}


class Instance(NamedTuple):
    """A problem at one size: a row of the table."""

    problem: str
    n_obj: int
    n_var: int

    def __str__(self) -> str:
        return f"{self.problem} (M={self.n_obj or '?'}, D={self.n_var or '?'})"


@dataclass(frozen=True)
class Record:
    """One finished run. None stands for a setting that is not known.

    Attributes:
        algorithm, problem: Their names.
        n_obj: The number of objectives.
        pop_size, max_evals: The population size and the budget.
        n_var: 0 for PlatEMO's oldest files, whose names lack it.
        number: The run's number.
        metrics: The final values by name; NaN when nothing was feasible.
        n_evals: The evaluations spent, which stand in for an unknown `max_evals`.
        options: Any text that is equal for runs with equal options; empty when not known.
        seed, revision: The run's seed, and the revision of its algorithm's search.
        algorithm_code, problem_code: Like `options`, for the code of a user's algorithm or problem.
        senses: Such as "min max"; empty when not known.
        measured_against: Like `options`, for the reference of `metrics`. "problem" stands for the
            benchmark's own front.
        departures: Those of the run's `Result`, joined by commas; empty for a plain run.
        runtime_is_estimated: A study stepped the run side by side with others.

    >>> from lcmoea_bridge.comparison import Record
    >>> Record("Ours", "MW1", 2, 15, 1, {"IGD": 0.1}, n_evals=10_000).budget
    10000
    """

    algorithm: str
    problem: str
    n_obj: int
    n_var: int
    number: int
    metrics: Mapping[str, float]
    pop_size: int | None = None
    max_evals: int | None = None
    n_evals: int | None = None
    options: str = ""
    seed: int | None = field(default=None, repr=False)
    revision: int = field(default=1, repr=False)
    algorithm_code: str = field(default="", repr=False)
    problem_code: str = field(default="", repr=False)
    senses: str = field(default="", repr=False)
    measured_against: str = field(default="", repr=False)
    departures: str = field(default="", repr=False)
    runtime_is_estimated: bool = field(default=False, repr=False)

    @property
    def instance(self) -> Instance:
        """The problem with its sizes, which names a row of a table."""
        return Instance(self.problem, self.n_obj, self.n_var)

    @property
    def budget(self) -> int | None:
        """`max_evals`, or `n_evals` where that is not known."""
        return self.max_evals or self.n_evals


def same_budget(records: Iterable[Record]) -> bool:
    """Whether the runs can have had one budget. PlatEMO overshoots it by up to a generation."""
    stated, spent = set(), set()
    for record in records:
        if record.max_evals:
            stated.add(record.max_evals)
        elif record.n_evals:
            spent.add(record.n_evals)
    known = stated | spent
    return len(stated) < 2 and (not known or max(known) <= 1.05 * min(known))


def write_records(records: Iterable[Record], path: PathLike, *, overwrite: bool = False) -> Path:
    """Write a per-run CSV file, which `compare` reads in place of a folder.

    Args:
        records: The runs, from `read_records` or a table's `records`.
        path: The file to write.
        overwrite: Replace the file if it exists.

    Returns:
        The path of the file.

    >>> from lcmoea_bridge.comparison import Record, write_records
    >>> write_records([Record("Ours", "MW1", 2, 15, 1, {"IGD": 0.1})], "runs.csv").name
    'runs.csv'
    """
    runs = list(records)
    names = list(dict.fromkeys(name for run in runs for name in run.metrics))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow([*_COLUMNS, *map(csv_text, names)])
    for run in runs:
        identity = [
            csv_text(run.algorithm),
            csv_text(run.problem),
            run.n_obj,
            run.n_var,
            run.number,
        ]
        settings = [run.pop_size, run.max_evals, run.n_evals, csv_text(run.options)]
        settings += [run.seed, run.revision, *(csv_text(getattr(run, name)) for name in _MARKS)]
        settings.append(int(run.runtime_is_estimated))
        values = [number_text(run.metrics[name]) if name in run.metrics else None for name in names]
        writer.writerow([FORMAT_VERSION, *identity, *settings, *values])
    return write_text(path, text.getvalue(), overwrite=overwrite)


def parse_records(path: Path, decimal: str | None = None, sheet: str | None = None) -> list[Record]:
    """Read a per-run table, as text or a workbook. Every further column of numbers is a metric."""
    return [_record(row) for row in read_per_run(path, _COLUMNS, FORMAT_VERSION, decimal, sheet)]


def _record(row: PerRunRow) -> Record:
    return Record(
        row.texts["algorithm"],
        row.texts["problem"],
        row.counts.get("M", 0),
        row.counts.get("D", 0),
        row.counts["run"],
        row.metrics,
        row.counts.get("N"),
        row.counts.get("max_fe"),
        row.counts.get("evaluations"),
        row.texts.get("options", ""),
        int(seed) if (seed := row.texts.get("seed", "")).isdecimal() else None,
        row.counts.get("revision", 1),
        **{name: row.texts.get(name, "") for name in _MARKS},
        runtime_is_estimated=bool(row.counts.get(ESTIMATED_RUNTIME)),
    )
