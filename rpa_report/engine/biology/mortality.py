"""Natural mortality, from size, growth or longevity."""

import math

import numpy as np

from rpa_report.engine.values import Array


def lorenzen_survival(
    length_mm: Array, next_length_mm: Array, m0: float, linf_mm: float, k: float
) -> Array:
    """Survival over a year in which mortality is m0 / length (Lorenzen 2000)."""
    return (length_mm * math.exp(-k) / next_length_mm) ** (m0 / (k * linf_mm))


def lorenzen_exposure(age: Array, length_mm: Array, linf_mm: float, k: float) -> Array:
    """The integral of 1 / length over age, so that ln(survivors) falls by m0 for each unit."""
    return (np.log(length_mm) + k * age) / (k * linf_mm)


def mortality_then(longevity: float) -> float:
    """Instantaneous mortality from maximum age (Then et al. 2015)."""
    return 4.899 * longevity**-0.916


def mortality_then_growth(linf_mm: float, k: float) -> float:
    """Instantaneous mortality from growth (Then et al. 2015, who give length in cm)."""
    return 4.118 * k**0.73 * (linf_mm / 10) ** -0.33


def mortality_hoenig(longevity: float) -> float:
    """Instantaneous mortality from maximum age (Hoenig 1983, the regression for fish)."""
    return math.exp(1.46 - 1.01 * math.log(longevity))


def mortality_pauly(linf_mm: float, k: float, temperature_c: float) -> float:
    """Instantaneous mortality from growth and temperature (Pauly 1980, length in cm)."""
    return 10**-0.0066 * (linf_mm / 10) ** -0.279 * k**0.6543 * temperature_c**0.4634
