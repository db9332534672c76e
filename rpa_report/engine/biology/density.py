"""How crowding lowers survival, and scarcity fertility. Each gives a multiplier of at most 1.

The simulator compiles these, and single-precision constants keep its loops in that precision.
"""

from typing import TypeVar

import numpy as np

from rpa_report.engine.values import Array

Numbers = TypeVar("Numbers", Array, np.float32)
_ONE, _MOST_CROWDING = np.float32(1), np.float32(25)


def beverton_holt(crowding: Numbers) -> Numbers:
    """1 / (1 + b N), given b N (Beverton and Holt 1957)."""
    return _ONE / (_ONE + crowding)


def ricker(crowding: Numbers) -> Numbers:
    """exp(−b N), given b N (Ricker 1954)."""
    return np.exp(-np.minimum(crowding, _MOST_CROWDING))


def allee(adults: Numbers, half_saturation: float | np.float32) -> Numbers:
    """A² / (a² + A²), which halves fertility at a adults."""
    scarcity = half_saturation / adults
    return _ONE / (_ONE + scarcity * scarcity)
