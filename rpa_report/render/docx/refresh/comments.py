"""Comments in the margin."""

from collections.abc import Sequence

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Piece
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh.draft import Draft
from rpa_report.render.docx.refresh.paragraphs import Stretch
from rpa_report.render.docx.refresh.tracking import AUTHOR, Tracker
from rpa_report.render.docx.text import Look

_LOOKS = {
    "i": Look(italic=True),
    "sub": Look(script="subscript"),
    "sup": Look(script="superscript"),
}


def add_comment(
    draft: Draft, tracker: Tracker, at: Stretch, text: str, quoted: Sequence[Piece]
) -> bool:
    """False in a table that has gone, and where Word takes none, as in a header or a text box."""
    paragraph = at.paragraph.element
    if paragraph.xpath(
        "ancestor::w:txbxContent | ancestor::w:hdr | ancestor::w:ftr"
    ) or not paragraph.xpath("ancestor::w:body | ancestor::w:footnotes | ancestor::w:endnotes"):
        return False
    comments = draft.word.part._comments_part.element
    taken = [comment.id for comment in comments.comment_lst]
    number = next(each for each in tracker.ids if each not in taken)
    lines = [xml("w:p", xml("w:r", xml("w:annotationRef")), Look().run(text))]
    if quoted:
        lines.append(xml("w:p", *(_LOOKS.get(p.kind, Look()).run(p.text) for p in quoted)))
    signed = {"author": AUTHOR, "date": tracker.date, "initials": "MR"}
    comments.append(xml("w:comment", *lines, id=number, **signed))

    start, end = (xml(f"w:commentRange{side}", id=number) for side in ("Start", "End"))
    if runs := at.paragraph.cut(at.start, at.end):
        _outermost(runs[0]).addprevious(start)
        _outermost(runs[-1]).addnext(end)
    else:
        paragraph.insert(paragraph.pPr is not None, start)
        paragraph.append(end)
    end.addnext(xml("w:r", xml("w:commentReference", id=number)))
    return True


def _outermost(run: Xml) -> Xml:
    """Outside any tracked change, so that rejecting the change leaves the comment."""
    while run.getparent().tag != qn("w:p"):
        run = run.getparent()
    return run
