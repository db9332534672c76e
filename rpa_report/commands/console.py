"""Progress on standard error, and results on standard output."""

import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

_IN_ASCII = {
    **dict.fromkeys("−‐‑–—", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”«»", '"'),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "×": "x", "·": ".", "→": "->"},
    **{"∞": "inf", "√": "sqrt", "°": " deg", "œ": "oe", "Œ": "OE", "æ": "ae", "\u2060": ""},
    **{"λ": "lambda", "Λ": "Lambda"},  # which Unicode spells without the b
}


def legible(text: str, stream: TextIO) -> str:
    """The text, with whatever the stream's encoding lacks spelled in characters that it has.

    On Windows, output that is piped or sent to a file is in a code page without λ or a minus sign.
    """
    encoding = stream.encoding or "utf-8"
    return "".join(c if c.encode(encoding, "ignore") else _in_ascii(c) for c in text)


def _in_ascii(character: str) -> str:
    if character in _IN_ASCII:
        return _IN_ASCII[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and " LETTER " in name:
        letter = name.split(" LETTER ")[1].split()[0]
        return letter.title() if "CAPITAL" in name else letter.lower()
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:  # an accented letter, a subscript, a special space
        bare = (part for part in parts if not unicodedata.combining(part))
        power = "^" * name.startswith("SUPERSCRIPT")
        return power + "".join(part if part.isascii() else _in_ascii(part) for part in bare)
    return character.encode("ascii", "backslashreplace").decode()


def say(text: str = "") -> None:
    print(legible(text, sys.stdout), flush=True)


def say_aside(text: str) -> None:
    """An error, or progress."""
    print(legible(text, sys.stderr), file=sys.stderr, flush=True)


def say_columns(rows: Sequence[Sequence[str]], right: Iterable[int] = ()) -> None:
    rows = [[legible(cell, sys.stdout) for cell in row] for row in rows]
    widths, aligned = [max(map(len, column)) for column in zip(*rows, strict=True)], set(right)
    for row in rows:
        cells = (
            cell.rjust(width) if at in aligned else cell.ljust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        say("  " + "  ".join(cells).rstrip())


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A spinner on a terminal, and a line for each step in a log."""
    if not sys.stderr.isatty():
        yield say_aside
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("Starting") as status:
        yield lambda step: status.update(Text(legible(step, sys.stderr)))
