"""What the steps of one refresh share, and what they have to report."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from rpa_report.render.docx.ledger import Number, Piece, digest
from rpa_report.render.docx.package import Built
from rpa_report.render.docx.refresh.comments import add_comment
from rpa_report.render.docx.refresh.draft import Draft
from rpa_report.render.docx.refresh.paragraphs import Stretch
from rpa_report.render.docx.refresh.tracking import Tracker

Topic = Literal[
    "sentences", "typed over", "deleted", "no value", "unmarked", "shape", "added", "other exhibits"
]


@dataclass
class Outcome:
    """`changes` counts what was changed, by kind. `notes` are what the authors must look at."""

    changes: Counter[str] = field(default_factory=Counter)
    notes: dict[Topic, list[str]] = field(default_factory=lambda: defaultdict(list))


@dataclass
class Job:
    """`fresh` is the draft that the new run would write. `rewrite` gives a number that it lacks,
    if the run has that result. `say` gives the wording of a comment, in the draft's language.
    """

    draft: Draft
    fresh: Built
    rewrite: Callable[[Number], str | None]
    say: Callable[..., str]
    tracker: Tracker
    outcome: Outcome = field(default_factory=Outcome)

    def note(self, topic: Topic, text: str) -> None:
        if text not in self.outcome.notes[topic]:
            self.outcome.notes[topic].append(text)

    def comment(self, at: Stretch, key: str, quoted: Sequence[Piece] = (), **facts: str) -> None:
        if add_comment(self.draft, self.tracker, at, self.say(f"refresh.{key}", **facts), quoted):
            self.outcome.changes["comment"] += 1

    def is_orphan(self, sentence: str) -> bool:
        """Whether it is the caption or note of a table or figure that the report no longer has."""
        owner = self.draft.ledger.sentences[sentence].owner if sentence else ""
        return bool(owner) and owner not in self.fresh.ledger.exhibits

    def is_news(self, *matter: object) -> bool:
        """Whether no earlier refresh has commented on this. It is then taken as told."""
        if news := digest(*matter) not in self._told_before:
            self.draft.ledger.told.append(digest(*matter))
        return news

    def __post_init__(self) -> None:
        ledger = self.draft.ledger
        self._told_before = set(ledger.told)
        self.last_read = {mark: number.texts[-1] for mark, number in ledger.numbers.items()}
