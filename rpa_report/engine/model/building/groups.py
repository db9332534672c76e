"""Named sets of rates, and the places where a species file refers to them."""

from collections.abc import Iterator, Sequence

import numpy as np

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.building.stage_ages import StageSpan, first_adult_stage
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.values import Array
from rpa_report.errors import Location
from rpa_report.schema.species import PopulationSpec
from rpa_report.suggestions import nearest

MAIN_GROUPS = ("immature_survival", "adult_survival", "fertility")


def rate_groups(
    spec: PopulationSpec, population: Population, spans: Sequence[StageSpan]
) -> dict[str, tuple[str, ...]]:
    """The standard groups that have any rates, then the file's own."""
    survival = [rate for rate in population.rates if rate.kind == "survival"]
    fertility = [rate for rate in population.rates if rate.kind == "fertility"]
    first_adult = first_adult_stage(spans)
    immature = [rate for rate in survival if rate.first_year or rate.stage < first_adult]
    if spec.life_history.semelparous:
        immature = survival
    standard = {
        "immature_survival": immature,
        "adult_survival": [rate for rate in survival if rate not in immature],
        "survival": survival,
        "fertility": fertility,
        "all": survival + fertility,
    }
    groups = {name: tuple(r.name for r in rates) for name, rates in standard.items() if rates}

    faults = Faults()
    rates = list(population.cycle.rate_names)
    for name, group in spec.groups.items():
        if name in rates or name in standard:
            faults.add(("groups", name), "is already the name of a rate or a group")
        groups[name] = tuple(dict.fromkeys(group.rates))
    for location, name, takes_groups in _references(spec):
        known = rates + list(groups) * takes_groups
        if name not in known:
            close = nearest(name, known)
            faults.add(
                location,
                f"there is no {'rate or group' if takes_groups else 'rate'} named {name!r}",
                f"Did you mean {close}?" if close else f"Use one of: {', '.join(known)}.",
            )
    faults.raise_any()
    return groups


def _references(spec: PopulationSpec) -> Iterator[tuple[Location, str, bool]]:
    for name, group in spec.groups.items():
        yield from ((("groups", name, "rates"), rate, False) for rate in group.rates)
    for name, scenario in spec.scenarios.items():
        yield from ((("scenarios", name, "rates", rate), rate, False) for rate in scenario.rates)
    for name, strategy in (spec.recovery.strategies or {}).items():
        location = ("recovery", "strategies", name, "change")
        yield from (((*location, rate), rate, True) for rate in strategy.change)
    for index, correlation in enumerate(spec.variation.correlations):
        yield from ((("variation", "correlations", index), r, True) for r in correlation.rates)
    yield from ((("harm", "existing", name), name, True) for name in spec.harm.existing)
    yield from ((("harm", "report"), name, True) for name in spec.harm.report or [])
    yield from ((("recovery", "under_harm"), name, True) for name in spec.recovery.under_harm or [])
    if spec.viability.adjust:
        yield ("viability", "adjust"), spec.viability.adjust, False


def correlation_matrix(spec: PopulationSpec, population: Population) -> Array | None:
    """Correlations among the rates' normal scores within a year."""
    if not spec.variation.correlations:
        return None
    matrix = np.eye(len(population.rates))
    for correlation in spec.variation.correlations:
        names = {rate for name in correlation.rates for rate in population.rates_in(name)}
        if len(names) < 2:
            raise fault(("variation", "correlations"), "a correlation needs two rates or more")
        among = [population.cycle.rate_index[name] for name in names]
        matrix[np.ix_(among, among)] = correlation.value
    np.fill_diagonal(matrix, 1)
    if np.linalg.eigvalsh(matrix).min() < -1e-9:
        raise fault(
            ("variation", "correlations"),
            "no set of rates can have all of these correlations at once",
            "Weaken the negative ones, or those that share a rate.",
        )
    return matrix
