"""Elasticities of the growth rate to vital rates, and the changes that reach a target rate."""

from collections.abc import Sequence

import numpy as np

from rpa_report.engine.model.matrix.draws import correlate, rates_at
from rpa_report.engine.model.matrix.eigen import DRAWS_IN_CACHE, dominant, growth_ratio
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.roots import find_roots
from rpa_report.engine.values import Array

_LOG_RANGE = 20.0


def elasticities(population: Population, rates: Array) -> tuple[Array, Array]:
    """λ for each draw of the population's rates, and ∂ ln λ / ∂ ln rate as (rate, draw).

    A term that is a product of rates adds its own elasticity to each of them (Caswell 2001).
    """
    cycle, means = population.cycle, population.values
    growth, right, left = dominant(cycle, cycle.entry_values(rates, means), population.growth_rate)
    scale = growth**cycle.step_years * (left * right).sum(axis=0)
    result, right = np.zeros_like(rates), right / scale
    for term in cycle.terms:
        share = cycle.term_values(term, rates, means) * left[term.row] * right[term.column]
        for name in term.rates + term.holds:
            result[cycle.rate_index[name]] += share
    return growth, result * (population.years_in_rate / cycle.step_years)


def central_elasticities(population: Population) -> Array:
    return elasticities(population, population.values)[1][:, 0]


def draw_elasticities(population: Population, scores: Array) -> tuple[Array, Array, Array]:
    """The rates, λ and elasticities of random matrices, from independent normal `scores`."""
    if population.members:
        members = len(population.members)
        picks = np.searchsorted(normal_quantiles(np.arange(1, members) / members), scores[0])
        own = [(m.values, *elasticities(m, m.values)) for m in population.members]
        rates, growth, result = (np.hstack(part)[..., picks] for part in zip(*own, strict=True))
        return rates, growth, result
    scores = correlate(population, scores)
    # A beta draw can round to zero, which would cut the life cycle and leave no elasticity.
    rates = np.maximum(rates_at(population, scores), 1e-12 * population.values)
    parts = np.array_split(rates, -(-rates.shape[1] // DRAWS_IN_CACHE), axis=1)
    growth, result = map(np.hstack, zip(*(elasticities(population, p) for p in parts), strict=True))
    return rates, growth, result


def membership(population: Population, names: Sequence[str]) -> Array:
    """1 where a rate (column) belongs to the named rate or group (row)."""
    return np.array(
        [
            [rate in population.rates_in(name) for rate in population.cycle.rate_names]
            for name in names
        ],
        dtype=float,
    )


def analytical_change(elasticity: Array, growth: Array | float, target: Array | float) -> Array:
    """Proportional change in a rate that takes λ to `target`, to first order; NaN if none does."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return np.where(elasticity > 1e-12, (target - growth) / (growth * elasticity), np.nan)


def direct_change(population: Population, names: Sequence[str], target: float) -> Array:
    """Proportional change in each rate or group that takes λ to `target` exactly.

    NaN where not even removing the rates, or raising survival to 1, is enough.
    """
    return direct_changes([population], names, np.array([target]))[0]


def direct_changes(
    populations: Sequence[Population], names: Sequence[str], targets: Array
) -> Array:
    """The same, with a row for each of several populations. Those of one form go together."""
    changes = np.empty((len(populations), len(names)))
    forms: dict[object, list[int]] = {}
    for at, each in enumerate(populations):
        forms.setdefault((each.cycle.entries, each.cycle.rate_names), []).append(at)
    for own in forms.values():
        changes[own] = _of_one_form([populations[at] for at in own], names, targets[own])
    return changes


def _of_one_form(populations: list[Population], names: Sequence[str], targets: Array) -> Array:
    first, count = populations[0], len(names)
    cycle, changed = (
        first.cycle,
        np.tile(membership(first, names).T * first.years_in_rate, len(targets)),
    )
    values = np.hstack([each.values for each in populations]).repeat(count, axis=1)
    entries = np.hstack([each.entry_values for each in populations]).repeat(count, axis=1)
    caps = np.array([[rate.cap] for rate in first.rates])
    # Their coefficients may differ, as with a growth curve that was drawn again.
    as_first = cycle.entry_values(values)
    own = np.divide(entries, as_first, out=np.ones_like(entries), where=as_first != 0)

    def excess(log_factors: Array) -> Array:
        rates = np.minimum(values * np.exp(changed * log_factors), caps)
        ratio = growth_ratio(cycle, own * cycle.entry_values(rates), targets.repeat(count))
        return np.log(np.maximum(ratio, 1e-300))

    reach = np.full(changed.shape[1], _LOG_RANGE)
    return np.expm1(find_roots(excess, -reach, reach)).reshape(-1, count)
