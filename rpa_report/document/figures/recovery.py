"""Figures of recovery under strategies and under harm."""

from dataclasses import replace

from rpa_report.document.figure_specs import Chart, Guide, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO, harmed_groups
from rpa_report.engine.analyses.result_names import periodicity_prefixes, target_cases

_MOST_LINES = 11


def _by_strategy(subject: Subject, curve: str, x: str, y: str) -> tuple[Series, ...]:
    lines = [
        series(subject, f"strategy.{key}.{curve}", x, y, subject.strategy(key, brief=True))
        for key in [STATUS_QUO, *subject.strategies][:_MOST_LINES]
    ]
    return (replace(lines[0], emphasis="strong"), *lines[1:])


def recovery_curves(subject: Subject) -> Figure:
    settings = subject.spec.recovery
    cases = target_cases(subject.spec.viability, thresholds=False)
    cases = (
        sorted(cases, key=lambda case: case.per_generation) if settings.catastrophes else cases[:1]
    )
    slowest = subject.value("recovery_years") or settings.years
    x = axis(subject, "years", limits=(0, min(1.5 * slowest, settings.years)))
    y = axis(subject, "recovery_probability", percent=True, limits=(0, 1))
    panels = []
    for case in cases:
        curve = "recovery" if case.name == "target" else f"{case.name}.recovery"
        title = (
            subject.word("panel.catastrophe", rate=case.per_generation) if len(cases) > 1 else ""
        )
        lines = _by_strategy(subject, curve, "year", "probability")
        panels.append(Panel(x, y, lines, title, (Guide("y", settings.probability),)))
    return Figure(Chart(tuple(panels), min(len(panels), 2)), "recovery_curves")


def recovery_by_start(subject: Subject) -> Figure:
    x, y = (
        axis(subject, "start", percent=True),
        axis(subject, "years_to_recovery", limits=(0, None)),
    )
    panel = Panel(x, y, _by_strategy(subject, "by_start", "start", "years"))
    return Figure(Chart((panel,)), "recovery_by_start")


def recovery_by_adults(subject: Subject) -> Figure:
    best = subject.ranked(subject.strategies, "strategy.*.recovery_years", lowest_first=True)[:1]
    lines = []
    for case in target_cases(subject.spec.viability, thresholds=False):
        for key in [STATUS_QUO, *best] * subject.has(case.result):
            curve = f"strategy.{key}.{'' if case.name == 'target' else f'{case.name}.'}by_adults"
            strategy = subject.strategy(key, brief=True)
            name = subject.say(
                "legend.to_target", name=strategy, target=subject.number(case.result)
            )
            lines.append(series(subject, curve, "adults", "years", name))
    x, y = (
        axis(subject, "starting_adults", log=True),
        axis(subject, "years_to_recovery", limits=(0, None)),
    )
    return Figure(Chart((Panel(x, y, tuple(lines[:_MOST_LINES])),)), "recovery_by_adults")


def harm_delay(subject: Subject) -> Figure:
    groups = harmed_groups(subject.spec.recovery, subject.population)
    groups = [group for group in groups if subject.results.curve(f"harm_delay.{group}")]
    y = axis(subject, "years_to_recovery", limits=(0, None))
    panels = tuple(
        Panel(
            axis(subject, title, percent=True),
            y,
            tuple(
                series(subject, f"harm_delay.{g}", column, "years", subject.what(g)) for g in groups
            ),
        )
        for title, column in (("harm", "harm"), ("share_of_limit", "share"))
    )
    return Figure(Chart(panels, 2), "harm_delay", {"harmed": groups})


def periodicity(subject: Subject) -> Figure:
    own = subject.spec.life_history.spawning_periodicity
    x, y = (
        axis(subject, "start", percent=True),
        axis(subject, "years_to_recovery", limits=(0, None)),
    )
    panels = []
    for key in (subject.strategies or [STATUS_QUO])[:6]:
        lines = tuple(
            series(
                subject,
                f"strategy.{key}.{prefix}by_start",
                "start",
                "years",
                subject.say("column.every", every=period),
                emphasis="strong" if period == own else "normal",
            )
            for period, prefix in periodicity_prefixes(subject.spec).items()
        )
        panels.append(Panel(x, y, lines, label(subject.strategy(key, brief=True))))
    return Figure(Chart(tuple(panels), min(len(panels), 3)), "periodicity")
