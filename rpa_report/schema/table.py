"""What every table that a species file names has in common."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, field_validator, model_validator

from rpa_report.schema.base import Model, Number
from rpa_report.schema.values import one_or_many

Name = Annotated[str, Field(min_length=1, max_length=300)]
Measure = Literal["age", "length", "weight", "eggs", "count", "mature"]

NO_COLUMN = "none"


def _as_text(value: Any) -> Any:
    return str(value) if type(value) in (int, float) else value


Value = Annotated[str, Field(max_length=300), BeforeValidator(_as_text)]
Values = Annotated[list[Value], Field(min_length=1, max_length=1000), one_or_many(Value)]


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


class Table(Model):
    """A table with a row of headings."""

    file: Name
    """A CSV or xlsx file in the species folder."""
    sheet: Name | None = None
    """The workbook's sheet. Needed only if several sheets have the columns."""
    where: dict[Name, Between | Values] = Field(default_factory=dict)
    """The rows to use: for each column a value, a list or a range, as in `{sex: F}`."""
    missing: dict[Measure, Values] | Values = Field(default_factory=dict)
    """Codes for a value that is not known: for one measure, as in `{age: 99}`, or for all."""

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
