"""One matrix for each year, as the source of a population's variation."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rpa_report.engine.faults import ModelError, fault
from rpa_report.engine.model.building.unsolved import Unsolved, unsolved_model
from rpa_report.engine.model.matrix.population import Population
from rpa_report.schema.species import PopulationSpec

# A year in which a rate was 0, or a survival 1, must still have the form of the others.
_NEARLY_NONE, _NEARLY_ALL = 1e-3, 1 - 1e-6


def yearly_members(spec: PopulationSpec, mean: Unsolved) -> Iterator[Population]:
    for at, year in enumerate(spec.life_cycle.yearly_matrices or ()):
        place = ("life_cycle", "yearly_matrices", at)
        cells = np.maximum(
            np.array(year, float), _NEARLY_NONE**2 * np.array(spec.life_cycle.matrix, float)
        )
        survival = cells[1:].sum(axis=0)
        cells[1:] *= np.where(
            np.abs(survival - 1) < _NEARLY_NONE / 10, _NEARLY_ALL / np.maximum(survival, 0.5), 1
        )
        cycle = spec.life_cycle.model_copy(update={"matrix": cells.tolist()})
        try:
            own = unsolved_model(spec.model_copy(update={"life_cycle": cycle}), mean.schedule)
        except ModelError as error:
            raise ModelError(*(replace(each, location=place) for each in error.faults)) from None
        forms = (
            (each.population.cycle.entries, each.population.cycle.rate_names)
            for each in (own, mean)
        )
        if len({repr(form) for form in forms}) > 1:
            raise fault(place, "its births and survivors are not where the other years have them")
        yield own.completed(own.population)
