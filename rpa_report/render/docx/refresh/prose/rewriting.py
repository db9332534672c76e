"""Carries out a plan: inserts, replaces and deletes sentences and exhibits, as tracked changes."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy
from itertools import groupby

from docx.oxml.ns import qn

from rpa_report.render.docx.editions import LABEL, is_heading
from rpa_report.render.docx.ledger import mark_in
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh.importing import fit_to_section, imported
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import (
    Paragraph,
    could_return,
    is_live,
    own_runs,
)
from rpa_report.render.docx.refresh.markup.tracking import (
    is_content,
    is_marked,
    is_ours,
    is_unaccepted,
    split_after,
    split_before,
)
from rpa_report.render.docx.refresh.prose.alignment import Plan
from rpa_report.render.docx.refresh.prose.items import Item
from rpa_report.render.docx.text import Look

_SECTION_END = f"{qn('w:pPr')}/{qn('w:sectPr')}"


def rewrite(job: Job, plan: Plan) -> None:
    inline = _Inline(job)
    replaced = {
        old: new
        for old, new in plan.kept.items()
        if new and new.kind != old.kind and not old.edited and old.runs
    }
    stands = {old: [inline.put(new, old.runs, after=True)] for old, new in replaced.items()}
    homes = {new: stands.get(old, old.runs) for new, old in plan.homes.items() if not old.unsettled}
    wanted, blocks = set(plan.wanted), []
    for _, group in groupby(plan.fresh, lambda new: new.block):
        line = list(group)
        if any(homes.get(new) for new in line):
            inline.complete(line, homes, wanted)
        elif wanted.intersection(line):
            blocks.append([new for new in line if new in wanted])
    _delete(job, [*replaced, *plan.dropped])
    _insert_blocks(job, plan, blocks)

    for item in (*replaced, *plan.dropped, *plan.wanted):
        exhibit = job.draft.ledger.exhibits.get(item.mark)
        job.outcome.changes[exhibit.kind if exhibit else "sentence"] += 1
    job.draft.reread()


class _Inline:
    """Puts sentences into paragraphs that the draft already has."""

    def __init__(self, job: Job) -> None:
        self._job = job
        starts = (start for each in job.draft.bookmarks.values() for start in each)
        self._ours = {s.get(qn("w:id")) for s in starts if mark_in(s.get(qn("w:name")))}

    def complete(self, line: list[Item], homes: dict[Item, list[Xml]], wanted: set[Item]) -> None:
        following = next(homes[new] for new in line if homes.get(new))
        previous: list[Xml] = []
        for new in line:
            if new in wanted and previous:
                previous = [self.put(new, previous, after=True)]
            elif new in wanted:
                self.put(new, following, after=False)
            else:
                previous = homes.get(new) or previous

    def put(self, new: Item, beside: list[Xml], after: bool) -> Xml:
        runs = list(imported(self._job, xml("w:p", *map(deepcopy, new.runs))))
        space = Look().run(" ")
        change = self._job.tracker.revision("w:ins", *([space, *runs] if after else [*runs, space]))
        edge = split_after(beside[-1]) if after else split_before(beside[0])
        if edge.getparent().tag == qn("w:hyperlink"):
            edge = edge.getparent()
        for neighbour in edge.itersiblings(preceding=not after):
            if not self._belongs_to_edge(neighbour, "End" if after else "Start"):
                break
            edge = neighbour
        (edge.addnext if after else edge.addprevious)(change)
        return change

    def _belongs_to_edge(self, element: Xml, side: str) -> bool:
        if element.tag == qn(f"w:bookmark{side}"):
            return element.get(qn("w:id")) in self._ours
        if is_ours(element, "w:ins"):
            return len(element) > 0 and all(self._belongs_to_edge(c, side) for c in element)
        is_comment = element.tag == qn("w:r") and not is_content(element) and side == "End"
        return is_comment or element.tag == qn(f"w:commentRange{side}")


def _delete(job: Job, items: Sequence[Item]) -> None:
    for item in (item for item in items if item.runs):
        paragraph = Paragraph(item.block)
        if (at := paragraph.stretch_of(item.runs)) is None:
            continue
        _tighten_bookmark(item)
        # One space goes with it.
        text, runs = paragraph.text, list(item.runs)
        if text[: at.start].endswith(" ") and text[at.end : at.end + 1] in ("", " "):
            runs += paragraph.cut(at.start - 1, at.start)
        elif text[at.end :].startswith(" "):
            runs += paragraph.cut(at.end, at.end + 1)
        job.tracker.delete(runs)
    exhibits = {item.block for item in items if not item.runs}
    for block in dict.fromkeys(item.block for item in items):
        if block in exhibits or _is_spent(block):
            remove_block(job, block)
    _close_empty_landscapes(job, (item.block for item in items))


def _tighten_bookmark(item: Item) -> None:
    """Words that an author typed at either end of it must not be left to pass for the sentence."""
    for start in item.block.findall(qn("w:bookmarkStart")):
        ends = item.block.xpath(f"w:bookmarkEnd[@w:id='{start.get(qn('w:id'))}']")
        if item.bookmarked and ends and mark_in(start.get(qn("w:name"))) == item.mark:
            split_before(item.runs[0]).addprevious(start)
            split_after(item.runs[-1]).addnext(ends[0])


def _is_spent(paragraph: Xml) -> bool:
    if re.search(r"\w", LABEL.sub("", Paragraph(paragraph).text + " ", 1)):
        return False
    things = paragraph.xpath(".//w:drawing | .//m:t | .//w:footnoteReference | .//w:object")
    return not any(map(is_live, things)) and not list(own_runs(paragraph, could_return))


def remove_block(job: Job, block: Xml) -> None:
    """A paragraph that ends a section, a cell or the document is emptied, and keeps its end."""
    is_table = block.tag == qn("w:tbl")
    job.tracker.track_block(block, "w:del")
    if is_unaccepted(block) and not block.xpath(".//w:r | .//m:r | .//w:sectPr"):
        _discard(block)
    elif not is_table and (block.find(_SECTION_END) is not None or not _next_block(block)):
        for change in block.xpath("w:pPr/w:rPr/w:del"):
            change.getparent().remove(change)


def _next_block(block: Xml) -> list[Xml]:
    return list(block.xpath("following-sibling::*[self::w:p or self::w:tbl][1]"))


def _discard(block: Xml) -> None:
    """Half of a bookmark or of a comment's range stays, for the other half may be elsewhere."""
    halves = [each for each in block.iter() if each.tag.endswith(("Start", "End"))]
    ids = [each.get(qn("w:id")) for each in halves]
    for half in halves:
        if ids.count(half.get(qn("w:id"))) == 1:
            block.addprevious(half)
    block.getparent().remove(block)


def _close_empty_landscapes(job: Job, blocks: Iterable[Xml]) -> None:
    for end in {b for b in blocks if b.xpath("w:pPr/w:sectPr/w:pgSz[@w:orient='landscape']")}:
        section = [end]
        for block in end.itersiblings(preceding=True):
            if block.find(_SECTION_END) is not None:
                break
            section.append(block)
        if not any(is_live(run) for block in section for run in block.iter(qn("w:r"))):
            job.tracker.track_end(end, "w:del")


def _insert_blocks(job: Job, plan: Plan, blocks: list[list[Item]]) -> None:
    """Each goes after what comes before it in the fresh draft. A heading goes as late as it can,
    so that the authors' paragraphs stay under the heading that they had.
    """
    body, lines = job.draft.word.element.body, {line[0]: line for line in blocks}
    anchors = [new for new in plan.fresh if new in plan.anchors]
    parts: dict[str, Xml] = {}
    for new, old in reversed(plan.homes.items()):
        if new.exhibit and not old.unsettled and old.block.getparent() is body:
            parts[new.exhibit] = old.block
    last, last_new, latest = None, None, dict[str, Xml]()
    for new in plan.fresh:
        if new in plan.anchors:
            last, last_new = plan.homes[new].block, anchors.pop(0).block
        if new.exhibit in parts and new in plan.homes:
            latest[new.exhibit] = plan.homes[new].block
        if new not in lines:
            continue
        block = _copy_of(job, lines[new], plan.fresh)
        if new.exhibit in latest:
            _past_deleted(latest[new.exhibit]).addnext(block)
        elif new.exhibit in parts:
            parts[new.exhibit].addprevious(block)
        elif last is None or is_heading(new.role):
            (plan.homes[anchors[0]].block if anchors else _end_of(body)).addprevious(block)
            last = block
        else:
            if last_new is not None and last_new.find(_SECTION_END) is None:
                _make_room(job, last)
            (last if last.find(_SECTION_END) is not None else _past_deleted(last)).addnext(block)
            last = block
        if new.exhibit in parts:
            latest[new.exhibit] = block
        if block.tag == qn("w:tbl"):
            fit_to_section(block, block)
        job.tracker.track_block(block, "w:ins")


def _copy_of(job: Job, line: list[Item], fresh: list[Item]) -> Xml:
    """The block, with only these of its sentences."""
    source = line[0].block
    copy = deepcopy(source)
    children = list(copy)
    for unwanted in (new for new in fresh if new.block is source and new not in line):
        first, last = (source.index(unwanted.runs[at]) for at in (0, -1))
        spaces = [c for c in children[last + 1 : last + 2] if c.xpath("w:t = ' '")]
        for child in (*children[first : last + 1], *spaces):
            copy.remove(child)
    return imported(job, copy)


def _past_deleted(block: Xml) -> Xml:
    """New text follows what it replaces, and never stands where two paragraphs may yet join."""
    while following := _next_block(block):
        may_join = is_marked(block, "w:ins", ours=False) or is_marked(block, "w:del", ours=False)
        deleted = following[0].xpath("w:pPr[not(w:sectPr)]/w:rPr/w:del | w:tr[1]/w:trPr/w:del")
        if not (may_join or any(is_ours(each, "w:del") for each in deleted)):
            break
        block = following[0]
    return block


def _end_of(body: Xml) -> Xml:
    last = body.findall(qn("w:p"))[-1]
    return body[-1] if Paragraph(last).text.strip() or _next_block(last) else last


def _make_room(job: Job, paragraph: Xml) -> None:
    """Let a paragraph that ends a section be followed within it, as pressing Enter would."""
    if (section := paragraph.find(_SECTION_END)) is not None:
        paragraph.addnext(xml("w:p", deepcopy(paragraph.pPr)))
        paragraph.pPr.remove(section)
        job.tracker.track_end(paragraph, "w:ins")
