"""One panel of a chart: its axes, its data, and the labels of its guides and points."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox, TransformedBbox

from rpa_report.document.figure_specs import Axis, Guide, Panel
from rpa_report.render.drawing.lettering import text_height, text_width, wrap
from rpa_report.render.drawing.looks import Look
from rpa_report.render.drawing.marks import Marks, drawable, is_sideways
from rpa_report.render.drawing.placement import RIGHT, clear_place, spread
from rpa_report.render.drawing.style import GREY, INK, RULE, Array, Point

LEADER = 7.0  # from the end of a guide to its label
_GUIDE_LABEL_WIDTH = 66.0
_LEADER_LOOK = {"arrowstyle": "-", "color": GREY, "linewidth": RULE, "shrinkA": 1, "shrinkB": 0}
# A little beyond the axes, so that a line along a limit keeps its full width.
_CLIP = Bbox.from_extents(-0.002, -0.008, 1.002, 1.008)


def draw_panel(
    axes: Axes, panel: Panel, looks: Sequence[Look], size: Point, peers: Sequence[Panel]
) -> None:
    """`size` is about that of the axes, in points. The y range holds the data of `peers` too."""
    for spec, set_scale in ((panel.x, axes.set_xscale), (panel.y, axes.set_yscale)):
        if spec.log and not spec.categories:
            set_scale("log")
    marks = Marks(axes, panel, size)
    drawn = [marks.draw(index, look) for index, look in enumerate(looks)]
    for artist in (*axes.lines, *axes.patches):
        artist.set(clip_box=TransformedBbox(_CLIP, axes.transAxes), in_layout=False)
    rules = {"x": axes.axvline, "y": axes.axhline}
    for guide in panel.guides:
        if np.isfinite(drawable((guide.value,), getattr(panel, guide.axis).log)):
            rules[guide.axis](guide.value, color=GREY, linewidth=RULE, linestyle=(0, (4, 3)))
    for peer in peers:
        ends = [(*s.y, *s.low, *s.high, s.base if s.kind == "bars" else None) for s in peer.series]
        values = drawable(sum(ends, tuple(g.value for g in peer.guides if g.axis == "y")))
        axes.update_datalim(np.column_stack([values, values]), updatex=False)
    for name in "xy":
        _set_limits(axes, panel, name)
    low, high = axes.get_xlim() if is_sideways(panel) else axes.get_ylim()
    for base in sorted({s.base for s in panel.series if s.kind == "bars" and low < s.base < high}):
        rules["x" if is_sideways(panel) else "y"](base, color=INK, linewidth=RULE)
    for name in "xy":
        _label_guides(axes, panel, name, size)
    if any(series.point_labels for series in panel.series):
        _label_points(axes, panel, drawn, size)


def guide_labels(panel: Panel, name: str, size: Point) -> list[tuple[Guide, str]]:
    """Labels go outside the data: above the panel for guides on x, and to its right for y."""
    guides = [guide for guide in panel.guides if guide.axis == name and guide.label]
    stack = sum(text_height(wrap(guide.label, _GUIDE_LABEL_WIDTH)) for guide in guides)
    width = _GUIDE_LABEL_WIDTH * (1 if stack <= size[1] else 1.8)
    return [(g, wrap(g.label, size[0] / len(guides) - 6 if name == "x" else width)) for g in guides]


def _set_limits(axes: Axes, panel: Panel, name: str) -> None:
    spec: Axis = getattr(panel, name)
    axis, set_limits = getattr(axes, f"{name}axis"), getattr(axes, f"set_{name}lim")
    if spec.categories:
        set_limits((-0.6, len(spec.categories) - 0.4)[:: 1 if name == "x" else -1])
        return
    kinds = {series.kind for series in panel.series}
    labelled = any(series.point_labels for series in panel.series)
    least, most = axis.get_data_interval()
    if not least <= most or (spec.log and most <= 0):
        set_limits((1, 10) if spec.log else (0, 1))
        least = 0
    elif spec.log and axis.get_minpos() == most:
        set_limits(most / 2, most * 2)
    getattr(axes, f"set_{name}margin")(0.1 if labelled else 0.04)
    low, high = axis.get_view_interval()
    if not spec.log:
        # A margin must not suggest negative counts or probabilities.
        if low < 0 <= least and not (labelled or ("points" in kinds and least == 0)):
            low = 0.0
        if kinds == {"line"} and name == "x" and most - least > 1e-9 * abs(most):
            low, high = (0.0 if low == 0 else least), most
    fixed = drawable(spec.limits, spec.log)
    ends = sorted(np.where(np.isnan(fixed), (low, high), fixed))
    set_limits(ends if ends[0] < ends[1] else (ends[0], ends[0] + (abs(ends[0]) or 1)))


def _label_guides(axes: Axes, panel: Panel, name: str, size: Point) -> None:
    index, (low, high) = "xy".index(name), sorted(getattr(axes, f"get_{name}lim")())
    shown = [(g.value, t) for g, t in guide_labels(panel, name, size) if low <= g.value <= high]
    to_fraction, order = axes.transScale + axes.transLimits, slice(None, None, 1 - 2 * index)
    wanted = [to_fraction.transform((value, value))[index] * size[index] for value, _ in shown]
    sizes = [text_height(label) + 2 if index else text_width(label) + 6 for _, label in shown]
    centres = spread(wanted, sizes, -3, size[index] + 3)
    look: dict[str, Any] = {
        "xycoords": ("data", "axes fraction")[order],
        "arrowprops": _LEADER_LOOK | {"relpos": (0.5, 0)[order], "patchA": None},
    }
    look |= {"ha": "left", "va": "center"} if index else {"ha": "center", "va": "bottom"}
    for (value, label), at, centre in zip(shown, wanted, centres, strict=True):
        _annotate(axes, label, (value, 1)[order], (centre - at, LEADER)[order], **look)


def _annotate(axes: Axes, label: str, point: Any, offset: Any, **look: Any) -> None:
    axes.annotate(label, point, offset, textcoords="offset points", annotation_clip=True, **look)


def _label_points(axes: Axes, panel: Panel, drawn: list[Array], size: Point) -> None:
    to_fraction = axes.transScale + axes.transLimits
    spots = [(to_fraction.transform(points) - (0, 1)) * (size[0], -size[1]) for points in drawn]
    marks, bounds, taken = np.vstack(spots), Bbox.from_bounds(0, 0, *size), list[Bbox]()
    for series, points, own in zip(panel.series, drawn, spots, strict=True):
        for text, point, spot in zip(series.point_labels, points, own, strict=False):
            if not (text and np.isfinite(spot).all()):
                continue
            label, side = wrap(text, min(110, size[0] / 2)), RIGHT
            if series.kind == "bars":
                way = 1 if point[0 if is_sideways(panel) else 1] >= series.base else -1
                side = (way, 0) if is_sideways(panel) else (0, -way)
            taken.append(box := clear_place(label, spot + side, side, marks, taken, bounds))
            leader = None if box.padded(8).contains(*spot) else _LEADER_LOOK
            offset = (box.get_points().mean(axis=0) - spot) * (1, -1)
            _annotate(axes, label, point, offset, arrowprops=leader, ha="center", va="center")
