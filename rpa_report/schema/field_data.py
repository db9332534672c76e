"""The `field_data` section: tables of sampled fish, and the fits to make from them."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from rpa_report.schema.base import Model, Whole

Name = Annotated[str, Field(min_length=1, max_length=300)]
Age = Annotated[Whole, Field(ge=0, le=500)]


class FieldTable(Model):
    """A table with a row of headings."""

    file: Name
    """A CSV or xlsx file in the species folder."""
    sheet: Name | None = None
    """The workbook's sheet. Needed only if several sheets have the columns."""
    by: Name | None = None
    """A column, such as year or site. Each of its groups is fitted too, beside the pooled fit."""
    length_unit: Literal["mm", "cm"] = "mm"
    """The unit of the lengths in the file. Results are always in mm."""


class GrowthData(FieldTable):
    """Ages and lengths of fish, for a von Bertalanffy growth curve."""

    age: Name = "age"
    """The column of ages, in years. Ages may have fractions."""
    length: Name = "length"
    """The column of lengths."""
    bootstrap: Annotated[Whole, Field(ge=100, le=10_000)] = 1000
    """The number of resamples behind the 95% intervals."""


class LengthWeightData(FieldTable):
    """Lengths and weights of fish, for a regression of ln weight on ln length."""

    length: Name = "length"
    """The column of lengths."""
    weight: Name = "weight"
    """The column of weights."""
    weight_unit: Literal["g", "kg"] = "g"
    """The unit of the weights in the file. Results are always in g."""


class FecundityData(FieldTable):
    """Lengths and egg counts of ripe females, for a regression of ln eggs on ln length."""

    length: Name = "length"
    """The column of lengths."""
    eggs: Name = "eggs"
    """The column of eggs per female, of both sexes together."""


class CatchCurveData(FieldTable):
    """Ages of the fish in a catch, for an estimate of mortality."""

    age: Name = "age"
    """The column of ages, in years."""
    length: Name | None = None
    """A column of lengths. If it is named, fish with no age get one from the growth curve."""
    count: Name | None = None
    """A column with the number of fish in each row. Without it, each row is one fish."""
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
