"""A paragraph as it would read with every tracked change accepted, and its runs by position."""

import re
from copy import deepcopy
from dataclasses import dataclass

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import Xml, text_element

_REMOVED = (qn("w:del"), qn("w:moveFrom"))
_ROW_DELETED = f"{qn('w:trPr')}/{qn('w:del')}"
_SHOWN_AS = {qn("w:tab"): " ", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
NUMERAL = re.compile(r"(?:−|(?<![\w%])-)?\d+(?:[,.]\d+|[\u00a0\u202f]\d{3}(?!\d))*")


def is_live(element: Xml) -> bool:
    """Whether it is not within a tracked deletion, or the place that something was moved from."""
    return next(element.iterancestors(*_REMOVED), None) is None and not any(
        row.find(_ROW_DELETED) is not None for row in element.iterancestors(qn("w:tr"))
    )


def _shown(child: Xml) -> str:
    return child.text or "" if child.tag == qn("w:t") else _SHOWN_AS.get(child.tag, "")


class Paragraph:
    def __init__(self, element: Xml) -> None:
        self.element = element
        self.reread()

    def reread(self) -> None:
        """After an edit."""
        runs = self.element.iter(qn("w:r"))
        own = (run for run in runs if next(run.iterancestors(qn("w:p"))) is self.element)
        self.text = ""
        self.spans: list[tuple[Xml, int, int]] = []
        for run in own:
            if (text := "".join(map(_shown, run))) and is_live(run):
                self.spans.append((run, len(self.text), len(self.text) + len(text)))
                self.text += text

    def runs_over(self, start: int, end: int) -> list[Xml]:
        return [run for run, first, last in self.spans if first < end and last > start]

    def cut(self, start: int, end: int) -> list[Xml]:
        """The runs of exactly this stretch, after splitting any that reach beyond it."""
        for offset in (start, end):
            for run, first, last in self.spans:
                if first < offset < last:
                    _split(run, offset - first)
                    self.reread()
                    break
        return self.runs_over(start, end)


def _split(run: Xml, offset: int) -> None:
    second = run.makeelement(run.tag, run.attrib)
    if run.rPr is not None:
        second.append(deepcopy(run.rPr))
    for child in [child for child in run if child is not run.rPr]:
        text = _shown(child)
        if offset <= 0:
            second.append(child)
        elif offset < len(text):
            run.replace(child, text_element("w:t", text[:offset]))
            second.append(text_element("w:t", text[offset:]))
        offset -= len(text)
    run.addnext(second)


@dataclass(frozen=True)
class Stretch:
    paragraph: Paragraph
    start: int
    end: int

    @classmethod
    def whole(cls, paragraph: Paragraph) -> "Stretch":
        return cls(paragraph, 0, len(paragraph.text))

    @property
    def text(self) -> str:
        return self.paragraph.text[self.start : self.end]

    @property
    def excerpt(self) -> str:
        """With enough around it to be searched for."""
        text = self.paragraph.text
        start, end = max(self.start - 35, 0), min(self.end, self.start + 60) + 15
        return "…" * (start > 0) + text[start:end].strip() + "…" * (end < len(text))
