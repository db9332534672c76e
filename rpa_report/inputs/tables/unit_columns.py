"""Columns that qualify a measure: its unit in each row, or the ounces beside its pounds."""

import re

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables.body import label_of
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.schema.field_units import UNITS, unit_named

_OUNCES_PER_POUND = 16
_MOST_UNITS = 8
_UNIT_HEADING = re.compile("unit|uom", re.IGNORECASE)


def heading_with_unit(table: Table, place: int, measure: str) -> str:
    """A column's heading, followed by the unit that a column of units gives it, if one does."""
    found = []
    for other in range(len(table.header.cells)):
        if len(cells := set(table.cells(other))) > _MOST_UNITS:
            continue
        labels = {label_of(cell) for cell in cells} - {""}
        named = {unit_named(label) for label in labels}
        units = sorted(unit for unit in named if unit and UNITS[unit].measure == measure)
        # A lone M is a male, and a Y is a yes, unless the heading says otherwise.
        plain = None not in named and max(map(len, labels), default=0) > 1
        if not (plain or _UNIT_HEADING.search(table.name(other))):
            continue
        if len(units) > 1:
            message = f"the column '{table.name(other)}' mixes {' and '.join(units)}"
            fix = f"Convert every {measure} to one unit, or keep the rows of one with where."
            raise InputError(table.problem(message, fix))
        found += units
    return table.heading(place) + "".join(f" ({unit})" for unit in found)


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
