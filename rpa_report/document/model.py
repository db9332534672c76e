"""A finished document in one language, ready for any renderer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Drawing

if TYPE_CHECKING:
    from rpa_report.inputs.species import Species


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

    report: str = ""
    common_names: tuple[str, ...] = ()
    scientific_name: str = ""
    seed: int = 0
    extended: bool = False
    with_comparison: bool = False

    @classmethod
    def of(cls, species: "Species") -> "Origin":
        spec = species.spec
        names = tuple(name for name in (spec.name.en, spec.name.fr) if name)
        return cls(species.name, names, spec.scientific_name or "", extended=bool(species.appended))

    @property
    def subject(self) -> str:
        latin = f" ({self.scientific_name})" if self.scientific_name else ""
        return "".join(self.common_names[:1]) + latin

    def is_about(self, other: "Origin") -> bool:
        """Whether two are of one species. A revision may change any one of its three names."""
        common = bool(
            {*map(str.casefold, self.common_names)} & {*map(str.casefold, other.common_names)}
        )
        if self.scientific_name and other.scientific_name:
            latin = self.scientific_name == other.scientific_name
            return common + latin + (self.report == other.report) >= 2
        return common


class Titled(NamedTuple):
    """A figure of the advice, in words. `name` is its result's."""

    name: str
    title: str
    text: str
    interval: str = ""


@dataclass(frozen=True)
class Marks:
    """A document's HTML again, saying what each number, sentence, table and figure is."""

    html: str
    origin: Origin
    advice: Mapping[str, Titled] = field(default_factory=dict)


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
