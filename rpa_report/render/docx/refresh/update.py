"""The steps of a refresh, in order."""

import io
from collections.abc import Callable

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Ledger, Number, write_ledger
from rpa_report.render.docx.package import Built
from rpa_report.render.docx.refresh import equations, exhibits, figures, numbers, sentences, tables
from rpa_report.render.docx.refresh.draft import Draft
from rpa_report.render.docx.refresh.job import Job, Outcome
from rpa_report.render.docx.refresh.paragraphs import Stretch
from rpa_report.render.docx.refresh.recognition import recognise
from rpa_report.render.docx.refresh.tracking import Tracker
from rpa_report.render.docx.refresh.validation import faults_between


def refresh(
    draft: Draft, fresh: Built, rewrite: Callable[[Number], str | None], say: Callable[..., str]
) -> tuple[bytes, Outcome]:
    """The refreshed file, which is the same bytes if there was nothing to change."""
    job, ledger = Job(draft, fresh, rewrite, say, Tracker(draft.roots)), draft.ledger
    _enter_text(ledger, fresh.ledger)
    for exhibit in ledger.exhibits.values():  # the authors may have renumbered them
        exhibit.label = (
            "".join(at.text for at in draft.bookmarked(exhibit.bookmark)[:1]) or exhibit.label
        )
    successors = sentences.successors(ledger, fresh.ledger.order)
    places = sentences.Places(job, recognise(job, successors), successors)
    texts = numbers.current_texts(job)
    numbers.update_prose(job, texts)

    found_tables, found_figures = tables.find_tables(job), figures.find_figures(job)
    found_equations = equations.find_equations(job)
    present = [(table.mark, tables.beside(job, table.element)) for table in found_tables]
    present += [(mark, Stretch.whole(paragraph)) for mark, paragraph in found_equations.items()]
    for mark, drawings in found_figures.items():
        holders = (next(drawing.iterancestors(qn("w:p"))) for drawing, _ in drawings)
        present += [(mark, Stretch.whole(draft.paragraphs[holder])) for holder in holders]
    exhibits.flag_lost(job, present)
    tables.update_tables(job, found_tables, texts)
    figures.update_figures(job, found_figures)
    equations.update_equations(job, found_equations)
    sentences.comment_on_sentences(job, places, arrived=exhibits.insert_gained(job, places))
    cells = {cell for table in found_tables for row in table.grid for cell in row}
    numbers.list_unmarked(job, texts, cells)

    if not job.outcome.changes.total():
        return draft.data, job.outcome
    _enter_rest(ledger, fresh.ledger, texts)
    return _saved(job), job.outcome


def _enter_text(ledger: Ledger, fresh: Ledger) -> None:
    """First, so that what the authors have pasted from a fresh draft is recognised."""
    for mark, sentence in fresh.sentences.items():
        ledger.sentences.setdefault(mark, sentence.model_copy())
    for mark, number in fresh.numbers.items():
        known = ledger.numbers.setdefault(
            mark, number.model_copy(update={"placed": False}, deep=True)
        )
        known.texts = list(dict.fromkeys(known.texts + number.texts))
        known.bold = list(dict.fromkeys(known.bold + number.bold))
        known.result = number.result


def _enter_rest(ledger: Ledger, fresh: Ledger, texts: dict[str, str]) -> None:
    for mark, text in texts.items():
        ledger.numbers[mark].texts = [*(t for t in ledger.numbers[mark].texts if t != text), text]
    for mark, exhibit in fresh.exhibits.items():
        known, (new,) = ledger.exhibits.setdefault(mark, exhibit), exhibit.versions
        known.versions = [*(each for each in known.versions if each.digest != new.digest), new]
    ledger.order, ledger.origin = fresh.order, fresh.origin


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
