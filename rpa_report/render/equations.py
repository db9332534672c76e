"""Display equations: TeX to SVG for the PDF and the browser, and to OMML for Word."""

from functools import lru_cache
from xml.etree import ElementTree

from rpa_report.document.model import Image
from rpa_report.render.markup import TEXT_WIDTH_PT, shrink_to_fit
from rpa_report.render.mathml import to_mathml, unreadable
from rpa_report.store import kept

# STIX Two Math at 12 pt has about the x-height of Arial at 11 pt.
SIZE_PT = 12
NUMBER_WIDTH_PT = 36


@lru_cache(maxsize=256)
@kept
def equation_image(tex: str) -> Image:
    """The equation at its natural size, as outlines that need no font."""
    import ziamath

    math = to_mathml(tex)
    _adjust_for_ziamath(math)
    _unwrap_rows(math)
    try:
        svg = ziamath.Math(math, size=SIZE_PT).svgxml()
    except Exception as error:  # ziamath reports bad structure with whatever Python raises
        raise unreadable(tex, "its structure is not supported") from error
    width_pt, height_pt = float(svg.attrib["width"]), float(svg.attrib["height"])
    return Image(ElementTree.tostring(svg), "image/svg+xml", width_pt / 72, height_pt / 72)


def equation_size_pt(tex: str, numbered: bool) -> tuple[float, float]:
    """The equation's size on the page, reduced if it would not fit beside its number."""
    image = equation_image(tex)
    room_pt = TEXT_WIDTH_PT - (2 * NUMBER_WIDTH_PT if numbered else 0)
    return shrink_to_fit(image.width_in * 72, image.height_in * 72, room_pt)


def _adjust_for_ziamath(math: ElementTree.Element) -> None:
    """Correct the places where ziamath's defaults differ visibly from TeX's."""
    for accent in math.iterfind(".//mover/mo[.='^']"):  # it would be a full-size caret
        accent.text = "\u02c6"
        accent.set("stretchy", "false")
    for phi in math.iterfind(".//mi[.='ϕ']"):  # it would be upright
        phi.text = "\N{MATHEMATICAL ITALIC PHI SYMBOL}"
    for matrix in math.iter("mtable"):
        matrix.attrib.update(columnspacing="0.9em", rowspacing="0.45em")
    for row in list(math.iter("mrow")):
        for index in reversed(range(1, len(row))):
            before, node = row[index - 1], row[index]
            if node.text == "−" and before.text in ("=", "≈", "≤", "≥", "<", ">"):
                node.set("form", "prefix")  # a sign, not a subtraction
            elif before.tag == "msub" and node.tag in ("mi", "msub"):  # they would touch
                row.insert(index, ElementTree.Element("mspace", width="0.08em"))


def _unwrap_rows(math: ElementTree.Element) -> None:
    """Drop rows that group nothing, since each level of them doubles ziamath's work."""
    for parent in math.iter():
        for index, row in enumerate(parent):
            if row.tag == "mrow" and len(row) == 1 and row[0].tag in ("mi", "mn"):
                parent[index] = row[0]
    if len(math) == 1 and math[0].tag == "mrow":
        math[:] = math[0]
