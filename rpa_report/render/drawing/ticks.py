"""Which of matplotlib's ticks an axis gets, and how they read in each language."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from matplotlib.ticker import Formatter, Locator, LogLocator, MaxNLocator, NullLocator

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Axis
from rpa_report.render.drawing.lettering import longest_word, text_height, text_width, wrap
from rpa_report.render.drawing.style import LINE_HEIGHT

_FRENCH = str.maketrans({",": "\u00a0", ".": ","})
_PLAIN_RANGE = (1e-9, 1e12)  # beyond it, nobody can count the zeros
_UPRIGHT_LENGTH = 90.0
_STRIDES = (1, 2, 5, 10, 20, 25, 50, 100)


class NumberLabels(Formatter):
    """Each value in full; on a linear axis, with the same number of decimals for all."""

    def __init__(self, spec: Axis, language: Language) -> None:
        self.spec, self.language = spec, language

    def __call__(self, value: float, pos: int | None = None) -> str:
        return self.format_ticks([value])[0]

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        percent, french = self.spec.percent, self.language == "fr"
        if len(values) > 1 and not self.spec.log:  # or zero may come as 1e-17
            values = [round(v, 6 - math.floor(math.log10(np.ptp(values) or 1))) for v in values]
        numbers = [Decimal(f"{value * (100 if percent else 1) + 0.0:.13g}") for value in values]
        decimals = [max(0, -int(number.as_tuple().exponent)) for number in numbers]
        plain = all(_PLAIN_RANGE[0] <= abs(float(n)) <= _PLAIN_RANGE[1] for n in numbers if n)
        labels = []
        for number, own in zip(numbers, decimals, strict=True):
            if plain or not number:
                label = f"{number:,.{max(decimals) if plain and not self.spec.log else own}f}"
            else:
                label = f"{number.normalize():E}".replace("+", "")
            label = label.replace(",", "") if self.spec.calendar else label
            label = label.replace("-", "−").translate(_FRENCH if french else {})
            labels.append(label + ("\u00a0%" if french else "%") if percent else label)
        return labels


def set_number_ticks(axis: Any, spec: Axis, length: float, language: Language) -> list[str]:
    """Give an axis the fullest locator whose labels stay apart, and return those labels."""
    level, formatter = axis.axis_name == "x", NumberLabels(spec, language)
    (low, high), straighten = axis.get_view_interval(), axis.get_transform().transform
    start, end = straighten(np.array([low, high]))
    for locator in _locators(spec, end - start, int(np.clip(length / (42 if level else 21), 3, 9))):
        axis.set_major_locator(locator)
        values = np.asarray(locator())
        along = (straighten(values) - start) / (end - start)
        shown = abs(along - 0.5) < 0.5 + 1e-9
        labels = np.array(formatter.format_ticks(values.tolist()))[shown].tolist()
        sizes = np.array([text_width(label) + 7 if level else LINE_HEIGHT for label in labels])
        if (np.diff(along[shown]) * length >= (sizes[1:] + sizes[:-1]) / 2).all():
            break
    axis.set_major_formatter(formatter)
    axis.set_minor_locator(NullLocator())  # on a log axis, they would double the time to draw
    return list(labels)


def _locators(spec: Axis, span: float, most: int) -> Iterator[Locator]:
    """Fullest first. On a log axis, `span` is in powers of ten."""
    if spec.log and 0.9 < span < 2.7:
        yield from (LogLocator(subs=subs, numticks=99) for subs in ((1, 2, 5), (1, 3)))
    for count in range(most + 1, 0, -1):
        if spec.log and span > 1.5:
            yield LogLocator(numticks=count + 1)
        else:
            yield MaxNLocator(count, steps=[1, 2, 5, 10], integer=spec.whole and not spec.percent)


def column_names(names: Sequence[str], length: float) -> tuple[dict[int, str], bool]:
    """Names along the x axis by place, and whether they stand upright for want of room."""
    slot = length / (len(names) + 0.2)
    if max(map(longest_word, names)) <= slot - 3:
        level = [wrap(name, slot - 3) for name in names]
        if max(map(text_height, level)) <= 4.5 * LINE_HEIGHT:
            return dict(enumerate(level)), False
    widest = max(map(text_width, names))
    if slot < LINE_HEIGHT and widest < 30:
        return _thinned(names, (widest + 5) / slot), False
    upright = [wrap(name, _UPRIGHT_LENGTH) for name in names]
    if max(map(text_height, upright)) > slot:
        upright = [wrap(name, 2 * _UPRIGHT_LENGTH) for name in names]
    return _thinned(upright, max(map(text_height, upright)) / slot), True


def row_names(names: Sequence[str], length: float, width: float) -> dict[int, str]:
    """Names down the y axis by place, wrapped to a width, and thinned as a last resort."""
    wrapped = [wrap(name, width) for name in names]
    heights = np.array([text_height(name) for name in wrapped]) * (len(names) + 0.2) / length
    crowded = (heights[1:] + heights[:-1] > 2.1).any()
    return _thinned(wrapped, heights.max() if crowded else 1)


def _thinned(names: Sequence[str], slots_per_name: float) -> dict[int, str]:
    stride = next((n for n in _STRIDES if n >= slots_per_name), math.ceil(slots_per_name))
    return dict(list(enumerate(names))[::stride])
