"""The average ranks of a table."""

from lcmoea import plot
from lcmoea.core.errors import InputError
from lcmoea_bridge.comparison.figures.choosing import Selection
from lcmoea_bridge.comparison.figures.pictures import Drawing, order_of_looks, set_title
from lcmoea_bridge.comparison.tabulation import compare


def draw_ranks(selection: Selection, *, published: bool = False, tested: bool = False) -> Drawing:
    """The table's average Friedman ranks: as bars, or `tested` for critical differences."""
    table = compare(
        selection.paths,
        metric=selection.metric or "IGD",
        algorithms=selection.algorithms,
        problems=selection.problems,
        reference=selection.reference,
        published=published,
        higher_is_better=selection.higher_is_better,
        progress=selection.progress,
        platemo=selection.platemo,
        columns=selection.layout.columns,
        decimal=selection.layout.decimal,
        sheet=selection.layout.sheet,
    )
    if table.friedman is None:
        raise InputError("Ranks need two algorithms that share two problems; add more runs.")
    ax, names = selection.look.axes(), table.algorithms
    if tested:
        order = order_of_looks(
            selection.paths, table.origin.runs.every_algorithm if table.origin else ()
        )
        plot.critical_difference(table.friedman, names, order=order, ax=ax)
    else:
        plot.ranks(dict(zip(names, table.friedman.ranks, strict=True)), ax=ax)
    set_title(ax, f"{table.metric} on {table.friedman.n_problems} problems")
    return Drawing(ax, f"{table.metric}_{'cd' if tested else 'ranks'}", list(table.skipped))
