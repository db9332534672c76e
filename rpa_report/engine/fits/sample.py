"""The fish behind one fit."""

import hashlib
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.values import Array

_COLUMNS = ("age", "length_mm", "weight_g", "eggs", "count", "group")


class FitError(ValueError):
    """A sample that cannot support a fit. `code` names the reason, for wording it elsewhere."""

    def __init__(self, code: str, reason: str, fix: str) -> None:
        super().__init__(reason)
        self.code = code
        self.fix = fix


@dataclass(frozen=True, eq=False)
class Sample:
    """Columns of equal length, with NaN for a missing value and None for a column not read.

    `group` is each row's index in `labels`, or -1 for a row in no group.
    """

    age: Array | None = None
    length_mm: Array | None = None
    weight_g: Array | None = None
    eggs: Array | None = None
    count: Array | None = None
    group: NDArray[np.int64] | None = None
    labels: tuple[str, ...] = ()

    def complete(self, first: str, second: str) -> tuple[Array, Array]:
        """Two columns, for the rows that have both."""
        x, y = getattr(self, first), getattr(self, second)
        if x is None or y is None:
            return np.empty(0), np.empty(0)
        both = ~(np.isnan(x) | np.isnan(y))
        return x[both], y[both]

    def of_group(self, index: int) -> "Sample":
        rows = self.group == index
        columns = {name: getattr(self, name) for name in _COLUMNS}
        return replace(self, **{name: x[rows] for name, x in columns.items() if x is not None})

    def digest(self) -> str:
        """A hash of the content, the same however the file was saved."""
        content = hashlib.sha256(repr(self.labels).encode())
        for name in _COLUMNS:
            if (column := getattr(self, name)) is not None:
                content.update(f"{name}:{len(column)}:".encode())
                content.update(np.asarray(column, dtype="<f8").tobytes())
        return content.hexdigest()
