"""Figures of the present population's trajectories, and of what harm would cost it."""

import math
from collections.abc import Mapping
from dataclasses import replace

from rpa_report.document.advice import helpful_strategies, projected_strategies
from rpa_report.document.figure_specs import Chart, Guide, Numbers, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.harm.adults_lost import DURATIONS, KINDS
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.model.building.groups import MAIN_GROUPS

_MOST_PANELS = 6
_HEADROOM = 100  # times the larger of the start and the target
_LONGEST_TITLE = 38


def trajectories(subject: Subject) -> Figure:
    own = projected_strategies(subject)
    if subject.spec.recovery.strategies is None or len(own) >= _MOST_PANELS:
        own = helpful_strategies(subject)[:1]
    keys = [STATUS_QUO] * (subject.spec.adults != 0 or not own) + own
    panels = _panels(subject, {key: subject.strategy(key, brief=True) for key in keys})
    kind = "reintroduction" if subject.spec.adults == 0 else "trajectories"
    return Figure(Chart(panels, min(len(keys), 2), same_y=True), kind, {"shown": own})


def trajectories_by_unit(report: Subject) -> Figure:
    units = [unit for unit in report.units if unit.context["has_outlook"] and unit.spec.adults]
    panels = tuple(_panels(unit, {STATUS_QUO: unit.label})[0] for unit in units)
    columns = min(len(panels), 2 if len(panels) <= _MOST_PANELS else 3)
    return Figure(Chart(panels, columns), "trajectories_by_unit")


def _panels(subject: Subject, titles: Mapping[str, str]) -> tuple[Panel, ...]:
    """One for each strategy, all on one scale."""
    threshold, target = subject.value("projection.threshold"), subject.value("mvp")
    if threshold is None:
        threshold = subject.spec.viability.extinction_threshold
    curves = {key: subject.results.curve(f"projection.{key}.adults") for key in titles}
    marks = (subject.spec.adults or 1, target or 1, threshold)
    highest = max(adults or 0 for curve in curves.values() for adults in curve["high"])
    floor = min(threshold or 1, subject.spec.adults or math.inf) / 2
    top = 2 * max(min(highest, _HEADROOM * max(marks)), *marks)
    guides = [Guide("y", threshold, subject.word("legend.threshold"))] if threshold else []
    guides += [Guide("y", target, subject.word("legend.target"))] if target else []

    def panel(key: str) -> Panel:
        def drawn(column: str) -> Numbers:
            return tuple(max(adults or 0, floor / 2) for adults in curves[key][column])

        years, word = tuple(curves[key]["year"]), subject.word
        inner = {"low": drawn("lower_quartile"), "high": drawn("upper_quartile")}
        outer = {"low": drawn("low"), "high": drawn("high")}
        lines = tuple(
            Series(years, y, word(f"legend.{name}"), style=0, low=band["low"], high=band["high"])
            for name, y, band in (
                ("median_and_half", drawn("median"), inner),
                ("nearly_all", (None,) * len(years), outer),
            )
        )
        title = label(titles[key])
        title = title if len(title) <= _LONGEST_TITLE else title[: _LONGEST_TITLE - 1] + "…"
        x = axis(subject, "years", limits=(0, years[-1]))
        y = axis(subject, "adults", log=True, limits=(floor, top))
        return Panel(x, y, lines, title, tuple(guides))

    return tuple(map(panel, curves))


def risk_by_change(subject: Subject) -> Figure:
    x, y = (axis(subject, name, percent=True) for name in ("change", "extinction_risk"))
    guide = Guide("y", subject.spec.harm.acceptable_risk, subject.word("legend.acceptable"))
    curves = {
        subject.population.rates_in(name): name
        for name in (*MAIN_GROUPS, "survival")[::-1]
        if subject.results.curve(f"harm.{name}.risk")
    }
    panels = tuple(
        Panel(
            x,
            replace(y, limits=(0, None)),
            tuple(
                series(subject, f"harm.{name}.risk", "change", h, subject.say(f"legend.{h}"))
                for h in HORIZONS[:0:-1]
            ),
            label(subject.what(name)),
            (guide, Guide("x", 0)),
        )
        for name in curves.values()
    )
    return Figure(Chart(panels, min(len(panels), 2), same_y=True), "risk_by_change")


def adults_lost(subject: Subject) -> Figure:
    x = axis(subject, "harm_share", percent=True, limits=(0, 1))
    y = axis(subject, "adults_lost", percent=True, limits=(0, 1.02))
    panels = tuple(
        Panel(
            x,
            y,
            tuple(
                series(subject, f"harm_loss.{s}.{case}", "harm", "lost", subject.life_stage(s))
                for s in harmed_stages(subject.population)
            ),
            label(subject.say(f"harm_case.{case}")),
        )
        for case in (f"{kind}.{duration}" for kind in KINDS for duration in DURATIONS)
    )
    return Figure(Chart(panels, 2), "adults_lost")
