"""Recovery and extinction times, and the habitat that a population needs."""

import math

import numpy as np
import pytest

from benchmarks import plain_simulator as simulator
from tests.engine import plain
from tests.species_files import DACE, QUICK, merged, notice_codes, run, stage, with_stages

FIRM = merged(DACE, QUICK, {"recovery": {"replicates": 15000, "years": 150}})
REPLICATES = 1000


def strikes(results):
    return {"catastrophe_probability": 0.15 / results.get("generation_time")}


def test_recovery_times_agree_with_the_plain_simulator(tmp_path):
    recovery = {"probability": 0.8, "strategies": {"more": {"change": {"fertility": 0.2}}}}
    results = run(tmp_path, FIRM, {"recovery": recovery})
    start = simulator.per_adult(plain.dace())
    for name, fertility in (("status_quo", 1), ("more", 1.2)):
        scenario = plain.dace(fertility=fertility, **strikes(results))
        years = simulator.recovery_years(scenario, start, 10, 150, REPLICATES, plain.rng())
        plain.assert_quantile(results.get(f"strategy.{name}.recovery_years"), years, 0.8)
        curve = results.curve(f"strategy.{name}.recovery")["probability"]
        plain.assert_same_share(curve[15], (years <= 15).mean(), REPLICATES)
    saved = results.get("recovery_years") - results.get("strategy.more.recovery_years")
    assert results.get("strategy.more.years_saved") == saved > 0


@pytest.mark.parametrize("whole", [False, True])
def test_extinction_times_agree_with_the_plain_simulator(tmp_path, whole):
    viability = {"whole_individuals": whole, "extinction_threshold": 1}
    falling = stage(0, survival={"mean": 0.01, "sd": 0.003})
    results = run(tmp_path, FIRM, falling, {"viability": viability, "abundance": 300})
    scenario = plain.dace(0.01, whole_individuals=whole, **strikes(results))
    years = simulator.extinction_years(scenario, 300, 1, 150, REPLICATES, plain.rng())
    for end, probability in (("", 0.5), (".low", 0.025), (".high", 0.975)):
        year = results.get(f"strategy.status_quo.extinction_years.current{end}")
        plain.assert_quantile(year, years, probability)
    years = simulator.extinction_years(
        scenario, results.get("mvp"), 1, 150, REPLICATES, plain.rng()
    )
    plain.assert_quantile(results.get("extinction_years"), years, 0.5)
    risk = results.get("strategy.status_quo.extinction_risk")
    plain.assert_same_share(risk, (years <= 20).mean(), REPLICATES)


@pytest.mark.parametrize("growth", [1.07, 0.9])
def test_times_without_variation_are_those_of_compound_growth(tmp_path, growth):
    steady = with_stages({"survival": {"mean": 0.1, "sd": 0}}, {"fertility": 10 * growth})
    results = run(tmp_path, steady, QUICK, {"recovery": {"catastrophes": False}})
    assert "zero_variance" in notice_codes(results)
    name, ratio = ("recovery", 10) if growth > 1 else ("extinction", 20 / results.get("mvp"))
    assert results.get(f"{name}_years") == math.ceil(math.log(ratio) / math.log(growth))


def test_harm_delays_recovery(tmp_path):
    results = run(tmp_path, FIRM, {"recovery": {"under_harm": ["survival"], "probability": 0.5}})
    curve = results.curve("harm_delay.survival")
    assert curve["harm"][-1] == pytest.approx(-results.get("harm.survival.precautionary"))
    scenario = plain.dace(survival=1 - curve["harm"][2], **strikes(results))
    start = simulator.per_adult(plain.dace())
    years = simulator.recovery_years(scenario, start, 10, 150, REPLICATES, plain.rng())
    plain.assert_quantile(curve["years"][2], years, 0.5)


def test_cumulative_strategies_multiply_and_a_rate_can_be_removed(tmp_path):
    gain = {"change": {"s1": 0.1}}
    strategies = {"a": gain, "b": gain, "none": {"change": {"survival": -1}}}
    steady = with_stages({"survival": {"mean": 0.1, "sd": 0}}, {"fertility": 11})
    recovery = {"strategies": strategies, "cumulative": True}
    results = run(tmp_path, steady, QUICK, {"recovery": recovery})
    assert results.get("strategy.b.stochastic_growth") == pytest.approx(1.1**3)
    assert results.get("strategy.none.stochastic_growth") < 0.002
    assert not results.has("strategy.none.recovery_years")


def test_mapv_is_the_sum_of_numbers_times_areas(tmp_path):
    area = {"spawning_area_m2": 0.5, "sites": {"a": {"name": "A", "available_ha": {"total": 3}}}}
    results = run(tmp_path, DACE, QUICK, {"habitat": ["river", "lake"], "habitat_area": area})
    s1 = results.get("equilibrium.central_rate")
    assert np.linalg.eigvals(simulator.central_matrix(plain.dace(s1))).real.max() == pytest.approx(
        1
    )
    numbers = results.get("mvp") * simulator.per_adult(plain.dace(s1))
    lengths = np.sqrt([6 * 30, 30 * 50, 50 * 85])
    for habitat, intercept, slope in (("river", -13.28, 2.904), ("lake", -10.37, 2.58)):
        hectares = (numbers @ (math.exp(intercept) * lengths**slope) + 0.5 * numbers[2]) / 1e4
        assert results.get(f"mapv.target.{habitat}.total") == pytest.approx(hectares)
    assert results.get("mapv_ha") == pytest.approx(hectares)
    assert results.get("site.a.total.target") == pytest.approx(3 / hectares)
    assert results.get("structure.juveniles") == pytest.approx(numbers[1] / numbers.sum())


def test_habitat_limits_agree_with_the_plain_simulator(tmp_path):
    area = {"limitation": True, "units": {"young": {"name": "young", "stages": [1, 2]}}}
    recovery = {"probability": 0.5, "replicates": 8000, "years": 60}
    results = run(tmp_path, FIRM, {"habitat_area": area, "recovery": recovery})
    mvp, areas = results.get("mvp"), [results.get(f"api.river.stage{n}") for n in (1, 2, 3)]
    young_m2 = 1e4 * results.get("mapv.target.river.unit.young")
    adult_m2 = 1e4 * results.get("mapv.target.river.adults")

    def limited(s1, young, adult):
        habitats = [
            simulator.Habitat([*areas[:2], 0], young * young_m2, [0, 1]),
            simulator.Habitat([0, 0, areas[2]], adult * adult_m2, [2]),
        ]
        return plain.dace(s1, habitats=habitats, **strikes(results))

    scenario = limited(results.get("equilibrium.rate"), 0.25, 1)
    (risk,) = simulator.risk_curve(scenario, [mvp], 20, 20, REPLICATES, plain.rng())
    plain.assert_same_share(
        results.get("habitat_limit.young.supply25.risk"), risk, REPLICATES, 8000
    )

    start = 0.1 * mvp * simulator.per_adult(plain.dace())
    years = simulator.recovery_years(limited(0.02, 1, 1), start, mvp, 60, REPLICATES, plain.rng())
    plain.assert_quantile(results.get("habitat_limit.total.supply100.recovery_years"), years, 0.5)


def test_a_time_from_the_target_carries_the_targets_own_error(tmp_path):
    declining = stage(0, survival={"mean": 0.0135, "sd": 0.003})
    rough = {"viability": {"replicates": 100, "runs": 3}, "recovery": {"replicates": 8000}}
    runs = [run(tmp_path, DACE, QUICK, declining, rough, seed=seed) for seed in range(40)]
    years = [results.estimate("extinction_years") for results in runs]
    spread = np.std([estimate.value for estimate in years], ddof=1)
    assert spread > 1
    assert np.mean([estimate.error for estimate in years]) == pytest.approx(spread, rel=0.6)


def test_a_target_that_catastrophes_alone_make_large_is_noted(tmp_path):
    century = {"viability": {"years": 100}, "recovery": False}
    assert "catastrophes_dominate" in notice_codes(run(tmp_path, DACE, QUICK, century))
    assert "catastrophes_dominate" not in notice_codes(run(tmp_path, DACE, QUICK))
