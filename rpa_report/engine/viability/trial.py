"""A population at equilibrium, ready to have its risk of extinction simulated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.model.derived.counts import per_adult_counts
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import calibrate, rate_to_adjust
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.compensation import Compensation, calibrated
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.projection import Projection
from rpa_report.engine.simulation.responses import Response, allee_effect, ceiling
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.extinction import (
    LARGEST_POPULATION,
    simulate_demographic_risk,
    simulate_risk,
)
from rpa_report.engine.viability.risk_curve import (
    HIGHEST_FITTED_RISK,
    LOGISTIC_SIZES,
    RiskCurve,
    size_at_risk,
)
from rpa_report.engine.viability.search import Effort, Search
from rpa_report.engine.viability.steering import Steering
from rpa_report.schema.viability import DensityDependence, Viability

_FIRST_TRAJECTORIES = 4.0  # ÷ precision², which is about what an easy curve needs
_FEWEST_TRAJECTORIES = 2048
_MOST_FOR_ROUGH = 100_000


@dataclass(frozen=True, eq=False)
class Assumptions:
    """All that a target rests on. `population` is as it is now, before any calibration."""

    model: Model
    population: Population
    settings: Viability
    density: DensityDependence
    maximum_growth: float
    generation_years: float
    streams: Streams

    def changed(self, **settings: object) -> "Assumptions":
        return replace(self, settings=self.settings.model_copy(update=settings))

    def within(self, precision: float) -> "Assumptions":
        """For a target that is only compared with another, and so needs fewer trajectories."""
        asked = self.settings.precision
        return self if asked == "none" else self.changed(precision=max(asked, precision))

    def roughly(self, precision: float) -> "Assumptions":
        """The quickest way to a target of that precision, whatever the file's own way is."""
        plain = {"whole_individuals": False, "demographic_stochasticity": False}
        read: dict[str, object] = {
            "rule": "fixed_risk",
            "recommend": "all_runs",
            "sizes": None,
            "other_risks": [],
        }
        return self.changed(precision=precision, most_trajectories=_MOST_FOR_ROUGH, **plain, **read)

    def trial(self, rough: bool = False) -> "Trial | None":
        """None if nothing brings the population to equilibrium."""
        population, settings, seed = self.population, self.settings, self.streams.seed
        if self.density.compensates:
            crowding = Crowding.of(self.model, population, self.density.stages)
            growth, years = self.maximum_growth, self.generation_years
            found = calibrated(crowding, self.density.model, growth, years, self.streams, rough)
            return Trial(self, crowding.population, found) if found else None
        if keeps := self.model.spec.variation.calibration_keeps:
            population = replace(population, keep_sd=keeps == "sd")
        name, tolerance = rate_to_adjust(population, settings.adjust), 2e-4 if rough else 1e-5
        balanced = calibrate(population, name, settings.calibration, seed, tolerance=tolerance)
        return Trial(self, balanced) if balanced else None


@dataclass(frozen=True, eq=False)
class Trial:
    """`population` is the one that is projected: calibrated, or under `compensation`."""

    assumptions: Assumptions
    population: Population
    compensation: Compensation | None = None

    @property
    def settings(self) -> Viability:
        return self.assumptions.settings

    @property
    def streams(self) -> Streams:
        return self.assumptions.streams

    def changed(self, **settings: object) -> "Trial":
        """With settings that leave the equilibrium as it is."""
        return replace(self, assumptions=self.assumptions.changed(**settings))

    def within(self, precision: float) -> "Trial":
        return replace(self, assumptions=self.assumptions.within(precision))

    @property
    def is_proportional(self) -> bool:
        """Whether one set of trajectories answers every size and threshold."""
        allee = self.assumptions.density.allee_adults
        return not (allee or self.settings.demographic_stochasticity)

    def catastrophes(self, probability: float | None = None) -> Catastrophes:
        years = self.assumptions.generation_years
        return Catastrophes.of(self.settings.catastrophe, years, probability)

    @cached_property
    def _regulation(self) -> list[Response]:
        limit = self.settings.ceiling
        rebound = self.compensation.responses() if self.compensation else []
        return [*rebound, ceiling(self.population.cycle, limit)] if limit else rebound

    @property
    def _balanced(self) -> Population:
        """The central matrix at equilibrium."""
        crowding = self.compensation and self.compensation.crowding
        return crowding.balanced if crowding else self.population

    def projection(
        self, probability: float | None = None, adults: Array | float = math.inf
    ) -> Projection:
        """From one adult, who stands for `adults` of them."""
        population, responses = self.population, self._regulation
        if np.any(scarcity := (self.assumptions.density.allee_adults or 0) / adults):
            responses = [allee_effect(population.cycle, scarcity), *responses]
        environment = environment_of(population, self.streams.seed)
        start, catastrophes = self._balanced.per_adult, self.catastrophes(probability)
        return Projection(environment, start, catastrophes, responses)

    def mvp(self, curve: RiskCurve, risk: float | None = None) -> Estimate:
        """From all runs together, by the rule in force."""
        rule = curve.rule(self.settings.rule, risk or self.settings.risk, self.settings.risk)
        return whole_adults(curve.estimate(rule))

    def risk_curves(
        self, thresholds: Sequence[int], probability: float | None = None
    ) -> list[RiskCurve]:
        """One for each threshold. Any `precision` is that of the first."""
        settings = self.settings
        plain = settings.precision == "none" or settings.recommend != "all_runs"
        if settings.demographic_stochasticity:
            curves = self._of_whole_females(thresholds, probability)
        elif not self.is_proportional:
            curves = [self._size_by_size(threshold, probability) for threshold in thresholds]
        elif plain or settings.whole_individuals:
            curves = self._plain(thresholds, probability)
        else:
            first = self._search(thresholds[0], probability).at_every_size()
            curves = [replace(first, sizes=first.sizes * t / thresholds[0]) for t in thresholds]
        return [replace(curve, logistic_sizes=self._logistic_sizes) for curve in curves]

    @cached_property
    def _logistic_sizes(self) -> tuple[float, float] | None:
        if (sizes := self.settings.sizes) is None:
            return None
        per_adult = per_adult_counts(self.assumptions.model)[self.settings.counted]
        return sizes[0] / per_adult, sizes[1] / per_adult

    def _read(self, curve: RiskCurve) -> Estimate:
        curve = replace(curve, logistic_sizes=self._logistic_sizes)
        return curve.estimate(curve.rule(self.settings.rule, self.settings.risk))

    @property
    def _effort(self) -> Effort:
        settings = self.settings
        if settings.precision == "none" or settings.recommend == "highest_run":
            return Effort(settings.replicates * settings.runs)
        first = max(round(_FIRST_TRAJECTORIES / settings.precision**2), _FEWEST_TRAJECTORIES)
        most = settings.most_trajectories
        return Effort(min(first, most), settings.precision, most)

    def _search(self, threshold: int, probability: float | None) -> Search:
        steering = Steering(
            lambda adults: self.projection(probability, adults),
            self._balanced.reproductive_value,
            self.settings.years,
            strength=0.5,
        )
        streams = self.streams.named("viability")
        risk = self.settings.risk
        least_risk = min([risk, *self.settings.other_risks])
        return Search(steering, threshold, risk, least_risk, self._read, self._effort, streams)

    def _size_by_size(self, threshold: int, probability: float | None) -> RiskCurve:
        search, allee = self._search(threshold, probability), self.assumptions.density.allee_adults
        if self.settings.rule != "logistic":
            return search.size_by_size(allee or 0)
        if (ends := self._logistic_sizes) is None:
            rough = replace(search, effort=Effort(16 * _FEWEST_TRAJECTORIES)).size_by_size(
                allee or 0
            )
            risks = (HIGHEST_FITTED_RISK, self.settings.risk / 10)
            low, high = (size_at_risk(rough.sizes, rough.risks, risk) for risk in risks)
            ends = np.nan_to_num(low, nan=rough.sizes[0]), np.nan_to_num(high, nan=rough.sizes[-1])
        return search.size_by_size(allee or 0, np.geomspace(*ends, LOGISTIC_SIZES))

    def _plain(self, thresholds: Sequence[int], probability: float | None) -> list[RiskCurve]:
        settings, streams = self.settings, self.streams.named("viability")
        projection, replicates = self.projection(probability), settings.replicates

        def simulate(runs: int, streams: Streams) -> list[RiskCurve]:
            whole, years = settings.whole_individuals, settings.years
            return simulate_risk(projection, thresholds, whole, years, runs, replicates, streams)

        curves = simulate(settings.runs, streams)
        while settings.precision != "none" and (
            more := self._effort.more(curves[0].trajectories, self._read(curves[0])) // replicates
        ):
            added = simulate(more, streams.named("more", curves[0].trajectories))
            curves = [curve.joined(other) for curve, other in zip(curves, added, strict=True)]
        return curves

    def _of_whole_females(
        self, thresholds: Sequence[int], probability: float | None
    ) -> list[RiskCurve]:
        settings, streams = self.settings, self.streams.named("viability")
        years, female = settings.years, self.assumptions.model.spec.life_history.proportion_female
        rough = simulate_risk(
            self.projection(probability), thresholds, False, years, 2, 2000, streams
        )
        guesses = (size_at_risk(curve.sizes, curve.risks, settings.risk) for curve in rough)
        return [
            simulate_demographic_risk(
                lambda adults: self.projection(probability, adults).in_whole_females(
                    adults * female
                ),
                threshold * female,
                years,
                settings.risk,
                LARGEST_POPULATION if math.isnan(guess) else guess,
                settings.runs,
                settings.replicates,
                streams,
            )
            for threshold, guess in zip(thresholds, guesses, strict=True)
        ]


def whole_adults(estimate: Estimate) -> Estimate:
    """Rounded up, so that whatever is computed from a target uses the figure that is printed."""
    value = math.ceil(estimate.value) if estimate.value <= LARGEST_POPULATION else math.nan
    return Estimate(value, estimate.error)


def simulated_mvp(trial: Trial | None) -> Estimate:
    if trial is None:
        return Estimate(math.nan)
    return trial.mvp(trial.risk_curves([trial.settings.extinction_threshold])[0])
