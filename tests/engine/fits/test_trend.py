"""Each method against a plain statement of it, on simulated counts."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, stats

from benchmarks.counts import LEAST_COVERAGE, VARIANCES, covers, simulated
from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.estimate import Trend
from rpa_report.engine.fits.trend.signs import crashes, cycle_length
from rpa_report.engine.fits.trend.survey import Survey


def series(counts, years=None, survey=None, variance=0.0):
    counts = np.array(counts, float)
    years = np.arange(len(counts)) if years is None else np.array(years)
    which = np.zeros(len(counts), int) if survey is None else np.array(survey)
    return Survey(2000 + years, counts, 1 + 0 * counts, variance + 0 * counts, which, which)


def with_gaps(seed, q=0.03, r=0.03):
    whole = simulated(np.random.default_rng(seed), "series", 30, q, r)
    years = np.delete(np.arange(30), [3, 11, 12, 20])
    return series(whole.count[years], years)


def plain_reml(survey):
    """As the density of contrasts that are free of the intercepts and the slope."""
    t, y = survey.year - 1999.0, np.log(survey.count)
    design = np.column_stack([*(survey.series == s for s in set(survey.series)), t])
    contrasts = np.linalg.svd(design)[0][:, design.shape[1] :]

    def covariance(roots):
        return roots[0] ** 2 * np.minimum.outer(t, t) + np.diag(roots[1] ** 2 + survey.variance)

    def misfit(roots):
        spread = contrasts.T @ covariance(roots) @ contrasts
        return -stats.multivariate_normal(cov=spread).logpdf(contrasts.T @ y)

    roots = optimize.minimize(misfit, [0.1, 0.1], method="Nelder-Mead", tol=1e-7).x
    weights = np.linalg.inv(covariance(roots))
    errors = np.linalg.inv(design.T @ weights @ design)
    return (errors @ design.T @ weights @ y)[-1], math.sqrt(errors[-1, -1]), *roots**2


def test_log_linear_is_a_regression_with_students_interval():
    survey = with_gaps(1)
    line, trend = stats.linregress(survey.year, np.log(survey.count)), Trend(survey, "log_linear")
    margin = stats.t.ppf(0.975, len(survey.year) - 2) * line.stderr
    assert trend.interval == pytest.approx((line.slope - margin, line.slope + margin), abs=1e-7)


def test_diffusion_is_the_closed_form_of_dennis():
    survey = with_gaps(2)
    steps, gaps = np.diff(np.log(survey.count)), np.diff(survey.year)
    slope = steps.sum() / gaps.sum()
    q = np.sum((steps - slope * gaps) ** 2 / gaps) / (len(steps) - 1)
    found = Trend(survey, "diffusion").walk.estimates
    assert found == pytest.approx((slope, math.sqrt(q / gaps.sum()), q, 0), abs=1e-6)


@pytest.mark.parametrize("kind", ["gaps", "known errors", "two surveys", "no process"])
def test_the_state_space_model_is_reml(kind):
    survey, rng = with_gaps(3, q=0 if kind == "no process" else 0.03), np.random.default_rng(0)
    if kind == "known errors":
        survey = replace(survey, variance=rng.uniform(0, 0.02, len(survey.year)))
    if kind == "two surveys":
        counts = [*survey.count, *(5 * survey.count[14:] * rng.lognormal(0, 0.2, 12))]
        years = np.array([*survey.year, *survey.year[14:]]) - 2000
        survey = series(counts, years, [0] * 26 + [1] * 12)
    found = Trend(survey, "state_space").walk.estimates
    assert found == pytest.approx(plain_reml(survey), abs=2e-5)


def test_the_site_model_is_a_poisson_regression_with_a_term_for_each_site():
    survey = simulated(np.random.default_rng(14), "sites", 10, 0.02, 0.02)
    assert (survey.count == 0).sum() > 10 and np.bincount(survey.site, survey.count).all()
    design = np.column_stack([survey.site[:, None] == np.arange(20), survey.year - 2005])
    expected = survey.count + 0.5
    for _ in range(30):
        working = np.log(expected / survey.effort) + survey.count / expected - 1
        errors = np.linalg.inv(design.T * expected @ design)
        terms = errors @ (design.T * expected) @ working
        expected = survey.effort * np.exp(design @ terms)
    dispersion = np.sum((survey.count - expected) ** 2 / expected) / (len(expected) - 21)
    plain = terms[-1], math.sqrt(dispersion * errors[-1, -1]), dispersion
    assert Trend(survey, "sites").sites.trend[:3] == pytest.approx(plain, rel=1e-6)


@pytest.mark.parametrize("design", ["series", "sites"])
@pytest.mark.parametrize("years", [6, 10, 20])
def test_the_default_interval_holds_the_true_rate(design, years):
    rng = np.random.default_rng(years)
    held = [covers(simulated(rng, design, years, *each)) for each in VARIANCES * 20]
    assert held.count(True) >= LEAST_COVERAGE * len(held)


def test_the_interval_is_not_much_wider_than_it_would_be_with_the_variance_known():
    rng = np.random.default_rng(5)
    fits = (Trend(simulated(rng, "series", 40, 0.04, 0), "state_space") for _ in range(20))
    width = np.median([np.ptp(trend.interval) for trend in fits])
    assert width == pytest.approx(2 * 1.96 * math.sqrt(0.04 / 39), rel=0.15)


@pytest.mark.parametrize("design", ["series", "sites", "few fish"])
def test_the_units_of_the_counts_do_not_move_the_trend(design):
    survey = simulated(np.random.default_rng(6), design, 12, 0.02, 0.02)
    method = "state_space" if design == "series" else "sites"
    fits = (Trend(replace(survey, count=survey.count * k), method) for k in (0.013, 7.7, 1, 100))
    for _ in range(2):
        assert next(fits).interval == pytest.approx(next(fits).interval, abs=1e-6)


def test_visits_that_shift_to_the_best_site_are_no_trend():
    year, site = np.array([*range(6), *range(3, 10)]), np.array([0] * 6 + [1] * 7)
    survey = replace(series(np.where(site, 900, 30), year), site=site)
    assert Trend(survey, "sites").slope == pytest.approx(0, abs=1e-9)


def test_a_named_crash_leaves_the_trend_and_the_variance():
    counts = 900 * np.exp(0.05 * np.arange(20) + np.random.default_rng(7).normal(0, 0.02, 20))
    counts[12:] *= 0.3
    assert crashes(counts) == {12: pytest.approx(1 - 0.3 * math.exp(0.05), abs=0.02)}
    for method in ("state_space", "sites"):
        whole, named = (Trend(series(counts), method, years) for years in ((), (2012,)))
        assert whole.slope < 0
        assert named.slope == pytest.approx(0.05, abs=0.005)
        assert named.walk.estimates.process_variance < whole.walk.estimates.process_variance / 20


@pytest.mark.parametrize("factor", [0.1, 10])
def test_one_odd_count_is_no_crash(factor):
    counts = np.random.default_rng(8).lognormal(5, 0.05, 20)
    counts[9] *= factor
    assert not crashes(counts)


def test_a_running_mean_takes_out_a_cycle_and_its_empty_years():
    counts = np.tile([0, 40, 300, 5000], 5) * np.exp(-0.03 * np.arange(20))
    assert cycle_length(counts, 4.6) == 4
    assert Trend(series(counts), "sites").slope > -0.01
    assert Trend(series(counts), "state_space", (), 4).slope == pytest.approx(-0.03, abs=0.005)


def test_a_crash_in_a_cycle_is_no_part_of_its_variance():
    counts = np.tile([100, 400, 3000, 9000], 7) * np.random.default_rng(0).lognormal(0, 0.02, 28)
    counts[14:] *= 0.2
    slope, _, q, _ = Trend(series(counts), "state_space", (2014,), 4).walk.estimates
    assert abs(slope) < 0.01 and q < 0.002


def test_sites_with_opposite_trends():
    survey = simulated(np.random.default_rng(1), "sites", 15, 0.02, 0.02)
    tilted = (survey.count * np.exp(0.3 * (survey.site % 2) * (survey.year - 2007))).round()
    assert Trend(survey, "sites").sites.unlikeness < 4
    assert Trend(replace(survey, count=tilted), "sites").sites.unlikeness > 6


def test_noise_is_seldom_taken_for_a_cycle_or_a_crash():
    rng = np.random.default_rng(9)
    counts = [simulated(rng, "series", 24, *each).count for each in VARIANCES * 40]
    assert sum(bool(cycle_length(each, 4)) for each in counts) <= 4
    assert sum(bool(crashes(each)) for each in counts) <= 16


def test_the_last_years_size_is_within_its_interval_and_nearer_than_the_count():
    rng, held, errors = np.random.default_rng(10), [], []
    for _ in range(30):
        logs = np.cumsum(rng.normal(0, 0.05, 25))
        counts = np.exp(logs + rng.normal(0, 0.3, 25))
        sizes = Trend(series(counts), "state_space").walk.log_sizes
        held.append(0.025 < sizes.below(logs)[-1] < 0.975)
        errors.append(
            [(sizes.weights @ sizes.means)[-1] - logs[-1], math.log(counts[-1]) - logs[-1]]
        )
    smoothed, raw = np.std(errors, axis=0)
    assert sum(held) >= 27 and smoothed < 0.75 * raw


@pytest.mark.parametrize(
    ("survey", "method", "said"),
    [
        (series([5]), "sites", "a single year"),
        (series([5, 6, 7, 8]), "state_space", "4 years"),
        (series([0] * 8), "sites", "every count is 0"),
        (series([9, 0, 0, 0, 0, 0]), "sites", "only one year"),
        (series([5, 6, 0, 8, 9]), "state_space", "2002 is 0"),
        (replace(series([5, 6, 7, 8, 9]), site=np.arange(5)), "sites", "no site has fish in two"),
    ],
)
def test_counts_that_hold_no_trend_are_refused(survey, method, said):
    with pytest.raises(FitError, match=said):
        Trend(survey, method)


@pytest.mark.parametrize("method", ["state_space", "sites", "log_linear", "diffusion"])
def test_counts_on_a_perfect_line(method):
    low, high = Trend(series(100.5 * 0.9 ** np.arange(8)), method).interval
    assert (low, high) == pytest.approx([math.log(0.9)] * 2, abs=1e-3)
