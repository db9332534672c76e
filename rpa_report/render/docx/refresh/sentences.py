"""Comments where a standard sentence would now read differently, be left out, or be added."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby, takewhile

from rpa_report.render.docx.ledger import Ledger, Piece
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch


def successors(ledger: Ledger, new_order: list[str]) -> dict[str, str]:
    """For each sentence that the new run would not write, any that it writes instead."""
    old, new, sentences = ledger.order, new_order, ledger.sentences
    gone, come = [m for m in old if m not in new], [m for m in new if m not in old]
    pairs: dict[str, str] = {}

    def pair(first: str, second: str) -> None:
        alike = sentences[first].language == sentences[second].language
        if alike and first in gone and second in come:
            pairs[first] = second
            gone.remove(first)
            come.remove(second)

    def slot(mark: str) -> tuple[str, ...]:
        sentence = sentences[mark]
        return sentence.language, sentence.scope, sentence.owner, sentence.key

    def kinship(first: str, second: str) -> int:
        parts = zip(*(sentences[mark].key.split(".") for mark in (first, second)), strict=False)
        return len(list(takewhile(lambda both: both[0] == both[1], parts)))

    def closeness(both: tuple[str, str]) -> tuple[int, int]:
        first, second = (set(sentences[mark].words.split()) for mark in both)
        return kinship(*both), len(first & second)

    for same_words in (True, False):
        for first, second in [(a, b) for a in gone for b in come if slot(a) == slot(b)]:
            if not same_words or sentences[first].words == sentences[second].words:
                pair(first, second)
    # What is left changed its key, as when growth became decline: pair it by its place.
    matcher = SequenceMatcher(None, [pairs.get(mark, mark) for mark in old], new, autojunk=False)
    for _, i, j, k, m in matcher.get_opcodes():
        firsts, seconds = [a for a in old[i:j] if a in gone], [b for b in new[k:m] if b in come]
        options = [(a, b) for a in firsts for b in seconds if kinship(a, b)]
        for first, second in sorted(options, key=closeness, reverse=True):
            owned = sentences[first].owner or sentences[second].owner
            if not owned and (len(options) == 1 or kinship(first, second) > 1):
                pair(first, second)
    return pairs


@dataclass
class Places:
    """Where the sentences stand in the draft."""

    job: Job
    verbatim: dict[str, list[Paragraph]]
    successors: dict[str, str]

    def __post_init__(self) -> None:
        draft = self.job.draft
        self._by_numbers: dict[str, list[Paragraph]] = {}
        for paragraph in draft.paragraphs.values():
            for mark, _ in draft.marked_in(paragraph):
                if number := draft.ledger.numbers.get(mark):
                    self._by_numbers.setdefault(number.sentence, []).append(paragraph)
        self._predecessors = {new: old for old, new in self.successors.items()}

    def own(self, mark: str) -> list[Stretch]:
        """One for each paragraph that holds the sentence, a copy of it or one of its numbers."""
        draft = self.job.draft
        found = {place.paragraph: place for place in draft.bookmarked(mark)}
        for paragraph in (*self.verbatim.get(mark, ()), *self._by_numbers.get(mark, ())):
            found.setdefault(paragraph, self._within(paragraph, mark))
        return list(found.values())

    def _within(self, paragraph: Paragraph, mark: str) -> Stretch:
        marks = self.job.draft.ledger.sentences[mark].marks
        numbers = [s for each, s in self.job.draft.marked_in(paragraph) if each in marks]
        if not numbers:
            return Stretch.whole(paragraph)
        stops = [stop.end() for stop in re.finditer(r"[.?!] ", paragraph.text)]
        start = max((stop for stop in stops if stop <= numbers[0].start), default=0)
        end = min(
            (stop - 1 for stop in stops if stop > numbers[-1].end), default=len(paragraph.text)
        )
        return Stretch(paragraph, start, end)

    def of(self, mark: str) -> list[Stretch]:
        """Its own places, or those of the sentence on which it was offered."""
        sentences = self.job.draft.ledger.sentences
        for _ in sentences:  # which bounds a circle
            if not mark or (found := self.own(mark)):
                return found if mark else []
            mark = sentences[mark].stands_at
        return []

    def nearest(self, mark: str) -> tuple[str, Stretch] | None:
        """The last sentence, up to this one in the new run's order, that is found in the prose."""
        order, sentences = self.job.fresh.ledger.order, self.job.draft.ledger.sentences
        at = order.index(mark) + 1 if mark else 0
        for each in (*reversed(order[:at]), *order[at:]):
            for version in (each, self._predecessors.get(each)):
                if version and not sentences[each].owner and (found := self.of(version)):
                    return version, found[0]
        return None


def comment_on_sentences(job: Job, places: Places, arrived: set[str]) -> None:
    """`arrived` are the tables and figures just inserted, whose captions came with them."""
    ledger, fresh = job.draft.ledger, job.fresh.ledger
    for old in (mark for mark in ledger.order if mark not in fresh.sentences):
        if new := places.successors.get(old):
            _changed(job, places, old, new)
        elif not job.is_orphan(old):
            own = places.own(old)
            for place in own:
                job.comment(place, "absent")
            for place in places.of(old)[:1] if not own else ():
                job.comment(place, "withdrawn", _quoted(job, old))

    known = {*ledger.order, *places.successors.values()}
    added = [m for m in fresh.order if m not in known and fresh.sentences[m].owner not in arrived]
    for _, group in groupby(added, lambda mark: fresh.sentences[mark].paragraph):
        _added(job, places, list(group))

    for mark, sentence in ledger.sentences.items():
        if mark in places.verbatim and mark not in fresh.sentences and not job.is_orphan(mark):
            job.note("sentences", f"out of date: “{_opening(sentence.pieces)}”")


def _changed(job: Job, places: Places, old: str, new: str) -> None:
    sentences, quoted = job.draft.ledger.sentences, _quoted(job, new)
    done = places.verbatim.get(new, [])
    stale = [place for place in places.of(old) if place.paragraph not in done]
    if sentences[old].stands_at and sentences[old].words != sentences[new].words:
        for place in places.own(new) if done else ():
            job.comment(place, "restored")
    for place in stale:
        job.comment(place, "changed", quoted)
    sentences[new].stands_at = old
    if not (stale or done) and (nearest := places.nearest(new)):
        sentences[new].stands_at = nearest[0]
        job.comment(nearest[1], "changed_nearby", quoted)
    if stale and old not in places.verbatim:
        job.note("sentences", f"would now read: “{_opening(quoted)}”")


def _added(job: Job, places: Places, marks: list[str]) -> None:
    """Sentences of one paragraph, in one comment."""
    for mark in marks:
        for place in places.own(mark):
            job.comment(place, "restored")
    marks = [mark for mark in marks if not places.own(mark)]
    if not marks or not (nearest := places.nearest(marks[0])):
        return
    quoted = [piece for mark in marks for piece in (*_quoted(job, mark), Piece("words", " "))][:-1]
    job.comment(nearest[1], "added", quoted)
    job.note("sentences", f"new: “{_opening(quoted)}”")
    for mark in marks:
        job.draft.ledger.sentences[mark].stands_at = nearest[0]


def _quoted(job: Job, mark: str) -> list[Piece]:
    sentence = job.fresh.ledger.sentences.get(mark) or job.draft.ledger.sentences[mark]
    return list(_as_numbered_here(job, sentence.pieces))


def _as_numbered_here(job: Job, pieces: list[Piece]) -> Iterator[Piece]:
    """The authors may have added tables and figures of their own."""
    for piece in pieces:
        numbers = job.draft.bookmarked(f"{piece.target}n") if piece.kind == "link" else []
        if numbers:
            lead = re.sub(r"[A-Z]{0,2}\d+$", "", piece.text)
            piece = piece._replace(text=lead + numbers[0].text)
        yield piece


def _opening(pieces: list[Piece]) -> str:
    text = "".join(piece.text for piece in pieces)
    return text if len(text) <= 90 else f"{text[:89]}…"
