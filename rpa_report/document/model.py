"""A finished document in one language, ready for any renderer."""

from dataclasses import dataclass, field
from typing import Literal

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Drawing


@dataclass(frozen=True)
class Image:
    data: bytes
    media_type: Literal["image/svg+xml", "image/png", "image/jpeg"]
    width_in: float
    height_in: float


@dataclass(frozen=True)
class Sheet:
    """A table's content for a spreadsheet: plain text, and numbers at full precision."""

    name: str
    caption: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str | float | None, ...], ...]


@dataclass(frozen=True)
class Origin:
    """What a draft is about, and the options with which it was computed."""

    report: str
    common_names: tuple[str, ...]
    scientific_name: str
    seed: int
    extended: bool
    with_comparison: bool


@dataclass(frozen=True)
class Marks:
    """A document's HTML again, saying what each number, sentence, table and figure is."""

    html: str
    origin: Origin


@dataclass(frozen=True)
class Document:
    """Numbered, cross-referenced HTML without styles, and what its `data-figure` names stand for.

    docs/architecture.md lists the elements and classes that the HTML uses.
    """

    html: str
    language: Language
    figures: dict[str, Drawing | Image] = field(default_factory=dict)
    sheets: tuple[Sheet, ...] = ()
    marks: Marks | None = None
