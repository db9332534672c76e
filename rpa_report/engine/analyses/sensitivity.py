"""Elasticities of rates and groups, with their spread over random matrices."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.matrix.elasticity import (
    central_elasticities,
    draw_elasticities,
    membership,
)
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate
from rpa_report.schema.analyses import Harm
from rpa_report.schema.species import PopulationSpec

_BATCHES = 20
BOUNDS = ("mean", "low", "high")


@dataclass(frozen=True)
class Sensitivity:
    """Elasticities of each of `names`.

    `stochastic` and `drawn_growth` have a row for all draws together and then one for each batch
    of them, so that whatever is computed from them gets its Monte Carlo error by `batched`.
    """

    names: list[str]
    deterministic: Array
    stochastic: dict[str, Array]
    drawn_growth: Array | None = None


def batched(values: Array) -> Estimate:
    """The value over all draws, with the standard error that its batches imply."""
    whole, *batches = values.tolist()
    mean, count = sum(batches) / len(batches), len(batches)
    return Estimate(whole, math.dist(batches, [mean] * count) / math.sqrt(count * (count - 1)))


def analyse_sensitivity(
    central: Population, varying: Population, settings: Harm, streams: Streams, results: Results
) -> Sensitivity:
    rates = [rate.name for rate in central.rates if rate.kind != "transition"]
    names = rates + list(central.groups)
    members = membership(central, names)
    by_rate = central_elasticities(central)
    for rate, elasticity in zip(central.rates, by_rate, strict=True):
        results.put(f"elasticity.{rate.name}", elasticity)
    deterministic = members @ by_rate
    for name, elasticity in list(zip(names, deterministic, strict=True))[len(rates) :]:
        results.put(f"group_elasticity.{name}", elasticity)
    if not varying.varies:
        return Sensitivity(names, deterministic, {})

    scores = _scores(streams.named("elasticities"), len(varying.rates), settings.draws)
    whole = draw_elasticities(varying, scores)
    # All the draws as one batch, and then the batches. The last axis runs over a batch's draws.
    as_one = [each[..., None, :] for each in whole]
    batches = [each.reshape(*each.shape[:-1], _BATCHES, -1) for each in whole]
    together, apart = (_summarise(members, settings, *each[1:]) for each in (as_one, batches))
    stacked = {key: np.hstack([together[key], apart[key]]).T for key in together}
    for bound in BOUNDS:
        for name, values in zip(names, stacked[bound].T, strict=True):
            results.put(f"stochastic_elasticity.{name}.{bound}", batched(values))
    if results.wants("variance_share"):
        shares = np.hstack([variance_shares(*each[:2]) for each in (as_one, batches)])
        for rate, values in zip(varying.rates, shares, strict=True):
            results.put(f"variance_share.{rate.name}", batched(values), "share")
    for name, values in zip(BOUNDS, stacked["growth"].T, strict=True):
        results.put(f"drawn_lambda.{name}", batched(values), "growth")
    for end, pick in (("min", np.min), ("max", np.max)):
        # An extreme does not settle with more draws: its error is that of one batch's extreme.
        error = float(np.std(pick(batches[1], axis=1), ddof=1))
        results.put(f"drawn_lambda.{end}", Estimate(float(pick(whole[1])), error), "growth")
    bounds = {bound: stacked[bound] for bound in BOUNDS}
    return Sensitivity(names, deterministic, bounds, stacked["growth"][:, :1])


@lru_cache(maxsize=1)
def _scores(streams: Streams, rates: int, draws: int) -> Array:
    """Populations with the same rates share them."""
    by_batch = streams.rng().standard_normal((_BATCHES, rates, -(-draws // _BATCHES)))
    return np.hstack(list(by_batch))


def _summarise(
    members: Array, settings: Harm, growth: Array, elasticity: Array
) -> dict[str, Array]:
    if settings.group_bounds == "sum":
        low, high = members @ _middle_95(elasticity)
    else:
        low, high = _middle_95(np.tensordot(members, elasticity, 1))
    return {
        "mean": members @ elasticity.mean(axis=-1),
        "low": low,
        "high": high,
        "growth": np.array([np.exp(np.log(growth).mean(axis=-1)), *_middle_95(growth)]),
    }


def _middle_95(draws: Array) -> Array:
    """As numpy's quantile over the last axis, which takes several times as long as a sort."""
    ordered, places = np.sort(draws), np.array([0.025, 0.975]) * (draws.shape[-1] - 1)
    below, above = ordered[..., places.astype(int)], ordered[..., np.ceil(places).astype(int)]
    return np.moveaxis(below + places % 1 * (above - below), -1, 0)


def variance_shares(rates: Array, growth: Array) -> Array:
    """Squared correlation of each rate with λ; zero where either does not vary."""
    deviations, change = (each - each.mean(axis=-1, keepdims=True) for each in (rates, growth))
    varies = (np.ptp(rates, axis=-1) > 0) & (np.ptp(growth, axis=-1) > 1e-9)
    spread = np.vecdot(deviations, deviations) * np.vecdot(change, change)
    shared = np.vecdot(deviations, change) ** 2
    return np.divide(shared, spread, out=np.zeros_like(spread), where=varies)


def analyse_scenarios(spec: PopulationSpec, population: Population, results: Results) -> None:
    for name, scenario in spec.scenarios.items():
        other = population.with_means(scenario.rates)
        results.put(f"scenario.{name}.lambda", other.growth_rate, "growth")
        for rate, elasticity in zip(other.rates, central_elasticities(other), strict=True):
            results.put(
                f"scenario.{name}.rate.{rate.name}", math.nan if rate.implied else rate.value
            )
            results.put(f"scenario.{name}.elasticity.{rate.name}", elasticity)
