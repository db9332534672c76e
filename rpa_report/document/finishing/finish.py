"""From rendered templates to a finished document: cleaned, numbered, and with its sheets."""

import re
from collections.abc import Mapping

import lxml.html
import nh3
from lxml import etree
from markupsafe import Markup

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Drawing
from rpa_report.document.finishing.asides import move_asides
from rpa_report.document.finishing.elements import printable
from rpa_report.document.finishing.marking import mark_the_rest, settle_marks
from rpa_report.document.finishing.numbering import fill_contents, fill_references, number_and_link
from rpa_report.document.finishing.sheets import sheets_of
from rpa_report.document.language.bibliography import Say, Work
from rpa_report.document.language.marks import NUMBER, SENTENCE
from rpa_report.document.model import Document, Image

_TAGS = {
    *("section", "main", "div", "p", "h1", "h2", "h3", "h4", "ul", "ol", "li", "blockquote"),
    *("i", "em", "b", "strong", "sub", "sup", "br", "code", "span", "a"),
    *("figure", "figcaption", "img", "table", "caption", "thead", "tbody", "tr", "th", "td"),
}
_CELL = {"scope", "colspan", "rowspan", "data-value", "data-error", "data-same", "data-result"}
_ATTRIBUTES = {
    "*": {"class", "id", "lang"},
    "a": {"href"},
    "div": {"data-tex", "data-alt", "data-scope", "data-file", "data-aside"},
    "span": {"data-cite", "data-form"},
    "img": {"data-figure", "alt"},
    NUMBER: {"value"},
    SENTENCE: {"value"},
    "th": _CELL,
    "td": _CELL,
}
_PAGE = Markup(
    '<!DOCTYPE html><html lang="{language}-CA"><head><meta charset="utf-8"><title>{title}</title>'
    '<meta name="author" content="{authors}"></head>'
    '<body data-draft="{draft}" data-continued="{continued}">{body}</body></html>'
)


def _only_safe_links(tag: str, attribute: str, value: str) -> str | None:
    return value if attribute != "href" or re.match(r"#|https?://|mailto:", value) else None


def finish(
    body: str,
    title: str,
    authors: str,
    language: Language,
    figures: Mapping[str, Drawing | Image],
    works: Mapping[str, Work],
    say: Say,
    marks: bool = False,
) -> Document:
    """Whatever an overridden template wrote, only the document's own vocabulary is kept.

    With `marks`, so are the marks of its numbers and sentences, and each table and figure is named.
    """
    cleaned = nh3.clean(
        printable(body, ""),
        tags=_TAGS | ({NUMBER, SENTENCE} if marks else set()),
        attributes=_ATTRIBUTES,
        attribute_filter=_only_safe_links,
        link_rel=None,
    )
    page = _PAGE.format(
        language=language,
        title=title,
        authors=authors,
        draft=say("draft"),
        continued=say("continued"),
        body=Markup(cleaned),
    )
    root = lxml.html.document_fromstring(printable(page, ""))
    for image in root.xpath(".//img"):
        if image.get("data-figure") not in figures:
            image.drop_tree()
    if marks:
        settle_marks(root.body)
    else:
        etree.strip_attributes(root, "data-result")
    move_asides(root.body, say)
    number_and_link(root.body, language, say)
    fill_references(root.body, works, language, say)
    fill_contents(root.body)
    sheets = sheets_of(root.body, language, say)
    for cell in root.xpath(".//*[@data-value]"):
        del cell.attrib["data-value"]
        cell.attrib.pop("data-error", None)
    for cell in root.xpath(".//th[@data-same]"):
        del cell.attrib["data-same"]
    if marks:
        mark_the_rest(root.body, language)
    for wrapper in root.xpath(".//div[@data-scope or @data-file or @class='references']"):
        wrapper.drop_tag()
    shown = {name: figures[name] for name in root.xpath(".//img/@data-figure")}
    html = lxml.html.tostring(root, encoding="unicode", doctype="<!DOCTYPE html>")
    return Document(html, language, shown, sheets)
