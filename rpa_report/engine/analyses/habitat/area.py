"""The minimum area for population viability (Vélez-Espino et al. 2010)."""

import math

import numpy as np

from rpa_report.engine.analyses.result_names import target_cases
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology import space as allometry
from rpa_report.engine.biology.space import M2_PER_HA
from rpa_report.engine.model.eigen import stable_distribution
from rpa_report.engine.model.from_ensemble import mean_matrix
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import rate_to_adjust
from rpa_report.engine.values import Array, Estimate


def missing_for_habitat(model: Model) -> str | None:
    """What the species file lacks for this analysis."""
    if not model.spec.habitat:
        return "no_habitat"
    by_path = model.spec.habitat_area.precautionary_path
    for habitat in model.spec.habitat:
        for span, area in zip(model.spans, _stage_areas(model, habitat), strict=True):
            if math.isnan(area) and not (by_path and span.adult):
                return "no_lengths"
    return None


def _stage_areas(model: Model, habitat: str) -> Array:
    areas = []
    for span in model.spans:
        lengths = span.lengths_mm(model.schedule)
        stated = getattr(span.given.area_m2, habitat, None)
        areas.append(stated or (allometry.stage_area_m2(lengths, habitat) if lengths else math.nan))
    return np.array(areas)


def _structure(model: Model, results: Results) -> Array:
    """The stable distribution that sets the number of young for each adult."""
    population, basis = model.population, model.spec.habitat_area.structure
    if basis == "mean" and population.members:
        return stable_distribution(population.cycle, mean_matrix(population.members))
    name = rate_to_adjust(population, model.spec.viability.adjust)
    if basis == "equilibrium" and results.has("equilibrium.central_rate"):
        factor = results.get("equilibrium.central_rate") / population.rate(name).value
        population = population.changed({name: factor})
    return population.stable_distribution


def analyse_habitat(model: Model, results: Results) -> None:
    spec, adults = model.spec, model.population.cycle.adult_stages
    shares = _structure(model, results)
    shares = np.array(
        [results.put(f"structure.stage{i}", s, "share") for i, s in enumerate(shares, start=1)]
    )
    per_adult = shares / results.put("structure.adults", shares[adults].sum(), "share")
    # A given share of adults need not be the sum of the adult stages' own shares.
    per_adult[adults] /= per_adult[adults].sum()
    juvenile = [span.start > 0 and not span.adult for span in model.spans]
    results.put("structure.juveniles", shares[juvenile].sum(), "share")
    if model.spans[0].start > 0:
        results.notify("young_not_counted")
    for case in target_cases(spec.viability):
        target, scope = results.estimate(case.result), results.within(f"abundance.{case.name}")
        for number, ratio in enumerate(per_adult, start=1):
            scope.put(f"stage{number}", target.times(ratio), "count")
        scope.put("adults", target, "count")
        scope.put("total", target.times(per_adult.sum()), "count")
    for habitat in spec.habitat:
        areas = _stage_areas(model, habitat)
        if spec.habitat_area.precautionary_path:
            areas[adults] = _precautionary_adult_area_m2(model, habitat, results)
        areas = np.array(
            [results.put(f"api.{habitat}.stage{i}", a, "m2") for i, a in enumerate(areas, start=1)]
        )
        for case in target_cases(spec.viability):
            scope = results.within(f"mapv.{case.name}.{habitat}")
            _record_areas(model, areas * per_adult, results.estimate(case.result), scope)
    largest = max(spec.habitat, key=lambda habitat: results.get(f"mapv.target.{habitat}.total"))
    results.choose("mapv_ha", largest)
    results.put("mapv_ha", results.estimate(f"mapv.target.{largest}.total"), "ha")
    _record_sites(model, largest, results)


def _record_areas(model: Model, m2_per_adult: Array, target: Estimate, scope: Results) -> None:
    settings = model.spec.habitat_area
    parts = {f"stage{number}": area for number, area in enumerate(m2_per_adult, start=1)}
    parts["adults"] = m2_per_adult[model.population.cycle.adult_stages].sum()
    for name, unit in settings.units.items():
        parts[f"unit.{name}"] = sum(m2_per_adult[number - 1] for number in set(unit.stages))
    if settings.spawning_area_m2:
        parts["spawning"] = settings.spawning_area_m2
    parts["total"] = m2_per_adult.sum() + (settings.spawning_area_m2 or 0)
    for name, area in parts.items():
        scope.put(name, target.times(area / M2_PER_HA), "ha")
    scope.put("total_over_adults", parts["total"] / parts["adults"])


def _precautionary_adult_area_m2(model: Model, habitat: str, results: Results) -> float:
    """The larger of the two estimates of adult habitat, or one home range if that is larger."""
    traits, target = model.spec.life_history, results.estimate("mvp")
    length_mm, weight_g = traits.adult_length_mm or math.nan, traits.adult_weight_g or math.nan
    scope = results.within(f"adult_area.{habitat}")
    candidates = {
        "by_individual": target.times(allometry.area_per_individual_m2(length_mm, habitat)),
        "by_density": target.times(allometry.area_from_density_m2(weight_g, length_mm, habitat)),
        "home_range": Estimate(allometry.home_range_m2(length_mm, habitat)),
    }
    hectares = {k: scope.put(k, area.times(1 / M2_PER_HA), "ha") for k, area in candidates.items()}
    choice = max(hectares, key=lambda name: hectares[name])
    scope.choose("precautionary", choice)
    area_ha = scope.put("precautionary", scope.estimate(choice), "ha")
    by_abundance = max(hectares["by_individual"], hectares["by_density"])
    scope.put("home_ranges", by_abundance / hectares["home_range"])
    return area_ha * M2_PER_HA / target.value


def required_name(case: str, habitat: str, unit: str) -> str:
    """The result that holds the area required of a habitat unit."""
    return f"mapv.{case}.{habitat}.{unit if unit in ('total', 'spawning') else f'unit.{unit}'}"


def _record_sites(model: Model, habitat: str, results: Results) -> None:
    for site_name, site in model.spec.habitat_area.sites.items():
        for unit, available_ha in site.available_ha.items():
            for case in target_cases(model.spec.viability):
                required = results.estimate(required_name(case.name, habitat, unit))
                ratio = available_ha / required.value if required.value else math.nan
                supply = Estimate(ratio, ratio * required.error / (required.value or 1))
                results.put(f"site.{site_name}.{unit}.{case.name}", supply)
