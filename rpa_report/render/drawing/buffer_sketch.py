"""Schematic plans of required habitat inside its buffers. Nothing here is to scale."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from rpa_report.document.figure_specs import BufferSketch
from rpa_report.render.drawing.canvas import Canvas, Frame
from rpa_report.render.drawing.legend import arrange_legend
from rpa_report.render.drawing.lettering import text_height, wrap
from rpa_report.render.drawing.scales import Array
from rpa_report.render.drawing.style import (
    BLUE,
    GREEN,
    GREY,
    MARGIN,
    MAX_WIDTH,
    NORMAL,
    SKY,
    with_lightness,
)

# Four steps of lightness, so that the zones can be told apart in grey.
_HABITAT = with_lightness(BLUE, 0.25)
_LAND = with_lightness(GREEN, 0.52)
_BUFFER = with_lightness(SKY, 0.73)
_WATER = with_lightness(SKY, 0.94)
_GAP, _PLAN_HEIGHT = 18.0, 115.0
_REACH_ENDS = np.linspace(0, 1, 6)


def buffer_figure(sketch: BufferSketch) -> Figure:
    shores = sketch.kind == "shores"
    zones = [(sketch.habitat, _HABITAT), (sketch.aquatic_buffer, _BUFFER)]
    zones += [(sketch.terrestrial_buffer, _LAND)] if shores else []
    zones += [(sketch.other_water, _WATER)]
    keys = {label: partial(_swatch, fill) for label, fill in zones if label}
    legend = arrange_legend(keys, MAX_WIDTH - 2 * MARGIN, 14)
    width = (MAX_WIDTH - 2 * MARGIN - _GAP) / 2
    titles = [
        wrap(f"({letter}) {title}", width, NORMAL, bold=True)
        for letter, title in zip("ab", sketch.titles, strict=True)
    ]
    top = MARGIN + max(text_height(title, NORMAL) for title in titles) + 4
    canvas = Canvas(MAX_WIDTH, top + _PLAN_HEIGHT + 10 + legend.height + MARGIN)
    plans: tuple[Callable[[Canvas, Frame], None], ...] = (_river, _lake)
    if not shores:
        plans = tuple(
            partial(_reaches, sketch.reach, span) for span in ((0.455, 0.545), (0.31, 0.69))
        )
    for place, (title, plan) in enumerate(zip(titles, plans, strict=True)):
        left = MARGIN + place * (width + _GAP)
        canvas.text(left, MARGIN + text_height(title, NORMAL) / 2, title, NORMAL, "left", bold=True)
        plan(canvas, Frame(left, top, width, _PLAN_HEIGHT))
    legend.draw(canvas, MAX_WIDTH / 2, canvas.height - MARGIN - legend.height)
    return canvas.figure


def _swatch(fill: str, canvas: Canvas, frame: Frame) -> None:
    canvas.rectangle(frame, fill, GREY)


def _channel(frame: Frame, start: float, end: float, half_width: float) -> Array:
    """The outline of a stretch of winding river, between two fractions of its length."""
    along = np.linspace(start, end, 48)
    x = frame.left + frame.width * along
    y = frame.centre[1] + 0.13 * frame.height * np.sin(3 * np.pi * along)
    return np.column_stack([np.r_[x, x[::-1]], np.r_[y - half_width, y[::-1] + half_width]])


def _river(canvas: Canvas, frame: Frame) -> None:
    canvas.polygon(_channel(frame, 0.17, 0.83, 32), _LAND, GREY)
    for start, end, fill in ((0, 1, _WATER), (0.17, 0.83, _BUFFER), (0.35, 0.65, _HABITAT)):
        canvas.polygon(_channel(frame, start, end, 13), fill, GREY)


def _lake(canvas: Canvas, frame: Frame) -> None:
    def shore(spread: float, inland: float = 0.0) -> Array:
        """The shore for `spread` radians each side of its western end, or a line inland of it."""
        angle = np.pi + np.linspace(-spread, spread, 72)
        wobble = 1 + 0.04 * np.sin(3 * angle + 1)
        across = (0.38 * frame.width * wobble + inland) * np.cos(angle)
        down = (0.36 * frame.height * wobble + inland) * np.sin(angle)
        return np.column_stack([across + 8, down]) + frame.centre

    def bay(spread: float, bulge: float) -> Array:
        """The water between a stretch of shore and a curve that joins its ends offshore."""
        edge = shore(spread)
        curve = np.linspace(edge[-1], edge[0], 32)
        curve[:, 0] += bulge * np.sin(np.linspace(0, np.pi, 32))
        return np.vstack([edge, curve])

    canvas.polygon(np.vstack([shore(1.4, 14), shore(1.4)[::-1]]), _LAND, GREY)
    canvas.polygon(shore(np.pi), _WATER, GREY)
    canvas.polygon(bay(1.4, 16), _BUFFER, GREY)
    canvas.polygon(bay(0.85, 14), _HABITAT, GREY)


def _reaches(name: str, habitat: tuple[float, float], canvas: Canvas, frame: Frame) -> None:
    labels = [
        wrap(f"{name} {number}", frame.width / (len(_REACH_ENDS) - 1) - 3)
        for number in range(1, len(_REACH_ENDS))
    ]
    label_height = max(map(text_height, labels))
    stream = frame._replace(height=frame.height - label_height)
    upstream = _REACH_ENDS[habitat[0] >= _REACH_ENDS].max()
    downstream = _REACH_ENDS[habitat[1] <= _REACH_ENDS].min()
    canvas.polygon(_channel(stream, 0, 1, 14), _WATER, GREY)
    canvas.polygon(_channel(stream, upstream, downstream, 14), _BUFFER, GREY)
    canvas.polygon(_channel(stream, *habitat, 14), _HABITAT, GREY)
    ends = frame.left + frame.width * _REACH_ENDS
    for x in ends:
        canvas.line([(x, frame.top + 8), (x, frame.bottom)], linestyle=(0, (4, 3)))
    for (left, right), label in zip(pairwise(ends), labels, strict=True):
        canvas.text((left + right) / 2, frame.bottom - label_height / 2, label)
