"""Finding room for labels, in points measured from the top left."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from matplotlib.transforms import Bbox

from rpa_report.render.drawing.lettering import text_height, text_width
from rpa_report.render.drawing.style import Array, Point

RIGHT, LEFT, ABOVE, BELOW = (1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0)
AROUND = (RIGHT, LEFT, ABOVE, BELOW, (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0))


def beside(text: str, point: Point, sides: Iterable[Point], gap: float) -> Iterator[Bbox]:
    """The boxes that a label would fill on each of these sides of a point."""
    half = np.array([text_width(text), text_height(text)]) / 2
    for side in sides:
        centre = point + np.multiply(side, gap / np.hypot(*side) + half)
        yield Bbox([centre - half, centre + half])


class Room:
    """An area with marks in it, which remembers the labels already placed."""

    def __init__(self, bounds: Bbox, marks: Array, clearance: float) -> None:
        self.bounds, self.marks, self.clearance = bounds, marks, clearance
        self.taken: list[Bbox] = []

    def claim(self, candidates: Iterable[Bbox]) -> Bbox:
        """Take the first candidate that is clear of everything, or else the least crowded."""
        tried = []
        for box in candidates:
            covered = box.padded(self.clearance).count_contains(self.marks)
            outside = box.width * box.height - _overlap(box, self.bounds)
            shared = sum(_overlap(box.padded(2, 0), other) for other in self.taken)
            tried.append((covered + 10 * outside + shared, box))
            if tried[-1][0] < 1e-6:
                break
        self.taken.append(min(tried, key=lambda pair: pair[0])[1])
        return self.taken[-1]


def _overlap(one: Bbox, other: Bbox) -> float:
    return float((np.minimum(one.p1, other.p1) - np.maximum(one.p0, other.p0)).clip(0).prod())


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
