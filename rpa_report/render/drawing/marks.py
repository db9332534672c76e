"""The data of a panel: lines, bands, points, bars and whiskers."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from rpa_report.document.figure_specs import Numbers, Panel, Series
from rpa_report.render.drawing.looks import Look
from rpa_report.render.drawing.style import INK, RULE, Array

_GROUP_WIDTH = 0.8  # of the distance between groups of bars
_MARKERS_PER_LINE = 5
_LAYERS = {"faint": 2.6, "normal": 2.7, "strong": 2.8}  # over the axis lines, at 2.5


class _Points(Line2D):
    """Markers that are drawn whole or not at all, where clipping would halve those on a limit."""

    def draw(self, renderer: Any) -> None:
        assert self.axes
        along = (self.axes.transData - self.axes.transAxes).transform(self.get_xydata())
        self.set_markevery(np.flatnonzero((abs(along - 0.5) < 0.5 + 1e-9).all(axis=1)).tolist())
        super().draw(renderer)


def drawable(numbers: Numbers, log: bool = False) -> Array:
    """The numbers as an array, with NaN for any that has no place on the axis."""
    values = np.array(numbers, dtype=float)
    return np.where(np.isfinite(values) & ((values > 0) | (not log)), values, np.nan)


def is_sideways(panel: Panel) -> bool:
    """Whether bars, whiskers and bands extend along x."""
    return bool(panel.y.categories and not panel.x.categories)


def bar_slots(panel: Panel) -> dict[int, int]:
    """Each bar series' place within a group. Series that never meet are all centred."""
    bars = {index: series for index, series in enumerate(panel.series) if series.kind == "bars"}
    pairs = [zip(series.x, series.y, strict=False) for series in bars.values()]
    places = [pair[is_sideways(panel)] for own in pairs for pair in own if None not in pair]
    return {index: slot * (len(set(places)) < len(places)) for slot, index in enumerate(bars)}


class Marks:
    """Draws in terms of place and value, which are x and y unless the bars lie on their side."""

    def __init__(self, axes: Axes, panel: Panel, size: tuple[float, float]) -> None:
        self.axes, self.panel, self.slots = axes, panel, bar_slots(panel)
        self.way = -1 if is_sideways(panel) else 1  # turns (x, y) to (place, value), and back
        self.logs = (axes.get_xscale() == "log", axes.get_yscale() == "log")[:: self.way]
        bars = [(s.x, s.y)[:: self.way][0] for s in panel.series if s.kind == "bars"]
        places = np.unique([place for own in bars for place in drawable(own) if place == place])
        named = panel.x.categories or panel.y.categories
        pitch = 1.0 if named or places.size < 2 else np.diff(places).min()
        share = _GROUP_WIDTH / (max(self.slots.values(), default=0) + 1)
        self.bar_width = share * pitch
        self.bar_width_pt = share * size[:: self.way][0] / max(len(named), places.size, 1)

    def draw(self, index: int, look: Look) -> Array:
        """Draw one series, and return the points at which its data ended up."""
        series = self.panel.series[index]
        if len(series.x) != len(series.y):
            raise ValueError(f"Series {series.label!r} has x and y of different lengths")
        places, values = (series.x, series.y)[:: self.way]
        place, value = drawable(places, self.logs[0]), drawable(values, self.logs[1])
        layer = _LAYERS[series.emphasis]
        if series.kind == "line":
            self._curve(place, value, series, look)
        elif series.kind == "points":
            self._add(_Points, place, value, zorder=layer + 0.3, clip_on=False, **look.marker)
        else:
            place += (self.slots[index] - max(self.slots.values()) / 2) * self.bar_width
            self._bars(place, drawable(values), series, look)
        if series.low or series.high:
            # On a log axis, whatever extends to zero runs to the edge.
            low, high = drawable(series.low or values), drawable(series.high or values)
            if series.kind != "line":
                self._whiskers(place, low, high, series, look)
            elif np.isfinite(place + low + high).any():
                fill = (self.axes.fill_between, self.axes.fill_betweenx)[is_sideways(self.panel)]
                fill(place, low, high, **look.band)
        if not is_sideways(self.panel):  # a gap keeps its place on the axis
            self.axes.update_datalim(np.column_stack([place, place]), updatey=False)
        return np.column_stack((place, value)[:: self.way])

    def _add(self, kind: type[Line2D], place: Array, value: Array, **properties: Any) -> None:
        if np.isfinite(place + value).any():
            x, y = (place, value)[:: self.way]
            self.axes.add_line(kind(x, y, **properties))

    def _curve(self, place: Array, value: Array, series: Series, look: Look) -> None:
        layer = _LAYERS[series.emphasis]
        self._add(Line2D, place, value, zorder=layer, label=series.label, **look.line)
        known = np.pad(np.isfinite(place + value), 1)
        marked = known[1:-1] & ~known[:-2] & ~known[2:]  # a lone point has no line to show it
        last = (self.panel.x, self.panel.y)[:: self.way][0].limits[1]
        shown = known[1:-1] & (place <= (np.inf if last is None else last))
        if look.marked and shown.any():
            along = np.where(shown, np.log10(place) if self.logs[0] else place, np.nan)
            along -= np.nanmin(along)
            # Staggered by the golden ratio, so that lines that coincide all show their markers.
            steps = np.arange(_MARKERS_PER_LINE) + (0.3 + 0.618 * look.number) % 1
            wanted = np.nanmax(along) * steps / _MARKERS_PER_LINE
            marked[np.nanargmin(np.abs(along[:, None] - wanted), axis=0)] = True
        place, value = place[marked], value[marked]
        self._add(_Points, place, value, zorder=layer + 0.05, clip_on=False, **look.marker)

    def _bars(self, place: Array, value: Array, series: Series, look: Look) -> None:
        """One path for all of them, which draws many times faster than `Axes.bar`."""
        known = np.isfinite(place + value)
        if not known.any():
            return
        across = place[known, None] + np.array([-1, -1, 1, 1]) * self.bar_width / 2
        along = np.where([False, True, True, False], value[known, None], series.base)
        corners = np.stack((across, along)[:: self.way], axis=-1)
        edge = min(0.9 if series.emphasis == "strong" else 0.4, self.bar_width_pt / 12)
        outline = Path.make_compound_path_from_polys(corners)
        self.axes.add_artist(PathPatch(outline, facecolor=look.fill, edgecolor=INK, linewidth=edge))
        self.axes.update_datalim(corners.reshape(-1, 2))

    def _whiskers(self, place: Array, low: Array, high: Array, series: Series, look: Look) -> None:
        bars = series.kind == "bars"
        cap = min(2.0, self.bar_width_pt / 4) if bars else 2.0
        width = min(RULE, max(cap, 0.3))
        ends = np.column_stack([low, high, np.full_like(low, np.nan)]).ravel()
        caps = {"marker": "_|"[is_sideways(self.panel)], "ms": 2 * cap, "mew": width}
        colour = INK if bars else look.line["color"]
        self._add(Line2D, place.repeat(3), ends, color=colour, linewidth=width, **caps)
