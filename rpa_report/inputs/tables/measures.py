"""A column of ages, lengths, weights or eggs, in years, mm, g and single eggs."""

from collections.abc import Sequence

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables import ages
from rpa_report.inputs.tables.body import NO_NUMBER, first_few
from rpa_report.inputs.tables.cell_numbers import is_number
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.grids import Cell, cell_text
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.tables.layout import Blame, Layout
from rpa_report.inputs.tables.missing import likely_codes, without_placeholders
from rpa_report.inputs.tables.salmon_ages import likely_notation, total_age
from rpa_report.inputs.tables.unit_columns import heading_with_unit, with_ounces
from rpa_report.schema.field_data import FieldTable
from rpa_report.schema.field_units import UNITS

# The least and the most that a measure can be, in years, mm, g, eggs and fish.
_RANGES = {
    "age": (0, 500),
    "length": (1e-3, 1e5),
    "weight": (1e-9, 1e9),
    "eggs": (1e-3, 1e10),
    "count": (0, 1e10),
    "sd": (0, 1e5),
    "mature": (0, 1),
}
_LONGEST_M = 20
_EXAMPLES = {"european": "1.3", "gilbert_rich": "52"}
_USUAL_UNITS = {"length": "mm", "weight": "g"}


def typed_ages(
    layout: Layout, cells: Sequence[Cell], notation: str | None
) -> tuple[list[Cell], list[str]]:
    """Each age without its mark, and the marks."""
    table, place = layout.table, layout.measured["age"]
    if notation is None and (likely := likely_notation(cells)):
        example = max((c for c in set(cells) if total_age(c, likely)), key=cell_text)
        if not all(is_number(cell) for cell in cells if total_age(cell, likely)):
            message = f"ages such as {cell_text(example)} seem to be those of salmon"
            raise InputError(table.problem(message, f"If so, write 'age_notation: {likely}'."))
        facts: dict[str, float | str] = {
            "example": cell_text(example),
            "years": total_age(example, likely) or 0,
        }
        layout.guess("notation", place, {"age_notation": likely}, **facts)
    if notation in (None, "years"):
        return ages.plain_ages(cells)
    read = {cell: total_age(cell, str(notation)) for cell in set(cells)}
    unread = [not read[cell] and cell_text(cell).casefold() not in NO_NUMBER for cell in cells]
    fix = "Correct it or, if the age is not known in full, list it under 'missing:'."
    table.refuse(
        np.array(unread),
        place,
        f"this is no age in the {notation} notation, as {_EXAMPLES[str(notation)]} is",
        fix,
    )
    layout.notices.append(table.notice(f"read_{notation}", place))
    return [read[cell] or "" for cell in cells], [""] * len(cells)


def converted(
    layout: Layout,
    spec: FieldTable,
    measure: str,
    typed: Array,
    longevity: int | None,
    blame: Blame,
) -> Array:
    table, place, notices = layout.table, layout.measured[measure], layout.notices
    # An SD is in the unit of its mean.
    scaled = "length" if measure == "sd" else measure
    heading = heading_with_unit(table, layout.measured[scaled], scaled)
    if measure == "weight" and _unit(heading, spec, measure, typed, blame) == "lb":
        typed = with_ounces(table, place, typed, notices)
    typed = without_placeholders(table, place, measure, typed, notices)
    if measure in ("length", "weight", "eggs"):
        typed = np.where(_coded(layout, measure, typed, likely_codes(typed)), np.nan, typed)
    unit = _unit(heading, spec, scaled, typed, blame)
    if unit is None and measure in _USUAL_UNITS:
        layout.guess("unit", place, {f"{measure}_unit": _USUAL_UNITS[measure]})
    values = typed
    if unit and (size := UNITS[unit].size) != 1:
        values = typed * size.numerator / size.denominator
        notices.append(table.notice("read_unit", place, unit=unit, key=f"{scaled}_unit"))
    if measure == "age":
        far = ages.far_beyond(typed, values, longevity)
        values = np.where(_coded(layout, measure, typed, far), np.nan, values)
        if unit is None and ages.seem_not_years(values, longevity):
            notation = likely_notation(table.cells(place))
            key = f"age_notation: {notation}" if notation else "age_unit: months"
            raise InputError(
                blame(
                    ("age",),
                    f"most ages in '{table.name(place)}' are past the longevity of {longevity} "
                    f"years, and they reach {np.nanmax(values):g} "
                    f"(lines {table.lines_of(values > (longevity or 0))} of {table.path.name})",
                    f"Say what they are, as in '{key}', or correct the longevity.",
                )
            )
    _check_range(table, place, measure, typed, values)
    return _total_length(layout, spec, measure, values) if scaled == "length" else values


def _coded(layout: Layout, measure: str, typed: Array, rows: Rows) -> Rows:
    """Rows that are left out, on the guess that they hold a code."""
    if rows.any():
        codes, lines = np.unique(typed[rows]).tolist(), layout.table.lines_of(rows)
        shown, count = ", ".join(f"{code:g}" for code in codes), len(set(layout.table.lines[rows]))
        keys = {"missing": {measure: codes}}
        layout.guess("code", layout.measured[measure], keys, codes=shown, lines=lines, count=count)
    return rows


def _total_length(layout: Layout, spec: FieldTable, measure: str, values: Array) -> Array:
    table, place, given = layout.table, layout.measured["length"], spec.to_total_length
    if given is None:
        return values
    if measure == "sd":
        return given.slope * values
    facts = {"slope": given.slope, "intercept": given.intercept_mm}
    layout.notices.append(table.notice("read_total_length", place, **facts))
    return np.maximum(given.intercept_mm + given.slope * values, _RANGES["length"][0])


def _unit(heading: str, spec: FieldTable, measure: str, typed: Array, blame: Blame) -> str | None:
    """The unit that the species file or the heading gives. They must not disagree."""
    key = f"{measure}_unit"
    stated: str | None = getattr(spec, key, None)
    headed = units_in(heading, measure)
    if headed == ["m"] and (typed > _LONGEST_M).any():
        if stated:  # length_m is then the length of males, or the like
            return stated
        message = f"the column '{heading}' seems to be in metres, but reaches {np.nanmax(typed):g}"
        raise InputError(blame((key,), message, f"Give its unit, as in '{key}: mm'."))
    if stated and headed and stated not in headed:
        message = f"the column '{heading}' is in {headed[0]}, but {key} says {stated}"
        fix = f"Write '{key}: {headed[0]}', or correct the heading."
        raise InputError(blame((key,), message, fix))
    if not stated and len(headed) > 1:
        message = f"the column '{heading}' could be in {' or '.join(headed)}"
        raise InputError(blame((key,), message, f"Give its unit, as in '{key}: {headed[0]}'."))
    return stated or next(iter(headed), None)


def _check_range(table: Table, place: int, measure: str, typed: Array, values: Array) -> None:
    least, most = _RANGES[measure]
    problems = []
    for row in np.flatnonzero((values < least) | (values > most)):
        value = typed[row]
        reason = "is negative" if value < 0 else "is too large" if value > 1 else "is too small"
        code = f"{value:g}" if measure == "sd" else f"{{{measure}: {value:g}}}"
        problems.append(
            Problem(
                f"{value:g} {reason}, and cannot be used as {measure}",
                str(table.path),
                int(table.lines[row]),
                table.name(place),
                f"Correct it or, if it means 'not known', write 'missing: {code}'.",
            )
        )
    if problems:
        raise InputError(*first_few(problems))
