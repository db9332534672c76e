"""Populations made of several others: crossed life-history choices, or pooled units."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rpa_report.engine.model.matrix.life_cycle import LifeCycle, merged
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from rpa_report.engine.values import Array


def alike(members: Sequence[Population]) -> bool:
    """Whether the members have the same stages, rates and flows, apart from how long each lasts."""

    def shape(cycle: LifeCycle) -> tuple[object, ...]:
        stages = cycle.stages
        flows = {(stages[t.row], stages[t.column], t.reproduction) for t in cycle.terms}
        onward = frozenset(flow for flow in flows if flow[0] != flow[1] and not flow[2])
        adult = tuple(cycle.in_stage @ np.array(cycle.adult) > 0)
        return adult, cycle.rate_names, onward, cycle.step_years

    return len({shape(member.cycle) for member in members}) == 1


def in_common_classes(members: Sequence[Population]) -> list[Population]:
    """Members that are `alike`, each with every class and term that any has, if only as zero.

    Where one member's stage is shorter, the years that it lacks are like its last.
    """

    def class_names(cycle: LifeCycle) -> list[tuple[int, int, bool]]:
        seen: Counter[tuple[int, bool]] = Counter()
        names = []
        for stage, adult in zip(cycle.stages, cycle.adult, strict=True):
            names.append((stage, seen[stage, adult], adult))
            seen[stage, adult] += 1
        return names

    own = [class_names(member.cycle) for member in members]
    same = all(names == own[0] for names in own)
    common = own[0] if same else sorted(set().union(*own), key=lambda n: (n[0], n[2], n[1]))
    coefficients = []
    for member, names in zip(members, own, strict=True):
        at = [common.index(name) for name in names]
        moved = merged(t._replace(row=at[t.row], column=at[t.column]) for t in member.cycle.terms)
        last = {stage: at[index] for index, stage in enumerate(member.cycle.stages)}
        lacking = [(index, last[name[0]]) for index, name in enumerate(common) if index not in at]
        moved += tuple(
            t._replace(column=c) for c, like in lacking for t in moved if t.column == like
        )
        coefficients.append({term._replace(coefficient=1.0): term.coefficient for term in moved})
    forms = dict.fromkeys(form for each in coefficients for form in each)
    stages, _, adult = zip(*common, strict=True)
    return [
        replace(
            member,
            cycle=replace(
                member.cycle,
                adult=adult,
                stages=stages,
                terms=tuple(form._replace(coefficient=each.get(form, 0.0)) for form in forms),
            ),
        )
        for member, each in zip(members, coefficients, strict=True)
    ]


def member_values(members: Sequence[Population]) -> Array:
    """The members' central rates, one member a column."""
    return np.hstack([member.values for member in members])


def mean_of(members: Sequence[Population]) -> Population:
    """The mean of the members' rates and transition probabilities, drawing on the members."""
    members = in_common_classes(members)
    first = members[0]
    # Only a member in which a class is entered says where its survivors go.
    entered = [{t.row for t in member.cycle.terms if t.coefficient} for member in members]
    terms = []
    for same in zip(*(member.cycle.terms for member in members), strict=True):
        own = [t.coefficient for t, has in zip(same, entered, strict=True) if t.column in has]
        terms.append(same[0]._replace(coefficient=float(np.mean(own or [same[0].coefficient]))))
    cycle = replace(first.cycle, terms=tuple(terms))
    return replace(first, cycle=cycle, rates=_mean_rates(members), members=tuple(members))


def _mean_rates(members: Sequence[Population]) -> tuple[VitalRate, ...]:
    rates = []
    for rate, values in zip(members[0].rates, member_values(members), strict=True):
        bests = [member.rate(rate.name).best for member in members]
        best = max((best for best in bests if not math.isnan(best)), default=math.nan)
        mean = VitalRate(rate.name, rate.kind, rate.stage, float(values.mean()), best=best)
        marks = {key: getattr(rate, key) for key in ("solved", "implied", "first_year")}
        highest = max(member.rate(rate.name).highest_multiple for member in members)
        rates.append(replace(mean, highest_multiple=highest, **marks))
    return tuple(rates)


def mean_matrix(members: Sequence[Population]) -> Array:
    """The mean of the members' entries, as a single draw."""
    return np.hstack([member.entry_values for member in members]).mean(axis=1, keepdims=True)


def drawn(population: Population, draws: str) -> Population:
    """An ensemble that draws whole members, or each rate on its own from their spread."""
    if not population.members:
        return population
    mean = replace(population, rates=_mean_rates(population.members))
    if draws == "members":
        return mean
    rates = [
        replace(rate, shape="uniform", low=values.min(), high=values.max())
        if draws == "uniform"
        else replace(rate, shape="lognormal", sd=float(values.std(ddof=1)))
        for rate, values in zip(mean.rates, member_values(population.members), strict=True)
    ]
    return replace(mean, rates=tuple(rates), members=())


def pooled(units: Sequence[Population], variances: Mapping[str, float]) -> Population:
    """A generic population whose rates vary as much as they do within and among the units.

    `variances` take the place of that for the rates that they name.
    """
    mean = mean_of(units)
    rates = []
    for rate, values in zip(mean.rates, member_values(units), strict=True):
        own = [unit.rate(rate.name) for unit in units]
        if all(unit.shape == "uniform" for unit in own):
            low, high = min(unit.low for unit in own), max(unit.high for unit in own)
            rates.append(replace(rate, shape="uniform", low=low, high=high))
            continue
        variance = values.var(ddof=1) + np.mean([unit.sd_of_draws() ** 2 for unit in own])
        variance = variances.get(rate.name, variance)
        if rate.implied:
            rates.append(rate)
        elif rate.kind == "fertility":
            rates.append(replace(rate, shape="lognormal", sd=math.sqrt(variance)))
        else:
            widest = 0.9 * rate.value * (1 - rate.value)
            rates.append(replace(rate, shape="beta", sd=math.sqrt(min(variance, widest))))
    return replace(mean, rates=tuple(rates), members=())
