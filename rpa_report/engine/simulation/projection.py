"""Projection of continuous numbers, from one adult.

Without demographic stochasticity or an Allee effect, a projection is proportional to its starting
size, even under a carrying capacity or a habitat limit that is set in proportion to it. One set of
trajectories therefore answers every starting size, threshold and target.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE, YEARS_UNCHECKED, Environment
from rpa_report.engine.values import Array

BATCH = POOL_SIZE // 2

# Density dependence: given the year's entries, changes the numbers (class, trajectory) in place.
Regulation = Callable[[Array, Array], None]


class _Block(NamedTuple):
    """Entries that one array operation applies: a whole row, or a run along a diagonal."""

    entries: slice
    sources: slice | list[int]
    destinations: slice | int


def _blocks(cycle: LifeCycle) -> list[_Block]:
    blocks: list[_Block] = []
    end = 0
    for row, entries in groupby(cycle.entries, key=lambda entry: entry.row):
        columns = [entry.column for entry in entries]
        start, end = end, end + len(columns)
        if len(columns) > 1:
            blocks.append(_Block(slice(start, end), as_index(columns), row))
            continue
        length, column = 0, columns[0]
        match blocks[-1:]:
            case [_Block(_, slice() as sources, slice() as rows)]:
                if (sources.stop, rows.stop) == (column, row):
                    length = rows.stop - rows.start
                    blocks.pop()
        blocks.append(_Block(*(slice(at - length, at + 1) for at in (start, column, row))))
    return blocks


@dataclass(frozen=True, eq=False)
class Projection:
    """`start` is the number in each class for one adult."""

    cycle: LifeCycle
    environment: Environment
    start: Array
    catastrophes: Catastrophes = field(default_factory=Catastrophes)
    regulation: Regulation | None = None

    def states(
        self, years: int, trajectories: int, streams: Streams, weights: Array | None = None
    ) -> Iterator[Array]:
        """Numbers (class, trajectory) after each year, in the precision of the environment.

        The caller may change them, and the array is reused two years later. `weights` are
        multiplied in place by the likelihood of tilted catastrophes.
        """
        yearly_entries, catastrophes = self.environment(trajectories, streams), self.catastrophes
        entries = next(yearly_entries)
        numbers = np.repeat(self.start[:, None].astype(entries.dtype), trajectories, axis=1)
        following = np.zeros_like(numbers)
        # Far past any target or threshold, and clear of overflow and of slow subnormal numbers.
        limit = float(np.finfo(entries.dtype).max) ** 0.57
        blocks, strikes = _blocks(self.cycle), catastrophes.strikes(trajectories, streams)
        unfed = sorted(set(range(self.cycle.size)) - {entry.row for entry in self.cycle.entries})
        steps = 0
        for year in range(1, years + 1):
            struck, spared = next(strikes) if catastrophes.annual_probability else (None, None)
            if struck is not None and catastrophes.replaces_year:
                stricken = numbers.take(struck, axis=1)
            for _ in range(self.cycle.steps_in(year)):
                if self.regulation:
                    self.regulation(numbers, entries)
                _step(blocks, entries, numbers, following)
                if unfed:
                    following[unfed] = 0
                numbers, following = following, numbers
                entries, steps = next(yearly_entries), steps + 1
                if steps % YEARS_UNCHECKED == 0:
                    np.clip(numbers, 1 / limit, limit, out=numbers)
            if struck is not None and spared is not None:
                if not catastrophes.replaces_year:
                    stricken = numbers.take(struck, axis=1)
                numbers[:, struck] = stricken * spared.astype(numbers.dtype)
                if weights is not None and catastrophes.tilt:
                    weights[struck] *= catastrophes.likelihood(spared) / catastrophes.likelihood(1)
                    weights *= catastrophes.likelihood(1)
            yield numbers


def _step(blocks: list[_Block], entries: Array, numbers: Array, following: Array) -> None:
    for own, sources, destinations in blocks:
        into = following[destinations]
        if isinstance(destinations, int):
            np.einsum("st,st->t", entries[own], numbers[sources], out=into)
        else:
            np.multiply(entries[own], numbers[sources], out=into)


def as_index(stages: list[int]) -> slice | list[int]:
    """A slice, which copies nothing, where the stages adjoin."""
    adjoin = stages == list(range(stages[0], stages[-1] + 1))
    return slice(stages[0], stages[-1] + 1) if adjoin else stages


def adult_rows(cycle: LifeCycle) -> slice | list[int]:
    return as_index(cycle.adult_stages)


def ceiling(cycle: LifeCycle, most_adults: Array | float) -> Regulation:
    """Thins every stage alike whenever there are too many adults."""
    adults = adult_rows(cycle)

    def regulate(numbers: Array, entries: Array) -> None:
        numbers *= most_adults / np.maximum(numbers[adults].sum(axis=0), most_adults)

    return regulate


def in_turn(*regulations: Regulation | None) -> Regulation | None:
    steps = [each for each in regulations if each]

    def regulate(numbers: Array, entries: Array) -> None:
        for step in steps:
            step(numbers, entries)

    return regulate if steps else None


def batches(total: int, largest: int = BATCH) -> list[range]:
    """Near-equal batches of trajectories, so that memory does not grow with their number."""
    edges = np.linspace(0, total, -(-total // largest) + 1).round().astype(int).tolist()
    return [range(*pair) for pair in pairwise(edges)]
