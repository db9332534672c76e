"""Length, weight, fertility and survival at each age, from whichever traits were given."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from rpa_report.engine.biology import mortality as equations
from rpa_report.engine.biology.growth import age_at_length, growth_coefficient, length_at_age
from rpa_report.engine.biology.maturity import logistic_ogive
from rpa_report.engine.faults import fault
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.values import NORMAL_95, Array
from rpa_report.schema.life_history import (
    Fecundity,
    Gradient,
    Growth,
    LifeHistory,
    Location,
    Mortality,
)
from rpa_report.schema.limits import MAX_STAGES
from rpa_report.schema.units import GRAMS_PER, MM_PER

T = TypeVar("T")
_NEGLIGIBLE_SHARE = 0.01


def _needed(value: T | None, key: str, purpose: str) -> T:
    if value is None:
        raise fault(("life_history",), f"{purpose} needs {key}", f"Add life_history.{key}.")
    return value


@dataclass(frozen=True)
class AgeSchedule:
    """Traits in the species file take precedence over those fitted to field data."""

    traits: LifeHistory
    location: Location | None
    fitted: Fitted
    mortality_factor: float = 1.0  # tries another plausible value of an uncertain mortality

    @cached_property
    def growth(self) -> Growth:
        return self.traits.growth or Growth()

    def at_location(self, gradient: Gradient) -> float:
        if self.location is None:
            raise fault(("location",), "growth from location needs a location")
        return (
            gradient.intercept
            + gradient.latitude * self.location.latitude
            + gradient.longitude_west * self.location.longitude_west
        )

    @cached_property
    def curve(self) -> tuple[float, float, float] | None:
        """Von Bertalanffy L∞ in mm, k and t0."""
        growth = self.growth
        if growth.linf_mm and growth.k:
            return growth.linf_mm, growth.k, growth.t0
        if rule := growth.from_location:
            linf_mm = self.at_location(rule.linf_mm)
            length_mm = self.at_location(rule.reference_length_mm)
            if not 0 < length_mm < linf_mm:
                raise fault(
                    ("location",),
                    f"here the reference length ({length_mm:.0f} mm) is not between zero and "
                    f"the asymptotic length ({linf_mm:.0f} mm)",
                    "Check the coordinates: longitude_west is positive in Canada.",
                )
            k = growth_coefficient(length_mm, rule.reference_age, linf_mm)
            return linf_mm, (round(k, rule.k_decimals) if rule.k_decimals else k) or k, 0.0
        return None if growth.lengths_mm else self.fitted.growth

    @property
    def has_lengths(self) -> bool:
        return bool(self.curve or self.growth.lengths_mm)

    @property
    def has_hatch_length(self) -> bool:
        return self.growth.hatch_length_mm is not None

    @property
    def has_weights(self) -> bool:
        return self.has_lengths and self.has_length_weight

    @property
    def has_length_weight(self) -> bool:
        return bool(self.traits.length_weight or self.fitted.length_weight)

    @property
    def has_fecundity(self) -> bool:
        given = self.traits.fecundity or Fecundity()
        return bool(given.eggs or given.eggs_per_kg or given.slope or self.fitted.fecundity)

    @cached_property
    def mortality(self) -> Mortality | None:
        given = self.traits.mortality
        unstated = given is None or not given.model_fields_set & {"estimator", "rate", "m0"}
        if unstated and (self.fitted.mortality or self.fitted.lorenzen):
            return (given or Mortality()).model_copy(update={"estimator": "catch_curve"})
        return given

    @cached_property
    def longevity(self) -> int | None:
        share = self.traits.longevity_at_length
        if self.traits.longevity or share is None:
            return self.traits.longevity
        curve = _needed(self.curve, "growth", "longevity_at_length")
        age = max(round(float(age_at_length(share * curve[0], curve))), 1)
        if age >= MAX_STAGES:
            raise fault(
                ("life_history", "longevity_at_length"),
                f"gives a longevity of {age} years, and the limit is {MAX_STAGES - 1}",
            )
        return age

    def length_mm(self, ages: Array) -> Array:
        """NaN at an age at which the length is not known."""
        if listed := self.growth.lengths_mm:
            lengths = np.interp(ages, np.arange(1, len(listed) + 1), listed, left=np.nan)
        else:
            curve = _needed(self.curve, "growth", "length at age")
            lengths = length_at_age(ages, curve)
        if self.growth.hatch_length_mm:
            lengths = np.where(ages == 0, self.growth.hatch_length_mm, lengths)
        return np.where(lengths > 0, lengths, np.nan)

    def weight_g(self, ages: Array) -> Array:
        return self.weight_at_length_g(self.length_mm(ages))

    def weight_at_length_g(self, length_mm: Array) -> Array:
        if given := self.traits.length_weight:
            (scale, power), length = given.power_law, length_mm / MM_PER[given.length_unit]
            return GRAMS_PER[given.weight_unit] * scale * length**power
        intercept, slope = _needed(self.fitted.length_weight, "length_weight", "weight at age")
        return math.exp(intercept) * length_mm**slope

    def mature_share(self, ages: Array) -> Array:
        """From the ogive, or else all from the age at maturity on."""
        ogive = self.traits.maturity
        if ogive is None:
            return (ages >= (self.traits.maturity_age or math.inf)).astype(float)
        if ogive.at_age:
            return np.interp(ages, np.arange(len(ogive.at_age) + 1), [0, *ogive.at_age])
        shares = logistic_ogive(ages, ogive.age_50 or 0, ogive.age_95 or 0) * (ages >= 1)
        return np.where(np.abs(shares - 0.5) > 0.5 - _NEGLIGIBLE_SHARE, shares.round(), shares)

    @cached_property
    def maturity_age(self) -> int | None:
        """The first age at which half are mature or, if none is, as many as ever will be."""
        shares = self.mature_share(np.arange(float(MAX_STAGES)))
        return int(np.argmax(shares >= min(0.5, shares.max()))) or None

    def eggs(self, ages: Array) -> Array:
        """Eggs of both sexes in one clutch."""
        given = self.traits.fecundity or Fecundity()
        if given.eggs:
            return np.full(ages.shape, given.eggs)
        if given.eggs_per_kg:
            return given.eggs_per_kg * self.weight_g(ages) / 1000
        if given.slope and given.intercept is not None:
            length = self.length_mm(ages) / MM_PER[given.length_unit]
            if given.scale == "linear":
                return np.maximum(given.intercept + given.slope * length, 0)
            scale = 10**given.intercept if given.scale == "log10" else math.exp(given.intercept)
            return scale * length**given.slope
        intercept, slope = _needed(self.fitted.fecundity, "fecundity", "fertility")
        return math.exp(intercept) * self.length_mm(ages) ** slope

    def fertility(self, ages: Array) -> Array:
        """Female eggs per female per year."""
        traits = self.traits
        per_year = traits.clutches * traits.proportion_female / traits.spawning_periodicity
        return self.eggs(ages) * per_year

    @property
    def size_dependent(self) -> bool:
        estimator = self.mortality.estimator if self.mortality else None
        return estimator == "lorenzen" or (
            estimator == "catch_curve" and bool(self.fitted.lorenzen)
        )

    def mortality_parameter(self) -> tuple[float, float]:
        """Instantaneous mortality (m0, where it depends on size) and its standard error."""
        given = _needed(self.mortality, "mortality", "survival")
        name = given.estimator
        purpose = f"the {name} mortality estimator"
        if name == "catch_curve":
            if (fit := self.fitted.lorenzen or self.fitted.mortality) is None:
                raise fault(("life_history", "mortality"), "there is no field_data.catch_curve")
            return fit
        if name == "given":
            value = _needed(given.rate, "mortality.rate (or an estimator)", "survival")
        elif name == "lorenzen":
            value = _needed(given.m0, "mortality.m0", purpose)
        elif name in ("then", "hoenig"):
            estimator = equations.mortality_then if name == "then" else equations.mortality_hoenig
            value = estimator(_needed(self.longevity, "longevity", purpose))
        else:
            linf_mm, k, _ = _needed(self.curve, "growth.linf_mm and k", purpose)
            if name == "pauly":
                temperature = _needed(given.temperature_c, "mortality.temperature_c", purpose)
                value = equations.mortality_pauly(linf_mm, k, temperature)
            elif name == "jensen":
                value = given.m_over_k * k
            else:
                value = equations.mortality_then_growth(linf_mm, k)
        se = (given.range[1] - given.range[0]) / (2 * NORMAL_95) if given.range else given.se
        return value * self.mortality_factor, math.nan if se is None else se

    def survival(self, ages: Array) -> Array:
        """Probability of surviving from each age to the next."""
        given = _needed(self.mortality, "mortality", "survival")
        mortality, _ = self.mortality_parameter()
        if self.size_dependent:
            linf_mm, k, _ = _needed(self.curve, "growth.linf_mm and k", "Lorenzen survival")
            lengths = self.length_mm(ages)
            if np.isnan(lengths).any():
                _needed(None, "growth.hatch_length_mm", "Lorenzen survival in the first year")
            later = self.length_mm(ages + 1)
            return equations.lorenzen_survival(lengths, later, mortality, linf_mm, k)
        adult = math.exp(-mortality) if given.conversion == "exponential" else 1 - mortality
        if adult <= 0:
            raise fault(
                ("life_history", "mortality", "conversion"),
                f"a mortality of {mortality:.3g} leaves no survivors as 1 − M",
                "Use conversion: exponential.",
            )
        if given.juveniles == "as_adults":
            return np.full(ages.shape, adult)
        maturity = _needed(self.maturity_age, "maturity_age", "juvenile survival")
        return adult * np.minimum((ages + 1) / maturity, 1)
