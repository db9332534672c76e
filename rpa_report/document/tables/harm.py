"""Tables of allowable harm and recovery effort."""

from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, error_note, result
from rpa_report.document.writer import symbol
from rpa_report.engine.analyses.harm.limits import METHODS
from rpa_report.engine.analyses.result_names import POOLED

BEYOND_REACH = "†"
_MEASURES = (*METHODS, "with_catastrophes")


def change_cell(subject: Subject, name: str, method: str, mark: bool = True) -> Cell:
    """One method's harm or effort, marked if it is the one advised."""
    advised = subject.results.choice(f"{name}.precautionary")
    advised = "with_catastrophes" if subject.computed(f"{name}.with_catastrophes") else advised
    marked = mark and advised == method
    beyond = f"<{NO_BREAK}−100"
    missing = beyond if name.startswith("harm") else BEYOND_REACH
    cell = result(subject, f"{name}.{method}", 1, missing, marked=marked)
    return replace(cell, text=beyond) if (cell.value or 0) < -100 else cell


def _method_columns(subject: Subject) -> list[str | tuple[str, str]]:
    groups = ["central"] * 2 + ["stochastic"] * 3
    columns = [
        (subject.say(f"column.{group}"), subject.say(f"method.{method}"))
        for group, method in zip(groups, METHODS, strict=True)
    ]
    return [*columns, subject.say("column.with_catastrophes")]


def _elasticity(subject: Subject, name: str) -> Cell:
    return result(
        subject, f"{'elasticity' if name in subject.rates else 'group_elasticity'}.{name}", 3
    )


def _notes(subject: Subject, rows: list[Row]) -> list[str]:
    texts = [cell.text for row in rows for cell in row.cells if isinstance(cell, Cell)]
    return [
        subject.say("note.beyond_reach") if BEYOND_REACH in texts else "",
        subject.say("note.beyond_removal") if any(text.startswith("<") for text in texts) else "",
        error_note(subject, rows),
    ]


def _has_text(cells: Sequence[Cell | str]) -> bool:
    return any(cell.text if isinstance(cell, Cell) else cell for cell in cells)


def harm(subject: Subject) -> Table:
    say = subject.say
    rows = [
        Row(
            [subject.described(name)],
            [
                _elasticity(subject, name),
                *(change_cell(subject, f"harm.{name}", m) for m in _MEASURES),
            ],
        )
        for name in subject.reported
    ]
    columns = [say("column.elasticity"), *_method_columns(subject)]
    return Table(
        say("table.harm"), [say("column.vital_rate")], columns, rows, _notes(subject, rows)
    )


def effort(subject: Subject) -> Table:
    say, rows = subject.say, []
    for number in range(1, len(subject.spec.harm.targets) + 1):
        target = f"effort.target{number}"
        for name in subject.reported:
            cells = [change_cell(subject, f"{target}.{name}", method) for method in _MEASURES]
            cells += [
                result(subject, f"scope.{name}.{kind}", 1) for kind in ("maximum", "plausible")
            ]
            rows.append(Row([subject.number(target), subject.described(name)], cells))
    scope = [(say("column.scope"), say(f"column.{kind}")) for kind in ("maximum", "plausible")]
    return Table(
        say("table.effort", with_scope=any(_has_text(row.cells[-2:]) for row in rows)),
        [say("column.target_growth"), say("column.vital_rate")],
        [*_method_columns(subject), *scope],
        rows,
        _notes(subject, rows),
    )


def _by_unit(report: Subject, prefix: str, bound: str) -> Table:
    """Rates across, and each population's estimates down. `bound` is the precautionary one."""
    say, rows = report.say, []
    names = [
        n
        for n in report.reported
        if any(u.computed(f"{prefix}.{n}.precautionary") for u in report.units)
    ]
    for unit in report.units:
        if not any(unit.computed(f"{prefix}.{name}.precautionary") for name in names):
            continue
        for method in ("deterministic", "direct", bound):
            cells = [change_cell(unit, f"{prefix}.{name}", method, mark=False) for name in names]
            if _has_text(cells):
                rows.append(Row([unit.label, say(f"model.{method}")], cells))
        advised = []
        for name in names:
            cell = change_cell(unit, f"{prefix}.{name}", "precautionary")
            generic = unit.results.choice(f"{prefix}.{name}.precautionary") == POOLED
            mark = f"{NO_BREAK}{report.word('generic_mark')}" if generic else ""
            advised.append(replace(cell, text=cell.text + mark, marked=not unit.has("net_growth")))
        rows.append(Row([unit.label, say("model.precautionary")], advised))
        cells = [change_cell(unit, f"{prefix}.{name}", "with_catastrophes") for name in names]
        if _has_text(cells):
            rows.append(Row([unit.label, say("column.with_catastrophes")], cells))
        if prefix != "harm":
            for kind, pattern in (
                ("scope", "scope.*.plausible"),
                ("feasibility", f"{prefix}.*.feasibility"),
            ):
                cells = [result(unit, pattern.replace("*", name), 1) for name in names]
                if _has_text(cells):
                    rows.append(Row([unit.label, say(f"model.{kind}")], cells))
    generic_cells = [change_cell(report, f"{POOLED}.{prefix}.{name}", bound) for name in names]
    if _has_text(generic_cells):
        rows.append(Row([say("generic"), say(f"model.{bound}")], generic_cells))
    titles = [
        Markup(", ").join(symbol(rate) for rate in report.population.rates_in(name))
        if len(report.population.rates_in(name)) <= 3
        else report.what(name)
        for name in names
    ]
    caption = say(
        "table.harm_by_unit" if prefix == "harm" else "table.effort_by_unit",
        prefix=prefix,
        with_feasibility=any(row.heads[1] == say("model.feasibility") for row in rows),
    )
    return Table(
        caption, [say("column.population"), say("column.model")], titles, rows, _notes(report, rows)
    )


def harm_by_unit(report: Subject) -> Table:
    return _by_unit(report, "harm", "high")


def effort_by_unit(report: Subject, number: int) -> Table:
    table = _by_unit(report, target := f"effort.target{number}", "low")
    if number == 1:
        return table
    return replace(table, caption=report.say("table.effort_by_unit.again", prefix=target), notes=())
