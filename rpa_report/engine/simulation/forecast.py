"""Trajectories of a population of known size, with any stocking or removal."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.biology.density import beverton_holt
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.simulation.projection import (
    Projection,
    Regulation,
    adult_rows,
    as_index,
    batches,
)
from rpa_report.engine.simulation.streams import Streams, in_parallel
from rpa_report.engine.values import Array


@dataclass(frozen=True)
class Transfer:
    """Individuals added to each class (or, if `taken`, to be shared among them) in some years."""

    classes: Sequence[int]
    numbers: Array
    years: range
    taken: bool = False

    def apply(self, numbers: Array) -> None:
        rows = list(self.classes)
        if self.taken:
            there = np.maximum(numbers[rows].sum(axis=0), 1e-20)
            numbers[rows] *= np.maximum(1 - self.numbers.sum() / there, 0).astype(numbers.dtype)
        else:
            numbers[rows] += self.numbers[:, None]


def levelling_off(
    crowding: Crowding, growth: float, present: float, capacity: float
) -> Regulation | None:
    """Present rates up to `present` adults, and above it ever fewer recruits, until growth stops
    at `capacity`. `growth` is the long-run rate at present; None if that is no growth at all."""
    cycle, present = crowding.population.cycle, min(present, capacity / 2)
    balance = crowding.factor_for(crowding.population.growth_rate / growth)
    if not balance < 1:
        return None
    steepness = (1 / balance - 1) / (capacity - present)
    adults, crowded = adult_rows(cycle), as_index([c for group in crowding.groups for c in group])

    def regulate(numbers: Array, entries: Array) -> None:
        excess = np.maximum(numbers[adults].sum(axis=0) - present, 0)
        numbers[crowded] *= beverton_holt(steepness * excess)

    return regulate


def adult_histories(
    projection: Projection,
    transfers: Sequence[Transfer],
    threshold: float,
    years: int,
    trajectories: int,
    streams: Streams,
) -> Array:
    """Adults (year, trajectory) for one at the start; zero once they have fallen to `threshold`."""
    start, adults = projection.start[:, None].copy(), adult_rows(projection.cycle)
    for transfer in (each for each in transfers if 1 in each.years):
        transfer.apply(start)
    projection = replace(projection, start=start[:, 0])

    def batch(part: range) -> Array:
        history = np.ones((years + 1, len(part)), np.float32)
        states = projection.states(years, len(part), streams.named(part.start))
        for year, numbers in enumerate(states, start=1):
            history[year] = np.minimum(numbers[adults].sum(axis=0), 1e30)
            for transfer in (each for each in transfers if year + 1 in each.years):
                transfer.apply(numbers)
        return history * np.logical_and.accumulate(history > threshold)

    return np.hstack(list(in_parallel(batch, batches(trajectories))))
