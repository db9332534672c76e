"""How each series of a chart looks, so that none differs from another by colour alone."""

from dataclasses import dataclass
from itertools import count, islice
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
    """The properties of a series' line, markers and band, as matplotlib names them."""

    number: int
    fill: str  # of bars
    marked: bool  # its line carries a few markers
    line: dict[str, Any]
    marker: dict[str, Any]
    band: dict[str, Any]


def looks_of(chart: Chart) -> list[list[Look]]:
    """A look for each series of each panel. One label has one look throughout the chart."""
    everything = [series for panel in chart.panels for series in panel.series]
    numbers = _style_numbers(chart)
    plain = [(s.kind, n) for s, n in zip(everything, numbers, strict=True) if not _neutral(s)]
    bars, lines = (sorted({n for own, n in plain if own == kind}) for kind in ("bars", "line"))
    points = max(sum(len(s.x) for s in p.series if s.kind == "points") for p in chart.panels)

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
        shape = style.MARKERS[number % len(style.MARKERS)]
        dashes = style.DASHES[number % len(style.DASHES)] or None
        line = {"color": colour, "lw": _LINE_WIDTHS[series.emphasis], "ls": (0, dashes)}
        marker = {"marker": shape, "ms": _MARKER_SIZES.get(shape, 4.6) * scale, "ls": "none"}
        marker |= {"mew": 0.7, "mec": colour, "mfc": "white" if number % 2 else colour}
        band = {"facecolor": style.with_lightness(colour, 0.5), "alpha": _BAND_OPACITY, "lw": 0}
        return Look(number, fill, marked, line, marker, band)

    looks = map(look, everything, numbers)
    return [list(islice(looks, len(panel.series))) for panel in chart.panels]


def _neutral(series: Series) -> bool:
    """Strong and faint series without a style are black and grey, and use up no colour."""
    return series.style is None and series.emphasis != "normal"


def _style_numbers(chart: Chart) -> list[int]:
    chosen = [(s, s.style) for panel in chart.panels for s in panel.series if s.style is not None]
    assigned: dict[tuple[str, str | int], int] = {(s.emphasis, s.label): n for s, n in chosen}
    numbers = []
    for panel in chart.panels:
        unlabelled = count()
        for series in panel.series:
            alike = series.emphasis == "faint" or series.style is not None
            key = (series.emphasis, series.label or (0 if alike else next(unlabelled)))
            if series.style is None and key not in assigned:
                taken = {n for (emphasis, _), n in assigned.items() if emphasis == series.emphasis}
                taken |= set() if _neutral(series) else {n for _, n in chosen}
                assigned[key] = next(number for number in count() if number not in taken)
            numbers.append(assigned[key] if series.style is None else series.style)
    return numbers


def _bar_fill(colour: str, rank: int, total: int) -> str:
    """Bars run from dark to light in the legend's order; they are too narrow for hatching."""
    if total == 1:
        return style.with_lightness(colour, 0.6)
    darkest, lightest = (0.42, 0.85) if total <= 4 else (0.2, 0.95)
    return style.with_lightness(colour, darkest + (lightest - darkest) * rank / (total - 1))
