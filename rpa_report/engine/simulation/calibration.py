"""Growth rates of a varying population, and adjusting a rate to reach one."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from rpa_report.engine.model.matrix.eigen import growth_rates
from rpa_report.engine.model.matrix.elasticity import central_elasticities
from rpa_report.engine.model.matrix.life_cycle import LifeCycle
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.roots import solve_factor
from rpa_report.engine.simulation.environment import (
    POOL_SIZE,
    Environment,
    environment_of,
    pool_entries,
)
from rpa_report.engine.simulation.projection import Projection, Trajectories
from rpa_report.engine.simulation.responses import Response
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Array, Estimate

_BLOCKS, _BLOCK_YEARS, _SETTLING_YEARS = 8, 5, 20


@lru_cache(maxsize=4)
def eigenvalue_mean(population: Population, seed: int) -> Estimate:
    """Geometric mean of the drawn matrices' dominant eigenvalues."""
    entries = pool_entries(population, seed)
    growth = growth_rates(population.cycle, entries, population.growth_rate)
    logs = np.log(np.maximum(growth.astype(float), 1e-300))
    mean = math.exp(logs.mean())
    # The error of independent draws: an upper bound for a Latin hypercube.
    return Estimate(mean, mean * logs.std() / math.sqrt(POOL_SIZE))


@lru_cache(maxsize=4)
def stochastic_growth(population: Population, seed: int) -> Estimate:
    """Long-run growth rate without catastrophes."""
    return long_run_growth(population, environment_of(population, seed), seed)


def long_run_rate(population: Population, simulate: bool) -> float:
    """At the default seed or, without simulating, to second order (Tuljapurkar 1982)."""
    if simulate and population.varies:
        return stochastic_growth(population, 1).value
    spreads = [rate.sd_of_draws() / rate.value if rate.value else 0 for rate in population.rates]
    variance = float(np.sum((central_elasticities(population) * spreads) ** 2))
    return population.growth_rate * math.exp(-variance / 2)


def long_run_growth(
    central: Population,
    environment: Environment,
    seed: int,
    responses: Sequence[Response] = (),
    trajectories: int = POOL_SIZE,
) -> Estimate:
    """The exponential of the mean yearly change in log size.

    Size is weighted by the reproductive value of `central`, which removes most of the transient.
    Where every year uses the whole pool, the luck of the draw cancels to first order.
    """
    start, value = _start_and_value(central)
    by_step = replace(environment, cycle=replace(environment.cycle, step_years=1.0))
    paths = Trajectories(
        Projection(by_step, start, responses=responses), trajectories, Streams(seed)
    )
    paths.advance(1)
    _keep_one_brood_line(central.cycle, paths.state)
    sizes, value = [], value.astype(paths.precision)
    for end in range(_BLOCK_YEARS, _SETTLING_YEARS + _BLOCKS * _BLOCK_YEARS + 1, _BLOCK_YEARS):
        paths.advance(end - paths.year)
        size = np.maximum(value @ paths.state, 1e-15)
        paths.state /= size
        sizes.append(size)
    changes = np.log(sizes[-_BLOCKS:]).mean(axis=1, dtype=float)
    settled = changes / _BLOCK_YEARS / central.cycle.step_years
    growth = math.exp(settled.mean())
    return Estimate(growth, growth * settled.std(ddof=1) / math.sqrt(_BLOCKS))


def _start_and_value(population: Population) -> tuple[Array, Array]:
    if population.values.all():
        start, value = population.per_adult, population.reproductive_value
    else:
        # A strategy that removes a rate altogether can leave no stable distribution.
        start, value = np.zeros((2, population.cycle.size))
        start[population.cycle.breeding_stages] = value[population.cycle.breeding_stages] = 1
    return start, np.divide(value, value @ start)


def _keep_one_brood_line(cycle: LifeCycle, numbers: Array) -> None:
    """Leave each trajectory of a periodic cycle with one of the lines that never interbreed.

    Their sum follows the luckiest, and so for centuries grows faster than the long-run rate.
    """
    links = [(e.column, e.row) for e in cycle.entries if {*e[:2]} <= {*cycle.breeding_stages}]
    steps = {cycle.breeding_stages[0]: 0}
    while reached := {b: steps[a] + 1 for a, b in links if a in steps and b not in steps}:
        steps |= reached
    period = math.gcd(*(steps[origin] + 1 - steps[end] for origin, end in links))
    if period > 1:
        for stage, step in steps.items():
            numbers[stage] *= np.arange(numbers.shape[1]) % period == step % period


def rate_to_adjust(population: Population, named: str | None) -> str:
    """The named rate, else the one that was solved for, else the first that has a value."""
    first = next(rate for rate in population.rates if not rate.implied)
    return named or next((rate for rate in population.rates if rate.solved), first).name


def calibrate(
    population: Population,
    name: str,
    method: str,
    seed: int,
    target: float = 1.0,
    tolerance: float = 1e-5,
) -> Population | None:
    """The population with one rate moved until its growth is `target`; None if none can be."""
    if method == "none":
        return population
    rate = population.rate(name)

    def moved(factor: float) -> Population:
        return population.with_rates(
            lambda r: r.calibrated(factor, population.keep_sd) if r.name == name else r
        )

    factor = population.factor_for(name, target)
    if method == "central":
        return None if math.isnan(factor) else population.changed({name: factor})
    measure = stochastic_growth if method == "stochastic" else eigenvalue_mean
    factor = solve_factor(
        lambda factor: measure(moved(factor), seed).value,
        target,
        limits=(1e-9, min(rate.cap / rate.value, 1e9)),
        guess=1.0 if math.isnan(factor) else factor,
        tolerance=tolerance,
    )
    return None if math.isnan(factor) else moved(factor)


def solved_limit(population: Population, name: str, seed: int) -> Estimate:
    """A uniform's solved upper limit, with the error that a finite set of matrices gives it."""
    rate, growth = population.rate(name), eigenvalue_mean(population, seed)
    wider = population.with_rates(lambda r: r.calibrated(1.01, False) if r.name == name else r)
    gain = eigenvalue_mean(wider, seed).value - growth.value
    step = 0.01 * (rate.high - rate.low)
    return Estimate(rate.high, growth.error * step / gain if gain > 0 else math.nan)
