"""Tables with a column for each age or each year, rewritten with a row for each cell."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from rpa_report.engine.values import Array
from rpa_report.inputs.tables.ages import plain_age
from rpa_report.inputs.tables.body import cell_at
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.grids import Cell, Row, cell_text

_AGE = re.compile(
    r"(?:(?:n[\W_]*)?[aâ]ges?|[axn])?[\s_.-]*(?P<age>(?:[>≥]=? ?)?[0-9]{1,3}|yoy|jda)"
    r"(?:[\s_-]*(?:y|yrs?|years?|ans?))?[\s_]*(?P<plus>\+|p|plus|(?:and|or) older|et plus)?"
    r"(?: ?(?:y|yrs?|years?|ans?))?(?: ?\((?P<unit>\D+)\))?"
)
_YEAR = re.compile(r"(?:[xy]|year|ann[ée]e)?[\s_.-]*((?:19|20)[0-9]{2})")


def age_columns(header: Row) -> dict[int, str]:
    """The age in the heading of each column of a run: age1, age2, age3, or 1, 2, 3+."""
    found = {}
    for place, cell in enumerate(header.cells):
        if match := _AGE.fullmatch(cell_text(cell)[:40].casefold()):
            found[place] = match["age"] + "+" * bool(match["plus"])
    ages = [age for text in found.values() if (age := _number(text)) is not None]
    steps = [later - age for age, later in pairwise(ages)]
    in_order = len(ages) == len(found) > 2 and min(steps) > 0 and steps.count(1) >= len(steps) / 2
    return found if in_order else {}


def _number(text: str) -> float | None:
    age = plain_age(text)[0]
    return age if isinstance(age, float) else float(age) if age.isdecimal() else None


def year_columns(header: Row) -> dict[int, str]:
    found = (_YEAR.fullmatch(cell_text(cell).casefold()) for cell in header.cells)
    return {place: match[1] for place, match in enumerate(found) if match}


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
