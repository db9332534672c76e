"""Brings tables up to date: cell by cell, or whole when their rows or columns have changed."""

from collections import Counter
from itertools import chain

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Version
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh import numbers
from rpa_report.render.docx.refresh.exhibits.table_finding import Found, find_tables, is_untouched
from rpa_report.render.docx.refresh.importing import fit_to_section, imported
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, Stretch, pending_change
from rpa_report.render.docx.refresh.markup.tracking import is_unaccepted


def update_tables(job: Job, texts: dict[str, str]) -> set[Xml]:
    """Gives the cells that are now up to date, or that a comment on their table speaks for."""
    tables, fresh = find_tables(job), job.fresh.ledger.exhibits
    supplied = {(table.mark, table.version.digest) for table in tables}
    dealt_with: set[Xml] = set()
    for table in tables:
        label = job.name_of(table.mark)
        if table.mark not in fresh:
            dealt_with.update(table.element.iter(qn("w:p")))
            continue
        (new,) = fresh[table.mark].versions
        if table.reshaped:
            job.note("shape", f"{label} has had rows or columns added or removed in the draft")
        if new.digest != table.version.digest:
            job.note("shape", f"{label} would now have other rows, columns or headings")
            if is_untouched(job, table):
                dealt_with.update(_supersede(job, table, untouched=True))
                continue
            if _entries(new) == _entries(table.version):
                place, once = beside(job, table.element), [table.mark, new.digest]
                job.comment(place, "table_reordered", once=once, order=_order(job, new))
            else:
                job.comment(beside(job, table.element), "table_offered")
                dealt_with.update(cell.element for cell in table.same)
                if (table.mark, new.digest) not in supplied:
                    supplied.add((table.mark, new.digest))
                    dealt_with.update(_supersede(job, table, untouched=False))
        dealt_with.update(cell.element for cell in table.same if cell not in table.cells)
        dealt_with.update(_update_cells(job, table, texts))
    _list_deleted_cells(job, tables, texts)
    job.draft.reread()
    return dealt_with


def _entries(version: Version) -> Counter[str]:
    return Counter(chain(*version.rows))


def _order(job: Job, version: Version) -> str:
    rows = [row for row in version.rows if job.draft.ledger.numbers.keys() & row]
    return " | ".join(filter(None, (row[0] for row in rows)))


def beside(job: Job, table: Xml) -> Stretch:
    """Where to comment on a table: its first cell that has words."""
    cells = [Paragraph(each) for each in table.iter(qn("w:p"))]
    first = next((cell for cell in cells if cell.text), cells[0])
    return Stretch.whole(job.draft.paragraphs.get(first.element, first))


def _where(job: Job, table: Found, mark: str) -> str:
    row = next(row for row in table.version.rows if mark in row)
    labels = (entry for entry in row if entry and entry not in job.draft.ledger.numbers)
    return f"{job.name_of(table.mark)}, row “{' '.join(labels)}”"


def _update_cells(job: Job, table: Found, texts: dict[str, str]) -> list[Xml]:
    done = []
    for cell, mark in table.cells.items():
        text, where = texts.get(mark), _where(job, table, mark)
        if cell.text and numbers.update(job, mark, Stretch.whole(cell), text, where):
            _update_emphasis(job, mark, cell)
            done += [cell.element] * (cell.text == text)
    return done


def _list_deleted_cells(job: Job, tables: list[Found], texts: dict[str, str]) -> None:
    """A table may have been split, so a cell is deleted only if no part holds it."""
    known = job.draft.ledger.numbers
    present = {mark for table in tables for cell, mark in table.cells.items() if cell.text}
    for table in (table for table in tables if table.mark in job.fresh.ledger.exhibits):
        for mark in (e for e in chain(*table.version.rows) if e in known and e not in present):
            name, now = known[mark].name or "a setting", texts.get(mark, "without a value")
            job.note("deleted", f"{name}, now {now}, in {_where(job, table, mark)}")


def _update_emphasis(job: Job, mark: str, cell: Paragraph) -> None:
    """Bold shows the precautionary value. Where that has never moved, bold is the author's."""
    fresh = job.fresh.ledger.numbers.get(mark)
    if fresh is None or len(set(job.draft.ledger.numbers[mark].bold)) < 2:
        return
    for run in (run for run, _, _ in cell.spans if pending_change(run) is None):
        if bool(run.rPr is not None and run.rPr._get_bool_val("b")) != fresh.bold[0]:
            job.tracker.set_bold(run, fresh.bold[0])
            job.outcome.changes["bold cell"] += 1


def _supersede(job: Job, table: Found, untouched: bool) -> list[Xml]:
    """Gives the new table's cells."""
    (source,) = (block for block in job.fresh.blocks[table.mark] if block.tag == qn("w:tbl"))
    old, new, gap = table.element, imported(job, source), xml("w:p")
    fit_to_section(new, old)
    job.tracker.track_block(new, "w:ins")
    job.outcome.changes["table"] += 1
    old.addnext(new)
    if untouched and is_unaccepted(old):
        old.getparent().remove(old)
    else:
        old.addnext(gap)  # Word would join two tables that touch
        job.tracker.track_block(gap, "w:ins")
        for block in (old, gap) if untouched else ():
            job.tracker.track_block(block, "w:del")
    return list(new.iter(qn("w:p")))
