"""What a figure shows, as plain data. Every label is finished text, drawn exactly as given."""

from dataclasses import dataclass, is_dataclass
from typing import Literal

Numbers = tuple[float | None, ...]  # None leaves a gap


@dataclass(frozen=True)
class Axis:
    label: str = ""
    log: bool = False
    percent: bool = False  # the values are proportions, and the ticks read as percentages
    limits: tuple[float | None, float | None] = (None, None)
    categories: tuple[str, ...] = ()  # named positions 0, 1, 2 ... in place of numbers
    whole: bool = False  # ticks at whole numbers only
    calendar: bool = False  # the values are years, whose digits are not grouped


@dataclass(frozen=True)
class Series:
    """One line, set of points or set of bars.

    `low` and `high` draw a band around a line, and whiskers on points and bars. Bars stand on
    whichever axis has categories, side by side with the panel's other bars, and start at `base`.
    A line whose `y` is all None is a band alone, such as an outer one with the same `style`.
    """

    x: Numbers
    y: Numbers
    label: str = ""  # empty keeps it out of the legend
    kind: Literal["line", "points", "bars"] = "line"
    style: int | None = None  # series with one style look alike; None takes the next free one
    low: Numbers = ()
    high: Numbers = ()
    emphasis: Literal["normal", "strong", "faint"] = "normal"
    point_labels: tuple[str, ...] = ()
    base: float = 0.0


@dataclass(frozen=True)
class Guide:
    """A reference line across a panel, at `value` on the named axis."""

    axis: Literal["x", "y"]
    value: float
    label: str = ""


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    title: str = ""
    guides: tuple[Guide, ...] = ()


@dataclass(frozen=True)
class Chart:
    """Panels in a grid, with one legend for all. Several panels are lettered (a), (b) ..."""

    panels: tuple[Panel, ...]
    columns: int = 1
    same_y: bool = False  # every panel has the y range that holds them all


@dataclass(frozen=True)
class Arrow:
    source: int
    target: int
    label: str
    reproduction: bool


@dataclass(frozen=True)
class LifeCycleGraph:
    """Stages as circles numbered in order, with their names, and the flows between them."""

    stages: tuple[str, ...]
    adult: tuple[bool, ...]
    arrows: tuple[Arrow, ...]
    first_number: int = 1


@dataclass(frozen=True)
class Box:
    text: str
    row: int
    column: int
    question: bool = False


@dataclass(frozen=True)
class Flowchart:
    boxes: tuple[Box, ...]
    links: tuple[tuple[int, int, str], ...]  # from box, to box, label


@dataclass(frozen=True)
class BufferSketch:
    """Two schematic plans of required habitat inside its buffers.

    "shores": a river and a lake, each with aquatic and terrestrial buffers.
    "reaches": a stream whose aquatic buffer runs to the ends of the reaches that hold the
    habitat, where that lies within one reach and where it spans several.
    """

    kind: Literal["shores", "reaches"]
    titles: tuple[str, str]
    habitat: str
    aquatic_buffer: str
    terrestrial_buffer: str
    other_water: str
    reach: str


Drawing = Chart | LifeCycleGraph | Flowchart | BufferSketch


def words_of(part: object) -> str:
    """All the text in a drawing, or in a part of one, with a line to each label."""
    if is_dataclass(part):
        part = tuple(vars(part).values())
    if isinstance(part, tuple):
        return "".join(words_of(each) for each in part if not isinstance(each, float | None))
    return f"{part}\n" if isinstance(part, str) else ""
