"""Elasticities of rates and groups, with their spread over random matrices."""

import math
from dataclasses import dataclass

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
    return Estimate(values[0], float(np.std(values[1:], ddof=1)) / math.sqrt(len(values) - 1))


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

    rng = streams.named("elasticities").rng()
    whole = draw_elasticities(varying, _BATCHES, -(-settings.draws // _BATCHES), rng)
    parts = list(zip(*(np.split(each, _BATCHES, axis=-1) for each in whole), strict=True))
    summaries = [_summarise(members, settings, *part) for part in [whole, *parts]]
    stacked = {key: np.array([summary[key] for summary in summaries]) for key in summaries[0]}
    for bound in BOUNDS:
        for name, values in zip(names, stacked[bound].T, strict=True):
            results.put(f"stochastic_elasticity.{name}.{bound}", batched(values))
    for rate, values in zip(varying.rates, stacked["variance_share"].T, strict=True):
        results.put(f"variance_share.{rate.name}", batched(values), "share")
    for name, values in zip(BOUNDS, stacked["growth"].T, strict=True):
        results.put(f"drawn_lambda.{name}", batched(values), "growth")
    for end, pick in (("min", np.min), ("max", np.max)):
        # An extreme does not settle with more draws: its error is that of one batch's extreme.
        error = float(np.std([pick(growth) for _, growth, _ in parts], ddof=1))
        results.put(f"drawn_lambda.{end}", Estimate(float(pick(whole[1])), error), "growth")
    bounds = {bound: stacked[bound] for bound in BOUNDS}
    return Sensitivity(names, deterministic, bounds, stacked["growth"][:, :1])


def _summarise(
    members: Array, settings: Harm, rates: Array, growth: Array, elasticity: Array
) -> dict[str, Array]:
    if settings.group_bounds == "sum":
        low, high = _middle_95(elasticity) @ members.T
    else:
        low, high = _middle_95(members @ elasticity)
    return {
        "mean": members @ elasticity.mean(axis=1),
        "low": low,
        "high": high,
        "growth": np.array([np.exp(np.log(growth).mean()), *_middle_95(growth)]),
        "variance_share": variance_shares(rates, growth),
    }


def _middle_95(draws: Array) -> Array:
    """As numpy's quantile over the last axis, which takes several times as long as a sort."""
    ordered, places = np.sort(draws), np.array([0.025, 0.975]) * (draws.shape[-1] - 1)
    below, above = ordered[..., places.astype(int)], ordered[..., np.ceil(places).astype(int)]
    return (below + places % 1 * (above - below)).T


def variance_shares(rates: Array, growth: Array) -> Array:
    """Squared correlation of each rate with λ; zero where either does not vary."""
    deviations = rates - rates.mean(axis=1, keepdims=True)
    change = growth - growth.mean()
    varies = (np.ptp(rates, axis=1) > 0) & (np.ptp(growth) > 1e-9)
    spread = np.einsum("rd,rd->r", deviations, deviations) * (change**2).sum()
    return np.divide((deviations @ change) ** 2, spread, out=np.zeros(len(rates)), where=varies)


def analyse_scenarios(spec: PopulationSpec, population: Population, results: Results) -> None:
    for name, scenario in spec.scenarios.items():
        other = population.with_means(scenario.rates)
        results.put(f"scenario.{name}.lambda", other.growth_rate, "growth")
        for rate, elasticity in zip(other.rates, central_elasticities(other), strict=True):
            results.put(
                f"scenario.{name}.rate.{rate.name}", math.nan if rate.implied else rate.value
            )
            results.put(f"scenario.{name}.elasticity.{rate.name}", elasticity)
