"""Signs that a fit, though possible, should not be trusted as it stands."""

from collections.abc import Iterator

import numpy as np

from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.catch_curve import CatchCurve
from rpa_report.engine.fits.growth import GrowthFit
from rpa_report.engine.fits.regression import Line
from rpa_report.engine.values import Array, Notice, notice

# These thresholds are rules of thumb; docs/field-data.md lists them.
_ADVISED_FISH = {"growth": 30, "length_weight": 20, "fecundity": 10, "catch_curve": 50}
_WIDEST_INTERVAL = {"linf": 0.5, "k": 1.5, "slope": 1.0}  # as a share of the estimate
_OUTLIER_SDS = 5
_PLAUSIBLE_CONDITION = (0.03, 10)  # Fulton's K, which is near 1 for most fishes


def check_growth(fit: GrowthFit, age: Array, length_mm: Array) -> Iterator[Notice]:
    yield from _check_size("growth", len(age))
    low, high = fit.intervals()
    for at, name in enumerate(("linf", "k")):
        yield from _check_interval("growth", name, fit.growth[at], low[at], high[at])
    if fit.failed_share > 0.025:  # more than one tail of the interval is missing
        yield notice("fit_unstable_growth", share=fit.failed_share)
    if fit.growth[0] > 1.3 * length_mm.max():
        yield notice("fit_linf_beyond_data", linf=fit.growth[0], longest=float(length_mm.max()))
    residual = length_mm - length_at_age(age, fit.growth)
    yield from _check_outliers("growth", age, length_mm, residual, fit.sigma_mm)


def check_power_law(name: str, line: Line, length_mm: Array, amount: Array) -> Iterator[Notice]:
    yield from _check_size(name, line.n)
    margin = line.t95 * line.slope_se
    yield from _check_interval(name, "slope", line.slope, line.slope - margin, line.slope + margin)
    residual = np.log(amount) - line.at(np.log(length_mm))
    yield from _check_outliers(name, length_mm, amount, residual, line.sigma)
    if name == "length_weight":
        condition = float(np.median(1e5 * amount / length_mm**3))
        if not _PLAUSIBLE_CONDITION[0] < condition < _PLAUSIBLE_CONDITION[1]:
            yield notice("fit_doubtful_units", condition=condition)


def check_catch_curve(fit: CatchCurve) -> Iterator[Notice]:
    ages = fit.ages[fit.used]
    yield from _check_size("catch_curve", float(fit.catch[fit.used].sum()))
    rate, se = fit.rate
    if (margin := fit.line.t95 * se) > rate:  # the interval includes no mortality at all
        yield from _wide("catch_curve", "m0" if fit.growth else "z", rate - margin, rate + margin)
    if empty := int(np.ptp(ages)) + 1 - len(ages):
        yield notice("fit_empty_ages", count=empty)
    if ages[0] < (modal_age := float(fit.ages[fit.catch.argmax()])):
        yield notice("fit_before_modal_age", first_age=float(ages[0]), modal_age=modal_age)


def _check_size(name: str, n: float) -> Iterator[Notice]:
    if n < _ADVISED_FISH[name]:
        yield notice("fit_few_fish", fit=name, n=n, advised=_ADVISED_FISH[name])


def _check_interval(
    name: str, parameter: str, estimate: float, low: float, high: float
) -> Iterator[Notice]:
    if high - low > _WIDEST_INTERVAL[parameter] * estimate:
        yield from _wide(name, parameter, low, high)


def _wide(name: str, parameter: str, low: float, high: float) -> Iterator[Notice]:
    yield notice(
        "fit_wide_interval", fit=name, parameter=parameter, low=float(low), high=float(high)
    )


def _check_outliers(
    name: str, x: Array, y: Array, residual: Array, sigma: float
) -> Iterator[Notice]:
    distance = np.abs(residual)
    if count := int(np.count_nonzero(distance > max(_OUTLIER_SDS * sigma, 1e-4))):
        worst = distance.argmax()
        yield notice("fit_outliers", fit=name, count=count, x=float(x[worst]), y=float(y[worst]))
