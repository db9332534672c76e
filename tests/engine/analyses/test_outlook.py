"""Projections of the present population, against the plain simulator and closed forms."""

import numpy as np
import pytest

from benchmarks import plain_compensation as simulator
from rpa_report.errors import InputError
from tests.engine import plain
from tests.species_files import NEW_DACE, merged, run, stage

REPLICATES = 1000
SETTINGS = {
    "abundance": 600,
    "harm": False,
    "viability": {"target": 1500, "precision": 0.2, "years": 20, "catastrophe": {"per_year": 0.15}},
    "recovery": {"replicates": 6000, "years": 20, "strategies": {}, "other_starts": []},
}
DACE = merged(NEW_DACE, SETTINGS)
CALM = {"viability": {"catastrophe": {"per_year": 0}}, "recovery": {"replicates": 200}}
STEADY_RATES = [
    stage(0, survival={"mean": None, "solve": True, "sd": 0}),
    stage(1, survival={"sd": 0}),
    stage(2, survival={"sd": 0}, fertility={"sd": 0}),
]


def strategies(**named):
    return {"recovery": {"strategies": named}}


def assert_as_plain(get, histories):
    plain.assert_same_share(get("extinct"), np.mean(histories[:, -1] == 0), REPLICATES, 6000)
    reached = np.mean(histories.max(axis=1) >= 1500)
    plain.assert_same_share(get("reached"), reached, REPLICATES, 6000)
    plain.assert_same_share(0.5, np.mean(histories[:, -1] < get("median")), REPLICATES, 6000)


@pytest.mark.parametrize("released", [0, 800])
def test_the_outlook_agrees_with_the_plain_simulator(tmp_path, released):
    stocking = {"stock": {"number": 800, "stage": 2, "years": 4, "first_year": 2, "survival": 0.5}}
    results = run(tmp_path, DACE, strategies(stocked=stocking))
    stocked = dict.fromkeys(range(2, 6), released / 2)
    stock = plain.dace_by_age(catastrophe_probability=0.15, stocked=stocked)
    start = stock.settled(600, results.get("lambda"))
    histories = simulator.adult_histories(stock, start, 50, 10, REPLICATES, plain.rng())
    name = "stocked" if released else "status_quo"
    assert_as_plain(results.within(f"projection.{name}.years10").get, histories)


def test_without_variation_the_trajectory_is_geometric(tmp_path):
    results = run(tmp_path, DACE, CALM, *STEADY_RATES, {"growth_rate": 1.05})
    assert results.get("projection.status_quo.years10.median") == pytest.approx(
        600 * 1.05**10, 1e-4
    )
    assert results.get("projection.status_quo.target_years") == 19


def test_growth_stops_at_the_capacity_and_added_habitat_raises_it(tmp_path):
    limit = {"growth_rate": 1.15, "density_dependence": {"carrying_capacity": 1000}}
    results = run(
        tmp_path, DACE, CALM, *STEADY_RATES, limit, strategies(more={"add_habitat_ha": 0.1})
    )
    room = 1000 + 0.1 / results.get("mapv_ha") * 1500
    assert results.get("projection.status_quo.years100.median") == pytest.approx(1000, rel=0.01)
    assert results.get("projection.status_quo.years100.reached") == 0
    assert results.get("projection.more.years100.median") == pytest.approx(room, rel=0.01)


def test_the_capacity_follows_from_the_habitat_at_the_sites(tmp_path):
    sites = {
        "habitat_area": {"sites": {"creek": {"name": "Creek", "available_ha": {"total": 0.3}}}}
    }
    results = run(tmp_path, DACE, CALM, sites)
    assert results.get("projection.capacity") == pytest.approx(1500 * 0.3 / results.get("mapv_ha"))


def test_a_removal_is_not_made_good_but_a_steady_population_is_also_shown_rebounding(tmp_path):
    taken = strategies(source={"remove": {"number": 300, "stage": 3}})
    room = {"growth_rate": 1, "density_dependence": {"carrying_capacity": 900}}
    results = run(tmp_path, DACE, CALM, *STEADY_RATES, room, taken)
    assert results.get("projection.status_quo.years100.median") == pytest.approx(600, rel=1e-3)
    assert 400 < results.get("projection.source.years100.median") < 580
    assert results.get("with_rebound.years100.median") == pytest.approx(900, rel=0.01)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (strategies(more={"add_habitat_ha": 2}), "carrying capacity"),
        ({"abundance": None} | strategies(a={"stock": {"number": 5, "stage": 2}}), "abundance"),
        (strategies(a={"stock": {"number": 5, "stage": 9}}), "stage"),
    ],
)
def test_an_action_that_cannot_be_projected_is_refused(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path, DACE, CALM, change)


def test_the_risk_falls_as_the_rates_improve(tmp_path):
    def risk(growth):
        solved = stage(0, survival={"mean": None, "solve": True, "sd": None, "cv": 0.3})
        room = {"growth_rate": growth, "density_dependence": {"carrying_capacity": 600}}
        strikes = {
            "viability": {"catastrophe": {"per_year": 0.02}},
            "recovery": {"replicates": 1500},
        }
        results = run(tmp_path, DACE, solved, room, strikes)
        assert results.has("with_rebound.years100.extinct") == (growth >= 1)
        return results.get("projection.status_quo.years100.extinct")

    risks = [risk(growth) for growth in (0.99, 1, 1.02, 1.08)]
    assert risks == sorted(risks, reverse=True)
    assert risks[0] - risks[1] < 0.2


def test_stocking_cannot_fill_a_habitat_past_its_capacity(tmp_path):
    room = {"growth_rate": 1.05, "density_dependence": {"carrying_capacity": 1300}}
    eggs = strategies(eggs={"stock": {"number": 10**6, "stage": 1, "years": 100}})
    results = run(tmp_path, DACE, CALM, *STEADY_RATES, room, eggs)
    assert results.get("projection.eggs.years100.median") == pytest.approx(1300)
    assert results.get("projection.eggs.years100.reached") == 0


def test_an_allee_effect_at_the_present_size_takes_away_the_scope_for_harm(tmp_path):
    harm = {"harm": {"draws": 1000}, "viability": {"catastrophe": {"per_year": 0.02}}}
    plain_run = run(tmp_path, DACE, harm)
    scarce = run(tmp_path, DACE, harm, {"density_dependence": {"allee_adults": 600}})
    halved = run(tmp_path, DACE, harm, stage(2, fertility={"mean": 55}))
    (caution,) = (each for each in scarce.notices if each.code == "allee_lowers_growth")
    assert caution.facts["growth"] == pytest.approx(halved.get("lambda"))
    assert scarce.get("harm.survival.with_catastrophes") == 0
    assert plain_run.get("harm.survival.with_catastrophes") < -0.1
