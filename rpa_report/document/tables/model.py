"""Tables of what goes into the model: vital rates, and fits to field data."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from markupsafe import Markup

from rpa_report.document.language.numbers import decimals_for
from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import Cell, Row, Table, result, setting
from rpa_report.document.writer import symbol
from rpa_report.engine.model.matrix.vital_rate import VitalRate

_SHORTEST_RUN = 3
FIT_PARAMETERS = {
    "growth": ("linf", "k", "t0"),
    "length_weight": ("intercept", "slope"),
    "fecundity": ("intercept", "slope"),
    "catch_curve": ("z", "m0", "survival"),
    "maturity": ("age_50", "age_95"),
}


def rate_cell(subject: Subject, name: str) -> Cell:
    """To four figures at most, without the trailing zeros that a given rate never had."""
    value = subject.value(name)
    if value is None:
        return Cell(numeric=True)
    shown = round(value, decimals_for(value, 4))
    if abs(shown - value) > 1e-12 * abs(value):
        return result(subject, name)
    numbers = subject.writer.numbers
    tenths = 0 < shown < 1 and shown == round(shown, 1)
    text = numbers.fixed(shown, 2) if tenths else numbers.exact(shown)
    return replace(result(subject, name), text=text, value=value, error=None)


def _source(subject: Subject, rate: VitalRate) -> str:
    cycle = subject.spec.life_cycle
    given = cycle.rates.get(rate.name) or getattr(
        subject.model.spans[rate.stage].given, rate.kind, None
    )
    return subject.writer.text(given.source) if given and given.source else ""


def _with_runs_merged(subject: Subject, rows: dict[VitalRate, Row]) -> Iterator[Row]:
    """Ages in a row with the same rate are one line."""
    spans = subject.model.spans

    def likeness(item: tuple[int, VitalRate]) -> object:
        position, rate = item
        if spans[rate.stage].given.name or subject.spec.life_cycle.matrix:
            return position
        texts = [c.text if isinstance(c, Cell) else c for c in rows[rate].cells[2:]]
        return rate.kind, rate.stage - position, texts

    for _, alike in groupby(enumerate(rows), key=likeness):
        run = [rate for _, rate in alike]
        if len(run) < _SHORTEST_RUN:
            yield from (rows[rate] for rate in run)
            continue
        head = Markup("{}–{}").format(symbol(run[0].name), symbol(run[-1].name))
        ages = capitalised(subject.ages(run[0].stage, run[-1].stage))
        yield Row([head], [ages, Cell(numeric=True), *rows[run[0]].cells[2:]])


def vital_rates(subject: Subject) -> Table:
    say, spec = subject.say, subject.spec
    members = bool(subject.population.members)
    statistics = ["mean", "variance", "min", "max"] if members else ["sd", "min", "max", "se"]
    prefix = "ensemble" if members else "rate"
    rows = {}
    for rate in subject.population.rates:
        shape = subject.results.choice(f"rate.{rate.name}")
        scenarios = [rate_cell(subject, f"scenario.{s}.rate.{rate.name}") for s in spec.scenarios]
        sized = not (spec.ensemble or rate.first_year)
        cells: list[Cell | str] = [
            capitalised(subject.life_stage(rate.name)),
            result(subject, f"stage{rate.stage + 1}.first_length_mm") if sized else "",
            rate_cell(subject, f"rate.{rate.name}"),
            *(rate_cell(subject, f"{prefix}.{rate.name}.{name}") for name in statistics),
            say(f"shape.{shape}") if subject.population.varies and not members else "",
            *scenarios,
            _source(subject, rate),
        ]
        rows[rate] = Row([symbol(rate.name)], cells)
    growth: list[Cell | str] = [say("column.growth_rate"), "", result(subject, "lambda")]
    growth += [result(subject, "ensemble.lambda") if members else "", *[""] * 4]
    growth += [result(subject, f"scenario.{name}.lambda") for name in spec.scenarios]
    group = say("column.ensemble" if spec.ensemble else "column.over_years") if members else ""
    return Table(
        say("table.rates"),
        [say("column.rate")],
        [
            say("column.stage"),
            say("column.first_length"),
            say("column.value"),
            *((group, say(f"column.{name}")) for name in statistics),
            say("column.distribution"),
            *(subject.writer.text(scenario.name) for scenario in spec.scenarios.values()),
            say("column.source"),
        ],
        [*_with_runs_merged(subject, rows), Row(["λ"], [*growth, ""], total=True)],
        [say("note.implied_rates")] * any(rate.implied for rate in rows),
    )


def _fit_scopes(subject: Subject, fit: str) -> Iterator[tuple[str, str]]:
    grouped = any(subject.value(f"fit.{each}.groups") for each in FIT_PARAMETERS)
    yield f"fit.{fit}", subject.say("fit.all") if grouped else ""
    for group in range(1, int(subject.value(f"fit.{fit}.groups") or 0) + 1):
        yield f"fit.{fit}.group{group}", subject.results.choice(f"fit.{fit}.group{group}.label")


def fits(subject: Subject) -> Table:
    say, rows = subject.say, []
    for fit, parameters in FIT_PARAMETERS.items():
        for scope, sample in _fit_scopes(subject, fit):
            for name in (name for name in parameters if subject.has(f"{scope}.{name}")):
                decimals = decimals_for(subject.value(f"{scope}.{name}.se") or 0.01, 2)
                decimals = 1 if name == "survival" else min(decimals, 5)
                suffixes = ("", ".se", ".low", ".high")
                cells = [
                    result(subject, f"{scope}.{name}{suffix}", decimals) for suffix in suffixes
                ]
                count = setting(subject, subject.value(f"{scope}.n"))
                heads = [say(f"fit.name.{fit}"), say(f"fit.parameter.{name}")]
                rows.append(Row(heads, [sample, count, *cells, result(subject, f"{scope}.r2", 2)]))
    interval = say("column.bootstrap")
    columns = [say(f"column.{name}") for name in ("sample", "n", "estimate", "se")]
    return Table(
        say("table.fits"),
        [say("column.fit"), say("column.parameter")],
        [*columns, (interval, say("column.low")), (interval, say("column.high")), say("column.r2")],
        rows,
    )
