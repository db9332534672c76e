"""Harm under density dependence: the share of its adults that a population at capacity loses."""

import math
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.compensation import without_variation
from rpa_report.engine.simulation.equilibrium_harm import Harm, adults_lost

KINDS = ("survival", "habitat")
DURATIONS = ("lasting", "once")
LEVELS = (0.01, 0.05, 0.1, 0.2, 0.5)
_CURVE = np.array(sorted({*LEVELS, *np.geomspace(0.001, 0.1, 10).round(4), *np.arange(3, 21) / 20}))


def analyse_adults_lost(model: Model, results: Results) -> None:
    density = model.spec.density_dependence
    central = replace(model.population, members=()).with_rates(
        lambda r: replace(r, shape="constant")
    )
    crowding = Crowding.of(model, central, density.stages)
    compensation = without_variation(crowding, density.model, results.get("density.lambda_max"))
    if compensation is None or compensation.maximum_growth < 1.0001:
        return
    stages = harmed_stages(central)
    habitats: dict[str, tuple[tuple[int, ...], ...]] = {
        name: (_classes(crowding, rates),) for name, rates in stages.items()
    }
    if len(stages) > 1:
        habitats["survival"] = tuple(own[0] for name, own in habitats.items() if name != "survival")
    cases = [(name, kind, how) for name in stages for kind in KINDS for how in DURATIONS]
    harms = [
        Harm(
            share,
            how == "lasting",
            stages[name] * (kind == "survival"),
            habitats[name] * (kind == "habitat"),
        )
        for name, kind, how in cases
        for share in _CURVE.tolist()
    ]
    lost = adults_lost(compensation, harms, results.get("generation_time")).reshape(len(cases), -1)
    reference = model.spec.harm.reference_loss
    results = results.within("harm_loss")
    results.put("collapse", 1 - 1 / compensation.maximum_growth, "share")
    for (name, kind, how), losses in zip(cases, lost, strict=True):
        case, shares, losses = f"{name}.{kind}.{how}", np.append(0, _CURVE), np.append(0, losses)
        results.put_curve(case, harm=shares, lost=losses)
        for level in LEVELS:
            results.put(f"{case}.harm{percent_tag(level)}", losses[shares == level][0], "share")
        passed = int(np.argmax(losses >= reference))
        near = slice(passed - 1, passed + 1)
        harm = np.interp(reference, losses[near], shares[near]) if passed else math.nan
        results.put(f"{case}.reference", harm, "share")


def _classes(crowding: Crowding, rates: tuple[str, ...]) -> tuple[int, ...]:
    """Those that live through any of these survival rates."""
    population, classes = crowding.population, set()
    for rate in map(population.rate, rates):
        apart = crowding.counted_before_breeding
        if rate.first_year or (rate.stage == 0 and not apart):
            classes |= set(population.cycle.newborn_classes)
        if not rate.first_year:
            classes |= set(crowding.classes_of(rate.stage))
    return tuple(sorted(classes))
