"""The one model of the population that exists (docs/methods.md, "The present population").

Each trajectory draws a set of inputs, and then its years. Present rates hold at the present size.
What happens at other sizes is seldom known, so there are two readings: with and without rebound.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate
from typing import Literal

import numpy as np

from rpa_report.engine.biology.density import allee
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import calibrate, rate_to_adjust
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.compensation import Compensation, balanced
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.kernel.setting import RICKER
from rpa_report.engine.simulation.projection import Projection, Trajectories, Transfer
from rpa_report.engine.simulation.responses import Response, adults_of, allee_effect, ceiling
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array
from rpa_report.schema.recovery import Stocking, Strategy
from rpa_report.schema.species import Abundance

Reading = Literal["without_rebound", "with_rebound"]
READINGS: tuple[Reading, ...] = ("without_rebound", "with_rebound")
_ROOMIEST = 1000  # times the least capacity; one is assumed for a population that grows at λmax


@dataclass(frozen=True, eq=False)
class Inputs:
    """One plausible set. `maximum_growth` is λmax."""

    model: Model
    adults: float
    maximum_growth: float


@dataclass(frozen=True, eq=False)
class Action:
    """What is done to the population, or to its habitat.

    `variant` has its rates under a strategy, and `factors` multiply rates or groups after that.
    The capacity is multiplied by `habitat_left`, and then gains `added_adults`.
    """

    variant: Population | None = None
    factors: Mapping[str, float] = field(default_factory=dict)
    strategy: Strategy | None = None
    transfers: Sequence[Transfer] = ()
    habitat_left: float = 1.0
    added_adults: float = 0.0


@dataclass(frozen=True, eq=False)
class _Rates:
    """What a set's rates imply. Factors multiply the survival of the crowded classes."""

    multiples: Array  # of the central model's entries
    per_adult: Array
    steady_factor: float  # that stops growth in the long run
    highest_factor: float  # s0max / s0
    b: Array  # for each crowded group, at a capacity of one adult


@dataclass(frozen=True, eq=False)
class Present:
    """`slowing` is the long-run growth rate over the central λ. `capacity` is NaN if not known,
    and is then assumed to be `least_capacity` or more. `horizons` are in years."""

    model: Model
    sets: Sequence[Inputs]
    compensation: Compensation | None
    slowing: float
    capacity: float
    least_capacity: float
    catastrophes: Catastrophes
    horizons: Sequence[int]
    trajectories: int
    streams: Streams
    name: str = ""
    to_lowest: bool = False  # followed to the lower threshold, whatever its size

    @property
    def readings(self) -> tuple[Reading, ...]:
        return READINGS if self.compensation else READINGS[:1]

    @property
    def below_threshold(self) -> bool:
        spec = self.model.spec
        return self.to_lowest or (spec.adults or 0) <= spec.viability.extinction_threshold

    @property
    def threshold(self) -> int:
        spec = self.model.spec
        usual = spec.viability.extinction_threshold
        return min(spec.recovery.lowest_threshold, usual) if self.below_threshold else usual

    def steady_at(self, adults: float, maximum_growth: float) -> "Present":
        """The same fish, steady between catastrophes, at a capacity of so many adults."""
        model, population = self.model, self.model.drawn_for("recovery")
        name = rate_to_adjust(population, None)
        steady = (
            calibrate(population, name, "stochastic", self.streams.seed, tolerance=1e-4)
            or population
        )
        spec = model.spec.model_copy(update={"abundance": Abundance(value=adults)})
        model = replace(model, spec=spec, population=steady)
        sets, slowing = [Inputs(model, adults, maximum_growth)], 1 / steady.growth_rate
        return replace(self, model=model, sets=sets, slowing=slowing, capacity=adults)

    @cached_property
    def crowding(self) -> Crowding:
        return self._crowding(self.model.drawn_for("recovery"))

    def _crowding(self, population: Population, model: Model | None = None) -> Crowding:
        stages = self.model.spec.density_dependence.stages
        return Crowding.of(model or self.model, population, stages)

    @cached_property
    def _rates(self) -> list[_Rates]:
        found: dict[tuple[int, float], _Rates] = {}
        for each in self.sets:
            if (key := (id(each.model), each.maximum_growth)) not in found:
                found[key] = self._rates_of(each)
        return [found[id(each.model), each.maximum_growth] for each in self.sets]

    def _rates_of(self, inputs: Inputs) -> _Rates:
        central = self.crowding
        own = self._crowding(inputs.model.drawn_for("recovery"), inputs.model)
        if own.population.cycle.entries != central.population.cycle.entries:
            # A set with other ages, as from another growth curve, lends only its growth rate.
            factor = np.nan_to_num(central.factor_for(own.population.growth_rate), nan=1.0)
            own = replace(central, population=central.times(factor))
        highest, b = 1.0, np.zeros(len(own.groups))
        if target := self.compensation:
            allowance, scale = self._calibration
            highest = own.factor_for(inputs.maximum_growth * allowance)
            highest, b = np.nan_to_num(highest, nan=own.highest_factor), np.array(target.b)
            if not math.isnan(own.balance):
                b = scale * np.array(balanced(replace(target, crowding=own, boost=highest)).b)
        multiples = _ratio(own.population.entry_values, central.population.entry_values)[:, 0]
        steady = np.nan_to_num(own.factor_for(1 / self.slowing), nan=1.0)
        return _Rates(multiples, own.population.per_adult, steady, highest, b)

    @cached_property
    def _calibration(self) -> tuple[float, float]:
        """What yearly variation does to the target's curve, which each set's then borrows."""
        target = self.compensation
        assert target
        central = target.crowding.times(target.boost).growth_rate
        return central / target.maximum_growth, target.b[0] / balanced(target).b[0]

    def _by_set(self, name: str) -> Array:
        return np.array([getattr(rates, name) for rates in self._rates]).T

    @cached_property
    def _adults(self) -> Array:
        return np.array([each.adults for each in self.sets])

    @cached_property
    def _start(self) -> Array:
        return self._by_set("per_adult") * self._adults

    @cached_property
    def _crowded_now(self) -> Array:
        """b × E0 for each group and set, at a capacity of one adult."""
        present = [self._start[list(group)].sum(axis=0) for group in self.crowding.groups]
        return self._by_set("b") * present

    @cached_property
    def capacities(self) -> Array:
        """Each set's. With none known, the smallest at which the target's curve allows the present
        growth at the present size, and no less than the least or the present size."""
        if not math.isnan(self.capacity):
            return np.full(len(self.sets), max(self.capacity, 1e-6))
        least = np.fmax(self.least_capacity, np.maximum(self._adults, 1))
        if not self.compensation:
            return _ROOMIEST * least
        highest = np.maximum(self._by_set("highest_factor"), 1 + 1e-12)
        room = np.log(highest) if self.compensation.model == "ricker" else highest - 1
        return np.clip(self._crowded_now.max(axis=0) / room, least, _ROOMIEST * least)

    def _without_rebound(self, capacity: Array) -> list[Response]:
        """Present rates up to the present size or half of the capacity; then ever fewer recruits,
        until growth stops at the capacity, which is also a ceiling."""
        cycle, onset = self.crowding.population.cycle, np.minimum(self._adults, capacity / 2)
        # Else one strong cohort would thin all the others each time that it spawned, to extinction.
        by_cohort = self.model.breeds_once
        responses = [ceiling(cycle, capacity, by_cohort)]
        if self.model.spec.density_dependence.model in ("beverton_holt", "ricker"):
            steepness = np.maximum(1 / self._by_set("steady_factor") - 1, 0) / (capacity - onset)
            responses.append(Response(adults_of(cycle), self.crowding.crowded, steepness, onset))
        return responses

    def _with_rebound(self, capacity: Array, population: Population) -> list[Response]:
        """The target's own curve, scaled to pass through the present state, and held under the
        larger of s0max and s0. It is written from the crowding at which it leaves that limit."""
        assert self.compensation
        most, responses = np.maximum(self._by_set("highest_factor"), 1), []
        curves = self.compensation.responses(population)
        for curve, b, now in zip(
            curves, self._by_set("b"), self._crowded_now / self.capacities, strict=True
        ):
            slope = b / capacity
            if curve.curve == RICKER:
                boost = np.exp(np.minimum(now, np.log(most)))
                onset, steepness = (now - np.log(boost)) / slope, slope
            else:
                boost = np.minimum(1 + now, most)
                onset, steepness = ((1 + now) / boost - 1) / slope, slope * boost / (1 + now)
            responses.append(replace(curve, steepness=steepness, onset=onset, boost=boost))
        return responses

    def _multiples(self, population: Population, factors: Mapping[str, float]) -> Array:
        changed = (
            population.changed_yearly(factors).entry_values if factors else population.entry_values
        )
        multiples = self._by_set("multiples") * _ratio(changed, population.entry_values)
        # A gain on top of a high plausible survival cannot take it past 1.
        _, origins, births = np.array(population.cycle.entries).T
        from_class = np.equal.outer(origins, origins) & (births == 0) & (births == 0)[:, None]
        return multiples / np.maximum(from_class @ (multiples * population.entry_values), 1)

    def projection(self, action: Action, reading: Reading) -> Projection:
        """In adults of both sexes."""
        spec = self.model.spec
        crowding = self._crowding(action.variant) if action.variant else self.crowding
        population, responses = crowding.population, []
        if half := spec.density_dependence.allee_adults:
            # A trend that was observed has the present scarcity of mates in it already.
            observed = spec.growth_rate and spec.growth_rate.kind != "central" and spec.adults
            boost = 1 / allee(self._adults, half) if observed else 1.0
            responses.append(replace(allee_effect(population.cycle, half), boost=boost))
        capacity = np.maximum(self.capacities * action.habitat_left + action.added_adults, 1e-6)
        if reading == "with_rebound":
            responses += self._with_rebound(capacity, population)
        else:
            responses += self._without_rebound(capacity)
        structure = self.crowding.population.per_adult
        return Projection(
            environment_of(population, self.streams.seed),
            self._start,
            self.catastrophes,
            responses,
            [*transfers_of(action.strategy, crowding, structure, 1), *action.transfers],
            self._multiples(population, action.factors),
            name=self.name,
        )

    def _adults_by_year(self, action: Action, reading: Reading) -> tuple[Projection, float, int]:
        """The projection, the adults that one of its individuals stands for, and the first year
        in which it can be lost: fish that are stocked into empty water must first grow up."""
        spec, projection, first_year = self.model.spec, self.projection(action, reading), 0
        if spec.adults == 0 and action.strategy and (stock := action.strategy.stock):
            first_year = stock.first_year + stock.years + math.ceil(self.horizons[1] / 3)
        if not self.in_whole_fish:
            return projection, 1.0, first_year
        female = spec.life_history.proportion_female
        return projection.in_whole_females(female), 1 / female, first_year

    def lost(self, action: Action, reading: Reading) -> Array:
        """Whether each trajectory (column) has been lost by each of the horizons (row)."""
        projection, stands_for, first_year = self._adults_by_year(action, reading)
        tally = adults_of(projection.cycle)

        def by_horizon(paths: Trajectories) -> Array:
            start = np.resize(self._adults, paths.count) if first_year == 0 else np.inf
            adults = paths.advance(max(self.horizons), tally)[0, :, : paths.count]
            spans = (
                adults[min(max(first_year - 1, 0), max(self.horizons) - 1) : h]
                for h in self.horizons
            )
            fewest = [span.min(axis=0, initial=np.inf) * stands_for for span in spans]
            return (np.array(fewest) <= self.threshold) | (start <= self.threshold)

        return np.hstack(list(projection.in_batches(by_horizon, self.trajectories, self.streams)))

    @property
    def in_whole_fish(self) -> bool:
        return self.below_threshold or self.model.spec.viability.demographic_stochasticity

    def risks(self, action: Action) -> Array:
        """At each horizon, the higher of the readings'."""
        return np.max([self.lost(action, each).mean(axis=1) for each in self.readings], axis=0)

    def histories(self, action: Action, reading: Reading) -> tuple[Array, Array]:
        """Adults (year, trajectory), and whether each has been lost by then, which is for good."""
        projection, stands_for, first_year = self._adults_by_year(action, reading)
        years, tally = max(self.horizons), adults_of(projection.cycle)
        capacity = self.capacities * action.habitat_left + action.added_adults

        def history(paths: Trajectories) -> tuple[Array, Array]:
            adults = np.empty((years + 1, paths.count), np.float32)
            adults[0] = np.resize(self._adults, paths.count)
            adults[1:] = (
                np.minimum(paths.advance(years, tally)[0, :, : paths.count], 1e25) * stands_for
            )
            lost = adults <= self.threshold
            lost[: min(first_year, years)] = False
            lost = np.array(list(accumulate(lost, np.logical_or)))
            adults[lost] = 0
            if reading == "without_rebound":  # the ceiling thins them just after the count
                np.minimum(
                    adults[1:],
                    np.resize(capacity, paths.count),
                    out=adults[1:],
                    casting="same_kind",
                )
            return adults, lost

        adults, lost = zip(
            *projection.in_batches(history, self.trajectories, self.streams), strict=True
        )
        return np.hstack(adults), np.hstack(lost)


def _ratio(entries: Array, central: Array) -> Array:
    return np.divide(entries, central, out=np.ones_like(central), where=central > 0)


def transfers_of(
    strategy: Strategy | None, crowding: Crowding, structure: Array, adults: float
) -> list[Transfer]:
    """Its stocking and removal, in a projection whose unit is so many `adults`."""
    transfers = []
    for given in filter(None, (strategy.stock, strategy.remove) if strategy else ()):
        classes, count = crowding.classes_of(given.stage - 1), given.number / adults
        years = range(given.first_year, given.first_year + given.years)
        if not isinstance(given, Stocking):
            transfers.append(Transfer(classes, np.array([count]), years, taken=True))
            continue
        others = [c for c in range(len(structure)) if c not in classes]
        entering = crowding.population.matrix()[np.ix_(classes, others)] @ structure[others]
        shares = entering / entering.sum() if entering.any() else np.eye(len(classes))[0]
        transfers.append(Transfer(classes, count * given.survival * shares, years))
    return transfers
