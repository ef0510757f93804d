"""The options with which `compare`, `plot` and `study` choose and measure runs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lcmoea.core.errors import InputError

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from lcmoea_bridge.comparison.references import Fronts

Algorithms = Annotated[
    list[str] | None,
    typer.Option(
        "--algorithm", "-a", metavar="NAME", help="Only these, in this order: A,B or repeated."
    ),
]
Problems = Annotated[
    list[str] | None,
    typer.Option(
        "--problem", "-p", metavar="NAME", help="Only these problems or suites, likewise."
    ),
]
References = Annotated[
    list[str] | None,
    typer.Option(
        "--reference",
        metavar="[PROBLEM=]FILE|pooled",
        help="A reference front to measure against, in place of stored values; pooled is the "
        "non-dominated union of each problem's runs. Repeatable.",
    ),
]
Published = Annotated[
    bool, typer.Option("--published", help="Add the paper's results where the settings match.")
]
Better = Annotated[
    str | None,
    typer.Option(metavar="higher|lower", help="The direction of a metric that lcmoea lacks."),
]
Page = Annotated[
    str | None,
    typer.Option(metavar="split|turned", help="Set a LaTeX table for a journal's page."),
]
Force = Annotated[bool, typer.Option("--force", help="Replace existing output files.")]


def names(options: list[str] | None) -> list[str]:
    """The names in repeated, comma-separated options."""
    return [name.strip() for option in options or () for name in option.split(",") if name.strip()]


def higher_is_better(better: str | None) -> bool | None:
    """Read `--better`."""
    from lcmoea.core.checks import match_name

    return (
        None if better is None else match_name(better, ("higher", "lower"), "direction") == "higher"
    )


def fronts(options: list[str] | None) -> "Fronts":
    """Read the files of `--reference`."""
    if not options:
        return None
    from lcmoea_bridge.comparison.references import is_pooled
    from lcmoea_bridge.formats import read_front

    def read(text: str) -> "ArrayLike":
        # A file that is called "pooled" wins over the word.
        return text if is_pooled(text) and not Path(text).is_file() else read_front(text)

    if len(options) == 1 and ("=" not in options[0] or Path(options[0]).exists()):
        return read(options[0])
    if not all("=" in option for option in options):
        raise InputError("With several references, say whose each is: --reference PROBLEM=FILE.")
    pairs = (option.split("=", 1) for option in options)
    return {problem: read(file) for problem, file in pairs}
