"""The typeface, and the measuring and wrapping of text without a renderer."""

import re
from functools import cache

from matplotlib.font_manager import FontEntry, FontProperties, fontManager
from matplotlib.ft2font import FT2Font

from rpa_report.render.drawing.style import LEADING, SMALL
from rpa_report.resources import FONTS

FAMILY = "Liberation Sans"
_FILES = {False: FONTS / "LiberationSans-Regular.ttf", True: FONTS / "LiberationSans-Bold.ttf"}
_NOT_PRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@cache
def font(size: float, bold: bool = False) -> FontProperties:
    _register_fonts()
    # DejaVu Sans ships with matplotlib, and supplies the characters that Liberation Sans lacks.
    return FontProperties(family=[FAMILY, "DejaVu Sans"], size=size, weight=700 if bold else 400)


@cache
def _register_fonts() -> None:
    # The first of equal matches wins, and the machine may have another version of the font.
    fontManager.ttflist[:0] = [
        FontEntry(fname=str(path), name=FAMILY, weight=700 if bold else 400, size="scalable")
        for bold, path in _FILES.items()
    ]


@cache
def _face(bold: bool) -> FT2Font:
    face = FT2Font(str(_FILES[bold]))
    face.set_size(100, 72)
    return face


@cache
def _advance_em(character: str, bold: bool) -> float:
    face = _face(bold)
    if not face.get_char_index(ord(character)):
        return 1.0
    # Matplotlib before 3.11 stretches glyphs for hinting; an em space gives the scale in any case.
    return (
        face.load_char(ord(character)).linearHoriAdvance / face.load_char(0x2003).linearHoriAdvance
    )


def printable(text: str) -> str:
    """The text with spaces for control characters, which neither XML nor a font can hold."""
    return _NOT_PRINTABLE.sub(" ", text)


def text_width(text: str, size: float = SMALL, bold: bool = False) -> float:
    lines = printable(text).split("\n")
    return size * max(sum(_advance_em(character, bold) for character in line) for line in lines)


def text_height(text: str, size: float = SMALL) -> float:
    return size * LEADING * (text.count("\n") + 1) if text else 0.0


def longest_word(text: str, size: float = SMALL) -> float:
    return max(text_width(word, size) for word in re.split("[ \n]", printable(text)))


def wrap(text: str, width: float, size: float = SMALL, bold: bool = False) -> str:
    """Break at ordinary spaces, and inside a word only when it is wider than a whole line."""
    lines = []
    for paragraph in printable(text).split("\n"):
        line = ""
        for word in filter(None, paragraph.split(" ")):
            if line and text_width(f"{line} {word}", size, bold) <= width:
                line += f" {word}"
                continue
            if line:
                lines.append(line)
            line = ""
            for character in word:
                if line and text_width(line + character, size, bold) > width:
                    cut = line.rfind("-") + 1 or len(line)
                    lines.append(line[:cut])
                    line = line[cut:]
                line += character
        lines.append(line)
    return "\n".join(lines)
