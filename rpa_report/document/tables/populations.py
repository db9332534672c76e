"""Tables with a row for each of several populations."""

from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject, scientific_name
from rpa_report.document.tables.model import rate_cell
from rpa_report.document.tables.table import Cell, Row, Table, result, setting
from rpa_report.document.tables.targets import beyond_note, years_cell
from rpa_report.document.writer import symbol
from rpa_report.engine.analyses.result_names import POOLED


def populations(report: Subject) -> Table:
    say, rows = report.say, []
    for unit in report.units:
        spec, traits = unit.spec, unit.spec.life_history
        own_species = spec.scientific_name != report.spec.scientific_name
        own_traits = traits.maturity_age != report.spec.life_history.maturity_age
        cells: list[Cell | str] = [
            capitalised(unit.name) if spec.label else "",
            scientific_name(spec.scientific_name or "") if own_species else "",
            say(f"status.{spec.status}") if spec.status else "",
            setting(unit, spec.location.latitude if spec.location else None),
            setting(unit, spec.location.longitude_west if spec.location else None),
            result(unit, "growth.reference_length_mm"),
            result(unit, "growth.linf_mm"),
            rate_cell(unit, "growth.k"),
            setting(unit, traits.maturity_age if own_traits else None),
            result(unit, "longevity"),
            setting(unit, traits.fecundity.eggs if traits.fecundity else None),
            setting(unit, traits.clutches if "clutches" in traits.model_fields_set else None),
        ]
        rows.append(Row([unit.label], cells))
    titles = ["name", "scientific_name", "status", "latitude", "longitude", "reference_length"]
    titles += ["linf", "k", "maturity", "longevity", "eggs", "clutches"]
    columns = [say(f"column.{title}") for title in titles]
    return Table(say("table.populations"), [say("column.population")], columns, rows)


def growth_rates(report: Subject) -> Table:
    say, rows = report.say, []
    targets = range(1, len(report.spec.harm.targets) + 1)
    names = ["lambda_designation", "lambda_max", "lambda", *(f"effort.target{n}" for n in targets)]
    for unit in report.units:
        cells = [result(unit, name, 3) for name in names]
        cells += [result(unit, "generation_time", 1), result(unit, "abundance.current")]
        cells.append(result(unit, "mvp", with_error=True))
        cells.append(result(unit, "projection.capacity"))
        cells += [result(unit, "spawning_females"), result(unit, "mapv_ha")]
        for time in ("recovery_years", "extinction_years"):
            sought = unit.computed("strategy.status_quo.start_adults") == (time == "recovery_years")
            projected = unit.computed("strategy.status_quo.net_growth")
            cells.append(years_cell(unit, time) if projected and sought else Cell(numeric=True))
        rows.append(Row([unit.label], cells))
    titles = ["lambda_designation", "lambda_max", "lambda", *["target_growth"] * len(targets)]
    titles += [
        "generation_time",
        "abundance",
        "mvp_se",
        "capacity",
        "spawning_females",
        "mapv",
        "years_to_recovery",
    ]
    columns = [say(f"column.{title}") for title in [*titles, "years_to_extinction"]]
    heads, notes = [say("column.population")], [beyond_note(report, rows)]
    return Table(
        say(
            "table.growth_rates",
            with_times=any(u.computed("strategy.status_quo.net_growth") for u in report.units),
        ),
        heads,
        columns,
        rows,
        notes,
    )


def adult_sizes(report: Subject) -> Table:
    say, rows = report.say, []
    ends = [(m, end) for m in ("age", "length_mm", "weight_g") for end in ("first", "last")]
    for unit in report.units:
        for index in (i for i, span in enumerate(unit.model.spans) if span.adult):
            cells = [result(unit, f"stage{index + 1}.{end}_{measure}") for measure, end in ends]
            rows.append(Row([unit.label, unit.stage(index)], cells))
    columns = [(say(f"column.{measure}"), say(f"column.{end}")) for measure, end in ends]
    return Table(
        say(
            "table.adult_sizes",
            with_weight=any(u.results.curve("at_age").get("weight_g") for u in report.units),
        ),
        [say("column.population"), say("column.stage")],
        columns,
        rows,
    )


def rates_by_unit(report: Subject) -> Table:
    say, rows = report.say, []
    names = {rate.name for unit in report.units for rate in unit.population.rates}
    rates = sorted(names, key=lambda name: ("sfg".index(name[0]), int(name[1:])))
    scopes = [(unit.label, f"{unit.key}.") for unit in report.units] + [
        (say("generic"), f"{POOLED}.")
    ]
    statistics = {"value": "", "variance": ".variance", "min": ".min", "best": ".best"}
    for label, prefix in scopes:
        for title, suffix in statistics.items():
            cells = [rate_cell(report, f"{prefix}rate.{rate}{suffix}") for rate in rates]
            if any(cell.value for cell in cells):
                rows.append(Row([label, say(f"column.{title}")], cells))
    heads = [say("column.population"), say("column.statistic")]
    return Table(say("table.rates_by_unit"), heads, [symbol(rate) for rate in rates], rows)
