"""Expands a list of stages into rates and terms."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.building.age_classes import StageFlow
from rpa_report.engine.model.building.stage_ages import STAGES, StageSpan
from rpa_report.engine.model.building.stated_rate import StatedRate
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.schema.life_cycle import Rate
from rpa_report.schema.species import PopulationSpec

# Traits say nothing of year-to-year variation. These stand in, and the report says so.
ASSUMED_MORTALITY_CV = 0.2
ASSUMED_FIRST_YEAR_CV = 0.5
ASSUMED_FERTILITY_CV = 0.1


def stage_rates(
    spec: PopulationSpec, spans: Sequence[StageSpan], schedule: AgeSchedule
) -> tuple[list[StatedRate], list[StageFlow]]:
    """Survival rates, then fertilities; and what each stage does with them."""
    faults = Faults()
    survivals, fertilities, flows = [], [], []
    for index, span in enumerate(spans):
        survival = fertility = None
        with faults.gather():
            survival = _survival(spec, spans, index, schedule)
        with faults.gather():
            fertility = _fertility(spec, span, index, schedule)
        names = (rate.name if rate else None for rate in (survival, fertility))
        flow = StageFlow(next(names), next(names), span.duration, span.adult, (span.mean_mature,))
        flow = replace(flow, spawners_die=schedule.traits.semelparous)
        if spec.life_cycle.graduation == "exact":
            # Each year of the stage is a class of its own, so it can have its own age's rates.
            shapes = [rate.shape_by_age if rate else (1.0,) for rate in (survival, fertility)]
            flow = replace(
                flow, mature=span.mature, survival_shape=shapes[0], fertility_shape=shapes[1]
            )
            survival = survival and replace(survival, highest_multiple=max(shapes[0]))
        survivals.append(survival)
        fertilities.append(fertility)
        flows.append(flow)
    faults.raise_any()
    scale = schedule.fitted.variation
    return [_with_scale(rate, scale) for rate in survivals + fertilities if rate], flows


def _with_scale(rate: StatedRate, scale: float | None) -> StatedRate:
    if not (scale and rate.spread_assumed and rate.derived_cv):
        return rate
    return replace(rate, derived_cv=rate.derived_cv * scale)


def _survival(
    spec: PopulationSpec, spans: Sequence[StageSpan], index: int, schedule: AgeSchedule
) -> StatedRate | None:
    span, last = spans[index], index == len(spans) - 1
    given: Rate | None = span.given.survival
    location = (*STAGES, index, "survival") if spec.life_cycle.stages else ("life_history",)
    stated = StatedRate(f"s{index + 1}", "survival", index, location, given or Rate())
    if given and given.mean == 0:
        if last:
            return None
        raise fault(location, "no path to the later stages: nobody survives this one")
    if given and (given.solve or given.mean is not None):
        return stated
    # A last one-year class has nowhere to go, and its survival would enter no element.
    spawns_on_leaving = spec.life_cycle.fertility_of == "stage_left"
    if given is None and last and span.duration == 1 and not spawns_on_leaving:
        return None
    if schedule.mortality is None:
        if given:
            return stated
        raise fault(
            location[:3],
            "has no survival",
            "Add survival to the stage, or life_history.mortality to derive it.",
        )
    # Estimators of adult mortality say nothing of eggs and larvae.
    if given is None and index == 0 and (spec.growth_rate or not schedule.size_dependent):
        solved = Rate(solve=True)
        return replace(stated, given=solved, derived_cv=ASSUMED_FIRST_YEAR_CV, spread_assumed=True)

    by_age = schedule.survival(span.ages)
    if not by_age.mean() > 0:
        raise fault(
            ("life_history", "mortality"),
            f"leaves no survivors at age {span.first_age}",
            "Check that lengths are in mm, and that mortality is for one year.",
        )
    mortality, standard_error = schedule.mortality_parameter()
    cv = schedule.mortality.cv
    if cv is None and schedule.mortality.estimator == "catch_curve":
        among_groups = schedule.fitted.mortality_sd
        cv = None if among_groups is None else among_groups / mortality
    # Delta method: a proportional change in mortality moves survival by M times as much.
    leverage = -math.log(by_age.mean())
    return replace(
        stated,
        by_age=by_age,
        derived_cv=leverage * (ASSUMED_MORTALITY_CV if cv is None else cv),
        derived_relative_se=leverage * standard_error / mortality,
        spread_assumed=cv is None and not stated.has_spread,
    )


def _fertility(
    spec: PopulationSpec, span: StageSpan, index: int, schedule: AgeSchedule
) -> StatedRate | None:
    given: Rate | None = span.given.fertility
    number = index if spec.life_cycle.numbering == "age" else index + 1
    location = (*STAGES, index, "fertility") if spec.life_cycle.stages else ("life_history",)
    stated = StatedRate(f"f{number}", "fertility", index, location, given or Rate())
    if given.mean == 0 if given else not (span.adult and schedule.has_fecundity):
        return None
    if stated.given.solve or stated.given.mean is not None or not schedule.has_fecundity:
        return stated
    traits = schedule.traits.fecundity
    cv = traits.cv if traits else None
    fitted = schedule.fitted.fecundity and not (
        traits and (traits.eggs or traits.eggs_per_kg or traits.slope)
    )
    return replace(
        stated,
        by_age=schedule.fertility(span.ages),
        derived_cv=ASSUMED_FERTILITY_CV if cv is None else cv,
        derived_relative_se=float(
            schedule.fitted.eggs_relative_se(schedule.length_mm(span.ages)).mean()
        )
        if fitted
        else math.nan,
        spread_assumed=cv is None and not stated.has_spread,
    )
