"""Cheaper versions of a study, for a caller that runs many and reads only some of the results."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

from rpa_report.engine.analyses.result_names import target_cases
from rpa_report.engine.model.population_input import Study
from rpa_report.schema.species import PopulationSpec

_THINNING = 5
_SPLIT = 4
_MOST_TRAJECTORIES = 100_000  # behind a target, before thinning
_FEWEST_TRAJECTORIES = 1000
_FEWEST_EXTINCTIONS = 50
_DRAWS = 4000
_TARGET = re.compile(
    r"(^|\.)(mvp|mapv|abundance|site|adult_area|equilibrium\.(?!central)|extinction_|years_gained"
    r"|habitat_limit|adults[0-9]|current|start_adults|robustness|field_effort|harm_risk)"
)
_MVP = re.compile(r"(^|\.)(mvp|equilibrium\.(?!central)|extinction_risk|habitat_limit)")
_RECOVERY = re.compile(r"(^|\.)(strategy|harm_delay|habitat_limit|(recovery|extinction)_years)")
_SECTIONS = ("habitat_limit", "harm_risk", "robustness", "field_effort")


@dataclass(frozen=True)
class Needs:
    """The slow analyses that a run must make."""

    target: bool = False
    recovery: bool = False
    sections: frozenset[str] = frozenset()


def needs_of(names: Collection[str]) -> Needs:
    return Needs(
        any(map(_TARGET.search, names)),
        any(map(_RECOVERY.search, names)),
        frozenset(section for section in _SECTIONS if any(section in name for name in names)),
    )


def _simulated_targets(study: Study) -> set[str]:
    return {
        f"{name}.{case.result}".lstrip(".")
        for name, population in study.populations.items()
        if population.spec.viability.method == "simulation"
        for case in target_cases(population.spec.viability)
    }


def targets_are_given(study: Study, given: Collection[str]) -> bool:
    return _simulated_targets(study) <= set(given)


def rough_results(study: Study, names: Collection[str], given: Collection[str]) -> set[str]:
    """Those of `names` that mean nothing in a run that does not need the target."""
    if not _simulated_targets(study):
        return set()
    return set(filter((_MVP if targets_are_given(study, given) else _TARGET).search, names))


def _changed(study: Study, changes: Callable[[PopulationSpec], dict[str, Any]]) -> Study:
    def change(spec: PopulationSpec) -> PopulationSpec:
        update = {
            key: getattr(spec, key).model_copy(update=new) if isinstance(new, dict) else new
            for key, new in changes(spec).items()
        }
        return spec.model_copy(update=update)

    populations = {name: replace(p, spec=change(p.spec)) for name, p in study.populations.items()}
    return replace(study, shared=change(study.shared), populations=populations)


def trimmed(study: Study, needs: Needs) -> Study:
    """Without the analyses that are not needed.

    Later steps run only if there is a target, so one that is not needed is still simulated, as
    roughly as possible. It is not a result.
    """

    def changes(spec: PopulationSpec) -> dict[str, Any]:
        def wanted(section: str, asked: bool) -> bool:
            return asked and section in needs.sections

        rough = {"replicates": 100, "runs": 2, "years": 10, "rule": "fixed_risk"}
        rough |= {"precision": "none", "recommend": "all_runs", "sizes": None}
        rough |= {"demographic_stochasticity": False}
        if not spec.density_dependence.compensates:
            rough |= {"calibration": "none", "ceiling": None}
        return {
            "viability": {} if needs.target else rough,
            "recovery": {"enabled": spec.recovery.enabled and needs.recovery},
            "habitat_area": {"limitation": wanted("habitat_limit", spec.habitat_area.limitation)},
            "harm_risk": {"enabled": wanted("harm_risk", spec.harm_risk.enabled)},
            "robustness": wanted("robustness", spec.robustness),
            "field_effort": wanted("field_effort", spec.field_effort),
        }

    return _changed(study, changes)


def thinned(study: Study) -> Study:
    """With fewer replicates, which serve for differences between runs on the same seed."""

    def fewer(count: int, fewest: int) -> int:
        return min(count, max(count // _THINNING, fewest))

    def changes(spec: PopulationSpec) -> dict[str, Any]:
        viability = spec.viability
        fewest = int(_FEWEST_EXTINCTIONS / viability.risk) // viability.runs
        runs = viability.runs
        replicates = fewer(min(viability.replicates, _MOST_TRAJECTORIES // runs), max(fewest, 100))
        if viability.precision != "none" and viability.recommend == "all_runs":
            # Its errors stand for the publication's, and more runs make them steadier.
            replicates, runs = -(-replicates // _SPLIT), runs * _SPLIT
        return {
            "viability": {"replicates": replicates, "runs": runs, "precision": "none"},
            "recovery": {"replicates": fewer(spec.recovery.replicates, _FEWEST_TRAJECTORIES)},
            "harm": {"draws": min(spec.harm.draws, _DRAWS)},
        }

    return _changed(study, changes)
