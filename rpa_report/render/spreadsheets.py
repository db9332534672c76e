"""A document's tables as CSV files and as one Excel workbook."""

import csv
import io
import math
import re
from collections.abc import Sequence
from typing import Any

from rpa_report.choices import Language
from rpa_report.document.finishing.elements import printable
from rpa_report.document.model import Sheet
from rpa_report.render.archive import without_timestamps

Value = str | float | None

_LIKE_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
# Not a signed number after a space, as in "survival, +10%", which no spreadsheet runs.
_FORMULA_WITHIN = re.compile(r'[,;\t\r\n](?! [+-]\d)(?=[\s"]*[=+\-@＝＋－＠])')
_CSV_MARKS = {"en": (",", "."), "fr": (";", ",")}
_LONGEST_SHEET_NAME = 31
_HEADER_ROW = 3


def csv_bytes(sheet: Sheet, language: Language) -> bytes:
    """UTF-8 with the mark that Excel needs to read accents, and numbers at full precision.

    French files have the semicolons and decimal commas that Excel expects with French settings.
    """
    separator, decimal_mark = _CSV_MARKS[language]
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(
        [_csv_field(value, separator, decimal_mark) for value in row]
        for row in (sheet.columns, *sheet.rows)
    )
    return text.getvalue().encode("utf-8-sig")


def _csv_field(value: Value, separator: str, decimal_mark: str) -> str:
    if isinstance(value, str):
        return _inert(printable(value), separator)
    if value is None or math.isnan(value):
        return ""
    return repr(float(value)).removesuffix(".0").replace(".", decimal_mark)


def _inert(text: str, separator: str) -> str:
    """A spreadsheet shows text that starts with an apostrophe, and does not run it.

    One that expects another separator also starts a cell at each of those, whatever the quotes.
    """
    text = _FORMULA_WITHIN.sub(lambda found: found[0] + "'" * (found[0] != separator), text)
    return "'" * bool(_LIKE_A_FORMULA.match(text.lstrip('"'))) + text


def workbook_bytes(sheets: Sequence[Sheet]) -> bytes:
    """One worksheet for each table: its caption in row 1 and its headings in row 3."""
    from openpyxl import Workbook

    workbook = Workbook()
    workbook.properties.creator = None
    if sheets:  # a workbook must have at least one worksheet
        workbook.remove(workbook.active)
    for sheet in sheets:
        _fill(workbook.create_sheet(_free_name(sheet.name, workbook.sheetnames)), sheet)
    buffer = io.BytesIO()
    workbook.save(buffer)
    return without_timestamps(buffer.getvalue())


def _free_name(name: str, taken: list[str]) -> str:
    """The nearest name that Excel allows and that no other worksheet has."""
    base = re.sub(r"[\\/*?:\[\]\s]", "_", printable(name))[:_LONGEST_SHEET_NAME].strip("'") or "_"
    unavailable = {"history", *(each.lower() for each in taken)}
    free, count = base, 1
    while free.lower() in unavailable:
        count += 1
        free = f"{base[: _LONGEST_SHEET_NAME - len(str(count)) - 1]}-{count}"
    return free


def _fill(worksheet: Any, sheet: Sheet) -> None:
    from openpyxl.styles import Alignment, Font

    _put(worksheet.cell(1, 1), sheet.caption).font = Font(name="Calibri", size=11, italic=True)
    for column, heading in enumerate(sheet.columns, start=1):
        cell = _put(worksheet.cell(_HEADER_ROW, column), heading)
        cell.font = Font(name="Calibri", size=11, bold=True)
        cell.alignment = Alignment(wrap_text=True, vertical="bottom")
        values = [heading, *(row[column - 1] for row in sheet.rows if len(row) >= column)]
        longest = max(len(value) for value in values if isinstance(value, str))
        worksheet.column_dimensions[cell.column_letter].width = min(max(longest + 2, 14), 45)
    for row, line in enumerate(sheet.rows, start=_HEADER_ROW + 1):
        for column, value in enumerate(line, start=1):
            _put(worksheet.cell(row, column), value)
    worksheet.freeze_panes = f"A{_HEADER_ROW + 1}"


def _put(cell: Any, value: Value) -> Any:
    if value is not None and not isinstance(value, str) and not math.isfinite(value):
        value = None if math.isnan(value) else str(float(value))  # Excel has no infinity
    if isinstance(value, str):
        cell.value = printable(value)
        cell.data_type = "s"  # openpyxl would take =1+1 for a formula and #N/A for an error
        cell.quotePrefix = bool(_LIKE_A_FORMULA.match(value))  # still text after an edit
    elif value is not None:
        cell.value = float(value)
    return cell
