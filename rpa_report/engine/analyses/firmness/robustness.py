"""The target and its habitat as each assumption is changed in turn."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.extinction import SIZES
from rpa_report.engine.simulation.risk_curve import RiskCurve
from rpa_report.engine.simulation.trial import Trial, equilibrium_trial, simulated_mvp
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE
from rpa_report.engine.values import Array, Estimate
from rpa_report.schema.analyses import Viability

CORRELATION = 0.5
CEILING = 2.0
SETS_OF_MEANS = 20
_SLOW_TRAJECTORIES = 10_000  # for the variants that must be simulated size by size


@dataclass(frozen=True)
class Variant:
    """`value` is the new setting, for the report; `settings` and `population` apply it."""

    name: str
    assumption: str
    value: float = math.nan
    settings: dict[str, Any] = field(default_factory=dict)
    population: dict[str, Any] = field(default_factory=dict)


def variants(settings: Viability, population: Population) -> Iterator[Variant]:
    """A lower and a higher value of each numerical setting, and the other side of each choice."""
    for method in ("stochastic", "eigenvalue", "central"):
        if method != settings.calibration:
            yield Variant(f"calibration_{method}", "calibration", settings={"calibration": method})
    threshold, strikes = settings.extinction_threshold, settings.catastrophe
    for end, factor in (("low", 0.5), ("high", 2.0)):
        level = max(round(threshold * factor), 1)
        if level != threshold:
            yield Variant(f"threshold_{end}", "threshold", level, {"extinction_threshold": level})
        years = min(max(round(settings.years * factor), 1), 1000)
        if years != settings.years:
            yield Variant(f"horizon_{end}", "horizon", years, {"years": years})
    for end, step in (("low", -1), ("high", 1)):
        rate = round(min(max(strikes.per_generation + 0.05 * step, 0), 1), 6)
        loss = round(min(max(strikes.loss + 0.15 * step, 0.01), 0.99), 6)
        if rate != strikes.per_generation:
            changed = {"catastrophe": strikes.model_copy(update={"per_generation": rate})}
            yield Variant(f"catastrophe_rate_{end}", "catastrophe_rate", rate, changed)
        if strikes.per_generation:
            changed = {"catastrophe": strikes.model_copy(update={"loss": loss})}
            yield Variant(f"catastrophe_size_{end}", "catastrophe_size", loss, changed)
    demographic, whole = settings.demographic_stochasticity, settings.whole_individuals
    switch = {"demographic_stochasticity": not demographic}
    yield Variant(f"demographic_{'off' if demographic else 'on'}", "demographic", settings=switch)
    if not demographic:
        switch = {"whole_individuals": not whole}
        yield Variant(f"rounding_{'off' if whole else 'on'}", "rounding", settings=switch)
    if settings.ceiling:
        yield Variant("ceiling_off", "ceiling", settings={"ceiling": None})
    else:
        yield Variant("ceiling_on", "ceiling", CEILING, {"ceiling": CEILING})
    if population.members:
        return
    size = len(population.rates)
    together = None if population.correlation is not None else _equicorrelated(size)
    state = "off" if together is None else "on"
    yield Variant(f"correlation_{state}", "correlation", CORRELATION, {}, {"correlation": together})
    memory = 0.0 if population.autocorrelation else CORRELATION
    name = f"autocorrelation_{'on' if memory else 'off'}"
    yield Variant(name, "autocorrelation", CORRELATION, {}, {"autocorrelation": memory})


def _equicorrelated(size: int) -> Array:
    return np.full((size, size), CORRELATION) + (1 - CORRELATION) * np.eye(size)


def analyse_robustness(model: Model, trial: Trial, results: Results) -> None:
    baseline = results.estimate("mvp.all_runs")
    hectares_per_adult = results.get("mapv_ha") / results.get("mvp")

    def record(name: str, assumption: str, value: float, mvp: Estimate) -> None:
        scope = results.within(f"robustness.{name}")
        scope.choose("assumption", assumption)
        scope.put("value", value)
        scope.put("mvp", mvp, "count")
        scope.put("mapv_ha", mvp.times(hectares_per_adult), "ha")
        scope.put("ratio", mvp.times(1 / baseline.value))
        # A target that cannot be reached at all is the largest change that there can be.
        effects[name] = (
            math.inf if math.isnan(mvp.value) else abs(math.log(mvp.value / baseline.value))
        )

    effects: dict[str, float] = {}
    population = model.drawn_for("viability")
    for variant in variants(trial.settings, population):
        settings = trial.settings.model_copy(update=variant.settings)
        if settings.demographic_stochasticity:
            settings = _for_demographic(settings)
        other: Trial | None = replace(trial, settings=settings)
        if variant.population or variant.assumption == "calibration":
            changed = replace(population, **variant.population)
            other = equilibrium_trial(
                model, changed, settings, trial.generation_years, trial.streams
            )
        record(variant.name, variant.assumption, variant.value, simulated_mvp(other))
    if not population.members and not trial.settings.demographic_stochasticity:
        record("uncertain_means", "uncertain_means", math.nan, _with_uncertain_means(model, trial))
    results.put("robustness.baseline.mapv_ha", baseline.times(hectares_per_adult), "ha")
    results.choose("robustness.ranking", " ".join(sorted(effects, key=lambda n: -effects[n])))


def _for_demographic(settings: Viability) -> Viability:
    """Fewer trajectories, and the risk read directly: five sizes are too few for a power curve."""
    wanted = math.ceil(max(_SLOW_TRAJECTORIES, 50 / settings.risk) / settings.runs)
    return settings.model_copy(
        update={"replicates": min(settings.replicates, wanted), "rule": "fixed_risk"}
    )


def _with_uncertain_means(model: Model, trial: Trial) -> Estimate:
    """Risk averaged over plausible sets of mean rates, each brought back to equilibrium."""
    population, settings = model.drawn_for("viability"), trial.settings
    scores = (
        trial.streams.named("means").rng().standard_normal((len(population.rates), SETS_OF_MEANS))
    )
    means = np.array(
        [r.plausible_means().at(z) for r, z in zip(population.rates, scores, strict=True)]
    )
    share = min(max(settings.runs * settings.replicates // SETS_OF_MEANS, 1), POOL_SIZE)
    one_run = settings.model_copy(update={"runs": 1, "replicates": share})
    risks = []
    for index, values in enumerate(np.maximum(means / population.values, 1e-6).T):
        changed = population.changed(dict(zip(population.cycle.rate_names, values, strict=True)))
        other = equilibrium_trial(
            model, changed, one_run, trial.generation_years, trial.streams.named("means", index)
        )
        # Means under which equilibrium is impossible are not those of a viable population.
        if other:
            risks.append(other.risk_curves([settings.extinction_threshold])[0].risks)
    return trial.mvp(RiskCurve(SIZES, np.array(risks))) if len(risks) > 1 else Estimate(math.nan)
