"""Walking a document's HTML and writing a Word paragraph or table for each block."""

import io
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt

from rpa_report.document.finishing.elements import Element
from rpa_report.document.model import Image
from rpa_report.render.docx import lists, styles
from rpa_report.render.docx.omml import to_omml
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.pages import Pages
from rpa_report.render.docx.tables import word_table
from rpa_report.render.docx.text import END_OF_FRONT, END_OF_MAIN, Inlines, Look, contents, trimmed
from rpa_report.render.docx.toc import write_contents
from rpa_report.render.equations import SIZE_PT, equation_image, equation_size_pt
from rpa_report.render.markup import by_class, picture_size_pt
from rpa_report.render.table_fit import Fit

_BLOCKS = {
    *("section", "main", "div", "blockquote", "figure", "figcaption", "table", "img"),
    *("p", "ul", "ol", "li", "pre", "hr", "h1", "h2", "h3", "h4", "h5", "h6"),
}
_EXHIBIT = (
    "(self::div[contains(@class, 'table-block')]/table | self::figure/img | self::img"
    " | self::div[@data-tex])/@data-mark"
)
_STYLE_OF_TAG = {
    **styles.HEADINGS,
    "blockquote": styles.QUOTE,
    "figure": styles.FIGURE_CAPTION,
    "caption": styles.TABLE_CAPTION,
}
_STYLE_OF_CLASS = {
    "cover-head": styles.COVER_HEAD,
    "cover-title": styles.COVER_TEXT,
    "title": styles.TITLE,
    "citation": styles.CITATION,
    "table-note": styles.TABLE_NOTE,
    "flag": styles.FLAG,
    "imprint": styles.IMPRINT,
    "authors": styles.COVER_AUTHORS,
    "address": styles.COVER_ADDRESS,
}


def _style_of_place(element: Element, style: styles.Style) -> styles.Style:
    """The template gives some headings, titles and citations another style for where they stand."""
    if style is styles.TITLE and element.xpath("ancestor::section[@class='cover']"):
        return styles.COVER_TITLE
    if style is styles.CITATION and element.get("lang") not in (
        None,
        element.xpath("string(/*/@lang)"),
    ):
        return styles.TRANSLATED_CITATION
    if element.tag == "h1" and "abstract" in element.getparent().classes:
        return styles.ABSTRACT_HEADING
    if element.tag in styles.APPENDIX_HEADINGS and element.xpath(
        "(. | preceding::h1)[self::h1][last()][contains(@class, 'appendix')]"
    ):
        return styles.APPENDIX_HEADINGS[element.tag]
    return style


@dataclass(frozen=True)
class _Setting:
    """What a block inherits from the blocks around it."""

    style: styles.Style = styles.BODY
    look: Look = Look()  # noqa: RUF009 (it is frozen)
    keep_next: bool = False
    list_depth: int = 0

    def within(self, element: Element) -> "_Setting":
        style, look = _STYLE_OF_TAG.get(element.tag, self.style), self.look.within(element)
        for name in element.classes:
            style = _STYLE_OF_CLASS.get(name, style)
        style = _style_of_place(element, style)
        keep_next = element.tag == "figure" or (self.keep_next and element.tag != "figcaption")
        if "label" in element.classes and "contents" in element.getparent().classes:
            style = styles.CONTENTS_HEADING
        elif "label" in element.classes and style is styles.BODY:
            style = styles.LABEL
        elif "label" in element.classes or "panel" in element.classes:
            look, keep_next = replace(look, bold=True), True
        return _Setting(style, look, keep_next, self.list_depth)


class Body:
    """`blocks` are what was written for each table, figure and equation, by its mark."""

    def __init__(
        self, root: Element, fits: list[Fit], word: Any, images: Mapping[str, Image]
    ) -> None:
        self.blocks: dict[str, list[Xml]] = {}
        self._root = root
        self._word = word
        self._images = images
        self._fits = {fit.table: fit for fit in fits}
        self._inlines = Inlines(root, word.part)
        self._pages = Pages(word, root.body.get("data-draft", ""))
        self._pending_item: tuple[styles.Style, int] | None = None
        self._pending_targets: list[Element] = []

    def write(self) -> None:
        pages = self._pages
        pages.cover_footer = [] if by_class(self._root, "cover") else None
        for date in by_class(self._root, "cover-date"):  # at the foot of the page: in its footer
            pages.cover_footer = self._inlines.runs(trimmed(contents(date)), Look())
            date.drop_tree()
        parts = self._root.body.findall("*")
        front = [part for part in parts if {"cover", "front"} & set(part.classes)]
        for part in parts:
            pages.part = "front" if part in front else "main"
            pages.break_wanted = part in front
            self._block(part, _Setting())
            if front and part is front[-1]:
                if by_class(part, "toc"):
                    # LibreOffice drops the page numbers if a section ends where the contents do.
                    pages.paragraph(styles.BODY, [])
                pages.last_paragraph().extend(self._inlines.bookmark(END_OF_FRONT, []))
        # LibreOffice loses an empty bookmark at the very end, and prints an error in the citation.
        pages.last_paragraph().extend(self._inlines.bookmark(END_OF_MAIN, [Look().run(" ")]))

    def _block(self, element: Element, outer: _Setting) -> None:
        written = len(self._pages.added)
        self._write_block(element, outer)
        for mark in element.xpath(_EXHIBIT):
            blocks = self._pages.added[written:]
            # A heading shares the block of a landscape table, to stay on its page.
            self.blocks[mark] = blocks[len(element.xpath("h1 | h2 | h3 | h4")) :]

    def _write_block(self, element: Element, outer: _Setting) -> None:
        setting, classes = outer.within(element), element.classes
        if element.tag == "h1" and "appendix" in classes:
            self._pages.break_wanted = True
        if element.tag == "table":
            self._table(element, setting)
        elif element.tag == "img":
            self._picture(element, setting)
        elif "equation" in classes:
            self._equation(element, setting)
        elif "toc" in classes:
            write_contents(element, self._pages, self._inlines, setting.look)
        elif element.tag in ("ul", "ol"):
            self._list(element, setting)
        elif "landscape-pages" in classes:
            self._pages.landscape = True
            self._children(element, setting)
            self._pages.landscape = False
        else:
            self._children(element, setting)

    def _children(self, element: Element, setting: _Setting) -> None:
        self._expect_target(element)
        for are_blocks, group in groupby(contents(element), _is_block):
            pieces = trimmed(list(group))
            if are_blocks:
                for block in pieces:
                    self._block(block, setting)
            elif pieces:
                layout = self._paragraph(setting, self._inlines.runs(pieces, setting.look))
                self._space_paragraph(element, layout)

    def _expect_target(self, element: Element) -> None:
        """Bookmark the next paragraph for this element, unless its caption's label will be."""
        is_labelled = element.tag in ("table", "figure") and by_class(element, "caption-label")
        if element.get("id") and not is_labelled:
            self._pending_targets.append(element)

    def _paragraph(self, setting: _Setting, runs: list[Xml]) -> Any:
        while self._pending_targets:
            runs = self._inlines.target(self._pending_targets.pop(), runs)
        item, self._pending_item = self._pending_item, None
        layout = self._pages.paragraph(item[0] if item else setting.style, runs)
        if item:
            numbering = layout.element.pPr.get_or_add_numPr()
            numbering.get_or_add_ilvl().val = setting.list_depth - 1
            numbering.get_or_add_numId().val = item[1]
        if setting.list_depth > 1:
            layout.left_indent = Pt(lists.INDENT_PT * setting.list_depth)
        if setting.keep_next:
            layout.keep_with_next = True
        return layout

    def _space_paragraph(self, element: Element, layout: Any) -> None:
        if "title" in element.classes and "cover-title" in element.getparent().classes:
            layout.space_before = Pt(115)
        elif "panel" in element.classes:
            layout.space_after = Pt(0)
        elif element.xpath(
            "preceding-sibling::*[1][contains(@class, 'table-block')]/*[last()][self::table]"
        ):
            layout.space_before = Pt(18 if element.tag == "h1" else 12)

    def _list(self, element: Element, setting: _Setting) -> None:
        depth = min(setting.list_depth + 1, lists.LEVELS)
        item = styles.BULLET, styles.BULLET_LIST
        if element.tag == "ol":
            numbering, start = self._word.part.numbering_part.element, int(element.get("start", 1))
            item = styles.NUMBER, lists.new_numbered_list(numbering, depth - 1, start)
        for entry in element.iterchildren("li"):
            self._pending_item = item
            self._block(entry, replace(setting, style=styles.LIST_CONTINUE, list_depth=depth))
        self._pending_item = None

    def _table(self, element: Element, setting: _Setting) -> None:
        self._expect_target(element)
        if (caption := element.find("caption")) is not None:
            self._block(caption, setting)
        if (fit := self._fits[element]).cells:
            has_note = element.getnext() is not None
            self._pages.last_paragraph()  # Word would join two tables that touch
            self._pages.add(word_table(fit, self._inlines, setting.look, has_note))

    def _picture(self, element: Element, setting: _Setting) -> None:
        image = self._images[element.get("data-figure")]
        width_pt, height_pt = picture_size_pt(image)
        picture = self._word.part.new_pic_inline(
            io.BytesIO(image.data), Pt(width_pt), Pt(height_pt)
        )
        picture.docPr.set("descr", element.get("alt", ""))
        picture.docPr.set("name", element.get("data-picture", picture.docPr.get("name")))
        layout = self._paragraph(setting, [xml("w:r", xml("w:drawing", picture))])
        layout.alignment = WD_ALIGN_PARAGRAPH.CENTER

    def _equation(self, element: Element, setting: _Setting) -> None:
        tex, number = element.get("data-tex", ""), element.get("data-number")
        math = to_omml(tex, _matrix_size_pt(tex, bool(number)))
        if number:
            counted = self._inlines.number("Equation", number, setting.look)
            counted = self._inlines.target(element, self._inlines.target(element, counted, "n"))
            label = [setting.look.run("("), *counted, setting.look.run(")")]
            runs = [xml("w:r", xml("w:tab")), math, xml("w:r", xml("w:tab")), *label]
        else:
            self._expect_target(element)
            runs = [xml("m:oMathPara", math)]
        self._paragraph(
            replace(setting, style=styles.EQUATION), self._inlines.marked(element, runs)
        )


def _is_block(piece: str | Element) -> bool:
    return not isinstance(piece, str) and piece.tag in _BLOCKS


def _matrix_size_pt(tex: str, numbered: bool) -> float | None:
    """Smaller type for a matrix too wide for the page. Word wraps other equations itself."""
    if r"\begin" not in tex:
        return None
    scale = equation_size_pt(tex, numbered)[0] / (72 * equation_image(tex).width_in)
    # Cambria Math runs about a tenth wider than the STIX Two Math in which it was measured.
    return max(1.0, 0.88 * SIZE_PT * scale) if scale < 1 else None
