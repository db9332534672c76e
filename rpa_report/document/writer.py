"""What every template and sentence of one document can use, whatever the document is about."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from jinja2 import TemplateError, pass_context
from jinja2.runtime import Context
from markupsafe import Markup, escape

from rpa_report.choices import Language
from rpa_report.document.author.files import AuthorFiles
from rpa_report.document.figure_specs import Drawing
from rpa_report.document.finishing.asides import aside
from rpa_report.document.finishing.elements import collapse_spaces
from rpa_report.document.finishing.finish import finish
from rpa_report.document.language import grammar
from rpa_report.document.language.links import citation, cross_reference, label_markup
from rpa_report.document.language.marks import NUMBER, SENTENCE, Words, marked, unmarked
from rpa_report.document.language.numbers import NO_BREAK, Numbers
from rpa_report.document.language.wording import Wording, capitalised, plain, read_bundled
from rpa_report.document.model import Document, Image
from rpa_report.document.templating.constants import CONSTANTS
from rpa_report.document.templating.sandbox import make_environment
from rpa_report.errors import InputError, Problem
from rpa_report.schema.values import Text

# What a mistake in an author's sentence or template can raise while it is rendered.
_AUTHOR_MISTAKES = (
    TemplateError,
    LookupError,
    TypeError,
    ValueError,
    AttributeError,
    RecursionError,
)


class Writer:
    """One language's wording, number formats and templates, and the figures gathered so far.

    With `marking`, its numbers and sentences carry the marks of language/marks.py.
    """

    def __init__(
        self, language: Language, files: AuthorFiles, folder: Path, marking: bool = False
    ) -> None:
        self.marking = marking
        self._open_sentences = 0
        self.language = language
        self.files = files
        self.folder = folder
        self.numbers = Numbers(language)
        self.figures: dict[str, Drawing | Image] = {}
        # Told of each figure, and each equation's TeX, as soon as it is known.
        self.on_picture: Callable[[str, Drawing | str], object] = lambda name, picture: None
        self.untranslated: set[str] = set()
        self._environment = make_environment(files.templates)
        self._wording = Wording(language, self._environment, files.wording.get(language, {}))
        self._environment.filters |= {
            "cap": capitalised,
            "plural": grammar.is_plural,
            "one": lambda count: grammar.is_one(count, language),
            "takes_of": grammar.takes_of,
            "numbered": lambda name: name.isdigit(),
            "or_quoted": grammar.or_quoted,
            **{
                form: lambda words, form=form: grammar.forms(words)[form]
                for form in ("le", "du", "au", "de")
            },
        }
        self._environment.globals |= {
            "language": language,
            "constants": CONSTANTS,
            "say": pass_context(lambda context, key, /, **facts: self._say_in(context, key, facts)),
            "p": pass_context(
                lambda context, *keys, **facts: self._paragraph(context, keys, facts)
            ),
            "each": pass_context(lambda context, *given, **f: self._each(context, *given, **f)),
            "under_heading": pass_context(
                lambda context, key, caller: self._under(context, key, caller())
            ),
            "aside": aside,
            "equation": pass_context(lambda context, name, **f: self._equation(context, name, f)),
            "num": lambda value: self.as_number(self.numbers.exact(value)),
            "pct": lambda value: self.as_number(self.numbers.exact_percent(value)),
            "tex": lambda value: Markup(self.numbers.tex(self.numbers.exact(value))),
            "tex_of": lambda text: Markup(self.numbers.tex(unmarked(escape(text)))),
            "show": lambda value, unit="number": self.as_number(self.numbers.result(value, unit)),
            "rough": lambda value, unit="count": self.as_number(self.numbers.rough(value, unit)),
            "amount": lambda value, noun: self.as_number(
                self.counted(value, self.numbers.exact(value), noun)
            ),
            "listed": lambda items, word="and": self.listed(items, word),
            "sym": symbol,
            "cite": lambda *keys: citation(keys),
            "citet": lambda key: citation([key], narrative=True),
            "ref": cross_reference,
            "caption_label": label_markup,
        }

    def say(self, key: str, context: Mapping[str, Any] | None = None) -> Markup:
        context = context or {}
        self._open_sentences += 1
        try:
            with self._blaming(self.files.wording_places.get((self.language, key))):
                words = self._wording.say(key, context)
        finally:
            self._open_sentences -= 1
        if not self.marking or self._open_sentences:
            return words
        scope = context.get("subject_key", "")
        return marked(words, SENTENCE, language=self.language, scope=scope, key=key)

    def as_number(self, text: Words, **source: Any) -> Words:
        """With no `source`, it is a setting, known only by its place in its sentence."""
        return marked(text, NUMBER, language=self.language, **source) if self.marking else text

    def word(self, key: str, **facts: Any) -> str:
        return plain(self.say(key, facts))

    def render(self, template: str, context: Mapping[str, Any]) -> Markup:
        name = f"{template}.html.j2"
        own = Problem("", str(self.folder / "templates" / name))
        with self._blaming(own if name in self.files.templates else None):
            return _tidy(self._environment.get_template(name).render(context))

    @contextmanager
    def _blaming(self, place: Problem | None) -> Iterator[None]:
        """A failure in an author's override is bad input; in a bundled one, it is our fault."""
        try:
            yield
        except _AUTHOR_MISTAKES as error:
            if place is None:
                raise
            raise InputError(replace(place, message=f"cannot be rendered: {error}")) from None

    def finish(self, body: str, title: str, authors: str = "") -> Document:
        works, marks = self.files.works, self.marking
        return finish(body, title, authors, self.language, self.figures, works, self.word, marks)

    def text(self, words: Text) -> str:
        """An author's words. Those in the other language are marked, in every format."""
        own, other = (words.en, words.fr) if self.language == "en" else (words.fr, words.en)
        if own or not re.search(r"[^\W\d]{2}", other or ""):
            return own or other or ""
        code = "fr" if self.language == "en" else "en"
        self.untranslated.add(other or "")
        marked = Markup('<span class="placeholder" lang="{}-CA">{}{}[{}]</span>')
        return marked.format(code, other, NO_BREAK, code.upper())

    def listed(self, items: Iterable[str], word: str = "and") -> Markup:
        *others, last = [escape(item) for item in items] or [Markup("")]
        if not others:
            return last
        return Markup("{} {} {}").format(Markup(", ").join(others), self.say(word), last)

    def counted(self, value: float, text: str, noun: str) -> Markup:
        """A number with its noun, which is singular for 1 in English and below 2 in French."""
        one = text == "1" if self.language == "en" else abs(value) < 2
        return Markup("{}{}{}").format(
            text, NO_BREAK, self.say(f"noun.{noun}.{'one' if one else 'many'}")
        )

    def _say_in(self, context: Context, key: str, facts: dict[str, Any]) -> Markup:
        return self.say(key, {**context.get_all(), **facts})

    def _paragraph(self, context: Context, keys: tuple[Any, ...], facts: dict[str, Any]) -> Markup:
        """The sentences with these keys. One already said is kept, and a false one skipped."""
        said = (k if isinstance(k, Markup) else self._say_in(context, k, facts) for k in keys if k)
        sentences = Markup(" ").join(filter(None, said))
        return Markup("<p>{}</p>").format(sentences) if sentences else Markup("")

    def _each(
        self, context: Context, key: str, items: Iterable[Any], word: str = "and", /, **facts: Any
    ) -> Markup:
        """One phrase for each `item`, as a list; with no joining `word`, one after another."""
        said = filter(None, [self._say_in(context, key, facts | {"item": item}) for item in items])
        return self.listed(said, word) if word else Markup(" ").join(said)

    def _under(self, context: Context, key: str, body: str) -> Markup:
        """A subsection, which has no heading if it has nothing to say."""
        if not (body := _tidy(body).strip()):
            return Markup("")
        return Markup("<h2>{}</h2>\n{}").format(self._say_in(context, key, {}), body)

    def _equation(self, context: Context, name: str, facts: dict[str, Any]) -> Markup:
        source = self._environment.from_string(read_bundled("equations.yaml")[name])
        tex = Markup(unmarked(source.render({**context.get_all(), **facts}))).unescape()
        spoken = plain(self._say_in(context, f"equation.{name}", facts))
        markup = Markup('<div class="equation" id="eq-{}" data-tex="{}" data-alt="{}"></div>')
        self.on_picture(name, tex.strip())
        return markup.format(name, tex.strip(), spoken)


def _tidy(html: str) -> Markup:
    """Join the sentences that a template sets one to a line, and drop a block that has none."""

    def joined(paragraph: re.Match[str]) -> str:
        tag, sentences = paragraph[1], collapse_spaces(paragraph[2]).strip(" ")
        return f"<{tag}>{sentences}</{tag}>" if sentences else ""

    return Markup(re.sub(r"<(p|li)>((?:(?!<p>|<li>).)*?)</\1>", joined, html, flags=re.DOTALL))


def symbol(rate: str) -> Markup:
    """A rate's name, typeset: s1 as an italic s with a subscript."""
    return Markup("<i>{}</i><sub>{}</sub>").format(rate[0], rate[1:])
