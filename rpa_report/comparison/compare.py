"""Sets each published number beside its computed counterpart, and accounts for each difference."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from rpa_report.comparison.judging import notes
from rpa_report.comparison.judging.counterparts import Counterpart, find_counterparts
from rpa_report.comparison.judging.departures import compare_headlines
from rpa_report.comparison.judging.inquiry import Findings, Inquiry
from rpa_report.comparison.judging.widths import with_widths
from rpa_report.comparison.model import (
    AGREEING,
    JUDGED,
    Account,
    Check,
    Comparison,
    Contradiction,
    Correction,
    MainPoint,
    Row,
    Verdict,
)
from rpa_report.comparison.publication import load_publication
from rpa_report.comparison.reruns.runs import Runner, one_by_one
from rpa_report.comparison.stated.contradictions import failing_sides
from rpa_report.comparison.stated.published import Entry
from rpa_report.engine.analyses.results import Results
from rpa_report.inputs.species import Species

_UNJUDGED: dict[str | None, Verdict] = {
    "input": "input",
    "garbled": "garbled",
    "not_computable": "not computable",
    "needs_upstream": "not computable",
}


def compare(
    species: Species,
    results: Results,
    seed: int,
    progress: Callable[[str], None] = lambda step: None,
    runner: Runner = one_by_one,
) -> Comparison:
    """Compare `results`, computed for `species` with `seed`, with its published.yaml."""
    publication = load_publication(species)
    published, amendments = publication.published, publication.amendments
    counterparts = find_counterparts(published, results)
    inquiry = Inquiry(species, published, amendments, counterparts, results, seed, runner, progress)
    findings = inquiry.findings()

    rows = [_row(entry, counterparts.get(entry.id), findings) for entry in published.entries]
    rows = _with_corrections(rows, inquiry, findings)
    contradicted = _with_copies(failing_sides(publication.contradictions), inquiry, findings)
    rows = [replace(row, accounted_for=_account(row, row.id in contradicted)) for row in rows]
    points = tuple(
        MainPoint(each.entry.id, each.departs, each.conclusions if each.reverses else None)
        for each in compare_headlines(published, results, species.study)
    )
    rows = _explained(rows, contradicted, inquiry, findings)
    departing = {point.id for point in points if point.departs}
    return Comparison(
        species.name,
        published.publication,
        seed,
        tuple(with_widths(rows, departing, inquiry, findings.own.reach.centre)),
        publication.contradictions,
        tuple(entry.id for entry in published.entries if entry.marks.upstream),
        tuple(amendment.erratum for amendment in amendments),
        points,
    )


def _row(entry: Entry, counterpart: Counterpart | None, findings: Findings) -> Row:
    status, number = entry.marks.status, entry.number
    check = findings.own.check(number, counterpart) if counterpart else Check("not computable")
    again = None
    if counterpart and findings.upstream.changes(counterpart, findings.own):
        again = findings.upstream.check(number, counterpart)
    if status:
        check = replace(check, verdict=_UNJUDGED[status], band=None)
        if again and status != "needs_upstream":
            again = replace(again, verdict=check.verdict, band=None)
    return Row(
        id=entry.id,
        place=entry.place,
        title=entry.title,
        label=entry.label,
        row=entry.row,
        column=entry.column,
        result=entry.result,
        printed=entry.text,
        published=number.value if number else None,
        bound=number.bound if number else "",
        decimals=number.decimals if number else 2,
        unit=counterpart.unit if counterpart else "%" * bool(number and number.percent),
        own=check,
        from_upstream=again,
        note=entry.note,
        advice=bool(entry.marks.advice),
        whole=bool(counterpart and counterpart.measure == "count"),
    )


def _is_counted(row: Row) -> bool:
    return row.verdict in JUDGED or row.upstream_verdict in JUDGED


def _with_corrections(rows: Sequence[Row], inquiry: Inquiry, findings: Findings) -> list[Row]:
    """Each counted number that the errata change is judged with them, and failing that with them
    and from upstream values."""
    amendments = {each.erratum.name: each for each in inquiry.amendments}
    by_cell = {id: name for name, each in amendments.items() for id in each.entries}
    checks: dict[str, tuple[Check, bool]] = {}
    for row in filter(_is_counted, rows):
        counterpart = inquiry.counterparts[row.id]
        number = inquiry.corrected_published.by_id[row.id].number
        alone, restarted = findings.corrected, findings.corrected_upstream
        moved = alone.changes(counterpart, findings.own) or (
            row.from_upstream and restarted.changes(counterpart, findings.upstream)
        )
        if not (moved or row.id in by_cell):
            continue
        checks[row.id] = check, _ = alone.check(number, counterpart), False
        settled = row.verdict in JUDGED and check.verdict in AGREEING
        if not settled and row.from_upstream and not restarted.copied(counterpart):
            checks[row.id] = restarted.check(number, counterpart), True

    names = inquiry.input_errata(checks.keys() - by_cell.keys()) | by_cell
    # What no corrected input moves, a corrected upstream value did.
    upstream = (name for id, name in by_cell.items() if inquiry.published.by_id[id].marks.upstream)
    otherwise = next(upstream, "")

    def correction(id: str) -> Correction:
        name, printed = names.get(id, otherwise), inquiry.corrected_published.by_id[id].text
        return Correction(name, amendments[name].role_of(id), printed, *checks[id])

    return [replace(row, corrected=correction(row.id)) if row.id in checks else row for row in rows]


def _with_copies(
    contradicted: Mapping[str, Contradiction], inquiry: Inquiry, findings: Findings
) -> dict[str, Contradiction]:
    """A number that repeats a contradicted upstream value falls with it."""
    originals = {
        entry.marks.stands_for or entry.result: entry
        for entry in inquiry.published.entries
        if entry.marks.upstream and entry.id in contradicted
    }
    copies = {}
    for id, counterpart in inquiry.counterparts.items():
        original = originals.get(findings.upstream.copied(counterpart) or "")
        number = inquiry.published.by_id[id].number
        if original and findings.upstream.check(number, counterpart).verdict == "matches":
            copies[id] = contradicted[original.id]
    return copies | dict(contradicted)


def _account(row: Row, contradicted: bool) -> Account | None:
    if not _is_counted(row):
        return None
    if row.verdict in AGREEING:
        return "agrees"
    if row.upstream_verdict in AGREEING:
        return "upstream"
    if row.corrected and row.corrected.check.verdict in AGREEING:
        return "erratum"
    return "contradiction" if contradicted else "unexplained"


def _explained(
    rows: Sequence[Row],
    contradicted: Mapping[str, Contradiction],
    inquiry: Inquiry,
    findings: Findings,
) -> list[Row]:
    """Root causes and notes. A stated cause is used only where none can be computed."""
    errata = {each.erratum.name: each.erratum.cause for each in inquiry.amendments}

    def by_erratum(row: Row) -> bool:
        fixed = row.corrected
        if not fixed or fixed.check.verdict not in AGREEING:
            return False
        return row.accounted_for == "erratum" or not fixed.from_upstream

    inherited = [r.id for r in rows if r.accounted_for == "upstream" and not by_erratum(r)]
    causes = inquiry.upstream_causes(inherited, findings.corrected.run)
    for row in rows:
        if row.accounted_for == "contradiction":
            causes[row.id] = contradicted[row.id].cause
        elif row.accounted_for == "unexplained":
            causes[row.id] = inquiry.published.by_id[row.id].cause
        elif row.accounted_for != "agrees" and row.corrected and by_erratum(row):
            causes[row.id] = errata[row.corrected.erratum]

    def explained(row: Row) -> Row:
        agrees = row.verdict in AGREEING and row.upstream_verdict in AGREEING
        note = row.note or notes.generated(row.own, row.from_upstream, row.accounted_for)
        return replace(row, cause=causes.get(row.id), note=None if agrees else note)

    return list(map(explained, rows))
