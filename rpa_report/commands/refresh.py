"""make-report refresh: an edited Word draft, brought up to date as tracked changes."""

import re
from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rpa_report.commands.console import progress, say
from rpa_report.document.language.bibliography import reference
from rpa_report.document.language.marks import STYLES
from rpa_report.document.language.wording import plain
from rpa_report.document.model import Document, Origin
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_bytes
from rpa_report.pipeline.production import images_of
from rpa_report.pipeline.stages import compute, load_all
from rpa_report.render.docx.ledger import Number
from rpa_report.render.docx.package import Built, assemble
from rpa_report.render.docx.refresh.job import Outcome, Rerun, Topic
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.update import refresh
from rpa_report.store import caching

if TYPE_CHECKING:
    from rpa_report.document.report import Appendix, Report

_MOST_BYTES = 500_000_000
_NAMES = re.compile(r"\{\{[^{}]*\}\}|\[@(?:table|figure|eq)-[^\]]*\]")
_TOPICS: dict[Topic, str] = {
    "advice": "What moved in the advice",
    "typed over": "Typed over, and left as they are",
    "deleted": "Deleted, or typed over without a trace",
    "no value": "No longer computed, and left as they are",
    "unmarked": "Numbers that may be out of date (see the comments)",
    "shape": "Tables that changed shape",
    "added": "New to the report, and inserted",
    "other exhibits": "Other tables, figures and equations to look at",
    "sentences": "Edited sentences to revise (see the comments)",
}


def run(options: Namespace) -> None:
    draft = Draft(read_bytes(options.draft, _MOST_BYTES), str(options.draft))
    _check_output(options.draft, options.output)
    with progress() as step:
        report = _report(draft, options, step)
        step("Writing the text, tables and figures")
        document, has_passages = _document(report)
        with caching(not options.no_cache):
            fresh = assemble(document, images_of(document, "png"))
        step("Comparing them with the draft")
        data, outcome = refresh(draft, rerun(report, fresh, has_passages))
    _write(options.output, data)
    _say_outcome(outcome)
    say(f"\nWrote {options.output}")


def _check_output(draft: Path, output: Path) -> None:
    fix = "Give --output a new name that ends in .docx."
    if output.suffix.lower() != ".docx":
        raise InputError(Problem("is not the name of a Word file", str(output), fix=fix))
    if output.exists():
        own = output.samefile(draft)
        why = "is the draft itself, which is never altered" if own else "exists, and may hold edits"
        raise InputError(Problem(why, str(output), fix=fix))


def _report(draft: Draft, options: Namespace, step: Callable[[str], None]) -> "Report":
    """The new run, with the options that the draft was built with."""
    origin = draft.ledger.origin
    loaded = load_all(options.species, origin.extended, options.set)
    if not origin.is_about(now := Origin.of(loaded.species)):
        message = f"is a draft about {origin.subject}, but the species file is about {now.subject}"
        fix = "Give the species file from which the draft was built, or a revision of it."
        raise InputError(Problem(message, draft.name, fix=fix))
    seed = origin.seed if options.seed is None else options.seed
    computed = compute(loaded, seed, not options.no_cache, step)
    appendices: tuple[Appendix, ...] = ()
    if origin.with_comparison:
        from rpa_report.commands.compare import as_appendix

        appendices = as_appendix(computed, step)[0]
    return computed.report(draft.ledger.language, appendices)


def rerun(report: "Report", fresh: Built, has_passages: bool = True) -> Rerun:
    say, works = report.writer.word, report.files.works.values()

    def references() -> list[str]:
        return [plain(reference(work, work.year, report.language, say)) for work in works]

    values = report.results.values
    return Rerun(fresh, values, partial(rewritten, report), say, references, has_passages)


def _document(report: "Report") -> tuple[Document, bool]:
    """A passage may name a result or a table that this run lacks. That stops a build, but here the
    words that count are the draft's, and each of its numbers is dealt with on its own.
    """
    try:
        return report.document(marked=True), True
    except InputError:
        passages = {
            key: replace(passage, markdown=_NAMES.sub("?", passage.markdown))
            for key, passage in report.files.passages.items()
        }
        report = replace(report, files=replace(report.files, passages=passages))
        return report.document(marked=True), False


def rewritten(report: "Report", number: Number) -> str | None:
    """A number that a fresh draft would not give, written from its result if that has a value."""
    if number.style is None:
        return None
    report = report if number.language == report.language else report.other_language
    values, name = report.results.values, number.name
    # A range, say, is named by what its results have in common.
    parts = [name] if name in values else [each for each in values if each.startswith(f"{name}.")]
    subjects = filter(None, (report.subject, *report.subject.units, report.pooled))
    subject = next((each for each in subjects if each.key == number.scope), None)
    if subject is None or all(values[part] is None for part in parts):
        return None
    style, arguments, keywords = number.style
    try:
        return plain(STYLES[style](subject, number.result, *arguments, **keywords))
    except (LookupError, TypeError, ValueError):
        return None


def _write(path: Path, data: bytes) -> None:
    created = False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            created = True
            file.write(data)
    except OSError as error:
        if created:
            path.unlink(missing_ok=True)
        raise InputError(Problem(f"cannot be written: {error.strerror}", str(path))) from None


def _say_outcome(outcome: Outcome) -> None:
    def counted(*kinds: str) -> str:
        counts = ((kind, outcome.changes[kind]) for kind in kinds)
        return ", ".join(f"{n} {kind}{'s' * (n > 1)}" for kind, n in counts if n)

    if tracked := counted("sentence", "number", "table", "figure", "equation", "bold cell"):
        say(f"Tracked changes: {tracked}.")
    if comments := counted("comment"):
        say(f"Added {comments}.")
    if not (tracked or comments):
        say("Nothing to change: the new file is an exact copy of the draft.")
    for topic, heading in _TOPICS.items():
        if notes := outcome.notes.get(topic):
            say(f"\n{heading}:")
            for note in notes:
                say(f"  {note}")
