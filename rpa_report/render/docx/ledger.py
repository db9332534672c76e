"""What a Word draft remembers, unseen, so that it can be refreshed.

The ledger is a custom XML part. The text points into it in three ways that Word and LibreOffice
both keep: a hidden, empty character style on each number in the prose, which also follows a copy;
a hidden bookmark on each sentence, cell and equation; and the name of each picture. Content
controls would be the usual way, but LibreOffice 7.4 drops their tags.
"""

import json
import re
from hashlib import sha256
from typing import Annotated, Any, Literal, NamedTuple

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part as PackagePart
from docx.oxml import parse_xml
from lxml import etree
from pydantic import BaseModel, Field

from rpa_report.choices import Language
from rpa_report.document.model import Origin
from rpa_report.render.docx.ooxml import Xml, xml

FORMAT = 1
_NAMESPACE = "urn:rpa-report:draft"
_PROPERTIES = (
    '<ds:datastoreItem xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml" '
    'ds:itemID="{7C1D52A4-93B0-4E6F-8A35-2F4B9D60C7E1}"><ds:schemaRefs>'
    f'<ds:schemaRef ds:uri="{_NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>'
)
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
    placed: bool = True  # false for one that only a comment has offered

    @property
    def name(self) -> str:
        return ".".join(filter(None, [self.scope, self.result]))


class Piece(NamedTuple):
    """`target` is a number's mark, or the bookmark of what a link points to."""

    kind: Literal["words", "i", "sub", "sup", "number", "link"]
    text: str
    target: str = ""


class Sentence(BaseModel):
    """`owner` is the table or figure of a caption or note. `stands_at` is the sentence on which
    this one was offered in a comment.
    """

    language: Language
    scope: str
    key: str
    pieces: list[Piece]
    paragraph: int
    owner: str = ""
    stands_at: str = ""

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


class Exhibit(BaseModel):
    """A table, figure or equation, its latest version last. It follows the sentence `after`."""

    kind: Literal["table", "figure", "equation"]
    label: str
    bookmark: str = ""  # around its label
    versions: list[Version] = Field(min_length=1)
    after: str = ""
    owner: str = ""


class Ledger(BaseModel):
    """Everything ever written into a draft or offered to it, by its mark.

    `order` is the sentences of the latest run, and `told` the comments already made.
    """

    format: int
    language: Language
    origin: Origin
    numbers: dict[str, Number] = {}
    sentences: dict[str, Sentence] = {}
    exhibits: dict[str, Exhibit] = {}
    order: list[str] = []
    told: list[str] = []

    def is_whole(self) -> bool:
        """Whether everything that it refers to is in it."""
        numbers = {mark for sentence in self.sentences.values() for mark in sentence.marks}
        sentences = {*self.order, *(sentence.stands_at for sentence in self.sentences.values())}
        sentences |= {number.sentence for number in self.numbers.values()}
        return numbers <= self.numbers.keys() and sentences - {""} <= self.sentences.keys()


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
