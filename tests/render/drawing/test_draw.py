import re
import subprocess
import sys
from io import BytesIO
from itertools import combinations

import matplotlib
import numpy as np
import pytest
from lxml import etree
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from PIL import Image

from rpa_report.document.figure_specs import (
    Arrow,
    Axis,
    Box,
    BufferSketch,
    Chart,
    Flowchart,
    Guide,
    LifeCycleGraph,
    Panel,
    Series,
)
from rpa_report.errors import InputError
from rpa_report.render.drawing import style
from rpa_report.render.drawing.draw import _figure, as_figure, draw
from rpa_report.render.drawing.style import house_style
from tests.render.drawing.cases import CASES, life_cycle

pytestmark = pytest.mark.filterwarnings("error")
PLAIN, LOG = Axis(), Axis(log=True)


def chart(*series, x=PLAIN, y=PLAIN, **options):
    return Chart((Panel(x, y, series, **options),))


def texts(drawing):
    root = etree.fromstring(draw(drawing, "en", "svg").data)
    return [text.text for text in root.iter("{*}text")]


def drawn_texts(figure):
    """Each text that drawing the figure writes, with its box. Ticks out of view are not drawn."""
    boxes, draw_text = [], Text.draw

    def record(text, renderer):
        draw_text(text, renderer)
        if text.get_visible() and text.get_text().strip():
            boxes.append((text.get_text(), Text.get_window_extent(text, renderer).padded(-1)))

    with house_style(), pytest.MonkeyPatch.context() as patch:
        patch.setattr(Text, "draw", record)
        figure.draw(FigureCanvasAgg(figure).get_renderer())
    return boxes


def assert_text_is_clear(drawing):
    with house_style():
        figure = _figure(drawing, "fr")
    boxes = drawn_texts(figure)
    for text, box in boxes:
        assert all(figure.bbox.contains(*corner) for corner in box.corners()), text
    assert [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)] == []
    return figure.get_size_inches()


@pytest.mark.parametrize("name", CASES)
def test_real_cases_fit_the_page_with_no_text_overlapping_or_cut_off(name):
    width, height = assert_text_is_clear(CASES[name])
    assert width <= 6.5001
    assert height <= (2.6 if name.startswith("stages") else 7.5001)


AWKWARD = {
    "no panels": Chart(()),
    "no series": chart(x=LOG),
    "empty": chart(*(Series((), (), kind, kind) for kind in ("line", "points", "bars"))),
    "all none": chart(Series((1, 2), (None, None), "a", low=(None, None), high=(1, 2)), y=LOG),
    "one point": chart(Series((3,), (0,), "a"), x=LOG),
    "flat": chart(Series((1, 1), (1e9, 1e9 + 1e-6))),
    "not finite": chart(Series((1, 2, 3), (np.inf, np.nan, 1), kind="bars")),
    "zero on log": chart(Series((0, 1), (0, -1), kind="bars"), x=LOG, y=LOG),
    "equal limits": chart(Series((1, 2), (5, 5)), y=Axis(limits=(5, 5))),
    "data beyond limit": chart(Series((1, 2), (5, 6)), y=Axis(log=True, limits=(0, 1))),
    "vast": chart(Series((1e-200, 1e200), (-1e30, 1e30)), x=LOG),
    "eleven panels": Chart(chart(Series((1, 2), (1, 2)), title="Unité").panels * 11),
    "long names": chart(
        Series(tuple(range(12)), (1,) * 12, "w" * 200, "bars"),
        x=Axis("mot " * 40, categories=("Survie des jeunes de l’année",) * 12),
    ),
    "crowded guides": chart(
        Series((0, 1), (0, 1)),
        guides=tuple(Guide(axis, 0.99, "Seuil de quasi-extinction") for axis in "xyxyxy"),
    ),
    "no stages": LifeCycleGraph((), (), ()),
    "one stage": life_cycle(1),
    "no boxes": Flowchart((), ()),
    "link to itself": Flowchart((Box("a", 0, 0),), ((0, 0, ""),)),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_drawings_neither_fail_nor_warn(name):
    assert_text_is_clear(AWKWARD[name])
    image = draw(AWKWARD[name], "fr", "svg")
    assert 0 < image.width_in <= 6.5
    assert 0 < image.height_in <= 7.5
    assert not re.search(rb"\b(nan|inf)\b", image.data)


@pytest.mark.parametrize("text", ["$x$", "_a", "<b>&", r"\$^{", "鱼"])
def test_labels_are_drawn_as_typed(text):
    bars = Series((0,), (1,), text, "bars", point_labels=(text,))
    x, guides = Axis(text, categories=(text,)), (Guide("y", 1, text),)
    assert texts(chart(bars, x=x, y=Axis(text), title=text, guides=guides)).count(text) == 7
    graph = LifeCycleGraph((text,), (True,), (Arrow(0, 0, text, False),))
    assert texts(graph).count(text) == 2
    assert texts(Flowchart((Box(text, 0, 0), Box(text, 1, 0)), ((0, 1, text),))).count(text) == 3
    assert text in texts(BufferSketch("shores", ("", ""), *[text] * 5))


def test_control_characters_become_spaces():
    assert "a b" in texts(chart(title="a\x00b"))


@pytest.mark.parametrize("format", ["svg", "png"])
def test_pictures_repeat_whatever_the_users_settings(format):
    clipped = chart(Series((0, 1), (0, 9), "a"), y=Axis(limits=(0, 1)))
    first = draw(clipped, "en", format)
    with matplotlib.rc_context({"text.usetex": True, "savefig.bbox": "tight", "text.color": "r"}):
        before = matplotlib.rcParams.copy()
        assert draw(clipped, "en", format) == first
        assert dict.items(matplotlib.rcParams) == dict.items(before)


def test_pyplot_is_never_imported():
    program = (
        "import sys; from rpa_report.render.drawing import draw;"
        "from rpa_report.document import figure_specs as specs;"
        "draw.draw(specs.Chart(()), 'en', 'png'); sys.exit('matplotlib.pyplot' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_png_is_200_dpi():
    image = draw(CASES["centroids"], "en", "png")
    size = Image.open(BytesIO(image.data)).size
    assert size == pytest.approx((200 * image.width_in, 200 * image.height_in), abs=1)


def test_svg_names_the_font_and_merges_markers():
    data = draw(CASES["scatter"], "en", "svg").data
    assert data.count(b"'Liberation Sans', Arial") == data.count(b"<text")
    assert b"<use" not in data
    assert data.count(b"z") >= 600


@pytest.mark.parametrize("log", [False, True])
def test_a_point_lands_on_the_ticks_that_name_its_values(log):
    axis = Axis(log=log, limits=(1, 1000))
    if log:
        drawing = chart(Series((10,), (100,), kind="points"), x=axis, y=axis)
    else:
        drawing = chart(Series((200,), (600,), kind="points"), x=axis, y=axis)
    point = drawing.panels[0].series[0]
    root = etree.fromstring(draw(drawing, "en", "svg").data)
    marker = next(p for p in root.iter("{*}path") if "C" in p.get("d"))
    x, lowest = map(float, re.match(r"M (\S+) ([\d.]+)", marker.get("d")).groups())
    labels = {(t.text, "end" in t.get("style")): t for t in root.iter("{*}text")}
    assert float(labels[str(point.x[0]), False].get("x")) == pytest.approx(x, abs=0.1)
    assert float(labels[str(point.y[0]), True].get("y")) == pytest.approx(lowest, abs=1.5)


def test_a_figure_from_the_api_follows_changes_like_any_other():
    figure = as_figure(chart(Series((0, 1), (0, 1), "a"), x=Axis("Années")), "fr")
    (axes,) = figure.axes
    axes.set(xlim=(0, 0.02), ylim=(0, 3e9))
    written = dict(drawn_texts(figure))
    assert {"0,010", "2\u00a0000\u00a0000\u00a0000"} <= written.keys()
    assert all(box.x0 >= 0 for box in written.values())
    assert axes.get_xlabel() == "Années"
    assert [text.get_text() for text in figure.legends[0].texts] == ["a"]


def test_points_beyond_the_limits_are_left_out_and_those_on_them_are_whole():
    points = Series((1, 2, 3), (0, 1, 2), kind="points")
    root = etree.fromstring(draw(chart(points, y=Axis(limits=(0, 1))), "en", "svg").data)
    (markers,) = (path for path in root.iter("{*}path") if "C" in path.get("d"))
    assert markers.get("d").count("M") == 2
    assert not markers.xpath("ancestor-or-self::*[@clip-path]")


def test_a_gap_keeps_its_place_on_the_axis():
    (axes,) = as_figure(chart(Series((0, 1, 2), (None, 1, 2))), "en").axes
    assert axes.get_xlim() == (0, 2)


def test_sideways_bars_start_at_their_base_with_the_first_on_top():
    axes = as_figure(CASES["tornado"], "en").axes[0]
    first_bar = axes.patches[1].get_path().vertices[:4]
    assert sorted(set(first_bar[:, 0])) == [1929, 6 * 1929]
    assert axes.yaxis_inverted()


def test_the_legend_is_merged_and_panels_are_lettered():
    written = texts(CASES["elasticities"])
    assert written.count("Stochastique") == 1
    assert {"(a) Déclin", "(b) Stable", "(c)"} <= set(written)


def test_a_long_life_cycle_shows_its_ends():
    written = texts(CASES["stages_14"])
    assert {"1", "5", "…", "11", "14", "F₁₄"} <= set(written)
    assert not {"7", "F₇"} & set(written)


def test_an_arrow_to_no_stage_is_refused():
    with pytest.raises(ValueError, match="indexed from 0"):
        as_figure(life_cycle(2, extra=(Arrow(1, 2, "", False),)), "en")


def test_a_figure_shows_itself_in_a_notebook():
    for name in ("centroids", "stages_2"):
        assert Image.open(BytesIO(as_figure(CASES[name], "en")._repr_png_())).format == "PNG"


def test_panels_can_share_a_range_that_holds_every_band_and_guide():
    ranges = {axes.get_ylim() for axes in as_figure(CASES["trajectories"], "en").axes}
    ((low, high),) = ranges
    bands = [s for panel in CASES["trajectories"].panels for s in panel.series]
    assert low < min(min(s.low) for s in bands)
    assert max(max(s.high) for s in bands) < high


def test_syllabics_are_measured_and_drawn_in_the_fallback_font():
    assert_text_is_clear(chart(y=Axis(categories=("ᐃᖃᓗᐃᑦ ᓄᓇᕗᑦ",)), title="ᐃᖃᓗᐃᑦ"))
    assert b"'DejaVu Sans'" in draw(chart(title="ᐃᖃᓗᐃᑦ"), "en", "svg").data


def test_a_character_that_ours_lack_takes_a_font_of_the_machine_or_is_refused(monkeypatch):
    drawing = chart(title="Lac \u210a bleu")
    monkeypatch.setattr(style, "findSystemFonts", list)
    with pytest.raises(InputError, match="210A SCRIPT SMALL G, in 'Lac \u210a bleu'"):
        draw(drawing, "en", "png")
    stix = f"{matplotlib.get_data_path()}/fonts/ttf/STIXGeneralItalic.ttf"
    monkeypatch.setattr(style, "findSystemFonts", lambda: [__file__, stix])
    assert draw(drawing, "en", "png").data  # a missing glyph would warn, which is an error here
