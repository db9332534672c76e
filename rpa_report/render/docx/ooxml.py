"""Building the Word XML for which python-docx has no interface.

Word refuses a file whose elements are out of the schema's order, so every caller lists the
children of a properties element in that order.
"""

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

Xml = Any  # one of python-docx's lxml element classes


def xml(tag: str, *children: Xml | None, **attributes: str | int) -> Xml:
    """An element with attributes in its own namespace. Children that are None are left out."""
    element = OxmlElement(tag)
    prefix = tag.partition(":")[0]
    for name, value in attributes.items():
        element.set(qn(f"{prefix}:{name}"), str(value))
    element.extend(child for child in children if child is not None)
    return element


def flag(tag: str, on: bool) -> Xml | None:
    return xml(tag) if on else None


def text_element(tag: str, text: str) -> Xml:
    element = xml(tag)
    element.text = text
    element.set(qn("xml:space"), "preserve")
    return element


def text_of(formula: Xml) -> str:
    """That of an equation, but for what is tracked as deleted."""
    texts = (t for t in formula.iter(qn("m:t")) if next(t.iterancestors(qn("w:del")), None) is None)
    return "".join(text.text or "" for text in texts)


def digits_of(formula: Xml) -> str:
    return "".join(filter(str.isdecimal, text_of(formula)))


def letters_of(formula: Xml) -> str:
    return "".join(filter(str.isalpha, text_of(formula)))


def twips(points: float) -> int:
    return round(20 * points)


def rule(side: str, width_pt: float, space_pt: int = 0, colour: str = "000000") -> Xml:
    return xml(f"w:{side}", val="single", sz=round(8 * width_pt), space=space_pt, color=colour)


def field_start(instruction: str) -> list[Xml]:
    return [
        xml("w:r", xml("w:fldChar", fldCharType="begin")),
        xml("w:r", text_element("w:instrText", f" {instruction} ")),
        xml("w:r", xml("w:fldChar", fldCharType="separate")),
    ]


def field_end() -> Xml:
    return xml("w:r", xml("w:fldChar", fldCharType="end"))


def field(instruction: str, *result: Xml) -> list[Xml]:
    """The runs of a field that shows `result` until Word updates it."""
    return [*field_start(instruction), *result, field_end()]
