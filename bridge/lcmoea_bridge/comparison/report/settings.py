"""How the runs were made and compared, as far as their files say."""

import platform
from collections.abc import Callable, Iterable, Sequence
from importlib.metadata import version

from lcmoea import __version__
from lcmoea.statistics import ALPHA
from lcmoea_bridge.comparison.contents import TableContents
from lcmoea_bridge.comparison.entries import Entry
from lcmoea_bridge.core.text import abridged, span


def method(table: TableContents) -> dict[str, str]:
    libraries = (f"{name} {version(name)}" for name in ("NumPy", "SciPy", "moocore"))
    return {
        "Control": table.control,
        "Test": f"Wilcoxon's {table.test} test, two-sided, at p < {ALPHA}",
        "Runs that found nothing feasible": (
            "Ranked last" if table.infeasible == "last" else "Left out, as in PlatEMO"
        ),
        "Report made with": ", ".join(
            [f"lcmoea {__version__}", f"Python {platform.python_version()}", *libraries]
        ),
    }


def run_settings(entries: Sequence[Entry], algorithms: Iterable[str]) -> list[list[str]]:
    """A header, and a line for each algorithm that has runs."""
    lines = [["Algorithm", "Runs", *_COLUMNS]]
    for name in algorithms:
        if own := [entry for entry in entries if entry.record.algorithm == name]:
            texts = (_summary(list(map(read, own))) for read in _COLUMNS.values())
            lines.append([name, str(len(own)), *texts])
    return lines


def _options(entry: Entry) -> str | None:
    if entry.options is None:
        return entry.record.options or None
    return " ".join(f"{name}={value}" for name, value in entry.options.items()) or "none"


def _summary(values: Sequence[int | str | None]) -> str:
    numbers = span((value for value in values if isinstance(value, int)), ",")
    texts = abridged((value for value in values if isinstance(value, str)), 3)
    return "; ".join(filter(None, [numbers, texts, "not recorded" * (None in values)]))


_COLUMNS: dict[str, Callable[[Entry], int | str | None]] = {
    "Population": lambda entry: entry.record.pop_size,
    "Evaluations": lambda entry: entry.record.budget,
    "lcmoea": lambda entry: entry.version or None,
    "Options": _options,
}
