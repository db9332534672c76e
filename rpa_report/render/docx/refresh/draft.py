"""An edited Word draft, opened: its ledger, its paragraphs and the marks found in them."""

import io
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.opc.part import PartFactory, XmlPart
from docx.oxml.ns import qn
from docx.parts.story import StoryPart
from lxml import etree

from rpa_report.errors import InputError, Problem
from rpa_report.render.docx import ledger as stored
from rpa_report.render.docx.ledger import Ledger, mark_in
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch, is_live

_MOST_BYTES = 1_000_000_000
_NOTES = (CONTENT_TYPE.WML_FOOTNOTES, CONTENT_TYPE.WML_ENDNOTES)
_STORIES = (*_NOTES, CONTENT_TYPE.WML_HEADER, CONTENT_TYPE.WML_FOOTER)
_DAMAGE = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, EOFError, RuntimeError)

# python-docx leaves notes unparsed, and an author may move a sentence into one.
for _kind in _NOTES:
    PartFactory.part_type_for.setdefault(_kind, StoryPart)


class Draft:
    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self.word = _opened(data, name)
        self.ledger = _ledger(self.word, name)
        parts = self.word.part.package.iter_parts()
        others = [p for p in parts if isinstance(p, XmlPart) and p.content_type in _STORIES]
        self.roots: list[Xml] = [self.word.element, *(part.element for part in others)]
        self.bookmarks: dict[str, list[Xml]] = defaultdict(list)
        for start in (each for root in self.roots for each in root.iter(qn("w:bookmarkStart"))):
            name = start.get(qn("w:name"), "")
            self.bookmarks[mark_in(name) or name].append(start)
        # An editor may give a style another id, but keeps its name.
        styles = self.word.styles.element.style_lst
        self._marks = {s.styleId: mark for s in styles if (mark := mark_in(s.name_val))}
        self._unstyled: dict[Xml, str] = {}

    @cached_property
    def paragraphs(self) -> dict[Xml, Paragraph]:
        return {p: Paragraph(p) for root in self.roots for p in root.iter(qn("w:p"))}

    def mark_of(self, run: Xml) -> str:
        return self._unstyled.get(run) or self._marks.get(run.style, "")

    def set_mark(self, run: Xml, mark: str) -> None:
        """A run in a style of the author's keeps it, and is marked for this refresh only."""
        if run.style and run.style not in self._marks:
            self._unstyled[run] = mark
            return
        if mark not in self._marks.values():
            self.word.styles.element.append(stored.mark_style(mark))
            self._marks[stored.style_id(mark)] = mark
        run.style = next(style for style, each in self._marks.items() if each == mark)

    def marked_in(self, paragraph: Paragraph) -> Iterator[tuple[str, Stretch]]:
        for mark, group in groupby(paragraph.spans, lambda span: self.mark_of(span[0])):
            if mark:
                spans = list(group)
                yield mark, Stretch(paragraph, spans[0][1], spans[-1][2])

    def paragraph_at(self, bookmark: Xml) -> Paragraph | None:
        """Word may move a bookmark to just before its paragraph."""
        found = bookmark.xpath("ancestor::*[local-name()='p'][1]")
        if not found:
            blocks = (p for e in bookmark.itersiblings() for p in e.iter(qn("w:p")))
            found = [next(blocks, None)]
        return self.paragraphs.get(found[0])

    def bookmarked(self, name: str) -> list[Stretch]:
        """The live text of each such bookmark, as far as the end of its first paragraph."""
        found = []
        for start in self.bookmarks.get(name, ()):
            if (paragraph := self.paragraph_at(start)) is None:
                continue
            inside, runs = paragraph.element not in start.iterancestors(), set()
            for node in paragraph.element.iter():
                if node.tag == qn("w:bookmarkEnd") and node.get(qn("w:id")) == start.get(
                    qn("w:id")
                ):
                    break
                inside = inside or node is start
                if inside:
                    runs.add(node)
            if spans := [span for span in paragraph.spans if span[0] in runs]:
                found.append(Stretch(paragraph, spans[0][1], spans[-1][2]))
        return found

    def live(self, tag: str) -> list[Xml]:
        return [element for element in self.word.element.iter(qn(tag)) if is_live(element)]


def _opened(data: bytes, name: str) -> Any:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
                raise InputError(Problem("is over 1 GB when unpacked", name))
        return docx.Document(io.BytesIO(data))
    except (*_DAMAGE, KeyError, ValueError, AttributeError):
        fix = "Save it as a Word Document (.docx), not as Strict Open XML, and with no password."
        raise InputError(Problem("is not a Word file that can be read", name, fix=fix)) from None


def _ledger(word: Any, name: str) -> Ledger:
    try:
        ledger = stored.read_ledger(word)
    except stored.NewerLedgerError:
        message = "was written by a later release of make-report"
        raise InputError(Problem(message, name, fix="Upgrade rpa_report.")) from None
    except (etree.XMLSyntaxError, ValueError, KeyError, TypeError):
        ledger = None
    if ledger is None or not ledger.is_whole():
        fix = (
            "Use a draft from `make-report --format docx` that has only ever been saved as .docx. "
            "Word's Document Inspector removes the record if told to remove custom XML data, "
            "and drafts from release 0.1 have none."
        )
        message = "is not one of our drafts, or has lost its record of which result each number is"
        raise InputError(Problem(message, name, fix=fix))
    return ledger
