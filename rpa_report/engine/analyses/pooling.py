"""A generic model pooled over several populations, and what is said of them together."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.harm.limits import (
    METHODS,
    record_changes,
    record_feasibility,
    record_precautionary,
    record_scope,
)
from rpa_report.engine.analyses.parameters.central_matrix import describe_rates
from rpa_report.engine.analyses.recovery.strategies import record_impossible_survival
from rpa_report.engine.analyses.recovery.times import Outlook, analyse_recovery
from rpa_report.engine.analyses.result_names import ACROSS, POOLED
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sensitivity import Sensitivity, analyse_sensitivity
from rpa_report.engine.model.building import from_ensemble as ensemble
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import stochastic_growth
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import NORMAL_95
from rpa_report.schema.species import PopulationSpec


def generic_model(study: Study, models: Mapping[str, Model]) -> Model:
    by_age: dict[str, list[float]] = {}
    for model in models.values() if study.pooled_variance == "age_classes" else ():
        for rate in model.unsolved.stated:
            if rate.given.across_ages and rate.by_age is not None:
                by_age.setdefault(rate.name, []).extend(rate.by_age)
    variances = {name: float(np.var(values, ddof=1)) for name, values in by_age.items()}
    generic = ensemble.pooled([model.population for model in models.values()], variances)
    return replace(next(iter(models.values())), spec=study.shared, population=generic)


def analyse_pooled(
    pooled: Model, models: Mapping[str, Model], streams: Streams, results: Results
) -> None:
    units = [model.population for model in models.values()]
    spec, generic, scope = pooled.spec, pooled.population, results.within(POOLED)
    scopes = [results.within(name) for name in models]
    describe_rates(generic, scope)
    scope.put("lambda", generic.growth_rate, "growth")
    if spec.harm_risk.enabled and generic.varies:
        scope.put("stochastic_growth", stochastic_growth(generic, streams.seed), "growth")
    years = float(np.mean([unit.get("generation_time") for unit in scopes]))
    scope.put("generation_time", years, "years")
    _record_mean_target(scopes, scope)
    if spec.harm.enabled:
        sensitivity = analyse_sensitivity(generic, generic, spec.harm, streams, scope)
        record_scope(generic, sensitivity, scope)
        _record_generic_limits(spec, sensitivity, scopes, scope)
    if spec.recovery.enabled:
        outlook = Outlook(
            _drawing_units(generic, units, spec.recovery.pooled_draw == "once"),
            spec,
            years,
            streams,
        )
        record_impossible_survival(spec.recovery, generic, scope)
        analyse_recovery(outlook, True, scope)


def _drawing_units(generic: Population, units: list[Population], once: bool) -> Population:
    """Each year, or each trajectory, has one unit's central matrix."""
    independent = replace(generic, correlation=None, autocorrelation=0.0)
    return replace(independent, members=tuple(ensemble.in_common_classes(units)), keeps_member=once)


def _record_mean_target(units: list[Results], scope: Results) -> None:
    """The mean of the units' targets, with the normal 95% interval of that mean."""
    for name in ("mvp", "spawning_females"):
        values = np.array([unit.get(name) for unit in units])
        if not np.isnan(values).any():
            reach = NORMAL_95 * values.std(ddof=1) / math.sqrt(len(values))
            scope.put(name, values.mean(), "count")
            scope.put(f"{name}.low", values.mean() - reach, "count")
            scope.put(f"{name}.high", values.mean() + reach, "count")


def _record_generic_limits(
    spec: PopulationSpec, sensitivity: Sensitivity, units: list[Results], scope: Results
) -> None:
    """Harm at the growing units' mean λ, and effort at the declining units'."""
    declining = [unit for unit in units if unit.choice("trend") == "declining"]
    others = [unit for unit in units if unit.choice("trend") != "declining"]
    analyses = []
    if others:
        growth = scope.put("lambda_growing", np.mean([u.get("lambda") for u in others]), "growth")
        analyses.append(("harm", growth, 1.0, others))
    if declining:
        growth = float(np.mean([unit.get("lambda") for unit in declining]))
        growth = scope.put("lambda_declining", growth, "growth")
        for number, wanted in enumerate(spec.harm.targets, start=1):
            target = 1 / growth if isinstance(wanted, str) else wanted
            name = f"effort.target{number}"
            analyses.append((name, growth, scope.put(name, target, "growth"), declining))
    for name, growth, target, applies_to in analyses:
        generic = scope.within(name)
        record_changes(None, sensitivity, spec.harm, growth, target, generic)
        for unit in applies_to:
            own = unit.within(name)
            for rate in sensitivity.names:
                candidates = {method: own.estimate(f"{rate}.{method}") for method in METHODS}
                candidates[POOLED] = generic.estimate(f"{rate}.precautionary")
                record_precautionary(rate, candidates, own)
            if name != "harm":
                record_feasibility(sensitivity.names, unit, own)


_SPANNED = re.compile(
    r"lambda(_max)?|generation_time|longevity|mvp|mapv_ha|spawning_females|rate\.\w+"
    r"|(group_|stochastic_)?elasticity\..*|(harm|effort|gain|scope)\..*|stage\d+\.\w+"
    r"|adult_area\..*|mapv\.target\..*|mvp\.assumptions\.(low|high)|net_growth|projection\.status_quo\.\w+\.extinct"
)


def record_ranges(names: list[str], results: Results) -> None:
    """The lowest and highest of each main result across the populations, and whose they are."""
    holders: dict[str, list[str]] = {}
    for key in list(results.values):
        unit, _, name = key.partition(".")
        if unit in names and results.has(key) and _SPANNED.fullmatch(name):
            holders.setdefault(name, []).append(unit)
    for name, units in holders.items():
        for end, pick in (("min", min), ("max", max)):
            unit = pick(units, key=lambda unit: results.get(f"{unit}.{name}"))
            key = f"{unit}.{name}"
            results.put(f"{ACROSS}.{name}.{end}", results.estimate(key), results.units[key])
            results.choose(f"{ACROSS}.{name}.{end}", unit)
