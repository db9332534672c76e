"""Charts: panels in a grid over one legend.

Margins come from the widths of the text, at a fraction of the cost of matplotlib's layout engines.
"""

import math
from dataclasses import dataclass
from functools import partial
from string import ascii_lowercase

import numpy as np
from matplotlib.figure import Figure

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Axis, Chart, Panel, Series
from rpa_report.render.drawing.canvas import Canvas, Frame
from rpa_report.render.drawing.legend import Legend, arrange_legend
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.looks import Look, looks_of
from rpa_report.render.drawing.marks import bar_slots, draw_key
from rpa_report.render.drawing.panel import LABEL_GAP, Plan, draw_panel, guide_labels
from rpa_report.render.drawing.scales import scale_of
from rpa_report.render.drawing.style import MARGIN, MAX_HEIGHT, MAX_WIDTH, NORMAL, POINTS_PER_INCH
from rpa_report.render.drawing.ticks import column_ticks, number_ticks, row_ticks

_NARROW_WIDTH = 5.2 * POINTS_PER_INCH
_COLUMN_GAP, _ROW_GAP, _LEGEND_GAP = 10.0, 7.0, 8.0
_MOST_ROWS, _MOST_COLUMNS = 6, 4
_SMALLEST_PANEL = 45.0
_FITTING_PASSES = 3  # wrapping and margins depend on each other, and settle quickly


@dataclass(frozen=True)
class _Grid:
    columns: int
    rows: int
    width: float
    legend: Legend
    y_label: str  # written once, when every row has the same


def chart_figure(chart: Chart, language: Language) -> Figure:
    if not chart.panels:
        chart = Chart((Panel(Axis(), Axis(), ()),))
    looks = looks_of(chart)
    grid = _grid(chart, looks)
    size = Frame(0, 0, grid.width / grid.columns - 50, _wanted_height(chart, grid))
    for _ in range(_FITTING_PASSES):
        plans = [_plan(chart, index, grid, size, language) for index in range(len(chart.panels))]
        y_label = wrap(grid.y_label, grid.rows * size.height, NORMAL)
        start = MARGIN + (text_height(y_label, NORMAL) + LABEL_GAP if y_label else 0)
        columns = [plans[column :: grid.columns] for column in range(grid.columns)]
        rows = [plans[first : first + grid.columns] for first in range(0, len(plans), grid.columns)]
        lefts, rights = np.array([np.max([(p.left, p.right) for p in c], 0) for c in columns]).T
        tops, bottoms = np.array([np.max([(p.top, p.bottom) for p in r], 0) for r in rows]).T
        beside = start + sum(lefts + rights) + _COLUMN_GAP * (grid.columns - 1) + MARGIN
        around = 2 * MARGIN + sum(tops + bottoms) + _ROW_GAP * (grid.rows - 1)
        around += grid.legend.height + _LEGEND_GAP if grid.legend.rows else 0
        height = min(_wanted_height(chart, grid), (MAX_HEIGHT - around) / grid.rows)
        width = (grid.width - beside) / grid.columns
        previous, size = (
            size,
            Frame(0, 0, max(width, _SMALLEST_PANEL), max(height, _SMALLEST_PANEL)),
        )
        if np.allclose(previous, size, atol=0.5):
            break

    canvas = Canvas(beside + grid.columns * size.width, around + grid.rows * size.height)
    cell_lefts = start + np.r_[0, np.cumsum(lefts + size.width + rights + _COLUMN_GAP)]
    cell_tops = MARGIN + np.r_[0, np.cumsum(tops + size.height + bottoms + _ROW_GAP)]
    frames = []
    for index, plan in enumerate(plans):
        row, column = divmod(index, grid.columns)
        left, top = cell_lefts[column], cell_tops[row]
        frames.append(size._replace(left=left + lefts[column], top=top + tops[row]))
        draw_panel(canvas, plan, looks[index], frames[-1], left, top)
    middle = (frames[0].top + frames[-1].bottom) / 2
    canvas.text(MARGIN + text_height(y_label, NORMAL) / 2, middle, y_label, NORMAL, upright=True)
    centre = (frames[0].left + frames[grid.columns - 1].right) / 2
    grid.legend.draw(canvas, centre, canvas.height - MARGIN - grid.legend.height)
    return canvas.figure


def _grid(chart: Chart, looks: list[list[Look]]) -> _Grid:
    panels = chart.panels
    fitting = min(math.ceil(len(panels) / _MOST_ROWS), _MOST_COLUMNS)
    columns = min(max(chart.columns, fitting), len(panels))
    rows = math.ceil(len(panels) / columns)
    width = MAX_WIDTH if columns > 1 or any(map(_needs_full_width, panels)) else _NARROW_WIDTH
    samples: dict[str, dict[str, tuple[Series, Look]]] = {}
    for panel, own in zip(panels, looks, strict=True):
        for series, look in zip(panel.series, own, strict=True):
            if series.label.strip():
                samples.setdefault(series.label, {}).setdefault(series.kind, (series, look))
    keys = {label: partial(draw_key, list(kinds.values())) for label, kinds in samples.items()}
    key_width = 26 if any("line" in kinds for kinds in samples.values()) else 12
    legend = arrange_legend(keys, width - 2 * MARGIN, key_width)
    shared = rows > 1 and len({panel.y.label for panel in panels}) == 1
    return _Grid(columns, rows, width, legend, panels[0].y.label if shared else "")


def _bars_per_group(panel: Panel) -> int:
    return max(bar_slots(panel).values(), default=0) + 1


def _needs_full_width(panel: Panel) -> bool:
    names = panel.x.categories
    return (
        len(names) * _bars_per_group(panel) > 28
        or len(names) * max(map(text_width, names), default=0) > _NARROW_WIDTH
        or any(text_width(name) > 90 for name in panel.y.categories)
    )


def _name_width(grid: _Grid) -> float:
    return 0.45 * grid.width / grid.columns


def _wanted_height(chart: Chart, grid: _Grid) -> float:
    """Of each panel's data area, where the page has room."""
    usual = 185.0 if len(chart.panels) == 1 else 150.0 if grid.rows == 1 else 125.0
    heights = []
    for panel in chart.panels:
        names = [text_height(wrap(name, _name_width(grid))) + 3 for name in panel.y.categories]
        row = max([14, 6 * _bars_per_group(panel), *names])
        heights.append(max(row * (len(names) + 0.2), 80) if names else usual)
    return max(heights)


def _plan(chart: Chart, index: int, grid: _Grid, size: Frame, language: Language) -> Plan:
    panels, panel = chart.panels, chart.panels[index]
    x, y = scale_of(panel, "x"), scale_of(panel, "y")
    if panel.x.categories:
        x_ticks = column_ticks(panel.x.categories, size.width)
    else:
        x_ticks = number_ticks(x, size.width, True, language)
    if panel.y.categories:
        y_ticks = row_ticks(panel.y.categories, size.height, _name_width(grid))
    else:
        y_ticks = number_ticks(y, size.height, False, language)

    column = index % grid.columns
    one_x_label = len({other.x.label for other in panels[column :: grid.columns]}) == 1
    x_label = "" if one_x_label and index + grid.columns < len(panels) else panel.x.label
    repeated = grid.y_label or (column and panels[index - 1].y.label == panel.y.label)
    title = f"({_letter(index)}) {panel.title}" if len(panels) > 1 else panel.title
    along = x.fraction(x_ticks.values) * size.width
    halves = (
        np.array([(text_height if x_ticks.upright else text_width)(t) for t in x_ticks.labels]) / 2
    )
    return Plan(
        panel,
        x,
        y,
        x_ticks,
        y_ticks,
        title=wrap(title, size.width, NORMAL, bold=True),
        x_label=wrap(x_label, size.width, NORMAL),
        y_label="" if repeated else wrap(panel.y.label, size.height, NORMAL),
        x_guides=guide_labels(panel, "x", x, size),
        y_guides=guide_labels(panel, "y", y, size),
        overhang=(max(halves - along, default=0), max(halves + along - size.width, default=0)),
    )


def _letter(index: int) -> str:
    repeats, place = divmod(index, len(ascii_lowercase))
    return ascii_lowercase[place] * (repeats + 1)
