"""Where each measure is in a table of fish, whichever way the table is laid out."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables import wide
from rpa_report.inputs.tables.columns import Table, ends_with_sums, open_table
from rpa_report.inputs.tables.counts import count_column, is_tally
from rpa_report.inputs.tables.grids import MAX_ROWS, Row
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.tables.headings import matches, names_found
from rpa_report.inputs.tables.missing import without_codes
from rpa_report.schema.field_data import (
    AgedTable,
    CatchCurveData,
    FieldTable,
    GrowthData,
)
from rpa_report.schema.table import NO_COLUMN, Measure

# Makes a problem at some keys within a fit's settings, from a message and a fix.
Blame = Callable[[tuple[str, ...], str, str | None], Problem]

# What a column may be called where the species file does not name it.
USUAL_NAMES = {
    "age": ("ages",),
    "length": (
        *("longueur", "total length", "longueur totale", "tl", "lt"),
        *("mean length", "longueur moyenne", "mean tl"),
    ),
    "weight": ("poids", "mass", "masse", "wt"),
    "eggs": ("oeufs", "fecundity", "fécondité"),
}
_SDS = ("sd", "stdev", "std dev", "standard deviation", "sd length", "length sd", "écart type")
_MEAN = re.compile(r"mean|average|avg|moy", re.IGNORECASE)
_NEEDS = {
    "growth": "Growth cannot be fitted without both the age and the length of each fish.",
    "length_weight": "This fit needs both the length and the weight of each fish.",
    "fecundity": "This fit needs both the length and the egg count of each female.",
    "catch_curve": "A catch curve needs ages, or lengths and a growth curve.",
}


@dataclass
class Layout:
    """A table's data, with the place of each measure, of each filter, and of the groups."""

    table: Table
    measured: dict[str, int] = field(default_factory=dict)
    filters: dict[str, int] = field(default_factory=dict)
    by: int | None = None
    means: bool = False
    notices: list[Notice] = field(default_factory=list)


def lay_out(fit: str, spec: FieldTable, path: Path, blame: Blame) -> Layout:
    names = _names(spec)
    if len({each[0].casefold() for each in names.values()}) < len(names):
        message = f"one column is named for two of {', '.join(names)}"
        raise InputError(blame((), message, "Name a different column for each."))
    may_be_wide = isinstance(spec, AgedTable) and not spec.model_fields_set & {"age", "count"}
    wanted = [*names.values(), *([name] for name in (*spec.where, spec.by) if name)]

    def score(row: Row) -> int:
        return names_found(row, wanted) + (may_be_wide and bool(wide.age_columns(row)))

    layout = Layout(open_table(path, spec.sheet, score))
    found = {measure: layout.table.find(*each) for measure, each in names.items()}
    layout.measured = {measure: place for measure, place in found.items() if place is not None}
    for measure, place in layout.measured.items():
        if place not in matches(layout.table.header, names[measure][0]):
            layout.notices.append(layout.table.notice("read_column", place, measure=measure))
    stacked = isinstance(spec, AgedTable) and _stack(layout, spec)
    _place_labels(fit, layout, spec, names, blame)
    if stacked:
        return layout
    layout.table = layout.table.body(list(layout.measured.values()))
    if isinstance(spec, AgedTable) and not spec.count:
        labels = {*layout.filters.values(), *([] if layout.by is None else [layout.by])}
        by_any_name = isinstance(spec, CatchCurveData)
        counts = count_column(layout.table, layout.measured, labels, by_any_name, layout.notices)
        if counts is not None:
            layout.measured["count"] = counts
    if isinstance(spec, GrowthData):
        _find_means(layout, spec, blame)
    if "count" in layout.measured:
        code = "read_means" if layout.means else "read_counts"
        layout.notices.append(layout.table.notice(code, layout.measured["count"]))
    return layout


def _names(spec: FieldTable) -> dict[str, tuple[str, ...]]:
    """The names that each measure's column may have."""
    names = {}
    for measure in ("age", "length", "weight", "eggs", "count", "sd"):
        name = getattr(spec, measure, None)
        if measure == "length" and isinstance(spec, CatchCurveData) and spec.age_length_key:
            name = name or "length"
        if name and not (measure in ("count", "sd") and name.casefold() == NO_COLUMN):
            stated = measure in spec.model_fields_set
            names[measure] = (name, *(() if stated else USUAL_NAMES[measure]))
    return names


def _place_labels(
    fit: str, layout: Layout, spec: FieldTable, names: dict[str, tuple[str, ...]], blame: Blame
) -> None:
    """Find the columns that filter and group, and name every column that is not there."""
    table = layout.table
    lacking: dict[tuple[str, ...], str] = {
        (measure,): each[0] for measure, each in names.items() if measure not in layout.measured
    }
    if (
        isinstance(spec, CatchCurveData)
        and "length" in names
        and "age" not in spec.model_fields_set
    ):
        lacking.pop(("age",), None)
    for name in spec.where:
        if (place := table.find(name)) is None:
            lacking["where", name] = name
        else:
            layout.filters[name] = place
    if spec.by:
        layout.by = table.find(spec.by)
        if layout.by is None:
            lacking["by",] = spec.by
    problems = []
    for keys, name in lacking.items():
        problem = table.lacking(name, layout.measured.values())
        advice = f"Name the column with '{keys[0]}:', or add it to the file."
        advice = f"{_NEEDS[fit]} {advice}" if keys[0] in USUAL_NAMES else advice
        problems.append(blame(keys, problem.message, problem.fix or advice))
    if problems:
        raise InputError(*problems)


def _stack(layout: Layout, spec: AgedTable) -> bool:
    """Give a row to each cell of a table that has a column for each age, or for each year."""
    table, measured = layout.table, layout.measured
    if spec.count or ("age" in spec.model_fields_set and "age" not in measured):
        return False
    if "age" not in measured:
        across, labels = "age", wide.age_columns(table.header)
    elif isinstance(spec, CatchCurveData) and "length" not in measured:
        across, labels = "year", wide.year_columns(table.header)
    else:
        return False
    if not labels:
        return False
    of_lengths = isinstance(spec, GrowthData) and "length" not in measured
    holds: Measure = "length" if of_lengths else "count"
    table = table.body([*labels, *measured.values()])
    if across == "year" and not is_tally(table, measured["age"], set(labels)):
        return False  # single fish, with the years in which each was seen
    if len(table.rows) * len(labels) > 5 * MAX_ROWS:
        message = f"the columns for each {across} have more than {5 * MAX_ROWS} cells"
        raise InputError(table.problem(message, "Keep only the rows that the report uses."))
    codes, notices = spec.missing_codes(holds), layout.notices
    values = [table.numbers(without_codes(table, p, codes, notices), table.name(p)) for p in labels]
    if len(table.rows) > 2 and ends_with_sums(values, fewest_rows=0):
        table = table.keeping(np.arange(len(table.rows)) < len(table.rows) - 1)
    if across == "age":
        _check_cells(table, labels, values, of_lengths, by_length="length" in measured)
    units = {unit for place in labels for unit in units_in(table.heading(place), holds)}
    heading = f"{holds} ({', '.join(sorted(units))})" if units else holds
    first, *_, last = (table.name(place) for place in (*labels, list(labels)[-1]))
    facts = {"first": first, "last": last, "across": across, "holds": holds}
    notices.append(Notice("read_wide", {"file": table.path.name, **facts}))
    by_length = "length" in measured or matches(table.header, "length", *USUAL_NAMES["length"])
    is_key = across == "age" and holds == "count" and by_length
    if is_key and (unaged := wide.unaged_fish(table, np.nansum(values, axis=0))):
        labels, values = labels | {unaged[0]: ""}, [*values, unaged[1]]
        notices.append(table.notice("read_unaged", unaged[0], count=float(np.nansum(unaged[1]))))
    layout.table = wide.stacked(table, labels, values, (across, heading))
    if not layout.table.rows:
        raise InputError(table.problem(f"the columns for each {across} are empty", None))
    measured[holds] = len(table.header.cells) + 1
    if across == "age":
        measured["age"] = len(table.header.cells)
    return True


def _check_cells(
    table: Table, labels: dict[int, str], values: list[Array], of_lengths: bool, by_length: bool
) -> None:
    """Nothing in a heading such as age2 says whether its cells are lengths or numbers of fish."""
    typical = [np.median(column[column > 0]) for column in values if (column > 0).any()]
    rising = np.mean(np.diff(typical) > 0) > 0.7 if len(typical) > 1 else False
    if of_lengths and not (rising and np.all(values[0] != 0)):
        raise InputError(
            table.problem(
                "the values in the columns for each age do not seem to be lengths",
                "If they are numbers of fish, name the column of lengths with 'length:'.",
            )
        )
    if by_length and (values[0] > 0).all():
        raise InputError(
            table.problem(
                f"every length has a value under '{table.name(next(iter(labels)))}', so the "
                "columns for each age do not seem to count fish of that length and age",
                "Lay the table out with one column of ages and one of lengths.",
            )
        )


def _find_means(layout: Layout, spec: GrowthData, blame: Blame) -> None:
    """Lengths with counts are either means, or the lengths of that many fish each."""
    table, measured = layout.table, layout.measured
    if "count" not in measured:
        if spec.means or "sd" in measured:
            fix = "Name the column with the number of fish behind each mean, as in 'count: n'."
            raise InputError(blame((), "mean lengths need their numbers of fish", fix))
        return
    if not spec.sd and len(found := matches(table.header, *_SDS)) == 1:
        measured["sd"] = found[0]
    evident = (
        "sd" in measured
        or bool(_MEAN.search(table.name(measured["length"])))
        or is_tally(table, measured["age"], {measured["length"], measured["count"]})
    )
    layout.means = evident if spec.means is None else spec.means
    if not layout.means:
        measured.pop("sd", None)
