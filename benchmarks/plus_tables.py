"""The tables of docs/lcmoea-plus.md, from the runs of plus_runs.py.

With --rows it prints the long ones, which are kept in results/plus.md. A value is the median of a
case's runs, in which one with nothing feasible counts as 1000.
"""

import argparse
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from common import published
from plus_cases import CF, DISGUISED, DOC, EXPERIMENTS, FCP, PLUS, RIVALS, SDC, Case, competition
from plus_runs import FIRST_SEED, RECORDED, algorithm_of, recorded
from recorded_runs import show
from scipy.stats import gmean

INFEASIBLE = 1000.0
CHAMPION = {row["problem"]: float(row["median_IGD"]) for row in published("rde26")}
ROWS_HEADING = """# LCMOEA_plus, row by row

Printed by `python benchmarks/plus_tables.py --rows`. The manual has
[the method and the summaries](../../docs/lcmoea-plus.md). A value is the median of the runs, in
which one with nothing feasible counts as 1000."""


class Results:
    """The runs of each algorithm's present revision."""

    def __init__(self, file: Path) -> None:
        self._rows = defaultdict(list)
        for (label, revision, case, _), row in recorded(file).items():
            if int(revision) == algorithm_of(label).revision:
                self._rows[label, case].append(row)

    def values(self, label: str, case: Case, column: str, runs: int = 10) -> np.ndarray:
        rows = (row for row in self._rows[label, str(case)] if int(row["seed"]) < FIRST_SEED + runs)
        return np.array([float(row[column]) for row in rows])

    def median(self, label: str, case: Case, column: str, runs: int = 10) -> float:
        values = self.values(label, case, column, runs)
        return float(np.median(np.nan_to_num(values, nan=INFEASIBLE))) if len(values) else np.nan

    def feasible(self, label: str, cases: Sequence[Case]) -> str:
        values = np.concatenate([self.values(label, case, "IGD") for case in cases])
        return f"{np.count_nonzero(~np.isnan(values))} of {len(values)}"


def against_champion(results: Results) -> None:
    groups = {"SDC": competition(*SDC), "CF": competition(*CF), "DOC": competition(*DOC)}
    groups[f"SDC, {DISGUISED}"] = competition(*SDC, change=DISGUISED)
    lines = []
    for name, cases in groups.items():
        rated = [case for case in cases if case.name in CHAMPION]
        ratios = np.array([results.median(PLUS, c, "IGD") / CHAMPION[c.name] for c in rated])
        better = f"{np.count_nonzero(ratios < 1)} of {len(rated)}"
        lines.append([name, gmean(ratios), better, results.feasible(PLUS, cases)])
    show("Against RDE26", ["Suite", "IGD over RDE26's", "Better on", "Feasible runs"], lines)


def against_champion_rows(results: Results) -> None:
    lines = []
    for case in EXPERIMENTS["competition"].cases:
        hidden = case._replace(change=DISGUISED)
        values = (results.median(PLUS, each, "IGD") for each in (case, hidden))
        champion = CHAMPION.get(case.name, np.nan)
        lines.append([case, champion, *values, results.feasible(PLUS, [case])])
    header = ["Problem", "RDE26", PLUS, DISGUISED.capitalize(), "Feasible runs"]
    show("The competitions' suites, IGD", header, lines)


def roughness(results: Results) -> None:
    cases, lines = EXPERIMENTS["rough"].cases + EXPERIMENTS["rougher"].cases, []
    for pair in zip(cases[::2], cases[1::2], strict=True):
        line = [pair[0].change.capitalize(), len(results.values(PLUS, pair[0], "IGD+"))]
        for case in pair:
            ours, base = (results.median(label, case, "IGD+") for label in (PLUS, "LCMOEA"))
            line += [ours, base / ours]
        lines.append(line)
    show("Roughness, IGD+", ["Change", "Runs", "LIRCMOP6", "Gain", "LIRCMOP10", "Gain"], lines)


def unseen(results: Results) -> None:
    small, labels, lines = EXPERIMENTS["unseen"].cases, (PLUS, *RIVALS), []
    groups = {
        "LSCM, D=100": [case for case in small if case.name not in FCP],
        f"LSCM, D=100, {DISGUISED}": EXPERIMENTS["unseen-disguised"].cases,
        "LSCM, D=1000": EXPERIMENTS["unseen-large"].cases,
        "FCP": [case for case in small if case.name in FCP],
    }
    for name, cases in groups.items():
        means = (gmean([results.median(label, case, "IGD") for case in cases]) for label in labels)
        counts = (results.feasible(label, cases) for label in labels)
        lines.append(
            [
                name,
                min(len(results.values(label, c, "IGD")) for label in labels for c in cases),
                *(f"{m:.3g} ({n})" for m, n in zip(means, counts, strict=True)),
            ]
        )
    show(
        "Suites that it was not tuned on: IGD (feasible runs)",
        ["Suite", "Runs", *labels],
        lines,
    )


def unseen_rows(results: Results) -> None:
    labels = (PLUS, *RIVALS)
    lines = [
        [case, *(results.median(label, case, "IGD") for label in labels)]
        for name in ("unseen", "unseen-disguised", "unseen-large")
        for case in EXPERIMENTS[name].cases
    ]
    show("Suites that it was not tuned on, IGD", ["Problem", *labels], lines)


def _two_digits(value: float) -> str:
    return np.format_float_positional(value, 2, fractional=False, trim="-")


def ablation(results: Results) -> None:
    cases, labels, runs = EXPERIMENTS["ablation"]
    lines = []
    for case in cases:
        whole, *others = (results.median(label, case, "IGD+", runs) for label in labels)
        lines.append([case, whole, *(_two_digits(other / whole) for other in others)])
    parts = [f"`{label.removeprefix('no ')}`" for label in labels[1:]]
    show("Ablation: IGD+, and its factor without each part", ["Problem", "Whole", *parts], lines)


def times(results: Results) -> None:
    lines = []
    for name in ("rough", "unseen", "unseen-large"):
        ratios = [
            results.median(PLUS, case, "seconds") / results.median("LCMOEA", case, "seconds")
            for case in EXPERIMENTS[name].cases
        ]
        lines.append([name, gmean(ratios), max(ratios)])
    show("Processor time over LCMOEA's", ["Experiment", "Geometric mean", "Greatest"], lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, default=RECORDED)
    parser.add_argument("--rows", action="store_true", help="print the long tables")
    arguments = parser.parse_args()
    results, summaries = Results(arguments.file), (against_champion, roughness, unseen, ablation)
    if arguments.rows:
        print(ROWS_HEADING)
    for table in (against_champion_rows, unseen_rows, times) if arguments.rows else summaries:
        table(results)


if __name__ == "__main__":
    main()
