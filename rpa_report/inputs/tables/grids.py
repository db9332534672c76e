"""The cells of a CSV file or a workbook, before anything is known of the table in them."""

import csv
import html
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_bytes, read_text
from rpa_report.suggestions import nearest

MAX_ROWS = 200_000
MAX_CELLS = 5_000_000
MAX_UNPACKED_BYTES = 200_000_000

# A comma comes late because it also marks decimals, and a space last because it is in titles.
_DELIMITERS = "\t;|, "
_ROWS_SAMPLED = 200
_SHEET_ROWS = 1_048_576

# Only a workbook has cells that are already numbers.
Cell = str | float


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    struck_out: bool = False

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]


class Grid(NamedTuple):
    """The rows that are not blank. A workbook's sheet has no delimiter."""

    rows: list[Row]
    delimiter: str = ""
    sheet: str = ""
    comments: tuple[str, ...] = ()


def read_grid(path: Path, sheet: str | None, score: Callable[[list[Row]], float]) -> Grid:
    """The cells of a file. `score` rates first rows, to choose among delimiters or sheets."""
    suffix = path.suffix.lower()
    if suffix in (".xls", ".xlsb", ".ods", ".numbers"):
        raise _error(path, f"{suffix} files cannot be read", "Save it as .xlsx or as CSV.")
    if suffix in (".xlsx", ".xlsm"):
        grid = _read_workbook(path, sheet, score)
    elif sheet is not None:
        raise _error(path, "a sheet is named, but this is not a workbook", "Remove 'sheet'.")
    else:
        grid = _read_delimited(path, score)
    if not grid.rows:
        raise _error(path, "there is no data in it", "Check that it is the right file or sheet.")
    return grid


def sheet_names(path: Path) -> list[str]:
    """None for a file that is no workbook, or one that cannot be opened."""
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return []
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            book = load_workbook(io.BytesIO(read_bytes(path)), read_only=True)
    except Exception:  # reading it will say why
        return []
    return [page.title for page in book.worksheets]


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


def _read_delimited(path: Path, score: Callable[[list[Row]], float]) -> Grid:
    text = read_text(path)
    try:
        if declared := re.match(r'"?sep=(.)"?[,;\t ]*\n', text, re.IGNORECASE):
            delimiter, text = declared[1], text[declared.end() - 1 :]
        else:
            start = "".join(islice(io.StringIO(text), 10 * _ROWS_SAMPLED))
            scores = {mark: score(_first_rows(start, mark)) for mark in _DELIMITERS}
            scores[" "] = int(scores[" "])  # spaces must do plainly better than the others
            delimiter = max(scores, key=scores.__getitem__)
        return Grid(_within_limits(path, _split(text, delimiter)), delimiter)
    except (csv.Error, ValueError):
        message = "the file cannot be split into cells"
        raise _error(path, message, "Look for a quote that is never closed.") from None


def _first_rows(text: str, delimiter: str) -> list[Row]:
    return list(islice((row for row in _split(text, delimiter) if row.filled), _ROWS_SAMPLED))


def _split(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    for cells in reader:
        yield Row(line, [_tidy(cell) for cell in cells])
        line = reader.line_num + 1


def _tidy(text: str) -> str:
    text = text.replace("\u200b", "").strip()
    # Spreadsheets are made to keep a number as text by ="12" or '12.
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text.strip("'") if text.startswith("'") else text


def _within_limits(path: Path, rows: Iterable[Row]) -> list[Row]:
    kept, cells = [], 0
    for row in rows:
        cells += len(row.cells)
        if row.filled:
            kept.append(row)
        if len(kept) > MAX_ROWS or cells > MAX_CELLS:
            message = f"the table has more than {MAX_ROWS} rows or {MAX_CELLS} cells"
            raise _error(path, message, "Keep only the rows and columns that the report uses.")
    return kept


def _read_workbook(path: Path, sheet: str | None, score: Callable[[list[Row]], float]) -> Grid:
    from openpyxl import load_workbook

    content = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
                message = f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB"
                raise _error(path, message, "Save the sheet that the report uses as CSV.")
            comments = tuple(_comments(archive))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and validation, which are not read
            values, formulas = (
                load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
            name = _choose_sheet(path, values, formulas, sheet, score)
            rows = _within_limits(path, _sheet_rows(values[name], formulas[name]))
            return Grid(rows, sheet=name, comments=comments)
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        message = "this is not an Excel workbook, or it is damaged or has a password"
        raise _error(path, message, "Open it and save it again as .xlsx or as CSV.") from None


def _comments(archive: zipfile.ZipFile) -> Iterator[str]:
    """Those on the cells of any sheet, which openpyxl skips when it reads row by row."""
    for name in filter(re.compile(r"xl/comments.*\.xml").fullmatch, archive.namelist()):
        texts = re.findall(
            r"<t(?: [^>]*)?>([^<]*)</t>", archive.read(name).decode(errors="replace")
        )
        yield from dict.fromkeys(" ".join(html.unescape(text).split())[:300] for text in texts)


def _choose_sheet(
    path: Path, values: Any, formulas: Any, sheet: str | None, score: Callable[[list[Row]], float]
) -> str:
    names = [page.title for page in values.worksheets]
    if sheet is not None:
        for name in names:
            if _tidy(unicodedata.normalize("NFC", name)).casefold() == sheet.strip().casefold():
                return name
        match = nearest(sheet, names)
        message = f"there is no sheet '{sheet}'; the sheets are: {', '.join(names)}"
        raise _error(path, message, f"Did you mean '{match}'?" if match else "Name one of them.")
    scores = {}
    for name in names:
        start = islice(_sheet_rows(values[name], formulas[name]), _ROWS_SAMPLED)
        if rows := [row for row in start if row.filled]:
            scores[name] = score(rows)
    # The fraction of a score only breaks ties between delimiters; sheets are never guessed.
    best = [name for name in scores if int(scores[name]) == int(max(scores.values()))]
    if len(best) > 1:
        message = f"the table could be on any of these sheets: {', '.join(best)}"
        raise _error(path, message, f"Name one, as in 'sheet: {best[0]}'.")
    return best[0] if best else names[0]


def _sheet_rows(values: Any, formulas: Any) -> Iterator[Row]:
    # Some programs record a wrong size for the sheet, which would cut the table short.
    values.reset_dimensions()
    formulas.reset_dimensions()
    both = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
    for line, (shown, typed) in enumerate(islice(both, _SHEET_ROWS), 1):
        cells = [_workbook_cell(*pair) for pair in zip(shown, typed, strict=True)]
        yield Row(line, cells, any(cell.value is not None and cell.font.strike for cell in shown))


def _workbook_cell(shown: Any, typed: Any) -> Cell:
    if shown.value is None:
        # A formula that was never calculated must not pass for a missing value.
        never_calculated = typed.data_type == "f" and shown.data_type == "n"
        return "=formula with no saved value" if never_calculated else ""
    if type(shown.value) in (int, float):
        return float(shown.value)
    return _tidy(unicodedata.normalize("NFC", str(shown.value).removesuffix(" 00:00:00")))


def _error(path: Path, message: str, fix: str) -> InputError:
    return InputError(Problem(message, str(path), fix=fix))
