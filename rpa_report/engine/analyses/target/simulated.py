"""The minimum viable population, by simulation."""

import math
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.result_names import catastrophe_case, threshold_case
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.alternatives import (
    ASIDE_PRECISION,
    record_compensation,
    record_other_risks,
)
from rpa_report.engine.model.review.cautions import caution_truncation
from rpa_report.engine.simulation.calibration import (
    eigenvalue_mean,
    rate_to_adjust,
    solved_limit,
    stochastic_growth,
)
from rpa_report.engine.values import Estimate
from rpa_report.engine.viability.risk_curve import RiskCurve
from rpa_report.engine.viability.trial import Trial, whole_adults

RULES = ("fixed_risk", "fitted_risk", "slope")
_THRESHOLD_LADDER = (2, 10, 20, 35, 50)
_STEEP_DECLINE = 0.03  # the share of a typical trajectory that is left at the horizon
_RECOMMENDED = {"all_runs": "", "highest_run": ".highest", "expected_highest": ".expected_highest"}


def analyse_viability(trial: Trial, results: Results) -> None:
    settings, strikes = trial.settings, trial.settings.catastrophe
    if trial.compensation:
        record_compensation(trial, trial.compensation, results)
    else:
        _record_equilibrium(trial, results)
    threshold = settings.extinction_threshold
    related = results.wants("mvp_by_threshold")
    others = sorted(set(settings.other_thresholds) - {threshold})
    others = [level for level in others if related or results.wants(threshold_case(level))]
    rates = [rate for rate in strikes.other_probabilities if results.wants(catastrophe_case(rate))]
    in_full = settings.recommend != "all_runs" or "precision" in settings.model_fields_set
    aside = trial if in_full else trial.within(ASIDE_PRECISION)
    if trial.is_proportional or settings.demographic_stochasticity:
        ladder = _THRESHOLD_LADDER * (related and trial.is_proportional and not trial.compensation)
        thresholds = [threshold, *sorted({*others, *ladder} - {threshold})]
        curves = trial.risk_curves(thresholds)
    else:
        thresholds, curves = [threshold, *others], trial.risk_curves([threshold])
        curves += aside.risk_curves(others)
    by_threshold = dict(sorted(zip(thresholds, curves, strict=True), key=lambda pair: pair[0]))
    for rate in sorted({strikes.probability, *rates}):
        own = curves[0] if rate == strikes.probability else aside.risk_curves([threshold], rate)[0]
        case = catastrophe_case(rate)
        annual = trial.catastrophes(rate).annual_probability
        results.put(f"mvp.{case}.annual_probability", annual, "share")
        _record_case(trial, own, case, results)
    for level in others:
        _record_case(trial, by_threshold[level], threshold_case(level), results)
    _record_threshold_relation(trial, by_threshold, results)
    _record_target(trial, curves[0], results)


def _record_target(trial: Trial, curve: RiskCurve, results: Results) -> None:
    settings = trial.settings
    main = f"mvp.{catastrophe_case(settings.catastrophe.probability)}"
    results.put("mvp.all_runs", results.estimate(main), "count")
    simulated = results.estimate(main + _RECOMMENDED[settings.recommend])
    if settings.target:
        results.put("mvp.simulated", simulated, "count")
    else:
        results.put("mvp", simulated, "count")
    target = results.get("mvp")
    results.put("mvp.generations", settings.years / trial.assumptions.generation_years)
    results.put("mvp.trajectories", curve.trajectories, "count")
    record_other_risks(trial, curve, results.within("mvp"))
    if math.isnan(simulated.value):
        no_fit = not math.isnan(results.get(f"{main}.fixed_risk"))
        results.notify("curve_not_fitted" if no_fit else "mvp_not_reached")
    elif (
        settings.precision != "none" and simulated.error > settings.precision * simulated.value + 1
    ):
        error = simulated.error / simulated.value
        results.notify("precision_missed", error=error, trajectories=curve.trajectories)
    if math.isnan(target):
        return
    if trial.is_proportional or curve.sizes[0] <= target <= curve.sizes[-1] or not settings.target:
        results.put("mvp.risk", curve.estimate(lambda risks: curve.risk_at(target, risks)), "share")
    if settings.target and target < simulated.value:
        results.notify("target_below_viable", target=target, viable=simulated.value)
    between = results.get(
        "density.lambda_max" if trial.compensation else "equilibrium.stochastic_growth"
    )
    net_growth = trial.catastrophes().net_growth(between)
    if trial.compensation and net_growth < 1:
        results.notify("rebound_too_slow", growth=between, decline=1 - net_growth)
    elif net_growth**settings.years < _STEEP_DECLINE and not settings.ceiling:
        results.notify("catastrophes_dominate", decline=1 - net_growth)
    if settings.rule != "fixed_risk" and not settings.target:
        fitted = curve.logistic_sizes or curve.sizes[curve.fit_columns]
        if len(fitted) and not fitted[0] <= target <= fitted[-1]:
            results.notify("curve_extrapolated", low=fitted[0], high=fitted[-1])


def _record_equilibrium(trial: Trial, results: Results) -> None:
    population, seed = trial.population, trial.streams.seed
    rate = population.rate(rate_to_adjust(population, trial.settings.adjust))
    results.choose("equilibrium.rate", rate.name)
    if rate.calibrate_high:
        results.put("equilibrium.rate_max", solved_limit(population, rate.name, seed))
    else:
        results.put("equilibrium.rate", rate.value)
    results.put("equilibrium.eigenvalue_mean", eigenvalue_mean(population, seed), "growth")
    results.put("equilibrium.stochastic_growth", stochastic_growth(population, seed), "growth")
    results.notify_all(caution_truncation(rate))


def _record_case(trial: Trial, curve: RiskCurve, case: str, results: Results) -> None:
    settings, name = trial.settings, f"mvp.{case}"
    mvp = results.put(name, trial.mvp(curve), "count")
    for rule in dict.fromkeys((*RULES, settings.rule)):
        estimate = curve.estimate(curve.rule(rule, settings.risk))
        results.put(f"{name}.{rule}", whole_adults(estimate), "count")
    results.put(f"{name}.trajectories", curve.trajectories, "count")
    results.put(f"{name}.a", curve.estimate(lambda risks: curve.power_curve(risks)[0]))
    results.put(f"{name}.b", curve.estimate(lambda risks: curve.power_curve(risks)[1]))
    if not math.isnan(mvp):
        results.put(
            f"{name}.risk", curve.estimate(lambda risks: curve.risk_at(mvp, risks)), "share"
        )
    if not curve.steered:
        _record_runs(trial, curve, results.within(name))

    least_risk = (
        min([settings.risk, *settings.other_risks]) / 3 if curve.steered else settings.risk / 20
    )
    shown = np.flatnonzero((curve.risks < 0.9) & (np.minimum.accumulate(curve.risks) >= least_risk))
    shown = (
        np.unique(shown[np.linspace(0, len(shown) - 1, 60).astype(int)]) if len(shown) else shown
    )
    runs = curve.by_run[: settings.runs, shown]
    spread = {} if curve.steered else {"lowest": runs.min(axis=0), "highest": runs.max(axis=0)}
    results.put_curve(name, adults=curve.sizes[shown], risk=curve.risks[shown], **spread)


def _record_runs(trial: Trial, curve: RiskCurve, results: Results) -> None:
    """The lowest and highest of the first `runs` runs, and what they would be on average."""
    settings, each_run = trial.settings, replace(curve, common_sizes=True)
    in_force = each_run.rule(settings.rule, settings.risk)
    first = replace(curve, by_run=curve.by_run[: settings.runs])
    for end, estimate in zip(("lowest", "highest"), first.extremes(in_force), strict=True):
        results.put(end, whole_adults(estimate), "count")
    pooled = trial.mvp(curve)
    if math.isnan(pooled.value):
        return
    highest = first.by_run[np.argmax([in_force(risks) for risks in first.by_run])]
    for index, coefficient in enumerate("ab"):
        spread = float(np.std([each_run.power_curve(run)[index] for run in curve.by_run], ddof=1))
        results.put(
            f"highest.{coefficient}", Estimate(each_run.power_curve(highest)[index], spread)
        )
    if settings.recommend == "expected_highest":
        moments = curve.expected_extremes(
            settings.rule, settings.risk, settings.runs, settings.replicates
        )
        for end, (mean, sd) in zip(("lowest", "highest"), moments, strict=True):
            expected = whole_adults(Estimate(mean, mean * pooled.error / pooled.value))
            results.put(f"expected_{end}", expected, "count")
            results.put(f"expected_{end}.sd", sd, "count")


def _record_threshold_relation(
    trial: Trial, curves: dict[int, RiskCurve], results: Results
) -> None:
    """MVP against the extinction threshold, as a straight line and as a power curve."""
    thresholds = np.array(list(curves), dtype=float)
    estimates = [trial.mvp(curve) for curve in curves.values()]
    mvps = np.array([estimate.value for estimate in estimates])
    if len(thresholds) < 3 or np.isnan(mvps).any():
        return
    results.put_curve("mvp_by_threshold", threshold=thresholds, mvp=mvps)
    # The thresholds share their trajectories, so their errors move together.
    shifted = mvps + np.nan_to_num([estimate.error for estimate in estimates])
    fits = []
    for sizes in (mvps, shifted):
        exponent, log_scale = np.polyfit(np.log(thresholds), np.log(sizes), 1)
        fits.append([*np.polyfit(thresholds, sizes, 1), math.exp(log_scale), exponent])
    for name, value, moved in zip(("slope", "intercept", "scale", "exponent"), *fits, strict=True):
        results.put(f"mvp_by_threshold.{name}", Estimate(value, abs(moved - value)))
