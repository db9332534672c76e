"""One panel of a chart: the text around it, the room that this needs, and its drawing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from rpa_report.document.figure_specs import Panel
from rpa_report.render.drawing.canvas import Canvas, Frame
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.looks import Look
from rpa_report.render.drawing.marks import Marks
from rpa_report.render.drawing.placement import (
    ABOVE,
    AROUND,
    BELOW,
    LEFT,
    RIGHT,
    Room,
    beside,
    spread,
)
from rpa_report.render.drawing.scales import Array, Scale, value_direction
from rpa_report.render.drawing.style import GREY, LINE_HEIGHT, NORMAL
from rpa_report.render.drawing.ticks import Ticks, log_multiples

_TICK, _TICK_GAP, LABEL_GAP = 3.0, 5.0, 4.0
_LEADER = 6.0  # from the end of a guide to its label
_GUIDE_LABEL_WIDTH = 66.0
_MOST_DECADES_WITH_MINOR_TICKS = 8


@dataclass(frozen=True)
class Plan:
    """A panel with its ticks chosen and its text wrapped."""

    panel: Panel
    x: Scale
    y: Scale
    x_ticks: Ticks
    y_ticks: Ticks
    title: str
    x_label: str
    y_label: str
    x_guides: list[tuple[float, str]]
    y_guides: list[tuple[float, str]]
    overhang: tuple[float, float]  # of the outer x tick labels, left and right

    @property
    def left(self) -> float:
        label = text_height(self.y_label, NORMAL) + LABEL_GAP if self.y_label else 0
        return max(_TICK_GAP + self.y_ticks.width + label, self.overhang[0])

    @property
    def right(self) -> float:
        guides = [_LEADER + 2 + text_width(label) for _, label in self.y_guides]
        return max([3.0, self.overhang[1], *guides])

    @property
    def top(self) -> float:
        guides = [_LEADER + text_height(label) for _, label in self.x_guides]
        return max([LINE_HEIGHT / 2, *guides]) + text_height(self.title, NORMAL)

    @property
    def bottom(self) -> float:
        label = text_height(self.x_label, NORMAL) + LABEL_GAP if self.x_label else 0
        return _TICK_GAP + self.x_ticks.height + label


def guide_labels(
    panel: Panel, direction: str, scale: Scale, frame: Frame
) -> list[tuple[float, str]]:
    """Labels go outside the data: above the panel for guides on x, and to its right for y."""
    guides = [g for g in panel.guides if g.axis == direction and g.label and scale.holds(g.value)]
    if direction == "x":
        width = frame.width / max(len(guides), 1) - 6
    else:
        stack = sum(text_height(wrap(guide.label, _GUIDE_LABEL_WIDTH)) for guide in guides)
        width = _GUIDE_LABEL_WIDTH * (1 if stack <= frame.height else 1.8)
    return [(guide.value, wrap(guide.label, width)) for guide in guides]


def draw_panel(
    canvas: Canvas, plan: Plan, looks: Sequence[Look], frame: Frame, left: float, top: float
) -> None:
    """Draw the data in `frame`, the y label from `left` and the title from `top`."""
    axes = _add_axes(canvas, plan, frame)
    marks = Marks(axes, plan.panel, plan.x, plan.y, frame)
    drawn = [marks.draw(index, look) for index, look in enumerate(looks)]
    marks.draw_baselines()
    _draw_ticks(canvas, plan, frame)
    _draw_guides(canvas, plan, frame)
    if any(series.point_labels for series in plan.panel.series):
        _label_points(canvas, plan, frame, drawn)
    middle_x, middle_y = frame.centre
    title_y = top + text_height(plan.title, NORMAL) / 2
    canvas.text(frame.left, title_y, plan.title, NORMAL, "left", bold=True)
    x_label_y = frame.bottom + plan.bottom - text_height(plan.x_label, NORMAL) / 2
    canvas.text(middle_x, x_label_y, plan.x_label, NORMAL)
    y_label_x = left + text_height(plan.y_label, NORMAL) / 2
    canvas.text(y_label_x, middle_y, plan.y_label, NORMAL, upright=True)


def _add_axes(canvas: Canvas, plan: Plan, frame: Frame) -> Axes:
    """Axes for the data alone: matplotlib's own ticks would take most of the drawing time."""
    width, height = canvas.width, canvas.height
    axes = canvas.figure.add_axes(
        (frame.left / width, 1 - frame.bottom / height, frame.width / width, frame.height / height)
    )
    axes.set_axis_off()
    axes.set_zorder(2)  # data over the guides and the axis lines
    axes.set_title("", y=1)  # a fixed place spares matplotlib from working one out
    if plan.x.log:
        axes.set_xscale("log")
    if plan.y.log:
        axes.set_yscale("log")
    axes.set_xlim(plan.x.low, plan.x.high)
    axes.set_ylim(
        (plan.y.high, plan.y.low) if plan.y.axis.categories else (plan.y.low, plan.y.high)
    )
    return axes


def _across(plan: Plan, frame: Frame, values: ArrayLike) -> Array:
    return frame.left + frame.width * plan.x.fraction(values)


def _down(plan: Plan, frame: Frame, values: ArrayLike) -> Array:
    fraction = plan.y.fraction(values)
    return frame.top + frame.height * (fraction if plan.y.axis.categories else 1 - fraction)


def _tick_marks(scale: Scale, ticks: Ticks) -> list[tuple[float, float]]:
    """The value and length of each mark, with short unlabelled ones on a log axis."""
    minor = []
    if scale.log:
        few = np.log10(scale.high / scale.low) <= _MOST_DECADES_WITH_MINOR_TICKS
        minor = log_multiples(scale, range(1, 10) if few else (1,))
    return list((dict.fromkeys(minor, _TICK / 2) | dict.fromkeys(ticks.values, _TICK)).items())


def _draw_ticks(canvas: Canvas, plan: Plan, frame: Frame) -> None:
    gap = (np.nan, np.nan)
    rules = [(frame.left, frame.top), (frame.left, frame.bottom), (frame.right, frame.bottom)]
    for value, length in _tick_marks(plan.x, plan.x_ticks):
        x = float(_across(plan, frame, value))
        rules += [gap, (x, frame.bottom), (x, frame.bottom + length)]
    for value, length in _tick_marks(plan.y, plan.y_ticks):
        y = float(_down(plan, frame, value))
        rules += [gap, (frame.left, y), (frame.left - length, y)]
    canvas.line(rules, solid_capstyle="projecting")
    below = frame.bottom + _TICK_GAP
    for x, label in zip(
        _across(plan, frame, plan.x_ticks.values), plan.x_ticks.labels, strict=True
    ):
        if plan.x_ticks.upright:
            canvas.text(x, below, label, align="right", upright=True)
        else:
            canvas.text(x, below + text_height(label) / 2, label)
    for y, label in zip(_down(plan, frame, plan.y_ticks.values), plan.y_ticks.labels, strict=True):
        canvas.text(frame.left - _TICK_GAP, y, label, align="right")


def _draw_guides(canvas: Canvas, plan: Plan, frame: Frame) -> None:
    for guide in plan.panel.guides:
        if guide.axis == "x" and plan.x.holds(guide.value):
            x = float(_across(plan, frame, guide.value))
            ends = [(x, frame.top), (x, frame.bottom)]
        elif guide.axis == "y" and plan.y.holds(guide.value):
            y = float(_down(plan, frame, guide.value))
            ends = [(frame.left, y), (frame.right, y)]
        else:
            continue
        canvas.line(ends, color=GREY, linestyle=(0, (4, 3)))

    wanted = [float(_across(plan, frame, value)) for value, _ in plan.x_guides]
    sizes = [text_width(label) + 6 for _, label in plan.x_guides]
    centres = spread(wanted, sizes, frame.left - 3, frame.right + 3)
    for (_, label), at, centre, size in zip(plan.x_guides, wanted, centres, sizes, strict=True):
        nearest = np.clip(at, centre - size / 4, centre + size / 4)
        canvas.line([(at, frame.top), (nearest, frame.top - _LEADER + 1)], color=GREY)
        canvas.text(centre, frame.top - _LEADER - text_height(label) / 2, label)

    wanted = [float(_down(plan, frame, value)) for value, _ in plan.y_guides]
    sizes = [text_height(label) + 2 for _, label in plan.y_guides]
    centres = spread(wanted, sizes, frame.top - LINE_HEIGHT / 2, frame.bottom + LINE_HEIGHT / 2)
    for (_, label), at, centre in zip(plan.y_guides, wanted, centres, strict=True):
        canvas.line([(frame.right, at), (frame.right + _LEADER, centre)], color=GREY)
        canvas.text(frame.right + _LEADER + 2, centre, label, align="left")


def _label_points(
    canvas: Canvas, plan: Plan, frame: Frame, drawn: list[tuple[Array, Array]]
) -> None:
    spots = [np.column_stack([_across(plan, frame, x), _down(plan, frame, y)]) for x, y in drawn]
    room = Room(frame, np.vstack(spots), clearance=2.5)
    sideways = value_direction(plan.panel) == "x"
    for series, (x, y), points in zip(plan.panel.series, drawn, spots, strict=True):
        shown = plan.x.holds(x) & plan.y.holds(y)
        for index, text in enumerate(series.point_labels[: len(points)]):
            if not (text and shown[index]):
                continue
            label, point = wrap(text, min(110, frame.width / 2)), tuple(points[index])
            sides = list(AROUND)
            if series.kind == "bars":
                rises = (x if sideways else y)[index] >= series.base
                sides.insert(0, ((LEFT, RIGHT) if sideways else (BELOW, ABOVE))[int(rises)])
            place = room.claim(
                f for gap in (4, 12, 22, 34) for f in beside(label, point, sides, gap)
            )
            canvas.text(*place.centre, label)
            nearest = np.clip(point, (place.left, place.top), (place.right, place.bottom))
            if np.hypot(*(nearest - point)) > 8:
                canvas.line([point, nearest], color=GREY, linewidth=0.4)
