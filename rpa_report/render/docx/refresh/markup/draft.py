"""An edited Word draft, opened: its ledger, its paragraphs and the marks found in them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import groupby

from docx.opc.constants import CONTENT_TYPE
from docx.opc.part import XmlPart
from docx.oxml.ns import qn

from rpa_report.render.docx import ledger as stored
from rpa_report.render.docx.editions import role_of, style_names
from rpa_report.render.docx.ledger import mark_in
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.markup.fields import spell_out_fields
from rpa_report.render.docx.refresh.markup.opening import NOTES, ledger_of, opened
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, Stretch, is_live

_STORIES = (*NOTES, CONTENT_TYPE.WML_HEADER, CONTENT_TYPE.WML_FOOTER)


def family_of(bookmark: str) -> str:
    """A name can stand only once in a file, so a later copy of a bookmark has a suffix."""
    return mark_in(bookmark) or re.sub(r"^(_Ref\d+n?)_\d+$", r"\1", bookmark)


class Draft:
    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self.word = opened(data, name)
        self.ledger = ledger_of(self.word, name)
        self.kind_of = cache(self.ledger.kind_of)
        parts = list(self.word.part.package.iter_parts())
        self.saved_by_libreoffice = any(
            part.content_type == CONTENT_TYPE.OFC_EXTENDED_PROPERTIES
            and b"LibreOffice" in part.blob
            for part in parts
        )
        others = [p for p in parts if isinstance(p, XmlPart) and p.content_type in _STORIES]
        self.roots: list[Xml] = [self.word.element, *(part.element for part in others)]
        for root in self.roots:
            spell_out_fields(root)
        self.style_names = style_names(self.word)
        # An editor may give a style another id, but keeps its name.
        styles = self.word.styles.element.style_lst
        self._marks = {s.styleId: mark for s in styles if (mark := mark_in(s.name_val))}
        self._unstyled: dict[Xml, str] = {}

    @cached_property
    def paragraphs(self) -> dict[Xml, Paragraph]:
        return {p: Paragraph(p) for root in self.roots for p in root.iter(qn("w:p"))}

    @cached_property
    def bookmarks(self) -> dict[str, list[Xml]]:
        found = defaultdict(list)
        for start in (each for root in self.roots for each in root.iter(qn("w:bookmarkStart"))):
            found[family_of(start.get(qn("w:name"), ""))].append(start)
        return dict(found)

    def reread(self) -> None:
        """After paragraphs have been added or removed."""
        vars(self).pop("paragraphs", None)
        vars(self).pop("bookmarks", None)

    def role(self, block: Xml) -> str:
        return role_of(block, self.style_names)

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

    def within(self, bookmark: Xml) -> Stretch | None:
        """Its live text, as far as the end of its first paragraph."""
        if (paragraph := self.paragraph_at(bookmark)) is None:
            return None
        inside, runs = paragraph.element not in bookmark.iterancestors(), set()
        number = bookmark.get(qn("w:id"))
        for node in paragraph.element.iter():
            if node.tag == qn("w:bookmarkEnd") and node.get(qn("w:id")) == number:
                break
            inside = inside or node is bookmark
            if inside:
                runs.add(node)
        return paragraph.stretch_of(runs)

    def bookmarked(self, name: str) -> list[Stretch]:
        return list(filter(None, map(self.within, self.bookmarks.get(name, ()))))

    def live(self, tag: str) -> list[Xml]:
        return [element for element in self.word.element.iter(qn(tag)) if is_live(element)]
