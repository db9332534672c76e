"""The trend in a survey, by each of the methods."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.series import by_year, logged
from rpa_report.engine.fits.trend.sites import Sites
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.fits.trend.walk import Mixture, Observed, Walk
from rpa_report.engine.values import Array

FEWEST_YEARS = 5
METHODS = ("state_space", "sites", "log_linear", "diffusion")
_FIXED_SHARES = {"log_linear": 0.0, "diffusion": 1.0}
_LEAST_FREEDOM = FEWEST_YEARS - 2
_MORE_YEARS = "Add years, or remove counts and give growth_rate with a range."


def default_method(survey: Survey, running_mean: int) -> str:
    plain = survey.is_series and (survey.count.all() or running_mean > 1)
    return "state_space" if plain else "sites"


@dataclass(frozen=True, eq=False)
class Trend:
    """The fall into each of the `catastrophes`, which are years, is left out of the trend.

    `running_mean` is the number of years that are averaged first. With a `period`, the trend is
    instead the mean change over that many last years, with the catastrophes that were in them.
    """

    survey: Survey
    method: str
    catastrophes: tuple[int, ...] = ()
    running_mean: int = 1
    period: float = 0.0

    def __post_init__(self) -> None:
        """A FitError says why there is no trend to be had."""
        survey = self.survey
        if (years := len(survey.years)) < FEWEST_YEARS:
            counted = "a single year" if years == 1 else f"{years} years"
            message = f"there are counts for {counted}, and a trend needs at least {FEWEST_YEARS}"
            raise FitError("few_years", message, _MORE_YEARS)
        if (seen := len(np.unique(survey.year[survey.count > 0]))) < 2:
            which = "every count is 0" if not seen else "only one year has a count above 0"
            fix = "Check the column of counts. If it is right, remove counts and give growth_rate."
            raise FitError("no_fish", f"{which}, so there is no trend to fit", fix)
        if any(
            not survey.count[survey.year >= year].any()
            for year in self.catastrophes
            if year <= survey.last_year
        ):
            message = "nothing was counted after the catastrophe, so its size cannot be estimated"
            raise FitError("no_fish", message, "Remove catastrophe_years.")
        if self.running_mean > 1 and self._by_site:
            message = "a running mean is for a series with one count a year, and not for sites"
            raise FitError("mean_of_sites", message, "Remove running_mean, or method: sites.")
        if self.method == "diffusion" and not self._by_site and len(set(survey.series)) > 1:
            message = "diffusion takes each count to be exact, so it cannot join several surveys"
            raise FitError("several_exact", message, "Remove method, or keep one survey.")
        if self._by_site and self.method != "sites" and (self.sites.index == 0).any():
            message = f"a year has no fish at any site, and {self.method} needs its logarithm"
            raise FitError("zeros", message, "Remove method, so that the count model is used.")
        if min(self.walk.freedom, self.state_space.freedom) < _LEAST_FREEDOM:
            raise FitError("few_years", self._why_too_few(), _MORE_YEARS)

    def _why_too_few(self) -> str:
        if self.running_mean > 1 and self.catastrophes:
            return f"a running mean needs {self.running_mean} years on each side of a catastrophe"
        if self.running_mean > 1:
            return f"too few runs of {self.running_mean} years have no gap for a running mean"
        if self.catastrophes:
            return "too few years are left once the catastrophes are set aside"
        return "too few years are linked by visits to the same site or by the same survey"

    @property
    def _by_site(self) -> bool:
        return self.method == "sites" or not self.survey.is_series

    @cached_property
    def steps(self) -> tuple[int, ...]:
        """The catastrophes as years from 0; one at most between any two counts."""
        years = self.survey.years
        named = {np.searchsorted(years, year): year for year in sorted(self.catastrophes)}
        return tuple(int(year - years[0]) for at, year in named.items() if 0 < at < len(years))

    @cached_property
    def sites(self) -> Sites:
        return Sites(self.survey, self.steps, self.period)

    def _observed(self, overlapping: bool) -> Observed:
        if self._by_site:
            return self.sites.observed
        return logged(self.survey, self.running_mean, self.steps, overlapping)

    @cached_property
    def state_space(self) -> Walk:
        """With both variances, whatever the method."""
        return Walk(self._observed(overlapping=True), self.steps, self.period)

    @cached_property
    def walk(self) -> Walk:
        """The method's own. That of the count model follows its yearly effects."""
        if self.method not in _FIXED_SHARES:
            return self.state_space
        observed = self._observed(overlapping=False)
        exact = replace(observed, known=np.zeros_like(observed.known))
        return Walk(exact, self.steps, self.period, _FIXED_SHARES[self.method])

    @property
    def slope(self) -> float:
        """μ, the change in log size in a year."""
        return self.sites.trend.slope if self.method == "sites" else self.walk.estimates.slope

    @cached_property
    def slopes(self) -> Mixture:
        """What the true μ may be."""
        return self.walk.around(self.slope)

    @property
    def interval(self) -> tuple[float, float]:
        high = self.slopes.quantile(0.975).item()
        return 2 * self.slope - high, high

    @property
    def uses_known_errors(self) -> bool:
        return self.method == "state_space" and self.survey.is_series and self.running_mean == 1

    @property
    def mean_index(self) -> Array:
        """By year, over the surveys; NaN where there was none."""
        surveys = (~np.isnan(self.index)).sum(axis=0)
        return np.nansum(self.index, axis=0) / np.where(surveys, surveys, np.nan)

    @cached_property
    def index(self) -> Array:
        """Count for a unit of effort, as (survey, year), on the scale of the first survey."""
        if not self.survey.is_series or (self._by_site and len(set(self.survey.series)) > 1):
            return self.sites.index[None]
        counts = by_year(self.survey, self.survey.count / self.survey.effort)
        sizes = self.state_space.log_sizes
        for later in counts[1:]:
            later /= np.exp(
                np.mean(np.log(later[later > 0]) - (sizes.weights @ sizes.means)[later > 0])
            )
        return counts
