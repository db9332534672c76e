"""The numbers that agree only within a wide band, by what makes it wide."""

import math

from rpa_report.comparison.model import Comparison, Row, Width
from rpa_report.document.comparison import cells
from rpa_report.document.tables import table
from rpa_report.document.writer import Writer


def _facts(writer: Writer, width: Width) -> dict[str, str]:
    if width.source != "input":
        return {}
    decimals = max(round(-math.log10(2 * width.half_step)), 0)
    return {
        "input": width.key,
        "printed": writer.numbers.fixed(width.printed, decimals),
        "reproducing": writer.numbers.fixed(width.reproducing, decimals + 1),
    }


def why_in_band(writer: Writer, row: Row) -> str:
    """A sentence on a main point of the advice that agrees, and yet departs from ours."""
    if row.width is None:
        return ""
    facts = _facts(writer, row.width) | {"label": cells.label(writer, row.label, "")}
    return writer.say(f"comparison.width.{row.width.source}.why", facts)


def widths_table(writer: Writer, comparison: Comparison) -> table.Table:
    """The example is a main point of the advice, where there is one."""
    groups: dict[tuple[str, str], list[Row]] = {}
    for row in comparison.rows:
        if row.width:
            groups.setdefault((row.width.source, row.width.key), []).append(row)
    main, lines = {point.id for point in comparison.main_points}, []
    for (source, _), rows in sorted(groups.items(), key=lambda group: -len(group[1])):
        row = max(rows, key=lambda each: (each.id in main, each.advice))
        facts = _facts(writer, row.width or Width("several"))
        figures = (cells.published(writer, row), cells.computed(writer, row, row.own))
        line: list[table.Cell | str] = [cells.count(writer, len(rows))]
        line += [cells.label(writer, row.label, row.unit), *map(cells.number, figures)]
        line.append(cells.number(facts.get("reproducing", "")))
        lines.append(table.Row([writer.say(f"comparison.width.{source}", facts)], line))
    names = ("numbers", "example", "published", "computed", "reproducing")
    caption, heads = writer.say("comparison.widths.caption"), cells.columns(writer, "width")
    return table.Table(caption, heads, cells.columns(writer, *names), lines)
