"""Other plausible values of an input that says how well it is known."""

import math

from rpa_report.engine.values import NORMAL_95
from rpa_report.schema.values import Uncertain


def plausible_value(
    given: Uncertain, central: float, score: float, floor: float = 0.0, cap: float = math.inf
) -> float:
    """The value at a normal score, with `central` as the median.

    It is normal on the log of its distance from `floor` or, with a `cap`, on the logit. A range
    has its two ends at the 95% scores, however lopsided it is.
    """

    def unbounded(value: float) -> float:
        room = min(max(cap - value, 1e-9), 1.0) if math.isfinite(cap) else 1.0
        return math.log((value - floor) / room)

    if given.range:
        end = given.range[score > 0]
        spread = abs(unbounded(end) - unbounded(central)) / NORMAL_95
    else:
        relative = (given.se or 0) * (1 / (central - floor) + 1 / max(cap - central, 1e-9))
        spread = math.sqrt(math.log1p(relative**2))
    odds = math.exp(unbounded(central) + spread * score)
    return floor + odds if math.isinf(cap) else (floor + cap * odds) / (1 + odds)
