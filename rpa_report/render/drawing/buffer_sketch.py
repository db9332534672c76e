"""Schematic plans of required habitat inside its buffers. Nothing here is to scale."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from rpa_report.document.figure_specs import BufferSketch
from rpa_report.render.drawing import style
from rpa_report.render.drawing.legend import add_legend
from rpa_report.render.drawing.lettering import text_height, wrap
from rpa_report.render.drawing.style import MAX_WIDTH, NORMAL, Array, with_lightness

# Four steps of lightness, so that the zones can be told apart in grey.
_HABITAT = with_lightness(style.BLUE, 0.25)
_LAND = with_lightness(style.GREEN, 0.52)
_BUFFER = with_lightness(style.SKY, 0.73)
_WATER = with_lightness(style.SKY, 0.94)
_WIDTH, _HEIGHT = 222.0, 115.0  # of each plan
_REACH_ENDS = np.linspace(0, 1, 6)


def buffer_figure(sketch: BufferSketch) -> Figure:
    shores = sketch.kind == "shores"
    zones = {sketch.habitat: _HABITAT, sketch.aquatic_buffer: _BUFFER}
    zones |= {sketch.terrestrial_buffer if shores else "": _LAND, sketch.other_water: _WATER}
    keys = {label: Patch(fc=fill, ec=style.GREY) for label, fill in zones.items() if label}
    figure = style.new_figure(MAX_WIDTH, _HEIGHT)
    lettered = zip("ab", sketch.titles, strict=True)
    titles = [wrap(f"({letter}) {title}", _WIDTH, NORMAL, bold=True) for letter, title in lettered]
    top = max(text_height(title, NORMAL) for title in titles) + 8
    bottom = add_legend(figure, keys) + 7
    height = top + _HEIGHT + bottom
    figure.set_figheight(height / style.POINTS_PER_INCH)
    figure.subplots_adjust(0.007, bottom / height, 0.993, 1 - top / height, wspace=0.08)
    plans = figure.subplots(1, 2)
    for axes, title in zip(plans, titles, strict=True):
        axes.set(xlim=(-1, _WIDTH + 1), ylim=(_HEIGHT, 0))
        axes.set_title(title)
        axes.set_axis_off()
    if shores:
        _river(plans[0])
        _lake(plans[1])
    else:
        _reaches(plans[0], sketch.reach, (0.455, 0.545))
        _reaches(plans[1], sketch.reach, (0.31, 0.69))
    return figure


def _fill(axes: Axes, outline: Array, colour: str) -> None:
    axes.fill(*outline.T, facecolor=colour, edgecolor=style.GREY)


def _channel(start: float, end: float, half_width: float) -> Array:
    """The outline of a stretch of winding river, between two fractions of its length."""
    along = np.linspace(start, end, 48)
    x = _WIDTH * along
    y = _HEIGHT * (0.48 + 0.13 * np.sin(3 * np.pi * along))
    return np.column_stack([np.r_[x, x[::-1]], np.r_[y - half_width, y[::-1] + half_width]])


def _river(axes: Axes) -> None:
    _fill(axes, _channel(0.17, 0.83, 32), _LAND)
    for start, end, fill in ((0, 1, _WATER), (0.17, 0.83, _BUFFER), (0.35, 0.65, _HABITAT)):
        _fill(axes, _channel(start, end, 13), fill)


def _lake(axes: Axes) -> None:
    def shore(spread: float, inland: float = 0.0) -> Array:
        """The shore for `spread` radians each side of its western end, or a line inland of it."""
        angle = np.pi + np.linspace(-spread, spread, 72)
        wobble = 1 + 0.04 * np.sin(3 * angle + 1)
        across = (0.38 * _WIDTH * wobble + inland) * np.cos(angle)
        down = (0.36 * _HEIGHT * wobble + inland) * np.sin(angle)
        return np.column_stack([across + 8 + _WIDTH / 2, down + _HEIGHT / 2])

    def bay(spread: float, bulge: float) -> Array:
        """The water between a stretch of shore and a curve that joins its ends offshore."""
        edge = shore(spread)
        curve = np.linspace(edge[-1], edge[0], 32)
        curve[:, 0] += bulge * np.sin(np.linspace(0, np.pi, 32))
        return np.vstack([edge, curve])

    _fill(axes, np.vstack([shore(1.4, 14), shore(1.4)[::-1]]), _LAND)
    _fill(axes, shore(np.pi), _WATER)
    _fill(axes, bay(1.4, 16), _BUFFER)
    _fill(axes, bay(0.85, 14), _HABITAT)


def _reaches(axes: Axes, name: str, habitat: style.Point) -> None:
    held = _REACH_ENDS[habitat[0] >= _REACH_ENDS].max(), _REACH_ENDS[habitat[1] <= _REACH_ENDS][0]
    for (start, end), fill in (((0, 1), _WATER), (held, _BUFFER), (habitat, _HABITAT)):
        _fill(axes, _channel(start, end, 14), fill)
    ends = _WIDTH * _REACH_ENDS
    axes.vlines(ends, 8, _HEIGHT, style.INK, linewidth=style.RULE, linestyle=(0, (4, 3)))
    for number, (left, right) in enumerate(pairwise(ends), start=1):
        label = wrap(f"{name} {number}", right - left - 3)
        axes.text((left + right) / 2, _HEIGHT, label, ha="center", va="bottom")
