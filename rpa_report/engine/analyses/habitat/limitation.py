"""Survival limited by habitat supply (Minns 2003), and its effect on risk and recovery."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.analyses.recovery.times import Outlook, risk_from_target
from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.first_passage import Watch, first_passages
from rpa_report.engine.simulation.responses import Response, short_supply
from rpa_report.engine.values import Array
from rpa_report.engine.viability.trial import Trial

SUPPLIES = (0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0)  # as multiples of the MAPV


@dataclass(frozen=True)
class Unit:
    """A habitat: the m² of it that an individual of each class uses, and whose survival it sets."""

    demand_m2: Array
    limited_classes: list[int]


def habitat_limit(units: Mapping[str, Unit], supply_m2: Mapping[str, float]) -> list[Response]:
    """Where demand exceeds supply, survival falls by their ratio. All units act at once."""
    # A unit whose stages nobody reaches has neither demand nor supply.
    limits = [
        short_supply(unit.demand_m2 / (supply_m2[name] or 1), unit.limited_classes, 1.0)
        for name, unit in units.items()
    ]
    return [replace(limit, with_last=at > 0) for at, limit in enumerate(limits)]


def habitat_units(model: Model, areas_m2: Array, cycle: LifeCycle) -> dict[str, Unit]:
    """The stated units, one for the stages in none of them, and spawning habitat."""
    # Classes that were added ahead of the first stage have no area of their own.
    added = (cycle.size - model.population.cycle.size) * (model.spans[0].start > 0)
    stage_of = np.array([-1] * added + list(cycle.stages[added:]))
    settings, stages = model.spec.habitat_area, np.arange(len(areas_m2))
    shared = {name: sorted({n - 1 for n in unit.stages}) for name, unit in settings.units.items()}
    if others := sorted(set(stages.tolist()).difference(*shared.values())):
        shared[""] = others
    inside = np.array([span.given.in_habitat for span in model.spans])[stage_of]
    used = {name: np.isin(stage_of, own) & inside for name, own in shared.items()}
    units = {
        name: Unit(areas_m2[stage_of] * own, np.flatnonzero(own).tolist())
        for name, own in used.items()
    }
    if settings.spawning_area_m2:
        demand_m2 = settings.spawning_area_m2 * np.array(cycle.adult)
        units["spawning"] = Unit(demand_m2, cycle.newborn_classes)
    return units


def analyse_habitat_limits(
    model: Model, trial: Trial, outlook: Outlook | None, results: Results
) -> None:
    """Vary the supply of each unit in turn, with the others at their MAPV, and then of all."""
    numbers = range(1, len(model.spans) + 1)
    areas = np.array([results.get(f"api.{results.choice('mapv_ha')}.stage{n}") for n in numbers])
    per_adult = np.array([results.get(f"structure.stage{n}") for n in numbers])
    per_adult /= results.get("structure.adults")
    cycle = model.population.cycle
    units, in_trial = (habitat_units(model, areas, c) for c in (cycle, trial.population.cycle))
    within_stage = model.population.stable_distribution + 1e-300
    per_adult = (per_adult / (cycle.in_stage @ within_stage))[list(cycle.stages)] * within_stage
    viability, recovery = model.spec.viability, model.spec.recovery
    watch = Watch(
        falls_from=[results.get("mvp"), results.estimate("mvp").nudged],
        threshold=viability.extinction_threshold,
        whole_individuals=viability.whole_individuals,
        at_least_years=viability.years,
    )
    projection, streams = (
        trial.projection(adults=results.get("mvp")),
        trial.streams.named("habitat"),
    )
    # A habitat limit takes the place of a ceiling, but acts beside compensation.
    compensation = projection.responses if trial.compensation else ()

    def record(name: str, results: Results) -> None:
        limits, for_recovery = cases[name]
        limited = replace(projection, responses=[*limits, *compensation])
        falls = first_passages(limited, watch, viability.years, recovery.replicates, streams)[1]
        risk = risk_from_target(falls, viability.years)
        results.put(f"{name}.risk", risk, "share")
        results.put(f"{name}.persistence", replace(risk, value=1 - risk.value), "share")
        if outlook:
            (rise,) = outlook.recoveries(outlook.population, [recovery.start], for_recovery)
            outlook.put_time(results, f"{name}.recovery_years", rise)

    cases: dict[str, tuple[list[Response], list[Response]]] = {"habitat_limit.none": ([], [])}
    curves = {
        varied: [f"habitat_limit.{varied}.supply{percent_tag(share)}" for share in SUPPLIES]
        for varied in ["total", *(name for name in units if name and len(units) > 1)]
    }
    for varied, names in curves.items():
        for name, share in zip(names, SUPPLIES, strict=True):
            supply = {
                key: (unit.demand_m2 @ per_adult) * (share if varied in (key, "total") else 1)
                for key, unit in units.items()
            }
            # Projections start from one adult, which in recovery is only a share of the target.
            roomier = {key: area / recovery.start for key, area in supply.items()}
            cases[name] = habitat_limit(in_trial, supply), habitat_limit(units, roomier)
    results.side_by_side(record, [name for name in cases if results.wants(f"{name}.")])
    for varied, names in curves.items():
        results.put_curve(
            f"habitat_limit.{varied}",
            supply=SUPPLIES,
            risk=[results.get(f"{name}.risk") for name in names],
            years=[results.get(f"{name}.recovery_years") for name in names],
        )
