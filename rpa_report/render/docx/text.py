"""The content of a paragraph: runs of text, links, bookmarks and numbering fields."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE

from rpa_report.document.finishing.elements import Element, collapse_spaces, plain_text
from rpa_report.document.language.marks import NUMBER, SENTENCE
from rpa_report.render.docx.ledger import bookmark_name, digest, style_id
from rpa_report.render.docx.ooxml import Xml, field, flag, text_element, xml
from rpa_report.render.markup import by_class

END_OF_FRONT, END_OF_MAIN = "_EndOfFront", "_EndOfMain"
# Stands for a page number until page_estimates.py fills it in.
UNKNOWN_PAGE = "?"


@dataclass(frozen=True)
class Look:
    """What a run of text adds to its paragraph's style."""

    bold: bool = False
    italic: bool = False
    keep_case: bool = False
    highlight: bool = False
    link: bool = False
    size_pt: int | None = None
    script: str | None = None
    language: str | None = None
    mark: str | None = None

    def within(self, element: Element) -> "Look":
        tag, classes = element.tag, element.classes
        return replace(
            self,
            bold=self.bold or tag in ("b", "strong"),
            italic=self.italic or tag in ("i", "em"),
            keep_case=self.keep_case or tag in ("i", "sub", "sup") or "symbol" in classes,
            highlight=self.highlight or "placeholder" in classes,
            script={"sub": "subscript", "sup": "superscript"}.get(tag, self.script),
            language=element.get("lang", self.language),
            mark=element.get("data-mark") if tag == NUMBER else self.mark,
        )

    def properties(self) -> Xml | None:
        style = style_id(self.mark) if self.mark else "Hyperlink" if self.link else None
        properties = xml(
            "w:rPr",
            xml("w:rStyle", val=style) if style else None,
            flag("w:b", self.bold),
            flag("w:i", self.italic),
            xml("w:caps", val=0) if self.keep_case else None,
            xml("w:sz", val=2 * self.size_pt) if self.size_pt else None,
            xml("w:highlight", val="yellow") if self.highlight else None,
            xml("w:vertAlign", val=self.script) if self.script else None,
            xml("w:lang", val=self.language) if self.language else None,
        )
        return properties if len(properties) else None

    def run(self, text: str) -> Xml:
        return xml("w:r", self.properties(), text_element("w:t", text))


class Inlines:
    """Turns inline HTML into runs, and keeps the document's bookmarks and counters."""

    def __init__(self, root: Element, part: Any) -> None:
        self._part = part
        self._targets = {element.get("id"): element for element in root.xpath("//*[@id]")}
        self._names = {id_: reference_name(id_) for id_ in self._targets}
        self._bookmark_ids = count(1)
        self._counters: dict[str, int] = {}

    def runs(self, pieces: Iterable[str | Element], look: Look) -> list[Xml]:
        runs = []
        for piece in pieces:
            if isinstance(piece, str):
                runs.append(look.run(collapse_spaces(piece)))
            else:
                runs += self._element(piece, look.within(piece))
        return runs

    def bookmark(self, name: str, runs: list[Xml]) -> list[Xml]:
        number = next(self._bookmark_ids)
        start = xml("w:bookmarkStart", id=number, name=name)
        return [start, *runs, xml("w:bookmarkEnd", id=number)]

    def marked(self, element: Element, runs: list[Xml]) -> list[Xml]:
        """The runs, bookmarked for a refresh if the element is in the draft's ledger."""
        mark = element.get("data-mark")
        return self.bookmark(bookmark_name(mark), runs) if mark else runs

    def target(self, element: Element, runs: list[Xml], suffix: str = "") -> list[Xml]:
        """The runs, bookmarked as the place that links to the element lead to."""
        name = self._names.get(element.get("id"))
        return self.bookmark(name + suffix, runs) if name else runs

    def name_of(self, link: Element) -> str | None:
        return self._names.get(link.get("href", "").removeprefix("#"))

    def number(self, series: str, number: str, look: Look) -> list[Xml]:
        """A SEQ field that Word will count to the same number. A1 is A and 1 of a series A."""
        match = re.fullmatch(r"(.*?)([1-9][0-9]*)", number)
        if not match:
            return [look.run(number)]
        prefix, value = match[1], int(match[2])
        name = re.sub(r"\W", "", f"{series}_{prefix}" if prefix else series)
        restart = "" if value == self._counters.get(name, 0) + 1 else rf" \r {value}"
        self._counters[name] = value
        counted = field(rf"SEQ {name} \* ARABIC{restart}", look.run(match[2]))
        return [look.run(prefix), *counted] if prefix else counted

    def _element(self, element: Element, look: Look) -> list[Xml]:
        classes = element.classes
        if element.tag == "br":
            return [xml("w:r", xml("w:br"))]
        if element.tag == "a":
            return self._link(element, look)
        if "pages-front" in classes:
            # LibreOffice would show a PAGEREF in arabic, so it serves only outside the front.
            pages = f"PAGEREF {END_OF_FRONT}" if element.xpath("ancestor::main") else "SECTIONPAGES"
            return field(rf"{pages} \* roman", look.run(UNKNOWN_PAGE))
        if "pages-main" in classes:
            return field(f"PAGEREF {END_OF_MAIN}", look.run(UNKNOWN_PAGE))
        if "caption-number" in classes:
            series = (element.getparent().text or "").strip() or "Caption"
            runs = self.number(series, plain_text(element), look)
            return self.target(_captioned(element), runs, "n")
        runs = self.runs(contents(element), look)
        if element.tag == SENTENCE:
            return self.marked(element, runs)
        return self.target(_captioned(element) if "caption-label" in classes else element, runs)

    def _link(self, link: Element, look: Look) -> list[Xml]:
        address, name = link.get("href", ""), self.name_of(link)
        if address.startswith(("http://", "https://", "mailto:")):
            outward = xml("w:hyperlink", *self.runs(contents(link), replace(look, link=True)))
            outward.rId = self._part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, True)
            return [outward]
        runs = self.runs(contents(link), look)
        if name is None:
            return runs
        target, text = self._targets[address.removeprefix("#")], plain_text(link)
        label, number = _label_and_number(target)
        if text == label:
            return field(rf"REF {name} \h", *runs)
        if number and (match := re.fullmatch(rf"(|.*[\s(]){re.escape(number)}(\)?)", text)):
            # Such as "tableau 2": an update must change the number and keep the author's word.
            before, after = ([look.run(each)] if each else [] for each in match.groups())
            return [*before, *field(rf"REF {name}n \h", look.run(number)), *after]
        return [xml("w:hyperlink", *runs, anchor=name)]


def reference_name(identifier: str) -> str:
    """Word allows a bookmark 40 letters and digits, and hides one that starts with _."""
    return f"_Ref{int(digest(identifier), 16)}"


def contents(element: Element) -> list[str | Element]:
    """An element's text and children, in order."""
    return list(element.xpath("text() | *"))


def trimmed(pieces: list[str | Element]) -> list[str | Element]:
    """Without the white space at either end, which a browser would not show."""
    pieces = list(pieces)
    if pieces and isinstance(pieces[0], str):
        pieces[0] = pieces[0].lstrip(" \t\r\n")
    if pieces and isinstance(pieces[-1], str):
        pieces[-1] = pieces[-1].rstrip(" \t\r\n")
    return [piece for piece in pieces if not isinstance(piece, str) or piece]


def _captioned(element: Element) -> Element:
    return next(element.iterancestors("table", "figure"), element)


def _label_and_number(target: Element) -> tuple[str | None, str | None]:
    if target.tag not in ("table", "figure"):
        return None, target.get("data-number")
    labels, numbers = by_class(target, "caption-label"), by_class(target, "caption-number")
    return (plain_text(labels[0]), plain_text(numbers[0])) if labels and numbers else (None, None)
