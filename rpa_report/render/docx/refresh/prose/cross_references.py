"""Numbers the tables, figures and equations again, and mends the references to them."""

import re
from collections import Counter

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import SERIAL
from rpa_report.render.docx.ooxml import field, text_element, xml
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.draft import family_of
from rpa_report.render.docx.refresh.markup.fields import Field, fields_in
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, Stretch, pending_change
from rpa_report.render.docx.refresh.markup.tracking import is_ours, properties_of

_COUNTER = re.compile(r"\s*SEQ (\w+)(?: +\\\* \w+)*(?: +\\r (\d+))?\s*")
_REFERENCE = re.compile(r"\s*REF (_Ref\w+)(?: +\\h| +\\\* MERGEFORMAT)*\s*")
_LABEL = re.compile(rf"(?:[^\W\d]+\s)?{SERIAL}")  # anything more was typed into the field


def renumber(job: Job) -> None:
    """As Word would on updating its fields, but as tracked changes."""
    counts: Counter[str] = Counter()
    for paragraph, each in _fields(job):
        if match := _COUNTER.fullmatch(each.code):
            counts[match[1]] = int(match[2]) if match[2] else counts[match[1]] + 1
            _show(job, paragraph, each, str(counts[match[1]]))
    for paragraph, each in _fields(job):
        if not (match := _REFERENCE.fullmatch(each.code)) or not _LABEL.fullmatch(each.text):
            continue
        targets = _live_targets(job, match[1])
        name = match[1] if match[1] in targets else next(iter(targets), "")
        if not name or not _LABEL.fullmatch(targets[name]):
            continue
        if name == match[1]:
            _show(job, paragraph, each, targets[name])
        elif all(pending_change(run) is None for run in each.runs):
            shown = xml("w:r", properties_of(each.result[0]), text_element("w:t", targets[name]))
            job.tracker.replace(each.runs, *field(rf"REF {name} \h", shown))
            paragraph.reread()


def flag_dead_references(job: Job) -> None:
    """Any to what the report no longer has, and our new ones to what an author has deleted."""
    ledger = job.draft.ledger
    lost = {e.bookmark for m, e in ledger.exhibits.items() if m not in job.fresh.ledger.exhibits}
    for paragraph, each in _fields(job):
        match = _REFERENCE.fullmatch(each.code)
        is_new = is_ours(each.runs[0].getparent(), "w:ins")
        if match and (is_new or family_of(match[1]).removesuffix("n") in lost):
            at = paragraph.stretch_of(each.result)
            if at and not _live_targets(job, match[1]):
                job.comment(at, "dead_reference")


def _fields(job: Job) -> list[tuple[Paragraph, Field]]:
    return [(p, each) for element, p in job.draft.paragraphs.items() for each in fields_in(element)]


def _live_targets(job: Job, name: str) -> dict[str, str]:
    starts = job.draft.bookmarks.get(family_of(name), ())
    return {s.get(qn("w:name")): at.text for s in starts if (at := job.draft.within(s))}


def _show(job: Job, paragraph: Paragraph, shown: Field, text: str) -> None:
    at: Stretch | None = paragraph.stretch_of(shown.result)
    is_settled = all(pending_change(run) is None for run in shown.result)
    if at and at.text != text and is_settled and _LABEL.fullmatch(at.text):
        job.tracker.replace_text(at, text)
