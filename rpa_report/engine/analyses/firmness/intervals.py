"""95% intervals from uncertainty in the inputs: the whole model, rebuilt on plausible ones."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from rpa_report.engine.analyses.habitat.area import analyse_habitat
from rpa_report.engine.analyses.harm.with_catastrophes import catastrophes_in, limits_of
from rpa_report.engine.analyses.parameters.central_matrix import record_generation_time
from rpa_report.engine.analyses.parameters.growth_rate import record_low_density_growth
from rpa_report.engine.analyses.parameters.vital_rates import assemble, unsolved_members
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.allometric import analyse_allometric_mvp
from rpa_report.engine.analyses.target.recommended import assumptions_of, record_balance
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.faults import ModelError
from rpa_report.engine.model.derived.counts import per_adult_counts
from rpa_report.engine.model.matrix.elasticity import (
    analytical_change,
    central_elasticities,
    membership,
)
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.model.plausible import plausible_value
from rpa_report.engine.model.population_input import PopulationInput
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import NORMAL_95, Array, Estimate
from rpa_report.engine.viability.trial import simulated_mvp

SETS = 200
SIMULATED_SETS = 40
_STREAMS = Streams(0)  # for every seed, which would otherwise move the intervals
_SET_PRECISION = 0.1
_EXTINCTIONS = (40, 160)  # behind each set's target; fewer for a matrix with many classes
_CLASS_EXTINCTIONS = 1200
_MOST_TRAJECTORIES = 50_000
_NOTABLE_SHARE_REFUSED = 0.05


def uncertain_inputs(model: Model) -> list[str]:
    """The names of the inputs that say how well they are known."""
    spec, unsolved = model.spec, model.unsolved
    if spec.ensemble:
        return []
    names = [
        rate.name for rate in unsolved.stated if rate.given.is_uncertain and not rate.given.solve
    ]
    mortality, maximum = spec.life_history.mortality, spec.density_dependence.maximum_growth
    stated = {
        "mortality": mortality and mortality.is_uncertain,
        "growth_rate": unsolved.unknown and spec.growth_rate and spec.growth_rate.is_uncertain,
        "maximum_growth": maximum and maximum.is_uncertain,
        "field_data": spec.field_data,
    }
    return names + [name for name in stated if stated[name]]


def _plausible_sets(
    model: Model, inputs: PopulationInput
) -> Iterator[tuple[Model, Results] | None]:
    """A Latin hypercube in blocks of SIMULATED_SETS; None for a set that makes no population."""
    names, rng = uncertain_inputs(model), _STREAMS.named("inputs").rng()
    blocks = SETS // SIMULATED_SETS
    for block in range(blocks):
        within_stratum = (0.5 + block / blocks) % 1
        quantiles = normal_quantiles((np.arange(SIMULATED_SETS) + within_stratum) / SIMULATED_SETS)
        for scores in rng.permuted(np.tile(quantiles, (len(names), 1)), axis=1).T:
            built = None
            with suppress(ModelError):
                built = _built(model, inputs, dict(zip(names, scores.tolist(), strict=True)), rng)
            yield built


def _built(
    model: Model, inputs: PopulationInput, scores: dict[str, float], rng: np.random.Generator
) -> tuple[Model, Results]:
    spec, given, mortality_factor = model.spec, {}, 1.0
    for stated in (rate for rate in model.unsolved.stated if rate.name in scores):
        rate = model.population.rate(stated.name)
        given[f"rate.{rate.name}"] = plausible_value(
            stated.given, rate.value, scores[rate.name], cap=rate.cap
        )
    if "mortality" in scores and spec.life_history.mortality:
        central = model.schedule.mortality_parameter()[0]
        mortality_factor = (
            plausible_value(spec.life_history.mortality, central, scores["mortality"]) / central
        )
    if "growth_rate" in scores and spec.growth_rate:
        given["lambda_solved"] = plausible_value(
            spec.growth_rate, spec.growth_rate.value, scores["growth_rate"]
        )
    if "maximum_growth" in scores and (maximum := spec.density_dependence.maximum_growth):
        value = plausible_value(maximum, maximum.value, scores["maximum_growth"], floor=1)
        changed = {"maximum_growth": maximum.model_copy(update={"value": value})}
        density = spec.density_dependence.model_copy(update=changed)
        spec = spec.model_copy(update={"density_dependence": density})
    members = [model.unsolved]
    if scores.keys() & {"mortality", "field_data"}:
        members = unsolved_members(inputs, model.schedule.fitted.drawn(rng), mortality_factor)
    results = Results(given=given)
    other = assemble(spec, members, results)
    record_generation_time(other, results)
    return other, results


def analyse_intervals(model: Model, inputs: PopulationInput, results: Results) -> None:
    results.choose("uncertainty.inputs", " ".join(uncertain_inputs(model)))
    tried = list(_plausible_sets(model, inputs))
    sets = [each for each in tried if each]
    results.put("uncertainty.sets", len(sets), "count")
    if (refused := 1 - len(sets) / len(tried)) > _NOTABLE_SHARE_REFUSED:
        results.notify("uncertain_sets_refused", share=refused)
    if len(sets) < SIMULATED_SETS:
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
    if model.spec.harm.enabled:
        _record_harm(model, sets, results)
    if results.has("mvp"):
        _record_target(model, sets[:SIMULATED_SETS], results)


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


def _record_harm(model: Model, sets: list[tuple[Model, Results]], results: Results) -> None:
    """Each set's first-order change, with variation slowing it as it slows the central model."""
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
            changes = np.clip(analytical_change(elasticity, growth, wanted), *limits)
            for group, ends in zip(groups, _limits(changes).T, strict=True):
                _put(results, f"{prefix}.{group}.{measure}", ends)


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
    quick = assumptions_of(model, _STREAMS, results).roughly(precision)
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
