"""A document as a tagged PDF, laid out by WeasyPrint."""

import logging
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from itertools import islice
from logging.handlers import BufferingHandler
from typing import TYPE_CHECKING, Any

from rpa_report.document.figure_specs import words_of
from rpa_report.document.finishing.elements import Element, collapse_spaces, plain_text
from rpa_report.document.finishing.table_grid import fill_headers
from rpa_report.document.model import Document, Image
from rpa_report.render.collector import collector_paused
from rpa_report.render.fonts import lacking, no_font_for
from rpa_report.render.markup import (
    TEXT_HEIGHT_PT,
    TEXT_WIDTH_PT,
    append,
    by_class,
    parse,
    roman,
    without_marks,
)
from rpa_report.render.pango import require_pango
from rpa_report.render.pictures import place_pictures
from rpa_report.render.table_fit import Fit, continued_label, fit_tables

if TYPE_CHECKING:  # importing it needs Pango
    from rpa_report.render.pdf.press import Press

_MOST_PASSES = 5
_MOST_ROWS_KEPT = 6


def render_pdf(document: Document, images: Mapping[str, Image]) -> bytes:
    """The same document and images give the same bytes."""
    require_pango()
    with collector_paused(), _nothing_lost(document):
        return _render(document, images)


def _render(document: Document, images: Mapping[str, Image]) -> bytes:
    from rpa_report.render.pdf.internals import write_tagged
    from rpa_report.render.pdf.press import Press

    press = Press()
    root = without_marks(parse(document))
    for table in root.iter("table"):
        fill_headers(table)
    place_pictures(root, images, lambda image: press.serve(image.data, image.media_type))
    for fit in fit_tables(root):
        _set_table(fit, root.body.get("data-continued", ""))
    for heading in root.iter("h1", "h2", "h3", "h4"):
        heading.set("data-bookmark", plain_text(heading))
    front, main = _paginate(root, press)
    return write_tagged(front, main)


@contextmanager
def _nothing_lost(document: Document) -> Iterator[None]:
    """Fail when a picture or a character cannot be drawn. WeasyPrint would only log that."""
    log = BufferingHandler(capacity=sys.maxsize)
    log.setLevel(logging.WARNING)
    logger = logging.getLogger("weasyprint")
    logger.addHandler(log)
    propagated, logger.propagate = logger.propagate, False  # the error says it once, and better
    try:
        yield
    finally:
        logger.removeHandler(log)
        logger.propagate = propagated
    messages = [record.getMessage() for record in log.buffer]
    for message in messages:
        if message.startswith("Failed to") and "report:" in message:
            raise RuntimeError(f"A figure could not be drawn in the PDF. {message}")
    if boxes := lacking("".join(message for message in messages if ".notdef" in message)):
        words = [*parse(document).body.itertext(), *map(words_of, document.figures.values())]
        raise no_font_for(boxes, "\n".join(words))
    for record in log.buffer if propagated else ():
        logging.getLogger().handle(record)


def _paginate(root: Element, press: "Press") -> tuple[Any, Any]:
    """Lay out the front matter and the main text, each with true page numbers and counts.

    They are laid out apart, so that filling in the contents repeats only the front matter.
    A part that the document lacks is None.
    """
    front_root = deepcopy(root)
    front_root.classes.add("front-matter")
    for element in front_root.body.findall("main"):
        element.drop_tree()
    for element in root.body.xpath("*[not(self::main)]"):
        element.drop_tree()
    links = front_root.xpath("//ol[contains(@class, 'toc')]//a")
    numbers = [append(link, "span", {"class": "toc-page"}) for link in links]

    # A first guess, right when each front section takes one page, saves a pass.
    sections = front_root.body.findall("*")
    front_pages = [section.xpath(".//@id") for section in sections]
    main_pages: list[list[str]] = []
    front = main = None
    for _ in range(_MOST_PASSES):
        assumed = (front_pages, len(main_pages))
        if len(root.body) or not sections:
            _fill_counts(root, len(front_pages), len(main_pages))
            main = press.lay_out(root)
            main_pages = [list(page.anchors) for page in main.pages]
        if sections:
            _fill_counts(front_root, len(front_pages), len(main_pages))
            labels = _page_labels(front_pages, main_pages)
            for link, number in zip(links, numbers, strict=True):
                number.text = labels.get(link.get("href", "").removeprefix("#"), "")
            front = press.lay_out(front_root)
            front_pages = [list(page.anchors) for page in front.pages]
        if assumed == (front_pages, len(main_pages)):
            break
    return front, main


def _page_labels(front_pages: list[list[str]], main_pages: list[list[str]]) -> dict[str, str]:
    """The number printed on the page where each id first appears."""
    labels: dict[str, str] = {}
    for pages, label in ((front_pages, roman), (main_pages, str)):
        for number, anchors in enumerate(pages, start=1):
            for anchor in anchors:
                labels.setdefault(anchor, label(number))
    return labels


def _fill_counts(root: Element, front_count: int, main_count: int) -> None:
    for name, text in (("pages-front", roman(front_count)), ("pages-main", str(main_count))):
        for span in by_class(root, name):
            span.text = text


def _breaks_as_text(cell: Element) -> None:
    """WeasyPrint styles and lays out three boxes for each `br`, and a long table has thousands."""
    for element in cell.iter():
        element.text, element.tail = (
            collapse_spaces(s or "") for s in (element.text, element.tail)
        )
    for line_break in cell.findall(".//br"):
        line_break.text = "\n"
        line_break.drop_tag()
    cell.classes.add("lines")


def _set_table(fit: Fit, continued: str) -> None:
    """Fix a table's type size and widths, and mark its rows for page breaks."""
    table = fit.table
    table.set("style", f"font-size:{fit.size_pt}pt;width:{sum(fit.widths_pt):.2f}pt")
    columns = table.makeelement("colgroup", {})
    for width_pt in fit.widths_pt:
        append(columns, "col", {"style": f"width:{width_pt:.2f}pt"})
    caption = table.find("caption")
    table.insert(0 if caption is None else 1, columns)
    if caption is not None:  # it spans the text, however narrow the table
        overhang_pt = (
            (TEXT_HEIGHT_PT if fit.landscape else TEXT_WIDTH_PT) - sum(fit.widths_pt)
        ) / 2
        caption.set("style", f"margin:0 {-overhang_pt:.2f}pt")

    for cell in table.xpath(".//tr/*[.//br]"):
        _breaks_as_text(cell)
    for number, row in enumerate(table.iter("tr")):
        if number < len(fit.row_heights_pt) and fit.is_tall(number):
            row.classes.add("tall")
    for cell in fit.cells:  # rows stay with the header that they share, unless they are many
        if cell.element.tag == "th" and not cell.in_header and cell.rowspan <= _MOST_ROWS_KEPT:
            for row in islice(cell.element.getparent().itersiblings(), cell.rowspan - 1):
                row.classes.add("with-above")
    # Between these two rows, print.css shows the label at the head of each new page.
    if rows := table.xpath("tbody/tr"):
        rows[0].set("data-continued", continued_label(table, continued))
        rows[-1].set("data-continued", "")
