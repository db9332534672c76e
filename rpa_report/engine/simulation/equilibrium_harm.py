"""What harm does to the adults of a population at its carrying capacity, without variation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.simulation.compensation import Compensation
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.projection import Projection, Trajectories
from rpa_report.engine.simulation.responses import adults_of, count_of, short_supply
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

_GENERATIONS = 80
_YEARS = (200, 2000)
_AMPLE = 1e100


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
    crowded = set(crowding.crowded)
    limited = {h: [c for c in h if c not in crowded] for harm in harms for h in harm.habitats}

    def in_force(acting: np.ndarray) -> Projection:
        def supply(classes: set[int]) -> Array:
            hit = [any(classes & set(habitat) for habitat in harm.habitats) for harm in harms]
            return np.maximum(1 - acting * hit * np.array([harm.share for harm in harms]), 1e-9)

        years = population.years_in_rate / np.where(lasting, 1, max(cycle.step_years, 1))
        rates = population.values * np.where(acting, left, 1) ** years
        responses = []
        for own in filter(None, limited.values()):
            room = np.where((share := supply(set(own))) < 1, share * start[own].sum(), _AMPLE)
            responses.append(short_supply(count_of(cycle, own), own, room))
        responses += compensation.responses(None, [supply(set(group)) for group in crowding.groups])
        multiples = cycle.entry_values(rates) / np.maximum(population.entry_values, 1e-300)
        return Projection(
            environment_of(population, 0), start, responses=responses, multiples=multiples
        )

    paths = Trajectories(in_force(np.ones(len(harms), bool)), len(harms), Streams(0))
    first_step = paths.advance(math.ceil(cycle.step_years - 1e-6), adults_of(cycle))
    paths.follow(in_force(lasting))
    years = int(np.clip(_GENERATIONS * generation_years, *_YEARS))
    later = paths.advance(years - paths.year, adults_of(cycle))
    adults = np.vstack([first_step[0], later[0]])[:, : len(harms)]
    settled = adults[-years // 10 :].mean(axis=0)
    kept = np.where(lasting, settled / settled[0], (adults / adults[:, :1]).min(axis=0))
    return np.round(1 - kept[1:], 9)
