"""The one module that uses WeasyPrint's private names: to float figures, and to write PDF/UA-1.

WeasyPrint's own tagging follows the pages: it splits a paragraph or table at each page break,
omits languages and header scopes, leaves page numbers as content with no tag, and has crashed
on long tables. The tags here follow the HTML instead, which takes WeasyPrint's boxes and streams.
pyproject.toml therefore pins its major version, and test_internals.py lists what is used.
"""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from threading import Lock
from typing import Any
from xml.etree.ElementTree import Element

import pydyf
from weasyprint.formatting_structure import boxes
from weasyprint.layout import page as page_layout

from rpa_report.document.finishing.elements import collapse_spaces
from rpa_report.render.pdf.floats import Floats, PageEnd
from rpa_report.render.pdf.formula import formula_outlines
from rpa_report.render.pdf.structure import Annotation, Content, Tag, tag_for, write_structure

_LAYOUT_LOCK = Lock()


@contextmanager
def floating(source: Any) -> Iterator[None]:
    """While WeasyPrint lays out this HTML, have `Floats` choose the blocks of each page."""
    floats: list[Floats] = []

    def make_page(index: int, context: Any, root: Any, html: Any) -> Any:
        main = _main_box(root) if html is source else None
        if main is None:
            return original(index, context, root, html)
        box_of = {box.element: box for box in main.children}
        floats[:] = floats or [Floats(list(box_of))]
        made = []

        def lay_out(order: list[Element]) -> PageEnd:
            main.children = [box_of[block] for block in order]
            for block in floats[0].splittable:
                box_of[block].style["break_inside"] = "auto"
            made.append(original(index, context, root, html))
            return _page_end(len(order), *made[-1])

        floats[0].fill_page(lay_out)
        main.children = [box_of[block] for block in floats[0].blocks]
        return made[-1]

    with _LAYOUT_LOCK:
        original, page_layout.remake_page = page_layout.remake_page, make_page
        try:
            yield
        finally:
            page_layout.remake_page = original


def _main_box(root: Any) -> Any:
    """The box of `main`, if that is all the body holds and each of its blocks is an element."""
    found = [box for body in root.children for box in body.children]
    if len(found) != 1 or found[0].element_tag != "main":
        return None
    elements = [box.element for box in (found[0], *found[0].children)]
    return found[0] if len(set(elements)) == len(elements) else None


def _page_end(count: int, page: Any, resume_at: Any) -> PageEnd:
    # The place to resume is reached by way of the body and `main`.
    ((index, within),) = resume_at[0][0].items() if resume_at else [(count, None)]
    blocks = page.children[0].children[0].children[0].children
    whole = blocks[:-1] if within else blocks
    used = whole[-1].border_box_y() + whole[-1].border_height() if whole else page.content_box_y()
    return PageEnd(index, bool(within), 1 - (used - page.content_box_y()) / page.height)


def write_tagged(front: Any, main: Any) -> bytes:
    """One PDF from the WeasyPrint documents of the front matter and main text; one may be None."""
    parts = [(part, style) for part, style in ((front, "/r"), (main, "/D")) if part]
    pages = [page for part, _ in parts for page in part.pages]
    tagger = _Tagger()
    for number, page in enumerate(pages):
        page.paint = partial(tagger.paint, page, number)

    def finish(document: Any, pdf: Any) -> None:
        tagger.restore_reading_order()
        write_structure(tagger.document, pdf)
        page_objects = [pdf.objects[number] for number in pdf.pages["Kids"][::3]]
        for number, page in enumerate(page_objects):
            page.update({"Tabs": "/S", "StructParents": number})
        labels, first = pydyf.Array(), 0
        for part, style in parts:
            labels.extend([first, pydyf.Dictionary({"S": style})])
            first += len(part.pages)
        pdf.catalog["PageLabels"] = pydyf.Dictionary({"Nums": labels})
        pdf.catalog["MarkInfo"] = pydyf.Dictionary({"Marked": "true"})
        pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"DisplayDocTitle": "true"})
        document.metadata.include_in_pdf(pdf, "ua", 1, conformance=None, compress=False)

    whole = parts[0][0].copy(pages)
    return bytes(whole.write_pdf(finisher=finish, pdf_version="1.7", pdf_identifier=True))


class _Tagger:
    """Builds the tree of tags as the pages are painted."""

    def __init__(self) -> None:
        self.document = Tag("Document")
        self._tags: dict[Element, Tag | None] = {}
        self._page = 0
        self._page_height = 0.0
        self._content: dict[Any, tuple[str, int]] = {}

    def paint(self, page: Any, number: int, stream: Any, scale: float) -> None:
        self._page, self._page_height, self._content = number, page.height, {}
        for box in page._page_box.children:
            if not isinstance(box, boxes.MarginBox):
                self._visit(box, self.document, link=None, repeated=False)

        @contextmanager
        def marked(box: Any = None, _role: str = "") -> Iterator[None]:
            if box in self._content:
                role, content_number = self._content[box]
                stream.begin_marked_content(role, pydyf.Dictionary({"MCID": content_number}))
            else:  # rules, shading, page numbers, the draft mark and repeated table headers
                stream.begin_marked_content("Artifact")
            yield
            stream.end_marked_content()

        stream.marked = stream.artifact = marked
        type(page).paint(page, stream, scale)
        _compress(stream)

    def restore_reading_order(self) -> None:
        """A float is read where it was written, wherever it was printed."""
        for element, tag in self._tags.items():
            if tag and element.tag == "main":
                written = [self._tags.get(each) for each in element.iter()]
                places: dict[object, int] = {each: place for place, each in enumerate(written)}
                if all(isinstance(child, Tag) for child in tag.children):
                    tag.children.sort(key=places.__getitem__)

    def _visit(self, box: Any, tag: Tag, link: Tag | None, repeated: bool) -> None:
        box = getattr(box, "_box", box)  # a positioned box stands behind a placeholder
        element = box.element
        if element is not None:
            if isinstance(box, boxes.TableRowGroupBox) and box.is_header:
                repeated = element in self._tags
            tag = self._tag_of(element, tag)
        if tag.role == "Link":
            link = tag
        if link and box.link_annotation:
            if element.tag == "a":
                link.entries.setdefault("T", pydyf.String(_text(element)))
            box.link_annotation["Contents"] = link.entries["T"]
            link.children.append(Annotation(self._page, box.link_annotation))

        if isinstance(box, boxes.TextBox | boxes.ReplacedBox):
            if not repeated:
                self._add_content(box, tag)
        else:
            for child in box.children:
                self._visit(child, tag, link, repeated)

    def _tag_of(self, element: Element, parent: Tag) -> Tag:
        if element not in self._tags:
            tag = self._tags[element] = tag_for(element, parent)
            if tag:
                (parent.part("LBody") if parent.role == "LI" else parent).add(tag)
        return self._tags[element] or parent

    def _add_content(self, box: Any, tag: Tag) -> None:
        if tag.role == "LI":
            tag = tag.part("Lbl" if box.element_tag.endswith("::marker") else "LBody")
        if isinstance(box, boxes.ReplacedBox):
            left, top = box.content_box_x(), self._page_height - box.content_box_y()
            corners_px = (left, top - box.height, left + box.width, top)
            corners_pt = pydyf.Array([round(0.75 * each, 2) for each in corners_px])
            tag.entries["A"] = pydyf.Dictionary({"O": "/Layout", "BBox": corners_pt})
        if tag.role == "Formula" and (outlines := formula_outlines(box.element.get("data-tex"))):
            box.replacement = _Formula(box.replacement, *outlines)
        number = len(self._content)
        self._content[box] = tag.role, number
        tag.children.append(Content(self._page, number))


@dataclass(frozen=True)
class _Formula:
    """Stands in for WeasyPrint's image of an equation, once the page is laid out."""

    image: Any
    view_box: tuple[float, ...]
    operators: bytes

    def get_intrinsic_size(self, *arguments: Any) -> Any:
        return self.image.get_intrinsic_size(*arguments)

    def draw(self, stream: Any, width: float, _height: float, _style: Any) -> None:
        left, top, view_width, _ = self.view_box
        scale = width / view_width
        stream.transform(a=scale, d=scale, e=-left * scale, f=-top * scale)
        stream.stream.append(self.operators)


def _compress(stream: Any) -> None:
    """Compress a finished page, several times faster than pydyf's level 9 would."""
    plain = pydyf.Stream(stream.stream).data.partition(b"stream\n")[2].removesuffix(b"\nendstream")
    stream.stream = [zlib.compress(plain, 5)]
    stream.extra["Filter"] = "/FlateDecode"
    stream.compress = False


def _text(element: Element) -> str:
    own = [element.text or ""]
    for child in element:
        gap = " " if child.get("class") == "toc-page" else ""
        own += [gap, *child.itertext(), child.tail or ""]
    return collapse_spaces("".join(own)).strip()
