"""A time in whole years, read from the probability behind it.

Our 18 years and a published 17 are the same finding if the probability by year 17 is 0.949.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from rpa_report.engine.values import STANDARD_ERRORS

_EXTINCTION_QUANTILES = {"low": 0.025, "high": 0.975}
_MEDIAN = 0.5


@dataclass(frozen=True)
class Crossing:
    """When a share of the trajectories has recovered, or been lost."""

    years: Sequence[float]
    shares: Sequence[float]
    probability: float

    def time(self, offset: float = 0.0) -> float:
        """The time that rounds to the first whole year in which the probability is reached."""
        wanted = min(self.probability + offset, max(self.shares))
        after = int(np.searchsorted(self.shares, wanted - 1e-12))
        if after == 0:
            return self.years[0]
        before = slice(after - 1, after + 1)
        return float(np.interp(wanted, self.shares[before], self.years[before])) + 0.5

    def error(self, trajectories: int) -> float:
        """The standard error of the time, from that many trajectories."""
        variance = self.probability * (1 - self.probability) / trajectories
        reach = STANDARD_ERRORS * math.sqrt(variance)
        return (self.time(reach) - self.time(-reach)) / (2 * STANDARD_ERRORS)


def crossing_of(
    name: str, curve: Mapping[str, Sequence[float | None]], recovery_probability: float
) -> Crossing | None:
    """None unless the curve is that of a projected time."""
    if not {"year", "probability"} <= curve.keys():
        return None
    probability = recovery_probability
    if "extinction_years" in name:
        probability = _EXTINCTION_QUANTILES.get(name.rpartition(".")[2], _MEDIAN)
    years, shares = ([x or 0.0 for x in curve[column]] for column in ("year", "probability"))
    return Crossing(years, shares, probability)
