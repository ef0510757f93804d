"""From what a user's function returns to tables of numbers, or to the reason why not."""

from collections import Counter
from collections.abc import Callable, Mapping
from numbers import Number
from typing import Any, NamedTuple

import numpy as np

from lcmoea.core.arrays import Floats
from lcmoea.core.errors import InputError
from lcmoea.core.population import CONSTRAINT_CONVENTION, as_inequality
from lcmoea.problems.own._numbers import NotNumbers, holds_flag, pieces_of, unpacked
from lcmoea.problems.own.selections import Names

_NOUNS = {"F": "objectives", "G": "constraints", "H": "equalities"}


class Expected(NamedTuple):
    """What is known of a call before its outputs are read.

    Attributes:
        n_rows: The solutions that a vectorised function was given; None for a function of one.
        n_obj, names: The number of objectives and their names, if the user has stated them.
        constraint_names: Those of G and then of H, likewise.
        warn: Takes a sentence on outputs that may not mean what they are read as.
    """

    n_rows: int | None
    n_obj: int | None
    names: Names
    constraint_names: Names
    warn: Callable[[str], None]


def tables_of_outputs(
    returned: object, expected: Expected, tolerance: float
) -> tuple[Floats, Floats, int]:
    """F and G, a row for each solution, and the number of equalities at the end of G."""
    parts, n_rows = _parts(returned, expected), expected.n_rows
    if len(parts) > 1 and _are_single_values(parts, n_rows):
        if len(parts) != expected.n_obj and np.isfinite(_table("F", parts[0], expected)).any():
            joined = "[f1, f2]" if n_rows is None else "np.column_stack([f1, f2])"
            raise InputError(
                f"The function returned a tuple of {len(parts)} values, which reads as a single "
                f"objective with constraints; return F or (F, G) with F = {joined}."
            )
        F = np.hstack([_table("F", part, expected) for part in parts])
        return F, np.empty((n_rows or 1, 0)), 0
    if not 1 <= len(parts) <= 3:
        raise InputError(
            f"The function returned a tuple of {len(parts)}; return F, (F, G) or (F, G, H)."
        )

    F = _table("F", parts[0], expected)
    names = expected.constraint_names
    G = _table("G", _by_names("G", parts[1], names) if len(parts) > 1 else None, expected)
    n_inequalities = G.shape[1]
    if len(parts) > 2:
        H = _table("H", _by_names("H", parts[2], names), expected)
        G = np.hstack([G, as_inequality(H, tolerance)])
    G[-np.inf == G] = np.nan  # It would pass for a constraint that is met.
    return F, G, G.shape[1] - n_inequalities


def _parts(returned: Any, expected: Expected) -> tuple[object, ...]:
    """F, and G and H as far as they are given."""
    if isinstance(returned, tuple):
        fields = [name.upper() for name in getattr(returned, "_fields", ())]
        if fields and set(fields) <= _NOUNS.keys() and fields != list(_NOUNS)[: len(fields)]:
            expected.warn(
                f"The function's named tuple {returned._fields} is read by position, as "  # type: ignore[attr-defined]
                "(F, G, H); return a dict to have it read by name."
            )
        return returned
    if isinstance(returned, Mapping):
        groups = expected.names or (), expected.constraint_names or ()
        if all(groups) and Counter(returned.keys()) == Counter(groups[0] + groups[1]):
            return tuple({name: returned[name] for name in names} for names in groups)
        named = {str(key).upper(): value for key, value in returned.items()}
        is_of_objectives = set(returned) == set(expected.names or ())
        if "F" in named and named.keys() <= _NOUNS.keys() and not is_of_objectives:
            return tuple(named.get(symbol) for symbol in _NOUNS)
    returned = unpacked(returned)
    if isinstance(returned, list) and len(returned) in (2, 3):
        _check_list_of_parts(returned, expected)
    return (returned,)


def _check_list_of_parts(parts: list[Any], expected: Expected) -> None:
    """Joining `[F, G]` would turn constraints into objectives."""
    first, rank = parts[0], 1 if expected.n_rows is None else 2
    shape = (len(first),) if isinstance(first, list | tuple) else getattr(first, "shape", ())
    if len(shape) < rank or np.prod(shape[rank - 1 :]) < 2:
        return
    if expected.n_obj not in (None, np.prod(shape[rank - 1 :])):
        return  # The first part cannot be all of F.
    remedy = "return the tuple (F, G) or, if all are objectives, state n_obj."
    if expected.n_obj or any(isinstance(part, list | tuple) for part in parts):
        raise InputError(f"The function returned a list that looks like [F, G]; {remedy}")
    expected.warn(
        f"The parts of the function's list are all taken as objectives; for constraints, {remedy}"
    )


def _are_single_values(parts: tuple[object, ...], n_rows: int | None) -> bool:
    """Whether each part is one number for each solution, as in `return f1, f2`."""
    shape = () if n_rows is None else (n_rows,)
    return all(
        getattr(part, "shape", () if isinstance(part, Number) else None) == shape for part in parts
    )


def _table(symbol: str, value: object, expected: Expected) -> Floats:
    n_rows = expected.n_rows
    if value is None and symbol != "F":
        return np.empty((n_rows or 1, 0))
    table = _numbers(symbol, value, expected)
    if not table.size and symbol != "F":
        return np.empty((n_rows or 1, 0))
    if n_rows is None and table.size == max(table.shape, default=1):
        return table.reshape(1, table.size)
    if table.ndim == 1 and n_rows in (1, len(table)):
        return table.reshape(n_rows or 1, -1)
    if table.ndim == 2 and n_rows == len(table):
        return table
    raise _misshapen(symbol, f"the shape {table.shape}", n_rows)


def _numbers(symbol: str, value: Any, expected: Expected) -> Floats:
    is_plain = type(value) is np.ndarray and value.dtype == np.float64
    if is_plain or (type(value) is list and all(isinstance(each, float) for each in value)):
        # The usual case, which a cheap function must not wait for.
        return np.array(value, order="C")
    n_rows, is_named = expected.n_rows, isinstance(value, Mapping)
    if hasattr(value, "iloc"):
        _check_labels(symbol, value, expected)
    value = unpacked(_in_order(symbol, value, expected.names) if is_named else value)
    try:
        pieces = pieces_of(value)
    except NotNumbers:
        raise _misshapen(symbol, f"{value!r:.60}, which is not numbers", n_rows) from None
    if symbol != "F" and holds_flag(value):
        raise InputError(
            f"The function returned True or False in {symbol}, {CONSTRAINT_CONVENTION}"
        )
    if len(pieces) == 1 and isinstance(value, list):
        # Parts that happen to be of one shape are joined as others are. Plain rows stay rows.
        are_parts = pieces[0].ndim > (1 if n_rows is None or is_named else 2)
        pieces = list(pieces[0]) if are_parts else pieces
    if len(pieces) == 1:
        return pieces[0].astype(np.float64, copy=False)
    if n_rows is None:
        return np.concatenate([piece.ravel() for piece in pieces], dtype=np.float64)
    are_columns = is_named or any(piece.ndim == 2 for piece in pieces)
    if are_columns and all(piece.ndim in (1, 2) and len(piece) == n_rows for piece in pieces):
        return np.column_stack(pieces).astype(np.float64, copy=False)
    raise _misshapen(symbol, "parts of different lengths", n_rows)


def _in_order(symbol: str, values: Mapping[Any, object], names: Names) -> list[object]:
    """A dict's values. Only stated names show that no key is a constraint or a remark."""
    if symbol != "F":
        return list(values.values())
    if names is None or set(values) != set(names):
        raise InputError(
            f"The function returned a dict with the keys {list(values)!r:.80}; use the keys 'F', "
            "'G' and 'H', or just those that the problem has as objective_names and "
            "constraint_names."
        )
    return [values[name] for name in names]


def _by_names(symbol: str, value: object, names: Names) -> object:
    """A dict of constraints in the order of the stated names: the first for G, the last for H."""
    if names is None or not isinstance(value, Mapping) or not value:
        return value
    own = names[: len(value)] if symbol == "G" else names[-len(value) :]
    if set(own) != set(value):
        raise InputError(
            f"The function's {symbol} has the keys {list(value)!r:.80}, but constraint_names has "
            f"{list(own)!r:.80} in their place; name each of G, and then each of H."
        )
    return {name: value[name] for name in own}


def _check_labels(symbol: str, value: Any, expected: Expected) -> None:
    """pandas' objects are read by position, whatever their labels say."""
    labels, names = list(value.axes[-1]), list(expected.names or ())
    if symbol == "F" and labels != names and set(labels) == set(names):
        expected.warn(
            f"The function's objectives {labels} are read by position, as {names}; return them "
            "in that order, or as a dict."
        )
    rows = list(range(expected.n_rows or 0))
    if list(value.index) != rows and set(value.index) == set(rows):
        expected.warn(
            f"The rows of the function's {symbol} are read by position, but their index is in "
            "another order; call sort_index() before returning them."
        )


def _misshapen(symbol: str, found: str, n_rows: int | None) -> InputError:
    if n_rows is None:
        expected = f"({_NOUNS[symbol]},), in F, (F, G) or (F, G, H)"
    else:
        expected = (
            f"({n_rows}, {_NOUNS[symbol]}), a row for each solution, as np.column_stack gives"
        )
    return InputError(f"The function's {symbol} has {found}; expected the shape {expected}.")
