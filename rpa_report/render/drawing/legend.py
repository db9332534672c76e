"""A legend below the figure, in as many columns as fit: matplotlib neither wraps nor fits one."""

from collections.abc import Mapping
from itertools import chain
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from rpa_report.document.figure_specs import Panel, Series
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.looks import Look
from rpa_report.render.drawing.style import INK, POINTS_PER_INCH, SMALL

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


def add_chart_legend(figure: Figure, panels: tuple[Panel, ...], looks: list[list[Look]]) -> float:
    """Each label's key overlays a sample of every mark that its series make."""
    keys: dict[str, dict[str, Artist]] = {}
    pairs = list(zip(chain(*(panel.series for panel in panels)), chain(*looks), strict=True))
    outer = {look.number for series, look in pairs if _is_band_alone(series)}
    for series, look in pairs:
        key = keys.setdefault(series.label, {}) if series.label.strip() else {}
        if series.kind == "bars":
            key.setdefault("bar", Patch(facecolor=look.fill, edgecolor=INK))
            continue
        if series.kind == "line":
            if series.low or series.high:
                key.setdefault("band", Patch(**look.band))
            if _is_band_alone(series):
                continue
            if "band" in key and look.number in outer:  # one band over another is darker
                key.setdefault("outer band", Patch(**look.band))
            key.setdefault("line", Line2D([], [], **look.line))
        if series.kind == "points" or look.marked or len(series.x) == 1:
            key.setdefault("marker", Line2D([], [], **look.marker))
    key_em = 3.2 if any("line" in key for key in keys.values()) else 1.5
    return add_legend(figure, {label: tuple(key.values()) for label, key in keys.items()}, key_em)


def _is_band_alone(series: Series) -> bool:
    return series.kind == "line" and bool(series.low or series.high) and set(series.y) == {None}
