"""The outlook as things stand and under each strategy, by the more cautious of the readings."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.parameters.growth_rate import low_density_growth
from rpa_report.engine.analyses.parameters.plausible_sets import PlausibleSet
from rpa_report.engine.analyses.recovery.outlook import (
    adults_added,
    caution_removal,
    known_capacity,
    record_histories,
    record_horizons,
)
from rpa_report.engine.analyses.recovery.strategies import (
    STATUS_QUO,
    record_impossible_survival,
    stated_strategies,
    under_strategies,
)
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.target.recommended import assumptions_of
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import stochastic_growth
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.first_passage import Passage
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.present import READINGS, Action, Inputs, Present
from rpa_report.engine.viability.trial import Trial

NOTABLE_RISK = 0.005  # a smaller difference does not decide between two strategies
_CLEARLY = 2 * NOTABLE_RISK
_MOST_TRAJECTORIES = 50_000
_FULL, _OVERFULL = 0.9, 2  # times the capacity
_NOTABLE_GROWTH = 1.01
_NEAR_THRESHOLD = 2  # times it


def present_model(
    model: Model,
    name: str,
    sets: Sequence[PlausibleSet | None],
    trial: Trial | None,
    catastrophes: Catastrophes,
    trajectories: int,
    streams: Streams,
    results: Results,
) -> Present:
    density = model.spec.density_dependence
    if density.compensates and not (trial and density.model != "ceiling"):
        # A ceiling has no curve to scale, so Beverton-Holt stands in for it.
        curved = density.model_copy(
            update={"model": density.model.replace("ceiling", "beverton_holt")}
        )
        trial = replace(assumptions_of(model, streams, results), density=curved).trial()
    central = PlausibleSet(model, results, model.spec.adults)
    target = np.fmax(
        results.get("mvp"), np.nan if results.has("mvp") else results.get("mvp.simulated")
    )
    return Present(
        model,
        [inputs_of(each) for each in [each for each in sets if each] or [central]],
        trial.compensation if trial else None,
        results.get("stochastic_growth") / model.population.growth_rate,
        known_capacity(model, results),
        float(target),
        catastrophes,
        list(record_horizons(results).values()),
        min(trajectories, _MOST_TRAJECTORIES),
        streams.named("outlook"),
        name,
    )


def inputs_of(plausible: PlausibleSet) -> Inputs:
    fastest, _ = low_density_growth(plausible.model, plausible.results.get("generation_time"))
    return Inputs(plausible.model, plausible.adults or 0, fastest)


def central_inputs(present: Present, results: Results) -> Inputs:
    return inputs_of(PlausibleSet(present.model, results, present.model.spec.adults))


def actions_of(present: Present, results: Results) -> dict[str, Action]:
    """The status quo and each strategy."""
    spec, population = present.model.spec, present.model.drawn_for("recovery")
    strategies, actions = stated_strategies(spec.recovery, population), {}
    for name, variant in under_strategies(spec.recovery, population, spec.harm.existing).items():
        strategy, added = strategies.get(name), 0.0
        if strategy and strategy.add_habitat_ha:
            added = adults_added(name, strategy, float(present.capacities[0]), results)
        actions[name] = Action(variant if strategy else None, strategy=strategy, added_adults=added)
    return actions


def advisable(present: Present, actions: Mapping[str, Action], results: Results) -> list[str]:
    """Without the standard strategies that would take a survival to 1. An author's all stay."""
    own = present.model.spec.recovery.strategies is not None
    names = [name for name in actions if name != STATUS_QUO]
    return [n for n in names if own or not results.choice(f"strategy.{n}.perfect_survival")]


def clearly_safer(risks: Array, others: Array) -> bool:
    """Within 100 years or, where that is much the same, within three generations."""
    nearer, later = (others - risks)[1:]
    return bool(later > _CLEARLY or (later > -NOTABLE_RISK and nearer > _CLEARLY))


def analyse_present(present: Present, results: Results) -> None:
    spec, population = present.model.spec, present.model.drawn_for("recovery")
    _record_setting(present, results)
    _record_near_threshold(present, results)
    record_impossible_survival(spec.recovery, population, results, spec.harm.existing)
    actions = actions_of(present, results)

    def project(name: str, results: Results) -> None:
        action, scope = actions[name], results.within(f"projection.{name}")
        record_action(present, action, results, scope, both=name == STATUS_QUO)
        if action.added_adults:
            scope.put("capacity", results.get("projection.capacity") + action.added_adults, "count")
        caution_removal(name, action.strategy, population, spec.adults or 0, results)
        if (
            action.variant
            and action.strategy
            and (action.strategy.change or action.strategy.removes_harm)
        ):
            growth = stochastic_growth(action.variant, present.streams.seed)
            scarcity = present.catastrophes.growth_needed(results.get("net_growth")) / results.get(
                "stochastic_growth"
            )
            net = Estimate(present.catastrophes.net_growth(growth.value * scarcity), growth.error)
            results.put(f"strategy.{name}.stochastic_growth", growth, "growth")
            results.put(f"strategy.{name}.net_growth", net, "growth")

    results.side_by_side(project, actions)
    now = results.within(f"projection.{STATUS_QUO}")
    results.put("extinction_years", now.estimate("extinction_years"), "years")
    if curve := now.curve("reached"):
        reached = Passage(np.array(curve["probability"]), present.trajectories)
        results.put("recovery_years", reached.years_to(spec.recovery.probability), "years")
    results.choose(
        "projection.ranking", " ".join(_helpful(advisable(present, actions, results), results))
    )


def record_action(
    present: Present, action: Action, results: Results, scope: Results, both: bool = False
) -> None:
    """Each figure is the more cautious of the readings', so that actions can be compared."""
    horizons, target = dict(zip(HORIZONS, present.horizons, strict=True)), results.estimate("mvp")
    found = {reading: Results() for reading in present.readings}
    for reading, own in found.items():
        adults, lost = present.histories(action, reading)
        record_histories(adults, horizons, target, own, lost)
    for reading in READINGS if both else ():
        _record_worst([found.get(reading, found[READINGS[0]])], results.within(reading))
    _record_worst(list(found.values()), scope)
    followed = max(found, key=lambda r: [found[r].get(f"{h}.extinct") for h in HORIZONS[::-1]])
    scope.choose("reading", followed)


def _record_worst(readings: list[Results], scope: Results) -> None:
    """A time with no value is one that never comes."""
    for name, unit in readings[0].units.items():
        worst = max if name.endswith((".extinct", "target_years")) else min
        found = (each.estimate(name) for each in readings)
        scope.put(name, worst(found, key=lambda e: np.nan_to_num(e.value, nan=math.inf)), unit)
    for name, columns in readings[0].curves.items():
        stacked = {c: np.array([each.curve(name)[c] for each in readings], float) for c in columns}
        ends = {c: (np.max if c == "extinct" else np.min)(v, axis=0) for c, v in stacked.items()}
        scope.put_curve(name, **ends)


def _record_near_threshold(present: Present, results: Results) -> None:
    """One more fish would otherwise seem to raise the risk, by changing what it is a risk of."""
    spec = present.model.spec
    fewest = min((spec.adults or 0) / _NEAR_THRESHOLD, *(each.adults for each in present.sets))
    if not present.below_threshold and fewest <= present.threshold:
        lowest = replace(present, to_lowest=True)
        results.put("projection.lowest_threshold", lowest.threshold, "count")
        risk = Estimate.share(lowest.risks(Action())[-1], present.trajectories)
        results.put("projection.lowest_threshold.extinct", risk, "share")


def _record_setting(present: Present, results: Results) -> None:
    spec, adults = present.model.spec, present.model.spec.adults or 0
    capacity = float(replace(present, sets=[central_inputs(present, results)]).capacities[0])
    results.put("projection.capacity", capacity, "count")
    known = "given" if spec.density_dependence.carrying_capacity else "habitat"
    results.choose("projection.capacity", "assumed" if math.isnan(present.capacity) else known)
    results.choose("projection.regime", "one_model")
    results.put("projection.threshold", present.threshold, "count")
    results.put("projection.trajectories", present.trajectories, "count")
    if adults > _OVERFULL * present.capacity:
        results.notify("over_capacity", capacity=capacity)
    elif adults >= _FULL * present.capacity and results.get("net_growth") > _NOTABLE_GROWTH:
        results.notify("growing_at_capacity", capacity=capacity)


def _helpful(names: list[str], results: Results) -> list[str]:
    """Those that improve the outlook, best first: by risk at each horizon, then by how long the
    population lasts, its chance of being at the target, and its size."""

    def worth(name: str) -> list[float]:
        get = results.within(f"projection.{name}").get
        return [
            *(-round(get(f"{horizon}.extinct") / NOTABLE_RISK) for horizon in HORIZONS[:0:-1]),
            np.nan_to_num(get("extinction_years"), nan=math.inf),
            round(np.nan_to_num(get("years100.above")), 2),
            round(math.log1p(get("generations3.median")), 2),
        ]

    return sorted((n for n in names if worth(n) > worth(STATUS_QUO)), key=worth, reverse=True)
