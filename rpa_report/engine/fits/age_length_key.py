"""An age-length key: the ages of a subsample, carried over to all the fish that were measured.

Fish are usually chosen for ageing by length, so many from each class. The aged fish then hold too
many of the rare old ones, and their own catch curve is too flat.
"""

from dataclasses import dataclass

import numpy as np

from rpa_report.engine.values import Array

_FEWEST_CLASSES = 15
_ROUND_WIDTHS_MM = (1, 2, 5, 10, 20, 25, 50, 100)


@dataclass(frozen=True)
class AgeLengthKey:
    """`shares` has a row for each length class with aged fish, and a column for each age."""

    width_mm: float
    classes: Array
    ages: Array
    shares: Array
    fish: float

    def rows_for(self, length_mm: Array, reach: int) -> np.ndarray:
        """The nearest class with aged fish, or -1 if it is more than `reach` classes away."""
        own, index = np.unique(_class_of(length_mm, self.width_mm), return_inverse=True)
        distance = np.abs(own[:, None] - self.classes)
        rows: np.ndarray = np.where(distance.min(axis=1) <= reach, distance.argmin(axis=1), -1)
        return rows[index]

    def share_out(self, length_mm: Array, count: Array, reach: int) -> tuple[Array, np.ndarray]:
        """The fish at each of `ages`, and which rows were beyond the key's reach."""
        rows = self.rows_for(length_mm, reach)
        in_class = np.bincount(rows[rows >= 0], count[rows >= 0], minlength=len(self.classes))
        return in_class @ self.shares, rows < 0


def class_width_mm(length_mm: Array) -> float:
    widest = np.ptp(length_mm) / _FEWEST_CLASSES
    return float(max((width for width in _ROUND_WIDTHS_MM if width <= widest), default=1))


def make_key(age_class: Array, length_mm: Array, count: Array, width_mm: float) -> AgeLengthKey:
    classes, rows = np.unique(_class_of(length_mm, width_mm), return_inverse=True)
    ages, columns = np.unique(age_class, return_inverse=True)
    fish = np.zeros((len(classes), len(ages)))
    np.add.at(fish, (rows, columns), count)
    return AgeLengthKey(
        width_mm, classes, ages, fish / fish.sum(axis=1, keepdims=True), float(count.sum())
    )


def fish_stood_for(
    aged_mm: Array, aged: Array, caught_mm: Array, caught: Array, width_mm: float
) -> Array:
    """How many fish of the catch each row of aged fish stands for, within its length class."""
    _, classes = np.unique(_class_of(np.append(aged_mm, caught_mm), width_mm), return_inverse=True)
    of_aged, of_caught = np.split(classes, [len(aged_mm)])
    in_catch = np.bincount(of_caught, caught, minlength=classes.max() + 1)[of_aged]
    stood_for: Array = aged * in_catch / np.bincount(of_aged, aged)[of_aged]
    return stood_for


def _class_of(length_mm: Array, width_mm: float) -> Array:
    # A length converted from another unit may fall a rounding error short of its class.
    return np.floor(length_mm / width_mm + 1e-9)
