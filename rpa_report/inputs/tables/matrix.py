"""A projection matrix in a CSV file or a workbook."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables.cell_numbers import decimal_marks, is_number, number_reader
from rpa_report.inputs.tables.grids import Cell, Row, cell_text, read_grid

_CORNER = re.compile(r"(?:life )?(?:stages?|stades?|[aâ]ges?|class(?:es?)?|from|to)\b.*", re.I)
_NUMBER_IN_FORMULA = re.compile(r"(?<![\w.])[0-9]+[.,][0-9]+")
_OPERATORS = str.maketrans("×·−", "**-")


def read_labelled_matrix(path: Path, sheet: str | None = None) -> tuple[list[list[str]], list[str]]:
    """The cells of a square matrix, as numbers with decimal points or formulas, and any labels."""
    grid = read_grid(path, sheet, _score)
    block = _block(grid.rows)
    rows = _without_labels(path, block)
    labels = [row.cells[0] for row in block] if len(block[0].cells) > len(rows) else []
    labels = block[0].cells if len(block) > len(rows) else labels
    marks = decimal_marks(cell for row in rows for cell in row.cells)
    read = number_reader(marks, grid.delimiter)
    matrix: list[list[str]] = []
    problems = []
    for row in rows:
        matrix.append([])
        for column, cell in enumerate(row.cells, 1):
            try:
                matrix[-1].append(_element(cell, read))
            except ValueError as error:
                message, _, fix = str(error).partition("\n")
                problems.append(Problem(message, str(path), row.line, f"column {column}", fix))
    if problems:
        raise InputError(*problems[:10])
    return matrix, [cell_text(label) for label in labels[-len(rows) :]]


def _score(rows: list[Row]) -> float:
    """Whether the rows are split at all; a square block of numbers breaks ties."""
    block = _block(rows)
    cells = [cell for row in block for cell in row.filled]
    if len(block) < 2 or len(block[0].cells) < 2 or not cells:
        return 0
    whole = sum(not re.search("[;\t|]", cell_text(cell)) for cell in cells) / len(cells)
    return 1 + 0.5 * whole + 0.4 * sum(map(is_number, cells)) / len(cells)


def _block(rows: list[Row]) -> list[Row]:
    """The rows between any titles and notes, cut and padded to the columns in use."""
    usual = Counter(len(row.filled) for row in rows if len(row.filled) > 1).most_common(1)
    fewest = max(2, usual[0][0] - 1) if usual else 2
    in_table = [
        at
        for at, row in enumerate(rows)
        if is_number(row.filled[0])
        or (len(row.filled) >= fewest and not cell_text(row.filled[0]).startswith("#"))
    ]
    if not in_table:
        return []
    rows = rows[in_table[0] : in_table[-1] + 1]
    used = [at for row in rows for at, cell in enumerate(row.cells) if cell != ""]
    left, right = min(used), max(used) + 1
    return [Row(row.line, [*row.cells, *[""] * right][left:right]) for row in rows]


def _without_labels(path: Path, rows: list[Row]) -> list[Row]:
    height, width = len(rows), len(rows[0].cells) if rows else 0
    top = rows[0].cells if rows else []
    side = [row.cells[0] for row in rows]
    if height == width > 2 and _has_both_labels(top, side):
        across, down = _folded(top[1:]), _folded(side[1:])
        if across != down and sorted(across) == sorted(down):
            message = "the rows and the columns list the stages in different orders"
            raise InputError(Problem(message, str(path), rows[0].line, fix="Use the same order."))
        return [Row(row.line, row.cells[1:]) for row in rows[1:]]
    if _has_stray_labels(rows):
        message = "the table has labels, but they do not enclose a square matrix"
        fix = "Put labels in the first row and column, and remove totals, units and remarks."
        raise InputError(Problem(message, str(path), rows[0].line, fix=fix))
    if height == width > 1:
        return rows
    if height == width + 1 > 2 and _are_labels(top):
        return rows[1:]
    if width == height + 1 > 2 and _are_labels(side):
        return [Row(row.line, row.cells[1:]) for row in rows]
    raise InputError(
        Problem(
            f"the matrix must be square, but the table has {height} rows and {width} columns",
            str(path),
            rows[0].line if rows else None,
            fix="Give one row and one column for each stage, with 0 in empty cells and no totals. "
            "Between commas, write decimals with a point.",
        )
    )


def _has_both_labels(top: list[Cell], side: list[Cell]) -> bool:
    """Names of rates look like labels, so the corner or the repeated names must confirm them."""
    corner = cell_text(top[0])
    if is_number(top[0]) or not (_are_labels(top[1:]) and _are_labels(side[1:])):
        return False
    same_names = sorted(_folded(top[1:])) == sorted(_folded(side[1:]))
    return same_names or not corner or bool(_CORNER.fullmatch(corner))


def _has_stray_labels(rows: list[Row]) -> bool:
    """Whether there are totals, or the first row's names come again as a column."""
    texts = [_folded(row.cells) for row in rows]
    if any(text in ("total", "totals", "sum", "somme") for row in texts for text in row):
        return True
    names = {text for row in texts[:1] for text in row if text and not is_number(text)}
    columns = zip(*texts[1:], strict=True)
    return any(len(names.intersection(column)) >= max(2, len(column) - 1) for column in columns)


def _are_labels(cells: list[Cell]) -> bool:
    """Distinct names, or ages that count up by one (the last may be open, as in 5+)."""
    texts = [cell_text(cell) for cell in cells]
    ages = [text.removesuffix("+") for text in texts]
    if all(re.fullmatch("[0-9]{1,4}", age) for age in ages):
        return all(int(later) == int(age) + 1 for age, later in pairwise(ages))
    named = not any(is_number(text) or not text or "*" in text for text in texts)
    return named and len(set(texts)) == len(texts)


def _folded(cells: list[Cell]) -> list[str]:
    return [cell_text(cell).casefold() for cell in cells]


def _element(cell: Cell, read: Callable[[Cell], float]) -> str:
    if is_number(cell):
        return cell_text(read(cell))
    text = " ".join(cell_text(cell).split())
    if text.casefold() in ("", "na", "n/a", "nan", "-", "–", "—", "."):
        raise ValueError("the cell has no value\nWrite 0 where there is no transition.")
    if text.startswith(("=", "#")):
        raise ValueError(f"'{text}' is not a value\nPaste the spreadsheet's formulas as values.")
    if re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}.*", text):
        raise ValueError(f"{text} is a date\nFormat the cell as a number, and type it again.")
    formula = text.translate(_OPERATORS)
    return _NUMBER_IN_FORMULA.sub(lambda match: cell_text(read(match[0])), formula)
