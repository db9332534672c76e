"""The one form of density dependence: a count of some classes sets a multiplier of others."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.simulation.kernel.setting import ALLEE, BEVERTON_HOLT
from rpa_report.engine.values import Array


@dataclass(frozen=True, eq=False)
class Response:
    """Multiplies the classes that it `acts_on` by boost × curve(steepness × (crowd − onset)).

    The crowd is the classes weighted by `measure`, after earlier responses have acted or, if it
    goes `with_last`, as they were for the one before. An array has a value for each trajectory.
    The year's survival of the class `survivor` is kept below 1. With its mean, `log_survival`,
    variation multiplies mortality and not survival.
    """

    measure: Array
    acts_on: Sequence[int]
    steepness: Array | float
    onset: Array | float = 0.0
    boost: Array | float = 1.0
    curve: int = BEVERTON_HOLT
    with_last: bool = False
    survivor: int = -1
    log_survival: float = 0.0


def count_of(cycle: LifeCycle, classes: Sequence[int]) -> Array:
    weights = np.zeros(cycle.size)
    weights[list(classes)] = 1
    return weights


def adults_of(cycle: LifeCycle) -> Array:
    return np.array(cycle.adult, float)


def adult_parts(cycle: LifeCycle) -> list[Array]:
    """Tallies of the adults and then of each of their classes, for rounding to whole fish."""
    return [adults_of(cycle), *(count_of(cycle, [c]) for c in cycle.adult_stages)]


def short_supply(demand: Array, classes: Sequence[int], supply: Array | float) -> Response:
    """Survival is multiplied by supply over demand, where that is below 1 (Minns 2003)."""
    return Response(demand, classes, 1 / supply, onset=supply)


def ceiling(cycle: LifeCycle, most_adults: Array | float, by_cohort: bool = False) -> Response:
    """Thins every class alike whenever there are too many adults or, `by_cohort`, only those
    adults and their young."""
    spawning = sorted({*cycle.adult_stages, *cycle.newborn_classes})
    return short_supply(adults_of(cycle), spawning if by_cohort else range(cycle.size), most_adults)


def allee_effect(cycle: LifeCycle, half_saturation: Array | float) -> Response:
    """Thins the newborn by the scarcity of the adults that bore them."""
    return Response(adults_of(cycle), cycle.newborn_classes, 1 / half_saturation, curve=ALLEE)
