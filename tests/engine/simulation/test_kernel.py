"""Each part of the kernel's year, against a closed form or plain numpy."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.kernel.chance import exp, log
from rpa_report.engine.simulation.kernel.setting import RICKER
from rpa_report.engine.simulation.projection import Projection, Trajectories, Transfer
from rpa_report.engine.simulation.responses import Response, allee_effect, ceiling, short_supply
from rpa_report.engine.simulation.streams import Streams
from tests.species_files import DACE, build, merged, with_stages

STEADY = with_stages({"survival": 0.1}, {"survival": 0.5}, {"fertility": 20})
START = np.array([200.0, 20, 10])


def projection_of(folder, species, start=START, **settings):
    population = build(folder, species).population
    return population, Projection(environment_of(population, 1), start, **settings)


def after(projection, years=1, count=3, seed=1):
    paths = Trajectories(projection, count, Streams(seed))
    paths.advance(years)
    return paths.state[:, :count]


def shares_spared(folder, catastrophes, years, count, seed=1):
    """Of a population that would otherwise stay as it is."""
    _, projection = projection_of(folder, STEADY, catastrophes=catastrophes)
    record = Trajectories(projection, count, Streams(seed)).advance(years, np.ones(3) / START.sum())
    sizes = record[0, :, :count]
    return np.round(sizes / np.vstack([np.ones(count), sizes[:-1]]), 9)


@pytest.mark.parametrize(
    "matrix",
    [
        [[0, "f2*s2", "f3*s3"], ["s1", 0, 0], [0, "s2", "s3"]],
        [
            ["s1 - s1*g1", "f2*s2*s1", "f3*s3 + f2*s2"],
            ["s1*g1", "s2 - s2*g1", 0],
            [0, "s2*g1", "s3"],
        ],
    ],
    ids=["products", "sums and longer products"],
)
def test_with_no_variation_it_is_the_power_of_the_matrix(tmp_path, matrix):
    rates = {"s1": 0.2, "s2": 0.5, "s3": 0.6, "f2": 2, "f3": 5, "g1": 0.4}
    rates = {name: value for name, value in rates.items() if name in str(matrix)}
    species = merged(STEADY, {"life_cycle": {"matrix": matrix, "rates": rates}})
    species["life_cycle"]["stages"] = [{}, {"adult": True}, {"adult": True}]
    population, projection = projection_of(tmp_path, species)
    expected = np.linalg.matrix_power(population.matrix(), 12) @ START
    assert after(projection, 12)[:, 0] == pytest.approx(expected, rel=1e-12)


def test_each_trajectory_can_have_its_own_start_rates_and_capacity(tmp_path):
    population, projection = projection_of(tmp_path, STEADY)
    cycle, rng = population.cycle, np.random.default_rng(1)
    starts, multiples = rng.uniform(1, 50, (3, 300)), rng.uniform(0.5, 2, (len(cycle.entries), 300))
    most = rng.uniform(1, 50, 300)
    own = replace(projection, start=starts, multiples=multiples, responses=[ceiling(cycle, most)])
    thinned = starts * np.minimum(most / starts[2], 1)
    expected = np.einsum("tij,jt->it", cycle.matrices(population.entry_values * multiples), thinned)
    assert after(own, count=300) == pytest.approx(expected, rel=1e-12)


def test_responses_act_in_turn_unless_they_go_together(tmp_path):
    population, projection = projection_of(tmp_path, STEADY)
    young, older = np.array([1.0, 0, 0]), np.array([0.0, 1, 1])
    halving, of_young = short_supply(older, [0], 15), short_supply(young, [1], 50)
    for responses, factors in [
        ([Response(young, [0], 0.01, boost=6)], [6 / 3, 1, 1]),
        ([Response(young, [0, 1], 0.01, onset=100, curve=RICKER)], [1 / math.e, 1 / math.e, 1]),
        ([allee_effect(population.cycle, 20)], [1 / 5, 1, 1]),
        ([halving, of_young], [1 / 2, 1 / 2, 1]),
        ([halving, replace(of_young, with_last=True)], [1 / 2, 1 / 4, 1]),
        ([Response(young, [0], 0, boost=50, survivor=0)], [10, 1, 1]),
    ]:
        expected = population.matrix() @ (START * factors)
        assert after(replace(projection, responses=responses))[:, 0] == pytest.approx(expected)


def test_stocking_and_taking_come_just_before_their_years(tmp_path):
    transfers = [
        Transfer([1], np.array([8.0]), range(2, 4)),
        Transfer([0, 1], np.array([114.0]), range(2, 3), taken=True),
    ]
    population, projection = projection_of(tmp_path, STEADY, transfers=transfers)
    matrix = population.matrix()
    second = matrix @ [100, 14, 10]
    assert after(projection, 1)[:, 0] == pytest.approx(START)
    assert after(projection, 4)[:, 0] == pytest.approx(
        matrix @ matrix @ (second + np.eye(3)[1] * 8)
    )


def test_stopping_on_the_way_changes_nothing(tmp_path):
    species = merged(DACE, {"variation": {"autocorrelation": 0.5}})
    _, projection = projection_of(tmp_path, species, catastrophes=Catastrophes(0.1, None))
    for setting in (projection, projection.in_whole_females(3)):
        paths = Trajectories(setting, 300, Streams(1))
        for years in (1, 7, 0, 12):
            paths.advance(years)
        assert (paths.state[:, :300] == after(setting, 20, 300)).all()


def test_correlation_within_and_between_years(tmp_path):
    variation = {"correlations": [{"rates": ["s1", "s2"], "value": -0.6}], "autocorrelation": 0.7}
    _, projection = projection_of(tmp_path, merged(DACE, {"variation": variation}))
    paths, years = Trajectories(projection, 8192, Streams(1)), []
    for _ in range(10):
        paths.state[:] = [[1], [1], [0]]
        paths.advance(1)
        years.append(paths.state[1:].copy())
    (_, before), (s1, s2) = years[-2:]
    assert s1.mean() == pytest.approx(0.02, rel=0.01)
    assert np.corrcoef(s1, s2)[0, 1] == pytest.approx(-0.6, abs=0.04)
    assert np.corrcoef(s2, before)[0, 1] == pytest.approx(0.7, abs=0.03)
    assert s2.std() == pytest.approx(0.05, rel=0.04)


@pytest.mark.parametrize("probability", [0.0002, 0.04, 0.7, 1.0])
def test_catastrophes_strike_at_their_rate_and_independently(tmp_path, probability):
    struck = shares_spared(tmp_path, Catastrophes(probability, 0.1), 400, 1000) < 1
    variance = probability * (1 - probability)
    assert struck.mean() == pytest.approx(probability, abs=4 * math.sqrt(variance / struck.size))
    assert struck.sum(axis=0).var() == pytest.approx(400 * variance, rel=0.25)


def test_a_higher_rate_only_adds_catastrophes(tmp_path):
    rare, common = (shares_spared(tmp_path, Catastrophes(p, None), 120, 500) for p in (0.02, 0.05))
    assert (rare < 1).sum() < (common < 1).sum()
    assert common[rare < 1] == pytest.approx(rare[rare < 1], abs=2e-9)


def test_the_variable_loss_has_its_distribution_far_into_the_tail(tmp_path):
    spared = shares_spared(tmp_path, Catastrophes(0.9, None), 40, 16384)
    spared = spared[spared < 1]
    exact = stats.beta(1.5, 0.762, scale=0.5)
    assert stats.kstest(spared, exact.cdf).statistic < 0.003
    assert (spared < exact.ppf(5e-4)).mean() == pytest.approx(5e-4, rel=0.2)


def test_populations_on_one_stream_share_their_catastrophes(tmp_path):
    def spared(species, seed):
        _, projection = projection_of(tmp_path, species, catastrophes=Catastrophes(0.1, None))
        paths = Trajectories(projection, 512, Streams(seed))
        paths.advance(30)
        return paths.spared

    assert (spared(DACE, 1) == spared(STEADY, 1)).all()
    assert abs(np.corrcoef(spared(DACE, 1), spared(DACE, 2))[0, 1]) < 0.15


@pytest.mark.parametrize(
    ("count", "share"), [(1, 0.5), (5, 0.3), (13, 0.5), (40, 0.1), (40, 0.9), (5000, 0.02)]
)
def test_whole_number_draws_have_the_right_distribution(tmp_path, count, share):
    species = with_stages({"survival": 0.1}, {"survival": share}, {"fertility": 1})
    _, projection = projection_of(tmp_path, species, np.array([0, count, 0.0]), whole=True)
    born, _, survivors = np.hstack([after(projection, 1, 15000, seed) for seed in range(4)])
    levels = np.arange(200)
    for draws, exact in (
        (survivors, stats.binom(count, share)),
        (born, stats.poisson(count * share)),
    ):
        assert np.abs((draws[:, None] <= levels).mean(axis=0) - exact.cdf(levels)).max() < 0.007


def test_part_of_a_female_is_rounded_with_no_change_on_average(tmp_path):
    species = with_stages({"survival": 0.1}, {"survival": 1}, {"fertility": 1})
    _, projection = projection_of(tmp_path, species, np.array([0, 2.3, 0]), whole=True)
    survivors = after(projection, 1, 16000)[2]
    assert set(survivors) == {2, 3}
    assert survivors.mean() == pytest.approx(2.3, abs=0.01)


def test_the_exponential_and_the_logarithm_have_single_precision():
    for x in np.linspace(-70, 70, 561, dtype=np.float32):
        assert exp(x) == pytest.approx(math.exp(x), rel=5e-7)
        assert log(np.exp(x)) == pytest.approx(x, rel=3e-7, abs=3e-7)
