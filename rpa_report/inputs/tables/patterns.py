"""Patterns that no sample of wild fish would have."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from rpa_report.engine.values import Array, Notice, notice
from rpa_report.inputs.tables.layout import Layout

_FEWEST = 6
_CLASS_WIDTHS_MM = (2, 5, 10, 20, 25, 25.4, 50, 100)
_OVER_CHANCE = 4


def piled_at_longest(layout: Layout, length_mm: Array) -> Iterator[Notice]:
    """As when the board was too short."""
    lengths, fish = np.unique(length_mm[~np.isnan(length_mm)], return_counts=True)
    if len(fish) >= _FEWEST and fish[-1] >= max(_FEWEST, 3 * fish[-_FEWEST:-1].max()):
        facts = {"count": int(fish[-1]), "length": float(lengths[-1])}
        yield layout.table.notice("fit_lengths_capped", layout.measured["length"], **facts)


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
    columns = sorted(map(table.labels, range(len(table.header.cells))), key=lambda c: len(set(c)))
    if (
        len(columns) < 3
        or len(set(table.lines)) < len(table.rows)
        or len(set(columns[-2])) < 3 * _FEWEST
    ):
        return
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
    if copies > max(_OVER_CHANCE * near, rows.total() / 20, _FEWEST):
        yield notice("fit_rows_copied", file=table.path.name, count=copies)
