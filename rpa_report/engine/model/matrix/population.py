"""A life cycle together with its vital rates: the model that every analysis takes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.model.matrix.eigen import Eigen, dominant, growth_ratio, stable_distribution
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.values import Array

BEST = math.inf  # as a factor: raise the rate to its best attainable value


@dataclass(frozen=True, eq=False)
class Population:
    """With `members`, each year has the central rates of one member, picked at random; with
    `keeps_member`, a trajectory has the same member throughout."""

    cycle: LifeCycle
    rates: tuple[VitalRate, ...]
    groups: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    keep_sd: bool = False
    correlation: Array | None = None
    autocorrelation: float = 0.0
    members: tuple["Population", ...] = ()
    keeps_member: bool = False

    def rate(self, name: str) -> VitalRate:
        return self.rates[self.cycle.rate_index[name]]

    def rates_in(self, name: str) -> tuple[str, ...]:
        """The rates that a group's name, or a rate's, stands for."""
        return self.groups.get(name, (name,))

    @cached_property
    def values(self) -> Array:
        """The central rates, as a single draw."""
        return np.array([[rate.value] for rate in self.rates])

    @cached_property
    def years_in_rate(self) -> Array:
        """How many times a change to the annual rate enters each rate, as a column.

        Survival over a time step of two years is harmed twice. Births are harmed once.
        """
        step = self.cycle.step_years
        return np.array([[step if rate.kind == "survival" else 1.0] for rate in self.rates])

    @cached_property
    def entry_values(self) -> Array:
        return self.cycle.entry_values(self.values)

    def matrix(self, reproduction: bool | None = None) -> Array:
        return self.cycle.matrices(self.entry_values, reproduction)[0]

    @cached_property
    def _eigen(self) -> Eigen:
        return dominant(self.cycle, self.entry_values)

    @property
    def growth_rate(self) -> float:
        """λ of the central matrix."""
        return float(self._eigen.growth[0])

    @cached_property
    def stable_distribution(self) -> Array:
        return stable_distribution(self.cycle, self.entry_values, self._eigen)

    @property
    def per_adult(self) -> Array:
        """Individuals in each class for every adult, in the stable distribution."""
        return self.stable_distribution / self.stable_distribution[self.cycle.adult_stages].sum()

    def survivors_per_adult(self, rate: VitalRate) -> float:
        """Those who come through a survival rate in a time step; NaN if it is not known."""
        if rate.implied or rate.first_year:
            return math.nan
        return rate.value * float(self.cycle.in_stage[rate.stage] @ self.per_adult)

    @property
    def reproductive_value(self) -> Array:
        return self._eigen.left[:, 0]

    @property
    def varies(self) -> bool:
        return bool(self.members) or any(rate.varies for rate in self.rates)

    @property
    def is_stochastic(self) -> bool:
        """A stated spread of zero is a model too; no stated spread at all is a gap in the data."""
        return self.varies or any(rate.shape != "constant" for rate in self.rates)

    def with_rates(self, change: Callable[[VitalRate], VitalRate]) -> "Population":
        return replace(
            self,
            rates=tuple(change(rate) for rate in self.rates),
            members=tuple(member.with_rates(change) for member in self.members),
        )

    def with_means(self, means: Mapping[str, float]) -> "Population":
        """The central matrix as it would be written with these rates in place of its own."""
        terms = tuple(
            term._replace(
                coefficient=term.coefficient
                * math.prod(self.rate(n).value / means[n] for n in term.holds if n in means),
            )
            for term in self.cycle.terms
        )
        rates = tuple(replace(r, value=means.get(r.name, r.value)) for r in self.rates)
        return replace(self, cycle=replace(self.cycle, terms=terms), rates=rates, members=())

    def changed_yearly(self, *changes: Mapping[str, float]) -> "Population":
        """As `changed`, with factors on annual rates, whatever the matrix's time step."""
        years = dict(zip(self.cycle.rate_names, self.years_in_rate[:, 0].tolist(), strict=True))
        return self.changed(
            *(
                {rate: factor ** years[rate] for rate in self.rates_in(name)}
                for change in changes
                for name, factor in change.items()
            )
        )

    def changed(self, *changes: Mapping[str, float]) -> "Population":
        """The population with the named rates or groups multiplied by the given factors."""
        factors: dict[str, float] = {}
        for change in changes:
            for name, factor in change.items():
                for rate_name in self.rates_in(name):
                    factors[rate_name] = factors.get(rate_name, 1.0) * factor

        def scale(rate: VitalRate) -> VitalRate:
            factor = factors.get(rate.name, 1.0)
            if not math.isfinite(factor):
                factor = (rate.cap if math.isnan(rate.best) else rate.best) / rate.value
                factor = 1.0 if rate.implied else factor
            return rate if factor == 1 else rate.scaled(factor, self.keep_sd)

        return self.with_rates(scale)

    def factor_for(self, name: str, target: float) -> float:
        """The multiple of one rate that gives the central matrix a growth rate, or NaN."""
        rate = self.rate(name)
        index = self.cycle.rate_index[name]

        def ratio(factor: float) -> float:
            values = self.values.copy()
            values[index] *= factor
            return growth_ratio(self.cycle, self.cycle.entry_values(values), target)[0]

        return solve_factor(ratio, 1, (1e-14, min(rate.cap / rate.value, 1e14)), slope=1)


def trend(growth_rate: float) -> str:
    """Whether a population is growing, declining or stable, allowing for rounding error."""
    if abs(growth_rate - 1) < 1e-9:
        return "stable"
    return "growing" if growth_rate > 1 else "declining"
