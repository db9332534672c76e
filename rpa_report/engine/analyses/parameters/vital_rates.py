"""From one population's inputs to its model. Only a trend of some kinds needs a simulation."""

import math
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.harm.with_catastrophes import catastrophes_in
from rpa_report.engine.analyses.parameters.central_matrix import (
    describe_matrix,
    record_generation_time,
)
from rpa_report.engine.analyses.parameters.field_fits import fit_field_data
from rpa_report.engine.analyses.parameters.growth_rate import (
    record_low_density_growth,
    record_maximum,
    target_growth_rate,
)
from rpa_report.engine.analyses.parameters.traits import (
    record_ensemble,
    record_member,
    record_stage,
    record_traits,
)
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.model.building import from_ensemble as ensemble
from rpa_report.engine.model.building.from_years import yearly_members
from rpa_report.engine.model.building.groups import correlation_matrix, rate_groups
from rpa_report.engine.model.building.stage_ages import StageSpan
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.model.building.unsolved import Unsolved, solved, unsolved_model
from rpa_report.engine.model.derived.generation_time import generation_time
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from rpa_report.engine.model.population_input import PopulationInput
from rpa_report.engine.model.review.cautions import model_cautions
from rpa_report.engine.model.review.checks import check_settings
from rpa_report.engine.model.review.conventions import convention_cautions
from rpa_report.engine.model.solved import Model
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.simulation.calibration import long_run_rate
from rpa_report.engine.simulation.streams import Streams
from rpa_report.errors import InputError
from rpa_report.schema.life_history import LifeHistory, Maturity
from rpa_report.schema.species import PopulationSpec


def build_model(inputs: PopulationInput, fitted: Fitted, results: Results, simulate: bool) -> Model:
    """The model, with its traits, its growth rate and its cautions recorded."""
    spec = inputs.spec
    members = unsolved_members(inputs, fitted)
    if growth := _central_growth(spec, members, simulate, results):
        results = replace(
            results, given={**results.given, f"{results.prefix}lambda_solved": growth}
        )
    model = assemble(spec, members, results)
    first, schedule = members[0], model.schedule
    record_traits(schedule, schedule.longevity or first.spans[-1].last_age, results)
    for number, span in enumerate(first.spans, start=1):
        record_stage(span, schedule, results.within(f"stage{number}"))
    for choices, member in zip(inputs.members, members, strict=False):
        record_member(choices, member, results)
    describe_matrix(model, results)
    results.notify_all(first.notices)
    if results.wanted is None:
        results.notify_all(model_cautions(spec, model.population, first))
        results.notify_all(convention_cautions(model, results.get("generation_time.life_table")))
    _question_trend(model, results)
    if spec.density_dependence.compensates and model.population.is_stochastic:
        record_low_density_growth(model, results)
    return model


def rough_model(inputs: PopulationInput, fitted: Fitted) -> Model:
    """With nothing simulated or recorded."""
    members = unsolved_members(inputs, fitted)
    growth = _central_growth(inputs.spec, members, False, Results())
    return assemble(
        inputs.spec, members, Results(given={"lambda_solved": growth} if growth else {})
    )


def _question_trend(model: Model, results: Results) -> None:
    """A trend from a survey has bad years in it already, and they must not be taken off twice."""
    stated = model.spec.growth_rate
    if not (stated and model.unsolved.unknown and "value" in stated.model_fields_set):
        return
    catastrophes = catastrophes_in(model.spec, results.get("generation_time"))
    net = catastrophes.net_growth(long_run_rate(model.drawn_for("recovery"), False))
    overturned = model.spec.one_model and net < 1 <= stated.value
    if (
        "kind" not in stated.model_fields_set
        and (stated.source or overturned)
        and net < stated.value
    ):
        results.notify("trend_kind_unstated", growth=stated.value, net=net)


def _central_growth(
    spec: PopulationSpec, members: list[Unsolved], simulate: bool, results: Results
) -> float | None:
    """The λ of the mean rates, where the stated rate is a trend that has bad years in it."""
    stated = spec.growth_rate
    if not stated or stated.kind == "central" or f"{results.prefix}lambda_solved" in results.given:
        return None
    assemble(spec, members, as_stated := Results())
    wanted = as_stated.get("lambda_solved")

    def trend(growth: float) -> float:
        model = assemble(spec, members, own := Results(given={"lambda_solved": growth}))
        record_generation_time(model, own)
        long_run = long_run_rate(model.drawn_for("recovery"), simulate)
        catastrophes = catastrophes_in(spec, own.get("generation_time"))
        return catastrophes.net_growth(long_run) if stated.kind == "net" else long_run

    growth = solve_factor(trend, wanted, (wanted / 2, wanted * 20), wanted, 1e-6, slope=1)
    return None if math.isnan(growth) else growth


def unsolved_members(
    inputs: PopulationInput, fitted: Fitted, mortality_factor: float = 1.0
) -> list[Unsolved]:
    """From one set of estimates: each member of the ensemble, or else the one model."""
    spec = inputs.spec
    return [
        unsolved_model(spec, AgeSchedule(traits, spec.location, fitted, mortality_factor))
        for traits in list(inputs.members.values()) or [spec.life_history]
    ]


def assemble(spec: PopulationSpec, members: list[Unsolved], results: Results) -> Model:
    first = members[0]
    if len(members) > 1 and not ensemble.alike([member.population for member in members]):
        raise fault(("ensemble",), "every combination of choices must give the same stages")
    schedule = (
        first.schedule if len(members) == 1 else _shared_schedule(spec, first.schedule.fitted)
    )

    faults = Faults()
    with faults.gather():
        check_settings(spec, first)
    with faults.gather():
        groups = rate_groups(spec, first.population, first.spans)
    with faults.gather():
        if len(members) == 1:
            population = _single(spec, first, results)
            if years := tuple(yearly_members(spec, first)):
                population = replace(population, members=years)
                record_ensemble(population, results.within("ensemble"))
        else:
            population = _ensemble(spec, members, schedule, results)
    with faults.gather():
        if spec.viability.enabled and spec.viability.method == "allometry":
            record_maximum(spec, first.spans, schedule, results)
    faults.raise_any()

    keep_sd = spec.variation.keep_constant == "sd"
    population = replace(population, groups=groups, keep_sd=keep_sd)
    population = replace(
        population,
        correlation=correlation_matrix(spec, population),
        autocorrelation=spec.variation.autocorrelation,
    )
    return Model(spec, population, first, schedule)


def with_fitted_maturity(inputs: PopulationInput, fitted: Fitted) -> PopulationInput:
    """The ogive goes where a typed one would, unless the file has a maturity of its own."""

    def with_ogive(traits: LifeHistory) -> LifeHistory:
        if not fitted.maturity or traits.maturity or traits.maturity_age:
            return traits
        age_50, age_95 = (round(age, 3) for age in fitted.maturity)
        ogive = Maturity.model_construct(age_50=age_50, age_95=max(age_95, age_50 + 1e-3))
        return traits.model_copy(update={"maturity": ogive})

    spec = inputs.spec.model_copy(update={"life_history": with_ogive(inputs.spec.life_history)})
    members = {choices: with_ogive(traits) for choices, traits in inputs.members.items()}
    return replace(inputs, spec=spec, members=members)


def fit_samples(inputs: PopulationInput, streams: Streams, results: Results) -> Fitted:
    spec = inputs.spec
    if not spec.fish_tables:
        return Fitted()
    growth = AgeSchedule(spec.life_history, spec.location, Fitted()).curve
    rng = streams.named("fits").rng()
    try:
        return fit_field_data(spec, inputs.samples, growth, rng, results)
    except InputError as error:
        faults = Faults()
        for problem in error.problems:
            faults.add(tuple((problem.key or "").split(".")), problem.message, problem.fix)
        faults.raise_any()
        raise


def _shared_schedule(spec: PopulationSpec, fitted: Fitted) -> AgeSchedule:
    """What all of an ensemble's members have in common. Their mortality may not be complete."""
    traits = spec.life_history.model_copy(update={"mortality": None})
    return AgeSchedule(traits, spec.location, replace(fitted, mortality=None, lorenzen=None))


def _target(
    spec: PopulationSpec,
    populations: list[Population],
    spans: tuple[StageSpan, ...],
    schedule: AgeSchedule,
    results: Results,
) -> float:
    years = life_table_generation(spec, populations, spans)
    return target_growth_rate(spec, spans, schedule, years, results)


def life_table_generation(
    spec: PopulationSpec, populations: list[Population], spans: tuple[StageSpan, ...]
) -> float:
    """This generation time does not depend on first-year survival, which may still be unknown."""
    return spec.generation_time.years or float(
        np.mean([generation_time(population, spans, spec.life_cycle) for population in populations])
    )


def _single(spec: PopulationSpec, unsolved: Unsolved, results: Results) -> Population:
    def recorded(population: Population, solved_rate: bool) -> Population:
        def record(rate: VitalRate) -> VitalRate:
            if rate.solved != solved_rate or rate.implied:
                return rate
            value = results.put(f"rate.{rate.name}", rate.value)
            return rate if value == rate.value else replace(rate, value=value)

        return population.with_rates(record)

    population = recorded(unsolved.population, solved_rate=False)
    if unsolved.unknown:
        target = _target(spec, [population], unsolved.spans, unsolved.schedule, results)
        population = recorded(solved(population, unsolved, target), solved_rate=True)
    population = unsolved.completed(population)

    faults, rates = Faults(), []
    for stated, rate in zip(unsolved.stated, population.rates, strict=True):
        with faults.gather():
            rates.append(
                stated.distributed(rate.value, spec.variation.lognormal_centre == "median")
            )
    faults.raise_any()
    return replace(population, rates=tuple(_with_recorded_spread(r, results) for r in rates))


def _with_recorded_spread(rate: VitalRate, results: Results) -> VitalRate:
    name = f"rate.{rate.name}"
    if rate.shape not in ("constant", "uniform"):
        variance = results.put(f"{name}.variance", rate.sd**2)
        rate = rate if variance == rate.sd**2 else replace(rate, sd=math.sqrt(variance))
    if not math.isnan(rate.best):
        rate = replace(rate, best=results.put(f"{name}.best", rate.best))
    return rate


def _ensemble(
    spec: PopulationSpec, choices: list[Unsolved], schedule: AgeSchedule, results: Results
) -> Population:
    members = [unsolved.population for unsolved in choices]
    unknown = choices[0].unknown
    if unknown:
        target = _target(spec, members, choices[0].spans, schedule, results)
        members = [solved(each.population, each, target) for each in choices]
    members = [each.completed(member) for each, member in zip(choices, members, strict=True)]
    population = ensemble.mean_of(members)
    if unknown:
        # The mean of rates that each give Λ does not itself give Λ.
        central = replace(population, members=())
        central = central.changed({unknown.name: central.factor_for(unknown.name, target)})
        population = replace(central, members=population.members)
    for rate in population.rates:
        results.put(f"rate.{rate.name}", rate.value)
    record_ensemble(population, results.within("ensemble"))
    return population
