"""Invented surveys, and a species for them."""

import numpy as np

from tests.species_files import NO_SIMULATION, TRAITS, merged

CHUB = merged(TRAITS, {"format": 3, "growth_rate": None})
UNSIMULATED = merged(CHUB, NO_SIMULATION)
YEARS = np.arange(2005, 2025)
_RNG = np.random.default_rng(3)
TOTALS = (4000 * np.exp(np.cumsum(_RNG.normal(0.02, 0.12, 20)) + _RNG.normal(0, 0.05, 20))).round()
AREAS = np.array([50, 100, 100, 200])
AT_SITES = _RNG.poisson(np.outer(AREAS * [0.3, 1, 2, 0.7], TOTALS / 1e5))


def csv(*lines, **columns):
    rows = zip(*np.broadcast_arrays(*map(np.asarray, columns.values())), strict=True)
    return "\n".join([",".join(columns), *(",".join(map(str, row)) for row in rows), *lines]) + "\n"


SERIES = csv(year=YEARS, count=TOTALS)
BY_SITE = {
    "year": np.tile(YEARS, 4),
    "site": np.repeat(list("ABCD"), 20),
    "area_m2": AREAS.repeat(20),
    "count": AT_SITES.ravel(),
}


def counts(**keys):
    return {"field_data": {"counts": {"file": "counts.csv", **keys}}}
