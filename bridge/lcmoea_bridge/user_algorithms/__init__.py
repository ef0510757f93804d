"""Any algorithm that a user can name: those that `lcmoea` finds, and the classes of PlatEMO."""

from collections.abc import Mapping
from pathlib import Path

from lcmoea.algorithms import as_algorithm
from lcmoea.algorithms.base import Algorithm
from lcmoea.core.errors import InputError
from lcmoea_bridge.core.types import PathLike
from lcmoea_bridge.user_algorithms.checkout_algorithm import CheckoutAlgorithm

__all__ = ["CheckoutAlgorithm", "choose_algorithm"]


def choose_algorithm(
    given: object,
    options: Mapping[str, object],
    *,
    folder: Path = Path(),
    platemo: PathLike | None = None,
) -> Algorithm:
    """For platemo:NAME the class in the checkout `platemo`; for the rest, see `as_algorithm`."""
    library, colon, name = given.partition(":") if isinstance(given, str) else ("", "", "")
    if not colon or library.lower() != "platemo":
        return as_algorithm(given, options, folder)
    if platemo is None:
        raise InputError(f"{given} needs your copy of PlatEMO; name its folder with --platemo DIR.")
    return CheckoutAlgorithm.find(name, platemo, options)
