"""Between a population and PlatEMO's `SOLUTION` or `INDIVIDUAL` objects."""

import logging
from pathlib import Path
from typing import Any

import numpy as np

from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population
from lcmoea_bridge.core.file_checks import FileFormatError, SizeBudget
from lcmoea_bridge.mat import MatFile, ObjectIds

_log = logging.getLogger(__name__)
_EMPTY = np.empty((0, 0))


def stored_constraints(population: Population) -> Floats:
    """Without constraints, PlatEMO stores one zero for each solution."""
    return population.G if population.G.shape[1] else np.zeros((len(population), 1))


def read_population(file: MatFile, value: object, path: Path, budget: SizeBudget) -> Population:
    """The solutions in `value`: objects of any class, or structs, with `dec`, `obj` and `con`."""
    solutions: list[dict[str, Any]]
    if isinstance(value, ObjectIds):
        solutions = file.properties(value, ("dec", "obj", "con"))
    elif isinstance(value, dict | list):
        solutions = [value] if isinstance(value, dict) else value
    elif value is None or np.size(value) == 0:  # type: ignore[arg-type]
        solutions = []
    else:
        raise FileFormatError(f"{path} has a population that is not made of solutions.")
    if not solutions:
        return Population(F=_EMPTY)
    X, F, G = (_table(solutions, name, path, budget) for name in ("dec", "obj", "con"))
    if F is None or G is None or not F.size:
        raise FileFormatError(
            f"The solutions in {path} lack rows of numbers of one length in `obj` and `con`, "
            "so they cannot be read as a population."
        )
    if X is None:
        _log.warning("%s: the variables form no table of numbers, and are left out.", path)
    return Population(X, F, G)


def _table(
    solutions: list[dict[str, Any]], name: str, path: Path, budget: SizeBudget
) -> Floats | None:
    rows = [solution.get(name, _EMPTY) for solution in solutions]
    if not all(isinstance(row, np.ndarray) and row.dtype != object for row in rows):
        return None
    if len({row.size for row in rows}) > 1:
        return None
    # One handle may stand for many rows, so a small file can hold a large table.
    budget.spend(8 * len(rows) * rows[0].size)
    table = np.array([row.ravel("F") for row in rows])
    if np.iscomplexobj(table):
        _log.warning(
            "%s: `%s` is complex; its real part is used, as in MATLAB's order.", path, name
        )
    return np.asarray(table.real, dtype=np.float64)
