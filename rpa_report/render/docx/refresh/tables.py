"""Brings tables up to date: cell by cell, or whole when their rows or columns have changed."""

from collections import Counter
from dataclasses import dataclass

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Version, mark_in
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh import numbers
from rpa_report.render.docx.refresh.importing import fit_to_section, imported
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch, is_live
from rpa_report.render.docx.refresh.tracking import AUTHOR, REVISIONS

# Of a table with no marks, the share of cells that must be ours for it to be taken as a copy.
_LEAST_LIKENESS = 0.75


@dataclass
class Found:
    """A table of the draft, the version of ours that it is, and the cell of each mark."""

    element: Xml
    mark: str
    version: Version
    grid: list[list[Paragraph]]
    cells: dict[str, Paragraph]

    @property
    def reshaped(self) -> bool:
        return [len(row) for row in self.grid] != [len(row) for row in self.version.rows]


def find_tables(job: Job) -> list[Found]:
    draft, found = job.draft, []
    exhibits = draft.ledger.exhibits.items()
    versions = [(mark, v) for mark, each in exhibits if each.kind == "table" for v in each.versions]
    for table in draft.live("w:tbl"):
        rows = [row for row in table.tr_lst if not row.xpath("w:trPr/w:del")]
        grid = [[_content(job, cell) for cell in row.tc_lst] for row in rows]
        if not any(paragraph.text for row in grid for paragraph in row):
            continue
        cells = {}
        for start in table.iter(qn("w:bookmarkStart")):
            mark, paragraph = mark_in(start.get(qn("w:name"))), draft.paragraph_at(start)
            if mark in draft.ledger.numbers and paragraph and is_live(paragraph.element):
                cell = next(paragraph.element.iterancestors(qn("w:tc")))
                if next(cell.iterancestors(qn("w:tbl"))) is table:
                    cells[mark] = _content(job, cell)
        scores = [_likeness(job, grid, cells, version) for _, version in versions]
        best = [each for each, score in zip(versions, scores, strict=True) if score == max(scores)]
        if best and (cells or (max(scores)[1] >= _LEAST_LIKENESS and len(dict(best)) == 1)):
            found.append(Found(table, *best[-1], grid, cells))
            _fill_gaps(job, found[-1])
    return found


def _content(job: Job, cell: Xml) -> Paragraph:
    paragraphs = [job.draft.paragraphs[each] for each in cell.iter(qn("w:p"))]
    return next((each for each in paragraphs if each.text), paragraphs[0])


def _likeness(
    job: Job, grid: list[list[Paragraph]], cells: dict[str, Paragraph], version: Version
) -> tuple[int, float]:
    """How many of its marks a version has, and what share of its cells read as that version's."""
    known, entries = job.draft.ledger.numbers, [entry for row in version.rows for entry in row]
    same = sum(
        cell.text in (known[entry].texts if entry in known else [entry])
        for row, ours in zip(grid, version.rows, strict=False)
        for cell, entry in zip(row, ours, strict=False)
    )
    return len(cells.keys() & entries), same / max(len(entries), sum(map(len, grid)))


def _fill_gaps(job: Job, table: Found) -> None:
    """A cell that has lost its bookmark, as in a copy, is known by the headings of its row and
    column; or by its place, if the bookmarks beside it show that this has not changed.
    """
    known, rows = job.draft.ledger.numbers, table.version.rows
    taken = set(table.cells.values())
    heads = [row for row in rows if not known.keys() & row]
    same_columns = [[cell.text for cell in row] for row in table.grid[: len(heads)]] == heads
    for at, row in enumerate(table.grid):
        for index, ours in enumerate(rows):
            pairs = list(zip(row, ours, strict=False)) if len(row) == len(ours) else []
            held = [table.cells[entry] is cell for cell, entry in pairs if entry in table.cells]
            labels = [cell.text == entry for cell, entry in pairs if entry not in known]
            unique = sum(_labels(job, each) == _labels(job, ours) for each in rows) == 1
            by_labels = (
                same_columns and all(labels) and (unique or (index == at and not table.reshaped))
            )
            if all(held) and (held or by_labels):
                for cell, entry in pairs:
                    if entry in known and entry not in table.cells and cell not in taken:
                        table.cells[entry] = cell


def _labels(job: Job, row: list[str]) -> list[str]:
    return [entry for entry in row if entry not in job.draft.ledger.numbers]


def update_tables(job: Job, tables: list[Found], texts: dict[str, str]) -> None:
    up_to_date = {(table.mark, table.version.digest) for table in tables}
    for table in tables:
        label, fresh = job.draft.ledger.exhibits[table.mark].label, job.fresh.ledger.exhibits
        new = fresh[table.mark].versions[0] if table.mark in fresh else table.version
        if table.reshaped:
            job.note("shape", f"{label} has had rows or columns added or removed in the draft")
        if new.digest == table.version.digest:
            pass
        elif _entries(new) == _entries(table.version):
            job.note("shape", f"{label} would now have its rows or columns in another order")
            if job.is_news(table.mark, new.digest):
                job.comment(beside(job, table.element), "table_reordered", order=_order(job, new))
        else:
            job.note("shape", f"{label} would now have other rows, columns or headings")
            untouched = _is_untouched(job, table)
            supplied = (table.mark, new.digest) in up_to_date
            if untouched or (not supplied and job.is_news(table.mark, new.digest)):
                _supersede(job, table, untouched)
            if untouched:
                continue
        _update_cells(job, table, texts, label)


def _entries(version: Version) -> Counter[str]:
    return Counter(entry for row in version.rows for entry in row)


def _order(job: Job, version: Version) -> str:
    rows = [row for row in version.rows if job.draft.ledger.numbers.keys() & row]
    return " | ".join(filter(None, (row[0] for row in rows)))


def beside(job: Job, table: Xml) -> Stretch:
    """Where to comment on a table: on its caption, or failing that its first cell."""
    above = table.xpath("preceding-sibling::w:p[w:r/w:t or w:ins/w:r/w:t][1]")
    return Stretch.whole(job.draft.paragraphs[(above or table.xpath(".//w:p"))[0]])


def _update_cells(job: Job, table: Found, texts: dict[str, str], label: str) -> None:
    known = job.draft.ledger.numbers
    for row in table.version.rows:
        for mark in (entry for entry in row if entry in known):
            where = f"{label}, row “{' '.join(filter(None, _labels(job, row)))}”"
            cell = table.cells.get(mark)
            if cell is None or not cell.text:
                now = texts.get(mark, "without a value")
                job.note("deleted", f"{known[mark].name or 'a setting'}, now {now}, in {where}")
            elif numbers.update(job, mark, Stretch.whole(cell), texts.get(mark), where):
                _update_emphasis(job, mark, cell)


def _update_emphasis(job: Job, mark: str, cell: Paragraph) -> None:
    """Bold shows the precautionary value. Where that has never moved, bold is the author's."""
    fresh = job.fresh.ledger.numbers.get(mark)
    if fresh is None or len(set(job.draft.ledger.numbers[mark].bold)) < 2:
        return
    for run, _, _ in cell.spans:
        if bool(run.rPr is not None and run.rPr._get_bool_val("b")) != fresh.bold[0]:
            job.tracker.set_bold(run, fresh.bold[0])
            job.outcome.changes["bold cell"] += 1


def _is_untouched(job: Job, table: Found) -> bool:
    """Whether replacing it would take none of the authors' words, comments or changes."""
    authors = {change.get(qn("w:author")) for change in table.element.iter(*REVISIONS)}
    return (
        _likeness(job, table.grid, table.cells, table.version)[1] == 1
        and authors <= {AUTHOR}
        and not table.element.xpath(".//w:commentReference | .//w:footnoteReference | .//w:drawing")
        and not table.element.xpath(".//w:tc[count(w:p) > 1]")
    )


def _supersede(job: Job, table: Found, untouched: bool) -> None:
    (source,) = (block for block in job.fresh.blocks[table.mark] if block.tag == qn("w:tbl"))
    old, new, gap = table.element, imported(job, source), xml("w:p")
    job.comment(beside(job, old), "table_replaced" if untouched else "table_offered")
    fit_to_section(new, old)
    job.tracker.track_block(new, "w:ins")
    job.outcome.changes["table"] += 1
    old.addnext(new)
    if untouched and not old.xpath(f"w:tr[not(w:trPr/w:ins/@w:author = '{AUTHOR}')]"):
        old.getparent().remove(old)  # an earlier refresh's, which nobody has accepted
    else:
        old.addnext(gap)  # Word would join two tables that touch
        job.tracker.track_block(gap, "w:ins")
        for block in (old, gap) if untouched else ():
            job.tracker.track_block(block, "w:del")
    for cell in table.cells.values():
        cell.reread()
