"""Population growth rates from body size or status, and the MVP that follows from one."""

import math

# The loss in abundance that meets COSEWIC's criterion A, where its causes have ceased.
DECLINE_FOR_STATUS = {"endangered": 0.7, "threatened": 0.5}


def maximum_growth_rate(weight_g: float) -> float:
    """λ at low density, from adult weight (Randall and Minns 2000)."""
    return math.exp(min(2.64 * weight_g**-0.35, 50))


def designation_growth_rate(status: str, years: float) -> float:
    """The annual λ that just meets criterion A over `years`; 1 where the status implies none."""
    return (1 - DECLINE_FOR_STATUS.get(status, 0.0)) ** (1 / years)


def allometric_mvp(maximum_growth: float, intercept: float, slope: float) -> float:
    """Adults for a 99% chance of lasting 40 generations (Reed et al. 2003)."""
    return math.exp(intercept + slope * math.log(maximum_growth))
