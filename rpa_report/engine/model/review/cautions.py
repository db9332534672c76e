"""A modeller's likely mistakes that do not stop a run, and that the report mentions."""

import math
from collections.abc import Iterator

import numpy as np

from rpa_report.engine.model.building.unsolved import Unsolved
from rpa_report.engine.model.matrix.population import Population, trend
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from rpa_report.engine.values import Notice, notice
from rpa_report.schema.species import PopulationSpec

PLAUSIBLE_GROWTH = (0.6, 2.0)
_SMALLEST_ADULT_MM = 25
_DENSEST_G_PER_MM3 = 5e-4  # some forty times a typical fish, and half a cube of water
_NOTABLE_LOSS = 0.01
_FISH_ESTIMATORS = ("then", "then_growth", "hoenig", "jensen", "pauly")
_FARTHEST_BEYOND_SAMPLE = 1.3


def caution_truncation(rate: VitalRate) -> Iterator[Notice]:
    if (loss := rate.loss_to_cap()) > _NOTABLE_LOSS:
        yield notice("draws_truncated", rate=rate.name, loss=loss)


def model_cautions(
    spec: PopulationSpec, population: Population, unsolved: Unsolved
) -> Iterator[Notice]:
    growth = population.growth_rate
    by_design = spec.growth_rate is not None and spec.growth_rate.method == "maximum"
    if not PLAUSIBLE_GROWTH[0] <= growth <= PLAUSIBLE_GROWTH[1] and not by_design:
        yield notice("growth_implausible", growth=growth)
    assumed = [rate.name for rate in unsolved.stated if rate.spread_assumed]
    if assumed and not (population.members or unsolved.schedule.fitted.variation):
        yield notice("variation_assumed", count=len(assumed))
    for rate in population.rates:
        yield from caution_truncation(rate)
    yield from _caution_lengths(spec, unsolved)
    yield from _caution_extrapolation(unsolved)
    if not spec.fish:
        yield from _caution_fish_relationships(spec, unsolved)
    yield from _caution_structure(population)
    if trend(growth) == "declining" and spec.harm.enabled and _knows_survival(population):
        perfect = population.with_rates(
            lambda rate: rate.scaled(1 / rate.value) if rate.kind == "survival" else rate
        ).growth_rate
        for target in spec.harm.targets:
            rate_wanted = 1 / growth if isinstance(target, str) else target
            if perfect < rate_wanted:
                yield notice("target_unreachable", target=rate_wanted, growth=perfect)


def _knows_survival(population: Population) -> bool:
    return "survival" in population.groups and not any(rate.implied for rate in population.rates)


def _caution_lengths(spec: PopulationSpec, unsolved: Unsolved) -> Iterator[Notice]:
    traits = spec.life_history
    lengths = [span.lengths_mm(unsolved.schedule) for span in unsolved.spans if span.adult]
    known = [pair[1] for pair in lengths if pair and not math.isnan(pair[1])]
    longest = max([*known, traits.adult_length_mm or 0])
    too_heavy = (traits.adult_weight_g or 0) > _DENSEST_G_PER_MM3 * longest**3
    if longest and (longest < _SMALLEST_ADULT_MM or too_heavy):
        yield notice("lengths_in_cm", length=longest)


def _caution_extrapolation(unsolved: Unsolved) -> Iterator[Notice]:
    """Fits that the model applies well outside the sample behind them."""
    schedule = unsolved.schedule
    derived = [r for r in unsolved.stated if r.by_age is not None and r.given.mean is None]
    # Of the fertilities, only those from the fitted regression have a standard error.
    fitted = [r for r in derived if r.kind == "fertility" and r.derived_relative_se >= 0]
    if fitted:
        lengths = schedule.length_mm(np.concatenate([unsolved.spans[r.stage].ages for r in fitted]))
        shortest, longest = schedule.fitted.fecundity_lengths_mm
        beyond = np.maximum(shortest / lengths, lengths / longest)
        if beyond.max() > _FARTHEST_BEYOND_SAMPLE:
            length = float(lengths[beyond.argmax()])
            yield notice(
                "fit_fecundity_extrapolated", shortest=shortest, longest=longest, length=length
            )
    adults = [unsolved.spans[r.stage] for r in derived if r.kind == "survival"]
    ages = [span.first_age for span in adults if span.adult]
    if ages and schedule.mortality and schedule.mortality.estimator == "catch_curve":
        last_age = schedule.fitted.last_catch_age
        if last_age < min(ages):
            yield notice("fit_catch_immature", last_age=last_age, adult_age=min(ages))


def _caution_fish_relationships(spec: PopulationSpec, unsolved: Unsolved) -> Iterator[Notice]:
    mortality, growth = unsolved.schedule.mortality, spec.growth_rate
    uses_maximum = spec.viability.method == "allometry" or (growth and growth.method != "given")
    by_length = any(s.lengths_mm(unsolved.schedule) and not s.given.area_m2 for s in unsolved.spans)
    area = spec.habitat_area
    used = {
        "mortality": mortality and mortality.estimator in _FISH_ESTIMATORS,
        "growth": uses_maximum
        and not (growth and growth.maximum)
        and not spec.density_dependence.maximum_growth,
        "area": spec.habitat and area.enabled and (by_length or area.precautionary_path),
    }
    for quantity in filter(used.get, used):
        yield notice("fish_relationship", quantity=quantity)


def _caution_structure(population: Population) -> Iterator[Notice]:
    matrix, loop = population.matrix(), population.cycle.breeding_stages
    moduli = np.sort(np.abs(np.linalg.eigvals(matrix[np.ix_(loop, loop)])))
    if len(moduli) > 1 and moduli[-2] > moduli[-1] * (1 - 1e-9):
        yield notice("periodic")
    if np.abs(
        np.linalg.eigvals(matrix)
    ).max() > population.growth_rate**population.cycle.step_years * (1 + 1e-6):
        yield notice("old_outlast_breeders")
