"""Parts of result names that stand for a setting's value."""

from dataclasses import dataclass

from rpa_report.schema.recovery import Recovery
from rpa_report.schema.species import PopulationSpec
from rpa_report.schema.viability import Viability


def percent_tag(proportion: float) -> str:
    """0.15 as 15, and 0.025 as 2_5."""
    return f"{100 * proportion:.6f}".rstrip("0").rstrip(".").replace(".", "_")


def catastrophe_case(per_generation: float) -> str:
    return f"cat{percent_tag(per_generation)}"


def threshold_case(adults: int) -> str:
    return f"threshold{adults}"


def risk_case(risk: float) -> str:
    return f"risk{percent_tag(risk)}"


def other_risks(settings: Viability) -> list[float]:
    return sorted(set(settings.other_risks) - {settings.risk}) * (settings.rule != "slope")


def recovery_time_names(settings: Recovery) -> dict[float, str]:
    """The name of the time to recovery from each stated start, lowest start first."""
    names = {start: f"recovery_years.start{percent_tag(start)}" for start in settings.other_starts}
    return dict(sorted((names | {settings.start: "recovery_years"}).items()))


def periodicity_prefixes(spec: PopulationSpec) -> dict[float, str]:
    """What starts the names of the results for each spawning period, shortest period first."""
    others = {float(period): f"every{period}." for period in spec.recovery.spawning_periodicities}
    return dict(sorted((others | {spec.life_history.spawning_periodicity: ""}).items()))


@dataclass(frozen=True)
class Case:
    """One of the targets that a report gives. `result` is the name of its MVP.

    `per_generation` is its probability of catastrophe, which is annual if the file's is.
    """

    name: str
    result: str
    per_generation: float
    threshold: int


def target_cases(settings: Viability, thresholds: bool = True) -> list[Case]:
    """The recommended target, then those under other catastrophe rates and other thresholds."""
    rate, threshold = settings.catastrophe.probability, settings.extinction_threshold
    cases = [Case("target", "mvp", rate, threshold)]
    if settings.method == "allometry":
        return cases
    for other in settings.catastrophe.other_probabilities:
        name = catastrophe_case(other)
        cases.append(Case(name, f"mvp.{name}", other, threshold))
    for level in sorted(set(settings.other_thresholds) - {threshold}) if thresholds else ():
        name = threshold_case(level)
        cases.append(Case(name, f"mvp.{name}", rate, level))
    return cases


POOLED = "pooled"
ACROSS = "across"
SPECIES = "species"
HORIZONS = ("years10", "generations3", "years100")
# The other values of λmax at which the target is given, as multiples of its distance from 1.
GROWTH_CASES = {"growth_third": 1 / 3, "growth_two_thirds": 2 / 3, "growth_double": 2.0}
