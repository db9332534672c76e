"""Harm and effort once catastrophes are counted, with no rebound from them."""

import math

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sensitivity import Sensitivity, batched
from rpa_report.engine.biology.density import allee
from rpa_report.engine.model.matrix.elasticity import analytical_change, direct_change
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.values import Estimate
from rpa_report.schema.species import PopulationSpec

_NOTABLE_ALLEE = 0.995


def catastrophes_in(spec: PopulationSpec, generation_years: float) -> Catastrophes:
    """None strike where neither the target nor the projections have them."""
    viability, recovery = spec.viability, spec.recovery
    if spec.one_model:
        strike = recovery.catastrophes
        return (
            Catastrophes.of(viability.catastrophe, generation_years) if strike else Catastrophes()
        )
    in_target = viability.enabled and viability.method == "simulation"
    if in_target or (recovery.enabled and recovery.catastrophes):
        return Catastrophes.of(viability.catastrophe, generation_years)
    return Catastrophes()


def limits_of(spec: PopulationSpec, results: Results) -> dict[str, float]:
    """What starts the names of the harm or of each effort, and the growth rate that it is for."""
    if results.choice("trend") != "declining":
        return {"harm": 1.0}
    names = (f"effort.target{number + 1}" for number in range(len(spec.harm.targets)))
    return {name: results.get(name) for name in names}


def _allee_factor(spec: PopulationSpec, population: Population, results: Results) -> float:
    """What an Allee effect leaves of λ at the present abundance. A trend has that in it."""
    observed = spec.growth_rate and spec.growth_rate.kind != "central"
    if observed or not (spec.adults and (half := spec.density_dependence.allee_adults)):
        return 1.0
    left = float(allee(np.array(spec.adults), half))
    growth = population.changed({"fertility": left}).growth_rate
    if (factor := growth / population.growth_rate) < _NOTABLE_ALLEE:
        results.notify("allee_lowers_growth", growth=growth)
    return factor


def record_net_growth(
    spec: PopulationSpec, population: Population, catastrophes: Catastrophes, results: Results
) -> Estimate:
    """Gives the long-run rate between catastrophes, with any Allee effect at the present size."""
    long_run = results.estimate(
        "stochastic_growth" if results.has("stochastic_growth") else "lambda"
    ).times(_allee_factor(spec, population, results))
    if catastrophes.annual_probability:
        results.put("catastrophe.annual_probability", catastrophes.annual_probability, "share")
        results.put("catastrophe.mean_loss", catastrophes.mean_loss, "share")
    if catastrophes.annual_probability or spec.one_model:
        net = catastrophes.net_growth(long_run.value)
        results.put("net_growth", Estimate(net, long_run.error), "growth")
        results.put("net_change", Estimate(abs(net - 1), long_run.error), "share")
    return long_run


def analyse_with_catastrophes(
    spec: PopulationSpec, population: Population, sensitivity: Sensitivity, results: Results
) -> None:
    """The most cautious of the exact change and the first-order ones, for the long-run rate."""
    catastrophes, growth = (
        catastrophes_in(spec, results.get("generation_time")),
        results.get("lambda"),
    )
    long_run = record_net_growth(spec, population, catastrophes, results)
    if not catastrophes.annual_probability:
        return
    for prefix, target in limits_of(spec, results).items():
        needed = catastrophes.growth_needed(target)
        exact = direct_change(population, sensitivity.names, needed * growth / long_run.value)
        bounds = [
            analytical_change(e, long_run.value, needed) for e in sensitivity.stochastic.values()
        ]
        for index, name in enumerate(sensitivity.names):
            noise = long_run.error / max(sensitivity.deterministic[index], 1e-9)
            changes = [
                Estimate(exact[index], noise),
                results.estimate(f"{prefix}.{name}.precautionary"),
            ]
            changes += [batched(bound[:, index]) for bound in bounds]
            known = [change for change in changes if not np.isnan(change.value)]
            change = max(known, key=lambda each: each.value, default=Estimate(math.nan))
            if needed > long_run.value and prefix == "harm":
                change = Estimate(0.0)
            elif needed > long_run.value and math.isnan(exact[index]):
                change = Estimate(math.nan)  # not even a survival of 1 would do
            results.put(f"{prefix}.{name}.with_catastrophes", change, "share")
