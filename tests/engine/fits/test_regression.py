import numpy as np
import pytest
from scipy.stats import linregress

from rpa_report.engine.fits.regression import fit_line, fit_power_law
from rpa_report.engine.fits.sample import FitError


def test_power_law_agrees_with_scipy():
    rng = np.random.default_rng(0)
    length = rng.uniform(40, 200, 60)
    weight = 1e-5 * length**3 * rng.lognormal(0, 0.1, 60)
    line = fit_power_law(length, weight, "weight")
    other = linregress(np.log(length), np.log(weight))
    assert (line.intercept, line.slope, line.intercept_se, line.slope_se, line.r2) == pytest.approx(
        (other.intercept, other.slope, other.intercept_stderr, other.stderr, other.rvalue**2)
    )


def test_weighted_line_agrees_with_numpy():
    x, y, weights = np.random.default_rng(0).random((3, 12))
    line = fit_line(x, y, weights)
    estimates, covariance = np.polyfit(x, y, 1, w=np.sqrt(weights), cov=True)
    assert [line.slope, line.intercept] == pytest.approx(estimates)
    assert line.se_at(2.0) ** 2 == pytest.approx([2, 1] @ covariance @ [2, 1])
    assert line.t95 == pytest.approx(2.228, abs=1e-3)


@pytest.mark.parametrize(
    ("length", "cause"),
    [([1, 2, 3], "at least 5"), ([2] * 6, "different lengths"), ([6, 5, 4, 3, 2], "more eggs")],
)
def test_refusals(length, cause):
    with pytest.raises(FitError, match=cause):
        fit_power_law(np.array(length, float), np.arange(1.0, len(length) + 1), "eggs")
