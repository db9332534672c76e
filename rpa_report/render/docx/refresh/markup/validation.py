"""Checks a refreshed file before it is written: that it is sound, and that nothing was lost."""

from collections import Counter
from collections.abc import Iterator

from docx.oxml.ns import qn

from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.paragraphs import AUTHOR
from rpa_report.render.docx.refresh.markup.tracking import REVISIONS, is_ours

_CONTENT = tuple(map(qn, ("w:t", "w:delText", "w:instrText", "w:delInstrText", "m:t", "w:drawing")))
_HOLDERS = tuple(map(qn, ("w:ins", "w:del", "w:moveFrom", "w:moveTo")))


def faults_between(before: Draft, after: Draft) -> list[str]:
    """What is wrong with the refreshed file, and was not already wrong with the authors'."""
    faults = list(Counter(_faults(after)) - Counter(_faults(before)))
    if list(_authors_work(before)) != list(_authors_work(after)):
        faults.append("rejecting the refresh would not give back the authors' text and changes")
    if _comments(before, False).items() - _comments(after, False).items():
        faults.append("a comment was lost")
    return faults


def _authors_work(draft: Draft) -> Iterator[tuple[str, tuple[tuple[str, str], ...]]]:
    """Each character that is not our insertion, with the others' tracked changes that it is in."""
    for element in (each for root in draft.roots for each in root.iter(*_CONTENT)):
        if draft.saved_by_libreoffice and element.tag == qn("m:t"):
            continue  # where a change to an equation cannot be tracked
        holders = list(element.iterancestors(*_HOLDERS))
        if not any(is_ours(holder, "w:ins") for holder in holders):
            changes = ((holder.tag, holder.get(qn("w:author"))) for holder in holders)
            others = tuple(change for change in changes if change[1] != AUTHOR)
            text = "\ufffc" if element.tag == qn("w:drawing") else element.text or ""
            yield from ((character, others) for character in text)


def _comments(draft: Draft, with_ours: bool = True) -> dict[int, str]:
    comments = (each for each in draft.word.comments if with_ours or each.author != AUTHOR)
    return {comment.comment_id: comment.text for comment in comments}


def _faults(draft: Draft) -> Iterator[str]:
    def values(attribute: str, *tags: str) -> list[str]:
        return [each.get(attribute) for root in draft.roots for each in root.iter(*tags)]

    number, body = qn("w:id"), draft.word.element
    starts, ends = (values(number, qn(f"w:bookmark{side}")) for side in ("Start", "End"))
    for what, found in {
        "tracked change's id": values(number, *REVISIONS),
        "bookmark's id": starts,
        "bookmark's name": values(qn("w:name"), qn("w:bookmarkStart")),
        "picture's id": body.xpath("//wp:docPr/@id"),
    }.items():
        yield from [f"a {what} is used twice"] * (len(found) - len(set(found)))
    yield from ["a bookmark lacks an end"] * len(set(starts) ^ set(ends))
    anchored = set(values(number, qn("w:commentReference")))
    yield from ["a comment has no place"] * len(anchored ^ set(map(str, _comments(draft))))
    styles = {style.styleId for style in draft.word.styles.element.style_lst}
    for _ in set(values(qn("w:val"), qn("w:rStyle"), qn("w:pStyle"))) - styles:
        yield "a style is not defined"
    for _ in set(body.xpath("//@r:embed | //@r:id")) - set(draft.word.part.rels):
        yield "a picture or link leads nowhere"
    for fault, path in {
        "deleted text is not marked as such": "//w:del//w:t | //w:delText[not(ancestor::w:del)]",
        "an insertion is within an insertion": "//w:ins/w:ins | //w:del/w:ins",
        "a cell does not end with a paragraph": "//w:tc[not(w:p)]",
    }.items():
        yield from [fault] * len(body.xpath(path))
    kinds = Counter(values(qn("w:fldCharType"), qn("w:fldChar")))
    yield from ["a field is not closed"] * abs(kinds["begin"] - kinds["end"])
