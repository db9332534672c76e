"""A population at equilibrium, ready to have its risk of extinction simulated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rpa_report.engine.model.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import (
    calibrate,
    rate_to_adjust,
)
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.demographic import WholeFemales, simulate_demographic_risk
from rpa_report.engine.simulation.extinction import LARGEST_POPULATION, simulate_risk
from rpa_report.engine.simulation.projection import Projection, ceiling
from rpa_report.engine.simulation.risk_curve import RiskCurve, size_at_risk
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.simulation.yearly_matrices import environment_of
from rpa_report.engine.values import Estimate
from rpa_report.schema.analyses import Viability


@dataclass(frozen=True, eq=False)
class Trial:
    """A population at equilibrium, and the settings under which its risk is simulated."""

    population: Population
    settings: Viability
    generation_years: float
    proportion_female: float
    streams: Streams

    def catastrophes(self, per_generation: float | None = None) -> Catastrophes:
        given = self.settings.catastrophe
        probability = given.per_generation if per_generation is None else per_generation
        return Catastrophes.per_generation(probability, self.generation_years, given.loss)

    def projection(self, per_generation: float | None = None) -> Projection:
        cycle, limit = self.population.cycle, self.settings.ceiling
        return Projection(
            cycle,
            environment_of(self.population, self.streams.seed),
            self.population.per_adult,
            self.catastrophes(per_generation),
            ceiling(cycle, limit) if limit else None,
        )

    def risk_curves(
        self, thresholds: Sequence[int], per_generation: float | None = None
    ) -> list[RiskCurve]:
        settings, streams = self.settings, self.streams.named("viability")
        projection = self.projection(per_generation)
        years, runs, replicates = settings.years, settings.runs, settings.replicates
        if not settings.demographic_stochasticity:
            whole = settings.whole_individuals
            return simulate_risk(projection, thresholds, whole, years, runs, replicates, streams)
        curves = simulate_risk(projection, thresholds, False, years, 2, 2000, streams)
        for index, threshold in enumerate(thresholds):
            guess = size_at_risk(curves[index].sizes, curves[index].risks, settings.risk)
            guess = LARGEST_POPULATION if math.isnan(guess) else guess
            model = WholeFemales(
                projection, self.proportion_female, settings.ceiling, threshold, years
            )
            curves[index] = simulate_demographic_risk(
                model, settings.risk, guess, runs, replicates, streams
            )
        return curves

    def mvp(self, curve: RiskCurve) -> Estimate:
        """From all runs together, by the rule in force."""
        return whole_adults(curve.estimate(curve.rule(self.settings.rule, self.settings.risk)))


def whole_adults(estimate: Estimate) -> Estimate:
    """Rounded up, so that whatever is computed from a target uses the figure that is printed."""
    value = math.ceil(estimate.value) if estimate.value <= LARGEST_POPULATION else math.nan
    return Estimate(value, estimate.error)


def equilibrium_trial(
    model: Model, population: Population, settings: Viability, years: float, streams: Streams
) -> Trial | None:
    """None if no value of the adjusted rate gives equilibrium."""
    name = rate_to_adjust(population, settings.adjust)
    if keeps := model.spec.variation.calibration_keeps:
        population = replace(population, keep_sd=keeps == "sd")
    balanced = calibrate(population, name, settings.calibration, streams.seed)
    if balanced is None:
        return None
    return Trial(balanced, settings, years, model.spec.life_history.proportion_female, streams)


def simulated_mvp(trial: Trial | None) -> Estimate:
    if trial is None:
        return Estimate(math.nan)
    return trial.mvp(trial.risk_curves([trial.settings.extinction_threshold])[0])
