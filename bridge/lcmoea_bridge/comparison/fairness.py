"""Warnings about runs that should not stand side by side unremarked."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from lcmoea.statistics import ALPHA
from lcmoea_bridge.comparison.records import Instance, Record, same_budget
from lcmoea_bridge.core.provenance import PROBLEMS_FRONT
from lcmoea_bridge.core.text import abridged, span

Groups = Mapping[Instance, Mapping[str, Sequence[Record]]]


def unfair_comparisons(groups: Groups, algorithms: Sequence[str], test: str) -> Iterator[str]:
    """One sentence for each way in which the runs differ, or are too few."""
    yield from unlike_runs(groups)
    counts = {
        f"{algorithm} on {instance}": len(row.get(algorithm, ()))
        for instance, row in groups.items()
        for algorithm in algorithms
    }
    yield from _run_counts(counts)
    most = max(counts.values())
    arrangements = 2**most if test == "signed-rank" else math.comb(2 * most, most)
    if len(algorithms) > 1 and arrangements <= 2 / ALPHA:
        yield f"Run counts of {most} are too small for the {test} test to show a difference."


def unlike_runs(groups: Groups) -> Iterator[str]:
    """One sentence for each setting in which the runs differ, and each that they must not share."""
    rows = {instance: list(chain(*row.values())) for instance, row in groups.items()}
    cells = {
        f"{algorithm} on {instance}": runs
        for instance, row in groups.items()
        for algorithm, runs in row.items()
    }
    if uneven := [f"{row}: {_budgets(groups[row])}" for row in rows if not same_budget(rows[row])]:
        yield f"Budgets differ on {abridged(uneven, 3)}."
    if mixed := [name for name, runs in cells.items() if _differ(runs, "pop_size")]:
        yield f"Runs with different population sizes are pooled for {abridged(mixed, 3)}."
    elif sized := [row for row, runs in rows.items() if _differ(runs, "pop_size")]:
        yield f"The algorithms have different population sizes on {abridged(sized, 3)}."
    if redefined := [
        row for row, runs in rows.items() if len({_definition(run) for run in runs} - {""}) > 1
    ]:
        yield (
            f"The code, parameters or bounds of {abridged(redefined, 3)} differ between runs; "
            "if that changes its values, give each variant its own name or folder."
        )
    if twice := [name for name, runs in cells.items() if _repeat(runs, "number")]:
        yield f"Run numbers repeat for {abridged(twice, 3)}; all of these runs count."
    if seeded := [name for name, runs in cells.items() if _repeat(runs, "seed")]:
        yield f"Seeds repeat for {abridged(seeded, 3)}, so these runs are not independent."
    if short := [name for name, runs in cells.items() if any(map(_ended_early, runs))]:
        yield f"Runs of {abridged(short, 3)} ended well before their budget; they still count."
    yield from _mixed_options(chain(*cells.values()))


def _ended_early(run: Record) -> bool:
    """Whether it left more than a tenth of its budget, and more than a generation can take."""
    if not (run.max_evals and run.n_evals and run.pop_size):
        return False
    return run.max_evals - run.n_evals > max(run.max_evals / 10, 4 * run.pop_size)


def _definition(run: Record) -> str:
    """What tells a user's problem from its variants, and from a benchmark of the same name."""
    is_benchmark = run.senses and run.measured_against == PROBLEMS_FRONT
    return run.problem_code or ("benchmark" if is_benchmark else "")


def _known(runs: Iterable[Record], setting: str) -> list[object]:
    return [value for run in runs if (value := getattr(run, setting)) not in (None, "")]


def _differ(runs: Iterable[Record], setting: str) -> bool:
    return len(set(_known(runs, setting))) > 1


def _repeat(runs: Iterable[Record], setting: str) -> bool:
    values = _known(runs, setting)
    return len(set(values)) < len(values)


def _budgets(row: Mapping[str, Sequence[Record]]) -> str:
    spans = {name: span(run.budget for run in runs if run.budget) for name, runs in row.items()}
    return " / ".join(f"{name} {text}" for name, text in spans.items() if text)


def _mixed_options(records: Iterable[Record]) -> Iterator[str]:
    examples: dict[str, dict[str, str]] = defaultdict(dict)
    for run in records:
        if run.options:
            examples[run.algorithm].setdefault(run.options, f"run {run.number} on {run.instance}")
    for algorithm, variants in examples.items():
        if len(variants) > 1:
            yield (
                f"Runs named {algorithm} differ in options ({abridged(variants.values(), 3)}); "
                "give each setting its own name or folder."
            )


def _run_counts(counts: Mapping[str, int]) -> Iterator[str]:
    usual = Counter(filter(None, counts.values())).most_common(1)[0][0]
    if odd := [f"{name} has {count}" for name, count in counts.items() if count != usual]:
        yield f"Run counts differ: most cells have {usual}, but {abridged(odd, 3)}."
