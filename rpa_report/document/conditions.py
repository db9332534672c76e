"""The conditions on which the templates choose their sentences, each with a name.

All are worked out at once for each population, so each must be cheap and must not fail where an
analysis was not run. A result with no value is NaN here, which fails every comparison.
"""

from functools import partial
from typing import Any

from rpa_report.document.advice import about, advisable
from rpa_report.document.subject import Subject
from rpa_report.document.tables.firmness import interval_names
from rpa_report.document.tables.targets import shows_power_curve
from rpa_report.engine.analyses.result_names import GROWTH_CASES, POOLED, target_cases
from rpa_report.engine.model.building.groups import MAIN_GROUPS

_NOW = "strategy.status_quo"
_SHARES_DECLINING = ("net_growth.uncertainty.declining", "lambda.uncertainty.declining")


def conditions_of(subject: Subject) -> dict[str, Any]:
    parts = (
        _life_history,
        _growth,
        _harm,
        _target,
        _density,
        _times,
        _outlook,
        _habitat,
        _firmness,
        _several,
    )
    return {name: value for part in parts for name, value in part(subject).items()}


def _life_history(subject: Subject) -> dict[str, Any]:
    spec, traits = subject.spec, subject.spec.life_history
    fits = spec.fish_tables.values()
    catch_curve = spec.field_data.catch_curve if spec.field_data else None
    keeps = spec.variation.calibration_keeps
    return {
        "has_fits": bool(fits),
        "fitted_by_group": any(fit.by for fit in fits),
        "aged_by_length": bool(catch_curve and catch_curve.length)
        and subject.value("fit.catch_curve.aged_by_length") != 0,
        "catch_is_relative": subject.computed("fit.catch_curve.n")
        and not subject.has("fit.catch_curve.n"),
        "has_yearly_matrices": bool(spec.life_cycle.yearly_matrices),
        "has_growth_curve": subject.has("growth.k"),
        "longevity_from_length": bool(traits.longevity_at_length and not traits.longevity),
        "stages_are_ages": all(span.duration <= 1 for span in subject.model.spans),
        "generation_from_cohort": bool(spec.life_cycle.matrix)
        and spec.generation_time.definition == "life_table",
        "maximum_growth_from_weight": spec.growth_rate is not None
        and spec.growth_rate.method != "given"
        and not (spec.growth_rate.maximum or spec.density_dependence.maximum_growth),
        "partly_mature": bool(traits.maturity)
        or any(span.given.mature not in (None, 0, 1) for span in subject.model.spans),
        "births_given_apart": bool(spec.life_cycle.birth_matrix),
        "rates_vary": any(rate.varies for rate in subject.population.rates)
        or bool(spec.life_cycle.yearly_matrices),
        "calibration_keeps_otherwise": keeps not in (None, spec.variation.keep_constant),
        "draws_independent": bool(subject.results.errors)
        and not (spec.variation.correlations or spec.variation.autocorrelation),
    }


def _growth(subject: Subject) -> dict[str, Any]:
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
    return {
        "growth_assumed": subject.has("lambda_solved") and not measured,
        "grouping_decides": bool(outside)
        and (outside == leading_rates or any(rate[0] == "s" for rate in outside)),
        "counts_catastrophes": subject.has("net_growth"),
        "draws_grow_faster": results.get("stochastic_growth") > results.get("lambda") + 0.005,
        "drained": results.get("net_growth") < 1,
        "growing": results.choice("trend") == "growing",
        "declining": results.choice("trend") == "declining",
        "rates_drawn": subject.has("drawn_lambda.mean"),
        "has_elasticities": subject.has("group_elasticity.all"),
        "main_groups": groups,
        "most_variable_rate": next(
            (rate for rate in sources if results.get(f"variance_share.{rate}") > 0), None
        ),
    }


def _harm(subject: Subject) -> dict[str, Any]:
    get, trend = subject.results.get, subject.results.choice("trend")
    limit = "effort.target1.survival" if trend == "declining" else "harm.survival"
    must_rise = subject.has("effort.target1.survival.precautionary")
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
        "attainable": partial(_attainable, subject),
        "within_scope": lambda target, rate: get(f"{target}.{rate}.feasibility") >= 0,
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


def _target(subject: Subject) -> dict[str, Any]:
    settings, abundance = subject.spec.viability, subject.spec.adults
    skipped, has_target = subject.results.choice("skipped.viability"), subject.has("mvp")
    simulated = subject.computed("mvp.all_runs")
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
        "target_drifts": subject.computed("mvp.at_equilibrium") or settings.calibration == "none",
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
        "has_simulated_target": subject.has("mvp.all_runs"),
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
    }


def _density(subject: Subject) -> dict[str, Any]:
    cases = [name for name in GROWTH_CASES if subject.has(f"mvp.{name}")]
    return {
        "compensates": subject.has("density.compensation"),
        "density_modelled": subject.has("density.lambda_max")
        and (subject.has("density.compensation") or subject.has("harm_loss.collapse")),
        "growth_cases": cases,
        "has_growth_cases": bool(cases),
    }


def _outlook(subject: Subject) -> dict[str, Any]:
    regime, get = subject.results.choice("projection.regime"), subject.results.get
    rebounds = subject.has("with_rebound.years100.extinct")
    final = "projection.status_quo.years100"
    stated = (subject.spec.recovery.strategies or {}).values()
    return {
        "has_outlook": bool(regime),
        "rebounds": rebounds,
        "at_capacity": (rebounds or not regime)
        and subject.results.choice("skipped.recovery") == "at_capacity",
        "below_threshold": subject.results.choice("skipped.projection") == "below_threshold",
        "share_declining": next(filter(subject.has, _SHARES_DECLINING), ""),
        "capacity_below_target": get("projection.capacity") < get("mvp"),
        "falls_back_from_target": get(f"{final}.reached") - get(f"{final}.above") > 0.2,
        "has_standing": subject.has("abundance.ratio"),
        "has_transfers": any(strategy.stock or strategy.remove for strategy in stated),
        "adds_habitat": any(strategy.add_habitat_ha for strategy in stated),
    }


def _times(subject: Subject) -> dict[str, Any]:
    settings, viability = subject.spec.recovery, subject.spec.viability
    has, computed = subject.has, subject.computed
    growing = subject.results.choice("trend") == "growing"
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
    }


def _habitat(subject: Subject) -> dict[str, Any]:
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
    }


def _firmness(subject: Subject) -> dict[str, Any]:
    get, choice = subject.results.get, subject.results.choice
    of_growth = subject.computed("harm_risk.adults") or bool(choice("field_effort.ranking"))
    return {
        "assumptions_by_effect": choice("robustness.ranking").split(),
        "field_priorities": choice("field_effort.ranking").split(),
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
    }


def _several(subject: Subject) -> dict[str, Any]:
    """Of a report on several populations, and of each one's place in it."""
    has, get = subject.has, subject.results.get
    leading = next(iter(subject.leaders(subject.rates, "across.elasticity.*.min")), None)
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
    }
