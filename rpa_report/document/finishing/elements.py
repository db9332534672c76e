"""The text of a document's HTML elements."""

import re
from typing import TypeAlias

from lxml import html

Element: TypeAlias = html.HtmlElement
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")  # not \s, which would take no-break spaces too


def printable(text: str, instead: str = " ") -> str:
    """Text without control characters, since Word and Excel files cannot hold one."""
    return _NOT_IN_XML.sub(instead, text)


def collapse_spaces(text: str) -> str:
    return _WHITE_SPACE.sub(" ", text)


def plain_text(element: Element) -> str:
    return collapse_spaces(element.text_content()).strip(" ")
