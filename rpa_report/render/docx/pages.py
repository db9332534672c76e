"""Word's sections: orientation, page numbers, the draft mark and page breaks."""

from typing import Any, Literal

from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Inches
from docx.text.paragraph import Paragraph

from rpa_report.render.docx import styles
from rpa_report.render.docx.ooxml import Xml, field, xml
from rpa_report.render.docx.text import Look

Part = Literal["front", "main"]


class Pages:
    """Adds paragraphs and tables to a document, starting a section wherever the page changes."""

    def __init__(self, word: Any, draft: str) -> None:
        self.part: Part = "main"
        self.landscape = False
        self.break_wanted = False
        self.cover_footer: list[Xml] | None = None  # None for a document with no cover
        self.added: list[Xml] = []
        self._word = word
        self._draft = draft
        self._end = word.element.body.sectPr
        self._current: tuple[Part, bool] | None = None

    def add(self, block: Xml) -> None:
        if self._current != (self.part, self.landscape):
            self._start_section()
        elif self.break_wanted and block.tag == qn("w:p"):
            block.get_or_add_pPr().pageBreakBefore_val = True
        self.break_wanted = False
        self._end.addprevious(block)
        self.added.append(block)

    def paragraph(self, style: styles.Style, runs: list[Xml]) -> Any:
        """Add a paragraph, and return its format for any changes to the style's."""
        element = new_paragraph(style, runs)
        self.add(element)
        return Paragraph(element, self._word).paragraph_format

    def last_paragraph(self) -> Xml:
        """The last block, after adding an empty paragraph if it is not one."""
        last = self._end.getprevious()
        if last is None or last.tag != qn("w:p"):
            last = new_paragraph(styles.BODY, [])
            self._end.addprevious(last)
        return last

    def _start_section(self) -> None:
        before = self._current[0] if self._current else None
        self._current = self.part, self.landscape
        if before:
            last = self.last_paragraph()
            self._word.add_section()
            # python-docx ends a section with an empty paragraph, which can spill onto a new page.
            carrier = last.getnext()
            last.set_sectPr(carrier.pPr.sectPr)
            carrier.getparent().remove(carrier)
        section = self._word.sections[-1]
        section.orientation = WD_ORIENT.LANDSCAPE if self.landscape else WD_ORIENT.PORTRAIT
        size = (Inches(11), Inches(8.5)) if self.landscape else (Inches(8.5), Inches(11))
        section.page_width, section.page_height = size
        section.left_margin = section.right_margin = Inches(1)
        section.top_margin = section.bottom_margin = Inches(1)

        for inherited in self._end.findall(qn("w:pgNumType")):
            self._end.remove(inherited)
        numbers = xml("w:pgNumType", fmt="decimal" if self.part == "main" else "lowerRoman")
        if before is None or (self.part == "main" and before != "main"):
            numbers.set(qn("w:start"), "1")
        self._end.pgMar.addnext(numbers)

        has_cover = before is None and self.cover_footer is not None
        section.different_first_page_header_footer = has_cover
        if before is None:  # later sections inherit these
            _fill(section.header, styles.HEADER, [Look().run(self._draft)])
            _fill(section.footer, styles.FOOTER, field("PAGE", Look().run("1")))
        if has_cover:
            _fill(section.first_page_header, styles.HEADER, [Look().run(self._draft)])
            _fill(section.first_page_footer, styles.COVER_DATE, self.cover_footer or [])


def new_paragraph(style: styles.Style, runs: list[Xml]) -> Xml:
    paragraph = xml("w:p", xml("w:pPr", xml("w:pStyle", val=style.id)), *runs)
    # A browser shows one space where two runs meet, and none at the start of a line.
    after_space = True
    for node in paragraph.iter(qn("w:t"), qn("w:br")):
        if after_space and node.text:
            node.text = node.text.lstrip(" ")
        after_space = not node.text or node.text.endswith(" ")
    return paragraph


def _fill(margin: Any, style: styles.Style, runs: list[Xml]) -> None:
    margin.is_linked_to_previous = False
    empty = margin.paragraphs[0]._element
    empty.getparent().replace(empty, new_paragraph(style, runs))
