"""95% intervals from uncertainty in the inputs: the whole model, rebuilt on plausible ones."""

import math
from collections.abc import Sequence

import numpy as np

from rpa_report.engine.analyses.habitat.area import analyse_habitat
from rpa_report.engine.analyses.harm.with_catastrophes import catastrophes_in, limits_of
from rpa_report.engine.analyses.parameters import plausible_sets
from rpa_report.engine.analyses.parameters.growth_rate import record_low_density_growth
from rpa_report.engine.analyses.parameters.plausible_sets import PlausibleSet, uncertain_inputs
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.allometric import analyse_allometric_mvp
from rpa_report.engine.analyses.target.recommended import assumptions_of, record_balance
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.model.derived.counts import per_adult_counts
from rpa_report.engine.model.matrix.elasticity import (
    analytical_change,
    central_elasticities,
    direct_changes,
    membership,
)
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.model.solved import Model
from rpa_report.engine.values import NORMAL_95, Array, Estimate
from rpa_report.engine.viability.trial import simulated_mvp

_SET_PRECISION = 0.1
_EXTINCTIONS = (40, 160)  # behind each set's target; fewer for a matrix with many classes
_CLASS_EXTINCTIONS = 1200
_MOST_TRAJECTORIES = 50_000
_BEYOND_REACH = 1e18
_NOTABLE_SHARE_REFUSED = 0.05


def analyse_intervals(model: Model, tried: Sequence[PlausibleSet | None], results: Results) -> None:
    results.choose("uncertainty.inputs", " ".join(uncertain_inputs(model)))
    sets = [(each.model, each.results) for each in tried if each]
    results.put("uncertainty.sets", len(sets), "count")
    if (refused := 1 - len(sets) / len(tried)) > _NOTABLE_SHARE_REFUSED:
        results.notify("uncertain_sets_refused", share=refused)
    if len(sets) < plausible_sets.SIMULATED_SETS or list(uncertain_inputs(model)) == ["abundance"]:
        return
    growth = np.array([other.population.growth_rate for other, _ in sets])
    _put(results, "lambda", _limits(growth))
    if results.has("lambda.uncertainty.low"):
        results.put("lambda.uncertainty.declining", (growth < 1).mean(), "share")
    _put(
        results,
        "generation_time",
        _limits(np.array([own.get("generation_time") for _, own in sets])),
    )
    if model.spec.one_model:
        _record_trend(growth, results)
    elif model.spec.harm.enabled:
        _record_harm(model, sets, results)
    if results.has("mvp"):
        _record_target(model, sets[: plausible_sets.SIMULATED_SETS], results)


def _limits(values: Array) -> Array:
    """Of values that stand at the middles of equal strata."""
    return np.quantile(values, [0.025, 0.975], axis=0, method="hazen")


def _put(results: Results, name: str, ends: Array, error: float = math.nan) -> None:
    """An interval holds the figure that is quoted. One with no width is not recorded."""
    value, (low, high) = results.get(name), ends
    if math.isnan(value + low) or high - low < 1e-7 * max(abs(value), 1):
        return
    unit = results.units[results.prefix + name]
    for end, limit in (("low", min(low, value)), ("high", np.maximum(high, value))):
        limit = np.ceil(limit) if unit == "count" else limit
        results.put(f"{name}.uncertainty.{end}", Estimate(limit, limit * error), unit)


def _record_trend(growth: Array, results: Results) -> None:
    """Bad years and catastrophes slow each set as they slow the central model."""
    for name in filter(results.has, ("stochastic_growth", "net_growth")):
        slowed = growth * results.get(name) / results.get("lambda")
        _put(results, name, _limits(slowed))
        if results.has(f"{name}.uncertainty.low"):
            results.put(f"{name}.uncertainty.declining", (slowed < 1).mean(), "share")


def _record_harm(model: Model, sets: list[tuple[Model, Results]], results: Results) -> None:
    """The more cautious of each set's exact and first-order change, as for the estimate itself.

    Variation slows each set as it slows the central model.
    """
    spec, groups = model.spec, list(model.population.groups)
    long_run = (
        results.get("stochastic_growth") if spec.harm.stochastic_growth == "long_run" else math.nan
    )
    slowing = np.nan_to_num(long_run / results.get("lambda"), nan=1.0)
    growth = np.array([[other.population.growth_rate * slowing] for other, _ in sets])
    elasticity = np.array(
        [membership(o.population, groups) @ central_elasticities(o.population) for o, _ in sets]
    )
    strikes = [catastrophes_in(spec, own.get("generation_time")) for _, own in sets]
    if results.has("net_growth") and results.has("lambda.uncertainty.low"):
        net = [each.net_growth(rate) for each, (rate,) in zip(strikes, growth, strict=True)]
        results.put("net_growth.uncertainty.declining", np.mean(np.less(net, 1)), "share")
    for prefix, target in limits_of(spec, results).items():
        needed = [[each.growth_needed(target)] for each in strikes]
        limits = (-1.0, 0.0) if prefix == "harm" else (0.0, math.inf)
        for measure, wanted in (("precautionary", target), ("with_catastrophes", np.array(needed))):
            aim = np.broadcast_to(
                wanted if measure == "precautionary" else wanted / slowing, growth.shape
            )
            exact = direct_changes([other.population for other, _ in sets], groups, aim[:, 0])
            # Where no change would do, the effort has no limit, and any harm is within it.
            exact = np.where(
                np.isnan(exact), np.where(aim > growth / slowing, _BEYOND_REACH, -1), exact
            )
            changes = np.clip(
                np.fmax(analytical_change(elasticity, growth, wanted), exact), *limits
            )
            for group, ends in zip(groups, _limits(changes).T, strict=True):
                known = np.where(ends < math.sqrt(_BEYOND_REACH), ends, np.nan)
                _put(results, f"{prefix}.{group}.{measure}", known)


def _record_target(model: Model, sets: list[tuple[Model, Results]], results: Results) -> None:
    settings, target = model.spec.viability, results.get("mvp")
    sizes = list(in_parallel(lambda each: _target_of(*each), sets))
    logs = np.log([size.value for size in sizes])
    noise = float(np.nanmean([np.nan_to_num(size.error / size.value) ** 2 for size in sizes]))
    if settings.method == "simulation" and not settings.target:
        # The sets are simulated the quick way, so they are measured against the same.
        logs += math.log(target / _simulated(model, results, _SET_PRECISION / 4).value)
    if not settings.target or settings.counted != "adults":
        _put(results, "mvp", *_smooth_limits(logs, noise))
    counted = np.log([per_adult_counts(other)[settings.counted] for other, _ in sets])
    if settings.counted != "adults" and not settings.target:
        _put(results, "mvp.counted", *_smooth_limits(logs + counted, noise))
    if results.has("mapv_ha"):
        for (other, own), size in zip(sets, np.exp(logs), strict=True):
            own.put("mvp", np.nan_to_num(size, nan=target), "count")
            record_balance(other, own)
            analyse_habitat(other, own)
        areas = np.log([own.get("mapv_ha") for _, own in sets])
        _put(results, "mapv_ha", *_smooth_limits(np.where(np.isnan(logs), np.nan, areas), noise))


def _target_of(model: Model, results: Results) -> Estimate:
    settings = model.spec.viability
    if settings.target:
        return Estimate(settings.target / per_adult_counts(model)[settings.counted])
    if settings.method == "allometry":
        analyse_allometric_mvp(settings, 1.0, results)
        return results.estimate("mvp")
    if model.spec.density_dependence.compensates:
        record_low_density_growth(model, results)
    return _simulated(model, results, _SET_PRECISION)


def _simulated(model: Model, results: Results, precision: float) -> Estimate:
    """Its error is the part that one set does not share with another.

    Plain trajectories on the same random numbers differ only as the sets do. An Allee effect needs
    steered ones, of this `precision`, and those go their own ways.
    """
    quick = assumptions_of(model, plausible_sets.STREAMS, results).roughly(precision)
    if quick.density.allee_adults:
        return simulated_mvp(quick.trial(rough=True))
    extinctions = np.clip(_CLASS_EXTINCTIONS / model.population.cycle.size, *_EXTINCTIONS)
    each = math.ceil(min(extinctions / quick.settings.risk, _MOST_TRAJECTORIES) / 2)
    plain = quick.changed(precision="none", runs=2, replicates=each)
    return Estimate(simulated_mvp(plain.trial(rough=True)).value)


def _smooth_limits(logs: Array, noise: float) -> tuple[Array, float]:
    """The 95% limits of a few noisy values, and their relative error.

    They are read from a parabola through the sorted logarithms against their normal scores, less
    the spread that is only `noise`, a variance. A NaN is a size past any that was simulated.
    """
    ordered = np.sort(logs)
    scores, known = normal_quantiles((np.arange(len(logs)) + 0.5) / len(logs)), ~np.isnan(ordered)
    if known.sum() < len(logs) / 2:
        return np.full(2, np.nan), math.nan
    curve = np.polynomial.Polynomial.fit(scores[known], ordered[known], 2)
    variance = float(ordered[known].var())
    real = math.sqrt(max(1 - noise / variance, 0)) if variance > 1e-18 else 0.0
    ends = curve(0) + real * (np.sort(curve(np.array([-NORMAL_95, NORMAL_95]))) - curve(0))
    ends[1] = ends[1] if known.all() else math.nan
    return np.exp(ends), math.sqrt(3 * noise / len(logs)) if noise else math.nan
