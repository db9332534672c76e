"""The engine's fixed settings that the prose states, as templates read them."""

from rpa_report.engine.analyses.firmness import robustness
from rpa_report.engine.analyses.parameters import plausible_sets
from rpa_report.engine.analyses.present import species
from rpa_report.engine.analyses.recovery import outlook
from rpa_report.engine.model.building import from_stages
from rpa_report.engine.viability import risk_curve

CONSTANTS: dict[str, float] = {
    "mortality_cv": from_stages.ASSUMED_MORTALITY_CV,
    "fertility_cv": from_stages.ASSUMED_FERTILITY_CV,
    "first_year_cv": from_stages.ASSUMED_FIRST_YEAR_CV,
    "highest_fitted_risk": risk_curve.HIGHEST_FITTED_RISK,
    "highest_risk": risk_curve.HIGHEST_RISK,
    "lowest_risk": risk_curve.LOWEST_RISK,
    "interval_sets": plausible_sets.SETS,
    "simulated_sets": plausible_sets.SIMULATED_SETS,
    "logistic_sizes": risk_curve.LOGISTIC_SIZES,
    "steady_within": outlook.STEADY_WITHIN,
    "most_populations": species.MOST_POPULATIONS,
    "sets_of_means": robustness.SETS_OF_MEANS,
}
