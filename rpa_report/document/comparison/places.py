"""Published beside computed, for one table or section of the publication.

A published table keeps its rows and columns, which takes a fraction of the pages of a list.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from markupsafe import Markup

from rpa_report.comparison.model import Check, Comparison, Row, Words
from rpa_report.document.comparison import cells
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.tables import table
from rpa_report.document.writer import Writer

_MOST_COLUMNS = (8, 12)  # that usually fit a portrait page, and a landscape one
_LEAST_FILLED = 0.55

Grid = dict[Words, dict[Words, Row]]
NoteNumbers = dict[Words, int]


def places_in_order(comparison: Comparison) -> list[tuple[Words, list[Row]]]:
    """As in the file, where a single value taken from a table does not bring the table forward."""
    last_cell = {row.place: n for n, row in enumerate(comparison.rows) if row.row is not None}
    return sorted(comparison.by_place().items(), key=lambda item: last_cell.get(item[0], -1))


def place_tables(writer: Writer, rows: Sequence[Row]) -> list[table.Table]:
    """Inputs that the publication repeats are left out."""
    parts: dict[tuple[bool, Words | None], list[Row]] = {}
    for row in rows:
        if row.verdict != "input":
            parts.setdefault((row.row is None, row.title), []).append(row)
    tables = []
    for (_, title), part in sorted(parts.items(), key=lambda item: item[0][0]):
        notes: NoteNumbers = {}
        grid = _grid(part)
        made = _as_grid(writer, grid, notes) if grid else _as_list(writer, part, notes)
        numbered = [f"[{n}]{NO_BREAK}{cells.words(writer, note)}" for note, n in notes.items()]
        caption = cells.sentence(writer, title) if title else ""
        tables.append(replace(made, caption=caption, notes=numbered))
    return tables


def _note_mark(row: Row, notes: NoteNumbers) -> str:
    """In brackets, so that it cannot be read as a digit or a power."""
    return f"[{notes.setdefault(row.note, len(notes) + 1)}]" if row.note else ""


def _as_list(writer: Writer, rows: Sequence[Row], notes: NoteNumbers) -> table.Table:
    def after_errata(row: Row) -> table.Cell:
        check = cells.after_errata(row)
        return cells.number(cells.signed(writer, row, check)) if check else table.Cell()

    lines = [
        table.Row(
            [cells.label(writer, row.label, row.unit)],
            [
                cells.number(cells.published(writer, row)),
                *cells.judged(writer, row, row.own),
                *cells.judged(writer, row, row.from_upstream),
                after_errata(row),
                _note_mark(row, notes),
            ],
        )
        for row in rows
    ]
    names = ("published", "computed", "verdict", "upstream", "verdict", "errata", "note")
    return table.Table("", cells.columns(writer, "quantity"), cells.columns(writer, *names), lines)


def _grid(rows: Sequence[Row]) -> Grid | None:
    """The rows as a table, on its side if only that fits; None where a list would read better."""
    for most_columns, on_its_side in product(_MOST_COLUMNS, (False, True)):
        grid: Grid = {}
        for row in rows:
            if row.row is None or row.column is None:
                return None
            down, across = (row.column, row.row) if on_its_side else (row.row, row.column)
            if grid.setdefault(down, {}).setdefault(across, row) is not row:
                return None  # two numbers have the same labels, and one would hide the other
        width = len(_columns(grid))
        if 1 < width <= most_columns and len(rows) >= _LEAST_FILLED * width * len(grid):
            return grid
    return None


def _columns(grid: Grid) -> list[Words]:
    """The fullest row sets the order, since the others have gaps."""
    fullest_first = sorted(grid.values(), key=len, reverse=True)
    return list(dict.fromkeys(column for line in fullest_first for column in line))


def _as_grid(writer: Writer, grid: Grid, notes: NoteNumbers) -> table.Table:
    """Each cell has the published value, and below it the computed ones."""
    columns = _columns(grid)
    units = {c: {line[c].unit for line in grid.values() if c in line} for c in columns}
    shared_unit = {c: next(iter(units[c])) if len(units[c]) == 1 else "" for c in columns}

    def cell(row: Row | None, unit_in_heading: str, kinds: Sequence[str]) -> table.Cell:
        if row is None:
            return table.Cell()
        first = Markup("{}").format(cells.published(writer, row))
        if mark := _note_mark(row, notes):
            first = Markup("<sup>{}</sup>{}{}").format(mark, NO_BREAK, first)
        if row.unit != unit_in_heading:
            first += NO_BREAK + row.unit
        checks = [_checks(row)[kind] for kind in kinds]
        while not checks[-1]:
            checks.pop()
        below = (cells.signed(writer, row, check) if check else NO_BREAK for check in checks)
        return cells.number(_stacked([first, *below]))

    lines = []
    for name, line in grid.items():
        checks = [_checks(row) for row in line.values()]
        kinds = [kind for kind in checks[0] if any(each[kind] for each in checks)]
        names = [writer.say(f"comparison.line.{kind}") for kind in ("published", *kinds)]
        # A numeric cell never wraps, so its lines stay level with those of the values.
        key = cells.number(_stacked(names))
        values = [cell(line.get(column), shared_unit[column], kinds) for column in columns]
        lines.append(table.Row([cells.label(writer, name)], [key, *values]))
    headings = [cells.label(writer, column, shared_unit[column]) for column in columns]
    corner, kind = cells.columns(writer, "quantity", "value")
    return table.Table("", [corner], [kind, *headings], lines)


def _checks(row: Row) -> dict[str, Check | None]:
    return {"computed": row.own, "upstream": row.from_upstream, "errata": cells.after_errata(row)}


def _stacked(lines: Sequence[str]) -> Markup:
    # With a space before each break, Word wraps a full line and the lines fall out of step.
    return Markup("<br>").join(lines)
