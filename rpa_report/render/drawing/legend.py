"""A legend in columns, below the figure."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from rpa_report.render.drawing.canvas import Canvas, Frame
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.style import LINE_HEIGHT, MARGIN

Key = Callable[[Canvas, Frame], None]  # draws the sample beside a label
_KEY_GAP, _COLUMN_GAP, _ROW_GAP = 4.0, 12.0, 2.5
_NARROWEST_WRAP = 150.0


@dataclass(frozen=True)
class Legend:
    rows: list[list[tuple[str, Key]]]
    column_widths: list[float]
    key_width: float

    @property
    def width(self) -> float:
        return sum(self.column_widths) - _COLUMN_GAP

    @property
    def height(self) -> float:
        return sum(map(_row_height, self.rows))

    def draw(self, canvas: Canvas, centre: float, top: float) -> None:
        start = max(MARGIN, min(centre - self.width / 2, canvas.width - MARGIN - self.width))
        for row in self.rows:
            left = start
            for (label, key), width in zip(row, self.column_widths, strict=False):
                key(canvas, Frame(left, top + 1.3, self.key_width, LINE_HEIGHT - 2.6))
                middle = top + text_height(label) / 2
                canvas.text(left + self.key_width + _KEY_GAP, middle, label, align="left")
                left += width
            top += _row_height(row)


def arrange_legend(keys: Mapping[str, Key], width: float, key_width: float) -> Legend:
    """The shortest arrangement that fits the width, read across and then down."""
    beside_text = key_width + _KEY_GAP + _COLUMN_GAP
    options = []
    for columns in range(1, len(keys) + 1):
        share = (width + _COLUMN_GAP) / columns - beside_text
        for limit in (width - beside_text, max(share, _NARROWEST_WRAP)):
            entries = [(wrap(label, limit), key) for label, key in keys.items()]
            widths = [
                beside_text + max(text_width(label) for label, _ in entries[column::columns])
                for column in range(columns)
            ]
            rows = [entries[start : start + columns] for start in range(0, len(entries), columns)]
            options.append(Legend(rows, widths, key_width))
        if columns * beside_text > width:
            break
    fitting = [legend for legend in options if legend.width <= width + 1e-6]
    return min(fitting, key=lambda legend: math.ceil(legend.height), default=Legend([], [], 0))


def _row_height(row: list[tuple[str, Key]]) -> float:
    return max(text_height(label) for label, _ in row) + _ROW_GAP
