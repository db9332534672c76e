"""Populations made of several others: crossed life-history choices, or pooled units."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rpa_report.engine.model.population import Population
from rpa_report.engine.model.vital_rate import VitalRate
from rpa_report.engine.values import Array


def alike(members: Sequence[Population]) -> bool:
    """Whether the members have the same stages, rates and flows."""
    shapes = {
        (m.cycle.adult, m.cycle.rate_names, tuple(replace(t, coefficient=1) for t in m.cycle.terms))
        for m in members
    }
    return len(shapes) == 1


def member_values(members: Sequence[Population]) -> Array:
    """The members' central rates, one member a column."""
    return np.hstack([member.values for member in members])


def mean_of(members: Sequence[Population]) -> Population:
    """The mean of the members' rates and transition probabilities, drawing on the members."""
    first = members[0]
    terms = tuple(
        replace(same[0], coefficient=float(np.mean([term.coefficient for term in same])))
        for same in zip(*(member.cycle.terms for member in members), strict=True)
    )
    rates = []
    for rate, values in zip(first.rates, member_values(members), strict=True):
        bests = [member.rate(rate.name).best for member in members]
        best = max((best for best in bests if not math.isnan(best)), default=math.nan)
        mean = VitalRate(rate.name, rate.kind, rate.stage, float(values.mean()))
        rates.append(replace(mean, best=best, solved=rate.solved))
    cycle = replace(first.cycle, terms=terms)
    return replace(first, cycle=cycle, rates=tuple(rates), members=tuple(members))


def mean_matrix(members: Sequence[Population]) -> Array:
    """The mean of the members' entries, as a single draw."""
    return np.hstack([member.entry_values for member in members]).mean(axis=1, keepdims=True)


def drawn(population: Population, draws: str) -> Population:
    """An ensemble that draws whole members, or each rate on its own from their spread."""
    if not population.members:
        return population
    mean = replace(population, rates=mean_of(population.members).rates)
    if draws == "members":
        return mean
    rates = [
        replace(rate, shape="uniform", low=values.min(), high=values.max())
        if draws == "uniform"
        else replace(rate, shape="lognormal", sd=float(values.std(ddof=1)))
        for rate, values in zip(mean.rates, member_values(population.members), strict=True)
    ]
    return replace(mean, rates=tuple(rates), members=())


def pooled(units: Sequence[Population]) -> Population:
    """A generic population whose rates vary as much as they do within and among the units."""
    mean = mean_of(units)
    rates = []
    for rate, values in zip(mean.rates, member_values(units), strict=True):
        own = [unit.rate(rate.name) for unit in units]
        if all(unit.shape == "uniform" for unit in own):
            low, high = min(unit.low for unit in own), max(unit.high for unit in own)
            rates.append(replace(rate, shape="uniform", low=low, high=high))
            continue
        variance = values.var(ddof=1) + np.mean([unit.sd_of_draws() ** 2 for unit in own])
        if rate.kind == "fertility":
            rates.append(replace(rate, shape="lognormal", sd=math.sqrt(variance)))
        else:
            widest = 0.9 * rate.value * (1 - rate.value)
            rates.append(replace(rate, shape="beta", sd=math.sqrt(min(variance, widest))))
    return replace(mean, rates=tuple(rates), members=())
