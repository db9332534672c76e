"""Salmon ages, which look like other numbers.

European 1.3 is a winter in fresh water and three at sea, after that in the gravel: five years.
Gilbert-Rich 5₂ is the same fish, in its fifth year, having gone to sea in its second.
"""

import re
import unicodedata
from collections.abc import Iterable

from rpa_report.inputs.tables.body import NO_NUMBER
from rpa_report.inputs.tables.grids import Cell, cell_text

_FORMS = {
    "european": re.compile(r"(?P<river>[0-6])(?:[.,_-]?(?P<sea>[0-8]))?"),
    "gilbert_rich": re.compile(r"(?P<total>[1-9])(?:[._(-]|sub| )?(?P<river>[1-6])\)?"),
}
# Without a point, 42 is Gilbert-Rich sooner than European.
_TELLING = (
    ("european", r"[0-9][.,_-][0-9]|^[0-9]$"),
    ("gilbert_rich", ""),
    ("european", "^[0-4][0-5]$"),
)
_PREFIX = re.compile(r"(?:ages?|[ax])?[\s_.-]*")


def total_age(cell: Cell, notation: str) -> float | None:
    """None for what is no age in that notation."""
    text = unicodedata.normalize("NFKC", cell_text(cell)).casefold()
    if not (match := _FORMS[notation].fullmatch(_PREFIX.sub("", text, count=1))):
        return None
    if notation == "european":
        return int(match["river"]) + int(match["sea"] or 0) + 1.0
    return float(match["total"]) if match["river"] <= match["total"] else None


def likely_notation(cells: Iterable[Cell]) -> str | None:
    """That which three different ages or more would nearly all fit."""
    texts = [text for text in map(cell_text, cells) if text.casefold() not in NO_NUMBER]
    for notation, form in _TELLING:
        fitting = {
            text for text in set(texts) if re.search(form, text) and total_age(text, notation)
        }
        # Ages of 2.5, 3.5 and 4.5 are those of fish caught in one season.
        varied = len({text[-1] for text in fitting if len(text) > 1}) > 1 or notation != "european"
        if (
            len(fitting) > 2
            and varied
            and sum(text in fitting for text in texts) >= 0.9 * len(texts)
        ):
            return notation
    return None
