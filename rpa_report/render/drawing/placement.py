"""Finding room for labels."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.render.drawing.canvas import Frame, Point
from rpa_report.render.drawing.lettering import text_height, text_width

RIGHT, LEFT, ABOVE, BELOW = (1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0)
AROUND = (RIGHT, LEFT, ABOVE, BELOW, (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0))


def beside(text: str, point: Point, sides: Iterable[Point], gap: float) -> Iterator[Frame]:
    """The frames that a label would fill on each of these sides of a point."""
    width, height = text_width(text), text_height(text)
    for across, down in sides:
        reach = gap / np.hypot(across, down)
        x = point[0] + across * (reach + width / 2)
        y = point[1] + down * (reach + height / 2)
        yield Frame(x - width / 2, y - height / 2, width, height)


class Room:
    """An area with marks in it, which remembers the labels already placed."""

    def __init__(self, bounds: Frame, marks: ArrayLike, clearance: float) -> None:
        self.bounds = bounds
        self.marks = np.asarray(marks, dtype=float).reshape(-1, 2)
        self.clearance = clearance
        self.taken: list[Frame] = []

    def claim(self, candidates: Iterable[Frame]) -> Frame:
        """Take the first candidate that is clear of everything, or else the least crowded."""
        tried = []
        for frame in candidates:
            tried.append((self._crowding(frame), frame))
            if tried[-1][0] < 1e-6:
                break
        self.taken.append(min(tried, key=lambda pair: pair[0])[1])
        return self.taken[-1]

    def _crowding(self, frame: Frame) -> float:
        reach = np.array([frame.width, frame.height]) / 2 + self.clearance
        covered = (np.abs(self.marks - frame.centre) < reach).all(axis=1).sum()
        outside = frame.width * frame.height - _overlap(frame, self.bounds)
        padded = frame._replace(left=frame.left - 2, width=frame.width + 4)
        return covered + 10 * outside + sum(_overlap(padded, other) for other in self.taken)


def _overlap(one: Frame, other: Frame) -> float:
    width = min(one.right, other.right) - max(one.left, other.left)
    height = min(one.bottom, other.bottom) - max(one.top, other.top)
    return max(width, 0) * max(height, 0)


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
