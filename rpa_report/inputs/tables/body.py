"""The rows of a table that hold data, without its comments, totals and notes."""

import re
from collections import Counter
from pathlib import Path

from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables.grids import Cell, Row, cell_text
from rpa_report.schema.field_units import unit_named

_PROBLEMS_SHOWN = 5
# ND and SO may be sites, so a label is missing in fewer forms than a number.
_NO_LABEL = frozenset({"", "na", "n/a", "#n/a", "<na>", "nan", "null", "-", "–", "—", "?"})
NO_NUMBER = _NO_LABEL | {
    *("none", "missing", "unknown", "inconnu", ".", "--", "\\n", "n.a.", "#na"),
    *("nd", "n.d.", "n/d", "s.o.", "s/o"),
}
_UNIT_CELL = re.compile(r"|[(\[]\D*[)\]]|n|#", re.IGNORECASE)
_SUMMARY = re.compile(
    r"(?:grand |sub-?|sous-)?(?:totals?|totaux|sum|somme|mean|average|moyenne|median)(?:\W.*)?",
    re.IGNORECASE,
)
_NOTE = re.compile(r"[#*†]+\s*[^\d\s]|(?:notes?|sources?|remarques?|n\.?b\.?)\s*:", re.IGNORECASE)


def data_rows(
    path: Path, delimiter: str, header: Row, rows: list[Row], measured: list[int]
) -> list[Row]:
    """`measured` are the places of the columns that must hold numbers."""
    rows = [row for row in rows if row.filled != header.filled and not _is_comment(row)]
    rows = [row for row in rows if any(map(label_of, row.cells))]
    _check_quotes(path, delimiter, header, rows)
    rows = _without_footer(path, rows, measured)
    if not rows:
        raise InputError(Problem("there are no rows under the headings", str(path), header.line))
    _check_widths(path, delimiter, header, rows)
    return rows


def first_few(problems: list[Problem]) -> list[Problem]:
    """The first of many problems of one kind, and a count of the others."""
    rest = problems[_PROBLEMS_SHOWN:]
    if len(rest) < 2:
        return problems
    more = Problem(f"{len(rest)} more rows have problems", rest[0].file, rest[0].line, rest[0].key)
    return [*problems[:_PROBLEMS_SHOWN], more]


def cell_at(row: Row, place: int) -> Cell:
    return row.cells[place] if place < len(row.cells) else ""


def _has_digit(cell: Cell) -> bool:
    return bool(re.search("[0-9]", cell_text(cell)))


def is_units(row: Row, measured: list[int]) -> bool:
    labels = [label_of(cell_at(row, place)) for place in measured]
    return any(labels) and all(
        _UNIT_CELL.fullmatch(x) or (unit_named(x) and not _has_digit(x)) for x in labels
    )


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
    labels = [cell_text(cell_at(row, place)) for row in rows[summaries[0] : end]]
    if len(labels) > 8 or not all(_SUMMARY.fullmatch(x) or statistic.fullmatch(x) for x in labels):
        message = f"the row '{first.filled[0]}' looks like a summary, but more data follows it"
        fix = "Remove totals and means from inside the table."
        raise InputError(Problem(message, str(path), first.line, fix=fix))
    return rows[: summaries[0]]


def _is_note(row: Row, measured: list[int]) -> bool:
    first = cell_text(row.filled[0])
    if re.match(r"[-+−<>~≈.,\s]*[0-9]", first) or first.casefold() in NO_NUMBER:
        return False
    values = [cell_at(row, place) for place in measured]
    if _NOTE.match(first) or all(value == "" for value in values):
        return True
    # A sentence may be split at its commas, and so leave a year in a column of lengths.
    # A single word, such as YOY, may be meant as a value, and must not be dropped.
    return len(first.split()) > 2 and (first in values or not any(map(_has_digit, values)))


def _check_quotes(path: Path, delimiter: str, header: Row, rows: list[Row]) -> None:
    """A quote that is never closed swallows the rows after it into one cell."""
    for row in rows if delimiter else ():
        for cell in row.cells:
            if isinstance(cell, str) and "\n" in cell:
                lines = cell.split("\n")[1:]
                width = len(header.cells) - 1
                if any(line.count(delimiter) >= width and _has_digit(line) for line in lines):
                    message = "a quote opens on this line and takes in the rows after it"
                    raise InputError(Problem(message, str(path), row.line, fix="Close the quote."))


def _check_widths(path: Path, delimiter: str, header: Row, rows: list[Row]) -> None:
    """A row that is too long has its values under the wrong headings."""
    if not delimiter:
        return
    width = len(header.cells)
    usual = max(width, Counter(len(row.cells) for row in rows).most_common(1)[0][0])
    fix = "Give every column a heading, and put quotes around a value with the separator in it."
    if delimiter == ",":
        fix += " A decimal comma splits a number in two: write 5.5, not 5,5."

    def is_shifted(row: Row) -> bool:
        if delimiter == " ":  # a gap leaves no trace between spaces
            return len(row.filled) != len(header.filled)
        split = delimiter == "," and len(row.cells) > usual and row.cells[width - 1] != ""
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


def label_of(cell: Cell) -> str:
    text = " ".join(cell_text(cell).split())
    return "" if text.casefold() in _NO_LABEL else text
