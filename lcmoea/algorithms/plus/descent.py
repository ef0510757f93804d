"""One solution that approaches a target among the objectives by quasi-Newton steps."""

from typing import NamedTuple

import numpy as np

from lcmoea.algorithms.base import Search
from lcmoea.algorithms.plus.probing import Evaluating, Prober
from lcmoea.algorithms.plus.roughness import (
    measure_noise,
    probe_lengths,
    probe_offsets,
    steps_to_kinks,
)
from lcmoea.core.arrays import Bools, Floats
from lcmoea.core.population import Population
from lcmoea.core.stand_ins import FAILED_VIOLATION
from lcmoea.operators.quasi_newton import balancing_weights, inverse_hessian_times

LONGEST_REACH = 0.1
_MEMORY = 40
_LENGTHS = np.array([3, 1.5, 1, 0.7, 0.45, 0.25, 0.1, 0.03, 0.008, 0.001])[:, None]
_LEAST_CURVATURE = 1e-9
_NOISE_MEMORY = 0.5
_FELT = 5
_TRIALS_PER_SURVEY = 36
_KINK_LENGTHS = np.array([2, 1, 0.5])[:, None]


class Aim(NamedTuple):
    """The merit to minimise: the worst of `(F - target) / scale`, blended with their mean.

    The worst keeps a direction, so nothing is gained where one objective alone falls to zero.
    """

    target: Floats
    scale: Floats
    blend: float

    @np.errstate(all="ignore")
    def merits(self, F: Floats) -> Floats:
        gaps = (F - self.target) / self.scale
        merits: Floats = (1 - self.blend) * gaps.max(axis=1) + self.blend * gaps.mean(axis=1)
        return merits


class Descent:
    """Sequential quadratic programming on an `Aim`, within the box and ignoring constraints.

    Attributes:
        here: The solution.
        slopes: Those of each objective, at the last survey.
        surveys_left: When none are left, no step is taken.
        ranges: How much each objective varies over the box.
        reach: The least length of a probe along a variable that the objectives never disagreed on.
            It follows the length of the steps, so that probes span the kinks that steps cross.
    """

    def __init__(
        self,
        start: Population,
        prober: Prober,
        surveys: int,
        ranges: Floats,
        rng: np.random.Generator,
    ) -> None:
        self.here, self.surveys_left, self.ranges, self.reach = start, surveys, ranges, 0.0
        self._prober, self._rng, self._n_obj = prober, rng, len(ranges)
        self._surveyed: Population | None = None
        self._place = prober.places(start)[0]
        self._weights = np.full(self._n_obj, 1 / self._n_obj)
        self.slopes, self._noise = np.zeros((self._n_obj, prober.n_var)), np.zeros(self._n_obj)
        self._curvatures = np.repeat(ranges[:, None], prober.n_var, axis=1)
        self._undisputed = np.ones(prober.n_var, np.bool_)
        self.forget()

    @property
    def agreed(self) -> Bools:
        """The variables that, by the last survey, lower no objective while they raise another."""
        agreed: Bools = (self.slopes.min(axis=0) >= 0) | (self.slopes.max(axis=0) <= 0)
        return agreed

    def forget(self) -> None:
        """Drop what earlier steps have shown of the Hessian."""
        self._steps = np.empty((0, self._prober.n_var))
        self._changes = np.empty((0, *self.slopes.shape))

    def survey(self) -> Search:
        """Measure the slope and the curvature along each variable, unless they are known."""
        if self._surveyed is self.here or self.surveys_left <= 0:
            return
        self.surveys_left -= 1
        place = self._prober.places(self.here)[0]
        noise = yield from measure_noise(self.here, self._prober, self._rng)
        self._noise = np.maximum(noise, _NOISE_MEMORY * self._noise)
        reach = np.where(self._undisputed, 0.0 if self._surveyed is None else self.reach, 0.0)
        self._offsets = probe_offsets(place, probe_lengths(self._noise, self._curvatures), reach)
        chords = yield from self._prober.slopes(self.here + self.here, self._offsets)
        rises = chords * self._offsets[:, None]
        # A variable that changes an objective by no more than its noise may have no effect on it.
        felt = np.abs(rises).max(axis=0) > _FELT * self._noise[:, None]
        (first, second), (ahead, behind), self._rises = chords * felt, self._offsets, rises * felt
        curvatures = 2 * (first - second) / (ahead - behind)
        slopes = first - curvatures * (ahead / 2)
        if self._surveyed is not None:
            self._steps = np.concatenate((self._steps[1 - _MEMORY :], [place - self._place]))
            self._changes = np.concatenate((self._changes[1 - _MEMORY :], [slopes - self.slopes]))
        self._surveyed, self._place, self.slopes = self.here, place, slopes
        self._undisputed &= self.agreed
        # At least the slope, so that a linear variable steps no further than across the box.
        self._curvatures = np.maximum(np.abs(curvatures), np.abs(slopes))

    def step(self, aim: Aim, movable: Bools | bool = True) -> Evaluating[float]:
        """Take one step in the `movable` variables, and return the merit gained."""
        yield from self.survey()
        if self._surveyed is not self.here:
            return 0.0
        rises = np.einsum("m,kmn->kn", 1 / aim.scale, self._rises)
        kink_step = steps_to_kinks(self._offsets, rises) * (self._undisputed & movable)
        steps = _LENGTHS * self._newton_step(aim, movable), _KINK_LENGTHS * kink_step
        gain = yield from self.try_steps(np.concatenate(steps), aim)
        moves = np.abs(self._prober.places(self.here)[0] - self._place)
        self.reach = min(max(self.reach / 2, 2 * (moves * self._undisputed).max()), LONGEST_REACH)
        if gain == 0 and len(self._steps):
            self.forget()
            gain = yield from self.step(aim, movable)
        return gain

    def try_steps(self, steps: Floats, aim: Aim) -> Evaluating[float]:
        """Take the best of `steps`, if any helps, and return the merit gained."""
        trials = yield from self._prober.try_steps(self.here, steps)
        with np.errstate(all="ignore"):
            merits = aim.merits(np.concatenate((self.here.F, trials.F)))
            gains = np.where(trials.cv == FAILED_VIOLATION, 0.0, merits[0] - merits[1:])
        best = int(gains.argmax())
        if not gains[best] > 0:
            return 0.0
        self.here = trials[best : best + 1]
        return float(gains[best])

    @np.errstate(all="ignore")
    def _newton_step(self, aim: Aim, movable: Bools | bool) -> Floats:
        slopes, gaps = self.slopes / aim.scale[:, None], (self.here.F[0] - aim.target) / aim.scale
        # The Hessian is that of the weighted objectives, and the weights depend on it in turn.
        for _ in range(2):
            weights = self._weights / aim.scale
            rises = np.einsum("m,mn->n", weights, self.slopes) > 0
            free = movable & np.where(rises, self._place > 0, self._place < 1)
            moves = inverse_hessian_times(
                slopes * free,
                np.einsum("m,mn->n", weights, self._curvatures) + _LEAST_CURVATURE,
                self._steps * free,
                np.einsum("m,kmn->kn", weights, self._changes) * free,
            )
            gram = np.einsum("in,jn->ij", slopes, moves)
            self._weights = balancing_weights(gram, gaps, aim.blend / self._n_obj)
        step: Floats = -np.einsum("m,mn->n", self._weights, moves)
        return step


def surveys_within(prober: Prober, evals: float) -> int:
    """How many surveys so many evaluations pay for, each with its steps."""
    return int(evals / (2 * prober.n_var + _TRIALS_PER_SURVEY))


def gradient_lengths(slopes: Floats) -> Floats:
    """Each objective's unit is the length of its gradient, so its own scale does not matter."""
    lengths: Floats = np.sqrt(np.einsum("mn,mn->m", slopes, slopes))
    return np.where(lengths > 0, lengths, 1.0)
