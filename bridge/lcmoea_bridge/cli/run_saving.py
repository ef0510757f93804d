"""Scoring and saving the result of `lcmoea run`, so that no failure of either loses it."""

import sys
from collections.abc import Callable
from contextlib import redirect_stdout, suppress
from dataclasses import replace
from pathlib import Path

from lcmoea.core.arrays import Floats
from lcmoea.core.errors import InputError
from lcmoea.core.tracebacks import describe
from lcmoea.running.result import Result
from lcmoea_bridge.cli.output import warn
from lcmoea_bridge.core.rescue import save_elsewhere
from lcmoea_bridge.formats import named_tables, text
from lcmoea_bridge.run import Run, as_run, unscored


def scored(
    result: Result, front: Floats | None, score_further: Callable[[Run], Run]
) -> tuple[Run, BaseException | None]:
    """The run with its metrics; or without them, and what kept it from being scored."""
    try:
        with redirect_stdout(sys.stderr):  # A user's problem may print while it builds its front.
            return score_further(as_run(result, reference=front)), None
    except BaseException as error:
        cause = describe(error).rstrip(":. ")
        warn(f"The run could not be scored ({cause}); `lcmoea show` can score its file later.")
        return replace(unscored(result), reference=front), error


def saved(run: Run, out: Path, write: Callable[[Path], Path]) -> tuple[Path | None, bool]:
    """Where `write` has put the run, and whether that is in `out`."""
    try:
        return write(out), True
    except (InputError, OSError, MemoryError) as error:
        warn(f"Error: {error if isinstance(error, InputError) else describe(error)}")
    with suppress(MemoryError):
        if (path := save_elsewhere(write)) is not None:
            warn(f"The run is saved as {path} instead; move it into {out} when you can.")
            return path, False
    warn(f"No other folder took the run either. Its population follows.\n{_csv(run)}")
    return None, False


def _csv(run: Run) -> str:
    """The population, and after it the best designs that it lacks."""
    if run.is_stated_by_name:
        return named_tables.encode(run, ",").decode("utf-8-sig").rstrip("\n")
    return text.encode([named_tables.all_designs(run)], {}, ",").decode().rstrip("\n")
