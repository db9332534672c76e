"""Settings of variation, harm and habitat."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.limits import MAX_DRAWS
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import (
    Few,
    Identifier,
    NonNegative,
    OpenProportion,
    Positive,
    Replicates,
    Switchable,
    Text,
    Years,
)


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

    acceptable_risk: Annotated[Number, Field(ge=0.001, le=0.5)] = 0.05
    """The risk of extinction within 100 years that limits harm. It is a manager's choice."""
    existing: Annotated[dict[str, OpenProportion], Few] = {}
    """Harm that is already in the rates, such as an exploitation rate: for a rate or group, the
    share that it takes. A strategy can remove it."""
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
    reference_loss: Annotated[Number, Field(ge=0.001, le=0.9)] = 0.1
    """With density dependence, the draft gives the harm that costs this share of the adults."""
    poor_years: PoorYears | None = None
    """Adds growth and effort against the frequency of poor years."""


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
    available_ha: dict[str, NonNegative] = {}
    """Hectares of each habitat unit, of `spawning` habitat, or in `total`."""
    length_km: Positive | None = None
    """With `width_m`, in place of a `total`: a length of stream."""
    width_m: Positive | None = None
    """Its mean wetted width."""
    source: Text | None = None
    """Where the figures come from."""

    @property
    def hectares(self) -> dict[str, float]:
        stream = (
            {"total": self.length_km * self.width_m / 10} if self.length_km and self.width_m else {}
        )
        return self.available_ha | stream

    @model_validator(mode="after")
    def _one_total(self) -> Self:
        if bool(self.length_km) != bool(self.width_m):
            raise ValueError("needs length_km and width_m together")
        if self.length_km and "total" in self.available_ha:
            raise ValueError("has both a total and a length of stream\nKeep one of them.")
        if not (self.length_km or "available_ha" in self.model_fields_set):
            raise ValueError("needs available_ha, or length_km and width_m")
        return self


class HabitatArea(Switchable):
    """The minimum area for population viability."""

    structure: Literal["equilibrium", "central", "mean"] = "equilibrium"
    """Whose stable distribution sets the numbers of young: the matrix adjusted to λ = 1, the
    central matrix, or the mean of an ensemble's matrices."""
    precautionary_path: bool = False
    """Take adult area as the largest of area per individual, inverse density and home range."""
    adults_per_ha: Positive | None = None
    """A density measured where the habitat is full. It replaces the areas of the stages."""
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
