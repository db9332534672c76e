"""Conditions on what goes into the model."""

from typing import Any

from rpa_report.document.subject import Subject


def life_history_conditions(subject: Subject) -> dict[str, Any]:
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
        "breeds_once": subject.model.breeds_once,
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
        "stage_rates": "mean"
        if spec.life_cycle.graduation != "exact"
        else "own" * any(span.duration > 1 for span in subject.model.spans),
        "adult_stages": [index for index, span in enumerate(subject.model.spans) if span.adult],
        "first_adults_in_doubt": spec.life_cycle.census == "post-breeding"
        and not spec.life_cycle.rates,
        "has_one_clutch_number": not (subject.key or spec.ensemble),
        "has_scenarios": bool(spec.scenarios) and spec.harm.enabled,
        "some_constant": not all(rate.varies for rate in subject.population.rates),
        "has_normal_mortality": any(
            rate.varies and rate.shape == "normal_mortality" for rate in subject.population.rates
        ),
        "growth_curves": "choices" if spec.ensemble else "populations" * bool(subject.units),
        "is_rate": lambda name: name[1:].isdigit(),
    }
