"""Tables of what lies ahead for the present population, and of what harm would cost it."""

import math

from rpa_report.document.advice import helpful_strategies, horizons
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, largest_error, probability, result
from rpa_report.engine.analyses.harm.adults_lost import DURATIONS, KINDS, LEVELS
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO
from rpa_report.engine.analyses.result_names import percent_tag

_QUANTILES = {"low": "early", "median": "median", "high": "late"}
_CHANCES = ("extinct", "reached", "above")


def _adults(subject: Subject, name: str) -> Cell:
    """Past a hundred times the start or the target, a size says only that growth is unchecked."""
    largest = max(subject.spec.adults or 1, subject.value("mvp") or 1)
    limit = 10 ** math.ceil(math.log10(100 * largest))
    if (adults := subject.results.get(name)) <= limit:
        return result(subject, name, 0)
    words = f">{NO_BREAK}{subject.writer.numbers.fixed(limit, 0)}"
    return Cell(words, adults, numeric=True, result=subject.results.prefix + name)


def outlook(subject: Subject) -> Table:
    say, rows = subject.say, []
    # A population that starts at the target has reached it already.
    chances = [
        c for c in _CHANCES if c != "reached" or not subject.results.get("abundance.ratio") >= 1
    ]
    shown = helpful_strategies(subject)[:1]  # another table has them all
    for key in [STATUS_QUO] * (subject.spec.adults != 0 or not shown) + shown:
        for horizon in horizons(subject):
            name = f"projection.{key}.{horizon}"
            cells = [_adults(subject, f"{name}.{quantile}") for quantile in _QUANTILES]
            cells += [probability(subject, f"{name}.{chance}") for chance in chances]
            rows.append(
                Row([subject.strategy(key), subject.number(f"projection.{horizon}")], cells)
            )
    columns = [(say("adults"), say(f"column.{title}")) for title in _QUANTILES.values()]
    columns += [(say("column.probability"), say(f"column.{chance}")) for chance in chances]
    points = largest_error(subject, (cell for row in rows for cell in row.cells[3:]))
    heads = [say("column.strategy"), say("column.year")]
    notes = [say("note.point_errors", points=points)]
    return Table(say("table.outlook"), heads, columns, rows, notes)


def adults_lost(subject: Subject) -> Table:
    say, rows = subject.say, []
    for stage in harmed_stages(subject.population):
        for case in (f"{kind}.{duration}" for kind in KINDS for duration in DURATIONS):
            name = f"harm_loss.{stage}.{case}"
            cells = [result(subject, f"{name}.harm{percent_tag(level)}", 1) for level in LEVELS]
            cells.append(result(subject, f"{name}.reference", 1, subject.word("not_reached")))
            rows.append(Row([subject.life_stage(stage), say(f"harm_case.{case}")], cells))
    percent = subject.writer.numbers.exact_percent
    columns: list[str | tuple[str, str]] = [(say("column.lost_at"), percent(x)) for x in LEVELS]
    heads = [say("column.life_stage"), say("column.harm")]
    return Table(say("table.adults_lost"), heads, [*columns, say("column.reference_harm")], rows)
