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

_FEWEST_FOR_SD = 5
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


def fit_growth(
    age: Array,
    length_mm: Array,
    resamples: int,
    rng: np.random.Generator,
    hatch_mm: float | None = None,
) -> GrowthFit:
    """Estimates, asymptotic standard errors, and a bootstrap that resamples whole fish.

    With `hatch_mm`, the curve passes through that length at age 0.
    """
    ones = np.ones_like(age)
    growth = least_squares(age, length_mm, ones, hatch_mm)
    freedom = len(age) - _free_parameters(hatch_mm)
    sigma = float(np.sqrt(np.sum((length_mm - length_at_age(age, growth)) ** 2) / freedom))
    se = _standard_errors(age, ones, sigma * ones, growth, hatch_mm)
    return _with_resamples(growth, se, sigma, _bootstrap(age, length_mm, resamples, rng, hatch_mm))


def fit_mean_growth(
    age: Array,
    mean_mm: Array,
    count: Array,
    sd_mm: Array,
    resamples: int,
    rng: np.random.Generator,
    hatch_mm: float | None = None,
) -> GrowthFit:
    """The curve that the fish behind the means would give, with a parametric bootstrap.

    The fish cannot be resampled, so each mean is drawn from its sampling distribution. Its spread
    is the larger of what the SDs imply and what the scatter of the means about the curve shows.
    Where it rests on the scatter, it is as uncertain as the few degrees of freedom leave it.
    """
    growth = least_squares(age, mean_mm, count, hatch_mm)
    expected, freedom = length_at_age(age, growth), len(age) - _free_parameters(hatch_mm)
    misfit = count * (mean_mm - expected) ** 2
    known = (sd_mm > 0) & (count > 1)
    if not (freedom or known.any()):
        raise FitError(
            "few_ages",
            "the curve passes through all of so few means, so its precision cannot be judged",
            f"Add a column of standard deviations, named sd, {_OTHER_SOURCE}",
        )
    if known.any():
        pooled = np.sqrt(np.average(sd_mm[known] ** 2, weights=count[known] - 1))
        # The SD of a handful of fish is itself too uncertain to use.
        sd_mm = np.where(known & (count >= _FEWEST_FOR_SD), sd_mm, pooled)
    else:
        sd_mm = np.ones_like(age)
    scatter = float(np.sqrt(np.sum(misfit / sd_mm**2) / freedom)) if freedom else 0.0
    if known.any() and scatter <= 1:
        scales = np.ones(resamples)
    else:
        sd_mm = sd_mm * scatter
        scales = np.sqrt(freedom / rng.chisquare(freedom, resamples))
    error_mm = sd_mm / np.sqrt(count)
    se = _standard_errors(age, count, error_mm, growth, hatch_mm)
    ages, index = np.unique(age, return_inverse=True)
    # The fit sees only each age's summed length, so those are what is drawn.
    counts = np.bincount(index, count).astype(float)
    spread = np.sqrt(np.bincount(index, (count * error_mm) ** 2))
    noise = scales[:, None] * spread * rng.standard_normal((resamples, len(ages)))
    sums = np.bincount(index, count * expected) + noise
    draws = _refitted(ages, np.broadcast_to(counts, sums.shape), sums, hatch_mm)
    return _with_resamples(growth, se, float(np.sqrt(np.average(sd_mm**2, weights=count))), draws)


def _free_parameters(hatch_mm: float | None) -> int:
    return 3 if hatch_mm is None else 2


def _with_resamples(growth: Growth, se: Array, sigma_mm: float, draws: Array) -> GrowthFit:
    fitted = draws[~np.isnan(draws).any(axis=1)]
    if len(fitted) < len(draws) / 2:
        raise FitError(
            "unstable",
            "the growth curve rests on too few fish: most resamples of them cannot be fitted",
            f"Add fish of the youngest and oldest ages, {_OTHER_SOURCE}",
        )
    return GrowthFit(growth, se, sigma_mm, fitted, 1 - len(fitted) / len(draws))


def _check_sample(age: Array, fish: float) -> None:
    if fish < FEWEST_FISH:
        raise FitError(
            "few_fish",
            f"{fish:g} fish have both an age and a length; "
            f"a growth curve needs at least {FEWEST_FISH}",
            f"Add aged fish, name with 'count:' a column that gives the fish in each row, "
            f"{_OTHER_SOURCE}",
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


def _log_k_grid(ages: Array, hatch_mm: float | None) -> Array:
    """From a curve that is straight over all the ages to one that is flat from the second."""
    ages = ages if hatch_mm is None else np.union1d(ages, [0.0])
    span = ages[-1] - ages[0]
    first_gap = max(ages[1] - ages[0], span / 100)
    return np.linspace(np.log(0.01 / span), np.log(8 / first_gap), _GRID_POINTS)


def least_squares(
    age: Array, length_mm: Array, count: Array, hatch_mm: float | None = None
) -> Growth:
    """The best curve alone, for rows of `count` fish each."""
    _check_sample(age, float(count.sum()))
    ages, index = np.unique(age, return_inverse=True)
    counts, sums = (np.bincount(index, x).astype(float)[None] for x in (count, count * length_mm))
    log_k = _log_k_grid(ages, hatch_mm)[:: _GRID_POINTS // 50]
    best = int(_explained(ages, counts, sums, log_k, hatch_mm).argmax())
    rising = hatch_mm is not None or np.cov(age, length_mm, aweights=count, ddof=0)[0, 1] > 0
    if rising and best == 0:
        raise _no_plateau(age)
    if rising and best < len(log_k) - 1:
        for _ in range(6):
            best = min(max(best, 1), len(log_k) - 2)
            log_k = np.linspace(log_k[best - 1], log_k[best + 1], 21)
            best = int(_explained(ages, counts, sums, log_k, hatch_mm).argmax())
        linf, k, t0 = map(
            float, _parameters(ages, counts, sums, np.exp(log_k[[best]]), hatch_mm)[0]
        )
        if np.isfinite(t0):
            return linf, k, t0
    raise FitError(
        "no_increase",
        "length does not increase steadily with age, so the growth rate cannot be estimated",
        f"Check the columns and add young fish, {_OTHER_SOURCE}",
    )


def _bootstrap(
    age: Array, length_mm: Array, resamples: int, rng: np.random.Generator, hatch_mm: float | None
) -> Array:
    ages, index = np.unique(age, return_inverse=True)
    if len(ages) > _MOST_DISTINCT_AGES:  # bounds the memory, and moves no age by 0.03% of the span
        step = np.ptp(age) / _MOST_DISTINCT_AGES
        ages, index = np.unique(np.round(age / step) * step, return_inverse=True)
    batch = max(1, _DRAWS_AT_ONCE // max(len(age), _GRID_POINTS))
    parts = []
    for start in range(0, resamples, batch):
        fish = rng.integers(len(age), size=(min(batch, resamples - start), len(age)))
        counts, sums = _totals(index[fish], length_mm[fish], len(ages))
        parts.append(_refitted(ages, counts, sums, hatch_mm))
    return np.concatenate(parts)


def _refitted(ages: Array, counts: Array, sums: Array, hatch_mm: float | None) -> Array:
    """Parameters of each resample; NaN where its best k lies at an end of the grid."""
    log_k = _log_k_grid(ages, hatch_mm)
    k = _peak(_explained(ages, counts, sums, log_k, hatch_mm), log_k)
    parameters = _parameters(ages, counts, sums, k, hatch_mm)
    parameters[np.count_nonzero(counts, axis=1) < _free_parameters(hatch_mm)] = np.nan
    return parameters


def _totals(index: NDArray[np.intp], length_mm: Array, ages: int) -> tuple[Array, Array]:
    """The number of fish and their summed length at each age, for each row of fish."""
    cell = (index + ages * np.arange(len(index))[:, None]).ravel()
    counts = np.bincount(cell, minlength=len(index) * ages).astype(float)
    sums = np.bincount(cell, length_mm.ravel(), minlength=len(index) * ages).astype(float)
    return counts.reshape(-1, ages), sums.reshape(-1, ages)


def _explained(
    ages: Array, counts: Array, sums: Array, log_k: Array, hatch_mm: float | None
) -> Array:
    """The sum of squares that the curve explains, for each row of fish and each k."""
    n = counts.sum(axis=1, keepdims=True)
    if hatch_mm is None:
        shape = -np.expm1(-np.outer(ages - ages[0], np.exp(log_k)))
        total = counts @ shape
        variation = counts @ shape**2 - total**2 / n
        covariation = sums @ shape - total * sums.sum(axis=1, keepdims=True) / n
    else:
        shape = -np.expm1(-np.outer(ages, np.exp(log_k)))
        variation, covariation = counts @ shape**2, (sums - hatch_mm * counts) @ shape
    usable = (variation > 1e-12 * n) & (covariation > 0)
    return np.divide(covariation**2, variation, out=np.zeros_like(variation), where=usable)


def _peak(explained: Array, log_k: Array) -> Array:
    """Each row's best k, from a parabola through the best grid point and its neighbours."""
    best = explained.argmax(axis=1)
    inner = np.clip(best, 1, len(log_k) - 2)
    before, at, after = (explained[np.arange(len(best)), inner + step] for step in (-1, 0, 1))
    bend = before - 2 * at + after
    usable = (best == inner) & (bend < 0) & (after > 0)
    shift = np.divide(before - after, 2 * bend, out=np.full_like(bend, np.nan), where=usable)
    return np.exp(log_k[inner] + shift * (log_k[1] - log_k[0]))


def _parameters(ages: Array, counts: Array, sums: Array, k: Array, hatch_mm: float | None) -> Array:
    """(L∞, k, t0) for each row of fish, given its k."""
    if hatch_mm is not None:
        shape = -np.expm1(-np.outer(k, ages))
        with np.errstate(divide="ignore", invalid="ignore"):
            gain = ((sums - hatch_mm * counts) * shape).sum(axis=1) / (counts * shape**2).sum(
                axis=1
            )
            return np.column_stack([hatch_mm + gain, k, np.log(gain / (hatch_mm + gain)) / k])
    shape = -np.expm1(-np.outer(k, ages - ages[0]))
    n = counts.sum(axis=1)
    mean_shape = (counts * shape).sum(axis=1) / n
    centred = shape - mean_shape[:, None]
    with np.errstate(divide="ignore", invalid="ignore"):
        still_to_grow = (sums * centred).sum(axis=1) / (counts * centred**2).sum(axis=1)
        linf = sums.sum(axis=1) / n + still_to_grow * (1 - mean_shape)
        return np.column_stack([linf, k, ages[0] + np.log(still_to_grow / linf) / k])


def _standard_errors(
    age: Array, count: Array, error_mm: Array, growth: Growth, hatch_mm: float | None
) -> Array:
    """Those of L∞, k and t0, where each row has the weight `count` and the error `error_mm`."""
    linf, k, t0 = growth
    remaining = np.exp(-k * (age - t0))
    gradient = np.column_stack(
        [1 - remaining, linf * (age - t0) * remaining, -linf * k * remaining]
    )
    free = np.eye(3)
    if hatch_mm is not None:  # t0 = ln(1 − hatch / L∞) / k follows from the other two
        free = np.array([[1, 0], [0, 1], [hatch_mm / (k * linf * (linf - hatch_mm)), -t0 / k]])
    weighted = np.sqrt(count)[:, None] * gradient @ free
    scale = np.linalg.norm(weighted, axis=0)
    influence = free @ (np.linalg.pinv(weighted / scale, 0) / scale[:, None])
    se: Array = np.linalg.norm(influence * np.sqrt(count) * error_mm, axis=1)
    if not se[0] < linf:
        raise _no_plateau(age)
    return se
