"""Harm stated as a probability of decline, and as a number of individuals."""

import math

import numpy as np

from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.simulation.projection import Projection, batches
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.simulation.yearly_matrices import alternating, environment_of
from rpa_report.engine.values import Array, Estimate
from rpa_report.schema.analyses import HarmRisk

LEVELS = (0.0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1.0)
_MOST_SINGLE_STAGES = 5


def harmed_stages(population: Population) -> dict[str, tuple[str, ...]]:
    """Each stage's survival where there are few; otherwise first-year, juvenile and adult."""
    survival = population.groups.get("survival", ())
    if len(survival) <= _MOST_SINGLE_STAGES:
        stages: dict[str, tuple[str, ...]] = {name: (name,) for name in survival}
    else:
        first, *juvenile = population.groups.get("immature_survival", survival[:1])
        stages = {first: (first,)}
        if juvenile:
            stages[juvenile[0] if len(juvenile) == 1 else "juvenile_survival"] = tuple(juvenile)
        if adult := population.groups.get("adult_survival"):
            stages["adult_survival"] = adult
    return stages | ({"survival": survival} if len(survival) > 1 else {})


def decline_probabilities(
    projection: Projection, weights: Array, horizons: list[int], trajectories: int, streams: Streams
) -> Array:
    """Share of trajectories whose weighted size is below its start, at each horizon."""
    smaller = np.zeros(len(horizons))
    start = weights @ projection.start * (1 - 1e-9)
    for batch in batches(trajectories):
        states = projection.states(max(horizons), len(batch), streams.named(batch.start))
        for year, numbers in enumerate(states, start=1):
            if year in horizons:
                smaller[horizons.index(year)] += np.count_nonzero(weights @ numbers < start)
    return smaller / trajectories


def analyse_harm_risk(
    population: Population, settings: HarmRisk, adults: float, streams: Streams, results: Results
) -> None:
    """`adults` is the abundance at which harm is counted in individuals."""
    results = results.within("harm_risk")
    results.put("adults", adults, "count")
    horizons, unharmed = sorted(set(settings.horizons)), environment_of(population, streams.seed)
    numbers, value = population.per_adult, population.reproductive_value
    for name, rates in harmed_stages(population).items():
        survivors = adults * sum(population.survivors_per_adult(population.rate(r)) for r in rates)
        risks: dict[int, list[Array]] = {every: [] for every in settings.every_years}
        for level in LEVELS:
            tag = f"harm{percent_tag(level)}"
            changed = population.changed(dict.fromkeys(rates, 1 - level))
            harmed = environment_of(changed, streams.seed)
            for every, curve in risks.items():
                scope = results.within(f"{name}.every{every}.{tag}")
                projection = Projection(
                    population.cycle, alternating(harmed, unharmed, every), numbers
                )
                curve.append(
                    decline_probabilities(
                        projection, value, horizons, settings.replicates, streams.named("harm")
                    )
                )
                scope.put("individuals", level * survivors / every, "count")
                for years, risk in zip(horizons, curve[-1], strict=True):
                    error = math.sqrt(risk * (1 - risk) / settings.replicates)
                    scope.put(f"years{years}", Estimate(risk, error), "share")
        for every, curve in risks.items():
            columns = {f"years{y}": c for y, c in zip(horizons, np.array(curve).T, strict=True)}
            results.put_curve(f"{name}.every{every}", harm=LEVELS, **columns)
