"""The Monte Carlo error of a published figure, which no publication prints."""

import math
import re

from rpa_report.comparison.schema import Replicates
from rpa_report.engine.analyses.result_names import catastrophe_case
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.simulation.yearly_matrices import POOL_SIZE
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


def was_steered(name: str, results: Results, spec: PopulationSpec) -> bool:
    """Whether the result rests on trajectories steered towards extinction. Their error is far
    smaller than that of as many plain ones, so it says little of a publication's."""
    main = f"mvp.{catastrophe_case(spec.viability.catastrophe.probability)}"
    steered = results.has(f"{main}.trajectories") and not results.has(f"{main}.highest")
    return steered and bool(_FROM_TARGET.search(name))


def publication_error(
    name: str, error: float, results: Results, spec: PopulationSpec, theirs: Replicates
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

    stated = simulated = viability.replicates * viability.runs
    case = found[0] if (found := _CASE.search(name)) else main
    if results.has(f"mvp.{case}.trajectories") and not _OF_ONE_RUN.search(name):
        simulated = int(results.get(f"mvp.{case}.trajectories"))
    families = (
        (_FROM_POOL, POOL_SIZE / (theirs.matrices or POOL_SIZE)),
        (
            _FROM_PROJECTION,
            spec.recovery.replicates / (theirs.recovery or spec.recovery.replicates),
        ),
        (_FROM_TARGET, simulated / (theirs.viability or stated)),
        (_FROM_DRAWS, spec.harm.draws / (theirs.matrices or spec.harm.draws)),
    )
    return error * math.sqrt(next((ratio for family, ratio in families if family.search(name)), 1))
