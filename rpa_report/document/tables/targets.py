"""Tables of recovery targets, and of the times to reach them or to be lost."""

from collections.abc import Sequence
from itertools import product

from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import (
    Cell,
    Row,
    Table,
    error_note,
    probability,
    result,
    setting,
)
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO, stated_strategies
from rpa_report.engine.analyses.result_names import (
    GROWTH_CASES,
    catastrophe_case,
    other_risks,
    periodicity_prefixes,
    recovery_time_names,
    risk_case,
    target_cases,
)
from rpa_report.engine.analyses.target.simulated import RULES


def shows_power_curve(subject: Subject) -> bool:
    """Beside the other rules, in the model that the publications used, or where a rule needs it.

    Five sizes around one risk are too few to carry a power curve to the rules' bounds.
    """
    settings, plain = subject.spec.viability, not subject.spec.density_dependence.compensates
    plain = plain and not settings.demographic_stochasticity and settings.rule == "fixed_risk"
    return plain or settings.rule in ("fitted_risk", "slope")


def mvp(subject: Subject) -> Table:
    say, settings, rows = subject.say, subject.spec.viability, []
    for case in sorted(target_cases(settings), key=lambda c: (c.threshold, c.per_generation)):
        chosen = case.name == "target"
        name = f"mvp.{catastrophe_case(case.per_generation)}" if chosen else case.result
        best = settings.recommend if chosen and not settings.target else ""
        cells: list[Cell | str] = [
            setting(subject, case.threshold),
            result(subject, name, with_error=True, marked=best == "all_runs"),
            result(subject, f"{name}.lowest"),
            result(subject, f"{name}.highest", marked=best == "highest_run"),
            result(subject, f"{name}.expected_highest", marked=best == "expected_highest"),
            probability(subject, f"{name}.risk"),
        ]
        fitted = shows_power_curve(subject)
        others = [f"{name}.{rule}" for rule in RULES if rule != settings.rule]
        cells += [result(subject, n) if fitted else "" for n in [*others, f"{name}.a", f"{name}.b"]]
        rows.append(Row([subject.writer.numbers.exact_percent(case.per_generation)], cells))
    return Table(
        say("table.mvp"),
        [say("column.catastrophe")],
        [
            say("column.threshold"),
            say("column.mvp_se"),
            *(
                (say("column.runs"), say(f"column.{end}"))
                for end in ("lowest", "highest", "expected_highest")
            ),
            say("column.risk_at_mvp"),
            *((say("column.other_rules"), say(f"rule.{r}")) for r in RULES if r != settings.rule),
            *((say("column.power_curve"), say(f"column.{name}")) for name in "ab"),
        ],
        rows,
    )


def maximum_growth(subject: Subject) -> Table:
    say, settings = subject.say, subject.spec.viability
    risks = {settings.risk: "", **{risk: f".{risk_case(risk)}" for risk in other_risks(settings)}}
    growth = {"mvp": "density.lambda_max"}
    growth |= {f"mvp.{n}": f"mvp.{n}.lambda_max" for n in GROWTH_CASES if subject.has(f"mvp.{n}")}
    units = {"": say("column.mvp_at")}
    if settings.counted != "adults":
        units[".counted"] = say("column.counted")
    rows = []
    for name in sorted(growth, key=lambda name: subject.results.get(growth[name])):
        own = name == "mvp"
        cells = []
        for unit, suffix in product(units, risks.values()):
            chosen = own and not suffix
            if chosen and settings.target:
                cells.append(Cell(numeric=True) if unit else result(subject, "mvp.simulated"))
            else:
                cells.append(result(subject, name + suffix + unit, marked=chosen))
        area = "mapv_ha" if own and not settings.target else f"{name}.mapv_ha"
        rows.append(Row([subject.number(growth[name], 2)], [*cells, result(subject, area)]))
    percent = subject.writer.numbers.exact_percent
    columns: list[str | tuple[str, str]] = [(t, percent(r)) for t in units.values() for r in risks]
    return Table(
        say("table.maximum_growth"),
        [say("column.lambda_max")],
        [*columns, say("column.mapv")],
        rows,
        [error_note(subject, rows)],
    )


def years_cell(subject: Subject, name: str) -> Cell:
    beyond = f">{NO_BREAK}{subject.writer.numbers.exact(subject.spec.recovery.years)}"
    return result(subject, name, missing=beyond)


def strategies(subject: Subject) -> Table:
    say, settings = subject.say, subject.spec.recovery
    percent = subject.writer.numbers.exact_percent
    times: dict[str, str | tuple[str, str]] = {}
    if subject.computed(f"strategy.{STATUS_QUO}.start_adults"):
        for start, name in recovery_time_names(settings).items():
            times[name] = say("column.years_from"), percent(start)
        for case in (
            target_cases(subject.spec.viability, thresholds=False)[1:] * settings.catastrophes
        ):
            times[f"{case.name}.recovery_years"] = (
                say("column.years_with"),
                percent(case.per_generation),
            )
    else:
        for suffix, title in (("", "median"), (".low", "early"), (".high", "late")):
            times[f"extinction_years{suffix}"] = (
                say("column.years_to_extinction"),
                say(f"column.{title}"),
            )
        if any(subject.has(f"strategy.{key}.recovery_years") for key in subject.strategies):
            times["recovery_years"] = say("column.years_to_recovery")
    rows = []
    for key in [STATUS_QUO, *subject.strategies]:
        name = f"strategy.{key}"
        cells = [
            result(subject, f"{name}.{rate}", 3)
            for rate in ("eigenvalue_mean", "stochastic_growth")
        ]
        cells += [years_cell(subject, f"{name}.{time}") for time in times]
        cells.append(probability(subject, f"{name}.extinction_risk"))
        named = key != STATUS_QUO and stated_strategies(settings, subject.population)[key].name
        does = capitalised(subject.definition(key)) if named else ""
        rows.append(Row([subject.strategy(key)], [does, *cells]))
    growth = [
        (say("column.growth_rate"), say(f"column.{n}")) for n in ("eigenvalue_mean", "long_run")
    ]
    return Table(
        say("table.strategies", with_recovery="recovery_years" in times),
        [say("column.strategy")],
        [say("column.definition"), *growth, *times.values(), say("column.extinction_risk")],
        rows,
        [say("note.changes_last") if subject.strategies else "", beyond_note(subject, rows)],
    )


def beyond_note(subject: Subject, rows: Sequence[Row]) -> str:
    cells = [cell for row in rows for cell in row.cells if isinstance(cell, Cell)]
    beyond = any(cell.text.startswith(">") and cell.value is None for cell in cells)
    return subject.say("note.beyond_projection") if beyond else ""


def periodicity(subject: Subject) -> Table:
    say = subject.say
    names: dict[str, tuple[str, str]] = {
        prefix + time: (say("column.from_start", start=start), say("column.every", every=period))
        for start, time in recovery_time_names(subject.spec.recovery).items()
        for period, prefix in periodicity_prefixes(subject.spec).items()
    }
    rows = [
        Row(
            [subject.strategy(key, brief=True)],
            [years_cell(subject, f"strategy.{key}.{n}") for n in names],
        )
        for key in [STATUS_QUO, *subject.strategies]
    ]
    heads, notes = [say("column.strategy")], [beyond_note(subject, rows)]
    return Table(say("table.periodicity"), heads, list(names.values()), rows, notes)
