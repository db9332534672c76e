"""Figures of the present population's trajectories, and of the adults that harm would cost."""

from rpa_report.document.advice import helpful_strategies, projected_strategies
from rpa_report.document.figure_specs import Chart, Guide, Numbers, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.harm.adults_lost import DURATIONS, KINDS
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO

_MOST_PANELS = 6
_HEADROOM = 100  # times the larger of the start and the target
_LONGEST_TITLE = 38


def trajectories(subject: Subject) -> Figure:
    spec, own = subject.spec, projected_strategies(subject)
    if spec.recovery.strategies is None or len(own) >= _MOST_PANELS:
        own = helpful_strategies(subject)[:1]
    threshold, target = spec.viability.extinction_threshold, subject.value("mvp")
    curves = {key: subject.results.curve(f"projection.{key}.adults") for key in [STATUS_QUO, *own]}
    marks = (spec.abundance or 1, target or 1, threshold)
    highest = max(adults or 0 for curve in curves.values() for adults in curve["high"])
    floor = min(threshold, marks[0]) / 2
    top = 2 * max(min(highest, _HEADROOM * max(marks)), *marks)
    guides = [Guide("y", threshold, subject.word("legend.threshold"))]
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
        title = label(subject.strategy(key, brief=True))
        title = title if len(title) <= _LONGEST_TITLE else title[: _LONGEST_TITLE - 1] + "…"
        x = axis(subject, "years", limits=(0, years[-1]))
        y = axis(subject, "adults", log=True, limits=(floor, top))
        return Panel(x, y, lines, title, tuple(guides))

    chart = Chart(tuple(map(panel, curves)), min(len(curves), 2), same_y=True)
    return Figure(chart, "trajectories", {"shown": own})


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
