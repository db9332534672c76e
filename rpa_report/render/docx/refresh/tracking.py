"""Tracked changes in the name of the refresh. Nobody else's is accepted, rejected or lost."""

from collections.abc import Iterable, Iterator
from copy import deepcopy
from datetime import UTC, datetime
from itertools import count, takewhile

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import Xml, text_element, xml
from rpa_report.render.docx.refresh.paragraphs import Stretch, is_live

AUTHOR = "make-report"
REVISIONS = tuple(
    qn(f"w:{name}") for name in ("ins", "del", "moveFrom", "moveTo", "rPrChange", "pPrChange")
)
_ARRIVALS = (qn("w:ins"), qn("w:moveTo"))
_WHEN_DELETED = {qn("w:t"): qn("w:delText"), qn("w:instrText"): qn("w:delInstrText")}


def is_ours(element: Xml, kind: str) -> bool:
    return bool(element.tag == qn(kind) and element.get(qn("w:author")) == AUTHOR)


class Tracker:
    def __init__(self, roots: list[Xml]) -> None:
        self._roots = roots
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

    def replace(self, old: list[Xml], new: Xml) -> None:
        """Over a change that is still pending, this leaves one change, from the original."""
        insertion = self.revision("w:ins", new)
        _alone(old[-1]).addnext(insertion)
        self.delete(old)
        earlier = list(takewhile(lambda e: is_ours(e, "w:del"), _before(insertion)))[::-1]
        was = "".join(t.text or "" for each in earlier for t in each.iter(qn("w:delText")))
        if was and was == "".join(t.text for t in new.iter(qn("w:t"))):
            insertion.getparent().remove(insertion)
            for deletion in earlier:
                for text in deletion.iter(qn("w:delText")):
                    text.tag = qn("w:t")
                _unwrap(deletion)

    def delete(self, runs: Iterable[Xml]) -> None:
        for run in runs:
            parent = run.getparent()
            if is_ours(parent, "w:ins"):
                parent.remove(run)
                if all(child.tag.endswith(("Start", "End")) for child in parent):
                    _unwrap(parent)  # LibreOffice puts bookmarks inside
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
        content = block.xpath(".//w:r | .//w:p/m:oMath | m:oMath | m:oMathPara")
        if kind == "w:del":
            self.delete([each for each in content if is_live(each)])
        else:
            for each in content:
                each.addprevious(insertion := self.revision(kind))
                insertion.append(each)
        for paragraph in block.iter(qn("w:p")):
            layout = paragraph.get_or_add_pPr()
            if (end := layout.find(qn("w:rPr"))) is None:
                layout.insert_element_before(end := xml("w:rPr"), "w:sectPr", "w:pPrChange")
            end.insert(len(end.findall(qn("w:ins"))), self.revision(kind))
        for row in block.iter(qn("w:tr")):
            row.get_or_add_trPr().insert_element_before(self.revision(kind), "w:trPrChange")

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


def _alone(run: Xml) -> Xml:
    """The run, or the insertion that holds it, split so that it ends there."""
    while (holder := run.getparent()).tag in _ARRIVALS:
        if later := list(run.itersiblings()):
            rest = holder.makeelement(holder.tag, holder.attrib)
            rest.extend(later)
            holder.addnext(rest)
        run = holder
    return run


def _before(element: Xml) -> Iterator[Xml]:
    return (e for e in element.itersiblings(preceding=True) if not e.tag.endswith(("Start", "End")))


def _unwrap(element: Xml) -> None:
    for child in list(element):
        element.addprevious(child)
    element.getparent().remove(element)
