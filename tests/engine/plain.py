"""The example dace, stated again for the plain simulator, and how the two are compared."""

import math
from dataclasses import replace

import numpy as np

from benchmarks.plain_compensation import Ages, Stock
from benchmarks.plain_simulator import Rate, Scenario, Stage


def dace(s1=0.02, fertility=1.0, survival=1.0, **options):
    """Each rate keeps its coefficient of variation as its mean is moved."""
    first = s1 * survival
    stages = [
        Stage(Rate(first, 0.3 * first)),
        Stage(Rate(0.4 * survival, 0.05 * survival)),
        Stage(
            Rate(0.5 * survival, 0.05 * survival),
            Rate(110 * fertility, 20 * fertility, "lognormal"),
            duration=3,
        ),
    ]
    return replace(Scenario(stages), **options)


def dace_by_age(s1=0.02, **options):
    """The same with stages of exact length, as format 2 has them."""
    older = [Ages(Rate(0.4, 0.05)), Ages(Rate(0.5, 0.05), Rate(110, 20, "lognormal"), years=3)]
    return Stock(Rate(s1, 0.3 * s1), older, **options)


def rng():
    return np.random.default_rng(7)


def assert_same_share(engine, plain, replicates, engine_replicates=20000):
    """Within 3.5 standard errors, at a share far enough from 0 and 1 to tell two models apart."""
    assert 0.03 < engine < 0.97
    error = math.sqrt(engine * (1 - engine) * (1 / replicates + 1 / engine_replicates))
    assert abs(engine - plain) < 3.5 * error, (engine, plain)


def assert_quantile(year, plain_years, probability):
    """`year` is the first by which that share of the plain simulator's replicates has crossed."""
    error = 3.5 * math.sqrt(probability * (1 - probability) / len(plain_years))
    assert (plain_years <= year).mean() > probability - error
    assert (plain_years <= year - 1).mean() < probability + error
