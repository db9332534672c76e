"""A figure as data, and series read from results."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rpa_report.document.figure_specs import Axis, Chart, Drawing, Panel, Series
from rpa_report.document.language.wording import capitalised, plain
from rpa_report.document.subject import Subject

_LEAST_RISE, _NEARLY_SURE = 0.02, 0.85


@dataclass(frozen=True)
class Figure:
    """`key` selects the wording of the caption and of the text alternative, and `facts` fill it.

    `matrices` are typeset under the drawing, each as its TeX and its spoken form.
    """

    drawing: Drawing
    key: str
    facts: dict[str, Any] | None = None
    matrices: Sequence[tuple[str, str]] = ()

    @property
    def shows_something(self) -> bool:
        """False for a chart of probabilities whose lines are all flat, or all near 100%."""
        return not isinstance(self.drawing, Chart) or any(map(has_a_slope, self.drawing.panels))


def has_a_slope(panel: Panel) -> bool:
    lines = ([y for y in line.y if y is not None] for line in panel.series)
    return not panel.y.percent or any(
        max(y) - min(y) > _LEAST_RISE and min(y) < _NEARLY_SURE for y in lines if y
    )


def label(words: str) -> str:
    return plain(capitalised(words))


def axis(subject: Subject, name: str, **settings: Any) -> Axis:
    return Axis(subject.word(f"axis.{name}"), **settings)


def series(subject: Subject, curve: str, x: str, y: str, name: str = "", **settings: Any) -> Series:
    """Two columns of a curve. `low` and `high` name columns too."""
    columns = subject.results.curve(curve)
    for end in {"low", "high"} & settings.keys():
        settings[end] = tuple(columns.get(settings[end], ()))
    return Series(tuple(columns.get(x, ())), tuple(columns.get(y, ())), label(name), **settings)
