"""The first page: how the numbers are accounted for, and the root causes."""

from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup

from rpa_report.comparison.model import Comparison, RootCause, Row
from rpa_report.document.comparison import cells
from rpa_report.document.tables import table
from rpa_report.document.writer import Writer

MOST_CAUSES = 9  # that fit on the first page in French
_MOST_PLACES = 3


def share(writer: Writer, part: int, whole: int) -> str:
    """Rounded down, so that 89.6% is never shown as 90%."""
    return writer.numbers.percent_sign(str(100 * part // whole))


def accounts_table(writer: Writer, comparison: Comparison) -> table.Table:
    counted = comparison.counted

    def line(key: str, count: int, total: bool = False) -> table.Row:
        percent = cells.number(writer.numbers.fixed(100 * count / counted, 1))
        return table.Row([writer.say(key)], [cells.count(writer, count), percent], total)

    rows = [line(f"comparison.account.{name}.long", n) for name, n in comparison.accounts.items()]
    return table.Table(
        writer.say("comparison.accounts.caption"),
        cells.columns(writer, "account"),
        cells.columns(writer, "numbers", "percent"),
        [*rows, line("comparison.accounts.total", counted, total=True)],
    )


def causes_table(writer: Writer, comparison: Comparison) -> table.Table:
    causes = comparison.root_causes
    shown = causes if len(causes) <= MOST_CAUSES else causes[: MOST_CAUSES - 1]
    lines = [_cause_line(writer, _title(writer, cause), cause.rows) for cause in shown]
    if rest := causes[len(shown) :]:
        title = writer.say("comparison.causes.others", {"count": len(rest)})
        lines.append(_cause_line(writer, title, [row for cause in rest for row in cause.rows]))
    return table.Table(
        writer.say("comparison.causes.caption"),
        cells.columns(writer, "root_cause"),
        cells.columns(writer, "numbers", "advice", "unexplained"),
        lines,
    )


def unexplained_tables(writer: Writer, comparison: Comparison) -> list[table.Table]:
    """One for each stated cause, with the computed value that comes after every allowance."""
    tables = []
    for cause in comparison.root_causes:
        lines = []
        for row in (row for row in cause.rows if row.accounted_for == "unexplained"):
            last = row.corrected.check if row.corrected else row.from_upstream or row.own
            figures = (
                cells.published(writer, row),
                cells.computed(writer, row, last),
                cells.band(writer, row, last),
            )
            place = cells.words(writer, row.place)
            label = cells.label(writer, row.label, row.unit)
            lines.append(table.Row([label], [place, *map(cells.number, figures)]))
        if lines:
            columns = cells.columns(writer, "place", "published", "computed", "band")
            heads = cells.columns(writer, "quantity")
            tables.append(table.Table(_title(writer, cause, stop=True), heads, columns, lines))
    return tables


def _title(writer: Writer, cause: RootCause, stop: bool = False) -> str:
    if cause.cause:
        return cells.sentence(writer, cause.cause) if stop else cells.words(writer, cause.cause)
    return writer.say(f"comparison.causes.{cause.rows[0].accounted_for}") + "." * stop


def _cause_line(writer: Writer, title: str, rows: Sequence[Row]) -> table.Row:
    places = [place for place, _ in Counter(row.place for row in rows).most_common()]
    where = ", ".join(cells.words(writer, place) for place in places[:_MOST_PLACES])
    where += "…" * (len(places) > _MOST_PLACES)
    unexplained = sum(row.accounted_for == "unexplained" for row in rows)
    counts = (len(rows), sum(row.advice for row in rows), unexplained)
    head = Markup("{} <i>({})</i>").format(title, where)
    return table.Row([head], [cells.count(writer, count) for count in counts])
