"""Named results: the engine computes each once, and everything else reads it by name."""

import math
from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal, SupportsFloat, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from rpa_report.engine.cores import in_parallel
from rpa_report.engine.values import Estimate, Notice

# What a number measures. "share" is a proportion or probability, "growth" an annual multiplier.
Unit = Literal["number", "growth", "share", "count", "years", "ha", "m2", "mm", "g", "kg"]
Item = TypeVar("Item")

_RECORDS = ("values", "units", "errors", "curves", "choices")


@dataclass(frozen=True)
class Results:
    """Everything that one run computed.

    `values` is the flat map of results.json, `errors` the Monte Carlo standard error of each
    simulated value, `curves` the columns behind the figures, and `choices` the results that are
    not numbers, such as which rate matters most.

    `given` replaces a result for everything computed after it, so that later steps can be
    repeated from somebody else's figure. The result's own value is still the one recorded.
    A caller that will read only the `wanted` names lets the analyses skip slow ones.
    """

    values: dict[str, float | None] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    errors: dict[str, float] = field(default_factory=dict)
    curves: dict[str, dict[str, list[float | None]]] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    given: Mapping[str, float] = field(default_factory=dict)
    prefix: str = ""
    wanted: frozenset[str] | None = None

    def within(self, name: str) -> "Results":
        """A view of the same results, in which every name starts with `name.`."""
        view = object.__new__(Results)  # `replace` takes ten times as long, and views are many
        vars(view).update(vars(self), prefix=f"{self.prefix}{name}.")
        return view

    def wants(self, part: str) -> bool:
        """Whether any result will be read whose name has this part."""
        return self.wanted is None or part in _as_text(self.wanted)

    def side_by_side(self, work: Callable[[Item, "Results"], None], items: Iterable[Item]) -> None:
        """Do `work` for each item, on every core. None sees what another records, and all is
        kept in the order of the items."""

        def apart(item: Item) -> "Results":
            layers = {name: ChainMap({}, getattr(self, name)) for name in _RECORDS}
            work(item, own := replace(self, notices=[], **layers))  # type: ignore[arg-type]
            return own

        for own in list(in_parallel(apart, items)):
            for name in _RECORDS:
                getattr(self, name).update(getattr(own, name).maps[0])
            self.notices.extend(each for each in own.notices if each not in self.notices)

    def put(self, name: str, value: SupportsFloat | Estimate, unit: Unit = "number") -> float:
        """Record a result, and return the figure that later steps must use."""
        key = self.prefix + name
        figure, error = (
            (value.value, value.error) if isinstance(value, Estimate) else (value, math.nan)
        )
        self.values[key] = finite = _finite(float(figure))
        self.units[key] = unit
        if finite is not None and math.isfinite(error):
            self.errors[key] = float(error)
        return self.get(name)

    def get(self, name: str) -> float:
        """The figure that later steps must use; NaN where there is none."""
        key = self.prefix + name
        value = self.given.get(key, self.values.get(key))
        return math.nan if value is None else value

    def has(self, name: str) -> bool:
        return self.values.get(self.prefix + name) is not None

    def estimate(self, name: str) -> Estimate:
        key = self.prefix + name
        exact = key in self.given
        return Estimate(self.get(name), math.nan if exact else self.errors.get(key, math.nan))

    def put_curve(self, name: str, **columns: ArrayLike) -> None:
        self.curves[self.prefix + name] = {
            column: [_finite(number) for number in np.asarray(numbers, dtype=float).tolist()]
            for column, numbers in columns.items()
        }

    def copy_curve(self, name: str, to: str) -> None:
        if curve := self.curve(name):
            self.curves[self.prefix + to] = curve

    def curve(self, name: str) -> dict[str, list[float | None]]:
        """The columns of a curve; empty where it was not computed."""
        return self.curves.get(self.prefix + name, {})

    def choose(self, name: str, choice: str) -> None:
        self.choices[self.prefix + name] = choice

    def choice(self, name: str) -> str:
        """A result that is a word; empty where there is none."""
        return self.choices.get(self.prefix + name, "")

    def notify(self, code: str, **facts: float | str) -> None:
        self.notify_all([Notice(code, facts)])

    def notify_all(self, notices: Iterable[Notice]) -> None:
        for notice in (replace(each, scope=self.prefix.rstrip(".")) for each in notices):
            if notice not in self.notices:
                self.notices.append(notice)


@lru_cache(maxsize=4)
def _as_text(names: frozenset[str]) -> str:
    return " ".join(names)


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
