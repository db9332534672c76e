"""Finds our tables in a draft, whole or in parts, and which of their cells is which."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import chain

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Ledger, Version, mark_in
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import AUTHOR, Paragraph, is_live
from rpa_report.render.docx.refresh.markup.tracking import REVISIONS

# Of a table with no marks, the share of cells that must be ours for it to be taken as a copy.
_LEAST_LIKENESS = 0.75
_Row = list[Paragraph]


@dataclass
class Found:
    """A table of the draft, the version of ours that it is, and the mark of each cell.

    `same` are the cells, headings included, that read as we wrote them.
    """

    element: Xml
    mark: str
    version: Version
    grid: list[_Row]
    cells: dict[Paragraph, str] = field(default_factory=dict)
    same: set[Paragraph] = field(default_factory=set)

    @property
    def reshaped(self) -> bool:
        return [len(row) for row in self.grid] != [len(row) for row in self.version.rows]


def find_tables(job: Job) -> list[Found]:
    draft, ledger, found = job.draft, job.draft.ledger, []
    exhibits = ledger.exhibits.items()
    versions = [(mark, v) for mark, each in exhibits if each.kind == "table" for v in each.versions]
    entries = [{entry for row in version.rows for entry in row} for _, version in versions]
    readings = [{text for entry in own for text in _texts(ledger, entry)} for own in entries]
    for table in draft.live("w:tbl"):
        rows = [row for row in table.tr_lst if not row.xpath("w:trPr/w:del")]
        grid = [[_content(job, cell) for cell in row.tc_lst] for row in rows]
        if not (texts := [cell.text for row in grid for cell in row if cell.text]):
            continue
        marked = _bookmarked(job, table)
        options = [
            _matched(ledger, Found(table, *version, grid), marked)
            for version, own, read in zip(versions, entries, readings, strict=True)
            if own.intersection(marked.values())
            or sum(text in read for text in texts) >= _LEAST_LIKENESS * len(texts)
        ]
        scores = [_score(each, marked) for each in options]
        best = [each for each, score in zip(options, scores, strict=True) if score == max(scores)]
        if len({each.mark for each in best}) == 1 and best[-1].cells:
            own = sum(bool(cell.text) for cell in best[-1].same)
            found += best[-1:] * bool(marked or own >= _LEAST_LIKENESS * len(texts))
    return found


def _texts(ledger: Ledger, entry: str) -> list[str]:
    return ledger.numbers[entry].texts if entry in ledger.numbers else [entry]


def _content(job: Job, cell: Xml) -> Paragraph:
    paragraphs = [job.draft.paragraphs[each] for each in cell.iter(qn("w:p"))]
    return next((each for each in paragraphs if each.text), paragraphs[0])


def _bookmarked(job: Job, table: Xml) -> dict[Paragraph, str]:
    cells = {}
    for start in table.iter(qn("w:bookmarkStart")):
        mark, paragraph = mark_in(start.get(qn("w:name"))), job.draft.paragraph_at(start)
        if mark in job.draft.ledger.numbers and paragraph and is_live(paragraph.element):
            cell = next(paragraph.element.iterancestors(qn("w:tc")), None)
            if cell is not None and next(cell.iterancestors(qn("w:tbl"))) is table:
                cells[_content(job, cell)] = mark
    return cells


def _score(table: Found, marked: dict[Paragraph, str]) -> tuple[int, int, bool, int]:
    rows = zip(table.grid, table.version.rows, strict=False)
    in_order = sum(
        table.cells.get(cell) == entry
        for row, ours in rows
        for cell, entry in zip(row, ours, strict=False)
    )
    return len(marked.items() & table.cells.items()), len(table.same), not table.reshaped, in_order


def _matched(ledger: Ledger, table: Found, marked: dict[Paragraph, str]) -> Found:
    """Each row is known by its bookmarks or, as in a copy, by what it reads. A row that could be
    either of two is known by its place, unless rows have been added or removed.
    """
    rows = table.version.rows
    for at, row in enumerate(table.grid):
        options = [_paired(ledger, row, ours, marked) for ours in rows]
        fits = [
            sum(cell.text in _texts(ledger, entry) for cell, entry in pairs) for pairs in options
        ]
        best = [index for index, pairs in enumerate(options) if pairs and fits[index] == max(fits)]
        if len(best) > 1 and at in best and not table.reshaped:
            best = [at]
        for cell, entry in options[best[0]] if len(best) == 1 else ():
            table.cells |= {cell: entry} if entry in ledger.numbers else {}
            table.same |= {cell} if cell.text in _texts(ledger, entry) else set()
    entries = {entry for row in rows for entry in row}
    table.cells |= {cell: mark for cell, mark in marked.items() if mark in entries}
    return table


def _paired(
    ledger: Ledger, row: _Row, ours: list[str], marked: dict[Paragraph, str]
) -> list[tuple[Paragraph, str]]:
    """The row's cells with our entries, or nothing if it cannot be that row."""
    if len(row) == len(ours):
        pairs = list(zip(row, ours, strict=True))
        held = [marked[cell] == entry for cell, entry in pairs if cell in marked]
        if held:
            return pairs * all(held)
        figures = [cell.text in _texts(ledger, e) for cell, e in pairs if e in ledger.numbers]
        labels = all(cell.text == entry for cell, entry in pairs if entry not in ledger.numbers)
        return pairs * (labels and 2 * sum(figures) >= len(figures))
    # With columns deleted, a cell is known if it can be only one of the row's.
    counts = Counter(text for entry in ours for text in _texts(ledger, entry))
    named = {text: entry for entry in ours for text in _texts(ledger, entry)}
    if len(row) < 2 or any(cell.text not in named for cell in row):
        return []
    return [(cell, named[cell.text]) for cell in row if counts[cell.text] == 1]


def is_untouched(job: Job, table: Found) -> bool:
    """Whether replacing it would take none of the authors' words, comments or changes."""
    element, known = table.element, job.draft.ledger
    ours = {str(each.comment_id) for each in job.draft.word.comments if each.author == AUTHOR}
    cells = zip(chain(*table.grid), chain(*table.version.rows), strict=False)
    return (
        not table.reshaped
        and all(cell.text in _texts(known, entry) for cell, entry in cells)
        and {change.get(qn("w:author")) for change in element.iter(*REVISIONS)} <= {AUTHOR}
        and ours.issuperset(element.xpath(".//w:commentReference/@w:id"))
        and not element.xpath(".//w:footnoteReference | .//w:drawing | .//w:tc[count(w:p) > 1]")
    )
