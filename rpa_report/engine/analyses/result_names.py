"""Parts of result names that stand for a setting's value."""

from dataclasses import dataclass

from rpa_report.schema.analyses import Recovery, Viability
from rpa_report.schema.species import PopulationSpec


def percent_tag(proportion: float) -> str:
    """0.15 as 15, and 0.025 as 2_5."""
    return f"{100 * proportion:.6f}".rstrip("0").rstrip(".").replace(".", "_")


def catastrophe_case(per_generation: float) -> str:
    return f"cat{percent_tag(per_generation)}"


def threshold_case(adults: int) -> str:
    return f"threshold{adults}"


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
    """One of the targets that a report gives. `result` is the name of its MVP."""

    name: str
    result: str
    per_generation: float
    threshold: int


def target_cases(settings: Viability, thresholds: bool = True) -> list[Case]:
    """The recommended target, then those under other catastrophe rates and other thresholds."""
    rate, threshold = settings.catastrophe.per_generation, settings.extinction_threshold
    cases = [Case("target", "mvp", rate, threshold)]
    if settings.method == "allometry":
        return cases
    for other in sorted(set(settings.catastrophe.others) - {rate}):
        name = catastrophe_case(other)
        cases.append(Case(name, f"mvp.{name}", other, threshold))
    for level in sorted(set(settings.other_thresholds) - {threshold}) if thresholds else ():
        name = threshold_case(level)
        cases.append(Case(name, f"mvp.{name}", rate, level))
    return cases


POOLED = "pooled"
ACROSS = "across"
