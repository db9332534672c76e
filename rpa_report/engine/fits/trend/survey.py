"""The counts behind a trend."""

import hashlib
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa_report.engine.values import Array, Notice

_COLUMNS = ("year", "count", "effort", "variance", "series", "site")


@dataclass(frozen=True, eq=False)
class Survey:
    """A row for each visit, with no value missing.

    `variance` is the known one of ln count, or 0. `series` is the row's index in `names`, the
    surveys of one population. `site` is a code, which no two surveys share. `notices` say how the
    table was read. `units_of_habitat` is the whole habitat in units of effort, or 0.
    """

    year: Array
    count: Array
    effort: Array
    variance: Array
    series: Array
    site: Array
    names: tuple[str, ...] = ("",)
    units_of_habitat: float = 0.0
    notices: tuple[Notice, ...] = ()

    @cached_property
    def years(self) -> Array:
        return np.unique(self.year)

    @property
    def first_year(self) -> int:
        return int(self.years[0])

    @property
    def last_year(self) -> int:
        return int(self.years[-1])

    @property
    def span(self) -> int:
        """The years from the first to the last, both counted."""
        return self.last_year - self.first_year + 1

    @cached_property
    def is_series(self) -> bool:
        """Whether each survey has one count a year at most."""
        visits = np.unique(self.series * self.span + self.year)
        return len(visits) == len(self.year) and len(set(self.site)) == len(set(self.series))

    def between(self, first: int, last: int) -> "Survey":
        kept = (self.year >= first) & (self.year <= last)
        return replace(self, **{name: getattr(self, name)[kept] for name in _COLUMNS})

    def digest(self) -> str:
        """A hash of the content, the same however the file was saved."""
        content = hashlib.sha256(repr((self.names, self.units_of_habitat, self.notices)).encode())
        for name in _COLUMNS:
            content.update(np.asarray(getattr(self, name), "<f8").tobytes())
        return content.hexdigest()
