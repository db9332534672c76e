"""Extinction risk with demographic stochasticity, which must be simulated size by size.

Females survive and move by binomial draws and bear Poisson numbers of young (Akçakaya 1991).
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import zip_longest

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.simulation.extinction import LARGEST_POPULATION
from rpa_report.engine.simulation.projection import Projection, adult_rows, batches
from rpa_report.engine.simulation.risk_curve import RiskCurve, size_at_risk
from rpa_report.engine.simulation.streams import Streams, in_parallel
from rpa_report.engine.values import Array

_PILOT_TRAJECTORIES = 250
_MOST_IN_A_STAGE = 1e15  # keeps a runaway population inside the range of numpy's generators
# Past this variance a normal draw, corrected for skew, serves at a tenth of the cost.
_EXACT_BELOW = 3.0
_SPARE_NUMBERS = 65536


@dataclass(frozen=True)
class Chance:
    """Whole-number draws, for arrays of any shape."""

    rng: np.random.Generator

    def _borrow(self, pool: Array, like: Array) -> Array:
        """Consecutive members of a shuffled pool, from a random place in it."""
        if like.size > _SPARE_NUMBERS:
            return np.array([self._borrow(pool, row) for row in like])
        start = self.rng.integers(_SPARE_NUMBERS)
        return pool[start : start + like.size].reshape(like.shape)

    def rounded(self, expected: Array) -> Array:
        """Up or down, with no change on average."""
        whole = np.floor(expected)
        return whole + (self._borrow(self._pools[0], expected) < expected - whole)

    def binomial(self, counts: Array, chance: Array) -> Array:
        mean = counts * chance
        variance = mean * (1 - chance)
        draws = np.minimum(self._nearly_normal(mean, variance, 1 - 2 * chance), counts)
        few = np.flatnonzero((variance < _EXACT_BELOW) & (counts > 0))
        draws.put(few, self.rng.binomial(counts.take(few).astype(np.int64), chance.take(few)))
        return draws

    def poisson(self, mean: Array) -> Array:
        draws = self._nearly_normal(mean, mean, 1.0)
        few = np.flatnonzero(mean < _EXACT_BELOW)
        draws.put(few, self.rng.poisson(mean.take(few)))
        return draws

    def _nearly_normal(self, mean: Array, variance: Array, lean: Array | float) -> Array:
        """Cornish and Fisher's expansion. `lean` is the third cumulant over the variance."""
        scores = self._borrow(self._pools[1], mean)
        # Rounding adds a twelfth to the variance, and the term for skew up to an eighteenth.
        draws = np.sqrt(np.maximum(variance - 0.11, 0)) * scores
        draws += mean + (scores * scores - 1) * (lean / 6)
        return np.maximum(np.rint(draws, out=draws), 0, out=draws)

    @cached_property
    def _pools(self) -> tuple[Array, Array]:
        """Uniform and normal numbers, each twice over so that a run of them can wrap."""
        order = np.tile(self.rng.permutation(_SPARE_NUMBERS), 2)
        uniform, normal = _even_quantiles()
        return uniform[order], normal[order]


@lru_cache(maxsize=1)
def _even_quantiles() -> tuple[Array, Array]:
    uniform = (np.arange(_SPARE_NUMBERS) + 0.5) / _SPARE_NUMBERS
    return uniform.astype(np.float32), normal_quantiles(uniform).astype(np.float32)


@dataclass(frozen=True, eq=False)
class WholeFemales:
    """A projection of individuals. `ceiling` is the most adults, as a multiple of the start.

    `projection` takes the starting number of adults.
    """

    projection: Callable[[float], Projection]
    proportion_female: float
    ceiling: float | None
    threshold: int
    years: int

    def lost(self, adults: float, trajectories: int, streams: Streams) -> np.ndarray:
        """Whether each trajectory, begun with `adults` of both sexes, reaches the threshold."""
        projection, chance = self.projection(adults), Chance(streams.named("individuals").rng())
        females = float(adults * self.proportion_female)
        expected = np.minimum(females * projection.start, _MOST_IN_A_STAGE).astype(np.float32)
        numbers = chance.rounded(np.repeat(expected[:, None], trajectories, axis=1))
        lost = np.full(trajectories, adults <= self.threshold)
        rows, yearly = adult_rows(projection.cycle), projection.environment(trajectories, streams)
        strikes = projection.catastrophes.strikes(trajectories, streams)
        for year in range(1, self.years + 1):
            struck, spared = next(strikes)
            last_year = numbers.take(struck, axis=1)
            for _ in range(projection.cycle.steps_in(year)):
                entries = next(yearly)
                if projection.regulation and not self.ceiling:
                    relative = numbers / np.float32(females)
                    projection.regulation(relative, entries)
                    crowded = np.flatnonzero(
                        (relative != numbers / np.float32(females)).any(axis=1)
                    )
                    numbers[crowded] = chance.rounded(relative[crowded] * np.float32(females))
                numbers = self._next_year(numbers, entries, chance)
            if len(struck):
                replaces = projection.catastrophes.replaces_year
                before = last_year if replaces else numbers.take(struck, axis=1)
                shares = np.broadcast_to(spared.astype(before.dtype), before.shape).copy()
                numbers[:, struck] = chance.binomial(before, shares)
            adult_females = numbers[rows].sum(axis=0)
            lost |= adult_females <= self.threshold * self.proportion_female
            if lost.all():
                break
            if self.ceiling:
                most = self.ceiling * females
                numbers = chance.rounded(numbers * (most / np.maximum(adult_females, most)))
        return lost

    @cached_property
    def _cycle(self) -> LifeCycle:
        return self.projection(math.inf).cycle

    @cached_property
    def _births(self) -> dict[int, tuple[list[int], list[int]]]:
        """For each stage that the young enter, the entries and their parents' stages."""
        births: dict[int, tuple[list[int], list[int]]] = {}
        for index, (row, column, reproduction) in enumerate(self._cycle.entries):
            if reproduction:
                own, columns = births.setdefault(row, ([], []))
                own.append(index)
                columns.append(column)
        return births

    @cached_property
    def _rounds(self) -> list[tuple[list[int], list[int], list[int]]]:
        """Entries, rows and columns of each stage's first fate, then of each one's second ..."""
        fates: dict[int, list[tuple[int, int, int]]] = {}
        for index, (row, column, reproduction) in enumerate(self._cycle.entries):
            if not reproduction:
                fates.setdefault(column, []).append((index, row, column))
        rounds = ([fate for fate in same if fate] for same in zip_longest(*fates.values()))
        return [([f[0] for f in r], [f[1] for f in r], [f[2] for f in r]) for r in rounds]

    def _next_year(self, numbers: Array, entries: Array, chance: Chance) -> Array:
        following = np.zeros_like(numbers)
        for row, (own, columns) in self._births.items():
            expected = np.einsum("st,st->t", entries[own], numbers[columns])
            following[row] = chance.poisson(np.minimum(expected, _MOST_IN_A_STAGE))
        # A multinomial draw, as one binomial after another on those not yet placed.
        unused = np.ones_like(numbers) if len(self._rounds) > 1 else None
        for own, rows, columns in self._rounds:
            shares = entries[own]
            if unused is not None:
                left = unused[columns]
                unused[columns] = left - shares
                shares /= np.maximum(left, 1e-12)
            moved = chance.binomial(numbers[columns], np.minimum(shares, 1))
            for row, column, individuals in zip(rows, columns, moved, strict=True):
                following[row] += individuals
                numbers[column] -= individuals
        return following


def simulate_demographic_risk(
    model: WholeFemales, risk: float, guess: float, runs: int, replicates: int, streams: Streams
) -> RiskCurve:
    """Risk at five sizes around the one that has `risk`, and more if those do not bracket it."""
    centre = _pilot(model, risk, guess, streams.named("pilot"))

    def by_run(adults: float) -> Array:
        parts = batches(runs * replicates)
        lost = [model.lost(adults, len(part), streams.named(part.start)) for part in parts]
        return np.concatenate(lost).reshape(runs, replicates).mean(axis=1)

    sizes = sorted({max(round(centre * 1.6**step), 1) for step in range(-2, 3)})
    risks = list(in_parallel(by_run, sizes))
    while risks[0].mean() <= risk and sizes[0] > 1:
        sizes.insert(0, sizes[0] // 2)
        risks.insert(0, by_run(sizes[0]))
    while risks[-1].mean() > risk and sizes[-1] < LARGEST_POPULATION:
        sizes.append(sizes[-1] * 2)
        risks.append(by_run(sizes[-1]))
    return RiskCurve(
        np.array(sizes, dtype=float), np.array(risks).T, trajectories=runs * replicates
    )


def _pilot(model: WholeFemales, risk: float, guess: float, streams: Streams) -> float:
    """A rough size for `risk`, upwards from the `guess` that continuous numbers give."""
    trajectories = min(max(_PILOT_TRAJECTORIES, math.ceil(10 / risk)), 4000)
    sizes, risks = [guess], [model.lost(guess, trajectories, streams).mean()]
    while risks[-1] > risk and sizes[-1] < LARGEST_POPULATION:
        sizes.append(sizes[-1] * 3)
        risks.append(model.lost(sizes[-1], trajectories, streams).mean())
    centre = size_at_risk(np.array(sizes), np.array(risks), risk)
    return sizes[-1] if math.isnan(centre) else centre
