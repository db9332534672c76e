"""How each series of a chart looks, so that none differs from another by colour alone."""

from dataclasses import dataclass
from itertools import count
from typing import Any

from rpa_report.document.figure_specs import Chart, Series
from rpa_report.render.drawing import style

_BAND_OPACITY = 0.25
_LINE_WIDTHS = {"normal": 1.2, "strong": 2.1, "faint": 0.8}
_MARKER_SIZES = {"o": 4.2, "s": 3.7, "D": 3.4, "*": 6.2}  # to weigh about the same as the rest
_MOST_LINES_BY_DASH_ALONE = 4
_MANY_POINTS = 100


@dataclass(frozen=True)
class Look:
    number: int
    colour: str
    fill: str  # of bars
    line_width: float
    marked: bool  # its line carries a few markers
    marker_scale: float

    @property
    def line(self) -> dict[str, Any]:
        dashes = style.DASHES[self.number % len(style.DASHES)]
        return {
            "color": self.colour,
            "linewidth": self.line_width,
            "linestyle": (0, dashes or None),
        }

    @property
    def marker(self) -> dict[str, Any]:
        shape = style.MARKERS[self.number % len(style.MARKERS)]
        return {
            "linestyle": "none",
            "marker": shape,
            "markersize": _MARKER_SIZES.get(shape, 4.6) * self.marker_scale,
            "markeredgewidth": 0.7,
            "markeredgecolor": self.colour,
            "markerfacecolor": "white" if self.number % 2 else self.colour,
        }

    @property
    def band(self) -> dict[str, Any]:
        colour = style.with_lightness(self.colour, 0.5)
        return {"facecolor": colour, "alpha": _BAND_OPACITY, "linewidth": 0}


def looks_of(chart: Chart) -> list[list[Look]]:
    """A look for each series of each panel. One label has one look throughout the chart."""
    numbers = _style_numbers(chart)
    numbered = [
        pair
        for panel, row in zip(chart.panels, numbers, strict=True)
        for pair in zip(panel.series, row, strict=True)
    ]
    plain = [(series, number) for series, number in numbered if not _neutral(series)]
    bars = sorted({number for series, number in plain if series.kind == "bars"})
    lines = {number for series, number in plain if series.kind == "line"}
    points = max(
        sum(len(s.x) for s in panel.series if s.kind == "points") for panel in chart.panels
    )

    def look(series: Series, number: int) -> Look:
        colour = style.COLOURS[number % len(style.COLOURS)]
        if _neutral(series):
            colour = style.INK if series.emphasis == "strong" else "#8c8c8c"
            fill = style.with_lightness(colour, 0.25 if series.emphasis == "strong" else 0.93)
        else:
            fill = _bar_fill(colour, bars.index(number), len(bars)) if number in bars else colour
            if series.emphasis == "faint":
                colour, fill = style.with_lightness(colour, 0.7), style.with_lightness(fill, 0.93)
        marked = len(lines) > _MOST_LINES_BY_DASH_ALONE and series.emphasis == "normal"
        scale = 0.75 if points > _MANY_POINTS or (marked and series.kind == "line") else 1.0
        scale *= 1.35 if series.emphasis == "strong" else 1.0
        return Look(number, colour, fill, _LINE_WIDTHS[series.emphasis], marked, scale)

    return [
        list(map(look, panel.series, row)) for panel, row in zip(chart.panels, numbers, strict=True)
    ]


def _neutral(series: Series) -> bool:
    """Strong and faint series without a style are black and grey, and use up no colour."""
    return series.style is None and series.emphasis != "normal"


def _style_numbers(chart: Chart) -> list[list[int]]:
    everything = [series for panel in chart.panels for series in panel.series]
    reserved = {series.style for series in everything}
    assigned: dict[tuple[str, str | int], int] = {
        (series.emphasis, series.label): series.style
        for series in everything
        if series.label and series.style is not None
    }
    rows = []
    for panel in chart.panels:
        unlabelled = count()
        row = []
        for series in panel.series:
            if series.style is not None:
                row.append(series.style)
                continue
            faint = series.emphasis == "faint"
            key = (series.emphasis, series.label or (0 if faint else next(unlabelled)))
            if key not in assigned:
                used = {n for (emphasis, _), n in assigned.items() if emphasis == series.emphasis}
                taken = used if _neutral(series) else used | reserved
                assigned[key] = next(number for number in count() if number not in taken)
            row.append(assigned[key])
        rows.append(row)
    return rows


def _bar_fill(colour: str, rank: int, total: int) -> str:
    """Bars run from dark to light in the legend's order; they are too narrow for hatching."""
    if total == 1:
        return style.with_lightness(colour, 0.6)
    darkest, lightest = (0.42, 0.85) if total <= 4 else (0.2, 0.95)
    return style.with_lightness(colour, darkest + (lightest - darkest) * rank / (total - 1))
