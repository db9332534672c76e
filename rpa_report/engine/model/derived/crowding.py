"""Where density acts in a life cycle, and the equilibrium that it leads to without variation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.model.matrix.eigen import growth_ratio
from rpa_report.engine.model.matrix.life_cycle import LifeCycle, Term
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.values import Array

HIGHEST_SURVIVAL = 0.99  # that low density can give


@dataclass(frozen=True, eq=False)
class Crowding:
    """A population whose newborn are classes of their own, and the classes that density acts on.

    The survival of each of `groups` depends on its own numbers. The first `added` classes are
    newborn that the model's own cycle leaves out, or mixes with older individuals.
    """

    population: Population
    groups: tuple[tuple[int, ...], ...]
    added: int
    counted_before_breeding: bool

    @classmethod
    def of(cls, model: Model, population: Population, stages: Sequence[int] = ()) -> "Crowding":
        """`stages` are numbered from 1. With none, density acts on the newborn."""
        given = model.spec.life_cycle
        before = bool(given.matrix) and given.census == "pre-breeding"
        twin = _with_newborn_apart(population, before)
        cycle, added = twin.cycle, twin.cycle.size - population.cycle.size
        groups = [
            tuple(c for c in range(added * before, cycle.size) if cycle.stages[c] == number - 1)
            for number in sorted(set(stages))
        ]
        return cls(twin, tuple(groups or [tuple(cycle.newborn_classes)]), added, before)

    @cached_property
    def crowded(self) -> list[int]:
        """The classes of all the groups."""
        return [c for group in self.groups for c in group]

    def classes_of(self, stage: int) -> list[int]:
        stages = self.population.cycle.stages
        return [c for c in range(self.added, len(stages)) if stages[c] == stage]

    def survival(self, group: Sequence[int]) -> float:
        """The highest in a group; NaN where it is inside the fecundities, and so not known."""
        cycle = self.population.cycle
        known = {rate.name for rate in self.population.rates if not rate.implied}
        stated = any(
            term.column in group and not term.reproduction and known & {*term.rates, *term.holds}
            for term in cycle.terms
        )
        survivors = self.population.matrix(reproduction=False)
        return float(survivors[:, list(group)].sum(axis=0).max()) if stated else math.nan

    @cached_property
    def highest_factor(self) -> float:
        survivals = [self.survival(group) for group in self.groups]
        known = [survival for survival in survivals if survival > 0]
        return max(HIGHEST_SURVIVAL / max(known), 1.0) if known else 1e9

    def times(self, factor: float) -> Population:
        """The central matrix, with the survival of the groups multiplied by a factor."""
        crowded, cycle = self.crowded, self.population.cycle
        terms = tuple(
            term._replace(coefficient=term.coefficient * factor) if term.column in crowded else term
            for term in cycle.terms
        )
        return replace(self.population, cycle=replace(cycle, terms=terms), members=())

    def factor_for(self, growth: float) -> float:
        """The factor that gives the central matrix a growth rate; NaN if none does."""
        cycle, entries = self.population.cycle, self.population.entry_values
        crowded = np.array([[entry.column in self.crowded] for entry in cycle.entries])

        def ratio(factor: float) -> float:
            return growth_ratio(cycle, np.where(crowded, factor * entries, entries), growth)[0]

        return solve_factor(ratio, 1, (1e-12, self.highest_factor), slope=1)

    @cached_property
    def balance(self) -> float:
        """The factor at equilibrium."""
        return self.factor_for(1.0)

    @cached_property
    def balanced(self) -> Population:
        return self.times(self.balance)

    @property
    def per_adult(self) -> Array:
        """Individuals in each class for every adult, at equilibrium."""
        return self.balanced.per_adult

    def in_own_classes(self, numbers: Array) -> Array:
        """Numbers as the model's own cycle counts them."""
        own = numbers[self.added :].copy()
        stages = self.population.cycle.stages
        for newborn in range(0 if self.counted_before_breeding else self.added):
            own[stages[self.added :].index(stages[newborn])] += numbers[newborn]
        return own


def _with_newborn_apart(population: Population, before_breeding: bool) -> Population:
    cycle = population.cycle
    rows = cycle.newborn_classes
    mixed = any(entry.row in rows and not entry.reproduction for entry in cycle.entries)
    if not (mixed or before_breeding):
        return population
    newborn, shift = {row: at for at, row in enumerate(rows)}, len(rows)
    shifted = [t._replace(row=t.row + shift, column=t.column + shift) for t in cycle.terms]
    survivors = [term for term in shifted if not term.reproduction]
    births = [t._replace(row=newborn[t.row - shift]) for t in shifted if t.reproduction]
    if before_breeding:
        first_year = {rate.name for rate in population.rates if rate.first_year}
        terms = _counted_after_breeding(survivors, births, newborn, shift, first_year)
    else:
        terms = survivors + births
        terms += [
            t._replace(column=newborn[t.column - shift]) for t in terms if t.column - shift in rows
        ]
    twin = LifeCycle(
        (False,) * shift + cycle.adult,
        cycle.rate_names,
        tuple(terms),
        tuple(cycle.stages[row] for row in rows) + cycle.stages,
        cycle.step_years,
    )
    members = tuple(_with_newborn_apart(member, before_breeding) for member in population.members)
    return replace(population, cycle=twin, members=members)


def _counted_after_breeding(
    survivors: list[Term],
    births: list[Term],
    newborn: dict[int, int],
    shift: int,
    first_year: set[str],
) -> list[Term]:
    """Survive and then spawn, in place of spawn and then survive."""
    terms, eggs = list(survivors), []
    for row, at in newborn.items():
        own = [term for term in births if term.row == at]
        rates = tuple(n for n in first_year if all(n in term.rates for term in own))
        holds = tuple(n for n in first_year if all(n in term.holds for term in own))
        terms.append(Term(row + shift, at, 1.0, rates, holds=holds))
        eggs += [
            term._replace(
                rates=tuple(name for name in term.rates if name not in rates),
                holds=tuple(name for name in term.holds if name not in holds),
            )
            for term in own
        ]
    return terms + [
        Term(
            birth.row,
            move.column,
            move.coefficient * birth.coefficient,
            birth.rates + move.rates,
            True,
            birth.holds + move.holds,
        )
        for move in terms
        for birth in eggs
        if birth.column == move.row
    ]
