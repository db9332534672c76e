"""The count model: ln E(count) = site + μt + ln effort, with overdispersion.

Given its total, a site's counts are multinomial over the years. So the sites need no parameters,
however many there are, and a zero is a count like any other.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.fits.trend.walk import Observed, trend_terms
from rpa_report.engine.values import Array

_STEEPEST = 5.0
_LEAST_FREEDOM = 10


class SiteTrend(NamedTuple):
    """`se` allows for the overdispersion, and not for the population's own good and bad years."""

    slope: float
    se: float
    dispersion: float
    by_year: Array


class _Yearly(NamedTuple):
    effects: Array
    expected: Array
    information: Array


@dataclass(frozen=True, eq=False)
class Sites:
    """`steps` and `period` are as for a walk."""

    survey: Survey
    steps: tuple[int, ...] = ()
    period: float = 0.0

    @cached_property
    def _year(self) -> Array:
        return self.survey.year - self.survey.first_year

    @cached_property
    def _site(self) -> Array:
        return np.unique(self.survey.site, return_inverse=True)[1]

    @cached_property
    def _at_site(self) -> Array:
        return np.bincount(self._site, self.survey.count)

    @cached_property
    def _in_year(self) -> Array:
        return np.bincount(self._year, self.survey.count)

    @cached_property
    def _effort(self) -> Any:
        from scipy.sparse import csr_array

        return csr_array((self.survey.effort, (self._site, self._year)))

    def _densities(self, effects: Array) -> Array:
        """Of each site, in a year whose effect is 0."""
        return self._at_site / (self._effort @ np.exp(effects))

    def _given(self, effects: Array) -> _Yearly:
        shares = self._effort * np.exp(effects) / (self._effort @ np.exp(effects))[:, None]
        expected = self._at_site @ shares
        overlap = (shares.T @ (shares * self._at_site[:, None])).toarray()
        return _Yearly(effects, expected, np.diag(expected) - overlap)

    def _most_likely(self, design: Array, base: Array, penalty: float = 0.0) -> Array:
        """Newton's method, for the yearly effects `base` + `design` @ terms."""
        terms = np.zeros(design.shape[1])

        def likelihood(terms: Array) -> float:
            effects = base + design @ terms
            totals = self._at_site @ np.log(self._effort @ np.exp(effects))
            return float(self._in_year @ effects - totals - penalty * terms @ terms / 2)

        for _ in range(200):
            now = self._given(base + design @ terms)
            score = design.T @ (self._in_year - now.expected) - penalty * terms
            curvature = design.T @ now.information @ design + penalty * np.eye(len(terms))
            step = np.linalg.lstsq(curvature, score)[0]
            step /= max(np.abs(design @ step).max() / 3, 1)
            while likelihood(terms + step) < likelihood(terms) and np.abs(step).max() > 1e-9:
                step /= 2
            terms += step
            if np.abs(step).max() < 1e-9 or np.abs(design @ terms).max() > 200:
                break
        return terms

    def _expected(self, effects: Array) -> Array:
        density = self._densities(effects)[self._site] * np.exp(effects)[self._year]
        return density * self.survey.effort

    def _dispersion(self, effects: Array, terms: int) -> float:
        """Pearson's, over the sites that ever had a fish; NaN if nothing is left to judge by."""
        used = (expected := self._expected(effects)) > 0
        freedom = used.sum() - np.count_nonzero(self._at_site) - terms
        scatter = np.sum((self.survey.count - expected)[used] ** 2 / expected[used])
        return float(scatter / freedom) if freedom > 0 else math.nan

    @cached_property
    def trend(self) -> SiteTrend:
        design = trend_terms(self.survey.span, self.steps, self.period)
        terms = self._most_likely(design, np.zeros(len(design)))
        effects = design @ terms
        information = design.T @ self._given(effects).information @ design
        if np.linalg.eigvalsh(information).min() < 1e-7 * self._one_fish:
            raise FitError(
                "no_contrast",
                "the counts cannot show a trend: no site has fish in two years or more",
                "Add years or, if the samples are in new places each year, write 'site: none'.",
            )
        if abs(terms[-1]) > _STEEPEST:
            message = "the counts change more than a hundredfold each year"
            raise FitError("too_steep", message, "Check the columns of years and counts.")
        dispersion = self._dispersion(effects, len(terms))
        se = math.sqrt(dispersion * np.linalg.inv(information)[-1, -1])
        return SiteTrend(float(terms[-1]), se, dispersion, effects)

    @cached_property
    def _one_fish(self) -> float:
        """The counts' common factor. With none, as for an index, the least of them stands in."""
        count = self.survey.count
        return float(
            count[count > 0].min() if (count % 1).any() else np.gcd.reduce(count.astype(int))
        )

    @cached_property
    def _least_dispersion(self) -> float:
        if not (self.survey.count % 1).any():
            return self._one_fish
        return float(np.clip(self.trend.dispersion, 1e-9 * self._one_fish, self._one_fish))

    @cached_property
    def _yearly(self) -> _Yearly:
        """An effect for each year, with the first survey's mean density as their unit.

        A variance of 1 about the trend keeps a year with no fish finite, and does little else.
        """
        trend, years = self.trend.by_year, np.eye(self.survey.span)
        effects = trend + self._most_likely(years, trend, self._least_dispersion)
        return self._given(effects + math.log(self._first_surveys(effects).mean() or 1))

    def _first_surveys(self, effects: Array) -> Array:
        first = self.survey.series == self.survey.series.min()
        return self._densities(effects)[np.unique(self._site[first])]

    @cached_property
    def observed(self) -> Observed:
        """The yearly effects, by the normal approximation to their likelihood."""
        effects, expected, information = self._yearly
        dispersion = self._dispersion(
            effects, np.linalg.matrix_rank(information, 1e-9 * expected.sum())
        )
        # The sites' totals, which the rest is conditional on, give the level.
        information = information + np.outer(expected, expected) / expected.sum()
        precisions, axes = np.linalg.eigh(information)
        known = precisions > 1e-11 * precisions.max()
        precisions, loadings = precisions[known], axes.T[known]
        logs = loadings @ effects + loadings @ (self._in_year - expected) / precisions
        variances = np.fmax(dispersion, self._least_dispersion) / precisions
        return Observed(logs, loadings, np.empty((len(logs), 0)), np.eye(len(logs)), variances)

    @property
    def index(self) -> Array:
        """Each year's mean density, had every site been visited; NaN in a year that has none."""
        effects, expected, _ = self._yearly
        seen = np.divide(
            self._in_year, expected, out=np.full_like(expected, np.nan), where=expected > 0
        )
        return seen * np.exp(effects)

    @property
    def unlikeness(self) -> float:
        """The F ratio for giving each site a trend of its own; 0 if that cannot be judged."""
        expected, site = self._expected(self._yearly.effects), self._site
        residuals, used = self.survey.count - expected, expected > 0
        middle = np.bincount(site, expected * self._year) / np.maximum(self._at_site, 1e-300)
        since = self._year - middle[site]
        spread = np.bincount(site, expected * since**2)
        sloped = spread > 1e-9 * self._at_site
        explained = np.sum(np.bincount(site, residuals * since)[sloped] ** 2 / spread[sloped])
        rest = np.sum(residuals[used] ** 2 / expected[used]) - explained
        slopes, freedom = sloped.sum() - 1, used.sum() - 2 * sloped.sum() - len(self.survey.years)
        if slopes < 1 or freedom < _LEAST_FREEDOM:
            return 0.0
        return float(explained / slopes / max(rest / freedom, self._least_dispersion))

    @property
    def densities(self) -> Array:
        """Of the first survey's sites, as multiples of their mean."""
        return self._first_surveys(self._yearly.effects)
