"""Fitting tables to the page: type size, orientation and column widths, for PDF and Word.

A table too wide for the page gets smaller type, then a landscape page, and at last is cut into
parts that each repeat the first column. A number is never broken to make room.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from math import ceil

from rpa_report.document.finishing.elements import Element, collapse_spaces, plain_text
from rpa_report.document.finishing.table_grid import (
    Cell,
    align_headings,
    column_count,
    table_cells,
    with_columns,
)
from rpa_report.render.fonts import text_width_em
from rpa_report.render.markup import TEXT_HEIGHT_PT, TEXT_WIDTH_PT, append, by_class

PADDING_EM = 0.4  # on each side of a cell, as in report.css
_SLACK_EM = 0.15  # Word and Pango round widths differently
_GUTTER_EM = 0.6  # more between numbers with spaces in them, or a row reads as one run
_ROW_PADDING_EM = 0.45
_LINE_EM = 1.15
_SMALLEST_PT = 8
_LONGEST_WORD_EM = 14  # a longer word, such as an address, may be broken
_LONGEST_NUMBER_EM = 30
_NARROWEST_PROSE_EM = 7


@dataclass(frozen=True)
class Fit:
    """How one table is set."""

    table: Element
    cells: list[Cell]
    size_pt: int
    landscape: bool
    widths_pt: list[float]
    row_heights_pt: list[float]  # estimates

    @property
    def is_short(self) -> bool:
        """Whether to keep it on one page. A longer one would leave too large a gap behind."""
        page_pt = TEXT_WIDTH_PT if self.landscape else TEXT_HEIGHT_PT
        return sum(self.row_heights_pt) < 0.55 * page_pt

    def is_tall(self, row: int) -> bool:
        """Whether a row is so tall that it must be free to break across pages."""
        return self.row_heights_pt[row] > TEXT_WIDTH_PT / 3


def fit_tables(root: Element) -> list[Fit]:
    """Fit every table, and put each one, or each part of one, in a `div.table-block`."""
    continued = root.body.get("data-continued", "")
    fits = [fit for table in list(root.iter("table")) for fit in _fit(table, continued)]
    for fit in fits:
        align_headings(fit.table)
        _enclose(fit)
    return fits


def continued_label(table: Element, continued: str) -> str:
    """Such as "Table 2 (continued)", or nothing for a table without a number."""
    labels = by_class(table, "caption-label")
    return f"{plain_text(labels[0])} ({continued})" if labels and continued else ""


def _enclose(fit: Fit) -> None:
    """Put a table in one block with whatever must share its pages."""
    classes = ["table-block"] + ["landscape-pages"] * fit.landscape + ["short"] * fit.is_short
    block = fit.table.makeelement("div", {"class": " ".join(classes)})
    fit.table.addprevious(block)
    block.append(fit.table)
    while (note := block.getnext()) is not None and "table-note" in note.get("class", ""):
        block.append(note)
    # A heading goes with its table, rather than stay behind at the foot of a portrait page.
    while fit.landscape and (above := block.getprevious()) is not None:
        if above.tag not in ("h1", "h2", "h3", "h4"):
            break
        block.insert(0, above)


def _fit(table: Element, continued: str) -> list[Fit]:
    cells = table_cells(table)
    needs = [(cell, *_cell_widths_em(cell)) for cell in sorted(cells, key=lambda c: c.colspan)]
    measured = cache(partial(_column_widths_em, needs))
    for size_pt, landscape, gutter_em in _settings(table):
        room_em = (TEXT_HEIGHT_PT if landscape else TEXT_WIDTH_PT) / size_pt
        least_em, most_em = measured(gutter_em)
        if sum(least_em) <= room_em:
            break
    else:
        if len(least_em) > 2:
            parts = _cut(table, least_em, room_em, continued)
            return [fit for part in parts for fit in _fit(part, continued)]
    # Headings wrap before the body does.
    body_em = measured(gutter_em, wrap_headings=True)[1]
    bounds = (body_em, most_em) if sum(body_em) <= room_em else (least_em, body_em)
    widths_em = _share(*bounds, room_em)
    heights_pt = [height * size_pt for height in _row_heights_em(cells, widths_em)]
    widths_pt = [width * size_pt for width in widths_em]
    return [Fit(table, cells, size_pt, landscape, widths_pt, heights_pt)]


def _settings(table: Element) -> Iterator[tuple[int, bool, float]]:
    """Type sizes, orientations and gutters, best first."""
    largest_pt = 8 if "tiny" in table.classes else 9 if "small" in table.classes else 10
    for landscape in (True,) if "landscape" in table.classes else (False, True):
        for size_pt in range(largest_pt, _SMALLEST_PT - 1, -1):
            yield size_pt, landscape, _GUTTER_EM
        yield _SMALLEST_PT, landscape, 0.0


def _lines(element: Element) -> list[str]:
    pieces = element.xpath(".//text() | .//br")
    text = "".join(collapse_spaces(each) if isinstance(each, str) else "\n" for each in pieces)
    return [line.strip(" ") for line in text.split("\n")]


def _cell_widths_em(cell: Cell) -> tuple[float, float]:
    """The least width at which a cell reads well, and its width with no wrapping."""
    bold = cell.is_bold or any(True for _ in cell.element.iter("b", "strong"))
    lines = _lines(cell.element)
    most = max(text_width_em(line, bold) for line in lines)
    if cell.is_number:
        least = min(most, _LONGEST_NUMBER_EM)
    else:
        words = re.split(" +", " ".join(lines))
        least = min(max(text_width_em(word, bold) for word in words), _LONGEST_WORD_EM)
        if not cell.in_header:
            least = max(least, min(most, _NARROWEST_PROSE_EM))
    margin = 2 * PADDING_EM + _SLACK_EM
    return least + margin, most + margin


def _column_widths_em(
    needs: list[tuple[Cell, float, float]], gutter_em: float, wrap_headings: bool = False
) -> tuple[list[float], list[float]]:
    """From each cell's least and most, those that span the fewest columns first."""
    count = column_count([cell for cell, _, _ in needs])
    least, most = [0.0] * count, [0.0] * count
    for cell, cell_least, cell_most in needs:
        if cell.is_number and re.search(r"\s\D", plain_text(cell.element)):
            cell_least, cell_most = cell_least + gutter_em, cell_most + gutter_em
        if cell.in_header:  # a long heading wraps rather than take room from the body
            widest = 0 if wrap_headings else _NARROWEST_PROSE_EM * 1.5 * cell.colspan
            cell_most = max(cell_least, min(cell_most, widest))
        for widths, need in ((least, cell_least), (most, cell_most)):
            shortfall = max(0.0, need - sum(widths[column] for column in cell.columns))
            for column in cell.columns:
                widths[column] += shortfall / cell.colspan
    return least, [max(pair) for pair in zip(least, most, strict=True)]


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Column widths that add up to no more than the room."""
    if sum(least) > room:
        return [width * room / sum(least) for width in least]
    if sum(most) <= room:
        # A table spans the text, unless that would leave its columns too far apart to follow.
        extra = min((room - sum(most)) / max(len(most), 1), 6)
        return [width + extra for width in most]
    # Columns that need little more to avoid wrapping get it first.
    widths, spare = list(least), room - sum(least)
    order = sorted(range(len(most)), key=lambda column: most[column] - least[column])
    for served, column in enumerate(order):
        extra = min(most[column] - least[column], spare / (len(order) - served))
        widths[column] += extra
        spare -= extra
    return widths


def _row_heights_em(cells: list[Cell], widths_em: list[float]) -> list[float]:
    lines = [1] * (cells[-1].row + 1 if cells else 0)
    for cell in cells:
        room = max(sum(widths_em[column] for column in cell.columns) - 2 * PADDING_EM, 1)
        count = sum(ceil(text_width_em(line) / room) or 1 for line in _lines(cell.element))
        lines[cell.row] = max(lines[cell.row], ceil(count / cell.rowspan))
    return [count * _LINE_EM + _ROW_PADDING_EM for count in lines]


def _cut(table: Element, least_em: list[float], room_em: float, continued: str) -> list[Element]:
    """Replace the table with narrower ones that each start with its first column."""
    groups = [{0, 1}]
    for column in range(2, len(least_em)):
        if sum(least_em[each] for each in groups[-1]) + least_em[column] > room_em:
            groups.append({0})
        groups[-1].add(column)
    parts = [with_columns(table, columns) for columns in groups]
    for part in parts:
        part.classes |= ("landscape", "tiny")
        if part is not parts[0]:
            _mark_as_continued(part, continued)
        table.addprevious(part)
    table.drop_tree()
    return parts


def _mark_as_continued(part: Element, continued: str) -> None:
    for element in part.xpath("descendant-or-self::*[@id]"):
        del element.attrib["id"]
    caption = part.find("caption")
    if caption is not None and (labels := by_class(caption, "caption-label")):
        label = plain_text(labels[0])
        caption.clear()
        append(caption, "span", {"class": "caption-label"}, label).tail = f" ({continued})"
