"""Replaces the equations and matrices that have changed.

An editor rewrites an equation's markup, so that only its digits tell which version it is.
"""

from copy import deepcopy

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import Xml, digits_of
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch, is_live

_FORMULAS = ".//m:oMathPara | .//m:oMath[not(ancestor::m:oMathPara)]"


def find_equations(job: Job) -> dict[str, Paragraph]:
    draft, found = job.draft, {}
    for mark in (m for m, each in draft.ledger.exhibits.items() if each.kind == "equation"):
        for paragraph in map(draft.paragraph_at, draft.bookmarks.get(mark, ())):
            if paragraph and _formulas(paragraph):
                found[mark] = paragraph
    return found


def _formulas(paragraph: Paragraph) -> list[Xml]:
    formulas = paragraph.element.xpath(_FORMULAS)
    return [each for each in formulas if any(map(is_live, each.iter(qn("m:t"))))]


def update_equations(job: Job, equations: dict[str, Paragraph]) -> None:
    for mark, paragraph in equations.items():
        if mark not in job.fresh.ledger.exhibits:
            continue
        exhibit, (new,) = job.draft.ledger.exhibits[mark], job.fresh.ledger.exhibits[mark].versions
        formulas, at = _formulas(paragraph), Stretch.whole(paragraph)
        digits = [digits_of(formula) for formula in formulas]
        name = f"the matrix of {exhibit.label}" if exhibit.owner else f"equation {exhibit.label}"
        older = {version.digits for version in exhibit.versions if version.digest != new.digest}
        if not older:
            continue
        changed = exhibit.versions[-1].digest != new.digest
        if new.digits in digits and not (changed and exhibit.versions[-1].digits == new.digits):
            if len(digits) > 1:
                job.note("other exhibits", f"{name} stands beside an earlier version: delete that")
        elif set(digits) <= older:
            (source,) = job.fresh.blocks[mark][0].xpath(_FORMULAS)
            job.tracker.replace(formulas, deepcopy(source))
            job.outcome.changes["equation"] += 1
            if job.is_news(mark, "equation"):
                job.comment(at, "equation_replaced")
        else:
            job.note("other exhibits", f"{name} was edited in the draft, and has since changed")
            if changed:
                job.comment(at, "equation_edited")
