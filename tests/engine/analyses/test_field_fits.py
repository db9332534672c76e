import numpy as np
import pytest

from rpa_report.engine.analyses.parameters.field_fits import fit_field_data
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.sample import Sample
from rpa_report.errors import InputError
from rpa_report.schema.species import PopulationSpec

GROWTH = (150.0, 0.35, -0.4)
ALL = {"growth": {"bootstrap": 200}, "length_weight": {}, "fecundity": {}, "catch_curve": {}}


def simulate(n, length_unit=1):
    rng = np.random.default_rng(3)
    age = rng.geometric(1 - np.exp(-0.5), n).astype(float)
    length = length_at_age(age, GROWTH) + rng.normal(0, 5, n)
    weight, eggs = [[1e-5], [1e-3]] * length**3 * rng.lognormal(0, 0.1, (2, n))
    return Sample(age=age, length_mm=length / length_unit, weight_g=weight, eggs=eggs)


def run(sample, known=None, **fits):
    tables = {name: {"file": "a.csv"} | keys for name, keys in fits.items()}
    spec = PopulationSpec.model_validate({"name": "Example", "field_data": tables})
    results = Results()
    samples = dict.fromkeys(fits, sample)
    return fit_field_data(spec, samples, known, np.random.default_rng(0), results), results


def facts(results, code):
    return [notice.facts for notice in results.notices if notice.code == code]


def test_all_fits_recover_the_truth_and_repeat():
    fitted, results = run(simulate(3000), **ALL)
    assert fitted.growth == pytest.approx(GROWTH, rel=0.1)
    assert fitted.length_weight == pytest.approx((np.log(1e-5), 3), rel=0.01)
    assert fitted.fecundity == pytest.approx((np.log(1e-3), 3), rel=0.01)
    assert fitted.mortality[0] == pytest.approx(0.5, rel=0.1)
    assert results.get("fit.catch_curve.survival") == pytest.approx(np.exp(-fitted.mortality[0]))
    assert results.get("fit.growth.k.low") < fitted.growth[1] < results.get("fit.growth.k.high")
    assert None not in results.values.values()
    assert len(results.curve("fit.growth.points")["x"]) == 600
    for name in ALL:
        line = {key: np.array(x) for key, x in results.curve(f"fit.{name}.line").items()}
        assert ((line["low"] < line["y"]) & (line["y"] < line["high"])).all()
    assert run(simulate(3000), **ALL)[1] == results


def test_error_of_eggs_is_least_at_the_mean_length():
    sample = simulate(400)
    fitted, results = run(sample, fecundity={})
    middle, beyond = fitted.eggs_relative_se([np.exp(np.log(sample.length_mm).mean()), 300])
    assert middle == pytest.approx(results.get("fit.fecundity.sigma") / 20)
    assert beyond > 2 * middle


def test_groups_give_the_spread_of_mortality():
    ages = np.tile(np.arange(5.0), 4)
    count = np.repeat([500, 2, 500, 500], 5) * np.exp(-np.repeat([0.4, 1, 0.5, 0.6], 5) * ages)
    sample = Sample(age=ages, count=count, group=np.repeat(range(4), 5), labels=tuple("ABCD"))
    fitted, results = run(sample, catch_curve={"by": "site"})
    assert fitted.mortality_sd == pytest.approx(0.1)
    assert [results.choice(f"fit.catch_curve.group{i}.label") for i in (1, 2, 3)] == list("ACD")
    assert results.get("fit.catch_curve.group2.z") == pytest.approx(0.5)
    assert facts(results, "fit_group_skipped") == [
        {"fit": "catch_curve", "group": "B", "reason": "few_fish"}
    ]


@pytest.mark.parametrize("season", [0, 0.7])
def test_unaged_fish_join_their_age_class(season):
    ages = np.repeat([1.0, 2, 3, 4], [80, 40, 20, 10]) + season
    lengths = length_at_age(ages + np.resize([-0.4, 0.4], 150), GROWTH)
    ages[np.arange(150) % 3 > 0] = np.nan
    sample = Sample(age=np.append(ages, [np.nan] * 2), length_mm=np.append(lengths, [149, 160]))
    fitted, results = run(sample, GROWTH, catch_curve={"length": "length"})
    assert fitted.mortality[0] == pytest.approx(np.log(2))
    assert facts(results, "fit_too_long_to_age") == [{"count": 2, "oldest": 4}]
    assert facts(results, "fit_aged_by_length")[0]["count"] == 100


def test_lorenzen_survival_rises_with_age():
    fitted, results = run(simulate(800), GROWTH, catch_curve={"model": "lorenzen"})
    assert (fitted.growth, fitted.mortality) == (None, None)
    assert fitted.lorenzen[0] == results.get("fit.catch_curve.m0")
    assert (np.diff(results.curve("fit.catch_curve.survival_at_age")["y"]) > 0).all()


def test_doubtful_fits_get_notices():
    assert facts(run(simulate(25), growth={})[1], "fit_few_fish")[0]["n"] == 25
    assert facts(run(simulate(99, length_unit=10), length_weight={})[1], "fit_doubtful_units")
    sample = simulate(200)
    assert not run(sample, growth={}, length_weight={}, fecundity={})[1].notices
    sample.weight_g[0] = 9999
    assert facts(run(sample, length_weight={})[1], "fit_outliers")[0]["y"] == 9999


def test_failures_are_listed_together():
    with pytest.raises(InputError) as error:
        run(simulate(4), **ALL)
    assert [problem.key for problem in error.value.problems] == [f"field_data.{n}" for n in ALL]
    with pytest.raises(InputError, match="needs a growth curve"):
        run(simulate(99), catch_curve={"model": "lorenzen"})


def test_draws_have_the_spread_of_the_estimates():
    fitted, results = run(simulate(600), **ALL)
    rng = np.random.default_rng(1)
    draws = [fitted.drawn(rng) for _ in range(1500)]
    linf = np.quantile([each.growth[0] for each in draws], [0.025, 0.975])
    assert linf == pytest.approx(
        [results.get(f"fit.growth.linf.{x}") for x in ("low", "high")], 0.02
    )
    log_eggs = np.array([each.fecundity for each in draws]) @ [1, np.log(120)]
    assert log_eggs.std() == pytest.approx(fitted.eggs_relative_se(120), rel=0.1)
    slopes = [each.length_weight[1] for each in draws]
    assert np.std(slopes) == pytest.approx(results.get("fit.length_weight.slope.se"), rel=0.1)
    z = np.quantile([each.mortality[0] for each in draws], 0.975) - fitted.mortality[0]
    assert z == pytest.approx(fitted.catch_fit.line.t95 * fitted.mortality[1], rel=0.15)


def test_drawn_mortality_stays_positive_and_centred():
    sample = Sample(age=np.arange(3.0), count=np.array([30.0, 8, 12]))
    fitted, _ = run(sample, catch_curve={})
    rng = np.random.default_rng(1)
    z = np.array([fitted.drawn(rng).mortality[0] for _ in range(1000)])
    assert z.min() > 0
    assert z.mean() == pytest.approx(fitted.mortality[0], rel=0.05)
