"""One count a year, from one survey or several, as logarithms."""

from collections.abc import Sequence

import numpy as np

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.fits.trend.walk import Observed
from rpa_report.engine.values import Array


def by_year(survey: Survey, values: Array) -> Array:
    """As (survey, year), with NaN where there was no count."""
    series = np.unique(survey.series, return_inverse=True)[1]
    table = np.full((series.max() + 1, survey.span), np.nan)
    table[series, survey.year - survey.first_year] = values
    return table


def logged(survey: Survey, width: int, steps: Sequence[int], overlapping: bool) -> Observed:
    """The mean of each run of `width` years that has no gap, and none of the `steps` within it.

    Runs that are `overlapping` share their errors. Otherwise each stands for its middle year.
    """
    counts = by_year(survey, survey.count / survey.effort)
    starts = np.arange(max(survey.span - width + 1, 0))
    means = counts[:, starts[:, None] + np.arange(width)].mean(axis=-1)
    for step in steps:
        means[:, (starts < step) & (starts + width > step)] = np.nan
    series, start = np.nonzero(~np.isnan(means))
    if (empty := start[means[series, start] == 0]).size:
        raise FitError(
            "zeros",
            f"the count for {survey.first_year + empty[0]} is 0, which has no logarithm",
            "Remove method and running_mean, so that the zeros are fitted by the count model.",
        )
    since = np.arange(survey.span) - start[:, None]
    in_run = ((since >= 0) & (since < width)) / width if overlapping else since == width // 2
    loadings = in_run.astype(float)
    noise = loadings @ loadings.T * np.equal.outer(series, series)
    known = by_year(survey, survey.variance)[series, start] * (width == 1)
    offsets = np.equal.outer(series, np.unique(series)[1:]).astype(float)
    return Observed(np.log(means[series, start]), loadings, offsets, noise, known)
