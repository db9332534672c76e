"""Settings of each analysis. The defaults are current good practice."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.limits import MAX_ABUNDANCE, MAX_DRAWS, MAX_RUNS, MAX_SCENARIOS
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import (
    Identifier,
    NonNegative,
    OpenProportion,
    Positive,
    Proportion,
    Replicates,
    Switchable,
    Text,
    Years,
)

Few = Field(max_length=MAX_SCENARIOS)
Threshold = Annotated[Whole, Field(ge=1, le=MAX_ABUNDANCE // 1000)]
Calibration = Literal["stochastic", "eigenvalue", "central", "none"]


class Correlation(Model):
    """Rates that rise and fall together within a year."""

    rates: Annotated[list[str], Field(min_length=1)]
    """Rates or groups."""
    value: Annotated[Number, Field(ge=-1, le=1)]
    """Correlation between the normal scores of each pair."""


class Variation(Model):
    """How rates are drawn from year to year."""

    lognormal_centre: Literal["mean", "median"] = "mean"
    """What a lognormal rate's `mean` stands for."""
    keep_constant: Literal["cv", "sd"] = "cv"
    """What stays fixed when calibration, harm or a strategy moves a mean."""
    calibration_keeps: Literal["cv", "sd"] | None = None
    """The same, for the calibration to equilibrium alone. Default: as `keep_constant`."""
    correlations: Annotated[list[Correlation], Few] = []
    """Correlations within a year. Default: none."""
    autocorrelation: Annotated[Number, Field(gt=-1, lt=1)] = 0.0
    """Correlation of each rate's normal score with the year before."""


def _target(value: Any) -> Any:
    if value == "inverse":
        return value
    rate = parse_number(str(value))
    if not 1 <= rate <= 10:
        raise ValueError(f"a target growth rate is from 1 to 10, or inverse, not {rate:g}")
    return rate


class PoorYears(Model):
    """Growth in two kinds of year."""

    poor: Annotated[Number, Field(gt=0, lt=1)]
    """Growth rate in a poor year."""
    good: Annotated[Number, Field(gt=1, le=100)]
    """Growth rate in a good year."""


class Harm(Switchable):
    """Elasticities, allowable harm and recovery effort."""

    draws: Annotated[Whole, Field(ge=1000, le=MAX_DRAWS)] = 20000
    """Random matrices for the stochastic elasticities."""
    group_bounds: Literal["quantile", "sum"] = "quantile"
    """A group's bounds: quantiles of its summed elasticity, or the sum of its rates' bounds."""
    stochastic_growth: Literal["long_run", "central", "draws"] = "long_run"
    """Growth rate in the stochastic estimates: the long-run rate with year-to-year variation, the
    central matrix's, or the geometric mean of the draws' eigenvalues."""
    targets: Annotated[
        list[Annotated[float | Literal["inverse"], BeforeValidator(_target)]],
        Field(min_length=1, max_length=5),
    ] = [1.0, "inverse"]
    """Growth rates that a declining population should reach. `inverse` is 1/λ."""
    report: list[str] | None = None
    """Rates and groups to tabulate first. Default: each rate if there are few, and every group."""
    poor_years: PoorYears | None = None
    """Adds growth and effort against the frequency of poor years."""


class Catastrophe(Model):
    """Sudden die-offs that strike every stage alike."""

    per_generation: Proportion = 0.15
    """Probability per generation behind the recommended target."""
    others: Annotated[list[Proportion], Few] = [0.10]
    """Other probabilities to report."""
    loss: OpenProportion = 0.5
    """Share of the population killed."""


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
    calibration: Calibration = "stochastic"
    """What is set to 1 for equilibrium: the long-run stochastic growth rate, the geometric mean
    of the drawn matrices' eigenvalues, the central matrix's eigenvalue, or nothing."""
    adjust: str | None = None
    """The rate that calibration moves. Default: the solved rate, else the first survival."""
    years: Years = 100
    """Horizon."""
    risk: Annotated[Number, Field(ge=0.0001, le=0.5)] = 0.01
    """Acceptable probability of extinction within the horizon."""
    rule: Literal["fixed_risk", "fitted_risk", "slope"] = "fixed_risk"
    """Where the simulated risk equals `risk`; where the fitted power curve does; or where that
    curve has its average slope between risks of 10% and 0.1%."""
    recommend: Literal["all_runs", "highest_run"] = "all_runs"
    """Take the target from all runs together, or from the run that gave the highest."""
    extinction_threshold: Threshold = 20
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
    """Density dependence: the most adults that there can be, as a multiple of the starting size."""
    replicates: Replicates = 5000
    """Trajectories in each run."""
    runs: Annotated[Whole, Field(ge=2, le=MAX_RUNS)] = 10
    """Independent runs."""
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
        return self


def _change(value: Any) -> Any:
    if value == "best":
        return value
    change = parse_number(str(value))
    if not -1 <= change <= 5:
        raise ValueError(
            f"a change of {change:g} is {change:.0%}\nWrite a proportion such as 0.1 or 10%, "
            "from -100% to 500%, or best."
        )
    return change


class Strategy(Model):
    """A recovery action, as changes to vital rates."""

    name: Text | None = None
    """Default: a description of the changes."""
    change: dict[str, Annotated[float | Literal["best"], BeforeValidator(_change, float | str)]]
    """For each rate or group, a proportional change, or `best`."""


class Recovery(Switchable):
    """Times to recovery or extinction."""

    start: OpenProportion = 0.1
    """Starting size, as a share of the target."""
    other_starts: Annotated[list[OpenProportion], Few] = [0.02, 0.2]
    """Other starting sizes to report."""
    start_adults: Annotated[list[Annotated[Whole, Field(ge=1, le=MAX_ABUNDANCE)]], Few] = []
    """Starting sizes to report as numbers of adults, besides `abundance`."""
    probability: Annotated[Number, Field(ge=0.5, le=0.999)] = 0.95
    """Probability of having reached the target that defines the recovery time."""
    years: Years = 250
    """Longest projection."""
    replicates: Replicates = 15000
    """Trajectories in each scenario."""
    catastrophes: bool = True
    """Whether catastrophes strike, at the rates under `viability`."""
    strategies: Annotated[dict[Identifier, Strategy], Few] | None = None
    """Default: 10% and 20% gains in immature survival, adult survival and fertility."""
    survival_changes: Literal["all_elements", "transitions_only"] = "all_elements"
    """Whether a strategy's change in survival also reaches the fecundity coefficients, which
    include the parents' survival, or only the elements for survivors."""
    pooled_draw: Literal["yearly", "once"] = "yearly"
    """With `pooled`: a trajectory takes a random population's matrix each year, or keeps one."""
    cumulative: bool = False
    """Each strategy adds to those before it."""
    under_harm: Annotated[list[str], Few] | None = None
    """Rates or groups whose harm is set against recovery time. Default: the main groups."""
    spawning_periodicities: Annotated[list[Years], Few] = []
    """Other mean spawning intervals to try."""


class HabitatUnit(Model):
    """Habitat that several stages share."""

    name: Text
    """What to call it."""
    stages: Annotated[list[Annotated[Whole, Field(ge=1)]], Field(min_length=1)]
    """Stage numbers."""


class Site(Model):
    """Habitat available at one place."""

    name: Text
    """What to call it."""
    available_ha: dict[str, NonNegative]
    """Hectares of each habitat unit, of `spawning` habitat, or in `total`."""
    source: Text | None = None
    """Where the figures come from."""


class HabitatArea(Switchable):
    """The minimum area for population viability."""

    structure: Literal["equilibrium", "central", "mean"] = "equilibrium"
    """Whose stable distribution sets the numbers of young: the matrix adjusted to λ = 1, the
    central matrix, or the mean of an ensemble's matrices."""
    precautionary_path: bool = False
    """Take adult area as the largest of area per individual, inverse density and home range."""
    spawning_area_m2: Positive | None = None
    """Spawning habitat per adult."""
    units: Annotated[dict[Identifier, HabitatUnit], Few] = {}
    """Shared habitats."""
    sites: Annotated[dict[Identifier, Site], Few] = {}
    """Places whose available habitat is set against the required."""
    limitation: bool = False
    """Simulate survival limited by habitat supply (Minns 2003)."""
    buffer_zones: bool = False
    """Discuss and sketch buffer zones."""


class HarmRisk(Switchable):
    """Probability of decline against harm."""

    every_years: Annotated[list[Years], Field(min_length=1, max_length=4)] = [1, 5]
    """Intervals at which the harm recurs."""
    horizons: Annotated[list[Years], Field(min_length=1, max_length=4)] = [1, 10, 100]
    """Years over which decline is judged."""
    replicates: Replicates = 8000
    """Trajectories at each level of harm."""
