"""A model with its structure and central rates, before solving and before variation."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.faults import Faults, ModelError, fault
from rpa_report.engine.model.building.age_classes import (
    AgeClass,
    StageFlow,
    age_classes,
    constant_graduation,
    post_breeding_terms,
    pre_breeding_terms,
    survival_weighted_graduation,
)
from rpa_report.engine.model.building.from_matrix import read_matrix
from rpa_report.engine.model.building.from_stages import stage_rates
from rpa_report.engine.model.building.matrix_cells import matrix_key
from rpa_report.engine.model.building.stage_ages import STAGES, StageSpan, lay_out
from rpa_report.engine.model.building.stated_rate import StatedRate
from rpa_report.engine.model.building.traits import AgeSchedule
from rpa_report.engine.model.matrix.life_cycle import LifeCycle, by_stage
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.values import Notice
from rpa_report.schema.life_cycle import LifeCycle as LifeCycleSpec
from rpa_report.schema.limits import MAX_STAGES
from rpa_report.schema.species import PopulationSpec

_MOST_CLASSES = 2 * MAX_STAGES
_SEMELPAROUS_FIX = (
    "Spawners die. For several ages of return, give each stage but the last its share mature, "
    "and the last no survival."
)
_UNUSED_FIX = {
    "survival": "Nobody outlives a last stage of one year. Give it a duration (open, if it has no "
    "end), or remove its survival.",
    "fertility": "Only survivors spawn. Give the stage a survival, or remove its fertility.",
}


@dataclass(frozen=True)
class Unsolved:
    """The analyses use the post-breeding cycle, whatever the census of a list of stages.

    Its pre-breeding twin has the same growth rate, elasticities and adults, but leaves out the
    young of the year, which need habitat. `holds` has the rates that each term will hold once
    they are all known. A hand-written matrix has no `flows`.
    """

    given: LifeCycleSpec
    schedule: AgeSchedule
    spans: tuple[StageSpan, ...]
    stated: tuple[StatedRate, ...]
    population: Population
    flows: tuple[StageFlow, ...] = ()
    holds: tuple[tuple[str, ...], ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def unknown(self) -> StatedRate | None:
        return next((rate for rate in self.stated if rate.given.solve), None)

    def classes(self, population: Population) -> list[AgeClass]:
        return _classes(self.given, self.flows, {r.name: r.value for r in population.rates})

    def shown(self, population: Population) -> LifeCycle:
        """The cycle as it is counted and shown, with one row for each stage."""
        if self.given.matrix:
            return self.population.cycle
        cycle, numbers = population.cycle, population.stable_distribution
        classes = self.classes(population)
        # Members whose stages differ in length have no one list of classes.
        if self.given.census == "pre-breeding" and len(classes) == cycle.size:
            cycle = replace(cycle, terms=pre_breeding_terms(classes))
            numbers = population.matrix(reproduction=False) @ numbers
        return by_stage(cycle, numbers)

    def with_exact_durations(self, population: Population) -> Population | None:
        """The same rates, with no stage left early or late; None if that is too large a matrix."""
        classes = age_classes(self.flows)
        if len(classes) > _MOST_CLASSES:
            return None
        return replace(population, cycle=_cycle(self.given, classes, population.cycle.rate_names))

    def completed(self, population: Population) -> Population:
        """With what had to wait until every central rate was known."""
        if self.given.graduation == "survival_weighted" and self.flows:
            cycle = _cycle(self.given, self.classes(population), population.cycle.rate_names)
            return replace(population, cycle=cycle)
        if not any(self.holds):
            return population
        terms = tuple(
            term._replace(
                coefficient=term.coefficient / math.prod(population.rate(n).value for n in held),
                holds=held,
            )
            for term, held in zip(population.cycle.terms, self.holds, strict=True)
        )
        return replace(population, cycle=replace(population.cycle, terms=terms))


def _classes(
    given: LifeCycleSpec, flows: Sequence[StageFlow], rates: Mapping[str, float]
) -> list[AgeClass]:
    if given.graduation == "exact":
        return age_classes(flows)
    if given.graduation == "constant":
        return age_classes(flows, [constant_graduation(flow.duration) for flow in flows])
    survivals = (rates.get(flow.survival or "", 0.0) for flow in flows)
    durations = (flow.duration for flow in flows)
    return age_classes(flows, list(map(survival_weighted_graduation, durations, survivals)))


def _cycle(given: LifeCycleSpec, classes: list[AgeClass], names: tuple[str, ...]) -> LifeCycle:
    terms = post_breeding_terms(classes, given.fertility_of == "stage_left")
    return LifeCycle(tuple(c.adult for c in classes), names, terms, tuple(c.stage for c in classes))


def unsolved_model(spec: PopulationSpec, schedule: AgeSchedule) -> Unsolved:
    given, faults = spec.life_cycle, Faults()
    spans = lay_out(given, schedule)
    flows: list[StageFlow] = []
    notices: list[Notice] = []
    if given.matrix:
        reading = read_matrix(given, spans)
        spans, stated, notices = reading.spans, reading.stated, reading.notices
        adult, stages = tuple(span.adult for span in spans), tuple(range(len(spans)))
        cycle = LifeCycle(adult, (), reading.terms, stages, given.time_step)
    else:
        stated, flows = stage_rates(spec, spans, schedule)
        _check_size(given, flows)
        rates = {}
        for rate in stated:
            with suppress(ModelError):  # reported below, if the rate is used
                rates[rate.name] = rate.central.value
        cycle = _cycle(given, _classes(given, flows, rates), ())
    _check_keys(given, spans, stated, faults)
    if schedule.traits.semelparous and (given.matrix or given.fertility_of == "stage_left"):
        message = "is for stages whose survivors spawn as the stage that they reach"
        faults.add(
            ("life_history", "semelparous"), message, "A matrix says who survives: remove it."
        )

    # A rate of a stage that is never spawned from, or never left alive, enters no element.
    used = {name for term in cycle.terms for name in term.rates + term.holds}
    for rate in stated:
        if rate.name not in used and (rate.given.mean or rate.given.solve):
            dies = schedule.traits.semelparous and spans[rate.stage].adult
            fix = _SEMELPAROUS_FIX if dies else _UNUSED_FIX[rate.kind]
            faults.add(rate.location, "would have no effect on the model", fix)
    stated = [rate for rate in stated if rate.name in used]
    central = []
    for rate in stated:
        with faults.gather():
            central.append(rate.central)
    holds = tuple(term.holds for term in cycle.terms)
    terms = tuple(term._replace(holds=()) for term in cycle.terms)
    cycle = replace(cycle, rate_names=tuple(rate.name for rate in stated), terms=terms)
    where = ("life_cycle", matrix_key(given)) if given.matrix else STAGES
    if not cycle.breeding_stages:
        faults.add(
            where,
            "no path to reproduction: no newborn can reach a stage that has a fertility",
            "Give an adult stage a fertility, and every stage before it a survival above zero.",
        )
    elif any(s.adult for s in spans) and not _has_adults(cycle):
        faults.add(where, "no newborn can reach an adult stage")
    faults.raise_any()

    population = Population(cycle, tuple(central))
    _check_matrix(population, where)
    return Unsolved(
        given, schedule, spans, tuple(stated), population, tuple(flows), holds, tuple(notices)
    )


def _check_size(given: LifeCycleSpec, flows: Sequence[StageFlow]) -> None:
    years = sum(flow.years for flow in flows)
    if given.graduation == "exact" and years > MAX_STAGES:
        raise fault(
            STAGES,
            f"the stages last {years} years in all, and the limit is {MAX_STAGES}",
            "Give the last stage duration: open.",
        )


def _check_keys(
    given: LifeCycleSpec, spans: Sequence[StageSpan], stated: list[StatedRate], faults: Faults
) -> None:
    spawn_as_left = given.fertility_of == "stage_left"
    if spawn_as_left and given.census == "pre-breeding":
        faults.add(("life_cycle", "fertility_of"), "stage_left needs a post-breeding census")
    if given.matrix and (spawn_as_left or given.numbering == "age"):
        key = "fertility_of" if spawn_as_left else "numbering"
        faults.add(("life_cycle", key), "is for building a matrix from stages", "Remove it.")
    if given.rates and not given.matrix:
        faults.add(("life_cycle", "rates"), "is for rates named in a matrix, and there is none")
    first = spans[0]
    breeds = first.given.fertility and not (given.matrix or spawn_as_left)
    if (breeds and first.duration == 1) or first.given.mature:
        faults.add(
            (*STAGES, 0, "mature" if first.given.mature else "fertility"),
            "the first stage is the year from birth, in which nobody spawns",
            "Begin with a stage for the young of the year, under either census.",
        )
    for rate in [rate for rate in stated if rate.given.solve][1:]:
        faults.add(rate.location, "only one rate can be solved for")
    if not any(span.adult for span in spans):
        faults.add(STAGES, "no stage is adult", "Add adult: true to the stages that breed.")


def _has_adults(cycle: LifeCycle) -> bool:
    reached = set(cycle.breeding_stages)
    for entry in cycle.entries:
        if entry.column in reached:
            reached.add(entry.row)
    return bool(reached & set(cycle.adult_stages))


def _check_matrix(population: Population, where: tuple[str, ...]) -> None:
    survivors = population.matrix(reproduction=False)
    if population.matrix().min() < 0:
        raise fault(where, "these rates make a matrix element negative")
    if survivors.sum(axis=0).max() > 1 + 1e-9:
        column = int(survivors.sum(axis=0).argmax())
        raise fault(where, f"column {column + 1} gives a survival above 1")
    if np.abs(np.linalg.eigvals(survivors)).max() > 1 - 1e-9:
        raise fault(where, "some individuals never die", "Give the last stage a survival below 1.")
    if not population.growth_rate > 1e-6:
        raise fault(where, "no path to reproduction: the rates along it multiply to zero")


def solved(population: Population, unsolved: Unsolved, target: float) -> Population:
    """The population with its unknown rate set so that λ is `target`."""
    if (unknown := unsolved.unknown) is None:
        return population
    rate, weighted = population.rate(unknown.name), unsolved.given.graduation == "survival_weighted"

    def moved(factor: float) -> Population:
        changed = population.changed({rate.name: factor})
        return unsolved.completed(changed) if weighted and unsolved.flows else changed

    limits = (1e-14, min(rate.cap / rate.value, 1e14))
    if weighted:  # γ moves with survival
        factor = solve_factor(lambda factor: moved(factor).growth_rate, target, limits)
    else:
        factor = population.factor_for(rate.name, target)
    if math.isnan(factor):
        least, most = (moved(end).growth_rate for end in limits)
        raise fault(
            unknown.location,
            f"no value of {rate.name} gives a growth rate of {target:.3f}: the other rates allow "
            f"only {least:.3f} to {most:.3f}",
            "Check the fertilities and the other survival rates, or change growth_rate.",
        )
    return moved(factor)
