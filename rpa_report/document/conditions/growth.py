"""Conditions on growth, and on harm and effort with separate analyses."""

from functools import partial
from typing import Any

from rpa_report.document.advice import about, differ
from rpa_report.document.conditions.outlook import at_capacity
from rpa_report.document.subject import Subject
from rpa_report.engine.model.building.groups import MAIN_GROUPS


def growth_conditions(subject: Subject) -> dict[str, Any]:
    results = subject.results
    sources = subject.leaders(subject.rates, "variance_share.*")
    groups = [group for group in MAIN_GROUPS if group in subject.population.groups]
    in_leading_group = {
        rate
        for group in subject.leaders(groups, "group_elasticity.*")
        for rate in subject.population.groups[group]
    }
    leading_rates = subject.leaders(subject.rates, "elasticity.*")
    outside = [rate for rate in leading_rates if rate not in in_leading_group]
    stated = subject.spec.growth_rate
    measured = (
        stated
        and stated.method == "given"
        and (stated.source or stated.is_uncertain or stated.kind != "central")
    )
    drained = results.get("net_growth") < 1
    drawn_leaders = subject.leaders(subject.rates, "stochastic_elasticity.*.mean")
    return {
        "growth_assumed": subject.has("lambda_solved") and not measured,
        "grouping_decides": bool(outside)
        and (outside == leading_rates or any(rate[0] == "s" for rate in outside)),
        "counts_catastrophes": subject.has("net_growth"),
        "draws_grow_faster": results.get("stochastic_growth") > results.get("lambda") + 0.005,
        "drained": drained,
        "growing": results.choice("trend") == "growing",
        "declining": results.choice("trend") == "declining",
        "rates_drawn": subject.has("drawn_lambda.mean"),
        "has_elasticities": subject.has("group_elasticity.all"),
        "main_groups": groups,
        "most_variable_rate": next(
            (rate for rate in sources if results.get(f"variance_share.{rate}") > 0), None
        ),
        "net_counts": subject.has("net_growth") and not at_capacity(subject),
        "net_course": "grows"
        if not drained
        else "may_rebound"
        if at_capacity(subject)
        else "declines",
        "in_decline": (results.choice("trend") == "declining" or drained)
        and not at_capacity(subject),
        "growth_in": partial(_growth_in, subject),
        "draws_straddle": results.get("drawn_lambda.low") < 1 < results.get("drawn_lambda.high"),
        "draws_agree": any(rate in leading_rates for rate in drawn_leaders[:1]),
        "elasticities_equal": not any(
            results.get(f"elasticity.{rate}") > 1e-9
            for rate in subject.rates
            if rate not in leading_rates
        ),
        "rates_by_elasticity": subject.ranked(subject.rates, "elasticity.*"),
    }


def _growth_in(subject: Subject, habitat: str) -> str:
    growth = subject.results.get(f"lambda_solved.{habitat}")
    return "growing" if growth > 1 else "no_scope" * (growth <= 1)


def harm_conditions(subject: Subject) -> dict[str, Any]:
    get, trend = subject.results.get, subject.results.choice("trend")
    limit = "effort.target1.survival" if trend == "declining" else "harm.survival"
    must_rise = subject.has("effort.target1.survival.precautionary")
    tightest = subject.leaders(subject.rates, "harm.*.precautionary")
    return {
        "bears_harm": get("harm.all.precautionary") < 0,
        "survival_can_fall": trend == "growing" and get("harm.survival.precautionary") < 0,
        "no_scope_for_harm": (trend == "growing" and get("harm.survival.precautionary") >= 0)
        or (trend == "stable" and subject.spec.harm.enabled),
        "catastrophes_tighten": subject.has("net_growth")
        and get(f"{limit}.with_catastrophes") != get(f"{limit}.precautionary"),
        "catastrophes_show": lambda prefix: (
            about(subject, f"{prefix}.survival.precautionary")
            != about(subject, f"{prefix}.survival.with_catastrophes")
        ),
        "bears_harm_with_catastrophes": get("harm.survival.with_catastrophes") < 0,
        "scope_for_harm": get("harm.survival.precautionary") < 0
        and get("harm.survival.with_catastrophes") != 0,
        "adults_lost_computed": subject.has("harm_loss.collapse"),
        "survival_must_rise": must_rise,
        "survival_can_suffice": must_rise and subject.has("effort.target1.survival.direct"),
        "survival_gain_implausible": get("effort.target1.survival.feasibility") < 0,
        "attainable": partial(_attainable, subject),
        "within_scope": lambda target, rate: get(f"{target}.{rate}.feasibility") >= 0,
        "sought": "either" if subject.key else "effort" if trend == "declining" else "harm",
        "has_limit": lambda rate, measure: get(f"harm.{rate}.{measure}") > -1,
        "few_tightest": 0 < len(tightest) <= 3 and get(f"harm.{tightest[0]}.precautionary") > -1,
        "limit_adds_risk": differ(
            subject, "projection.status_quo.years100.extinct", "at_harm_limit.years100.extinct"
        ),
        "only_halts": lambda target: get(target) == 1,
        "needs_gain": lambda target, rate: subject.has(f"{target}.{rate}.precautionary"),
        "out_of_reach": partial(_out_of_reach, subject),
    }


def _attainable(subject: Subject, target: str, measure: str, groups: list[str]) -> list[str]:
    """Those whose effort leaves at least one of their rates possible, least effort first."""
    get = subject.results.get
    return [
        group
        for group in subject.ranked(groups, f"{target}.*.{measure}", lowest_first=True)
        if subject.has(f"{target}.{group}.direct")
        and not all(
            get(f"{target}.{group}.{measure}") > get(f"scope.{rate}.maximum")
            for rate in subject.population.rates_in(group)
        )
    ]


def _out_of_reach(subject: Subject, target: str, rate: str) -> str:
    get = subject.results.get
    if not subject.has(f"{target}.{rate}.direct"):
        return "formal"
    return "over_one" * (get(f"{target}.{rate}.precautionary") > get(f"scope.{rate}.maximum"))
