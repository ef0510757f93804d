"""Which runs a figure shows, and the metric by which it judges them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lcmoea.core.errors import InputError
from lcmoea_bridge.comparison.caveats import warn_of_moved_scales
from lcmoea_bridge.comparison.entries import Entry
from lcmoea_bridge.comparison.fairness import unlike_runs
from lcmoea_bridge.comparison.figures.pictures import Look
from lcmoea_bridge.comparison.references import Fronts
from lcmoea_bridge.comparison.selection import SUITE_OF, Names
from lcmoea_bridge.comparison.sources import Runs
from lcmoea_bridge.core.text import abridged
from lcmoea_bridge.core.types import PathLike, Progress
from lcmoea_bridge.formats.many_files import Layout


@dataclass(frozen=True)
class Selection:
    """Which runs a figure shows, and how they are measured."""

    paths: Sequence[Path]
    algorithms: Names = None
    problems: Names = None
    metric: str | None = None
    reference: Fronts = None
    progress: Progress | None = None
    higher_is_better: bool | None = None
    platemo: PathLike | None = None
    layout: Layout = field(default_factory=Layout)
    look: Look = field(default_factory=Look)


def runs_of_one_problem(selection: Selection) -> tuple[Runs, str]:
    """The runs, with the values of the metric that judges them, and its name."""
    found = Runs(
        selection.paths,
        selection.algorithms,
        selection.problems,
        selection.reference,
        selection.progress,
        selection.platemo,
        selection.layout,
    )
    if len(found.instances) > 1:
        names = (f"{row.problem}_M{row.n_obj}_D{row.n_var}" for row in found.instances)
        raise InputError(f"The runs are on {abridged(names, 4)}; choose one with --problem.")
    problem = found.instances[0].problem
    metric = found.metric_name(selection.metric or _default_metric(found))
    if found.references.misleads(problem, metric):
        raise InputError(f"{metric} means nothing on {problem}, which has no front; use HV.")
    found.complete(metric)
    found.count_copies_once()
    cells = {name: [run.record for run in runs] for name, runs in by_algorithm(found).items()}
    for sentence in unlike_runs({found.instances[0]: cells}):
        found.warn(sentence)
    warn_of_moved_scales(found, metric)
    return found, metric


def _default_metric(found: Runs) -> str:
    """IGD where there is a front, and otherwise a hypervolume."""
    problem = found.instances[0].problem
    volume = "HV" if problem in SUITE_OF else "HV_fixed"
    if found.references.misleads(problem, "IGD"):
        return volume
    stored = {name for run in found.records for name in run.metrics}
    only_a_point = "HV" in stored and "IGD" not in stored and volume != "HV"
    has_own = all(run.measured_against.startswith("#") for run in found.records)
    return volume if only_a_point and has_own and not found.references.supplied else "IGD"


def by_algorithm(found: Runs) -> dict[str, list[Entry]]:
    if not all(run.path for run in found.entries):
        raise InputError("A per-run table holds only final values; give the run files instead.")
    groups = {
        name: [run for run in found.entries if run.record.algorithm == name]
        for name in found.algorithms
    }
    return {name: runs for name, runs in groups.items() if runs}
