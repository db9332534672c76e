"""Tables as people save them: named columns of field data, or a projection matrix."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables.cell_numbers import decimal_marks, is_number, number_reader
from rpa_report.inputs.tables.grids import Cell, Grid, Row, cell_text, read_grid
from rpa_report.inputs.tables.matrix import read_matrix
from rpa_report.suggestions import nearest

__all__ = ["MissingColumnsError", "Table", "first_few", "read_columns", "read_matrix"]

_HEADER_ROWS = 50
_PROBLEMS_SHOWN = 5
# ND and SO may be sites, so a label is missing in fewer forms than a number.
_NO_LABEL = frozenset({"", "na", "n/a", "#n/a", "<na>", "nan", "null", "-", "–", "—", "?"})
_NO_NUMBER = _NO_LABEL | {
    *("none", "missing", "unknown", "inconnu", ".", "--", "\\n", "n.a.", "#na"),
    *("nd", "n.d.", "n/d", "s.o.", "s/o"),
}
_UNIT = re.compile(r"\s*[(\[].*[)\]]$|[\s_.,]+(?:mm|cm|g|kg|yrs?|years?|ans)\.?$", re.IGNORECASE)
_UNIT_CELL = re.compile(
    r"|[(\[]\D*[)\]]|[mc]?m|[mk]?g|in|inches|lbs?|y|yrs?|years?|ans?|days|months|n|#", re.IGNORECASE
)
_SUMMARY = re.compile(
    r"(?:grand |sub-?|sous-)?(?:totals?|totaux|sum|somme|mean|average|moyenne|median)(?:\W.*)?",
    re.IGNORECASE,
)
_NOTE = re.compile(r"[#*†]+\s*[^\d\s]|(?:notes?|sources?|remarques?|n\.?b\.?)\s*:", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    """Columns under the names asked for. A missing number is NaN, and a missing text is ''.

    `lines` has each row's line in the file, and `headers` each heading as typed, with its unit.
    """

    numbers: dict[str, NDArray[np.float64]]
    texts: dict[str, list[str]]
    lines: NDArray[np.int64]
    headers: dict[str, str]


class MissingColumnsError(InputError):
    """One Problem for each column that the table lacks, with the column's name as its key."""


def read_columns(
    path: Path,
    numeric: Sequence[str],
    text: Sequence[str] = (),
    sheet: str | None = None,
    optional: Sequence[str] = (),
) -> Table:
    """Read named columns. Those of them in `optional` are left out if the file lacks them."""
    names = [*numeric, *text]
    grid = read_grid(path, sheet, lambda rows: _find_header(rows, names)[0])
    start = _find_header(grid.rows, names)[1]
    header, rows = grid.rows[start], grid.rows[start + 1 :]
    places = _place_columns(path, header, names, optional)
    measured = [places[name] for name in numeric if name in places]
    headers = {name: cell_text(header.cells[place]) for name, place in places.items()}
    if rows and _is_units(rows[0], measured):
        units = rows.pop(0)
        headers = {
            name: f"{headers[name]} {_label(_at(units, places[name]))}".strip() for name in places
        }
    rows = [row for row in rows if row.filled != header.filled and not _is_comment(row)]
    _check_quotes(path, grid, header, rows)
    rows = _without_footer(path, rows, measured)
    if not rows:
        raise InputError(Problem("there are no rows under the headings", str(path), header.line))
    _check_widths(path, grid, header, rows)

    numbers, problems = {}, []
    table_marks = decimal_marks(cell for row in rows for cell in row.cells)
    for name in (name for name in numeric if name in places):
        numbers[name], faults = _read_numbers(path, grid, rows, name, places[name], table_marks)
        problems += first_few(faults)
    if problems:
        raise InputError(*problems)
    if _ends_with_sums(list(numbers.values())):
        rows, numbers = rows[:-1], {name: column[:-1] for name, column in numbers.items()}
    texts = {
        name: [_label(_at(row, places[name])) for row in rows] for name in text if name in places
    }
    return Table(numbers, texts, np.array([row.line for row in rows]), headers)


def first_few(problems: list[Problem]) -> list[Problem]:
    """The first of many problems of one kind, and a count of the others."""
    rest = problems[_PROBLEMS_SHOWN:]
    if len(rest) < 2:
        return problems
    more = Problem(f"{len(rest)} more rows have problems", rest[0].file, rest[0].line, rest[0].key)
    return [*problems[:_PROBLEMS_SHOWN], more]


def _spelling(heading: str) -> str:
    """A heading without its case, accents, spacing and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading).casefold()))


def _matches(row: Row, name: str) -> list[int]:
    headings = [cell_text(cell)[:200] for cell in row.cells]
    wanted = _spelling(name) or name
    return [
        at for at, heading in enumerate(headings) if (_spelling(heading) or heading) == wanted
    ] or [at for at, heading in enumerate(headings) if _spelling(_UNIT.sub("", heading)) == wanted]


def _find_header(rows: list[Row], names: Sequence[str]) -> tuple[float, int]:
    """The score and index of the row that has most of the names, and is most like a header."""
    best = (0.0, 0)
    for index, row in enumerate(rows[:_HEADER_ROWS]):
        found = sum(bool(_matches(row, name)) for name in names)
        below = rows[index + 1 : index + 6]
        words = sum(not is_number(cell) for cell in row.filled)
        fitting = sum(
            len(other.filled) <= len(row.cells) <= len(other.cells) + 1
            and any(map(is_number, other.filled))
            for other in below
        )
        likeness = (fitting + words / (words + 1)) / 6 if words == len(row.filled) else 0
        if len(row.cells) == 1 and found:  # a lone column, whose commas are all decimal
            likeness = 0.99 * any(is_number(other.cells[0]) for other in below[:2])
        if found + likeness > best[0]:
            best = (found + likeness, index)
    return best


def _place_columns(
    path: Path, header: Row, names: Sequence[str], optional: Sequence[str]
) -> dict[str, int]:
    places, missing = {}, []
    for name in names:
        matches = _matches(header, name)
        if len(matches) > 1:
            message = f"{len(matches)} columns could be '{name}'"
            fix = "Give each column its own heading, and name the one to use in full."
            raise InputError(Problem(message, str(path), header.line, fix=fix))
        if matches:
            places[name] = matches[0]
        elif name not in optional:
            missing.append(name)
    headings = [cell_text(cell)[:40] for cell in header.filled[:30]]
    unused = [cell_text(cell) for at, cell in enumerate(header.cells) if at not in places.values()]
    problems = []
    for name in missing:
        message = f"{path.name} has no column '{name}'; its columns are: {', '.join(headings)}"
        match = nearest(name, unused)
        advice = f"Did you mean '{match}'?" if match else None
        if all(map(is_number, header.filled)):
            message = f"{path.name} has no row of headings, so there is no column '{name}'"
            advice = "Add a first row with the name of each column."
        problems.append(Problem(message, str(path), header.line, name, advice))
    if problems:
        raise MissingColumnsError(*problems)
    return places


def _at(row: Row, place: int) -> Cell:
    return row.cells[place] if place < len(row.cells) else ""


def _has_digit(cell: Cell) -> bool:
    return bool(re.search("[0-9]", cell_text(cell)))


def _is_units(row: Row, measured: list[int]) -> bool:
    labels = [_label(_at(row, place)) for place in measured]
    return any(labels) and all(map(_UNIT_CELL.fullmatch, labels))


def _is_comment(row: Row) -> bool:
    first = cell_text(row.cells[0])
    return bool(re.match(r"#+\s+[^\d\s]", first))


def _without_footer(path: Path, rows: list[Row], measured: list[int]) -> list[Row]:
    """The rows above any totals and notes."""
    end = len(rows)
    while end and _is_note(rows[end - 1], measured):
        end -= 1
    summaries = [at for at in range(end) if _SUMMARY.fullmatch(cell_text(rows[at].filled[0]))]
    if not summaries or len(summaries) == end:  # on every row, 'total' is a kind of length
        return rows[:end]
    first = rows[summaries[0]]
    place = first.cells.index(first.filled[0])
    statistic = re.compile(r"n|count|nombre|s\.?[de]\.?|st\w*\.? ?dev\w*|min\w*\.?|max\w*\.?", re.I)
    labels = [cell_text(_at(row, place)) for row in rows[summaries[0] : end]]
    if len(labels) > 8 or not all(_SUMMARY.fullmatch(x) or statistic.fullmatch(x) for x in labels):
        message = f"the row '{first.filled[0]}' looks like a summary, but more data follows it"
        fix = "Remove totals and means from inside the table."
        raise InputError(Problem(message, str(path), first.line, fix=fix))
    return rows[: summaries[0]]


def _is_note(row: Row, measured: list[int]) -> bool:
    first = cell_text(row.filled[0])
    if re.match(r"[-+−<>~≈.,\s]*[0-9]", first) or first.casefold() in _NO_NUMBER:
        return False
    values = [_at(row, place) for place in measured]
    if _NOTE.match(first) or all(value == "" for value in values):
        return True
    # A sentence may be split at its commas, and so leave a year in a column of lengths.
    # A single word, such as YOY, may be meant as a value, and must not be dropped.
    return len(first.split()) > 2 and (first in values or not any(map(_has_digit, values)))


def _check_quotes(path: Path, grid: Grid, header: Row, rows: list[Row]) -> None:
    """A quote that is never closed swallows the rows after it into one cell."""
    for row in rows if grid.delimiter else ():
        for cell in row.cells:
            if isinstance(cell, str) and "\n" in cell:
                lines = cell.split("\n")[1:]
                width = len(header.cells) - 1
                if any(line.count(grid.delimiter) >= width and _has_digit(line) for line in lines):
                    message = "a quote opens on this line and takes in the rows after it"
                    raise InputError(Problem(message, str(path), row.line, fix="Close the quote."))


def _check_widths(path: Path, grid: Grid, header: Row, rows: list[Row]) -> None:
    """A row that is too long has its values under the wrong headings."""
    if not grid.delimiter:
        return
    width = len(header.cells)
    usual = max(width, Counter(len(row.cells) for row in rows).most_common(1)[0][0])
    fix = "Give every column a heading, and put quotes around a value with the separator in it."
    if grid.delimiter == ",":
        fix += " A decimal comma splits a number in two: write 5.5, not 5,5."

    def is_shifted(row: Row) -> bool:
        if grid.delimiter == " ":  # a gap leaves no trace between spaces
            return len(row.filled) != len(header.filled)
        split = grid.delimiter == "," and len(row.cells) > usual and row.cells[width - 1] != ""
        return split or any(row.cells[width:])

    problems = [
        Problem(
            f"the row has {len(row.cells)} values, but there are {width} headings",
            str(path),
            row.line,
            fix=fix,
        )
        for row in rows
        if is_shifted(row)
    ]
    if problems:
        raise InputError(*first_few(problems))


def _read_numbers(
    path: Path, grid: Grid, rows: list[Row], name: str, place: int, table_marks: set[str]
) -> tuple[NDArray[np.float64], list[Problem]]:
    cells = [_at(row, place) for row in rows]
    read = number_reader(decimal_marks(cells) or table_marks, grid.delimiter)
    values: dict[Cell, float] = {}
    faults: dict[Cell, tuple[str, str]] = {}
    for cell in set(cells):
        try:
            values[cell] = math.nan if cell_text(cell).casefold() in _NO_NUMBER else read(cell)
        except ValueError as error:
            message, _, fix = str(error).partition("\n")
            if cell_text(cell).startswith("="):
                fix = "Open the workbook and save it again, or paste the formulas as values."
            elif not is_number(cell):
                fix = "Write the number alone, or leave the cell empty if it is not known."
            faults[cell] = (message, fix)
    problems = [
        Problem(faults[cell][0], str(path), row.line, name, faults[cell][1])
        for row, cell in zip(rows, cells, strict=True)
        if cell in faults
    ]
    return np.array([values.get(cell, math.nan) for cell in cells]), problems


def _ends_with_sums(columns: list[NDArray[np.float64]]) -> bool:
    """Whether the last row is a total with no label. In a short table, that could be chance."""
    given = [column for column in columns if not np.isnan(column[-1])]
    return bool(given) and all(
        np.count_nonzero(column[:-1] > 0) >= 10
        and math.isclose(column[-1], np.nansum(column[:-1]), rel_tol=1e-3)
        for column in given
    )


def _label(cell: Cell) -> str:
    text = " ".join(cell_text(cell).split())
    return "" if text.casefold() in _NO_LABEL else text
