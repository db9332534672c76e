"""Comments on what the new run would change, but the authors have edited or still need."""

import re
from collections.abc import Iterator

from docx.oxml.ns import qn

from rpa_report.document.language.marks import PASSAGE, REFERENCE
from rpa_report.render.docx.ledger import Piece
from rpa_report.render.docx.refresh.alignment import Plan
from rpa_report.render.docx.refresh.items import Item
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Stretch
from rpa_report.render.docx.refresh.tables import beside


def comment_on_plan(job: Job, plan: Plan) -> None:
    ledger = job.draft.ledger
    pasted = {(item.kind, item.block) for item in plan.kept if not item.edited}
    for item, heir in plan.kept.items():
        sentence = ledger.sentences.get(item.mark)
        if (at := _place(job, item)) is None:
            continue
        if sentence is None:
            if heir is None and not ledger.exhibits[item.mark].owner:
                job.comment(at, f"lost.{ledger.exhibits[item.mark].kind}")
                job.note("other exhibits", f"{job.name_of(item.mark)} is no longer in the report")
        elif sentence.key == REFERENCE or (sentence.key == PASSAGE and not job.run.has_passages):
            continue
        elif heir is None and not job.is_orphan(item.mark):
            job.comment(at, "absent", once=[item.kind])
            job.note("sentences", f"would be left out: “{_opening(at.text)}”")
        elif (
            heir
            and heir.kind != item.kind
            and item.edited
            and (heir.kind, item.block) not in pasted
        ):
            _offer(job, at, "changed", heir)
    for new in plan.declined:
        index = plan.fresh.index(new)
        around = (*reversed(plan.fresh[:index]), *plan.fresh[index:])
        places = (_place(job, plan.homes[each]) for each in around if each in plan.homes)
        if at := next(filter(None, places), None):
            _offer(job, at, "changed_nearby", new)
    for new in plan.wanted:
        if new.mark == new.exhibit and new.exhibit not in {old.exhibit for old in plan.dropped}:
            job.note("added", job.name_of(new.mark))
    for new in plan.fresh:
        if new.mark == new.exhibit and new not in plan.homes and new not in plan.wanted:
            job.note("deleted", f"the whole of {job.name_of(new.mark)}")


def _place(job: Job, item: Item) -> Stretch | None:
    if item.block.tag == qn("w:tbl"):
        return beside(job, item.block)
    if (paragraph := job.draft.paragraphs.get(item.block)) is None:
        return None
    return paragraph.stretch_of(item.runs) or Stretch.whole(paragraph)


def _offer(job: Job, at: Stretch, key: str, new: Item) -> None:
    quoted = list(_as_numbered_here(job, job.fresh.ledger.sentences[new.mark].pieces))
    job.comment(at, key, quoted, once=[new.kind])
    job.note("sentences", f"would now read: “{_opening(''.join(piece.text for piece in quoted))}”")


def _as_numbered_here(job: Job, pieces: list[Piece]) -> Iterator[Piece]:
    """The authors may have added tables and figures of their own."""
    for piece in pieces:
        numbers = job.draft.bookmarked(f"{piece.target}n") if piece.kind == "link" else []
        if numbers:
            lead = re.sub(r"[A-Z]{0,2}\d+$", "", piece.text)
            piece = piece._replace(text=lead + numbers[0].text)
        yield piece


def _opening(text: str) -> str:
    return text if len(text) <= 90 else f"{text[:89]}…"
