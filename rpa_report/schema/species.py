"""The top level of a species file."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, WithJsonSchema, model_validator

from rpa_report.schema.analyses import HabitatArea, Harm, HarmRisk, Variation
from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.counts import CountsData
from rpa_report.schema.field_data import FieldData, FieldTable
from rpa_report.schema.life_cycle import LifeCycle
from rpa_report.schema.life_history import GenerationTime, GrowthRate, LifeHistory, Location
from rpa_report.schema.limits import MAX_ABUNDANCE, MAX_POPULATIONS
from rpa_report.schema.recovery import Recovery
from rpa_report.schema.values import (
    Few,
    Identifier,
    Keyword,
    NonNegative,
    Proportion,
    Switchable,
    Text,
    Uncertain,
    one_or_many,
)
from rpa_report.schema.viability import DensityDependence, Viability

SPECIES_FORMAT = 3

Habitat = Literal["river", "lake"]
Status = Literal["extirpated", "endangered", "threatened", "special_concern", "not_at_risk"]
_STATUS_AS_TYPED = WithJsonSchema({"enum": [*get_args(Status), "special concern", "not at risk"]})
EnsembleDraw = Literal["members", "uniform", "lognormal"]


class FrenchGrammar(Model):
    """How French sentences agree with the name. Common heads (chabot, lamproie) are known."""

    gender: Literal["masculine", "feminine"] | None = None
    """Grammatical gender of the name."""
    elision: bool | None = None
    """Whether the article elides (l'esturgeon). Default: before a vowel or a mute h."""
    plural: bool | None = None
    """Whether the name is plural. Default: from its first word."""


class Abundance(Uncertain):
    """Adults now, of both sexes. A plain number is its value."""

    value: Annotated[Number, Field(ge=0, le=MAX_ABUNDANCE)]
    """The estimate. 0 is for a reintroduction, by a strategy that stocks."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"value": value}

    @model_validator(mode="after")
    def _inside(self) -> Self:
        if 0 < self.value < 1 or (self.value == 0 and self.is_uncertain):
            raise ValueError("must be 1 adult or more, or a plain 0")
        self.check_range(self.value)
        return self


class Group(Model):
    """Rates that are harmed or improved together."""

    name: Text
    """What to call it, as a noun phrase without an article."""
    rates: Annotated[list[str], Field(min_length=1)]
    """Its rates."""


class Scenario(Model):
    """Another set of central rates, such as those of the best year observed."""

    name: Text
    """What to call it."""
    rates: dict[str, NonNegative]
    """The rates that differ."""


class Ensemble(Model):
    """One matrix for each combination of life-history choices."""

    factors: Annotated[dict[Identifier, dict[Identifier, dict[str, Any]]], Field(min_length=1)]
    """For each factor, its choices; each choice replaces parts of `life_history`."""
    labels: dict[str, Text] = {}
    """What to call a factor or a choice. Default: its key."""
    harm_draws: EnsembleDraw = "members"
    """Elasticities use whole members, or rates drawn independently: uniform over the members'
    range, or lognormal with their mean and variance."""
    viability_draws: EnsembleDraw = "members"
    """The same choice, for the MVP."""
    recovery_draws: EnsembleDraw = "members"
    """The same choice, for recovery times."""


class PopulationSpec(Model):
    """Everything about one population."""

    name: Text
    """Common name of the species; under `populations`, of the population."""
    french: FrenchGrammar = Field(default_factory=FrenchGrammar)
    """Grammar of the French name."""
    scientific_name: str | None = None
    """Set in italics."""
    fish: bool = True
    """`false` makes the prose speak of offspring, not eggs, and warns of any relationship that
    was fitted to fishes."""
    label: Text | None = None
    """Short name for tables and figures, under `populations`. Default: the name."""
    status: Annotated[Status, Keyword, _STATUS_AS_TYPED] | None = None
    """COSEWIC status."""
    habitat: Annotated[list[Annotated[Habitat, Keyword]], one_or_many(Habitat)] = []
    """`river`, `lake` or both. The first sets the growth rate where that depends on habitat."""
    location: Location | None = None
    """Centre of the range."""
    abundance: Abundance | None = None
    """Adults now, of both sexes. Default: from `field_data.counts`, if they give it."""
    life_cycle: LifeCycle = Field(default_factory=LifeCycle)
    """Stages and vital rates, or a matrix."""
    life_history: LifeHistory = Field(default_factory=LifeHistory)
    """Traits."""
    field_data: FieldData | None = None
    """Samples from which traits are fitted, and counts that give the trend."""
    guess_readings: bool = False
    """As in formats 1 and 2: a table is read by guesswork where need be, and an impossible fit is
    used. Both get warnings."""
    growth_rate: GrowthRate | None = None
    """What a `solve` rate is solved for. Default: the trend in `field_data.counts`, or else 1."""
    generation_time: GenerationTime = Field(default_factory=GenerationTime)
    """Converts catastrophes per generation to catastrophes per year."""
    ensemble: Ensemble | None = None
    """Crossed life-history choices."""
    groups: Annotated[dict[Identifier, Group], Few] = {}
    """Groups besides immature_survival, adult_survival, survival, fertility and all."""
    scenarios: Annotated[dict[Identifier, Scenario], Few] = {}
    """Other sets of rates, whose growth and elasticities are reported."""
    variation: Variation = Field(default_factory=Variation)
    """How rates are drawn."""
    density_dependence: DensityDependence = Field(default_factory=DensityDependence)
    """How survival falls as numbers rise."""
    harm: Harm = Field(default_factory=Harm)
    """Allowable harm or recovery effort."""
    viability: Viability = Field(default_factory=Viability)
    """The recovery target."""
    recovery: Recovery = Field(default_factory=Recovery)
    """Times to recovery or extinction."""
    habitat_area: HabitatArea = Field(default_factory=HabitatArea)
    """Habitat needed."""
    robustness: bool = False
    """Adds the target under other assumptions."""
    harm_risk: HarmRisk = Field(default_factory=lambda: HarmRisk(enabled=False))
    """With `analyses: separate`, adds the probability of decline against harm."""
    field_effort: bool = False
    """With `analyses: separate`, adds which rate's uncertainty moves the advice most."""
    analyses: Literal["one_model", "separate"] = "one_model"
    """`one_model`: the outlook, the times and the limits on harm come from one model of the
    present population. `separate`: each has a model of its own, as in formats 1 and 2."""

    @property
    def one_model(self) -> bool:
        return self.analyses == "one_model"

    @property
    def counts(self) -> CountsData | None:
        return self.field_data.counts if self.field_data else None

    @property
    def fish_tables(self) -> dict[str, FieldTable]:
        return self.field_data.of_fish if self.field_data else {}

    @property
    def adults(self) -> float | None:
        return self.abundance.value if self.abundance else None


class Passage(Model):
    """An added section or appendix, written in `text/NAME.en.md` and `text/NAME.fr.md`."""

    text: Identifier
    """NAME."""
    title: Text
    """Its heading."""
    under: Literal["introduction", "methods", "results", "discussion", "appendix"] = "discussion"
    """The part at whose end it goes, or `appendix`."""


ElementName = Literal[
    "recent_trajectory",
    "parameters",
    "targets",
    "trajectories",
    "habitat",
    "probability",
    "mitigation",
    "mitigated_trajectories",
    "scenarios",
    "harm",
]


class Element(Switchable):
    """One element of the terms of reference. `false` leaves it out."""

    number: Annotated[str, Field(min_length=1, max_length=20)] | None = None
    """Its number in this meeting's terms. Default: that of the 2014 guidance."""
    heading: Text | None = None
    """Its wording in this meeting's terms."""


class TermsOfReference(Switchable):
    """The answers to a meeting's terms of reference."""

    elements: dict[ElementName, Element] = {}
    """Changes to the standard elements."""


class DocumentSpec(Model):
    """Front matter and additions. What the Secretariat assigns stands as a placeholder."""

    title: Text | None = None
    """Default: made from the species' name. *Asterisks* give italics."""
    authors: Annotated[list[str], one_or_many(str)] = []
    """Each as `Family, Given names`."""
    address: Text | None = None
    """The authors' address; one line a line."""
    region: Text | None = None
    """DFO region."""
    year: Annotated[Whole, Field(ge=1900, le=2200)] | None = None
    """Default: this year."""
    month: Annotated[Whole, Field(ge=1, le=12)] | None = None
    """Default: this month."""
    number: str | None = None
    """Such as 2027/001."""
    issn: str | None = None
    """ISSN. Default: that of the series, in each language."""
    isbn: Text | None = None
    """ISBN. The catalogue number follows from `number`."""
    doi: str | None = None
    """DOI, which ends the citation."""
    copyright: Text | None = None
    """Copyright line."""
    foreword: Text | None = None
    """Official foreword."""
    logo: str | None = None
    """A PNG or JPEG file in the species folder."""
    recomputes: str | None = None
    """Citation key of the publication whose inputs this report recomputes."""
    sections: Annotated[list[Passage], Few] = []
    """Added sections and appendices."""
    summary: bool = False
    """Whether the draft opens with the bullets of `make-report summary`. True in format 2."""
    terms_of_reference: TermsOfReference = Field(default_factory=TermsOfReference)
    """The closing section that answers the elements by number."""


class SpeciesFile(PopulationSpec):
    """A species file: one population, or shared settings and several `populations`."""

    format: Whole
    """Version of this file format: 3. A file of format 1 or 2 keeps that format's defaults."""
    document: DocumentSpec = Field(default_factory=DocumentSpec)
    """Front matter and additions."""
    populations: Annotated[dict[Identifier, dict[str, Any]], Field(max_length=MAX_POPULATIONS)] = {}
    """Populations or species, each of which replaces any of the keys above."""
    shared_catastrophes: Proportion = 1.0
    """The share of catastrophes that strike all `populations` together. 1 is the cautious end."""
    pooled: bool = False
    """Adds a generic model pooled over `populations`, and projects recovery on it alone."""
    pooled_variance: Literal["within_and_among", "age_classes"] = "within_and_among"
    """A pooled rate's variance: the populations' mean variance plus that among their means, or
    the variance among all their age classes, for rates that have `across_ages`."""
