"""Measuring and wrapping text without a renderer."""

import re

from rpa_report.render.drawing.style import LEADING, SMALL
from rpa_report.render.fonts import text_width_em

# Neither XML nor a font can hold a control character, so wrapping makes each one a space.
_NOT_PRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def text_width(text: str, size: float = SMALL, bold: bool = False) -> float:
    return size * max(text_width_em(line, bold) for line in text.split("\n"))


def text_height(text: str, size: float = SMALL) -> float:
    return size * LEADING * (text.count("\n") + 1) if text else 0.0


def longest_word(text: str, size: float = SMALL) -> float:
    return max(text_width(word, size) for word in re.split("[ \n]", text))


def wrap(text: str, width: float, size: float = SMALL, bold: bool = False) -> str:
    """Break at ordinary spaces, and inside a word only when it is wider than a whole line."""
    lines = []
    for paragraph in _NOT_PRINTABLE.sub(" ", text).split("\n"):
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
