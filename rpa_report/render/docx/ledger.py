"""What a Word draft remembers, unseen, so that it can be refreshed.

The ledger is a custom XML part. The text points into it in three ways that Word and LibreOffice
both keep: a hidden, empty character style on each number in the prose, which also follows a copy;
a hidden bookmark on each sentence, cell and equation; and the name of each picture. Content
controls would be the usual way, but LibreOffice 7.4 drops their tags.
"""

import json
import re
from collections import Counter
from hashlib import sha256
from typing import Annotated, Any, Literal, NamedTuple

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part as PackagePart
from docx.oxml import parse_xml
from lxml import etree
from pydantic import BaseModel, Field

from rpa_report.choices import Language
from rpa_report.document.model import Origin, Titled
from rpa_report.render.docx.first_format import upgraded
from rpa_report.render.docx.ooxml import Xml, xml

FORMAT = 2
_NAMESPACE = "urn:rpa-report:draft"
_PROPERTIES = (
    '<ds:datastoreItem xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml" '
    'ds:itemID="{7C1D52A4-93B0-4E6F-8A35-2F4B9D60C7E1}"><ds:schemaRefs>'
    f'<ds:schemaRef ds:uri="{_NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>'
)
SERIAL = r"[A-Z]{0,2}\d+"  # the number of a table, figure or equation
_MARK = re.compile(r"_?rpa([0-9a-f]{12})(?:_\d+)?", re.IGNORECASE)

_Argument = bool | Annotated[int, Field(le=9999)] | float | str
Style = tuple[str, list[_Argument | None], dict[str, _Argument | None]]


class Number(BaseModel):
    """A number in the prose, or a cell. One with no `result` is a setting.

    `texts` are all that it has read, the latest last: authors may accept or reject a change.
    """

    texts: list[str] = Field(min_length=1)
    language: Language
    scope: str = ""
    result: str = ""
    style: Style | None = None
    sentence: str = ""
    table: str = ""
    bold: list[bool] = []
    placed: bool = True  # false until it has been seen in the draft

    @property
    def name(self) -> str:
        return ".".join(filter(None, [self.scope, self.result]))


class Piece(NamedTuple):
    """`target` is a number's mark, or the bookmark of what a link points to."""

    kind: Literal["words", "i", "sub", "sup", "number", "link"]
    text: str
    target: str = ""

    @property
    def lead(self) -> str:
        """A link's words before its number."""
        return re.sub(f"{SERIAL}$", "", self.text)


class Sentence(BaseModel):
    """`owner` is the table or figure of a caption or note."""

    language: Language
    scope: str
    key: str
    pieces: list[Piece]
    owner: str = ""

    @property
    def words(self) -> str:
        """All that does not change when only its numbers do."""
        holes = {"number": "\0", "link": "\1"}
        return "".join(holes.get(piece.kind, piece.text) for piece in self.pieces)

    @property
    def marks(self) -> list[str]:
        return [piece.target for piece in self.pieces if piece.kind == "number"]


class Version(BaseModel):
    """One state of a table, figure or equation. `digest` differs whenever it would be replaced."""

    digest: str
    rows: list[list[str]] = []  # each cell's mark, or its text if it is a heading or empty
    picture: str = ""
    width_emu: int = 0
    alt: str = ""
    digits: str = ""
    letters: str | None = None


class Exhibit(BaseModel):
    """A table, figure or equation, its latest version last."""

    kind: Literal["table", "figure", "equation"]
    label: str
    bookmark: str = ""  # around its label
    versions: list[Version] = Field(min_length=1)
    owner: str = ""


class Line(BaseModel):
    """What one paragraph or table holds. `role` is its style and series, if that was recorded."""

    marks: list[str]
    role: str | None = None


class Edition(BaseModel):
    """The layout that one run gave the draft from its abstract on, and that run's advice."""

    lines: list[Line]
    advice: dict[str, Titled] = {}

    @property
    def marks(self) -> list[str]:
        return [mark for line in self.lines for mark in line.marks]


class Ledger(BaseModel):
    """Everything ever written into a draft or offered to it, by its mark.

    Any of the `editions` may be the one that the draft follows, since changes can be rejected.
    `held` counts, by kind, what the draft is known to have held: if it is gone, an author removed
    it. `comments` has the topic of each of our comments, by the digest of its text, and `told`
    the words that each matter was raised on. `offers` are the kinds that each edited sentence has
    been asked to become, in turn.
    """

    format: int
    language: Language
    origin: Origin
    numbers: dict[str, Number] = {}
    sentences: dict[str, Sentence] = {}
    exhibits: dict[str, Exhibit] = {}
    editions: list[Edition] = []
    held: dict[str, int] = {}
    comments: dict[str, str] = {}
    told: dict[str, str] = {}
    offers: dict[str, list[str]] = {}

    def kind_of(self, mark: str) -> str:
        """The same for sentences that can stand for one another, wherever they are."""
        if (sentence := self.sentences.get(mark)) is None:
            return mark
        numbers = [self.numbers[each] for each in sentence.marks]
        return digest(
            sentence.language,
            sentence.scope if numbers else "",
            sentence.owner,
            "".join(sentence.words.split()),
            [(number.name, number.style) for number in numbers],
            [piece.target for piece in sentence.pieces if piece.kind == "link"],
        )

    def is_whole(self) -> bool:
        """Whether everything that it refers to is in it."""
        numbers = {mark for sentence in self.sentences.values() for mark in sentence.marks}
        sentences = {number.sentence for number in self.numbers.values()} - {""}
        laid_out = {mark for edition in self.editions for mark in edition.marks}
        return (
            numbers <= self.numbers.keys()
            and sentences <= self.sentences.keys()
            and laid_out <= self.sentences.keys() | self.exhibits.keys()
        )


class NewerLedgerError(Exception):
    """A ledger in a format that this release does not know."""


def digest(*identity: object) -> str:
    return sha256(json.dumps(identity).encode()).hexdigest()[:12]


def picture_digest(data: bytes) -> str:
    return sha256(data).hexdigest()[:12]


def mark_in(name: str | None) -> str:
    """The mark in the name of a style or a bookmark, if it is one of ours."""
    match = _MARK.fullmatch(name or "")
    return match[1].lower() if match else ""


def bookmark_name(mark: str) -> str:
    return f"_rpa{mark}"


def style_id(mark: str) -> str:
    return f"rpa{mark}"


def picture_name(mark: str, version: Version) -> str:
    return f"{style_id(mark)} {version.digest}"


def mark_style(mark: str) -> Xml:
    name = style_id(mark)
    unseen = xml("w:name", val=name), xml("w:hidden"), xml("w:semiHidden")
    return xml("w:style", *unseen, type="character", customStyle=1, styleId=name)


def _part_of(word: Any) -> Any:
    for relationship in word.part.rels.values():
        if relationship.reltype == RELATIONSHIP_TYPE.CUSTOM_XML and not relationship.is_external:
            blob = relationship.target_part.blob
            if any(_NAMESPACE.encode(code) in blob for code in ("utf-8", "utf-16-le")):
                return relationship.target_part
    return None


def read_ledger(word: Any) -> Ledger | None:
    if (part := _part_of(word)) is None:
        return None
    stored = json.loads(parse_xml(part.blob).text or "")
    if stored["format"] == 1:
        changed, written = upgraded(stored)
        ledger = Ledger.model_validate(changed)
        ledger.held = Counter(map(ledger.kind_of, written))
        return ledger
    if stored["format"] != FORMAT:
        raise NewerLedgerError
    return Ledger.model_validate(stored)


def write_ledger(word: Any, ledger: Ledger) -> None:
    element = etree.Element(f"{{{_NAMESPACE}}}ledger", nsmap={None: _NAMESPACE})
    element.text = json.dumps(ledger.model_dump(exclude_defaults=True), separators=(",", ":"))
    blob = etree.tostring(element, xml_declaration=True, encoding="UTF-8")
    if (part := _part_of(word)) is not None:
        part._blob = blob  # python-docx has no other way to change a part that it does not parse
        return
    package = word.part.package
    part = PackagePart(PackURI("/customXml/item1.xml"), CONTENT_TYPE.XML, blob, package)
    name, kind = PackURI("/customXml/itemProps1.xml"), CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES
    properties = PackagePart(name, kind, _PROPERTIES.encode(), package)
    part.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    word.part.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_XML)
