"""The traits behind the rates: by age, by stage and across an ensemble."""

import math

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.building.from_ensemble import mean_matrix, member_values
from rpa_report.engine.model.building.stage_ages import StageSpan
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.model.building.unsolved import Unsolved
from rpa_report.engine.model.matrix.eigen import stable_distribution
from rpa_report.engine.model.matrix.population import Population


def record_ensemble(population: Population, results: Results) -> None:
    members = population.members
    results.put("members", len(members), "count")
    for rate, values in zip(population.rates, member_values(members), strict=True):
        results.put(f"{rate.name}.mean", values.mean())
        results.put(f"{rate.name}.variance", values.var(ddof=1))
        results.put(f"{rate.name}.min", values.min())
        results.put(f"{rate.name}.max", values.max())
    cycle, entries = population.cycle, mean_matrix(members)
    matrix = cycle.matrices(entries)[0]
    results.put("lambda", np.linalg.eigvals(matrix).real.max() ** (1 / cycle.step_years), "growth")
    if len(cycle.in_stage) < cycle.size:
        numbers = stable_distribution(cycle, entries) + 1e-300
        matrix = cycle.in_stage @ (matrix * numbers) @ cycle.in_stage.T / (cycle.in_stage @ numbers)
    for row, column in np.argwhere(matrix):
        results.put(f"matrix.{row + 1}.{column + 1}", matrix[row, column])


def record_member(choices: tuple[str, ...], unsolved: Unsolved, results: Results) -> None:
    if unsolved.schedule.has_lengths:
        ages = np.arange(1.0, max(unsolved.spans[-1].last_age, 1) + 1)
        lengths = unsolved.schedule.length_mm(ages)
        if not math.isnan(lengths.sum()):
            results.put_curve(f"ensemble.length.{'.'.join(choices)}", age=ages, length_mm=lengths)


def record_traits(schedule: AgeSchedule, oldest_age: int, results: Results) -> None:
    """Record the derived traits, and their course with age."""
    if schedule.curve:
        results.put("growth.linf_mm", schedule.curve[0], "mm")
        results.put("growth.k", schedule.curve[1])
        results.put("growth.t0", schedule.curve[2])
    if rule := schedule.growth.from_location:
        reference = schedule.at_location(rule.reference_length_mm)
        results.put("growth.reference_length_mm", reference, "mm")
    if schedule.longevity:
        results.put("longevity", schedule.longevity, "years")
    if schedule.mortality:
        results.choose("mortality.estimator", schedule.mortality.estimator)
        results.choose("mortality.model", "lorenzen" if schedule.size_dependent else "constant")
        results.put("mortality", schedule.mortality_parameter()[0])
    if not schedule.has_lengths:
        return
    ages = np.arange(oldest_age + 1.0)
    columns = {"age": ages, "length_mm": schedule.length_mm(ages)}
    if schedule.has_weights:
        columns["weight_g"] = schedule.weight_g(ages)
    if schedule.has_fecundity:
        mature = ages >= (schedule.maturity_age or 1)
        columns["eggs"] = np.where(mature, schedule.eggs(ages), np.nan)
    results.put_curve("at_age", **columns)
    for age in range(1, oldest_age + 1):
        results.put(f"age{age}.length_mm", columns["length_mm"][age], "mm")
        if "eggs" in columns and math.isfinite(columns["eggs"][age]):
            results.put(f"age{age}.fertility", schedule.fertility(ages)[age])


def record_stage(span: StageSpan, schedule: AgeSchedule, results: Results) -> None:
    results.put("first_age", span.first_age, "years")
    results.put("last_age", span.last_age, "years")
    results.put("duration", span.duration, "years")
    if lengths := span.lengths_mm(schedule):
        results.put("first_length_mm", lengths[0], "mm")
        results.put("last_length_mm", lengths[1], "mm")
    if schedule.has_weights:
        first, last = schedule.weight_g(span.end_ages())
        results.put("first_weight_g", first, "g")
        results.put("last_weight_g", last, "g")
