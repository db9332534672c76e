"""Tracked changes in the name of the refresh. Nobody else's is accepted, rejected or lost."""

from collections.abc import Iterable, Iterator
from copy import deepcopy
from datetime import UTC, datetime
from itertools import count, groupby, takewhile

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import Xml, text_element, xml
from rpa_report.render.docx.refresh.markup.paragraphs import ARRIVED, AUTHOR, Stretch, is_live

REVISIONS = tuple(
    qn(f"w:{name}") for name in ("ins", "del", "moveFrom", "moveTo", "rPrChange", "pPrChange")
)
_INLINE = tuple(map(qn, ("w:r", "w:bookmarkStart", "w:bookmarkEnd")))
_STRUCTURES = {
    qn(f"m:{name}")
    for name in (
        *("acc", "bar", "borderBox", "box", "d", "eqArr", "f", "func", "groupChr", "limLow"),
        *("limUpp", "m", "nary", "phant", "rad", "sPre", "sSub", "sSubSup", "sSup"),
    )
}
_WHEN_DELETED = {qn("w:t"): qn("w:delText"), qn("w:instrText"): qn("w:delInstrText")}


def is_ours(element: Xml, kind: str) -> bool:
    return bool(element.tag == qn(kind) and element.get(qn("w:author")) == AUTHOR)


def is_marked(paragraph: Xml, kind: str, ours: bool) -> bool:
    """Whether the paragraph's own end is tracked so: by us, or else by someone else."""
    changes = paragraph.findall(f"{qn('w:pPr')}/{qn('w:rPr')}/{qn(kind)}")
    return any(is_ours(change, kind) == ours for change in changes)


def is_unaccepted(block: Xml) -> bool:
    """Whether a paragraph or table is an insertion of ours that nobody has accepted."""
    if block.tag == qn("w:p"):
        return is_marked(block, "w:ins", ours=True)
    return not block.xpath(f"w:tr[not(w:trPr/w:ins/@w:author = '{AUTHOR}')]")


class Tracker:
    """Without `inserts_math`, what is new in an equation is not tracked."""

    def __init__(self, roots: list[Xml], inserts_math: bool) -> None:
        self._roots, self._inserts_math = roots, inserts_math
        used = (value for root in roots for e in root.iter() if (value := e.get(qn("w:id"), "")))
        self.ids = count(1 + max((int(each) for each in used if each.isdecimal()), default=0))
        self.date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:00Z")

    def revision(self, kind: str, *children: Xml) -> Xml:
        return xml(kind, *children, id=next(self.ids), author=AUTHOR, date=self.date)

    def replace_text(self, stretch: Stretch, text: str) -> None:
        """The new text takes the formatting of the old."""
        runs = stretch.paragraph.cut(stretch.start, stretch.end)
        self.replace(runs, xml("w:r", properties_of(runs[0]), text_element("w:t", text)))
        stretch.paragraph.reread()

    def replace(self, old: list[Xml], *new: Xml) -> None:
        """Over a change that is still pending, this leaves one change, from the original."""
        insertion = self.revision("w:ins", *new)
        split_after(old[-1]).addnext(insertion)
        self.delete(old)
        earlier = list(takewhile(lambda e: is_ours(e, "w:del"), _before(insertion)))[::-1]
        was = _reading(earlier)
        if was.strip("\0") and "\0" not in was and was == _reading(new):
            insertion.getparent().remove(insertion)
            for deletion in earlier:
                restore(deletion)

    def delete(self, runs: Iterable[Xml]) -> None:
        for run in runs:
            parent = run.getparent()
            if is_ours(parent, "w:ins"):
                parent.remove(run)
                if all(child.tag.endswith(("Start", "End")) for child in parent):
                    unwrap(parent)  # it may hold bookmarks
                continue
            run.addprevious(deletion := self.revision("w:del"))
            deletion.append(run)
            for text in list(run.iterchildren(*_WHEN_DELETED)):
                deleted = text_element("w:t", text.text or "")
                deleted.tag = _WHEN_DELETED[text.tag]
                run.replace(text, deleted)

    def set_bold(self, run: Xml, bold: bool) -> None:
        properties = run.get_or_add_rPr()
        change = properties.find(qn("w:rPrChange"))
        if change is None and not is_ours(run.getparent(), "w:ins"):
            properties.append(self.revision("w:rPrChange", deepcopy(properties)))
        properties._set_bool_val("b", bold or None)

    def track_block(self, block: Xml, kind: str) -> None:
        """Mark a whole paragraph or table as inserted ("w:ins") or deleted ("w:del")."""
        for paragraph in list(block.iter(qn("w:p"))):
            if kind == "w:del":
                self.delete(filter(is_content, list(filter(is_live, paragraph.iter(qn("w:r"))))))
            for inline, group in groupby(list(paragraph), lambda child: child.tag in _INLINE):
                if inline and kind == "w:ins":
                    children = list(group)
                    children[0].addprevious(insertion := self.revision(kind))
                    insertion.extend(children)
            for formula in list(paragraph.iter(qn("m:oMath"))):
                self.track_math(formula, kind)
            self.track_end(paragraph, kind)
        for row in block.iter(qn("w:tr")):
            row.get_or_add_trPr().insert_element_before(self.revision(kind), "w:trPrChange")

    def track_end(self, paragraph: Xml, kind: str) -> None:
        layout = paragraph.get_or_add_pPr()
        if (end := layout.find(qn("w:rPr"))) is None:
            layout.insert_element_before(end := xml("w:rPr"), "w:sectPr", "w:pPrChange")
        if end.find(qn(kind)) is None:
            end.insert(len(end.findall(qn("w:ins"))), self.revision(kind))

    def track_math(self, part: Xml, kind: str) -> None:
        """As Word does, inside the equation: each run, and the control of each structure."""
        if kind == "w:del":
            withdraw_math(part)
        elif not self._inserts_math:
            return
        for element in list(part.iter()):
            if element.tag == qn("m:r"):
                element.addprevious(change := self.revision(kind))
                change.append(element)
            elif element.tag in _STRUCTURES:
                if (properties := element.find(f"{element.tag}Pr")) is None:
                    element.insert(0, properties := element.makeelement(f"{element.tag}Pr"))
                if (control := properties.find(qn("m:ctrlPr"))) is None:
                    properties.append(control := xml("m:ctrlPr"))
                control.append(self.revision(kind, *control))

    def renumber(self) -> None:
        """Give its own id to each half of a change that had to be split."""
        seen = set()
        for element in (each for root in self._roots for each in root.iter(*REVISIONS)):
            if element.get(qn("w:id")) in seen:
                element.set(qn("w:id"), str(next(self.ids)))
            seen.add(element.get(qn("w:id")))


def properties_of(run: Xml) -> Xml | None:
    if run.rPr is None:
        return None
    properties = deepcopy(run.rPr)
    for change in properties.findall(qn("w:rPrChange")):
        properties.remove(change)
    return properties


def is_content(run: Xml) -> bool:
    """A run that only ties a comment to its place is never deleted."""
    return run.find(qn("w:commentReference")) is None


def withdraw_math(formula: Xml) -> None:
    """Take back our pending changes to an equation."""
    for change in list(formula.iter(qn("w:ins"), qn("w:del"))):
        control = change.getparent()
        if is_ours(change, "w:del"):
            unwrap(change)
        elif is_ours(change, "w:ins"):
            added = control.getparent().getparent() if control.tag == qn("m:ctrlPr") else change
            added.getparent().remove(added)


def drop_needless(paragraph: Xml) -> None:
    """Take back our changes to a paragraph if, together, they change nothing."""
    changes = [e for e in paragraph if is_ours(e, "w:ins") or is_ours(e, "w:del")]
    if not changes or paragraph.xpath("w:pPr/w:rPr/w:ins | w:pPr/w:rPr/w:del | .//w:drawing"):
        return
    was, now = (_reading(e for e in paragraph if not is_ours(e, k)) for k in ("w:ins", "w:del"))
    if was != now or paragraph.xpath("*/w:ins | */w:del | */w:moveFrom | */w:moveTo"):
        return
    for change in changes:
        if is_ours(change, "w:del"):
            restore(change)
        else:
            change[:] = [each for each in change if each.tag != qn("w:r") or not is_content(each)]
            unwrap(change)


def _reading(elements: Iterable[Xml]) -> str:
    """With the codes of its fields, and a null for each picture."""
    tags = (*_WHEN_DELETED, *_WHEN_DELETED.values(), qn("w:drawing"))
    nodes = (node for element in elements for node in element.iter(*tags))
    return "".join("\0" if node.tag == tags[-1] else node.text or "" for node in nodes)


def restore(deletion: Xml) -> None:
    for live, deleted in _WHEN_DELETED.items():
        for text in deletion.iter(deleted):
            text.tag = live
    unwrap(deletion)


def split_after(run: Xml) -> Xml:
    """The run, or the insertion that holds it, split so that it ends there."""
    while (holder := run.getparent()).tag in ARRIVED:
        if later := list(run.itersiblings()):
            rest = holder.makeelement(holder.tag, holder.attrib)
            rest.extend(later)
            holder.addnext(rest)
        run = holder
    return run


def split_before(run: Xml) -> Xml:
    """The run, or the insertion that holds it, split so that it starts there."""
    while run.getparent().tag in ARRIVED:
        earlier = run.getprevious()
        run = run.getparent() if earlier is None else split_after(earlier).getnext()
    return run


def _before(element: Xml) -> Iterator[Xml]:
    return (e for e in element.itersiblings(preceding=True) if not e.tag.endswith(("Start", "End")))


def unwrap(element: Xml) -> None:
    for child in list(element):
        element.addprevious(child)
    element.getparent().remove(element)
