"""The `field_data` section: tables of sampled fish, and the fits to make from them."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.counts import CountsData
from rpa_report.schema.field_units import unit_named
from rpa_report.schema.table import NO_COLUMN, Name, Table
from rpa_report.schema.values import Keyword

Age = Annotated[Whole, Field(ge=0, le=500)]


def _as_unit(value: Any) -> Any:
    return unit_named(value) or value if isinstance(value, str) else value


AgeUnit = Annotated[Literal["years", "months", "weeks", "days"], BeforeValidator(_as_unit)]
LengthUnit = Annotated[Literal["mm", "cm", "m", "in"], BeforeValidator(_as_unit)]
WeightUnit = Annotated[Literal["g", "mg", "kg", "lb", "oz"], BeforeValidator(_as_unit)]
EggsUnit = Annotated[Literal["eggs", "thousands", "millions"], BeforeValidator(_as_unit)]


class FieldTable(Table):
    """A table of sampled fish."""

    by: Name | None = None
    """A column, such as year or site. Each of its groups is fitted too, beside the pooled fit."""
    length_unit: LengthUnit | None = None
    """The unit of the lengths. Default: the one in the heading, or else mm."""


class AgedTable(FieldTable):
    """A table with a column of ages, or a column for each age."""

    age: Name = "age"
    """The column of ages. They may have fractions, and `1+` is age 1."""
    age_unit: AgeUnit | None = None
    """The unit of the ages. Default: the one in the heading, or else years."""
    plus_group: Age | Annotated[Literal["none"], Keyword] | None = None
    """The age in years from which fish were counted together, or `none`; they are left out.
    Default: the oldest age, if it alone is written with a `+`."""
    count: Name | None = None
    """The column with the number of fish in each row, or `none` for one fish a row.
    Default: a column with a usual name, such as count, n or freq."""

    @field_validator("plus_group", "count", mode="before")
    @classmethod
    def _as_people_write_them(cls, value: Any) -> Any:
        """`8+` is 8, and `false` is none."""
        text = str(value).strip()
        if text.endswith("+") and text[:-1].isdecimal():
            return text[:-1]
        return NO_COLUMN if text.casefold() == "false" else value


class GrowthData(AgedTable):
    """Ages and lengths of fish, for a von Bertalanffy growth curve."""

    length: Name = "length"
    """The column of lengths."""
    means: bool | None = None
    """Whether each length is the mean of `count` fish. Default: yes if its heading says so, if
    there is a column of SDs, or if each age has one row."""
    sd: Name | None = None
    """The column of standard deviations of mean lengths. Default: one named sd, if there is one."""
    through_hatch: bool = False
    """Make the curve pass through `life_history.growth.hatch_length_mm` at age 0."""
    bootstrap: Annotated[Whole, Field(ge=100, le=10_000)] = 1000
    """The number of resamples behind the 95% intervals."""


class LengthWeightData(FieldTable):
    """Lengths and weights of fish, for a regression of ln weight on ln length."""

    length: Name = "length"
    """The column of lengths."""
    weight: Name = "weight"
    """The column of weights."""
    weight_unit: WeightUnit | None = None
    """The unit of the weights. Default: the one in the heading, or else g."""


class FecundityData(FieldTable):
    """Lengths and egg counts of ripe females, for a regression of ln eggs on ln length."""

    length: Name = "length"
    """The column of lengths."""
    eggs: Name = "eggs"
    """The column of eggs per female, of both sexes together."""
    eggs_unit: EggsUnit | None = None
    """What the egg counts are in. Default: what the heading says, or else single eggs."""


class CatchCurveData(AgedTable):
    """Ages of the fish in a catch, for an estimate of mortality."""

    length: Name | None = None
    """A column of lengths. If it is named, fish with no age get one from the growth curve, or
    from the age-length key."""
    age_length_key: bool = False
    """Share out the fish with no age as the aged fish of their length class are."""
    length_class_mm: Annotated[Number, Field(ge=0.1, le=1000)] | None = None
    """The width of the key's length classes. Default: a round width that gives 15 or more."""
    ages: tuple[Age, Age] | None = None
    """The first and last age to fit. The default is from the most common age to the oldest."""
    weighted: bool = True
    """Whether to weight each age by its predicted log catch, so that rare old fish count less."""
    model: Literal["constant", "lorenzen"] = "constant"
    """Mortality that is the same at every age, or inversely proportional to length."""

    @field_validator("ages")
    @classmethod
    def _three_ages_or_more(cls, ages: tuple[int, int] | None) -> tuple[int, int] | None:
        if ages and ages[1] - ages[0] < 2:
            raise ValueError(
                "a catch curve needs at least three ages\n"
                "Give the youngest age and then the oldest, such as [2, 6]."
            )
        return ages

    @model_validator(mode="after")
    def _classes_need_a_key(self) -> Self:
        if self.length_class_mm and not self.age_length_key:
            raise ValueError("has length_class_mm, but no key\nAdd age_length_key: true.")
        return self


class FieldData(Model):
    """Fits to make from sampled fish, and from survey counts."""

    growth: GrowthData | None = None
    """A von Bertalanffy curve of length against age."""
    length_weight: LengthWeightData | None = None
    """Weight as a power of length."""
    fecundity: FecundityData | None = None
    """Eggs as a power of length."""
    catch_curve: CatchCurveData | None = None
    """Mortality from the decline in numbers with age."""
    counts: CountsData | None = None
    """The trend, and the abundance, from a survey."""

    @property
    def of_fish(self) -> dict[str, FieldTable]:
        return {name: table for name, table in self if isinstance(table, FieldTable)}
