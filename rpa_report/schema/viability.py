"""Settings of the recovery target, and of the density dependence behind it."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.limits import MAX_ABUNDANCE, MAX_RUNS, check_work
from rpa_report.schema.values import (
    Few,
    Keyword,
    Positive,
    Proportion,
    Replicates,
    Shorthand,
    Switchable,
    Uncertain,
    Years,
    number_or,
)

Threshold = Annotated[Whole, Field(ge=1, le=MAX_ABUNDANCE // 1000)]
Risk = Annotated[Number, Field(ge=0.0001, le=0.5)]
Size = Annotated[Number, Field(gt=0, le=MAX_ABUNDANCE)]
Calibration = Literal["stochastic", "eigenvalue", "central", "none"]


class AnnualProbability(Model):
    """The annual probability that stands for one per generation."""

    per_generation: Proportion
    """One of the probabilities per generation."""
    per_year: Proportion
    """Its annual probability."""


class Catastrophe(Model):
    """Sudden die-offs that strike every stage alike."""

    per_generation: Proportion = 0.15
    """Probability per generation behind the recommended target."""
    per_year: Proportion | None = None
    """An annual probability, in place of `per_generation`."""
    others: Annotated[list[Proportion], Few] = [0.10]
    """Other probabilities to report, over the same period. With `per_year`, none by default."""
    conversion: Literal["divided", "compounded"] = "divided"
    """The annual probability is p / T, or 1 − (1 − p)^(1/T), for a generation of T years."""
    annual: Annotated[list[AnnualProbability], Few] = []
    """Annual probabilities from elsewhere, used in place of that conversion."""
    loss: Annotated[float | Literal["reed"], number_or("reed", above=0, below=1)] = "reed"
    """Share of the population killed. `reed`: from 50% to 100%, and 67% on average."""
    replaces_year: bool = False
    """A catastrophe takes the place of that year's births, deaths and ageing, and does not
    follow them."""

    @property
    def probability(self) -> float:
        """The one behind the recommended target, over whichever period was given."""
        return self.per_generation if self.per_year is None else self.per_year

    @property
    def other_probabilities(self) -> list[float]:
        by_default = self.per_year is not None and "others" not in self.model_fields_set
        return [] if by_default else sorted(set(self.others) - {self.probability})

    @model_validator(mode="after")
    def _one_period(self) -> Self:
        for key in ("per_generation", "conversion", "annual"):
            if self.per_year is not None and key in self.model_fields_set:
                raise ValueError(f"has both per_year and {key}\nKeep one of them.")
        for pair in self.annual:
            if pair.per_generation not in (self.per_generation, *self.others):
                raise ValueError(
                    f"annual lists {pair.per_generation:g}, which is neither per_generation nor "
                    "one of the others"
                )
        return self


class MaximumGrowth(Uncertain):
    """The long-run annual growth rate at low density. A plain number is its value."""

    value: Annotated[Number, Field(gt=1, le=100)]
    """The rate."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"value": value}

    @model_validator(mode="after")
    def _inside(self) -> Self:
        self.check_range(self.value, floor=1)
        return self


class DensityDependence(Shorthand):
    """How survival falls as numbers rise. A plain word is the model."""

    model: Annotated[Literal["beverton_holt", "ricker", "ceiling", "none"], Keyword] = (
        "beverton_holt"
    )
    """`beverton_holt` and `ricker` lower survival smoothly. `ceiling` keeps the maximum growth
    rate up to the carrying capacity. `none` holds the population at λ = 1, with no rebound."""
    stages: Annotated[list[Annotated[Whole, Field(ge=1)]], Few] = []
    """Numbers of the stages whose survival depends on their own density. Default: survival in
    the first year depends on the number of eggs."""
    maximum_growth: MaximumGrowth | None = None
    """λmax. Default: from the weight at maturity or, with none, a tripling in each generation.
    It is never below the present growth rate."""
    allometry: Literal["lower_limit", "centre"] = "lower_limit"
    """λmax from weight is the allometry's lower 95% prediction limit, or its centre."""
    allee_adults: Annotated[Number, Field(gt=0, le=1e6)] | None = None
    """An Allee effect: the number of adults, of both sexes, at which fertility is halved."""
    carrying_capacity: Annotated[Number, Field(ge=1, le=MAX_ABUNDANCE)] | None = None
    """Adults that the present habitat can hold, for the projections from `abundance`. Default:
    from `habitat_area.sites`, if there are any."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"model": "none" if str(value).lower() in ("false", "no", "off") else value}

    @property
    def compensates(self) -> bool:
        return self.model != "none"

    @model_validator(mode="after")
    def _nothing_unused(self) -> Self:
        if self.stages and self.model in ("ceiling", "none"):
            raise ValueError(f"has stages, which the model {self.model} would not use")
        if self.allee_adults and not self.compensates:
            raise ValueError("has an Allee effect, which needs a model other than none")
        return self


class Allometry(Model):
    """ln MVP = intercept + slope × ln(maximum growth rate), after Reed et al. (2003)."""

    intercept: Annotated[Number, Field(ge=0, le=25)] = 9.36
    """Intercept."""
    slope: Annotated[Number, Field(ge=-10, le=0)] = -1.55
    """Slope."""
    spawning_periodicities: Annotated[list[Years], Few] = []
    """Equally common spawning intervals; adds the target as spawning females a year."""


class PopulationsNeeded(Model):
    """Risk to the species against the number of independent recovered populations."""

    extirpation_probability: Proportion
    """Chance that a catastrophe wipes out one population within the horizon."""
    counts: Annotated[list[Annotated[Whole, Field(ge=1, le=1000)]], Few] = []
    """Numbers of populations to report."""


class Viability(Switchable):
    """The minimum viable population."""

    method: Literal["simulation", "allometry"] = "simulation"
    """Simulate the model, or predict from the maximum growth rate."""
    target: Positive | None = None
    """A target set elsewhere, in the unit of `counted`. It replaces the simulated one, and its
    risk is reported."""
    counted: Literal["adults", "females", "age_1_and_older", "biomass"] = "adults"
    """What the advice states the target in. Females are adults; biomass is in kg, of those aged 1
    and older. Thresholds, `abundance` and the result `mvp` are always adults of both sexes."""
    calibration: Calibration = "stochastic"
    """With no density dependence, what is set to 1 for equilibrium: the long-run growth rate, the
    geometric mean of the drawn matrices' eigenvalues, the central eigenvalue, or nothing."""
    adjust: str | None = None
    """The rate that calibration moves. Default: the solved rate, else the first survival."""
    years: Years = 100
    """Horizon."""
    risk: Risk = 0.01
    """Acceptable probability of extinction within the horizon."""
    other_risks: Annotated[list[Risk], Few] = [0.05, 0.01]
    """Other probabilities of extinction at which to give the target."""
    rule: Literal["fixed_risk", "logistic", "fitted_risk", "slope"] = "fixed_risk"
    """Where the simulated risk equals `risk`; where a logistic regression on log size does; where
    a fitted power curve does; or where that has its average slope between risks of 10% and 0.1%."""
    sizes: tuple[Size, Size] | None = None
    """The ends of the 20 sizes for the logistic rule, in the unit of `counted`. Default: from a
    risk of 50% to a tenth of `risk`."""
    recommend: Literal["all_runs", "highest_run", "expected_highest"] = "all_runs"
    """Take the target from all runs together, from the run that gave the highest, or as what that
    highest would be on average."""
    extinction_threshold: Threshold = 50
    """Adults of both sexes at or below which the population is lost."""
    other_thresholds: Annotated[list[Threshold], Few] = []
    """Other thresholds to report."""
    whole_individuals: bool = False
    """Round each adult class to whole individuals before testing the threshold."""
    catastrophe: Catastrophe = Field(default_factory=Catastrophe)
    """Die-offs."""
    demographic_stochasticity: bool = False
    """Draw each female's survival and offspring."""
    ceiling: Annotated[Number, Field(ge=1, le=1e6)] | None = None
    """With `density_dependence: none`, the most adults that there can be, as a multiple of the
    starting size."""
    replicates: Replicates = 5000
    """Trajectories in each run."""
    runs: Annotated[Whole, Field(ge=2, le=MAX_RUNS)] = 10
    """Independent runs."""
    precision: Annotated[float | Literal["none"], number_or("none", above=0.0009, below=0.5)] = 0.01
    """Simulate until the target's Monte Carlo error is under this share of it. Other cases get 3%,
    unless this key is written. `none`: simulate `runs` × `replicates` trajectories."""
    most_trajectories: Annotated[Whole, Field(ge=1000, le=20_000_000)] = 1_000_000
    """Where to stop if `precision` has not been met."""
    allometry: Allometry = Field(default_factory=Allometry)
    """The regression, for `method: allometry`."""
    populations_needed: PopulationsNeeded | None = None
    """Adds the number of populations needed."""

    @model_validator(mode="after")
    def _enough_extinctions(self) -> Self:
        if self.method == "simulation" and self.replicates * self.runs * self.risk < 10:
            raise ValueError(
                f"{self.replicates * self.runs} trajectories cannot measure a risk of "
                f"{self.risk:g}\nRaise replicates × runs to {10 / self.risk:.0f} or more."
            )
        most = max(self.replicates * self.runs, self.most_trajectories * (self.precision != "none"))
        check_work(most, self.years, "replicates × runs (or most_trajectories)")
        if self.sizes and (self.rule != "logistic" or self.sizes[1] < 2 * self.sizes[0]):
            raise ValueError(
                "sizes is for rule: logistic, and the second must be twice the first or more"
            )
        if self.target and not self.enabled:
            raise ValueError("has a target, but is not enabled")
        return self
