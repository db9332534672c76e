"""The named results of each fit, and the curves behind its diagnostic figure."""

import math

import numpy as np

from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.catch_curve import CatchCurve, fitted_survival
from rpa_report.engine.fits.growth import GrowthFit
from rpa_report.engine.fits.ogive import Ogive
from rpa_report.engine.fits.regression import Line
from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.values import NORMAL_95, Array

MOST_POINTS = 600
_LINE_POINTS = 60


def record_growth(fit: GrowthFit, sample: Sample, results: Results) -> None:
    age, length_mm = sample.complete("age", "length_mm")
    low, high = fit.intervals()
    units: dict[str, Unit] = {"linf": "mm", "k": "number", "t0": "years"}
    for at, (name, unit) in enumerate(units.items()):
        _put(results, name, fit.growth[at], fit.se[at], unit)
        results.put(f"{name}.low", low[at], unit)
        results.put(f"{name}.high", high[at], unit)
    results.put("n", sample.column("count", 1).sum(), "count")
    results.put("sigma", fit.sigma_mm, "mm")
    results.put("first_age", age.min(), "years")
    results.put("last_age", age.max(), "years")
    _put_points(results, age, length_mm, length_mm - length_at_age(age, fit.growth))
    x = np.linspace(age.min(), age.max(), _LINE_POINTS)
    low, high = fit.band_mm(x)
    results.put_curve("line", x=x, y=length_at_age(x, fit.growth), low=low, high=high)


def record_power_law(line: Line, length_mm: Array, amount: Array, results: Results) -> None:
    """Curves are in mm and g or eggs; residuals are on the log scale."""
    _put(results, "intercept", line.intercept, line.intercept_se)
    _put(results, "slope", line.slope, line.slope_se)
    results.put("r2", line.r2)
    results.put("sigma", line.sigma)
    results.put("n", line.n, "count")
    results.put("shortest", length_mm.min(), "mm")
    results.put("longest", length_mm.max(), "mm")
    _put_points(results, length_mm, amount, np.log(amount) - line.at(np.log(length_mm)))
    x = np.geomspace(length_mm.min(), length_mm.max(), _LINE_POINTS)
    _put_line(results, x, line, np.log(x))


def record_catch_curve(fit: CatchCurve, results: Results) -> None:
    """Curves are of fish against age; residuals are on the log scale."""
    ages, catch = fit.ages[fit.used], fit.catch[fit.used]
    z, z_se = fit.mean_mortality
    _put(results, "z", z, z_se)
    _put(results, "survival", math.exp(-z), math.exp(-z) * z_se, "share")
    results.put("n", catch.sum(), "count")
    results.put("r2", fit.line.r2)
    results.put("first_age", ages[0], "years")
    results.put("last_age", ages[-1], "years")
    if fit.growth:
        _put(results, "m0", *fit.rate)
        starts = np.arange(ages[0], ages[-1])
        starts = starts[length_at_age(starts, fit.growth) > 0]
        survival, se = fitted_survival(*fit.rate, starts, fit.growth)
        results.put_curve("survival_at_age", x=starts, y=survival, se=se)
    _put_points(results, ages, catch, np.log(catch) - fit.line.at(fit.exposure(ages)))
    results.put_curve("unused", x=fit.ages[~fit.used], y=fit.catch[~fit.used])
    x = np.linspace(ages[0], ages[-1], _LINE_POINTS)
    _put_line(results, x, fit.line, fit.exposure(x))


def record_ogive(ogive: Ogive, sample: Sample, results: Results) -> None:
    """The points are the shares mature in each age class."""
    for percent in (50, 95):
        _put(results, f"age_{percent}", *ogive.age_at(percent / 100), "years")
    age, count = sample.column("age"), sample.column("count", 1)
    results.put("n", count.sum(), "count")
    classes = np.unique(np.floor(age), return_inverse=True)[1]
    x, y = (
        np.bincount(classes, count * each) / np.bincount(classes, count)
        for each in (age, sample.column("mature"))
    )
    _put_points(results, x, y, y - ogive.share_at(x))
    x = np.linspace(age.min(), age.max(), _LINE_POINTS)
    low, y, high = (ogive.share_at(x, score) for score in (-NORMAL_95, 0, NORMAL_95))
    results.put_curve("line", x=x, y=y, low=low, high=high)


def record_data(x: Array, y: Array, results: Results) -> None:
    """Before the fit, so that one that fails can still be looked at."""
    if len(x):
        _put_points(results, x, y, np.zeros_like(y))


def _put(results: Results, name: str, value: float, se: float, unit: Unit = "number") -> None:
    # A sampling error is a result of its own; Estimate.error is for Monte Carlo error.
    results.put(name, value, unit)
    results.put(f"{name}.se", se, unit)


def _put_points(results: Results, x: Array, y: Array, residual: Array) -> None:
    evenly = np.linspace(0, len(x) - 1, min(len(x), MOST_POINTS)).round().astype(int)
    shown = np.lexsort((y, x))[evenly]
    results.put_curve("points", x=x[shown], y=y[shown], residual=residual[shown])


def _put_line(results: Results, x: Array, line: Line, predictor: Array) -> None:
    log_y, margin = line.at(predictor), line.t95 * line.se_at(predictor)
    with np.errstate(over="ignore"):
        low, y, high = np.exp([log_y - margin, log_y, log_y + margin])
    results.put_curve("line", x=x, y=y, low=low, high=high)
