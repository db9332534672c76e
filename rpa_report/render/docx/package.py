"""The Word file as a whole: its styles, settings and properties."""

import io
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import docx

from rpa_report.document.finishing.elements import Element
from rpa_report.document.finishing.table_grid import fill_headers
from rpa_report.document.model import Document, Image, Marks, Origin
from rpa_report.render.archive import without_timestamps
from rpa_report.render.docx.body import Body
from rpa_report.render.docx.editions import placed_in
from rpa_report.render.docx.ledger import Edition, Ledger, Line, mark_style, write_ledger
from rpa_report.render.docx.lists import replace_numbering
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.page_estimates import fill_page_fields
from rpa_report.render.docx.stocktaking import take_stock
from rpa_report.render.docx.styles import replace_styles
from rpa_report.render.markup import parse
from rpa_report.render.table_fit import fit_tables

_LEFTOVERS = ("/thumbnail", "/stylesWithEffects", "/customXml", "/extended-properties")
_LONGEST_PROPERTY = 255


@dataclass(frozen=True)
class Built:
    """A Word draft in memory. `blocks` are those of each table, figure and equation, by mark.

    `placed` is each line of its edition, with the block that holds it.
    """

    word: Any
    ledger: Ledger
    blocks: dict[str, list[Xml]]
    placed: list[tuple[Xml, Line]]


def build(document: Document, images: Mapping[str, Image]) -> bytes:
    built, buffer = assemble(document, images), io.BytesIO()
    fill_page_fields(built.word.element.body)
    if document.marks:
        write_ledger(built.word, built.ledger)
    built.word.save(buffer)
    return without_timestamps(buffer.getvalue())


def assemble(document: Document, images: Mapping[str, Image]) -> Built:
    marks = document.marks or Marks(document.html, Origin())
    root = parse(replace(document, html=marks.html))
    for table in root.iter("table"):
        fill_headers(table)
    fits = fit_tables(root)
    ledger = take_stock(root, document, images, marks.origin)
    language_tag = root.get("lang", document.language)
    word = docx.Document()
    _drop_leftovers(word)
    replace_styles(word.styles.element, language_tag)
    replace_numbering(word.part.numbering_part.element)
    _set_properties(word.core_properties, root, language_tag)
    has_page_fields = bool(root.xpath("//*[contains(@class, 'toc') or contains(@class, 'pages-')]"))
    word.settings.element[:] = _settings(language_tag, has_page_fields)
    word.styles.element.extend(mark_style(m) for m, n in ledger.numbers.items() if not n.table)
    body = Body(root, fits, word, images)
    body.write()
    placed = list(placed_in(word, ledger, body.blocks))
    ledger.editions = [Edition(lines=[line for _, line in placed], advice=dict(marks.advice))]
    ledger.held = Counter(map(ledger.kind_of, ledger.editions[0].marks))
    return Built(word, ledger, body.blocks, placed)


def _drop_leftovers(word: Any) -> None:
    """Remove the parts of python-docx's blank document that describe only that document."""
    for relationships in (word.part.rels, word.part.package.rels):
        for key, relationship in list(relationships.items()):
            if relationship.reltype.endswith(_LEFTOVERS):
                del relationships[key]


def _set_properties(properties: Any, root: Element, language_tag: str) -> None:
    for name, path in (
        ("title", "title"),
        ("author", "meta[@name='author']/@content"),
        ("comments", "meta[@name='description']/@content"),
    ):
        setattr(properties, name, root.head.xpath(f"string({path})")[:_LONGEST_PROPERTY])
    properties.language = language_tag
    properties.content_status = root.body.get("data-draft", "")[:_LONGEST_PROPERTY]


def _settings(language_tag: str, has_page_fields: bool) -> list[Any]:
    uri = "http://schemas.microsoft.com/office/word"
    current_word = xml("w:compatSetting", name="compatibilityMode", uri=uri, val=15)
    return [
        # Word then offers to correct the estimated page numbers when the file is opened.
        *([xml("w:updateFields", val="true")] if has_page_fields else []),
        xml("w:compat", current_word),
        xml("m:mathPr", xml("m:mathFont", val="Cambria Math"), xml("m:dispDef")),
        xml("w:themeFontLang", val=language_tag),
    ]
