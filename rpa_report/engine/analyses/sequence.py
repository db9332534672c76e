"""The order of the analyses: a thin layer over the modules that do the science."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from rpa_report.engine.analyses.firmness.field_effort import analyse_field_effort
from rpa_report.engine.analyses.firmness.robustness import analyse_robustness
from rpa_report.engine.analyses.habitat.area import analyse_habitat, missing_for_habitat
from rpa_report.engine.analyses.habitat.limitation import analyse_habitat_limits
from rpa_report.engine.analyses.harm.decline_risk import analyse_harm_risk
from rpa_report.engine.analyses.harm.limits import analyse_harm, record_adults_lost
from rpa_report.engine.analyses.parameters.central_matrix import describe_matrix, describe_rates
from rpa_report.engine.analyses.parameters.vital_rates import build_model
from rpa_report.engine.analyses.pooling import (
    analyse_pooled,
    check_poolable,
    generic_model,
    record_ranges,
)
from rpa_report.engine.analyses.recovery.times import Outlook, analyse_recovery
from rpa_report.engine.analyses.result_names import POOLED
from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.analyses.sensitivity import analyse_scenarios, analyse_sensitivity
from rpa_report.engine.analyses.target.allometric import (
    analyse_allometric_mvp,
    analyse_populations_needed,
)
from rpa_report.engine.analyses.target.simulated import analyse_viability, solved_limit
from rpa_report.engine.faults import Faults, ModelError, fault
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import calibrate, rate_to_adjust, stochastic_growth
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.simulation.trial import Trial, equilibrium_trial

Progress = Callable[[str], None]

_HEADLINES: dict[str, Unit] = {
    "mvp": "count",
    "mapv_ha": "ha",
    "recovery_years": "years",
    "extinction_years": "years",
}


def scope_of(name: str, results: Results) -> Results:
    return results.within(name) if name else results


@contextmanager
def _placed(name: str) -> Iterator[None]:
    """Say which of several populations a fault belongs to."""
    try:
        yield
    except ModelError as error:
        within = ("populations", name) if name else ()
        placed = (replace(found, location=(*within, *found.location)) for found in error.faults)
        raise ModelError(*placed) from None


def build_models(study: Study, seed: int, results: Results) -> dict[str, Model]:
    """Each population's model, or one ModelError with the faults of all."""
    faults, models = Faults(), {}
    for name, inputs in study.populations.items():
        with faults.gather(), _placed(name):
            model = build_model(inputs, Streams(seed), scope_of(name, results))
            models[name] = _with_solved_limits(model, seed, scope_of(name, results))
    faults.raise_any()
    if study.pooled:
        check_poolable(models)
    return models


def _with_solved_limits(model: Model, seed: int, results: Results) -> Model:
    population = model.population
    for rate in population.rates:
        if rate.calibrate_high:
            method = (
                "stochastic" if model.spec.viability.calibration == "stochastic" else "eigenvalue"
            )
            stretched = calibrate(population, rate.name, method, seed, population.growth_rate)
            if stretched is None:
                raise fault(
                    ("life_cycle",),
                    f"no upper limit of {rate.name} gives the drawn matrices the growth rate",
                    "Lower its lower limit, or give max in place of solve_max.",
                )
            high = results.put(f"rate.{rate.name}.max", solved_limit(stretched, rate.name, seed))
            rates = tuple(replace(r, high=high) if r.calibrate_high else r for r in stretched.rates)
            return replace(model, population=replace(stretched, rates=rates))
    return model


def analyse(
    study: Study,
    seed: int,
    given: Mapping[str, float] | None = None,
    progress: Progress = lambda step: None,
) -> Results:
    """Every result that the study asks for and its inputs support."""
    results, streams = Results(given=given or {}), Streams(seed)
    models = build_models(study, seed, results)
    for name, model in models.items():

        def report(step: str, name: str = name) -> None:
            progress(f"{step} ({name})" if name else step)

        _analyse_population(model, not study.pooled, streams, scope_of(name, results), report)
    if study.pooled:
        progress("Pooled model")
        generic = generic_model(study.shared, models)
        analyse_pooled(generic, models, streams, results)
        _analyse_firmness(generic, None, streams, results.within(POOLED), progress)
    if "" not in models:
        record_ranges(list(models), results)
    return results


def _analyse_population(
    model: Model, project: bool, streams: Streams, results: Results, progress: Progress
) -> None:
    spec, population = model.spec, model.population
    describe_matrix(model, results)
    describe_rates(population, results)
    for name, unit in _HEADLINES.items():
        results.put(name, math.nan, unit)
    # A stated spread of zero is a model too; no stated spread at all is a gap in the data.
    stochastic = population.varies or any(rate.shape != "constant" for rate in population.rates)
    simulates = spec.viability.enabled and spec.viability.method == "simulation"
    for_harm = population.varies and spec.harm.enabled and spec.harm.stochastic_growth == "long_run"
    if for_harm or (stochastic and project and (simulates or spec.recovery.enabled)):
        _record_long_run_growth(model, streams, results)
    if spec.harm.enabled:
        progress("Elasticities and harm")
        varying = model.drawn_for("harm")
        sensitivity = analyse_sensitivity(population, varying, spec.harm, streams, results)
        analyse_harm(population, sensitivity, spec.harm, results)
        analyse_scenarios(spec, population, results)

    progress("Minimum viable population")
    trial = _analyse_target(model, stochastic, streams, results)
    record_adults_lost(population, results)
    outlook = None
    if spec.recovery.enabled and project and _can(results, "recovery", stochastic):
        progress("Recovery and extinction times")
        outlook = Outlook(
            model.drawn_for("recovery"), spec, results.get("generation_time"), streams
        )
        analyse_recovery(outlook, results.choice("trend") == "growing", results)
    _analyse_area(model, trial, outlook, results, progress)
    if project:
        _analyse_firmness(model, trial, streams, results, progress)


def _analyse_firmness(
    model: Model, trial: Trial | None, streams: Streams, results: Results, progress: Progress
) -> None:
    """How firm the advice is: other assumptions, harm as risk, and where to sample next."""
    spec, population = model.spec, model.population
    if spec.robustness:
        if trial and results.has("mvp.all_runs"):
            progress("Robustness of the target")
            analyse_robustness(model, trial, results)
        else:
            results.choose("skipped.robustness", "no_simulated_target")
    if spec.harm_risk.enabled and _can(results, "harm_risk", population.varies):
        progress("Harm as risk")
        adults = spec.abundance or results.get("mvp")
        analyse_harm_risk(model.drawn_for("recovery"), spec.harm_risk, adults, streams, results)
    uncertain = population.varies or any(rate.se > 0 for rate in population.rates)
    if spec.field_effort and _can(results, "field_effort", uncertain):
        progress("Where to spend field effort")
        analyse_field_effort(model, trial, results)


def _can(results: Results, section: str, has_variation: bool) -> bool:
    if not has_variation:
        results.choose(f"skipped.{section}", "no_variation")
    return has_variation


def _record_long_run_growth(model: Model, streams: Streams, results: Results) -> None:
    population = model.drawn_for("recovery")
    growth = results.put("stochastic_growth", stochastic_growth(population, streams.seed), "growth")
    if not population.varies:
        results.notify("zero_variance")
    elif (growth - 1) * (results.get("lambda") - 1) < 0 and results.choice("trend") != "stable":
        results.notify("growth_rates_disagree", growth=growth)


def _analyse_target(
    model: Model, stochastic: bool, streams: Streams, results: Results
) -> Trial | None:
    settings, population = model.spec.viability, model.population
    if not settings.enabled:
        return None
    name = rate_to_adjust(population, settings.adjust)
    balanced = population.factor_for(name, 1.0) * population.rate(name).value
    results.put("equilibrium.central_rate", balanced)
    trial = None
    if settings.method == "allometry":
        analyse_allometric_mvp(settings, model.spec.life_history.proportion_female, results)
    elif _can(results, "viability", stochastic):
        years = results.get("generation_time")
        trial = equilibrium_trial(model, model.drawn_for("viability"), settings, years, streams)
        if trial:
            analyse_viability(trial, results)
        else:
            results.choose("skipped.viability", "no_equilibrium")
            results.notify("no_equilibrium", rate=name)
    if results.has("mvp"):
        analyse_populations_needed(settings, results)
    return trial


def _analyse_area(
    model: Model, trial: Trial | None, outlook: Outlook | None, results: Results, progress: Progress
) -> None:
    settings = model.spec.habitat_area
    if not settings.enabled:
        return
    missing = [missing_for_habitat(model), None if results.has("mvp") else "no_target"]
    if any(missing):
        results.choose("skipped.habitat_area", " ".join(filter(None, missing)))
        return
    analyse_habitat(model, results)
    if settings.limitation and trial:
        progress("Habitat limitation")
        growing = results.choice("trend") == "growing"
        analyse_habitat_limits(model, trial, outlook if growing else None, results)
