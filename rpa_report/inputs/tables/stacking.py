"""A table of fish with a column for each age, or for each year."""

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables import wide
from rpa_report.inputs.tables.columns import Table, ends_with_sums
from rpa_report.inputs.tables.counts import is_tally
from rpa_report.inputs.tables.grids import MAX_ROWS
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.tables.layout import Layout
from rpa_report.inputs.tables.missing import without_codes
from rpa_report.inputs.tables.unused import candidates
from rpa_report.schema.field_data import AgedTable, CatchCurveData, GrowthData, MaturityData
from rpa_report.schema.table import NO_COLUMN, Measure

_FEWEST_READ_TWICE = 8


def stack(layout: Layout, spec: AgedTable) -> bool:
    """Give a row to each cell of a table that has a column for each age, or for each year."""
    table, measured = layout.table, layout.measured
    if (
        spec.count
        or isinstance(spec, MaturityData)
        or ("age" in spec.model_fields_set and "age" not in measured)
    ):
        return False
    if "age" not in measured:
        across, labels = "age", wide.age_columns(table.header, spec.age_notation)
    elif isinstance(spec, CatchCurveData) and "length" not in measured:
        across, labels = "year", wide.year_columns(table.header)
    else:
        return False
    if not labels:
        return False
    of_lengths = isinstance(spec, GrowthData) and "length" not in measured
    holds: Measure = "length" if of_lengths else "count"
    table = table.body([*labels, *measured.values()])
    if across == "year" and not spec.across and not is_tally(table, measured["age"], set(labels)):
        return False  # single fish, with the years in which each was seen
    if len(table.rows) * len(labels) > 5 * MAX_ROWS:
        message = f"the columns for each {across} have more than {5 * MAX_ROWS} cells"
        raise InputError(table.problem(message, "Keep only the rows that the report uses."))
    codes, notices = spec.missing_codes(holds), layout.notices
    values = [table.numbers(without_codes(table, p, codes, notices), table.name(p)) for p in labels]
    if len(table.rows) > 2 and ends_with_sums(values, fewest_rows=0):
        table = table.keeping(np.arange(len(table.rows)) < len(table.rows) - 1)
        values = [column[:-1] for column in values]
    if across == "age" and not spec.across:
        _check_not_readings(table, labels, values)
    if across == "age" and not (spec.across and of_lengths):
        _check_cells(table, labels, values, of_lengths, by_length="length" in measured)
    units = {unit for place in labels for unit in units_in(table.heading(place), holds)}
    heading = f"{holds} ({', '.join(sorted(units))})" if units else holds
    first, *_, last = (table.name(place) for place in (*labels, list(labels)[-1]))
    facts = {"first": first, "last": last, "across": across, "holds": holds}
    notices.append(Notice("read_wide", {"file": table.path.name, **facts}))
    if spec.across != f"{across}s":
        layout.guess(
            "across",
            min(labels),
            {"across": f"{across}s"},
            first=first,
            last=last,
            across=across,
            holds=holds,
        )
    lengths = {
        *candidates(table, "length"),
        *([measured["length"]] if "length" in measured else []),
    }
    if across == "age" and holds == "count" and lengths:
        layout.table, others = table, [p for p in layout.unused if p not in {*labels, *lengths}]
        if (
            _are_shares(sums := np.nansum(values, axis=0))
            and (spec.total or "").casefold() != NO_COLUMN
        ):
            values = _of_totals(layout, spec, values, sums)
        elif unaged := _unaged(layout, spec, others, sums):
            labels, values = labels | {unaged[0]: ""}, [*values, unaged[1]]
            notices.append(
                table.notice("read_unaged", unaged[0], count=float(np.nansum(unaged[1])))
            )
    layout.table = wide.stacked(table, labels, values, (across, heading))
    if not layout.table.rows:
        raise InputError(table.problem(f"the columns for each {across} are empty", None))
    measured[holds] = len(table.header.cells) + 1
    if across == "age":
        measured["age"] = len(table.header.cells)
    return True


def _are_shares(sums: Array) -> bool:
    sums = sums[sums > 0]
    return len(sums) > 3 and any(np.allclose(sums, whole, rtol=0.025) for whole in (1, 100))


def _of_totals(layout: Layout, spec: AgedTable, values: list[Array], sums: Array) -> list[Array]:
    """A key in percentages or proportions, as numbers of fish."""
    table = layout.table
    if (place := table.find(spec.total) if spec.total else None) is None:
        message = f"every row adds up to {sums.max():.0f}, so the cells seem to be shares"
        fix = (
            "Name the column of the fish of each length with total. "
            f"If the cells are fish, write 'total: {NO_COLUMN}'."
        )
        raise InputError(table.problem(message, fix))
    totals = table.numbers(table.cells(place), table.name(place))
    return [column * totals / np.where(sums > 0, sums, np.nan) for column in values]


def _unaged(
    layout: Layout, spec: AgedTable, others: list[int], aged: Array
) -> tuple[int, Array] | None:
    """The column of a key that tells how many fish of each length were not aged, and how many."""
    table, kind = layout.table, "unaged" if spec.unaged else "total"
    if name := spec.unaged or spec.total:
        if name.casefold() == NO_COLUMN:
            return None
        if (place := table.find(name)) is None:
            raise InputError(table.lacking(name))
    else:
        found = sorted(wide.key_columns(table, others, aged), key=lambda each: not each[2])
        if not found:
            return None
        kind, place, named = found[0]
        layout.guess(kind if named else "total_unused", place, {kind: table.named(place)})
        if not named:
            return None
    counts = table.numbers(table.cells(place), table.name(place))
    unaged = counts if kind == "unaged" else np.round(counts - aged, wide.DECIMALS)
    table.refuse(unaged < 0, place, "this is fewer than the fish that were aged", "Correct it.")
    return place, unaged


def _check_not_readings(table: Table, labels: dict[int, str], values: list[Array]) -> None:
    """Columns that nearly always agree are readings of one fish's age."""
    both = ~np.isnan(values[0] + values[1]) & (values[0] > 0)
    gaps = np.abs(values[0] - values[1])[both]
    if (
        len(gaps) >= _FEWEST_READ_TWICE
        and np.mean(gaps == 0) > 0.3
        and np.mean(gaps <= 2) > 0.8
        and np.median(values[0][both]) > 1
    ):
        names = [table.name(place) for place in labels]
        raise InputError(
            table.problem(
                f"the columns {', '.join(names[:5])} seem to be readings of each fish's age",
                f"Name the one to use, as in 'age: {names[0]}'. If they are numbers of fish at "
                "each age, write 'across: ages'.",
            )
        )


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
