"""What harm does to the adults of a population at its carrying capacity, without variation."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from rpa_report.engine.biology.space import habitat_limited_survival
from rpa_report.engine.simulation.compensation import Compensation
from rpa_report.engine.simulation.projection import Projection, Regulation, adult_rows
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

_GENERATIONS = 80
_YEARS = (200, 2000)


@dataclass(frozen=True)
class Harm:
    """A `share` is taken from the survival `rates`, or else from each of the `habitats`.

    A habitat is the classes that use it.
    """

    share: float
    lasting: bool
    rates: tuple[str, ...] = ()
    habitats: tuple[tuple[int, ...], ...] = ()


def adults_lost(
    compensation: Compensation, harms: Sequence[Harm], generation_years: float
) -> Array:
    """The share lost for good to each lasting harm, or at the worst after a single year's.

    Less habitat lowers the capacity of the classes that density acts on. Any other class's habitat
    is taken to be just enough at equilibrium, and its survival falls with supply over demand.
    """
    crowding, harms = compensation.crowding, [Harm(0.0, True), *harms]
    population, start = crowding.population, crowding.per_adult
    cycle, lasting = population.cycle, np.array([harm.lasting for harm in harms])
    left = np.array([[1 - h.share * (name in h.rates) for h in harms] for name in cycle.rate_names])
    crowded = {c for group in crowding.groups for c in group}
    limited = {h: [c for c in h if c not in crowded] for harm in harms for h in harm.habitats}

    def in_force(acting: np.ndarray) -> tuple[Array, Regulation]:
        def supply(classes: set[int]) -> Array:
            hit = [any(classes & set(habitat) for habitat in harm.habitats) for harm in harms]
            return np.maximum(1 - acting * hit * np.array([harm.share for harm in harms]), 1e-9)

        years = population.years_in_rate / np.where(lasting, 1, max(cycle.step_years, 1))
        rates = population.values * np.where(acting, left, 1) ** years
        density = compensation.regulation(None, [supply(set(group)) for group in crowding.groups])
        limits = [(own, supply(set(own))) for own in limited.values() if own]

        def regulate(numbers: Array, entries: Array) -> None:
            for own, share in limits:
                room = np.where(share < 1, share * start[own].sum(), np.inf)
                numbers[own] *= habitat_limited_survival(numbers[own].sum(axis=0) / room)
            if density:
                density(numbers, entries)

        return cycle.entry_values(rates), regulate

    first_year, afterwards = in_force(np.ones(len(harms), bool)), in_force(lasting)
    steps_harmed, step = max(cycle.steps_in(1), 1), count()

    def environment(trajectories: int, streams: Streams) -> Iterator[Array]:
        return ((first_year if at < steps_harmed else afterwards)[0] for at in count())

    def regulation(numbers: Array, entries: Array) -> None:
        (first_year if next(step) < steps_harmed else afterwards)[1](numbers, entries)

    years = int(np.clip(_GENERATIONS * generation_years, *_YEARS))
    states = Projection(cycle, environment, start, regulation=regulation).states(
        years, len(harms), Streams(0)
    )
    adults = np.array([numbers[adult_rows(cycle)].sum(axis=0) for numbers in states])
    settled = adults[-years // 10 :].mean(axis=0)
    kept = np.where(lasting, settled / settled[0], (adults / adults[:, :1]).min(axis=0))
    return np.round(1 - kept[1:], 9)
