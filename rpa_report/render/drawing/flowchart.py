"""Flowcharts: boxes on a grid, joined by links that run around the other boxes."""

from collections.abc import Iterator
from typing import cast

import numpy as np
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from rpa_report.document.figure_specs import Flowchart
from rpa_report.render.drawing.canvas import add_arrow, canvas
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.placement import beside
from rpa_report.render.drawing.style import INK, MARGIN, MAX_WIDTH, PALE, Point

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
    axes = canvas(max(lefts[-1] - column_gap, edge) + edge, max(tops[-1] - row_gap, edge) + edge)
    frames = []
    for box, text in zip(chart.boxes, texts, strict=True):
        left, top = lefts[columns.index(box.column)], tops[rows.index(box.row)]
        frames.append(Bbox.from_bounds(left, top, width, heights[box.row]))
        inset = _POINT * box.question  # a question is a hexagon
        x = left + np.array([0, inset, width - inset, width, width - inset, inset])
        y = top + heights[box.row] * np.array([0.5, 0, 0, 0.5, 1, 1])
        axes.fill(x, y, facecolor=PALE if box.question else "white", edgecolor=INK)
        axes.text(x.mean(), y.mean(), text, size=_SIZE, ha="center", va="center")

    drawn: list[Path] = []
    for (source, target, _), label in zip(chart.links, labels, strict=True):
        options = map(Path, _routes(frames[source], frames[target]))
        drawn.append(min(options, key=lambda route: _faults(route, frames, drawn)))
        points = np.asarray(drawn[-1].vertices)
        add_arrow(axes, points)
        way = np.sign(points[1] - points[0])
        place = beside(label, points[0] + 3 * way, (way[0], -1) if way[0] else (1, way[1]), 4)
        axes.text(place.x0, place.y0, label, va="top")
    return cast(Figure, axes.figure)


def _routes(source: Bbox, target: Bbox) -> Iterator[list[Point]]:
    """Ways from one box to another, simplest first."""
    (x0, y0), (x1, y1) = source.get_points().mean(axis=0), target.get_points().mean(axis=0)
    leave_y, land_y = (source.y1, target.y0) if y1 > y0 else (source.y0, target.y1)
    leave_x, land_x = (source.x1, target.x0) if x1 > x0 else (source.x0, target.x1)
    lane_y = land_y - _LANE if y1 > y0 else land_y + _LANE
    if (x0 == x1) != (y0 == y1):
        yield [(x0, leave_y), (x1, land_y)] if x0 == x1 else [(leave_x, y0), (land_x, y1)]
    elif x0 != x1:
        yield [(leave_x, y0), (x1, y0), (x1, land_y)]
        yield [(x0, leave_y), (x0, y1), (land_x, y1)]
        yield [(x0, leave_y), (x0, lane_y), (x1, lane_y), (x1, land_y)]
    for side, other, step in ((source.x0, target.x0, -_LANE), (source.x1, target.x1, _LANE)):
        if x0 == x1 and y0 != y1:
            yield [(side, y0), (side + step, y0), (side + step, y1), (other, y1)]
        yield [(side, y0), (side + step, y0), (side + step, lane_y), (x1, lane_y), (x1, land_y)]


def _faults(route: Path, frames: list[Bbox], earlier: list[Path]) -> tuple[int, int]:
    """Boxes that a route runs through, and then links that it touches before its end."""
    end = np.asarray(route.vertices)[-1]
    apart = [other for other in earlier if not np.allclose(np.asarray(other.vertices)[-1], end)]
    crossed = sum(route.intersects_bbox(frame.padded(-1), filled=False) for frame in frames)
    return crossed, sum(route.intersects_path(other, filled=False) for other in apart)
