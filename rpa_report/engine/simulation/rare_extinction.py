"""Extinction risk from trajectories that are steered towards extinction, and weighted for it.

Most plain trajectories never come near the threshold, and say nothing of a 1% risk. Here
catastrophes are drawn more often and more severe than they are, and every few years the
trajectories are resampled in favour of the small ones. Each carries
the weight that undoes both, so the estimate of risk stays unbiased. Trajectories are resampled only
within their own run, so the runs are independent and give the error.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.simulation.extinction import LOG_STEP, SIZES
from rpa_report.engine.simulation.projection import Projection, adult_rows
from rpa_report.engine.simulation.streams import Streams, in_parallel
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE
from rpa_report.engine.values import Array

_YEARS_BETWEEN_RESAMPLING = 6
_SHARE_OF_TILT = 0.8
_STEEPEST_TILT = 0.8  # the variable loss has no finite moment of order −1.5
_LARGEST = 30.0  # multiple of the start past which a trajectory is no safer
_PAST_CARING = 0.02  # the favour left to a trajectory that has already been lower than matters


@dataclass(frozen=True, eq=False)
class Steering:
    """A trajectory is favoured by size^−`strength`, with size weighted by reproductive `value`.

    `projection` takes each trajectory's starting number of adults, in case that matters.
    `rarity` takes the same, and gives the share of `strength` that it needs: steering only adds
    noise where extinction is common.
    """

    projection: Callable[[Array], Projection]
    value: Array
    years: int
    strength: float
    rarity: Callable[[Array], Array] = np.ones_like

    def doomed(
        self, sizes: Array, lowest: Array, trajectories: int, streams: Streams, whole_curve: bool
    ) -> Array:
        """For each run, the chance that adults fall to its share `lowest` of the start.

        A run begins with its own one of `sizes`. For the `whole_curve`, its row has that chance
        for each share 1 / SIZES, though with little care for those below `lowest`.
        """
        together = max(POOL_SIZE // trajectories, 1)

        def batch(first: int) -> Array:
            part = slice(first, first + together)
            lows = self._lows(sizes[part], lowest[part], trajectories, streams.named(first))
            runs = len(sizes[part])
            return lows.curves(runs) if whole_curve else lows.past(lowest[part])

        return np.concatenate(list(in_parallel(batch, range(0, len(sizes), together))))

    def _lows(self, sizes: Array, lowest: Array, each: int, streams: Streams) -> "_Lows":
        runs, total = len(sizes), len(sizes) * each
        projection = self.projection(np.repeat(sizes, each))
        strength = self.strength * float(self.rarity(sizes).mean())
        tilt = min(_SHARE_OF_TILT * strength, _STEEPEST_TILT)
        projection = replace(projection, catastrophes=replace(projection.catastrophes, tilt=tilt))
        adults, rng = adult_rows(projection.cycle), streams.named("resampling").rng()
        value = (self.value / (self.value @ projection.start)).astype(np.float32)
        floor = np.repeat(lowest, each).astype(np.float32)
        weights, fewest = np.ones(total), np.ones(total, np.float32)
        banked, lows = fewest.copy(), _Lows(each)
        for year, numbers in enumerate(projection.states(self.years, total, streams, weights), 1):
            np.minimum(fewest, numbers[adults].sum(axis=0), out=fewest, casting="unsafe")
            if year % _YEARS_BETWEEN_RESAMPLING and year < self.years:
                continue
            lows.bank(banked, fewest, weights)
            size = np.clip(np.einsum("s,st->t", value, numbers), floor, _LARGEST)
            favour = np.exp(np.log(size, out=size) * -strength, out=size)
            favour[fewest < floor] *= _PAST_CARING * floor[fewest < floor] ** (strength / 2)
            chosen, mean = _resampled((weights * favour).reshape(runs, each), rng)
            numbers[:] = numbers.take(chosen, axis=1)
            weights[:] = np.repeat(mean, each) / favour[chosen]
            fewest = fewest[chosen]
            banked = fewest.copy()
        return lows


class _Lows:
    """Each new low adds its weight to the sizes that it dooms and the last low did not."""

    def __init__(self, each: int) -> None:
        self._each = each
        self._found: list[tuple[np.ndarray, Array, Array, Array]] = []

    def bank(self, before: Array, now: Array, weights: Array) -> None:
        lower = np.flatnonzero(now < before)
        self._found.append((lower // self._each, before[lower], now[lower], weights[lower]))

    def past(self, levels: Array) -> Array:
        run, before, now, weights = map(np.concatenate, zip(*self._found, strict=True))
        crossed = (now <= levels[run]) & (before > levels[run])
        shares = np.bincount(run[crossed], weights[crossed], len(levels)) / self._each
        return np.where(levels >= 1, 1.0, shares)

    def curves(self, runs: int) -> Array:
        run, before, now, weights = map(np.concatenate, zip(*self._found, strict=True))
        width = len(SIZES) + 1
        steps = np.zeros(runs * width)
        for lows, sign in ((before, 1), (now, -1)):
            column = np.minimum(np.log(np.maximum(lows, 1e-30)) * (-1 / LOG_STEP) + 1, width - 1)
            steps += sign * np.bincount(run * width + column.astype(np.intp), weights, len(steps))
        shares = np.maximum(steps.reshape(runs, width).cumsum(axis=1)[:, :-1], 0) / self._each
        shares[:, 0] = 1  # a population that starts at the threshold is lost already
        return shares


def _resampled(favoured: Array, rng: np.random.Generator) -> tuple[np.ndarray, Array]:
    """Systematic resampling within each row: the flat indices chosen, and each row's mean."""
    runs, each = favoured.shape
    edges = favoured.cumsum(axis=1)
    mean = edges[:, -1] / each
    edges /= mean[:, None]
    edges += rng.random((runs, 1))
    reached = np.minimum(edges.astype(np.intp), each)
    reached[:, -1] = each
    return np.repeat(np.arange(runs * each), np.diff(reached, prepend=0).ravel()), mean
