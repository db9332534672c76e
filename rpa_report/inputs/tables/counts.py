"""Whether a table has a column with the number of fish in each row."""

import re
from collections import Counter

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.errors import InputError
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.heading_units import units_in, without_unit
from rpa_report.inputs.tables.headings import matches
from rpa_report.inputs.tables.layout import Layout

_CLEAR_TREND = 0.5  # as a correlation

# Headings as `spelling` leaves them, with no spaces or accents.
_COUNTS = re.compile(
    r"n|counts?|freq|frequency|frequence|effectifs?|nombre|nb|nbre|samplesize|fishcount|"
    r"(?:n|no|num|number|nombre|nb|nbre)(?:of|de|d)?"
    r"(?:fish|poissons|individu(?:al)?s|(?:fish)?(?:caught|measured|aged|sampled)|mesures)"
)
# These may as well number the fish or the haul.
_PERHAPS_COUNTS = re.compile(
    r"catch(?:es)?|caught|numbers?|num|no|total|qty|quantity|quantite|ab[uo]ndance|cpue|"
    r"captures?|prises"
)


def count_column(layout: Layout, by_any_name: bool) -> int | None:
    """The column that plainly counts fish, or a question if one may do so."""
    table, measured = layout.table, layout.measured
    certain, doubtful = [], []
    main = measured.get("age", measured.get("length", 0))
    for place in layout.unused:
        heading, name = table.heading(place), without_unit(table.name(place))
        named = _COUNTS.fullmatch(name) or _PERHAPS_COUNTS.fullmatch(name) or heading == "#"
        if not (named or by_any_name) or units_in(heading, "weight") or units_in(heading, "length"):
            continue
        if (values := _numbers(table, place)) is None:
            continue
        # Numbers of fish fall with age, as the year of birth does. Numbers of eggs or rings rise.
        trend = _correlation(table, main, values)
        if not (named or (trend < -_CLEAR_TREND and not 1900 < np.nanmin(values) < 2100)):
            continue
        tally = is_tally(table, main, {place, *measured.values()} - {main})
        if _counts_nothing(table.labels(main), values, tally) or (
            trend > _CLEAR_TREND and not tally
        ):
            continue
        if _COUNTS.fullmatch(name) or (named and tally):
            certain.append(place)
        elif named and _lists_single_fish(table, place):
            layout.guess("not_counts", place, {"count": "none"})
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


def _lists_single_fish(table: Table, place: int) -> bool:
    """A tally has no weights, and no two rows that differ only in their count."""
    others = [table.labels(p) for p in range(len(table.header.cells)) if p != place]
    weighed = matches(table.header, "weight", "wt", "poids", "mass", "masse")
    return bool(weighed) or len(set(zip(*others, strict=True))) < len(table.rows)


def _correlation(table: Table, main: int, values: Array) -> float:
    """That of a column's logarithms with age, or with length where there is no age."""
    labels = table.labels(main)
    read = {label: comparable(label.rstrip("+")) for label in set(labels)}
    x = np.array(
        [number if isinstance(number := read[label], float) else np.nan for label in labels]
    )
    both = ~np.isnan(x) & (values >= 0)
    x, y = np.log1p(np.abs(x[both])), np.log1p(values[both])
    return float(np.corrcoef(x, y)[0, 1]) if len(x) > 2 and np.ptp(x) and np.ptp(y) else 0.0
