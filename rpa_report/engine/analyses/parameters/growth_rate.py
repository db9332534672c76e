"""The growth rate that an unknown vital rate is solved for, and the one at low density."""

import math
from collections.abc import Iterator, Sequence

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.productivity import (
    ALLOMETRY_WEIGHTS_G,
    HIGHEST_CREDIBLE_GROWTH,
    designation_growth_rate,
    lower_maximum_growth_rate,
    maximum_growth_rate,
)
from rpa_report.engine.faults import fault
from rpa_report.engine.model.building.stage_ages import StageSpan, weight_at_maturity_g
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import long_run_rate
from rpa_report.engine.values import Notice, notice
from rpa_report.schema.life_history import GrowthRate
from rpa_report.schema.species import PopulationSpec

# Where nothing else gives λmax. The allometry's lower limit gives this to a fish of middling size.
ASSUMED_GROWTH_PER_GENERATION = 3.0


def _stated_maximum(spec: PopulationSpec, habitat: str | None = None) -> float | None:
    if stated := spec.density_dependence.maximum_growth:
        return stated.value
    if (by_habitat := spec.growth_rate.maximum if spec.growth_rate else None) is None:
        return None
    habitat = habitat or next(iter(spec.habitat), None)
    rate = getattr(by_habitat, habitat) if habitat else by_habitat.river or by_habitat.lake
    if rate is None:
        raise fault(("growth_rate", "maximum"), f"has no value for the {habitat} habitat")
    return rate


def _from_weight(spec: PopulationSpec, weight_g: float) -> float:
    centre = spec.density_dependence.allometry == "centre"
    return maximum_growth_rate(weight_g) if centre else lower_maximum_growth_rate(weight_g)


def _allometry_cautions(spec: PopulationSpec, weight_g: float) -> Iterator[Notice]:
    growth, (lightest, heaviest) = _from_weight(spec, weight_g), ALLOMETRY_WEIGHTS_G
    facts = {"growth": growth, "weight": weight_g}
    if not lightest <= weight_g <= heaviest:
        yield notice("maximum_growth_extrapolated", lightest=lightest, heaviest=heaviest, **facts)
    if growth > HIGHEST_CREDIBLE_GROWTH:
        lower = lower_maximum_growth_rate(weight_g)
        yield notice("maximum_growth_implausible", lower=lower, **facts)


def record_maximum(
    spec: PopulationSpec, spans: Sequence[StageSpan], schedule: AgeSchedule, results: Results
) -> float:
    """λ at low density in the first habitat: as stated, else from weight at maturity."""
    if (growth := _stated_maximum(spec)) is None:
        if (weight_g := weight_at_maturity_g(spans, schedule)) is None:
            key = "adult_weight_g (or maturity_age, growth and length_weight)"
            fix = f"Add life_history.{key}, or give density_dependence.maximum_growth."
            raise fault(("life_history",), f"the allometry on weight needs {key}", fix)
        results.put("adult_weight_g", weight_g, "g")
        results.notify_all(_allometry_cautions(spec, weight_g))
        growth = _from_weight(spec, weight_g)
    return results.put("lambda_max", growth, "growth")


def low_density_growth(model: Model, generation_years: float) -> tuple[float, str]:
    """The λmax of density dependence, and what it rests on."""
    spec = model.spec
    weight_g = weight_at_maturity_g(model.spans, model.schedule) if spec.fish else None
    lightest, heaviest = ALLOMETRY_WEIGHTS_G
    if (stated := _stated_maximum(spec)) is not None:
        growth, basis = stated, "given"
    elif weight_g and (lightest <= weight_g <= heaviest or not spec.one_model):
        growth, basis = _from_weight(spec, weight_g), "allometry"
    else:
        growth, basis = ASSUMED_GROWTH_PER_GENERATION ** (1 / generation_years), "assumed"
    present = model.population.growth_rate
    if spec.one_model and growth < present:  # λmax is a long-run rate, so the present one is too
        present = long_run_rate(model.drawn_for("recovery"), simulate=False)
    return (growth, basis) if growth >= present * (1 - 1e-9) else (present, "present")


def record_low_density_growth(model: Model, results: Results) -> None:
    growth, basis = low_density_growth(model, results.get("generation_time"))
    results.put("density.lambda_max", growth, "growth")
    results.choose("density.lambda_max", basis)
    if basis == "allometry":
        weight_g = weight_at_maturity_g(model.spans, model.schedule) or math.nan
        results.put("adult_weight_g", weight_g, "g")
        results.notify_all(_allometry_cautions(model.spec, weight_g))
    elif (
        basis == "assumed" and model.spec.fish and weight_at_maturity_g(model.spans, model.schedule)
    ):
        lightest, heaviest = ALLOMETRY_WEIGHTS_G
        results.choose("density.lambda_max", "by_generation")
        results.notify(
            "maximum_growth_by_generation", growth=growth, lightest=lightest, heaviest=heaviest
        )
    elif basis != "given":
        results.notify(f"maximum_growth_{basis}", growth=growth)


def target_growth_rate(
    spec: PopulationSpec,
    spans: Sequence[StageSpan],
    schedule: AgeSchedule,
    generation_years: float,
    results: Results,
) -> float:
    """Λ, after Vélez-Espino and Koops (2009) where it is a geometric mean."""
    settings = spec.growth_rate or GrowthRate()
    if spec.growth_rate is None:
        results.notify("growth_assumed")
    if settings.method == "given":
        return results.put("lambda_solved", settings.value, "growth")
    maximum = record_maximum(spec, spans, schedule, results)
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
    designation = designation_growth_rate(str(spec.status), years, settings.criterion)
    designation = results.put("lambda_designation", designation, "growth")
    for habitat in spec.habitat[1:] if settings.maximum else ():
        other = results.put(f"lambda_max.{habitat}", _stated_maximum(spec, habitat) or 1, "growth")
        results.put(f"lambda_solved.{habitat}", math.cbrt(designation * other), "growth")
    growth = results.put("lambda_solved", math.cbrt(designation * maximum), "growth")
    if growth > 1 > designation and spec.harm.enabled:
        results.notify("listed_yet_growing", growth=growth, designation=designation)
    if results.has("adult_weight_g") and spec.density_dependence.allometry == "centre":
        cautious = math.cbrt(designation * lower_maximum_growth_rate(results.get("adult_weight_g")))
        if growth - cautious > 0.01:
            results.notify("allometry_centre", growth=growth, cautious=cautious)
    return growth
