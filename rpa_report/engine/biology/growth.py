"""Length at age: the von Bertalanffy curve, L = L∞ (1 − exp(−k (t − t0)))."""

import math

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.values import Array

# L∞ in mm, k per year, t0 in years.
Growth = tuple[float, float, float]


def length_at_age(age: ArrayLike, growth: Growth | Array) -> Array:
    """Length in mm at an age in years."""
    linf_mm, k, t0 = growth
    return linf_mm * (1 - np.exp(-k * (np.asarray(age, dtype=float) - t0)))


def age_at_length(length_mm: ArrayLike, growth: Growth) -> Array:
    """The age at which the curve reaches a length; NaN from L∞ up."""
    linf_mm, k, t0 = growth
    share = np.asarray(length_mm, dtype=float) / linf_mm
    return t0 - np.log1p(-np.where(share < 1, share, np.nan)) / k


def growth_coefficient(length_mm: float, age: float, linf_mm: float) -> float:
    """The k of the curve through the origin and one length at age."""
    return -math.log(1 - length_mm / linf_mm) / age
