"""Results that follow from the central matrix alone."""

import math

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.derived.generation_time import generation_time, generation_times
from rpa_report.engine.model.matrix.population import Population, trend
from rpa_report.engine.model.solved import Model


def describe_rates(population: Population, results: Results) -> None:
    for rate in population.rates:
        name = f"rate.{rate.name}"
        results.choose(name, rate.shape if rate.varies else "constant")
        figures = {"": math.nan if rate.implied else rate.value}
        if rate.shape == "uniform":
            figures |= {".min": rate.low, ".max": rate.high}
        elif rate.shape != "constant":
            figures |= {".sd": rate.sd, ".variance": rate.sd**2}
        for key, value in (figures | {".best": rate.best, ".se": rate.se}).items():
            # One that is recorded already has since been replaced by any given figure.
            if not math.isnan(value) and not results.has(name + key):
                results.put(name + key, value)


def record_generation_time(model: Model, results: Results) -> None:
    population, generation = model.population, model.spec.generation_time
    times = generation_times(population)
    times["life_table"] = generation_time(
        population, model.spans, model.spec.life_cycle, times["cohort"]
    )
    for definition, years in times.items():
        results.put(f"generation_time.{definition}", years, "years")
    results.put("generation_time", generation.years or times[generation.definition], "years")


def describe_matrix(model: Model, results: Results) -> None:
    population, census_cycle = model.population, model.census_cycle
    growth = results.put("lambda", population.growth_rate, "growth")
    results.choose("trend", trend(growth))
    results.put("annual_change", abs(growth - 1), "share")
    record_generation_time(model, results)
    matrix = census_cycle.matrices(census_cycle.entry_values(population.values))[0]
    for row, column in np.argwhere(matrix):
        results.put(f"matrix.{row + 1}.{column + 1}", matrix[row, column])
    shares = population.stable_distribution
    given = model.spec.life_cycle
    if given.census == "pre-breeding" and not given.matrix:
        # Just before breeding, the population is last year's survivors without this year's young.
        shares = population.matrix(reproduction=False) @ shares
    for number, share in enumerate(population.cycle.in_stage @ shares / shares.sum(), start=1):
        results.put(f"stable_distribution.stage{number}", share, "share")
