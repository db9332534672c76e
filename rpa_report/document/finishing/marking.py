"""Settles a rendered body's marks: one for each number and sentence, and a name for each table."""

import json
import re
from itertools import takewhile
from urllib.parse import quote

import lxml.html

from rpa_report.document.finishing.elements import Element
from rpa_report.document.language.marks import (
    NUMBER,
    PASSAGE,
    REFERENCE,
    SENTENCE,
    TEXT,
    facts_of,
    unmarked,
)

# A cell is refreshed whole, and a phrase within a sentence or a number is a part of it.
_SURPLUS = (
    f".//{NUMBER}[ancestor::{NUMBER} or ancestor::table[@data-name] and ancestor::tr]"
    f" | .//{SENTENCE}[ancestor::{NUMBER} or ancestor::{SENTENCE} or ancestor::tr]"
)
_PROSE = (
    "(main | section[contains(@class, 'abstract')])//*[self::p or self::li or self::caption"
    " or self::figcaption or self::h1 or self::h2 or self::h3 or self::h4]"
    "[not(ancestor::tr or .//p or .//ul or .//ol or .//div or .//img)]"
)


def settle_marks(body: Element) -> None:
    """Comes before numbering, whose ids depend on what else the report holds."""
    for element in body.iter():
        for name, value in element.items():
            if "<" in value:
                element.set(name, unmarked(value))
    for mark in list(body.iter(NUMBER, SENTENCE)):
        if not facts_of(mark.get("value", "")):
            mark.drop_tag()
    for table in body.xpath(".//table[not(ancestor::div[@data-file])]"):
        caption = table.xpath(f"string(caption//{SENTENCE}/@value)")
        name = table.get("id") or table.xpath("normalize-space(caption/span)")
        table.set("data-name", f"{facts_of(caption).get('scope', '')} {name}".strip())
    for equation in body.xpath(".//div[@data-tex]"):
        scope = facts_of(equation.xpath(f"string(preceding::{SENTENCE}[1]/@value)")).get(
            "scope", ""
        )
        name = equation.get("id") or equation.xpath("string(../img/@data-figure)")
        equation.set("data-name", f"{scope} {name}")
    for mark in body.xpath(_SURPLUS):
        mark.drop_tag()
    for link in body.xpath(".//a[@class='xref']"):
        link.set("data-name", link.get("href", ""))


def mark_the_rest(body: Element, language: str) -> None:
    """Words that are no standard sentence, such as a passage or a reference, get a mark too.

    Comes after numbering. The cover, the contents and labels are left alone.
    """
    for block in body.xpath(_PROSE):
        kind = PASSAGE if block.xpath("ancestor::div[@data-file]") else TEXT
        kind = REFERENCE if "citation" in block.classes else kind
        value = quote(json.dumps({"language": language, "scope": "", "key": kind}), safe="")
        for before in (None, *block):
            if before is None or _is_settled(before):
                _wrap_after(block, before, value)


def _is_settled(element: Element) -> bool:
    return "caption-label" in element.classes or next(element.iter(SENTENCE), None) is not None


def _wrap_after(block: Element, before: Element | None, value: str) -> None:
    holder, slot = (block, "text") if before is None else (before, "tail")
    text = getattr(holder, slot) or ""
    following = iter(block) if before is None else before.itersiblings()
    children = list(takewhile(lambda child: not _is_settled(child), following))
    if not re.search(r"\w", text + "".join(c.text_content() + (c.tail or "") for c in children)):
        return
    is_label = before is None and "appendix" in block.classes
    rest = re.sub(r"^\S+ [A-Z]+\. " if is_label else r"^\.?\s+", "", text)
    if not (rest or children):
        return
    mark = block.makeelement(SENTENCE, value=value)
    setattr(holder, slot, text.removesuffix(rest))
    mark.text = rest
    mark.extend(children)
    end, slot = (children[-1], "tail") if children else (mark, "text")
    words = getattr(end, slot) or ""
    setattr(end, slot, words.rstrip(" \n"))
    mark.tail = words[len(words.rstrip(" \n")) :]
    block.insert(0 if before is None else block.index(before) + 1, mark)


def with_text_of(unmarked_page: str, marked_page: str) -> str:
    """The marked page, with the capitals and no-break spaces of the other.

    The rules that set those look at the words just before, which a mark can hide from them.
    """
    text = lxml.html.document_fromstring(unmarked_page).text_content()
    root, start = lxml.html.document_fromstring(marked_page), 0
    if len(root.text_content()) != len(text):
        return marked_page
    for node in root.xpath("//text()"):
        slot = "tail" if node.is_tail else "text"
        setattr(node.getparent(), slot, text[start : start + len(node)])
        start += len(node)
    return str(lxml.html.tostring(root, encoding="unicode", doctype="<!DOCTYPE html>"))
