"""Gives every term of a hand-written matrix its rates, whether the author named them or not.

Each term takes a year of survival exactly once, and each birth a fertility. So a matrix has the
same elasticities and the same harm however many of its cells are numbers.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.building.matrix_cells import matrix_key, matrix_terms
from rpa_report.engine.model.building.stage_ages import STAGES, StageSpan
from rpa_report.engine.model.building.stated_rate import StatedRate
from rpa_report.engine.model.matrix.life_cycle import Term
from rpa_report.engine.model.matrix.vital_rate import Kind
from rpa_report.engine.values import Notice, notice
from rpa_report.errors import Location
from rpa_report.schema.life_cycle import LifeCycle, Rate

_KINDS: dict[str, Kind] = {"s": "survival", "f": "fertility", "g": "transition"}


@dataclass(frozen=True)
class MatrixReading:
    """The terms' coefficients do not yet allow for the rates that they hold."""

    spans: tuple[StageSpan, ...]
    stated: list[StatedRate]
    terms: tuple[Term, ...]
    notices: list[Notice]


def read_matrix(cycle: LifeCycle, spans: Sequence[StageSpan]) -> MatrixReading:
    faults = Faults()
    for index, span in enumerate(spans):
        if span.given.survival or span.given.fertility or span.given.mature:
            faults.add(
                (*STAGES, index),
                "has vital rates, but the matrix gives them too",
                "Remove the matrix, or move these under life_cycle.rates and name them in it.",
            )
    with faults.gather():
        terms, notices = matrix_terms(cycle, spans)
    faults.raise_any()

    rates = _Rates(cycle, terms)
    for column in range(len(spans)):
        with faults.gather():
            rates.complete_survivors(column)
    faults.raise_any()
    for column in range(len(spans)):
        rates.complete_births(column)
    if not any(span.adult for span in spans):
        parents = {_parent_stage(term, cycle, len(spans)) for term in terms if term.reproduction}
        spans = [
            replace(span, adult=stage in parents and span.given.adult is None)
            for stage, span in enumerate(spans)
        ]
        if adults := [stage + 1 for stage, span in enumerate(spans) if span.adult]:
            notices.append(notice("read_adults", stages=" ".join(map(str, adults))))
    if any(term.holds for term in rates.terms):
        notices.append(notice("read_survival_in_births", census=cycle.census))
    if cycle.census == "post-breeding":
        notices += [notice("looks_pre_breeding", rate=r.name) for r in rates.all if r.first_year]
    return MatrixReading(tuple(spans), rates.all, tuple(rates.terms), notices)


def _parent_stage(birth: Term, cycle: LifeCycle, stages: int) -> int:
    """Its column, unless it has the next stage's fertility: f3*s2 is born to those who move up."""
    next_stage = f"f{birth.column + 2 - (cycle.numbering == 'age')}"
    moves_up = cycle.census == "post-breeding" and next_stage in birth.rates
    return birth.column + (moves_up and birth.column + 1 < stages)


class _Rates:
    """The named rates, and those made from the numbers as each column is completed."""

    def __init__(self, cycle: LifeCycle, terms: list[Term]) -> None:
        self.cycle, self.terms = cycle, list(terms)
        self.where: Location = ("life_cycle", matrix_key(cycle))
        self.stated: dict[str, StatedRate] = {}
        faults = Faults()
        for name, given in cycle.rates.items():
            location = ("life_cycle", "rates", name)
            if not (own := [term for term in terms if name in term.rates]):
                faults.add(location, "is not used in the matrix")
            elif given.mean == 0:
                faults.add(location, "is zero", "Leave it out of the matrix.")
            else:
                self.stated[name] = self._named(name, location, own)
        faults.raise_any()

    def _named(self, name: str, location: Location, own: list[Term]) -> StatedRate:
        rate = StatedRate(name, _KINDS[name[0]], own[-1].column, location, self.cycle.rates[name])
        if rate.kind != "survival":
            return rate
        if survivors := [term for term in own if not term.reproduction]:
            return replace(rate, stage=survivors[-1].column)
        # It is in births alone: the young's survival, unless it can only be their parents'.
        parents_accounted = any(self._survivors(term.column) for term in own)
        of_young = self.cycle.census == "pre-breeding" or parents_accounted
        return replace(rate, stage=0, first_year=True) if of_young else rate

    @property
    def all(self) -> list[StatedRate]:
        rates = list(self.stated.values())
        if len(rates) > len(self.cycle.rates):
            rates.sort(key=lambda rate: int(rate.name[1:]))
        return sorted(rates, key=lambda rate: "sfg".index(rate.name[0]))

    def _survivors(self, column: int) -> list[Term]:
        return [term for term in self.terms if term.column == column and not term.reproduction]

    def _central(self, term: Term) -> float:
        return term.coefficient * math.prod(self.stated[n].central.value for n in term.rates)

    def _add(self, letter: str, number: int, stage: int, mean: float, **flags: bool) -> str:
        name = next(f"{letter}{n}" for n in count(number) if f"{letter}{n}" not in self.stated)
        rate = StatedRate(name, _KINDS[letter], stage, self.where, Rate(mean=mean))
        self.stated[name] = replace(rate, **flags)  # type: ignore[arg-type]
        return name

    def _lacking(self, letter: str, column: int, births: bool) -> list[int]:
        return [
            index
            for index, term in enumerate(self.terms)
            if (term.column, term.reproduction) == (column, births)
            and not any(name[0] == letter for name in term.rates)
        ]

    def _factor_out(self, indices: list[int], name: str, total: float) -> None:
        for index in indices:
            term = self.terms[index]
            self.terms[index] = term._replace(
                coefficient=term.coefficient / total, rates=(*term.rates, name)
            )

    def _hold(self, indices: list[int], name: str) -> None:
        for index in indices:
            self.terms[index] = self.terms[index]._replace(holds=(name,))

    def _survival_of(self, column: int) -> str | None:
        """The rate that carries most of a column's survivors."""
        terms = sorted(self._survivors(column), key=lambda term: -self._central(term))
        return next((name for term in terms for name in term.rates if name[0] == "s"), None)

    def complete_survivors(self, column: int) -> None:
        if not (lacking := self._lacking("s", column, births=False)):
            return
        total = sum(map(self._central, self._survivors(column)))
        if total > 1 + 1e-9:
            raise fault(
                self.where,
                f"column {column + 1} gives a survival of {total:g}, which is above 1",
                "Each column holds one stage's fates. If some of its cells are births, give "
                "survival_matrix and birth_matrix apart. Otherwise, is the matrix transposed?",
            )
        if named := self._survival_of(column):
            self._hold(lacking, named)
        elif total > 0:
            self._factor_out(lacking, self._add("s", column + 1, column, min(total, 1)), total)

    def complete_births(self, column: int) -> None:
        if lacking := self._lacking("f", column, births=True):
            total = sum(abs(self.terms[index].coefficient) for index in lacking)
            self._factor_out(lacking, self._add("f", column + 1, column, total), total)
        if not (lacking := self._lacking("s", column, births=True)):
            return
        if self.cycle.census == "pre-breeding":
            known = (name for name, rate in self.stated.items() if rate.first_year)
            name = next(known, None) or self._add("s", 0, 0, 1, implied=True, first_year=True)
        else:
            name = self._survival_of(column) or self._add("s", column + 1, column, 1, implied=True)
        self._hold(lacking, name)
