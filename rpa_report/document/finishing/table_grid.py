"""Where each cell of an HTML table lies, once its spans are counted."""

from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import product

from rpa_report.document.finishing.elements import Element, plain_text

_WIDEST_SPAN = 300


@dataclass(frozen=True)
class Cell:
    element: Element
    row: int
    column: int
    rowspan: int
    colspan: int
    in_header: bool

    @property
    def rows(self) -> range:
        return range(self.row, self.row + self.rowspan)

    @property
    def columns(self) -> range:
        return range(self.column, self.column + self.colspan)

    @property
    def is_number(self) -> bool:
        return "number" in self.element.classes

    @property
    def is_bold(self) -> bool:
        row = self.element.getparent()
        return self.in_header or "marked" in self.element.classes or "total" in row.classes


def _span(cell: Element, name: str) -> int:
    span = cell.get(name, "1")
    return min(int(span), _WIDEST_SPAN) if span.isdecimal() else 1


def table_cells(table: Element) -> list[Cell]:
    """The cells in reading order."""
    cells = []
    taken: set[tuple[int, int]] = set()
    for row, line in enumerate(table.iter("tr")):
        in_header = line.getparent().tag == "thead"
        column = 0
        for element in line.iterchildren("th", "td"):
            while (row, column) in taken:
                column += 1
            rowspan, colspan = _span(element, "rowspan"), _span(element, "colspan")
            cell = Cell(element, row, column, rowspan, colspan, in_header)
            cells.append(cell)
            taken.update(product(cell.rows, cell.columns))
            column += colspan
    return cells


def column_count(cells: list[Cell]) -> int:
    return max((cell.column + cell.colspan for cell in cells), default=0)


def with_columns(table: Element, columns: set[int]) -> Element:
    """A copy of the table that has only these columns."""
    part = deepcopy(table)
    part.tail = None
    for cell in table_cells(part):
        if kept := len(columns.intersection(cell.columns)):
            if cell.colspan > 1:
                cell.element.set("colspan", str(kept))
        else:
            cell.element.getparent().remove(cell.element)
    return part


def align_headings(table: Element) -> None:
    """Give the class `over-numbers` to the heading of each column that is mostly numbers."""
    cells = table_cells(table)
    lead = [0] * column_count(cells)
    for cell in cells:
        if not cell.in_header and cell.colspan == 1 and plain_text(cell.element):
            lead[cell.column] += 1 if cell.is_number else -1
    for cell in cells:
        if cell.in_header and cell.colspan > 1:
            cell.element.classes.add("spanning")
        elif cell.in_header and lead[cell.column] > 0:
            cell.element.classes.add("over-numbers")


def fill_headers(table: Element) -> None:
    """Leave no header cell empty, and no header without a body, as PDF/UA and screen readers ask.

    An empty header at the start of a row joins the one above it. Any other becomes a plain cell.
    """
    above: Cell | None = None
    for cell in table_cells(table):
        element, leads = cell.element, cell.column == 0 and not cell.in_header
        if element.tag != "th" or plain_text(element):
            above = cell if leads else above
        elif leads and above and _can_reach(above, cell):
            above = replace(above, rowspan=above.rowspan + cell.rowspan)
            above.element.set("rowspan", str(above.rowspan))
            element.drop_tree()
        else:
            element.tag = "td"
            element.attrib.pop("scope", None)
            above = cell if leads else above
    if not table.xpath("tbody/tr | tr"):
        for group in table.findall("tbody"):
            group.drop_tree()
        for head in table.findall("thead"):
            head.tag = "tbody"
            for row in head:
                row.classes.add("total")  # which is bold and ruled, like a header


def _can_reach(header: Cell, below: Cell) -> bool:
    alike = header.element.tag == "th" and header.colspan == below.colspan
    return alike and header.rowspan + below.rowspan <= _WIDEST_SPAN
