"""Native Word tables, with the sizes and rules of the PDF's."""

from dataclasses import replace

from rpa_report.document.finishing.elements import plain_text
from rpa_report.document.finishing.table_grid import Cell
from rpa_report.render.docx import styles
from rpa_report.render.docx.ooxml import Xml, flag, rule, twips, xml
from rpa_report.render.docx.text import Inlines, Look, contents, trimmed
from rpa_report.render.table_fit import PADDING_EM, Fit


def word_table(fit: Fit, inlines: Inlines, look: Look, has_note: bool) -> Xml:
    widths = [twips(width) for width in fit.widths_pt]
    table = xml(
        "w:tbl",
        _properties(fit, sum(widths)),
        xml("w:tblGrid", *(xml("w:gridCol", w=width) for width in widths)),
    )
    places = {
        (cell.row + down, cell.column): cell for cell in fit.cells for down in range(cell.rowspan)
    }
    row_count = len(fit.row_heights_pt)
    header_rows = len({cell.row for cell in fit.cells if cell.in_header})
    for row in range(row_count):
        is_header = row < header_rows
        keep_next = has_note if row == row_count - 1 else is_header or fit.is_short
        breaking = flag("w:cantSplit", not fit.is_tall(row)), flag("w:tblHeader", is_header)
        line = xml("w:tr", xml("w:trPr", *breaking))
        column = 0
        while column < len(widths):
            if (cell := places.get((row, column))) is None:  # a row with too few cells
                line.append(xml("w:tc", _paragraph(fit, "left", keep_next, [])))
                column += 1
                continue
            text = replace(look.within(cell.element), bold=cell.is_bold, size_pt=fit.size_pt)
            runs = inlines.runs(trimmed(contents(cell.element)), text) if row == cell.row else []
            runs = inlines.marked(cell.element, runs) if runs else runs
            width = sum(widths[each] for each in cell.columns)
            properties = _cell_properties(cell, row, width, header_rows)
            line.append(xml("w:tc", properties, _paragraph(fit, _align(cell), keep_next, runs)))
            column += cell.colspan
        table.append(line)
    return table


def _properties(fit: Fit, width: int) -> Xml:
    padding = twips(PADDING_EM * fit.size_pt)
    caption = fit.table.find("caption")
    has_row_headers = any(cell.element.get("scope") == "row" for cell in fit.cells)
    return xml(
        "w:tblPr",
        xml("w:tblW", w=width, type="dxa"),
        xml("w:jc", val="center"),
        xml("w:tblBorders", rule("top", 1), rule("bottom", 1)),
        xml("w:tblLayout", type="fixed"),
        xml(
            "w:tblCellMar", *(xml(f"w:{side}", w=padding, type="dxa") for side in ("left", "right"))
        ),
        xml("w:tblLook", val="06A0" if has_row_headers else "0620"),  # first row; first column
        None if caption is None else xml("w:tblCaption", val=plain_text(caption)[:255]),
    )


def _cell_properties(cell: Cell, row: int, width: int, header_rows: int) -> Xml:
    row_classes = cell.element.getparent().classes
    rules = []
    if cell.in_header:
        if cell.colspan > 1 or cell.row + cell.rowspan == header_rows:
            rules.append(rule("bottom", 0.5))
    elif row == cell.row and row > header_rows:
        if "total" in row_classes:
            rules.append(rule("top", 0.5))
        elif "group-start" in row_classes:
            rules.append(rule("top", 0.5, colour="999999"))
    merge = "restart" if row == cell.row else "continue"
    return xml(
        "w:tcPr",
        xml("w:tcW", w=width, type="dxa"),
        xml("w:gridSpan", val=cell.colspan) if cell.colspan > 1 else None,
        xml("w:vMerge", val=merge) if cell.rowspan > 1 else None,
        xml("w:tcBorders", *rules) if rules else None,
        xml("w:vAlign", val="bottom") if cell.in_header else None,
    )


def _align(cell: Cell) -> str:
    if cell.is_number or "over-numbers" in cell.element.classes:
        return "right"
    return "center" if "spanning" in cell.element.classes else "left"


def _paragraph(fit: Fit, align: str, keep_next: bool, runs: list[Xml]) -> Xml:
    gap = twips(0.22 * fit.size_pt)
    properties = xml(
        "w:pPr",
        xml("w:pStyle", val=styles.BODY.id),
        flag("w:keepNext", keep_next),
        xml("w:spacing", before=gap, after=gap),
        xml("w:jc", val=align),
        Look(size_pt=fit.size_pt).properties(),  # so that an empty cell is no taller
    )
    return xml("w:p", properties, *runs)
