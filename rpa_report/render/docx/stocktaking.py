"""From a document's marked HTML to its ledger. Each thing entered gets a `data-mark` attribute.

A mark is a digest of what the thing is, so that two runs give it the same one.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from docx.shared import Pt

from rpa_report.document.finishing.elements import Element, collapse_spaces, plain_text
from rpa_report.document.finishing.table_grid import Cell, table_cells
from rpa_report.document.language.marks import NUMBER, PASSAGE, SENTENCE, facts_of
from rpa_report.document.model import Document, Image, Origin
from rpa_report.render.docx import ledger as stored
from rpa_report.render.docx.ledger import Exhibit, Ledger, Number, Piece, Sentence, Version, digest
from rpa_report.render.docx.omml import to_omml
from rpa_report.render.docx.ooxml import digits_of, letters_of
from rpa_report.render.docx.text import contents, reference_name
from rpa_report.render.markup import by_class, picture_size_pt


def take_stock(
    root: Element, document: Document, images: Mapping[str, Image], origin: Origin
) -> Ledger:
    """`root` has had its tables fitted to the page."""
    stock = _Stock(Ledger(format=stored.FORMAT, language=document.language, origin=origin))
    for element in root.body.iter("img"):  # first, since a panel's label can come before it
        name = element.get("data-figure")
        stock.figure(element, document.figures.get(name), images[name])
    for element in root.body.iter():
        if element.tag == SENTENCE:
            stock.sentence(element)
        elif element.tag == NUMBER and element.get("data-mark") is None:
            stock.lone_number(element)
        elif element.tag == "table" and element.get("data-name"):
            stock.table(element)
        elif element.get("data-tex") and element.get("data-name"):
            stock.equation(element)
    return stock.ledger


class _Stock:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self._seen: Counter[str] = Counter()

    def _mark(self, *identity: object) -> str:
        """Things that are otherwise alike are told apart by their order."""
        alike = digest(*identity)
        self._seen[alike] += 1
        return digest(alike, self._seen[alike])

    def _number(self, element: Element, mark: str, sentence: str = "") -> None:
        element.set("data-mark", mark)
        facts = facts_of(element.get("value"))
        self.ledger.numbers[mark] = Number(texts=[_text(element)], sentence=sentence, **facts)

    def lone_number(self, element: Element) -> None:
        self._number(element, self._mark(facts_of(element.get("value"))))

    def sentence(self, element: Element) -> None:
        facts, numbers = facts_of(element.get("value")), list(element.iter(NUMBER))
        sentence = Sentence(pieces=list(_pieces(element)), owner=_owner(element), **facts)
        results, links = (
            [facts_of(n.get("value")) for n in numbers],
            element.xpath(".//a/@data-name"),
        )
        mark = self._mark(facts, sentence.owner, sentence.words, results, links)
        for index, number in enumerate(numbers):
            if sentence.key == PASSAGE:  # an author's number outlives the words around it
                self.lone_number(number)
            else:
                self._number(number, digest(mark, index), mark)
        element.set("data-mark", mark)
        sentence.pieces = list(_pieces(element))  # now with its numbers' marks
        self.ledger.sentences[mark] = sentence

    def _exhibit(self, element: Element, kind: Any, name: str, version: Version) -> None:
        mark, whole = self._mark(kind, name), next(element.iterancestors("figure"), element)
        labels = by_class(whole, "caption-label")
        label = plain_text(labels[0]) if labels else element.get("data-number", "")
        self.ledger.exhibits[mark] = Exhibit(
            kind=kind,
            label=label,
            bookmark=reference_name(whole.get("id")) if labels and whole.get("id") else "",
            versions=[version],
            owner=_owner(element),
        )
        element.set("data-mark", mark)

    def table(self, table: Element) -> None:
        name, cells = table.get("data-name"), table_cells(table)
        rows: list[list[str]] = [[] for _ in table.iter("tr")]
        heads = [cell for cell in cells if cell.element.tag == "th"]
        for row, entries in enumerate(rows):
            titles = [_text(head.element) for head in heads if row in head.rows]
            for cell in sorted((c for c in cells if row in c.rows), key=lambda c: c.column):
                text = _text(cell.element) if cell.row == row else ""
                if text and cell.element.tag == "td":
                    above = [
                        _text(h.element) for h in heads if h.in_header and cell.column in h.columns
                    ]
                    text = self._cell(cell, name, self._mark(name, titles, above))
                entries.append(text)
        self._exhibit(table, "table", name, Version(digest=digest(rows), rows=rows))

    def _cell(self, cell: Cell, table: str, mark: str) -> str:
        cell.element.set("data-mark", mark)
        self.ledger.numbers[mark] = Number(
            texts=[_text(cell.element)],
            language=self.ledger.language,
            result=cell.element.get("data-result", ""),
            table=table,
            bold=[cell.is_bold],
        )
        return mark

    def figure(self, element: Element, source: object, image: Image) -> None:
        picture = stored.picture_digest(image.data)
        # By what it shows, since another machine may draw the same thing with other pixels.
        shown = picture if isinstance(source, Image) else _rounded(repr(source))
        version = Version(
            digest=digest(shown),
            picture=picture,
            width_emu=Pt(picture_size_pt(image)[0]),
            alt=element.get("alt", ""),
        )
        self._exhibit(element, "figure", element.get("data-figure"), version)
        element.set("data-picture", stored.picture_name(element.get("data-mark"), version))

    def equation(self, element: Element) -> None:
        tex = element.get("data-tex")
        formula = to_omml(tex, None)
        version = Version(
            digest=digest(tex), digits=digits_of(formula), letters=letters_of(formula)
        )
        self._exhibit(element, "equation", element.get("data-name"), version)


def _rounded(text: str) -> str:
    return re.sub(r"\d+\.\d{7,}(?:e-?\d+)?", lambda number: f"{float(number[0]):.6g}", text)


def _owner(element: Element) -> str:
    """The mark of the table or figure of which this is a caption, a note or a panel."""
    found = element.xpath(
        "ancestor::figure/img/@data-mark"
        " | ancestor::div[contains(@class, 'table-block')]/table/@data-mark"
    )
    return str(found[0]) if found else ""


def _text(element: Element) -> str:
    pieces = element.xpath(".//text() | .//br")
    return collapse_spaces("".join(p if isinstance(p, str) else " " for p in pieces)).strip(" ")


def _pieces(element: Element, kind: Any = "words") -> Iterator[Piece]:
    for child in contents(element):
        if isinstance(child, str):
            yield Piece(kind, collapse_spaces(child))
        elif child.tag == "br":
            yield Piece(kind, " ")
        elif child.tag == NUMBER:
            if child.text_content().startswith(" "):  # as an interval does
                yield Piece(kind, " ")
            yield Piece("number", _text(child), child.get("data-mark", ""))
        elif "xref" in child.classes:
            yield Piece("link", _text(child), reference_name(child.get("href", "")[1:]))
        else:
            yield from _pieces(child, child.tag if child.tag in ("i", "sub", "sup") else kind)
