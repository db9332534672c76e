"""Matrices, maturity and pairs of keys, as biologists write them."""

import math

import numpy as np
import pytest

from rpa_report.errors import InputError
from tests.species_files import (
    NEW_DACE,
    NO_SIMULATION,
    QUICK,
    ROUGH,
    TRAITS,
    build,
    notice_codes,
    run,
    stage,
)

SURVIVORS = [[0, 0, 0], [0.25, 0, 0], [0, 0.6, 0.45]]
BIRTHS = [[0, 0, 3.5], [0, 0, 0.6], [0, 0, 0]]
NEW_TRAITS = {**TRAITS, "format": 2}


def of(folder, *changes, **life_cycle):
    species = {"format": 2, "name": "Example", "life_cycle": life_cycle}
    return run(folder, species, NO_SIMULATION, *changes)


def dominant(matrix):
    return np.linalg.eigvals(matrix).real.max()


def facts(results, code):
    return next(notice.facts for notice in results.notices if notice.code == code)


def test_a_bare_matrix_takes_its_adults_from_the_births_and_says_so(tmp_path):
    matrix = [[0, 0, 2, 5], [0.3, 0, 0, 0], [0, 0.6, 0, 0], [0, 0, 0.7, 0.5]]
    results = of(tmp_path, matrix=matrix)
    assert results.get("lambda") == pytest.approx(dominant(matrix))
    assert facts(results, "read_adults") == {"stages": "3 4"}


def test_births_into_two_stages(tmp_path):
    results = of(tmp_path, survival_matrix=SURVIVORS, birth_matrix=BIRTHS)
    growth = dominant(np.add(SURVIVORS, BIRTHS))
    assert results.get("lambda") == pytest.approx(growth)
    assert results.get("harm.survival.direct") == pytest.approx(1 / growth - 1)
    assert results.get("rate.s3") == pytest.approx(0.45)


def test_a_cell_that_may_be_births_is_named(tmp_path):
    births = [[0, 0, 3.5], [0, 0, 0.5], [0, 0, 0]]
    results = of(tmp_path, matrix=np.add(SURVIVORS, births).tolist())
    assert facts(results, "cell_may_be_births") == {"row": 2, "column": 3, "value": 0.5}


def test_a_column_that_cannot_be_survival_points_to_the_two_matrices(tmp_path):
    with pytest.raises(InputError, match="birth_matrix"):
        of(tmp_path, matrix=np.add(SURVIVORS, BIRTHS).tolist())


@pytest.mark.parametrize(("step", "years"), [("2 years", 2), ("6 months", 0.5)])
def test_results_are_annual_whatever_the_time_step(tmp_path, step, years):
    matrix = [[0, 0, 4], [0.4, 0, 0], [0, 0.6, 0.5]]
    yearly, stepped = of(tmp_path, matrix=matrix), of(tmp_path, matrix=matrix, time_step=step)
    growth = dominant(matrix) ** (1 / years)
    assert stepped.get("lambda") == pytest.approx(growth)
    assert stepped.get("generation_time") == pytest.approx(yearly.get("generation_time") * years)
    assert stepped.get("harm.survival.direct") == pytest.approx(1 / growth - 1)


def test_a_share_mature_breeds_and_counts_as_adult_in_that_share(tmp_path):
    def stages(fertility, **more):
        first = {"survival": 0.5, "fertility": fertility, **more}
        return [{"survival": 0.02}, first, {"fertility": 100}]

    partly, scaled = of(tmp_path, stages=stages(100, mature=0.3)), of(tmp_path, stages=stages(30))
    assert partly.get("lambda") == pytest.approx(scaled.get("lambda"))
    model = build(
        tmp_path, {"format": 2, "name": "E", "life_cycle": {"stages": stages(100, mature=0.3)}}
    )
    cycle, numbers = model.population.cycle, model.population.stable_distribution
    assert (cycle.in_stage @ (numbers * cycle.adult) / (cycle.in_stage @ numbers))[1] == (
        pytest.approx(0.3)
    )


def test_an_ogive_that_is_a_step_is_an_age_at_maturity(tmp_path):
    def solved(**traits):
        changes = {"life_history": {"maturity_age": None} | traits}
        return run(tmp_path, NEW_TRAITS, NO_SIMULATION, changes).get("rate.s1")

    at_two, at_three = solved(maturity_age=2), solved(maturity_age=3)
    assert solved(maturity={"at_age": [0, 1]}) == pytest.approx(at_two)
    assert at_two < solved(maturity={"at_age": [0, 0.5, 1]}) < at_three


def test_the_cv_of_a_normal_mortality_is_that_of_mortality(tmp_path):
    survival = {"mean": 0.02, "sd": None, "cv": 0.15, "distribution": "normal_mortality"}
    model = build(tmp_path, NEW_DACE, stage(0, survival=survival))
    assert model.population.rate("s1").sd == pytest.approx(-0.15 * math.log(0.02))


@pytest.mark.parametrize(
    ("criterion", "status", "loss"),
    [("A1", "endangered", 0.7), ("A2", "endangered", 0.5), ("A2", "threatened", 0.3)],
)
def test_the_decline_that_a_status_implies(tmp_path, criterion, status, loss):
    growth = {"method": "geometric_mean", "criterion": criterion, "decline_years": 12}
    changes = {"growth_rate": growth, "status": status, "life_history": {"adult_weight_g": 30}}
    results = run(tmp_path, NEW_TRAITS, NO_SIMULATION, changes)
    assert results.get("lambda_designation") ** 12 == pytest.approx(1 - loss)


@pytest.mark.parametrize(("weight_g", "lower", "centre"), [(3, 1.96, 6.0), (30, 1.36, 2.2)])
def test_format_2_takes_the_lower_limit_of_the_allometry(tmp_path, weight_g, lower, centre):
    changes = {"growth_rate": "geometric_mean", "life_history": {"adult_weight_g": weight_g}}
    new, old = (run(tmp_path, base, NO_SIMULATION, changes) for base in (NEW_TRAITS, TRAITS))
    assert new.get("lambda_max") == pytest.approx(lower, abs=0.005)
    assert old.get("lambda_max") == pytest.approx(centre, abs=0.05)
    assert ("maximum_growth_implausible" in notice_codes(old)) == (centre > 3)


@pytest.mark.parametrize(
    ("code", "change"),
    [
        ("maximum_growth_extrapolated", {"life_history": {"adult_weight_g": 0.1}}),
        ("maximum_growth_present", {"density_dependence": {"maximum_growth": 1.01}}),
        ("rate_without_variation", stage(1, survival=0.4)),
        ("few_generations", {"generation_time": 4}),
        ("generation_time_differs", {"generation_time": 9}),
        ("compensation_fixed_loss", {"viability": {"catastrophe": {"loss": 0.5}}}),
        ("compensation_low_threshold", {"viability": {"extinction_threshold": 2}}),
        ("fertility_as_given", {"life_history": {"spawning_periodicity": 3}}),
        ("maturity_disagrees", {"life_history": {"maturity_age": 4}}),
        ("key_unused", {"viability": {"rule": "slope"}}),
        ("stage_may_be_outside", stage(2, name="adults at sea")),
        ("target_below_viable", {"viability": {"target": 60}}),
        (
            "strategy_perfect_survival",
            {"recovery": {"strategies": {"a": {"change": {"adult_survival": 1.5}}}}},
        ),
    ],
)
def test_each_guard_speaks_only_when_it_should(tmp_path, code, change):
    quiet = {"life_history": {"adult_weight_g": 5}, "viability": {"years": 35}, "harm": False}
    assert notice_codes(run(tmp_path, NEW_DACE, QUICK, ROUGH, quiet)) == set()
    assert code in notice_codes(run(tmp_path, NEW_DACE, QUICK, ROUGH, quiet, change))


def test_a_stage_outside_the_habitat_takes_none_of_it(tmp_path):
    given = {"viability": {"target": 1000, "method": "allometry"}, "recovery": False}
    given |= {"life_history": {"adult_weight_g": 5}}
    whole = run(tmp_path, NEW_DACE, given)
    part = run(tmp_path, NEW_DACE, given, stage(1, in_habitat=False))
    left = whole.get("mapv_ha") - whole.get("mapv.target.river.stage2")
    assert part.get("mapv_ha") == pytest.approx(left)
    assert part.get("abundance.target.stage2") == whole.get("abundance.target.stage2")


def test_a_birth_with_the_next_stage_s_fertility_does_not_make_its_column_adult(tmp_path):
    matrix = [[0, "f3*s2", "f3*s3"], ["s1", 0, 0], [0, "s2", "s3"]]
    results = of(tmp_path, matrix=matrix, rates={"s1": 0.01, "s2": 0.4, "s3": 0.7, "f3": 100})
    assert facts(results, "read_adults") == {"stages": "3"}


def test_harm_in_one_year_is_not_repeated_through_a_longer_time_step(tmp_path):
    rates = {"s1": {"mean": 0.3, "sd": 0.05}, "s2": {"mean": 0.8, "sd": 0.03}, "f2": 1.2}
    results = of(tmp_path, matrix=[[0, "f2*s2"], ["s1", "s2"]], rates=rates, time_step="2 years")
    assert results.get("harm_loss.survival.survival.once.harm5") == pytest.approx(0.05, abs=1e-3)
