"""A figure as data, and series read from results."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rpa_report.document.figure_specs import Axis, Drawing, Series
from rpa_report.document.language.wording import capitalised, plain
from rpa_report.document.subject import Subject


@dataclass(frozen=True)
class Figure:
    """`key` selects the wording of the caption and of the text alternative, and `facts` fill it.

    `matrices` are typeset under the drawing, each as its TeX and its spoken form.
    """

    drawing: Drawing
    key: str
    facts: dict[str, Any] | None = None
    matrices: Sequence[tuple[str, str]] = ()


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
