"""Settings of the projections, and the strategies that they try."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.limits import MAX_ABUNDANCE, check_work
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import (
    Few,
    Identifier,
    OpenProportion,
    Positive,
    Proportion,
    Replicates,
    Switchable,
    Text,
    Years,
)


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


class Transfer(Model):
    """Individuals put in or taken out each year, just after the count."""

    number: Annotated[Number, Field(gt=0, le=MAX_ABUNDANCE)]
    """How many a year, of both sexes."""
    stage: Annotated[Whole, Field(ge=1)]
    """The number of their stage. Those stocked begin it."""
    years: Years = 1
    """For how many years."""
    first_year: Years = 1
    """The year of the projection in which it begins."""


class Stocking(Transfer):
    """Individuals released each year, just after the count."""

    survival: Annotated[Number, Field(gt=0, le=1)] = 1.0
    """The share that survives transport and release."""


class Strategy(Model):
    """A recovery action. Stocking, removal and habitat need `abundance`."""

    name: Text | None = None
    """Default: a description of the changes."""
    change: dict[
        str, Annotated[float | Literal["best"], BeforeValidator(_change, float | str)]
    ] = {}
    """For each rate or group, a proportional change, or `best`."""
    removes_harm: dict[str, Proportion] = {}
    """For entries of `harm.existing`, the share of that harm that it removes."""
    stock: Stocking | None = None
    """Adds individuals."""
    remove: Transfer | None = None
    """Takes individuals out, as from the source of a transfer."""
    add_habitat_ha: Positive | None = None
    """Raises the carrying capacity by the adults that this area holds."""

    @property
    def only_changes_rates(self) -> bool:
        return not (self.stock or self.remove or self.add_habitat_ha)

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if not {"change", "removes_harm"} & self.model_fields_set and self.only_changes_rates:
            raise ValueError(
                "does nothing\nGive it change, removes_harm, stock, remove or add_habitat_ha."
            )
        return self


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
    counted: Literal["adults", "all"] = "adults"
    """Recovery from a share of the target is judged by the adults, or by all individuals."""
    years: Years = 250
    """Longest projection."""
    replicates: Replicates = 15000
    """Trajectories in each scenario."""
    lowest_threshold: Annotated[Whole, Field(ge=0, le=1000)] = 2
    """A population that is already at or under the extinction threshold is projected in whole
    fish, and is lost at this number of adults."""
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

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        scenarios = len(self.strategies or ()) + 1
        check_work(self.replicates * scenarios, self.years, "replicates × strategies")
        return self
