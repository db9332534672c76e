"""The minimum viable population, by simulation."""

import math
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.result_names import catastrophe_case, threshold_case
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.cautions import caution_truncation
from rpa_report.engine.model.population import Population
from rpa_report.engine.simulation.calibration import (
    eigenvalue_mean,
    rate_to_adjust,
    stochastic_growth,
)
from rpa_report.engine.simulation.risk_curve import RiskCurve
from rpa_report.engine.simulation.trial import Trial, whole_adults
from rpa_report.engine.values import Estimate

RULES = ("fixed_risk", "fitted_risk", "slope")
_THRESHOLD_LADDER = (2, 10, 20, 35, 50)
_STEEP_DECLINE = 0.03  # the share of a typical trajectory that is left at the horizon
_NOTABLE_GROWTH = 0.005


def analyse_viability(trial: Trial, results: Results) -> None:
    settings = trial.settings
    _record_equilibrium(trial, results)
    main_rate, threshold = settings.catastrophe.per_generation, settings.extinction_threshold
    ladder = () if settings.demographic_stochasticity else _THRESHOLD_LADDER
    thresholds = sorted({threshold, *settings.other_thresholds, *ladder})
    by_threshold = dict(zip(thresholds, trial.risk_curves(thresholds), strict=True))
    for rate in sorted({main_rate, *settings.catastrophe.others}):
        curve = (
            by_threshold[threshold]
            if rate == main_rate
            else trial.risk_curves([threshold], rate)[0]
        )
        case = catastrophe_case(rate)
        annual = trial.catastrophes(rate).annual_probability
        results.put(f"mvp.{case}.annual_probability", annual, "share")
        _record_case(trial, curve, case, results)
    for level in set(settings.other_thresholds) - {threshold}:
        _record_case(trial, by_threshold[level], threshold_case(level), results)
    _record_threshold_relation(trial, by_threshold, results)

    main = f"mvp.{catastrophe_case(main_rate)}"
    chosen = f"{main}.highest" if settings.recommend == "highest_run" else main
    results.put("mvp.all_runs", results.estimate(main), "count")
    target = results.put("mvp", results.estimate(chosen), "count")
    results.put("mvp.generations", settings.years / trial.generation_years)
    curve = by_threshold[threshold]
    if math.isnan(target):
        no_fit = not math.isnan(results.get(f"{main}.fixed_risk"))
        results.notify("curve_not_fitted" if no_fit else "mvp_not_reached")
        return
    results.put("mvp.risk", curve.estimate(lambda risks: curve.risk_at(target, risks)), "share")
    net_growth = results.get("equilibrium.stochastic_growth") * trial.catastrophes().growth_factor
    if net_growth**settings.years < _STEEP_DECLINE and not settings.ceiling:
        results.notify("catastrophes_dominate", decline=1 - net_growth)
    fitted_sizes = curve.sizes[curve.fit_columns]
    if settings.rule != "fixed_risk" and not fitted_sizes[0] <= target <= fitted_sizes[-1]:
        results.notify("curve_extrapolated", low=fitted_sizes[0], high=fitted_sizes[-1])


def solved_limit(population: Population, name: str, seed: int) -> Estimate:
    """A uniform's solved upper limit, with the error that a finite set of matrices gives it."""
    rate, growth = population.rate(name), eigenvalue_mean(population, seed)
    wider = population.with_rates(lambda r: r.calibrated(1.01, False) if r.name == name else r)
    gain = eigenvalue_mean(wider, seed).value - growth.value
    step = 0.01 * (rate.high - rate.low)
    return Estimate(rate.high, growth.error * step / gain if gain > 0 else math.nan)


def _record_equilibrium(trial: Trial, results: Results) -> None:
    population, seed = trial.population, trial.streams.seed
    rate = population.rate(rate_to_adjust(population, trial.settings.adjust))
    results.choose("equilibrium.rate", rate.name)
    if rate.calibrate_high:
        results.put("equilibrium.rate_max", solved_limit(population, rate.name, seed))
    else:
        results.put("equilibrium.rate", rate.value)
    results.put("equilibrium.eigenvalue_mean", eigenvalue_mean(population, seed), "growth")
    growth = results.put(
        "equilibrium.stochastic_growth", stochastic_growth(population, seed), "growth"
    )
    if abs(growth - 1) > _NOTABLE_GROWTH and trial.settings.calibration != "none":
        results.notify("equilibrium_drifts", growth=growth)
    results.notify_all(caution_truncation(rate))


def _record_case(trial: Trial, curve: RiskCurve, case: str, results: Results) -> None:
    settings, name = trial.settings, f"mvp.{case}"
    mvp = results.put(name, trial.mvp(curve), "count")
    for rule in RULES:
        estimate = curve.estimate(curve.rule(rule, settings.risk))
        results.put(f"{name}.{rule}", whole_adults(estimate), "count")
    each_run = replace(curve, common_sizes=True)
    in_force = each_run.rule(settings.rule, settings.risk)
    for end, estimate in zip(("lowest", "highest"), curve.extremes(in_force), strict=True):
        results.put(f"{name}.{end}", whole_adults(estimate), "count")
    results.put(f"{name}.a", curve.estimate(lambda risks: curve.power_curve(risks)[0]))
    results.put(f"{name}.b", curve.estimate(lambda risks: curve.power_curve(risks)[1]))
    if not math.isnan(mvp):
        results.put(
            f"{name}.risk", curve.estimate(lambda risks: curve.risk_at(mvp, risks)), "share"
        )
        highest = curve.by_run[np.argmax([in_force(risks) for risks in curve.by_run])]
        for index, coefficient in enumerate("ab"):
            spread = float(
                np.std([each_run.power_curve(run)[index] for run in curve.by_run], ddof=1)
            )
            value = each_run.power_curve(highest)[index]
            results.put(f"{name}.highest.{coefficient}", Estimate(value, spread))

    shown = np.flatnonzero((curve.risks < 0.9) & (curve.risks >= settings.risk / 20))
    shown = (
        np.unique(shown[np.linspace(0, len(shown) - 1, 60).astype(int)]) if len(shown) else shown
    )
    results.put_curve(
        name,
        adults=curve.sizes[shown],
        risk=curve.risks[shown],
        lowest=curve.by_run.min(axis=0)[shown],
        highest=curve.by_run.max(axis=0)[shown],
    )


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
