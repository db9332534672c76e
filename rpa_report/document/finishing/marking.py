"""Settles a rendered body's marks: one for each number and sentence, and a name for each table."""

import lxml.html

from rpa_report.document.finishing.elements import Element
from rpa_report.document.language.marks import NUMBER, SENTENCE, facts_of, unmarked

# A cell is refreshed whole, and a phrase within a sentence or a number is a part of it.
_SURPLUS = (
    f".//{NUMBER}[ancestor::{NUMBER} or ancestor::table[@data-name] and ancestor::tr]"
    f" | .//{SENTENCE}[ancestor::{NUMBER} or ancestor::{SENTENCE} or ancestor::tr]"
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
