"""A table as data, and cells read from results."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from rpa_report.document.language.numbers import NO_BREAK, decimals_for, usual_decimals
from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject

NO_VALUE = "–"
_WORTH_NOTING = 0.005  # an error, relative to its figure


@dataclass(frozen=True)
class Cell:
    """`value` and `error` go to the spreadsheets. A cell with no text is empty.

    `result` is the full name of the result that it shows, if any.
    """

    text: str = ""
    value: float | None = None
    error: float | None = None
    numeric: bool = False
    marked: bool = False
    result: str = ""


@dataclass(frozen=True)
class Row:
    """`heads` name the row. One that repeats the row above is merged with it."""

    heads: Sequence[str]
    cells: Sequence[Cell | str]
    total: bool = False


@dataclass(frozen=True)
class Table:
    """A column is its title, or its group and its title. A column with nothing in it is dropped."""

    caption: str
    heads: Sequence[str]
    columns: Sequence[str | tuple[str, str]]
    rows: Sequence[Row]
    notes: Sequence[str] = field(default_factory=tuple)


def result(
    subject: Subject,
    name: str,
    decimals: int | None = None,
    missing: str = "",
    with_error: bool = False,
    marked: bool = False,
) -> Cell:
    """A share is in percent, without the sign. `missing` stands for a result sought in vain."""
    value, numbers = subject.value(name), subject.writer.numbers
    full_name = subject.results.prefix + name
    if value is None:
        text = missing if subject.computed(name) else ""
        return Cell(text, numeric=True, marked=marked, result=full_name)
    unit, error = subject.results.units[full_name], subject.error(name)
    scale = 100 if unit == "share" else 1
    text = numbers.fixed(
        value * scale, usual_decimals(value, unit) if decimals is None else decimals
    )
    if error is not None:
        error *= scale
        if with_error:
            text += (
                f"{NO_BREAK}({numbers.fixed(error, decimals_for(error, 1 if error < 10 else 2))})"
            )
    return Cell(text, value * scale, error, numeric=True, marked=marked, result=full_name)


def probability(subject: Subject, name: str) -> Cell:
    """A simulated probability in percent, never shown as impossible or certain."""
    cell, numbers = result(subject, name, 1), subject.writer.numbers
    if cell.value is None or 0.1 <= cell.value <= 99.9:
        return cell
    sign, bound = ("<", 0.1) if cell.value < 0.1 else (">", 99.9)
    return replace(cell, text=f"{sign}{NO_BREAK}{numbers.fixed(bound, 1)}")


def setting(subject: Subject, value: float | None, scale: float = 1) -> Cell:
    if value is None:
        return Cell(numeric=True)
    return Cell(subject.writer.numbers.exact(value * scale), value * scale, numeric=True)


def largest_error(subject: Subject, cells: Iterable[object]) -> str:
    """Of simulated probabilities, in percentage points."""
    errors = [cell.error or 0 for cell in cells if isinstance(cell, Cell)]
    return subject.writer.as_number(subject.writer.numbers.fixed(max([*errors, 0.1]), 1))


def error_note(subject: Subject, rows: Sequence[Row]) -> str:
    """For a table too dense to give each error: the largest, relative to its figure."""
    cells = [cell for row in rows for cell in row.cells if isinstance(cell, Cell)]
    relative = [
        abs(c.error / c.value) for c in cells if c.error and c.value and c.text[0] not in "<>"
    ]
    if max(relative, default=0) < _WORTH_NOTING:
        return ""
    largest = 100 * max(relative)
    text = subject.writer.numbers.result(max(relative), "share", decimals_for(largest, 1))
    return subject.say("note.largest_error", largest=subject.writer.as_number(text))


def lay_out(table: Table) -> dict[str, Any]:
    """The table as the plain data that its template takes."""
    rows = [[Cell(c) if isinstance(c, str) else c for c in row.cells] for row in table.rows]
    kept = [i for i in range(len(table.columns)) if any(row[i].text for row in rows)]
    titled = [c if isinstance(c, tuple) else ("", c) for c in (table.columns[i] for i in kept)]
    depth = 2 if any(group for group, _ in titled) else 1
    top = [{"text": head, "rows": depth, "columns": 1} for head in table.heads]
    for group, members in groupby(titled, key=lambda column: column[0]):
        titles = [title for _, title in members]
        if group:
            top.append({"text": capitalised(group), "rows": 1, "columns": len(titles)})
        else:
            top += [{"text": capitalised(title), "rows": depth, "columns": 1} for title in titles]
    second = [{"text": capitalised(t), "rows": 1, "columns": 1} for group, t in titled if group]

    body, grouped = [], len(table.heads) > 1
    for index, (row, cells) in enumerate(zip(table.rows, rows, strict=True)):
        above = table.rows[index - 1].heads if index else ()
        starts = grouped and tuple(above[:1]) != tuple(row.heads[:1])
        heads = [
            {"text": capitalised(head), "repeated": grouped and at == 0 and not starts}
            for at, head in enumerate(row.heads)
        ]
        filled = [
            replace(cells[i], text=cells[i].text or NO_VALUE * cells[i].numeric) for i in kept
        ]
        body.append(
            {
                "heads": heads,
                "cells": [vars(c) for c in filled],
                "starts": starts,
                "total": row.total,
            }
        )
    return {
        "caption": table.caption,
        "header": [top, second][:depth],
        "rows": body,
        "notes": [note for note in table.notes if note],
        "small": len(kept) + len(table.heads) > 5,
    }
