"""The range of each axis of a panel."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rpa_report.document.figure_specs import Axis, Numbers, Panel

Array = NDArray[np.float64]
Direction = Literal["x", "y"]


@dataclass(frozen=True)
class Scale:
    axis: Axis
    low: float
    high: float

    @property
    def log(self) -> bool:
        return self.axis.log and not self.axis.categories

    def fraction(self, values: ArrayLike) -> Array:
        """How far along the axis each value lies, from 0 to 1."""
        straighten = np.log10 if self.log else np.asarray
        low, high = straighten(self.low), straighten(self.high)
        return (straighten(values) - low) / (high - low)

    def holds(self, values: ArrayLike) -> NDArray[np.bool_]:
        slack = 1e-9 * (self.low if self.log else self.high - self.low)
        numbers = np.asarray(values)
        return (numbers >= self.low - slack) & (numbers <= self.high + slack)


def drawable(numbers: Numbers, log: bool = False) -> Array:
    """The numbers as an array, with NaN for any that has no place on the axis."""
    values = np.array(numbers, dtype=float)
    return np.where(np.isfinite(values) & ((values > 0) | (not log)), values, np.nan)


def value_direction(panel: Panel) -> Direction:
    """The direction in which bars, whiskers and bands extend."""
    return "x" if panel.y.categories and not panel.x.categories else "y"


def bar_pitch(panel: Panel) -> float:
    """The distance between neighbouring groups of bars."""
    if panel.x.categories or panel.y.categories:
        return 1.0
    places = np.unique(drawable(tuple(x for s in panel.series if s.kind == "bars" for x in s.x)))
    gaps = np.diff(places[np.isfinite(places)])
    return float(gaps.min()) if gaps.size else 1.0


def scale_of(panel: Panel, direction: Direction) -> Scale:
    axis: Axis = getattr(panel, direction)
    if axis.categories:
        return Scale(axis, -0.6, len(axis.categories) - 0.4)
    values = drawable(_values_along(panel, direction), axis.log)
    fixed = drawable(axis.limits, axis.log)
    if axis.log:
        values, fixed = np.log10(values), np.log10(fixed)
    values = values[np.isfinite(values)]
    if not values.size:
        values = np.array([0.0, 1.0])
    labelled = any(series.point_labels for series in panel.series)
    low, high = _padded(float(values.min()), float(values.max()), axis, 0.1 if labelled else 0.04)
    if not axis.log:
        kinds = {series.kind for series in panel.series}
        # A margin must not suggest negative counts or probabilities.
        if low < 0 <= values.min() and not (labelled or ("points" in kinds and values.min() == 0)):
            low = 0.0
        if kinds == {"line"} and direction == "x" and np.ptp(values) > 1e-9 * abs(values).max():
            low, high = (0.0 if low == 0 else float(values.min())), float(values.max())
    low, high = _within_limits(low, high, fixed)
    return Scale(axis, 10**low, 10**high) if axis.log else Scale(axis, low, high)


def _values_along(panel: Panel, direction: Direction) -> Numbers:
    values: list[float | None] = [guide.value for guide in panel.guides if guide.axis == direction]
    for series in panel.series:
        own = getattr(series, direction)
        values += own
        if direction == value_direction(panel):
            values += [*series.low, *series.high, series.base if series.kind == "bars" else None]
        elif series.kind == "bars":
            half = bar_pitch(panel) / 2
            values += [place + side for place in own if place is not None for side in (-half, half)]
    return tuple(values)


def _padded(low: float, high: float, axis: Axis, share: float) -> tuple[float, float]:
    if high - low > 1e-9 * max(abs(low), abs(high)):
        margin = share * (high - low)
    else:
        margin = 0.3 if axis.log else max(0.1 * abs(low), axis.whole) or 1.0
    return low - margin, high + margin


def _within_limits(low: float, high: float, fixed: Array) -> tuple[float, float]:
    span = high - low
    floor, ceiling = map(float, fixed)
    low = low if math.isnan(floor) else floor
    high = high if math.isnan(ceiling) else ceiling
    if high - low > 1e-10 * max(abs(low), abs(high)):
        return low, high
    if math.isnan(floor):
        return high - span, high
    if math.isnan(ceiling) or math.isclose(low, high):
        return low, low + max(span, 1e-3 * abs(low))
    return high, low
