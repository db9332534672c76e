import numpy as np
import pytest
from scipy.optimize import curve_fit

from rpa_report.engine.biology.growth import age_at_length, length_at_age
from rpa_report.engine.fits.growth import fit_growth
from rpa_report.engine.fits.sample import FitError

TRUE = (150.0, 0.35, -0.4)


def curve(age, linf, k, t0):
    return linf * (1 - np.exp(-k * (age - t0)))


def simulate(n, seed=1, true=TRUE, oldest=9, whole=True):
    rng = np.random.default_rng(seed)
    age = rng.integers(1, oldest + 1, n) + (0.0 if whole else rng.random(n))
    return age, curve(age, *true) + rng.normal(0, true[0] / 25, n)


@pytest.mark.parametrize(
    ("true", "oldest", "whole"),
    [(TRUE, 9, True), (TRUE, 9, False), ((1800, 0.05, -2), 90, True), ((60, 1.5, 0.1), 4, True)],
)
def test_agrees_with_scipy(true, oldest, whole):
    age, length = simulate(2500, true=true, oldest=oldest, whole=whole)
    fit = fit_growth(age, length, 300, np.random.default_rng(0))
    expected, covariance = curve_fit(curve, age, length, true)
    assert fit.growth == pytest.approx(expected, rel=1e-4)
    assert fit.se == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)
    assert fit.resamples.std(axis=0) == pytest.approx(fit.se, rel=0.15)


def test_each_resample_is_a_least_squares_fit():
    age, length = simulate(80)
    fit = fit_growth(age, length, 20, np.random.default_rng(5))
    resamples = np.random.default_rng(5).integers(80, size=(20, 80))
    expected = [curve_fit(curve, age[fish], length[fish], TRUE)[0] for fish in resamples]
    np.testing.assert_allclose(fit.resamples, expected, rtol=1e-3, atol=1e-3)


def test_intervals_cover_the_truth():
    covered = []
    for seed in range(100):
        low, high = fit_growth(*simulate(120, seed), 200, np.random.default_rng(seed)).intervals()
        covered.append((low < TRUE) & (high > TRUE))
    assert np.mean(covered, axis=0) == pytest.approx([0.94] * 3, abs=0.055)


def test_age_at_length_inverts_the_curve():
    ages = np.array([0.5, 3, 12])
    assert age_at_length(length_at_age(ages, TRUE), TRUE) == pytest.approx(ages)
    assert np.isnan(age_at_length(np.array([150.0, 200]), TRUE)).all()


@pytest.mark.parametrize(
    ("ages", "lengths", "code"),
    [
        ([1, 2], [40, 60], "few_ages"),
        ([1, 2, 3, 4], [40, 60, 80, 100], "no_plateau"),
        ([1, 2, 3, 4], [40, 50, 80, 130], "no_plateau"),
        ([1, 2, 3, 4], [90, 70, 60, 55], "no_increase"),
        ([1, 2, 3, 4], [50, 50, 50, 50], "no_increase"),
        ([1, 2, 3, 4], [20, 80, 79, 78], "no_increase"),
        ([1], [40], "few_fish"),
    ],
)
def test_unidentified_curves_are_refused(ages, lengths, code):
    age, length = np.repeat(ages, 5).astype(float), np.repeat(lengths, 5).astype(float)
    with pytest.raises(FitError) as error:
        fit_growth(age, length, 100, np.random.default_rng(0))
    assert error.value.code == code
