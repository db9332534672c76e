"""The data of a panel: lines, bands, points, bars and whiskers, and their samples in a legend."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_hex
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from rpa_report.document.figure_specs import Panel, Series
from rpa_report.render.drawing.canvas import Canvas, Frame
from rpa_report.render.drawing.looks import BAND_OPACITY, Look
from rpa_report.render.drawing.scales import Array, Scale, bar_pitch, drawable, value_direction
from rpa_report.render.drawing.style import INK, RULE

_GROUP_WIDTH = 0.8  # of the distance between groups of bars
_MARKERS_PER_LINE = 5
_LAYERS = {"faint": 2.0, "normal": 2.1, "strong": 2.2}


class Marks:
    """Draws in terms of place and value, which are x and y unless the bars lie on their side."""

    def __init__(self, axes: Axes, panel: Panel, x: Scale, y: Scale, frame: Frame) -> None:
        self.axes, self.panel = axes, panel
        self.sideways = value_direction(panel) == "x"
        self.place_scale, self.value_scale = (y, x) if self.sideways else (x, y)
        self.length = frame.height if self.sideways else frame.width
        self.slots = bar_slots(panel)
        self.bar_width = _GROUP_WIDTH * bar_pitch(panel) / (max(self.slots.values(), default=0) + 1)

    def draw(self, index: int, look: Look) -> tuple[Array, Array]:
        """Draw one series, and return the x and y at which its data ended up."""
        series = self.panel.series[index]
        places, values = (series.y, series.x) if self.sideways else (series.x, series.y)
        if len(places) != len(values):
            raise ValueError(f"Series {series.label!r} has x and y of different lengths")
        place = drawable(places, self.place_scale.log)
        value = drawable(values, self.value_scale.log)
        layer = _LAYERS[series.emphasis]
        if series.kind == "line":
            self._band(place, series, look)
            self._curve(place, value, look, layer)
        else:
            if series.kind == "bars":
                place += (self.slots[index] - max(self.slots.values()) / 2) * self.bar_width
                self._bars(place, self._floored(drawable(values)), series, look)
            self._whiskers(place, series, INK if series.kind == "bars" else look.colour)
            if series.kind == "points":
                self._points(place, value, look, layer + 0.3)
        return (value, place) if self.sideways else (place, value)

    def draw_baselines(self) -> None:
        scale = self.value_scale
        for base in sorted({series.base for series in self.panel.series if series.kind == "bars"}):
            if scale.low < base < scale.high:
                ends = np.array([self.place_scale.low, self.place_scale.high])
                self._line(ends, np.full(2, base), color=INK, linewidth=RULE)

    def _floored(self, values: Array) -> Array:
        """On a log axis, whatever extends to zero runs to the edge."""
        return (
            np.where(values <= 0, self.value_scale.low, values) if self.value_scale.log else values
        )

    def _bounds(self, series: Series) -> tuple[Array, Array]:
        own = series.x if self.sideways else series.y
        return self._floored(drawable(series.low or own)), self._floored(
            drawable(series.high or own)
        )

    def _spills(self, place: Array, value: Array) -> bool:
        """Only what spills is clipped, so that a line along a limit keeps its full width."""
        inside = self.place_scale.holds(place) & self.value_scale.holds(value)
        return bool((~inside & np.isfinite(place + value)).any())

    def _line(self, place: Array, value: Array, **properties: Any) -> None:
        if np.isfinite(place + value).any():
            x, y = (value, place) if self.sideways else (place, value)
            self.axes.add_artist(Line2D(x, y, clip_on=self._spills(place, value), **properties))

    def _shapes(self, outlines: Sequence[Array], **properties: Any) -> None:
        """Many outlines as one path, which every renderer draws faster."""
        if outlines:
            order = slice(None, None, -1 if self.sideways else 1)
            paths = [Path(np.vstack([o, o[:1]])[:, order], closed=True) for o in outlines]
            spills = self._spills(*np.vstack(outlines).T)
            path = Path.make_compound_path(*paths)
            self.axes.add_artist(PathPatch(path, clip_on=spills, **properties))

    def _points(self, place: Array, value: Array, look: Look, layer: float) -> None:
        inside = self.place_scale.holds(place) & self.value_scale.holds(value)
        self._line(place[inside], value[inside], zorder=layer, **look.marker)

    def _curve(self, place: Array, value: Array, look: Look, layer: float) -> None:
        self._line(place, value, zorder=layer, **look.line)
        known = np.pad(np.isfinite(place + value), 1)
        marked = known[1:-1] & ~known[:-2] & ~known[2:]  # a lone point has no line to show it
        visible = np.flatnonzero(self.place_scale.holds(place) & self.value_scale.holds(value))
        if look.marked and visible.size:
            along = self.place_scale.fraction(place[visible])
            # Staggered by the golden ratio, so that lines that coincide all show their markers.
            steps = np.arange(_MARKERS_PER_LINE) + (0.3 + 0.618 * look.number) % 1
            wanted = along.min() + np.ptp(along) * steps / _MARKERS_PER_LINE
            marked[visible[np.abs(along[:, None] - wanted).argmin(axis=0)]] = True
        self._points(place[marked], value[marked], look, layer + 0.05)

    def _band(self, place: Array, series: Series, look: Look) -> None:
        if not (series.low or series.high):
            return
        low, high = self._bounds(series)
        known = np.flatnonzero(np.isfinite(place + low + high))
        outlines = [
            np.column_stack([np.r_[place[run], place[run][::-1]], np.r_[low[run], high[run][::-1]]])
            for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
            if run.size > 1
        ]
        self._shapes(outlines, facecolor=look.band, alpha=BAND_OPACITY, linewidth=0)

    def _bars(self, place: Array, value: Array, series: Series, look: Look) -> None:
        base, half = float(self._floored(np.array(series.base))), self.bar_width / 2
        outlines = [
            np.array([(at - half, base), (at - half, end), (at + half, end), (at + half, base)])
            for at, end in zip(place, value, strict=True)
            if np.isfinite(at + end)
        ]
        edge = min(0.9 if series.emphasis == "strong" else 0.4, self._bar_points() / 12)
        self._shapes(outlines, facecolor=look.fill, edgecolor=INK, linewidth=edge)

    def _bar_points(self) -> float:
        return self.length * self.bar_width / (self.place_scale.high - self.place_scale.low)

    def _whiskers(self, place: Array, series: Series, colour: str) -> None:
        if not (series.low or series.high):
            return
        low, high = self._bounds(series)
        gap = np.full_like(place, np.nan)
        cap = min(2.0, self._bar_points() / 4) if series.kind == "bars" else 2.0
        scale, step = self.place_scale, cap / self.length
        if scale.log:
            before, after = (place * (scale.high / scale.low) ** side for side in (-step, step))
        else:
            before, after = (place + (scale.high - scale.low) * side for side in (-step, step))
        places = np.column_stack([place, place, gap, before, after, gap, before, after, gap])
        values = np.column_stack([low, high, gap, low, low, gap, high, high, gap])
        known = np.isfinite(place + low + high)
        width = min(RULE, max(cap, 0.3))
        self._line(places[known].ravel(), values[known].ravel(), color=colour, linewidth=width)


def bar_slots(panel: Panel) -> dict[int, int]:
    """Each bar series' place within a group. Series that never meet are all centred."""
    sideways = value_direction(panel) == "x"
    occupied = {
        index: {
            y if sideways else x
            for x, y in zip(series.x, series.y, strict=False)
            if x is not None and y is not None
        }
        for index, series in enumerate(panel.series)
        if series.kind == "bars"
    }
    meet = sum(map(len, occupied.values())) > len(set().union(*occupied.values()))
    return {index: slot if meet else 0 for slot, index in enumerate(occupied)}


def draw_key(samples: Sequence[tuple[Series, Look]], canvas: Canvas, frame: Frame) -> None:
    """The legend's sample of the series that share one label."""
    x, y = frame.centre
    for series, look in samples:
        if series.kind == "bars":
            canvas.rectangle(frame._replace(left=x - 6, width=12), look.fill)
        if series.kind == "line":
            if series.low or series.high:
                canvas.rectangle(frame, to_hex((look.band, BAND_OPACITY), keep_alpha=True), "none")
            canvas.line([(frame.left, y), (frame.right, y)], **look.line)
        if series.kind == "points" or (
            series.kind == "line" and (look.marked or len(series.x) == 1)
        ):
            canvas.line([(x, y)], **look.marker)
