"""A legend below the figure, in as many columns as fit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.style import MARGIN, SMALL

_LOOK: dict[str, Any] = {"handletextpad": 0.5, "columnspacing": 1.5, "borderpad": 0}
_NARROWEST_WRAP = 150.0


@dataclass(frozen=True)
class Legend:
    keys: list[Any]  # the samples that are laid over each other beside each label
    labels: list[str]
    columns: int
    key_em: float
    height: float

    def add_to(self, figure: Figure) -> None:
        if self.keys:
            look = _LOOK | {"ncols": self.columns, "handlelength": self.key_em}
            figure.legend(self.keys, self.labels, loc="outside lower center", frameon=False, **look)


def arrange_legend(keys: Mapping[str, tuple[Artist, ...]], width: float) -> Legend:
    """The shortest arrangement that fits the width. Matplotlib neither wraps nor fits one."""
    lines = [s for key in keys.values() for s in key if isinstance(s, Line2D)]
    key_em = 3.2 if any(line.get_linestyle() != "None" for line in lines) else 1.5
    beside_text, room = SMALL * (key_em + 2), width - 2 * MARGIN + 1.5 * SMALL
    options = []
    for count in range(1, min(len(keys), int(room / beside_text)) + 1):
        for limit in (room, max(room / count, _NARROWEST_WRAP + beside_text)):
            labels = [wrap(label, limit - beside_text) for label in keys]
            columns = np.array_split(np.array(labels, dtype=object), count)
            if sum(beside_text + max(map(text_width, c)) for c in columns) <= room + 1e-6:
                height = max(sum(text_height(label) + 3 for label in c) for c in columns)
                options.append(Legend(list(keys.values()), labels, count, key_em, height))
    return min(options, key=lambda o: math.ceil(o.height), default=Legend([], [], 0, 0, 0))
