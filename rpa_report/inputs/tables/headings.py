"""Which row of a table holds its headings, and which column a name means."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from rpa_report.inputs.tables.cell_numbers import is_number
from rpa_report.inputs.tables.grids import Row, cell_text
from rpa_report.inputs.tables.heading_units import without_unit, words_in
from rpa_report.schema.field_units import spelling

_HEADER_ROWS = 50
_BETWEEN_LANGUAGES = re.compile(r"__|[/|\n]| [-–] ")
_FRENCH = {"age", "longueur", "poids", "masse", "sexe", "espece", "annee", "nombre", "effectif"}
_FRENCH |= {"oeufs", "fecondite", "maturite", "nom", "code", "superficie"}


@lru_cache(maxsize=4096)
def _spellings(heading: str) -> tuple[set[str], set[str]]:
    """As it stands and without its unit; and so for each language of a bilingual heading."""
    parts = [part.strip() for part in _BETWEEN_LANGUAGES.split(heading)]
    french = [part for part in parts if _FRENCH.intersection(words_in(part)[:1])]
    parts = [heading, *parts] if len(parts) == 2 and (french or "__" in heading) else [heading]
    return {spelling(part) or part for part in parts}, set(map(without_unit, parts))


def matches(row: Row, *names: str) -> list[int]:
    """The columns headed by one of the names or, failing that, by one with a unit after it."""
    headings = [_spellings(cell_text(cell)[:200]) for cell in row.cells]
    wanted = {spelling(name) or name for name in names}
    return [at for at, (whole, _) in enumerate(headings) if whole & wanted] or [
        at for at, (_, bare) in enumerate(headings) if bare & wanted
    ]


def names_found(row: Row, columns: Sequence[Sequence[str]]) -> int:
    """A score for a row of headings. Each column has a name, and then others that count less."""
    # A separator at either end of a heading shows a row that was wrongly split at its spaces.
    full = 1 if any(text != text.strip(",;|") for text in map(cell_text, row.cells)) else 2
    return sum(
        full if matches(row, name) else bool(matches(row, *others)) for name, *others in columns
    )


def _is_data(rows: list[Row]) -> bool:
    return any(
        any(map(is_number, row.filled)) and not cell_text(row.filled[0]).startswith("#")
        for row in rows
    )


def find_header(rows: list[Row], score: Callable[[Row], int]) -> tuple[float, int]:
    """The score and index of the row that has most of the names, and is most like a header."""
    best = (0.0, 0)
    for index, row in enumerate(rows[:_HEADER_ROWS]):
        below = rows[index + 1 : index + 6]
        # A comment can be the headings only if it stands just above the data.
        if cell_text(row.filled[0])[:2].strip() == "#" and not _is_data(below[:1]):
            continue
        found = score(row)
        words = sum(not is_number(cell) for cell in row.filled)
        fitting = sum(
            len(other.filled) <= len(row.cells) <= len(other.cells) + 1
            and any(map(is_number, other.filled))
            for other in below
        )
        likeness = (fitting + words / (words + 1)) / 6 if words == len(row.filled) else 0
        if words and not likeness and len(row.filled) > 1:  # headings may be ages or years
            likeness = fitting / 60
        if len(row.cells) == 1 and found:  # a lone column, whose commas are all decimal
            likeness = 0.99 * any(is_number(other.cells[0]) for other in below[:2])
        if found + likeness > best[0]:
            best = (found + likeness, index)
    return best
