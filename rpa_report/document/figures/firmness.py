"""Figures of how firm the advice is."""

from rpa_report.document.figure_specs import Axis, Chart, Guide, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, has_a_slope, label, series
from rpa_report.document.subject import Subject
from rpa_report.document.tables.firmness import MOST_RANKED_RATES, variant_name
from rpa_report.engine.analyses.firmness.field_effort import ENDS
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages


def _positions(count: int) -> tuple[float, ...]:
    return tuple(float(position) for position in range(count))


def robustness(subject: Subject) -> Figure:
    names, baseline = (
        subject.results.choice("robustness.ranking").split(),
        subject.results.get("mvp.all_runs"),
    )
    targets = tuple(subject.value(f"robustness.{name}.mvp") for name in names)
    bars = Series(targets, _positions(len(names)), kind="bars", base=baseline)
    y = Axis(categories=tuple(label(variant_name(subject, name)) for name in names))
    guide = Guide("x", baseline, label(subject.say("variant.baseline")))
    return Figure(
        Chart((Panel(axis(subject, "mvp", log=True), y, (bars,), guides=(guide,)),)), "robustness"
    )


def harm_risk(subject: Subject) -> Figure:
    settings = subject.spec.harm_risk
    x, y = (
        axis(subject, "harm", percent=True),
        axis(subject, "decline", percent=True, limits=(0, 1)),
    )
    intervals = list(dict.fromkeys(settings.every_years))
    panels = tuple(
        Panel(
            x,
            y,
            tuple(
                series(
                    subject,
                    f"harm_risk.{name}.every{every}",
                    "harm",
                    f"years{years}",
                    subject.what(name),
                )
                for name in harmed_stages(subject.population)
            ),
            subject.word("panel.harm_risk", every=every, years=years),
        )
        for years in sorted(set(settings.horizons))
        for every in intervals
    )
    shown = tuple(filter(has_a_slope, panels)) or panels
    return Figure(Chart(shown, min(len(shown), len(intervals))), "harm_risk")


def field_effort(subject: Subject) -> Figure:
    names = subject.results.choice("field_effort.ranking").split()[:MOST_RANKED_RATES]
    growth = subject.results.get("lambda")
    bars = tuple(
        Series(
            tuple(subject.value(f"field_effort.{name}.{end}.lambda") for name in names),
            _positions(len(names)),
            subject.word(f"legend.mean_{end}"),
            "bars",
            base=growth,
        )
        for end in ENDS
    )
    y = Axis(categories=tuple(label(subject.described(name)) for name in names))
    panel = Panel(axis(subject, "growth_rate"), y, bars, guides=(Guide("x", 1),))
    return Figure(Chart((panel,)), "field_effort")
