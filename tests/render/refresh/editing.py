"""What authors do to a draft, written apart from the code under test."""

import io
from copy import deepcopy
from itertools import count

import docx
from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import text_element, xml

US = "make-report"
_ids = count(900_000)


def opened(data):
    return docx.Document(io.BytesIO(data))


def saved(word):
    buffer = io.BytesIO()
    word.save(buffer)
    return buffer.getvalue()


def text(element):
    return "".join(node.text or "" for node in element.iter(qn("w:t"), qn("m:t")))


def lines(data):
    return [line for p in opened(data).element.iter(qn("w:p")) if (line := text(p).strip())]


def paragraph(word, words):
    return next(p for p in word.element.iter(qn("w:p")) if words in text(p))


def run_with(element, words):
    return next(run for run in element.iter(qn("w:r")) if words in text(run))


def table_after(word, caption):
    return next(paragraph(word, caption).itersiblings(qn("w:tbl")))


def new_run(words):
    return xml("w:r", text_element("w:t", words))


def copied(element):
    """As a paste does it: with styles, but without bookmarks."""
    copy = deepcopy(element)
    for bookmark in list(copy.iter(qn("w:bookmarkStart"), qn("w:bookmarkEnd"))):
        bookmark.getparent().remove(bookmark)
    return copy


def track(run, kind):
    run.addprevious(change := xml(f"w:{kind}", id=next(_ids), author="A. Reviewer"))
    change.append(run)
    for node in run.iter(qn("w:t")) if kind == "del" else ():
        node.tag = qn("w:delText")


def resolved(data, accept):
    """With all of the refresh's changes accepted, or all rejected."""
    word, ours = opened(data), f"[@w:author='{US}']"
    kept, dropped = ("w:ins", "w:del") if accept else ("w:del", "w:ins")
    for path in (
        f"//w:tr[w:trPr/{dropped}{ours}]",
        "//w:tbl[not(w:tr)]",
        f"//w:p[w:pPr/w:rPr/{dropped}{ours}]",
        f"//{dropped}{ours}",
    ):
        for element in word.element.xpath(path):
            element.getparent().remove(element)
    for change in word.element.xpath(f"//{kept}{ours}"):
        for node in change.iter(qn("w:delText")):
            node.tag = qn("w:t")
        for child in list(change):
            change.addprevious(child)
        change.getparent().remove(change)
    for change in word.element.xpath(f"//w:rPrChange{ours}"):
        properties = change.getparent()
        properties[:] = properties[:-1] if accept else change[0]
    return saved(word)


def comments(data):
    """Each comment's text, with the text that it is on."""
    word, found = opened(data), []
    for comment in word.comments:
        (start,) = word.element.xpath(f"//w:commentRangeStart[@w:id='{comment.comment_id}']")
        on = ""
        for node in start.itersiblings():
            if node.tag == qn("w:commentRangeEnd") and node.values() == start.values():
                break
            on += text(node)
        found.append((comment.text, on))
    return found


def bold_cells(data):
    return [text(cell) for cell in opened(data).element.xpath("//w:tc[.//w:r/w:rPr/w:b]")]


def pictures(data):
    word = opened(data)
    return [word.part.related_parts[each].blob for each in word.element.xpath("//a:blip/@r:embed")]
