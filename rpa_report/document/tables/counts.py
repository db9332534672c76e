"""Tables of the trend in survey counts."""

from dataclasses import replace

from rpa_report.document.language.numbers import NO_BREAK, decimals_for
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, probability, result
from rpa_report.engine.analyses.parameters.counts.trend import DECLINES, OTHER_FITS

_ENDS = ("", ".uncertainty.low", ".uncertainty.high")
_LARGEST_CHANGE = 9999  # percent


def _years(subject: Subject, scope: str) -> str:
    first, last = (subject.results.choice(f"{scope}.{end}_year") for end in ("first", "last"))
    return subject.say("counts.years", first=first, last=last)


def _change(subject: Subject, name: str) -> Cell:
    cell, numbers = result(subject, name, 0), subject.writer.numbers
    if cell.value is not None and cell.value > _LARGEST_CHANGE:
        return replace(cell, text=f">{NO_BREAK}{numbers.fixed(_LARGEST_CHANGE, 0)}")
    if cell.value is not None and cell.value < -99.9:
        return replace(cell, text=f"<{NO_BREAK}{numbers.fixed(-99.9, 1)}")
    return result(subject, name, 1) if cell.value is not None and cell.value < -99 else cell


def trend_fits(subject: Subject) -> Table:
    say, method = subject.say, subject.results.choice("trend.method")
    fits = [(say("counts.chosen", name=say(f"counts.fit.{method}")), "trend.past", "trend")]
    fits += [(say(f"counts.fit.{n}"), f"trend.by.{n}", f"trend.by.{n}") for n in OTHER_FITS]
    rows = [
        Row(
            [name],
            [
                _years(subject, growth),
                *(result(subject, f"{growth}.growth_rate{end}", 3) for end in _ENDS),
                *(_change(subject, f"{scope}.change{end}") for end in _ENDS),
            ],
        )
        for name, growth, scope in fits
        if subject.has(f"{scope}.change")
    ]
    columns = [
        (say(f"column.trend_{group}"), say(f"column.{title}"))
        for group in ("growth", "change")
        for title in ("estimate", "low", "high")
    ]
    heads = [say("column.trend_fit")]
    return Table(say("table.trend_fits"), heads, [say("column.trend_years"), *columns], rows)


def trends(report: Subject) -> Table:
    say = report.say

    def ranged(value: Cell, low: Cell, high: Cell) -> Cell:
        span = report.word("span", low=low.text, high=high.text).replace(" ", NO_BREAK)
        return replace(value, text=f"{value.text} ({span})", numeric=False) if value.text else value

    def variance(unit: Subject, name: str) -> Cell:
        return result(unit, name, min(decimals_for(unit.value(name) or 0.01, 2), 5))

    rows = [
        Row(
            [unit.label],
            [
                _years(unit, "trend"),
                ranged(*(result(unit, f"trend.growth_rate{end}", 2) for end in _ENDS)),
                ranged(*(_change(unit, f"trend.change{end}") for end in _ENDS)),
                result(unit, "trend.change_years", 0),
                *(probability(unit, f"trend.decline{percent}") for percent in DECLINES),
                ranged(*(result(unit, f"trend.abundance{end}", 0) for end in _ENDS)),
                *(variance(unit, f"trend.variance.{whose}") for whose in ("counts", "model")),
            ],
        )
        for unit in report.units
        if unit.spec.counts
    ]
    columns: list[str | tuple[str, str]] = [
        *(say(f"column.trend_{name}") for name in ("years", "growth", "change", "period")),
        *(
            (say("column.trend_decline"), report.writer.numbers.exact_percent(p / 100))
            for p in DECLINES
        ),
        say("column.trend_adults"),
        *((say("column.trend_variance"), say(f"column.trend_{w}")) for w in ("counts", "model")),
    ]
    return Table(say("table.trends"), [say("column.unit")], columns, rows)
