"""Whether each fish was mature."""

import re
from collections.abc import Sequence

import numpy as np

from rpa_report.errors import InputError
from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.body import NO_NUMBER
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.grids import Cell, cell_text
from rpa_report.inputs.tables.layout import Blame, Layout
from rpa_report.schema.field_data import MaturityData

_PLAIN: dict[Cell, float] = {
    **dict.fromkeys(("yes", "y", "oui", "o", "true", "vrai", "mature", "mat", "m"), 1.0),
    **dict.fromkeys(("no", "n", "non", "false", "faux", "immature", "imm", "i"), 0.0),
}
_PERCENT = re.compile("%|percent|pct|pourcent", re.IGNORECASE)


def as_shares(
    layout: Layout, cells: Sequence[Cell], spec: MaturityData, blame: Blame
) -> list[Cell]:
    """1 or 0 for a fish, or the share of a row's fish."""
    table, place = layout.table, layout.measured["mature"]
    keys = {
        cell: comparable(cell) for cell in set(cells) if cell_text(cell).casefold() not in NO_NUMBER
    }
    if spec.mature_codes:
        read = _by_codes(layout, keys, spec, blame)
    else:
        read = {
            c: share for c, key in keys.items() if isinstance(share := _PLAIN.get(key, key), float)
        }
    shares = np.array([read.get(cell, np.nan) for cell in cells])
    if len(read) == len(keys) and (shares > 1).any():
        if _PERCENT.search(table.heading(place)):
            shares /= 100
        elif (counts := layout.measured.get("count")) is not None:
            fish = np.maximum(table.numbers(table.cells(counts), table.name(counts)), 1e-9)
            # Where the most is 100 and that is not all of its row, they are percentages.
            unclear = np.nanmax(shares) == 100 and (fish[shares == 100] != 100).any()
            shares /= 1 if unclear else fish
    if len(read) < len(keys) or (shares > 1).any() or (shares < 0).any():
        message = f"the values under '{table.name(place)}' are: {filters.values_in(table, place)}"
        fix = (
            "If they are stages, list them under mature_codes and immature_codes. If they are "
            "numbers of fish, name the column of all the fish with count. If they are percentages, "
            "put % in the heading."
        )
        raise InputError(blame(("mature",), message, fix))
    return ["" if np.isnan(share) else share for share in shares.tolist()]


def _by_codes(
    layout: Layout, keys: dict[Cell, Cell], spec: MaturityData, blame: Blame
) -> dict[Cell, float]:
    """Every value must be accounted for, since one that is not may mean 'not examined'."""
    mature, immature = (
        set(map(comparable, c or ())) for c in (spec.mature_codes, spec.immature_codes)
    )
    others = sorted({cell_text(cell) for cell, key in keys.items() if key not in mature | immature})
    if len(others) > (0 if immature else 1):
        name = layout.table.name(layout.measured["mature"])
        message = f"nothing says what these mean under '{name}': {filters.first_labels(others)}"
        fix = "List each under mature_codes, immature_codes or, if it means not known, missing."
        raise InputError(blame(("immature_codes",), message, fix))
    return {cell: float(key in mature) for cell, key in keys.items()}
