"""Generation time, under each of its usual definitions (Caswell 2001)."""

import math
from collections.abc import Sequence

import numpy as np

from rpa_report.engine.model.building.stage_ages import StageSpan
from rpa_report.engine.model.matrix.population import Population
from rpa_report.schema.life_cycle import LifeCycle

_OPEN_STAGE_YEARS = 5000


def life_table_time(
    population: Population, spans: Sequence[StageSpan], spawn_as_left: bool
) -> float:
    """Mean age of the parents of a cohort's offspring, when each stage lasts exactly its duration.

    A stage matrix lets some individuals hurry through every stage, and where mortality is high
    they leave most of the offspring: its generation time can be shorter than the age at maturity.
    """
    # Those who spawn as the stage they left do so a year later, if they survive it.
    delay = int(spawn_as_left)
    ages = np.arange(1.0 - delay, spans[-1].start + min(spans[-1].duration, _OPEN_STAGE_YEARS))
    alive, fertility = np.ones(len(ages)), np.zeros(len(ages))
    rates = {(rate.kind, rate.stage): rate.value for rate in population.rates}
    for stage, span in enumerate(spans):
        years_in = ages - span.start
        survival = rates.get(("survival", stage), 0.0)
        alive *= survival ** np.clip(years_in, 0, span.duration)
        inside = (years_in >= 0) & (years_in < span.duration)
        fertility[inside] = rates.get(("fertility", stage), 0) * span.mean_mature * survival**delay
    offspring = alive * fertility
    return float(ages @ offspring / offspring.sum()) + delay if offspring.sum() else math.nan


def generation_time(
    population: Population, spans: Sequence[StageSpan], given: LifeCycle, cohort: float = 0
) -> float:
    """From the life table. Where no stage is left early, the matrix is one: its cohort time,
    which the caller may have already."""
    spawn_as_left = given.fertility_of == "stage_left"
    adult = population.cycle.adult
    spawns_once = not any(adult[entry.column] for entry in population.cycle.entries)
    is_life_table = (
        given.matrix or given.graduation == "exact" or (spawns_once and len(spans) < len(adult))
    )
    years = math.nan if is_life_table else life_table_time(population, spans, spawn_as_left)
    return (cohort or generation_times(population)["cohort"]) if math.isnan(years) else years


def generation_times(population: Population) -> dict[str, float]:
    """Years, by definition.

    cohort: mean age of the parents of all the offspring that one cohort produces.
    net_reproductive: time to grow by the net reproductive rate, ln R0 / ln λ.
    mean_parent_age: mean age of the parents of one year's offspring, at the stable distribution.
    """
    loop = np.ix_(*[population.cycle.breeding_stages] * 2)
    births, survivors = population.matrix(True)[loop], population.matrix(False)[loop]
    time_in_stage = np.linalg.inv(np.eye(len(births)) - survivors)
    # Only the classes that are born into have any part in the next generation.
    born = births.any(axis=1)
    roots, vectors = np.linalg.eig((births @ time_in_stage)[np.ix_(born, born)])
    lifetime_offspring = float(roots.real.max())
    newborn = np.abs(vectors[:, roots.real.argmax()])
    by_age = births @ (time_in_stage @ (time_in_stage[:, born] @ newborn))
    cohort = float(by_age.sum() / (lifetime_offspring * newborn.sum()))

    step = population.cycle.step_years
    growth = population.growth_rate**step
    value, shares = population.reproductive_value, population.stable_distribution
    stationary = abs(growth - 1) < 1e-7  # where the ratio of logarithms tends to the cohort time
    steps = {
        "cohort": cohort,
        "net_reproductive": cohort
        if stationary
        else math.log(lifetime_offspring) / math.log(growth),
        "mean_parent_age": growth
        * float(value @ shares / (value @ population.matrix(True) @ shares)),
    }
    return {definition: count * step for definition, count in steps.items()}
