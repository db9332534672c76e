"""From a description of a figure to its picture. Importing this module imports matplotlib."""

import warnings
from io import BytesIO
from typing import Literal

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from rpa_report.choices import Language
from rpa_report.document import figure_specs as specs
from rpa_report.document.model import Image
from rpa_report.render.collector import collector_paused
from rpa_report.render.drawing.buffer_sketch import buffer_figure
from rpa_report.render.drawing.chart import chart_figure
from rpa_report.render.drawing.flowchart import flowchart_figure
from rpa_report.render.drawing.life_cycle import life_cycle_figure
from rpa_report.render.drawing.style import (
    MAX_HEIGHT,
    MAX_WIDTH,
    POINTS_PER_INCH,
    add_fonts_for,
    house_style,
)
from rpa_report.render.drawing.svg import compact_svg
from rpa_report.render.fonts import no_font_for

PNG_DPI = 200


@house_style()
def as_figure(drawing: specs.Drawing, language: Language) -> Figure:
    """The drawing as a matplotlib figure, unknown to pyplot. A chart follows changes made to it."""
    add_fonts_for(specs.words_of(drawing))
    figure = _figure(drawing, language)
    if isinstance(drawing, specs.Chart):
        figure.set_layout_engine("constrained")
    return figure


def _figure(drawing: specs.Drawing, language: Language) -> Figure:
    if isinstance(drawing, specs.Chart):
        return chart_figure(drawing, language)
    if isinstance(drawing, specs.LifeCycleGraph):
        return life_cycle_figure(drawing)
    if isinstance(drawing, specs.Flowchart):
        return flowchart_figure(drawing)
    return buffer_figure(drawing)


@house_style()
@collector_paused()
def draw(drawing: specs.Drawing, language: Language, format: Literal["svg", "png"]) -> Image:
    """The drawing as a picture that fits the page. The same drawing gives the same bytes."""
    if format == "png" and (missing := add_fonts_for(words := specs.words_of(drawing))):
        raise no_font_for(missing, words)
    figure, file = _figure(drawing, language), BytesIO()
    width, height = map(float, figure.get_size_inches() * POINTS_PER_INCH)
    # A drawing with more text than a page can hold is shown smaller, so that none of it is lost.
    scale = min(1, MAX_WIDTH / width, MAX_HEIGHT / height) / POINTS_PER_INCH
    size_in = round(width * scale, 4), round(height * scale, 4)
    if format == "png":
        figure.set_dpi(PNG_DPI)
        FigureCanvasAgg(figure).print_png(file, metadata={"Software": None})
        return Image(file.getvalue(), "image/png", *size_in)
    with warnings.catch_warnings():
        # Text stays text, so the viewer finds a font for any character that ours lack.
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        FigureCanvasSVG(figure).print_svg(file, metadata={"Date": None})
    return Image(compact_svg(file.getvalue()), "image/svg+xml", *size_in)
