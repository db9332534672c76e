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

from rpa_report.engine.cores import in_parallel
from rpa_report.engine.simulation.kernel.records import bank_lows, resample
from rpa_report.engine.simulation.projection import BATCH, Projection, Trajectories
from rpa_report.engine.simulation.responses import adults_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.engine.viability import extinction

_COARSER = 8
SIZES = extinction.SIZES[::_COARSER]
_PER_LOG = np.float32(1 / (extinction.LOG_STEP * _COARSER))
_YEARS_BETWEEN_RESAMPLING = 10
_SHARE_OF_TILT = 0.8
_STEEPEST_TILT = 0.8  # the variable loss has no finite moment of order −1.5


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
        together = max(BATCH // trajectories, 1)

        def batch(first: int) -> Array:
            part = slice(first, first + together)
            return self._steps(sizes[part], lowest[part], trajectories, streams.named(first))

        steps = np.vstack(list(in_parallel(batch, range(0, len(sizes), together)))) / trajectories
        if not whole_curve:
            return np.where(lowest >= 1, 1.0, steps[:, -1])
        shares = np.maximum(steps[:, :-2].cumsum(axis=1), 0)
        shares[:, 0] = 1  # a population that starts at the threshold is lost already
        return shares

    def _steps(self, sizes: Array, lowest: Array, each: int, streams: Streams) -> Array:
        runs, total = len(sizes), len(sizes) * each
        projection = self.projection(np.repeat(sizes, each))
        strength = np.float32(self.strength * self.rarity(sizes).mean())
        tilt = round(min(_SHARE_OF_TILT * float(strength), _STEEPEST_TILT), 2)
        strikes = replace(projection.catastrophes, tilt=tilt)
        paths = Trajectories(replace(projection, catastrophes=strikes), total, streams)
        value = (self.value / (self.value @ projection.start)).astype(paths.precision)
        floor, adults = np.repeat(lowest, each).astype(np.float32), adults_of(projection.cycle)
        weights, fewest = np.ones(total), np.ones(total, paths.precision)
        steps, chosen = np.zeros((runs, len(SIZES) + 2)), np.arange(len(paths.spared))
        while years := min(_YEARS_BETWEEN_RESAMPLING, self.years - paths.year):
            paths.spared[:] = 1
            record = paths.advance(years, adults)[0]
            weights *= strikes.likelihood(paths.spared[:total], years)
            bank_lows(record, fewest, weights, floor, steps, _PER_LOG)
            key = streams.named(paths.year).key()
            resample(value @ paths.state, fewest, weights, floor, strength, runs, key, chosen)
            paths.state, paths.scores = paths.state.take(chosen, 1), paths.scores.take(chosen, 1)
            fewest = fewest[chosen[:total]]
        return steps
