import math

import numpy as np
import pytest
from scipy import stats

from rpa_report.engine.model.matrix.vital_rate import VitalRate, normal_quantiles

RANKS = (np.arange(100_000) + 0.5) / 100_000
SCORES = stats.norm.ppf(RANKS)


@pytest.mark.parametrize(
    ("mean", "sd"),
    [(0.5, 0.05), (0.02, 0.006), (1e-5, 2e-5), (0.999, 0.002), (0.5, 0.47), (0.3, 1e-5)],
)
def test_a_beta_has_its_moments_and_quantiles(mean, sd):
    draws = VitalRate("s", "survival", 0, mean, "beta", sd).at(SCORES)
    assert draws.mean() == pytest.approx(mean, rel=1e-3)
    assert draws.std() == pytest.approx(sd, rel=2e-3)
    total = mean * (1 - mean) / sd**2 - 1
    exact = stats.beta.ppf(RANKS[50::1000], mean * total, (1 - mean) * total)
    assert np.abs(draws[50::1000] - exact).max() < 0.01 * sd


def test_a_lognormal_is_centred_on_its_mean_or_its_median():
    draws = VitalRate("f", "fertility", 0, 30, "lognormal", 12).at(SCORES)
    assert (draws.mean(), draws.std()) == pytest.approx((30, 12), rel=1e-3)
    draws = VitalRate("f", "fertility", 0, 30, "lognormal", 12, value_is_median=True).at(SCORES)
    assert (np.median(draws), draws.std() / draws.mean()) == pytest.approx((30, 0.4), rel=1e-3)


def test_uniform_and_normal_mortality():
    draws = VitalRate("s", "survival", 0, 0.3, "uniform", low=0.2, high=0.6).at(SCORES)
    assert np.allclose(draws, 0.2 + 0.4 * RANKS, atol=1e-4)
    mortality = -np.log(VitalRate("s", "survival", 0, 0.45, "normal_mortality", 0.1).at(SCORES))
    assert (mortality.mean(), mortality.std()) == pytest.approx((-math.log(0.45), 0.1), rel=1e-3)


def test_survival_is_capped_and_the_loss_measured():
    rate = VitalRate("s", "survival", 0, 0.9, "lognormal", 0.3)
    assert rate.at(SCORES).max() == 1
    assert rate.loss_to_cap() == pytest.approx(1 - rate.at(SCORES).mean() / 0.9, rel=5e-3)


def test_scaling_keeps_the_cv_or_the_sd():
    rate = VitalRate("s", "survival", 0, 0.2, "beta", 0.04)
    assert rate.scaled(2).at(SCORES).std() == pytest.approx(0.08, rel=1e-3)
    assert rate.scaled(2, keep_sd=True).at(SCORES).std() == pytest.approx(0.04, rel=1e-3)
    assert (rate.scaled(9).at(SCORES) == 1).all()


def test_normal_quantiles():
    assert np.allclose(normal_quantiles(RANKS), SCORES, rtol=0, atol=2e-7)
