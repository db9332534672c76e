"""From a description of a figure to its picture. Importing this module imports matplotlib."""

import warnings
from io import BytesIO
from typing import Literal, assert_never

from matplotlib.figure import Figure

from rpa_report.choices import Language
from rpa_report.document.figure_specs import (
    BufferSketch,
    Chart,
    Drawing,
    Flowchart,
    LifeCycleGraph,
)
from rpa_report.document.model import Image
from rpa_report.render.drawing.buffer_sketch import buffer_figure
from rpa_report.render.drawing.chart import chart_figure
from rpa_report.render.drawing.flowchart import flowchart_figure
from rpa_report.render.drawing.life_cycle import life_cycle_figure
from rpa_report.render.drawing.style import MAX_HEIGHT, MAX_WIDTH, POINTS_PER_INCH, house_style
from rpa_report.render.drawing.svg import compact_svg

PNG_DPI = 200


def as_figure(drawing: Drawing, language: Language) -> Figure:
    """The drawing as a matplotlib figure, laid out for its present size and unknown to pyplot."""
    with house_style():
        match drawing:
            case Chart():
                return chart_figure(drawing, language)
            case LifeCycleGraph():
                return life_cycle_figure(drawing)
            case Flowchart():
                return flowchart_figure(drawing)
            case BufferSketch():
                return buffer_figure(drawing)
            case _:
                assert_never(drawing)


def draw(drawing: Drawing, language: Language, format: Literal["svg", "png"]) -> Image:
    """The drawing as a picture that fits the page. The same drawing gives the same bytes."""
    figure = as_figure(drawing, language)
    width_in, height_in = map(float, figure.get_size_inches())
    # A drawing with more text than a page can hold is shown smaller, so that none of it is lost.
    shrink = min(
        1, MAX_WIDTH / POINTS_PER_INCH / width_in, MAX_HEIGHT / POINTS_PER_INCH / height_in
    )
    size_in = round(width_in * shrink, 4), round(height_in * shrink, 4)
    file = BytesIO()
    with house_style():
        if format == "png":
            figure.savefig(file, format="png", dpi=PNG_DPI, metadata={"Software": None})
            return Image(file.getvalue(), "image/png", *size_in)
        with warnings.catch_warnings():
            # Text stays text, so the viewer finds a font for any character that ours lack.
            warnings.filterwarnings("ignore", "Glyph .* missing from")
            figure.savefig(file, format="svg", metadata={"Date": None})
    return Image(compact_svg(file.getvalue()), "image/svg+xml", *size_in)
