"""Stages, vital rates and hand-written matrices."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model
from rpa_report.schema.limits import MAX_STAGES, MAX_YEARS
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import Keyword, NonNegative, Positive, Shorthand, Text

Distribution = Literal["beta", "lognormal", "uniform", "normal_mortality"]


class Rate(Shorthand):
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
    """Coefficient of variation from year to year, in place of `sd`."""
    across_ages: bool = False
    """Take the variance among the ages of the stage, from `life_history`, in place of `sd`."""
    se: NonNegative | None = None
    """Standard error of the mean: how well it is known, apart from how it varies."""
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
        return self.sd if self.cv is None else self.cv * mean

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        spreads = [key for key in ("sd", "variance", "cv") if getattr(self, key) is not None]
        spreads += ["across_ages"] * self.across_ages
        limits = [self.min, self.max, self.min_factor, self.max_factor, self.solve_max or None]
        has_limits = any(limit is not None for limit in limits)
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
        for limit in (self.min, self.max, self.best):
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
    """Whether it counts towards targets and thresholds. Default: whether it has a fertility."""
    survival: Survival | None = None
    """Annual survival. Left out, it comes from `life_history`; failing that, a last stage dies."""
    fertility: Fertility | None = None
    """Female eggs per female per year. Left out, an adult stage takes it from `life_history`."""
    length_mm: tuple[Positive, Positive] | None = None
    """Total length on entering and on leaving the stage. Default: from the growth curve."""
    area_m2: ByHabitat | None = None
    """Area that one individual needs, in place of the allometry on length."""


class LifeCycle(Model):
    """The stages, and how individuals move among them."""

    census: Literal["post-breeding", "pre-breeding"] = "post-breeding"
    """When the count is taken. Either way, list the stages from birth."""
    stages: Annotated[list[Stage], Field(max_length=MAX_STAGES)] = []
    """Left out, there is one class for each age up to `life_history.longevity`."""
    numbering: Literal["stage", "age"] = "stage"
    """`age` numbers each fertility by the age at spawning, one less than its stage number."""
    fertility_of: Literal["stage_reached", "stage_left"] = "stage_reached"
    """Whose fertility a survivor spawns with: the stage that it reaches in the year, or the one
    that it began in (which delays first spawning by a year)."""
    matrix: Annotated[list[list[str | float]], Field(max_length=MAX_STAGES)] | None = None
    """A projection matrix, row by row. Cells are numbers, or sums of products of `rates`."""
    matrix_file: str | None = None
    """The same, from a CSV or xlsx file in the species folder."""
    rates: dict[Annotated[str, Field(pattern=r"^[sfg][0-9]+$")], Rate] = {}
    """Rates named in the matrix: s1, s2 ... survival; f1 ... fertility; g1 ... transition."""
