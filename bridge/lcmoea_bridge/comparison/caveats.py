"""What a table's reader must know about its metric: its direction, its scale, its empty values."""

import math
import re
from collections.abc import Iterator

import numpy as np

from lcmoea.metrics import ALL_NAMES, higher_is_better
from lcmoea.metrics.reasons import needs_a_reason, reason
from lcmoea.problems import get_problem
from lcmoea_bridge.comparison.entries import Entry, by_instance
from lcmoea_bridge.comparison.records import Instance
from lcmoea_bridge.comparison.references import is_pooled
from lcmoea_bridge.comparison.selection import SUITE_OF
from lcmoea_bridge.comparison.sources import Runs
from lcmoea_bridge.core.text import abridged

# PlatEMO's metrics that we can only read, with its variants for tasks, levels and times;
# and jMetal's, whose NHV is the share of the front's hypervolume that is missing.
_KNOWN_HIGHER = re.compile(r"CPF|DM|PD|.*_HV")
_KNOWN_LOWER = re.compile(r"runtime|EP|NHV|GSPREAD|IGDX|.*_IGD|(.*_)?Min_value")
_SOUNDS_HIGHER = re.compile(r"hv|hyper.?vol", re.IGNORECASE)
NEGATIVE_FRONTS = frozenset({"ZDT3"})
"""The benchmarks whose front has negative objectives."""


def is_maximized(metric: str, stated: bool | None, runs: Runs) -> bool:
    """Whether higher is better: as stated, as is known, or else as assumed with a warning."""
    if stated is not None:
        return bool(stated)
    if metric in ALL_NAMES:
        return higher_is_better(metric)
    further = runs.scorer.catalogue.further_metrics.get(metric)
    if further and further.higher_is_better is not None:
        return further.higher_is_better
    if (higher := _KNOWN_HIGHER.fullmatch(metric)) or _KNOWN_LOWER.fullmatch(metric):
        return bool(higher)
    assumed = bool(_SOUNDS_HIGHER.search(metric))
    runs.warn(
        f"It is not known which way {metric} points, so {'higher' if assumed else 'lower'} is "
        "assumed to be better; state it with --better higher or --better lower "
        "(higher_is_better= in Python)."
    )
    return assumed


def warn_of_moved_scales(runs: Runs, metric: str) -> None:
    """PlatEMO's HV scales each run by its own least objectives, where those are negative."""
    if metric != "HV":
        return
    rows = by_instance(runs.entries).items()
    if moved := [row.problem for row, entries in rows if _scale_moves(runs, row, entries)]:
        runs.warn(
            f"On {abridged(moved)}, negative or maximised objectives give each run's HV its own "
            "scale, so a better front can score less; use the metric HV_fixed."
        )


def _scale_moves(runs: Runs, row: Instance, entries: list[Entry]) -> bool:
    problem = get_problem(row.problem) if row.problem in SUITE_OF else None
    if problem and problem.has_front and problem.name not in NEGATIVE_FRONTS:
        return False  # No objective is negative, so the files need not be decoded.
    measured = [run for run in entries if math.isfinite(run.record.metrics.get("HV", math.nan))]
    if len(measured) > 1 and any(run.path is None for run in measured):
        # Without solutions, only the problem can tell.
        if problem:
            return bool((problem.reference_front() < 0).any())
        return any("max" in run.record.senses for run in measured)
    shifts = set()
    for entry in measured:
        if (run := runs.load(entry, final_only=True)) and len(best := run.population.front()):
            shifts.add(tuple(np.minimum(best.minimized().F.min(axis=0), 0)))
            if len(shifts) > 1:
                return True
    return False


def notes_on_values(runs: Runs, metric: str) -> Iterator[str]:
    """What the values were measured against, which are estimates, and why some are NaN or 0."""
    if pooled := [name for name, front in runs.references.supplied.items() if is_pooled(front)]:
        yield (
            f"The reference of {abridged(pooled)} is the non-dominated union of these runs, so "
            "the values change when runs are added."
        )
    estimated = [run.algorithm for run in runs.records if run.runtime_is_estimated]
    if metric == "runtime" and estimated:
        yield (
            f"{len(estimated)} runs of {abridged(estimated)} were stepped side by side, so their "
            "runtime is an estimate of the time alone, and tends to be too high; to measure it, "
            "run the study in a new folder with --metric runtime."
        )
    odd: dict[bool, list[Entry]] = {}
    for run in runs.entries:
        value, rate = run.record.metrics.get(metric, 1), run.record.metrics.get("Feasible_rate")
        # Runs that found nothing feasible have a note of their own.
        if needs_a_reason(metric, value) and (value == 0 or rate):
            odd.setdefault(value == 0, []).append(run)
    for is_zero, entries in odd.items():
        first = entries[0].record
        why = "no solution lies within the reference's bound" if is_zero else "it is undefined"
        if loaded := runs.load(entries[0]):
            front = runs.references.front(loaded, first.instance)
            why = reason(metric, first.metrics[metric], loaded.population, front)
        yield (
            f"{metric} is {'0' if is_zero else 'NaN'} in {len(entries)} of the runs; in run "
            f"{first.number} of {first.algorithm} on {first.problem} this is because {why}."
        )
