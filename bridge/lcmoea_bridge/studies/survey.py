"""What a Data folder holds of a study. The run files are its only state."""

import json
import logging
import os
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from lcmoea import __version__
from lcmoea.algorithms.provenance import can_compare_code, options_at_default, other_search
from lcmoea.core.errors import InputError
from lcmoea.problems.own.fingerprints import changes
from lcmoea_bridge.comparison.entries import Entry, entry_of
from lcmoea_bridge.core.json_values import to_json
from lcmoea_bridge.core.provenance import NO_FRONT, PROBLEMS_FRONT, reference_digest
from lcmoea_bridge.platemo_files import Summary, read_summary
from lcmoea_bridge.studies.plan import Job, Plan
from lcmoea_bridge.studies.rows import Row

_log = logging.getLogger(__name__)

_MOST_NAMED = 20


@dataclass
class Survey:
    """The runs of a plan, sorted by what lies at their paths.

    Attributes:
        finished: What `compare` needs of each finished run.
        conflicts: Why each file that stands in the place of a run is not that run.
        remeasured: The problems of which a file has another reference than the study.
        remarks: How many finished runs differ in what does not change their settings, by remark.
    """

    finished: list[Entry] = field(default_factory=list)
    n_absent: int = 0
    conflicts: dict[Path, str] = field(default_factory=dict)
    remeasured: set[Row] = field(default_factory=set)
    remarks: Counter[str] = field(default_factory=Counter)


def survey(plan: Plan, folder: Path) -> Survey:
    found = Survey()
    marks = {row: _reference_mark(row) for row in {cell.row for cell in plan.cells}}
    for job in plan.jobs():
        if not os.path.lexists(path := job.path(folder)):
            found.n_absent += 1
            continue
        try:
            summary = read_summary(path)
        except (InputError, OSError) as error:
            found.conflicts[path] = str(error).replace(str(path), "it").rstrip(".")
            continue
        if difference := _difference(summary, job):
            found.conflicts[path] = difference
            continue
        found.remarks.update(_remarks(summary, job))
        if summary.measured_against != marks[job.cell.row]:
            found.remeasured.add(job.cell.row)
            found.remarks["hold another reference, so the table measures them anew"] += 1
        found.finished.append(_entry(summary, job, plan.metric))
    return found


def warn_of_conflicts(conflicts: dict[Path, str]) -> None:
    for path, reason in islice(conflicts.items(), _MOST_NAMED):
        _log.warning("Not this study's run: %s: %s", path, reason)
    if conflicts:
        _log.warning(
            "Files in the place of this study's runs: %d. They stay as they are, and do not "
            "count; move them away, or choose another folder.",
            len(conflicts),
        )


def _difference(summary: Summary, job: Job) -> str:
    record, cell = summary.record, job.cell
    if not record:
        return "it records no settings, like the files of MATLAB"
    if not summary.finished:
        return "it holds an unfinished run"
    if departures := record.get("departures"):
        return f"it holds no plain run ({departures})"
    if _notes_in(summary).get("problem") != cell.row.digest:
        return f"it was made with another definition of {cell.row.name}"
    theirs = {
        "algorithm": _notes_in(summary).get("algorithm", summary.algorithm),
        "N": record.get("pop_size"),
        "max_fe": record.get("max_evals"),
        "seed": record.get("seed"),
    }
    ours = {
        "algorithm": cell.column.algorithm.name,
        "N": cell.pop_size,
        "max_fe": cell.max_evals,
        "seed": job.seed,
    }
    options = json.loads(to_json(cell.column.algorithm.options))
    if theirs["algorithm"] == ours["algorithm"] and (search := other_search(record, cell.search)):
        return f"it was made by {search}"
    added_since = {name: options[name] for name in options_at_default(cell.column.algorithm)}
    for stored, wanted in ((theirs, ours), (added_since | (record.get("options") or {}), options)):
        for key in wanted | stored:
            if stored.get(key) != wanted.get(key):
                return f"it has {key} = {stored.get(key)!r}, not {wanted.get(key)!r}"
    return ""


def _remarks(summary: Summary, job: Job) -> list[str]:
    remarks = []
    if (version := summary.record.get("version")) != __version__:
        remarks.append(f"were made by lcmoea {version}")
    if (count := _notes_in(summary).get("snapshots", job.cell.snapshots)) != job.cell.snapshots:
        remarks.append(f"were made with snapshots = {count}")
    if not can_compare_code(summary.record, job.cell.search):
        label = job.cell.column.label
        remarks.append(f"have no digest of the code of {label} for this Python, and may be stale")
    reads = _notes_in(summary).get("reads")
    if isinstance(reads, dict) and (changed := changes(reads, job.cell.row.reads)):
        remarks.append(
            f"were made with {changed}, unlike now (if that changes the values of "
            f"{job.cell.row.name}, choose another folder)"
        )
    return remarks


def _notes_in(summary: Summary) -> dict[str, object]:
    stored = (summary.record.get("extra") or {}).get("study")
    return stored if isinstance(stored, dict) else {}


def _reference_mark(row: Row) -> str:
    """What `measured_against` is in the files that the study writes."""
    if row.own is None:
        return PROBLEMS_FRONT
    problem = row.problem()
    if (front := problem.reference_front()) is None or not len(front):
        return NO_FRONT
    return reference_digest(front, problem.maximized(row.n_obj))


def _entry(summary: Summary, job: Job, metric: str) -> Entry:
    """Only what the table shows: this is the one thing that the driver holds for every run."""
    record = entry_of(summary).record
    stored = record.metrics
    values = {name: stored[name] for name in (metric, "Feasible_rate") if name in stored}
    # The survey has checked the options and the code, or remarked on them.
    code = job.cell.search.get("algorithm_code", "")
    record = replace(record, metrics=values, options="", algorithm_code=code, problem_code="")
    return Entry(record, summary.path)
