"""The Monte Carlo error of a published figure, which no publication prints."""

import math
import re
from dataclasses import dataclass

from rpa_report.comparison.stated.schema import Replicates
from rpa_report.engine.analyses.result_names import catastrophe_case
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.simulation.environment import POOL_SIZE
from rpa_report.schema.species import PopulationSpec

_FROM_POOL = re.compile(r"(^|\.)(eigenvalue_mean|equilibrium\.rate|rate\.\w+\.max)")
_FROM_PROJECTION = re.compile(r"(^|\.)(strategy|harm_delay|habitat_limit|\w+_years)\b")
_FROM_TARGET = re.compile(r"(^|\.)(mvp|mapv|abundance|site|adult_area)")
_FROM_DRAWS = re.compile(
    r"(^|\.)(harm|effort|gain|stochastic_elasticity|variance_share|drawn_\w+)\."
)
_EXTREME_RUN = re.compile(r"\.expected_(highest|lowest)$")
_OF_ONE_RUN = re.compile(r"\.(highest|lowest)\b")
_SCALES_WITH_TARGET = re.compile(r"^(mvp|mapv_ha)$|^(mapv|abundance|site)\b.*\.target\b")
_CASE = re.compile(r"\b(cat[\d_]+|threshold\d+)\b")


@dataclass(frozen=True)
class Replication:
    """How many matrices or trajectories stand behind each kind of published figure."""

    pool: int
    draws: int
    viability: int
    recovery: int


def replication_of(stated: Replicates, ours: PopulationSpec) -> Replication:
    """A count that is not stated is that of the species file."""
    return Replication(
        stated.matrices or POOL_SIZE,
        stated.matrices or ours.harm.draws,
        stated.viability or ours.viability.replicates * ours.viability.runs,
        stated.recovery or ours.recovery.replicates,
    )


def needs_full_run(name: str, spec: PopulationSpec) -> bool:
    """Whether the result may rest on the extremes of whole runs, which thinning exaggerates."""
    from_extreme = spec.viability.recommend != "all_runs" or _OF_ONE_RUN.search(name)
    return bool(from_extreme and _FROM_TARGET.search(name))


def publication_error(
    name: str, error: float, results: Results, spec: PopulationSpec, theirs: Replication
) -> float:
    """Our `error` at the publication's replication. The highest of its runs is one draw."""
    viability = spec.viability
    main = catastrophe_case(viability.catastrophe.probability)
    if _EXTREME_RUN.search(name) and results.has(f"{name}.sd"):
        return results.get(f"{name}.sd")
    if viability.recommend == "expected_highest" and _SCALES_WITH_TARGET.search(name):
        of_target = results.errors.get(f"{results.prefix}mvp")
        spread = f"mvp.{main}.expected_highest.sd"
        if of_target and results.has(spread):
            return error * results.get(spread) / of_target

    simulated = viability.replicates * viability.runs
    case = found[0] if (found := _CASE.search(name)) else main
    if results.has(f"mvp.{case}.trajectories") and not _OF_ONE_RUN.search(name):
        simulated = int(results.get(f"mvp.{case}.trajectories"))
    families = (
        (_FROM_POOL, POOL_SIZE / theirs.pool),
        (_FROM_PROJECTION, spec.recovery.replicates / theirs.recovery),
        (_FROM_TARGET, simulated / theirs.viability),
        (_FROM_DRAWS, spec.harm.draws / theirs.draws),
    )
    return error * math.sqrt(next((ratio for family, ratio in families if family.search(name)), 1))
