"""Tables from the one model of the present population. Each serves one population or several."""

from collections.abc import Callable, Iterable, Sequence

from rpa_report.document.advice import input_name
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import (
    Cell,
    Row,
    Table,
    probability,
    result,
    setting,
)
from rpa_report.engine.analyses.present.knowledge import ENDS
from rpa_report.engine.analyses.present.limits import limited_groups
from rpa_report.engine.analyses.result_names import HORIZONS

Column = str | tuple[str, str]
_LATER = HORIZONS[1:]


def _table(
    report: Subject,
    name: str,
    head: str,
    columns: Sequence[Column],
    rows_of: Callable[[Subject], Iterable[Row]],
) -> Table:
    heads = [report.say("column.unit")] * bool(report.units) + [report.say(head)]
    rows = [
        Row([unit.label] * bool(report.units) + [*row.heads], row.cells)
        for unit in report.units or (report,)
        for row in rows_of(unit)
    ]
    notes = [report.say("note.fish")] * (name == "limits" and report.context["any_outlook"])
    return Table(report.say(f"table.{name}"), heads, columns, rows, notes)


def _limited(unit: Subject) -> list[str]:
    """Each set of rates once, under its first name or as survival at all stages."""
    distinct: dict[tuple[str, ...], str] = {}
    for name, rates in limited_groups(unit.model).items():
        if rates not in distinct or (name == "survival" and unit.computed("harm.survival.advised")):
            distinct[rates] = name
    shown = [name for name in distinct.values() if unit.computed(f"harm.{name}.advised")]
    return sorted(shown, key=lambda name: (name == "fertility", name == "survival"))


def _advised(unit: Subject, name: str, missing: str = "") -> Cell:
    """Rounded as the prose rounds it, so never past the limit."""
    cell = result(unit, name, missing=missing)
    if cell.value is None:
        return cell
    if unit.results.choice(name) == "nothing":
        return Cell(unit.word("no_limit"), numeric=True, result=cell.result)
    text = unit.writer.numbers.fixed(*unit.rounded(name, in_percent=True))
    return Cell(text, abs(cell.value), cell.error, numeric=True, result=cell.result)


def limits(report: Subject) -> Table:
    def rows_of(unit: Subject) -> Iterable[Row]:
        horizon, scope = unit.results.choice("harm.horizon"), unit.results.choice("harm.scope")
        existing = {unit.population.rates_in(k): v for k, v in unit.spec.harm.existing.items()}
        for name in _limited(unit):
            own, share = f"harm.{name}", existing.get(unit.population.rates_in(name))
            bounded = scope == "some" and unit.results.choice(f"{own}.advised") != "nothing"
            cells: list[Cell | str] = [setting(unit, share, 100), _advised(unit, f"{own}.advised")]
            cells += [
                _advised(unit, f"{own}.{name}.fish") if bounded else Cell(numeric=True)
                for name in ("advised", "fixed_take")
            ]
            cells += [
                probability(unit, f"{own}.per_{k}.{horizon}") for k in ("percent", "ten_fish")
            ]
            cells.append(result(unit, f"projection.{horizon}") if report.units else "")
            spawners = name == "fertility" and unit.spec.life_history.semelparous
            yield Row([unit.say("row.spawners") if spawners else unit.what(name)], cells)

    say = report.say
    columns: list[Column] = [say("column.existing_harm")]
    columns += [(say("column.limit"), say(f"column.{u}")) for u in ("percent", "fish", "fixed")]
    columns += [(say("column.added_risk"), say(f"column.per_{k}")) for k in ("percent", "ten_fish")]
    columns.append((say("column.added_risk"), say("column.within")))
    return _table(report, "limits", "column.harmed", columns, rows_of)


def efforts(report: Subject) -> Table:
    def rows_of(unit: Subject) -> Iterable[Row]:
        horizon, beyond = unit.results.choice("harm.horizon"), unit.word("beyond_reach")
        declining = unit.results.get("effort.survival.halt") != 0 and bool(horizon)
        for name in _limited(unit) * (unit.results.get("effort.survival.advised") != 0):
            own = f"effort.{name}"
            cells = [
                _advised(unit, f"{own}.advised", beyond),
                _advised(unit, f"{own}.advised.fish"),
            ]
            cells.append(_advised(unit, f"{own}.halt", beyond) if declining else Cell(numeric=True))
            yield Row(
                [unit.what(name)], [*cells, probability(unit, f"{own}.per_percent.{horizon}")]
            )

    say = report.say
    columns: list[Column] = [(say("column.gain"), say(f"column.{u}")) for u in ("percent", "fish")]
    columns += [say("column.halt"), say("column.removed_risk")]
    return _table(report, "efforts", "column.improved", columns, rows_of)


def unknowns(report: Subject) -> Table:
    def rows_of(unit: Subject) -> Iterable[Row]:
        for name in unit.results.choice("knowledge.ranking").split():
            ends = [f"knowledge.{name}.{end}" for end in ENDS]
            cells = [result(unit, f"{end}.net_growth", 2) for end in ends]
            cells += [probability(unit, f"{end}.{h}.extinct") for h in _LATER for end in ends]
            yield Row([input_name(unit, name)], cells)

    say = report.say
    groups = [say("column.net_growth"), *(say(f"column.risk.{horizon}") for horizon in _LATER)]
    columns = [(group, say(f"column.{end}")) for group in groups for end in ENDS]
    return _table(report, "unknowns", "column.input", columns, rows_of)


def species(report: Subject) -> Table:
    say, count = report.say, int(report.results.get("species.populations"))
    outcomes = {f"at_least{k}": say("row.at_least", count=k) for k in range(count, 0, -1)}
    outcomes |= {f"at_least{count}": say("row.all_remain"), "extinct": say("row.all_lost")}
    scopes = [f"species.{h}" for h in HORIZONS] + ["species.fully_shared.years100"]
    rows = [
        Row([head], [probability(report, f"{scope}.{name}") for scope in scopes])
        for name, head in outcomes.items()
    ]
    titles = [*HORIZONS, "fully_shared"]
    columns = [(say("column.probability"), say(f"column.{title}")) for title in titles]
    return Table(say("table.species"), [say("column.outcome")], columns, rows)
