"""The `field_data` section: tables of sampled fish, and the fits to make from them."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, field_validator, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.field_units import unit_named
from rpa_report.schema.values import Keyword, one_or_many

Name = Annotated[str, Field(min_length=1, max_length=300)]
Age = Annotated[Whole, Field(ge=0, le=500)]
Measure = Literal["age", "length", "weight", "eggs", "count"]

NO_COLUMN = "none"


def _as_text(value: Any) -> Any:
    return str(value) if type(value) in (int, float) else value


def _as_unit(value: Any) -> Any:
    return unit_named(value) or value if isinstance(value, str) else value


Value = Annotated[str, Field(max_length=300), BeforeValidator(_as_text)]
Values = Annotated[list[Value], Field(min_length=1, max_length=1000), one_or_many(Value)]
AgeUnit = Annotated[Literal["years", "months", "weeks", "days"], BeforeValidator(_as_unit)]
LengthUnit = Annotated[Literal["mm", "cm", "m", "in"], BeforeValidator(_as_unit)]
WeightUnit = Annotated[Literal["g", "mg", "kg", "lb", "oz"], BeforeValidator(_as_unit)]
EggsUnit = Annotated[Literal["eggs", "thousands", "millions"], BeforeValidator(_as_unit)]


class Between(Model):
    """The numbers to keep, with both ends included."""

    min: Number | None = None
    """The least."""
    max: Number | None = None
    """The most."""

    @model_validator(mode="after")
    def _has_an_end(self) -> Self:
        if self.min is None and self.max is None:
            raise ValueError("needs min, max or both")
        return self


class FieldTable(Model):
    """A table with a row of headings."""

    file: Name
    """A CSV or xlsx file in the species folder."""
    sheet: Name | None = None
    """The workbook's sheet. Needed only if several sheets have the columns."""
    where: dict[Name, Between | Values] = Field(default_factory=dict)
    """The rows to use: for each column a value, a list or a range, as in `{sex: F}`."""
    by: Name | None = None
    """A column, such as year or site. Each of its groups is fitted too, beside the pooled fit."""
    missing: dict[Measure, Values] | Values = Field(default_factory=dict)
    """Codes for a value that is not known: for one measure, as in `{age: 99}`, or for all."""
    length_unit: LengthUnit | None = None
    """The unit of the lengths. Default: the one in the heading, or else mm."""

    @model_validator(mode="before")
    @classmethod
    def _filters_go_under_where(cls, data: Any) -> Any:
        for key in ("filter", "subset", "select", "sex", "species"):
            if isinstance(data, dict) and key in data:
                raise ValueError(
                    f"has no key '{key}'\nChoose rows with where, as in 'where: {{sex: F}}'."
                )
        return data

    @field_validator("where", mode="before")
    @classmethod
    def _known_conditions(cls, where: Any) -> Any:
        for column, wanted in where.items() if isinstance(where, dict) else ():
            if isinstance(wanted, dict) and not wanted.keys() <= Between.model_fields.keys():
                raise ValueError(
                    f"the condition on '{column}' is not one that can be used\n"
                    "Give a value, a list of values, or a range such as {min: 2015, max: 2020}."
                )
        return where

    @field_validator("missing", mode="before")
    @classmethod
    def _known_measures(cls, codes: Any) -> Any:
        for key in codes if isinstance(codes, dict) else ():
            if key not in get_args(Measure):
                raise ValueError(
                    f"'{key}' is not a measure\n"
                    f"Whatever its column is called, write one of: {', '.join(get_args(Measure))}."
                )
        return codes

    def missing_codes(self, measure: Measure) -> list[str]:
        return self.missing.get(measure, []) if isinstance(self.missing, dict) else self.missing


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
    """Fits to make from sampled fish."""

    growth: GrowthData | None = None
    """A von Bertalanffy curve of length against age."""
    length_weight: LengthWeightData | None = None
    """Weight as a power of length."""
    fecundity: FecundityData | None = None
    """Eggs as a power of length."""
    catch_curve: CatchCurveData | None = None
    """Mortality from the decline in numbers with age."""
