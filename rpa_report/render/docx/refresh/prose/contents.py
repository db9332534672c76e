"""Brings the table of contents into line with the headings, after some have come or gone."""

import re
from difflib import SequenceMatcher

from docx.oxml.ns import qn

from rpa_report.render.docx import styles
from rpa_report.render.docx.ooxml import Xml, field, xml
from rpa_report.render.docx.page_estimates import fill_page_fields
from rpa_report.render.docx.pages import new_paragraph
from rpa_report.render.docx.refresh.importing import imported
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.fields import fields_in
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, own_runs
from rpa_report.render.docx.refresh.prose.rewriting import remove_block
from rpa_report.render.docx.text import UNKNOWN_PAGE, Look

_LINE = re.compile(r"toc \d|contents \d")
_LEVELS = {
    "heading 1": 1,
    "appendix h1": 1,
    "annexe t1": 1,
    "abstract heading": 1,
    "résumé": 1,
    "heading 2": 2,
}


def update_contents(job: Job) -> None:
    draft = job.draft
    live = [p for p in draft.paragraphs.values() if p.text.strip()]
    lines = [p for p in live if _LINE.match(draft.role(p.element))]
    headings = [p for p in live if _level(job, p) and p.element.getparent().tag == qn("w:body")]
    leads_to = {name: p.text.strip() for p in headings for name in _bookmarks(job, p)}
    # A line whose heading has moved has the same words, but leads nowhere.
    listed = [_title(p) * (leads_to.get(_target(p)) == _title(p)) for p in lines]
    matcher = SequenceMatcher(None, listed, [p.text.strip() for p in headings], autojunk=False)
    if matcher.ratio() == 1:
        return
    fill_page_fields(job.fresh.word.element.body)
    fresh = map(Paragraph, job.fresh.word.element.xpath("//w:p[w:hyperlink/w:r/w:tab]"))
    pages = {_title(line): line.text.split()[-1] for line in fresh}
    for kind, i, j, k, m in matcher.get_opcodes():
        if kind == "equal" or not j:
            continue
        for heading in reversed(headings[k:m]):
            line = _line_for(job, heading, pages.get(heading.text.strip(), UNKNOWN_PAGE))
            lines[j - 1].element.addnext(line)
            job.tracker.track_block(line, "w:ins")
        for old in (each.element for each in lines[i:j]):
            whole = {run for each in fields_in(old) for run in each.runs}
            if all(run in whole for run in own_runs(old) if run.find(qn("w:fldChar")) is not None):
                remove_block(job, old)  # and not the one in which the field begins or ends
    draft.reread()


def _level(job: Job, heading: Paragraph) -> int:
    return _LEVELS.get(job.draft.role(heading.element).partition(" / ")[0], 0)


def _title(line: Paragraph) -> str:
    return line.text.rpartition(" ")[0].strip()


def _target(line: Paragraph) -> str:
    codes = " ".join(each.code for each in fields_in(line.element))
    names = line.element.xpath(".//w:hyperlink/@w:anchor") + re.findall(r"PAGEREF (\w+)", codes)
    return str(names[0]) if names else ""


def _bookmarks(job: Job, heading: Paragraph) -> list[str]:
    starts = filter(
        lambda each: job.draft.within(each), heading.element.iter(qn("w:bookmarkStart"))
    )
    return [start.get(qn("w:name")) for start in starts]


def _line_for(job: Job, heading: Paragraph, page: str) -> Xml:
    look, names = Look(), _bookmarks(job, heading)
    runs = [look.run(heading.text.strip()), xml("w:r", xml("w:tab"))]
    if names:
        number = field(rf"PAGEREF {names[0]} \h", look.run(page))
        runs = field(rf'HYPERLINK \l "{names[0]}"', *runs, *number)
    else:
        runs.append(look.run(page))
    return imported(job, new_paragraph(styles.CONTENTS[_level(job, heading)], runs))
