"""Computed against published values, by verdict."""

import math

from rpa_report.comparison.model import Comparison, Verdict
from rpa_report.document.figure_specs import Axis, Chart, Guide, Panel, Series
from rpa_report.document.writer import Writer

# Filled circles, filled triangles and open squares: no verdict is told by colour alone.
_STYLES: dict[Verdict, int] = {"matches": 0, "consistent": 2, "differs": 1}

Sizes = dict[Verdict, list[tuple[float, float]]]


def plotted_sizes(comparison: Comparison) -> Sizes:
    """Published and computed sizes. Zeros and mere limits have no place on a logarithmic axis."""
    sizes: Sizes = {verdict: [] for verdict in _STYLES}
    for row in comparison.rows:
        exact = not (row.bound or row.own.bound) and math.isfinite(row.computed or 0)
        if row.verdict in sizes and exact and row.published and row.computed:
            sizes[row.verdict].append((abs(row.published), abs(row.computed)))
    return sizes


def agreement_chart(writer: Writer, sizes: Sizes) -> Chart:
    """Over many powers of ten even a large difference looks small, so ratios have a panel."""

    def points(as_ratio: bool) -> list[Series]:
        return [
            Series(
                tuple(published for published, _ in pairs),
                tuple(ours / published if as_ratio else ours for published, ours in pairs),
                writer.word(f"comparison.verdict.{verdict}"),
                "points",
                _STYLES[verdict],
            )
            for verdict, pairs in sizes.items()
            if pairs
        ]

    def axis(name: str) -> Axis:
        return Axis(writer.word(f"comparison.axis.{name}"), log=True)

    everything = [size for pairs in sizes.values() for pair in pairs for size in pair]
    ends = (min(everything) / 2, max(everything) * 2)
    equality = Series(ends, ends, emphasis="faint")
    panels = (
        Panel(axis("published"), axis("computed"), (equality, *points(False))),
        Panel(axis("published"), axis("ratio"), tuple(points(True)), guides=(Guide("y", 1),)),
    )
    return Chart(panels, columns=2)
