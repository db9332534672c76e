"""A run's results, as the comparison reads them."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from rpa_report.comparison.model import Bound
from rpa_report.comparison.reruns.publication_error import (
    Replication,
    needs_full_run,
    publication_error,
)
from rpa_report.comparison.reruns.whole_years import crossing_of
from rpa_report.comparison.stated.formula import (
    Formula,
    Operation,
    evaluate,
    names_in,
    standard_error,
)
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.population_input import Study
from rpa_report.schema.species import PopulationSpec

_DIRECT_HARM = re.compile(r"(^|\.)harm\.\w+\.direct$")
_TIME = re.compile(r"(recovery|extinction)_years")


@dataclass(frozen=True)
class Reading:
    """`values` has a limit in place of each result that lies beyond it, as `bounds` records.

    `times` has each time before it was made a whole year. `errors` are our own standard errors,
    and `their_errors` the publication's, which for the `of_runs` results come from the spread of
    whole runs. `left_out` are results that a trimmed run did not make properly.
    """

    given: Mapping[str, float] = field(default_factory=dict)
    values: dict[str, float] = field(default_factory=dict)
    bounds: dict[str, Bound] = field(default_factory=dict)
    times: dict[str, float] = field(default_factory=dict)
    errors: dict[str, float] = field(default_factory=dict)
    their_errors: dict[str, float] = field(default_factory=dict)
    of_runs: set[str] = field(default_factory=set)
    left_out: frozenset[str] = frozenset()

    def completed_from(self, other: "Reading") -> "Reading":
        """With the other's results in place of those left out."""
        filled = {
            part: getattr(self, part)
            | {k: v for k, v in getattr(other, part).items() if k in self.left_out}
            for part in ("values", "bounds", "times", "errors", "their_errors")
        }
        return replace(self, left_out=frozenset(), **filled)

    def given_to(self, formula: Formula) -> Mapping[str, float]:
        """A summary is a later step, so it starts from any given values."""
        return self.given if isinstance(formula, Operation) else {}

    def terms_for(self, formula: Formula, smooth: bool = False) -> dict[str, float]:
        layers = (self.given_to(formula), self.times if smooth else {}, self.values)
        return {
            name: next((layer[name] for layer in layers if name in layer), math.nan)
            for name in names_in(formula)
        }

    def value_of(self, formula: Formula, smooth: bool = False) -> float:
        return evaluate(formula, self.terms_for(formula, smooth))

    def error_of(self, formula: Formula, errors: Mapping[str, float]) -> float:
        terms, given = self.terms_for(formula, smooth=True), self.given_to(formula)
        own = {name: errors.get(name, 0.0) for name in terms if name not in given}
        return standard_error(formula, terms, own)


@dataclass(frozen=True)
class Reach:
    """Readings at the corners, and one at the printed values on the same random numbers."""

    centre: Reading = field(default_factory=Reading)
    corners: Sequence[Reading] = ()

    def shifts(self, formula: Formula) -> list[float]:
        centre = self.centre.value_of(formula, smooth=True)
        moved = (corner.value_of(formula, smooth=True) - centre for corner in self.corners)
        return list(filter(math.isfinite, moved))


def read(results: Results, names: Collection[str], study: Study, theirs: Replication) -> Reading:
    """A time with no value is past the horizon; a harm with none is more than the whole rate."""
    reading = Reading(dict(results.given))
    for name in results.values.keys() & names:
        scope, spec = _population_of(name, results, study)
        if (value := results.values[name]) is None:
            if _DIRECT_HARM.search(name):
                reading.values[name], reading.bounds[name] = -1.0, "<"
            elif _TIME.search(name) and _was_projected(name, results):
                reading.values[name], reading.bounds[name] = spec.recovery.years, ">"
            continue
        reading.values[name] = value
        if crossing := crossing_of(name, results.curve(name), spec.recovery.probability):
            ours = spec.recovery.replicates
            reading.times[name], reading.errors[name] = crossing.time(), crossing.error(ours)
            reading.their_errors[name] = crossing.error(theirs.recovery)
        elif name in results.errors:
            error = reading.errors[name] = results.errors[name]
            own_name = name.removeprefix(scope.prefix)
            reading.their_errors[name] = publication_error(own_name, error, scope, spec, theirs)
            if needs_full_run(own_name, spec):
                reading.of_runs.add(name)
    return reading


def _population_of(name: str, results: Results, study: Study) -> tuple[Results, PopulationSpec]:
    key = name.partition(".")[0]
    if key in study.populations:
        return results.within(key), study.populations[key].spec
    return results, study.shared


def _was_projected(name: str, results: Results) -> bool:
    # Both headline times are always recorded, whether or not the population was projected.
    if "strategy." in name or "habitat_limit." in name:
        return True
    scope, _, measure = name.rpartition(".")
    return f"{scope}.strategy.status_quo.{measure}".lstrip(".") in results.values
