"""A run's results, as the comparison reads them."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from rpa_report.comparison.formula import Formula, Operation, evaluate
from rpa_report.comparison.model import Bound
from rpa_report.comparison.schema import Replicates
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE
from rpa_report.schema.species import PopulationSpec

_FROM_POOL = re.compile(r"(^|\.)(eigenvalue_mean|equilibrium\.rate|rate\.\w+\.max)")
_FROM_PROJECTION = re.compile(r"(^|\.)(strategy|harm_delay|habitat_limit|\w+_years)\b")
_FROM_TARGET = re.compile(r"(^|\.)(mvp|mapv|abundance|site|adult_area)")
_FROM_DRAWS = re.compile(
    r"(^|\.)(harm|effort|gain|stochastic_elasticity|variance_share|drawn_\w+)\."
)
_DIRECT_HARM = re.compile(r"(^|\.)harm\.\w+\.direct$")
_TIME = re.compile(r"(recovery|extinction)_years")


@dataclass(frozen=True)
class Reading:
    """`values` has a limit in place of each result that lies beyond it, as `bounds` records."""

    values: dict[str, float]
    bounds: dict[str, Bound]
    given: Mapping[str, float]

    def terms_for(self, formula: Formula) -> Mapping[str, float]:
        """A summary is a later step, so it starts from any given values."""
        summary = isinstance(formula, Operation) and self.given
        return {**self.values, **self.given} if summary else self.values

    def value_of(self, formula: Formula) -> float:
        return evaluate(formula, self.terms_for(formula))


def _spec_of(study: Study, name: str) -> PopulationSpec:
    own = study.populations.get(name.partition(".")[0])
    return own.spec if own else study.shared


def read(results: Results, names: Collection[str], study: Study) -> Reading:
    """A time with no value is past the horizon; a harm with none is more than the whole rate."""
    reading = Reading({}, {}, results.given)
    for name in names:
        if (value := results.values.get(name, math.nan)) is not None:
            reading.values[name] = value
        elif _DIRECT_HARM.search(name):
            reading.values[name], reading.bounds[name] = -1.0, "<"
        elif _TIME.search(name) and _was_projected(name, results):
            reading.values[name], reading.bounds[name] = _spec_of(study, name).recovery.years, ">"
    return reading


def _was_projected(name: str, results: Results) -> bool:
    # Both headline times are always recorded, whether or not the population was projected.
    if "strategy." in name or "habitat_limit." in name:
        return True
    scope, _, measure = name.rpartition(".")
    return f"{scope}.strategy.status_quo.{measure}".lstrip(".") in results.values


def combined_error(name: str, error: float, study: Study, theirs: Replicates) -> float:
    """Our standard error together with the publication's, which is ours at its replication."""
    spec = _spec_of(study, name)
    families = (
        (_FROM_POOL, POOL_SIZE, theirs.matrices),
        (_FROM_PROJECTION, spec.recovery.replicates, theirs.recovery),
        (_FROM_TARGET, spec.viability.replicates * spec.viability.runs, theirs.viability),
        (_FROM_DRAWS, spec.harm.draws, theirs.matrices),
    )
    ratios = (ours / (count or ours) for family, ours, count in families if family.search(name))
    return error * math.sqrt(1 + next(ratios, 1.0))
