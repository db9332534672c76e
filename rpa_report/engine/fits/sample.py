"""The fish behind one fit."""

import hashlib
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.values import Array, Notice

_DATA = ("age", "length_mm", "weight_g", "eggs", "count", "group", "length_sd_mm", "sex", "mature")
_COLUMNS = (*_DATA, "line", "in_groups")


class FitError(ValueError):
    """A sample that cannot support a fit. `code` names the reason, for wording it elsewhere."""

    def __init__(self, code: str, reason: str, fix: str) -> None:
        super().__init__(reason)
        self.code = code
        self.fix = fix


class Grouping(NamedTuple):
    """A column that the fit does not use, and its values; or, with no name, runs of lines.

    Unless it `tells_of_ages`, its groups would differ in age whatever the sampling.
    """

    name: str
    labels: tuple[str, ...]
    tells_of_ages: bool


@dataclass(frozen=True, eq=False)
class Sample:
    """Columns of equal length, with NaN for a missing value and None for a column not read.

    `group` is each row's index in `labels`, or -1 for a row in no group. `sex` is 0, 1 or -1
    likewise; `sex_labels` are the name of its column and then those of the two sexes. With `means`,
    a length is the mean of `count` fish. Fish of `open_age` or more were not told apart by age.
    `notices` say how the table was read, and what is doubtful in it. `line` is each row's in the
    `file`, and `in_groups` its index in each of the `groupings`. Counts that are `relative` are
    not numbers of fish.
    """

    age: Array | None = None
    length_mm: Array | None = None
    weight_g: Array | None = None
    eggs: Array | None = None
    count: Array | None = None
    group: NDArray[np.int64] | None = None
    labels: tuple[str, ...] = ()
    length_sd_mm: Array | None = None
    sex: NDArray[np.int64] | None = None
    sex_labels: tuple[str, ...] = ()
    means: bool = False
    open_age: float = math.inf
    notices: tuple[Notice, ...] = ()
    mature: Array | None = None
    file: str = ""
    line: Array | None = None
    groupings: tuple[Grouping, ...] = ()
    in_groups: Array | None = None
    relative: bool = False
    unread: tuple[str, ...] = ()

    def __len__(self) -> int:
        return next((len(x) for name in _COLUMNS if (x := getattr(self, name)) is not None), 0)

    def column(self, name: str, default: float = math.nan) -> Array:
        """A column, or the same value for each row where it was not read."""
        values: Array | None = getattr(self, name)
        return np.full(len(self), default, dtype=float) if values is None else values

    def having(self, *names: str) -> "Sample":
        """The rows with a value in each of these columns."""
        return self.rows(~np.logical_or.reduce([np.isnan(self.column(name)) for name in names]))

    def complete(self, first: str, second: str) -> tuple[Array, Array]:
        """Two columns, for the rows that have both."""
        x, y = getattr(self, first), getattr(self, second)
        if x is None or y is None:
            return np.empty(0), np.empty(0)
        both = ~(np.isnan(x) | np.isnan(y))
        return x[both], y[both]

    def of_group(self, index: int) -> "Sample":
        return self.rows(self.column("group") == index)

    def rows(self, rows: NDArray[np.bool_] | NDArray[np.intp]) -> "Sample":
        columns = {name: getattr(self, name) for name in _COLUMNS}
        return replace(self, **{name: x[rows] for name, x in columns.items() if x is not None})

    def where_it_stands(self) -> str:
        """A hash of the rest, which only warnings quote."""
        arrays = (np.asarray(self.column(name), "<f8").tobytes() for name in ("line", "in_groups"))
        return hashlib.sha256(
            b"".join([repr((self.file, self.groupings, self.notices)).encode(), *arrays])
        ).hexdigest()

    def digest(self) -> str:
        """A hash of the content, the same however the file was saved."""
        content = hashlib.sha256(repr(self.labels).encode())
        notices = tuple(
            each for each in self.notices if not each.code.startswith(("guess_", "unread_"))
        )
        if notices or self.sex_labels:  # results quote them, so a cache must know of them
            content.update(repr((notices, self.sex_labels, self.means, self.open_age)).encode())
        for name in _DATA:
            if (column := getattr(self, name)) is not None:
                content.update(f"{name}:{len(column)}:".encode())
                content.update(np.asarray(column, dtype="<f8").tobytes())
        return content.hexdigest()
