import numpy as np
import pytest
from scipy.optimize import curve_fit

from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.growth import fit_growth, fit_mean_growth
from rpa_report.engine.fits.sample import FitError

GROWTH = (320.0, 0.3, -0.2)
AGE, COUNT = np.arange(1.0, 8), np.array([90.0, 70, 40, 25, 14, 8, 5])
NO_SD = np.full(7, np.nan)


def means(rng, sd_mm=12):
    return length_at_age(AGE, GROWTH) + rng.normal(0, sd_mm / np.sqrt(COUNT))


def test_means_agree_with_weighted_least_squares():
    rng = np.random.default_rng(0)
    lengths = means(rng)
    fit = fit_mean_growth(AGE, lengths, COUNT, NO_SD, 200, rng)
    best, covariance = curve_fit(
        lambda age, *growth: length_at_age(age, growth), AGE, lengths, GROWTH, sigma=COUNT**-0.5
    )
    assert fit.growth == pytest.approx(best, rel=1e-4)
    assert fit.se == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)


@pytest.mark.parametrize(
    "sd_mm", [NO_SD, np.full(7, 12.0), np.full(7, 3.0)], ids=["none", "true", "low"]
)
def test_intervals_from_means_cover_the_truth(sd_mm):
    rng = np.random.default_rng(1)
    fits = (fit_mean_growth(AGE, means(rng), COUNT, sd_mm, 200, rng) for _ in range(150))
    covered = [low < GROWTH[0] < high for low, high in (fit.intervals()[:, 0] for fit in fits)]
    assert 0.9 <= np.mean(covered) < 1


def test_three_means_need_their_sds():
    rng = np.random.default_rng(2)
    three = AGE[:3], means(rng)[:3], COUNT[:3]
    with pytest.raises(FitError, match="precision cannot be judged"):
        fit_mean_growth(*three, NO_SD[:3], 200, rng)
    assert fit_mean_growth(*three, np.full(3, 12.0), 200, rng).se[0] > 10


def test_anchored_curve_agrees_with_least_squares():
    rng = np.random.default_rng(3)
    age = np.repeat(np.arange(4.0, 10), 30)
    lengths = length_at_age(age, GROWTH) + rng.normal(0, 10, len(age))
    fit = fit_growth(age, lengths, 1000, rng, hatch_mm=15)
    best, covariance = curve_fit(
        lambda t, linf, k: linf - (linf - 15) * np.exp(-k * t), age, lengths, GROWTH[:2]
    )
    assert fit.growth[:2] == pytest.approx(best, rel=1e-5)
    assert fit.se[:2] == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)
    assert fit.resamples.std(axis=0) == pytest.approx(fit.se, rel=0.15)
    assert length_at_age(0, fit.resamples.T) == pytest.approx(15)
