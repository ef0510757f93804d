"""`lcmoea show`: what a file holds, and how good its front is."""

from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lcmoea_bridge.cli import designs
from lcmoea_bridge.cli import front_options as front
from lcmoea_bridge.cli import selection_options as options
from lcmoea_bridge.cli.output import JsonFlag, print_json, print_table
from lcmoea_bridge.core.text import abridged, printable

if TYPE_CHECKING:
    from lcmoea_bridge.catalogue import Scorer
    from lcmoea_bridge.run import Run


def command(
    file: Annotated[Path, typer.Argument(help="A .mat, .npz, .xlsx, CSV or other text file.")],
    problem: front.ProblemOption = None,
    n_var: front.VariablesOption = None,
    reference: front.ReferenceOption = None,
    columns: front.ColumnsOption = None,
    decimal: front.DecimalOption = None,
    sheet: front.SheetOption = None,
    metrics: front.MetricsOption = None,
    platemo: front.PlatemoOption = None,
    pick: designs.PickFlag = False,
    weights: designs.WeightsOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Describe a result file, or score a front.

    A front from elsewhere is scored against --problem or --reference. A file of several runs
    gets a row for each.
    """
    from lcmoea_bridge.catalogue import Catalogue, Scorer
    from lcmoea_bridge.formats import read_front, read_runs
    from lcmoea_bridge.formats.scoring import warn_of_missing_constraints
    from lcmoea_bridge.run import with_reference

    scorer = Scorer(catalogue := Catalogue(platemo))
    further = [catalogue.metric_name(metric) for metric in options.names(metrics)]
    if problem is not None and reference is None:
        problem = catalogue.problem_name(problem)  # There is nothing else to score by.
    runs = read_runs(
        file, problem=problem, n_var=n_var, columns=columns, decimal=decimal, sheet=sheet
    )
    if reference is not None:
        points = read_front(reference)
        runs = [with_reference(run, points) for run in runs]
    for run in {run.problem: run for run in runs}.values():
        warn_of_missing_constraints(run)
    is_asked = any(option is not None for option in (problem, reference, platemo))
    reports = [_report(run, scorer, further, is_asked=is_asked) for run in runs]
    if pick or weights is not None:
        for report, run in zip(reports, runs, strict=True):
            report["pick"] = designs.picked(run.best_designs, run.names, weights)
    if as_json:
        print_json({"n_runs": len(runs), "runs": reports} if runs[1:] else reports[0])
        return
    if runs[1:]:
        _print_runs(reports)
    else:
        _print_facts(reports[0], runs[0])
        _print_metrics({title: reports[0][title.lower()] for title in ("Stored", "Computed")})
    for number, report in enumerate(reports, 1):
        for note in report["notes"]:
            print(printable(f"Run {number}: {note}" if runs[1:] else note))
        if "pick" in report:
            title = f"Recommended design of run {number}" if runs[1:] else "Recommended design"
            designs.print_pick(report["pick"], title)


def _report(run: "Run", scorer: "Scorer", further: list[str], *, is_asked: bool) -> dict[str, Any]:
    from lcmoea_bridge.formats.scoring import final_scores, reasons_for
    from lcmoea_bridge.run import Metrics

    stored = Metrics(run.metrics).final()
    stored.pop("runtime", None)
    computed: dict[str, float] = {}
    if run.snapshots and (is_asked or further or not stored):
        run = scorer.with_front(run)
        final = scorer.scored(replace(run, snapshots=run.snapshots[-1:], metrics={}), further)
        computed = final_scores(run) | Metrics(final.metrics).final()
    notes = reasons_for(stored | computed, run)
    if not run.snapshots and (lacking := [name for name in further if name not in stored]):
        notes.append(f"{', '.join(lacking)} cannot be computed, since the file holds no solutions.")
    sources = {"stored": stored, "computed": computed, "notes": notes}
    return {**_facts(run), "metrics": stored | computed, **sources, "record": run.record}


def _print_runs(reports: list[dict[str, Any]]) -> None:
    facts = {
        "Algorithm": "algorithm",
        "Problem": "problem",
        "Solutions": "n_solutions",
        "Feasible": "n_feasible",
        "Front": "n_front",
    }
    names = dict.fromkeys(name for report in reports for name in report["metrics"])
    rows = [
        [
            str(number),
            *(printable(str(report[key])) for key in facts.values()),
            *(
                f"{report['metrics'][name]:.10g}" if name in report["metrics"] else ""
                for name in names
            ),
        ]
        for number, report in enumerate(reports, 1)
    ]
    print(f"{len(reports)} runs with {reports[0]['n_obj']} objectives\n")
    print_table(["Run", *facts, *names], rows)


def _facts(run: "Run") -> dict[str, Any]:
    population = run.population
    return {
        "algorithm": run.algorithm,
        "problem": run.problem,
        "n_obj": run.n_obj,
        "n_var": run.n_var or None,
        "n_con": population.G.shape[1],
        "n_evals": run.n_evals,
        "n_snapshots": len(run.snapshots),
        "n_solutions": len(population),
        "n_feasible": int(population.feasible.sum()),
        "n_front": len(population.front()),
        **({} if run.best is None else {"n_best": len(run.best)}),
        "runtime": run.runtime,
        "finished": run.finished,
    }


def _print_facts(facts: dict[str, Any], run: "Run") -> None:
    from lcmoea_bridge.core.provenance import ESTIMATED_RUNTIME

    record, maximize, names = run.record, run.population.maximize, run.names
    maximized = [] if maximize is None else compress(names.objectives, maximize)
    estimate = " (an estimate)" if record.get(ESTIMATED_RUNTIME) else ""

    def listed(count: int | None, key: str) -> object:
        stated = record.get("extra", {}).get(key)
        return f"{count}: {abridged(stated, 12)}" if stated and isinstance(stated, list) else count

    lines = {
        "Algorithm": run.algorithm,
        "Problem": run.problem,
        "Objectives": listed(run.n_obj, "objective_names"),
        "Maximised": ", ".join(maximized),
        "Variables": listed(facts["n_var"], "variable_names"),
        "Constraints": listed(facts["n_con"], "constraint_names"),
        "Evaluations": run.n_evals,
        "Failed": record.get("n_failed") or None,
        "Snapshots": facts["n_snapshots"],
        "Solutions": "{n_solutions}: {n_feasible} feasible, {n_front} on the front".format(**facts),
        "Runtime": run.runtime and f"{run.runtime:.4g} s{estimate}",
        "Status": None if run.finished else f"unfinished ({record['status']})",
        "Seed": record.get("seed"),
        "Departures": record.get("departures"),
        "Options": ", ".join(f"{key}={value}" for key, value in record.get("options", {}).items()),
    }
    shown = {label: value for label, value in lines.items() if value not in (None, "")}
    rows = [(label, printable(str(value))) for label, value in shown.items()]
    if run.best is not None:
        (_, count), *ranges = designs.objective_ranges(run.best, names)
        scope = "a spread of" if record.get("best_is_thinned") else "among"
        rows += [("Best", f"{count}, {scope} all that were evaluated"), *ranges]
    print_table(None, rows)


def _print_metrics(sources: dict[str, dict[str, float]]) -> None:
    sources = {title: values for title, values in sources.items() if values}
    names = dict.fromkeys(name for values in sources.values() for name in values)
    rows = [
        [printable(name), *(f"{v[name]:.10g}" if name in v else "" for v in sources.values())]
        for name in names
    ]
    if rows:
        print()
        print_table(["Metric", *sources], rows)
