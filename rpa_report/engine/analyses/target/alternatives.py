"""The target at other risks, at other values of λmax, and without a convention that misleads."""

import math
from dataclasses import replace

from rpa_report.engine.analyses.parameters.growth_rate import low_density_growth
from rpa_report.engine.analyses.result_names import GROWTH_CASES, other_risks, risk_case
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.simulation.compensation import Compensation
from rpa_report.engine.viability.risk_curve import RiskCurve
from rpa_report.engine.viability.trial import Assumptions, Trial, simulated_mvp
from rpa_report.schema.viability import DensityDependence, Viability

ASIDE_PRECISION = 0.03
_CAUTION_PRECISION = 0.05
_NOTABLE_GROWTH = 0.005
_NOTABLE_RATIO = 1.25


def record_compensation(trial: Trial, compensation: Compensation, results: Results) -> None:
    """`b` is for a capacity in adults, or in those aged 1 and older if they are counted."""
    crowding, asked = compensation.crowding, trial.assumptions.maximum_growth
    if compensation.maximum_growth < asked - 1e-3:
        results.notify(
            "maximum_growth_unattainable", asked=asked, growth=compensation.maximum_growth
        )
        results.put("density.lambda_max", compensation.maximum_growth, "growth")
    results.put("density.compensation", compensation.boost / crowding.balance)
    if len(crowding.groups) > 1:
        return
    survival = crowding.survival(crowding.groups[0])
    results.put("density.s0max", survival * compensation.boost)
    results.put("density.s0", survival * crowding.balance)
    if compensation.model != "ceiling":
        older = trial.settings.counted == "age_1_and_older"
        results.put(
            "density.b",
            compensation.b[0] * (results.get("per_adult.age_1_and_older") if older else 1),
        )


def record_other_risks(trial: Trial, curve: RiskCurve, results: Results) -> None:
    for risk in other_risks(trial.settings):
        if curve.brackets(risk) and curve.trajectories * risk >= 10:
            results.put(risk_case(risk), trial.mvp(curve, risk), "count")


def analyse_other_growth(trial: Trial, results: Results) -> None:
    """The target nearer to no compensation, and further from it. None is below present growth."""
    base, present = results.get("density.lambda_max"), results.get("lambda")
    for name, share in GROWTH_CASES.items():
        if (growth := 1 + share * (base - 1)) < present:
            continue
        other = replace(trial.assumptions, maximum_growth=growth).within(ASIDE_PRECISION)
        if other.settings.sizes:
            other = other.changed(sizes=None, rule="fixed_risk")
        found = other.changed(recommend="all_runs").trial(rough=True)
        if not (found and found.compensation and found.compensation.maximum_growth > growth - 1e-3):
            continue
        curve = found.risk_curves([found.settings.extinction_threshold])[0]
        results.put(f"mvp.{name}", found.mvp(curve), "count")
        results.put(f"mvp.{name}.lambda_max", growth, "growth")
        record_other_risks(found, curve, results.within(f"mvp.{name}"))


def analyse_conventions(trial: Trial, results: Results) -> None:
    """Where a model with no compensation misleads, say by how much."""
    assumptions, target = trial.assumptions, results.get("mvp.all_runs")
    growth = results.get("equilibrium.stochastic_growth")
    if abs(growth - 1) > _NOTABLE_GROWTH:
        stable = assumptions.changed(calibration="stochastic").roughly(_CAUTION_PRECISION)
        size = results.put("mvp.at_equilibrium", simulated_mvp(stable.trial(rough=True)), "count")
        results.put(
            "mvp.at_equilibrium.ratio", results.estimate("mvp.at_equilibrium").times(1 / target)
        )
        facts = {} if math.isnan(size + target) else {"stable": size, "ratio": size / target}
        results.notify("equilibrium_drifts", growth=growth, change=abs(growth - 1), **facts)
    current = _current_practice(assumptions)
    size = results.put("mvp.current_practice", simulated_mvp(current.trial(rough=True)), "count")
    results.put("mvp.current_practice.lambda_max", current.maximum_growth, "growth")
    if not (math.isnan(size) or abs(math.log(size / target)) < math.log(_NOTABLE_RATIO)):
        results.notify("no_compensation", current=size, growth=current.maximum_growth)


def _current_practice(assumptions: Assumptions) -> Assumptions:
    """With today's density dependence, and the loss and threshold that must come with it."""
    today, settings = Viability(), assumptions.settings
    density = DensityDependence(maximum_growth=assumptions.density.maximum_growth)
    model = assumptions.model
    model = replace(model, spec=model.spec.model_copy(update={"density_dependence": density}))
    growth, _ = low_density_growth(model, assumptions.generation_years)
    threshold = max(settings.extinction_threshold, today.extinction_threshold)
    strikes = settings.catastrophe.model_copy(update={"loss": today.catastrophe.loss})
    current = replace(assumptions, model=model, density=density, maximum_growth=growth)
    current = current.changed(extinction_threshold=threshold, catastrophe=strikes, ceiling=None)
    return current.roughly(_CAUTION_PRECISION)
