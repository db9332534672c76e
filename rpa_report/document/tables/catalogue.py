"""The tables that a template can ask for, by name."""

from collections.abc import Callable

from rpa_report.document.tables import (
    counts,
    firmness,
    habitat,
    harm,
    model,
    outlook,
    populations,
    present,
    targets,
)
from rpa_report.document.tables.table import Table

TABLES: dict[str, Callable[..., Table]] = {
    "rates": model.vital_rates,
    "fits": model.fits,
    "trend-fits": counts.trend_fits,
    "trends": counts.trends,
    "harm": harm.harm,
    "effort": harm.effort,
    "mvp": targets.mvp,
    "maximum-growth": targets.maximum_growth,
    "outlook": outlook.outlook,
    "actions": present.actions,
    "limits": present.limits,
    "efforts": present.efforts,
    "unknowns": present.unknowns,
    "advice-by-population": present.advice_by_unit,
    "species": present.species,
    "adults-lost": outlook.adults_lost,
    "intervals": firmness.intervals,
    "strategies": targets.strategies,
    "periodicity": targets.periodicity,
    "mapv": habitat.mapv,
    "mapv-cases": habitat.mapv_cases,
    "sites": habitat.sites,
    "adult-area": habitat.adult_area,
    "robustness": firmness.robustness,
    "harm-risk": firmness.harm_risk,
    "field-effort": firmness.field_effort,
    "populations": populations.populations,
    "growth-rates": populations.growth_rates,
    "adult-sizes": populations.adult_sizes,
    "rates-by-population": populations.rates_by_unit,
    "harm-by-population": harm.harm_by_unit,
    "effort-by-population": harm.effort_by_unit,
    "mapv-by-population": habitat.mapv_by_unit,
}
