"""The numbers that pass, or are accounted for, on evidence that a reviewer should discount."""

from rpa_report.comparison.model import AGREEING, JUDGED, Comparison, Row

FAR = 0.1  # of our own value


def is_far(row: Row) -> bool:
    ours, band = row.computed, row.own.band
    if ours is None or row.published is None or band is None:
        return False
    return abs(row.published - ours) - band.printing > FAR * abs(ours)


def far_but_agreeing(comparison: Comparison) -> list[Row]:
    """Those that agree only because rounding or Monte Carlo error makes their band wide."""
    return [row for row in comparison.rows if row.verdict == "consistent" and is_far(row)]


def near(comparison: Comparison) -> list[Row]:
    """Those within a tenth of our own value, beyond their printing, whatever their verdict."""
    return [
        row
        for row in comparison.rows
        if row.verdict == "matches"
        or (row.verdict in JUDGED and row.own.band and not (row.own.bound or is_far(row)))
    ]


def accounted_by_assertion(comparison: Comparison) -> list[Row]:
    """Those whose account rests on what published.yaml says, with nothing independent to test it.

    An erratum is no evidence for the cell that it corrects or a figure that it was fitted to. A
    check proves little against constants alone, or against a number that is itself unexplained.
    """
    unexplained = {row.id for row in comparison.rows if row.accounted_for == "unexplained"}
    failing = [c for each in comparison.contradictions for c in each.checks if c.fails]
    sound = {c.id for c in failing if c.relies_on and unexplained.isdisjoint(c.relies_on)}
    unsound = {check.id for check in failing} - sound

    def is_asserted(row: Row) -> bool:
        if row.accounted_for == "erratum" and row.corrected:
            return row.corrected.role != "predicted"
        return row.accounted_for == "contradiction" and row.id in unsound

    return list(filter(is_asserted, comparison.rows))


def spoiled_by_errata(comparison: Comparison) -> list[Row]:
    """Those that agree as printed, and not once the errata are applied."""
    return [r for r in comparison.rows if r.verdict in AGREEING and not r.agrees_with_errata]
