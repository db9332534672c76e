"""Our comments in the margin. Each refresh leaves those that apply, and withdraws the others."""

from collections.abc import Sequence

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Piece, digest
from rpa_report.render.docx.ooxml import Xml, xml
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.paragraphs import (
    AUTHOR,
    Stretch,
    is_live,
    pending_change,
)
from rpa_report.render.docx.refresh.markup.tracking import Tracker
from rpa_report.render.docx.text import Look

_LOOKS = {
    "i": Look(italic=True),
    "sub": Look(script="subscript"),
    "sup": Look(script="superscript"),
}
_ANCHORS = tuple(qn(f"w:comment{part}") for part in ("RangeStart", "RangeEnd", "Reference"))


def _digest_of(texts: Sequence[str]) -> str:
    return digest("".join("".join(texts).split()))


def _digest_of_lines(lines: Sequence[Sequence[Piece]]) -> str:
    return _digest_of([piece.text for line in lines for piece in line])


class Margin:
    """`standing` are the comments of earlier refreshes, unedited, that this one has not claimed."""

    def __init__(self, draft: Draft, tracker: Tracker) -> None:
        self._draft, self._tracker = draft, tracker
        self._all = draft.word.part._comments_part.element
        self._told = draft.ledger.told
        self.standing: dict[Xml, str] = {}
        for comment in self._all.comment_lst:
            said = _digest_of([each.text or "" for each in comment.iter(qn("w:t"))])
            if comment.author == AUTHOR and said in draft.ledger.comments:
                self.standing[comment] = said
        self._earlier = [(str(c.id), draft.ledger.comments[s]) for c, s in self.standing.items()]
        draft.ledger.told = {}

    def is_dismissed(self, at: Stretch, topic: str, matter: str, words: str) -> bool:
        """Whether an author has deleted our comment on this matter, and has changed any `words`
        that it was about. Deleting alone is not enough, since that may undo a whole refresh."""
        self._draft.ledger.told[matter] = was = self._told.get(matter, words)
        here = _ids_in(self._possible(at).paragraph.element)
        stands = any(number in here and about == topic for number, about in self._earlier)
        return matter in self._told and not stands and (not words or words != was)

    def claim(self, lines: Sequence[Sequence[Piece]], at: Stretch | None = None) -> bool:
        """Whether this comment already stands, here or with no place given anywhere. It stays."""
        said = _digest_of_lines(lines)
        here = _ids_in(self._possible(at).paragraph.element) if at else None
        for comment, theirs in self.standing.items():
            if theirs == said and (here is None or str(comment.id) in here):
                del self.standing[comment]
                return True
        return False

    def put(self, at: Stretch, lines: Sequence[Sequence[Piece]], topic: str) -> None:
        self._draft.ledger.comments[_digest_of_lines(lines)] = topic
        self._add(self._possible(at), lines)

    def open_with(self, at: Stretch, lines: Sequence[Sequence[Piece]], topic: str) -> None:
        self.put(at, lines, topic)
        self._all.insert(0, self._all[-1])

    def has_outdated(self, but: str) -> bool:
        return any(self._draft.ledger.comments[said] != but for said in self.standing.values())

    def withdraw(self, outdated: str) -> None:
        """All that are unclaimed. One that may have a reply stays, and says that it is outdated."""
        theirs = {str(each.id) for each in self._all.comment_lst if each.author != AUTHOR}
        anchors = [each for root in self._draft.roots for each in root.iter(*_ANCHORS)]
        for comment in list(self.standing):
            own = [each for each in anchors if each.get(qn("w:id")) == str(comment.id)]
            places = (p for anchor in own for p in anchor.iterancestors(qn("w:p")))
            del self.standing[comment]
            if any(theirs & _ids_in(place) for place in places):
                comment.insert(0, xml("w:p", Look(bold=True).run(outdated)))
                continue
            for anchor in own:
                holder = anchor.getparent()
                holder.remove(anchor)
                if holder.tag == qn("w:r") and len(holder) == (holder.rPr is not None):
                    holder.getparent().remove(holder)
            self._all.remove(comment)

    def _possible(self, at: Stretch) -> Stretch:
        """Word takes no comment in a text box or a header, and LibreOffice cannot open a file with
        one in a note. It goes on the paragraph that holds the box or the note's reference."""
        paragraph, body = at.paragraph.element, self._draft.word.element.body
        holders = list(paragraph.iterancestors(qn("w:p")))
        if body in paragraph.iterancestors() and not holders:
            return at
        for note in paragraph.iterancestors(qn("w:footnote"), qn("w:endnote")):
            references = body.iter(f"{note.tag}Reference")
            own = (each for each in references if each.get(qn("w:id")) == note.get(qn("w:id")))
            holders += [p for each in own for p in each.iterancestors(qn("w:p"))]
        in_body = [each for each in holders if body in each.iterancestors()]
        return Stretch.whole(
            self._draft.paragraphs[in_body[-1] if in_body else body.find(qn("w:p"))]
        )

    def _add(self, at: Stretch, lines: Sequence[Sequence[Piece]]) -> None:
        taken = {comment.id for comment in self._all.comment_lst}
        number = next(each for each in self._tracker.ids if each not in taken)
        paragraphs = [
            xml("w:p", *(_LOOKS.get(piece.kind, Look()).run(piece.text) for piece in line))
            for line in lines
        ]
        paragraphs[0].insert(0, xml("w:r", xml("w:annotationRef")))
        signed = {"author": AUTHOR, "date": self._tracker.date, "initials": "MR"}
        self._all.append(xml("w:comment", *paragraphs, id=number, **signed))

        paragraph = at.paragraph.element
        start, end = (xml(f"w:commentRange{side}", id=number) for side in ("Start", "End"))
        runs = at.paragraph.cut(at.start, at.end) if all(map(is_live, at.runs)) else at.runs
        if runs:
            theirs = all(pending_change(run) is not None for run in runs)
            _outermost(runs[0], theirs).addprevious(start)
            _outermost(runs[-1], theirs).addnext(end)
        else:
            paragraph.insert(paragraph.pPr is not None, start)
            paragraph.append(end)
        end.addnext(xml("w:r", xml("w:commentReference", id=number)))


def _ids_in(paragraph: Xml) -> set[str]:
    return {anchor.get(qn("w:id")) for anchor in paragraph.iter(*_ANCHORS)}


def _outermost(run: Xml, within_theirs: bool) -> Xml:
    """Outside our changes, so that rejecting one leaves the comment. A comment on someone else's
    pending text goes inside their change, and so comes and goes with that text.
    """
    limit = pending_change(run) if within_theirs else None
    while run.getparent().tag != qn("w:p") and run.getparent() is not limit:
        run = run.getparent()
    return run
