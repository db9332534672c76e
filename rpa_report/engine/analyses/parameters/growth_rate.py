"""The growth rate that a model with an unknown vital rate is solved for."""

import math

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.productivity import designation_growth_rate, maximum_growth_rate
from rpa_report.engine.faults import fault
from rpa_report.engine.model.traits import AgeSchedule
from rpa_report.schema.life_history import GrowthRate
from rpa_report.schema.species import PopulationSpec


def maximum_rate(spec: PopulationSpec, schedule: AgeSchedule, habitat: str | None) -> float:
    """λ at low density in one habitat: as stated, else from adult weight."""
    stated = spec.growth_rate.maximum if spec.growth_rate else None
    if stated is None:
        return maximum_growth_rate(schedule.adult_weight_g())
    rate = getattr(stated, habitat) if habitat else stated.river or stated.lake
    if rate is None:
        raise fault(("growth_rate", "maximum"), f"has no value for the {habitat} habitat")
    return rate


def record_maximum(spec: PopulationSpec, schedule: AgeSchedule, results: Results) -> float:
    if not (spec.growth_rate and spec.growth_rate.maximum):
        results.put("adult_weight_g", schedule.adult_weight_g(), "g")
    habitat = spec.habitat[0] if spec.habitat else None
    return results.put("lambda_max", maximum_rate(spec, schedule, habitat), "growth")


def target_growth_rate(
    spec: PopulationSpec, schedule: AgeSchedule, generation_years: float, results: Results
) -> float:
    """Λ, after Vélez-Espino and Koops (2009) where it is a geometric mean."""
    settings = spec.growth_rate or GrowthRate()
    if spec.growth_rate is None:
        results.notify("growth_assumed")
    if settings.method == "given":
        return results.put("lambda_solved", settings.value, "growth")
    maximum = record_maximum(spec, schedule, results)
    if settings.method == "maximum":
        return results.put("lambda_solved", maximum, "growth")
    if spec.status in (None, "extirpated"):
        raise fault(
            ("growth_rate",),
            "the geometric mean needs the status of a living population",
            "Add status, such as threatened.",
        )
    years = settings.decline_years or max(10, 3 * generation_years)
    results.put("decline_years", years, "years")
    designation = designation_growth_rate(str(spec.status), years)
    designation = results.put("lambda_designation", designation, "growth")
    if settings.maximum:
        for habitat in spec.habitat[1:]:
            other = results.put(
                f"lambda_max.{habitat}", maximum_rate(spec, schedule, habitat), "growth"
            )
            results.put(f"lambda_solved.{habitat}", math.cbrt(designation * other), "growth")
    return results.put("lambda_solved", math.cbrt(designation * maximum), "growth")
