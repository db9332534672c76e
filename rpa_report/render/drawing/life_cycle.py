"""The life-cycle graph: stages in a row, reproduction above it and survival along or below it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.bezier import BezierSegment
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from rpa_report.document.figure_specs import Arrow, LifeCycleGraph
from rpa_report.render.drawing import style
from rpa_report.render.drawing.canvas import Canvas
from rpa_report.render.drawing.lettering import longest_word, text_height, text_width, wrap
from rpa_report.render.drawing.placement import ABOVE, AROUND, BELOW, LEFT, RIGHT, Room, beside
from rpa_report.render.drawing.style import MARGIN, MAX_WIDTH, NORMAL, Array, Point

_MOST_STAGES, _FIRST_SHOWN, _LAST_SHOWN = 12, 5, 4
_WIDEST_PITCH = 92.0
_LOOP = 17.0  # how far a loop stands out from its circle
_STEPS = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class _Flow:
    """An arrow's course, with the row of stages at y = 0, and the best place for its label."""

    arrow: Arrow
    path: Array
    label_step: int
    label_side: Point


def life_cycle_figure(graph: LifeCycleGraph) -> Figure:
    """Arrows index the stages from 0; the circles are numbered from 1."""
    shown = _shown_stages(len(graph.stages))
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
    labels = _place_labels(flows, centres, radius, width)
    heights = [-radius, radius, *(y for flow in flows for y in flow.path[:, 1])]
    heights += [y for _, frame in labels for y in frame.intervaly]
    level = MARGIN - min(heights)
    names_top = level + max(heights) + 3
    second_row = max(map(text_height, names[::2]), default=0) + 1 if staggered else 0
    tops = [names_top + second_row * (place % 2) for place in range(len(names))]
    bottom = max(
        (top + text_height(n) for top, n in zip(tops, names, strict=True)), default=names_top
    )

    canvas = Canvas(width, bottom + MARGIN)
    for flow in flows:
        colour, dashes = (style.BLUE, (4, 2.5)) if flow.arrow.reproduction else (style.INK, ())
        canvas.arrow(np.add(flow.path, (0, level)), colour, dashes)
    for label, frame in labels:
        canvas.text(frame.intervalx.mean(), frame.intervaly.mean() + level, label)
    for stage, x, name, top in zip(shown, centres, names, tops, strict=True):
        if stage is None:
            canvas.text(x, level - 2.5, "…", NORMAL, weight="bold")
            continue
        canvas.circle((x, level), radius, style.PALE if graph.adult[stage] else "white")
        canvas.text(x, level, str(stage + graph.first_number), NORMAL, weight="bold")
        canvas.text(x, top + text_height(name) / 2, name)
    return canvas.figure


def _shown_stages(count: int) -> list[int | None]:
    """The stage at each place in the row. None is the ellipsis."""
    if count <= _MOST_STAGES:
        return list(range(count))
    return [*range(_FIRST_SHOWN), None, *range(count - _LAST_SHOWN, count)]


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
    return list(merged.values())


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
        out, back = facing - 24, facing + 24
        reach = 1.55 * _LOOP
        path = _bezier(
            rim(start, out), rim(start, out - 6, reach), rim(end, back + 6, reach), rim(end, back)
        )
        return _Flow(arrow, path, middle, side)
    if arrow.reproduction:
        spans = sorted({abs(a.target - a.source) for a in arrows if a.reproduction} - {0})
        rise = 30 + spans.index(span) * min(15, 48 / len(spans)) + min(3 * spans[0], 18)
        leave, land = rim(start, 90 - 12 * way), rim(end, 90 + 12 * way)
        top = -radius - rise
        path = _bezier(leave, (leave[0] + 4 * way, top), (land[0] - way * rise / 5, top), land)
        return _Flow(arrow, path, 3, LEFT if way > 0 else RIGHT)
    if span == 1 and way > 0:
        return _Flow(arrow, np.linspace(rim(start, 0), rim(end, 180), len(_STEPS)), middle, ABOVE)
    if span == 1:
        leave, land = rim(start, 210), rim(end, 330)
        return _Flow(
            arrow, _bezier(leave, rim(start, 215, 8), rim(end, 325, 8), land), middle, BELOW
        )
    # A skip passes under the loops of the stages between, and under their labels.
    between = range(min(arrow.source, arrow.target) + 1, max(arrow.source, arrow.target))
    loops = any(a.source == a.target and a.source in between and not a.reproduction for a in arrows)
    under = 1.4 * (_LOOP + style.LINE_HEIGHT) + 8 if loops else 10
    depth = radius + under + min(3 * span, 14)
    leave, land = rim(start, 270 + 48 * way), rim(end, 270 - 48 * way)
    path = _bezier(leave, (leave[0] + 14 * way, depth), (land[0] - 14 * way, depth), land)
    return _Flow(arrow, path, middle, BELOW)


def _place_labels(
    flows: list[_Flow], centres: Array, radius: float, width: float
) -> list[tuple[str, Bbox]]:
    angles = np.linspace(0, 2 * np.pi, 36)
    rims = [
        np.column_stack([x + radius * np.cos(angles), radius * np.sin(angles)]) for x in centres
    ]
    # Points between the steps, or a small label would slip through a long arc.
    paths = [np.linspace(flow.path[:-1], flow.path[1:], 3).reshape(-1, 2) for flow in flows]
    room = Room(
        Bbox.from_bounds(0, -500, width, 1000), np.vstack([np.empty((0, 2)), *rims, *paths]), 0.8
    )

    def candidates(flow: _Flow) -> Iterator[Bbox]:
        label = flow.arrow.label
        for gap in (2, 4, 6, 9, 12):
            yield from beside(label, tuple(flow.path[flow.label_step]), [flow.label_side], gap)
        for step in (20, 2, 6, 10, 15, 25, 30):
            yield from beside(label, tuple(flow.path[step]), AROUND, 2)

    # Survival first: its labels have the least freedom.
    ordered = sorted((f for f in flows if f.arrow.label), key=lambda f: f.arrow.reproduction)
    return [(flow.arrow.label, room.claim(candidates(flow))) for flow in ordered]
