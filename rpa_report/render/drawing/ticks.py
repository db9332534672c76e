"""Where the ticks of an axis go, and how they read in each language."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

import numpy as np
from matplotlib.ticker import MaxNLocator

from rpa_report.choices import Language
from rpa_report.render.drawing.lettering import longest_word, text_height, text_width, wrap
from rpa_report.render.drawing.scales import Scale
from rpa_report.render.drawing.style import LINE_HEIGHT

_FRENCH = str.maketrans({",": "\u00a0", ".": ","})
_PLAIN_RANGE = (1e-9, 1e12)  # beyond it, nobody can count the zeros
_UPRIGHT_LENGTH = 90.0
_STRIDES = (1, 2, 5, 10, 20, 25, 50, 100)


@dataclass(frozen=True)
class Ticks:
    values: Sequence[float]
    labels: Sequence[str]
    upright: bool = False

    @property
    def width(self) -> float:
        return max(map(text_height if self.upright else text_width, self.labels), default=0.0)

    @property
    def height(self) -> float:
        return max(map(text_width if self.upright else text_height, self.labels), default=0.0)


def number_labels(
    values: Sequence[float], language: Language, percent: bool = False, aligned: bool = True
) -> list[str]:
    """Each value in full; with the same number of decimals for all, if `aligned`."""
    numbers = [Decimal(f"{value * (100 if percent else 1) + 0.0:.13g}") for value in values]
    decimals = [max(0, -int(number.as_tuple().exponent)) for number in numbers]
    plain = all(_PLAIN_RANGE[0] <= abs(float(n)) <= _PLAIN_RANGE[1] for n in numbers if n)
    labels = []
    for number, own in zip(numbers, decimals, strict=True):
        if plain or not number:
            label = f"{number:,.{max(decimals) if aligned and plain else own}f}"
        else:
            label = f"{number.normalize():E}".replace("+", "")
        label = label.replace("-", "−")
        if language == "fr":
            label = label.translate(_FRENCH)
        labels.append(label + ("\u00a0%" if language == "fr" else "%") if percent else label)
    return labels


def number_ticks(scale: Scale, length: float, horizontal: bool, language: Language) -> Ticks:
    """The fullest set of round numbers whose labels stay apart on an axis of this length."""
    most = int(np.clip(length / (42 if horizontal else 21), 3, 9))
    ticks = Ticks((), ())
    for values in _log_choices(scale, most) if scale.log else _linear_choices(scale, most):
        if not values:
            continue
        ticks = Ticks(values, number_labels(values, language, scale.axis.percent, not scale.log))
        sizes = np.array([text_width(t) + 7 if horizontal else LINE_HEIGHT for t in ticks.labels])
        if (np.diff(scale.fraction(values)) * length >= (sizes[1:] + sizes[:-1]) / 2).all():
            return ticks
    return Ticks(ticks.values[:1], ticks.labels[:1])


def _linear_choices(scale: Scale, most: int) -> Iterator[list[float]]:
    whole = scale.axis.whole and not scale.axis.percent
    for intervals in range(most + 1, 0, -1):
        locator = MaxNLocator(intervals, steps=[1, 2, 5, 10], integer=whole)
        values = np.asarray(locator.tick_values(scale.low, scale.high))
        digits = 1 - math.floor(math.log10(values[1] - values[0]))
        rounded = [round(float(value), digits) for value in values[scale.holds(values)]]
        yield [value for value in rounded if value.is_integer() or not whole]


def _log_choices(scale: Scale, most: int) -> Iterator[list[float]]:
    decades = log_multiples(scale, (1,))
    for multiples in ((1, 2, 5), (1, 3)):
        values = log_multiples(scale, multiples)
        if len(decades) < 3 and len(values) >= 3:
            yield values
    if len(decades) < 2:
        yield from _linear_choices(scale, most)
    for stride in range(1, len(decades) + 1):
        values = [value for value in decades if round(math.log10(value)) % stride == 0]
        if len(values) <= most + 2:
            yield values


def log_multiples(scale: Scale, multiples: Sequence[int]) -> list[float]:
    """These multiples of each power of ten, where they fall on the axis."""
    powers = range(math.floor(math.log10(scale.low)), math.ceil(math.log10(scale.high)) + 1)
    values = np.array([float(f"{multiple}e{power}") for power in powers for multiple in multiples])
    kept: list[float] = values[scale.holds(values)].tolist()
    return [value for value in kept if value >= 1 or not scale.axis.whole]


def column_ticks(names: Sequence[str], length: float) -> Ticks:
    """Names along the x axis: level if they fit, else upright, and thinned as a last resort."""
    slot = length / (len(names) + 0.2)
    if max(map(longest_word, names)) <= slot - 3:
        level = Ticks(range(len(names)), [wrap(name, slot - 3) for name in names])
        if level.height <= 4.5 * LINE_HEIGHT:
            return level
    widest = max(map(text_width, names))
    if slot < LINE_HEIGHT and widest < 30:
        return _thinned(Ticks(range(len(names)), names), (widest + 5) / slot)
    upright = Ticks(range(len(names)), [wrap(name, _UPRIGHT_LENGTH) for name in names], True)
    if upright.width > slot:
        upright = Ticks(upright.values, [wrap(name, 2 * _UPRIGHT_LENGTH) for name in names], True)
    return _thinned(upright, upright.width / slot)


def row_ticks(names: Sequence[str], length: float, width: float) -> Ticks:
    """Names down the y axis, wrapped to a width, and thinned as a last resort."""
    ticks = Ticks(range(len(names)), [wrap(name, width) for name in names])
    heights = [text_height(label) for label in ticks.labels]
    needed = max(((a + b) / 2 for a, b in pairwise(heights)), default=0.0)
    slots = needed * (len(names) + 0.2) / length
    return ticks if slots <= 1.05 else _thinned(ticks, ticks.height * (len(names) + 0.2) / length)


def _thinned(ticks: Ticks, slots_per_label: float) -> Ticks:
    stride = next((n for n in _STRIDES if n >= slots_per_label), math.ceil(slots_per_label))
    return Ticks(ticks.values[::stride], ticks.labels[::stride], ticks.upright)
