"""Writing a run as PlatEMO would have."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from lcmoea.core.checks import whole_number
from lcmoea.core.population import Population
from lcmoea.running.result import Result
from lcmoea_bridge import mat
from lcmoea_bridge.core import atomic
from lcmoea_bridge.core.types import PathLike
from lcmoea_bridge.mat import cell
from lcmoea_bridge.platemo_files import record
from lcmoea_bridge.platemo_files.names import class_name, run_path
from lcmoea_bridge.platemo_files.solutions import stored_constraints
from lcmoea_bridge.run import Run, as_run


def save(
    result: Result | Run,
    folder: PathLike = "Data",
    *,
    run: int | None = None,
    metrics: Iterable[str] | None = None,
    reference: ArrayLike | None = None,
    extra: Mapping[str, object] | None = None,
    v73: bool = False,
    overwrite: bool = False,
) -> Path:
    """Write PlatEMO's result file into the data folder `folder`.

    Args:
        result: What `minimize` or `load` returned. All of its snapshots are stored. If it is
            unfinished, the file's name ends in `_unfinished`, and no table counts it.
        run: The run's number; by default the first that is free.
        metrics: The metrics to store for each snapshot, as far as they mean something for the
            problem. By default IGD, IGDp, HV and Feasible_rate; a `Run` keeps those it has.
        reference: A reference front to store, and to measure against, in place of the problem's.
        extra: Notes of your own, as JSON can hold them. They return as `record["extra"]`.
        v73: Write MAT v7.3 even though v7 could hold the data.
        overwrite: Replace the file that has the number `run`.

    Returns:
        The path of the file, which has PlatEMO's name for this run.

    >>> import lcmoea, lcmoea_bridge
    >>> result = lcmoea.minimize(lcmoea.get_problem("MW3"), max_evals=200, pop_size=20, seed=1)
    >>> lcmoea_bridge.save(result, "Data").as_posix()
    'Data/LCMOEA/LCMOEA_MW3_M2_D15_1.mat'
    """
    number = None if run is None else whole_number("The run number", run, 1)
    stored = as_run(result, metrics=metrics, reference=reference, extra=extra)
    data = encode(stored, v73=v73)

    def path_of(number: int) -> Path:
        identity = stored.algorithm, stored.problem, stored.n_obj, stored.n_var
        return run_path(folder, *identity, number, finished=stored.finished)

    if number is not None:
        return atomic.write_bytes(path_of(number), data, overwrite=overwrite)
    names = (path_of(number).name for number in count(1))
    return atomic.write_first_free(path_of(1).parent, names, data)


def encode(run: Run, *, v73: bool = False) -> bytes:
    """The bytes of the result file, for one process to make and another to write."""
    variables: dict[str, object] = {}
    if run.snapshots:
        counts = [shot.n_evals for shot in run.snapshots]
        populations = [
            _solutions(shot.population, run.handles.get(index, ()))
            for index, shot in enumerate(run.snapshots)
        ]
        variables["result"] = cell([*counts, *populations], (len(counts), 2))
    variables["metric"] = {"runtime": np.nan, **run.metrics}
    if run.reference is not None:
        variables["PF"] = (
            Population(F=run.reference, maximize=run.population.maximize).minimized().F
        )
    if run.best is not None:
        best = run.best.minimized()
        variables["best"] = {"dec": best.X, "obj": best.F, "con": best.G}
    if _needs_record(run):
        variables[record.VARIABLE] = record.to_struct(record.describe(run))
    return mat.encode(variables, v73=v73)


def _solutions(population: Population, handles: Sequence[int]) -> mat.ObjectArray:
    G = stored_constraints(population)
    properties = {"dec": population.X, "obj": population.minimized().F, "con": G, "add": None}
    return mat.ObjectArray("SOLUTION", len(population), properties, handles)


def _needs_record(run: Run) -> bool:
    """False for a run from MATLAB, which is written again as it was."""
    population = run.population
    return (
        bool(run.record)
        or population.maximize is not None
        or (len(population) > 0 and population.G.size == 0)
        or any(class_name(name) != name for name in (run.algorithm, run.problem))
    )
