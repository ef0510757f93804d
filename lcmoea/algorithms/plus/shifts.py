"""Shifts: children that differ from their parents in one variable, or equally in two.

Where a constraint holds the sum or the difference of two variables, neither can move alone, and a
step in all variables is seldom an improvement. The right pair can move far, so it is remembered.
"""

import numpy as np

from lcmoea.algorithms.base import Task
from lcmoea.core.arrays import Floats
from lcmoea.core.population import Population

_SINGLE_SHARE, _RECALLED_SHARE = 0.2, 0.5
_REMEMBERED = 40
# Lengths are shares of a variable's range.
_SHORTEST, _SHORTEST_TELLING, _NO_ROOM = 0.03, 0.01, 1e-6
_ROUNDING = 1e-6


class Shifts:
    """A move is two variables, and whether the second goes with (1) or against (-1) the first."""

    def __init__(self, task: Task) -> None:
        self._box, self._rng = task.box, task.rng
        self._good_moves: list[list[int]] = []

    def children(self, parents: Population) -> Floats:
        """One for each parent. A step ends where either of its variables meets a bound."""
        box, rng, n = self._box, self._rng, len(parents)
        moves = np.column_stack((rng.integers(box.n_var, size=(n, 2)), rng.choice((-1, 1), n)))
        if self._good_moves:
            recalled = rng.random(n) < _RECALLED_SHARE
            moves[recalled] = rng.choice(self._good_moves, np.count_nonzero(recalled))
        single = rng.random(n) < _SINGLE_SHARE
        moves[single, 1] = moves[single, 0]

        lengths = rng.choice((-1, 1), n) * _SHORTEST ** rng.random(n)
        rows, variables = np.arange(n)[:, None], moves[:, :2]
        signs = np.column_stack((np.ones(n), moves[:, 2]))
        signs[variables[:, 0] == variables[:, 1]] = 1
        values, spans = parents.X[rows, variables], box.span[variables]
        places = (values - box.lower[variables]) / np.where(spans > 0, spans, 1.0)
        along = np.where(signs > 0, places, 1 - places)
        least, most = -along.min(axis=1), 1 - along.max(axis=1)
        lengths[np.abs(lengths.clip(least, most)) < _NO_ROOM] *= -1
        lengths = lengths.clip(least, most)

        self._parents, self._moves = parents, moves
        self._telling = (np.abs(lengths) > _SHORTEST_TELLING) & (moves[:, 0] != moves[:, 1])
        X = parents.X.copy()
        X[rows, variables] = values + lengths[:, None] * signs * spans
        return X

    def learn(self, children: Population) -> None:
        """Remember the pairs that lowered every objective, and raised no violation."""
        parents = self._parents
        better = (children.F < parents.F).all(axis=1) & (
            children.cv <= parents.cv * (1 + _ROUNDING)
        )
        for move in self._moves[better & self._telling].tolist():
            others = [other for other in self._good_moves if other != move]
            self._good_moves = [*others[1 - _REMEMBERED :], move]
