"""A vital rate and its distribution, as a function of a standard normal score.

Drawing through scores lets scenarios share random numbers, and lets rates be correlated.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

import numpy as np

from rpa_report.engine.values import Array

Kind = Literal["survival", "fertility", "transition"]
Shape = Literal["constant", "beta", "lognormal", "uniform", "normal_mortality"]

_SCORES = np.linspace(-5, 5, 401)
_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
_FINE_SCORES = np.linspace(-5, 5, 20001)
_WIDEST_BETA = 0.95  # of the largest SD that a beta with a given mean can have


@dataclass(frozen=True)
class VitalRate:
    """`value` goes in the central matrix. `low` and `high` are a uniform's limits.

    An `implied` survival is inside a matrix's fecundities, so its own value is not known: it is 1
    as things stand, and serves as their multiplier. `first_year` marks the survival from birth to
    the first stage of a matrix counted before breeding.
    """

    name: str
    kind: Kind
    stage: int
    value: float
    shape: Shape = "constant"
    sd: float = 0.0
    low: float = math.nan
    high: float = math.nan
    value_is_median: bool = False
    best: float = math.nan
    se: float = math.nan
    solved: bool = False
    calibrate_high: bool = False
    implied: bool = False
    first_year: bool = False
    highest_multiple: float = 1.0  # that any one year of its stage has of it

    @property
    def cap(self) -> float:
        return math.inf if self.kind == "fertility" or self.implied else 1 / self.highest_multiple

    @property
    def varies(self) -> bool:
        if self.shape == "uniform":
            return self.high > self.low
        return self.shape != "constant" and self.sd > 0 and self.value > 0

    @cached_property
    def luckiest(self) -> float:
        """About the most that any year gives."""
        return 1.0 if self.shape == "beta" else float(self.at(_SCORES[-41:-40])[0])

    def at(self, scores: Array) -> Array:
        """The rate at each normal score. A probability above 1 is set to 1."""
        return np.minimum(self._uncapped(scores), self.cap)

    def _uncapped(self, scores: Array) -> Array:
        if not self.varies:
            return np.full(scores.shape, self.value)
        if self.shape == "lognormal":
            log_variance = math.log1p(min(self.sd / self.value, 1e100) ** 2)
            shift = 0 if self.value_is_median else -log_variance / 2
            return np.exp(math.sqrt(log_variance) * scores + (math.log(self.value) + shift))
        if self.shape == "normal_mortality":
            return np.exp(np.minimum(float(self.sd) * scores + math.log(self.value), 50))
        if self.shape == "uniform":
            return self.low + (self.high - self.low) * _uniform_quantiles()[_nearest(scores)]
        return _beta_table(self.value, self.sd)[_nearest(scores)]

    def sd_of_draws(self) -> float:
        draws = self.at(_SCORES)
        return math.sqrt(_WEIGHTS @ (draws - _WEIGHTS @ draws) ** 2) if self.varies else 0.0

    def loss_to_cap(self) -> float:
        """Share of the mean that is lost by setting draws above 1 to 1."""
        if not self.varies or self.shape == "beta":
            return 0.0
        return float(1 - (_WEIGHTS @ self.at(_SCORES)) / (_WEIGHTS @ self._uncapped(_SCORES)))

    def scaled(self, factor: float, keep_sd: bool = False) -> "VitalRate":
        """The rate with its mean multiplied by `factor`, and its CV (or its SD) unchanged."""
        value = min(self.value * factor, self.cap)
        factor = value / self.value if self.value else 1.0
        sd = self.sd if keep_sd or self.shape == "normal_mortality" else self.sd * factor
        if self.shape == "beta" and value != self.value:
            sd = min(sd, _WIDEST_BETA * math.sqrt(value * (1 - value)))
        return replace(self, value=value, sd=sd, low=self.low * factor, high=self.high * factor)

    def calibrated(self, factor: float, keep_sd: bool) -> "VitalRate":
        """As `scaled`, but a uniform with a fixed lower limit stretches upwards from it."""
        if not self.calibrate_high:
            return self.scaled(factor, keep_sd)
        return replace(self, high=self.low + (self.high - self.low) * factor)

    def plausible_means(self) -> "VitalRate":
        """The distribution of the mean itself: from `se`, else as wide as one year's draw."""
        if math.isnan(self.se):
            return self
        if self.kind == "fertility":
            return replace(self, shape="lognormal", sd=self.se, value_is_median=False)
        widest = _WIDEST_BETA * math.sqrt(self.value * (1 - self.value))
        return replace(self, shape="beta", sd=min(self.se, widest))


def _nearest(scores: Array) -> np.ndarray:
    return np.clip(scores * 2000 + 10000.5, 0, 20000).astype(np.intp)


@lru_cache(maxsize=1)
def _uniform_quantiles() -> Array:
    return np.array([math.erfc(-score / math.sqrt(2)) / 2 for score in _FINE_SCORES.tolist()])


def normal_quantiles(probabilities: Array) -> Array:
    """Standard normal scores, to within 1e-7, from −5 to 5."""
    return np.interp(probabilities, _uniform_quantiles(), _FINE_SCORES)


@lru_cache(maxsize=256)
def _beta_table(mean: float, sd: float) -> Array:
    return beta_quantiles(mean, sd, _uniform_quantiles())


def beta_quantiles(mean: float, sd: float, ranks: Array) -> Array:
    """By integrating the density of the logit outwards from its mode.

    Importing scipy.special for its quantile function would take longer than all of `check`.
    """
    precision = min(max(mean * (1 - mean) / max(sd, 1e-150) ** 2 - 1, 1e-9), 1e12)
    a, b = max(mean * precision, 1e-100), max((1 - mean) * precision, 1e-100)
    width = math.sqrt(1 / a + 1 / b)
    # The tails fall as exp(a × logit) and exp(−b × logit), which can be very slowly.
    scale, reach = min(width, 1.0), max(8 * width, 25 / min(a, b))
    steps = np.linspace(-1, 1, 8001) * math.asinh(reach / scale)
    logits = math.log(a / b) + scale * np.sinh(steps)
    log_rates = -np.logaddexp(0, -logits)
    log_density = a * log_rates - b * np.logaddexp(0, logits)
    density = np.exp(log_density - log_density.max()) * np.cosh(steps)
    below = (np.cumsum(density) - density / 2) / density.sum()
    return np.exp(np.interp(ranks, below, log_rates))
