"""The one form of a life cycle: each matrix element is a sum of products of rates and constants."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from rpa_report.engine.values import Array


class Term(NamedTuple):
    """`coefficient` × the product of `rates`, added to the element at (`row`, `column`).

    It `holds` a survival rate that is inside it without being written there, as a year of survival
    is inside a fecundity. It follows changes in that rate's mean, but not its yearly draws.
    """

    row: int
    column: int
    coefficient: float
    rates: tuple[str, ...]
    reproduction: bool = False
    holds: tuple[str, ...] = ()

    def value(self, rates: Mapping[str, float], means: Mapping[str, float]) -> float:
        product = self.coefficient
        for name in self.rates:
            product *= rates[name]
        for name in self.holds:
            product *= means[name]
        return product


class Entry(NamedTuple):
    """A flow between two stages. Births and survivors are kept apart even in one element."""

    row: int
    column: int
    reproduction: bool


@dataclass(frozen=True)
class LifeCycle:
    """Arrays of rates have one row for each of `rate_names`, and one column for each draw.

    The matrix has a row for each class. A stage of the species file may be several classes, one
    for each of its years or for its mature and immature parts; `stages` gives each one's stage.
    """

    adult: tuple[bool, ...]
    rate_names: tuple[str, ...]
    terms: tuple[Term, ...]
    stages: tuple[int, ...]
    step_years: float = 1.0

    @property
    def size(self) -> int:
        return len(self.adult)

    @cached_property
    def adult_stages(self) -> list[int]:
        return [stage for stage, adult in enumerate(self.adult) if adult]

    @cached_property
    def in_stage(self) -> Array:
        """1 where a class (column) is part of a stage (row). It adds up numbers by stage."""
        return np.equal.outer(range(max(self.stages) + 1), self.stages).astype(float)

    @cached_property
    def newborn_classes(self) -> list[int]:
        return sorted({entry.row for entry in self.entries if entry.reproduction})

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        return _as_entries(frozenset((t.row, t.column, t.reproduction) for t in self.terms))

    @cached_property
    def terms_by_entry(self) -> list[list[Term]]:
        found: dict[tuple[int, int, bool], list[Term]] = {entry: [] for entry in self.entries}
        for term in self.terms:
            found[term.row, term.column, term.reproduction].append(term)
        return list(found.values())

    @cached_property
    def rate_index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.rate_names)}

    @cached_property
    def breeding_stages(self) -> list[int]:
        """Stages on a loop through reproduction. They alone decide the growth rate."""
        return _breeding_stages(self.entries)

    @cached_property
    def is_one_way(self) -> bool:
        """Whether nothing leads backwards but to the first class, which is on the breeding loop."""
        onward = all(row == 0 or row >= column for row, column, _ in self.entries)
        return onward and self.breeding_stages[0] == 0

    def term_values(self, term: Term, rates: Array, means: Array | None = None) -> Array:
        """`means` are the central rates, where `rates` are draws around them."""
        first = rates[self.rate_index[term.rates[0]]] if term.rates else np.ones_like(rates[0])
        values = first * rates.dtype.type(term.coefficient)
        for name in term.rates[1:]:
            values *= rates[self.rate_index[name]]
        for name in term.holds:
            values *= (rates if means is None else means)[self.rate_index[name]]
        return values

    def entry_values(self, rates: Array, means: Array | None = None) -> Array:
        """One row for each of `entries`."""
        values = np.zeros((len(self.entries), rates.shape[1]), rates.dtype)
        if rates.shape[1] == 1:  # plain numbers are ten times as quick as arrays of one
            now = dict(zip(self.rate_names, rates[:, 0].tolist(), strict=True))
            held = now if means is None else dict(zip(now, means[:, 0].tolist(), strict=True))
            values[:, 0] = [sum([t.value(now, held) for t in own]) for own in self.terms_by_entry]
            return values
        for row, terms in zip(values, self.terms_by_entry, strict=True):
            for term in terms:
                row += self.term_values(term, rates, means)
        return values

    def matrices(self, entry_values: Array, reproduction: bool | None = None) -> Array:
        """Projection matrices (draw, row, column), or only their births or their survivors."""
        matrices = np.zeros((entry_values.shape[1], self.size, self.size))
        for births, (own, rows, columns) in _layout(self.entries).items():
            if reproduction in (None, births):
                matrices[:, rows, columns] += entry_values[own].T
        return matrices


@lru_cache(maxsize=64)
def _as_entries(places: frozenset[tuple[int, int, bool]]) -> tuple[Entry, ...]:
    return tuple(map(Entry._make, sorted(places)))


@lru_cache(maxsize=64)
def _layout(entries: tuple[Entry, ...]) -> dict[bool, Array]:
    """The entries of survivors and of births, with their rows and columns."""
    table = np.array([(at, *entry) for at, entry in enumerate(entries)], int).reshape(-1, 4)
    return {births: table[table[:, 3] == births, :3].T for births in (False, True)}


@lru_cache(maxsize=64)
def _breeding_stages(entries: tuple[Entry, ...]) -> list[int]:
    births = [entry for entry in entries if entry.reproduction]
    if not births:
        return []
    links = [(entry.column, entry.row) for entry in entries]
    reached = _reachable(births[0].row, links)
    loop = reached & _reachable(births[0].row, [(end, start) for start, end in links])
    return sorted(loop) if any(birth.column in loop for birth in births) else []


def merged(terms: Iterable[Term]) -> tuple[Term, ...]:
    """With the coefficients of like terms added up."""
    totals: dict[Term, float] = {}
    for term in terms:
        form = term._replace(coefficient=1.0)
        totals[form] = totals.get(form, 0.0) + term.coefficient
    return tuple(form._replace(coefficient=total) for form, total in totals.items())


def by_stage(cycle: LifeCycle, numbers: Array) -> LifeCycle:
    """The cycle with one class for each stage, whose parts are mixed as they are in `numbers`.

    At the stable distribution, it has the growth rate and the stable distribution of the whole.
    """
    stages, count = cycle.stages, len(cycle.in_stage)
    if count == cycle.size:
        return cycle
    numbers = numbers + 1e-300
    shares = numbers / (cycle.in_stage @ numbers)[list(stages)]
    terms = merged(
        t._replace(
            row=stages[t.row],
            column=stages[t.column],
            coefficient=t.coefficient * float(shares[t.column]),
        )
        for t in cycle.terms
    )
    adult = tuple((cycle.in_stage @ np.array(cycle.adult) > 0).tolist())
    return replace(cycle, adult=adult, terms=terms, stages=tuple(range(count)))


def _reachable(start: int, links: Sequence[tuple[int, int]]) -> set[int]:
    found, frontier = {start}, {start}
    while frontier:
        frontier = {end for origin, end in links if origin in frontier} - found
        found |= frontier
    return found
