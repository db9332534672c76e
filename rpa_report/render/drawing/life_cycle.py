"""The life-cycle graph: stages in a row, reproduction above it and survival along or below it."""

from dataclasses import replace
from typing import cast

import numpy as np
from matplotlib.bezier import BezierSegment
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.transforms import Bbox

from rpa_report.document.figure_specs import Arrow, LifeCycleGraph
from rpa_report.render.drawing import style
from rpa_report.render.drawing.canvas import add_arrow, canvas
from rpa_report.render.drawing.lettering import longest_word, text_height, text_width, wrap
from rpa_report.render.drawing.placement import ABOVE, BELOW, LEFT, RIGHT, clear_place
from rpa_report.render.drawing.style import MARGIN, MAX_WIDTH, NORMAL, Array, Point

_MOST_STAGES, _FIRST_SHOWN, _LAST_SHOWN = 12, 5, 4
_WIDEST_PITCH = 92.0
_LOOP = 17.0  # how far a loop stands out from its circle
_STEPS = np.linspace(0, 1, 81)
# An arrow's course, with the stages at y = 0, and the best step and side for its label.
_Flow = tuple[Array, int, Point]


def life_cycle_figure(graph: LifeCycleGraph) -> Figure:
    """Arrows index the stages from 0; the circles are numbered from 1."""
    count = len(graph.stages)
    shown: list[int | None] = list(range(count))  # the stage at each place, or None for "…"
    if count > _MOST_STAGES:
        shown[_FIRST_SHOWN:-_LAST_SHOWN] = [None]
    arrows = _arrows_between(graph, shown)
    first_loop = [a.label for a in arrows if a.reproduction and a.source == a.target == 0]
    indent = MARGIN + (_LOOP + text_width(first_loop[0]) if first_loop else 0)
    pitch = min(_WIDEST_PITCH, (MAX_WIDTH - indent - MARGIN) / max(len(shown), 1))
    names = ["" if stage is None else graph.stages[stage] for stage in shown]
    staggered = any(longest_word(name) > pitch - 3 for name in names)
    if staggered:  # names take two rows by turns, and the outer ones stand out further
        indent = max(indent, MARGIN + pitch / 2)
        pitch = min(pitch, (MAX_WIDTH - indent - MARGIN) / (len(shown) + 0.5))
    names = [wrap(name, pitch * (2 if staggered else 1) - 3) for name in names]
    radius = min(14.0, 0.27 * pitch)
    width = indent + pitch * (max(len(shown), 1) + staggered / 2) + MARGIN
    centres = indent + pitch * (np.arange(len(shown)) + 0.5)

    flows = [_flow(arrow, arrows, centres, radius) for arrow in arrows]
    rim = radius * np.column_stack([np.cos(2 * np.pi * _STEPS), np.sin(2 * np.pi * _STEPS)])
    marks = np.vstack([(0, 0), *(np.add(rim, (x, 0)) for x in centres), *(f[0] for f in flows)])
    labels, bounds = [wrap(a.label, width) for a in arrows], Bbox([(0, -500), (width, 500)])
    boxes: list[Bbox] = []
    for label, (path, step, side) in zip(labels, flows, strict=True):
        boxes.append(clear_place(label, path[step], side, marks, boxes, bounds))
    heights = [*marks[:, 1], *(y for box in boxes for y in box.intervaly)]
    level = MARGIN - min(heights)
    names_top = level + max(heights) + 3
    second_row = max(map(text_height, names[::2]), default=0) + 1 if staggered else 0
    tops = [names_top + second_row * (place % 2) for place in range(len(names))]
    bottom = max([names_top, *np.add(tops, [text_height(name) for name in names])])

    axes = canvas(width, bottom + MARGIN)
    for arrow, (path, _, _), label, box in zip(arrows, flows, labels, boxes, strict=True):
        look = (style.BLUE, (4, 2.5)) if arrow.reproduction else (style.INK, None)
        add_arrow(axes, np.add(path, (0, level)), *look)
        axes.text(box.x0, box.intervaly.mean() + level, label, va="center")
    for stage, x, name, top in zip(shown, centres, names, tops, strict=True):
        number = "…" if stage is None else str(stage + graph.first_number)
        axes.text(x, level, number, size=NORMAL, weight="bold", ha="center", va="center_baseline")
        if stage is not None:
            fill = style.PALE if graph.adult[stage] else "white"
            axes.add_artist(Circle((x, level), radius, fc=fill, ec=style.INK, linewidth=0.9))
            axes.text(x, top, name, ha="center", va="top")
    return cast(Figure, axes.figure)


def _arrows_between(graph: LifeCycleGraph, shown: list[int | None]) -> list[Arrow]:
    """Arrows between places in the row. Of the hidden stages', only growth in and out is kept."""
    places = {stage: place for place, stage in enumerate(shown)}
    merged: dict[tuple[int, int, bool], Arrow] = {}
    for arrow in graph.arrows:
        ends = (arrow.source, arrow.target)
        if not all(0 <= end < len(graph.stages) for end in ends):
            raise ValueError(f"{arrow} leaves the stages, which are indexed from 0")
        hidden = sum(end not in places for end in ends)
        grows = arrow.target == arrow.source + 1 and not arrow.reproduction
        if hidden > int(grows):
            continue
        source, target = (places.get(end, _FIRST_SHOWN) for end in ends)
        key = (source, target, arrow.reproduction)
        label = f"{merged[key].label}, {arrow.label}" if key in merged else arrow.label
        merged[key] = replace(arrow, source=source, target=target, label=label)
    # Survival first: its labels have the least freedom.
    return sorted(merged.values(), key=lambda arrow: arrow.reproduction)


def _bezier(*controls: Point) -> Array:
    return np.asarray(BezierSegment(controls)(_STEPS))


def _flow(arrow: Arrow, arrows: list[Arrow], centres: Array, radius: float) -> _Flow:
    start, end = centres[arrow.source], centres[arrow.target]
    span = abs(arrow.target - arrow.source)
    way = 1 if end > start else -1
    middle = len(_STEPS) // 2

    def rim(x: float, degrees: float, beyond: float = 0.5) -> Point:
        """A point off the circle at `x`, at an angle anticlockwise from the right."""
        angle = np.radians(degrees)
        return x + (radius + beyond) * np.cos(angle), -(radius + beyond) * np.sin(angle)

    if span == 0:
        facing, side = (270, BELOW)
        if arrow.reproduction:
            facing, side = (180, LEFT) if arrow.source == 0 else (90, ABOVE)
        far = rim(start, facing - 30, 1.55 * _LOOP), rim(end, facing + 30, 1.55 * _LOOP)
        return _bezier(rim(start, facing - 24), *far, rim(end, facing + 24)), middle, side
    if arrow.reproduction:
        spans = sorted({abs(a.target - a.source) for a in arrows if a.reproduction} - {0})
        rise = 30 + spans.index(span) * min(15, 48 / len(spans)) + min(3 * spans[0], 18)
        leave, land = rim(start, 90 - 12 * way), rim(end, 90 + 12 * way)
        top = -radius - rise
        path = _bezier(leave, (leave[0] + 4 * way, top), (land[0] - way * rise / 5, top), land)
        return path, 6, LEFT if way > 0 else RIGHT
    if span == 1 and way > 0:
        return _bezier(rim(start, 0), rim(end, 180)), middle, ABOVE
    if span == 1:
        dip = rim(start, 215, 8), rim(end, 325, 8)
        return _bezier(rim(start, 210), *dip, rim(end, 330)), middle, BELOW
    # A skip passes under the loops of the stages between, and under their labels.
    between = range(min(arrow.source, arrow.target) + 1, max(arrow.source, arrow.target))
    loops = any(a.source == a.target and a.source in between and not a.reproduction for a in arrows)
    under = 1.4 * (_LOOP + style.LINE_HEIGHT) + 8 if loops else 10
    depth = radius + under + min(3 * span, 14)
    leave, land = rim(start, 270 + 48 * way), rim(end, 270 - 48 * way)
    path = _bezier(leave, (leave[0] + 14 * way, depth), (land[0] - 14 * way, depth), land)
    return path, middle, BELOW
