"""The Word file as a whole: its styles, settings and properties."""

import io
from collections.abc import Mapping
from typing import Any

import docx

from rpa_report.document.finishing.elements import Element
from rpa_report.document.model import Document, Image
from rpa_report.render.archive import without_timestamps
from rpa_report.render.docx.body import Body
from rpa_report.render.docx.lists import replace_numbering
from rpa_report.render.docx.ooxml import xml
from rpa_report.render.docx.page_estimates import fill_page_fields
from rpa_report.render.docx.styles import replace_styles
from rpa_report.render.markup import parse

_LEFTOVERS = ("/thumbnail", "/stylesWithEffects", "/customXml", "/extended-properties")
_LONGEST_PROPERTY = 255


def build(document: Document, images: Mapping[str, Image]) -> bytes:
    root = parse(document)
    language_tag = root.get("lang", document.language)
    word = docx.Document()
    _drop_leftovers(word)
    replace_styles(word.styles.element, language_tag)
    replace_numbering(word.part.numbering_part.element)
    _set_properties(word.core_properties, root, language_tag)
    has_page_fields = bool(root.xpath("//*[contains(@class, 'toc') or contains(@class, 'pages-')]"))
    word.settings.element[:] = _settings(language_tag, has_page_fields)
    Body(root, word, images).write()
    if has_page_fields:
        fill_page_fields(word.element.body)
    buffer = io.BytesIO()
    word.save(buffer)
    return without_timestamps(buffer.getvalue())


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
