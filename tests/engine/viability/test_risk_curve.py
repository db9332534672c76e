"""Reading an MVP from a risk curve, and the critical sizes that the curve is made of."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rpa_report.engine.viability.extinction import SIZES, critical_sizes
from rpa_report.engine.viability.risk_curve import (
    RiskCurve,
    fit_power_curve,
    size_at_fitted_risk,
    size_at_risk,
    size_by_slope_rule,
)


@pytest.mark.parametrize(
    ("a", "b", "by_slope", "at_one_percent"),
    [
        (3.706, 1.362, 67, 77),
        (4.340, 1.153, 179, 194),
        (6.466, 1.033, 515, 526),
        (10.002, 0.952, 1468, 1417),
    ],
)
def test_rules_on_the_gar_s_printed_curves(a, b, by_slope, at_one_percent):
    """Coefficients from Table 3 of Young and Koops (2010)."""
    assert size_by_slope_rule((a, b)) == pytest.approx(by_slope, abs=1)
    assert size_at_fitted_risk((a, b), 0.01) == pytest.approx(at_one_percent, abs=1)


def test_every_rule_on_an_exact_power_curve():
    curve = RiskCurve(SIZES, np.tile(np.minimum(30 / SIZES, 1), (3, 1)))
    assert curve.power_curve(curve.risks) == pytest.approx((30, 1))
    for rule in ("fixed_risk", "fitted_risk", "slope"):
        estimate = curve.estimate(curve.rule(rule, 0.01))
        assert (estimate.value, estimate.error) == pytest.approx((3000, 0), abs=1e-6)


def test_curves_that_give_no_answer():
    sizes = np.array([10.0, 100, 1000])
    assert math.isnan(size_at_risk(sizes, np.array([0.9, 0.5, 0.2]), 0.01))
    assert math.isnan(fit_power_curve(sizes, np.array([0.5, 0.1, 0]))[0])
    assert math.isnan(
        size_by_slope_rule(fit_power_curve(sizes, np.array([0.5, 0.47, 0.45]) ** 0.5))
    )


def test_the_jackknife_of_a_mean_is_its_standard_error():
    by_run = np.random.default_rng(1).random((8, 3))
    estimate = RiskCurve(np.array([1.0, 2, 3]), by_run).estimate(lambda risks: risks[1])
    assert estimate.error == pytest.approx(by_run[:, 1].std(ddof=1) / math.sqrt(8))


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    classes=st.sampled_from([1, 2, 7, 40]),
    threshold=st.sampled_from([1, 2, 20, 500]),
    spread=st.sampled_from([0, 0.3, 3]),
    precision=st.sampled_from([np.float32, np.float64]),
    seed=st.integers(0, 1000),
)
def test_critical_sizes_equal_those_found_by_bisection(classes, threshold, spread, precision, seed):
    history = (
        np.random.default_rng(seed).lognormal(-3, spread, (classes, 12, 256)).astype(precision)
    )
    history[1:2, ::2] = 1e-22
    (critical,) = critical_sizes(np.vstack([history.sum(axis=0)[None], history]), [threshold])
    doomed, safe = np.full(256, 1e-9), np.full(256, 1e13)
    for _ in range(40):
        size = np.sqrt(doomed * safe)
        lost = (np.round(history * size).sum(axis=0) <= threshold).any(axis=0)
        doomed, safe = np.where(lost, size, doomed), np.where(lost, safe, size)
    assert critical == pytest.approx(safe, rel=1e-5)
