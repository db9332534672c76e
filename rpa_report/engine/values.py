"""The kinds of value that every part of the engine returns."""

import math
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]  # of floats, in single precision where a simulation can afford it

NORMAL_95 = 1.96  # the score that bounds the middle 95% of a normal distribution
STANDARD_ERRORS = 3  # the most that Monte Carlo noise is taken to explain


@dataclass(frozen=True)
class Estimate:
    """A simulated figure with its Monte Carlo standard error. NaN stands for no value."""

    value: float
    error: float = math.nan

    @classmethod
    def share(cls, share: float, trajectories: int) -> "Estimate":
        """The share of independent trajectories in which something happened."""
        return cls(float(share), math.sqrt(share * (1 - share) / trajectories))

    def times(self, factor: float) -> "Estimate":
        return Estimate(self.value * factor, self.error * abs(factor))

    @property
    def nudged(self) -> float:
        """The value two standard errors higher: far enough to move a result in whole years."""
        return self.value + 2 * self.error if math.isfinite(self.error) else self.value

    def inheriting(self, from_nudged: "Estimate") -> "Estimate":
        """With the error of an input added, given the same result from that input's `nudged`."""
        inherited = (from_nudged.value - self.value) / 2
        return (
            self
            if math.isnan(inherited)
            else Estimate(self.value, math.hypot(self.error, inherited))
        )


@dataclass(frozen=True)
class Notice:
    """A caution about the model. `code` selects its wording, and `facts` fill it in."""

    code: str
    facts: dict[str, float | str] = field(default_factory=dict)
    scope: str = ""


def notice(code: str, **facts: float | str) -> Notice:
    return Notice(code, facts)
