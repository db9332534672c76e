"""Reading a document's HTML, and the page geometry that every format shares."""

from lxml import html

from rpa_report.document.finishing.elements import Element, printable
from rpa_report.document.model import Document, Image

TEXT_WIDTH_PT = 6.5 * 72
TEXT_HEIGHT_PT = 9 * 72
# Leaves room on the page for a caption of several lines.
TALLEST_PICTURE_PT = 7.6 * 72


def parse(document: Document) -> Element:
    """A new tree of the document, which the caller may change."""
    return html.document_fromstring(printable(document.html), ensure_head_body=True)


def without_marks(root: Element) -> Element:
    """The tree less the spans that only name their text for Word. Each would slow the layout."""
    for span in root.xpath(".//span[@* and not(@*[not(starts-with(name(), 'data-'))])]"):
        span.drop_tag()
    return root


def serialize(root: Element) -> str:
    return str(html.tostring(root, encoding="unicode", doctype="<!DOCTYPE html>"))


def by_class(root: Element, name: str) -> list[Element]:
    return [each for each in root.xpath("descendant-or-self::*[@class]") if name in each.classes]


def append(parent: Element, tag: str, attributes: dict[str, str], text: str = "") -> Element:
    child = parent.makeelement(tag, attributes)
    child.text = text or None
    parent.append(child)
    return child


def shrink_to_fit(width_pt: float, height_pt: float, room_pt: float) -> tuple[float, float]:
    """A picture's size on the page: its own, or smaller in the same proportions."""
    scale = min(1.0, room_pt / width_pt, TALLEST_PICTURE_PT / height_pt)
    return width_pt * scale, height_pt * scale


def picture_size_pt(image: Image) -> tuple[float, float]:
    return shrink_to_fit(image.width_in * 72, image.height_in * 72, TEXT_WIDTH_PT)


def roman(number: int) -> str:
    """A front-matter page number, such as iv."""
    tens = ("", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc")
    units = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
    return "c" * (number // 100) + tens[number // 10 % 10] + units[number % 10]
