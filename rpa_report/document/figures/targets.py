"""Figures of extinction risk and of time to extinction."""

from dataclasses import replace

from rpa_report.document.figure_specs import Chart, Guide, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, series
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.result_names import catastrophe_case, target_cases

# Above this a curve has steps, at the sizes that one catastrophe takes to the threshold.
_HIGHEST_RISK = 0.4


def extinction_risk(subject: Subject) -> Figure:
    settings, lines = subject.spec.viability, []
    for case in target_cases(settings):
        name = subject.say("case", rate=case.per_generation, threshold=case.threshold)
        if case.name == "target":
            curve = f"mvp.{catastrophe_case(case.per_generation)}"
            band = {"low": "lowest", "high": "highest", "emphasis": "strong"}
            lines.append(series(subject, curve, "adults", "risk", name, **band))
        else:
            lines.append(series(subject, case.result, "adults", "risk", name))
    top = max(_HIGHEST_RISK, 2 * settings.risk)
    lines = [_up_to(line, top) for line in lines]
    guides = [
        Guide("y", settings.risk),
        Guide("x", subject.results.get("mvp"), subject.word("legend.target")),
    ]
    least = min((risk for line in lines for risk in line.y if risk), default=settings.risk)
    y = axis(
        subject,
        "extinction_risk",
        log=True,
        percent=True,
        limits=(min(least, settings.risk / 2), min(top, 1)),
    )
    panel = Panel(
        axis(
            subject,
            "capacity" if subject.has("density.compensation") else "starting_adults",
            log=True,
        ),
        y,
        tuple(lines),
        guides=tuple(guides),
    )
    return Figure(Chart((panel,)), "extinction_risk", {"banded": bool(lines[0].low)})


def _up_to(line: Series, top: float) -> Series:
    """From the last size whose risk is over `top`."""
    start = max((at for at, risk in enumerate(line.y[:-1]) if (risk or 0) > top), default=0)
    return replace(
        line, x=line.x[start:], y=line.y[start:], low=line.low[start:], high=line.high[start:]
    )


def mvp_by_threshold(subject: Subject) -> Figure:
    line = series(subject, "mvp_by_threshold", "threshold", "mvp", style=0)
    points = series(subject, "mvp_by_threshold", "threshold", "mvp", kind="points", style=0)
    x, y = axis(subject, "threshold", limits=(0, None)), axis(subject, "mvp", limits=(0, None))
    facts = {"least": line.x[0], "most": line.x[-1], "from_mvp": line.y[0], "to_mvp": line.y[-1]}
    return Figure(Chart((Panel(x, y, (line, points)),)), "mvp_by_threshold", facts)


def extinction_time(subject: Subject) -> Figure:
    line = series(subject, "extinction_by_size", "adults", "median", low="low", high="high")
    guides = [Guide("x", subject.results.get("mvp"), subject.word("legend.target"))]
    if subject.spec.adults:
        guides.append(Guide("x", subject.spec.adults, subject.word("legend.abundance")))
    x, y = (
        axis(subject, "starting_adults", log=True),
        axis(subject, "years_to_extinction", limits=(0, None)),
    )
    return Figure(Chart((Panel(x, y, (line,), guides=tuple(guides)),)), "extinction_time")


def populations_needed(subject: Subject) -> Figure:
    lines = tuple(
        series(subject, "populations", "count", "risk", kind=kind, style=0)
        for kind in ("line", "points")
    )
    x = axis(subject, "populations", whole=True)
    y = axis(subject, "species_risk", percent=True, limits=(0, None))
    return Figure(Chart((Panel(x, y, lines),)), "populations_needed")
