"""What authors do to a draft, written apart from the code under test."""

import io
import re
from copy import deepcopy
from itertools import count

import docx
from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import text_element, xml

US, THEM = "make-report", "A. Reviewer"
_NOT_COPIED = (
    *("w:bookmarkStart", "w:bookmarkEnd"),
    *("w:commentRangeStart", "w:commentRangeEnd", "w:commentReference"),
)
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


def paragraph_of(words):
    return xml("w:p", xml("w:pPr", xml("w:pStyle", val="BodyText")), new_run(words))


def split_table(table, rows):
    second = table.makeelement(table.tag)
    second.extend([*map(deepcopy, table[:2]), *table.tr_lst[rows:]])
    table.addnext(second)
    table.addnext(xml("w:p"))


def copied(element):
    """As a paste does it: with styles, but without bookmarks."""
    copy = deepcopy(element)
    for bookmark in list(copy.iter(*map(qn, _NOT_COPIED))):
        bookmark.getparent().remove(bookmark)
    return copy


def change(kind, author=THEM):
    return xml(f"w:{kind}", id=next(_ids), author=author)


def track(run, kind):
    run.addprevious(holder := change(kind))
    holder.append(run)
    for node in run.iter(qn("w:t"), qn("w:instrText")) if kind == "del" else ():
        node.tag = qn("w:delText" if node.tag == qn("w:t") else "w:delInstrText")


def track_paragraph(paragraph, kind):
    for run in paragraph.xpath(".//w:r[not(ancestor::w:del or ancestor::w:moveFrom)]"):
        track(run, kind)
    layout = paragraph.get_or_add_pPr()
    if not layout.xpath("w:rPr"):
        layout.insert_element_before(xml("w:rPr"), "w:sectPr", "w:pPrChange")
    layout.xpath("w:rPr")[0].append(change(kind))


def resolve(word, accept, author=US):
    """Accept or reject all of one person's changes, as ECMA-376 17.13.5 describes."""
    root, come, go = word.element, ("ins", "moveTo"), ("del", "moveFrom")
    kept, dropped = (
        f"*[({' or '.join(f'self::w:{kind}' for kind in kinds)}) and @w:author='{author}']"
        for kinds in ((come, go) if accept else (go, come))
    )
    for path in (
        f"//w:tr[w:trPr/{dropped}]",
        "//w:tbl[not(w:tr)]",
        f"//m:*[m:*/m:ctrlPr/{dropped}]",
        f"//{dropped}[not(parent::w:rPr)]",
        "//m:oMath[not(.//m:r)]",
        "//m:oMathPara[not(m:oMath)]",
    ):
        for element in root.xpath(path):
            element.getparent().remove(element)
    for line in root.xpath(f"//w:p[w:pPr/w:rPr/{dropped}]"):
        following = line.xpath("following-sibling::*[self::w:p or self::w:tbl][1][self::w:p]")
        left = [child for child in line if child is not line.pPr]
        if following:
            at = int(following[0].pPr is not None)
            following[0][at:at] = left
        if following or not line.xpath(".//w:r"):
            line.getparent().remove(line)
    for holder in root.xpath(f"//{kept} | //{dropped}"):
        for child in list(holder):
            holder.addprevious(child)
        holder.getparent().remove(holder)
    for name, was in (("w:t", "w:delText"), ("w:instrText", "w:delInstrText")):
        for node in root.xpath(f"//{was}[not(ancestor::w:del)]"):
            node.tag = qn(name)
    for formatting in root.xpath(f"//w:rPrChange[@w:author='{author}']"):
        properties = formatting.getparent()
        properties[:] = properties[:-1] if accept else formatting[0]
    anchored = set(root.xpath("//w:commentReference/@w:id"))
    margin = word.part._comments_part.element
    margin[:] = [each for each in margin if each.get(qn("w:id")) in anchored]
    return word


def resolved(data, accept, author=US):
    return saved(resolve(opened(data), accept, author))


def structure(data):
    """Every paragraph, empty or not, and how many rows, pictures and sections there are."""
    root = opened(data).element
    counts = [len(root.xpath(f"//w:{name}")) for name in ("tr", "drawing", "sectPr", "fldChar")]
    return [(line.style, text(line)) for line in root.iter(qn("w:p"))], counts


def reading(data):
    """Each paragraph's style and text from the contents on, less the estimated page numbers."""
    found = []
    for line in opened(data).element.iter(qn("w:p")):
        if words := text(line).strip():
            is_entry = (line.style or "").lower().startswith("toc")
            found += [(line.style, re.sub(r"(\d+|[iv]+)$", "", words) if is_entry else words)]
    return found[next(at for at, (style, _) in enumerate(found) if style == "Toc1") :]


def comments(data):
    """Each comment's text, with the text that it is on."""
    word, found = opened(data), []
    for comment in word.comments:
        starts = word.element.xpath(f"//w:commentRangeStart[@w:id='{comment.comment_id}']")
        start, on = starts[0] if starts else xml("w:p"), ""
        for node in start.itersiblings():
            if node.tag == qn("w:commentRangeEnd") and node.values() == start.values():
                break
            on += text(node)
        found.append((comment.text, on))
    return found


def formulas(data):
    """Their digits, which are all that every editor keeps as they were."""
    return [re.sub(r"\D", "", text(each)) for each in opened(data).element.xpath("//m:oMath")]


def bold_cells(data):
    return [text(cell) for cell in opened(data).element.xpath("//w:tc[.//w:r/w:rPr/w:b]")]


def pictures(data):
    word = opened(data)
    return [word.part.related_parts[each].blob for each in word.element.xpath("//a:blip/@r:embed")]
