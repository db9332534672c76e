"""Assembles the comparison from its tables, its plot and the templates."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from rpa_report.comparison.judging import weak_evidence
from rpa_report.comparison.judging.departures import NOTABLE
from rpa_report.comparison.model import JUDGED, VERDICTS, Comparison, Counts
from rpa_report.document.comparison import accounts, cells, errata
from rpa_report.document.comparison.advice import advice_tables
from rpa_report.document.comparison.places import place_tables, places_in_order
from rpa_report.document.comparison.plot import agreement_chart, plotted_sizes
from rpa_report.document.comparison.widths import widths_table
from rpa_report.document.language.wording import plain
from rpa_report.document.model import Document
from rpa_report.document.tables.table import Row, Table, lay_out
from rpa_report.document.writer import Writer
from rpa_report.engine.values import STANDARD_ERRORS
from rpa_report.version import __version__


def comparison_document(comparison: Comparison, writer: Writer, species_name: str) -> Document:
    title = writer.say("comparison.title", {"name": species_name})
    facts = _context(comparison, writer) | {"title": title, "version": __version__}
    return writer.finish(writer.render("comparison/document", facts), plain(title))


def comparison_appendix(comparison: Comparison, writer: Writer) -> Markup:
    return writer.render("comparison/appendix", _context(comparison, writer))


def restarts(comparison: Comparison) -> bool:
    """Whether published upstream values change any result."""
    return any(row.from_upstream for row in comparison.rows)


def _context(comparison: Comparison, writer: Writer) -> dict[str, Any]:
    differing = {row.id for row in comparison.advice_differences}
    advice = [row for row in comparison.rows if row.advice or row.id in differing]
    judged = [row for row in advice if row.verdict in JUDGED]
    publication = comparison.publication
    return {
        "publication": cells.words(writer, publication) if publication else "",
        "seed": str(comparison.seed),
        "restarts": restarts(comparison),
        "own": _tally(comparison.counts),
        "upstream": _tally(comparison.upstream_counts),
        "accounts": _accounts(comparison, writer),
        "main_points": _main_points(comparison, writer),
        "errata": [errata.erratum_facts(writer, comparison, each) for each in comparison.errata],
        "corrects": any(row.corrected for row in comparison.rows),
        "standard_errors": STANDARD_ERRORS,
        "advice": {
            "marked": len(advice),
            "judged": len(judged),
            "unjudged": len(advice) - len(judged),
            "differing": len(comparison.advice_differences),
            "restarts": any(row.from_upstream for row in comparison.advice_differences),
            "causes": _laid_out(advice_tables(writer, comparison)),
        },
        "counts_table": _counts_table(comparison, writer),
        "plot": _plot(comparison, writer),
        "contradictions": [
            errata.contradiction_facts(writer, each) for each in comparison.contradictions
        ],
        "checks": lay_out(errata.checks_table(writer, comparison)),
        "places": [
            {
                "name": cells.words(writer, place),
                "inputs": sum(row.verdict == "input" for row in rows),
                "tables": _laid_out(place_tables(writer, rows)),
            }
            for place, rows in places_in_order(comparison)
        ],
    }


def _accounts(comparison: Comparison, writer: Writer) -> dict[str, Any]:
    counted, agreeing = comparison.counted, comparison.accounts["agrees"]
    if not counted:
        return {"counted": 0}

    return {
        "counted": counted,
        "agreeing": agreeing,
        "accounted": comparison.accounted,
        "unexplained": comparison.accounts["unexplained"],
        "share_agreeing": accounts.share(writer, agreeing, counted),
        "share_accounted": accounts.share(writer, comparison.accounted, counted),
        "matching": comparison.counts.by_verdict["matches"],
        "consistent": comparison.counts.by_verdict["consistent"],
        "far": len(weak_evidence.far_but_agreeing(comparison)),
        "near": (near := len(weak_evidence.near(comparison))),
        "share_near": accounts.share(writer, near, counted),
        "widths": lay_out(widths_table(writer, comparison)),
        "far_share": weak_evidence.FAR,
        "asserted": len(weak_evidence.accounted_by_assertion(comparison)),
        "spoiled": len(weak_evidence.spoiled_by_errata(comparison)),
        "only_upstream": counted - comparison.counts.computable,
        "not_counted": len(comparison.rows) - counted,
        "table": lay_out(accounts.accounts_table(writer, comparison)),
        "causes": lay_out(accounts.causes_table(writer, comparison)),
        "unexplained_tables": _laid_out(accounts.unexplained_tables(writer, comparison)),
    }


def _main_points(comparison: Comparison, writer: Writer) -> dict[str, Any]:
    points = comparison.main_points
    names = ("published_conclusion", "conclusion")
    return {
        "compared": len(points),
        "departing": sum(point.departs for point in points),
        "notable": NOTABLE,
        "reversed": [
            {name: cells.words(writer, text) for name, text in zip(names, both, strict=True)}
            for point in points
            if (both := point.reversal)
        ],
    }


def _laid_out(tables: Sequence[Table]) -> list[dict[str, Any]]:
    return [lay_out(table) for table in tables]


def _tally(counts: Counts) -> dict[str, int]:
    return {"total": counts.total, "computable": counts.computable, "agreeing": counts.agreeing}


def _counts_table(comparison: Comparison, writer: Writer) -> Markup:
    columns = {"own_results": comparison.counts}
    if restarts(comparison):
        columns["upstream_results"] = comparison.upstream_counts

    def line(key: str, numbers: Sequence[int], total: bool = False) -> Row:
        figures = [cells.count(writer, n) for n in numbers]
        return Row([writer.say(f"comparison.{key}")], figures, total)

    rows = [
        line(f"verdict.{cells.verdict_key(v)}", [c.by_verdict[v] for c in columns.values()])
        for v in VERDICTS
    ]
    table = Table(
        writer.say("comparison.counts.caption"),
        [writer.say("comparison.column.verdict")],
        [writer.say(f"comparison.column.{name}") for name in columns],
        [*rows, line("counts.total", [counts.total for counts in columns.values()], total=True)],
    )
    return writer.render("parts/table", lay_out(table) | {"id": "table-comparison-verdicts"})


def _plot(comparison: Comparison, writer: Writer) -> Markup:
    sizes = plotted_sizes(comparison)
    plotted: dict[str, int] = {verdict: len(pairs) for verdict, pairs in sizes.items()}
    if not any(plotted.values()):
        return Markup("")
    writer.figures["comparison"] = agreement_chart(writer, sizes)
    facts = plotted | {"left_out": comparison.counts.computable - sum(plotted.values())}
    parts = {
        "id": "figure-comparison",
        "image": "comparison",
        "caption": writer.say("comparison.plot.caption", facts),
        "alt": plain(writer.say("comparison.plot.alt", facts)),
        "matrices": [],
    }
    return writer.render("parts/figure", parts)
