"""Conventions and keys that make the model differ from the animal that the file describes."""

import math
from collections.abc import Iterator

import numpy as np

from rpa_report.engine.model.building.stage_ages import first_adult_stage, weight_at_maturity_g
from rpa_report.engine.model.matrix.elasticity import central_elasticities
from rpa_report.engine.model.solved import Model
from rpa_report.engine.values import Notice, notice

_NOTABLE_GROWTH = 0.002
_RATE_THAT_MATTERS = 0.05  # elasticity
_FEWEST_GENERATIONS = 10
_NOTABLE_GENERATION_RATIO = 1.25
_PLAUSIBLE_CONDITION = (0.03, 10)  # Fulton's K, which is near 1 for most fishes
_ONLY_SEPARATE = (
    "field_effort",
    "harm.targets",
    "harm.poor_years",
    "recovery.start",
    "recovery.other_starts",
    "recovery.start_adults",
    "recovery.counted",
    "recovery.years",
    "recovery.under_harm",
    "recovery.spawning_periodicities",
)
_LOWEST_REAL_THRESHOLD = 25


def convention_cautions(model: Model, computed_generation_years: float) -> Iterator[Notice]:
    yield from _graduation(model)
    yield from _constant_rates(model)
    yield from _generations(model, computed_generation_years)
    yield from _optimistic_compensation(model)
    yield from _unused_keys(model)
    yield from _traits_against_stages(model)


def _graduation(model: Model) -> Iterator[Notice]:
    given, population = model.spec.life_cycle, model.population
    if given.matrix or given.graduation == "exact":
        return
    exact = model.unsolved.with_exact_durations(population)
    if exact and abs(exact.growth_rate - population.growth_rate) > _NOTABLE_GROWTH:
        yield notice(
            "graduation_solved" if model.unsolved.unknown else "graduation",
            method=given.graduation,
            growth=population.growth_rate,
            exact=exact.growth_rate,
        )


def _constant_rates(model: Model) -> Iterator[Notice]:
    population, spec = model.population, model.spec
    simulated = spec.recovery.enabled or (
        spec.viability.enabled and spec.viability.method == "simulation"
    )
    if population.members or not (population.varies and simulated):
        return
    constant = {
        rate.name: elasticity
        for rate, elasticity in zip(population.rates, central_elasticities(population), strict=True)
        if rate.shape == "constant" and rate.kind != "transition" and not rate.implied
    }
    if sum(constant.values()) > _RATE_THAT_MATTERS:
        first, *others = sorted(constant, key=lambda name: -round(constant[name], 9))
        facts = {"elasticity": float(constant[first]), "others": len(others)}
        yield notice("rate_without_variation", rate=first, **facts)


def _generations(model: Model, computed_years: float) -> Iterator[Notice]:
    stated, viability = model.spec.generation_time.years, model.spec.viability
    if not (viability.enabled and viability.method == "simulation"):
        return
    if stated and abs(math.log(stated / computed_years)) > math.log(_NOTABLE_GENERATION_RATIO):
        yield notice("generation_time_differs", stated=stated, computed=computed_years)
    generations = viability.years / (years := stated or computed_years)
    if generations < _FEWEST_GENERATIONS and model.population.is_stochastic:
        suggested = min(50 * math.ceil(_FEWEST_GENERATIONS * years / 50), 1000)
        yield notice("few_generations", generations=generations, suggested=suggested)


def _optimistic_compensation(model: Model) -> Iterator[Notice]:
    """A population that rebounds is lost only to a deep blow, or at a real threshold."""
    density, viability = model.spec.density_dependence, model.spec.viability
    if not (density.compensates and viability.enabled and viability.method == "simulation"):
        return
    if viability.catastrophe.loss != "reed" and viability.catastrophe.probability:
        yield notice("compensation_fixed_loss")
    floor = max(viability.extinction_threshold, density.allee_adults or 0)
    if floor < _LOWEST_REAL_THRESHOLD:
        yield notice("compensation_low_threshold", threshold=viability.extinction_threshold)


def _unused_keys(model: Model) -> Iterator[Notice]:
    """Keys whose effect depends on another key, and that have none here."""
    spec, traits = model.spec, model.spec.life_history
    fertilities = [rate for rate in model.unsolved.stated if rate.kind == "fertility"]
    for key in ("clutches", "spawning_periodicity"):
        if getattr(traits, key) != 1 and all(rate.by_age is None for rate in fertilities):
            yield notice("fertility_as_given", key=key, value=getattr(traits, key))
    for place in _ONLY_SEPARATE if spec.one_model else ():
        *parents, key = place.split(".")
        section = getattr(spec, parents[0]) if parents else spec
        if key in section.model_fields_set and getattr(section, key):
            yield notice("key_unused", key=place, other="analyses: one_model")
    mortality, growth, viability = traits.mortality, spec.growth_rate, spec.viability
    needs = [
        ("life_history.mortality", mortality, "estimator", "m_over_k", ["jensen"]),
        ("life_history.mortality", mortality, "estimator", "temperature_c", ["pauly"]),
        ("growth_rate", growth, "method", "decline_years", ["geometric_mean"]),
        ("growth_rate", growth, "method", "criterion", ["geometric_mean"]),
        ("viability", viability, "method", "risk", ["simulation"]),
        ("viability", viability, "rule", "risk", ["fixed_risk", "logistic", "fitted_risk"]),
    ]
    for place, section, choice, key, values in needs if not spec.ensemble else needs[2:]:
        if section and key in section.model_fields_set and getattr(section, choice) not in values:
            other = f"{choice}: {getattr(section, choice)}"
            yield notice("key_unused", key=f"{place}.{key}", other=other)


def _traits_against_stages(model: Model) -> Iterator[Notice]:
    spans, schedule, given = model.spans, model.schedule, model.spec.life_cycle
    if given.stages and not given.matrix:
        first = spans[first_adult_stage(spans)]
        stated = schedule.traits.maturity_age
        if stated and abs(first.start - stated) >= 1:
            yield notice("maturity_disagrees", stated=stated, staged=first.start)
        oldest = spans[-1].start + spans[-1].duration - 1
        if schedule.longevity and 1 < abs(oldest - schedule.longevity) < math.inf:
            yield notice("longevity_disagrees", stated=schedule.longevity, staged=oldest)
    entries = model.population.cycle.entries
    for stage, span in enumerate(spans if given.matrix else ()):
        stays = any(e.row == e.column == stage and not e.reproduction for e in entries)
        if given.time_step < span.duration < math.inf and not stays:
            yield notice("duration_not_in_matrix", stage=stage + 1, duration=span.duration)
    lengths = spans[first_adult_stage(spans)].lengths_mm(schedule)
    if schedule.traits.length_weight and lengths and weight_at_maturity_g(spans, schedule):
        length = lengths[1]
        weight = float(schedule.weight_at_length_g(np.array(length)))
        if not _PLAUSIBLE_CONDITION[0] < 1e5 * weight / length**3 < _PLAUSIBLE_CONDITION[1]:
            yield notice("weight_implausible", length=length, weight=weight)
