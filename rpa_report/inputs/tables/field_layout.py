"""Where each measure is in a table of fish, whichever way the table is laid out."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpa_report.engine.values import Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables import wide
from rpa_report.inputs.tables.columns import open_table
from rpa_report.inputs.tables.counts import count_column, is_tally
from rpa_report.inputs.tables.grids import Row
from rpa_report.inputs.tables.headings import matches, names_found
from rpa_report.inputs.tables.layout import Blame, Layout
from rpa_report.inputs.tables.stacking import stack
from rpa_report.inputs.tables.unused import candidates
from rpa_report.schema.field_data import (
    AgedTable,
    CatchCurveData,
    FieldTable,
    GrowthData,
)
from rpa_report.schema.table import NO_COLUMN

# What a column may be called where the species file does not name it.
USUAL_NAMES = {
    "age": ("ages",),
    "length": (
        *("longueur", "total length", "longueur totale", "tl", "lt"),
        *("mean length", "longueur moyenne", "mean tl"),
    ),
    "weight": ("poids", "mass", "masse", "wt"),
    "eggs": ("oeufs", "fecundity", "fécondité"),
    "mature": ("maturity", "maturité"),
}
_SDS = ("sd", "stdev", "std dev", "standard deviation", "sd length", "length sd", "écart type")
_MEAN = re.compile(r"mean|average|avg|moy", re.IGNORECASE)
_NEEDS = {
    "growth": "Growth cannot be fitted without both the age and the length of each fish.",
    "length_weight": "This fit needs both the length and the weight of each fish.",
    "fecundity": "This fit needs both the length and the egg count of each female.",
    "maturity": "An ogive needs both the age and the maturity of each fish.",
    "catch_curve": "A catch curve needs ages, or lengths and a growth curve.",
}


def lay_out(fit: str, spec: FieldTable, path: Path, blame: Blame) -> Layout:
    names = _names(spec)
    if len({each[0].casefold() for each in names.values()}) < len(names):
        message = f"one column is named for two of {', '.join(names)}"
        raise InputError(blame((), message, "Name a different column for each."))
    may_be_wide = isinstance(spec, AgedTable) and not spec.model_fields_set & {"age", "count"}
    wanted = [*names.values(), *([name] for name in (*spec.where, spec.by) if name)]

    notation = getattr(spec, "age_notation", None)

    def score(row: Row) -> int:
        return names_found(row, wanted) + (
            may_be_wide and bool(wide.age_columns(row, notation) or wide.salmon_notation(row))
        )

    layout = Layout(fit, open_table(path, spec.sheet, score))
    if spec.skip_lines:
        _skip(layout, spec.skip_lines, blame)
    heading = layout.table.header.filled
    layout.breaks = [row.line for row in layout.table.rows if row.filled == heading]
    found = {measure: layout.table.find(*each) for measure, each in names.items()}
    layout.measured = {measure: place for measure, place in found.items() if place is not None}
    for measure, place in layout.measured.items():
        if measure not in spec.model_fields_set and place not in matches(
            layout.table.header, measure
        ):
            layout.notices.append(layout.table.notice("read_column", place, measure=measure))
    stacked = isinstance(spec, AgedTable) and stack(layout, spec)
    _place_labels(fit, layout, spec, names, blame)
    if getattr(spec, "across", None) and not stacked:
        message = f"{path.name} has no run of columns for those, or age or count is named too"
        raise InputError(blame(("across",), message, None))
    if stacked:
        return layout
    layout.table = layout.table.body(list(layout.measured.values()))
    if isinstance(spec, AgedTable) and not spec.count:
        by_any_name = isinstance(spec, CatchCurveData)
        counts = count_column(layout, by_any_name)
        if counts is not None:
            layout.measured["count"] = counts
            layout.guess("count", counts, {"count": layout.table.named(counts)})
    if isinstance(spec, GrowthData):
        _find_means(layout, spec, blame)
    for measure, place in layout.measured.items():
        stated = measure in spec.model_fields_set or measure not in USUAL_NAMES
        others = [] if stated else candidates(layout.table, measure, layout.unused)
        if others := [p for p in others if layout.table.cells(p) != layout.table.cells(place)]:
            rivals = ", ".join(map(layout.table.name, others))
            layout.guess("column", place, {measure: layout.table.named(place)}, others=rivals)
    if "count" in layout.measured:
        code = "read_means" if layout.means else "read_counts"
        layout.notices.append(layout.table.notice(code, layout.measured["count"]))
    return layout


def _skip(layout: Layout, runs: list[str], blame: Blame) -> None:
    lines = layout.table.lines
    skipped = np.zeros(len(lines), bool)
    for run in runs:
        first, _, last = run.partition("-")
        if not (own := (lines >= int(first)) & (lines <= int(last or first))).any():
            raise InputError(blame(("skip_lines",), f"there is no data on line {run}", None))
        skipped |= own
    facts = {"file": layout.table.path.name, "fit": layout.fit, "lines": ", ".join(runs)}
    layout.notices.append(Notice("read_skipped", {**facts, "count": int(skipped.sum())}))
    layout.table = layout.table.keeping(~skipped)


def _names(spec: FieldTable) -> dict[str, tuple[str, ...]]:
    """The names that each measure's column may have."""
    names = {}
    for measure in ("age", "length", "weight", "eggs", "mature", "count", "sd"):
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
    for name in spec.id or ():
        if (place := table.find(name)) is not None:
            layout.ids.append(place)
        elif name.casefold() != NO_COLUMN:
            lacking["id",] = name
    if spec.by:
        layout.by = table.find(spec.by)
        if layout.by is None:
            lacking["by",] = spec.by
    problems = []
    for keys, name in lacking.items():
        problem = table.lacking(name, layout.measured.values())
        advice = f"Name the column with '{keys[0]}:', or add it to the file."
        advice = f"{_NEEDS[fit]} {advice}" if keys[0] in USUAL_NAMES else advice
        if keys == ("age",) and (notation := wide.salmon_notation(table.header)):
            advice = f"If the headings are salmon ages, write 'age_notation: {notation}'."
            problem = replace(problem, fix=None)
        problems.append(blame(keys, problem.message, problem.fix or advice))
    if problems:
        raise InputError(*problems)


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
    if spec.means is None and not (
        "sd" in measured or _MEAN.search(table.name(measured["length"]))
    ):
        layout.guess("means" if evident else "not_means", measured["length"], {"means": evident})
    if not layout.means:
        measured.pop("sd", None)
