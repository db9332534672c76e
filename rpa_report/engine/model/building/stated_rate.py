"""From a rate as the species file states it to a vital rate with a distribution."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.faults import fault
from rpa_report.engine.model.matrix.vital_rate import Kind, Shape, VitalRate
from rpa_report.engine.values import NORMAL_95, Array
from rpa_report.errors import Location
from rpa_report.schema.life_cycle import Rate, survival_fault

_FIRST_GUESS = {"survival": 0.01, "fertility": 10.0, "transition": 0.1}


@dataclass(frozen=True)
class StatedRate:
    """A rate before it is solved. `by_age` holds its values from life history, if it has any."""

    name: str
    kind: Kind
    stage: int
    location: Location
    given: Rate
    by_age: Array | None = None
    derived_cv: float | None = None
    derived_relative_se: float = math.nan
    spread_assumed: bool = False
    implied: bool = False
    first_year: bool = False
    highest_multiple: float = 1.0

    @property
    def has_spread(self) -> bool:
        given = self.given
        return given.sd_at(1) is not None or given.across_ages or given.distribution == "uniform"

    @property
    def has_best(self) -> bool:
        given = self.given
        limits = (given.best, given.max, given.max_factor)
        return any(limit is not None for limit in limits) or not math.isnan(self._best_by_age())

    @cached_property
    def central(self) -> VitalRate:
        """The rate without its variation; a first guess, if it is to be solved."""
        if self.given.solve:
            value = _FIRST_GUESS[self.kind]
        elif self.given.mean is not None:
            value = self.given.mean
        elif self.by_age is not None:
            value = float(self.by_age.mean())
        elif self.given.min is not None and self.given.max is not None:
            value = (self.given.min + self.given.max) / 2
        else:
            raise fault(
                self.location,
                "has no mean, and life_history does not give one",
                "Add mean, or solve: true.",
            )
        if not math.isfinite(value):
            raise fault(self.location, "life_history gives no value at the ages of this stage")
        if value == 0:
            raise fault(
                self.location,
                f"{self.name} comes to zero",
                "Check its limits, or that the fecundity regression gives eggs from maturity on.",
            )
        return VitalRate(
            self.name,
            self.kind,
            self.stage,
            value,
            solved=self.given.solve,
            implied=self.implied,
            first_year=self.first_year,
            highest_multiple=self.highest_multiple,
        )

    @property
    def shape_by_age(self) -> tuple[float, ...]:
        """The rate at each age of its stage, as a multiple of the stage's."""
        derived = self.given.mean is None and not self.given.solve
        if self.by_age is None or not derived or not np.ptp(self.by_age) > 0:
            return (1.0,)
        return tuple((self.by_age / self.by_age.mean()).tolist())

    def distributed(self, value: float, lognormal_median: bool) -> VitalRate:
        """The rate with its distribution around the central `value`."""
        given = self.given
        sd = given.sd_at(value)
        shape: Shape = given.distribution or ("lognormal" if self.kind == "fertility" else "beta")
        if given.across_ages:
            if self.by_age is None:
                raise fault(self.location, "across_ages needs the rate to come from life_history")
            by_age = np.log(self.by_age) if shape == "normal_mortality" else self.by_age
            sd = float(np.std(by_age, ddof=1)) if len(by_age) > 1 else 0.0
        elif sd is None and self.derived_cv is not None and not self.has_spread:
            sd = self.derived_cv * value
            if shape == "normal_mortality":
                sd = self.derived_cv
        if given.distribution and sd is None and given.min is None and given.min_factor is None:
            raise fault(self.location, f"names a {shape} distribution but no spread", "Add cv.")
        if self.kind == "fertility" and shape in ("beta", "normal_mortality"):
            message = f"a {shape} distribution is for survival"
            raise fault(self.location, message, "Use lognormal or uniform.")
        if self.kind != "fertility" and (reason := survival_fault(value, sd, shape)):
            if given.solve and self.spread_assumed:
                raise fault(
                    self.location,
                    f"first-year survival would have to be {value:.3g} to give this growth rate, "
                    "which is too high for the variation that is assumed for it",
                    "Check that fecundity is not too low, nor mortality too high. If the figure "
                    "is right, list the stages and give the first survival: {solve: true, sd: ...}",
                )
            raise fault(self.location, *reason.split("\n"))

        rate = replace(
            self.central,
            value=value,
            shape=shape if sd is not None or shape == "uniform" else "constant",
            sd=sd or 0.0,
            value_is_median=lognormal_median,
            se=self._standard_error(value),
            best=self._best_by_age(),
            calibrate_high=given.solve_max,
        )
        if shape == "uniform":
            rate = self._uniform(rate)
        if given.best is not None and given.best < value:
            raise fault((*self.location, "best"), f"is below the central value, {value:.4g}")
        return rate if given.best is None else replace(rate, best=given.best)

    def _standard_error(self, value: float) -> float:
        if limits := self.given.range:
            return (limits[1] - limits[0]) / (2 * NORMAL_95)
        return self.derived_relative_se * value if self.given.se is None else self.given.se

    def _best_by_age(self) -> float:
        if self.by_age is None or len(self.by_age) == 1 or np.ptp(self.by_age) == 0:
            return math.nan
        best = float(self.by_age.max())
        return best if self.kind == "fertility" else min(best, 1 / self.highest_multiple)

    def _uniform(self, rate: VitalRate) -> VitalRate:
        given, reach = self.given, math.sqrt(3) * rate.sd
        low, high = rate.value - reach, rate.value + reach
        if given.min is not None or given.min_factor is not None:
            low = rate.value * (given.min_factor or 0) if given.min is None else given.min
            high = rate.value * (given.max_factor or 2) if given.max is None else given.max
        if not 0 <= low <= rate.value <= high:
            raise fault(
                self.location,
                f"the uniform limits, {low:.4g} to {high:.4g}, must be zero or more and lie on "
                f"either side of the central value, {rate.value:.4g}",
            )
        best = math.nan if given.solve_max or reach else min(high, rate.cap)
        return replace(rate, low=low, high=high, sd=0.0, best=best)
