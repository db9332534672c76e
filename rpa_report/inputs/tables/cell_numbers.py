"""Numbers in a table, whose other cells show what `1,480` and `1.480` mean."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from rpa_report.inputs.tables.grids import Cell
from rpa_report.schema.numbers import parse_number

_EITHER = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DECIMAL = re.compile(r"[-+−]?(?:[0-9\s]*|[0-9.]+(?=,)|[0-9,]+(?=\.))([.,])[0-9]+(?:[eE].*|\s*%)?")


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that some cell uses in a way that can only be decimal."""
    return {
        match[1]
        for cell in set(cells)
        if isinstance(cell, str)
        and (match := _DECIMAL.fullmatch(cell))
        and not _EITHER.fullmatch(cell)
    }


def number_reader(marks: set[str], delimiter: str) -> Callable[[Cell], float]:
    """A parser for the cells of a table whose decimal marks are `marks`."""
    # Semicolons are the sign of a locale in which a point may separate thousands.
    point_in_doubt = "," in marks or (delimiter == ";" and not marks)

    def read(cell: Cell) -> float:
        if not isinstance(cell, str):
            return cell
        either = _EITHER.fullmatch(cell)
        if either and either[1] == "," and len(marks) == 1:
            return parse_number(cell, "," if "," in marks else ".")
        if either and either[1] == "." and point_in_doubt:
            thousands = cell.replace(".", "")
            raise ValueError(
                f"in this file, the point in '{cell}' could mark thousands or decimals\n"
                f"Write {thousands} for thousands, or {cell}0 for decimals."
            )
        return parse_number(cell)

    return read


def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str) or _EITHER.fullmatch(cell):
        return True
    try:
        parse_number(cell)
    except ValueError:
        return False
    return True


def comparable(cell: Cell) -> Cell:
    """A cell as it is matched with a value in the species file: 99.0 is 99, and Mâle is male."""
    try:
        return parse_number(cell) if isinstance(cell, str) else cell
    except ValueError:
        decomposed = unicodedata.normalize("NFKD", " ".join(str(cell).split())).casefold()
        return "".join(letter for letter in decomposed if not unicodedata.combining(letter))
