import math
from dataclasses import astuple

import numpy as np
import pytest

from benchmarks import plain_simulator as simulator
from rpa_report.engine.simulation.calibration import calibrate, eigenvalue_mean, stochastic_growth
from tests.engine import plain
from tests.species_files import DACE, build, stage, with_stages


@pytest.mark.parametrize("ages", [1, 2, 3])
def test_a_semelparous_cycle_grows_at_its_geometric_mean(tmp_path, ages):
    first = {"survival": {"mean": 0.02, "cv": 0.8, "distribution": "lognormal"}}
    species = with_stages(first, *[{"survival": 0.5}] * (ages - 1), {"fertility": 200})
    population = build(tmp_path, species).population
    expected = (0.02 / math.sqrt(1.64) * 0.5 ** (ages - 1) * 200) ** (1 / ages)
    assert eigenvalue_mean(population, 1).value == pytest.approx(expected, rel=1e-4)
    values, errors = zip(
        *(astuple(stochastic_growth(population, s)) for s in range(9)), strict=True
    )
    assert np.mean(values) == pytest.approx(expected, abs=4 * np.mean(errors) / 3 + 1e-4)
    assert max(errors) < 0.002


def test_stochastic_calibration_stops_the_plain_simulator_s_growth(tmp_path):
    balanced = calibrate(build(tmp_path, DACE).population, "s1", "stochastic", 1)
    changes = simulator.yearly_log_growth(plain.dace(balanced.rate("s1").value), 40000, plain.rng())
    assert abs(changes.mean()) < 3 * changes.std() / 200


def test_eigenvalue_calibration_balances_plainly_drawn_matrices(tmp_path):
    balanced = calibrate(build(tmp_path, DACE).population, "s1", "eigenvalue", 1)
    scenario = plain.dace(balanced.rate("s1").value)
    draws = simulator.yearly_rates(scenario, plain.rng())
    matrices = [sum(simulator.matrices(scenario.stages, next(draws))) for _ in range(20000)]
    logs = np.log(np.linalg.eigvals(matrices).real.max(axis=1))
    assert abs(logs.mean()) < 3 * logs.std() / math.sqrt(20000)
    assert stochastic_growth(balanced, 1).value > 1.01


def test_central_calibration_and_none(tmp_path):
    population = build(tmp_path, DACE).population
    assert calibrate(population, "s1", "central", 1).growth_rate == pytest.approx(1, abs=1e-10)
    assert calibrate(population, "s1", "none", 1) is population


def test_no_calibration_where_the_rate_cannot_reach_equilibrium(tmp_path):
    population = build(tmp_path, DACE, stage(0, survival={"mean": 0.001, "sd": 0.0001})).population
    for method in ("stochastic", "eigenvalue", "central"):
        assert calibrate(population, "s2", method, 1) is None


def test_a_solved_upper_limit_gives_the_draws_the_growth_rate(tmp_path):
    uniform = {"solve": True, "distribution": "uniform", "min_factor": 0.5, "solve_max": True}
    species = with_stages({"survival": uniform}, {"fertility": 100})
    rate = build(tmp_path, species, {"growth_rate": 1.1}).population.rate("s1")
    assert (rate.value, rate.low) == pytest.approx((0.011, 0.0055))
    draws = np.linspace(rate.low, rate.high, 100_001)
    assert math.exp(np.log(100 * draws).mean()) == pytest.approx(1.1, rel=1e-4)


@pytest.mark.parametrize("fertility", [1e-2, 1e12])
def test_extreme_growth_neither_overflows_nor_underflows(tmp_path, fertility):
    first = {"survival": {"mean": 0.5, "cv": 0.1, "distribution": "lognormal"}}
    population = build(tmp_path, with_stages(first, {"fertility": fertility})).population
    expected = 0.5 * fertility / math.sqrt(1.01)
    assert stochastic_growth(population, 1).value == pytest.approx(expected, rel=1e-3)
