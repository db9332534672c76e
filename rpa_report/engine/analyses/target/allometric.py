"""Targets that follow from the MVP, or stand in for a simulated one."""

import math

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.productivity import (
    HIGHEST_CREDIBLE_GROWTH,
    allometric_mvp,
    lower_maximum_growth_rate,
)
from rpa_report.schema.viability import Viability

ALLOMETRIC_RISK = 0.01
_SPECIES_RISKS = (10, 5, 1)  # percent


def analyse_allometric_mvp(settings: Viability, proportion_female: float, results: Results) -> None:
    allometry = settings.allometry
    adults = allometric_mvp(results.get("lambda_max"), allometry.intercept, allometry.slope)
    mvp = results.put("mvp", math.ceil(adults), "count")
    if results.get("lambda_max") > HIGHEST_CREDIBLE_GROWTH and results.has("adult_weight_g"):
        lower = lower_maximum_growth_rate(results.get("adult_weight_g"))
        if lower < results.get("lambda_max"):
            cautious = allometric_mvp(lower, allometry.intercept, allometry.slope)
            results.put("mvp.at_lower_limit", math.ceil(cautious), "count")
    if allometry.spawning_periodicities:
        spawning = np.mean(1 / np.array(allometry.spawning_periodicities))
        results.put("spawning_females", mvp * proportion_female * spawning, "count")


def analyse_populations_needed(settings: Viability, results: Results) -> None:
    """Risk of losing every one of n independent populations: (1 − Ps + Ps Pe)^n."""
    if (needed := settings.populations_needed) is None:
        return
    persistence = 1 - (ALLOMETRIC_RISK if settings.method == "allometry" else settings.risk)
    loss = 1 - persistence * (1 - needed.extirpation_probability)
    results.put("populations.risk_each", loss, "share")
    results.put("populations.decay", -math.log(loss))
    for count in needed.counts:
        results.put(f"populations.risk{count}", loss**count, "share")
    for percent in _SPECIES_RISKS:
        fewest = math.ceil(math.log(percent / 100) / math.log(loss)) if loss < 1 else math.nan
        results.put(f"populations.needed{percent}", fewest, "count")
    counts = np.arange(1.0, max([15, *needed.counts]) + 1)
    results.put_curve("populations", count=counts, risk=loss**counts)
