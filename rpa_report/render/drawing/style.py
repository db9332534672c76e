"""Sizes, colours and dashes shared by every figure. Lengths are in points."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from threading import RLock

import matplotlib.style
import numpy as np
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, findSystemFonts, fontManager
from numpy.typing import NDArray

from rpa_report.render.fonts import BOLD, FALLBACK_FACES, FAMILY, REGULAR, lacking
from rpa_report.resources import TEMPLATES

Array = NDArray[np.float64]
Point = tuple[float, float]
POINTS_PER_INCH = 72
MAX_WIDTH = 6.5 * POINTS_PER_INCH
MAX_HEIGHT = 7.5 * POINTS_PER_INCH
MARGIN = 3.0

SMALL, NORMAL = 8.0, 9.0
LEADING = 1.2
LINE_HEIGHT = SMALL * LEADING
RULE = 0.6
INK, GREY, PALE = "#000000", "#666666", "#d9d9d9"

# Okabe and Ito's colours, less the yellow, which is too pale for a line on white.
BLUE, VERMILION, GREEN, PURPLE = "#0072b2", "#d55e00", "#009e73", "#cc79a7"
ORANGE, SKY = "#e69f00", "#56b4e9"
COLOURS = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK)
# The three cycles differ in length, so that no two of 66 styles share a dash and a marker.
DASHES = ((), (4.5, 1.8), (1.1, 1.3), (5.5, 1.4, 1.1, 1.4), (9, 2), (4, 1.2, 1, 1.2, 1, 1.2))
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "<", ">", "*", "p")

_SETTINGS_LOCK = RLock()


def _register(family: str, regular: Path, bold: Path) -> None:
    # The first of equal matches wins, and the machine may have another version of the font.
    fontManager.ttflist[:0] = [
        FontEntry(fname=str(path), name=family, weight=weight, size="scalable")
        for path, weight in ((regular, 400), (bold, 700))
    ]


_register(FAMILY, REGULAR.path, BOLD.path)


@contextmanager
def house_style() -> Iterator[None]:
    """Apply our settings over matplotlib's defaults, whatever the user's own, then undo them."""
    with _SETTINGS_LOCK, matplotlib.style.context(["default", TEMPLATES / "figures.mplstyle"]):
        yield


class _NotebookFigure(Figure):
    def _repr_png_(self) -> bytes:
        """How Jupyter shows it. Matplotlib's own way needs pyplot or a magic."""
        self.savefig(file := BytesIO(), format="png")
        return file.getvalue()


def new_figure(width: float, height: float) -> Figure:
    return _NotebookFigure(figsize=(width / POINTS_PER_INCH, height / POINTS_PER_INCH))


def add_fonts_for(text: str) -> set[str]:
    """Within `house_style`, add the machine's fonts for what ours lack. Returns what none has."""
    missing = lacking(lacking(text), FALLBACK_FACES[0].path)
    for path in map(Path, sorted(findSystemFonts(), key=_regular_first) if missing else ()):
        with suppress(Exception):  # whatever a damaged font raises
            if missing and (left := lacking(missing, path)) != missing:
                _register(path.stem, path, path)
                matplotlib.rc("font", family=[*matplotlib.rcParams["font.family"], path.stem])
                missing = left
    return missing


def _regular_first(path: str) -> tuple[bool, str]:
    return "Regular" not in path, path


def lightness(colour: str) -> float:
    """How light a colour prints in grey, from 0 to 1 (Rec. 601 luma)."""
    return float(np.dot(to_rgb(colour), (0.299, 0.587, 0.114)))


def with_lightness(colour: str, target: float) -> str:
    """The colour mixed with white or black until it has the target lightness."""
    own, channels = lightness(colour), np.array(to_rgb(colour))
    paler = 1 - (1 - channels) * (1 - target) / (1 - own)
    return to_hex(tuple(paler if target >= own else channels * target / own))
