"""Allowable harm, recovery effort, and the scope for improvement.

Both are proportional changes to a rate or group: harm is negative and effort positive
(Vélez-Espino and Koops 2009).
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sensitivity import Sensitivity, batched
from rpa_report.engine.model.matrix.elasticity import analytical_change, direct_change
from rpa_report.engine.model.matrix.population import Population, trend
from rpa_report.engine.values import Estimate
from rpa_report.schema.analyses import Harm, PoorYears

# "low" and "high" use the lower and upper 95% bounds of the elasticity.
METHODS = ("deterministic", "direct", "mean", "low", "high")


def analyse_harm(
    population: Population, sensitivity: Sensitivity, settings: Harm, results: Results
) -> None:
    growth = results.get("lambda")
    if settings.stochastic_growth == "long_run" and sensitivity.drawn_growth is not None:
        long_run = np.full_like(sensitivity.drawn_growth, results.get("stochastic_growth"))
        sensitivity = replace(sensitivity, drawn_growth=long_run)
    record_scope(population, sensitivity, results)
    if trend(growth) == "declining":
        for number, wanted in enumerate(settings.targets, start=1):
            target = 1 / growth if isinstance(wanted, str) else wanted
            target = results.put(f"effort.target{number}", target, "growth")
            scope = results.within(f"effort.target{number}")
            record_changes(population, sensitivity, settings, growth, target, scope)
            record_feasibility(sensitivity.names, results, scope)
    else:
        record_changes(population, sensitivity, settings, growth, 1.0, results.within("harm"))
    if settings.poor_years and "survival" in sensitivity.names:
        survival = sensitivity.deterministic[sensitivity.names.index("survival")]
        _record_poor_years(settings.poor_years, survival, results)


def record_changes(
    population: Population | None,
    sensitivity: Sensitivity,
    settings: Harm,
    growth: float,
    target: float,
    results: Results,
) -> None:
    """Record each method's change from `growth` to `target`. Without a `population` there is no
    central matrix with that growth rate, and only the stochastic estimates apply."""
    # Draws that fall on the other side of the target allow no harm, or call for no effort.
    limits = (0.0, math.inf) if trend(growth / target) == "declining" else (-math.inf, 0.0)
    if trend(growth / target) == "stable":
        growth = target
    changes: dict[str, list[Estimate]] = {}
    if population:
        analytical = analytical_change(sensitivity.deterministic, growth, target)
        exact = (
            analytical if growth == target else direct_change(population, sensitivity.names, target)
        )
        changes["deterministic"] = [Estimate(change) for change in analytical]
        changes["direct"] = [Estimate(change) for change in exact]
    for bound, elasticity in sensitivity.stochastic.items():
        drawn = (
            sensitivity.drawn_growth
            if population and settings.stochastic_growth != "central"
            else None
        )
        change = analytical_change(elasticity, growth if drawn is None else drawn, target)
        changes[bound] = [batched(column) for column in np.clip(change, *limits).T]
    for index, name in enumerate(sensitivity.names):
        for method, estimates in changes.items():
            results.put(f"{name}.{method}", estimates[index], "share")
        record_precautionary(name, {m: results.estimate(f"{name}.{m}") for m in changes}, results)


def record_precautionary(name: str, candidates: dict[str, Estimate], results: Results) -> None:
    """The least harm, or the most effort: the largest signed change either way."""
    known = {method: e for method, e in candidates.items() if not math.isnan(e.value)}
    method = max(known, key=lambda method: round(known[method].value, 12), default="")
    results.put(f"{name}.precautionary", known.get(method, Estimate(math.nan)), "share")
    results.choose(f"{name}.precautionary", method)


def record_scope(population: Population, sensitivity: Sensitivity, results: Results) -> None:
    """How far each rate could rise (a group, as far as its tightest rate), and λ's gain."""
    for index, name in enumerate(sensitivity.names):
        rates = [population.rate(rate) for rate in population.rates_in(name)]
        per_year = 1 / population.years_in_rate[[population.rates.index(r) for r in rates], 0]
        absolute = float(np.min([rate.cap / rate.value for rate in rates] ** per_year)) - 1
        plausible = float(np.min([rate.best / rate.value for rate in rates] ** per_year)) - 1
        results.put(f"scope.{name}.maximum", absolute, "share")
        plausible = results.put(f"scope.{name}.plausible", plausible, "share")
        gain = sensitivity.deterministic[index] * plausible
        results.put(f"gain.{name}.deterministic", gain, "share")
        if sensitivity.stochastic:
            mean = batched(sensitivity.stochastic["mean"][:, index])
            results.put(f"gain.{name}.stochastic", mean.times(plausible), "share")


def record_feasibility(names: Sequence[str], results: Results, efforts: Results) -> None:
    """Plausible scope less precautionary effort: negative where the effort is out of reach."""
    for name in names:
        effort = efforts.estimate(f"{name}.precautionary")
        margin = results.get(f"scope.{name}.plausible") - effort.value
        efforts.put(f"{name}.feasibility", Estimate(margin, effort.error), "share")


def record_adults_lost(population: Population, abundance: float | None, results: Results) -> None:
    """The limits on harm to all survival, as adult survivors forgone each year."""
    if not results.has("harm.survival.precautionary"):
        return
    adults = population.cycle.adult_stages
    survival = population.matrix(reproduction=False).sum(axis=0)
    for rate in population.rates:
        # The survivors of a last stage that ends leave the matrix, but they too are lost.
        own = [c for c in adults if population.cycle.stages[c] == rate.stage]
        if rate.kind == "survival" and not (rate.implied or rate.first_year) and len(own) == 1:
            survival[own] = rate.value
    surviving = float(
        survival[adults] ** (1 / population.cycle.step_years) @ population.per_adult[adults]
    )
    share = -results.get("harm.survival.precautionary") * surviving
    if share > 0 and results.has("mvp"):
        results.put("harm.adults_lost", results.estimate("mvp").times(share), "count")
    if results.has("net_growth"):
        share = -results.get("harm.survival.with_catastrophes") * surviving
    if share > 0 and (adults_now := abundance or results.get("mvp")) > 0:
        results.put("harm.adults_lost.advised", adults_now * share, "count")


def _record_poor_years(years: PoorYears, survival_elasticity: float, results: Results) -> None:
    frequency = np.linspace(0, 1, 51)
    growth = years.poor**frequency * years.good ** (1 - frequency)
    effort = analytical_change(np.array(survival_elasticity), growth, 1.0)
    results.put_curve("poor_years", frequency=frequency, growth=growth, effort=effort)
    balance = math.log(years.good) / math.log(years.good / years.poor)
    results.put("poor_years.stable_frequency", balance, "share")
    results.put("poor_years.stable_interval", 1 / balance, "years")
