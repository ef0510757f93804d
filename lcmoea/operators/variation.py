"""Making children: simulated binary crossover, differential steps and polynomial mutation."""

import math

import numpy as np
from numpy.typing import NDArray

from lcmoea.core.arrays import Bools, Floats, Ints, Singles
from lcmoea.core.box import Box
from lcmoea.core.kernels import kernel

DISTRIBUTION_INDEX = 20.0


def genetic(
    X: Floats, parents: Ints, box: Box, rng: np.random.Generator, *, count: int | None = None
) -> Floats:
    """Crossover and mutation on the rows `parents` of `X`, like PlatEMO's `OperatorGA`.

    The first half of `parents` mates with the second. Each pair has two children, the first ones
    coming first; `count` keeps only so many, so half of the parents' number is `OperatorGAhalf`.
    """
    return mutate(crossover(X, parents, rng, count=count), box, rng)


def crossover(
    X: Floats, parents: Ints, rng: np.random.Generator, *, count: int | None = None
) -> Floats:
    """Simulated binary crossover (Deb, Agrawal 1995) on half of the variables, at random."""
    pairs, n_var = len(parents) // 2, X.shape[1]
    contraction = rng.random((pairs, n_var), dtype=np.float32)
    np.power(contraction, 1 / (DISTRIBUTION_INDEX + 1), out=contraction)
    children = np.empty((2 * pairs if count is None else min(count, 2 * pairs), n_var))
    _cross(
        X, np.ascontiguousarray(parents), contraction, _random_words(pairs, n_var, rng), children
    )
    return children


def differential(
    X: Floats,
    bases: Ints,
    plus: Ints,
    minus: Ints,
    rng: np.random.Generator,
    *,
    scale: float | Floats = 0.5,
    rate: float = 1.0,
    pulled: Ints | None = None,
    pull: Floats | None = None,
) -> Floats:
    """The children `X[bases] + scale * (X[plus] - X[minus])` (Storn, Price 1997), unclipped.

    `scale` may differ by child. The children numbered in `pulled` also move by the rows of `pull`.
    Each variable takes its new value with probability `rate`, and otherwise keeps its base's.
    """
    count, n_var = len(bases), X.shape[1]
    pull_rows = np.full(count, -1)
    if pulled is not None:
        pull_rows[pulled] = np.arange(len(pulled))
    return _add_differences(
        X,
        np.array((bases, plus, minus, pull_rows)),
        np.full(count, scale, dtype=np.float64),
        X if pull is None else pull,
        _random_words(count, n_var, rng),
        round(rate * 2**16),
    )


def mutate(
    X: Floats,
    box: Box,
    rng: np.random.Generator,
    *,
    variables: float = 1.0,
    index: float = DISTRIBUTION_INDEX,
) -> Floats:
    """Clip `X` to the box and apply polynomial mutation (Deb, Goyal 1996), in place.

    On average so many `variables` of each row mutate. An integer one moves by at least 1.
    """
    draws = rng.random(mutation_draws(len(X) * variables))
    rate = min(variables / X.shape[1], 1.0)
    clip_and_mutate(X, box.lower, box.upper, box.integer, draws, rate, float(index))
    return X


def mutation_draws(expected: float) -> tuple[int, int]:
    """The shape of the random numbers for so many mutations: a gap to the next one, and a step."""
    return int(expected + 8 * math.sqrt(expected)) + 12, 2


def _random_words(rows: int, columns: int, rng: np.random.Generator) -> NDArray[np.uint16]:
    """A table of random 16-bit words with at least so many columns, at a quarter draw each."""
    return rng.bit_generator.random_raw((rows, (columns + 3) // 4)).view(np.uint16)


@kernel
def _cross(
    X: Floats, parents: Ints, contraction: Singles, coins: NDArray[np.uint16], children: Floats
) -> None:
    pairs, n_var = contraction.shape
    for c in range(len(children)):
        pair = c % pairs
        own, mate = X[parents[c]], X[parents[(c + pairs) % (2 * pairs)]]
        for d in range(n_var):
            # The spread factor is as likely to contract by some ratio as to expand by it.
            beta = max(contraction[pair, d], np.float32(1e-6))
            coin = coins[pair, d]
            beta = np.float32(1) / beta if coin & 1 else beta
            beta = -beta if coin & 2 else beta
            beta = np.float32(1) if coin & 4 else beta
            children[c, d] = own[d] + (0.5 - 0.5 * np.float64(beta)) * (mate[d] - own[d])


@kernel
def _add_differences(
    X: Floats, rows: Ints, scale: Floats, pull: Floats, words: NDArray[np.uint16], threshold: int
) -> Floats:
    count, n_var = len(scale), X.shape[1]
    children = np.empty((count, n_var), np.float64)
    for c in range(count):
        base, plus, minus, factor = X[rows[0, c]], X[rows[1, c]], X[rows[2, c]], scale[c]
        extra, weight = (pull[rows[3, c]], 1.0) if rows[3, c] >= 0 else (base, 0.0)
        for d in range(n_var):
            step = factor * (plus[d] - minus[d]) + weight * extra[d]
            children[c, d] = base[d] + (step if words[c, d] < threshold else 0.0)
    return children


@kernel
def clip_and_mutate(
    X: Floats,
    lower: Floats,
    upper: Floats,
    integer: Bools,
    draws: Floats,
    rate: float,
    index: float,
) -> None:
    """`mutate`, for other kernels: each variable mutates with the probability `rate`."""
    n, n_var = X.shape
    for i in range(n):
        for d in range(n_var):
            X[i, d] = min(max(X[i, d], lower[d]), upper[d])
    log_unchanged = np.float64(math.log1p(-rate) if rate < 1 else -np.inf)
    site, gap_scale = -1.0, 1 / log_unchanged
    for t in range(len(draws)):
        site += 1 + np.floor(math.log(1 - draws[t, 0]) * gap_scale)
        if not 0 <= site < n * n_var:
            break
        i, d = int(site) // n_var, int(site) % n_var
        x, span, mu = X[i, d], upper[d] - lower[d], draws[t, 1]
        if span == 0:
            continue
        down = mu <= 0.5
        tail = 2 * mu if down else 2 * (1 - mu)
        room = (x - lower[d] if down else upper[d] - x) / span
        step = span * (1 - (tail + (1 - tail) * (1 - room) ** (index + 1)) ** (1 / (index + 1)))
        if integer[d]:
            step = max(step, 1.0)
            down = x - 0.5 > lower[d] and (down or x + 0.5 > upper[d])
        X[i, d] = min(max(x - step if down else x + step, lower[d]), upper[d])
