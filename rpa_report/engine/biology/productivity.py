"""Population growth rates from body size or status, and the MVP that follows from one."""

import math

# The loss in abundance that meets COSEWIC's criterion A1, where its causes have ceased, and A2.
DECLINE_FOR_STATUS = {
    "A1": {"endangered": 0.7, "threatened": 0.5},
    "A2": {"endangered": 0.5, "threatened": 0.3},
}
ALLOMETRY_WEIGHTS_G = (0.25, 220.0)  # the mean weights of the communities behind it
HIGHEST_CREDIBLE_GROWTH = 3.0


def maximum_growth_rate(weight_g: float) -> float:
    """λ at low density, from adult weight (Randall and Minns 2000)."""
    return math.exp(min(2.64 * weight_g**-0.35, 50))


def lower_maximum_growth_rate(weight_g: float) -> float:
    """λ at low density: the lower 95% prediction limit of the production allometry.

    From weight at maturity, and 53 lake communities (Randall et al. 1995).
    """
    x = math.log10(weight_g)
    spread = math.sqrt(0.19889**2 + 0.010183 - 0.010134 * x + 0.0038975 * x**2)
    return math.exp(min(2 * 10 ** (0.12315 - 0.34763 * x - 2.009 * spread), 50))


def designation_growth_rate(status: str, years: float, criterion: str = "A1") -> float:
    """The annual λ that just meets criterion A over `years`; 1 where the status implies none."""
    return (1 - DECLINE_FOR_STATUS[criterion].get(status, 0.0)) ** (1 / years)


def allometric_mvp(maximum_growth: float, intercept: float, slope: float) -> float:
    """Adults for a 99% chance of lasting 40 generations (Reed et al. 2003)."""
    return math.exp(intercept + slope * math.log(maximum_growth))
