"""Which ages each stage covers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.values import Array
from rpa_report.schema.life_cycle import LifeCycle, Stage
from rpa_report.schema.limits import MAX_STAGES

STAGES = ("life_cycle", "stages")


@dataclass(frozen=True)
class StageSpan:
    """A stage of the species file, placed in the life span. An open stage lasts for ever.

    `mature` is the share that is mature in each of its years; the last value goes on.
    """

    given: Stage
    first_age: int
    last_age: int
    start: float
    duration: float
    adult: bool
    mature: tuple[float, ...] = (1.0,)

    @property
    def mean_mature(self) -> float:
        if math.isinf(self.duration):
            return self.mature[-1]
        return sum(self.mature) / len(self.mature)

    @property
    def ages(self) -> Array:
        return np.arange(self.first_age, self.last_age + 1.0)

    def lengths_mm(self, schedule: AgeSchedule) -> tuple[float, float] | None:
        """Length on entering and on leaving the stage."""
        if self.given.length_mm or not schedule.has_lengths:
            return self.given.length_mm
        first, last = schedule.length_mm(self.end_ages())
        # A growth curve fitted to older fish says nothing of their length at hatch.
        unknown = self.start == 0 and not schedule.has_hatch_length
        return math.nan if unknown else float(first), float(last)

    def end_ages(self) -> Array:
        end = self.start + self.duration if math.isfinite(self.duration) else self.last_age + 1
        return np.ceil([self.start, end])


def first_adult_stage(spans: Sequence[StageSpan]) -> int:
    """The first in which half are mature or, if none is, as many as ever will be."""
    shares = [span.adult * span.mean_mature for span in spans]
    return next(at for at, share in enumerate(shares) if share >= min(0.5, max(shares)))


def weight_at_maturity_g(spans: Sequence[StageSpan], schedule: AgeSchedule) -> float | None:
    if schedule.traits.adult_weight_g or not schedule.has_length_weight:
        return schedule.traits.adult_weight_g
    if schedule.maturity_age and schedule.has_lengths:
        return float(schedule.weight_g(np.array([schedule.maturity_age]))[0])
    lengths = spans[first_adult_stage(spans)].lengths_mm(schedule)
    known = lengths and not math.isnan(lengths[0])
    return float(schedule.weight_at_length_g(np.array(lengths))[0]) if known else None


def lay_out(cycle: LifeCycle, schedule: AgeSchedule) -> tuple[StageSpan, ...]:
    """The file's stages in order, or one class for each age where it lists none."""
    maturity, longevity = schedule.maturity_age, schedule.longevity
    if maturity and longevity and maturity > longevity:
        raise fault(
            ("life_history", "maturity" if schedule.traits.maturity else "maturity_age"),
            f"no path to reproduction: maturity at {maturity} comes after the longevity of "
            f"{longevity}",
        )
    stages = cycle.stages or [Stage() for _ in cycle.matrix or ()]
    if not stages:
        if not (maturity and longevity):
            raise fault(
                ("life_cycle",),
                "there are no stages, and no traits to derive them from",
                "List life_cycle.stages, or give life_history.maturity_age and longevity.",
            )
        shares = schedule.mature_share(np.arange(longevity + 1.0))
        stages = [Stage(adult=bool(share)) for share in shares]

    spans: list[StageSpan] = []
    # A matrix counted just before breeding has no row for the young of the year.
    start = cycle.time_step * (bool(cycle.matrix) and cycle.census == "pre-breeding")
    first_age = int(start)
    for stage, duration in zip(stages, _durations(cycle, stages, longevity, start), strict=True):
        end = start + duration
        # Where the `rest` stages stop short of longevity, each includes the age at which it ends.
        inclusive = stage.duration == "rest" and cycle.rest_years != "through_longevity"
        if math.isinf(end):
            last_age = max(longevity or 0, first_age)
        else:
            last_age = max(math.ceil(end) - (not inclusive), first_age)
        span = StageSpan(stage, first_age, last_age, start, duration, False)
        spans.append(_with_maturity(span, cycle, schedule))
        start, first_age = end, last_age + 1 if inclusive else math.ceil(min(end, 1e9))
        first_age = math.floor(end + 1e-9) if cycle.time_step < 1 and end < 1e9 else first_age
    return tuple(spans)


def _with_maturity(span: StageSpan, cycle: LifeCycle, schedule: AgeSchedule) -> StageSpan:
    stage = span.given
    fertile = stage.fertility is not None and stage.fertility.mean != 0
    shares: tuple[float, ...] = (stage.mature or 1.0,)
    if schedule.traits.maturity and not (stage.mature or cycle.matrix):
        years = math.ceil(min(span.duration, MAX_STAGES))
        by_year = schedule.mature_share(math.ceil(span.start) + np.arange(float(years)))
        if math.isinf(span.duration):
            by_year = by_year[: np.flatnonzero(by_year != by_year[-1]).max(initial=-1) + 2]
        of_age = bool(by_year.any()) and schedule.has_fecundity
        shares = tuple(by_year.tolist()) if by_year.any() else shares
    else:
        of_age = span.start >= (schedule.maturity_age or math.inf)
    adult = (fertile or of_age or bool(stage.mature)) if stage.adult is None else stage.adult
    return replace(span, adult=adult, mature=shares if adult or fertile else (1.0,))


def _durations(
    cycle: LifeCycle, stages: list[Stage], longevity: int | None, start: float
) -> list[float]:
    faults = Faults()
    for index, stage in enumerate(stages[:-1]):
        if stage.duration == "open":
            faults.add((*STAGES, index, "duration"), "only the last stage can be open")
    stated = [s.duration if "duration" in s.model_fields_set else cycle.time_step for s in stages]
    sharing = [index for index, duration in enumerate(stated) if duration == "rest"]
    fixed = start + sum(duration for duration in stated if isinstance(duration, float))
    through = cycle.rest_years == "through_longevity"
    left = (longevity or 0) + through - fixed
    if sharing and (left < len(sharing) or not longevity):
        faults.add(
            (*STAGES, sharing[0], "duration"),
            "rest needs a longevity that leaves a year or more for each stage that shares it",
            f"Give life_history.longevity of {fixed + len(sharing) - through:g} or more.",
        )
    faults.raise_any()
    years = [math.inf if isinstance(duration, str) else duration for duration in stated]
    for place, index in enumerate(sharing):
        if cycle.rest_years == "equal":
            years[index] = left / len(sharing)
        else:
            years[index] = min(float(math.ceil(left / (len(sharing) - place))), left)
            left -= years[index]
    return years
