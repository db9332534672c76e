"""Conditions on a draft with one model of the present population."""

from typing import Any

from rpa_report.document.advice import differ, helpful_strategies
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.present.knowledge import ENDS
from rpa_report.engine.analyses.present.outlook import NOTABLE_RISK
from rpa_report.engine.viability.present import READINGS

_NOW = "projection.status_quo"
_STEADY = 0.0005  # a smaller change in a year would be printed as none
_ABOUT_EQUAL = 0.1


def present_conditions(subject: Subject) -> dict[str, Any]:
    parts = (_outlook, _limits, _knowledge, _target, _species)
    return {name: value for part in parts for name, value in part(subject).items()}


def _to_lowest(subject: Subject) -> bool:
    usual = subject.spec.viability.extinction_threshold
    return subject.has("projection.threshold") and (subject.spec.adults or 0) <= usual


def _outlook(subject: Subject) -> dict[str, Any]:
    spec, get = subject.spec, subject.results.get
    change = get("net_growth") - 1
    ranking = helpful_strategies(subject) if spec.one_model else []
    best = next(iter(ranking), "")
    own, goal = f"projection.{best}", "above" if get("abundance.ratio") >= 1 else "reached"
    one, other = (get(f"{reading}.years100.{goal}") for reading in READINGS)
    readings = (f"{reading}.years100.extinct" for reading in READINGS)
    return {
        "one_model": spec.one_model,
        "net_trend": "growing"
        if change > _STEADY
        else "declining"
        if change < -_STEADY
        else "steady",
        "setbacks_decide": change < -_STEADY
        and get("lambda") >= 1
        and not any(rate.solved for rate in subject.population.rates),
        "reintroduction": spec.adults == 0,
        "under_threshold": _to_lowest(subject) and spec.adults != 0,
        "in_whole_fish": _to_lowest(subject),
        "near_threshold": subject.has("projection.lowest_threshold"),
        "two_readings": spec.density_dependence.compensates,
        "one_model_two_readings": spec.one_model and spec.density_dependence.compensates,
        "readings_differ": spec.one_model and differ(subject, *readings),
        "capacity_source": subject.results.choice("projection.capacity"),
        "best_leaves_risk": get(f"{own}.years100.extinct") > spec.harm.acceptable_risk,
        "goals_differ": abs(one - other) > _ABOUT_EQUAL,
        "next_is_equal": len(ranking) > 1
        and not any(
            differ(subject, *(f"projection.{key}.{name}" for key in ranking[:2]))
            for name in ("generations3.extinct", "years100.extinct", f"years100.{goal}")
        ),
    }


def _limits(subject: Subject) -> dict[str, Any]:
    get, choice = subject.results.get, subject.results.choice
    adults = "fertility" if subject.spec.life_history.semelparous else "adult_survival"
    return {
        "risk_borderline": get(f"{_NOW}.years100.extinct")
        < 1.2 * subject.spec.harm.acceptable_risk,
        "adult_rate": adults,
        "harm_scope": choice("harm.scope"),
        "harm_bound": choice("harm.survival.advised"),
        "harm_horizon": choice("harm.horizon"),
        "adult_limit_counted": get(f"harm.{adults}.advised.fish") >= 1,
        "adult_harm_counted": subject.has(f"harm.{adults}.per_ten_fish.years100"),
        "needs_effort": subject.computed("effort.survival.advised")
        and get("effort.survival.advised") != 0,
        "effort_suffices": subject.has("effort.survival.advised"),
        "decline_can_halt": get("effort.survival.halt") > 0,
        "habitat_harm_tested": subject.has("harm.habitat.advised"),
        "take_is_smaller": get(f"harm.{adults}.fixed_take.fish")
        < (1 - _ABOUT_EQUAL) * get(f"harm.{adults}.advised.fish"),
        "habitat_to_spare": get("harm.habitat.advised") < 0,
    }


def _knowledge(subject: Subject) -> dict[str, Any]:
    choice = subject.results.choice
    unknowns, horizon = choice("knowledge.ranking").split(), choice("knowledge.horizon")
    best = choice("projection.ranking").split()[:1]
    cases = (
        {"input": name, "end": end, "best": choice(f"knowledge.{name}.{end}.best")}
        for name in unknowns
        for end in ENDS
    )
    compared = [case for case in cases if case["best"]]
    added = subject.results.get(f"knowledge.added.{horizon}")
    swing = subject.results.get(f"knowledge.{''.join(unknowns[:1])}.swing.{horizon}")
    return {
        "unknowns": unknowns,
        "unknowns_horizon": horizon,
        "unknowns_matter": swing > NOTABLE_RISK,
        "not_knowing": "adds"
        if added > NOTABLE_RISK
        else "lowers"
        if added < -NOTABLE_RISK
        else "same",
        "strategies_compared": bool(compared),
        "strategy_changes": [case for case in compared if [case["best"]] != best],
    }


def _target(subject: Subject) -> dict[str, Any]:
    get, supply = subject.results.get, subject.results.get("site.capacity.ratio")
    verdicts = {"short": supply < 1 - _ABOUT_EQUAL, "enough": supply > 1 + _ABOUT_EQUAL}
    verdicts["borderline"] = subject.has("site.capacity.ratio")
    return {
        "target_withheld": subject.results.choice("mvp.withheld"),
        "has_target_range": subject.has("mvp.assumptions.low"),
        "target_range_open": not subject.has("mvp.assumptions.high"),
        "density_measured": bool(subject.spec.habitat_area.adults_per_ha),
        "first_year_dominates": get("mapv_ha.stage1") > 0.5
        and get("mapv_ha.with_deaths") < (1 - _ABOUT_EQUAL) * get("mapv_ha"),
        "habitat_supply": next((name for name, holds in verdicts.items() if holds), ""),
    }


def _species(subject: Subject) -> dict[str, Any]:
    """Of a report on several populations. The lists hold their keys."""
    units = subject.units

    readings = (f"species.{reading}.years100.extinct" for reading in READINGS)
    return {
        "species_projected": subject.has("species.populations"),
        "species_readings_differ": differ(subject, *readings),
        "sharing_reduced": subject.has("species.fully_shared.years100.extinct"),
        "sharing_needs_more": subject.results.get("species.fully_shared.populations_needed")
        > subject.results.get("species.populations_needed"),
        "populations_sought": subject.computed("species.populations_needed"),
        "units_unprojected": [u.label for u in units if not u.context["has_outlook"]],
        "target_ranges_closed": subject.has("across.mvp.assumptions.high.max"),
        "units_to_lowest": [u.label for u in units if _to_lowest(u) and u.spec.adults],
        "units_absent": [u.label for u in units if u.spec.adults == 0],
        "some_projected": any(unit.context["has_outlook"] for unit in units),
        "some_have_unknowns": any(unit.results.choice("knowledge.ranking") for unit in units),
    }
