"""The differences that would change the advice, in one table for each cause."""

from collections.abc import Hashable, Sequence

from rpa_report.comparison.model import Comparison, Row, Words
from rpa_report.document.comparison import cells
from rpa_report.document.comparison.widths import why_in_band
from rpa_report.document.tables import table
from rpa_report.document.writer import Writer

_IN_BAND = "comparison.advice.in_band"


def repeats_together(rows: Sequence[Row]) -> list[list[Row]]:
    """A number that the publication prints in several places makes one group."""
    groups: dict[Hashable, list[Row]] = {}
    for row in rows:
        printed = (row.published, row.bound, row.decimals, row.unit)
        judged = (row.own, row.from_upstream, row.accounted_for)
        groups.setdefault((row.label, printed, judged), []).append(row)
    return list(groups.values())


def advice_tables(writer: Writer, comparison: Comparison) -> list[table.Table]:
    """Each caption is the cause."""
    by_cause: dict[Words | str | None, list[Row]] = {}
    for row in comparison.advice_differences:
        cause = _IN_BAND if row.verdict == "consistent" else row.cause or row.note
        by_cause.setdefault(cause, []).append(row)

    names = ("place", "published", "computed", "band", "upstream", "errata", "account")
    return [
        table.Table(
            cells.sentence(writer, cause)
            if isinstance(cause, Words)
            else writer.say(cause or "comparison.advice.no_cause"),
            cells.columns(writer, "quantity"),
            cells.columns(writer, *names),
            [_line(writer, same) for same in repeats_together(rows)],
            [*_subjects(writer, rows), *dict.fromkeys(why_in_band(writer, row) for row in rows)],
        )
        for cause, rows in by_cause.items()
    ]


def _subjects(writer: Writer, rows: Sequence[Row]) -> list[str]:
    """A cell's label, such as "DU1, s4", means little without the subject of its table."""
    titled = dict.fromkeys((row.place, row.title) for row in rows if row.title)
    return [
        writer.say(
            "comparison.advice.subject",
            {"place": cells.words(writer, place), "title": cells.sentence(writer, title)},
        )
        for place, title in titled
    ]


def _line(writer: Writer, same: list[Row]) -> table.Row:
    row = same[0]
    return table.Row(
        [cells.label(writer, row.label, row.unit)],
        [
            ", ".join(dict.fromkeys(cells.words(writer, each.place) for each in same)),
            cells.number(cells.published(writer, row)),
            cells.number(cells.computed(writer, row, row.own), marked=True),
            cells.number(cells.band(writer, row, row.own)),
            *(
                cells.number(cells.signed(writer, row, check) if check else "")
                for check in (row.from_upstream, cells.after_errata(row))
            ),
            cells.account(writer, row),
        ],
    )
