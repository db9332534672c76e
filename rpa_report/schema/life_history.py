"""Traits from which vital rates are derived, and the growth rate that a model is solved for."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.life_cycle import ByHabitat
from rpa_report.schema.limits import MAX_STAGES
from rpa_report.schema.values import (
    Keyword,
    NonNegative,
    OpenProportion,
    Positive,
    Proportion,
    Shorthand,
    Text,
    Uncertain,
    Years,
)

Coefficient = Annotated[Number, Field(ge=-1e9, le=1e9)]
LengthUnit = Literal["mm", "cm", "in"]
Exponent = Annotated[Number, Field(gt=0, le=10)]


class Location(Model):
    """Where a population lives."""

    latitude: Annotated[Number, Field(ge=-90, le=90)]
    """Degrees north."""
    longitude_west: Annotated[Number, Field(ge=-180, le=180)]
    """Degrees west of Greenwich: positive in Canada."""


class Gradient(Model):
    """A length in mm, as a linear function of location."""

    intercept: Coefficient
    """Millimetres."""
    latitude: Coefficient = 0.0
    """Millimetres per degree north."""
    longitude_west: Coefficient = 0.0
    """Millimetres per degree west."""


class GrowthFromLocation(Model):
    """A von Bertalanffy curve through the origin, fixed by two lengths that follow location."""

    linf_mm: Gradient
    """Asymptotic length."""
    reference_age: Years
    """The age at which `reference_length_mm` applies."""
    reference_length_mm: Gradient
    """Length at the reference age."""
    k_decimals: Annotated[Whole, Field(ge=2, le=10)] | None = None
    """Round k to this many decimals before using it."""


class Growth(Model):
    """Length at age: von Bertalanffy parameters, a list of lengths, or location."""

    linf_mm: Positive | None = None
    """Asymptotic total length."""
    k: Annotated[Number, Field(gt=0, le=20)] | None = None
    """Growth coefficient, per year."""
    t0: Annotated[Number, Field(ge=-50, le=20)] = 0.0
    """Age at length zero."""
    lengths_mm: Annotated[list[Positive], Field(min_length=1, max_length=MAX_STAGES)] | None = None
    """Lengths at ages 1, 2, 3 ..."""
    from_location: GrowthFromLocation | None = None
    """Derive the curve from the population's `location`."""
    hatch_length_mm: Positive | None = None
    """Length at age 0. Left out, a hatchling's area is that of emergent fry, 0.001 m²."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.linf_mm is None) != (self.k is None):
            raise ValueError("needs both linf_mm and k, or neither")
        if sum(form is not None for form in (self.k, self.lengths_mm, self.from_location)) > 1:
            raise ValueError("gives growth twice\nKeep linf_mm and k, lengths_mm or from_location.")
        if self.t0 and self.k is None:
            raise ValueError("has t0, which is used only with linf_mm and k")
        return self


class LengthWeight(Model):
    """log(weight) = intercept + slope × log(length), or weight = a × length^b."""

    intercept: Annotated[Number, Field(ge=-50, le=50)] | None = None
    """Intercept of the regression."""
    slope: Exponent | None = None
    """Slope of the regression."""
    a: Annotated[Number, Field(gt=1e-20, le=1e6)] | None = None
    """In place of `intercept`. It needs `length_unit`; FishBase has cm and g."""
    b: Exponent | None = None
    """In place of `slope`."""
    log: Literal["natural", "base10"] = "natural"
    """Which logarithm the regression used."""
    weight_unit: Literal["g", "kg", "lb", "oz"] = "g"
    """The unit of weight in the regression."""
    length_unit: LengthUnit = "mm"
    """The unit of length in the regression."""

    @property
    def power_law(self) -> tuple[float, float]:
        """a and b, in the units given."""
        base = 10 if self.log == "base10" else math.e
        return self.a or base ** (self.intercept or 0), self.b or self.slope or 0

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        stated = {key for key in ("intercept", "slope", "a", "b") if getattr(self, key) is not None}
        if stated not in ({"intercept", "slope"}, {"a", "b"}):
            raise ValueError("needs either intercept and slope, or a and b")
        if self.a and "log" in self.model_fields_set:
            raise ValueError(
                "has log, but a and b have none\nFor log a and b, write intercept and slope."
            )
        if self.a and "length_unit" not in self.model_fields_set:
            raise ValueError(
                "has a, whose size depends on the unit\nAdd length_unit. FishBase has cm."
            )
        return self


class Fecundity(Model):
    """Eggs of both sexes in one clutch: a constant, by weight, or a regression on length."""

    eggs: Positive | None = None
    """The same number at every adult age."""
    eggs_per_kg: Positive | None = None
    """Eggs per kilogram of female."""
    intercept: Coefficient | None = None
    """Intercept of the regression on length."""
    slope: Positive | None = None
    """Slope of the regression on length."""
    scale: Literal["log", "log10", "linear"] = "log"
    """`log`: ln eggs on ln length. `log10`: the same to base 10. `linear`: eggs on length."""
    length_unit: LengthUnit = "mm"
    """The unit of length in the regression."""
    cv: NonNegative | None = None
    """Coefficient of variation from year to year."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.intercept is None) != (self.slope is None):
            raise ValueError("needs both intercept and slope, or neither")
        if sum(form is not None for form in (self.eggs, self.eggs_per_kg, self.slope)) > 1:
            raise ValueError("gives fecundity twice\nKeep eggs, eggs_per_kg or the regression.")
        if (
            self.scale != "linear"
            and self.slope
            and (self.slope > 10 or (self.intercept or 0) > 30)
        ):
            raise ValueError("is too steep for a regression of logarithms\nAdd scale: linear.")
        return self


Estimator = Literal[
    "given", "lorenzen", "then", "then_growth", "hoenig", "jensen", "pauly", "catch_curve"
]


class Mortality(Uncertain):
    """Natural mortality. A plain word is the estimator."""

    estimator: Annotated[Estimator, Keyword] = "given"
    """`given` (`rate`), `lorenzen` (`m0`), `then` or `hoenig` (longevity), `then_growth` or
    `jensen` (growth), `pauly` (growth and `temperature_c`), `catch_curve` (`field_data`)."""
    rate: Annotated[Number, Field(gt=0, le=20)] | None = None
    """Instantaneous annual mortality."""
    m0: Positive | None = None
    """Lorenzen's mortality at a length of 1 mm."""
    cv: NonNegative | None = None
    """Coefficient of variation of mortality from year to year."""
    m_over_k: Positive = 1.5
    """The ratio that `jensen` uses."""
    temperature_c: Annotated[Number, Field(gt=0, le=40)] | None = None
    """Mean annual water temperature."""
    conversion: Literal["exponential", "linear"] = "exponential"
    """Survival is exp(−M), or 1 − M."""
    juveniles: Literal["as_adults", "proportional_to_age"] = "as_adults"
    """`proportional_to_age`: survival in year i of life is adult survival × i / age at maturity."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"estimator": value}

    @model_validator(mode="after")
    def _nothing_unused(self) -> Self:
        for key, estimator in (("rate", "given"), ("m0", "lorenzen")):
            if getattr(self, key) and self.estimator != estimator:
                raise ValueError(
                    f"has {key}, which the {self.estimator} estimator would not use\n"
                    f"Remove it, or write estimator: {estimator}."
                )
        self.check_range(self.rate or self.m0)
        by_age = self.conversion != "exponential" or self.juveniles != "as_adults"
        if by_age and self.estimator == "lorenzen":
            raise ValueError("lorenzen gives survival by length\nRemove conversion and juveniles.")
        return self


class Maturity(Model):
    """A maturity ogive: the share of each age that is mature."""

    at_age: Annotated[list[Proportion], Field(min_length=1, max_length=MAX_STAGES)] | None = None
    """Shares at ages 1, 2, 3 ... Older ages have the last."""
    age_50: Positive | None = None
    """In place of `at_age`: the age at which half are mature, on a logistic curve."""
    age_95: Positive | None = None
    """The age at which 95% are. Shares under 1% are taken as none, and over 99% as all."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.at_age and not (self.age_50 or self.age_95):
            if max(self.at_age) == 0:
                raise ValueError("nobody is mature at any age")
        elif self.at_age or not (self.age_50 and self.age_95 and self.age_95 > self.age_50):
            raise ValueError("needs either at_age, or age_50 and a later age_95")
        return self


class LifeHistory(Model):
    """Traits. They fill in whatever the stages leave out."""

    growth: Growth | None = None
    """Length at age."""
    length_weight: LengthWeight | None = None
    """Weight from length."""
    fecundity: Fecundity | None = None
    """Eggs in a clutch."""
    mortality: Mortality | None = None
    """Natural mortality."""
    maturity_age: Annotated[Whole, Field(ge=1, lt=MAX_STAGES)] | None = None
    """Age at first spawning."""
    maturity: Maturity | None = None
    """In place of `maturity_age`: the share mature at each age."""
    longevity: Annotated[Whole, Field(ge=1, lt=MAX_STAGES)] | None = None
    """Greatest reproductive age."""
    longevity_at_length: OpenProportion | None = None
    """In place of `longevity`: the age at which length is this share of the asymptote."""
    proportion_female: Annotated[Number, Field(gt=0, le=1)] = 0.5
    """Share of eggs, and of adults, that are female."""
    clutches: Positive = 1.0
    """Clutches in a spawning year."""
    spawning_periodicity: Annotated[Number, Field(ge=1, le=100)] = 1.0
    """Mean years between spawnings."""
    semelparous: bool = False
    """Those that spawn die. A stage's `survival` is then that of its fish that are not mature."""
    adult_length_mm: Positive | None = None
    """Mean adult length, for the allometric habitat metrics."""
    adult_weight_g: Positive | None = None
    """Adult weight, for the allometries. Default: weight at maturity."""

    @model_validator(mode="after")
    def _one_longevity(self) -> Self:
        if self.longevity and self.longevity_at_length:
            raise ValueError("has both longevity and longevity_at_length\nKeep one of them.")
        if self.semelparous and self.spawning_periodicity != 1:
            raise ValueError("has a spawning_periodicity, but a semelparous fish spawns only once")
        if self.maturity and self.maturity_age:
            raise ValueError("has both maturity and maturity_age\nKeep one of them.")
        return self


class GrowthRate(Uncertain):
    """The growth rate that a `solve` rate is solved for. A plain number is its value."""

    method: Literal["given", "geometric_mean", "maximum"] = "given"
    """`geometric_mean`: of the rate implied by the status, the maximum rate and 1.
    `maximum`: the maximum rate alone."""
    value: Annotated[Number, Field(gt=0, le=100)] = 1.0
    """The rate, when `given`."""
    maximum: ByHabitat | None = None
    """Maximum growth rate, where it depends on habitat. Default: as `density_dependence` has it."""
    criterion: Literal["A1", "A2"] = "A1"
    """COSEWIC's criterion for the decline that the status implies. A1, where the causes have
    ceased, is 70% for Endangered and 50% for Threatened; A2 is 50% and 30%."""
    decline_years: Positive | None = None
    """Period of the decline that the status implies. Default: ten years or three generations,
    whichever is longer."""
    source: Text | None = None
    """Where a given rate comes from."""
    kind: Annotated[Literal["central", "long_run", "net"], Keyword] = "central"
    """What the rate includes. `central`: it is λ of the mean rates. `long_run`: it is a trend over
    ordinary years, good and bad. `net`: it is a trend that had its share of catastrophes too."""

    @property
    def is_stated(self) -> bool:
        """False where the keys only say what kind of rate the counts give."""
        return self.method != "given" or "value" in self.model_fields_set or self.is_uncertain

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"method": value} if value in ("geometric_mean", "maximum") else {"value": value}

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.method != "given" and "value" in self.model_fields_set:
            raise ValueError(f"has both a value and the {self.method} method\nKeep one of them.")
        if self.method != "given" and self.is_uncertain:
            raise ValueError("has an se or a range, which is for a given value")
        self.check_range(self.value)
        return self


GenerationDefinition = Literal["life_table", "cohort", "net_reproductive", "mean_parent_age"]


class GenerationTime(Shorthand):
    """A plain word is the definition, and a plain number the years."""

    definition: GenerationDefinition = "life_table"
    """Which definition to use. The first two differ only where `graduation` is not exact."""
    years: Annotated[Number, Field(ge=1, le=500)] | None = None
    """A generation time from elsewhere, used in place of the computed one."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"definition": value} if str(value)[:1].isalpha() else {"years": value}
