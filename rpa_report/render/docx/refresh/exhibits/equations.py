"""Changes the equations and matrices that have changed, from the inside as Word does.

An editor rewrites an equation's markup, so its digits and letters tell which version it is.
LibreOffice cannot track a change to an equation, and drops the parts that Word has tracked.
"""

import re
from collections.abc import Iterator
from copy import deepcopy

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Exhibit
from rpa_report.render.docx.ooxml import Xml, digits_of, letters_of, text_of
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import (
    ARRIVED,
    AUTHOR,
    REMOVED,
    Paragraph,
    Stretch,
    is_live,
)
from rpa_report.render.docx.refresh.markup.tracking import is_marked, is_unaccepted, withdraw_math

_WORD = re.compile(r"[^\W\d]{3}")


def find_equations(job: Job) -> Iterator[tuple[str, Paragraph]]:
    draft = job.draft
    for mark in (m for m, each in draft.ledger.exhibits.items() if each.kind == "equation"):
        for paragraph in dict.fromkeys(map(draft.paragraph_at, draft.bookmarks.get(mark, ()))):
            if paragraph and _formulas(job, paragraph):
                yield mark, paragraph


def _formulas(job: Job, paragraph: Paragraph) -> list[Xml]:
    """The live ones, and any that LibreOffice has emptied."""
    if is_marked(paragraph.element, "w:del", ours=True):
        return []
    formulas = list(filter(is_live, paragraph.element.iter(qn("m:oMath"))))
    emptied = job.draft.saved_by_libreoffice and not _WORD.search(paragraph.text)
    return [each for each in formulas if text_of(each)] or formulas[:emptied]


def _is_ours(job: Job, exhibit: Exhibit, formula: Xml) -> bool:
    digits, known = digits_of(formula), [version.digits for version in exhibit.versions]
    if {change.get(qn("w:author")) for change in formula.iter(*ARRIVED, *REMOVED)} - {AUTHOR}:
        return False
    if job.draft.saved_by_libreoffice and (len(known) > 1 or not text_of(formula)):
        return any(_is_left_of(each, digits) for each in known)
    letters = (None, letters_of(formula))
    return any(
        each.digits == digits and (each.letters in letters or job.draft.saved_by_libreoffice)
        for each in exhibit.versions
    )


def _is_left_of(whole: str, part: str) -> bool:
    remaining = iter(whole)
    return all(digit in remaining for digit in part)


def is_untouched(job: Job, mark: str, paragraph: Paragraph) -> bool:
    exhibit, formulas = job.draft.ledger.exhibits[mark], _formulas(job, paragraph)
    return all(_is_ours(job, exhibit, f) for f in formulas) and not _WORD.search(paragraph.text)


def update_equations(job: Job) -> None:
    for mark, paragraph in list(find_equations(job)):
        if mark not in job.fresh.ledger.exhibits:
            continue
        exhibit, (new,) = job.draft.ledger.exhibits[mark], job.fresh.ledger.exhibits[mark].versions
        (source,) = job.fresh.blocks[mark][0].iter(qn("m:oMath"))
        formula, *others = _formulas(job, paragraph)
        at, changed = Stretch.whole(paragraph), job.latest.get(mark, new.digest) != new.digest
        same_digits = digits_of(formula) == new.digits and text_of(formula)
        if others and len(exhibit.versions) > 1:
            job.note("other exhibits", f"{job.name_of(mark)} stands beside another: delete one")
            job.comment(at, "equation_edited")
        elif text_of(formula) == text_of(source) or (same_digits and not changed):
            continue
        elif _is_ours(job, exhibit, formula):
            _replace(job, formula, deepcopy(source))
            job.outcome.changes["equation"] += 1
        elif len(exhibit.versions) > 1:
            job.note("other exhibits", f"{job.name_of(mark)} was edited, and has since changed")
            job.comment(at, "equation_edited", once=[mark, new.digest])


def _replace(job: Job, formula: Xml, new: Xml) -> None:
    if job.draft.saved_by_libreoffice or is_unaccepted(next(formula.iterancestors(qn("w:p")))):
        formula[:] = list(new)
        job.tracker.track_math(formula, "w:ins")
        return
    withdraw_math(formula)
    if _skeleton(formula) == _skeleton(new):
        runs = zip(list(formula.iter(qn("m:r"))), list(new.iter(qn("m:r"))), strict=True)
        for old_run, new_run in [(a, b) for a, b in runs if text_of(a) != text_of(b)]:
            old_run.addnext(new_run)
            job.tracker.track_math(old_run, "w:del")
            job.tracker.track_math(new_run, "w:ins")
    else:
        job.tracker.track_math(formula, "w:del")
        job.tracker.track_math(new, "w:ins")
        formula.extend(new)


def _skeleton(formula: Xml) -> list[tuple[str, int]]:
    """Its structures and runs, each with its depth, whatever their formatting."""
    paths = ([each.tag, *(above.tag for above in each.iterancestors())] for each in formula.iter())
    depth = len(list(formula.iterancestors()))
    bare = (path for path in paths if not any(tag.endswith("Pr") for tag in path))
    return [(path[0], len(path) - depth) for path in bare]
