"""Final populations in objective space."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from lcmoea import plot
from lcmoea.core.errors import InputError
from lcmoea.core.population import Population
from lcmoea_bridge.catalogue import Catalogue, Scorer
from lcmoea_bridge.comparison.caveats import is_maximized
from lcmoea_bridge.comparison.figures.choosing import Selection, by_algorithm, runs_of_one_problem
from lcmoea_bridge.comparison.figures.pictures import Drawing, order_of_looks, set_title
from lcmoea_bridge.comparison.histories import median_run
from lcmoea_bridge.comparison.references import References, is_pooled, pooled_front
from lcmoea_bridge.comparison.selection import SUITE_OF, Names, find_name
from lcmoea_bridge.core.arguments import listed
from lcmoea_bridge.core.text import abridged
from lcmoea_bridge.formats.many_files import Layout, read_runs_or_assume
from lcmoea_bridge.platemo_files import UNKNOWN, class_name
from lcmoea_bridge.run import Run


def draw_fronts(
    selection: Selection, *, parallel: bool = False, normalize: bool = False
) -> Drawing:
    """The final populations of the files named; for folders, each algorithm's median run."""
    paths = selection.paths
    loaded: dict[Path, Run] = {}
    skipped: list[Path] = []
    given: ArrayLike | None = None
    order: Sequence[str] = ()
    if selection.algorithms or any(path.is_dir() for path in paths):
        found, metric = runs_of_one_problem(selection)
        higher = is_maximized(metric, selection.higher_is_better, found)
        medians = [median_run(runs, metric, higher) for runs in by_algorithm(found).values()]
        loaded = {Path(str(e)): run for e in medians if (run := found.load(e))}
        order = found.every_algorithm
        given = found.references.settled.get(found.instances[0])
        skipped, scorer = list(found.skipped), found.scorer
    else:
        scorer, layout = Scorer(Catalogue(selection.platemo)), selection.layout
        loaded = {
            name: run
            for path in paths
            for name, run in _runs_by_name(path, selection.problems, layout, scorer.catalogue)
        }
    if not loaded or not all(len(run.population) for run in loaded.values()):
        raise InputError("A file holds no solutions, so it has no front to draw; choose another.")
    named = {run.problem: run for run in loaded.values() if run.problem != UNKNOWN}
    if len(named) > 1:
        raise InputError(f"The files are runs on {abridged(named)}; draw one at a time.")
    run = next(iter((named or loaded).values()))
    if given is None:
        given = References([run.problem], selection.reference).supplied.get(run.problem)
    if is_pooled(given):
        given = pooled_front(each.population for each in loaded.values())
    reference = given if given is not None else run.benchmark() or scorer.with_front(run).reference
    has_names = "objective_names" in run.record.get("extra", {})
    labels = run.names.objective_labels(run.population) if has_names else None
    series, look = _labelled(loaded), selection.look
    shared: dict[str, Any] = {"labels": labels, "order": order_of_looks(paths, order)}
    if look.has_panels(len(series)):
        shared |= {"kind": "parallel" if parallel else "front", "figure": look.figure(len(series))}
        ax = plot.panels(series, reference, normalize=normalize, **shared).axes[0]
    elif parallel:
        ax = plot.parallel(series, reference, normalize=normalize, ax=look.axes(), **shared)
    else:
        ax = plot.front(series, reference, ax=look.axes(three_d=run.n_obj == 3), **shared)
    set_title(ax, "".join(named))
    single = len(paths) == 1 and paths[0].is_file()
    return Drawing(ax, paths[0].stem if single else "_".join([*named, "fronts"]), skipped)


def _runs_by_name(
    path: Path, problems: Names, layout: Layout, catalogue: Catalogue
) -> list[tuple[Path, Run]]:
    """Each of several runs in a file is labelled as if it had a numbered file of its own."""
    asked = {name.casefold() for name in listed(problems or [])}
    benchmark = next((name for name in SUITE_OF if name.casefold() in asked), None)
    runs = read_runs_or_assume(path, benchmark, layout)
    if len(named := dict.fromkeys(run.problem for run in runs)) > 1 and problems:
        chosen = find_name(listed(problems)[0], list(named), "problem")
        runs = [run for run in runs if run.problem == chosen]
    if len(runs) == 1:
        return [(path, _solving(runs[0], problems, catalogue))]
    numbers: Counter[str] = Counter()
    found = []
    for run in runs:
        name = path.stem if run.algorithm == UNKNOWN else class_name(run.algorithm)
        numbers[name] += 1
        if len(run.population):
            found.append(
                (
                    path / f"{name} run {numbers[name]}{path.suffix}",
                    _solving(run, problems, catalogue),
                )
            )
    return found


def _solving(run: Run, problems: Names, catalogue: Catalogue) -> Run:
    """A bare front does not name its problem; the user may."""
    if not problems:
        return run
    first, *others = listed(problems)
    if others:
        raise InputError("A figure of fronts shows one problem; name one.")
    if run.problem != UNKNOWN:
        find_name(first, [run.problem], "problem")
        return run
    name = catalogue.further_name(first) or catalogue.problem(first, n_obj=run.n_obj).name
    return replace(run, problem=name, record={})


def _labelled(runs: Mapping[Path, Run]) -> dict[str, Population]:
    """The populations by algorithm where that tells them apart, and otherwise by file."""
    labels = [
        path.stem if run.algorithm == UNKNOWN else run.algorithm for path, run in runs.items()
    ]
    for fallback in ([path.stem for path in runs], list(map(str, runs))):
        if len(set(labels)) < len(runs):
            labels = fallback
    if len(runs) == 1 and (best := next(iter(runs.values())).best):
        return {labels[0]: best}  # Nothing is compared, so the run shows all that it found.
    return {label: run.population for label, run in zip(labels, runs.values(), strict=True)}
