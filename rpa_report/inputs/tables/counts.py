"""Whether a table has a column with the number of fish in each row."""

import re
from collections import Counter
from collections.abc import Mapping

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.errors import InputError
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.heading_units import units_in, without_unit

# Headings as `spelling` leaves them, with no spaces or accents.
_COUNTS = re.compile(
    r"n|counts?|freq|frequency|frequence|effectifs?|nombre|nb|nbre|samplesize|fishcount|"
    r"(?:n|no|num|number|nombre|nb|nbre)(?:of|de|d)?(?:fish|caught|poissons|individu(?:al)?s)"
)
# These may as well number the fish or the haul.
_PERHAPS_COUNTS = re.compile(
    r"catch(?:es)?|caught|numbers?|num|no|total|qty|quantity|quantite|ab[uo]ndance|cpue|"
    r"captures?|prises"
)


def count_column(table: Table, measured: Mapping[str, int], labels: set[int]) -> int | None:
    """The column that plainly counts fish, or a question if one may do so.

    `measured` has the places of the ages and lengths, and `labels` those that group or filter.
    """
    certain, doubtful = [], []
    main = measured.get("age", measured.get("length", 0))
    for place in sorted(set(range(len(table.header.cells))) - {*measured.values(), *labels}):
        heading = table.heading(place)
        name, values = without_unit(table.name(place)), _numbers(table, place)
        if values is None or units_in(heading, "weight") or units_in(heading, "length"):
            continue
        named = _COUNTS.fullmatch(name) or _PERHAPS_COUNTS.fullmatch(name) or heading == "#"
        if not (named or _falls_with_age(table, measured, values)):
            continue
        tally = is_tally(table, main, {place, *measured.values()} - {main})
        if _counts_nothing(table.labels(main), values, tally):
            continue
        if _COUNTS.fullmatch(name) or (named and tally):
            certain.append(place)
        elif named or tally:
            doubtful.append(place)
    if len(certain) == 1 or not certain + doubtful:
        return certain[0] if certain else None
    names = [table.name(place) for place in certain or doubtful]
    listed = " or ".join(f"'{name}'" for name in names)
    raise InputError(
        table.problem(
            f"the column {listed} could be the number of fish in each row",
            f"Write 'count: {names[0]}' if it is, or 'count: none' if each row is one fish.",
        )
    )


def is_tally(table: Table, main: int, ignored: set[int]) -> bool:
    """Whether no age has two rows in one year, site or other group, as single fish would."""
    others = (table.labels(p) for p in range(len(table.header.cells)) if p not in {main, *ignored})
    groups = [labels for labels in others if len(set(labels)) <= len(labels) / 2]
    return len(set(zip(table.labels(main), *groups, strict=True))) == len(table.rows)


def _numbers(table: Table, place: int) -> Array | None:
    """A column's values, roughly read; None if most are not numbers."""
    labels = table.labels(place)
    read = {label: comparable(label.replace(",", "")) for label in set(labels) if label}
    numbers = {label: value for label, value in read.items() if isinstance(value, float)}
    if len(numbers) <= len(read) / 2:
        return None
    return np.array([numbers.get(label, np.nan) for label in labels])


def _counts_nothing(ages: list[str], values: Array, tally: bool) -> bool:
    """Serial numbers, tags, a column of ones, and each age's size repeated beside its fish."""
    known = values[~np.isnan(values)]
    serial = len(known) > 3 and np.mean(np.diff(known) == 1) >= 0.8
    tags = not tally and len(np.unique(known)) == len(known) >= 20
    sizes = Counter(ages)
    repeated = all(sizes[age] == value for age, value in zip(ages, values, strict=True))
    return bool(serial or tags or repeated or (known == 1).all())


def _falls_with_age(table: Table, measured: Mapping[str, int], values: Array) -> bool:
    """Numbers of fish do, under whatever name. So does the year of birth."""
    if "age" not in measured or np.nanmin(values) < 0 or 1900 < np.nanmin(values) < 2100:
        return False
    ages = [comparable(label.rstrip("+")) for label in table.labels(measured["age"])]
    age = np.array([each if isinstance(each, float) else np.nan for each in ages])
    both = ~np.isnan(age + values)
    x, y = age[both], np.log1p(values[both])
    return bool(len(x) > 2 and np.ptp(x) and np.ptp(y) and np.corrcoef(x, y)[0, 1] < -0.4)
