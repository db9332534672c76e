"""Growth rates, vectors and elasticities, against LAPACK, closed forms and finite differences."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import plain_simulator as simulator
from rpa_report.engine.model.building.age_classes import (
    StageFlow,
    age_classes,
    post_breeding_terms,
    pre_breeding_terms,
)
from rpa_report.engine.model.matrix.eigen import dominant, growth_rates
from rpa_report.engine.model.matrix.elasticity import elasticities
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import VitalRate
from tests.engine import plain
from tests.species_files import DACE, NO_SIMULATION, TURTLE, run, with_stages

DRAWS = 800  # enough for the substitution solver to be chosen, even with two stages


def flows_of(durations, fertile):
    flows = [
        StageFlow(f"s{i}", f"f{i}" if i in fertile else None, duration, i in fertile)
        for i, duration in enumerate(durations)
    ]
    return age_classes(flows, [1 / duration for duration in durations])


def cycle_of(durations, fertile):
    terms = post_breeding_terms(flows_of(durations, fertile), False)
    names = tuple(sorted({name for term in terms for name in term.rates}))
    stages = tuple(range(len(durations)))
    return LifeCycle(tuple(i in fertile for i in stages), names, terms, stages)


def population_of(cycle):
    kinds = {"s": "survival", "f": "fertility"}
    return Population(cycle, tuple(VitalRate(n, kinds[n[0]], 0, 1.0) for n in cycle.rate_names))


def draw_rates(cycle, spread, draws=DRAWS, seed=0):
    noise = np.exp(spread * np.random.default_rng(seed).normal(size=(len(cycle.rate_names), draws)))
    fertile = np.array([[name[0] == "f"] for name in cycle.rate_names])
    return np.where(fertile, 20 * noise, np.minimum(0.7 * noise, 0.999))


CYCLES = {
    "stages": cycle_of([1, 3, 3, 12], {2, 3}),
    "open": cycle_of([1, 2, math.inf], {2}),
    "long_first_stage": cycle_of([3, math.inf], {1}),
    "periodic": cycle_of([1] * 6, {5}),
    "post_reproductive": cycle_of([1, 1, 2, math.inf], {2}),
    "hundred_ages": cycle_of([1] * 100, set(range(20, 100))),
}


@pytest.mark.parametrize("spread", [0.2, 4], ids=["usual", "extreme"])
@pytest.mark.parametrize("name", CYCLES)
def test_substitution_solves_the_eigenproblem(name, spread):
    cycle = CYCLES[name]
    entries = cycle.entry_values(draw_rates(cycle, spread))
    growth, right, left = dominant(cycle, entries)
    loop, checked = cycle.breeding_stages, 6 if cycle.size > 50 else DRAWS
    matrices = cycle.matrices(entries[:, :checked])[:, loop][:, :, loop]
    right, left, checked_growth = right[loop, :checked], left[loop, :checked], growth[:checked]
    # A positive eigenvector belongs to the dominant root alone, however ill-conditioned it is.
    assert (right > 0).all() and (left > 0).all()
    assert np.allclose(np.einsum("dij,jd->id", matrices, right), checked_growth * right, 1e-8, 0)
    assert np.allclose(np.einsum("dij,id->jd", matrices, left), checked_growth * left, 1e-8, 0)
    if spread < 1 or cycle.size < 50:
        assert np.allclose(checked_growth, np.linalg.eigvals(matrices).real.max(axis=1), 1e-7, 0)
    assert np.allclose(growth_rates(cycle, entries, 1.3), growth, 1e-7, 0)


def test_without_births_the_growth_rate_is_the_longest_stasis():
    cycle = CYCLES["open"]
    rates = draw_rates(cycle, 0.1)
    rates[cycle.rate_index["f2"]] = 0
    stasis = np.maximum(rates[cycle.rate_index["s1"]] / 2, rates[cycle.rate_index["s2"]])
    assert np.allclose(growth_rates(cycle, cycle.entry_values(rates), 1.0), stasis)


@pytest.mark.parametrize("draws", [1, DRAWS], ids=["lapack", "substitution"])
@pytest.mark.parametrize("name", CYCLES)
def test_elasticities_equal_finite_differences(name, draws):
    cycle = CYCLES[name]
    rates = draw_rates(cycle, 0.2, draws)
    computed = elasticities(population_of(cycle), rates)[1][:, 0]
    loop = np.ix_(cycle.breeding_stages, cycle.breeding_stages)

    def log_growth(index, factor):
        moved = rates[:, :1].copy()
        moved[index] *= factor
        matrix = cycle.matrices(cycle.entry_values(moved))[0][loop]
        return math.log(np.linalg.eigvals(matrix).real.max())

    for index in range(0, len(rates), 1 + len(rates) // 8):
        slope = (log_growth(index, math.exp(1e-4)) - log_growth(index, math.exp(-1e-4))) / 2e-4
        assert computed[index] == pytest.approx(slope, abs=1e-6)


@st.composite
def layouts(draw):
    later = draw(st.lists(st.sampled_from([1, 1.5, 4]), min_size=1, max_size=6))
    fertile = draw(st.sets(st.integers(1, len(later)), min_size=1))
    return [1, *later], fertile, draw(st.integers(0, 1000))


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(layouts())
def test_invariants_of_any_staged_cycle(layout):
    durations, fertile, seed = layout
    cycle = cycle_of(durations, fertile)
    rates = draw_rates(cycle, 0.5, seed=seed)
    growth, elasticity = elasticities(population_of(cycle), rates)
    survival = np.array([name[0] == "s" for name in cycle.rate_names])
    assert (elasticity >= 0).all()
    assert np.allclose(elasticity[survival].sum(axis=0), 1)
    assert np.allclose(elasticity[~survival].sum(axis=0), elasticity[cycle.rate_index["s0"]])
    halved = np.where(survival[:, None], rates / 2, rates)
    assert np.allclose(elasticities(population_of(cycle), halved)[0], growth / 2)

    terms = pre_breeding_terms(flows_of(durations, fertile))
    before = LifeCycle(cycle.adult, cycle.rate_names, terms, cycle.stages)
    assert dominant(before, before.entry_values(rates[:, :1])).growth == pytest.approx(growth[0])


def test_the_two_example_files(tmp_path):
    assert run(tmp_path, TURTLE).get("lambda") == pytest.approx(1.08961, abs=5e-6)
    results = run(tmp_path, DACE, NO_SIMULATION)
    assert results.get("lambda") == pytest.approx(1.11944, abs=5e-6)
    matrix = simulator.central_matrix(plain.dace())
    shares = simulator.dominant_vector(matrix)
    for row, share in enumerate(shares / shares.sum(), start=1):
        assert results.get(f"stable_distribution.stage{row}") == pytest.approx(share)
    for row, column in np.argwhere(matrix):
        assert results.get(f"matrix.{row + 1}.{column + 1}") == pytest.approx(matrix[row, column])


@pytest.mark.parametrize("census", ["post-breeding", "pre-breeding"])
def test_growth_and_generation_times_follow_the_life_table(tmp_path, census):
    species = with_stages(
        {"survival": 0.1},
        {"survival": 0.5},
        {"survival": 0.6, "fertility": 10},
        {"survival": 0.8, "fertility": 30, "duration": "open"},
        census=census,
    )
    results = run(tmp_path, species)
    ages, growth = np.arange(2.0, 400), results.get("lambda")
    births = np.where(ages == 2, 0.05 * 10, 0.03 * 30 * 0.8 ** (ages - 3))
    assert (births * growth**-ages).sum() == pytest.approx(1)
    expected = {
        "life_table": ages @ births / births.sum(),
        "cohort": ages @ births / births.sum(),
        "net_reproductive": math.log(births.sum()) / math.log(growth),
        "mean_parent_age": ages @ (births * growth**-ages),
    }
    for name, years in expected.items():
        assert results.get(f"generation_time.{name}") == pytest.approx(years)

    first = 1 if census == "post-breeding" else 2
    size = 4
    matrix = np.nan_to_num(
        [[results.get(f"matrix.{r + 1}.{c + 1}") for c in range(size)] for r in range(size)]
    )
    shares = np.array([results.get(f"stable_distribution.stage{n + 1}") for n in range(size)])
    assert np.allclose(matrix @ shares, growth * shares)
    assert np.flatnonzero(shares)[0] + 1 == first


def test_the_life_table_keeps_each_stage_s_duration(tmp_path):
    results = run(tmp_path, DACE, NO_SIMULATION)
    assert results.get("generation_time") == pytest.approx((2 + 3 / 2 + 4 / 4) / 1.75)


def test_spawning_as_the_stage_left_takes_a_year_longer(tmp_path):
    adults = {"survival": 0.5, "fertility": 10}, {"survival": 0.25, "fertility": 40}
    results = run(tmp_path, with_stages({"survival": 0.1}, *adults, fertility_of="stage_left"))
    for definition in ("life_table", "cohort"):
        assert results.get(f"generation_time.{definition}") == pytest.approx(2.5)
