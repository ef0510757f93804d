"""The steps of `lcmoea run`, once its options are understood."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from lcmoea.algorithms.base import Algorithm
from lcmoea.core.arrays import Floats
from lcmoea.core.errors import EvaluationError, InputError, LcmoeaError
from lcmoea.core.problem import BaseProblem
from lcmoea.core.tracebacks import describe
from lcmoea.running.evaluation.calls import NOTE_START, is_interrupt
from lcmoea.running.interrupts import Interrupts
from lcmoea.running.minimize import minimize
from lcmoea.running.result import Result
from lcmoea.running.salvage import attached_result
from lcmoea_bridge.cli.output import print_json, progress_bar, warn, whole_output
from lcmoea_bridge.cli.run_report import print_summary, summary
from lcmoea_bridge.cli.run_saving import saved, scored
from lcmoea_bridge.platemo_files import save
from lcmoea_bridge.run import Run, is_benchmark
from lcmoea_bridge.user_algorithms import CheckoutAlgorithm

_DEFAULTS_OF_EVALUATION = {
    **dict.fromkeys(("initial", "timeout", "reuse", "journal", "chunk_size")),
    "workers": 1,
    "on_error": "raise",
}


def require_verifiable(task: BaseProblem) -> None:
    from lcmoea_bridge.octave import require_octave

    if not is_benchmark(task):
        raise InputError(f"Octave has no port of {task.name} to compare with; leave out --verify.")
    require_octave()


def optimise(
    task: BaseProblem, method: Algorithm, **settings: Any
) -> tuple[Result | None, BaseException | None]:
    """The result, and the exception that ended the run, if one did."""
    result, ending = None, None
    with progress_bar(f"{method.name} on {task.name}") as show:
        try:
            if isinstance(method, CheckoutAlgorithm):
                result = method.solve(task, progress=show, **_for_octave(settings))
            else:
                result = minimize(task, method, progress=show, **settings)
        except BaseException as error:
            result, ending = result or attached_result(error), _without_traceback(error)
    return result, ending


def warn_if_infeasible(result: Result, method: Algorithm) -> None:
    if result.feasible:
        return
    if not isinstance(method, CheckoutAlgorithm):
        warn("Nothing feasible was found; the file holds the least violating solutions.")
    else:
        warn("The algorithm returned nothing feasible; the file holds its population as it is.")


def _for_octave(settings: dict[str, Any]) -> dict[str, Any]:
    """`settings` without those of evaluating, once it is known that none of them is asked for."""
    for name, default in _DEFAULTS_OF_EVALUATION.items():
        # Designs may be an array, which `!=` would compare cell by cell.
        if settings[name] is not None and (default is None or settings[name] != default):
            option = "no-" * (settings[name] is False) + name.replace("_", "-")
            raise InputError(f"platemo:NAME evaluates inside Octave; leave out --{option}.")
    return {name: value for name, value in settings.items() if name not in _DEFAULTS_OF_EVALUATION}


def _without_traceback(error: BaseException) -> BaseException:
    """Make an exception of the user's function a failed run, told in one line."""
    if isinstance(error, SystemExit):  # Its status may be 0, though the run is not done.
        return EvaluationError(f"The run was ended by {describe(error)}; raise an error instead.")
    notes = [note for note in getattr(error, "__notes__", ()) if note.startswith(NOTE_START)]
    if not notes:
        return error
    kind = "" if isinstance(error, LcmoeaError) else f"{type(error).__name__}: "
    return EvaluationError(f"{kind}{str(error).rstrip('.')}. {notes[0]}")


def save_and_report(
    result: Result,
    out: Path,
    front: Floats | None,
    score_further: Callable[[Run], Run],
    *,
    verify: bool,
    as_json: bool,
) -> bool:
    """Return False after a failure to score or to save, or a mismatch in verification."""
    with Interrupts() as interrupts:
        run, failure = scored(result, front, score_further)
        interrupts.held, interrupts.count = True, 0
        path, in_place = saved(run, out, lambda folder: save(run, folder))
    facts = summary(result, run, path)
    if not as_json:
        with whole_output():
            print_summary(facts, result)
    report = None
    is_stopped = interrupts.count or is_interrupt(failure)
    if verify and path is not None and not is_stopped:
        from lcmoea_bridge import verification

        report = verification.verify(path)
    with whole_output():
        if as_json:
            print_json(facts if report is None else facts | {"verify": report.to_dict()})
        elif report is not None:
            print(f"\n{report}")
    if is_stopped:
        raise KeyboardInterrupt
    return in_place and failure is None and (report is None or report.ok)
