"""Columns that qualify a measure: its unit in each row, or the ounces beside its pounds."""

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.tables.headings import matches
from rpa_report.schema.field_units import UNITS, unit_named

_UNIT_HEADINGS = ("unit", "units", "unité", "unités", "uom")
_OUNCES_PER_POUND = 16


def heading_with_unit(table: Table, place: int, measure: str) -> str:
    """A column's heading, followed by the unit that a column of units gives it, if one does."""
    names = [
        name
        for word in _UNIT_HEADINGS
        for stem in (measure, table.name(place))
        for name in (word, f"{stem} {word}", f"{word} {stem}")
    ]
    for other in matches(table.header, *names):
        named = filter(None, map(unit_named, set(table.labels(other))))
        units = sorted({unit for unit in named if UNITS[unit].measure == measure})
        if len(units) > 1:
            message = f"the column '{table.name(other)}' mixes {' and '.join(units)}"
            raise InputError(table.problem(message, f"Convert every {measure} to one unit."))
        if units:
            return f"{table.heading(place)} ({units[0]})"
    return table.heading(place)


def with_ounces(table: Table, place: int, pounds: Array, notices: list[Notice]) -> Array:
    """Whole pounds, with the ounces of another column added."""
    for other in range(len(table.header.cells)):
        if other != place and units_in(table.heading(other), "weight") == ["oz"]:
            ounces = table.numbers(table.cells(other), table.name(other))
            if (pounds % 1 > 0).any() or (ounces > _OUNCES_PER_POUND).any():
                continue  # the same weight again, in another unit
            notices.append(table.notice("read_ounces", place, ounces=table.name(other)))
            whole = np.where(np.isnan(pounds) & (ounces > 0), 0, pounds)
            return np.where((whole >= 0) & (ounces > 0), whole + ounces / _OUNCES_PER_POUND, whole)
    return pounds
