"""A table as people save it, and its columns as numbers or labels."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables.body import (
    NO_NUMBER,
    cell_at,
    data_rows,
    first_few,
    is_units,
    label_of,
)
from rpa_report.inputs.tables.cell_numbers import decimal_marks, is_number, number_reader
from rpa_report.inputs.tables.grids import Cell, Row, cell_text, read_grid
from rpa_report.inputs.tables.headings import find_header, matches
from rpa_report.suggestions import nearest

Rows = NDArray[np.bool_]

_LINES_SHOWN = 10


@dataclass(frozen=True)
class Table:
    """Cells under a row of headings. A column is known by its place, counted from 0.

    `units` is the row of units below the headings, if there is one, and `marks` the decimal marks
    that the table as a whole uses. `notes` are its titles, comments and footnotes.
    """

    path: Path
    delimiter: str
    header: Row
    rows: list[Row]
    units: Row | None = None
    marks: frozenset[str] = frozenset()
    notes: tuple[str, ...] = ()
    struck_out: frozenset[int] = frozenset()  # lines

    def find(self, name: str, *others: str) -> int | None:
        """The column with a name or, failing that, with the first of the others that is there."""
        for each in (name, *others):
            found = matches(self.header, each)
            if len({tuple(self.cells(place)) for place in found}) > 1:
                places = " or ".join(f"'column {place + 1}'" for place in found)
                fix = f"Name the one to use by its whole heading, or by its place: {places}."
                raise InputError(self.problem(f"{len(found)} columns could be '{each}'", fix))
            if found:
                return found[0]
        numbered = re.fullmatch(r"column ([0-9]{1,5})", name.strip().casefold())
        if numbered and 0 < int(numbered[1]) <= len(self.header.cells):
            return int(numbered[1]) - 1
        return None

    def lacking(self, name: str, taken: Iterable[int] = ()) -> Problem:
        """Why a column cannot be found. Those that are `taken` are not offered in its place."""
        file, header = self.path.name, self.header
        if all(map(is_number, header.filled)):
            message = f"{file} has no row of headings, so there is no column '{name}'"
            return self.problem(message, "Add a first row with the name of each column.")
        headings = ", ".join(cell_text(cell)[:40] for cell in header.filled[:30])
        free = sorted(set(range(len(header.cells))) - set(taken))
        match = nearest(name, [self.name(place) for place in free])
        return self.problem(
            f"{file} has no column '{name}'; its columns are: {headings}",
            f"Did you mean '{match}'?" if match else None,
        )

    def problem(self, message: str, fix: str | None) -> Problem:
        return Problem(message, str(self.path), self.header.line, fix=fix)

    def body(self, measured: list[int]) -> "Table":
        """Only the rows of data. `measured` are the columns that must hold numbers."""
        rows, units = self.rows, None
        if rows and is_units(rows[0], measured):
            units, *rows = rows
        every, rows = rows, data_rows(self.path, self.delimiter, self.header, rows, measured)
        kept = {row.line for row in rows}
        aside = (row.filled for row in every if row.line not in kept)
        texts = (" ".join(map(cell_text, cells)) for cells in aside if cells != self.header.filled)
        notes = (*self.notes, *(text[:300] for text in texts if re.search(r"[^\W\d]{3}", text)))
        marks = frozenset(decimal_marks(cell for row in rows for cell in row.cells))
        return replace(self, rows=rows, units=units, marks=marks, notes=notes)

    def keeping(self, kept: Iterable[bool]) -> "Table":
        return replace(self, rows=[row for row, keep in zip(self.rows, kept, strict=True) if keep])

    def name(self, place: int) -> str:
        return " ".join(cell_text(self.header.cells[place]).split())

    def named(self, place: int) -> str:
        """What a species file can call a column, even if another has its heading."""
        name = self.name(place)
        return name if name and matches(self.header, name) == [place] else f"column {place + 1}"

    def heading(self, place: int) -> str:
        """A column's name, with its unit from the row below."""
        unit = label_of(cell_at(self.units, place)).strip("()[]") if self.units else ""
        return f"{self.name(place)} ({unit})" if unit else self.name(place)

    def cells(self, place: int) -> list[Cell]:
        return [cell_at(row, place) for row in self.rows]

    def labels(self, place: int) -> list[str]:
        """A column as text, with '' for a missing value."""
        cells = self.cells(place)
        labels = {cell: label_of(cell) for cell in set(cells)}
        return [labels[cell] for cell in cells]

    def numbers(self, cells: Sequence[Cell], name: str) -> Array:
        """A cell from each row as a number, with NaN for a missing value."""
        read = number_reader(decimal_marks(cells) or set(self.marks), self.delimiter)
        values: dict[Cell, float] = {}
        faults: dict[Cell, tuple[str, str]] = {}
        for cell in set(cells):
            try:
                values[cell] = math.nan if cell_text(cell).casefold() in NO_NUMBER else read(cell)
            except ValueError as error:
                message, _, fix = str(error).partition("\n")
                if cell_text(cell).startswith("="):
                    fix = "Open the workbook and save it again, or paste the formulas as values."
                elif not is_number(cell):
                    fix = (
                        "Write the number alone. If it is not known, leave the cell empty or "
                        "list its code under 'missing:'."
                    )
                faults[cell] = (message, fix)
        if faults:
            problems = [
                Problem(faults[cell][0], str(self.path), row.line, name, faults[cell][1])
                for row, cell in zip(self.rows, cells, strict=True)
                if cell in faults
            ]
            raise InputError(*first_few(problems))
        return np.array([values[cell] for cell in cells], dtype=float)

    @cached_property
    def lines(self) -> NDArray[np.int64]:
        return np.array([row.line for row in self.rows])

    def lines_of(self, rows: Rows) -> str:
        """The first few lines of the file on which some rows are."""
        lines = np.unique(self.lines[rows])
        return ", ".join(map(str, lines[:_LINES_SHOWN])) + "…" * (len(lines) > _LINES_SHOWN)

    def refuse(self, rows: Rows, place: int, message: str, fix: str) -> None:
        """An InputError that names the first few of these rows, if there are any."""
        lines = np.unique(self.lines[rows]).tolist()
        if problems := [Problem(message, str(self.path), n, self.name(place), fix) for n in lines]:
            raise InputError(*first_few(problems))

    def notice(self, code: str, place: int, /, **facts: float | str) -> Notice:
        """A notice about a column."""
        return Notice(code, {"file": self.path.name, "column": self.heading(place), **facts})


def open_table(path: Path, sheet: str | None, score: Callable[[Row], int]) -> Table:
    """Everything from the headings down. `score` rates a row as the headings that are wanted."""
    grid = read_grid(path, sheet, lambda rows: find_header(rows, score)[0])
    start = find_header(grid.rows, score)[1]
    titles = tuple(" ".join(map(cell_text, row.filled))[:300] for row in grid.rows[:start])
    rows, notes = grid.rows[start + 1 :], (*titles, *grid.comments)
    struck_out = frozenset(row.line for row in rows if row.struck_out)
    return Table(path, grid.delimiter, grid.rows[start], rows, notes=notes, struck_out=struck_out)


def ends_with_sums(columns: Iterable[Array], fewest_rows: int = 10) -> bool:
    """Whether the last row is a total with no label. In a short table, that could be chance."""
    given = [column for column in columns if not np.isnan(column[-1])]
    return bool(given) and all(
        np.count_nonzero(column[:-1] > 0) >= fewest_rows
        and math.isclose(column[-1], np.nansum(column[:-1]), rel_tol=1e-3)
        for column in given
    )
