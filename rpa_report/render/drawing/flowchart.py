"""Flowcharts: boxes on a grid, joined by links that run around the other boxes."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from rpa_report.document.figure_specs import Flowchart
from rpa_report.render.drawing.canvas import Canvas, Frame, Point
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.placement import ABOVE, BELOW, LEFT, RIGHT, Room, beside
from rpa_report.render.drawing.scales import Array
from rpa_report.render.drawing.style import MARGIN, MAX_WIDTH, PALE

_SIZE = 8.5
_WIDEST_BOX, _PADDING, _POINT = 190.0, 6.0, 9.0
_LANE = 9.0  # from a box to a link that passes it
_LABEL_WIDTH = 50.0


def flowchart_figure(chart: Flowchart) -> Figure:
    rows = sorted({box.row for box in chart.boxes})
    columns = sorted({box.column for box in chart.boxes})
    labels = [wrap(label, _LABEL_WIDTH) for _, _, label in chart.links]
    column_gap = max([14, *map(text_width, labels)]) + 18
    row_gap = max([8, *map(text_height, labels)]) + 16
    edge = MARGIN + _LANE
    share = (MAX_WIDTH - 2 * edge + column_gap) / max(len(columns), 1) - column_gap
    width = min(max(share, 60), _WIDEST_BOX)
    texts = [wrap(b.text, width - 2 * (_PADDING + _POINT * b.question), _SIZE) for b in chart.boxes]
    heights = dict.fromkeys(rows, 0.0)
    for box, text in zip(chart.boxes, texts, strict=True):
        heights[box.row] = max(heights[box.row], text_height(text, _SIZE) + 2 * _PADDING)
    tops = edge + np.cumsum([0, *(height + row_gap for height in heights.values())])
    lefts = edge + (width + column_gap) * np.arange(len(columns) + 1)
    frames = [
        Frame(lefts[columns.index(box.column)], tops[rows.index(box.row)], width, heights[box.row])
        for box in chart.boxes
    ]
    canvas = Canvas(max(lefts[-1] - column_gap, edge) + edge, max(tops[-1] - row_gap, edge) + edge)
    for box, text, frame in zip(chart.boxes, texts, frames, strict=True):
        if box.question:
            canvas.polygon(_hexagon(frame), PALE)
        else:
            canvas.rectangle(frame, "white")
        canvas.text(*frame.centre, text, _SIZE)

    routes: list[Array] = []
    for source, target, _ in chart.links:
        options = [np.array(route) for route in _routes(frames[source], frames[target])]
        routes.append(min(options, key=lambda route: _faults(route, frames, routes)))
        canvas.arrow(routes[-1])
    marks = np.vstack([np.empty((0, 2)), *map(_trace, routes)])
    room = Room(Frame(0, 0, canvas.width, canvas.height), marks, clearance=1)
    room.taken += frames
    for label, route in zip(labels, routes, strict=True):
        if label:
            canvas.text(*room.claim(_label_places(label, route)).centre, label)
    return canvas.figure


def _hexagon(frame: Frame) -> list[Point]:
    left, right, middle = frame.left + _POINT, frame.right - _POINT, frame.centre[1]
    upper = [(frame.left, middle), (left, frame.top), (right, frame.top)]
    return [*upper, (frame.right, middle), (right, frame.bottom), (left, frame.bottom)]


def _routes(source: Frame, target: Frame) -> Iterator[list[Point]]:
    """Ways from one box to another, simplest first."""
    (x0, y0), (x1, y1) = source.centre, target.centre
    down, rightwards = y1 > y0, x1 > x0
    leave_y, land_y = (source.bottom, target.top) if down else (source.top, target.bottom)
    leave_x, land_x = (source.right, target.left) if rightwards else (source.left, target.right)
    lane_y = land_y - _LANE if down else land_y + _LANE
    if x0 == x1 and y0 != y1:
        yield [(x0, leave_y), (x1, land_y)]
    elif y0 == y1 and x0 != x1:
        yield [(leave_x, y0), (land_x, y1)]
    elif x0 != x1:
        yield [(leave_x, y0), (x1, y0), (x1, land_y)]
        yield [(x0, leave_y), (x0, y1), (land_x, y1)]
        yield [(x0, leave_y), (x0, lane_y), (x1, lane_y), (x1, land_y)]
        lane_x = land_x - _LANE if rightwards else land_x + _LANE
        yield [(leave_x, y0), (lane_x, y0), (lane_x, y1), (land_x, y1)]
    for side, other, step in (
        (source.left, target.left, -_LANE),
        (source.right, target.right, _LANE),
    ):
        lane_x = side + step
        if x0 == x1 and y0 != y1:
            yield [(side, y0), (lane_x, y0), (lane_x, y1), (other, y1)]
        yield [(side, y0), (lane_x, y0), (lane_x, lane_y), (x1, lane_y), (x1, land_y)]


def _trace(route: Array) -> Array:
    """Points about 2 pt apart along a route."""
    return np.vstack(
        [np.linspace(a, b, int(np.hypot(*(b - a)) / 2) + 2) for a, b in pairwise(route)]
    )


def _faults(route: Array, frames: list[Frame], earlier: list[Array]) -> tuple[int, int]:
    """Boxes that a route runs through, and then links that it could be mistaken for."""
    points = _trace(route)
    crossed = sum(
        bool((np.abs(points - f.centre) < (f.width / 2 - 1, f.height / 2 - 1)).all(axis=1).any())
        for f in frames
    )
    touched = sum(
        bool((np.abs(points[:, None] - _trace(other)).max(axis=2) < 2).any())
        for other in earlier
        if not np.allclose(other[-1], route[-1])  # links may merge on their way into one box
    )
    return crossed, touched


def _label_places(label: str, route: Array) -> Iterator[Frame]:
    """Beside the link, as near its start as there is room."""
    for start, end in pairwise(route):
        length = float(np.hypot(*(end - start)))
        level = start[1] == end[1]
        first = (text_width(label) if level else text_height(label)) / 2 + 5
        for distance in np.arange(min(first, length / 2), length, 6):
            point = tuple(start + (end - start) * distance / length)
            yield from beside(label, point, (ABOVE, BELOW) if level else (RIGHT, LEFT), 3 - level)
