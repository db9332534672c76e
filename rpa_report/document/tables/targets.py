"""Tables of recovery targets, and of the times to reach them or to be lost."""

from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, probability, result, setting
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO
from rpa_report.engine.analyses.result_names import (
    catastrophe_case,
    periodicity_prefixes,
    recovery_time_names,
    target_cases,
)
from rpa_report.engine.analyses.target.simulated import RULES


def mvp(subject: Subject) -> Table:
    say, settings, rows = subject.say, subject.spec.viability, []
    for case in sorted(target_cases(settings), key=lambda c: (c.threshold, c.per_generation)):
        chosen = case.name == "target"
        name = f"mvp.{catastrophe_case(case.per_generation)}" if chosen else case.result
        highest = settings.recommend == "highest_run"
        cells: list[Cell | str] = [
            setting(subject, case.threshold),
            result(subject, name, with_error=True, marked=chosen and not highest),
            result(subject, f"{name}.lowest"),
            result(subject, f"{name}.highest", marked=chosen and highest),
            probability(subject, f"{name}.risk"),
        ]
        # Five sizes around one risk are too few to carry a power curve to the rules' bounds.
        fitted = settings.rule != "fixed_risk" or not settings.demographic_stochasticity
        others = [f"{name}.{rule}" for rule in RULES if rule != settings.rule]
        cells += [result(subject, n) if fitted else "" for n in [*others, f"{name}.a", f"{name}.b"]]
        rows.append(Row([subject.writer.numbers.exact_percent(case.per_generation)], cells))
    return Table(
        say("table.mvp"),
        [say("column.catastrophe")],
        [
            say("column.threshold"),
            say("column.mvp_se"),
            *((say("column.runs"), say(f"column.{end}")) for end in ("lowest", "highest")),
            say("column.risk_at_mvp"),
            *((say("column.other_rules"), say(f"rule.{r}")) for r in RULES if r != settings.rule),
            *((say("column.power_curve"), say(f"column.{name}")) for name in "ab"),
        ],
        rows,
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
        rows.append(
            Row([subject.strategy(key)], [*cells, probability(subject, f"{name}.extinction_risk")])
        )
    growth = [
        (say("column.growth_rate"), say(f"column.{n}")) for n in ("eigenvalue_mean", "long_run")
    ]
    return Table(
        say("table.strategies"),
        [say("column.strategy")],
        [*growth, *times.values(), say("column.extinction_risk")],
        rows,
        [_time_errors(subject, rows)],
    )


def _time_errors(subject: Subject, rows: list[Row]) -> str:
    def largest(part: slice) -> float:
        cells = [cell for row in rows for cell in row.cells[part] if isinstance(cell, Cell)]
        return max((cell.error or 0 for cell in cells), default=0)

    def fixed(error: float, decimals: int) -> str:
        return subject.writer.as_number(subject.writer.numbers.fixed(error, decimals))

    return subject.say(
        "note.time_errors",
        growth=fixed(max(largest(slice(2)), 0.001), 3),
        years=fixed(max(largest(slice(2, -1)), 0.1), 1),
        points=largest(slice(-1, None)) and fixed(max(largest(slice(-1, None)), 0.1), 1),
    )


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
    return Table(say("table.periodicity"), [say("column.strategy")], list(names.values()), rows)
