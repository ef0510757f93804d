"""The tables of docs/reproduction.md and docs/lcmoea-plus.md, from the recorded per-run values.

Given a study's Data folder in their place, it judges your own runs. With --rows it prints the long
tables, which are kept in results/reproduction.md.
"""

import argparse
import math
from collections import defaultdict
from pathlib import Path

import numpy as np
from ablations import ablation, additions
from common import REFERENCE, published
from recorded_runs import Runs, default_rows, papers_lcmoea, show
from scipy.stats import gmean

from lcmoea.problems import PAPER_SUITES
from lcmoea_bridge.comparison import read_records
from lcmoea_bridge.comparison.records import Instance

PRESETS = ("LCMOEA", "LCMOEA_paper", "LCMOEA_plus")
BENCHMARK_SUITES = [suite for suite in PAPER_SUITES if suite != "RWMOP"]
OUTLIER = Instance("LIRCMOP9", 2, 500)  # See the notes of the published tables.
TABLE3_SIZES = (100, 500, 1000)
LARGEST_GAINS = ("LIRCMOP13", "LIRCMOP14")
ALLOWANCE = 0.01
WIDE_DEVIATION = 0.1
ROWS_HEADING = """# The paper's experiments, row by row

Printed by `python benchmarks/reproduction.py --rows`. The manual has
[the method and the summaries](../../docs/reproduction.md). `LCMOEA` and `LCMOEA_plus` were tuned on
these problems, with other seeds."""


def table3_values(runs: Runs, n_var: int) -> dict[Instance, np.ndarray]:
    """For each problem, the paper's mean IGD+ and then each preset's."""
    return {
        row: np.array([mean, *(runs.mean(name, row, "IGDp") for name in PRESETS)])
        for row, (mean, _) in papers_lcmoea("table3").items()
        if row.n_var == n_var
    }


def table3(runs: Runs) -> None:
    lines = []
    for n_var in TABLE3_SIZES:
        values = table3_values(runs, n_var)
        ratios = {row: line[1:] / line[0] for row, line in values.items() if row != OUTLIER}
        for i, name in enumerate(PRESETS):
            every = np.array([ratio[i] for ratio in ratios.values()])
            others = every[[row.problem not in LARGEST_GAINS for row in ratios]]
            count = len(runs.values(name, next(iter(ratios)), "IGDp"))
            worse = f"{np.count_nonzero(every > 1)} of {len(every)}"
            if count:
                lines.append([name, n_var, count, gmean(every), gmean(others), worse])
    lines.sort(key=lambda line: PRESETS.index(line[0]))
    header = ["Algorithm", "D", "Runs", "IGD+ over the paper's", "Without LIRCMOP13 and 14"]
    show("Table III, summary", [*header, "Rows worse than the paper's"], lines)


def table3_rows(runs: Runs) -> None:
    for n_var in TABLE3_SIZES:
        values = table3_values(runs, n_var)
        means = gmean([line for row, line in values.items() if row != OUTLIER])
        samples = [[runs.values(name, row, "IGDp") for row in values] for name in PRESETS]
        lines = [[row.problem, *line] for row, line in values.items()]
        lines.append(["Geometric mean", *means])
        lines.append(["Runs", 30, *(len(preset[0]) for preset in samples)])
        lines.append(["Infeasible runs", "", *(np.isnan(np.hstack(s)).sum() for s in samples)])
        note = f"The mean leaves out {OUTLIER.problem}." if OUTLIER in values else ""
        show(f"Table III, IGD+ at D={n_var}", ["Problem", "Paper", *PRESETS], lines, note)


def table2_values(runs: Runs) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The paper's mean HV and its deviation on each row, and each preset's mean HV."""
    paper = papers_lcmoea("table2")
    means, deviations = np.array(list(paper.values())).T
    # A run with nothing feasible has no volume.
    ours = [[np.nan_to_num(runs.values(name, row, "HV")) for row in paper] for name in PRESETS]
    volumes = np.array([[hv.mean() if len(hv) else math.nan for hv in preset] for preset in ours])
    return means, deviations, volumes


def table2(runs: Runs) -> None:
    means, deviations, volumes = table2_values(runs)
    steady, first = deviations < WIDE_DEVIATION, next(iter(papers_lcmoea("table2")))
    limits = {
        "by any amount": means,
        "by more than two of its standard deviations": means - 2 * deviations,
        f"by more than {ALLOWANCE}": means - ALLOWANCE,
    }
    # Written with ~, so that a row without runs counts as below.
    below = {label: ~(volumes >= limit) for label, limit in limits.items()}
    below = {"when rounded to four decimals": ~(volumes.round(4) >= means.round(4)), **below}
    lines = [
        ["Runs", 30, *(len(runs.values(name, first, "HV")) for name in PRESETS)],
        [f"Mean HV of all {len(means)} rows", *(hv.mean() for hv in (means, *volumes))],
        [
            f"Mean HV of the {steady.sum()} rows where the paper's deviation is under "
            f"{WIDE_DEVIATION}",
            *(hv[steady].mean() for hv in (means, *volumes)),
        ],
        *([f"Rows below the paper's {how}", "", *low.sum(axis=1)] for how, low in below.items()),
    ]
    show("Table II, summary", ["Measure", "Paper", *PRESETS], lines)


def table2_rows(runs: Runs) -> None:
    means, deviations, volumes = table2_values(runs)
    lines = [
        [row.problem, row.n_obj, f"{mean:.4f} ({deviation:.4f})"]
        + [f"{hv:.4f}{' <' * int(hv < mean - ALLOWANCE)}" for hv in ours]
        for row, mean, deviation, ours in zip(
            papers_lcmoea("table2"), means, deviations, volumes.T, strict=True
        )
    ]
    note = f"`<` marks a value that is more than {ALLOWANCE} below the paper's."
    show("Table II, HV", ["Problem", "M", "Paper (std)", *PRESETS], lines, note)


def default_sizes(runs: Runs) -> None:
    groups = [(suite, [suite]) for suite in BENCHMARK_SUITES]
    others = [suite for suite in BENCHMARK_SUITES if suite != "LIRCMOP"]
    groups += [("All 63", BENCHMARK_SUITES), ("All but LIRCMOP", others)]
    lines, count = [], 10
    for label, suites in groups:
        rows = default_rows(*suites)
        values = [runs.grid(name, rows, "IGDp", count) for name in ("LCMOEA", "LCMOEA_plus")]
        base, plus = (gmean(np.nanmean(grid, axis=1)) for grid in values)
        lines.append([label, count, base, plus, plus / base, *(np.isnan(g).sum() for g in values)])
    header = ["Problems", "Runs", "LCMOEA", "LCMOEA_plus", "Ratio", "Infeasible runs", "Of plus"]
    show("Default sizes, geometric mean of IGD+", header, lines)


def real_world_rows(runs: Runs) -> None:
    pair, lines = ("LCMOEA", "LCMOEA_plus"), []
    for row in default_rows("RWMOP"):
        line: list[object] = [row.problem]
        for name in pair:
            rates = runs.values(name, row, "Feasible_rate")
            line += [runs.mean(name, row, "HV"), f"{np.count_nonzero(rates)}/{len(rates)}"]
        lines.append(line)
    show("RWMOP, HV", ["Problem", pair[0], "Feasible runs", pair[1], "Feasible runs"], lines)


def table1_rows(runs: Runs) -> None:
    paper: dict[tuple[str, str], np.ndarray] = defaultdict(lambda: np.zeros(3, dtype=int))
    for line in published("table1"):
        counts = [int(line[key]) for key in ("better", "worse", "equal")]
        paper[line["algorithm"], line["metric"]] += counts
    names = [*dict.fromkeys(algorithm for algorithm, _ in paper), "LCMOEA_plus", "LCMOEA"]
    rows, header = default_rows(*BENCHMARK_SUITES), ["Algorithm"]
    lines: list[list[object]] = [[name] for name in names]
    for metric in ("IGD", "IGDp", "HV"):
        table = runs.table(names, rows, metric, runs=5)
        header += [f"{metric}: paper", "ours", "rank"]
        for name, line, rank in zip(names, lines, table.friedman.ranks, strict=True):
            tallies = paper.get((name, metric), ()), table.tallies.get(name, ())
            line += [*("/".join(map(str, tally)) for tally in tallies), f"{rank:.1f}"]
    note = "The counts are better/worse/not told apart. A rank is our mean Friedman rank of 15."
    show("Table I, against LCMOEA", header, lines, note)


def main() -> None:
    summaries = table3, table2, additions, ablation, default_sizes
    long_tables = table3_rows, table2_rows, table1_rows, real_world_rows
    parts = {table.__name__: table for table in (*summaries, *long_tables)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", nargs="?", type=Path, default=REFERENCE / "results" / "runs.csv")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--rows", action="store_true", help="print the long tables")
    choice.add_argument("--only", nargs="+", choices=parts)
    arguments = parser.parse_args()
    runs = Runs(read_records(arguments.source))
    tables = [parts[name] for name in arguments.only] if arguments.only else summaries
    if arguments.rows:
        print(ROWS_HEADING)
    for table in long_tables if arguments.rows else tables:
        table(runs)


if __name__ == "__main__":
    main()
