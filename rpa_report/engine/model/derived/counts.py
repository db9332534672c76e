"""A population at equilibrium, counted in each of the ways that a target is stated."""

import math

import numpy as np

from rpa_report.engine.model.derived.crowding import Crowding
from rpa_report.engine.model.solved import Model


def per_adult_counts(model: Model) -> dict[str, float]:
    """For each adult: adult females, and the number and kg of those aged 1 and older.

    NaN where there is no equilibrium, or where the weights are not known.
    """
    counts = {"adults": 1.0, "females": model.spec.life_history.proportion_female}
    crowding = Crowding.of(model, model.population, model.spec.density_dependence.stages)
    if math.isnan(crowding.balance):
        return counts | {"age_1_and_older": math.nan, "biomass": math.nan}
    older = crowding.per_adult.copy()
    older[crowding.population.cycle.newborn_classes] = 0
    older = crowding.in_own_classes(older)
    kg = np.where(older > 0, older * model.class_weights_g, 0).sum() / 1000
    return counts | {"age_1_and_older": float(older.sum()), "biomass": float(kg)}
