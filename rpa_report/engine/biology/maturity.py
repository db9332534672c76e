"""The share of a cohort that is mature at each age."""

import math

import numpy as np

from rpa_report.engine.values import Array


def logistic_ogive(age: Array, age_50: float, age_95: float) -> Array:
    """The logistic curve through one half at `age_50` and 95% at `age_95`."""
    return (1 + np.tanh(math.log(19) * (age - age_50) / (2 * (age_95 - age_50)))) / 2
