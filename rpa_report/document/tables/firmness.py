"""Tables of how firm the advice is."""

from rpa_report.document.subject import Subject
from rpa_report.document.tables.table import (
    Cell,
    Row,
    Table,
    error_note,
    largest_error,
    probability,
    result,
)
from rpa_report.engine.analyses.firmness.field_effort import ENDS
from rpa_report.engine.analyses.harm.decline_risk import LEVELS, harmed_stages
from rpa_report.engine.analyses.result_names import percent_tag
from rpa_report.engine.model.building.groups import MAIN_GROUPS

MOST_RANKED_RATES = 15
_LEVELS_SHOWN = tuple(level for level in LEVELS if level in (0, 0.05, 0.1, 0.2, 0.5))


def variant_name(subject: Subject, name: str) -> str:
    key = name.removesuffix("_low").removesuffix("_high")
    return subject.say(f"variant.{key}", value=subject.value(f"robustness.{name}.value"))


def interval_names(subject: Subject) -> list[str]:
    """The results of the advice that have an interval."""
    prefix = "effort.target1" if subject.results.choice("trend") == "declining" else "harm"
    limits = [
        f"{prefix}.{group}.{measure}"
        for measure in ("precautionary", "with_catastrophes")
        for group in (*MAIN_GROUPS, "survival")
    ]
    names = [
        "lambda",
        *["net_growth"] * subject.spec.one_model,
        "generation_time",
        *limits,
        "mvp",
        "mvp.counted",
        "mapv_ha",
    ]
    return [name for name in names if subject.has(f"{name}.uncertainty.low")]


def intervals(subject: Subject) -> Table:
    say, rows = subject.say, []
    for name in interval_names(subject):
        kind, *parts = name.split(".")
        if kind in ("harm", "effort"):
            head = say(f"quantity.{kind}", of=parts[-2], between=parts[-1] == "precautionary")
        else:
            head = say(f"quantity.{name.removeprefix('mvp.')}")
        decimals, beyond = 1 if len(parts) > 1 else None, subject.word("no_limit")
        ends = ("", ".uncertainty.low", ".uncertainty.high")
        rows.append(Row([head], [result(subject, name + end, decimals, beyond) for end in ends]))
    ends_titles = [(say("column.bootstrap"), say(f"column.{end}")) for end in ("low", "high")]
    columns: list[str | tuple[str, str]] = [say("column.estimate"), *ends_titles]
    notes = [error_note(subject, rows)]
    return Table(say("table.intervals"), [say("column.quantity")], columns, rows, notes)


def robustness(subject: Subject) -> Table:
    say = subject.say
    baseline = [result(subject, "mvp.all_runs", with_error=True), Cell(numeric=True)]
    rows = [
        Row([say("variant.baseline")], [*baseline, result(subject, "robustness.baseline.mapv_ha")])
    ]
    for name in subject.results.choice("robustness.ranking").split():
        scope = f"robustness.{name}"
        mvp = result(subject, f"{scope}.mvp", missing=subject.word("not_reached"), with_error=True)
        cells = [mvp, result(subject, f"{scope}.ratio"), result(subject, f"{scope}.mapv_ha")]
        rows.append(Row([variant_name(subject, name)], cells))
    columns = [say(f"column.{name}") for name in ("mvp_se", "times_baseline", "mapv")]
    return Table(say("table.robustness"), [say("column.assumption")], columns, rows)


def harm_risk(subject: Subject) -> Table:
    say, settings = subject.say, subject.spec.harm_risk
    horizons, intervals = sorted(set(settings.horizons)), list(dict.fromkeys(settings.every_years))
    rows = []
    for name in harmed_stages(subject.population):
        for level in _LEVELS_SHOWN:
            cells = []
            for every in intervals:
                scope = f"harm_risk.{name}.every{every}.harm{percent_tag(level)}"
                cells.append(result(subject, f"{scope}.individuals"))
                cells += [probability(subject, f"{scope}.years{years}") for years in horizons]
            rows.append(
                Row([subject.described(name), subject.writer.numbers.exact_percent(level)], cells)
            )
    columns = []
    for every in intervals:
        titles = [
            say("column.lost_a_year"),
            *(say("column.over", years=years) for years in horizons),
        ]
        columns += [(say("column.every", every=every), title) for title in titles]
    points = largest_error(subject, (cell for row in rows for cell in row.cells))
    note = say("note.point_errors", points=points)
    return Table(
        say("table.harm_risk"),
        [say("column.vital_rate"), say("column.harm")],
        columns,
        rows,
        [note],
    )


def field_effort(subject: Subject) -> Table:
    say, rows = subject.say, []
    quantities = ("rate", "lambda", "margin", "mvp")
    for name in subject.results.choice("field_effort.ranking").split()[:MOST_RANKED_RATES]:
        scope = f"field_effort.{name}"
        cells = [
            result(subject, f"{scope}.{end}.{quantity}", {"lambda": 3, "margin": 1}.get(quantity))
            for quantity in quantities
            for end in ENDS
        ]
        mark = "" if subject.results.choice(f"{scope}.basis") in ("se", "growth_rate") else "*"
        rows.append(
            Row([subject.described(name) + mark], [*cells, result(subject, f"{scope}.share", 1)])
        )
    columns = [
        (say(f"column.effort_{q}"), say(f"column.{end}")) for q in quantities for end in ENDS
    ]
    notes = [say("note.spread_stands_in")] * any(row.heads[0].endswith("*") for row in rows)
    titles: list[str | tuple[str, str]] = [*columns, say("column.uncertainty_share")]
    return Table(say("table.field_effort"), [say("column.vital_rate")], titles, rows, notes)
