"""Patterns that no sample of wild fish would have."""

from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from rpa_report.engine.values import Array, Notice, notice
from rpa_report.inputs.tables.columns import Table
from rpa_report.inputs.tables.layout import Layout
from rpa_report.inputs.tables.unused import candidates

_FEWEST = 6
_CLASS_WIDTHS_MM = (2, 5, 10, 20, 25, 25.4, 50, 100)
_OVER_CHANCE, _FISH_IN_A_CLASS = 4, 10


def piled_at_largest(layout: Layout, measure: str, sizes: Array) -> Iterator[Notice]:
    """As when the board was too short, or the scale too small."""
    values, fish = np.unique(sizes[~np.isnan(sizes)], return_counts=True)
    if len(fish) >= _FEWEST and fish[-1] >= max(_FEWEST, 3 * fish[-_FEWEST:-1].max()):
        facts = {"count": int(fish[-1]), measure: float(values[-1])}
        yield layout.table.notice(f"fit_{measure}s_capped", layout.measured[measure], **facts)


def in_coarse_classes(layout: Layout, length_mm: Array) -> Iterator[Notice]:
    """Many fish, and few lengths in wide and even steps."""
    known = length_mm[~np.isnan(length_mm)]
    steps = np.diff(np.unique(known))
    if 2 <= len(steps) < len(known) / _FISH_IN_A_CLASS and steps.min() > known.max() / 12:
        multiples = steps / steps.min()
        if np.allclose(multiples, np.round(multiples)):
            yield layout.table.notice("fit_class_bounds", layout.measured["length"])


def mostly_blank(layout: Layout, measure: str, values: Array) -> Iterator[Notice]:
    """As when a value is written once, for the rows below it too."""
    blank = np.isnan(values)
    if blank.mean() > 0.5 and not blank[0] and np.diff(values[~blank]).all():
        facts = {"count": int(blank.sum()), "rows": len(blank)}
        yield layout.table.notice("fit_mostly_blank", layout.measured[measure], **facts)


def quota_by_length(layout: Layout, length_mm: Array, count: Array) -> Iterator[Notice]:
    """Many length classes with the same, greatest, number of fish."""
    known = ~np.isnan(length_mm + count)
    for width in _CLASS_WIDTHS_MM if known.any() else ():
        classes = np.unique(length_mm[known] // width, return_inverse=True)[1]
        fish = np.bincount(classes, count[known])
        if fish.max() >= _FEWEST - 1 and (fish == fish.max()).sum() >= max(
            _FEWEST - 1, len(fish) / 3
        ):
            yield notice(
                "fit_quota_by_length", file=layout.table.path.name, count=float(fish.max())
            )
            return


def copied_rows(layout: Layout) -> Iterator[Notice]:
    """By chance, two rows are as often one step apart in their finest column as they are equal."""
    table = layout.table
    sizes = {place for each in ("age", "length", "weight") for place in candidates(table, each)}
    for places in (range(len(table.header.cells)), sizes):
        if copies := _copies(table, places):
            yield notice("fit_rows_copied", file=table.path.name, count=copies)
            return


def _copies(table: Table, places: Iterable[int]) -> int:
    columns = sorted(map(table.labels, places), key=lambda column: len(set(column)))
    if (
        len(columns) < 3
        or len(set(table.lines)) < len(table.rows)
        or len(set(columns[-2])) < 3 * _FEWEST
    ):
        return 0
    steps = {
        label: at for at, label in enumerate(sorted(set(columns[-1]), key=lambda x: (len(x), x)))
    }
    rows = Counter(
        row
        for row in zip(*columns[:-1], map(steps.__getitem__, columns[-1]), strict=True)
        if row[-1] != steps.get("")
    )
    copies = rows.total() - len(rows)
    near = sum(n * rows[(*row[:-1], row[-1] + 1)] for row, n in rows.items()) / 2
    return copies * (copies > max(_OVER_CHANCE * near, rows.total() / 20, _FEWEST))
