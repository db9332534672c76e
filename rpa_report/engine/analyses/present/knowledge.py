"""How much of the risk comes from not knowing the inputs, and which measurement would help most."""

from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.parameters.plausible_sets import (
    STREAMS,
    PlausibleSet,
    plausible_set,
    uncertain_inputs,
)
from rpa_report.engine.analyses.present.outlook import (
    NOTABLE_RISK,
    actions_of,
    advisable,
    central_inputs,
    clearly_safer,
    inputs_of,
)
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.population_input import PopulationInput
from rpa_report.engine.values import NORMAL_95, Array, Estimate
from rpa_report.engine.viability.present import Action, Present

ENDS = {"low": -NORMAL_95, "high": NORMAL_95}
_FITS_DRAWN = 40
_INPUTS_WITH_STRATEGIES = 3
_TRAJECTORIES_FOR_STRATEGIES = 4000


def analyse_knowledge(present: Present, inputs: PopulationInput, results: Results) -> None:
    """Each input goes to the ends of its 95% interval, with the others at their best estimates."""
    model, scope = present.model, results.within("knowledge")
    known = replace(present, sets=[central_inputs(present, results)]).risks(Action())
    _put_risks(present, known, scope.within("best_estimates"))
    for horizon, risk in zip(HORIZONS, known, strict=True):
        added = results.estimate(f"projection.status_quo.{horizon}.extinct")
        scope.put(f"added.{horizon}", Estimate(added.value - risk, added.error), "share")
    ends = {
        (name, end): replace(present, sets=[inputs_of(each)])
        for name in uncertain_inputs(model)
        for end, each in _at_ends(present, inputs, name).items()
    }

    def project(case: tuple[str, str], scope: Results) -> None:
        own, (each,) = scope.within(".".join(case)), ends[case].sets
        _put_risks(present, ends[case].risks(Action()), own)
        slowed = results.get("net_growth") / model.population.growth_rate
        own.put("net_growth", each.model.population.growth_rate * slowed, "growth")
        own.put("adults", each.adults, "count")

    scope.side_by_side(project, ends)
    swings = {}
    for name in dict.fromkeys(name for name, end in ends if all((name, e) in ends for e in ENDS)):
        low, high = ([scope.get(f"{name}.{end}.{h}.extinct") for h in HORIZONS] for end in ENDS)
        swings[name] = np.abs(np.subtract(low, high))
        for horizon, swing in zip(HORIZONS, swings[name], strict=True):
            scope.put(f"{name}.swing.{horizon}", swing, "share")
    ranking = sorted(swings, key=lambda name: -swings[name][1:].max())
    scope.choose("ranking", " ".join(ranking))
    if ranking:
        nearer, later = swings[ranking[0]][1:]
        scope.choose("horizon", HORIZONS[1] if nearer > later + NOTABLE_RISK else HORIZONS[2])
    leading = [case for case in ends if case[0] in ranking[:_INPUTS_WITH_STRATEGIES]]
    _record_best_strategies(present, {case: ends[case] for case in leading}, results)


def _put_risks(present: Present, risks: Array, scope: Results) -> None:
    for horizon, risk in zip(HORIZONS, risks, strict=True):
        scope.put(f"{horizon}.extinct", Estimate.share(risk, present.trajectories), "share")


def _at_ends(present: Present, inputs: PopulationInput, name: str) -> dict[str, PlausibleSet]:
    """The fits have many parameters, so theirs are the draws with the least and the most growth."""
    model, rng = present.model, STREAMS.named("ends").rng()
    if name != "field_data":
        found = {
            end: plausible_set(model, inputs, {name: score}, rng) for end, score in ENDS.items()
        }
        return {end: each for end, each in found.items() if each}
    drawn = filter(None, (plausible_set(model, inputs, {name: 0}, rng) for _ in range(_FITS_DRAWN)))
    ordered = sorted(drawn, key=lambda each: each.model.population.growth_rate)
    return dict(zip(ENDS, (ordered[0], ordered[-1]), strict=True)) if ordered else {}


def _record_best_strategies(
    present: Present, ends: dict[tuple[str, str], Present], results: Results
) -> None:
    """Another strategy is named only where it would clearly beat the one that is advised."""
    advised, actions = (
        results.choice("projection.ranking").split()[:1],
        actions_of(present, results),
    )
    names = advisable(present, actions, results)
    if not advised or len(names) < 2:
        return

    def compare(case: tuple[str, str], results: Results) -> None:
        quick = replace(
            ends[case], trajectories=min(present.trajectories, _TRAJECTORIES_FOR_STRATEGIES)
        )
        risks, best = {name: quick.risks(actions[name]) for name in names}, advised[0]
        for name in names:
            best = name if clearly_safer(risks[name], risks[best]) else best
        results.choose(f"knowledge.{'.'.join(case)}.best", best)

    results.side_by_side(compare, ends)
