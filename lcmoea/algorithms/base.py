"""What an algorithm is: a set of options, and a generator that reads like its pseudo-code."""

from __future__ import annotations

import inspect
from abc import ABC, abstractmethod
from collections.abc import Generator, Mapping
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, ClassVar, Self

import numpy as np

from lcmoea.algorithms._code_digest import class_digest
from lcmoea.core.arrays import Floats
from lcmoea.core.box import Box
from lcmoea.core.bytecode import is_ours
from lcmoea.core.checks import suggestion
from lcmoea.core.errors import InputError, OptionError
from lcmoea.core.limits import MAX_VARIABLES
from lcmoea.core.population import Population

Search = Generator[Floats, Population, None]
"""Yields candidates inside the box, and receives them evaluated."""
SearchThatMayEnd = Generator[Floats, Population, str | None]
"""It may also return why it ends before the budget does."""


@dataclass(kw_only=True)
class Task:
    """All that an algorithm knows of its run, and where it leaves its answer.

    Every population that an algorithm sees is minimised and finite, with integers rounded.
    A failed evaluation arrives with values that are worse than all others.

    Attributes:
        box: The search space, with `n_var`, the arrays `lower`, `upper`, `span` and `integer`,
            `sample(count, rng)` for random solutions, and `clip(X)`.
        n_obj, pop_size, max_evals: The number of objectives, the population size and the budget.
        n_evals: The evaluations so far, kept up to date for the algorithm.
        rng: The generator of all random numbers. With any other, a seed does not repeat a run.
        population: The algorithm's answer so far, which it sets after each generation.
        earlier: All that was evaluated before the search, if its first population is only the best
            of that, as when a journal's run goes on. Otherwise None.
        diagnostics: Rows of numbers that the algorithm records, by the name of their table.

    >>> import lcmoea
    >>> class Sampling(lcmoea.Algorithm):
    ...     def search(self, population, task):
    ...         while True:
    ...             task.diagnostics.setdefault("spent", []).append((task.progress,))
    ...             task.population = yield task.box.sample(task.pop_size, task.rng)
    >>> result = lcmoea.minimize(lcmoea.get_problem("MW3"), Sampling(), pop_size=10, max_evals=20)
    >>> result.diagnostics["spent"].tolist()
    [[0.5], [1.0]]
    """

    box: Box
    n_obj: int
    pop_size: int
    max_evals: int
    n_evals: int
    rng: np.random.Generator
    population: Population
    earlier: Population | None = None
    diagnostics: dict[str, list[tuple[float, ...]]] = field(default_factory=dict)

    @property
    def progress(self) -> float:
        """The share of the budget that is spent."""
        return self.n_evals / self.max_evals


@dataclass(frozen=True, kw_only=True)
class Algorithm(ABC):
    """An optimiser's options. It holds no state, so one object can serve many runs.

    To write one, subclass it and implement `search`. The class's name goes into result files. Its
    annotated attributes are its options: it becomes a `dataclass(frozen=True, kw_only=True)`,
    whether or not you write that decorator. `check_algorithm` tests it.

    Attributes:
        revision: It rises whenever the search gives other results for a seed. Runs record it, and
            those of different revisions are never pooled.
        min_pop_size: The smallest population that the search can work with.
        max_n_var: The most variables that it can work with.
        stratified_start: Whether the first population is a Latin hypercube, not purely random.
        is_steady_state: Whether it asks for one solution at a time. A study then steps several
            runs of a built-in algorithm side by side.

    >>> import lcmoea
    >>> algorithm = lcmoea.get_algorithm("PPS", nr=3)
    >>> isinstance(algorithm, lcmoea.Algorithm), algorithm.name, algorithm.options
    (True, 'PPS', {'delta': 0.9, 'nr': 3})
    >>> from lcmoea.operators import mutate, nsga2_survivors
    >>> class Mutants(lcmoea.Algorithm):
    ...     variables: float = 1.0
    ...
    ...     def search(self, population, task):
    ...         while True:
    ...             X = mutate(population.X, task.box, task.rng, variables=self.variables)
    ...             union = population + (yield X)
    ...             rows, _, _ = nsga2_survivors(union.F, task.pop_size, union.cv)
    ...             task.population = population = union[rows]
    >>> lcmoea.minimize(lcmoea.get_problem("MW3"), Mutants(variables=2), max_evals=500).options
    {'variables': 2}
    """

    revision: ClassVar[int] = 1
    min_pop_size: ClassVar[int] = 4
    max_n_var: ClassVar[int] = MAX_VARIABLES
    stratified_start: ClassVar[bool] = False
    is_steady_state: ClassVar[bool] = False

    def __new__(cls, /, *positional: object, **options: Any) -> Self:
        _complete(cls)
        known = [option.name for option in fields(cls)]
        if positional and not is_ours(cls):
            raise OptionError(f"{cls.__name__} takes only options by name, as in name=value.")
        if positional:
            raise OptionError(
                f"{cls.__name__} takes only options by name; to run it, call "
                f"lcmoea.minimize(problem, {cls.__name__!r})."
            )
        for name in options:
            if name not in known:
                raise OptionError(f"{cls.__name__} has no option {name!r}; {_remedy(cls, name)}")
        return super().__new__(cls)

    @property
    def name(self) -> str:
        """The name in result files and tables."""
        return type(self).__name__

    @property
    def options(self) -> dict[str, object]:
        """Every option's value, by name."""
        return {option.name: getattr(self, option.name) for option in fields(self)}

    @property
    def code_digest(self) -> str:
        """Tells apart the edits of an algorithm that is not lcmoea's own; empty for those."""
        return "" if is_ours(type(self)) else class_digest(type(self))

    @property
    def batch_size(self) -> int | None:
        """The size of its batches, if the option `batch` sets that in place of the population."""
        return None

    def sizes_for(
        self, n_var: int, pop_size: int | None, max_evals: int | None
    ) -> tuple[int | None, int | None]:
        """The stated sizes, with its own defaults for None. What stays None becomes the paper's.

        It raises an `InputError` for sizes that the algorithm is not made for.
        """
        return pop_size, max_evals

    def with_options(self, options: dict[str, object]) -> Algorithm:
        """A copy in which these options are changed."""
        return type(self)(**self.options | options)

    def populations_compared(self, n_con: int) -> int:
        """How many populations' worth of solutions one pairwise table may hold."""
        return 2

    def _store(self, **checked: object) -> None:
        """For `__post_init__`: replace options by their checked, plain values."""
        for name, value in checked.items():
            object.__setattr__(self, name, value)

    @abstractmethod
    def search(self, population: Population, task: Task) -> SearchThatMayEnd:
        """Improve on the evaluated random `population`, without end, as `task` describes it.

        It is a generator: `offspring = yield X` has the rows of `X` evaluated, and gives them
        back as a `Population`. They must lie inside `task.box`. After each generation, put the
        answer in `task.population`. The run stops before the first batch that would exceed the
        budget. To end earlier on purpose, return a text that says why.
        """


def configured(cls: type[Algorithm], options: Mapping[str, object]) -> Algorithm:
    """`cls(**options)`, with a plain error for an option that is missing."""
    _complete(cls)
    for option in fields(cls):
        has_default = option.default is not MISSING or option.default_factory is not MISSING
        if option.init and not has_default and option.name not in options:
            raise InputError(f"{cls.__name__} needs the option {option.name}; give it a value.")
    return cls(**options)


def _complete(cls: type[Algorithm]) -> None:
    """Make dataclasses of the classes that were written without the decorator."""
    if "search" in cls.__abstractmethods__:
        raise OptionError(f"{cls.__name__} has no search; define `search(self, population, task)`.")
    for base in reversed(cls.__mro__):
        is_plain = not vars(base).keys() & {"__dataclass_fields__", "__init__"}
        declares = inspect.get_annotations(base) or "__post_init__" in vars(base)
        if issubclass(base, Algorithm) and is_plain and declares:
            try:
                dataclass(frozen=True, kw_only=True)(base)
            except (TypeError, ValueError) as error:
                raise InputError(f"{base.__name__} has an unusable option: {error}.") from error


def _remedy(cls: type[Algorithm], name: str) -> str:
    known = [option.name for option in fields(cls)]
    if not is_ours(cls) and (
        name in inspect.signature(cls.__init__).parameters or name in dir(cls)
    ):
        return f"declare it in the class with a type, as `{name}: float = 0.5`, and no __init__."
    return suggestion(name, known)
