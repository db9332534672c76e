"""The bundled typeface: its files, its metrics and its subsets for the web."""

import io
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PIL import ImageFont

from rpa_report.errors import InputError, Problem
from rpa_report.resources import FONTS
from rpa_report.store import kept

FAMILY = "Liberation Sans"
_SIZE = 2048  # the units in an em of both fonts, so that no width is rounded


@dataclass(frozen=True)
class Face:
    path: Path
    bold: bool = False
    italic: bool = False
    family: str = FAMILY

    def css(self, url: str) -> str:
        return (
            f'@font-face{{font-family:"{self.family}";font-weight:{700 if self.bold else 400};'
            f"font-style:{'italic' if self.italic else 'normal'};src:url({url})}}"
        )


REGULAR = Face(FONTS / "LiberationSans-Regular.ttf")
BOLD = Face(FONTS / "LiberationSans-Bold.ttf", bold=True)
FACES = (
    REGULAR,
    BOLD,
    Face(FONTS / "LiberationSans-Italic.ttf", italic=True),
    Face(FONTS / "LiberationSans-BoldItalic.ttf", bold=True, italic=True),
)


def _dejavu(file: str) -> Path:
    """Found without importing matplotlib, which is slow."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / file


# For the symbols and syllabics that Liberation Sans lacks.
FALLBACK_FAMILY = "DejaVu Sans"
FALLBACK_FACES = (
    Face(_dejavu("DejaVuSans.ttf"), family=FALLBACK_FAMILY),
    Face(_dejavu("DejaVuSans-Bold.ttf"), bold=True, family=FALLBACK_FAMILY),
)


def lacking(text: Iterable[str], path: Path = REGULAR.path) -> set[str]:
    """The visible characters that a font does not have."""
    unusual = {each for each in text if each > "\u017f" and each.isprintable()}
    return {each for each in unusual if ord(each) not in _code_points(path)}


@cache
def _code_points(path: Path) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with path.open("rb") as file:
        return frozenset(TTFont(file, lazy=True, fontNumber=0).getBestCmap() or ())


def no_font_for(characters: Iterable[str], text: str) -> InputError:
    """The error for characters that would print as empty boxes, with the words around each."""
    fix = "Install a font that has it, such as one of the Noto family, or write it another way."
    problems = []
    for character in sorted(characters):
        name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
        words = re.search(rf"(\S+ ){{0,2}}\S*{re.escape(character)}\S*( \S+){{0,2}}", text)
        place = f", in '{words[0]}'" if words else ""
        problems.append(Problem(f"no font here has the character {name}{place}", fix=fix))
    return InputError(*problems)


def text_width_em(text: str, bold: bool = False) -> float:
    """Width of a line of text without kerning. Italics have the widths of their upright face."""
    return sum(_advance_em(character, bold) for character in text)


@cache
def _advance_em(character: str, bold: bool) -> float:
    face = FALLBACK_FACES[bold] if lacking(character) else BOLD if bold else REGULAR
    return 1.0 if lacking(character, face.path) else _metrics(face).getlength(character) / _SIZE


@cache
def _metrics(face: Face) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(face.path, _SIZE, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=16)
@kept
def web_subset(face: Face, characters: frozenset[str]) -> bytes:
    """A WOFF file of the face with only these characters."""
    from fontTools import subset, ttLib

    options = subset.Options(hinting=False, layout_features=["kern", "mark"], name_IDs=["*"])
    options.drop_tables += ["FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(characters))
    buffer = io.BytesIO()
    with ttLib.TTFont(face.path, recalcTimestamp=False, recalcBBoxes=False, lazy=True) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(buffer)
    return buffer.getvalue()
