"""The steps of a refresh, in order."""

import io

from docx.oxml.ns import qn

from rpa_report.document.language.marks import PASSAGE, REFERENCE
from rpa_report.render.docx.ledger import (
    FORMAT,
    Edition,
    Ledger,
    Line,
    Piece,
    Sentence,
    digest,
    write_ledger,
)
from rpa_report.render.docx.refresh import numbers, summary
from rpa_report.render.docx.refresh.exhibits.equations import update_equations
from rpa_report.render.docx.refresh.exhibits.figures import update_figures
from rpa_report.render.docx.refresh.exhibits.tables import update_tables
from rpa_report.render.docx.refresh.job import Job, Outcome, Rerun
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.tracking import drop_needless
from rpa_report.render.docx.refresh.markup.validation import faults_between
from rpa_report.render.docx.refresh.prose import cross_references
from rpa_report.render.docx.refresh.prose.alignment import plan_for
from rpa_report.render.docx.refresh.prose.contents import update_contents
from rpa_report.render.docx.refresh.prose.items import draft_items, fresh_items
from rpa_report.render.docx.refresh.prose.rewriting import rewrite
from rpa_report.render.docx.refresh.prose.sentences import comment_on_plan
from rpa_report.render.docx.refresh.stale import flag_stale


def refresh(draft: Draft, run: Rerun) -> tuple[bytes, Outcome]:
    """The refreshed file, which is the same bytes if there was nothing to change."""
    job, ledger = Job(draft, run), draft.ledger
    advised = [edition.advice for edition in ledger.editions if edition.advice]
    if ledger.format == 1:
        _enter_unrecorded(job)
    _enter_run(ledger, run.fresh.ledger)
    texts = numbers.current_texts(job)
    moves = summary.moves_in_advice(job, advised, texts)

    plan = plan_for(job, draft_items(job), fresh_items(job))
    rewrite(job, plan)
    if job.outcome.changes.total():
        cross_references.renumber(job)
        update_contents(job)
    for exhibit in ledger.exhibits.values():
        exhibit.label = next((at.text for at in draft.bookmarked(exhibit.bookmark)), exhibit.label)
    comment_on_plan(job, plan)

    cells = update_tables(job, texts)
    numbers.update_prose(job, texts)
    update_figures(job)
    update_equations(job)
    for paragraph in draft.word.element.body.iterchildren(qn("w:p")):
        drop_needless(paragraph)
    draft.reread()
    cross_references.flag_dead_references(job)
    flag_stale(job, texts, cells)

    if not job.outcome.changes.total() and not job.margin.has_outdated(but=summary.OPENING):
        return draft.data, job.outcome
    summary.open_with(job, moves)
    for mark, text in texts.items():
        ledger.numbers[mark].texts = [*(t for t in ledger.numbers[mark].texts if t != text), text]
    ledger.format, ledger.origin, ledger.held = FORMAT, run.fresh.ledger.origin, plan.held
    return _saved(job), job.outcome


def _enter_run(ledger: Ledger, fresh: Ledger) -> None:
    """First, so that what the authors have pasted from a fresh draft is recognised."""
    ledger.sentences |= {mark: each.model_copy() for mark, each in fresh.sentences.items()}
    for mark, number in fresh.numbers.items():
        unseen = number.model_copy(update={"placed": False}, deep=True)
        known = ledger.numbers.setdefault(mark, unseen)
        known.texts = list(dict.fromkeys(known.texts + number.texts))
        known.bold = list(dict.fromkeys(known.bold + number.bold))
        known.result = number.result
    for mark, exhibit in fresh.exhibits.items():
        own, (new,) = ledger.exhibits.setdefault(mark, exhibit.model_copy()), exhibit.versions
        own.versions = [*(each for each in own.versions if each.digest != new.digest), new]
    ledger.editions = [
        *(each for each in ledger.editions if each not in fresh.editions),
        *fresh.editions,
    ]


def _enter_unrecorded(job: Job) -> None:
    """The first format left out the references and the passages. A reference is known by its
    words. Of the passages we can tell only that the draft has had its own.
    """
    ledger, fresh = job.draft.ledger, job.fresh.ledger
    entries = {
        digest(REFERENCE, text): Sentence(
            language=ledger.language, scope="", key=REFERENCE, pieces=[Piece("words", text)]
        )
        for text in job.run.references()
    }
    ledger.sentences |= entries
    ledger.editions.insert(0, Edition(lines=[Line(marks=[mark]) for mark in entries]))
    for block, line in job.fresh.placed:
        names = block.xpath("w:bookmarkStart/@w:name")
        for mark in filter(fresh.sentences.__contains__, line.marks):
            key, kind = fresh.sentences[mark].key, fresh.kind_of(mark)
            if key == PASSAGE or (key == REFERENCE and names[0] in job.draft.bookmarks):
                ledger.held[kind] = fresh.held[kind]


def _saved(job: Job) -> bytes:
    draft, buffer = job.draft, io.BytesIO()
    job.tracker.renumber()
    write_ledger(draft.word, draft.ledger)
    draft.word.save(buffer)
    data = buffer.getvalue()
    if faults := faults_between(Draft(draft.data, draft.name), Draft(data, draft.name)):
        raise RuntimeError(
            f"The refreshed draft failed its checks, so it was not written: {faults}"
        )
    return data
