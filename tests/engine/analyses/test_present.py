"""The one model of the present population, against the plain simulator and closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks import plain_compensation as simulator
from rpa_report.engine.analyses.recovery.outlook import record_histories
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.values import Estimate
from rpa_report.errors import InputError
from tests.engine import plain
from tests.species_files import NEW_DACE, merged, run, stage, with_stages

SETTINGS = {
    "format": 3,
    "abundance": 600,
    "harm": False,
    "viability": {"target": 1500, "precision": 0.3, "catastrophe": {"per_year": 0.1}},
    "recovery": {"replicates": 6000, "strategies": {}},
}
DACE = merged(NEW_DACE, SETTINGS)
SOLVED = stage(0, survival={"mean": None, "solve": True, "sd": None, "cv": 0.3})
STILL = [
    {"viability": {"catastrophe": {"per_year": 0}}, "recovery": {"replicates": 200}},
    stage(0, survival={"mean": None, "solve": True, "sd": 0}),
    stage(1, survival={"sd": 0}),
    stage(2, survival={"sd": 0}, fertility={"sd": 0}),
]
HARM = {"harm": {"enabled": True, "draws": 1000}}


def strategies(**named):
    return {"recovery": {"strategies": named}}


def codes(results):
    return {notice.code for notice in results.notices}


@pytest.mark.parametrize("reading", ["without_rebound", "with_rebound"])
def test_each_reading_agrees_with_the_plain_simulator(tmp_path, reading):
    """Each replicate draws its abundance. The responses are as docs/methods.md states them."""
    capacity, replicates, rng = 1500, 1500, plain.rng()
    unsure = {"abundance": {"value": 400, "range": [200, 800]}}
    room = {"density_dependence": {"carrying_capacity": capacity, "maximum_growth": 1.6}}
    results = run(tmp_path, DACE, unsure, room)
    stock, growth = plain.dace_by_age(catastrophe_probability=0.1), results.get("lambda")
    survival = stock.by_age([each.survival.mean for each in stock.older])
    fertility = stock.adult * stock.by_age([each.fertility.mean for each in stock.older])
    slowing = results.get("stochastic_growth") / growth
    reaching = np.cumprod([stock.first_year.mean, *survival[:-1]])
    excess = (reaching * fertility) @ slowing ** np.arange(1, len(survival) + 1) - 1
    most = results.get("density.s0max") / stock.first_year.mean
    # At the capacity, the target's curve leaves each female one daughter.
    eggs_at_capacity = stock.settled(capacity) @ fertility
    crowding = (most * (excess + 1) - 1) / eggs_at_capacity

    def history(adults):
        start, onset = stock.settled(adults, growth), min(adults, capacity / 2)

        def without_rebound(eggs, now):
            return 1 / (1 + excess * max(now - onset, 0) / (capacity - onset))

        def with_rebound(eggs, now):
            return min((1 + crowding * (start @ fertility)) / (1 + crowding * eggs), max(most, 1))

        own = replace(stock, response=with_rebound)
        if reading == "without_rebound":
            own = replace(stock, response=without_rebound, ceiling=capacity)
        return simulator.adult_histories(own, start, 50, 10, 1, rng)[0, -1]

    final = np.array(
        [history(a) for a in rng.lognormal(math.log(400), math.log(2) / 1.96, replicates)]
    )
    get = results.within(f"{reading}.years10").get
    plain.assert_same_share(get("extinct"), np.mean(final == 0), replicates, 6000)
    plain.assert_same_share(0.5, np.mean(final < get("median")), replicates, 6000)


def test_with_nothing_varying_the_limit_is_the_surplus_in_shares_and_in_fish(tmp_path):
    results = run(tmp_path, DACE, *STILL, HARM, {"growth_rate": 1.25})
    assert results.get("harm.survival.advised") == pytest.approx(1 / 1.25 - 1, abs=1e-3)
    adults = np.array([1, 0.5 / 1.25, 0.25 / 1.25**2])
    survivors = 600 * 0.5 * adults[:2].sum() / adults.sum()  # the oldest die anyway
    share = -results.get("harm.adult_survival.advised")
    assert results.get("harm.adult_survival.advised.fish") == pytest.approx(share * survivors, 1e-3)


def test_a_fixed_take_has_a_lower_limit_and_no_figure_is_from_the_kinder_reading(tmp_path):
    calm = {"viability": {"catastrophe": {"per_year": 0.03}}, "abundance": 6000}
    room = {"growth_rate": 1.2, "density_dependence": {"carrying_capacity": 30000}}
    get = run(tmp_path, DACE, SOLVED, HARM, calm, room).get
    take = get("harm.adult_survival.fixed_take.fish")
    assert 1 < take < get("harm.adult_survival.advised.fish") / 2
    counted = round(take * get("rate.s3") ** -1 * 1.12)  # and those that would have died anyway
    quota = strategies(quota={"remove": {"number": counted, "stage": 3, "years": 100}})
    taken = run(tmp_path, DACE, SOLVED, calm, room, quota)
    assert taken.get("projection.quota.years100.extinct") == pytest.approx(0.05, abs=0.012)
    for name, worst in (("extinct", max), ("above", min), ("median", min)):
        both = (get(f"{each}_rebound.years100.{name}") for each in ("with", "without"))
        assert get(f"projection.status_quo.years100.{name}") == worst(both)


def test_a_decline_leaves_no_scope_but_harm_still_has_a_price(tmp_path):
    calm = {"viability": {"catastrophe": {"per_year": 0.01}}, "abundance": 3000}
    results = run(tmp_path, DACE, SOLVED, HARM, calm, {"growth_rate": 0.99})
    assert results.get("harm.survival.advised") == 0
    assert results.choice("harm.scope") == "declining"
    halt = results.get("effort.survival.halt")
    assert halt == pytest.approx(1 / results.get("net_growth") - 1, abs=2e-3)
    assert results.get("effort.survival.advised") >= halt
    harmed = run(
        tmp_path,
        DACE,
        SOLVED,
        calm,
        {"growth_rate": 0.99},
        strategies(a={"change": {"survival": -0.01}}),
    )
    added = harmed.get("projection.a.years100.extinct") - harmed.get(
        "projection.status_quo.years100.extinct"
    )
    assert results.get("harm.survival.per_percent.years100") == pytest.approx(added, abs=0.01)
    assert added > 0.05


def test_a_strategy_removes_harm_that_is_already_happening(tmp_path):
    fishery = {"growth_rate": 0.98, "harm": {"enabled": False, "existing": {"survival": 0.1}}}
    closure = strategies(half={"removes_harm": {"survival": 0.5}})
    results = run(tmp_path, DACE, *STILL, fishery, closure)
    assert results.get("strategy.half.net_growth") == pytest.approx(0.98 * 0.95 / 0.9, abs=1e-3)


def test_those_that_spawn_can_be_said_to_die(tmp_path):
    stages = [
        {"survival": 0.01},
        {"survival": 0.5, "mature": 0.3, "fertility": 150},
        {"survival": 0, "fertility": 400},
    ]
    fish = {"format": 3, "name": "Salmon", "life_cycle": {"stages": stages}}
    growth = run(tmp_path, fish, {"life_history": {"semelparous": True}}).get("lambda")
    early, late = 0.01 * 0.3 * 150, 0.01 * 0.7 * 0.5 * 400
    assert early / growth + late / growth**2 == pytest.approx(1)


def test_a_fixed_take_of_spawners_costs_their_eggs(tmp_path):
    """Each spawner leaves 1.25, so a run of 1,000 can spare 200 a year, and is lost at more."""
    stages = [{"survival": {"mean": 0.01, "sd": 0}}, {"survival": 0, "fertility": 125}]
    fish = {"format": 3, "name": "Salmon", "life_cycle": {"stages": stages}, "abundance": 1000}
    once = {"life_history": {"semelparous": True}, "density_dependence": "none"}
    calm = {
        "viability": {"target": 900, "catastrophe": {"per_year": 0}},
        "recovery": {"replicates": 200},
    }
    get = run(tmp_path, fish, once, calm).get
    assert get("harm.fertility.advised.fish") == pytest.approx(200, rel=0.01)
    assert get("harm.fertility.fixed_take.fish") == pytest.approx(200, rel=0.03)


def test_a_population_under_the_threshold_is_projected_to_a_lower_one(tmp_path):
    small = {"abundance": 30, "recovery": {"replicates": 1000}}
    get = run(tmp_path, DACE, small).get
    assert get("projection.threshold") == 2
    assert 0 < get("projection.status_quo.years10.extinct") < 0.5
    under, over = (run(tmp_path, DACE, small, {"abundance": adults}) for adults in (50, 51))
    assert over.get("projection.lowest_threshold.extinct") == pytest.approx(
        under.get("projection.status_quo.years100.extinct"), abs=0.04
    )


def test_a_reintroduction_starts_from_nothing(tmp_path):
    release = strategies(release={"stock": {"number": 2000, "stage": 2, "years": 3}})
    get = run(tmp_path, DACE, {"abundance": 0, "recovery": {"replicates": 1000}}, release).get
    assert get("projection.status_quo.years10.extinct") == 1
    assert get("projection.release.years10.extinct") < 0.05
    with pytest.raises(InputError, match="reintroduction"):
        run(tmp_path, DACE, {"abundance": 0})


def test_habitat_from_a_density_and_a_length_of_stream(tmp_path):
    site = {"name": "Creek", "length_km": 3, "width_m": 4}
    results = run(tmp_path, DACE, {"habitat_area": {"adults_per_ha": 500, "sites": {"a": site}}})
    assert results.get("mapv_ha") == pytest.approx(3)
    assert results.get("mapv_km") == pytest.approx(7.5)
    assert results.get("projection.capacity") == pytest.approx(600)


def test_no_target_is_proposed_where_rebound_barely_outruns_catastrophes(tmp_path):
    slow = {"growth_rate": 1, "density_dependence": {"maximum_growth": 1.16}}
    results = run(tmp_path, DACE, SOLVED, slow, {"viability": {"target": None}})
    assert not results.has("mvp")
    assert "target_withheld_slow_rebound" in codes(results)


def test_no_target_is_proposed_that_is_beyond_belief_for_the_habitat(tmp_path):
    pond = {"habitat_area": {"sites": {"a": {"name": "Pond", "available_ha": {"total": 0.1}}}}}
    drifting = {"density_dependence": "none", "viability": {"target": None}, "abundance": None}
    results = run(
        tmp_path, DACE, pond, drifting, {"viability": {"catastrophe": {"per_year": 0.05}}}
    )
    assert results.get("mvp.simulated") > 100 * results.get("site.capacity")
    assert not results.has("mvp")
    assert "target_withheld_beyond_habitat" in codes(results)


def test_a_heavy_fish_triples_in_a_generation_and_its_target_has_a_range(tmp_path):
    heavy = {"life_history": {"adult_weight_g": 2500}, "growth_rate": 1}
    usual = {"viability": {"target": None, "precision": 0.1, "catastrophe": {"per_year": 0.03}}}
    get = run(tmp_path, DACE, SOLVED, heavy, usual, {"density_dependence": None}).get
    assert get("density.lambda_max") ** get("generation_time") == pytest.approx(3)
    assert get("mvp.assumptions.low") < 0.8 * get("mvp") < 0.64 * get("mvp.assumptions.high")


@pytest.mark.parametrize(("kind", "asked"), [({}, True), ({"kind": "central"}, False)])
def test_a_trend_with_a_source_and_no_kind_gets_a_question(tmp_path, kind, asked):
    trend = {"growth_rate": {"value": 1.0, "source": "a survey"} | kind, "abundance": None}
    assert ("trend_kind_unstated" in codes(run(tmp_path, DACE, SOLVED, trend))) == asked


def test_the_input_that_moves_the_risk_most_is_the_one_to_measure(tmp_path):
    unsure = {
        "growth_rate": {"value": 1.2, "range": [1.12, 1.29]},
        "abundance": {"value": 600, "range": [570, 630]},
    }
    results = run(tmp_path, DACE, SOLVED, unsure)
    assert results.choice("knowledge.ranking") == "growth_rate abundance"
    low = run(tmp_path, DACE, SOLVED, {"growth_rate": 1.12})
    assert results.get("knowledge.growth_rate.low.years100.extinct") == pytest.approx(
        low.get("projection.status_quo.years100.extinct"), abs=0.02
    )


def test_separate_catastrophes_multiply_the_risks_and_shared_ones_do_not(tmp_path):
    two = {"populations": {"a": {}, "b": {}}, "shared_catastrophes": 0, "growth_rate": 1.2}
    get = run(tmp_path, DACE, SOLVED, two).get
    a, b = (get(f"{key}.projection.status_quo.years100.extinct") for key in "ab")
    assert 0.2 < a < 0.9
    assert get("species.years100.extinct") == pytest.approx(a * b, abs=0.02)
    assert get("species.years100.at_least2") == pytest.approx((1 - a) * (1 - b), abs=0.02)
    assert a * b + 0.05 < get("species.fully_shared.years100.extinct") < a + 0.02


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2, "abundance": {"value": 600, "se": 50}}, "one model of format 3"),
        ({"populations": {"a": {}, "b": {}}, "pooled": True}, "is for analyses: separate"),
        ({"populations": {"a": {}, "b": {"analyses": "separate"}}}, "same for all"),
        (strategies(a={"removes_harm": {"s3": 1}}), "not in harm.existing"),
    ],
)
def test_keys_that_do_not_go_together_are_refused(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path, DACE, change)


def test_a_strong_cohort_of_a_fish_that_breeds_once_does_not_thin_the_others(tmp_path):
    """With no catastrophes, a population that grows fast and is far from the threshold is safe."""
    stages = [
        {"survival": {"solve": True, "cv": 0.6}},
        {"duration": 4, "survival": {"mean": 0.55, "sd": 0.06}},
        {"fertility": {"mean": 700, "sd": 100}},
    ]
    fish = with_stages(*stages) | {"growth_rate": 1.25, "abundance": 4000}
    room = {"density_dependence": {"model": "none", "carrying_capacity": 5000}}
    calm = {"viability": {"catastrophe": {"per_year": 0}}, "recovery": {"replicates": 1000}}
    results = run(tmp_path, merged(SETTINGS, fish, room, calm, {"format": 3, "abundance": 4000}))
    assert results.get("projection.status_quo.years100.extinct") < 0.01


def test_a_capacity_that_equals_the_target_adds_no_error_to_the_chance_of_reaching_it():
    histories = np.minimum(np.outer(np.arange(1, 102), np.linspace(20, 40, 400)), 1000)
    results = Results()
    record_histories(histories.astype("f"), {"end": 100}, Estimate(1000, 10), results)
    assert results.estimate("end.reached") == Estimate(1, 0)
