"""The ways in which a biologist can describe a species, each against its closed form."""

import math

import numpy as np
import pytest

from tests.species_files import (
    DACE,
    NO_SIMULATION,
    QUICK,
    TRAITS,
    TURTLE,
    merged,
    notice_codes,
    run,
    stage,
    with_stages,
)

FORMULAS = {
    "stages": {0: {"survival": None}, 1: {"survival": None}},
    "matrix": [[0, "f3*s2", "0.6666666666667*f3*s3"], ["s1", 0, 0], [0, "s2", "s3 - s3*g3"]],
    "rates": {"s1": 0.02, "s2": 0.4, "s3": 0.5, "g3": 0.3333333333333, "f3": 110},
}
BARE_EXTENDED = {"harm_risk": {"replicates": 200, "horizons": [1, 5]}}


def length_mm(age):
    return 200 * (1 - np.exp(-0.3 * (age + 0.2)))


@pytest.mark.parametrize(
    ("mortality", "expected"),
    [
        ({"rate": 0.4}, 0.4),
        ("then", 4.899 * 6**-0.916),
        ("hoenig", math.exp(1.46) * 6**-1.01),
        ("jensen", 0.45),
        ("then_growth", 4.118 * 0.3**0.73 * 20**-0.33),
        (
            {"estimator": "pauly", "temperature_c": 10},
            10 ** (-0.0066 - 0.279 * math.log10(20) + 0.6543 * math.log10(0.3) + 0.4634),
        ),
    ],
)
def test_traits_alone_satisfy_the_euler_lotka_equation(tmp_path, mortality, expected):
    results = run(tmp_path, TRAITS, NO_SIMULATION, {"life_history": {"mortality": mortality}})
    assert results.get("mortality") == pytest.approx(expected)
    ages = np.arange(2.0, 7)
    alive = results.get("rate.s1") * np.exp(-expected * (ages - 1))
    daughters = math.exp(-7) * length_mm(ages) ** 3 / 2
    assert (alive * daughters * 1.05**-ages).sum() == pytest.approx(1)
    assert "variation_assumed" in notice_codes(results)


def test_lorenzen_survival_is_the_integral_of_mortality_over_length(tmp_path):
    mortality = {"estimator": "lorenzen", "m0": 60}
    results = run(tmp_path, TRAITS, NO_SIMULATION, {"life_history": {"mortality": mortality}})
    ages = 2 + (np.arange(1000) + 0.5) / 1000
    assert results.get("rate.s3") == pytest.approx(math.exp(-(60 / length_mm(ages)).mean()))


def test_growth_rate_from_status_and_weight(tmp_path):
    changes = {"growth_rate": "geometric_mean", "life_history": {"adult_weight_g": 50}}
    results = run(tmp_path, TRAITS, NO_SIMULATION, changes)
    assert results.get("decline_years") == max(10, 3 * results.get("generation_time"))
    designation = 0.5 ** (1 / results.get("decline_years"))
    assert results.get("lambda") ** 3 == pytest.approx(designation * math.exp(2.64 * 50**-0.35))


def test_field_data_feed_the_rates(tmp_path):
    rng = np.random.default_rng(1)
    ages = np.repeat(np.arange(1, 7), np.round(600 * np.exp(-0.5 * np.arange(6))).astype(int))
    lengths = length_mm(ages) + rng.normal(0, 1, len(ages))
    eggs = math.exp(-7) * lengths**3 * rng.lognormal(0, 0.02, len(ages))
    table = np.column_stack([ages, lengths, eggs])
    np.savetxt(tmp_path / "fish.csv", table, "%.2f", ",", header="age,length,eggs", comments="")
    fits = {fit: {"file": "fish.csv"} for fit in ("growth", "fecundity", "catch_curve")}
    fits["growth"]["bootstrap"] = 100
    unknown = dict.fromkeys(["growth", "fecundity", "mortality"])
    fitted = run(tmp_path, TRAITS, QUICK, {"life_history": unknown, "field_data": fits})
    true = run(tmp_path, TRAITS, QUICK, {"life_history": {"mortality": {"rate": 0.5}}})
    for name in ("rate.s1", "rate.s3", "rate.f3", "rate.f7", "generation_time"):
        assert fitted.get(name) == pytest.approx(true.get(name), rel=0.02)
    assert fitted.get("rate.s3.se") > 0


def test_a_matrix_of_formulas_is_the_staged_model(tmp_path):
    cleared = stage(2, survival=None, fertility=None, adult=True)
    written = run(tmp_path, DACE, NO_SIMULATION, {"life_cycle": FORMULAS}, cleared)
    staged = run(tmp_path, DACE, NO_SIMULATION)
    for name in ("lambda", "generation_time.cohort", "elasticity.s3", "harm.fertility.direct"):
        assert written.get(name) == pytest.approx(staged.get(name))
    assert written.get("elasticity.g3") < 0


def test_a_matrix_from_a_csv_file(tmp_path):
    (tmp_path / "matrix.csv").write_text("0;0;4\n0,3;0,7;0\n0;0,06;0,92\n")
    results = run(tmp_path, TURTLE, {"life_cycle": {"matrix": None, "matrix_file": "matrix.csv"}})
    assert results.values == run(tmp_path, TURTLE).values
    assert results.choice("skipped.viability") == "no_variation"


def test_a_pre_breeding_matrix_begins_at_age_one(tmp_path):
    species = with_stages(
        {}, {"adult": True}, matrix=[[0, "f2"], ["s1", 0]], census="pre-breeding"
    ) | {"habitat": "river", "life_history": {"growth": TRAITS["life_history"]["growth"]}}
    species["life_cycle"]["rates"] = {"s1": {"mean": 0.5, "sd": 0.05}, "f2": 2.2}
    results = run(tmp_path, species, QUICK)
    assert results.get("stage1.first_length_mm") == pytest.approx(length_mm(1))
    assert results.get("generation_time") == pytest.approx(2)
    assert "young_not_counted" in notice_codes(results)


def test_the_census_changes_the_matrix_and_not_the_advice(tmp_path):
    after = run(tmp_path, DACE, QUICK)
    before = run(tmp_path, DACE, QUICK, {"life_cycle": {"census": "pre-breeding"}})
    assert before.get("matrix.2.3") == pytest.approx(110 * 0.02)
    for name in (
        "lambda",
        "elasticity.s1",
        "mvp",
        "mapv_ha",
        "strategy.status_quo.recovery_years.start20",
    ):
        assert before.values[name] == after.values[name]


def test_post_reproductive_stages_change_no_growth_rate(tmp_path):
    old = {"duration": "open", "survival": {"mean": 0.6, "sd": 0.1}, "length_mm": [85, 90]}
    species = merged(DACE, QUICK)
    species["life_cycle"]["stages"].append(old)
    results = run(tmp_path, species)
    growth = results.get("lambda")
    assert growth == pytest.approx(1.11944, abs=5e-6)
    assert results.get("elasticity.s4") == 0
    ratio = results.get("stable_distribution.stage4") / results.get("stable_distribution.stage3")
    assert ratio == pytest.approx(0.5 / 3 / (growth - 0.6))


SEMELPAROUS = with_stages(
    {"survival": {"mean": 0.05, "sd": 0.01}}, {"survival": 0.5}, {"fertility": 50}
)
STABLE = merged(DACE, stage(0, survival={"mean": None, "sd": None, "solve": True, "cv": 0.3}))
STEADY = with_stages({"survival": {"mean": 0.1, "sd": 0}}, {"fertility": 10})
STALLED = merged(DACE, stage(0, survival={"mean": 0.0155}))


@pytest.mark.parametrize(
    ("species", "trend", "notice"),
    [
        (SEMELPAROUS, "growing", "periodic"),
        (STABLE, "stable", "growth_assumed"),
        (STEADY, "stable", "zero_variance"),
        (STALLED, "growing", "never_recovers"),
    ],
    ids=["semelparous", "stable", "zero_variance", "never_recovers"],
)
def test_edge_cases_give_an_extended_report(tmp_path, species, trend, notice):
    results = run(tmp_path, species, QUICK, BARE_EXTENDED, extended=True)
    assert results.choice("trend") == trend
    assert notice in notice_codes(results)
    assert results.get("mvp") > 20
    assert results.get("robustness.threshold_high.ratio") == pytest.approx(2, rel=0.02)
    if trend == "stable":
        assert results.get("harm.survival.precautionary") == 0
    if notice == "never_recovers":
        assert results.values["recovery_years"] is None


def test_an_ensemble_draws_its_members(tmp_path):
    species = with_stages({"survival": 0.1}, {"adult": True})
    species["life_history"] = {"fecundity": {"eggs": 16}}
    factors = {"clutches": {"one": {"clutches": 1}, "two": {"clutches": 2}}}
    results = run(tmp_path, species, QUICK, {"ensemble": {"factors": factors}})
    assert results.get("ensemble.f2.variance") == pytest.approx(32)
    assert results.get("lambda") == pytest.approx(1.2)
    assert results.get("stochastic_growth") == pytest.approx(math.sqrt(0.8 * 1.6), rel=1e-5)
    assert results.get("equilibrium.rate") == pytest.approx(1 / math.sqrt(8 * 16), rel=1e-4)


def test_populations_are_analysed_alone_and_pooled(tmp_path):
    units = {"north": {"growth_rate": 1.2}, "south": {"growth_rate": 0.95}}
    both = run(tmp_path, TRAITS, QUICK, {"populations": units, "pooled": True})
    alone = run(tmp_path, TRAITS, QUICK, units["south"])
    for name in ("lambda", "mvp", "effort.target1.s1.direct", "stochastic_elasticity.s2.high"):
        assert both.get(f"south.{name}") == alone.get(name)
    first_year = [both.get(f"{unit}.rate.s1") for unit in units]
    assert both.get("pooled.rate.s1") == pytest.approx(np.mean(first_year))
    within = np.mean([both.get(f"{unit}.rate.s1.variance") for unit in units])
    among = np.var(first_year, ddof=1)
    assert both.get("pooled.rate.s1.variance") == pytest.approx(within + among, rel=1e-3)
    assert both.choice("across.lambda.max") == "north"
    own, pooled = (both.get(f"{unit}.harm.s1.precautionary") for unit in ("north", "pooled"))
    assert 0 > own >= pooled


def test_a_trajectory_that_keeps_one_population_recovers_as_slowly_as_the_slowest(tmp_path):
    units = {"fast": {"growth_rate": 1.3}, "slow": {"growth_rate": 1.05}}
    pooled = {"populations": units, "pooled": True, "recovery": {"catastrophes": False}}
    once = run(tmp_path, TRAITS, QUICK, pooled, {"recovery": {"pooled_draw": "once"}})
    yearly = run(tmp_path, TRAITS, QUICK, pooled)
    # Tenfold growth at 5% a year, give or take the settling of the age structure.
    assert once.get("pooled.recovery_years") == pytest.approx(np.log(10) / np.log(1.05), abs=4)
    assert yearly.get("pooled.recovery_years") < once.get("pooled.recovery_years") / 2
