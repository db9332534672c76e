"""The `field_data.counts` section: a survey, for the trend and the abundance."""

import re
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from rpa_report.schema.base import Whole
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.table import NO_COLUMN, Name, Table, Value
from rpa_report.schema.values import Few, Keyword, one_or_many

MOST_SURVEYS = 10
# For each unit of habitat: whether it is an area, and its size in m² or m.
_EXTENTS = {
    "m2": (True, 1),
    "ha": (True, 1e4),
    "km2": (True, 1e6),
    "m": (False, 1),
    "km": (False, 1e3),
}
_COUNTED = ("adults", "females", "age_1_and_older", "biomass", "all")

Year = Annotated[Whole, Field(ge=0, le=2200)]
Names = Annotated[list[Value], Field(min_length=1, max_length=MOST_SURVEYS), one_or_many(Value)]


class Extent(NamedTuple):
    is_area: bool
    size: float


def extent_of(text: str) -> Extent:
    """From `12 ha`, `100 m²` or `km`."""
    written = text.strip().lower().replace("²", "2").replace("^", "").replace("hectares", "ha")
    match = re.fullmatch(rf"(.*?)\s*({'|'.join(sorted(_EXTENTS, key=len)[::-1])})", written)
    if not match or re.search("[a-df-z]", match[1]):
        units = ", ".join(_EXTENTS)
        raise ValueError(f"'{text}' has no unit that is known\nWrite one of {units}, as in 12 ha.")
    is_area, size = _EXTENTS[match[2]]
    if not 0 < (number := parse_number(match[1]) if match[1] else 1.0) < 1e15:
        raise ValueError("must be above zero")
    return Extent(is_area, number * size)


def _counted(value: Any) -> Any:
    if isinstance(value, list) or str(value).strip().isdecimal():
        return value if isinstance(value, list) else [value]
    if (word := "_".join(str(value).lower().split())) not in _COUNTED:
        choices = ", ".join(_COUNTED[:-1])
        raise ValueError(f"'{value}' is not known\nWrite {choices}, or the numbers of the stages.")
    return word


class CountsData(Table):
    """Counts by year. Their trend is the growth rate, unless `growth_rate` gives another."""

    year: Name = "year"
    """The column of years or dates. Not needed if there is a column for each year."""
    count: Names = ["count"]
    """The column of counts; or a list, with a column for each survey of the one population."""
    survey: Name | None = None
    """In place of such a list, a column that says which survey each row is from."""
    scale: Value | None = None
    """With `survey`: the survey whose counts give the abundance. In a list, that is the first."""
    site: Name | None = None
    """The column of sites. `none` takes the rows of a year as samples from new places."""
    effort: Name | None = None
    """The column of effort, such as the area sampled or the nets set; or `none`."""
    se: Names | None = None
    """The column with each count's standard error; one for each column of counts."""
    cv: Names | None = None
    """The same, as a share of the count; or one number for all the counts."""
    years: tuple[Year, Year] | None = None
    """The first and last year to fit. Default: all."""
    method: (
        Annotated[Literal["state_space", "sites", "log_linear", "diffusion"], Keyword] | None
    ) = None
    """Default: `sites` where there are sites or zeros, and `state_space` otherwise."""
    catastrophe_years: Annotated[list[Year], Few, one_or_many(int)] = []
    """Years whose fall is left out of the growth rate, since the model adds catastrophes."""
    running_mean: Annotated[Whole, Field(ge=2, le=50)] | bool = False
    """For a cyclic run: fit the mean of the counts over each generation, or over so many years."""
    total: bool = False
    """Whether the counts are of the whole population, and so give its abundance."""
    habitat: Value | None = None
    """For densities: the occupied habitat that the samples stand for, as in `12 ha` or `8 km`."""
    per: Value | None = None
    """With `habitat`: one unit of effort or, with no effort, what a count is for, as in `m2` or
    `100 m2`. Default: the unit in the heading of the effort."""
    counted: Annotated[
        Literal["adults", "females", "age_1_and_older", "biomass", "all"]
        | Annotated[list[Annotated[Whole, Field(ge=1)]], Field(min_length=1), Few],
        BeforeValidator(_counted),
    ] = "adults"
    """What was counted: adults of both sexes, adult females (or their redds), fish aged 1 and
    older, the kg of those, or a list of stage numbers. `all` gives a trend but no abundance."""

    @property
    def gives_abundance(self) -> bool:
        return self.total or self.habitat is not None

    @field_validator("site", "effort", mode="before")
    @classmethod
    def _false_is_none(cls, value: Any) -> Any:
        return NO_COLUMN if str(value).strip().casefold() in ("false", NO_COLUMN) else value

    @field_validator("running_mean", mode="before")
    @classmethod
    def _one_year_is_no_mean(cls, value: Any) -> Any:
        return False if str(value).strip() == "1" else value

    @field_validator("habitat", "per")
    @classmethod
    def _has_a_unit(cls, text: str | None) -> str | None:
        if text is not None:
            extent_of(text)
        return text

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        errors, effort = self.se or self.cv or [], self.effort not in (None, NO_COLUMN)
        faults = {
            "has both total and habitat\nKeep one of them.": self.total and self.habitat,
            "has total, but a count for some effort is not one\nFor densities, give habitat in its "
            "place. Catch per effort gives a trend and no abundance.": self.total and effort,
            "has total, but its rows are only samples\nGive habitat in its place, or name the "
            "sites.": self.total and self.site == NO_COLUMN,
            "has per, but no habitat\nAdd it, as in 'habitat: 12 ha'.": self.per
            and not self.habitat,
            "has both se and cv\nKeep one of them.": self.se and self.cv,
            "needs an se or a cv for each column of counts": errors
            and len(errors) != len(self.count)
            and (self.se or len(errors) > 1),
            "has both a survey column and several columns of counts\nKeep one of them.": self.survey
            and len(self.count) > 1,
            "has scale, but no survey column": self.scale and not self.survey,
            "has its years in the wrong order": self.years and self.years[0] > self.years[1],
        }
        if fault := next((text for text, found in faults.items() if found), None):
            raise ValueError(fault)
        return self
