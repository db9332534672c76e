"""Good and bad years: a pool of drawn rates, and the matrix entries that are made of them.

The pool is drawn once, as a Latin hypercube, so that each rate has its exact distribution.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from rpa_report.engine.model.matrix.draws import correlate, rates_at
from rpa_report.engine.model.matrix.life_cycle import LifeCycle, Term
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.matrix.vital_rate import VitalRate, normal_quantiles
from rpa_report.engine.simulation.kernel.chance import ABREAST
from rpa_report.engine.simulation.kernel.setting import WIDEST_SCORE, Flows, Rates
from rpa_report.engine.simulation.kernel.year import STEPS_UNCHECKED
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array

POOL_SIZE = 16384
# Of all odd steps, this spreads each pair of the first rates most evenly. Later powers cycle.
_LATTICE_STEP, _ON_LATTICE = 1645, 120
_KNOTS = np.linspace(-WIDEST_SCORE, WIDEST_SCORE, 2001)


@dataclass(frozen=True, eq=False)
class Environment:
    """`order` has the entry of the cycle that each flow is, and `rows` counts the year's rates."""

    cycle: LifeCycle
    rates: Rates
    flows: Flows
    order: Array
    rows: int

    def in_precision(self, precision: np.dtype) -> "Environment":
        if self.rates.pool.dtype == precision:
            return self

        def cast(field: Any) -> Any:
            is_real = isinstance(field, np.ndarray) and field.dtype.kind == "f"
            return field.astype(precision, copy=False) if is_real else field

        rates, flows = Rates(*map(cast, self.rates)), Flows(*map(cast, self.flows))
        return replace(self, rates=rates, flows=flows)


@lru_cache(maxsize=4)
def _pool_scores(rate_count: int, seed: int) -> Array:
    """Each rate has every quantile once. The first rates lie on a randomly shifted lattice (Korobov
    1959), which evens out their interplay too: by chance alone, that moves a target by 4%."""
    rng = Streams(seed).named("pool").rng()
    steps = np.array([[pow(_LATTICE_STEP, rate, POOL_SIZE)] for rate in range(rate_count)])
    ranks = steps * rng.permutation(POOL_SIZE) + rng.integers(POOL_SIZE, size=steps.shape)
    ranks[_ON_LATTICE:] = rng.permuted(ranks[_ON_LATTICE:], axis=1)
    return normal_quantiles((np.arange(POOL_SIZE) + 0.5) / POOL_SIZE)[ranks % POOL_SIZE]


def pool_entries(population: Population, seed: int) -> Array:
    """Entries of the pool's matrices."""
    if population.members:
        picks = Streams(seed).named("pool").rng().permutation(POOL_SIZE) % len(population.members)
        entries = np.hstack([member.entry_values for member in population.members])
        return entries.astype(_precision(population)).take(picks, axis=1)
    rates = _pool_rates(population, seed)[:, :POOL_SIZE]
    entries = population.cycle.entry_values(rates, population.values.astype(rates.dtype))
    return np.maximum(entries, 0, out=entries)  # a minus sign could give less than nothing


@lru_cache(maxsize=4)
def _pool_rates(population: Population, seed: int) -> Array:
    precision, count = _precision(population), len(population.rates)
    if population.correlation is None and precision is np.float32:
        return np.array([_drawn(rate, at, count, seed) for at, rate in enumerate(population.rates)])
    return wrapped(
        rates_at(population, correlate(population, _pool_scores(count, seed))), precision
    )


def wrapped(pool: Array, precision: type) -> Array:
    """Ending with its beginning, so that a block of trajectories can start anywhere in it."""
    return np.concatenate([pool, pool[..., :ABREAST]], axis=-1, dtype=precision)


@lru_cache(maxsize=512)
def _drawn(rate: VitalRate, index: int, rate_count: int, seed: int) -> Array:
    """Most variants of a population change few of its rates."""
    return wrapped(rate.at(_pool_scores(rate_count, seed)[index]), np.float32)


@lru_cache(maxsize=4)
def _precision(population: Population) -> type:
    """Single precision, at twice the speed, where noise hides its rounding and none overflows."""
    if not (population.varies and population.values.all()):
        return np.float64  # a cut life cycle has no stable distribution to judge by
    cycle, growth = population.cycle, 0.0
    luckiest = np.array([[rate.luckiest] for rate in population.rates])
    entries = [member.entry_values for member in population.members]
    entries = entries or [cycle.entry_values(luckiest, population.values), population.entry_values]
    fastest, numbers = cycle.matrices(np.max(entries, axis=0))[0], np.ones(cycle.size)
    for _ in range(STEPS_UNCHECKED):
        growth = max(growth, (numbers := np.minimum(fastest, 1e30) @ numbers).max())
    shares = population.stable_distribution[cycle.adult_stages]
    return np.float32 if growth < 1e14 and shares.sum() > 1e-8 else np.float64


@lru_cache(maxsize=8)
def environment_of(population: Population, seed: int) -> Environment:
    cycle, precision, count = population.cycle, _precision(population), len(population.rates)
    memory = 0.0 if population.members else population.autocorrelation
    at_score: Array = np.zeros((0, 1), precision)
    if population.members:
        pool = wrapped(pool_entries(population, seed), precision)
        sums = [[(1.0, [row])] for row in range(len(pool))]
    else:
        pool = _pool_rates(population, seed)
        if memory:
            pool = wrapped(correlate(population, _pool_scores(count, seed)), precision)
            at_score = np.array([rate.at(_KNOTS) for rate in population.rates], precision)
        sums = [[_product(population, term) for term in terms] for terms in cycle.terms_by_entry]

    # An entry that is not one positive product of one or two rates gets a row of its own.
    terms: list[tuple[int, float, list[int]]] = []
    links, rows = [], len(pool)
    for at, ((coefficient, rates), *others) in enumerate(sums):
        if others or len(rates) not in (1, 2) or coefficient < 0:
            terms += [(rows, *term) for term in ((coefficient, rates), *others)]
            coefficient, rates, rows = 1.0, [rows], rows + 1
        row, column, born = cycle.entries[at]
        links.append((column, row, born, at, coefficient, [*rates, -1][:2]))
    unfed = set(range(cycle.size)) - {entry.row for entry in cycle.entries}
    links += [(c, c, False, 0, 0.0, [0, -1]) for c in unfed]
    origin, destination, birth, order, coefficients, pairs = map(
        np.array, zip(*sorted(links), strict=True)
    )
    adds = np.tril(np.equal.outer(destination, destination), -1).any(axis=1)
    no_multiples: Array = np.zeros((0, 0), precision)
    flows = Flows(
        origin, destination, birth, coefficients.astype(precision), pairs, adds, no_multiples
    )
    longest = max((len(rates) for *_, rates in terms), default=0)
    formulas = [[row, *rates, *[-1] * (longest - len(rates))] for row, _, rates in terms]
    yearly = Rates(
        pool,
        not population.keeps_member,
        float(memory),
        at_score,
        np.array(formulas, int).reshape(-1, longest + 1),
        np.array([coefficient for _, coefficient, _ in terms], precision),
    )
    return Environment(cycle, yearly, flows, order, rows + 1)


def _product(population: Population, term: Term) -> tuple[float, list[int]]:
    held = math.prod(population.rate(name).value for name in term.holds)
    return term.coefficient * held, [population.cycle.rate_index[name] for name in term.rates]
