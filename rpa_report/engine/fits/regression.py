"""Straight lines by least squares, and the power laws that they fit on log scales."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.values import Array

FEWEST_FISH = 5


@dataclass(frozen=True)
class Line:
    """y = intercept + slope x. `sigma` is the residual SD of a point of weight 1."""

    intercept: float
    slope: float
    sigma: float
    r2: float
    n: int
    mean_x: float
    total_weight: float
    spread_x: float

    @property
    def slope_se(self) -> float:
        return self.sigma / self.spread_x**0.5

    @property
    def intercept_se(self) -> float:
        return float(self.se_at(0.0))

    @property
    def t95(self) -> float:
        """The multiple of a standard error that gives a 95% interval."""
        from scipy.special import stdtrit

        return float(stdtrit(self.n - 2, 0.975))

    def at(self, x: ArrayLike) -> Array:
        return self.intercept + self.slope * np.asarray(x, dtype=float)

    def se_at(self, x: ArrayLike) -> Array:
        """The standard error of the line itself at x, not of one more point."""
        distance = np.asarray(x, dtype=float) - self.mean_x
        return self.sigma * np.sqrt(1 / self.total_weight + distance**2 / self.spread_x)

    def drawn(self, rng: np.random.Generator) -> "Line":
        """A line from the sampling distribution of this one, which is Student's t.

        A slope that changes sign has no meaning, so it is drawn again. So is one that more than
        doubles, which keeps the draws centred on the estimate.
        """
        if not self.slope_se < 1000 * abs(self.slope):  # next to no draw would be kept
            return replace(self, slope=self.slope * rng.uniform(0, 2))
        while True:
            sigma = self.sigma * np.sqrt((self.n - 2) / rng.chisquare(self.n - 2))
            # The height at the mean of x and the slope are uncorrelated.
            rise, tilt = (
                sigma * rng.standard_normal(2) / np.sqrt([self.total_weight, self.spread_x])
            )
            if abs(tilt) < abs(self.slope):
                intercept = float(self.intercept + rise - tilt * self.mean_x)
                return replace(self, intercept=intercept, slope=float(self.slope + tilt))


def fit_line(x: Array, y: Array, weights: Array | None = None) -> Line:
    """Least squares for three points or more, with relative weights as in R's `lm`."""
    weights = np.ones_like(x) if weights is None else weights
    mean_x, mean_y = np.average(x, weights=weights), np.average(y, weights=weights)
    spread_x, spread_y = weights @ (x - mean_x) ** 2, weights @ (y - mean_y) ** 2
    slope = weights @ ((x - mean_x) * (y - mean_y)) / spread_x
    unexplained = weights @ (y - mean_y - slope * (x - mean_x)) ** 2
    return Line(
        intercept=float(mean_y - slope * mean_x),
        slope=float(slope),
        sigma=float(np.sqrt(unexplained / (len(x) - 2))),
        r2=float(1 - unexplained / spread_y) if spread_y > 0 else 0.0,
        n=len(x),
        mean_x=float(mean_x),
        total_weight=float(weights.sum()),
        spread_x=float(spread_x),
    )


def fit_power_law(length_mm: Array, amount: Array, what: str) -> Line:
    """ln amount = intercept + slope ln length. `what` names the amount in messages."""
    if len(length_mm) < FEWEST_FISH:
        raise FitError(
            "few_fish",
            f"{len(length_mm)} fish have both length and {what}; "
            f"the fit needs at least {FEWEST_FISH}",
            "Add fish, or give a published relationship in place of this fit.",
        )
    if len(np.unique(length_mm)) < 3:
        raise FitError(
            "few_lengths",
            "the fish have fewer than three different lengths, so no curve can be fitted",
            "Check the column of lengths, and add fish of other sizes.",
        )
    line = fit_line(np.log(length_mm), np.log(amount))
    if line.slope <= 1e-9:
        raise FitError(
            "no_increase",
            f"longer fish do not have more {what} in this sample (the slope is {line.slope:.2f})",
            "Check the columns, and that the fish cover a range of sizes.",
        )
    return line
