"""A figure to draw on in points, measured from its top left corner."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from rpa_report.render.drawing.lettering import printable
from rpa_report.render.drawing.style import INK, POINTS_PER_INCH, RULE, SMALL, Point

_HEAD_LENGTH, _HEAD_HALF_WIDTH = 5.0, 1.9


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.figure = Figure(figsize=(width / POINTS_PER_INCH, height / POINTS_PER_INCH))
        to_fraction = Affine2D().scale(1 / width, -1 / height).translate(0, 1)
        self.transform = to_fraction + self.figure.transFigure

    def text(self, x: float, y: float, text: str, size: float = SMALL, **properties: Any) -> None:
        """Write lines of text centred on a point."""
        properties = {"ha": "center", "va": "center", "zorder": 5, **properties}
        self.figure.text(x, y, printable(text), transform=self.transform, size=size, **properties)

    def line(self, points: ArrayLike, **properties: Any) -> None:
        x, y = np.asarray(points, dtype=float).T
        properties = {"color": INK, "linewidth": RULE, "zorder": 1, **properties}
        self.figure.add_artist(Line2D(x, y, transform=self.transform, **properties))

    def polygon(self, points: ArrayLike, fill: str, edge: str = INK) -> None:
        shape = Polygon(np.asarray(points), fc=fill, ec=edge, transform=self.transform)
        self.figure.add_artist(shape)

    def circle(self, centre: Point, radius: float, fill: str) -> None:
        shape = Circle(centre, radius, fc=fill, ec=INK, lw=0.9, transform=self.transform)
        self.figure.add_artist(shape)

    def arrow(self, points: ArrayLike, colour: str = INK, dashes: Sequence[float] = ()) -> None:
        """A line through the points, with its head at the last."""
        path = np.asarray(points, dtype=float)
        tip = path[-1]
        clear = np.flatnonzero(np.hypot(*(path - tip).T) >= _HEAD_LENGTH)
        shaft = path[: clear[-1] + 1 if clear.size else 1]
        along = (tip - shaft[-1]) / np.hypot(*(tip - shaft[-1]))
        neck = tip - _HEAD_LENGTH * along
        across = _HEAD_HALF_WIDTH * np.array([-along[1], along[0]])
        # Drawn from the head back, so that the dashes of arrows that converge stay in step.
        self.line([neck, *shaft[::-1]], color=colour, linewidth=0.8, linestyle=(0, dashes or None))
        self.polygon([tip, neck + across, neck - across], colour, "none")
