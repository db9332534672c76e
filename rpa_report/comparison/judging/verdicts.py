"""The one rule that gives every verdict."""

import math
from collections.abc import Sequence

from rpa_report.comparison.model import Band, Bound, Check, Verdict
from rpa_report.comparison.stated.printed import Printed
from rpa_report.engine.values import STANDARD_ERRORS

_FLOATING_POINT = 1 + 1e-9


def band_around(
    computed: float,
    printed: Printed,
    shifts: Sequence[float],
    combined_error: float,
    whole_years: float = 0.0,
    is_size: bool = False,
) -> Band:
    """`shifts` are the changes in the computed value at the corners of the inputs' rounding, and
    `whole_years` what the publication's use of whole years adds to its printing. The error of
    a size, such as an MVP or an area, is proportional, so it cannot reach down to zero."""
    printing = 0.0 if printed.bound else printed.half_step + whole_years
    below, above = abs(min([0.0, *shifts])), max([0.0, *shifts])
    noise = STANDARD_ERRORS * combined_error
    low, high = computed - printing - below - noise, computed + printing + above + noise
    if is_size and computed > below:
        low = max((computed - below) * math.exp(-noise / (computed - below)) - printing, 0)
    return Band(low, high, printing, below, above, noise)


def judge(printed: Printed, computed: float, bound: Bound, band: Band, error: float) -> Check:
    """With a `bound`, all that is known of the result is that it lies beyond `computed`."""
    value = printed.value
    if printed.bound:
        side = 1 if printed.bound == ">" else -1
        excess = side * (computed - value)
        equal = excess > 0 if not bound else bound == printed.bound and excess >= 0
        explained = band.high > value if side > 0 else band.low < value
    else:
        equal = not bound and abs(computed - value) <= printed.half_step * _FLOATING_POINT
        explained = band.low <= value <= band.high
    verdict: Verdict = "matches" if equal else "consistent" if explained else "differs"
    return Check(verdict, computed, bound, error, band)
