"""The plain simulator for a population with density dependence, one age at a time.

It shares no code with the engine, and is written the other way round: the count is before
spawning, the rates are drawn with numpy's own generators, and each trajectory is a loop over years.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.random import Generator

from benchmarks.plain_simulator import Array, Rate

NONE = Rate(0.0)


@dataclass(frozen=True)
class Ages:
    """A stage of whole `years`, whose ages share one draw of each rate a year."""

    survival: Rate
    fertility: Rate = NONE
    years: int = 1
    mature: float = 1.0


@dataclass(frozen=True)
class Stock:
    """`first_year` is survival from the egg at low density, and `older` begin at age 1.

    Mean first-year survival is divided by 1 + b E / K for E eggs or, with `ricker`, multiplied by
    exp(−b E / K). With `together`, all survival has one score a year, and all fertility another.
    A `loss` of None varies. `stocked` is the number put in at age 1, by year from 1. In place of
    b, `response` may give the factor for so many eggs and adults, and `ceiling` caps the adults.
    """

    first_year: Rate
    older: Sequence[Ages]
    b: float = 0.0
    capacity: float = 1.0
    ricker: bool = False
    allee_adults: float = 0.0
    together: bool = False
    catastrophe_probability: float = 0.0
    loss: float | None = None
    replaces_year: bool = False
    stocked: Mapping[int, float] = field(default_factory=dict)
    response: Callable[[float, float], float] | None = None
    ceiling: float = math.inf

    def by_age(self, values: Sequence[float]) -> Array:
        return np.repeat(values, [stage.years for stage in self.older])

    @property
    def adult(self) -> Array:
        return self.by_age([stage.mature * bool(stage.fertility.mean) for stage in self.older])

    def settled(self, adults: float, growth: float = 1.0) -> Array:
        """Numbers at ages 1, 2 ... in a population that has long grown at this rate."""
        survival = self.by_age([stage.survival.mean for stage in self.older]) / growth
        numbers = np.cumprod([1.0, *survival[:-1]])
        return adults * numbers / (numbers @ self.adult)


def _draws(rates: Sequence[Rate], together: bool, rng: Generator) -> list[float]:
    if together:
        score = rng.normal()
        return [rate.at_score(score) for rate in rates]
    return [rate.draw(rng) for rate in rates]


def trajectory(stock: Stock, start: Array, rng: Generator) -> Iterator[Array]:
    """Individuals of both sexes at each age after each year, without end."""
    numbers, adult, year = start.copy(), stock.adult, 0
    while True:
        year += 1
        numbers[0] += stock.stocked.get(year, 0)
        struck = rng.random() < stock.catastrophe_probability
        if not (struck and stock.replaces_year):
            rates = [stock.first_year, *(stage.survival for stage in stock.older)]
            first, *survival = _draws(rates, stock.together, rng)
            fertility = _draws([stage.fertility for stage in stock.older], stock.together, rng)
            adults = float(numbers @ adult)
            eggs = float((numbers * adult) @ stock.by_age(fertility))
            if stock.allee_adults:
                eggs *= adults**2 / (stock.allee_adults**2 + adults**2)
            crowding = stock.b * eggs / stock.capacity
            factor = math.exp(-crowding) if stock.ricker else 1 / (1 + crowding)
            if stock.response:
                factor = stock.response(eggs, adults)
            if stock.first_year.distribution == "normal_mortality":
                mean = stock.first_year.mean
                first = (mean * factor) ** (math.log(first) / math.log(mean))
            else:
                first *= factor
            survivors = numbers * np.minimum(stock.by_age(survival), 1)
            numbers = np.array([eggs * min(first, 1), *survivors[:-1]])
        if struck:
            numbers = numbers * (1 - (stock.loss or 0.5 + 0.5 * rng.beta(0.762, 1.5)))
        yield numbers.copy()
        if (adults := float(numbers @ adult)) > stock.ceiling:
            numbers = numbers * stock.ceiling / adults


def adult_histories(
    stock: Stock, start: Array, threshold: float, years: int, replicates: int, rng: Generator
) -> Array:
    """Adults by replicate and year from 1, and zero once they have fallen to the threshold."""
    histories, adult = np.zeros((replicates, years)), stock.adult
    for history in histories:
        for year, numbers in zip(range(years), trajectory(stock, start, rng), strict=False):
            if (adults := numbers @ adult) <= threshold:
                break
            history[year] = adults
    return histories
