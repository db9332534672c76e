"""Extinction risk and the MVP, against the plain simulator and closed forms."""

import math

import pytest
from scipy import stats

from benchmarks import plain_simulator as simulator
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.viability.extinction import whole_females_lost
from rpa_report.engine.viability.trial import Assumptions, Trial
from tests.engine import plain
from tests.species_files import DACE, QUICK, build, merged, run, stage, with_stages

YEARS, REPLICATES = 25, 1200
BALANCED = merged(DACE, stage(0, survival={"mean": 0.015, "sd": 0.0045}))
SETTINGS = {"viability": {"years": YEARS, "runs": 4, "catastrophe": {"loss": 0.4}}}
STRIKES = {"catastrophe_probability": 0.05, "catastrophe_loss": 0.4}


def trial_of(folder, *changes):
    model = build(folder, *changes)
    spec, population = model.spec, model.population
    given = (spec.viability, spec.density_dependence, math.nan, 3.0, Streams(1))
    return Trial(Assumptions(model, population, *given), population)


@pytest.mark.parametrize(
    ("change", "options"),
    [
        ({}, {}),
        ({"viability": {"ceiling": 1}}, {"ceiling": 1}),
        ({"variation": {"autocorrelation": 0.7}}, {"autocorrelation": 0.7}),
        ({"variation": {"correlations": [{"rates": ["all"], "value": 0.9}]}}, {"correlation": 0.9}),
    ],
    ids=["catastrophes", "ceiling", "autocorrelation", "correlation"],
)
def test_risk_agrees_with_the_plain_simulator(tmp_path, change, options):
    (curve,) = trial_of(tmp_path, BALANCED, SETTINGS, change).risk_curves([5])
    scenario = plain.dace(0.015, **STRIKES, **options)
    (expected,) = simulator.risk_curve(scenario, [80], 5, YEARS, REPLICATES, plain.rng())
    plain.assert_same_share(curve.risk_at(80, curve.risks), expected, REPLICATES)


def test_rounding_age_classes_agrees_with_the_plain_simulator(tmp_path):
    first = {"survival": {"mean": 0.02, "sd": 0.01}}
    adult = {"survival": 0.7, "fertility": 17}
    species = with_stages(first, *[adult] * 5, {"fertility": 17})
    rounding = {"viability": {"whole_individuals": True}}
    (rounded,) = trial_of(tmp_path, species, SETTINGS, rounding).risk_curves([2])
    (exact,) = trial_of(tmp_path, species, SETTINGS).risk_curves([2])
    stages = [simulator.Stage(simulator.Rate(0.02, 0.01))]
    stages += [simulator.Stage(simulator.Rate(0.7), simulator.Rate(17))] * 6
    scenario = simulator.Scenario(stages, whole_individuals=True, **STRIKES)
    (expected,) = simulator.risk_curve(scenario, [14], 2, YEARS, REPLICATES, plain.rng())
    plain.assert_same_share(rounded.risk_at(14, rounded.risks), expected, REPLICATES)
    assert rounded.risk_at(14, rounded.risks) > exact.risk_at(14, exact.risks) + 0.15


@pytest.mark.parametrize(("adults", "ceiling"), [(60, None), (150, 1)])
def test_demographic_stochasticity_agrees_with_the_plain_simulator(tmp_path, adults, ceiling):
    projection = trial_of(
        tmp_path, BALANCED, SETTINGS, {"viability": {"ceiling": ceiling}}
    ).projection()
    females = projection.in_whole_females(adults / 2)
    risk = whole_females_lost(females, 2, YEARS, 16000, Streams(1)).mean()
    scenario = plain.dace(0.015, demographic=True, ceiling=ceiling, **STRIKES)
    (expected,) = simulator.risk_curve(scenario, [adults], 4, YEARS, REPLICATES, plain.rng())
    plain.assert_same_share(risk, expected, REPLICATES)


@pytest.mark.parametrize("females", [2, 15])
def test_demographic_risk_of_an_annual_is_that_of_a_branching_process(tmp_path, females):
    annual = with_stages({"survival": 0.1}, {"fertility": 10})
    annual["life_cycle"] |= {"matrix": [[1.0]], "stages": [{"adult": True}]}
    projection = trial_of(tmp_path, annual, SETTINGS).projection(0)
    whole = projection.in_whole_females(females)
    risk = whole_females_lost(whole, 0.5, YEARS, 64000, Streams(1)).mean()
    one_line = 0.0
    for _ in range(YEARS):
        one_line = math.exp(one_line - 1)
    assert risk == pytest.approx(one_line**females, abs=0.007)


def test_with_no_yearly_variation_the_mvp_outlasts_a_binomial_count_of_catastrophes(tmp_path):
    steady = with_stages({"survival": {"mean": 0.1, "sd": 0}}, {"fertility": 10})
    viability = {"years": 40, "catastrophe": {"per_generation": 0.1, "others": [0]}}
    results = run(tmp_path, steady, {"viability": viability, "recovery": False})
    assert results.get("mvp") == pytest.approx(20 * 2 ** stats.binom.ppf(0.99, 40, 0.1), rel=3e-3)
    assert results.get("mvp.cat0") == 21


def test_the_reported_mvp_has_the_stated_risk_in_the_plain_simulator(tmp_path):
    viability = {"years": YEARS, "risk": 0.2, "runs": 4, "other_thresholds": [40]}
    results = run(tmp_path, DACE, {"viability": viability, "recovery": False, "harm": False})
    strikes = 0.15 / results.get("generation_time")
    scenario = plain.dace(results.get("equilibrium.rate"), catastrophe_probability=strikes)
    (risk,) = simulator.risk_curve(scenario, [results.get("mvp")], 20, YEARS, 2000, plain.rng())
    plain.assert_same_share(0.2, risk, 2000)
    assert results.get("mvp.threshold40") == pytest.approx(2 * results.get("mvp"), rel=0.01)
    assert results.get("mvp.cat10") < results.get("mvp")
    assert results.get("mvp.cat15.lowest") <= results.get("mvp") <= results.get("mvp.cat15.highest")


def test_allometric_target_and_populations_needed(tmp_path):
    viability = {
        "method": "allometry",
        "allometry": {"spawning_periodicities": [2, 4]},
        "populations_needed": {"extirpation_probability": 0.5, "counts": [3]},
    }
    changes = {"viability": viability, "recovery": False, "life_history": {"adult_weight_g": 100}}
    results = run(tmp_path, DACE, changes)
    mvp = math.ceil(math.exp(9.36 - 1.55 * 2.64 * 100**-0.35))
    assert results.get("mvp") == mvp
    assert results.get("spawning_females") == pytest.approx(mvp / 2 * 0.375)
    assert results.get("populations.risk3") == pytest.approx(0.505**3)
    assert results.get("populations.needed5") == 5


def test_each_robustness_variant_is_the_file_with_that_one_change(tmp_path):
    base = merged(DACE, QUICK, {"recovery": False, "harm": False})
    results = run(tmp_path, base, {"robustness": True})
    for name, change in {
        "calibration_eigenvalue": {"viability": {"calibration": "eigenvalue"}},
        "threshold_high": {"viability": {"extinction_threshold": 40}},
        "horizon_low": {"viability": {"years": 10}},
        "catastrophe_rate_high": {"viability": {"catastrophe": {"per_generation": 0.2}}},
        "catastrophe_size_low": {"viability": {"catastrophe": {"loss": 0.35}}},
        "ceiling_on": {"viability": {"ceiling": 2}},
        "rounding_on": {"viability": {"whole_individuals": True}},
        "demographic_on": {"viability": {"demographic_stochasticity": True}},
        "autocorrelation_on": {"variation": {"autocorrelation": 0.5}},
        "correlation_on": {"variation": {"correlations": [{"rates": ["all"], "value": 0.5}]}},
    }.items():
        alone = run(tmp_path, base, change)
        assert results.get(f"robustness.{name}.mvp") == alone.get("mvp"), name
        assert results.get(f"robustness.{name}.mapv_ha") == pytest.approx(alone.get("mapv_ha"))
    ranked = results.choice("robustness.ranking").split()
    effects = [abs(math.log(results.get(f"robustness.{name}.ratio"))) for name in ranked]
    assert effects == pytest.approx(sorted(effects, reverse=True))


def test_variants_are_measured_against_the_target_on_the_same_trajectories(tmp_path):
    viability = {"years": 20, "precision": 0.01, "catastrophe": {"others": []}}
    rebounds = {"format": 2, "density_dependence": {"maximum_growth": 1.6}}
    only = {"viability": viability, "recovery": False, "harm": False, "robustness": True}
    results = run(tmp_path, DACE, rebounds, only)
    assert results.get("robustness.threshold_high.ratio") == pytest.approx(2, rel=0.002)
    assert results.get("robustness.threshold_low.ratio") == pytest.approx(0.5, rel=0.002)
