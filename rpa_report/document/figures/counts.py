"""The figure of the counts, whose fit runs on into the projection."""

from itertools import count, takewhile

from rpa_report.document.figure_specs import Chart, Numbers, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label
from rpa_report.document.subject import Subject

_MOST_IN_TWO_COLUMNS = 6
_REACH = 30  # times beyond the counts, past which a band is cut off


def counts(report: Subject) -> Figure:
    units = [unit for unit in report.units or (report,) if unit.spec.counts]
    panels = tuple(_panel(unit, label(unit.label) if report.units else "") for unit in units)
    columns = min(len(panels), 2 if len(panels) <= _MOST_IN_TWO_COLUMNS else 3)
    facts = {
        "projected": any(map(_projection, units)),
        "by_site": any(unit.context["counts_layout"] == "sites" for unit in units),
    }
    return Figure(Chart(panels, columns), "counts", facts)


def _projection(subject: Subject) -> dict[str, list[float | None]]:
    return subject.results.curve("projection.status_quo.adults") if subject.spec.adults else {}


def _panel(subject: Subject, title: str) -> Panel:
    """In adults where the counts give them. Otherwise the projection is scaled to the index."""
    results, word = subject.results, subject.word
    in_adults = results.choice("trend.abundance") == "used"
    scale = results.get("trend.adults_per_count") if in_adults else 1.0

    def scaled(values: list[float | None], factor: float = scale) -> tuple[float, ...]:
        return tuple((value or 0) * factor for value in values)

    names = takewhile(results.curve, (f"trend.counts{number}" for number in count(1)))
    surveys = [(results.curve(name), results.choice(name)) for name in names]
    seen = [value for curve, _ in surveys for value in scaled(curve["count"])]
    floor, top = min(seen) / _REACH, max(seen) * (_REACH if min(seen) else 2)

    def line(years: Numbers, name: str, style: int, *values: tuple[float, ...]) -> Series:
        middle, low, high = (tuple(max(each, floor / 2) for each in own) for own in values)
        return Series(years, middle, label(word(f"legend.{name}")), style=style, low=low, high=high)

    fit = results.curve("trend.fit")
    years = scaled(fit["year"], 1)
    lines = [line(years, "fitted", 0, *(scaled(fit[c]) for c in ("count", "low", "high")))]
    if future := _projection(subject):
        ahead = int(min(results.get("projection.generations3"), max(len(years), 10))) + 1
        per_adult = 1.0 if in_adults else (fit["count"][-1] or 0) / (subject.spec.adults or 1)
        values = (scaled(future[c][:ahead], per_adult) for c in ("median", "low", "high"))
        later = tuple(years[-1] + year for year in scaled(future["year"][:ahead], 1))
        lines.append(line(later, "projected", 1, *values))
    points = [
        Series(
            tuple(curve["year"]),
            scaled(curve["count"]),
            name or label(word("legend.counts")),
            "points",
            style=2 + at if name else 0,
        )
        for at, (curve, name) in enumerate(surveys)
    ]
    drawn = [*seen, *(value or 0 for each in lines for value in (*each.low, *each.high))]
    limits = max(min(drawn) / 1.2, floor), min(max(drawn) * 1.2, top)
    y = axis(
        subject,
        "adults" if in_adults else "count_index",
        log=floor > 0,
        limits=limits if floor else (0, limits[1]),
    )
    x = axis(subject, "calendar_year", whole=True, calendar=True)
    return Panel(x, y, (*points, *lines), title)
