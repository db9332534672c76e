"""The recovery target: simulated, predicted or given, and in each unit that it can be stated in."""

import math

from rpa_report.engine.analyses.result_names import GROWTH_CASES, other_risks, risk_case
from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.analyses.target.allometric import (
    analyse_allometric_mvp,
    analyse_populations_needed,
)
from rpa_report.engine.analyses.target.alternatives import analyse_conventions, analyse_other_growth
from rpa_report.engine.analyses.target.credibility import analyse_assumptions, withheld
from rpa_report.engine.analyses.target.simulated import analyse_viability
from rpa_report.engine.faults import fault
from rpa_report.engine.model.derived.counts import per_adult_counts
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import rate_to_adjust
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Estimate
from rpa_report.engine.viability.trial import Assumptions, Trial


def assumptions_of(model: Model, streams: Streams, results: Results) -> Assumptions:
    spec = model.spec
    return Assumptions(
        model,
        model.drawn_for("viability"),
        spec.viability,
        spec.density_dependence,
        results.get("density.lambda_max"),
        results.get("generation_time"),
        streams,
    )


def record_balance(model: Model, results: Results) -> str:
    """The value of the adjusted rate that gives the central matrix λ = 1; returns its name."""
    population = model.population
    name = rate_to_adjust(population, model.spec.viability.adjust)
    balanced = population.factor_for(name, 1.0) * population.rate(name).value
    results.put("equilibrium.central_rate", balanced)
    return name


def analyse_target(model: Model, asides: bool, streams: Streams, results: Results) -> Trial | None:
    """`asides` adds the targets that only show what an assumption is worth."""
    settings, trial = model.spec.viability, None
    name = record_balance(model, results)
    for unit, count in per_adult_counts(model).items():
        results.put(f"per_adult.{unit}", count)
    per_adult = results.get(f"per_adult.{settings.counted}")
    if math.isnan(per_adult):
        fix = "Give every stage its lengths, or count adults."
        raise fault(("viability", "counted"), f"{settings.counted} cannot be computed", fix)
    if settings.target:
        results.put("mvp", math.ceil(settings.target / per_adult - 1e-9), "count")
    elif settings.method == "allometry":
        analyse_allometric_mvp(settings, model.spec.life_history.proportion_female, results)
    if settings.method == "simulation":
        if not model.population.is_stochastic:
            results.choose("skipped.viability", "no_variation")
        elif trial := assumptions_of(model, streams, results).trial():
            analyse_viability(trial, results)
        else:
            results.choose("skipped.viability", "no_equilibrium")
            results.notify("no_equilibrium", rate=name)
    if trial and not settings.target and withheld(trial, results):
        return trial
    if trial and asides and trial.compensation:
        if model.spec.one_model and results.has("mvp.all_runs"):
            analyse_assumptions(trial, results)
        analyse_other_growth(trial, results)
    elif trial and asides:
        analyse_conventions(trial, results)
    if results.has("mvp"):
        _record_units(model, results)
        analyse_populations_needed(settings, results)
    return trial


def _record_units(model: Model, results: Results) -> None:
    settings, target = model.spec.viability, results.estimate("mvp")
    units: dict[str, Unit] = {"females": "count", "age_1_and_older": "count", "biomass": "kg"}
    for name, unit in units.items():
        if results.has(f"per_adult.{name}"):
            results.put(f"mvp.{name}", target.times(results.get(f"per_adult.{name}")), unit)
    if abundance := model.spec.adults:
        results.put("abundance.current", abundance, "count")
        ratio = abundance / target.value
        results.put("abundance.ratio", Estimate(ratio, ratio * target.error / target.value))
        results.put("abundance.share", results.estimate("abundance.ratio"), "share")
    if settings.counted == "adults":
        return
    per_adult, unit = results.get(f"per_adult.{settings.counted}"), units[settings.counted]
    for case in ("mvp", *(f"mvp.{name}" for name in GROWTH_CASES)):
        for name in (case, *(f"{case}.{risk_case(risk)}" for risk in other_risks(settings))):
            if results.has(name):
                results.put(f"{name}.counted", results.estimate(name).times(per_adult), unit)
    if settings.target:
        results.put("mvp.counted", settings.target, unit)
