"""Conditions on what lies ahead, for the present population or one of a supposed size."""

from functools import partial
from typing import Any

from rpa_report.document.advice import advisable, differ, helpful_strategies, surest_help
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.recovery.strategies import harmed_groups
from rpa_report.engine.analyses.result_names import (
    HORIZONS,
    POOLED,
    target_cases,
)

_NOW = "strategy.status_quo"
_SHARES_DECLINING = ("net_growth.uncertainty.declining", "lambda.uncertainty.declining")


def at_capacity(subject: Subject) -> bool:
    choice = subject.results.choice
    steady = choice("skipped.recovery") == "at_capacity"
    return steady and (
        subject.has("with_rebound.years100.extinct") or not choice("projection.regime")
    )


def outlook_conditions(subject: Subject) -> dict[str, Any]:
    regime, get = subject.results.choice("projection.regime"), subject.results.get
    rebounds = subject.has("with_rebound.years100.extinct")
    final = "projection.status_quo.years100"
    stated = (subject.spec.recovery.strategies or {}).values()
    share = next(filter(subject.has, _SHARES_DECLINING), "")
    falls_back = get(f"{final}.reached") - get(f"{final}.above") > 0.2
    no_room = get("projection.capacity") < get("mvp")
    obstacles = {"room": no_room, "steady": at_capacity(subject), "time": bool(regime)}
    best = next(iter(helpful_strategies(subject)), "")
    goal = "above" if get("abundance.ratio") >= 1 else "reached"

    def changes(name: str) -> bool:
        return differ(subject, f"projection.{best}.{name}", f"projection.status_quo.{name}")

    return {
        "has_outlook": bool(regime),
        "rebounds": rebounds,
        "at_capacity": at_capacity(subject),
        "below_threshold": subject.results.choice("skipped.projection") == "below_threshold",
        "share_declining": share,
        "direction_in_doubt": 0.05 < get(share) < 0.95,
        "capacity_below_target": no_room,
        "falls_back_from_target": falls_back,
        "has_standing": subject.has("abundance.ratio"),
        "has_transfers": any(strategy.stock or strategy.remove for strategy in stated),
        "adds_habitat": any(strategy.add_habitat_ha for strategy in stated),
        "any_outlook": bool(regime) or subject.has("species.populations"),
        "projected": bool(regime) or subject.computed(f"{_NOW}.net_growth"),
        "own_threshold": subject.has("projection.threshold"),
        "has_capacity": subject.has("projection.capacity"),
        "sites_pooled": subject.results.choice("projection.capacity") == "habitat"
        and len(subject.spec.habitat_area.sites) > 1,
        "two_horizons": _two_horizons(subject, "status_quo"),
        "risks_apart": partial(_two_horizons, subject),
        "way_to_target": "falls_back"
        if falls_back
        else "timed" * subject.has("projection.status_quo.target_years"),
        "obstacle": next((name for name, holds in obstacles.items() if holds), ""),
        "best_strategy": best,
        "goal": goal,
        "surest_help": surest_help(subject, goal),
        "best_lowers_risk": any(changes(f"{horizon}.extinct") for horizon in HORIZONS[1:]),
        "best_changes_goal": changes(f"years100.{goal}"),
        "best_dies_out": subject.has(f"projection.{best}.extinction_years"),
    }


def _two_horizons(subject: Subject, key: str) -> bool:
    """A low risk that reads the same at both is given for the longer alone."""
    soon, late = (f"projection.{key}.{horizon}.extinct" for horizon in HORIZONS[1:])
    get = subject.results.get
    return get("projection.generations3") < 100 and (differ(subject, soon, late) or get(late) > 0.5)


def times_conditions(subject: Subject) -> dict[str, Any]:
    settings, viability = subject.spec.recovery, subject.spec.viability
    has, computed = subject.has, subject.computed
    growing = subject.results.choice("trend") == "growing"
    harmed = harmed_groups(settings, subject.population)
    return {
        "times_projected": computed(f"{_NOW}.net_growth"),
        "recovery_projected": computed(f"{_NOW}.start_adults"),
        "recovery_projected_from_now": computed(f"{_NOW}.recovery_years.current")
        and not (has("projection.capacity") or subject.results.choice("skipped.projection")),
        "recovery_to_target_projected": has("mvp")
        and growing
        and computed(f"{_NOW}.recovery_years"),
        "extinction_projected": computed(f"{_NOW}.extinction_years"),
        "decline_from_target_projected": has("mvp")
        and not growing
        and computed(f"{_NOW}.extinction_years"),
        "recovers": has("recovery_years"),
        "already_recovered": subject.value(f"{_NOW}.recovery_years.current") == 0,
        "dies_out": has("extinction_years"),
        "dies_out_from_now": has(f"{_NOW}.extinction_years.current"),
        "has_extinction_risk": has(f"{_NOW}.extinction_risk"),
        "times_with_catastrophes": settings.catastrophes
        and bool(viability.catastrophe.probability),
        "times_by_catastrophe": settings.catastrophes
        and len(target_cases(viability, thresholds=False)) > 1,
        "times_from_adults": bool(settings.start_adults) and has("mvp"),
        "times_for_any_target": not has("mvp") and subject.key != POOLED,
        "strategies_by_growth": subject.ranked(
            advisable(subject, subject.strategies), "strategy.*.stochastic_growth"
        ),
        "times_given": "recovery"
        if computed(f"{_NOW}.start_adults")
        else "extinction" * has(f"{_NOW}.extinction_risk"),
        "first_strategy": next(iter(subject.strategies), "status_quo"),
        "builds_on_another": lambda key: settings.cumulative and key != subject.strategies[0],
        "still_declines": lambda key: subject.results.get(f"strategy.{key}.net_growth") < 1,
        "keeps_declining_rates": settings.pooled_draw == "once" and has("lambda_declining"),
        "delays_known": bool(subject.ranked(harmed, "harm_delay.*.half")),
        "time_to": _time_to,
        "gets_there": lambda case, start: (
            computed(_time_to(case, start))
            and ("already" if subject.value(_time_to(case, start)) == 0 else "later")
        ),
    }


def _time_to(case: dict[str, Any], start: float) -> str:
    own = "" if case["name"] == "target" else f".{case['name']}"
    return f"{_NOW}{own}.recovery_years.adults{start}"
