"""A paragraph as it would read with every tracked change accepted, and its runs by position."""

import re
from collections.abc import Callable, Container, Iterator
from copy import deepcopy
from dataclasses import dataclass

from docx.oxml.ns import nsmap, qn
from lxml import etree

from rpa_report.render.docx.ooxml import Xml, text_element

AUTHOR = "make-report"
REMOVED, ARRIVED = (qn("w:del"), qn("w:moveFrom")), (qn("w:ins"), qn("w:moveTo"))
_TEXT = (qn("w:t"), qn("w:delText"))
_STOP = re.compile(r"[.?!][\])”»]? (?=[^a-zà-ÿ\d(])")
_REMOVALS = etree.XPath(
    "boolean(ancestor::w:del | ancestor::w:moveFrom | ancestor::w:tr/w:trPr/w:del)",
    namespaces=nsmap,
)
_PARAGRAPH, _RUN = qn("w:p"), qn("w:r")
_SHOWN_AS = {qn("w:tab"): " ", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
NUMERAL = re.compile(r"(?:−|(?<![\w%])-)?\d+(?:[,.]\d+|[\u00a0\u202f]\d{3}(?!\d))*")


def is_live(element: Xml) -> bool:
    """Whether it is not within a tracked deletion, or the place that something was moved from."""
    return not _REMOVALS(element)


def pending_change(element: Xml) -> Xml | None:
    """The outermost of other people's tracked changes that it is within."""
    holders = element.iterancestors(*REMOVED, *ARRIVED)
    return [None, *(each for each in holders if each.get(qn("w:author")) != AUTHOR)][-1]


def could_return(run: Xml) -> bool:
    """Whether it is text that someone else has deleted or moved away, with tracking on."""
    authors = {each.get(qn("w:author")) for each in run.iterancestors(*REMOVED)}
    return bool(authors) and AUTHOR not in authors


def own_runs(paragraph: Xml, counts: Callable[[Xml], bool] = is_live) -> Iterator[Xml]:
    """Not those of a text box within it."""
    for run in paragraph.iter(_RUN):
        if next(run.iterancestors(_PARAGRAPH)) is paragraph and counts(run):
            yield run


def _shown(child: Xml) -> str:
    return child.text or "" if child.tag in _TEXT else _SHOWN_AS.get(child.tag, "")


class Paragraph:
    def __init__(self, element: Xml, counts: Callable[[Xml], bool] = is_live) -> None:
        self.element, self._counts = element, counts
        self.reread()

    def reread(self) -> None:
        """After an edit."""
        self.text = ""
        self.spans: list[tuple[Xml, int, int]] = []
        for run in own_runs(self.element, self._counts):
            if text := "".join(map(_shown, run)):
                self.spans.append((run, len(self.text), len(self.text) + len(text)))
                self.text += text

    def stretch_of(self, runs: Container[Xml]) -> "Stretch | None":
        spans = [span for span in self.spans if span[0] in runs]
        return Stretch(self, spans[0][1], spans[-1][2]) if spans else None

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
    def runs(self) -> list[Xml]:
        return self.paragraph.runs_over(self.start, self.end)

    @property
    def sentences(self) -> "Stretch":
        """Widened to whole sentences."""
        text = self.paragraph.text
        stops = [stop.end() for stop in _STOP.finditer(text)]
        start = max((stop for stop in stops if stop <= self.start), default=0)
        end = min((stop - 1 for stop in stops if stop >= self.end), default=len(text))
        return Stretch(self.paragraph, start, end)

    @property
    def excerpt(self) -> str:
        """With enough around it to be searched for."""
        text = self.paragraph.text
        start, end = max(self.start - 35, 0), min(self.end, self.start + 60) + 15
        return "…" * (start > 0) + text[start:end].strip() + "…" * (end < len(text))
