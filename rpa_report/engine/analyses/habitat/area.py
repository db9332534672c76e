"""The minimum area for population viability (Vélez-Espino et al. 2010)."""

import math
import re

import numpy as np

from rpa_report.engine.analyses.result_names import GROWTH_CASES, target_cases
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology import space as allometry
from rpa_report.engine.biology.space import M2_PER_HA
from rpa_report.engine.model.building.from_ensemble import mean_matrix
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.matrix.eigen import stable_distribution
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import rate_to_adjust
from rpa_report.engine.values import Array, Estimate

_AT_SEA = re.compile(r"\b(sea(?!-run| lamprey)|oceans?|marine?s?|[12]SW|MSW|mer|océan\w*)\b", re.I)
_SMOLT = re.compile(r"(?<!pre-)\b(smolt|saumoneau)", re.I)  # it and every later stage


def missing_for_habitat(model: Model) -> str | None:
    """What the species file lacks for this analysis."""
    if not model.spec.habitat:
        return "no_habitat"
    if model.spec.habitat_area.adults_per_ha:
        return None
    by_path = model.spec.habitat_area.precautionary_path
    for habitat in model.spec.habitat:
        for span, area in zip(model.spans, _stage_areas(model, habitat), strict=True):
            if math.isnan(area) and not (by_path and span.adult):
                return "no_lengths"
    return None


def _stage_areas(model: Model, habitat: str, numbers: Array | None = None) -> Array:
    """A stage of several yearly classes has their mean area, weighted by their `numbers`."""
    areas = []
    for stage, span in enumerate(model.spans):
        lengths = span.lengths_mm(model.schedule)
        area = allometry.stage_area_m2(lengths, habitat) if lengths else math.nan
        own = np.flatnonzero(model.population.cycle.in_stage[stage])
        ages = model.class_ages[own]
        by_year = lengths and not span.given.length_mm and not np.isnan(ages).any()
        if by_year and numbers is not None and math.isfinite(span.duration):
            ends = model.schedule.length_mm(np.array([ages, ages + 1]))
            ends[0] = np.where(ages == 0, lengths[0] if lengths else 0, ends[0])
            yearly = [allometry.stage_area_m2(pair, habitat) for pair in zip(*ends, strict=True)]
            area = float(np.average(yearly, weights=numbers[own] + 1e-300))
        areas.append(getattr(span.given.area_m2, habitat, None) or area)
    return np.where([span.given.in_habitat for span in model.spans], areas, 0.0)


def _structure(model: Model, results: Results) -> Array:
    """The stable distribution of the classes, which sets the number of young for each adult."""
    population, basis = model.population, model.spec.habitat_area.structure
    density = model.spec.density_dependence
    if basis == "mean" and population.members:
        return stable_distribution(population.cycle, mean_matrix(population.members))
    if basis == "equilibrium" and density.compensates:
        crowding = Crowding.of(model, population, density.stages)
        if not math.isnan(crowding.balance):
            numbers = crowding.in_own_classes(crowding.per_adult)
            return numbers / numbers.sum()
    name = rate_to_adjust(population, model.spec.viability.adjust)
    if basis == "equilibrium" and results.has("equilibrium.central_rate"):
        factor = results.get("equilibrium.central_rate") / population.rate(name).value
        population = population.changed({name: factor})
    return population.stable_distribution


def analyse_habitat(model: Model, results: Results) -> None:
    spec = model.spec
    if density := spec.habitat_area.adults_per_ha:
        for case in target_cases(spec.viability):
            area = results.estimate(case.result).times(1 / density)
            results.put(f"mapv.{case.name}.{spec.habitat[0]}.total", area, "ha")
        results.choose("mapv_ha", spec.habitat[0])
        results.put("mapv_ha", results.estimate("mvp").times(1 / density), "ha")
    else:
        _record_by_stage(model, results)
    ha_per_adult = results.put(
        "mapv_ha.per_adult", results.get("mapv_ha") / results.get("mvp"), "ha"
    )
    for name in (f"mvp.{case}" for case in GROWTH_CASES if results.has(f"mvp.{case}")):
        results.put(f"{name}.mapv_ha", results.estimate(name).times(ha_per_adult), "ha")
    if spec.adults:
        results.put("mapv_ha.current", spec.adults * ha_per_adult, "ha")
    if streams := [site for site in spec.habitat_area.sites.values() if site.length_km]:
        length_km = sum(site.length_km or 0 for site in streams)
        width_m = results.put(
            "mapv_km.width_m", 10 * sum(s.hectares["total"] for s in streams) / length_km
        )
        results.put("mapv_km", results.estimate("mapv_ha").times(10 / width_m))
    _record_sites(model, results.choice("mapv_ha"), results)


def record_capacity(model: Model, results: Results) -> None:
    """The area that an adult needs, and the adults that the sites hold. Neither needs a target."""
    if not model.spec.habitat_area.enabled or missing_for_habitat(model):
        return
    own = Results(values={"mvp": 1e4})
    if results.has("equilibrium.central_rate"):
        own.put("equilibrium.central_rate", results.get("equilibrium.central_rate"))
    analyse_habitat(model, own)
    for name in filter(own.has, ("mapv_ha.per_adult", "site.capacity")):
        results.put(name, own.get(name), own.units[name])


def _record_by_stage(model: Model, results: Results) -> None:
    spec, cycle, numbers = model.spec, model.population.cycle, _structure(model, results)
    adults = [stage for stage, span in enumerate(model.spans) if span.adult]
    shares = cycle.in_stage @ numbers
    mature = (cycle.in_stage @ (numbers * cycle.adult) / np.maximum(shares, 1e-300))[adults]
    shares = np.array(
        [results.put(f"structure.stage{i}", s, "share") for i, s in enumerate(shares, start=1)]
    )
    per_adult = shares / results.put("structure.adults", (shares[adults] * mature).sum(), "share")
    # A given share of adults need not be the sum of the adult stages' own shares.
    per_adult[adults] /= (per_adult[adults] * mature).sum()
    juvenile = _juvenile(model)
    results.put("structure.juveniles", shares[juvenile].sum(), "share")
    if model.spans[0].start > 0:
        results.notify("young_not_counted")
    for case in target_cases(spec.viability):
        target, scope = results.estimate(case.result), results.within(f"abundance.{case.name}")
        for number, ratio in enumerate(per_adult, start=1):
            scope.put(f"stage{number}", target.times(ratio), "count")
        scope.put("adults", target, "count")
        scope.put("adult_stages", target.times(per_adult[adults].sum()), "count")
        scope.put("juveniles", target.times(per_adult[juvenile].sum()), "count")
        scope.put("total", target.times(per_adult.sum()), "count")
    for habitat in spec.habitat:
        areas = _stage_areas(model, habitat, numbers)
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
    for number in range(1, len(model.spans) + 1):
        share = results.get(f"mapv.target.{largest}.stage{number}") / results.get("mapv_ha")
        results.put(f"mapv_ha.stage{number}", share, "share")
    _caution_stages_at_sea(model, results)
    _record_first_year_peak(model, largest, numbers, results)


def _record_first_year_peak(model: Model, habitat: str, numbers: Array, results: Results) -> None:
    """The usual method gives every egg the area of a mid-year fry. With steady mortality and
    growth in length, the year class needs most at one moment, and that may be far less."""
    first, cycle = model.spans[0], model.population.cycle
    lengths = first.lengths_mm(model.schedule)
    counted = first.start == 0 and first.duration == 1 and first.given.in_habitat
    if not (counted and lengths and cycle.stages.count(0) == 1) or first.given.area_m2:
        return
    entering = [row for row, column, born in cycle.entries if column == 0 and not born]
    if any(row in entering and column != 0 for row, column, _ in cycle.entries):
        survival = float(model.population.matrix(reproduction=False)[:, 0].sum())
    else:  # at equilibrium, which is what the habitat is for, the next classes are its survivors
        survival = float(numbers[entering].sum() / numbers[0])
    start_mm = allometry.fry_length_mm(habitat) if math.isnan(lengths[0]) else lengths[0]
    need_m2 = max(
        survival**time
        * allometry.area_per_individual_m2(start_mm + time * (lengths[1] - start_mm), habitat)
        for time in np.linspace(0, 1, 101).tolist()
    )
    usual, whole = results.estimate(f"mapv.target.{habitat}.stage1"), results.estimate("mapv_ha")
    peak = usual.times(need_m2 / results.get(f"api.{habitat}.stage1"))
    results.put("mapv_ha.first_year_peak", peak, "ha")
    results.put(
        "mapv_ha.with_deaths", whole.times(1 + (peak.value - usual.value) / whole.value), "ha"
    )


def _caution_stages_at_sea(model: Model, results: Results) -> None:
    """A stage that lives elsewhere shows it only by its name, unless the file says."""
    names = [f"{s.given.name.en} {s.given.name.fr}" if s.given.name else "" for s in model.spans]
    # An author who has put some stage at sea has said where the later ones live.
    all_here = all(span.given.in_habitat for span in model.spans)
    stages = [
        stage
        for stage, span in enumerate(model.spans)
        if "in_habitat" not in span.given.model_fields_set
        and (
            _AT_SEA.search(names[stage])
            or (all_here and any(map(_SMOLT.search, names[: stage + 1])))
        )
    ]
    if stages:
        share = sum(results.get(f"mapv_ha.stage{stage + 1}") for stage in stages)
        results.notify("stage_may_be_outside", index=stages[0], share=share)


def _juvenile(model: Model) -> list[bool]:
    return [span.start > 0 and not span.adult for span in model.spans]


def _record_areas(model: Model, m2_per_adult: Array, target: Estimate, scope: Results) -> None:
    settings = model.spec.habitat_area
    parts = {f"stage{number}": area for number, area in enumerate(m2_per_adult, start=1)}
    parts["adults"] = m2_per_adult[[span.adult for span in model.spans]].sum()
    parts["juveniles"] = m2_per_adult[_juvenile(model)].sum()
    for name, unit in settings.units.items():
        parts[f"unit.{name}"] = sum(m2_per_adult[number - 1] for number in set(unit.stages))
    if settings.spawning_area_m2:
        parts["spawning"] = settings.spawning_area_m2
    parts["total"] = m2_per_adult.sum() + (settings.spawning_area_m2 or 0)
    for name, area in parts.items():
        scope.put(name, target.times(area / M2_PER_HA), "ha")
    scope.put(
        "total_over_adults", parts["total"] / parts["adults"] if parts["adults"] else math.nan
    )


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
        for unit, available_ha in site.hectares.items():
            for case in target_cases(model.spec.viability):
                required = results.estimate(required_name(case.name, habitat, unit))
                ratio = available_ha / required.value if required.value else math.nan
                supply = Estimate(ratio, ratio * required.error / (required.value or 1))
                results.put(f"site.{site_name}.{unit}.{case.name}", supply)
    sites = model.spec.habitat_area.sites
    ratios = [[results.get(f"site.{k}.{u}.target") for u in s.hectares] for k, s in sites.items()]
    if held := [
        min(own) for own in ([r for r in each if not math.isnan(r)] for each in ratios) if own
    ]:
        results.put("site.capacity", sum(held) * results.get("mvp"), "count")
        if model.spec.one_model:
            results.put("site.capacity.ratio", sum(held))
