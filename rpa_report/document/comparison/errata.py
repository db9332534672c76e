"""Each erratum with its evidence, and each contradiction with its checks."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from rpa_report.comparison.model import AGREEING, Comparison, Contradiction, Erratum, Row
from rpa_report.document.comparison import cells
from rpa_report.document.tables import table
from rpa_report.document.writer import Writer

_ROLES = ("recovered", "corrected", "predicted")


def erratum_facts(writer: Writer, comparison: Comparison, erratum: Erratum) -> dict[str, Any]:
    moved = [r for r in comparison.rows if r.corrected and r.corrected.erratum == erratum.name]
    by_role = {
        role: [r for r in moved if r.corrected and r.corrected.role == role] for role in _ROLES
    }
    # A correction to a cell can be worked out from figures that it leaves as they are.
    by_role["recovered"] = [r for r in comparison.rows if r.id in erratum.recovered_from]
    predicted = by_role["predicted"]
    return {
        "cause": cells.sentence(writer, erratum.cause),
        "evidence": cells.sentence(writer, erratum.evidence),
        "recovered": len(by_role["recovered"]),
        "predicted": len(predicted),
        "gained": sum(r.agrees_with_errata and r.verdict not in AGREEING for r in predicted),
        "lost": sum(not r.agrees_with_errata and r.verdict in AGREEING for r in predicted),
        "corrections": table.lay_out(_corrections(writer, erratum, by_role["corrected"])),
        "tests": table.lay_out(_tests(writer, by_role)),
    }


def _ever_agrees(row: Row) -> bool:
    return (row.corrected.check if row.corrected else row.own).verdict in AGREEING


def _corrections(writer: Writer, erratum: Erratum, rows: Sequence[Row]) -> table.Table:
    lines = [
        table.Row(
            [Markup("<i>{}</i>").format(key)],
            [cells.number(cells.as_typed(writer, text)) for text in texts],
        )
        for key, *texts in erratum.inputs
    ]
    for row in rows:
        if row.corrected:
            texts = [row.printed, row.corrected.printed]
            name = f"{cells.words(writer, row.place)}, {cells.words(writer, row.label)}"
            lines.append(
                table.Row([name], [cells.number(cells.as_typed(writer, t)) for t in texts])
            )
    heads, columns = (
        cells.columns(writer, "quantity"),
        cells.columns(writer, "printed", "corrected"),
    )
    return table.Table("", heads, columns, lines)


def _tests(writer: Writer, by_role: dict[str, list[Row]]) -> table.Table:
    lines = []
    for role, rows in by_role.items():
        for place, count in Counter(row.place for row in rows).most_common():
            here = [row for row in rows if row.place == place]
            before = sum(row.verdict in AGREEING for row in here)
            counts = (
                count,
                before,
                sum(row.agrees_with_errata for row in here),
                sum(map(_ever_agrees, here)),
            )
            lines.append(
                table.Row(
                    [writer.say(f"comparison.role.{role}")],
                    [cells.words(writer, place), *(cells.count(writer, n) for n in counts)],
                )
            )
    agreeing = ("agree_printed", "agree_corrected", "agree_restarted")
    columns = cells.columns(writer, "place", "numbers", *agreeing)
    return table.Table("", cells.columns(writer, "role"), columns, lines)


def checks_table(writer: Writer, comparison: Comparison) -> table.Table:
    """Each check has the number of its contradiction in the list above it."""
    rows = {row.id: row for row in comparison.rows}
    lines = []
    for number, contradiction in enumerate(comparison.contradictions, start=1):
        for check in contradiction.checks:
            row = rows[check.id]
            outcome = writer.say(f"comparison.check.{'fails' if check.fails else 'holds'}")
            lines.append(
                table.Row(
                    [str(number)],
                    [
                        cells.words(writer, row.place),
                        cells.label(writer, row.label, row.unit),
                        cells.number(cells.published(writer, row)),
                        cells.number(cells.between(writer, row, check.low, check.high)),
                        outcome,
                    ],
                )
            )
    columns = cells.columns(writer, "place", "quantity", "published", "should_be", "check")
    caption = writer.say("comparison.checks.caption")
    return table.Table(caption, cells.columns(writer, "item"), columns, lines)


def contradiction_facts(writer: Writer, contradiction: Contradiction) -> dict[str, Any]:
    return {
        "places": ", ".join(cells.words(writer, place) for place in contradiction.places),
        "text": cells.words(writer, contradiction.text),
        "checked": bool(contradiction.checks),
        "confirmed": any(check.fails for check in contradiction.checks),
    }
