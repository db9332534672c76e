"""Unseen marks that say which result a number is, and which standard sentence a sentence is.

A marked text is a string like any other. Its mark appears only when it is set in HTML, as a `data`
element around a number or a `mark` element around a sentence. Only Word drafts are marked.
"""

import json
import re
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast
from urllib.parse import quote, unquote

from markupsafe import Markup, escape

Words = TypeVar("Words", bound=str)
Reader = TypeVar("Reader", bound=Callable[..., str])

NUMBER, SENTENCE = "data", "mark"
# The keys of marked words that are in no wording file.
PASSAGE, REFERENCE, TEXT = "passage", "reference", "text"
# Word drafts store these names, so that one which has been released must stay.
STYLES: dict[str, Callable[..., str]] = {}
_TAG = re.compile(rf"<(?:{NUMBER}|{SENTENCE}) value=[\w%.~-]*>|</(?:{NUMBER}|{SENTENCE})>")


class _Marked(str):
    html = ""

    def __html__(self) -> Markup:
        return Markup(self.html)


class _MarkedMarkup(Markup):
    html = ""  # and so it stays in the strings that Markup's methods derive from this one

    def __html__(self) -> Markup:  # type: ignore[override]
        return Markup(self.html or str(self))


def marked(text: Words, tag: str, **facts: Any) -> Words:
    if not text:
        return text
    inner = str(text) if isinstance(text, Markup) else str(escape(str(text)))
    words = _MarkedMarkup(inner) if isinstance(text, Markup) else _Marked(text)
    # With no quotes in it, a mark does no harm to an attribute in which a template sets it.
    words.html = f"<{tag} value={quote(json.dumps(facts), safe='')}>{inner}</{tag}>"
    return cast(Words, words)


def facts_of(value: str) -> dict[str, Any]:
    """What a mark's `value` says; nothing, for an element that an author's template wrote."""
    try:
        facts = json.loads(unquote(value))
    except ValueError:
        return {}
    return facts if isinstance(facts, dict) and "language" in facts else {}


def unmarked(html: str) -> str:
    return _TAG.sub("", str(html))


def written_as(style: str) -> Callable[[Reader], Reader]:
    """Marks what `reader(subject, result_name, ...)` writes, so that a refresh can write it again.

    Any further arguments must be words, numbers or booleans.
    """

    def register(reader: Reader) -> Reader:
        @wraps(reader)
        def marking(subject: Any, name: str, *arguments: Any, **options: Any) -> Any:
            text = reader(subject, name, *arguments, **options)
            how = [style, arguments, options]
            return subject.writer.as_number(text, scope=subject.key, result=name, style=how)

        STYLES[style] = reader
        return cast(Reader, marking)

    return register
