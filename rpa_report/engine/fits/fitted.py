"""What the fits hand on to the model."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.biology.growth import Growth
from rpa_report.engine.fits.regression import Line
from rpa_report.engine.values import Array


@dataclass(frozen=True)
class Fitted:
    """The pooled estimates that feed the vital rates; None where the fit was not asked for.

    `growth` is (L∞ in mm, k, t0). `length_weight` and `fecundity` are (intercept, slope) against
    ln length in mm. `mortality` is (Z, SE) and `lorenzen` (m0, SE); `mortality_sd` is the SD of
    whichever was fitted among three groups or more.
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

    def eggs_relative_se(self, length_mm: ArrayLike) -> Array:
        """The SE of predicted eggs as a share of the prediction; zero with no fecundity fit."""
        lengths = np.asarray(length_mm, dtype=float)
        if self.fecundity_line is None:
            return np.zeros_like(lengths)
        return self.fecundity_line.se_at(np.log(lengths))
