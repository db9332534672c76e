"""Painting an equation's outlines straight into a PDF page.

WeasyPrint would parse a glyph's outline again at each use, which for one large matrix takes
longer than laying out the whole report.
"""

from functools import lru_cache
from xml.etree import ElementTree

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

from rpa_report.render.equations import equation_image

Point = tuple[float, float]
_NOT_PLAIN = {"stroke", "transform"}


def formula_outlines(tex: str) -> tuple[tuple[float, ...], bytes] | None:
    """An equation's view box and PDF operators, or None if it has strokes or colours."""
    svg = ElementTree.fromstring(equation_image(tex).data)
    for node in svg.iter():
        node.tag = node.tag.rpartition("}")[2]
        plain = node.get("fill", "black") == "black" and _NOT_PLAIN.isdisjoint(node.attrib)
        if not plain or node.tag not in ("svg", "g", "symbol", "use", "path", "rect"):
            return None
    symbols = {f"#{symbol.get('id')}": symbol for symbol in svg.iter("symbol")}
    return _view_box(svg), f"0 g\n{_paint(svg, symbols)}".encode()


def _paint(node: ElementTree.Element, symbols: dict[str, ElementTree.Element]) -> str:
    if node.tag == "path":
        return _outline(node.attrib["d"])
    if node.tag == "rect":
        return "{x} {y} {width} {height} re f".format_map(node.attrib)
    if node.tag == "use":
        symbol = symbols[node.attrib["href"]]
        left, top, _, height = _view_box(symbol)
        scale = float(node.attrib["height"]) / height
        x, y = float(node.attrib["x"]) - left * scale, float(node.attrib["y"]) - top * scale
        return f"q {scale:.4f} 0 0 {scale:.4f} {x:.3f} {y:.3f} cm {_paint(symbol, symbols)} Q"
    return "\n".join(_paint(child, symbols) for child in node if child.tag != "symbol")


def _view_box(node: ElementTree.Element) -> tuple[float, ...]:
    return tuple(float(each) for each in node.attrib["viewBox"].split())


@lru_cache(maxsize=1024)
def _outline(path: str) -> str:
    parse_path(path, pen := _PdfPen())
    return " ".join([*pen.operators, "f"]) if pen.operators else ""


class _PdfPen(BasePen):
    def __init__(self) -> None:
        super().__init__()
        self.operators: list[str] = []

    def _add(self, operator: str, *points: Point) -> None:
        self.operators += [*(f"{x:.3f} {y:.3f}" for x, y in points), operator]

    def _moveTo(self, point: Point) -> None:
        self._add("m", point)

    def _lineTo(self, point: Point) -> None:
        self._add("l", point)

    def _curveToOne(self, *points: Point) -> None:
        self._add("c", *points)

    def _closePath(self) -> None:
        self._add("h")
