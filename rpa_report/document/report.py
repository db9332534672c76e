"""Assembles the Research Document from results, templates, wording and the author's files."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import Any

import lxml.html
from markupsafe import Markup

from rpa_report.choices import Language
from rpa_report.document.author.files import AuthorFiles, read_image
from rpa_report.document.author.passages import Names, render_passage
from rpa_report.document.comparison.departures import departures_section, departures_sentence
from rpa_report.document.context import FULL_ROOM, context_of
from rpa_report.document.figures.catalogue import FIGURES
from rpa_report.document.finishing.asides import aside
from rpa_report.document.finishing.marking import with_text_of
from rpa_report.document.front_matter import front_matter
from rpa_report.document.key_figures import advice_in_full
from rpa_report.document.language.marks import written_as
from rpa_report.document.language.wording import plain
from rpa_report.document.model import Document, Marks, Origin
from rpa_report.document.notices import cautions
from rpa_report.document.shared_text import said_once, scoped
from rpa_report.document.subject import Subject
from rpa_report.document.tables.catalogue import TABLES
from rpa_report.document.tables.table import lay_out
from rpa_report.document.terms_of_reference import elements
from rpa_report.document.withheld import without_withheld
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.pooling import generic_model
from rpa_report.engine.analyses.result_names import POOLED
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.solved import Model
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.species import Species
from rpa_report.resources import TEMPLATES
from rpa_report.suggestions import nearest

Appendix = Callable[[Writer], Markup]
MOST_WORDS = 280
_WORDS_OF_A_CITATION = 4  # which are filled in later
# Several sections refer to these, and a template from an earlier release does not place them.
_SHARED = {"table-advice", "table-actions", "figure-trajectories-by-population"}
_REFERENCES = Markup('<div class="references"></div>')


@dataclass(frozen=True, eq=False)
class Report:
    """A species' report in one language. `appendices` are further ones, such as a comparison."""

    species: Species
    files: AuthorFiles
    models: dict[str, Model]
    results: Results
    seed: int
    language: Language
    appendices: tuple[Appendix, ...] = ()
    marking: bool = False
    inputs_changed: bool = False
    in_full: bool = False

    @cached_property
    def writer(self) -> Writer:
        return Writer(self.language, self.files, self.species.folder, self.marking)

    @cached_property
    def subject(self) -> Subject:
        """The lone population, or the report on several, which borrows the first one's stages."""
        study, results = self.species.study, without_withheld(self.results, self.models)
        units = tuple(
            Subject(self.writer, key, model.spec, model, results.within(key), context_of)
            for key, model in self.models.items()
            if key
        )
        first = next(iter(self.models.values()))
        spec = study.shared if units else first.spec
        return Subject(self.writer, "", spec, first, results, context_of, units)

    @cached_property
    def pooled(self) -> Subject | None:
        study = self.species.study
        if not study.pooled:
            return None
        model = generic_model(study, self.models)
        return Subject(
            self.writer, POOLED, study.shared, model, self.results.within(POOLED), context_of
        )

    @cached_property
    def other_language(self) -> "Report":
        other = replace(self, language="fr" if self.language == "en" else "en")
        vars(other)["other_language"] = self
        return other

    def document(self, marked: bool = False) -> Document:
        """`marked` adds what a Word draft must remember in order to be refreshed."""
        front = front_matter(self.subject, self.species.spec.document)
        body = self._body()
        authors = plain(front["authors"]) if self.species.spec.document.authors else ""
        document = self.writer.finish(body, plain(front["title"]), authors)
        if not marked:
            return document
        # Written a second time, so that the marks cannot bear on any other format.
        html = replace(self, marking=True).document().html
        origin = replace(
            Origin.of(self.species), seed=self.seed, with_comparison=bool(self.appendices)
        )
        marks = Marks(with_text_of(document.html, html), origin, advice_in_full(self.subject))
        return replace(document, marks=marks)

    def _body(self) -> Markup:
        """What a draft would leave out is put back if an author's text refers to it."""
        body = self.render("report", self.subject)
        if _loose_links(body):
            body = self._rendered_in_full()
        for kind, name in sorted(link.split("-", 1) for link in _loose_links(body) & _SHARED):
            body += aside(
                "results", (self._table if kind == "table" else self._figure)(self.subject, name)
            )
        return body

    def _rendered_in_full(self) -> Markup:
        whole = replace(self, in_full=True)
        vars(whole)["writer"] = self.writer  # which gathers the figures
        return whole.render("report", whole.subject)

    @cached_property
    def _abstract_room(self) -> int:
        """The most that the English abstract has words for. The French says the same."""
        if self.language != "en":
            return self.other_language._abstract_room
        for room in range(FULL_ROOM - 1, 0, -1):
            text = self.render(
                "abstract", self.subject, abstract_room=lambda room=room: room, passage=lambda _: ""
            )
            if (
                len(plain(Markup(re.sub("</p>", " </p>", text))).split()) + _WORDS_OF_A_CITATION
                <= MOST_WORDS
            ):
                return room
        return 0

    def plain_blocks(self, template: str) -> list[str]:
        """The paragraphs or bullets of one part on its own, with their citations filled in."""
        part = self.render(template, self.subject)
        # A cross-reference takes its number from the whole document.
        rest = self._body() if "xref" in part else _REFERENCES
        page = self.writer.finish(Markup("<blockquote>{}</blockquote>{}").format(part, rest), "")
        blocks = lxml.html.document_fromstring(page.html).body[0].xpath(".//p | .//li[not(p)]")
        written = (lxml.html.tostring(b, encoding="unicode", with_tail=False) for b in blocks)
        return [re.sub(r"[ \n]+", " ", plain(Markup(block))).strip() for block in written]

    def render(self, template: str, subject: Subject, **facts: Any) -> Markup:
        """A draft with one model takes the template of that name under one_model/, if there is
        one, unless the author has replaced the general one."""
        replaced = f"{template}.html.j2" in self.files.templates
        if subject.spec.one_model and not replaced and template in _one_model_templates():
            template = f"one_model/{template}"
        return self.writer.render(template, self._context(subject) | facts)

    def _context(self, subject: Subject) -> dict[str, Any]:
        document, text = self.species.spec.document, self.writer.text
        compared = self.species, self.results, self.writer, self.inputs_changed
        return subject.context | {
            "section": lambda name, /, **facts: self.render(name, subject, **facts),
            "table": partial(self._table, subject),
            "figure": partial(self._figure, subject),
            "worth_showing": lambda name: self.in_full or FIGURES[name](subject).shows_something,
            "in_full": self.in_full or bool(self.species.appended),
            "abstract_room": lambda: self._abstract_room,
            "passage": self._passage,
            "shared": self._shared,
            "units": [self._unit(unit) for unit in subject.units],
            "pooled": self._unit(self.pooled) if self.pooled else None,
            "front": lambda: front_matter(self.subject, document),
            "in_other_language": lambda name: self.other_language.render(
                name, self.other_language.subject
            ),
            "added": lambda part: [
                {"text": added.text, "title": text(added.title)}
                for added in document.sections
                if added.under == part
            ],
            "more_appendices": lambda: Markup("").join(
                write(self.writer) for write in self.appendices
            ),
            "appended": list(self.species.appended),
            "cautions": partial(cautions, self.subject),
            "departures": lambda: departures_section(*compared),
            "departures_sentence": lambda: departures_sentence(*compared),
            "pooled_variance": self.species.spec.pooled_variance,
            "shared_catastrophes": self.species.spec.shared_catastrophes,
            "has_summary": document.summary,
            "elements": lambda: elements(
                document.terms_of_reference,
                self.writer,
                any(model.spec.counts for model in self.models.values()),
            ),
            "untranslated": lambda: bool(self.writer.untranslated),
            "seed": str(self.seed),
        }

    def _unit(self, unit: Subject) -> dict[str, Any]:
        """A population's own names and results, and a way to render a section about it."""

        def section(name: str, **facts: Any) -> Markup:
            return scoped(self.render(name, unit, **facts))

        def sentences(name: str, **facts: Any) -> Markup:
            return self.render(name, unit, **facts).strip()

        return unit.context | {"key": unit.key, "section": section, "sentences": sentences}

    def _shared(self, template: str, **facts: Any) -> Markup:
        report = self.subject
        if not report.units:
            return self.render(template, report, **facts)
        texts = {u.label: self.render(template, u, many=True, **facts) for u in report.units}
        return said_once(report, texts)

    def _table(self, subject: Subject, name: str, *arguments: int) -> Markup:
        table = lay_out(TABLES[name](subject, *arguments))
        identifier = "-".join(["table", name, *map(str, arguments)])
        return self.writer.render("parts/table", table | {"id": identifier})

    def _figure(self, subject: Subject, name: str) -> Markup:
        figure = FIGURES[name](subject)
        image = f"{subject.key}-{name}" if subject.key else name
        self.writer.figures[image] = figure.drawing
        self.writer.on_picture(image, figure.drawing)
        for tex, _ in figure.matrices:
            self.writer.on_picture(image, tex)
        context = self._context(subject) | (figure.facts or {})
        parts = {
            "id": f"figure-{name}",
            "image": image,
            "caption": self.writer.say(f"figure.{figure.key}", context),
            "alt": plain(self.writer.say(f"alt.{figure.key}", context)),
            "matrices": list(figure.matrices),
        }
        return self.writer.render("parts/figure", parts)

    def _passage(self, name: str, heading_level: int = 3) -> Markup:
        passage = self.files.passage(name, self.language)
        if passage is None or not passage.markdown.strip():
            return Markup("")
        names = Names(self._named_result, self._author_image, tuple(self.files.works))
        html = render_passage(passage, names, heading_level)
        if passage.language == self.language:
            return html
        flag = Markup('<div class="flag" lang="{}-CA"><p class="label" lang="{}-CA">{}</p>{}</div>')
        return flag.format(passage.language, self.language, self.subject.say("untranslated"), html)

    def _named_result(self, name: str, reverse: bool, decimals: int | None) -> str:
        if name not in self.results.values:
            close = nearest(name, self.results.values)
            fix = f"Did you mean {close}?" if close else "docs/results.md lists the names."
            raise InputError(Problem(f"no result is named '{name}'", fix=fix))
        if self.results.values[name] is None:
            fix = "Reword the passage: what it describes does not happen with these inputs."
            raise InputError(Problem(f"the result '{name}' has no value in this run", fix=fix))
        return _as_typed(replace(self.subject, results=self.results), name, reverse, decimals)

    def _author_image(self, file: str) -> str:
        name = "author-" + re.sub(r"[^\w-]+", "-", file)
        self.writer.figures[name] = read_image(self.species.folder, file)
        return name


@written_as("typed")
def _as_typed(report: Subject, name: str, reverse: bool, decimals: int | None) -> str:
    """A result as a passage asks for it."""
    value, unit = report.results.get(name), report.results.units[name]
    return report.writer.numbers.result(-value if reverse else value, unit, decimals)


@cache
def _one_model_templates() -> set[str]:
    folder = TEMPLATES / "one_model"
    return {p.relative_to(folder).as_posix().removesuffix(".html.j2") for p in folder.rglob("*.j2")}


def _loose_links(html: str) -> set[str]:
    return set(re.findall(r'href="#((?:table|figure)-[^"]+)"', html)) - set(
        re.findall(r' id="([^"]+)"', html)
    )
