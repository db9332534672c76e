"""Settings that contradict the model, and so stop a run."""

from collections.abc import Mapping

from rpa_report.engine.faults import Faults
from rpa_report.engine.model.building.unsolved import Unsolved
from rpa_report.errors import Location
from rpa_report.schema.recovery import Strategy
from rpa_report.schema.species import PopulationSpec


def check_settings(spec: PopulationSpec, unsolved: Unsolved) -> None:
    """Refuse settings that contradict the model, or that would silently do nothing."""
    faults = Faults()
    if spec.growth_rate and not unsolved.unknown and not spec.growth_rate.maximum:
        faults.add(
            ("growth_rate",),
            "is given, but no rate is solved for it",
            "Write solve in place of one rate's mean, usually first-year survival.",
        )
    for stated in unsolved.stated:
        if stated.given.solve_max and not stated.given.solve:
            faults.add(stated.location, "solve_max is for the rate that is solved for")
        if spec.ensemble and stated.has_spread:
            faults.add(stated.location, "has a spread, but an ensemble's members give the spread")
        elif spec.ensemble and (stated.given.best or stated.given.is_uncertain):
            faults.add(stated.location, "an ensemble's rates cannot have a best or an se")
    variation, ensemble = spec.variation, spec.ensemble
    if ensemble and (variation.correlations or variation.autocorrelation):
        faults.add(("variation",), "correlations cannot be combined with an ensemble")
    if spec.life_cycle.yearly_matrices and (
        ensemble or variation.correlations or variation.autocorrelation
    ):
        message = "give all the variation, and cannot be combined with an ensemble or correlations"
        faults.add(("life_cycle", "yearly_matrices"), message)
    for name, scenario in spec.scenarios.items():
        for rate, value in scenario.rates.items():
            if value == 0 or (value > 1 and not rate.startswith("f")):
                message = "must be above zero, and a survival rate cannot be above 1"
                faults.add(("scenarios", name, "rates", rate), message)
    for name, strategy in (spec.recovery.strategies or {}).items():
        location = ("recovery", "strategies", name)
        if name == "status_quo":
            faults.add(location, "is the name of the projection with no change")
        if "best" in strategy.change.values():
            _check_best(spec, unsolved, strategy.change, location, faults)
        if not strategy.only_changes_rates:
            _check_transfers(spec, strategy, len(unsolved.spans), location, faults)
        for harmed in strategy.removes_harm.keys() - spec.harm.existing.keys():
            fix = f"State it first, as harm: {{existing: {{{harmed}: 10%}}}}"
            faults.add((*location, "removes_harm", harmed), "is not in harm.existing", fix)
    _check_density(spec, unsolved, faults)
    _check_analyses(spec, faults)
    area = spec.habitat_area
    for name, unit in area.units.items():
        if name in ("total", "spawning"):
            faults.add(("habitat_area", "units", name), "is a reserved name")
        if max(unit.stages) > len(unsolved.spans):
            faults.add(("habitat_area", "units", name), f"there are {len(unsolved.spans)} stages")
    known = [*area.units, "total", *["spawning"] * bool(area.spawning_area_m2)]
    for name, site in area.sites.items():
        for unit_name in site.hectares.keys() - set(known):
            place = ("habitat_area", "sites", name, "available_ha", unit_name)
            faults.add(place, "is not a habitat unit", f"Use one of: {', '.join(known)}.")
    by_stage = area.units or area.spawning_area_m2 or area.precautionary_path or area.limitation
    if area.adults_per_ha and by_stage:
        fix = "Remove it, or else units, spawning_area_m2, precautionary_path and limitation."
        faults.add(("habitat_area", "adults_per_ha"), "gives no area for each stage", fix)
    viability = spec.viability
    if area.enabled and area.limitation and viability.method == "allometry":
        faults.add(("habitat_area", "limitation"), "needs viability.method: simulation")
    if viability.method == "simulation" and "allometry" in viability.model_fields_set:
        faults.add(("viability", "allometry"), "has no effect", "Add method: allometry.")
    if not any(span.given.in_habitat for span in unsolved.spans):
        faults.add(("life_cycle", "stages"), "no stage is in the habitat")
    if spec.life_cycle.matrix and spec.habitat and area.enabled and unsolved.schedule.has_lengths:
        _check_durations(unsolved, faults)
    traits = spec.life_history
    if area.precautionary_path and not (traits.adult_length_mm and traits.adult_weight_g):
        faults.add(
            ("habitat_area", "precautionary_path"),
            "needs life_history.adult_length_mm and adult_weight_g",
        )
    faults.raise_any()


def _check_analyses(spec: PopulationSpec, faults: Faults) -> None:
    stocks = any(strategy.stock for strategy in (spec.recovery.strategies or {}).values())
    if spec.one_model:
        if spec.adults == 0 and not stocks:
            fix = "Add a strategy that stocks, or remove abundance if it is not known."
            faults.add(("abundance",), "is 0, which is for a reintroduction", fix)
        return
    needing: dict[Location, object] = {
        ("abundance",): spec.abundance and (spec.abundance.is_uncertain or spec.adults == 0),
        ("harm", "acceptable_risk"): "acceptable_risk" in spec.harm.model_fields_set,
        ("harm", "existing"): spec.harm.existing,
        ("habitat_area", "adults_per_ha"): spec.habitat_area.adults_per_ha,
        ("recovery", "lowest_threshold"): "lowest_threshold" in spec.recovery.model_fields_set,
    }
    for location in (location for location, stated in needing.items() if stated):
        fix = "Run make-report upgrade on an older file, and delete the line analyses: separate."
        faults.add(location, "as written, this needs the one model of format 3", fix)


def _check_transfers(
    spec: PopulationSpec, strategy: Strategy, stages: int, location: Location, faults: Faults
) -> None:
    if spec.adults is None:
        faults.add(location, "is projected from the adults that exist", "Add abundance.")
    for key, transfer in (("stock", strategy.stock), ("remove", strategy.remove)):
        if transfer and transfer.stage > stages:
            faults.add((*location, key, "stage"), f"there are {stages} stages")
    if spec.recovery.cumulative:
        faults.add(location, "only changes to rates can be cumulative", "Remove cumulative.")


def _check_density(spec: PopulationSpec, unsolved: Unsolved, faults: Faults) -> None:
    density, viability = spec.density_dependence, spec.viability
    if density.maximum_growth and spec.growth_rate and spec.growth_rate.maximum:
        place = ("density_dependence", "maximum_growth")
        faults.add(place, "is given as growth_rate.maximum too", "Keep one of them.")
    if density.carrying_capacity and spec.adults is None:
        place = ("density_dependence", "carrying_capacity")
        faults.add(place, "is for projections from the adults that exist", "Add abundance.")
    if viability.counted == "biomass" and not unsolved.schedule.has_length_weight:
        fix = "Add life_history.length_weight, and lengths."
        faults.add(("viability", "counted"), "biomass needs the weight of each stage", fix)
    if not density.compensates:
        return
    for key in sorted({"calibration", "adjust", "ceiling"} & viability.model_fields_set):
        fix = "Remove it, or write density_dependence: none."
        faults.add(("viability", key), "is for a model with no density dependence", fix)
    surviving = {rate.stage + 1 for rate in unsolved.stated if rate.kind == "survival"}
    for number in sorted(set(density.stages) - surviving):
        faults.add(("density_dependence", "stages"), f"stage {number} has no survival to lower")


def _check_durations(unsolved: Unsolved, faults: Faults) -> None:
    """Lengths from a growth curve need ages, which a matrix with stasis does not give."""
    for row, column, reproduction in unsolved.population.cycle.entries:
        stated = "duration" in unsolved.spans[row].given.model_fields_set
        by_age = not all(
            span.given.length_mm or span.given.area_m2 for span in unsolved.spans[row:]
        )
        if row == column and not reproduction and by_age and not stated:
            faults.add(
                ("life_cycle", "stages", row),
                "lasts more than a year in the matrix, and lengths from growth need its ages",
                "Give it a duration, or give each stage its length_mm.",
            )


def _check_best(
    spec: PopulationSpec,
    unsolved: Unsolved,
    change: Mapping[str, object],
    location: tuple[str, ...],
    faults: Faults,
) -> None:
    """Survival can always be raised to 1, but fertility has no natural limit."""
    for name in (name for name, amount in change.items() if amount == "best"):
        members = spec.groups[name].rates if name in spec.groups else [name]
        for stated in unsolved.stated:
            named = stated.name in members or name in ("fertility", "all")
            unlimited = stated.kind == "fertility" and (spec.ensemble or not stated.has_best)
            if named and unlimited:
                faults.add(location, f"{stated.name} has no best value", "Give the rate a best.")
