"""A population's finished model."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rpa_report.engine.model.building import from_ensemble as ensemble
from rpa_report.engine.model.building.stage_ages import StageSpan
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.model.building.unsolved import Unsolved
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.values import Array
from rpa_report.schema.species import PopulationSpec


@dataclass(frozen=True)
class Model:
    """A population, with what the analyses need to know of where it came from."""

    spec: PopulationSpec
    population: Population
    unsolved: Unsolved
    schedule: AgeSchedule

    @property
    def spans(self) -> tuple[StageSpan, ...]:
        return self.unsolved.spans

    @cached_property
    def census_cycle(self) -> LifeCycle:
        return self.unsolved.shown(self.population)

    @property
    def breeds_once(self) -> bool:
        """Whether no adult lives to another year."""
        cycle = self.population.cycle
        flows = zip(cycle.entries, self.population.entry_values, strict=True)
        lives_on = any(v > 0 for e, v in flows if cycle.adult[e.column] and not e.reproduction)
        return self.spec.life_history.semelparous or not lives_on

    def drawn_for(self, analysis: str) -> Population:
        """The population as `harm`, `viability` or `recovery` draws it."""
        if (settings := self.spec.ensemble) is None:
            return self.population
        draws = getattr(settings, f"{analysis}_draws")
        if draws not in self._drawn:
            self._drawn[draws] = ensemble.drawn(self.population, draws)
        return self._drawn[draws]

    @cached_property
    def _drawn(self) -> dict[str, Population]:
        return {}

    @cached_property
    def class_ages(self) -> Array:
        """The age of each class that is one year of a longer stage; NaN for the others."""
        cycle, ages = self.population.cycle, np.full(self.population.cycle.size, np.nan)
        if self.spec.life_cycle.graduation != "exact" or self.spec.life_cycle.matrix:
            return ages
        ages[0] = 0
        for row, column, reproduction in cycle.entries:
            if row > column and not reproduction:
                ages[row] = np.fmin(ages[row], ages[column] + 1)
        return np.where([self.spans[stage].duration > 1 for stage in cycle.stages], ages, np.nan)

    @cached_property
    def class_weights_g(self) -> Array:
        """The weight of an individual of each class at the count; NaN where it is not known."""
        schedule, stages = self.schedule, self.population.cycle.stages
        lengths = np.full(len(stages), np.nan)
        for at, (stage, age) in enumerate(zip(stages, self.class_ages, strict=True)):
            span = self.spans[stage]
            years = span.duration if math.isfinite(span.duration) else len(span.ages)
            age = span.start + max(years - 1, 0) / 2 if math.isnan(age) else age
            if ends := span.given.length_mm:
                lengths[at] = np.interp(age, [span.start, span.start + years], ends)
            elif schedule.has_lengths:
                lengths[at] = schedule.length_mm(np.array([age]))[0]
        known = schedule.has_length_weight
        return schedule.weight_at_length_g(lengths) if known else np.full(len(stages), np.nan)
