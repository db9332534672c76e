"""Works read from BibTeX, and written in the style of Can. J. Fish. Aquat. Sci."""

import logging
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup, escape

from rpa_report.errors import InputError, Problem
from rpa_report.resources import TEMPLATES

Say = Callable[[str], str]

_ITALIC = re.compile(r"\\(?:textit|emph)\{([^{}]*)\}|\{\\(?:it|em|itshape)\s+([^{}]*)\}")


@dataclass(frozen=True)
class Person:
    family: str
    given: str = ""

    @classmethod
    def parse(cls, name: str) -> "Person":
        """From `Family, Given names`. A name without a comma is kept whole."""
        family, _, given = name.partition(",")
        return cls(family.strip(), given.strip())

    @property
    def with_initials(self) -> str:
        initials = "".join(
            f"{hyphen}{letter}." for hyphen, letter in re.findall(r"(-?)(\w)\w*", self.given)
        )
        return f"{self.family}, {initials}" if initials else self.family


@dataclass(frozen=True)
class Work:
    """`fields` are as typed. One that ends in `_fr` takes its namesake's place in French."""

    key: str
    fields: dict[str, str]

    def field(self, name: str, language: str) -> str:
        return self.fields.get(f"{name}_{language}") or self.fields.get(name, "")

    def people(self, role: str, language: str) -> list[Person]:
        from bibtexparser.middlewares import names

        people = []
        for name in names.split_multiple_persons_names(self.field(role, language)):
            parts = names.parse_single_name_into_parts(name, strict=False)
            family = _text(" ".join(parts.von + parts.last + parts.jr))
            people.append(Person(family, _text(" ".join(parts.first))))
        return people

    def creators(self, language: str) -> list[Person]:
        return self.people("author", language) or self.people("editor", language)

    @property
    def year(self) -> str:
        return _text(self.fields.get("year") or self.fields.get("date", "")[:4])


def _text(latex: str) -> str:
    if "\\" in latex:
        from pylatexenc.latex2text import LatexNodes2Text

        # In a reference, a bare % or & is the character and not LaTeX's use of it.
        latex = LatexNodes2Text().latex_to_text(re.sub(r"(?<!\\)([%&#])", r"\\\1", latex))
    return re.sub(r"[ \t\n]+", " ", re.sub(r"[{}]", "", latex)).replace("--", "–")


def _markup(latex: str) -> Markup:
    marked = escape(_text(_ITALIC.sub(lambda m: f"\ue000{m[1] or m[2] or ''}\ue001", latex)))
    return Markup(str(marked).replace("\ue000", "<i>").replace("\ue001", "</i>"))


def read_works(text: str, file: str) -> dict[str, Work]:
    import bibtexparser

    logging.getLogger("bibtexparser").setLevel(logging.ERROR)  # its failures are reported below
    library = bibtexparser.parse_string(text)
    problems = [
        Problem(
            "this entry cannot be read",
            file,
            (block.start_line or 0) + 1,
            fix="Check its braces and commas, and that no key or field is used twice.",
        )
        for block in library.failed_blocks
    ]
    works = {}
    for entry in library.entries:
        work = Work(entry.key, {field.key.lower(): str(field.value) for field in entry.fields})
        works[entry.key] = work
        named = work.field("author", "en").strip() or work.field("editor", "en").strip()
        if not (named and work.year and work.fields.get("title")):
            line = (entry.start_line or 0) + 1
            problems.append(Problem("needs an author, a year and a title", file, line, entry.key))
    if problems:
        raise InputError(*problems)
    return works


@cache
def bundled_works() -> dict[str, Work]:
    path = TEMPLATES / "references.bib"
    return read_works(path.read_text(encoding="utf-8"), str(path))


def short_authors(work: Work, language: str, say: Say) -> str:
    families = [person.family for person in work.creators(language)]
    if len(families) > 2 or families[-1] == "others":
        return f"{families[0]} et al."
    return f" {say('and')} ".join(families)


def author_list(people: Sequence[Person], say: Say) -> str:
    """As it opens a reference, ending in exactly one period."""
    names = [person.with_initials for person in people]
    if names[-1] == "others":
        return ", ".join(names[:-1]) + ", et al."
    *others, last = names
    return _closed(f"{', '.join(others)}{say('citation.and')} {last}" if others else last)


def _closed(text: str) -> str:
    return text if not text or Markup(text).striptags().endswith((".", "?", "!")) else text + "."


def reference(work: Work, year: str, language: str, say: Say) -> Markup:
    """The entry in the reference list. A link goes on the title."""

    def field(name: str) -> Markup:
        return _markup(work.field(name, language))

    title = field("title")
    doi = re.sub(r"^https?://(dx\.)?doi\.org/", "", work.fields.get("doi", ""))
    if link := f"https://doi.org/{doi}" if doi else work.fields.get("url"):
        title = Markup('<a href="{}">{}</a>').format(link.replace("\\", ""), title)
    written_in = "fr-CA" if work.fields.get("language", "").lower().startswith("fr") else "en-CA"
    parts = [year, Markup('<span lang="{}">{}</span>').format(written_in, title)]
    pages = field("pages").replace("-", "–")
    if work.field("journal", language):
        volume = Markup(" <b>{}</b>").format(field("volume")) if field("volume") else ""
        issue = Markup("({})").format(field("number")) if field("number") else ""
        parts.append(field("journal") + volume + issue + (": " + pages if pages else ""))
    else:
        if field("booktitle"):
            parts.append(Markup("<i>{}</i> {}").format(say("citation.in"), field("booktitle")))
            if editors := work.people("editor", language):
                names = ", ".join(f"{p.given} {p.family}".strip() for p in editors)
                parts.append(Markup("<i>{}</i> {}").format(say("citation.edited_by"), names))
        parts.append(field("edition"))
        parts.append(Markup(" ").join(filter(None, [field("series"), field("number")])))
        issuer = field("publisher") or field("institution") or field("school")
        parts.append(Markup(", ").join(filter(None, [issuer, field("address")])))
        parts.append(field("howpublished"))
        parts.append("p. " + pages if pages else "")
    parts.append(field("note"))
    people = work.creators(language)
    authors = author_list(people, say)
    if not work.field("author", language):
        authors += f" ({say('citation.editors' if len(people) > 1 else 'citation.editor')})."
    return Markup(" ").join([authors, *(_closed(escape(part)) for part in parts if part)])
