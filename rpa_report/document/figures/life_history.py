"""Figures of growth, fecundity, location and fits to field data."""

from rpa_report.document.figure_specs import Chart, Panel, Series
from rpa_report.document.figures.figure import Figure, axis, label, series
from rpa_report.document.subject import Subject


def _ensemble_lengths(subject: Subject) -> list[Series]:
    """Each distinct growth trajectory, named by the choices that all of its members share."""
    prefix = f"{subject.results.prefix}ensemble.length."
    by_lengths: dict[tuple[float | None, ...], list[list[str]]] = {}
    for name, curve in subject.results.curves.items():
        if name.startswith(prefix):
            by_lengths.setdefault(tuple(curve["length_mm"]), []).append(
                name[len(prefix) :].split(".")
            )
    lines = []
    for members in list(by_lengths.values())[:10]:
        shared = [choices[0] for choices in zip(*members, strict=True) if len(set(choices)) == 1]
        name = subject.writer.listed(subject.ensemble_label(choice) for choice in shared)
        lines.append(
            series(subject, f"ensemble.length.{'.'.join(members[0])}", "age", "length_mm", name)
        )
    return lines


def growth(subject: Subject) -> Figure:
    age = axis(subject, "age", whole=True)
    if subject.spec.ensemble and (lines := _ensemble_lengths(subject)):
        lengths = [length for line in lines for length in line.y if length]
        panels, measures = [Panel(age, axis(subject, "length_mm"), tuple(lines))], ["length_mm"]
    else:
        units = subject.units or (subject,)
        lengths = [
            n for unit in units for n in unit.results.curve("at_age").get("length_mm", []) if n
        ]
        panels, measures = [], []
        for measure in ("length_mm", "weight_g", "eggs"):
            lines = [
                series(
                    unit, "at_age", "age", measure, unit.label if subject.units else "", style=index
                )
                for index, unit in enumerate(units)
                if measure in unit.results.curve("at_age")
            ]
            if lines:
                panels.append(Panel(age, axis(subject, measure, limits=(0, None)), tuple(lines)))
                measures.append(measure)
    facts = {
        "shortest": min(lengths),
        "longest": max(lengths),
        "measures": [subject.say(f"measure.{measure}") for measure in measures],
        "several": bool(subject.units),
    }
    columns = 1 if subject.units else len(panels)
    return Figure(Chart(tuple(panels), columns), "growth", facts)


def allometry(subject: Subject) -> Figure:
    """Weight against length, and eggs against weight, over the sizes that the model covers."""
    units = [u for u in subject.units or (subject,) if "weight_g" in u.results.curve("at_age")]
    largest = max(units, key=lambda unit: unit.results.curve("at_age")["weight_g"][-1] or 0)
    pairs = [("length_mm", "weight_g"), ("weight_g", "eggs")]
    panels = tuple(
        Panel(axis(subject, x), axis(subject, y), (series(largest, "at_age", x, y),))
        for x, y in pairs
        if y in largest.results.curve("at_age")
    )
    facts = {"shown": largest.label, "heaviest": largest.results.curve("at_age")["weight_g"][-1]}
    return Figure(Chart(panels, len(panels)), "allometry", facts)


def locations(report: Subject) -> Figure:
    placed = [(unit, unit.spec.location) for unit in report.units if unit.spec.location]
    by_status: dict[str, list[tuple[float, float, str]]] = {}
    for unit, place in placed:
        status = report.word(f"status.{unit.spec.status}") if unit.spec.status else ""
        by_status.setdefault(status, []).append(
            (-place.longitude_west, place.latitude, label(unit.label))
        )
    points = []
    for status, members in by_status.items():
        east, north, names = zip(*members, strict=True)
        points.append(Series(east, north, label(status), "points", point_labels=names))
    panel = Panel(axis(report, "longitude"), axis(report, "latitude"), tuple(points))
    latitudes = [place.latitude for _, place in placed]
    facts = {"total": len(placed), "south": min(latitudes), "north": max(latitudes)}
    return Figure(Chart((panel,)), "locations", facts)
