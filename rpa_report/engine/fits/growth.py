"""The von Bertalanffy curve, by least squares.

For a given k the curve is linear in its other two parameters. The fit is therefore a search over
k alone: it needs no starting values, and every resample can share one grid of k.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.biology.growth import Growth, length_at_age
from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.values import Array

FEWEST_FISH = 8

_GRID_POINTS = 400
_MOST_DISTINCT_AGES = 2000
_DRAWS_AT_ONCE = 1_000_000
_OTHER_SOURCE = "or give published growth parameters in place of this fit."


@dataclass(frozen=True)
class GrowthFit:
    """`resamples` has a row of (L∞, k, t0) for each resample that could be fitted."""

    growth: Growth
    se: Array
    sigma_mm: float
    resamples: Array
    failed_share: float

    def intervals(self) -> Array:
        """Rows of lower and upper 95% limits, with a column for each parameter."""
        return np.quantile(self.resamples, [0.025, 0.975], axis=0)

    def band_mm(self, age: Array) -> Array:
        """Rows of lower and upper 95% limits for the mean length at each age."""
        lengths = length_at_age(age, self.resamples.T[:, :, None])
        return np.quantile(lengths, [0.025, 0.975], axis=0)


def fit_growth(age: Array, length_mm: Array, resamples: int, rng: np.random.Generator) -> GrowthFit:
    """Estimates, asymptotic standard errors, and a bootstrap that resamples whole fish."""
    _check_sample(age)
    growth = _least_squares(age, length_mm)
    sigma = float(np.sqrt(np.sum((length_mm - length_at_age(age, growth)) ** 2) / (len(age) - 3)))
    se = sigma * _unit_errors(age, growth)
    if not se[0] < growth[0]:
        raise _no_plateau(age)
    draws = _bootstrap(age, length_mm, resamples, rng)
    fitted = draws[~np.isnan(draws).any(axis=1)]
    if len(fitted) < resamples / 2:
        raise FitError(
            "unstable",
            "the growth curve rests on too few fish: most resamples of them cannot be fitted",
            f"Add fish of the youngest and oldest ages, {_OTHER_SOURCE}",
        )
    return GrowthFit(growth, se, sigma, fitted, 1 - len(fitted) / resamples)


def _check_sample(age: Array) -> None:
    if len(age) < FEWEST_FISH:
        raise FitError(
            "few_fish",
            f"{len(age)} fish have both an age and a length; "
            f"a growth curve needs at least {FEWEST_FISH}",
            f"Add aged fish, {_OTHER_SOURCE}",
        )
    if len(np.unique(age)) < 3:
        raise FitError(
            "few_ages",
            "the fish have fewer than three different ages, too few to show how growth slows",
            f"Add fish of other ages, {_OTHER_SOURCE}",
        )


def _no_plateau(age: Array) -> FitError:
    return FitError(
        "no_plateau",
        f"length does not level off between ages {age.min():g} and {age.max():g}, "
        "so the asymptotic length cannot be estimated",
        f"Add older fish, {_OTHER_SOURCE}",
    )


def _log_k_grid(ages: Array) -> Array:
    """From a curve that is straight over all the ages to one that is flat from the second."""
    span = ages[-1] - ages[0]
    first_gap = max(ages[1] - ages[0], span / 100)
    return np.linspace(np.log(0.01 / span), np.log(8 / first_gap), _GRID_POINTS)


def _least_squares(age: Array, length_mm: Array) -> Growth:
    ages, index = np.unique(age, return_inverse=True)
    counts, sums = _totals(index[None], length_mm[None], len(ages))
    log_k = _log_k_grid(ages)[:: _GRID_POINTS // 50]
    best = int(_explained(ages, counts, sums, log_k).argmax())
    rising = np.cov(age, length_mm)[0, 1] > 0
    if rising and best == 0:
        raise _no_plateau(age)
    if rising and best < len(log_k) - 1:
        for _ in range(6):
            best = min(max(best, 1), len(log_k) - 2)
            log_k = np.linspace(log_k[best - 1], log_k[best + 1], 21)
            best = int(_explained(ages, counts, sums, log_k).argmax())
        linf, k, t0 = map(float, _parameters(ages, counts, sums, np.exp(log_k[[best]]))[0])
        if np.isfinite(t0):
            return linf, k, t0
    raise FitError(
        "no_increase",
        "length does not increase steadily with age, so the growth rate cannot be estimated",
        f"Check the columns and add young fish, {_OTHER_SOURCE}",
    )


def _bootstrap(age: Array, length_mm: Array, resamples: int, rng: np.random.Generator) -> Array:
    """Parameters of each resample; NaN where its best k lies at an end of the grid."""
    ages, index = np.unique(age, return_inverse=True)
    if len(ages) > _MOST_DISTINCT_AGES:  # bounds the memory, and moves no age by 0.03% of the span
        step = np.ptp(age) / _MOST_DISTINCT_AGES
        ages, index = np.unique(np.round(age / step) * step, return_inverse=True)
    log_k = _log_k_grid(ages)
    batch = max(1, _DRAWS_AT_ONCE // max(len(age), _GRID_POINTS))
    parts = []
    for start in range(0, resamples, batch):
        fish = rng.integers(len(age), size=(min(batch, resamples - start), len(age)))
        counts, sums = _totals(index[fish], length_mm[fish], len(ages))
        part = _parameters(ages, counts, sums, _peak(_explained(ages, counts, sums, log_k), log_k))
        part[np.count_nonzero(counts, axis=1) < 3] = np.nan
        parts.append(part)
    return np.concatenate(parts)


def _totals(index: NDArray[np.intp], length_mm: Array, ages: int) -> tuple[Array, Array]:
    """The number of fish and their summed length at each age, for each row of fish."""
    cell = (index + ages * np.arange(len(index))[:, None]).ravel()
    counts = np.bincount(cell, minlength=len(index) * ages).astype(float)
    sums = np.bincount(cell, length_mm.ravel(), minlength=len(index) * ages).astype(float)
    return counts.reshape(-1, ages), sums.reshape(-1, ages)


def _explained(ages: Array, counts: Array, sums: Array, log_k: Array) -> Array:
    """The sum of squares that the curve explains, for each row of fish and each k."""
    shape = -np.expm1(-np.outer(ages - ages[0], np.exp(log_k)))
    n = counts.sum(axis=1, keepdims=True)
    total = counts @ shape
    variation = counts @ shape**2 - total**2 / n
    covariation = sums @ shape - total * sums.sum(axis=1, keepdims=True) / n
    usable = (variation > 1e-12 * n) & (covariation > 0)
    return np.divide(covariation**2, variation, out=np.zeros_like(total), where=usable)


def _peak(explained: Array, log_k: Array) -> Array:
    """Each row's best k, from a parabola through the best grid point and its neighbours."""
    best = explained.argmax(axis=1)
    inner = np.clip(best, 1, len(log_k) - 2)
    before, at, after = (explained[np.arange(len(best)), inner + step] for step in (-1, 0, 1))
    bend = before - 2 * at + after
    usable = (best == inner) & (bend < 0) & (after > 0)
    shift = np.divide(before - after, 2 * bend, out=np.full_like(bend, np.nan), where=usable)
    return np.exp(log_k[inner] + shift * (log_k[1] - log_k[0]))


def _parameters(ages: Array, counts: Array, sums: Array, k: Array) -> Array:
    """(L∞, k, t0) for each row of fish, given its k."""
    shape = -np.expm1(-np.outer(k, ages - ages[0]))
    n = counts.sum(axis=1)
    mean_shape = (counts * shape).sum(axis=1) / n
    centred = shape - mean_shape[:, None]
    with np.errstate(divide="ignore", invalid="ignore"):
        still_to_grow = (sums * centred).sum(axis=1) / (counts * centred**2).sum(axis=1)
        linf = sums.sum(axis=1) / n + still_to_grow * (1 - mean_shape)
        return np.column_stack([linf, k, ages[0] + np.log(still_to_grow / linf) / k])


def _unit_errors(age: Array, growth: Growth) -> Array:
    """Standard errors of the parameters for a residual SD of 1 mm."""
    linf, k, t0 = growth
    remaining = np.exp(-k * (age - t0))
    gradient = np.column_stack(
        [1 - remaining, linf * (age - t0) * remaining, -linf * k * remaining]
    )
    scale = np.linalg.norm(gradient, axis=0)
    _, singular, directions = np.linalg.svd(gradient / scale, full_matrices=False)
    return np.sqrt(((directions / singular[:, None]) ** 2).sum(axis=0)) / scale
