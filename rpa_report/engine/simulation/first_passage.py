"""When trajectories first rise to a target, and first fall to the extinction threshold."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.simulation.kernel.chance import ABREAST
from rpa_report.engine.simulation.kernel.records import count_crossings
from rpa_report.engine.simulation.projection import BATCH, Projection, Trajectories
from rpa_report.engine.simulation.responses import adult_parts, adults_of
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate

_YEARS_AT_ONCE = 20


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
        return Estimate.share(self.shares[year], self.trajectories)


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
    cycle, rises = projection.cycle, len(watch.rises)
    everyone = np.ones(cycle.size) / projection.start.sum()
    tallies = [everyone if watch.all_classes else adults_of(cycle)]
    if watch.falls_from:
        tallies += adult_parts(cycle) if watch.whole_individuals else [adults_of(cycle)]
    scales = np.array([1] * rises + [-start for start in watch.falls_from])
    limits = np.array([*watch.rises] + [-watch.threshold] * len(watch.falls_from))

    def crossed(paths: Trajectories) -> Array:
        counts = np.zeros((len(scales), years + _YEARS_AT_ONCE), int)
        counts[:, 0] = paths.count * (scales >= limits)
        waiting = np.zeros((len(scales), paths.state.shape[1]), np.int32)
        waiting[scales < limits, : paths.count] = 1
        scale, limit = np.array([scales, limits], paths.precision)
        spare = np.zeros(ABREAST, paths.precision)
        for year in range(0, years, _YEARS_AT_ONCE):
            record = paths.advance(min(_YEARS_AT_ONCE, years - year), *tallies)
            count_crossings(record, scale, limit, spare, waiting, counts, year + 1)
            shares = counts.sum(axis=1) / paths.count
            risen, fallen = shares[:rises].min(initial=1), shares[rises:].min(initial=1)
            long_enough = paths.year >= watch.at_least_years and fallen >= watch.enough_falls
            if risen >= watch.enough and (fallen == 1 or long_enough):
                break
        return counts[:, : years + 1]

    total = np.cumsum(sum(projection.in_batches(crossed, trajectories, streams, 2 * BATCH)), axis=1)
    passages = [Passage(counts / trajectories, trajectories) for counts in total]
    return passages[:rises], passages[rises:]
