"""Figures of elasticities, and of what could be gained."""

from collections.abc import Sequence

from rpa_report.document.figure_specs import Axis, Chart, Guide, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.language.wording import plain
from rpa_report.document.subject import Subject
from rpa_report.document.writer import symbol
from rpa_report.engine.analyses.result_names import POOLED


def _rate_axis(subject: Subject, rates: Sequence[str]) -> Axis:
    return axis(subject, "vital_rate", categories=tuple(plain(symbol(rate)) for rate in rates))


def _bars(subject: Subject, rates: Sequence[str], pattern: str, name: str, style: int) -> Series:
    """One bar for each rate. A pattern that ends in .mean brings its bounds."""

    def values(suffix: str) -> tuple[float | None, ...]:
        named = pattern.replace(".mean", suffix)
        return tuple(subject.value(named.replace("*", rate)) for rate in rates)

    low, high = (values(".low"), values(".high")) if pattern.endswith(".mean") else ((), ())
    positions = tuple(float(index) for index in range(len(rates)))
    return Series(positions, values(".mean"), label(name), "bars", style, low, high)


def elasticities(subject: Subject) -> Figure:
    rates, say = subject.rates, subject.say
    x, y = _rate_axis(subject, rates), axis(subject, "elasticity")
    bars = [_bars(subject, rates, "elasticity.*", say("legend.deterministic"), 0)]
    if subject.has("drawn_lambda.mean"):
        bars.append(
            _bars(subject, rates, "stochastic_elasticity.*.mean", say("legend.stochastic"), 1)
        )
    panels = [Panel(x, y, tuple(bars))]
    scenarios = tuple(
        _bars(
            subject,
            rates,
            f"scenario.{key}.elasticity.*",
            subject.writer.text(scenario.name),
            style,
        )
        for style, (key, scenario) in enumerate(subject.spec.scenarios.items(), start=2)
    )
    if scenarios:
        panels.append(Panel(x, y, scenarios))
    return Figure(Chart(tuple(panels)), "elasticities")


def _by_unit(report: Subject, patterns: tuple[str, str], y: Axis) -> Chart:
    """A panel for each population: side by side in one, their bars are too narrow to read."""
    rates = list(dict.fromkeys(rate for unit in report.units for rate in unit.rates))
    scopes = [(unit.label, unit.key) for unit in report.units] + [(report.say("generic"), POOLED)]
    kinds = list(zip(patterns, ("deterministic", "stochastic"), strict=True))
    panels = []
    for name, key in scopes:
        bars = [
            _bars(report, rates, f"{key}.{pattern}", report.say(f"legend.{kind}"), style)
            for style, (pattern, kind) in enumerate(kinds)
            if key != POOLED or kind == "stochastic"
        ]
        if shown := tuple(bar for bar in bars if any(bar.y)):
            panels.append(Panel(_rate_axis(report, rates), y, shown, label(name)))
    return Chart(tuple(panels), columns=3 if len(rates) <= 10 else 2, same_y=True)


def elasticities_by_unit(report: Subject) -> Figure:
    patterns = ("elasticity.*", "stochastic_elasticity.*.mean")
    return Figure(_by_unit(report, patterns, axis(report, "elasticity")), "elasticities_by_unit")


def gains_by_unit(report: Subject) -> Figure:
    patterns = ("gain.*.deterministic", "gain.*.stochastic")
    return Figure(_by_unit(report, patterns, axis(report, "gain", percent=True)), "gains_by_unit")


def poor_years(subject: Subject) -> Figure:
    x = axis(subject, "poor_years", percent=True)
    balance = Guide("x", subject.results.get("poor_years.stable_frequency"))
    growth = series(subject, "poor_years", "frequency", "growth")
    effort = series(subject, "poor_years", "frequency", "effort")
    panels = (
        Panel(x, axis(subject, "growth_rate"), (growth,), guides=(balance, Guide("y", 1))),
        Panel(x, axis(subject, "effort", percent=True), (effort,), guides=(balance, Guide("y", 0))),
    )
    return Figure(Chart(panels, 2), "poor_years")
