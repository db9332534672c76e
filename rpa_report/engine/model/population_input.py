"""What the engine is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.schema.life_history import LifeHistory
from rpa_report.schema.species import PopulationSpec


@dataclass(frozen=True)
class PopulationInput:
    """One population's settings, its field data, and the traits of each ensemble member.

    A member is keyed by its choice for each of the ensemble's factors.
    """

    spec: PopulationSpec
    samples: Mapping[str, Sample] = field(default_factory=dict)
    members: Mapping[tuple[str, ...], LifeHistory] = field(default_factory=dict)
    survey: Survey | None = None


@dataclass(frozen=True)
class Study:
    """Populations by the name that prefixes their results; a lone population's name is empty.

    `shared` holds the settings that the populations have in common.
    """

    shared: PopulationSpec
    populations: Mapping[str, PopulationInput]
    pooled: bool = False
    pooled_variance: str = "within_and_among"
    shared_catastrophes: float = 1.0
