"""`lcmoea plot`: figures for papers."""

from pathlib import Path
from typing import Annotated

import typer

from lcmoea_bridge.cli import front_options as front
from lcmoea_bridge.cli import selection_options as options
from lcmoea_bridge.cli.output import EXIT_FAILED, JsonFlag, print_json, progress_bar

_KINDS = ("front", "parallel", "convergence", "ranks", "cd")


def command(
    sources: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Run files, fronts or Data folders.")
    ],
    kind: Annotated[str, typer.Option("--kind", "-k", help=f"{', '.join(_KINDS)}.")] = "front",
    out: Annotated[
        Path | None,
        typer.Option("--out", "-o", help="A .png, .pdf, .svg or .eps file. Default: a PNG here."),
    ] = None,
    metric: Annotated[
        str | None, typer.Option("--metric", "-m", help="Default: IGD, or else a hypervolume.")
    ] = None,
    algorithms: options.Algorithms = None,
    problems: options.Problems = None,
    reference: options.References = None,
    mean: Annotated[
        bool, typer.Option("--mean", help="Convergence: mean and std, not median and quartiles.")
    ] = False,
    normalize: Annotated[
        bool, typer.Option("--normalize", help="Parallel coordinates, each scaled to 0..1.")
    ] = False,
    better: options.Better = None,
    published: options.Published = False,
    width: Annotated[
        str | None,
        typer.Option(
            metavar="column|page", help="3.5 or 7.16 inches. Default: as the panels need."
        ),
    ] = None,
    panels: Annotated[
        bool | None,
        typer.Option(
            "--panels/--overlay", help="A panel each, or all in one. Default: panels beyond three."
        ),
    ] = None,
    title: Annotated[str | None, typer.Option(help="Replace the title; may be empty.")] = None,
    columns: front.ColumnsOption = None,
    decimal: front.DecimalOption = None,
    sheet: front.SheetOption = None,
    platemo: front.PlatemoOption = None,
    force: options.Force = False,
    as_json: JsonFlag = False,
) -> None:
    """Draw fronts, convergence or average ranks.

    Of a folder, a front shows each algorithm's median run. The kind cd is the critical-difference
    diagram of the ranks. The picture's path is printed.
    """
    from lcmoea.core.checks import match_name
    from lcmoea.core.errors import InputError
    from lcmoea_bridge.comparison import figures
    from lcmoea_bridge.comparison.figures import pictures
    from lcmoea_bridge.core.atomic import refuse_existing
    from lcmoea_bridge.formats.many_files import Layout
    from lcmoea_bridge.platemo_files import class_name

    kind = match_name(kind, _KINDS, "kind of figure")
    for flag, given, kinds in (
        ("--mean", mean, ["convergence"]),
        ("--normalize", normalize, ["parallel", "front"]),
        ("--published", published, ["ranks", "cd"]),
        ("--panels", panels, ["front", "parallel", "convergence"]),
    ):
        if given and kind not in kinds:
            raise InputError(f"{flag} does nothing here; it belongs to --kind {kinds[0]}.")
    look = pictures.Look(width, panels)
    look.figure()  # An unknown width is refused before any file is read.
    if out:
        pictures.picture_format(out)
        refuse_existing(out, force)
    with progress_bar("Reading runs") as progress:
        selection = figures.Selection(
            sources,
            algorithms=options.names(algorithms),
            problems=options.names(problems),
            metric=metric,
            reference=options.fronts(reference),
            progress=progress,
            higher_is_better=options.higher_is_better(better),
            platemo=platemo,
            layout=Layout(columns, decimal, sheet),
            look=look,
        )
        if kind in ("ranks", "cd"):
            drawing = figures.draw_ranks(selection, published=published, tested=kind == "cd")
        elif kind == "convergence":
            drawing = figures.draw_convergence(selection, center="mean" if mean else "median")
        else:
            parallel = kind == "parallel" or normalize
            drawing = figures.draw_fronts(selection, parallel=parallel, normalize=normalize)
    if title is not None:
        pictures.set_title(drawing.ax, title)
    path = out or Path(f"{class_name(drawing.name)}.png")
    pictures.save_picture(drawing.ax, path, overwrite=force)
    if as_json:
        print_json({"path": path, "skipped": drawing.skipped})
    else:
        print(path)
    if drawing.skipped:
        raise typer.Exit(EXIT_FAILED)
