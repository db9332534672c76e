"""Finding room for labels, in points measured from the top left."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from matplotlib.transforms import Bbox

from rpa_report.render.drawing.lettering import text_height, text_width
from rpa_report.render.drawing.style import Array, Point

RIGHT, LEFT, ABOVE, BELOW = (1, 0), (-1, 0), (0, -1), (0, 1)
_AROUND = (RIGHT, LEFT, ABOVE, BELOW, (1, -1), (-1, -1), (1, 1), (-1, 1))


def beside(text: str, point: Array, side: Point, gap: float) -> Bbox:
    """The box that a label would fill on one side of a point."""
    half = np.array([text_width(text), text_height(text)]) / 2
    centre = point + np.multiply(side, gap / np.hypot(*side) + half)
    return Bbox([centre - half, centre + half])


def clear_place(
    text: str, point: Array, side: Point, marks: Array, taken: list[Bbox], bounds: Bbox
) -> Bbox:
    """The nearest box, on this side if may be, that is clear of marks and labels, or most so."""
    tried = []
    for gap, way in product((3, 6, 12, 22, 34), (side, *_AROUND)):
        box = beside(text, point, way, gap)
        outside = bounds.count_contains(box.corners()) < 4
        faults = 20 * (box.padded(1.5, 0).count_overlaps(taken) + outside)
        tried.append((faults + box.padded(gap / 3).count_contains(marks), box))
        if not tried[-1][0]:
            break
    return min(tried, key=lambda pair: pair[0])[1]


def spread(
    wanted: Sequence[float], sizes: Sequence[float], start: float, end: float
) -> list[float]:
    """Centres along a line, near those wanted and in the same order, with no overlap."""
    centres = list(wanted)
    order = sorted(range(len(centres)), key=centres.__getitem__)
    for index in order:
        centres[index] = max(centres[index], start + sizes[index] / 2)
        start = centres[index] + sizes[index] / 2
    for index in reversed(order):
        centres[index] = min(centres[index], end - sizes[index] / 2)
        end = centres[index] - sizes[index] / 2
    return centres
