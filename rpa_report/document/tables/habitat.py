"""Tables of the habitat that a viable population needs."""

from rpa_report.document.subject import Subject
from rpa_report.document.tables.model import rate_cell
from rpa_report.document.tables.table import Cell, Row, Table, result, setting
from rpa_report.engine.analyses.habitat.area import required_name
from rpa_report.engine.analyses.result_names import Case, target_cases

ADULT_METRICS = ("by_individual", "by_density", "home_range")
_MOST_STAGES = 5


def _stage_rows(subject: Subject, habitats: list[str]) -> list[tuple[str, list[Cell | str]]]:
    def cells(part: str, per_individual: list[Cell]) -> list[Cell | str]:
        areas = [result(subject, f"mapv.target.{habitat}.{part}") for habitat in habitats]
        number = result(subject, f"abundance.target.{'adults' if part == 'spawning' else part}")
        return [result(subject, f"structure.{part}"), number, *per_individual, *areas]

    rows = []
    for index in range(len(subject.model.spans)):
        part = f"stage{index + 1}"
        areas = [rate_cell(subject, f"api.{habitat}.{part}") for habitat in habitats]
        rows.append((subject.stage(index), cells(part, areas)))
    if spawning_m2 := subject.spec.habitat_area.spawning_area_m2:
        areas = [setting(subject, spawning_m2)] * len(habitats)
        rows.append((subject.say("spawning"), cells("spawning", areas)))
    return [*rows, (subject.say("total"), cells("total", [Cell()] * len(habitats)))]


def _stage_columns(subject: Subject, habitats: list[str]) -> list[str | tuple[str, str]]:
    say = subject.say
    columns: list[str | tuple[str, str]] = [say("column.share"), say("column.individuals")]
    for title in (say("column.api"), say("column.mapv")):
        columns += (
            [(title, say(f"habitat.{h}")) for h in habitats] if len(habitats) > 1 else [title]
        )
    return columns


def mapv(subject: Subject) -> Table:
    habitats = [str(habitat) for habitat in subject.spec.habitat]
    stages = _stage_rows(subject, habitats)
    rows = [Row([name], cells, total=cells is stages[-1][1]) for name, cells in stages]
    columns = _stage_columns(subject, habitats)
    say = subject.say
    return Table(say("table.mapv"), [say("column.stage")], columns, rows)


def mapv_by_unit(report: Subject) -> Table:
    units = [unit for unit in report.units if unit.has("mapv_ha")]
    habitats = list(dict.fromkeys(str(habitat) for unit in units for habitat in unit.spec.habitat))
    rows = [
        Row([unit.label, name], cells)
        for unit in units
        for name, cells in _stage_rows(unit, habitats)
        if any(isinstance(cell, Cell) and cell.text for cell in cells)
    ]
    heads = [report.say("column.population"), report.say("column.stage")]
    return Table(report.say("table.mapv_by_unit"), heads, _stage_columns(report, habitats), rows)


def _case_name(subject: Subject, case: Case) -> str:
    return subject.say("case", rate=case.per_generation, threshold=case.threshold)


def mapv_cases(subject: Subject) -> Table:
    say, spans = subject.say, subject.model.spans
    few = len(spans) <= _MOST_STAGES
    shown = [i for i, span in enumerate(spans) if few or not (span.start or span.adult)]
    parts = {f"stage{index + 1}": subject.stage(index) for index in shown}
    if not few:
        parts |= {"juveniles": say("juveniles"), "adults": say("adults")}
    parts |= {"spawning": say("spawning"), "total": say("total")}
    rows = []
    for case in target_cases(subject.spec.viability):
        counted = ("adult_stages" if part == "adults" else part for part in parts)
        numbers = [result(subject, f"abundance.{case.name}.{part}") for part in counted]
        rows.append(Row([_case_name(subject, case), say("column.individuals")], numbers))
        for habitat in subject.spec.habitat:
            areas = [result(subject, f"mapv.{case.name}.{habitat}.{part}") for part in parts]
            rows.append(Row([_case_name(subject, case), say("row.area", habitat=habitat)], areas))
    heads = [say("column.case"), say("column.quantity")]
    return Table(say("table.mapv_cases"), heads, list(parts.values()), rows)


def unit_name(subject: Subject, unit: str) -> str:
    units = subject.spec.habitat_area.units
    return subject.writer.text(units[unit].name) if unit in units else subject.say(f"unit.{unit}")


def sites(subject: Subject) -> Table:
    say, viability = subject.say, subject.spec.viability
    habitat, text = subject.results.choice("mapv_ha"), subject.writer.text
    rate = viability.catastrophe.probability
    cases = [case for case in target_cases(viability) if case.per_generation == rate]
    rows, notes = [], []
    # With one model, several sites are one population, and are judged together as in the outlook.
    alone = not (subject.has("site.capacity.ratio") and len(subject.spec.habitat_area.sites) > 1)
    for key, site in subject.spec.habitat_area.sites.items():
        for unit, available_ha in site.hectares.items():
            cells = [setting(subject, available_ha)]
            for case in cases:
                ratio = f"site.{key}.{unit}.{case.name}"
                cells.append(result(subject, required_name(case.name, habitat, unit)))
                cells.append(
                    result(subject, ratio, marked=alone and subject.results.get(ratio) < 1)
                )
            rows.append(Row([text(site.name), unit_name(subject, unit)], cells))
        if site.source:
            notes.append(say("note.site_source", site=text(site.name), source=text(site.source)))
    if not alone:
        short = subject.results.get("site.capacity.ratio") < 1
        cells = [Cell(), Cell(), result(subject, "site.capacity.ratio", marked=short)]
        rows.append(Row([say("row.all_sites"), ""], cells + [Cell()] * 2 * len(cases[1:]), True))
    columns: list[str | tuple[str, str]] = [say("column.available")]
    for case in cases:
        group = say("column.at_threshold", threshold=case.threshold) if len(cases) > 1 else ""
        columns += [(group, say("column.required")), (group, say("column.ratio"))]
    heads = [say("column.site"), say("column.habitat")]
    return Table(say("table.sites"), heads, columns, rows, notes)


def adult_area(subject: Subject) -> Table:
    say, rows = subject.say, []
    for unit in subject.units or [subject]:
        traits = unit.spec.life_history
        for habitat in (h for h in unit.spec.habitat if unit.has(f"adult_area.{h}.precautionary")):
            name = f"adult_area.{habitat}"
            chosen = unit.results.choice(f"{name}.precautionary")
            cells = [setting(unit, traits.adult_weight_g), setting(unit, traits.adult_length_mm)]
            cells.append(result(unit, "mvp"))
            cells += [
                result(unit, f"{name}.{metric}", marked=metric == chosen)
                for metric in ADULT_METRICS
            ]
            cells.append(result(unit, f"{name}.home_ranges"))
            rows.append(Row([unit.label, say(f"habitat.{habitat}")], cells))
    return Table(
        say("table.adult_area"),
        [say("column.population"), say("column.habitat")],
        [
            *(say(f"column.{name}") for name in ("weight", "length", "mvp")),
            *((say("column.adult_area"), say(f"metric.{metric}")) for metric in ADULT_METRICS),
            say("column.home_ranges"),
        ],
        rows,
    )
