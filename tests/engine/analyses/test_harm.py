"""Allowable harm and recovery effort, harm as risk, and where to spend field effort."""

import math

import numpy as np
import pytest
from scipy import stats

from benchmarks import plain_simulator as simulator
from tests.engine import plain
from tests.species_files import DACE, NO_SIMULATION, TURTLE, notice_codes, run, stage, with_stages

# λ² = s1 × s2 × f3, so that every figure has a closed form.
BIENNIAL = with_stages(
    {"survival": {"mean": 0.05, "cv": 0.3, "distribution": "lognormal"}},
    {"survival": 0.5},
    {"fertility": {"mean": 50, "cv": 0.1}},
)


def growth_of(scenario):
    return np.linalg.eigvals(simulator.central_matrix(scenario)).real.max()


def test_harm_in_closed_form(tmp_path):
    results = run(tmp_path, BIENNIAL, NO_SIMULATION, {"harm": {"stochastic_growth": "central"}})
    growth = math.sqrt(1.25)
    assert results.get("harm.s1.direct") == pytest.approx(1 / 1.25 - 1)
    assert results.get("harm.survival.direct") == pytest.approx(1 / growth - 1)
    assert results.get("harm.s1.deterministic") == pytest.approx(2 * (1 - growth) / growth)
    assert results.get("harm.s1.precautionary") == results.get("harm.s1.direct")
    assert results.get("stochastic_elasticity.f3.low") == pytest.approx(0.5)


def test_precautionary_harm_allows_for_the_growth_that_variation_costs(tmp_path):
    results = run(tmp_path, BIENNIAL, NO_SIMULATION)
    long_run = math.sqrt(1.25 / math.sqrt((1 + 0.3**2) * (1 + 0.1**2)))
    expected = 2 * (1 - long_run) / long_run
    assert results.get("harm.s1.precautionary") == pytest.approx(expected, rel=1e-3)


def test_effort_reaches_each_target_or_has_no_value(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION, stage(0, survival={"mean": 0.005, "sd": 0.001}))
    for number, target in ((1, 1), (2, 1 / results.get("lambda"))):
        effort = results.get(f"effort.target{number}.fertility.direct")
        assert growth_of(plain.dace(0.005, fertility=1 + effort)) == pytest.approx(target)
    assert not results.has("effort.target2.s3.direct")


def test_no_harm_to_a_rate_can_stop_a_population_that_grows_without_it(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION, stage(2, fertility={"mean": 400}))
    assert not results.has("harm.s3.direct")
    assert results.get("harm.s3.deterministic") < -1


def test_a_matrix_s_survival_elasticities_sum_to_one(tmp_path):
    results = run(tmp_path, TURTLE)
    assert results.get("group_elasticity.survival") == pytest.approx(1)


def test_stochastic_elasticities_equal_those_of_plain_draws(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION, {"harm": {"draws": 20000}})
    scenario = plain.dace()
    draws = simulator.yearly_rates(scenario, plain.rng())
    values = np.array([next(draws) for _ in range(4000)])

    def growth(rates):
        matrices = [sum(simulator.matrices(scenario.stages, row)) for row in rates]
        return np.linalg.eigvals(matrices).real.max(axis=1)

    drawn = growth(values)
    elasticity = np.log(growth(values * [1, 1, 1.0001, 1, 1, 1]) / drawn) / math.log(1.0001)
    expected = [elasticity.mean(), *np.quantile(elasticity, [0.025, 0.975])]
    computed = [results.get(f"stochastic_elasticity.s3.{end}") for end in ("mean", "low", "high")]
    assert computed == pytest.approx(expected, rel=0.03)
    share = np.corrcoef(values[:, 0], drawn)[0, 1] ** 2
    assert results.get("variance_share.s1") == pytest.approx(share, abs=0.03)


def test_a_target_beyond_perfect_survival_is_pointed_out(tmp_path):
    results = run(tmp_path, BIENNIAL, NO_SIMULATION, stage(2, fertility={"mean": 0.9}))
    assert "target_unreachable" in notice_codes(results)


def test_risk_of_decline_of_an_annual_is_a_normal_probability(tmp_path):
    annual = with_stages(
        {"survival": {"mean": 0.05, "cv": 0.3, "distribution": "lognormal"}}, {"fertility": 23}
    )
    results = run(tmp_path, annual, NO_SIMULATION, {"harm_risk": True, "abundance": 400})
    variance = math.log(1.09)
    for every, years in ((1, 1), (1, 10), (1, 100), (5, 10), (5, 100)):
        drift = years * (math.log(1.15) - variance / 2) + math.ceil(years / every) * math.log(0.85)
        risk = results.estimate(f"harm_risk.s1.every{every}.harm15.years{years}")
        expected = stats.norm.cdf(-drift / math.sqrt(years * variance))
        assert risk.value == pytest.approx(expected, abs=4 * risk.error + 1e-3)
    assert results.get("harm_risk.s1.every5.harm10.individuals") == pytest.approx(400 * 1.15 / 50)


def test_periodic_harm_agrees_with_the_plain_simulator(tmp_path):
    harm_risk = {"every_years": [3], "horizons": [10]}
    results = run(tmp_path, DACE, NO_SIMULATION, {"harm_risk": harm_risk})
    scenario = plain.dace(harm={1: 0.5}, harm_every=3)
    expected = simulator.decline_probability(scenario, 10, 2000, plain.rng())
    plain.assert_same_share(results.get("harm_risk.s2.every3.harm50.years10"), expected, 2000, 8000)


def test_field_effort_ranks_rates_by_the_swing_in_growth(tmp_path):
    changes = NO_SIMULATION, {"field_effort": True}, stage(1, survival={"mean": 0.5, "se": 0.001})
    results = run(tmp_path, BIENNIAL, *changes)
    assert results.choice("field_effort.ranking") == "s1 f3 s2"
    assert results.choice("field_effort.s2.basis") == "se"
    sd = math.sqrt(math.log(1.09))
    low, high = (math.sqrt(1.25 * math.exp(z * sd - sd**2 / 2)) for z in (-1.96, 1.96))
    assert results.get("field_effort.s1.swing") == pytest.approx(high - low)
    assert results.get("field_effort.s1.low.margin") == pytest.approx(1 / low - 1)
    assert sum(results.get(f"field_effort.{r}.share") for r in ("s1", "s2", "f3")) == pytest.approx(
        1
    )
