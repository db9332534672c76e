"""Which rate's uncertainty moves the advice most."""

import math
from dataclasses import replace
from itertools import product

import numpy as np

from rpa_report.engine.analyses.firmness.robustness import Aligner, comparable
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.building.from_ensemble import drawn
from rpa_report.engine.model.matrix.elasticity import (
    analytical_change,
    central_elasticities,
    membership,
)
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from rpa_report.engine.model.plausible import plausible_value
from rpa_report.engine.model.solved import Model
from rpa_report.engine.values import NORMAL_95, Array
from rpa_report.engine.viability.trial import Trial, simulated_mvp

ENDS = {"low": -NORMAL_95, "high": NORMAL_95}
RATES_SIMULATED = 5


def survival_margin(population: Population) -> float:
    """Change in all survival that gives λ = 1: allowable harm if negative, effort if positive."""
    elasticity = membership(population, ["survival"]) @ central_elasticities(population)
    return float(analytical_change(elasticity, population.growth_rate, 1.0)[0])


def _plausible_factors(model: Model, rate: VitalRate) -> tuple[str, Array]:
    """What says how well a rate is known, if anything does, and its 95% limits as multiples.

    Where a rate is solved for a given growth rate, it makes up for an error in any other, and is
    known as well as that growth rate is. A spread that we assumed says nothing.
    """
    given, central, scores = model.spec.growth_rate, model.population, list(ENDS.values())
    if model.unsolved.unknown and given and given.is_uncertain and not central.members:
        ends = (plausible_value(given, given.value, score) / given.value for score in scores)
        factors = (central.factor_for(rate.name, central.growth_rate * end) for end in ends)
        return (
            ("growth_rate", np.nan_to_num([*factors], nan=1.0)) if rate.solved else ("", np.ones(2))
        )
    assumed = any(each.spread_assumed for each in model.unsolved.stated if each.name == rate.name)
    means, basis = rate.plausible_means(), "spread" if math.isnan(rate.se) else "se"
    if not means.varies or (assumed and basis == "spread" and not central.members):
        return "", np.ones(2)
    return basis, np.maximum(means.at(np.array(scores)) / rate.value, 1e-6)


def analyse_field_effort(
    model: Model, trial: Trial | None, aligned: Aligner, results: Results
) -> None:
    """Move each mean to the ends of its 95% interval, with the other rates unchanged."""
    central = replace(model.population, members=())
    results = results.within("field_effort")
    factors, swings = {}, {}
    for rate in drawn(model.population, "lognormal").rates:
        scope = results.within(rate.name)
        basis, ends = _plausible_factors(model, rate)
        if not basis:
            scope.put("swing", math.nan)
            continue
        scope.choose("basis", basis)
        factors[rate.name] = dict(zip(ENDS, ends, strict=True))
        for end, factor in factors[rate.name].items():
            moved = central.changed({rate.name: factor})
            scope.put(f"{end}.rate", moved.rate(rate.name).value)
            scope.put(f"{end}.lambda", moved.growth_rate, "growth")
            scope.put(f"{end}.margin", survival_margin(moved), "share")
        swings[rate.name] = scope.put(
            "swing", abs(scope.get("high.lambda") - scope.get("low.lambda"))
        )
    total = sum(swing**2 for swing in swings.values())
    ranking = sorted(swings, key=lambda name: -round(swings[name], 10)) if total > 1e-18 else []
    results.choose("ranking", " ".join(ranking))
    for name in ranking:
        results.put(f"{name}.share", swings[name] ** 2 / total, "share")
    if trial is None or trial.settings.demographic_stochasticity:
        return
    base, rough = comparable(trial.assumptions), trial.settings.precision != "none"

    def simulate(case: tuple[str, str], results: Results) -> None:
        name, end = case
        moved = model.drawn_for("viability").changed({name: factors[name][end]})
        mvp = simulated_mvp(replace(base, population=moved).trial(rough))
        results.put(f"{name}.{end}.mvp", aligned(mvp), "count")

    results.side_by_side(simulate, product(ranking[:RATES_SIMULATED], ENDS))
