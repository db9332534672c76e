"""Ages as fisheries people write them, and their check against the species' longevity."""

import math
import re
from collections.abc import Sequence

import numpy as np

from rpa_report.engine.values import Array, Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.grids import Cell, cell_text
from rpa_report.inputs.tables.missing import is_nines

_PLUS = re.compile(r"([0-9]+) ?\++")
_OR_OLDER = re.compile(
    r"(?:≥|>=) ?([0-9]+)|([0-9]+) ?(?:(?:and|or|&) (?:older|over|up|more)|(?:ans )?et (?:plus|\+))"
)
_OVER = re.compile(r"> ?([0-9]+)")
_YOUNG_OF_YEAR = ("yoy", "y-o-y", "young of the year", "young-of-the-year", "jda")
_GAP = 3  # times the next age, beyond which one stands apart from all the others


def plain_age(cell: Cell) -> tuple[Cell, str]:
    """An age without its mark, and the mark: '+', 'open' for an age and older, or ''."""
    text = cell_text(cell).casefold()
    if plus := _PLUS.fullmatch(text):
        return float(plus[1]), "+"
    if older := _OR_OLDER.fullmatch(text):
        return float(older[1] or older[2]), "open"
    if over := _OVER.fullmatch(text):
        return float(over[1]) + 1, "open"
    return (0.0 if text in _YOUNG_OF_YEAR else cell), ""


def plain_ages(cells: Sequence[Cell]) -> tuple[list[Cell], list[str]]:
    read = {cell: plain_age(cell) for cell in set(cells)}
    return [read[cell][0] for cell in cells], [read[cell][1] for cell in cells]


def open_age(
    table: Table,
    place: int,
    age: Array,
    marks: Sequence[str],
    stated: int | str | None,
    notices: list[Notice],
) -> float:
    """The age from which fish were counted together; infinite where they never were.

    A fish in its second summer is written 1+, and so is a group of all those aged 1 and over. The
    group is meant only where the younger ages go without the sign.
    """
    known = ~np.isnan(age)
    plus, worded = (known & (np.array(marks) == mark) for mark in ("+", "open"))
    bare = known & ~plus & ~worded
    first = float(age[worded].min(initial=math.inf))
    if isinstance(stated, int):
        first = min(first, stated)
    elif stated is None and plus.any() and len(np.unique(age[bare & (age < age[plus].min())])) > 1:
        if age[plus].min() < age[known].max():
            raise InputError(
                table.problem(
                    f"'{age[plus].min():g}+' (lines {table.lines_of(plus)}) could be one age or "
                    "that age and older: younger ages have no +, but there are older fish",
                    f"Write 'plus_group: {age[plus].min():g}' if fish were counted together from "
                    "that age, or 'plus_group: none' if each is of the age written.",
                )
            )
        first = min(first, float(age[plus].min()))
    if (single := plus & (age < first)).any():
        example = float(age[single].min())
        notices.append(table.notice("read_plus_ages", place, age=example))
    if (age >= first).any():
        notices.append(table.notice("read_plus_group", place, age=first))
    return first


def far_beyond(typed: Array, years: Array, longevity: int | None) -> Rows:
    """The ages that are far beyond both the longevity and every other fish."""
    ages = np.unique(years[years > 0])
    coded = is_nines(typed) & (typed >= 99)
    for at in np.flatnonzero(ages[1:] > 1.5 * ages[:-1]):
        younger, age = ages[at : at + 2]
        beyond = years >= age
        if coded[beyond].all():
            apart = age > (longevity or _GAP * younger)
        else:
            apart = age > _GAP * max(longevity or math.inf, younger) and beyond.mean() < 0.25
        if apart:
            return beyond
    return np.zeros(len(years), dtype=bool)


def large_at_zero(table: Table, place: int, years: Array, length_mm: Array | None) -> list[Notice]:
    """Fish of age 0 that are longer than the next oldest were most likely not aged."""
    if length_mm is None or not (older := (years >= 1) & ~np.isnan(length_mm)).any():
        return []
    next_oldest = length_mm[older & (years < years[older].min() + 1)]
    large = (years == 0) & (length_mm > next_oldest.max())
    return [table.notice("fit_age_zero_large", place, lines=table.lines_of(large))] * bool(
        large.any()
    )


def seem_not_years(years: Array, longevity: int | None) -> bool:
    known = years[~np.isnan(years)]
    return bool(
        longevity and known.size and np.median(known) > longevity and known.max() > _GAP * longevity
    )


def past_longevity(table: Table, place: int, years: Array, longevity: int | None) -> list[Notice]:
    past = np.floor(years) > (longevity or math.inf)
    return (
        [_notice("fit_past_longevity", table, place, past, years, longevity)] if past.any() else []
    )


def _notice(
    code: str, table: Table, place: int, rows: Rows, ages: Array, longevity: int | None
) -> Notice:
    return table.notice(
        code,
        place,
        count=len(np.unique(table.lines[rows])),
        lines=table.lines_of(rows),
        oldest=round(float(ages[rows].max()), 1),
        longevity=longevity or 0,
    )
