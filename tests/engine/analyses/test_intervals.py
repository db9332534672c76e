"""Intervals from uncertainty in the inputs. With one uncertain input, each end is the model rerun
with that input at its own end."""

import pytest

from tests.species_files import NEW_DACE, NO_SIMULATION, TRAITS, merged, run, stage

SMALL = {"harm": {"draws": 1000}, "recovery": False, "viability": {"years": 25, "precision": 0.03}}
DACE = merged(NEW_DACE, SMALL, {"viability": {"catastrophe": {"others": []}}})


def ends(results, name):
    return [results.get(f"{name}.uncertainty.{end}") for end in ("low", "high")]


def test_growth_and_harm_follow_a_rate_to_the_ends_of_its_range(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION, stage(2, fertility={"range": [90, 160]}))
    low, high = (
        run(tmp_path, DACE, NO_SIMULATION, stage(2, fertility={"mean": eggs, "sd": eggs / 5.5}))
        for eggs in (90, 160)
    )
    assert ends(results, "lambda") == pytest.approx(
        [low.get("lambda"), high.get("lambda")], abs=0.006
    )
    harm = [each.get("harm.survival.precautionary") for each in (high, low)]
    assert ends(results, "harm.survival.precautionary") == pytest.approx(harm, abs=0.006)


def test_the_target_and_its_habitat_follow_the_maximum_growth_rate(tmp_path):
    def at(growth):
        slow = stage(0, survival={"mean": 0.012, "sd": 0.004})
        return run(tmp_path, DACE, slow, {"density_dependence": {"maximum_growth": growth}})

    results, fast, slow = at({"value": 1.3, "range": [1.1, 1.9]}), at(1.9), at(1.1)
    for name in ("mvp", "mapv_ha"):
        assert ends(results, name) == pytest.approx([fast.get(name), slow.get(name)], rel=0.15)


def test_a_growth_rate_that_is_set_has_no_interval_but_its_own(tmp_path):
    base = merged(TRAITS, {"format": 2}, NO_SIMULATION)
    mortality = {"life_history": {"mortality": {"estimator": "then", "se": 0.1}}}
    unsure = run(tmp_path, base, mortality)
    assert not unsure.has("lambda.uncertainty.low")
    low, high = ends(unsure, "generation_time")
    assert low < unsure.get("generation_time") < high
    trend = run(tmp_path, base, {"growth_rate": {"value": 1.05, "range": [0.98, 1.1]}})
    assert ends(trend, "lambda") == pytest.approx([0.98, 1.1], abs=0.004)
    assert ends(trend, "harm.survival.precautionary")[1] == 0


def test_inputs_with_no_uncertainty_give_no_interval(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION)
    assert [name for name in results.values if "uncertainty" in name] == []


def test_robustness_covers_the_assumptions_of_format_2(tmp_path):
    base = merged(DACE, {"harm": False, "density_dependence": {"maximum_growth": 1.6}})
    results = run(tmp_path, base, {"robustness": True})
    generation = results.get("robustness.generation_time_low.value")
    for name, change in {
        "density_ricker": {"density_dependence": {"model": "ricker"}},
        "maximum_growth_low": {"density_dependence": {"maximum_growth": 1.4}},
        "allee_on": {"density_dependence": {"allee_adults": 50}},
        "catastrophe_size_fixed": {"viability": {"catastrophe": {"loss": 0.5}}},
        "generation_time_low": {"generation_time": generation},
    }.items():
        alone = run(tmp_path, base, change).get("mvp")
        assert results.get(f"robustness.{name}.mvp") == pytest.approx(alone, rel=0.15), name


LONG_LIVED = {
    "format": 2,
    "name": "Long-lived fish",
    "life_history": {
        "growth": {"linf_mm": 600, "k": 0.15, "t0": -0.5},
        "fecundity": {"intercept": -7, "slope": 3},
        "mortality": "then",
        "maturity_age": 8,
        "longevity": 18,
    },
    "harm": {"draws": 1000},
    "viability": False,
    "recovery": False,
    "field_effort": True,
}


def test_limits_and_field_advice_follow_the_authors_range_of_growth(tmp_path):
    """Far from λ = 1, the exact effort on fertility is much more than the first-order one."""
    name = "effort.target1.fertility"
    results = run(tmp_path, LONG_LIVED, {"growth_rate": {"value": 0.95, "range": [0.92, 0.981]}})
    at_lowest = run(tmp_path, LONG_LIVED, {"growth_rate": 0.92})
    assert at_lowest.get(f"{name}.direct") > 1.3 * at_lowest.get(f"{name}.deterministic")
    assert results.get(f"{name}.precautionary.uncertainty.high") == pytest.approx(
        at_lowest.get(f"{name}.direct"), rel=0.06
    )
    assert results.choice("field_effort.ranking") == "s1"
    assert results.get("field_effort.s1.low.lambda") == pytest.approx(0.92, abs=1e-3)
    assert at_lowest.choice("field_effort.ranking") == ""  # its spreads are all assumed
