"""When trajectories first rise to a target, and first fall to the extinction threshold."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.simulation.projection import Projection, adult_rows, batches
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate


@dataclass(frozen=True)
class Passage:
    """The share of trajectories that have crossed a level by the end of years 0, 1, 2 ..."""

    shares: Array
    trajectories: int

    def years_to(self, probability: float) -> Estimate:
        """The first year by which that share has crossed; NaN if there is none."""
        year = self._first_year(probability)
        if math.isnan(year):
            return Estimate(year)
        noise = math.sqrt(probability * (1 - probability) / self.trajectories)
        earlier, later = (self._first_year(probability + step * noise) for step in (-2, 2))
        later = 2 * year - earlier if math.isnan(later) else later
        gained = self.shares[int(year)] - self.shares[int(year) - 1] if year else 1
        # Whole years move in steps: take the larger of the step's error and the smooth one.
        return Estimate(year, max((later - earlier) / 4, min(noise / gained, 0.25)))

    def _first_year(self, probability: float) -> float:
        reached = np.flatnonzero(self.shares >= min(probability, 1) - 1e-12)
        return float(reached[0]) if len(reached) else math.nan

    def share_by(self, year: int) -> Estimate:
        share = float(self.shares[year])
        return Estimate(share, math.sqrt(share * (1 - share) / self.trajectories))


@dataclass(frozen=True)
class Watch:
    """What to watch for: multiples of the starting size to rise to, and sizes to fall from.

    A batch stops once `enough` of it has made every rise, `enough_falls` of it has made every
    fall, and `at_least_years` have passed (or all of it has fallen). Shares above those may be
    understated in later years.
    """

    rises: Sequence[float] = ()
    falls_from: Sequence[float] = ()
    threshold: int = 0
    whole_individuals: bool = False
    all_classes: bool = False  # a rise is that of all individuals, not of the adults
    enough: float = 1.0
    enough_falls: float = 0.0
    at_least_years: int = 0


def first_passages(
    projection: Projection, watch: Watch, years: int, trajectories: int, streams: Streams
) -> tuple[list[Passage], list[Passage]]:
    """A passage for each of the rises, and one for each of the falls."""
    risen = np.zeros((len(watch.rises), years + 1))
    fallen = np.zeros((len(watch.falls_from), years + 1))

    # Each year is many short numpy calls, so threads would spend their time on the GIL.
    for batch in batches(trajectories):
        rises, falls = _count(projection, watch, years, len(batch), streams.named(batch.start))
        risen += rises
        fallen += falls
    return (
        [Passage(counts / trajectories, trajectories) for counts in risen],
        [Passage(counts / trajectories, trajectories) for counts in fallen],
    )


def _count(
    projection: Projection, watch: Watch, years: int, size: int, streams: Streams
) -> tuple[Array, Array]:
    rows = adult_rows(projection.cycle)
    risen = np.zeros((len(watch.rises), years + 1))
    fallen = np.zeros((len(watch.falls_from), years + 1))
    # Plain floats, since numpy's own would turn a single-precision comparison into a double one.
    levels, starts = [float(r) for r in watch.rises], [float(s) for s in watch.falls_from]
    rises = [size * (level <= 1) for level in levels]
    falls = [size * (start <= watch.threshold) for start in starts]
    risen[:, 0], fallen[:, 0] = rises, falls
    alive = np.ones((len(starts), size), dtype=bool)
    slack = len(projection.cycle.adult_stages) / 2 if watch.whole_individuals else 0
    peak, everyone = None, float(projection.start.sum())
    for year, numbers in enumerate(projection.states(years, size, streams), start=1):
        classes = numbers[rows]
        adults = classes.sum(axis=0)
        if levels:
            size_now = numbers.sum(axis=0) / everyone if watch.all_classes else adults
            peak = size_now if peak is None else np.maximum(peak, size_now)
            for index, level in enumerate(levels):
                if rises[index] < size:
                    rises[index] = int(np.count_nonzero(peak >= level))
        fewest = float(adults.min()) if starts else 0
        for index, start in enumerate(starts):
            danger = (watch.threshold + slack) / start
            if falls[index] < size and fewest <= danger:
                low = np.flatnonzero(alive[index] & (adults <= danger))
                if slack:
                    whole = np.rint(classes.take(low, axis=1) * start).sum(axis=0)
                    low = low[whole <= watch.threshold]
                alive[index, low] = False
                falls[index] += len(low)
        risen[:, year], fallen[:, year] = rises, falls
        least_risen, least_fallen = min(rises, default=size), min(falls, default=size)
        long_enough = year >= watch.at_least_years and least_fallen >= watch.enough_falls * size
        if least_risen >= watch.enough * size and (least_fallen == size or long_enough):
            break
    return np.maximum.accumulate(risen, axis=1), np.maximum.accumulate(fallen, axis=1)
