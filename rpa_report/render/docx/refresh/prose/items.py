"""A draft as a sequence of our sentences, tables, figures and equations."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from docx.oxml.ns import qn

from rpa_report.document.language.marks import PASSAGE, REFERENCE
from rpa_report.render.docx.editions import LABEL, is_heading
from rpa_report.render.docx.ledger import bookmark_name
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.exhibits import equations, figures
from rpa_report.render.docx.refresh.exhibits.table_finding import find_tables, is_untouched
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.fields import fields_in
from rpa_report.render.docx.refresh.markup.paragraphs import (
    ARRIVED,
    AUTHOR,
    REMOVED,
    Paragraph,
    Stretch,
    own_runs,
    pending_change,
)
from rpa_report.render.docx.refresh.markup.tracking import is_content, is_ours
from rpa_report.render.docx.refresh.prose.recognition import Occurrence, find_sentences

_THEIRS = tuple(
    map(
        qn,
        ("w:footnoteReference", "w:endnoteReference", "w:drawing", "w:object", "m:oMath", "w:sym"),
    )
)


@dataclass(eq=False)
class Item:
    """`runs` are a sentence's; anything else is the whole of its `block`. `exhibit` is the table or
    figure that it is, or is a part of.

    One that is `edited` cannot be replaced. One that is `pinned` can, but only where it stands.
    One is `unsettled` within someone else's tracked insertion or move.
    """

    mark: str
    kind: str
    block: Xml
    role: str
    exhibit: str
    runs: list[Xml] = field(default_factory=list)
    edited: bool = False
    pinned: bool = False
    unsettled: bool = False
    bookmarked: bool = True
    by_theirs: bool = False  # the authors have words in its section

    @property
    def is_pending(self) -> bool:
        """Whether it is an insertion of ours that may yet be rejected."""
        runs = self.runs or own_runs(next(self.block.iter(qn("w:p"))))
        return all(is_ours(run.getparent(), "w:ins") for run in runs)


def _item(job: Job, mark: str, block: Xml, role: str) -> Item:
    ledger = job.draft.ledger
    owner = (ledger.sentences.get(mark) or ledger.exhibits[mark]).owner
    exhibit = owner or mark * (mark in ledger.exhibits)
    return Item(mark, job.draft.kind_of(mark), block, role, exhibit)


def fresh_items(job: Job) -> list[Item]:
    """Here a sentence's `runs` include its bookmarks and links."""
    items = []
    for block, line in job.fresh.placed:
        starts = {each.get(qn("w:name")): each for each in block.findall(qn("w:bookmarkStart"))}
        for mark in line.marks:
            items.append(item := _item(job, mark, block, line.role or ""))
            if mark in job.fresh.ledger.sentences:
                start = starts[bookmark_name(mark)]
                (end,) = block.xpath(f"w:bookmarkEnd[@w:id='{start.get(qn('w:id'))}']")
                item.runs = block[block.index(start) : block.index(end) + 1]
    return items


def draft_items(job: Job) -> list[Item]:
    draft = job.draft
    blocks = (each for root in draft.roots for each in root.iter(qn("w:p"), qn("w:tbl")))
    order = {block: index for index, block in enumerate(blocks)}
    cores = sorted(_exhibits(job), key=lambda item: order[item.block])
    places = [order[item.block] for item in cores]

    def near(paragraph: Paragraph) -> list[str]:
        at = bisect(places, order[paragraph.element])
        around = [item.exhibit for item in cores[max(at - 1, 0) : at + 1]]
        return around[:: -1 if " / Table" in draft.role(paragraph.element) else 1]

    taken = {
        p for item in cores if item.block.tag == qn("w:tbl") for p in item.block.iter(qn("w:p"))
    }
    prose = [
        paragraph
        for element, paragraph in draft.paragraphs.items()
        if element not in taken and not draft.role(element).startswith(("toc ", "contents "))
    ]
    found = list(find_sentences(draft, prose, near))
    for each in found:
        each.at.paragraph.cut(each.at.start, each.at.end)
    items = [*cores, *(_sentence(job, each) for each in found)]
    items.sort(key=lambda item: order[item.block])
    _pin(job, items, _authors_words(prose, found))
    return items


def _exhibits(job: Job) -> Iterator[Item]:
    found = [(table.mark, table.element, is_untouched(job, table)) for table in find_tables(job)]
    for mark, drawings in figures.find_figures(job).items():
        for drawing, version in drawings:
            paragraph = job.draft.paragraphs[next(drawing.iterancestors(qn("w:p")))]
            found.append((mark, paragraph.element, figures.is_untouched(paragraph, version)))
    for mark, paragraph in equations.find_equations(job):
        found.append((mark, paragraph.element, equations.is_untouched(job, mark, paragraph)))
    for mark, block, untouched in found:
        item = _item(job, mark, block, job.draft.role(block))
        changes = block.iter(*ARRIVED, *REMOVED)
        item.edited = not untouched or any(c.get(qn("w:author")) != AUTHOR for c in changes)
        item.bookmarked = next(block.iter(qn("w:bookmarkStart")), None) is not None
        yield item


def _sentence(job: Job, found: Occurrence) -> Item:
    block = found.at.paragraph.element
    item = _item(job, found.mark, block, job.draft.role(block))
    item.runs, item.bookmarked = runs_of(found.at), found.bookmarked
    item.unsettled = all(pending_change(run) is not None for run in item.runs)
    nodes = list(block.iter())
    within = nodes[nodes.index(item.runs[0]) : nodes.index(item.runs[-1]) + 1]
    item.edited = not found.verbatim or any(
        node.tag in _THEIRS or (node.tag == qn("w:r") and pending_change(node) is not None)
        for node in within
    )
    return item


def runs_of(at: Stretch) -> list[Xml]:
    """With the whole of any field at either end."""
    block, inside = at.paragraph.element, set(at.runs)
    for each in fields_in(block):
        if each.result and inside.issuperset(each.result):
            inside.update(each.runs)
    runs = list(filter(is_content, own_runs(block)))
    places = [index for index, run in enumerate(runs) if run in inside]
    return runs[places[0] : places[-1] + 1] if places else at.runs


def _authors_words(prose: Sequence[Paragraph], found: Sequence[Occurrence]) -> dict[Xml, str]:
    texts = {paragraph.element: paragraph.text for paragraph in prose}
    for at in (each.at for each in found if each.verbatim):
        text = texts[at.paragraph.element]
        texts[at.paragraph.element] = text[: at.start] + " " * len(at.text) + text[at.end :]
    rest = {block: LABEL.sub("", text, 1) for block, text in texts.items()}
    return {block: text for block, text in rest.items() if re.search(r"[^\W\d]{2}", text)}


def _pin(job: Job, items: list[Item], theirs: dict[Xml, str]) -> None:
    """What the authors' words need around them: the rest of a table, a heading, a reference."""
    draft, all_theirs = job.draft, " ".join(theirs.values())
    touched = {
        item.exhibit for item in items if item.exhibit and (item.edited or item.block in theirs)
    }
    blocks = list(draft.word.element.body)
    sections = dict(zip(blocks, accumulate(is_heading(draft.role(b)) for b in blocks), strict=True))
    written_in = {sections[block] for block in theirs if block in sections}
    for item in items:
        sentence = draft.ledger.sentences.get(item.mark)
        item.by_theirs = sections.get(item.block, -1) in written_in
        if item.exhibit:
            item.pinned = item.exhibit in touched
        elif sentence and is_heading(item.role):
            item.pinned = item.by_theirs
        elif sentence and sentence.key == REFERENCE:
            cited = re.match(r"([^,.]+).*?(\d{4})", sentence.words)
            pattern = rf"{re.escape(cited[1])}.{{0,60}}{cited[2]}" if cited else "^"
            item.pinned = bool(re.search(pattern, all_theirs))
        elif sentence and sentence.key == PASSAGE:
            item.edited |= not job.run.has_passages
