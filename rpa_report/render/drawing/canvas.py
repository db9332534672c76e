"""Axes for diagrams, measured in points from their top left corner."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch
from matplotlib.path import Path

from rpa_report.render.drawing.style import INK, Array, new_figure


def canvas(width: float, height: float) -> Axes:
    axes = new_figure(width, height).add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    return axes


def add_arrow(axes: Axes, points: Array, colour: str = INK, dashes: Any = None) -> None:
    # Drawn from the head back, so that the dashes of arrows that converge stay in step.
    axes.add_artist(Line2D(*points[::-1].T, color=colour, linewidth=0.8, linestyle=(0, dashes)))
    neck = next((p for p in points[::-1] if abs(p - points[-1]).max() > 4), points[0])
    shape: Any = {"arrowstyle": "-|>,head_length=5,head_width=1.9", "mutation_scale": 1, "lw": 0}
    axes.add_artist(FancyArrowPatch(path=Path([neck, points[-1]]), color=colour, **shape))
