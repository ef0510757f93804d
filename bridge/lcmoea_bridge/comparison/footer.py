"""What stands below a table's rows: the counts of signs, and the notes that explain it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from lcmoea import statistics
from lcmoea.statistics import Friedman
from lcmoea_bridge.comparison.cells import Method
from lcmoea_bridge.comparison.contents import Cell
from lcmoea_bridge.comparison.published import OUTLIER
from lcmoea_bridge.comparison.records import Instance
from lcmoea_bridge.comparison.selection import SUITE_OF
from lcmoea_bridge.core.text import span

Rows = Mapping[Instance, Mapping[str, Cell]]


def tallies(rows: Rows, columns: Sequence[str]) -> dict[str, tuple[int, ...]]:
    signs: dict[str, list[str]] = defaultdict(list)
    for instance, cells in rows.items():
        for name, cell in cells.items():
            if cell.sign and not (cell.published and instance == OUTLIER):
                signs[name].append(cell.sign)
    return {name: tuple(map(signs[name].count, "+-=")) for name in columns if name in signs}


def suite_tallies(rows: Rows, columns: Sequence[str]) -> dict[str, dict[str, tuple[int, ...]]]:
    suites: dict[str, dict[Instance, Mapping[str, Cell]]] = defaultdict(dict)
    for instance, cells in rows.items():
        suites[SUITE_OF.get(instance.problem, "Other")][instance] = cells
    if len(suites) in (1, len(rows)):
        return {}
    counted = {suite: tallies(members, columns) for suite, members in suites.items()}
    return {suite: counts for suite, counts in counted.items() if counts}


def notes_on_method(
    method: Method, rows: Rows, control: str, friedman: Friedman | None
) -> Iterator[str]:
    cells = [cell for row in rows.values() for cell in row.values()]
    runs = span(cell.n_runs for cell in cells if not cell.published)
    yield (
        f"{method.metric}, {'mean (std)' if method.center == 'mean' else 'median (IQR)'} of "
        f"{runs} {'run' if runs == '1' else 'runs'}; "
        f"{'higher' if method.higher_is_better else 'lower'} is better."
    )
    if any(cell.sign and not cell.published for cell in cells):
        yield (
            f"Signs: better than (+), worse than (-) or not told apart from (=) {control}, "
            f"by the {method.test} test at p < {statistics.ALPHA}."
        )
    if any(cell.n_infeasible for cell in cells):
        fate = "rank last" if method.infeasible == "last" else "are not tested, as in PlatEMO"
        yield (
            "[k/n]: k of n runs found nothing feasible. "
            f"Runs without a value are not in the {method.center}, and {fate}."
        )
    if friedman:
        yield (
            f"Friedman test over {friedman.n_problems} of {len(rows)} problems: "
            f"p = {friedman.p_value:.3g}; rank 1 is best; p-values are against {control}."
        )
    if any(cell.published for cell in cells):
        yield (
            "Published columns are copied from Liu et al. (IEEE TEVC 2024), 30 runs a cell; "
            "their signs are the paper's, against its own LCMOEA."
        )
    if any(cell.published for cell in rows.get(OUTLIER, {}).values()):
        yield (
            f"The published LCMOEA on {OUTLIER} is out of line with D=100 and D=1000; "
            "that row is left out of the ranks and of the published counts."
        )
