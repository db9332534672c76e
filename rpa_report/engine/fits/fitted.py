"""What the fits hand on to the model."""

import math
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.biology.growth import Growth
from rpa_report.engine.fits.catch_curve import CatchCurve
from rpa_report.engine.fits.growth import GrowthFit
from rpa_report.engine.fits.regression import Line
from rpa_report.engine.values import Array


@dataclass(frozen=True)
class Fitted:
    """The pooled estimates that feed the vital rates; None where the fit was not asked for.

    `growth` is (L∞ in mm, k, t0). `length_weight` and `fecundity` are (intercept, slope) against
    ln length in mm. `mortality` is (Z, SE) and `lorenzen` (m0, SE); `mortality_sd` is the SD of
    whichever was fitted among three groups or more. `anchored_growth` is the curve through hatch,
    where `growth` is not tied there and no fish under age 2 holds it in place. `variation`
    multiplies the year-to-year variation that would otherwise be assumed.
    """

    growth: Growth | None = None
    length_weight: tuple[float, float] | None = None
    fecundity: tuple[float, float] | None = None
    mortality: tuple[float, float] | None = None
    lorenzen: tuple[float, float] | None = None
    mortality_sd: float | None = None
    fecundity_line: Line | None = None
    fecundity_lengths_mm: tuple[float, float] = (math.nan, math.nan)
    last_catch_age: float = math.nan
    weight_line: Line | None = None
    growth_fit: GrowthFit | None = field(default=None, compare=False)
    anchored_growth: Growth | None = None
    catch_fit: CatchCurve | None = field(default=None, compare=False)
    maturity: tuple[float, float] | None = None  # the ages at which 50% and 95% are mature
    variation: float | None = None

    def drawn(self, rng: np.random.Generator) -> "Fitted":
        """One plausible set of estimates, given the samples. Standard errors stay as they are."""
        drawn = self
        if self.growth and self.growth_fit:
            linf_mm, k, t0 = map(float, rng.choice(self.growth_fit.resamples))
            drawn = replace(drawn, growth=(linf_mm, k, t0))
        if self.length_weight and self.weight_line:
            line = self.weight_line.drawn(rng)
            drawn = replace(drawn, length_weight=(line.intercept, line.slope))
        if self.fecundity and self.fecundity_line:
            line = self.fecundity_line.drawn(rng)
            drawn = replace(drawn, fecundity=(line.intercept, line.slope))
        if self.mortality and self.catch_fit:
            z = -self.catch_fit.line.drawn(rng).slope
            drawn = replace(drawn, mortality=(z, self.mortality[1]))
        if self.lorenzen and self.catch_fit:
            m0 = -self.catch_fit.line.drawn(rng).slope * self.catch_fit.m0_factor(drawn.growth)
            drawn = replace(drawn, lorenzen=(m0, self.lorenzen[1]))
        return drawn

    def eggs_relative_se(self, length_mm: ArrayLike) -> Array:
        """The SE of predicted eggs as a share of the prediction; zero with no fecundity fit."""
        lengths = np.asarray(length_mm, dtype=float)
        if self.fecundity_line is None:
            return np.zeros_like(lengths)
        return self.fecundity_line.se_at(np.log(lengths))
