"""Density dependence and catastrophes, against closed forms and the plain simulator."""

import math
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from scipy import stats

from benchmarks import plain_compensation as simulator
from rpa_report.engine.analyses.sequence import analyse
from tests.engine import plain
from tests.species_files import NEW_DACE, QUICK, ROUGH, load, merged, run, stage

GROWTH = 1.4
ONLY_THE_TARGET = {"harm": False, "recovery": False, "habitat_area": False}
DACE = merged(NEW_DACE, {"density_dependence": {"maximum_growth": GROWTH}})
# An annual with no variation: 100 eggs, and no adult spawns twice.
ANNUAL = {
    "format": 2,
    "name": "Example",
    "growth_rate": 1,
    "life_cycle": {"stages": [{"survival": {"solve": True, "sd": 0}}, {"fertility": 100}]},
    "density_dependence": {"maximum_growth": 2.5},
    "viability": {"precision": 0.1},
    "recovery": False,
}


def target(folder, *changes, seed=1):
    return analyse(load(folder, DACE, ONLY_THE_TARGET, *changes).study, seed, asides=False)


def plain_dace(results, **options):
    s0max = results.get("density.s0max")
    stock = replace(plain.dace_by_age(s0max), b=results.get("density.b"), **options)
    return replace(stock, capacity=results.get("mvp"))


@pytest.mark.parametrize(
    ("model", "b"), [("beverton_holt", 1.5 / 100), ("ricker", math.log(2.5) / 100)]
)
def test_an_annual_has_the_textbook_coefficients(tmp_path, model, b):
    results = run(tmp_path, ANNUAL, {"density_dependence": {"model": model}})
    assert results.get("density.s0max") == pytest.approx(2.5 / 100, rel=1e-3)
    assert results.get("density.b") == pytest.approx(b, rel=2e-3)


@pytest.mark.parametrize("harm", [5, 20, 50])
def test_the_adults_that_harm_costs_an_annual(tmp_path, harm):
    """The equilibrium of N' = (1 − h) R N / (1 + (R − 1) N) is ((1 − h) R − 1) / (R − 1)."""
    get, share = run(tmp_path, ANNUAL).within("harm_loss.s1").get, harm / 100
    lost = 1 - ((1 - share) * 2.5 - 1) / 1.5
    assert get(f"survival.lasting.harm{harm}") == pytest.approx(lost, abs=1e-4)
    assert get(f"survival.once.harm{harm}") == pytest.approx(share, abs=1e-4)
    assert get(f"habitat.lasting.harm{harm}") == pytest.approx(share, abs=1e-4)
    assert get("survival.lasting.reference") == pytest.approx(0.1 * 1.5 / 2.5, abs=1e-3)


@pytest.mark.parametrize("model", ["beverton_holt", "ricker"])
def test_the_calibration_holds_in_the_plain_simulator(tmp_path, model):
    results = target(tmp_path, ROUGH, {"density_dependence": {"model": model}})
    stock, rng = plain_dace(results, ricker=model == "ricker"), plain.rng()
    states = islice(simulator.trajectory(stock, stock.settled(stock.capacity), rng), 6000)
    adults = np.array([numbers @ stock.adult for numbers in states])
    assert stats.gmean(adults) == pytest.approx(stock.capacity, rel=0.03)
    sparse = simulator.trajectory(replace(stock, b=0), stock.settled(1e-250, GROWTH), rng)
    *_, last = islice(sparse, 3000)
    growth = math.exp((math.log(last @ stock.adult) - math.log(1e-250)) / 3000)
    assert growth == pytest.approx(GROWTH, rel=0.01)


@pytest.mark.parametrize(
    ("density", "strikes", "options"),
    [
        ({}, {}, {}),
        ({"model": "ricker"}, {"replaces_year": True}, {"ricker": True, "replaces_year": True}),
        ({"allee_adults": 200}, {"loss": 0.7}, {"allee_adults": 200, "loss": 0.7}),
    ],
    ids=["default", "ricker", "allee"],
)
def test_the_target_has_its_risk_in_the_plain_simulator(tmp_path, density, strikes, options):
    viability = {"years": 25, "risk": 0.1, "catastrophe": {"per_year": 0.08, **strikes}}
    results = target(tmp_path, {"viability": viability, "density_dependence": density})
    stock = plain_dace(results, catastrophe_probability=0.08, **options)
    start = stock.settled(stock.capacity)
    histories = simulator.adult_histories(stock, start, 50, 25, 2000, plain.rng())
    plain.assert_same_share(0.1, np.mean(histories[:, -1] == 0), 2000)


def test_steered_and_plain_trajectories_agree_on_a_rare_risk(tmp_path):
    base = {"viability": {"years": 30, "catastrophe": {"others": []}}}
    unsteered = {"viability": {"precision": "none", "replicates": 30000}}
    steered, other = (target(tmp_path, base, more).estimate("mvp") for more in ({}, unsteered))
    assert steered.error < 0.01 * steered.value
    assert abs(steered.value - other.value) < 3.5 * math.hypot(steered.error, other.error)


def test_a_risk_rarer_than_the_target_s_is_read_as_well_as_the_target(tmp_path):
    def at(risk):
        viability = {"years": 40, "risk": risk, "precision": 0.02, "catastrophe": {"others": []}}
        return target(tmp_path, {"viability": viability})

    aside, own = at(0.2).estimate("mvp.risk1"), at(0.01).estimate("mvp")
    assert aside.error < 0.1 * aside.value
    assert abs(aside.value - own.value) < 3.5 * math.hypot(aside.error, own.error)


def test_stated_errors_match_the_spread_over_seeds(tmp_path):
    viability = {"years": 25, "precision": 0.04, "catastrophe": {"others": []}}
    sizes = [target(tmp_path, {"viability": viability}, seed=s).estimate("mvp") for s in range(20)]
    spread = np.std([size.value for size in sizes], ddof=1)
    assert 0.6 < spread / np.mean([size.error for size in sizes]) < 1.5


def test_the_target_falls_as_the_rebound_quickens_and_as_more_risk_is_accepted(tmp_path):
    slow = stage(0, survival={"mean": 0.012, "sd": 0.004})
    results = run(tmp_path, DACE, ONLY_THE_TARGET, ROUGH, slow, {"viability": {"years": 40}})
    names = ["mvp.growth_third", "mvp.growth_two_thirds", "mvp", "mvp.growth_double"]
    sizes = [results.get(name) for name in names]
    assert sizes == sorted(sizes, reverse=True)
    assert all(results.get(f"{name}.risk5") < results.get(name) for name in names)
    assert results.get("mvp.growth_third.lambda_max") == pytest.approx(1 + 0.4 / 3)


def test_a_target_in_each_unit(tmp_path):
    traits = {"length_weight": {"intercept": math.log(1e-5), "slope": 3}, "proportion_female": 0.4}
    viability = {"target": 900, "counted": "age_1_and_older", "years": 20}
    results = target(tmp_path, ROUGH, {"viability": viability, "life_history": traits})
    numbers = plain.dace_by_age(0.02).settled(1)
    assert results.get("mvp") == math.ceil(900 / numbers.sum())
    assert results.get("mvp.females") == pytest.approx(0.4 * results.get("mvp"))
    lightest, heaviest = (900 * 1e-5 * length**3 / 1000 for length in (30, 85))
    assert lightest < results.get("mvp.biomass") < heaviest


@pytest.mark.parametrize("first_year", [0.008, 0.03], ids=["effort", "harm"])
def test_the_limit_with_catastrophes_leaves_no_decline_in_the_projections(tmp_path, first_year):
    survival = stage(0, survival={"mean": first_year, "sd": 0.3 * first_year})
    first = run(tmp_path, DACE, QUICK, ROUGH, survival, {"harm": {"targets": [1]}})
    prefix = "harm" if first_year > 0.02 else "effort.target1"
    strategies = {
        measure: {"change": {"survival": first.get(f"{prefix}.survival.{measure}")}}
        for measure in ("precautionary", "with_catastrophes")
    }
    then = run(tmp_path, DACE, QUICK, ROUGH, survival, {"recovery": {"strategies": strategies}})
    assert then.get("strategy.precautionary.net_growth") < 0.97
    assert then.get("strategy.with_catastrophes.net_growth") == pytest.approx(1, abs=0.003)


def test_the_variable_loss_drains_a_population_as_its_distribution_says(tmp_path):
    strikes = {"viability": {"catastrophe": {"per_year": 0.2}}, "recovery": False}
    results = run(tmp_path, DACE, QUICK, ROUGH, strikes)
    mean_log = stats.beta(0.762, 1.5).expect(lambda x: math.log(0.5 - 0.5 * x))
    drain = results.get("net_growth") / results.get("stochastic_growth")
    assert drain == pytest.approx(math.exp(0.2 * mean_log), rel=1e-4)
    assert results.get("catastrophe.mean_loss") == pytest.approx(0.668, abs=5e-4)
