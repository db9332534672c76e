"""Harm stated as a probability of decline, and as a number of individuals."""

from dataclasses import replace
from itertools import product

import numpy as np

from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.projection import BATCH, Projection, Trajectories
from rpa_report.engine.simulation.streams import Streams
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
    harmed: Projection,
    unharmed: Projection,
    every_years: int,
    weights: Array,
    horizons: list[int],
    trajectories: int,
    streams: Streams,
) -> Array:
    """Share of trajectories whose weighted size is below its start, at each horizon.

    Harm strikes in the first year, and at each interval after it.
    """
    start, last = weights @ harmed.start * (1 - 1e-9), max(horizons)
    switches = [y for y in range(last) if y % every_years < 2] if every_years > 1 else []

    def smaller(paths: Trajectories) -> Array:
        counts = []
        for year in sorted({*switches, *horizons}):
            paths.advance(year - paths.year)
            paths.follow(unharmed if year % every_years else harmed)
            if year in horizons:
                counts.append(np.count_nonzero(weights @ paths.state[:, : paths.count] < start))
        return np.array(counts)

    counts = list(harmed.in_batches(smaller, trajectories, streams, 2 * BATCH))
    return np.sum(counts, axis=0) / trajectories


def analyse_harm_risk(
    population: Population, settings: HarmRisk, adults: float, streams: Streams, results: Results
) -> None:
    """`adults` is the abundance at which harm is counted in individuals."""
    results, stages = results.within("harm_risk"), harmed_stages(population)
    results.put("adults", adults, "count")
    horizons, value = sorted(set(settings.horizons)), population.reproductive_value
    unharmed = Projection(environment_of(population, streams.seed), population.per_adult)

    def by_interval(case: tuple[str, float]) -> dict[int, Array]:
        changed = population.changed(dict.fromkeys(stages[case[0]], 1 - case[1]))
        harmed = replace(unharmed, environment=environment_of(changed, streams.seed))
        return {
            every: decline_probabilities(
                harmed, unharmed, every, value, horizons, settings.replicates, streams.named("harm")
            )
            for every in settings.every_years
        }

    cases = list(product(stages, LEVELS))
    risks = dict(zip(cases, in_parallel(by_interval, cases), strict=True))
    for name, rates in stages.items():
        survivors = adults * sum(population.survivors_per_adult(population.rate(r)) for r in rates)
        for level, every in product(LEVELS, settings.every_years):
            scope = results.within(f"{name}.every{every}.harm{percent_tag(level)}")
            scope.put("individuals", level * survivors / every, "count")
            for years, risk in zip(horizons, risks[name, level][every], strict=True):
                scope.put(f"years{years}", Estimate.share(risk, settings.replicates), "share")
        for every in settings.every_years:
            curves = np.array([risks[name, level][every] for level in LEVELS]).T
            columns = {
                f"years{years}": curve for years, curve in zip(horizons, curves, strict=True)
            }
            results.put_curve(f"{name}.every{every}", harm=LEVELS, **columns)
