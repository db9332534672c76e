"""Figures of habitat limitation, the precautionary path and buffer zones."""

from typing import Literal

from rpa_report.document.figure_specs import Box, BufferSketch, Chart, Flowchart, Guide, Panel
from rpa_report.document.figures.figure import Figure, axis, series
from rpa_report.document.subject import Subject
from rpa_report.document.tables.habitat import unit_name


def _limitation(subject: Subject, column: str, title: str, unlimited: str) -> Chart:
    units = ["total", *subject.spec.habitat_area.units, "spawning"]
    lines = tuple(
        series(subject, f"habitat_limit.{unit}", "supply", column, unit_name(subject, unit))
        for unit in units
        if subject.results.curve(f"habitat_limit.{unit}")
    )
    guides = [Guide("x", 1, subject.word("mapv"))]
    if (level := subject.value(f"habitat_limit.none.{unlimited}")) is not None:
        guides.append(Guide("y", level))
    y = axis(subject, title, percent=column == "risk", limits=(0, None))
    return Chart(
        (
            Panel(
                axis(subject, "supply", percent=True, limits=(0, None)),
                y,
                lines,
                guides=tuple(guides),
            ),
        )
    )


def habitat_risk(subject: Subject) -> Figure:
    return Figure(_limitation(subject, "risk", "extinction_risk", "risk"), "habitat_risk")


def habitat_time(subject: Subject) -> Figure:
    return Figure(
        _limitation(subject, "years", "years_to_recovery", "recovery_years"), "habitat_time"
    )


def decision_path(subject: Subject) -> Figure:
    places = {
        "target": (0, 0),
        "areas": (1, 0),
        "question": (2, 0),
        "home_range": (2, 1),
        "larger": (3, 0),
        "stages": (4, 0),
    }
    boxes = tuple(
        Box(subject.word(f"path.{name}"), *place, question=name == "question")
        for name, place in places.items()
    )
    yes, no = subject.word("yes"), subject.word("no")
    links = ((0, 1, ""), (1, 2, ""), (2, 3, yes), (2, 4, no), (4, 5, ""), (3, 5, ""))
    return Figure(Flowchart(boxes, links), "decision_path")


def buffers(subject: Subject, kind: Literal["shores", "reaches"]) -> Figure:
    parts = ("habitat", "aquatic", "terrestrial", "water", "reach")
    titles = subject.word(f"buffer.{kind}.first"), subject.word(f"buffer.{kind}.second")
    return Figure(
        BufferSketch(kind, titles, *(subject.word(f"buffer.{part}") for part in parts)),
        f"buffer_{kind}",
    )
