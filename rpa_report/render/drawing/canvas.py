"""A figure to draw on in points, measured from its top left corner."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Polygon
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from rpa_report.render.drawing.lettering import font, printable, text_height
from rpa_report.render.drawing.style import INK, LEADING, POINTS_PER_INCH, RULE, SMALL

Point = tuple[float, float]
Align = Literal["left", "center", "right"]
_BASELINE_EM = 0.93  # below the top of a line of text
_HEAD_LENGTH, _HEAD_HALF_WIDTH = 5.0, 1.9


class Frame(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.figure = Figure(figsize=(width / POINTS_PER_INCH, height / POINTS_PER_INCH))
        to_fraction = Affine2D().scale(1 / width, -1 / height).translate(0, 1)
        self.transform = to_fraction + self.figure.transFigure

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = SMALL,
        align: Align = "center",
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """Write lines of text centred on `y`; or, if `upright`, reading upwards centred on `x`."""
        first_baseline = _BASELINE_EM * size - text_height(text, size) / 2
        for number, line in enumerate(printable(text).split("\n")):
            if not line.strip():
                continue
            shift = first_baseline + number * LEADING * size
            self.figure.text(
                x + shift if upright else x,
                y if upright else y + shift,
                line,
                transform=self.transform,
                fontproperties=font(size, bold),
                horizontalalignment=align,
                rotation=90 if upright else 0,
                rotation_mode="anchor",
                parse_math=False,
                zorder=5,
            )

    def line(self, points: ArrayLike, **properties: Any) -> None:
        x, y = np.asarray(points, dtype=float).T
        properties = {"color": INK, "linewidth": RULE, "zorder": 1, **properties}
        self.figure.add_artist(Line2D(x, y, transform=self.transform, **properties))

    def polygon(self, points: ArrayLike, fill: str, edge: str = INK) -> None:
        shape = Polygon(np.asarray(points), facecolor=fill, edgecolor=edge, linewidth=RULE)
        shape.set_transform(self.transform)
        self.figure.add_artist(shape)

    def rectangle(self, frame: Frame, fill: str, edge: str = INK) -> None:
        left, top, right, bottom = frame.left, frame.top, frame.right, frame.bottom
        self.polygon([(left, top), (right, top), (right, bottom), (left, bottom)], fill, edge)

    def circle(self, centre: Point, radius: float, fill: str) -> None:
        shape = Circle(centre, radius, facecolor=fill, edgecolor=INK, linewidth=0.9)
        shape.set_transform(self.transform)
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
