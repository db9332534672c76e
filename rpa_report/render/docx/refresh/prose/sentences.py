"""Comments on what the new run would change, but the authors have edited or still need."""

import re
from collections.abc import Iterator

from docx.oxml.ns import qn

from rpa_report.document.language.marks import PASSAGE, REFERENCE
from rpa_report.render.docx.ledger import Piece
from rpa_report.render.docx.refresh.exhibits.tables import beside
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import Stretch
from rpa_report.render.docx.refresh.prose.alignment import Plan
from rpa_report.render.docx.refresh.prose.items import Item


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
        elif not job.is_orphan(item.mark) and (item.edited or heir is None):
            turn = _turn(job, item, heir)
            if heir is None:
                if job.comment(at, "absent", once=[item.kind, turn], words=_letters(at)):
                    job.note("sentences", f"would be left out: “{_opening(at.text)}”")
            elif heir.kind != item.kind and (heir.kind, item.block) in pasted:
                continue
            elif (lost := _changed_numbers(job, item, at) * item.bookmarked) or turn:
                _offer(job, at, "changed", heir, [turn, lost], _letters(at) + at.text * bool(lost))
    for new in (*plan.declined, *plan.removed):
        index = plan.fresh.index(new)
        around = (*reversed(plan.fresh[:index]), *plan.fresh[index:])
        home = next((plan.homes[each] for each in around if each in plan.homes), None)
        # A sentence that has gone without a trace may have been rewritten, with its old figures.
        lost = _changed_numbers(job, new, None) if new.runs else []
        if (
            home
            and (new in plan.declined or (lost and home.by_theirs))
            and (at := _place(job, home))
        ):
            _offer(job, at, "changed_nearby", new, lost)
    for new in plan.wanted:
        if new.mark == new.exhibit and new.exhibit not in {old.exhibit for old in plan.dropped}:
            job.note("added", job.name_of(new.mark))
    for new in plan.fresh:
        if new.mark == new.exhibit and new not in plan.homes and new not in plan.wanted:
            job.note("deleted", f"the whole of {job.name_of(new.mark)}")


def _letters(at: Stretch) -> str:
    return "".join(filter(str.isalpha, at.text))


def _changed_numbers(job: Job, item: Item, at: Stretch | None) -> list[str]:
    """The values of those that have changed, and that it no longer holds: they may be retyped."""
    ledger, fresh = job.draft.ledger, job.fresh.ledger.numbers
    marked = job.draft.marked_in(at.paragraph) if at else ()
    # The mark of "7,800 adults" stays on the noun when its figure is retyped.
    held = {mark for mark, own in marked if re.search(r"\d", own.text)}
    lost = (
        mark for mark in ledger.sentences[item.mark].marks if mark in fresh and mark not in held
    )
    now = (fresh[mark].texts[0] for mark in lost if len(ledger.numbers[mark].texts) > 1)
    return [
        text
        for text in now
        if at is None or not re.search(rf"(?<![\d.,]){re.escape(text)}", at.text)
    ]


def _turn(job: Job, item: Item, heir: Item | None) -> int:
    """How often its meaning has changed. An author may have rewritten it by hand each time, so
    that it needs a comment even when it goes back to what we first wrote."""
    offers, kind = job.draft.ledger.offers, heir.kind if heir else ""
    if kind != [item.kind, *offers.get(item.kind, ())][-1]:
        offers.setdefault(item.kind, []).append(kind)
    return len(offers.get(item.kind, ()))


def _place(job: Job, item: Item) -> Stretch | None:
    if item.block.tag == qn("w:tbl"):
        return beside(job, item.block)
    if (paragraph := job.draft.paragraphs.get(item.block)) is None:
        return None
    return paragraph.stretch_of(item.runs) or Stretch.whole(paragraph)


def _offer(job: Job, at: Stretch, key: str, new: Item, matter: object, words: str = "") -> None:
    quoted = list(_as_numbered_here(job, job.fresh.ledger.sentences[new.mark].pieces))
    if job.comment(at, key, quoted, once=[new.kind, matter], words=words):
        job.note(
            "sentences", f"would now read: “{_opening(''.join(piece.text for piece in quoted))}”"
        )


def _as_numbered_here(job: Job, pieces: list[Piece]) -> Iterator[Piece]:
    """The authors may have added tables and figures of their own."""
    for piece in pieces:
        numbers = job.draft.bookmarked(f"{piece.target}n") if piece.kind == "link" else []
        if numbers:
            piece = piece._replace(text=piece.lead + numbers[0].text)
        yield piece


def _opening(text: str) -> str:
    return text if len(text) <= 90 else f"{text[:89]}…"
