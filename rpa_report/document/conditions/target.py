"""Conditions on the target, its habitat and its firmness."""

import math
from typing import Any

from rpa_report.document.subject import Subject
from rpa_report.document.tables.firmness import interval_names
from rpa_report.document.tables.targets import shows_power_curve
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.result_names import GROWTH_CASES, risk_case, target_cases

# Each holds up to this ratio of abundance to the target.
_STANDINGS = {"below": 0.95, "just_below": 1, "just_above": 1.05, "above": math.inf}


def target_conditions(subject: Subject) -> dict[str, Any]:
    settings, abundance = subject.spec.viability, subject.spec.adults
    skipped, has_target = subject.results.choice("skipped.viability"), subject.has("mvp")
    simulated = subject.computed("mvp.all_runs")
    ratio, strikes = subject.results.get("abundance.ratio"), settings.catastrophe
    compensates = subject.has("density.compensation")
    drifts = subject.computed("mvp.at_equilibrium") or settings.calibration == "none"
    from_simulation = has_target and subject.has("mvp.all_runs") and not settings.target
    forms = {(True, True): "given_adults", (True, False): "given"}
    forms |= {(False, True): "adults", (False, False): "counted"}
    return {
        "target_by_allometry": settings.method == "allometry"
        and settings.enabled
        and not settings.target,
        "target_is_proportional": not (
            settings.whole_individuals
            or settings.demographic_stochasticity
            or subject.spec.density_dependence.allee_adults
        )
        and settings.rule != "logistic",
        "target_given": bool(settings.target),
        "target_not_credible": subject.has("mvp.at_lower_limit"),
        "target_drifts": drifts,
        "target_steered": simulated
        and settings.precision != "none"
        and settings.recommend == "all_runs"
        and not (settings.whole_individuals or settings.demographic_stochasticity),
        "target_to_precision": settings.precision != "none"
        and settings.recommend != "highest_run"
        and not settings.demographic_stochasticity,
        "target_simulated": simulated,
        "has_target": has_target,
        "has_allometric_target": has_target
        and settings.method == "allometry"
        and not settings.target,
        "has_simulated_target": subject.has("mvp.all_runs")
        and not subject.results.choice("mvp.withheld"),
        "target_not_found": not has_target and (simulated or skipped == "no_equilibrium"),
        "no_equilibrium": skipped == "no_equilibrium",
        "variation_unknown": skipped == "no_variation",
        "needs_variation": skipped == "no_variation"
        or subject.results.choice("skipped.recovery") == "no_variation",
        "meets_target": bool(abundance and abundance >= subject.results.get("mvp")),
        "has_other_cases": len(target_cases(settings)) > 1,
        "any_catastrophes": any(
            [settings.catastrophe.probability, *settings.catastrophe.other_probabilities]
        ),
        "rounds_to_individuals": settings.whole_individuals
        and not settings.demographic_stochasticity,
        "power_curve_fitted": shows_power_curve(subject),
        "populations_counted": subject.has("populations.risk_each"),
        "more_populations_help": subject.has("populations.needed5"),
        "aims": "habitat" if subject.has("mapv_ha") else "target" * has_target,
        "target_form": forms[bool(settings.target), settings.counted == "adults"],
        "target_basis": "capacity" if compensates else "drifting" if drifts else "stable",
        "target_from_simulation": from_simulation,
        "target_from_rebound": from_simulation and compensates,
        "target_has_risk": subject.has("mvp.risk"),
        "target_in": lambda unit: subject.has(f"mvp.{unit}"),
        "counted_otherwise": lambda risk: subject.has(f"mvp.{risk_case(risk)}.counted"),
        "standing": next((name for name, end in _STANDINGS.items() if ratio < end), ""),
        "side_of_target": "above" if ratio >= 1 else "below" * (ratio < 1),
        "ceiling_above_start": settings.ceiling != 1,
        "threshold_adds": subject.results.get("mvp_by_threshold.intercept") >= 0,
        "catastrophe_conversion": ""
        if strikes.per_year is not None
        else "given"
        if strikes.annual
        else strikes.conversion,
    }


def density_conditions(subject: Subject) -> dict[str, Any]:
    cases = [name for name in GROWTH_CASES if subject.has(f"mvp.{name}")]
    spec = subject.spec
    spawns = spec.fish and not spec.life_cycle.matrix
    return {
        "compensates": subject.has("density.compensation"),
        "density_modelled": subject.has("density.lambda_max")
        and (subject.has("density.compensation") or subject.has("harm_loss.collapse")),
        "growth_cases": cases,
        "has_growth_cases": bool(cases),
        "has_slower_case": "growth_two_thirds" in cases and not subject.has("mvp.assumptions.low"),
        "has_density_slope": subject.has("density.b"),
        "rebound_given": subject.results.choice("density.lambda_max") == "given",
        "crowded": "stage" if spec.density_dependence.stages else "eggs" if spawns else "newborn",
    }


def habitat_conditions(subject: Subject) -> dict[str, Any]:
    spec, settings = subject.spec, subject.spec.habitat_area
    by_path = any(s.spec.habitat_area.precautionary_path for s in subject.units or (subject,))
    return {
        "has_habitat_area": subject.has("mapv_ha"),
        "habitat_lacks": subject.results.choice("skipped.habitat_area").split(),
        "structure_is_central": settings.structure == "mean" and not spec.ensemble,
        "areas_from_length": bool(settings.precautionary_path)
        or any(s.given.area_m2 is None and s.given.in_habitat for s in subject.model.spans),
        "follows_decision_path": by_path
        and (subject.has("mapv_ha") or subject.has("across.mapv_ha.max")),
        "habitat_limits_survival": subject.has("habitat_limit.none.risk"),
        "habitat_limits_recovery": subject.has("habitat_limit.none.recovery_years"),
        "several_habitats": len(spec.habitat) > 1,
        "is_main_habitat": lambda kind: kind == subject.results.choice("mapv_ha"),
    }


def firmness_conditions(subject: Subject) -> dict[str, Any]:
    get, choice = subject.results.get, subject.results.choice
    of_growth = subject.computed("harm_risk.adults") or bool(choice("field_effort.ranking"))
    first = "".join(choice("field_effort.ranking").split()[:1])
    stage = "".join(list(harmed_stages(subject.population))[-1:])
    return {
        "assumptions_by_effect": choice("robustness.ranking").split(),
        "field_priorities": choice("field_effort.ranking").split(),
        "trend_matters_most": choice(f"field_effort.{first}.basis") == "growth_rate",
        "has_intervals": bool(interval_names(subject)),
        "harm_risk_tested": subject.computed("harm_risk.adults"),
        "growth_firmness_tested": of_growth,
        "firmness_tested": of_growth or bool(choice("robustness.ranking")),
        "uncertain_means_tested": subject.computed("robustness.uncertain_means.mvp"),
        "robustness_changes_rule": subject.has("robustness.demographic_on.mvp")
        and subject.spec.viability.rule != "fixed_risk",
        "robustness_skipped": bool(choice("skipped.robustness")),
        "firmness_skipped": "no_variation"
        in (choice("skipped.harm_risk"), choice("skipped.field_effort")),
        "decides_trend": lambda rate: (
            get(f"field_effort.{rate}.low.lambda") < 1 < get(f"field_effort.{rate}.high.lambda")
        ),
        "variant_has_area": lambda name: subject.has(f"robustness.{name}.mapv_ha"),
        "harm_risk_counted": subject.has("harm_risk.adults"),
        "harm_risk_case": f"harm_risk.{stage}.every{min(subject.spec.harm_risk.every_years)}",
        "harm_risk_years": max(subject.spec.harm_risk.horizons),
    }
