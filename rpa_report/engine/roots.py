"""Roots of increasing functions. (Importing scipy.optimize takes longer than all of `check`.)"""

import math
from collections.abc import Callable

import numpy as np

from rpa_report.engine.values import Array


def find_roots(excess: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """Where each element of an increasing `excess` is zero; NaN where it is not in the range.

    It halves the range, and then closes in by false position (the Illinois method).
    """
    below, above, rose = excess(low), excess(high), np.zeros(len(low), bool)
    bracketed = (below <= 0) & (above >= 0)
    for step in range(100):
        wide = (high - low > 3) | (step % 8 == 7) | ~(bracketed & (above > below))
        middle = low + (high - low) * np.where(wide, 0.5, below / np.where(wide, 1, below - above))
        found = excess(middle)
        if np.all(~bracketed | (np.abs(found) < 1e-14) | (high - low < 1e-12)):
            break
        stale, rose = np.where(wide | (rose != (found > 0)), 1, 0.5), found > 0
        low, below = np.where(rose, low, middle), np.where(rose, stale * below, found)
        high, above = np.where(rose, middle, high), np.where(rose, found, stale * above)
    return np.where(bracketed, middle, np.nan)


def solve_factor(
    growth: Callable[[float], float],
    target: float,
    limits: tuple[float, float],
    guess: float = 1.0,
    tolerance: float = 1e-12,
    slope: float = 0.3,
) -> float:
    """The factor within `limits` at which an increasing `growth` meets `target`, or NaN.

    The secant method on logarithms, which needs few calls: `growth` may be a simulation.
    `slope` is a first guess at that of ln growth on ln factor.
    """
    floor, cap = math.log(limits[0]), math.log(limits[1])
    low, high = -math.inf, math.inf
    position = min(max(math.log(guess), floor), cap)
    previous = None
    for _ in range(200):
        excess = math.log(max(growth(math.exp(position)), 1e-300) / target)
        if abs(excess) < tolerance or high - low < tolerance:
            return math.exp(position)
        if (excess < 0 and position >= cap) or (excess > 0 and position <= floor):
            return math.nan
        low, high = (position, high) if excess < 0 else (low, position)
        if previous:
            slope = max((excess - previous[1]) / (position - previous[0]), 1e-9)
        previous = position, excess
        position = min(max(position - excess / slope, floor), cap)
        if not low < position < high:
            position = (max(low, floor) + min(high, cap)) / 2
    return math.nan
