import numpy as np
import pytest
from scipy.integrate import quad

from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.catch_curve import fit_catch_curve, fitted_survival
from rpa_report.engine.fits.sample import FitError

GROWTH = (130.0, 0.15, -1.7)


def survivors(m0, start, end):
    return np.exp(-quad(lambda age: m0 / length_at_age(age, GROWTH), start, end)[0])


def test_fit_starts_at_the_modal_age():
    ages = np.arange(8.0)
    catch = 1000 * np.exp(-0.6 * ages) * [0.01, 0.2, 1, 1, 1, 1, 1, 1]
    fit = fit_catch_curve(ages, catch)
    assert fit.ages[fit.used].tolist() == [2, 3, 4, 5, 6, 7]
    assert fit.rate == pytest.approx((0.6, 0), abs=1e-9)


def test_weights_are_the_predicted_log_catch():
    ages, catch = np.arange(1.0, 6), np.array([90.0, 52, 20, 15, 3])
    plain = np.polyfit(ages, np.log(catch), 1)
    weighted = np.polyfit(ages, np.log(catch), 1, w=np.sqrt(np.polyval(plain, ages)))
    assert fit_catch_curve(ages, catch, weighted=False).rate[0] == pytest.approx(-plain[0])
    assert fit_catch_curve(ages, catch).rate[0] == pytest.approx(-weighted[0])


def test_a_long_tail_of_single_fish_has_no_negative_weight():
    fit = fit_catch_curve(np.arange(9.0), np.array([200.0, 40, 9, 2, 1, 1, 1, 1, 1]))
    assert 0 < fit.rate[1] < fit.rate[0]


@pytest.mark.parametrize("season", [0, 0.4])
def test_lorenzen_curve_recovers_m0(season):
    ages = np.arange(1.0, 8)
    catch = np.array([5000 * survivors(45, 1 + season, age + season) for age in ages])
    fit = fit_catch_curve(ages, catch, growth=GROWTH, season=season)
    assert fit.rate[0] == pytest.approx(45)
    assert fit.mean_mortality[0] == pytest.approx(np.log(catch[0] / catch[-1]) / 6)


def test_lorenzen_survival_and_its_error():
    survival, se = fitted_survival(45, 3, [1, 5], GROWTH)
    for at, age in enumerate([1, 5]):
        slope = (survivors(44.99, age, age + 1) - survivors(45.01, age, age + 1)) / 0.02
        assert (survival[at], se[at]) == pytest.approx((survivors(45, age, age + 1), 3 * slope))


@pytest.mark.parametrize(
    ("catch", "options", "code"),
    [
        ([5, 50, 20], {}, "few_ages"),
        ([3, 2, 1], {}, "few_fish"),
        ([0, 0, 0], {}, "few_fish"),
        ([10, 20, 30], {"age_range": (0, 2)}, "no_decline"),
        ([10, 10, 10], {}, "no_decline"),
        ([30, 20, 10], {"growth": (100, 0.3, 0.2)}, "no_length"),
    ],
)
def test_refusals(catch, options, code):
    with pytest.raises(FitError) as error:
        fit_catch_curve(np.arange(3.0), np.array(catch, float), **options)
    assert error.value.code == code
