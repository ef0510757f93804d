"""What a source says of its runs, without any solution being decoded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from lcmoea.core.arrays import Floats
from lcmoea_bridge.comparison.records import Instance, Record
from lcmoea_bridge.core.provenance import (
    ESTIMATED_RUNTIME,
    NO_FRONT,
    PROBLEMS_FRONT,
    digest,
    reference_digest,
)
from lcmoea_bridge.core.types import PathLike
from lcmoea_bridge.platemo_files import Summary
from lcmoea_bridge.run import Run


@dataclass
class Entry:
    """A record, and the run file that it comes from if it does.

    Attributes:
        options: Those of which the record has a digest.
        doubtful: The file has a reference, but comes from a time when its metrics could be
            against another one.
        run: The run itself, if the file is no result file, and may hold several.
        evaluations, history: Those of each snapshot, and the stored metrics of each.
        version: That of the lcmoea that made the run; empty if another program did.
    """

    record: Record
    path: Path | None = None
    options: Mapping[str, object] | None = None
    doubtful: bool = False
    run: Run | None = None
    evaluations: Sequence[int] = ()
    history: Mapping[str, Floats] = field(default_factory=dict)
    version: str = ""

    def __str__(self) -> str:
        run = self.record
        name = f"run {run.number} of {run.algorithm} on {run.problem}"
        return name if self.run else str(self.path or name)


Source = PathLike | Iterable[PathLike | Record | Entry]


def entry_of(summary: Summary) -> Entry:
    noted = summary.record
    record = _record(summary, summary.number, summary.metrics.final(), summary.measured_against)
    has_reference = summary.measured_against.startswith("#")
    return replace(
        _entry(record, summary.path, noted),
        doubtful=has_reference and bool(noted) and "revision" not in noted,
        evaluations=summary.evaluations,
        history=summary.metrics,
    )


def entry_of_run(run: Run, path: Path) -> Entry:
    """Of a file that is no result file. Its runtime stays, and all else is measured anew."""
    flags = run.population.maximize
    if run.reference is not None:
        mark = reference_digest(run.reference, flags)
    else:
        mark = PROBLEMS_FRONT if run.benchmark() else NO_FRONT
    record = _record(run, 0, {} if run.runtime is None else {"runtime": run.runtime}, mark)
    if flags is not None:
        record = replace(record, senses=_senses(flags))
    return replace(_entry(record, path, run.record), run=run)


def _record(
    run: Summary | Run, number: int, metrics: Mapping[str, float], measured_against: str
) -> Record:
    noted = run.record
    options = noted.get("options")
    return Record(
        run.algorithm,
        run.problem,
        run.n_obj,
        run.n_var,
        number,
        metrics,
        noted.get("pop_size"),
        noted.get("max_evals"),
        run.n_evals,
        "" if options is None else digest(options),
        seed=noted.get("seed"),
        revision=noted.get("revision", 1),
        algorithm_code=noted.get("algorithm_code", ""),
        problem_code=noted.get("problem_code", ""),
        senses=_senses(noted.get("maximize", ())),
        measured_against=measured_against,
        departures=noted.get("departures", ""),
        runtime_is_estimated=bool(noted.get(ESTIMATED_RUNTIME)),
    )


def _entry(record: Record, path: Path, noted: Mapping[str, Any]) -> Entry:
    return Entry(record, path, noted.get("options"), version=noted.get("version", ""))


def _senses(maximize: Iterable[object]) -> str:
    return " ".join("max" if flag else "min" for flag in maximize)


def by_instance(entries: Iterable[Entry]) -> dict[Instance, list[Entry]]:
    rows = defaultdict(list)
    for run in entries:
        rows[run.record.instance].append(run)
    return rows
