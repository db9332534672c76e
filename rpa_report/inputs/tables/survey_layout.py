"""Where each thing is in a table of counts, which may have a column for each year."""

import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from rpa_report.engine.values import Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables import wide
from rpa_report.inputs.tables.cell_numbers import is_number
from rpa_report.inputs.tables.columns import Table, ends_with_sums, open_table
from rpa_report.inputs.tables.filters import filtered
from rpa_report.inputs.tables.grids import MAX_ROWS, Row
from rpa_report.inputs.tables.headings import names_found
from rpa_report.inputs.tables.layout import Blame
from rpa_report.inputs.tables.missing import without_codes
from rpa_report.schema.counts import CountsData
from rpa_report.schema.table import NO_COLUMN

_LIKE_A_YEAR = re.compile(r"(?:19|20)[0-9]{2}")
_IN_FRENCH = {"year": ("année", "an"), "count": ("nombre", "effectif", "dénombrement")}


@dataclass
class SurveyLayout:
    """The `places` of the year, survey, site and effort; `errors` and `filters` are by name."""

    table: Table
    places: dict[str, int] = field(default_factory=dict)
    counts: list[int] = field(default_factory=list)
    errors: dict[str, int] = field(default_factory=dict)
    filters: dict[str, int] = field(default_factory=dict)
    empty_cells: int = 0
    notices: list[Notice] = field(default_factory=list)


def lay_out_survey(spec: CountsData, path: Path, blame: Blame) -> SurveyLayout:
    errors = [name for name in spec.se or spec.cv or () if not (spec.cv and is_number(name))]
    named = [(key, getattr(spec, key)) for key in ("year", "survey", "site", "effort")]
    named += [("count", name) for name in spec.count]
    named += [("se" if spec.se else "cv", name) for name in errors]
    named += [("where", name) for name in spec.where]
    wanted = {
        (key, name): (name, *(() if key in spec.model_fields_set else _IN_FRENCH[key]))
        for key, name in named
        if name not in (None, NO_COLUMN)
    }
    may_be_wide = not spec.model_fields_set & {"year", "count"}

    def score(row: Row) -> int:
        return names_found(row, list(wanted.values())) + (
            may_be_wide and len(wide.year_columns(row)) > 2
        )

    table = open_table(path, spec.sheet, score)
    found = {each: table.find(*names) for each, names in wanted.items()}
    years = (
        wide.year_columns(table.header) if may_be_wide and found["year", spec.year] is None else {}
    )
    if years:
        found = {
            (key, name): at for (key, name), at in found.items() if key not in ("year", "count")
        }
    places = {each: place for each, place in found.items() if place is not None}
    if lacking := [each for each in found if each not in places]:
        problems = ((key, table.lacking(name, places.values())) for key, name in lacking)
        raise InputError(
            *(
                blame((key,), p.message, p.fix or f"Name the column with '{key}:'.")
                for key, p in problems
            )
        )

    def of(*keys: str) -> dict[str, int]:
        return {name: place for (key, name), place in places.items() if key in keys}

    single = {
        key: at for (key, _), at in places.items() if key in ("year", "survey", "site", "effort")
    }
    layout = SurveyLayout(table, single, list(of("count").values()), of("se", "cv"), of("where"))
    used = [*single.values(), *layout.counts, *layout.errors.values()]
    if len(set(used)) < len(used) or len(set(spec.count)) < len(spec.count):
        raise InputError(blame((), "one column is named twice", "Name a different one for each."))
    table = table.body(list(years) or [single["year"], *layout.counts])
    layout.table = filtered("counts", table, spec.where, layout.filters, blame, layout.notices)
    if years:
        _stack(layout, spec, years)
    return layout


def _stack(layout: SurveyLayout, spec: CountsData, years: dict[int, str]) -> None:
    table, codes = layout.table, spec.missing_codes("count")
    if len(set(years.values())) < len(years):
        raise InputError(table.problem("two columns are headed by one year", "Keep one for each."))
    for place in set(range(len(table.header.cells))) - {*years, *layout.places.values()}:
        if _LIKE_A_YEAR.match(name := table.name(place)):
            message = f"the heading '{name}' is not a year alone"
            raise InputError(table.problem(message, "Write only the year, or remove the column."))
    if len(table.rows) * len(years) > 5 * MAX_ROWS:
        message = f"the columns for each year have more than {5 * MAX_ROWS} cells"
        raise InputError(table.problem(message, "Keep only the rows that the report uses."))
    values = [
        table.numbers(without_codes(table, p, codes, layout.notices), table.name(p)) for p in years
    ]
    if len(table.rows) > 2 and ends_with_sums(values, fewest_rows=0):
        table = table.keeping(np.arange(len(table.rows)) < len(table.rows) - 1)
        values = [column[:-1] for column in values]
    first, last = table.name(min(years)), table.name(max(years))
    facts = {"first": first, "last": last, "across": "year", "holds": "count"}
    layout.notices.append(Notice("read_wide", {"file": table.path.name, **facts}))
    width = len(table.header.cells)
    layout.table = wide.stacked(table, years, values, ("year", f"{first}–{last}"))
    layout.places["year"], layout.counts = width, [width + 1]
    layout.empty_cells = int(np.isnan(values).sum())
