"""Rows that do not belong, found by fits that such rows cannot move.

A few rows far from the rest pull an ordinary fit to themselves, and so hide from its residuals.
"""

import math
from typing import NamedTuple

import numpy as np

from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.catch_curve import CatchCurve
from rpa_report.engine.fits.growth import least_squares
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Array

_MOST_POINTS = 400
_SDS = 5
_MAD = 0.6745
_FEWEST_ROWS = 8
_LEAST_RATIO = {"length_weight": 1.8, "fecundity": 3.0, "growth": 1.5}
_UNLIKELY = 0.001
_SEEMS_OLD = 0.05  # the largest share of a catch that can be stragglers


class Doubts(NamedTuple):
    """The doubtful `rows`, and the fit's leading estimates with them and without."""

    rows: Array
    estimates: Array
    without: Array


def repeated_median(x: Array, y: Array) -> Array:
    """The residuals from Siegel's (1982) line, which holds until half of the rows are wrong."""
    some = np.lexsort((y, x))[np.linspace(0, len(x) - 1, min(len(x), _MOST_POINTS)).astype(int)]
    rise, run = (np.subtract.outer(each[some], each[some]) for each in (y, x))
    ordered = np.sort(rise / np.where(run == 0, np.nan, run))  # with the NaNs last
    counts, rows = np.count_nonzero(run, axis=1), np.arange(len(run))
    slopes = (ordered[rows, (counts - 1) // 2] + ordered[rows, counts // 2]) / 2
    residuals = y - (np.median(slopes) if counts.all() else 0) * x
    return residuals - np.median(residuals)


def _far(residuals: Array, least: float) -> Array:
    return np.abs(residuals) > max(_SDS * np.median(np.abs(residuals)) / _MAD, least)


def off_power_law(name: str, length_mm: Array, amount: Array) -> Doubts:
    """The estimates are the slope, and the amounts at the ends of the trusted lengths."""
    x, y = np.log(length_mm), np.log(amount)
    rows = _far(repeated_median(x, y), math.log(_LEAST_RATIO[name])) & (len(x) >= _FEWEST_ROWS)
    if np.ptp(x[~rows]) == 0:
        rows[:] = False
    ends = np.quantile(x[~rows], [0.05, 0.95])
    lines = (np.polyfit(x[kept], y[kept], 1) for kept in (rows | ~rows, ~rows))
    return Doubts(rows, *(np.array([line[0], *np.exp(np.polyval(line, ends))]) for line in lines))


def off_growth_curve(sample: Sample, hatch_mm: float | None) -> Doubts | None:
    """The estimates are L∞ and k; None if the curve cannot be fitted with and without the rows."""
    age, length_mm, count = (
        sample.column("age"),
        sample.column("length_mm"),
        sample.column("count", 1),
    )
    if len(age) < _FEWEST_ROWS:
        return None
    rows = _far(repeated_median(np.log(age + 0.5), np.log(length_mm)), math.log(2))
    try:
        for _ in range(3):
            curve = least_squares(age[~rows], length_mm[~rows], count[~rows], hatch_mm)
            # The young of the year differ severalfold with the date, so small lengths get slack.
            slack = 0.1 * curve[0]
            ratios = (length_mm + slack) / (np.maximum(length_at_age(age, curve), 0) + slack)
            rows = _far(np.log(ratios), math.log(_LEAST_RATIO["growth"]))
        without = least_squares(age[~rows], length_mm[~rows], count[~rows], hatch_mm)
    except FitError:
        return None
    try:
        whole = np.array(least_squares(age, length_mm, count, hatch_mm)[:2])
    except FitError:
        whole = np.full(2, math.inf)
    return Doubts(rows, whole, np.array(without[:2]))


def oldest_credible(curve: CatchCurve) -> float:
    """The age after which the catch has a gap that steady mortality would all but never leave."""
    ages, catch = curve.ages[curve.used], curve.catch[curve.used]
    for at in np.flatnonzero(np.diff(ages) > 2) + 1:
        if at < 3 or catch[at:].sum() > max(_SEEMS_OLD * catch.sum(), 2):
            continue
        # Survival from the mean age (Chapman and Robson 1960), with room for its own error.
        mean = np.average(ages[:at] - ages[0], weights=catch[:at]) * (
            1 + 2 / math.sqrt(catch[:at].sum())
        )
        expected = catch.sum() * (mean / (1 + mean)) ** (ages[at] - ages[0])
        if expected ** min(catch[at:].sum(), 2) < _UNLIKELY:
            return float(ages[at - 1])
    return math.inf
