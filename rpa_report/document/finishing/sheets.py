"""Each table of a finished document, as rows of text and numbers."""

import re

from lxml.html import HtmlElement

from rpa_report.document.finishing.table_grid import column_count, table_cells
from rpa_report.document.language.bibliography import Say
from rpa_report.document.model import Sheet

_TYPED_NUMBER = {
    "en": re.compile(r"[-−]?(?:0|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*)(?:\.\d+)?"),
    "fr": re.compile(r"[-−]?(?:0|[1-9]\d{0,2}(?: \d{3})+|[1-9]\d*)(?:,\d+)?"),
}


def _words(element: HtmlElement) -> str:
    return " ".join(element.text_content().split())


def _grid(table: HtmlElement) -> list[list[HtmlElement | None]]:
    """Rows of equal length, in which a spanning cell stands in every place that it covers."""
    cells = table_cells(table)
    places = {(row, column): c.element for c in cells for row in c.rows for column in c.columns}
    rows, columns = range(len(table.findall(".//tr"))), range(column_count(cells))
    return [[places.get((row, column)) for column in columns] for row in rows]


def _number(cell: HtmlElement | None, attribute: str) -> float | None:
    try:
        return float(cell.get(attribute, "")) if cell is not None else None
    except ValueError:
        return None


def _content(cell: HtmlElement | None, language: str) -> str | float | None:
    if cell is None or (value := _number(cell, "data-value")) is not None:
        return None if cell is None else value
    text = _words(cell)
    if cell.tag == "td" and _TYPED_NUMBER[language].fullmatch(text):
        digits = text.replace(",", "." if language == "fr" else "").replace(" ", "")
        return float(digits.replace("−", "-"))
    return None if text in ("", "–") else text


def sheets_of(body: HtmlElement, language: str, say: Say) -> tuple[Sheet, ...]:
    """A column of simulated figures is followed by one of their Monte Carlo errors."""
    sheets = []
    for table in body.xpath(".//table[caption and @id]"):
        heads = len(table.xpath("./thead/tr"))
        grid = _grid(table)
        titles: list[str] = []
        columns: list[list[str | float | None]] = []
        for cells in zip(*grid, strict=True):
            words = dict.fromkeys(_words(cell) for cell in cells[:heads] if cell is not None)
            titles.append(" / ".join(filter(None, words)))
            contents: list[str | float | None] = []
            for cell in cells[heads:]:
                repeats = contents and cell is not None and "data-same" in cell.attrib
                contents.append(contents[-1] if repeats else _content(cell, language))
            columns.append(contents)
            errors: list[str | float | None] = [_number(c, "data-error") for c in cells[heads:]]
            if any(error is not None for error in errors):
                titles.append(f"{titles[-1]} / {say('column.monte_carlo_error')}")
                columns.append(errors)
        name = re.sub(r"[^\w-]", "-", table.get("id").removeprefix("table-"))
        rows = tuple(zip(*columns, strict=True))
        sheets.append(Sheet(name, _words(table.find("caption")), tuple(titles), rows))
    return tuple(sheets)
