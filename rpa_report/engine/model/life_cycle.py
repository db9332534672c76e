"""The one form of a life cycle: each matrix element is a sum of products of rates and constants."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rpa_report.engine.values import Array


@dataclass(frozen=True)
class Term:
    """`coefficient` × the product of `rates`, added to the element at (`row`, `column`)."""

    row: int
    column: int
    coefficient: float
    rates: tuple[str, ...]
    reproduction: bool = False


class Entry(NamedTuple):
    """A flow between two stages. Births and survivors are kept apart even in one element."""

    row: int
    column: int
    reproduction: bool


@dataclass(frozen=True)
class LifeCycle:
    """Arrays of rates have one row for each of `rate_names`, and one column for each draw."""

    adult: tuple[bool, ...]
    rate_names: tuple[str, ...]
    terms: tuple[Term, ...]

    @property
    def size(self) -> int:
        return len(self.adult)

    @cached_property
    def adult_stages(self) -> list[int]:
        return [stage for stage, adult in enumerate(self.adult) if adult]

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        return tuple(sorted({Entry(t.row, t.column, t.reproduction) for t in self.terms}))

    @cached_property
    def _entry_of_term(self) -> list[int]:
        position = {entry: index for index, entry in enumerate(self.entries)}
        return [position[Entry(t.row, t.column, t.reproduction)] for t in self.terms]

    @cached_property
    def rate_index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.rate_names)}

    @cached_property
    def breeding_stages(self) -> list[int]:
        """Stages on a loop through reproduction. They alone decide the growth rate."""
        births = [entry for entry in self.entries if entry.reproduction]
        if not births:
            return []
        links = [(entry.column, entry.row) for entry in self.entries]
        reached = _reachable(births[0].row, links)
        loop = reached & _reachable(births[0].row, [(end, start) for start, end in links])
        return sorted(loop) if any(birth.column in loop for birth in births) else []

    def term_values(self, term: Term, rates: Array) -> Array:
        values = np.full(rates.shape[1], term.coefficient, rates.dtype)
        for name in term.rates:
            values *= rates[self.rate_index[name]]
        return values

    def entry_values(self, rates: Array) -> Array:
        """One row for each of `entries`."""
        values = np.zeros((len(self.entries), rates.shape[1]), rates.dtype)
        for term, entry in zip(self.terms, self._entry_of_term, strict=True):
            values[entry] += self.term_values(term, rates)
        return values

    def matrices(self, entry_values: Array, reproduction: bool | None = None) -> Array:
        """Projection matrices (draw, row, column), or only their births or their survivors."""
        matrices = np.zeros((entry_values.shape[1], self.size, self.size))
        for entry, values in zip(self.entries, entry_values, strict=True):
            if reproduction in (None, entry.reproduction):
                matrices[:, entry.row, entry.column] += values
        return matrices


def _reachable(start: int, links: Sequence[tuple[int, int]]) -> set[int]:
    found, frontier = {start}, {start}
    while frontier:
        frontier = {end for origin, end in links if origin in frontier} - found
        found |= frontier
    return found


@dataclass(frozen=True)
class StageFlow:
    """A stage's rate names, and γ, the share of its survivors that move on each year."""

    survival: str | None
    fertility: str | None
    graduation: float


def _moves(stages: Sequence[StageFlow], origin: int) -> list[tuple[int, float]]:
    """Where survivors go: P = σ(1 − γ) stay, G = σγ move on, out of the model from the last."""
    graduation = stages[origin].graduation
    shares = [(origin, 1 - graduation), (origin + 1, graduation)]
    return [(stage, share) for stage, share in shares if share > 0]


def post_breeding_terms(stages: Sequence[StageFlow], spawn_as_left: bool) -> tuple[Term, ...]:
    """Survive, then spawn: F_j = f_j P_j + f_(j+1) G_j (Caswell 2001).

    With `spawn_as_left`, survivors spawn as the stage they began the year in: F_j = f_j σ_j.
    """
    terms = []
    for origin, stage in enumerate(stages):
        if stage.survival is None:
            continue
        moves = [(end, share) for end, share in _moves(stages, origin) if end < len(stages)]
        terms += [Term(end, origin, share, (stage.survival,)) for end, share in moves]
        for spawner, share in [(origin, 1.0)] if spawn_as_left else moves:
            if fertility := stages[spawner].fertility:
                terms.append(Term(0, origin, share, (fertility, stage.survival), True))
    return tuple(terms)


def pre_breeding_terms(stages: Sequence[StageFlow]) -> tuple[Term, ...]:
    """Spawn, then survive: the young are first counted after a year in the first stage."""
    terms = []
    for origin, stage in enumerate(stages):
        if stage.survival:
            terms += [Term(end, origin, s, (stage.survival,)) for end, s in _moves(stages, origin)]
        if stage.fertility and (first_year := stages[0].survival):
            rates = (stage.fertility, first_year)
            terms += [Term(end, origin, share, rates, True) for end, share in _moves(stages, 0)]
    return tuple(term for term in terms if term.row < len(stages))
