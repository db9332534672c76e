"""Figures of the fits to field data."""

from collections.abc import Iterator
from dataclasses import replace

from rpa_report.document.figure_specs import Chart, Guide, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.subject import Subject

_AXES = {
    "growth": ("age", "length_mm"),
    "length_weight": ("length_mm", "weight_g"),
    "fecundity": ("length_mm", "eggs"),
    "catch_curve": ("age", "catch"),
    "maturity": ("age", "share_mature"),
}
_POINTS = {"points": "observed", "unused": "unused", "doubtful": "doubtful"}


def _over_data(subject: Subject, fit: str) -> Panel:
    shown = [
        series(subject, curve, "x", "y", subject.say(f"legend.{name}"), kind="points", style=style)
        for style, (key, name) in enumerate(_POINTS.items())
        if subject.results.curve(curve := f"fit.{fit}.{key}").get("x")
    ]
    if subject.results.curve(curve := f"fit.{fit}.line"):
        line = series(
            subject, curve, "x", "y", subject.say("legend.fitted"), low="low", high="high"
        )
        shown.insert(1, replace(line, emphasis="strong"))
    x, y = _AXES[fit]
    y_axis = axis(subject, y, log=fit not in ("growth", "maturity"), percent=fit == "maturity")
    title = label(subject.say(f"fit.name.{fit}"))
    return Panel(axis(subject, x, log=x == "length_mm"), y_axis, tuple(shown), title)


def _made(subject: Subject) -> list[str]:
    return [fit for fit in _AXES if subject.results.curve(f"fit.{fit}.points")]


def fits(subject: Subject) -> Figure:
    panels = []
    for fit in _made(subject):
        panel, points = _over_data(subject, fit), subject.results.curve(f"fit.{fit}.points")
        residuals = replace(panel.series[0], y=tuple(points["residual"]))
        y = axis(
            subject, {"growth": "residual_mm", "maturity": "residual"}.get(fit, "residual_log")
        )
        panels += [panel, Panel(panel.x, y, (residuals,), guides=(Guide("y", 0),))]
    return Figure(Chart(tuple(panels), 2), "fits", {"made": _made(subject)})


def check_panels(subject: Subject) -> Iterator[Panel]:
    """With the counts too, and with the data of a fit that failed."""
    panels = [_over_data(subject, fit) for fit in _made(subject)]
    if counts := subject.results.curve("trend.counts1"):
        seen = Series(
            tuple(counts["year"]),
            tuple(counts["count"]),
            label(subject.say("legend.observed")),
            "points",
            0,
        )
        name = subject.say("legend.fitted")
        line = series(
            subject, "trend.fit", "year", "count", name, low="low", high="high", emphasis="strong"
        )
        x = axis(subject, "calendar_year", whole=True, calendar=True)
        y = axis(subject, "count_index", log=all(counts["count"]))
        panels.append(Panel(x, y, (seen, line), label(subject.say("fit.name.counts"))))
    for panel in panels:
        yield replace(panel, title=f"{subject.key}: {panel.title}") if subject.key else panel
