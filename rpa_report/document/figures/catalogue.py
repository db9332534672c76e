"""The figures that a template can ask for, by name."""

from collections.abc import Callable
from functools import partial

from rpa_report.document.figures import (
    counts,
    field_fits,
    firmness,
    habitat,
    life_cycle,
    life_history,
    outlook,
    recovery,
    sensitivity,
    targets,
)
from rpa_report.document.figures.figure import Figure
from rpa_report.document.subject import Subject

FIGURES: dict[str, Callable[[Subject], Figure]] = {
    "life-cycle": life_cycle.life_cycle,
    "growth": life_history.growth,
    "allometry": life_history.allometry,
    "locations": life_history.locations,
    "fits": field_fits.fits,
    "counts": counts.counts,
    "elasticities": sensitivity.elasticities,
    "elasticities-by-population": sensitivity.elasticities_by_unit,
    "gains": sensitivity.gains_by_unit,
    "poor-years": sensitivity.poor_years,
    "extinction-risk": targets.extinction_risk,
    "mvp-threshold": targets.mvp_by_threshold,
    "extinction-time": targets.extinction_time,
    "populations-needed": targets.populations_needed,
    "trajectories": outlook.trajectories,
    "trajectories-by-population": outlook.trajectories_by_unit,
    "risk-by-change": outlook.risk_by_change,
    "adults-lost": outlook.adults_lost,
    "recovery": recovery.recovery_curves,
    "recovery-start": recovery.recovery_by_start,
    "recovery-adults": recovery.recovery_by_adults,
    "harm-delay": recovery.harm_delay,
    "periodicity": recovery.periodicity,
    "habitat-risk": habitat.habitat_risk,
    "habitat-time": habitat.habitat_time,
    "decision-path": habitat.decision_path,
    "buffers": partial(habitat.buffers, kind="shores"),
    "buffer-reaches": partial(habitat.buffers, kind="reaches"),
    "robustness": firmness.robustness,
    "harm-risk": firmness.harm_risk,
    "field-effort": firmness.field_effort,
}
