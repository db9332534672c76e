"""The advice in one table, the strategies in another, and the precision of both."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup

from rpa_report.document.advice import projected_strategies
from rpa_report.document.key_figures import KeyFigure, key_figures
from rpa_report.document.language.wording import capitalised, plain
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, probability, result
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO, stated_strategies
from rpa_report.engine.analyses.result_names import HORIZONS

Column = str | tuple[str, str]
_LATER = HORIZONS[1:]
_LEAST_ERROR = 1e-9  # relative; less is only the arithmetic
_BY_UNIT = ("abundance", "change", "risk_soon", "risk", "target", "habitat", "capacity")
_BY_UNIT_LAST = ("harm", "effort")


def _cell(subject: Subject, figure: KeyFigure | None, with_interval: bool = False) -> Cell:
    if figure is None:
        return Cell(numeric=True)
    text = plain(figure.text)
    if with_interval and figure.interval:
        text = Markup("{}<br>({})").format(text, figure.interval)
    name = subject.results.prefix + figure.name if figure.name else ""
    return Cell(capitalised(text) if not name else text, numeric=True, result=name)


def advice(report: Subject) -> Table:
    if report.units:
        return _advice_by_unit(report)
    say = report.say
    rows = [
        Row([say(f"key.{key}")], [_cell(report, figure), Cell(figure.interval, numeric=True)])
        for key, figure in key_figures(report).items()
    ]
    columns = [say("column.advice"), say("column.bootstrap")]
    return Table(say("table.advice"), [say("column.quantity")], columns, rows)


def _advice_by_unit(report: Subject) -> Table:
    say, rows, keys = report.say, [], (*_BY_UNIT, *_BY_UNIT_LAST)
    for unit in report.units:
        figures = key_figures(unit)
        if "net_change" in figures:
            figures["change"] = figures["net_change"]
        rows.append(Row([unit.label], [_cell(unit, figures.get(key), True) for key in keys]))
    risks = dict(zip(("risk_soon", "risk"), _LATER, strict=True))
    columns: list[Column] = [
        (say("column.risk"), say(f"column.{risks[key]}"))
        if key in risks
        else say(f"key.brief.{key}")
        for key in keys
    ]
    return Table(say("table.advice_by_unit"), [say("column.population")], columns, rows)


def simulated_figures(report: Subject) -> list[tuple[Subject, str, str]]:
    """Each one's population, key and result."""
    return [
        (unit, key, figure.name)
        for unit in report.units or (report,)
        for key, figure in key_figures(unit).items()
        if (unit.error(figure.name) or 0) > _LEAST_ERROR * abs(figure.value) > 0
    ]


def precision(report: Subject) -> Table:
    say, rows = report.say, []
    for unit, key, name in simulated_figures(report):
        title = say("quantity.net_growth") if key == "net_change" else unit.say(f"key.{key}")
        rows.append(
            Row([unit.label] * bool(report.units) + [title], [result(unit, name, with_error=True)])
        )
    heads = [say("column.population")] * bool(report.units) + [say("column.quantity")]
    return Table(say("table.precision"), heads, [say("column.value_se")], rows)


def _strategies(unit: Subject) -> list[str]:
    keys = [STATUS_QUO] * (unit.spec.adults != 0) + projected_strategies(unit)
    return keys * unit.context["has_outlook"]


def _defined(unit: Subject, key: str) -> tuple[str, str, str]:
    """Its name, what it does unless the name says so, and for how long."""
    name = unit.strategy(key, brief=True)
    if key == STATUS_QUO:
        return name, "", ""
    stated, does = stated_strategies(unit.spec.recovery, unit.population)[key], unit.definition(key)
    transfers = [each.years for each in (stated.stock, stated.remove) if each]
    lasting = stated.change or stated.removes_harm or stated.add_habitat_ha or not transfers
    duration = unit.say("lasting") if lasting else unit.say("column.over", years=max(transfers))
    return name, "" if does == name else does, duration


def _outcome(unit: Subject, key: str) -> list[Cell]:
    own, growth = f"projection.{key}", f"strategy.{key}.net_growth"
    return [
        result(unit, "net_growth" if key == STATUS_QUO and not unit.has(growth) else growth, 2),
        *(probability(unit, f"{own}.{horizon}.extinct") for horizon in _LATER),
        probability(unit, f"{own}.years100.{unit.context['goal']}"),
    ]


def _outcome_columns(report: Subject) -> list[Column]:
    say = report.say
    risks = [(say("column.extinction_risk"), say(f"column.{horizon}")) for horizon in _LATER]
    return [say("column.net_growth"), *risks, say("column.goal")]


def _over_units(report: Subject, cells: Sequence[Cell]) -> Cell:
    known = sorted((cell for cell in cells if cell.value is not None), key=lambda c: c.value or 0)
    if len(cells) == 1 or not known:
        return cells[0]
    if len(known) < len(cells):  # a part would pass for the whole range
        return Cell(numeric=True)
    low, high = known[0].text, known[-1].text
    return Cell(low if low == high else report.word("span", low=low, high=high), numeric=True)


def actions(report: Subject) -> Table:
    """A strategy that several populations share has one row, with the range of its results."""
    outcomes: dict[tuple[str, ...], list[list[Cell]]] = {}
    for unit in report.units or (report,):
        for key in _strategies(unit):
            cells = _outcome(unit, key) if report.units else _marked(unit, key)
            outcomes.setdefault(tuple(map(plain, _defined(unit, key))), []).append(cells)
    rows = [
        Row(
            [name],
            [*map(capitalised, words), *(_over_units(report, c) for c in zip(*found, strict=True))],
        )
        for (name, *words), found in outcomes.items()
    ]
    say = report.say
    columns = [say("column.definition"), say("column.duration"), *_outcome_columns(report)]
    notes = [say("note.best_in_bold")] * bool(report.context["best_strategy"])
    return Table(say("table.actions"), [say("column.strategy")], columns, rows, notes)


def _marked(unit: Subject, key: str) -> list[Cell]:
    best = key == unit.context["best_strategy"]
    return [replace(cell, marked=best) for cell in _outcome(unit, key)]


def actions_by_unit(report: Subject) -> Table:
    def rows() -> Iterator[Row]:
        for unit in report.units:
            for key in _strategies(unit):
                yield Row([unit.label, unit.strategy(key, brief=True)], _marked(unit, key))

    heads = [report.say("column.unit"), report.say("column.strategy")]
    return Table(report.say("table.actions_by_unit"), heads, _outcome_columns(report), list(rows()))
