"""Stages, vital rates and hand-written matrices."""

import math
import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model, Number
from rpa_report.schema.limits import MAX_STAGES, MAX_YEARS
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import Keyword, NonNegative, Positive, Shorthand, Text, Uncertain

Distribution = Literal["beta", "lognormal", "uniform", "normal_mortality"]


class Rate(Uncertain):
    """A vital rate. A plain number is its mean, and `solve` is short for `{solve: true}`."""

    mean: NonNegative | None = None
    """Central value. Left out, it comes from `life_history`."""
    solve: bool = False
    """Find the central value that gives the population its `growth_rate`."""
    sd: NonNegative | None = None
    """Standard deviation from year to year (of instantaneous mortality, for normal_mortality)."""
    variance: NonNegative | None = None
    """Variance from year to year, in place of `sd`."""
    cv: NonNegative | None = None
    """Coefficient of variation from year to year (of instantaneous mortality, for
    normal_mortality), in place of `sd`."""
    across_ages: bool = False
    """Take the variance among the ages of the stage, from `life_history`, in place of `sd`."""
    distribution: Annotated[Distribution, Keyword] | None = None
    """Default: beta for survival, lognormal for fertility."""
    min: NonNegative | None = None
    """Lower limit of a uniform distribution."""
    max: NonNegative | None = None
    """Upper limit of a uniform distribution."""
    min_factor: NonNegative | None = None
    """`min` as a multiple of the central value."""
    max_factor: Positive | None = None
    """`max` as a multiple of the central value."""
    solve_max: bool = False
    """Move a uniform's upper limit until the drawn matrices have the population's growth rate."""
    best: NonNegative | None = None
    """Highest mean that management could plausibly reach. Default: the uniform's upper limit,
    or the highest value among the ages of the stage."""
    source: Text | None = None
    """Where the figures come from."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"solve": True} if str(value).strip().lower() == "solve" else {"mean": value}

    def sd_at(self, mean: float) -> float | None:
        """The stated year-to-year standard deviation, however it was written."""
        if self.variance is not None:
            return math.sqrt(self.variance)
        if self.cv is None:
            return self.sd
        of_mortality = self.distribution == "normal_mortality" and 0 < mean <= 1
        return self.cv * (-math.log(mean) if of_mortality else mean)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        spreads = [key for key in ("sd", "variance", "cv") if getattr(self, key) is not None]
        spreads += ["across_ages"] * self.across_ages
        limits = [self.min, self.max, self.min_factor, self.max_factor, self.solve_max or None]
        has_limits = any(limit is not None for limit in limits)
        self.check_range(self.mean)
        if len(spreads) > 1:
            raise ValueError(f"has both {spreads[0]} and {spreads[1]}\nKeep one of them.")
        if self.solve and self.mean is not None:
            raise ValueError("has both a mean and solve\nKeep one of them.")
        if has_limits and self.distribution != "uniform":
            raise ValueError(
                "has limits, which only a uniform distribution takes\n"
                "Add distribution: uniform, or give the highest attainable mean as best."
            )
        if has_limits:
            lower = sum(limit is not None for limit in (self.min, self.min_factor))
            upper = sum(limit is not None for limit in (self.max, self.max_factor))
            if spreads or lower != 1 or upper + self.solve_max != 1:
                raise ValueError(
                    "needs exactly one lower and one upper limit, and no other spread\n"
                    "Give min or min_factor, and max, max_factor or solve_max."
                )
        elif self.distribution and not spreads and self.mean is not None:
            raise ValueError(
                f"names a {self.distribution} distribution but no spread\n"
                "Add sd, or remove distribution for a constant rate."
            )
        return self


def survival_fault(mean: float, sd: float | None, distribution: str | None) -> str | None:
    """Why no survival rate has this mean and spread, with a fix on a second line."""
    if mean > 1:
        fix = f"If this is a percentage, write {mean:g}% or {mean / 100:g}." if mean <= 100 else ""
        return f"survival of {mean:g} is above 1, and it is a probability\n{fix}".strip()
    if sd and (distribution or "beta") == "beta" and sd**2 >= mean * (1 - mean):
        return (
            f"an SD of {sd:g} is impossible for a beta distribution with mean {mean:g}, whose "
            f"variance must be below mean × (1 − mean)\nUse an SD below "
            f"{math.sqrt(mean * (1 - mean)):.3g}, and check that this is not a variance or a CV."
        )
    return None


class Survival(Rate):
    """Annual probability of survival."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        for limit in (self.min, self.max, self.best, *(self.range or ())):
            if limit is not None and (fault := survival_fault(limit, None, None)):
                raise ValueError(fault)
        if self.mean is not None and (
            fault := survival_fault(self.mean, self.sd_at(self.mean), self.distribution)
        ):
            raise ValueError(fault)
        return self


class Fertility(Rate):
    """Female eggs (or young) per female per year."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.distribution in ("beta", "normal_mortality"):
            raise ValueError(
                f"a {self.distribution} distribution is for survival\nUse lognormal or uniform."
            )
        return self


class ByHabitat(Shorthand):
    """A figure for each habitat. A plain number serves for both."""

    river: Positive | None = None
    """In rivers."""
    lake: Positive | None = None
    """In lakes."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"river": value, "lake": value}


def _duration(value: Any) -> Any:
    word = str(value).strip().lower()
    if word in ("open", "rest"):
        return word
    try:
        years = parse_number(word)
    except ValueError as error:
        raise ValueError(f"{value!r} is not a duration\nWrite years, open or rest.") from error
    if not 1 <= years <= MAX_YEARS:
        raise ValueError(f"a stage lasts from 1 to {MAX_YEARS} years, not {years:g}")
    return years


class Stage(Model):
    """One stage or age class. The first begins at birth."""

    name: Text | None = None
    """Default: the ages that it covers."""
    duration: Annotated[float | Literal["open", "rest"], BeforeValidator(_duration)] = 1.0
    """Years in the stage. `open`: a last stage that nobody outgrows. `rest`: an equal share of
    the years left up to `life_history.longevity`."""
    adult: bool | None = None
    """Whether it counts towards targets and thresholds. Default: whether it gives birth."""
    mature: Annotated[Number, Field(gt=0, le=1)] | None = None
    """The share that is mature. Only they spawn, with the stage's fertility, and count as adults.
    Default: from `life_history.maturity`, or else all of an adult stage."""
    survival: Survival | None = None
    """Annual survival. Left out, it comes from `life_history`; failing that, a last stage dies."""
    fertility: Fertility | None = None
    """Female eggs per female per year. Left out, an adult stage takes it from `life_history`."""
    length_mm: tuple[Positive, Positive] | None = None
    """Total length on entering and on leaving the stage. Default: from the growth curve."""
    area_m2: ByHabitat | None = None
    """Area that one individual needs, in place of the allometry on length."""
    in_habitat: bool = True
    """`false` for a stage that lives outside the habitat being measured, such as at sea."""


Matrix = Annotated[list[list[str | float]], Field(max_length=MAX_STAGES)]
MATRIX_KEYS = ("matrix", "survival_matrix", "birth_matrix")
_STEPS_IN_A_YEAR = {"year": 1, "month": 12, "week": 365.25 / 7, "day": 365.25}


def _time_step(value: Any) -> Any:
    number, unit = re.fullmatch(r"(?is)(.*?)\s*(year|month|week|day|)s?", str(value)).groups()  # type: ignore[union-attr]
    years = parse_number(number) / _STEPS_IN_A_YEAR[unit.lower() or "year"]
    if not 7 / 366 <= years <= 10:
        raise ValueError("a time step is from a week to 10 years\nWrite it as 2 years or 6 months.")
    return years


class LifeCycle(Model):
    """The stages, and how individuals move among them."""

    census: Literal["post-breeding", "pre-breeding"] = "post-breeding"
    """When the count is taken. Either way, list the stages from birth."""
    stages: Annotated[list[Stage], Field(max_length=MAX_STAGES)] = []
    """Left out, there is one class for each age up to `life_history.longevity`, or one stage for
    each row of a matrix."""
    graduation: Literal["exact", "constant", "survival_weighted"] = "exact"
    """How a stage of T years ends: after exactly T years; for a share γ = 1/T of survivors each
    year; or with γ = s^(T−1) (1 − s) / (1 − s^T), for survival s. The last two let some leave
    early, and the draft gives the exact λ beside theirs."""
    rest_years: Literal["through_longevity", "equal", "whole"] = "through_longevity"
    """What the `rest` stages share: whole years, the last of them at the age of `longevity`; or
    the years before that age, in `equal` parts or in `whole` ones, the earlier stage the longer."""
    numbering: Literal["stage", "age"] = "stage"
    """`age` numbers each fertility by the age at spawning, one less than its stage number."""
    fertility_of: Literal["stage_reached", "stage_left"] = "stage_reached"
    """Whose fertility a survivor spawns with: the stage that it reaches in the year, or the one
    that it began in (which delays first spawning by a year)."""
    matrix: Matrix | None = None
    """A projection matrix, row by row. Cells are numbers, or sums of products of `rates`. Its
    first row is read as births."""
    matrix_file: str | None = None
    """The same, from a CSV or xlsx file in the species folder."""
    yearly_matrices: Annotated[list[str | Matrix], Field(min_length=3, max_length=200)] | None = (
        None
    )
    """In place of `matrix`: one for each year, as files or rows of numbers. Their mean is the
    central matrix, and each simulated year is one of them."""
    survival_matrix: Matrix | None = None
    """With `birth_matrix`, in place of `matrix`: where survivors go (COMADRE's U)."""
    survival_matrix_file: str | None = None
    """The same, from a file."""
    birth_matrix: Matrix | None = None
    """Births into each stage (COMADRE's F)."""
    birth_matrix_file: str | None = None
    """The same, from a file."""
    time_step: Annotated[float, BeforeValidator(_time_step, float | str)] = 1.0
    """The time that a matrix covers, such as `2 years` or `6 months`. Its rates are for that
    time, and the results are annual."""
    rates: dict[Annotated[str, Field(pattern=r"^[sfg][0-9]+$")], Rate] = {}
    """Rates named in the matrix: s1, s2 ... survival; f1 ... fertility; g1 ... transition."""

    @model_validator(mode="after")
    def _one_matrix(self) -> Self:
        whole, survivors, births = (
            any(getattr(self, key) for key in (name, f"{name}_file")) for name in MATRIX_KEYS
        )
        if self.yearly_matrices and (whole or survivors or births or self.rates):
            raise ValueError("has yearly_matrices, and another matrix or rates\nKeep one of them.")
        whole = whole or bool(self.yearly_matrices)
        if survivors != births or (whole and births):
            raise ValueError(
                "needs either matrix alone, or survival_matrix and birth_matrix together\n"
                "The two add up to the whole matrix."
            )
        if self.time_step != 1 and not (whole or births):
            raise ValueError(
                "has a time_step, which is for a matrix\nGive stages their annual rates."
            )
        return self
