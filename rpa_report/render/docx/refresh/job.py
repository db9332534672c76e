"""What the steps of one refresh share, and what they have to report."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from rpa_report.render.docx.ledger import Number, Piece, digest
from rpa_report.render.docx.package import Built
from rpa_report.render.docx.refresh.markup.comments import Margin
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.paragraphs import Stretch
from rpa_report.render.docx.refresh.markup.tracking import Tracker

Topic = Literal[
    "advice",
    "sentences",
    "typed over",
    "deleted",
    "no value",
    "unmarked",
    "shape",
    "added",
    "other exhibits",
]


@dataclass
class Outcome:
    """`changes` counts what was changed, by kind. `notes` are what the authors must look at."""

    changes: Counter[str] = field(default_factory=Counter)
    notes: dict[Topic, list[str]] = field(default_factory=lambda: defaultdict(list))


@dataclass(frozen=True)
class Rerun:
    """`fresh` is the draft that the new run would write, and `values` are its results.

    `rewrite` gives a number that it lacks, if the run has that result. `say` gives the wording of
    a comment. `references` are the entries of all known works. Without `has_passages`, the
    author's passages could not be written, and stay as they are.
    """

    fresh: Built
    values: Mapping[str, float | None]
    rewrite: Callable[[Number], str | None]
    say: Callable[..., str]
    references: Callable[[], list[str]]
    has_passages: bool = True


class Job:
    def __init__(self, draft: Draft, run: Rerun) -> None:
        self.draft, self.run, self.fresh = draft, run, run.fresh
        self.tracker = Tracker(draft.roots, inserts_math=not draft.saved_by_libreoffice)
        self.margin = Margin(draft, self.tracker)
        self.outcome = Outcome()
        # As the last run left them.
        self.last_read = {mark: each.texts[-1] for mark, each in draft.ledger.numbers.items()}
        self.latest = {m: each.versions[-1].digest for m, each in draft.ledger.exhibits.items()}

    def note(self, topic: Topic, text: str) -> None:
        if text not in self.outcome.notes[topic]:
            self.outcome.notes[topic].append(text)

    def comment(
        self,
        at: Stretch,
        key: str,
        quoted: Sequence[Piece] = (),
        once: Sequence[object] = (),
        words: str = "",
        **facts: str,
    ) -> bool:
        """Whether it now stands. `once` names its matter, if an author can dismiss it, and
        `words` what they must first have changed."""
        lines = [[Piece("words", self.run.say(f"refresh.{key}", **facts))], quoted]
        lines = list(filter(None, lines))
        matter, state = digest(key, *once), words and digest(words)
        is_dismissed = once and self.margin.is_dismissed(at, key, matter, state)
        # A comment on a sentence that has gone has no fixed place.
        if self.margin.claim(lines, None if key == "changed_nearby" else at):
            return True
        if not is_dismissed:
            self.margin.put(at, lines, key)
            self.outcome.changes["comment"] += 1
        return not is_dismissed

    def is_orphan(self, sentence: str) -> bool:
        """Whether it is the caption or note of a table or figure that the report no longer has."""
        owner = self.draft.ledger.sentences[sentence].owner if sentence else ""
        return bool(owner) and owner not in self.fresh.ledger.exhibits

    def name_of(self, mark: str) -> str:
        exhibit = self.draft.ledger.exhibits[mark]
        if exhibit.kind == "equation":
            return f"{'the matrix of' if exhibit.owner else 'equation'} {exhibit.label}".strip()
        return exhibit.label or "a picture"
