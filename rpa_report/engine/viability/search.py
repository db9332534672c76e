"""Simulating a risk curve until the size that a rule reads from it is known well enough."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.extinction import LARGEST_POPULATION
from rpa_report.engine.viability.risk_curve import RiskCurve, size_at_risk
from rpa_report.engine.viability.steering import SIZES, Steering

RUNS = 32
_PILOT = (4, 512)  # runs, and trajectories in each
_LONGEST_RUN = 2048
_SMOOTHING_STEPS = 5  # sizes within 4%, which bends no curve by as much as its error
_MARGIN = 0.85  # the error is itself an estimate, so aim below the goal
_BOLDEST_STEP = 8  # times those so far, since the error of a few short runs can be far too high
_LADDER = 1.5 ** np.arange(-9.0, 7.0)
_NEAR = 1.12
_SHARE_OF_SLOPE = 0.8  # steering as hard as the risk curve is steep gives a few runs all the weight
_STRONGEST = 4.0
_DEEPER = 2.0  # times the rough size, up to which the curve must be good

Reader = Callable[[RiskCurve], Estimate]


@dataclass(frozen=True)
class Effort:
    """Begin with `first` trajectories, and add more until `precision` or `most` is reached."""

    first: int
    precision: float | None = None
    most: int = 0

    def more(self, so_far: int, size: Estimate) -> int:
        """How many to add. Error falls as the square root of their number."""
        if self.precision is None or not size.error > self.precision * _MARGIN * size.value:
            return 0
        wanted = so_far * (size.error / (self.precision * _MARGIN * size.value)) ** 2
        more = min(max(1.1 * wanted - so_far, so_far / 4), _BOLDEST_STEP * so_far)
        return max(min(math.ceil(more), self.most - so_far), 0)


@dataclass(frozen=True, eq=False)
class Search:
    """`read` gives the size that is wanted, which lies near the one that has `risk`.

    The curve must also be good down to `least_risk`. Past that it is mostly noise.
    """

    steering: Steering
    threshold: int
    risk: float
    least_risk: float
    read: Reader
    effort: Effort
    streams: Streams

    def _pilot(self) -> tuple["Search", float]:
        """The search steered for its curve's slope, and a rough size for one threshold adult."""
        runs, each = _PILOT
        everywhere = np.full(runs, 1 / LARGEST_POPULATION)
        sizes, streams = np.full(runs, np.inf), self.streams.named("pilot")
        risks = self.steering.doomed(sizes, everywhere, each, streams, True).mean(axis=0)
        likely = min(10 * self.risk, 0.6)
        near, far = (size_at_risk(SIZES, risks, risk) for risk in (likely, self.risk))
        if math.isnan(far):
            return self, LARGEST_POPULATION
        slope = math.log(likely / self.risk) / max(math.log(far / near), 1e-3)
        steering = replace(
            self.steering, strength=min(max(_SHARE_OF_SLOPE * slope, 0.1), _STRONGEST)
        )
        return replace(self, steering=steering), far

    def _rounds(
        self,
        simulate: Callable[[int, Streams], Array],
        curve: Callable[[Array], RiskCurve],
        sizes: int = 1,
    ) -> RiskCurve:
        """`simulate` gives the risks of RUNS runs of a given length, at each of `sizes` sizes."""
        total, done, wanted = np.zeros(1), 0, self.effort.first
        while wanted >= RUNS * sizes or not done:
            parts = math.ceil(wanted / (RUNS * sizes * _LONGEST_RUN))
            each = max(wanted // (RUNS * sizes * parts), 16)
            for _ in range(parts):
                total = total + each * simulate(each, self.streams.named(done))
                done += each
            result = replace(curve(total / done), trajectories=done * RUNS * sizes, steered=True)
            wanted = self.effort.more(result.trajectories, self.read(result))
        return result

    def at_every_size(self) -> RiskCurve:
        """Where a projection is proportional to its start, one set of runs answers every size."""
        search, size = self._pilot()
        slope = search.steering.strength / _SHARE_OF_SLOPE
        deepest = size * _DEEPER * (self.risk / self.least_risk) ** (1 / slope)
        lowest, sizes = np.full(RUNS, 1 / deepest), np.full(RUNS, np.inf)
        return self._rounds(
            lambda each, streams: search.steering.doomed(sizes, lowest, each, streams, True),
            lambda by_run: RiskCurve(SIZES * self.threshold, _smoothed(by_run)),
        )

    def size_by_size(self, allee_adults: float, sizes: Array | None = None) -> RiskCurve:
        """With an Allee effect: at the given sizes, or on a ladder and close to the answer."""
        search, size = self._pilot()
        size *= max(self.threshold, allee_adults)

        def rarity(sizes: Array) -> Array:
            slope = search.steering.strength / _SHARE_OF_SLOPE
            return np.clip(1 + slope * np.log(sizes / size) / -math.log(self.risk), 0.1, 1)

        steering = replace(search.steering, rarity=rarity)

        def at(sizes: Array) -> Callable[[int, Streams], Array]:
            starts = np.repeat(sizes, RUNS)

            def simulate(each: int, streams: Streams) -> Array:
                lowest = self.threshold / starts
                return steering.doomed(starts, lowest, each, streams, False).reshape(-1, RUNS).T

            return simulate

        if sizes is not None:
            return self._rounds(at(sizes), lambda by_run: RiskCurve(sizes, by_run), len(sizes))
        ladder = size * _LADDER
        rung = max(self.effort.first // (RUNS * len(ladder)), 16)
        for attempt in range(8):
            rough = at(ladder)(rung, self.streams.named("ladder", attempt))
            centre = size_at_risk(ladder, rough.mean(axis=0), self.risk)
            if not (math.isnan(centre) or centre == ladder[0]) or ladder[-1] > LARGEST_POPULATION:
                break
            ladder = ladder * (100 if math.isnan(centre) else 0.01)
        if math.isnan(centre):
            return RiskCurve(ladder, rough, trajectories=rung * RUNS * len(ladder), steered=True)
        near = centre * np.array([1 / _NEAR, _NEAR])
        below, above = ladder < near[0] / 1.3, ladder > near[1] * 1.3
        merged = np.concatenate([ladder[below], near, ladder[above]])
        return self._rounds(
            at(near),
            lambda by_run: RiskCurve(merged, np.hstack([rough[:, below], by_run, rough[:, above]])),
            len(near),
        )


def _smoothed(by_run: Array) -> Array:
    """Weights leave a curve rough, and the jackknife would take that for error."""
    half = _SMOOTHING_STEPS // 2
    sums = np.pad(by_run, ((0, 0), (half + 1, half)), mode="edge").cumsum(axis=1)
    smooth = (sums[:, _SMOOTHING_STEPS:] - sums[:, :-_SMOOTHING_STEPS]) / _SMOOTHING_STEPS
    return np.where(smooth > 1e-12, smooth, 0)
