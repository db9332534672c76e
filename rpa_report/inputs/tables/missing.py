"""Cells that stand for a value that is not known."""

import re
from collections.abc import Sequence

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.grids import Cell, cell_text

_NINES = re.compile(r"9+(\.9+)?")
_GAP = 3  # times the next value, beyond which one stands apart from all the others


def without_codes(
    table: Table, place: int, codes: Sequence[str], notices: list[Notice]
) -> list[Cell]:
    """A column's cells, emptied of the codes that the species file lists."""
    cells, listed = table.cells(place), set(map(comparable, codes))
    coded = (
        {cell for cell in set(cells) if cell != "" and comparable(cell) in listed}
        if listed
        else set()
    )
    if coded:
        count = sum(cell in coded for cell in cells)
        shown = ", ".join(sorted(map(cell_text, coded)))
        notices.append(table.notice("read_missing_codes", place, codes=shown, count=count))
    return ["" if cell in coded else cell for cell in cells]


def without_placeholders(
    table: Table, place: int, measure: str, typed: Array, notices: list[Notice]
) -> Array:
    """With NaN for the numbers that no fish could have and that people write for 'not measured'."""

    def note(code: str, rows: Rows) -> Rows:
        if rows.any():
            codes = ", ".join(f"{value:g}" for value in np.unique(typed[rows]))
            count, lines = int(rows.sum()), table.lines_of(rows)
            notices.append(table.notice(code, place, codes=codes, count=count, lines=lines))
        return rows

    unknown = note("read_missing_codes", (typed < 0) & is_nines(-typed))
    if measure not in ("age", "count", "sd", "mature"):
        unknown |= note("read_zeros", typed == 0)
    return np.where(unknown, np.nan, typed)


def likely_codes(typed: Array) -> Rows:
    """The nines that stand far above every other value."""
    coded = is_nines(typed) & (typed >= 99)
    return (
        coded
        & (typed > _GAP * typed[(typed > 0) & ~coded].max(initial=0))
        & ((typed > 0) & ~coded).any()
    )


def is_nines(values: Array) -> Rows:
    """Which values are written with nines alone, as 99 and 999.9 are."""
    return np.isin(values, [x for x in np.unique(values) if _NINES.fullmatch(f"{x:.10g}")])
