"""Conditions on a report of several populations."""

import math
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from rpa_report.document.key_figures import key_figures
from rpa_report.document.subject import Subject
from rpa_report.document.tables.firmness import interval_names

_NOW = "strategy.status_quo"
_MOST_LISTED = 6
_SHORT = 0.9


def several_conditions(subject: Subject) -> dict[str, Any]:
    """Of a report on several populations, and of each one's place in it."""
    has, get = subject.has, subject.results.get
    leading = next(iter(subject.leaders(subject.rates, "across.elasticity.*.min")), None)
    units = subject.units
    declining = sum(unit.results.choice("trend") == "declining" for unit in units)
    return {
        "leading_rate": leading,
        "some_count_catastrophes": any(unit.has("net_growth") for unit in subject.units),
        "some_bear_harm": has(f"across.harm.{leading}.precautionary.max"),
        "some_need_effort": has(f"across.effort.target1.{leading}.precautionary.max"),
        "some_have_targets": has("across.mvp.min"),
        "some_have_habitat_areas": has("across.mapv_ha.min"),
        "some_have_locations": any(unit.spec.location for unit in subject.units),
        "within_scope_in_all": lambda target, rate: get(f"{target}.{rate}.feasibility.min") >= 0,
        "declining_members": has("lambda_declining"),
        "has_own_appendix": subject.computed("mvp.all_runs")
        or subject.computed(f"{_NOW}.net_growth")
        or subject.has("projection.years10")
        or subject.has("harm_loss.collapse")
        or bool(interval_names(subject))
        or subject.spec.field_data is not None,
        "several": bool(units),
        "several_species": len({unit.spec.scientific_name for unit in units}) > 1
        and len(units) <= _MOST_LISTED,
        "gain_goal": "risk"
        if subject.spec.one_model
        else "halt" * (subject.spec.harm.targets[0] == 1),
        "some_model_density": any(unit.context["density_modelled"] for unit in units),
        "any_target": any(unit.has("mvp") for unit in units or (subject,)),
        "members": "one_species"
        if subject.spec.scientific_name
        else "unnamed"
        if not any(unit.spec.scientific_name for unit in units)
        else "few_species"
        if len(units) <= _MOST_LISTED
        else "many_species",
        "has_generic_model": has("pooled.lambda"),
        "generic_rates_drawn": has("pooled.stochastic_growth"),
        "held_back_by_declines": bool(declining) and not has("pooled.recovery_years"),
        "units_in_decline": "some"
        if 0 < declining < len(units)
        else "all"
        if declining
        else "none" + "_between" * any(unit.has("net_growth") for unit in units),
        "all_assumed": all(unit.context["growth_assumed"] for unit in units),
        "some_have_intervals": any(unit.context["has_intervals"] for unit in units),
        "most_elastic_rate": "".join(subject.ranked(subject.rates, "across.elasticity.*.max")[:1]),
        "most_gainful_rate": "".join(
            subject.ranked(subject.rates, "across.gain.*.deterministic.max")[:1]
        ),
        "gain_differs": lambda best, most: (
            best != most and has(f"across.gain.{most}.deterministic.max")
        ),
    }


def finding_conditions(subject: Subject) -> dict[str, Any]:
    """The populations of which each finding is true, by their labels."""
    figures = {unit.label: key_figures(unit) for unit in subject.units}

    values = {
        label: defaultdict(lambda: math.nan, {name: each.value for name, each in own.items()})
        for label, own in figures.items()
    }

    def labels(holds: Callable[[Callable[[str], float]], bool]) -> list[str]:
        return [label for label, own in values.items() if holds(own.__getitem__)]

    def where(condition: str) -> list[str]:
        return [unit.label for unit in subject.units if unit.context[condition]]

    bests = {label: own["strategy"].text for label, own in figures.items() if "strategy" in own}
    risks = {label: own["risk"] for label, own in figures.items() if "risk" in own}
    soon = {label: own["risk_soon"].value for label, own in figures.items() if "risk_soon" in own}
    soonest = max(soon, key=soon.__getitem__, default="")
    highest = max(risks.values(), key=lambda risk: risk.value, default=None)
    worst = [label for label, risk in risks.items() if highest and risk.text == highest.text]
    favourite = max(bests.values(), key=list(bests.values()).count, default="")
    return {
        "units_with_change": labels(lambda get: get("net_change") > -1 or get("change") > -1),
        "units_falling": labels(lambda get: get("net_change") < 0 or get("change") < 0),
        "units_below_target": labels(lambda get: get("abundance") < get("target")),
        "units_at_target": labels(lambda get: get("abundance") >= get("target")),
        "units_at_risk": labels(lambda get: get("risk") >= 0),
        "units_with_scope": labels(lambda get: get("harm") > 0),
        "units_without_scope": labels(lambda get: get("harm") == 0),
        "units_needing_gain": labels(
            lambda get: get("effort") > 0 and (get("risk") >= 0 or not subject.spec.one_model)
        ),
        "units_with_target": labels(lambda get: get("target") > 0),
        "units_with_area": labels(lambda get: get("habitat") > 0),
        "units_short": labels(lambda get: get("capacity") < _SHORT * get("target")),
        "units_assumed": where("growth_assumed"),
        "units_too_small": where("below_threshold"),
        "units_not_credible": where("target_not_credible"),
        "units_withheld": where("target_withheld"),
        "most_at_risk": worst * (len(worst) < len(risks)),
        "soonest_at_risk": [soonest] * (soon.get(soonest, 0) > 0.05 and soonest not in worst),
        "favourite": favourite,
        "units_favouring": [label for label, best in bests.items() if best == favourite],
    }
