"""Tables, figures and equations that the report has gained or lost, or that the authors deleted."""

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import digest
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh.importing import fit_to_section, imported
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch
from rpa_report.render.docx.refresh.sentences import Places


def flag_lost(job: Job, present: list[tuple[str, Stretch]]) -> None:
    """The authors delete them, since their own text may refer to them."""
    exhibits, fresh = job.draft.ledger.exhibits, job.fresh.ledger.exhibits
    for mark, place in present:
        if mark not in fresh and not exhibits[mark].owner:
            job.note("other exhibits", f"{_name(job, mark)} would no longer be in the report")
            if job.is_news(mark, "lost"):
                job.comment(place, f"lost.{exhibits[mark].kind}")
        elif (told := digest(mark, "lost")) in job.draft.ledger.told:
            job.draft.ledger.told = [each for each in job.draft.ledger.told if each != told]
            job.comment(place, "restored")
    for mark in (mark for mark in exhibits if mark in fresh and mark not in dict(present)):
        job.note("deleted", f"the whole of {_name(job, mark)}")


def _name(job: Job, mark: str) -> str:
    exhibit = job.draft.ledger.exhibits.get(mark) or job.fresh.ledger.exhibits[mark]
    if exhibit.kind == "equation":
        return f"the matrix of {exhibit.label}" if exhibit.owner else f"equation {exhibit.label}"
    return exhibit.label or "a picture"


def insert_gained(job: Job, places: Places) -> set[str]:
    """Each goes after the paragraph that comes before it in a fresh draft."""
    gained = {
        mark: exhibit
        for mark, exhibit in job.fresh.ledger.exhibits.items()
        if mark not in job.draft.ledger.exhibits and not exhibit.owner
    }
    last: dict[Xml, Xml] = {}
    for mark, exhibit in gained.items():
        if not exhibit.label or not (nearest := places.nearest(exhibit.after)):
            continue
        anchor = nearest[1].paragraph.element.xpath("ancestor-or-self::*[parent::w:body]")
        if not anchor:
            continue
        blocks = [imported(job, block) for block in job.fresh.blocks[mark]]
        if blocks[-1].tag == qn("w:tbl"):
            blocks.append(xml("w:p"))  # Word would join it to a table that follows
        for block in blocks:
            last.get(anchor[0], anchor[0]).addnext(block)
            last[anchor[0]] = block
            if block.tag == qn("w:tbl"):
                fit_to_section(block, block)
            job.tracker.track_block(block, "w:ins")
        job.comment(Stretch.whole(Paragraph(blocks[0])), "gained")
        job.outcome.changes[exhibit.kind] += 1
        job.note("added", f"{_name(job, mark)}, after “{nearest[1].excerpt}”")
    return set(gained)
