"""What the kernel is given. A last axis marked `t` has a value for each trajectory."""

from typing import NamedTuple

import numpy as np

from rpa_report.engine.values import Array

BEVERTON_HOLT, RICKER, ALLEE = range(3)
WIDEST_SCORE = 5  # in standard deviations


class Rates(NamedTuple):
    """The year's rates are the pool's rows, and then those of the formulas."""

    pool: Array  # (rate, draw); with a memory, the shocks to normal scores
    redrawn: bool  # at each step, or else kept throughout
    memory: float  # correlation of a score with the one before
    at_score: Array  # (rate, evenly spaced score), with a memory
    formula_terms: Array  # (term, the formula's row and then those that are multiplied, or −1)
    formula_coefficients: Array


class Flows(NamedTuple):
    """A matrix entry is its coefficient × two of the year's rates × any multiple of its own."""

    origin: Array
    destination: Array
    birth: Array
    coefficient: Array
    rates: Array  # (flow, 2); the second may be −1, for none
    adds: Array  # or else it is the first into its class; every class has one
    multiple: Array  # (flow, t), or no rows


class Density(NamedTuple):
    """Responses to density, each as `responses.Response` describes it."""

    curve: Array
    with_last: Array
    measure: Array  # (response, class)
    acts_on: Array  # (response, class)
    survivor: Array  # a class, or −1
    log_survival: Array  # or 0
    shape: Array  # (response, steepness or onset or boost, t)


class Transfers(NamedTuple):
    """One row for each year, up to the last that has any."""

    stocked: Array  # (year, class)
    taken: Array  # (year, class): the number taken from all the classes that are not 0


class Strikes(NamedTuple):
    keys: tuple[np.uint64, np.uint64]  # of the catastrophes that populations share, and its own
    blows: tuple[float, float]  # of each, that fall on a block in a year
    spared: Array  # quantiles of the share spared, evenly spaced in the fourth root of the rank
    replaces_year: bool


class Setting(NamedTuple):
    rates: Rates
    flows: Flows
    density: Density
    transfers: Transfers
    strikes: Strikes
    step_years: float
    key: np.uint64
    normal: Array  # normal scores for drawing whole females; none for continuous numbers
    limits: Array  # the fewest and the most in a class
