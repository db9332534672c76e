"""The title, authors and citation, with placeholders for what the Secretariat assigns."""

from dataclasses import replace
from datetime import date
from typing import Any

from babel.dates import format_date
from markupsafe import Markup, escape

from rpa_report.document.author.files import read_image
from rpa_report.document.author.passages import inline_markdown
from rpa_report.document.language.bibliography import Person, author_list
from rpa_report.document.language.numbers import LOCALES
from rpa_report.document.language.wording import capitalised
from rpa_report.document.subject import Subject
from rpa_report.schema.species import DocumentSpec
from rpa_report.schema.values import Text
from rpa_report.version import __version__

_ISSN = {"en": "1919-5044", "fr": "2292-4272"}


def title_of(report: Subject, document: DocumentSpec) -> Markup:
    if document.title is None:
        return report.say("title")
    words = report.writer.text(document.title)
    return words if isinstance(words, Markup) else inline_markdown(words)


def front_matter(report: Subject, document: DocumentSpec) -> dict[str, Any]:
    writer, today = report.writer, date.today()

    def placeholder(name: str) -> Markup:
        return Markup('<span class="placeholder">[{}]</span>').format(
            report.say(f"placeholder.{name}")
        )

    def given(name: str) -> Markup:
        value = getattr(document, name)
        if value is None:
            return placeholder(name)
        words = escape(writer.text(value) if isinstance(value, Text) else value)
        return Markup("<br>").join(words.strip().splitlines())

    def catalogue_number() -> Markup:
        """It follows from the document's number, unless the file gives it with the ISBN."""
        if "Fs70" in given("isbn"):
            return Markup("")
        number = document.number.replace("/", "-") if document.number else placeholder("number")
        return report.say("imprint.catalogue", number=number)

    people = [Person.parse(name) for name in document.authors if name.strip(" ,")]
    issued = date(document.year or today.year, document.month or today.month, 1)
    if document.logo:
        logo = read_image(writer.folder, document.logo)
        scale = min(0.6 / logo.height_in, 1)
        writer.figures["logo"] = replace(
            logo, width_in=logo.width_in * scale, height_in=logo.height_in * scale
        )
    names = ("address", "region", "number", "isbn", "copyright", "foreword")
    return {name: given(name) for name in names} | {
        "title": title_of(report, document),
        "authors": writer.listed(f"{p.given} {p.family}".strip() for p in people)
        or placeholder("authors"),
        "cited_authors": author_list(people, writer.word)
        if people
        else placeholder("authors") + ".",
        "year": str(issued.year),
        "date": capitalised(format_date(issued, "LLLL y", LOCALES[writer.language])),
        "issn": document.issn or _ISSN[writer.language],
        "catalogue": catalogue_number(),
        "doi": document.doi and document.doi.removeprefix("https://doi.org/"),
        "no_doi": placeholder("doi"),
        "logo": bool(document.logo) or placeholder("logo"),
        "recomputes": document.recomputes,
        "version": __version__,
    }
