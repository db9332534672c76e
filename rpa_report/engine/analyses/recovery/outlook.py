"""The outlook for the population that exists, as things stand and under each strategy."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

import numpy as np

from rpa_report.engine.analyses.recovery.strategies import (
    stated_strategies,
    under_strategies,
)
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import fault
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.population import Population, trend
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import stochastic_growth
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.compensation import Compensation, levelling_off
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.first_passage import Passage
from rpa_report.engine.simulation.projection import Projection, Trajectories
from rpa_report.engine.simulation.responses import Response, adults_of, allee_effect, ceiling
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.present import transfers_of
from rpa_report.schema.recovery import Strategy

QUANTILES = {
    "low": 0.025,
    "lower_quartile": 0.25,
    "median": 0.5,
    "upper_quartile": 0.75,
    "high": 0.975,
}
STEADY_WITHIN = 0.01  # above λ = 1
_FULL = 0.5  # the least share of a known capacity at which a population is taken to fill it
_MOST_TRAJECTORIES = 50_000


def is_steady(model: Model) -> bool:
    """Such a population may be held there by density. One that declines at all is not."""
    growth = model.population.growth_rate
    steady = trend(growth) != "declining" and growth <= 1 + STEADY_WITHIN + 1e-9
    return steady and model.spec.density_dependence.compensates


@dataclass(frozen=True, eq=False)
class _Present:
    """`capacity` is in adults, and NaN where there is none. With `compensation`, it is full."""

    model: Model
    adults: float
    capacity: float
    catastrophes: Catastrophes
    years: int
    streams: Streams
    compensation: Compensation | None = None

    def _crowding(self, population: Population) -> Crowding:
        return Crowding.of(self.model, population, self.model.spec.density_dependence.stages)

    @cached_property
    def _start(self) -> Array:
        crowding = self._crowding(self.model.drawn_for("recovery"))
        return crowding.per_adult if self.compensation else crowding.population.per_adult

    def _responses(self, variant: Population, crowding: Crowding, room: float) -> list[Response]:
        if self.compensation:
            return self.compensation.responses(crowding.population, [room] * len(crowding.groups))
        if math.isnan(room):
            return []
        full = ceiling(crowding.population.cycle, room)
        if self.model.spec.density_dependence.model in ("none", "ceiling"):
            return [full]
        growth = stochastic_growth(variant, self.streams.seed).value
        return [full, *levelling_off(crowding, growth, 1, room)]

    def histories(
        self, variant: Population, strategy: Strategy | None, added_adults: float
    ) -> Array:
        spec, crowding = self.model.spec, self._crowding(variant)
        cycle, allee = crowding.population.cycle, spec.density_dependence.allee_adults
        responses = [allee_effect(cycle, allee / self.adults)] if allee else []
        responses += self._responses(
            variant, crowding, (self.capacity + added_adults) / self.adults
        )
        environment = environment_of(crowding.population, self.streams.seed)
        transfers = transfers_of(strategy, crowding, self._start, self.adults)
        projection = Projection(environment, self._start, self.catastrophes, responses, transfers)

        def adults(paths: Trajectories) -> Array:
            history = np.ones((self.years + 1, paths.count), np.float32)
            record = paths.advance(self.years, adults_of(cycle))[0, :, : paths.count]
            np.minimum(record, 1e25, out=history[1:], casting="same_kind")
            history *= self.adults
            lost = history <= spec.viability.extinction_threshold
            history[np.array(list(accumulate(lost, np.logical_or)))] = 0
            return history

        count = min(spec.recovery.replicates, _MOST_TRAJECTORIES)
        histories = np.hstack(
            list(projection.in_batches(adults, count, self.streams.named("outlook")))
        )
        if not self.compensation:
            # A ceiling thins them just after the count.
            histories[1:] = np.fmin(histories[1:], self.capacity + added_adults)
        return histories


def known_capacity(model: Model, results: Results) -> float:
    return model.spec.density_dependence.carrying_capacity or results.get("site.capacity")


def may_rebound(model: Model, adults: float, results: Results) -> bool:
    """Whether it may be held where it is by density: it is near a known capacity, or steady."""
    if math.isnan(capacity := known_capacity(model, results)):
        return is_steady(model)
    declining = trend(model.population.growth_rate) == "declining"
    return (
        model.spec.density_dependence.compensates and not declining and adults >= _FULL * capacity
    )


def record_horizons(results: Results) -> dict[str, int]:
    three_generations = max(round(3 * results.get("generation_time")), 1)
    horizons = dict(zip(HORIZONS, (10, three_generations, 100), strict=True))
    for name, years in horizons.items():
        results.put(f"projection.{name}", years, "years")
    return horizons


def adults_added(name: str, strategy: Strategy, capacity: float, results: Results) -> float:
    added = (strategy.add_habitat_ha or 0) / results.get("mapv_ha.per_adult")
    if math.isnan(added + capacity):
        raise fault(
            ("recovery", "strategies", name, "add_habitat_ha"),
            "needs the habitat that each adult takes, and the present carrying capacity",
            "Give habitat and lengths, and density_dependence.carrying_capacity or sites.",
        )
    return added


def caution_removal(
    name: str, strategy: Strategy | None, population: Population, adults: float, results: Results
) -> None:
    if strategy and (taken := strategy.remove):
        stage = population.cycle.in_stage[taken.stage - 1]
        if taken.number > (there := adults * float(stage @ population.per_adult)):
            results.notify("removal_too_large", strategy_key=name, there=there)


def analyse_outlook(
    model: Model,
    adults: float,
    compensation: Compensation | None,
    streams: Streams,
    results: Results,
) -> None:
    """At present rates, with no rebound, so that the advice changes smoothly with the inputs.

    With `compensation`, the status quo is also projected as if density held it where it is.
    """
    spec, generation = model.spec, results.get("generation_time")
    horizons = record_horizons(results)
    if not math.isnan(capacity := known_capacity(model, results)):
        results.put("projection.capacity", capacity, "count")
        basis = "given" if spec.density_dependence.carrying_capacity else "habitat"
        results.choose("projection.capacity", basis)
    if capacity < _FULL * adults:
        results.notify("over_capacity", capacity=capacity)
    results.choose("projection.regime", "unchecked" if math.isnan(capacity) else "limited")
    strikes = spec.viability.catastrophe
    catastrophes = (
        Catastrophes.of(strikes, generation) if spec.recovery.catastrophes else Catastrophes()
    )
    years = max(horizons.values())
    present = _Present(model, adults, max(capacity, 1e-6), catastrophes, years, streams)
    population, target = model.drawn_for("recovery"), results.estimate("mvp")
    strategies = stated_strategies(spec.recovery, population)
    variants = under_strategies(spec.recovery, population)

    def project(name: str, results: Results) -> None:
        strategy, added = strategies.get(name), 0.0
        if strategy and strategy.add_habitat_ha:
            added = adults_added(name, strategy, capacity, results)
            results.put(f"projection.{name}.capacity", capacity + added, "count")
        caution_removal(name, strategy, population, adults, results)
        histories = present.histories(variants[name], strategy, added)
        record_histories(histories, horizons, target, results.within(f"projection.{name}"))

    results.side_by_side(project, variants)
    measure = "with_catastrophes" if results.has("net_growth") else "precautionary"
    if (limit := results.get(f"harm.survival.{measure}")) < 0:
        histories = present.histories(population.changed_yearly({"survival": 1 + limit}), None, 0)
        record_histories(histories, horizons, target, results.within("at_harm_limit"))
    if compensation:
        room = adults if math.isnan(capacity) else present.capacity
        full = replace(present, capacity=room, compensation=compensation)
        record_histories(
            full.histories(population, None, 0), horizons, target, results.within("with_rebound")
        )


def record_histories(
    histories: Array,
    horizons: dict[str, int],
    target: Estimate,
    results: Results,
    lost: Array | None = None,
) -> None:
    """Unless `lost` says otherwise, a trajectory with no adults has been lost."""
    count, ordered = histories.shape[1], np.sort(histories, axis=1)

    def at(probability: float) -> Array:
        return ordered[:, min(int(probability * count), count - 1)]

    def shares(counts: Iterable[int | np.integer]) -> Passage:
        return Passage(np.fromiter(counts, float) / count, count)

    quantiles = {name: at(probability) for name, probability in QUANTILES.items()}
    extinct = shares(map(np.count_nonzero, histories == 0 if lost is None else lost))
    # Nudged down, since an assumed capacity can equal the target, and would move up with it.
    lower = 2 * target.value - target.nudged
    levels = [] if math.isnan(target.value) else [float(target.value), float(lower)]
    above = [
        shares(count - year.searchsorted(np.float32(level)) for year in ordered) for level in levels
    ]
    reached = [
        shares(map(np.count_nonzero, accumulate(histories >= level, np.logical_or)))
        for level in levels
    ]
    results.put_curve("adults", year=np.arange(len(histories)), extinct=extinct.shares, **quantiles)
    results.put("extinction_years", extinct.years_to(0.5), "years")
    if levels:
        results.put(
            "target_years", reached[0].years_to(0.5).inheriting(reached[1].years_to(0.5)), "years"
        )
        results.put_curve("reached", year=np.arange(len(histories)), probability=reached[0].shares)
    for name, year in horizons.items():
        for quantile, probability in QUANTILES.items():
            noise = math.sqrt(probability * (1 - probability) / count)
            error = (at(probability + noise)[year] - at(probability - noise)[year]) / 2
            results.put(
                f"{name}.{quantile}",
                Estimate(float(quantiles[quantile][year]), float(error)),
                "count",
            )
        results.put(f"{name}.extinct", extinct.share_by(year), "share")
        for key, (own, nudged) in (("reached", reached), ("above", above)) if levels else ():
            results.put(
                f"{name}.{key}", own.share_by(year).inheriting(nudged.share_by(year)), "share"
            )
