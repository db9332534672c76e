"""Recovery strategies, as factors on rates and groups."""

import math
from collections.abc import Mapping
from dataclasses import replace

from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.building.groups import MAIN_GROUPS
from rpa_report.engine.model.matrix.population import BEST, Population
from rpa_report.schema.recovery import Recovery, Strategy

STATUS_QUO = "status_quo"
_DEFAULT_GAINS = (0.1, 0.2)
_NEARLY_PERFECT = 0.99


def stated_strategies(settings: Recovery, population: Population) -> dict[str, Strategy]:
    if settings.strategies is not None:
        return settings.strategies
    return {
        f"{group}_{percent_tag(gain)}": Strategy(change={group: gain})
        for group in MAIN_GROUPS
        if group in population.groups
        for gain in _DEFAULT_GAINS
    }


def rate_strategies(settings: Recovery, population: Population) -> list[str]:
    """Those that only change rates, and so can be projected from any size."""
    stated = stated_strategies(settings, population)
    return [name for name, strategy in stated.items() if strategy.only_changes_rates]


def record_impossible_survival(
    settings: Recovery,
    population: Population,
    results: Results,
    existing: Mapping[str, float] | None = None,
) -> None:
    """Name the survival rates that a strategy takes to 1, where nothing would die."""
    by_rate: dict[str, list[str]] = {}
    for name, variant in under_strategies(settings, population, existing).items():
        perfect = [
            rate.name
            for rate, before in zip(variant.rates, population.rates, strict=True)
            if rate.kind == "survival" and before.value < rate.value > _NEARLY_PERFECT * rate.cap
        ]
        if perfect:
            results.choose(f"strategy.{name}.perfect_survival", " ".join(perfect))
            by_rate.setdefault(perfect[0], []).append(name)
    for first, names in by_rate.items() if settings.strategies is not None else ():
        results.notify("strategy_perfect_survival", strategy_keys=" ".join(names), rate=first)


def under_strategies(
    settings: Recovery, population: Population, existing: Mapping[str, float] | None = None
) -> dict[str, Population]:
    """The population as it is, and under each strategy, which may remove `existing` harm."""
    changed = {STATUS_QUO: population}
    applied: list[dict[str, float]] = []
    for name, strategy in stated_strategies(settings, population).items():
        factors = {k: BEST if isinstance(v, str) else 1 + v for k, v in strategy.change.items()}
        for harmed, removed in strategy.removes_harm.items() if existing else ():
            share = (existing or {})[harmed]
            factors[harmed] = factors.get(harmed, 1) * (1 - share * (1 - removed)) / (1 - share)
        applied = [*applied, factors] if settings.cumulative else [factors]
        changed[name] = population.changed_yearly(*applied)
        if settings.survival_changes == "transitions_only":
            changed[name] = _with_fecundity_as_before(changed[name], population)
    return changed


def _with_fecundity_as_before(variant: Population, before: Population) -> Population:
    """Takes the change in survival back out of the terms for births."""
    undo = {
        old.name: old.value / new.value
        for old, new in zip(before.rates, variant.rates, strict=True)
        if old.kind == "survival" and new.value
    }
    terms = tuple(
        term._replace(
            coefficient=term.coefficient
            * math.prod(undo.get(r, 1) for r in term.rates + term.holds),
        )
        if term.reproduction
        else term
        for term in variant.cycle.terms
    )
    members = tuple(map(_with_fecundity_as_before, variant.members, before.members))
    return replace(variant, cycle=replace(variant.cycle, terms=terms), members=members)


def harmed_groups(settings: Recovery, population: Population) -> list[str]:
    if settings.under_harm is not None:
        return settings.under_harm
    return [group for group in (*MAIN_GROUPS, "survival") if group in population.groups]
