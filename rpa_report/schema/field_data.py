"""The `field_data` section: tables of sampled fish, and the fits to make from them."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.counts import CountsData
from rpa_report.schema.field_units import unit_named
from rpa_report.schema.table import NO_COLUMN, Name, Table, Value, Values
from rpa_report.schema.values import Keyword, Shorthand, one_or_many

Age = Annotated[Whole, Field(ge=0, le=500)]


def _as_word(value: Any) -> Any:
    return "_".join(value.lower().replace("-", " ").split()) if isinstance(value, str) else value


def _as_unit(value: Any) -> Any:
    return unit_named(value) or value if isinstance(value, str) else value


AgeUnit = Annotated[Literal["years", "months", "weeks", "days"], BeforeValidator(_as_unit)]
LengthUnit = Annotated[Literal["mm", "cm", "m", "in"], BeforeValidator(_as_unit)]
WeightUnit = Annotated[Literal["g", "mg", "kg", "lb", "oz"], BeforeValidator(_as_unit)]
EggsUnit = Annotated[Literal["eggs", "thousands", "millions"], BeforeValidator(_as_unit)]


Check = Literal[
    "rows",
    "slope",
    "weight",
    "eggs",
    "growth",
    "mortality",
    "maturity",
    "ogive",
    "size",
    "lengths",
    "scatter",
]


def _run_of_lines(text: str) -> str:
    if not re.fullmatch(r"[0-9]{1,7}(?:-[0-9]{1,7})?", text):
        raise ValueError(f"'{text}' is no line\nWrite its number, or a run such as 40-55.")
    return text


Lines = Annotated[Value, AfterValidator(_run_of_lines)]


class ToTotalLength(Shorthand):
    """Total length = intercept + slope × the length measured. A plain number is the slope."""

    slope: Annotated[Number, Field(ge=0.9, le=1.6)]
    """1 takes the lengths as they are."""
    intercept_mm: Annotated[Number, Field(ge=-100, le=100)] = 0.0
    """In mm, whatever the table's unit."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"slope": value}


class FieldTable(Table):
    """A table of sampled fish."""

    by: Name | None = None
    """A column, such as year or site. Each of its groups is fitted too, beside the pooled fit."""
    length_unit: LengthUnit | None = None
    """The unit of the lengths. Default: the one in the heading."""
    to_total_length: ToTotalLength | None = None
    """Converts fork or standard lengths."""
    id: Annotated[list[Value], Field(min_length=1, max_length=5), one_or_many(Value)] | None = None
    """The column or columns that identify a fish with several rows, so that it counts once; or
    `none`."""
    skip_lines: Annotated[list[Lines], Field(max_length=10_000), one_or_many(Value)] = []
    """Lines of the file to leave out, as in `[12, 40-55]`."""
    accept: Annotated[list[Check], one_or_many(Check)] = []
    """Checks of a possible fish that this fit may fail. The draft still gives the caution."""


class AgedTable(FieldTable):
    """A table with a column of ages, or a column for each age."""

    age: Name = "age"
    """The column of ages. They may have fractions, and `1+` is age 1."""
    age_unit: AgeUnit | None = None
    """The unit of the ages. Default: the one in the heading, or else years."""
    age_notation: (
        Annotated[Literal["years", "european", "gilbert_rich"], BeforeValidator(_as_word)] | None
    ) = None
    """For salmon: European 1.3 and Gilbert-Rich 5₂ are both age 5. `years` is a plain number."""
    across: Annotated[Literal["ages", "years"], Keyword] | None = None
    """For a table with a column for each age, or a catch with a column for each year."""
    total: Name | None = None
    """In a table with a row for each length and a column for each age: the column of all the fish
    measured, or `none`."""
    unaged: Name | None = None
    """In such a table: the column of the fish that were not aged."""
    plus_group: Age | Annotated[Literal["none"], Keyword] | None = None
    """The age in years from which fish were counted together, or `none`; they are left out."""
    count: Name | None = None
    """The column with the number of fish in each row, or `none` for one fish a row."""

    @field_validator("plus_group", "count", "total", mode="before")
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
    """Whether each length is the mean of `count` fish."""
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
    """The unit of the weights. Default: the one in the heading."""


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
    relative: bool | None = None
    """Whether the counts are catch per effort or proportions, and not numbers of fish."""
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


class MaturityData(AgedTable):
    """Ages of fish and whether they were mature, for an ogive."""

    mature: Name = "mature"
    """The column: yes or no, 1 or 0, mature or immature, or the number or share of `count` fish."""
    mature_codes: Values | None = None
    """For a scale of stages: the values that mean mature."""
    immature_codes: Values | None = None
    """The others, if there are several."""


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
    maturity: MaturityData | None = None
    """The share mature at each age."""
    counts: CountsData | None = None
    """The trend, and the abundance, from a survey."""

    @property
    def of_fish(self) -> dict[str, FieldTable]:
        return {name: table for name, table in self if isinstance(table, FieldTable)}
