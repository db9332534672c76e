from dataclasses import replace

import numpy as np
import pytest

from rpa_report.engine.analyses.parameters.field_fits import fit_field_data
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import length_at_age
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.possible import impossibilities
from rpa_report.engine.fits.sample import Sample
from rpa_report.errors import InputError
from rpa_report.schema.life_history import LifeHistory
from rpa_report.schema.species import PopulationSpec

GROWTH = (150.0, 0.35, -0.4)
ALL = {"growth": {"bootstrap": 200}, "length_weight": {}, "fecundity": {}, "catch_curve": {}}


def simulate(n, length_unit=1):
    rng = np.random.default_rng(3)
    age = rng.geometric(1 - np.exp(-0.5), n).astype(float)
    length = length_at_age(age, GROWTH) + rng.normal(0, 5, n)
    weight, eggs = [[1e-5], [1e-3]] * length**3 * rng.lognormal(0, 0.1, (2, n))
    return Sample(age=age, length_mm=length / length_unit, weight_g=weight, eggs=eggs)


def run(sample, known=None, traits=None, **fits):
    tables = {name: {"file": "a.csv"} | keys for name, keys in fits.items()}
    spec = PopulationSpec.model_validate(
        {"name": "Example", "field_data": tables, "life_history": traits or {}}
    )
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
    assert facts(run(simulate(99, length_unit=10), length_weight={})[1], "impossible_weight")
    sample = simulate(200)
    assert not run(sample, growth={}, length_weight={}, fecundity={})[1].notices
    sample.weight_g[0] = 9999
    results = run(replace(sample, line=np.arange(2, 202)), length_weight={})[1]
    assert [each.facts["lines"] for each in results.notices if "rows" in each.code] == ["2"]
    assert results.curve("fit.length_weight.doubtful")["y"] == [9999]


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


def test_rows_in_no_group_count_only_if_the_fit_uses_them():
    sample = simulate(200)
    sample.age[:50] = np.nan
    group = np.where(np.arange(200) < 53, -1, 0)
    _, results = run(replace(sample, group=group, labels=("A",)), growth={"by": "site"})
    assert facts(results, "fit_rows_without_group") == [{"fit": "growth", "count": 3}]


def test_means_and_frequencies_give_the_curve_of_the_fish_behind_them():
    fish = simulate(400)
    fish = replace(fish, length_mm=fish.length_mm.round())
    expected = run(fish, growth={})[0].growth
    ages, index, count = np.unique(fish.age, return_inverse=True, return_counts=True)
    means = np.bincount(index, fish.length_mm) / count
    rows, tally = np.unique([fish.age, fish.length_mm], axis=1, return_counts=True)
    for sample in (
        Sample(age=ages, length_mm=means, count=count.astype(float), means=True),
        Sample(age=rows[0], length_mm=rows[1], count=tally.astype(float)),
    ):
        fitted, results = run(sample, growth={})
        assert fitted.growth == pytest.approx(expected, rel=1e-5)
        assert results.get("fit.growth.n") == 400


def test_an_open_group_is_left_out_of_both_fits():
    age = np.arange(1.0, 6)
    count, length = 800 * np.exp(-0.4 * age), length_at_age(age, GROWTH)
    count[-1], length[-1] = count[-1] / (1 - np.exp(-0.4)), 145
    sample = Sample(age=age, length_mm=length, count=count, means=True)
    fitted, _ = run(replace(sample, open_age=5), growth={}, catch_curve={})
    assert fitted.mortality[0] == pytest.approx(0.4)
    assert fitted.growth == pytest.approx(GROWTH, rel=1e-4)
    assert facts(run(sample, catch_curve={})[1], "fit_oldest_piled_up") == [{"age": 5}]


def test_sexes_that_differ_are_flagged_and_those_alike_are_not():
    sample = replace(simulate(600), sex=np.arange(600) % 2, sex_labels=("sex", "F", "M"))
    alike = run(sample, growth={}, catch_curve={})[1]
    assert not [each for each in alike.notices if "sexes" in each.code]
    smaller_males = replace(sample, length_mm=sample.length_mm * np.where(sample.sex, 0.8, 1))
    (found,) = facts(run(smaller_males, growth={})[1], "fit_sexes_differ_growth")
    assert (found["longer"], found["share"]) == ("F", pytest.approx(0.25, abs=0.02))
    assert [found["first_value"], found["second_value"]] == pytest.approx([150, 120], rel=0.05)
    age, sex = np.tile(np.arange(1.0, 7), 2), np.repeat([0, 1], 6)
    catch = Sample(age=age, count=900 * np.exp(-age * (0.4 + 0.3 * sex)), sex=sex)
    _, results = run(replace(catch, sex_labels=sample.sex_labels), catch_curve={})
    (found,) = facts(results, "fit_sexes_differ_catch")
    assert [found["first_value"], found["second_value"]] == pytest.approx([0.4, 0.7])


def subsampled(fish, each_class=25):
    """Only the first fish of each 10 mm class keep their age."""
    classes = fish.length_mm // 10
    rank = np.zeros(len(fish))
    for each in np.unique(classes):
        rank[classes == each] = np.arange(np.count_nonzero(classes == each))
    return replace(fish, age=np.where(rank < each_class, fish.age, np.nan))


def test_a_key_undoes_the_choice_of_fish_by_length():
    sample, ages = subsampled(simulate(6000)), {"ages": [1, 7]}
    plain, results = run(sample, catch_curve=ages)
    keyed, with_key = run(sample, catch_curve=ages | {"age_length_key": True})
    assert plain.mortality[0] < 0.35
    assert keyed.mortality[0] == pytest.approx(0.5, abs=0.04)
    (advice,) = facts(results, "fit_key_advised")
    assert (advice["z"], advice["keyed"]) == (plain.mortality[0], keyed.mortality[0])
    assert not facts(with_key, "fit_key_advised") + facts(with_key, "fit_unaged_fish")


def test_a_key_by_hand():
    # Class 10-19 mm is all age 1; 20-29 is 1:1 ages 1 and 2; 30-39 is 1:3 ages 2 and 3.
    nan = np.nan
    age = np.array([1, 1, 2, 2, 3, nan, nan, nan, nan])
    length = np.array([12.0, 21, 25, 30, 39, 15, 22, 33, 80])
    count = np.array([2.0, 2, 2, 1, 3, 98, 56, 16, 5])
    keys = {"age_length_key": True, "length_class_mm": 10}
    _, results = run(Sample(age=age, length_mm=length, count=count), catch_curve=keys)
    assert results.curve("fit.catch_curve.points")["y"] == [130, 35, 15]
    assert facts(results, "fit_beyond_key") == [{"count": 5}]
    assert facts(results, "fit_thin_key")[0]["n"] == 10


def test_each_group_has_its_own_key():
    age = np.tile([1, 2, 3, np.nan], 2)
    count = np.array([16.0, 8, 4, 280, 18, 6, 2, 260])
    sample = Sample(
        age, np.full(8, 50.0), count=count, group=np.repeat([0, 1], 4), labels=("A", "B")
    )
    _, results = run(sample, catch_curve={"age_length_key": True, "by": "year"})
    z = [results.get(f"fit.catch_curve.group{number}.z") for number in (1, 2)]
    assert z == pytest.approx(np.log([2, 3]))


def test_a_key_may_come_from_the_fish_of_the_growth_fit():
    fish = simulate(6000)
    tables = {"growth": {"file": "a"}, "catch_curve": {"file": "b", "age_length_key": True}}
    spec = PopulationSpec.model_validate({"name": "Example", "field_data": tables})
    samples = {"growth": subsampled(fish), "catch_curve": Sample(length_mm=fish.length_mm)}
    fitted = fit_field_data(spec, samples, None, np.random.default_rng(0), Results())
    assert fitted.mortality[0] == pytest.approx(0.5, abs=0.06)
    with pytest.raises(InputError, match="needs single fish"):
        run(samples["catch_curve"], catch_curve={"age_length_key": True})


def test_a_curve_used_outside_its_data():
    age = np.repeat(np.arange(5.0, 12), 10)
    noise = np.random.default_rng(2).normal(0, 2, 70)
    adults = Sample(age=age, length_mm=length_at_age(age, (400, 0.2, -4)) + noise)
    free, results = run(adults, growth={})
    (found,) = facts(results, "fit_growth_below_data")
    assert found["length"] == pytest.approx(length_at_age(1, free.growth))
    traits = {"growth": {"hatch_length_mm": 8}}
    tied, results = run(adults, traits=traits, growth={"through_hatch": True})
    assert length_at_age(0, tied.growth) == pytest.approx(8)
    assert length_at_age(1, tied.growth) == pytest.approx(found["anchored"], rel=0.05)
    assert not facts(results, "fit_growth_below_data")
    assert not facts(run(adults, GROWTH, growth={})[1], "fit_growth_below_data")
    with pytest.raises(InputError, match="hatch_length_mm"):
        run(adults, growth={"through_hatch": True})

    young = Sample(age=age - 4, length_mm=length_at_age(age - 4, (900, 0.1, 0)) + noise)
    _, results = run(young, traits={"longevity": 30}, growth={})
    assert facts(results, "fit_growth_above_data")[0]["share"] == pytest.approx(0.89, abs=0.05)


def test_a_key_with_no_unaged_fish_is_flagged():
    fish, keys = simulate(2000), {"age_length_key": True}
    assert facts(run(subsampled(fish).having("age"), catch_curve=keys)[1], "fit_key_idle")
    assert not facts(run(subsampled(fish), catch_curve=keys)[1], "fit_key_idle")


def test_growth_from_fish_chosen_by_length_is_flagged():
    fish = simulate(20_000)
    fish = replace(
        fish, length_mm=fish.length_mm * np.random.default_rng(1).lognormal(0, 0.1, 20_000)
    )
    fits = {"growth": {"bootstrap": 100}, "catch_curve": {"age_length_key": True}}
    chosen, code = subsampled(fish, each_class=60), "fit_growth_chosen_by_length"
    (found,) = facts(run(chosen, **fits)[1], code)
    assert found["linf"] > 1.05 * GROWTH[0]
    assert found["weighted_linf"] == pytest.approx(GROWTH[0], rel=0.03)
    at_random = replace(fish, age=np.where(np.arange(len(fish)) < 2000, fish.age, np.nan))
    assert not facts(run(at_random, **fits)[1], code)


def test_tables_in_different_units_are_flagged():
    in_mm, in_cm = simulate(100), simulate(100, length_unit=10)
    (found,) = impossibilities(Fitted(), {"growth": in_mm, "fecundity": in_cm}, LifeHistory(), True)
    assert (found.facts["fit"], found.facts["other"]) == ("fecundity", "growth")
    alike = {"growth": in_mm, "fecundity": simulate(20)}
    assert not list(impossibilities(Fitted(), alike, LifeHistory(), True))
