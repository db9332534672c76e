"""A legend below the figure, in as many columns as fit: matplotlib neither wraps nor fits one."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.style import POINTS_PER_INCH, SMALL

_NARROWEST_WRAP = 150.0


def add_legend(figure: Figure, keys: Mapping[str, Any], key_em: float = 1.5) -> float:
    """Add the shortest legend that fits, with a handle for each label, and return its height."""
    beside_text, room = SMALL * (key_em + 2), figure.get_figwidth() * POINTS_PER_INCH + 6
    options = []
    for count in range(1, len(keys) + 1):
        for limit in (room, max(room / count, _NARROWEST_WRAP + beside_text)):
            labels = [wrap(label, limit - beside_text) for label in keys]
            columns = np.array_split(np.array(labels, dtype=object), count)
            if sum(beside_text + max(map(text_width, c)) for c in columns) <= room + 1e-6:
                height = max(sum(text_height(label) + 3 for label in c) for c in columns)
                options.append((round(height) + 6, count, labels))
    if not options:
        return 0
    height, count, labels = min(options)
    handles = list(keys.values())
    figure.legend(handles, labels, loc="outside lower center", ncols=count, handlelength=key_em)
    return height
