"""Charts: panels in a grid over one legend.

Matplotlib neither wraps text nor sizes a figure to its content, so both come from the font's
metrics. The margins follow from the same measures, in half the time of a layout engine.
"""

import math
from dataclasses import replace
from string import ascii_lowercase

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Axis, Chart, Panel
from rpa_report.render.drawing import style
from rpa_report.render.drawing.legend import add_chart_legend
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.looks import looks_of
from rpa_report.render.drawing.marks import bar_slots
from rpa_report.render.drawing.panel import LEADER, draw_panel, guide_labels
from rpa_report.render.drawing.style import MARGIN, NORMAL, Point
from rpa_report.render.drawing.ticks import column_names, row_names, set_number_ticks

_NARROW_WIDTH = 5.2 * style.POINTS_PER_INCH
_MOST_ROWS, _MOST_COLUMNS = 6, 4
_SMALLEST_PANEL, _GAP = 45.0, 8.0
_NAME_SHARE = 0.45  # of a panel's width, for the names down its y axis


def chart_figure(chart: Chart, language: Language) -> Figure:
    panels = chart.panels or (Panel(Axis(), Axis(), ()),)
    looks = looks_of(Chart(panels))
    fitting = min(math.ceil(len(panels) / _MOST_ROWS), _MOST_COLUMNS)
    columns = min(max(chart.columns, fitting), len(panels))
    rows = math.ceil(len(panels) / columns)
    if chart.same_y:
        panels = _guides_named_once(panels, columns)
    width = style.MAX_WIDTH if columns > 1 or any(map(_needs_full_width, panels)) else _NARROW_WIDTH
    figure = style.new_figure(width, style.MAX_HEIGHT)
    name_width = _NAME_SHARE * width / columns
    usual = 185.0 if len(panels) == 1 else 150.0 if rows == 1 else 125.0
    up = max(_rows_height(panel, name_width) or usual for panel in panels)
    names = [text_width(wrap(name, name_width)) for p in panels for name in p.y.categories]
    right = max(_guides_room(panel, "y", (width, up)) for panel in panels)
    beside = 30 + max(names, default=25) + right
    beside = 20 + beside / columns if chart.same_y else beside
    across = max(width / columns - beside, _SMALLEST_PANEL)

    titles = [_title(panels, index, across) for index in range(len(panels))]
    x_labels = [wrap(_x_label(panels, i, columns), across, NORMAL) for i in range(len(panels))]
    pads = [max(6, _guides_room(panel, "x", (across, up)) + 2) for panel in panels]
    above = np.add(pads, [text_height(title, NORMAL) for title in titles])
    below = np.add([_ticks_height(p, across) for p in panels], [_room(t) for t in x_labels])
    top, between, bottom = _margins(above, below, np.arange(len(panels)) // columns)
    bottom += add_chart_legend(figure, panels, looks)
    around = top + (rows - 1) * between + bottom
    up = max(min(up, (style.MAX_HEIGHT - around) / rows), _SMALLEST_PANEL)
    height = around + rows * up

    figure.set_figheight(height / style.POINTS_PER_INCH)
    figure.subplots_adjust(top=1 - top / height, bottom=bottom / height, hspace=between / up)
    shared = rows > 1 and len({panel.y.label for panel in panels}) == 1
    one_y_label = wrap(panels[0].y.label, rows * up, NORMAL) if shared else ""
    if one_y_label:
        middle = (bottom + height - top) / 2 / height
        figure.supylabel(one_y_label, y=middle, ma="center").set_x(MARGIN / width)
    sides = []
    for index, panel in enumerate(panels):
        axes = figure.add_subplot(rows, columns, index + 1)
        draw_panel(axes, panel, looks[index], (across, up), panels if chart.same_y else ())
        ticks_width, overhang = _set_ticks(axes, panel, (across, up), name_width, language)
        if chart.same_y and index % columns:
            axes.tick_params(labelleft=False)
            ticks_width = overhang
        repeated = shared or (index % columns and panels[index - 1].y.label == panel.y.label)
        y_label = "" if repeated else wrap(panel.y.label, up, NORMAL)
        axes.set(xlabel=x_labels[index], ylabel=y_label)
        axes.set_title(titles[index], pad=pads[index])
        guides = _guides_room(panel, "y", (across, up))
        sides.append((ticks_width + _room(y_label), max(overhang, guides)))
    before, after = np.transpose(sides)
    left, between, right = _margins(before, after, np.arange(len(panels)) % columns)
    left += _room(one_y_label)
    across = max((width - left - right - (columns - 1) * between) / columns, _SMALLEST_PANEL)
    figure.subplots_adjust(left=left / width, right=1 - right / width, wspace=between / across)
    return figure


def _guides_named_once(panels: tuple[Panel, ...], columns: int) -> tuple[Panel, ...]:
    """A guide that carries on into the next panel of its row is named there."""
    named = []
    for after, panel in enumerate(panels, start=1):
        later = panels[after].guides if after % columns and after < len(panels) else ()
        guides = (replace(g, label="") if g.axis == "y" and g in later else g for g in panel.guides)
        named.append(replace(panel, guides=tuple(guides)))
    return tuple(named)


def _margins(before: style.Array, after: style.Array, line: np.ndarray) -> tuple[float, ...]:
    """Room before, between and after the rows or columns, from what each panel needs."""
    gaps = [after[line == n].max() + before[line == n + 1].max() for n in range(line.max())]
    ends = before[line == 0].max() + MARGIN, after[line == line.max()].max() + MARGIN
    return ends[0], max(gaps, default=0) + _GAP, ends[1]


def _set_ticks(axes: Axes, panel: Panel, size: Point, width: float, language: Language) -> Point:
    """Returns how far the ticks and their labels may stand out to the left and right."""
    for axis, pad in ((axes.xaxis, 3), (axes.yaxis, 2)):
        axis.set_tick_params(length=3, width=style.RULE, pad=pad, labelsize=style.SMALL)
    if panel.x.categories:
        names, upright = column_names(panel.x.categories, size[0])
        axes.set_xticks(list(names), list(names.values()), rotation=90 * upright)
    numbers = [] if panel.x.categories else set_number_ticks(axes.xaxis, panel.x, size[0], language)
    if panel.y.categories:
        names = row_names(panel.y.categories, size[1], width)
        axes.set_yticks(list(names), labels := list(names.values()), va="center")
    else:
        labels = set_number_ticks(axes.yaxis, panel.y, size[1], language)
    return 5 + max(map(text_width, labels), default=0), max(map(text_width, ["0", *numbers])) / 2


def _title(panels: tuple[Panel, ...], index: int, across: float) -> str:
    repeats, place = divmod(index, len(ascii_lowercase))
    letter = f"({ascii_lowercase[place] * (repeats + 1)}) " if len(panels) > 1 else ""
    return wrap(letter + panels[index].title, across, NORMAL, bold=True)


def _x_label(panels: tuple[Panel, ...], index: int, columns: int) -> str:
    """Written once, at the foot, when a whole column has the same."""
    shared = len({panel.x.label for panel in panels[index % columns :: columns]}) == 1
    return "" if shared and index + columns < len(panels) else panels[index].x.label


def _bars_per_group(panel: Panel) -> int:
    return max(bar_slots(panel).values(), default=0) + 1


def _needs_full_width(panel: Panel) -> bool:
    names = panel.x.categories
    return (
        len(names) * _bars_per_group(panel) > 28
        or len(names) * max(map(text_width, names), default=0) > _NARROW_WIDTH
        or any(text_width(name) > 90 for name in panel.y.categories)
    )


def _room(axis_label: str) -> float:
    return text_height(axis_label, NORMAL) + 4 * bool(axis_label)


def _ticks_height(panel: Panel, across: float) -> float:
    names, upright = column_names(panel.x.categories or ("0",), across)
    return 5 + max(map(text_width if upright else text_height, names.values()))


def _guides_room(panel: Panel, name: str, size: Point) -> float:
    measure = text_height if name == "x" else text_width
    return max((measure(text) + LEADER for _, text in guide_labels(panel, name, size)), default=0)


def _rows_height(panel: Panel, name_width: float) -> float:
    """The height that the names down the y axis and their bars ask for, or 0 without names."""
    names = [text_height(wrap(name, name_width)) + 3 for name in panel.y.categories]
    row = max([14, 6 * _bars_per_group(panel), *names])
    return max(row * (len(names) + 0.2), 80) if names else 0
