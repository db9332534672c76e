"""Density dependence in a projection, and its calibration to λmax and a carrying capacity."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.biology.density import allee, beverton_holt, ricker
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.simulation.calibration import long_run_growth
from rpa_report.engine.simulation.projection import (
    Projection,
    Regulation,
    adult_rows,
    as_index,
    ceiling,
    in_turn,
)
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE, environment_of
from rpa_report.engine.values import Array

_CURVES = {"beverton_holt": beverton_holt, "ricker": ricker}
_YEARS_MEASURED = 40
_LONGEST_SETTLING = 400
_ROUGH_TRAJECTORIES = 2048


@dataclass(frozen=True, eq=False)
class Compensation:
    """Survival in each group is multiplied by `boost` at low density, and by less as it fills.

    `b` has each group's coefficient, for a carrying capacity of one adult. `maximum_growth` is
    below the one asked for if survival could not rise far enough.
    """

    crowding: Crowding
    model: str
    maximum_growth: float
    boost: float
    b: tuple[float, ...] = ()

    def regulation(
        self, population: Population | None = None, capacities: Sequence[Array | float] = ()
    ) -> Regulation | None:
        """For the crowding's population or a variant of it.

        `capacities` are those of the groups, as multiples of their own.
        """
        population = population or self.crowding.population
        groups = self.crowding.groups
        capacities = capacities or [1.0] * len(groups)
        by_group = zip(groups, self.b or [0.0] * len(groups), capacities, strict=True)
        steps = [self._of_group(population, group, b / size) for group, b, size in by_group]
        capped = self.model == "ceiling" and self.b
        return in_turn(ceiling(population.cycle, capacities[0]) if capped else None, *steps)

    def _of_group(
        self, population: Population, group: tuple[int, ...], b: Array | float
    ) -> Regulation:
        rows, curve = as_index(list(group)), _CURVES.get(self.model) if self.b else None
        with_draw = _meeting_the_draw(self.crowding, population, group, self.boost)

        def regulate(numbers: Array, entries: Array) -> None:
            factor: Array | float = self.boost
            if curve:
                crowd = numbers[group[0]] if len(group) == 1 else numbers[rows].sum(axis=0)
                factor = curve(crowd * b)
                factor *= self.boost
            numbers[rows] *= with_draw(factor, entries)

        return regulate


def _meeting_the_draw(
    crowding: Crowding, population: Population, group: tuple[int, ...], boost: float
) -> Callable[[Array | float, Array], Array | float]:
    """Turns a factor on mean survival into one on the year's survival, which stays below 1."""
    cycle = population.cycle
    own = [i for i, e in enumerate(cycle.entries) if e.column == group[0] and not e.reproduction]
    central = float(population.entry_values[own].sum())
    names = {n for t in cycle.terms if t.column == group[0] and not t.reproduction for n in t.rates}
    rates = [population.rate(name) for name in names]
    if math.isnan(crowding.survival(group)) or not 0 < central < 1:
        return lambda factor, entries: factor
    of_mortality = any(rate.shape == "normal_mortality" and rate.varies for rate in rates)
    luckiest = math.prod(float(rate.at(np.array([5.0]))[0]) / rate.value for rate in rates)
    can_pass_one = boost * central * luckiest > 1 or bool(population.members)
    rows = as_index(own)

    def with_draw(factor: Array | float, entries: Array) -> Array | float:
        if not (of_mortality or can_pass_one):
            return factor
        drawn = np.maximum(entries[rows].sum(axis=0), 1e-20)
        if of_mortality:
            # The year's variation multiplies instantaneous mortality, whatever density has made it.
            factor = np.exp(
                np.log(drawn) * (np.log(factor) / math.log(central)).astype(drawn.dtype)
            )
        return np.minimum(factor, 1 / drawn)

    return with_draw


def allee_effect(cycle: LifeCycle, half_saturation: Array | float) -> Regulation:
    """Thins the newborn by the scarcity of the adults that bore them."""
    adults, newborn = adult_rows(cycle), as_index(cycle.newborn_classes)

    def regulate(numbers: Array, entries: Array) -> None:
        parents = np.maximum(numbers[adults].sum(axis=0), half_saturation * 1e-3)
        numbers[newborn] *= allee(parents.astype(numbers.dtype, copy=False), half_saturation)

    return regulate


def without_variation(crowding: Crowding, model: str, maximum_growth: float) -> Compensation | None:
    """The closed form, for the central matrix. None if no survival gives an equilibrium."""
    if math.isnan(crowding.balance):
        return None
    if math.isnan(boost := crowding.factor_for(maximum_growth)):
        boost = crowding.highest_factor
        maximum_growth = crowding.times(boost).growth_rate
    return _balanced(Compensation(crowding, model, maximum_growth, boost))


def _balanced(compensation: Compensation) -> Compensation:
    """With the coefficients that give the central matrix an equilibrium of one adult."""
    crowding = compensation.crowding
    ratio = max(compensation.boost / crowding.balance, 1.001)
    needed = math.log(ratio) if compensation.model == "ricker" else ratio - 1
    b = tuple(needed / float(crowding.per_adult[list(group)].sum()) for group in crowding.groups)
    return replace(compensation, b=b)


def calibrated(
    crowding: Crowding,
    model: str,
    maximum_growth: float,
    generation_years: float,
    streams: Streams,
    rough: bool = False,
) -> Compensation | None:
    """With λmax as its long-run growth at low density, and one adult as its geometric mean.

    Both are without catastrophes or an Allee effect. None if the population cannot grow at all.
    """
    if (central := without_variation(crowding, model, maximum_growth)) is None:
        return None
    population, trajectories = crowding.population, _ROUGH_TRAJECTORIES if rough else POOL_SIZE
    environment, sparse = environment_of(population, streams.seed), crowding.times(central.boost)

    def growth(boost: float) -> float:
        regulation = replace(central, boost=boost, b=()).regulation()
        return long_run_growth(sparse, environment, streams.seed, regulation, trajectories).value

    limits, tolerance = (1e-12, crowding.highest_factor), 1e-3 if rough else 1e-4
    tolerance *= math.log(maximum_growth)
    slope = min(1 / generation_years, 1)  # of ln λ on ln survival
    boost = solve_factor(growth, maximum_growth, limits, central.boost, tolerance, slope)
    if math.isnan(boost):
        boost, maximum_growth = limits[1], growth(limits[1])
    if maximum_growth <= 1:
        return None
    first = _balanced(Compensation(crowding, model, maximum_growth, boost))
    if model == "ceiling":
        return first

    # Numbers are inversely proportional to b, so one simulation finds it.
    settling = min(round(3 * generation_years + 4 / math.log(maximum_growth)), _LONGEST_SETTLING)
    measured = max(_YEARS_MEASURED, round(2 * generation_years))
    cycle, logs = population.cycle, []
    projection = Projection(cycle, environment, crowding.per_adult, regulation=first.regulation())
    states = projection.states(settling + measured, trajectories, streams.named("capacity"))
    for year, numbers in enumerate(states):
        if year >= settling:
            logs.append(np.log(numbers[adult_rows(cycle)].sum(axis=0)).mean(dtype=float))
    return replace(first, b=tuple(b * math.exp(np.mean(logs)) for b in first.b))
