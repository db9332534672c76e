"""How crowding lowers survival, and scarcity fertility. Each gives a multiplier of at most 1."""

import numpy as np

from rpa_report.engine.values import Array


def beverton_holt(crowding: Array) -> Array:
    """1 / (1 + b N), given b N (Beverton and Holt 1957)."""
    return 1 / (1 + crowding)


def ricker(crowding: Array) -> Array:
    """exp(−b N), given b N (Ricker 1954)."""
    return np.exp(-np.minimum(crowding, 25))


def allee(adults: Array, half_saturation: Array | float) -> Array:
    """A² / (a² + A²), which halves fertility at a adults."""
    return 1 / (1 + np.square(half_saturation / adults))
