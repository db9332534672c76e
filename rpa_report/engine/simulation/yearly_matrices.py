"""The sequence of yearly matrices that a batch of trajectories meets.

Matrices come from a pool drawn once, as a Latin hypercube, so that each rate has its exact
distribution. Each year the trajectories take consecutive members of the pool from a random
offset. Any one trajectory thus meets independent draws, and a year costs one random number.
"""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import count, repeat

import numpy as np

from rpa_report.engine.model.matrix.draws import correlate, rates_at
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import normal_quantiles
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

POOL_SIZE = 16384
YEARS_UNCHECKED = 5  # between checks that a projection is inside the range of its numbers

# From a number of trajectories and their random stream, to each year's entries (entry, trajectory).
Environment = Callable[[int, Streams], Iterator[Array]]


@lru_cache(maxsize=2)
def _pool_scores(rate_count: int, seed: int) -> Array:
    rng = Streams(seed).named("pool").rng()
    quantiles = normal_quantiles((np.arange(POOL_SIZE) + 0.5) / POOL_SIZE)
    return rng.permuted(np.tile(quantiles, (rate_count, 1)), axis=1)


def _entries_at(population: Population, scores: Array) -> Array:
    entries = population.cycle.entry_values(
        rates_at(population, scores), population.values.astype(scores.dtype)
    )
    # A formula with a minus sign could otherwise dip below zero in an extreme draw.
    return np.maximum(entries, 0, out=entries)


@lru_cache(maxsize=2)
def pool_entries(population: Population, seed: int) -> Array:
    """Entries of the pool's matrices. Callers share the array, and must not change it."""
    if population.members:
        picks = Streams(seed).named("pool").rng().permutation(POOL_SIZE) % len(population.members)
        entries = np.hstack([member.entry_values for member in population.members])
        return np.ascontiguousarray(entries[:, picks])
    scores = correlate(population, _pool_scores(len(population.rates), seed))
    return _entries_at(population, scores)


def pool_error(population: Population, seed: int, values: Array) -> float:
    """Standard error of the mean of `values`, which has one number for each of the pool's matrices.

    A Latin hypercube averages out each rate's own effect, and leaves only their interplay (Stein
    1987). Members fill the pool in equal shares, which leaves nothing.
    """
    if population.members:
        return 0.0
    residuals = values - values.mean()
    for scores in _pool_scores(len(population.rates), seed):
        for shape in (scores, (scores**2 - 1) / math.sqrt(2)):
            residuals -= shape * (np.einsum("p,p->", shape, residuals) / POOL_SIZE)
    return float(residuals.std()) / math.sqrt(POOL_SIZE)


def _precision(population: Population, pool: Array) -> type:
    """Single precision, at twice the speed, where noise hides its rounding and none overflows."""
    if not population.values.all():
        return np.float64  # a cut life cycle has no stable distribution to judge by
    fastest = population.cycle.matrices(pool.max(axis=1, keepdims=True))[0]
    growth = max(
        np.linalg.matrix_power(np.minimum(fastest, 1e30), years).sum(axis=1).max()
        for years in range(1, YEARS_UNCHECKED + 1)
    )
    shares = population.stable_distribution[population.cycle.adult_stages]
    tame = growth < 1e14 and shares.sum() > 1e-8
    return np.float32 if tame and np.ptp(pool, axis=1).any() else np.float64


def _windows(pool: Array, precision: type) -> Environment:
    wrapped: Array = np.hstack([pool.astype(precision)] * 2)

    def years(trajectories: int, streams: Streams) -> Iterator[Array]:
        rng = streams.named("environment").rng()
        while True:
            for offset in rng.integers(POOL_SIZE, size=64).tolist():
                yield wrapped[:, offset : offset + trajectories]

    return years


def environment_of(population: Population, seed: int) -> Environment:
    """Serves batches of up to POOL_SIZE trajectories."""
    memory, pool = population.autocorrelation, pool_entries(population, seed)
    precision = _precision(population, pool)
    yearly = _windows(pool, precision)
    if population.keeps_member:
        return lambda trajectories, streams: repeat(next(yearly(trajectories, streams)))
    if not memory:
        return yearly
    shocks = _windows(correlate(population, _pool_scores(len(population.rates), seed)), precision)

    def years(trajectories: int, streams: Streams) -> Iterator[Array]:
        innovations = shocks(trajectories, streams)
        scores = next(innovations)
        while True:
            yield _entries_at(population, scores)
            scores = memory * scores + math.sqrt(1 - memory**2) * next(innovations)

    return years


def alternating(first: Environment, rest: Environment, every_years: int) -> Environment:
    """`first` in the first year and at each interval after it, and `rest` in between."""

    def years(trajectories: int, streams: Streams) -> Iterator[Array]:
        owns, others = first(trajectories, streams), rest(trajectories, streams)
        if every_years == 1:
            yield from owns
        for year, own, other in zip(count(), owns, others):
            entries = other if year % every_years else own
            yield entries.astype(np.result_type(own, other), copy=False)

    return years
