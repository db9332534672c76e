"""The sentences and labels of one language, each a small template with a key."""

import re
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

import lxml.html
import yaml
from markupsafe import Markup, escape

from rpa_report.choices import Language
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.resources import TEMPLATES

if TYPE_CHECKING:
    from jinja2 import Template

    from rpa_report.document.templating.sandbox import ConfinedEnvironment

_JINJA = re.compile(r"(\{\{.*?\}\}|\{%.*?%\})", re.DOTALL)
_GAPS = re.compile(r"(?<=\.) {2,}")  # where a sentence was not said
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@cache
def read_bundled(pattern: str) -> dict[str, str]:
    """The entries of the bundled YAML files that match a pattern. Each is keys and text alone."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries: dict[str, str] = {}
    for path in sorted(TEMPLATES.glob(pattern)):
        events = yaml.parse(path.read_text(encoding="utf-8"), loader)
        texts = (event.value for event in events if isinstance(event, yaml.ScalarEvent))
        entries |= zip(texts, texts, strict=True)
    return entries


def bundled_wording(language: Language) -> dict[str, str]:
    return read_bundled(f"wording/{language}/*.yaml")


def french_spacing(text: str) -> str:
    """Make the spaces around French punctuation unbreakable."""
    return re.sub(r" (?=[:%»;])|(?<=«) ", NO_BREAK, text)


def plain(markup: str) -> str:
    """Marked-up words as the plain text of a figure or a terminal."""
    if not isinstance(markup, Markup) or not re.search("[<&]", markup):
        return str(markup)
    element = lxml.html.fragment_fromstring(markup, create_parent="span")
    for subscript in element.iter("sub"):
        subscript.text = (subscript.text or "").translate(_SUBSCRIPTS)
    return str(element.text_content())


def capitalised(words: str) -> str:
    """With a capital first letter, unless it is a symbol's. The rest stays as it is."""
    marked_up = hasattr(words, "__html__")
    words = escape(words) if marked_up else words
    first = re.match(r"(?:<(?:span|mark|data)[^>]*>)*" * marked_up + "([a-zà-öø-ÿœ])", words)
    if first is None:
        return words
    text = str(words)
    text = text[: first.start(1)] + first[1].upper() + text[first.end(1) :]
    return Markup(text) if marked_up else text


class Wording:
    def __init__(
        self, language: Language, environment: "ConfinedEnvironment", overrides: Mapping[str, str]
    ) -> None:
        self._language = language
        self._environment = environment
        self._sources = bundled_wording(language) | dict(overrides)
        self._overridden = set(overrides)
        self._compiled: dict[str, Template | Markup] = {}

    def say(self, key: str, context: Mapping[str, Any]) -> Markup:
        if key not in self._compiled:
            self._compiled[key] = self._compile(key)
        entry = self._compiled[key]
        return (
            entry
            if isinstance(entry, Markup)
            else Markup(_GAPS.sub(" ", entry.render(context)).strip())
        )

    def _compile(self, key: str) -> "Template | Markup":
        parts = _JINJA.split(self._sources[key].strip())
        parts[::2] = (text.replace(" = ", f"{NO_BREAK}={NO_BREAK}") for text in parts[::2])
        if self._language == "fr":
            parts[::2] = map(french_spacing, parts[::2])
        source = "".join(parts)
        if "{" not in source:
            return Markup(source)
        if key in self._overridden:
            return self._environment.from_author(source)
        return self._environment.from_string(source)
