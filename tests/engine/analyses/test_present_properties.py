"""What must hold of the one model, for any life history."""

import numpy as np
import pytest
from scipy.stats import norm

from tests.species_files import run

RISK = "projection.status_quo.years100.extinct"
QUIET = {"habitat_area": False, "harm": False, "recovery": {"replicates": 6000, "strategies": {}}}
pytestmark = pytest.mark.parametrize("seed", range(3))


def fish(seed):
    """Short-lived, middling or long-lived, with random rates. First-year survival is solved."""
    rng = np.random.default_rng(seed)
    adult = 0.35 + 0.2 * seed + rng.uniform(0, 0.1)
    stages = [
        {"survival": {"solve": True, "cv": rng.uniform(0.15, 0.5)}},
        {"duration": 1 + seed, "survival": {"mean": rng.uniform(0.4, 0.7), "sd": 0.04}},
        {
            "duration": int(rng.integers(3, 6)) + 2 * seed,
            "survival": {"mean": adult, "sd": 0.03},
            "fertility": {"mean": rng.uniform(200, 2000), "cv": 0.1},
        },
    ]
    return {
        "format": 3,
        "name": "Random fish",
        "life_cycle": {"stages": stages},
        "density_dependence": {
            "model": ["beverton_holt", "ricker"][seed % 2],
            "maximum_growth": 1.7 - 0.2 * seed,
        },
        "viability": {"precision": 0.05},
    }


def rough(target=3000):
    return {"viability": {"target": target, "precision": 0.3}}


def test_a_steady_population_at_the_target_has_the_targets_risk(tmp_path, seed):
    steady = {"growth_rate": {"value": 1, "kind": "long_run"}}
    at_five = {"viability": {"risk": 0.05, "precision": 0.02}, "recovery": {"replicates": 20000}}
    target = run(tmp_path, fish(seed), QUIET, steady, at_five).get("mvp")
    there = {"abundance": target, "density_dependence": {"carrying_capacity": target}}
    results = run(tmp_path, fish(seed), QUIET, steady, at_five, there)
    assert results.get("with_rebound.years100.extinct") == pytest.approx(0.05, abs=0.007)


def test_risk_never_falls_as_growth_falls_and_has_no_jump(tmp_path, seed):
    rates = [0.94, 0.97, 0.999, 1, 1.001, 1.03, 1.06]
    room = {"density_dependence": {"carrying_capacity": 4000}} if seed else {}
    risks = [
        run(tmp_path, fish(seed), QUIET, rough(), room, {"abundance": 2000, "growth_rate": g}).get(
            RISK
        )
        for g in rates
    ]
    assert risks == sorted(risks, reverse=True)
    assert risks[0] - risks[-1] > 0.3
    assert risks[2] - risks[4] < 3 * (risks[1] - risks[5]) * 0.002 / 0.06 + 0.002


def test_the_risk_with_a_range_is_the_average_across_it(tmp_path, seed):
    def risk(growth):
        case = {"abundance": 1500, "growth_rate": growth}
        return run(tmp_path, fish(seed), QUIET, rough(), case).get(
            "without_rebound.years100.extinct"
        )

    centre, spread = 1.12 - 0.03 * seed, 0.04
    scores = norm.ppf((np.arange(6) + 0.5) / 6)
    across = [risk(float(centre * np.exp(spread * score))) for score in scores]
    stated = {
        "value": centre,
        "range": (centre * np.exp(spread * 1.96 * np.array([-1, 1]))).tolist(),
    }
    assert risk(stated) == pytest.approx(np.mean(across), abs=0.02)
    assert abs(risk(stated) - risk(centre)) > 0.02


@pytest.mark.parametrize("adults", [2500, 400_000])
def test_at_the_advised_harm_the_risk_is_acceptable_and_nothing_declines(tmp_path, seed, adults):
    case = {"abundance": adults, "growth_rate": 1.3 - 0.06 * seed, "harm": {"draws": 1000}}
    case["harm"]["acceptable_risk"] = 0.1
    results = run(tmp_path, fish(seed), QUIET | {"harm": {}}, rough(adults), case)
    harm = results.get("harm.adult_survival.advised")
    assert results.get("harm.survival.advised") < 0
    assert results.get("at_harm_limit.years100.extinct") <= 0.1
    curve = results.curve("harm.survival.risk")["years100"]
    assert list(curve) == sorted(curve, reverse=True)

    # The same harm as a strategy, which is projected apart from the search and on another seed.
    harms = {"survival": results.get("harm.survival.advised"), "adult_survival": harm}
    actions = {"recovery": {"strategies": {k: {"change": {k: v}} for k, v in harms.items()}}}
    case.pop("harm")
    harmed = run(tmp_path, fish(seed), QUIET, rough(adults), case, actions, seed=2)
    for name in harms:
        risk, growth = (
            harmed.get(f"projection.{name}.years100.extinct"),
            harmed.get(f"strategy.{name}.net_growth"),
        )
        assert risk < 0.1 + 0.017
        assert growth > 0.998
        assert risk > 0.1 - 0.017 or growth < 1.002 or harms[name] == -0.99


@pytest.mark.parametrize(
    ("kind", "name"), [("net", "net_growth"), ("long_run", "stochastic_growth")]
)
def test_a_trend_comes_back_as_what_it_includes(tmp_path, seed, kind, name):
    value = 0.95 + 0.05 * seed
    results = run(
        tmp_path, fish(seed), QUIET, rough(), {"growth_rate": {"value": value, "kind": kind}}
    )
    assert results.get(name) == pytest.approx(value, abs=2e-4)
    assert results.get("lambda") > value
