"""Tables with a column for each age or each year, rewritten with a row for each cell."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.errors import InputError
from rpa_report.inputs.tables.ages import plain_age
from rpa_report.inputs.tables.body import cell_at
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.grids import Cell, Row, cell_text
from rpa_report.inputs.tables.salmon_ages import likely_notation, total_age
from rpa_report.schema.field_units import spelling

_FARTHEST_AGE = 15  # from the nearest other
DECIMALS = 1  # rounded shares do not add up exactly
_AGE = re.compile(
    r"(?:(?:n[\W_]*)?ages?|[axn])?[\s_.-]*(?P<age>(?:(?:>=?|≥) ?)?[0-9]{1,3}|yoy|jda)"
    r"(?:[\s_-]*(?:y|yrs?|years?|ans?))?[\s_]*(?P<plus>\+|p|plus|(?:and|or) older|et plus)?"
    r"(?: ?(?:y|yrs?|years?|ans?))?(?: ?\((?:[cm]m|in|po|n|y|yrs?|years?|ans?)\))?"
)
# Headings as `spelling` leaves them.
_NUMBER_OF = r"(?:n|no|num|number|nombre|nb|total)?(?:of|de)?(?:fish|poissons)?"
_UNAGED = re.compile(
    _NUMBER_OF + r"(?:(?:not|un)aged|(?:no|non|sans)ages?|(?:age)?unknown(?:age)?)"
)
_ALL_FISH = re.compile(_NUMBER_OF + r"(?:measured|caught|sampled|mesures|catch|count|total)?")
_YEAR = re.compile(r"(?:[xy]|year|ann[ée]e)?[\s_.-]*((?:19|20)[0-9]{2})")


def age_columns(header: Row, notation: str | None = None) -> dict[int, str]:
    """The age in the heading of each column of a run: age1, age2, age3, or 1, 2, 3+."""
    if notation and notation != "years":
        cells = enumerate(header.cells)
        return {at: cell_text(cell) for at, cell in cells if total_age(cell, notation)}
    found, starts = {}, {}
    for place, cell in enumerate(header.cells):
        heading = cell_text(comparable(unicodedata.normalize("NFKC", cell_text(cell)[:40])))
        if match := _AGE.fullmatch(heading):
            found[place] = match["age"] + "+" * bool(match["plus"])
            starts[place] = heading[: match.start("age")].strip()
    # One that stands apart in its form or its number, as a50 does, is no age of the run.
    usual = max(starts.values(), key=list(starts.values()).count, default="")
    for place in list(found):
        age, others = _number(found[place]), [_number(found[p]) for p in found if p != place]
        nearest = min((abs(age - other) for other in others), default=1)
        if (starts[place] != usual and nearest != 1) or nearest > _FARTHEST_AGE:
            del found[place]
    places = sorted(found, key=lambda place: _number(found[place]))
    steps = [_number(found[later]) - _number(found[place]) for place, later in pairwise(places)]
    is_run = len(found) > 2 and min(steps) > 0 and steps.count(1) >= len(steps) / 2
    return {place: found[place] for place in places} if is_run else {}


def salmon_notation(header: Row) -> str | None:
    """That of the headings, if they are salmon ages."""
    return likely_notation(
        cell for cell in header.cells if re.search("[0-9].*[0-9₀-₉]", cell_text(cell))
    )


def _number(text: str) -> float:
    return float(plain_age(text)[0])


def year_columns(header: Row) -> dict[int, str]:
    found = (_YEAR.fullmatch(cell_text(cell).casefold()) for cell in header.cells)
    return {place: match[1] for place, match in enumerate(found) if match}


def key_columns(
    table: Table, places: Iterable[int], aged: Array
) -> Iterator[tuple[str, int, bool]]:
    """Those that may be each length's `total` or `unaged`, and whether the heading agrees."""
    for place in places:
        name = spelling(table.name(place))
        try:
            counts = table.numbers(table.cells(place), table.name(place))
        except InputError:
            continue
        beyond = np.round(counts - aged, DECIMALS)
        if name and _UNAGED.fullmatch(name):
            yield from [("unaged", place, True)] * bool((counts >= 1).any())
        elif (beyond >= 1).any() and not (beyond < 0).any():
            named = bool(name and _ALL_FISH.fullmatch(name))
            if named or not (np.nanmax(counts % 1) or 1900 < np.nanmin(counts) < 2100):
                yield "total", place, named


def stacked(
    table: Table, labels: dict[int, str], values: Sequence[Array], names: tuple[str, str]
) -> Table:
    """With two columns added, called `names`: the label of each cell's column, and its value.

    The other columns keep their places.
    """
    width = len(table.header.cells)

    def others(row: Row) -> list[Cell]:
        return ["" if place in labels else cell_at(row, place) for place in range(width)]

    rows = [
        Row(row.line, [*kept, label, float(column[at])])
        for at, (row, kept) in enumerate((row, others(row)) for row in table.rows)
        for label, column in zip(labels.values(), values, strict=True)
        if not math.isnan(column[at])
    ]
    return replace(table, header=Row(table.header.line, [*others(table.header), *names]), rows=rows)
