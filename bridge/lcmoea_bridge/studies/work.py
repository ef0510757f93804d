"""From a group of runs to the bytes of their files, which are the same wherever they are done."""

import sys
from collections.abc import Generator, Mapping
from contextlib import redirect_stdout, suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from threadpoolctl import threadpool_limits

from lcmoea.core.arrays import Floats
from lcmoea.core.tracebacks import describe
from lcmoea.problems.own.fingerprints import reads_of, unchanged
from lcmoea.running.advice import without_suggestions
from lcmoea.running.minimize import minimize
from lcmoea.running.progress import Progress
from lcmoea.running.result import Result
from lcmoea.running.salvage import attached_result, carrying
from lcmoea.running.side_by_side import side_by_side
from lcmoea_bridge.catalogue import Scorer
from lcmoea_bridge.core.provenance import ESTIMATED_RUNTIME
from lcmoea_bridge.platemo_files import encode
from lcmoea_bridge.run import Run, as_run, unscored
from lcmoea_bridge.studies.backlog import Backlog, Group
from lcmoea_bridge.studies.plan import Cell, Job
from lcmoea_bridge.studies.rows import Row
from lcmoea_bridge.user_algorithms import CheckoutAlgorithm

_FRONTS_KEPT = 128
"""A study cycles through its problems, so fewer than all of them would be of no use."""


class Failure(NamedTuple):
    """Why a run gave no file. Text crosses between processes where an exception may not."""

    reason: str
    unfinished: bytes | None = None  # The file of its best solutions so far.


Outcome = bytes | Failure
Outcomes = Generator[tuple[Job, Outcome], None, None]
"""Each job with its outcome, as they finish. Closing the generator stops the work."""


def in_this_process(backlog: Backlog) -> Outcomes:
    # One thread, as in a worker: a product that is split among threads may round differently.
    with threadpool_limits(1):
        while group := backlog.take(1):
            try:
                with redirect_stdout(sys.stderr):  # What a user's function prints is no result.
                    outcomes = execute(group)
            except KeyboardInterrupt as stop:
                yield from cut_short(group, stop)
                raise
            yield from zip(group, outcomes, strict=True)


def is_precious(group: Group) -> bool:
    """Whether Ctrl-C should keep what it has found. A benchmark's runs are cheap to repeat."""
    return group[0].cell.row.own is not None


def cut_short(group: Group, stop: BaseException) -> Outcomes:
    """What Ctrl-C has left of a run on a user's problem, which is always alone in its group."""
    if is_precious(group) and (unfinished := _unfinished(group[0], stop)) is not None:
        yield group[0], Failure("it was interrupted", unfinished)


def execute(group: Group, progress: Progress | bool = False) -> list[Outcome]:
    """A run that fails beside others is repeated alone, where it leaves its reason and its best."""
    files = _run_together(group) if len(group) > 1 else {}
    return [files.get(job.number) or _outcome_alone(job, progress) for job in group]


def _run_together(group: Group) -> dict[int, bytes]:
    cell, seeds, files = group[0].cell, [job.seed for job in group], {}
    with suppress(Exception):  # Such as no memory for them all.
        results = side_by_side(cell.row.problem(), cell.column.algorithm, seeds, **_sizes(cell))
        for job, result in zip(group, results, strict=True):
            if result is not None:
                with suppress(Exception):
                    run = _scored(cell, result)
                    marked = replace(run, record={**run.record, ESTIMATED_RUNTIME: True})
                    files[job.number] = _encoded(job, marked, {})
    return files


def _outcome_alone(job: Job, progress: Progress | bool) -> Outcome:
    try:
        return _run_alone(job, progress)
    except (Exception, SystemExit) as error:
        return Failure(describe(error), _unfinished(job, error))


def _unfinished(job: Job, error: BaseException) -> bytes | None:
    if (result := attached_result(error)) is None:
        return None
    # Even a run that only its scoring has failed must not count in a table.
    run = unscored(replace(result, status="error") if result.finished else result)
    return _encoded(job, run, {})


@without_suggestions()
def _run_alone(job: Job, progress: Progress | bool) -> bytes:
    cell = job.cell
    reads = reads_of(cell.row.problem()) if cell.row.own else {}
    algorithm = cell.column.algorithm
    solve = (
        algorithm.solve
        if isinstance(algorithm, CheckoutAlgorithm)
        else partial(minimize, algorithm=algorithm, progress=progress)
    )
    result = solve(cell.row.problem(), seed=job.seed, **_sizes(cell))
    with carrying(lambda: result):
        kept = {"reads": unchanged(reads, reads_of(result.problem))} if reads else {}
        return _encoded(job, _scored(cell, result), kept)


def _sizes(cell: Cell) -> dict[str, Any]:
    return {"pop_size": cell.pop_size, "max_evals": cell.max_evals, "snapshots": cell.snapshots}


def _scored(cell: Cell, result: Result) -> Run:
    run = as_run(result, metrics=())
    return Scorer(cell.catalogue).scored(run, cell.metrics, _front(cell.row))


def _encoded(job: Job, run: Run, notes: Mapping[str, object]) -> bytes:
    """The file, with notes of the settings that a run's own record leaves out."""
    cell = job.cell
    own = {} if cell.row.digest is None else {"problem": cell.row.digest}
    notes = {"algorithm": cell.column.algorithm.name, "snapshots": cell.snapshots, **own, **notes}
    # The driver's digest stands: a worker's copy of the code may lie in modules of other names.
    record = {**run.record, **cell.search, "extra": {**run.record["extra"], "study": notes}}
    return encode(replace(run, algorithm=cell.column.label, record=record))


@lru_cache(maxsize=_FRONTS_KEPT)
def _front(row: Row) -> Floats | None:
    return row.problem().reference_front()
