"""A model with its structure and central rates, before solving and before variation."""

import math
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.from_matrix import MATRIX, matrix_rates
from rpa_report.engine.model.from_stages import stage_rates
from rpa_report.engine.model.life_cycle import LifeCycle, post_breeding_terms, pre_breeding_terms
from rpa_report.engine.model.population import Population
from rpa_report.engine.model.stage_ages import STAGES, StageSpan, lay_out
from rpa_report.engine.model.stated_rate import StatedRate
from rpa_report.engine.model.traits import AgeSchedule
from rpa_report.engine.values import Notice
from rpa_report.schema.species import PopulationSpec

_UNUSED_FIX = {
    "survival": "Nobody outlives a last stage of one year. Give it a duration (open, if it has no "
    "end), or remove its survival.",
    "fertility": "Only survivors spawn. Give the stage a survival, or remove its fertility.",
}


@dataclass(frozen=True)
class Unsolved:
    """`census_cycle` is the cycle as it is counted and shown.

    A pre-breeding cycle has the growth rate, elasticities and adult numbers of its post-breeding
    twin but leaves out the young of the year, which need habitat. The analyses use the twin.
    """

    schedule: AgeSchedule
    spans: tuple[StageSpan, ...]
    stated: tuple[StatedRate, ...]
    population: Population
    census_cycle: LifeCycle
    notices: tuple[Notice, ...] = ()

    @property
    def unknown(self) -> StatedRate | None:
        return next((rate for rate in self.stated if rate.given.solve), None)


def unsolved_model(spec: PopulationSpec, schedule: AgeSchedule) -> Unsolved:
    given = spec.life_cycle
    spans = lay_out(given, schedule)
    spawn_as_left = given.fertility_of == "stage_left"
    notices: list[Notice] = []
    if given.matrix:
        stated, terms, notices = matrix_rates(given, spans)
        census_terms = terms
    else:
        stated, flows = stage_rates(spec, spans, schedule)
        census_terms = terms = post_breeding_terms(flows, spawn_as_left)
        if given.census == "pre-breeding":
            census_terms = pre_breeding_terms(flows)

    faults = Faults()
    if spawn_as_left and given.census == "pre-breeding":
        faults.add(("life_cycle", "fertility_of"), "stage_left needs a post-breeding census")
    if given.matrix and (spawn_as_left or given.numbering == "age"):
        key = "fertility_of" if spawn_as_left else "numbering"
        faults.add(("life_cycle", key), "is for building a matrix from stages", "Remove it.")
    if given.rates and not given.matrix:
        faults.add(("life_cycle", "rates"), "is for rates named in a matrix, and there is none")
    if (
        not given.matrix
        and spans[0].duration == 1
        and spans[0].given.fertility
        and not spawn_as_left
    ):
        faults.add(
            (*STAGES, 0, "fertility"),
            "the first stage is the year from birth, in which nobody spawns",
            "Begin with a stage for the young of the year, under either census.",
        )
    for rate in [rate for rate in stated if rate.given.solve][1:]:
        faults.add(rate.location, "only one rate can be solved for")
    if not any(span.adult for span in spans):
        faults.add(STAGES, "no stage is adult", "Add adult: true to the stages that breed.")
    # A rate of a stage that is never spawned from, or never left alive, enters no element.
    used = {name for term in terms for name in term.rates}
    for rate in stated:
        if rate.name not in used and (rate.given.mean or rate.given.solve):
            faults.add(rate.location, "would have no effect on the model", _UNUSED_FIX[rate.kind])
    stated = [rate for rate in stated if rate.name in used]
    central = []
    for rate in stated:
        with faults.gather():
            central.append(rate.central())
    cycle = LifeCycle(tuple(s.adult for s in spans), tuple(r.name for r in stated), terms)
    where = MATRIX if given.matrix else STAGES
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
    census_cycle = replace(cycle, terms=census_terms)
    return Unsolved(schedule, spans, tuple(stated), population, census_cycle, tuple(notices))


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


def solved(population: Population, unknown: StatedRate, target: float) -> Population:
    """The population with its unknown rate set so that λ is `target`."""
    factor = population.factor_for(unknown.name, target)
    if math.isnan(factor):
        rate = population.rate(unknown.name)
        limits = (1e-14, min(rate.cap / rate.value, 1e14))
        least, most = (population.changed({rate.name: f}).growth_rate for f in limits)
        raise fault(
            unknown.location,
            f"no value of {rate.name} gives a growth rate of {target:.3f}: the other rates allow "
            f"only {least:.3f} to {most:.3f}",
            "Check the fertilities and the other survival rates, or change growth_rate.",
        )
    return population.changed({unknown.name: factor})
