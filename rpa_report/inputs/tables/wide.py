"""Tables with a column for each age or each year, rewritten with a row for each cell."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.inputs.tables.ages import plain_age
from rpa_report.inputs.tables.body import cell_at
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.grids import Cell, Row, cell_text
from rpa_report.schema.field_units import spelling

_DECIMALS = 1  # rounded shares do not add up exactly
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


def age_columns(header: Row) -> dict[int, str]:
    """The age in the heading of each column of a run: age1, age2, age3, or 1, 2, 3+."""
    found = {}
    for place, cell in enumerate(header.cells):
        heading = cell_text(comparable(unicodedata.normalize("NFKC", cell_text(cell)[:40])))
        if match := _AGE.fullmatch(heading):
            found[place] = match["age"] + "+" * bool(match["plus"])
    places = sorted(found, key=lambda place: _number(found[place]))
    steps = [_number(found[later]) - _number(found[place]) for place, later in pairwise(places)]
    is_run = len(found) > 2 and min(steps) > 0 and steps.count(1) >= len(steps) / 2
    return {place: found[place] for place in places} if is_run else {}


def _number(text: str) -> float:
    return float(plain_age(text)[0])


def year_columns(header: Row) -> dict[int, str]:
    found = (_YEAR.fullmatch(cell_text(cell).casefold()) for cell in header.cells)
    return {place: match[1] for place, match in enumerate(found) if match}


def unaged_fish(table: Table, aged: Array) -> tuple[int, Array] | None:
    """The column of a key that tells how many fish of each length were not aged, and how many.

    It gives either that number or the number measured, of which `aged` were aged.
    """
    found = []
    for place in range(len(table.header.cells)):
        name = spelling(table.name(place))
        if name and ((plain := _UNAGED.fullmatch(name)) or _ALL_FISH.fullmatch(name)):
            counts = table.numbers(table.cells(place), table.name(place))
            unaged = counts if plain else np.round(counts - aged, _DECIMALS)
            if (unaged >= 1).any() and not (unaged < 0).any():
                found.append((place, unaged))
    return max(found, key=lambda each: np.nansum(each[1]), default=None)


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
