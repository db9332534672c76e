"""A document as one HTML file that needs nothing else and can load nothing else."""

import string
from base64 import b64encode
from collections.abc import Mapping
from dataclasses import replace

from lxml import etree

from rpa_report.document.finishing.elements import Element, plain_text
from rpa_report.document.finishing.table_grid import align_headings, fill_headers
from rpa_report.document.model import Document, Image
from rpa_report.render.fonts import FACES, FALLBACK_FACES, Face, lacking, web_subset
from rpa_report.render.markup import append, by_class, parse, serialize, without_marks
from rpa_report.render.pictures import place_pictures
from rpa_report.resources import TEMPLATES

_POLICY = (
    "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
    "base-uri 'none'; form-action 'none'"
)
# Always embedded, so that a small edit finds the fonts already cut.
_ALPHABET = string.printable + "àâæçéèêëîïôœùûüÿ«»‘’“”–—−×±°≤≥…•²\u00a0"
_SVG = "{http://www.w3.org/2000/svg}"


def render_html(document: Document, images: Mapping[str, Image]) -> bytes:
    root = without_marks(parse(document))
    for count in by_class(root, "pages"):  # a screen has no pages to count
        count.drop_tree()
    for table in list(root.iter("table")):
        fill_headers(table)
        align_headings(table)
        _make_scrollable(table)
    if draft := root.body.get("data-draft"):
        root.body.insert(0, append(root.body, "header", {"class": "draft"}, draft))

    drawings = {name: _svg(image) for name, image in images.items() if "svg" in image.media_type}
    text = root.body.text_content() + "".join(map(_svg_text, drawings.values())) + _ALPHABET
    characters = frozenset(text + text.upper())
    faces = {face: face.css(_data_url(web_subset(face, characters), "font/woff")) for face in FACES}
    if unusual := frozenset(lacking(characters)):
        for face in FALLBACK_FACES:
            faces[face] = face.css(_data_url(web_subset(face, unusual), "font/woff"))
    with_fonts = {
        name: replace(images[name], data=_embed_fonts(svg, faces)) for name, svg in drawings.items()
    }
    place_pictures(
        root, {**images, **with_fonts}, lambda image: _data_url(image.data, image.media_type)
    )

    sheets = [(TEMPLATES / name).read_text("utf-8") for name in ("report.css", "screen.css")]
    _complete_head(root.head, "\n".join([*faces.values(), *sheets]))
    return serialize(root).encode()


def _complete_head(head: Element, css: str) -> None:
    for stale in head.xpath("meta[@charset or @name='viewport']"):
        head.remove(stale)
    policy = {"http-equiv": "Content-Security-Policy", "content": _POLICY}
    viewport = {"name": "viewport", "content": "width=device-width, initial-scale=1"}
    head[:0] = [head.makeelement("meta", each) for each in ({"charset": "utf-8"}, policy, viewport)]
    append(head, "style", {}, css)


def _make_scrollable(table: Element) -> None:
    """Put a table in a frame that scrolls sideways, by keyboard too, so the page need not."""
    frame = table.makeelement("div", {"class": "table-frame", "tabindex": "0"})
    if labels := by_class(table, "caption-label"):
        frame.attrib.update({"role": "group", "aria-label": plain_text(labels[0])})
    table.addprevious(frame)
    frame.append(table)


def _data_url(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"


def _svg(image: Image) -> etree._Element:
    return etree.fromstring(image.data, etree.XMLParser(resolve_entities=False, huge_tree=True))


def _svg_text(svg: etree._Element) -> str:
    return "".join("".join(text.itertext()) for text in svg.iter(f"{_SVG}text"))


def _embed_fonts(svg: etree._Element, faces: Mapping[Face, str]) -> bytes:
    """An SVG image cannot see the page's fonts, so it carries the faces that it uses."""
    source = etree.tostring(svg).decode()
    bold = any(sign in source for sign in ("bold", "font-weight", "font: 700", " 700 "))
    italic = "italic" in source or "oblique" in source
    used = [face for face in faces if face in FACES or lacking(_svg_text(svg))]
    rules = [faces[face] for face in used if face.bold <= bold and face.italic <= italic]
    etree.SubElement(svg, f"{_SVG}style").text = "".join(rules)
    return bytes(etree.tostring(svg))
