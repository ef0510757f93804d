"""PlatEMO's problems, by name. A suite is imported when it is first used."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from lcmoea.core.checks import match_name, near_miss
from lcmoea.core.errors import InputError

if TYPE_CHECKING:
    from lcmoea.problems.benchmark import Benchmark

__all__ = ["PAPER_SUITES", "SUITES", "get_problem", "problem_names", "select_problems"]


def _numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{number}" for number in range(1, count + 1)]


_MEMBERS = {
    "CDTLZ": [
        *("C1_DTLZ1", "C1_DTLZ3", "C2_DTLZ2", "C3_DTLZ4"),
        *(f"DC{kind}_DTLZ{base}" for kind in (1, 2, 3) for base in (1, 3)),
    ],
    "MW": _numbered("MW", 14),
    "LIRCMOP": _numbered("LIRCMOP", 14),
    "DASCMOP": _numbered("DASCMOP", 9),
    "ZXH_CF": _numbered("ZXH_CF", 16),
    "RWMOP": _numbered("RWMOP", 50),
    "CF": _numbered("CF", 10),
    "DOC": _numbered("DOC", 9),
    "FCP": _numbered("FCP", 5),
    "SDC": _numbered("SDC", 15),
    "LSCM": _numbered("LSCM", 12),
    "DTLZ": _numbered("DTLZ", 7),
    "ZDT": [*_numbered("ZDT", 4), "ZDT6"],
    "WFG": _numbered("WFG", 9),
    "UF": _numbered("UF", 10),
    "MaF": _numbered("MaF", 15),
    "LSMOP": _numbered("LSMOP", 9),
}
_SUITE_OF = {name: suite for suite, names in _MEMBERS.items() for name in names}

SUITES = tuple(_MEMBERS)
PAPER_SUITES = ("CDTLZ", "MW", "LIRCMOP", "DASCMOP", "ZXH_CF", "RWMOP")
"""The 113 problems on which LCMOEA was published."""


def get_problem(name: str, *, n_var: int | None = None, n_obj: int | None = None) -> Benchmark:
    """One of PlatEMO's problems, by name. `help()` on it says what makes it hard.

    Args:
        name: One of `problem_names()`, in any case and with any "-" or "_".
        n_var, n_obj: The numbers of variables and of objectives. By default they are PlatEMO's.

    Returns:
        The problem, which `minimize` takes.

    Raises:
        InputError: The name is unknown, or the problem cannot have these sizes.

    >>> import lcmoea
    >>> lcmoea.get_problem("lir-cmop6", n_var=100)
    <LIRCMOP6: 100 variables, 2 objectives>
    """
    name = _built_in(name, _SUITE_OF, "problem")
    suite = _SUITE_OF[name]
    classes: tuple[type[Benchmark], ...] = import_module(f"{__name__}.{suite.lower()}").PROBLEMS
    return classes[_MEMBERS[suite].index(name)](n_var=n_var, n_obj=n_obj)


def problem_names(suite: str | None = None) -> list[str]:
    """The names that `get_problem` accepts.

    Args:
        suite: The name of a suite, such as "MW" or "RWMOP". By default all suites are listed.

    Returns:
        The names, suite by suite.

    >>> import lcmoea
    >>> lcmoea.problem_names("DASCMOP")[:2]
    ['DASCMOP1', 'DASCMOP2']
    """
    return list(_SUITE_OF if suite is None else _MEMBERS[match_name(suite, SUITES, "suite")])


def select_problems(names: str | Iterable[str]) -> list[str]:
    """Expand names of problems, names of suites and "all" to problem names, each once.

    >>> select_problems(["mw3", "DAS-CMOP", "MW3"])[:3]
    ['MW3', 'DASCMOP1', 'DASCMOP2']
    """
    groups = {name: [name] for name in _SUITE_OF} | _MEMBERS | {"all": problem_names()}
    selected: list[str] = []
    for name in [names] if isinstance(names, str) else names:
        selected += groups[_built_in(name, groups, "problem or suite")]
    return list(dict.fromkeys(selected))


def _built_in(name: str, known: Iterable[str], kind: str) -> str:
    """`match_name`, but it suggests only for a typing slip: the name may be a problem we lack."""
    try:
        return match_name(name, known, kind)
    except InputError:
        if not isinstance(name, str):
            raise
    meant = near_miss(name, known)
    remedy = f"did you mean {meant!r}?" if meant else "`lcmoea list` shows the names."
    raise InputError(f"Unknown {kind} {name!r}: it is not built in; {remedy}")
