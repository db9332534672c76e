"""Mortality from the decline in catch with age.

Both models are ln catch = c − rate × exposure. With constant mortality, exposure is age and the
rate is Z. With mortality m0 / L (Lorenzen 2000), exposure is the integral of 1 / L over age,
(ln L + k t) / (k L∞), and the rate is m0.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.biology.growth import Growth, age_at_length, length_at_age
from rpa_report.engine.biology.mortality import lorenzen_exposure, lorenzen_survival
from rpa_report.engine.fits.regression import Line, fit_line
from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.values import Array

FEWEST_FISH = 10


@dataclass(frozen=True)
class CatchCurve:
    """`ages` and `catch` cover every age with fish; `used` marks those in the fit."""

    ages: Array
    catch: Array
    used: np.ndarray
    line: Line
    growth: Growth | None
    season: float

    @property
    def rate(self) -> tuple[float, float]:
        """Z, or m0 in mm per year, and its standard error."""
        return -self.line.slope, self.line.slope_se

    @property
    def mean_mortality(self) -> tuple[float, float]:
        """Instantaneous annual mortality over the fitted ages, and its standard error."""
        ends = self.ages[self.used][[0, -1]]
        per_year = float(np.ptp(self.exposure(ends)) / np.ptp(ends))
        return self.rate[0] * per_year, self.rate[1] * per_year

    def m0_factor(self, growth: Growth | None) -> float:
        """What m0 must be multiplied by to give the same decline in catch with another curve."""
        ends = self.ages[self.used][[0, -1]]
        if growth is None or ends[0] + self.season <= growth[2]:
            return 1.0
        return float(np.ptp(self.exposure(ends)) / np.ptp(_exposure(ends, growth, self.season)))

    def exposure(self, ages: Array) -> Array:
        return _exposure(ages, self.growth, self.season)


def fitted_survival(m0: float, m0_se: float, age: ArrayLike, growth: Growth) -> tuple[Array, Array]:
    """Survival from each age to the next, and its standard error by the delta method."""
    start, (linf_mm, k, _) = np.asarray(age, dtype=float), growth
    lengths = length_at_age(start, growth), length_at_age(start + 1, growth)
    survival = lorenzen_survival(*lengths, m0, linf_mm, k)
    return survival, -survival * np.log(survival) * m0_se / m0


def season_of(known_ages: Array) -> float:
    """The mean part of a year by which aged fish were past their birthday."""
    return float(np.mean(known_ages % 1)) if len(known_ages) else 0.0


def oldest_assignable(known_ages: Array, growth: Growth) -> float:
    """The oldest age that length can indicate: near L∞, one more mm is many more years."""
    nearly_grown = float(age_at_length(np.array(0.95 * growth[0]), growth))
    return float(np.floor(min(nearly_grown, known_ages.max() if len(known_ages) else np.inf)))


def age_class_from_length(length_mm: Array, growth: Growth, season: float, oldest: float) -> Array:
    """The age class nearest to the curve's age for a length; NaN beyond `oldest`."""
    age = np.maximum(np.floor(age_at_length(length_mm, growth) - season + 0.5), 0)
    return np.where(age <= oldest, age, np.nan)


def fit_catch_curve(
    age_class: Array,
    count: Array,
    age_range: tuple[int, int] | None = None,
    weighted: bool = True,
    growth: Growth | None = None,
    season: float = 0.0,
    of_fish: bool = True,
) -> CatchCurve:
    """Regress log catch on age or, if `growth` is given, on Lorenzen's exposure.

    Counts that are not `of_fish` have no scale, on which the weights would depend.
    """
    caught = ~np.isnan(age_class) & (count > 0)
    ages, index = np.unique(age_class[caught], return_inverse=True)
    if not len(ages):
        raise FitError("few_fish", "no fish has an age", "Check the column of ages.")
    catch = np.bincount(index, count[caught]).astype(float)
    first, last = age_range or (ages[catch.argmax()], ages[-1])
    used = (ages >= first) & (ages <= last)
    _check_sample(catch[used], first, last, of_fish)
    if growth and ages[used][0] + season <= growth[2]:
        raise FitError(
            "no_length",
            f"the growth curve gives no positive length at age {ages[used][0]:g}",
            "Start from an older age, with 'ages: [first, last]'.",
        )
    exposure, log_catch = _exposure(ages[used], growth, season), np.log(catch[used])
    line = fit_line(exposure, log_catch)
    if weighted and of_fish:
        line = fit_line(exposure, log_catch, _weights(line.at(exposure)))
    if line.slope * np.ptp(exposure) > -1e-9:
        raise FitError(
            "no_decline",
            f"the catch does not decline from age {first:g} to {last:g}, so it shows no mortality",
            "Fit only ages that the gear catches fully, with 'ages: [first, last]'.",
        )
    return CatchCurve(ages, catch, used, line, growth, season)


def _exposure(age: Array, growth: Growth | None, season: float = 0.0) -> Array:
    if growth is None:
        return age
    linf, k, _ = growth
    return lorenzen_exposure(age + season, length_at_age(age + season, growth), linf, k)


def _weights(predicted_log_catch: Array) -> Array | None:
    """Ages predicted to have one fish or less take the smallest weight among the others."""
    positive = predicted_log_catch[predicted_log_catch > 1e-9]
    return np.maximum(predicted_log_catch, positive.min()) if len(positive) else None


def _check_sample(catch: Array, first: float, last: float, of_fish: bool) -> None:
    if len(catch) < 3:
        raise FitError(
            "few_ages",
            f"a catch curve needs fish of at least three ages, but from age {first:g} to "
            f"{last:g} there are fish of {len(catch)}",
            "Add older fish, or choose the ages with 'ages: [first, last]'.",
        )
    if of_fish and catch.sum() < FEWEST_FISH:
        raise FitError(
            "few_fish",
            f"there are {catch.sum():g} fish from age {first:g} to {last:g}; "
            f"a catch curve needs at least {FEWEST_FISH}",
            "Add fish or, if each row stands for several, name their column with 'count:'.",
        )
