"""Signs of trouble that show only when one sample is set beside another."""

from collections.abc import Iterator

from rpa_report.engine.fits.age_length_key import fish_stood_for
from rpa_report.engine.fits.growth import least_squares
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Notice, notice

# These thresholds are rules of thumb; docs/field-data.md lists them.
_IN_CATCH = 0.9
_BIASED_LENGTH = 0.04


def check_chosen_by_length(growth: Sample, caught: Sample, width_mm: float) -> Iterator[Notice]:
    """Ageing so many fish of each length takes too many of an age's longest or shortest."""
    if growth.means:
        return
    aged, caught = growth.having("age", "length_mm"), caught.having("length_mm")
    aged = aged.rows(aged.column("count", 1) > 0)
    if not (len(aged) and len(caught)):
        return
    age, length_mm = aged.complete("age", "length_mm")
    count = aged.column("count", 1)
    weight = fish_stood_for(
        length_mm, count, caught.column("length_mm"), caught.column("count", 1), width_mm
    )
    if count[weight > 0].sum() < _IN_CATCH * count.sum():
        return  # the catch is of other sizes, and cannot say which were favoured
    try:
        plain, weighted = (least_squares(age, length_mm, each) for each in (count, weight))
    except FitError:
        return
    if abs(plain[0] / weighted[0] - 1) > _BIASED_LENGTH:
        yield notice(
            "fit_growth_chosen_by_length",
            linf=plain[0],
            k=plain[1],
            weighted_linf=weighted[0],
            weighted_k=weighted[1],
        )
