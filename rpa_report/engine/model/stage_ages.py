"""Which ages each stage covers."""

import math
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.traits import AgeSchedule
from rpa_report.engine.values import Array
from rpa_report.schema.life_cycle import LifeCycle, Stage

STAGES = ("life_cycle", "stages")


@dataclass(frozen=True)
class StageSpan:
    """A stage of the species file, placed in the life span. An open stage lasts for ever."""

    given: Stage
    first_age: int
    last_age: int
    start: float
    duration: float
    adult: bool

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


def lay_out(cycle: LifeCycle, schedule: AgeSchedule) -> tuple[StageSpan, ...]:
    """The file's stages in order, or one class for each age where it lists none."""
    maturity, longevity = schedule.traits.maturity_age, schedule.longevity
    if maturity and longevity and maturity > longevity:
        raise fault(
            ("life_history", "maturity_age"),
            f"no path to reproduction: maturity at {maturity} comes after the longevity of "
            f"{longevity}",
        )
    stages = cycle.stages
    if not stages:
        if not (maturity and longevity):
            raise fault(
                ("life_cycle",),
                "there are no stages, and no traits to derive them from",
                "List life_cycle.stages, or give life_history.maturity_age and longevity.",
            )
        stages = [Stage(adult=age >= maturity) for age in range(longevity + 1)]

    spans: list[StageSpan] = []
    # A matrix counted just before breeding has no row for the young of the year.
    first_age = int(bool(cycle.matrix) and cycle.census == "pre-breeding")
    start = float(first_age)
    for stage, duration in zip(stages, _durations(stages, longevity, start), strict=True):
        end = start + duration
        if math.isinf(end):
            last_age = max(longevity or 0, first_age)
        else:
            # The stages that share the rest of life include the age at which they end.
            last_age = max(math.ceil(end) - (stage.duration != "rest"), first_age)
        fertile = stage.fertility is not None and stage.fertility.mean != 0
        mature = fertile or (maturity is not None and start >= maturity)
        adult = mature if stage.adult is None else stage.adult
        spans.append(StageSpan(stage, first_age, last_age, start, duration, adult))
        start, first_age = (
            end,
            last_age + 1 if stage.duration == "rest" else math.ceil(min(end, 1e9)),
        )
    return tuple(spans)


def _durations(stages: list[Stage], longevity: int | None, start: float) -> list[float]:
    faults = Faults()
    for index, stage in enumerate(stages[:-1]):
        if stage.duration == "open":
            faults.add((*STAGES, index, "duration"), "only the last stage can be open")
    sharing = [index for index, stage in enumerate(stages) if stage.duration == "rest"]
    fixed = start + sum(stage.duration for stage in stages if isinstance(stage.duration, float))
    rest = ((longevity or 0) - fixed) / max(len(sharing), 1)
    if sharing and rest < 1:
        faults.add(
            (*STAGES, sharing[0], "duration"),
            "rest needs a longevity that leaves a year or more for each stage that shares it",
            f"Give life_history.longevity of {fixed + len(sharing):g} or more.",
        )
    faults.raise_any()
    return [
        {"open": math.inf, "rest": rest}[s.duration] if isinstance(s.duration, str) else s.duration
        for s in stages
    ]
