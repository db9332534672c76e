"""A population's finished model."""

from dataclasses import dataclass

from rpa_report.engine.model import from_ensemble as ensemble
from rpa_report.engine.model.life_cycle import LifeCycle
from rpa_report.engine.model.population import Population
from rpa_report.engine.model.stage_ages import StageSpan
from rpa_report.engine.model.traits import AgeSchedule
from rpa_report.schema.species import PopulationSpec


@dataclass(frozen=True)
class Model:
    """A population, with what the analyses need to know of where it came from."""

    spec: PopulationSpec
    population: Population
    census_cycle: LifeCycle
    spans: tuple[StageSpan, ...]
    schedule: AgeSchedule

    def drawn_for(self, analysis: str) -> Population:
        """The population as `harm`, `viability` or `recovery` draws it."""
        settings = self.spec.ensemble
        draws = getattr(settings, f"{analysis}_draws") if settings else "members"
        return ensemble.drawn(self.population, draws)
