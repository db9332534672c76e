"""Finds our sentences by their words, and gives their numbers the marks that they should have.

So a sentence is followed even if it was pasted as plain text, or copied from one of our comments.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from rpa_report.render.docx.editions import LABEL, is_heading
from rpa_report.render.docx.ledger import SERIAL, Ledger, Sentence
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.paragraphs import Paragraph, Stretch

# Fewer letters could be an author's own by chance.
_SHORTEST = 20
_WORD = re.compile(r"\w")
_Candidates = dict[str, re.Match[str]]


@dataclass(frozen=True)
class Occurrence:
    """`bookmarked` is true where we wrote it, and false of a copy."""

    mark: str
    at: Stretch
    verbatim: bool
    bookmarked: bool


def find_sentences(
    draft: Draft, paragraphs: Iterable[Paragraph], exhibits_near: Callable[[Paragraph], list[str]]
) -> Iterator[Occurrence]:
    ledger = draft.ledger
    marks = dict.fromkeys(m for e in ledger.editions for m in e.marks if m in ledger.sentences)
    texts = {p: _evened(p.text) for p in paragraphs if _WORD.search(p.text)}
    matches: dict[Paragraph, dict[tuple[int, int], _Candidates]] = {p: {} for p in texts}
    bookmarks: dict[Paragraph, dict[str, Stretch]] = defaultdict(dict)
    for mark in marks:
        sentence = ledger.sentences[mark]
        longest = max(
            (_evened(p.text).strip() for p in sentence.pieces if not p.target), key=len, default=""
        )
        for paragraph in [p for p, text in texts.items() if longest in text]:
            for match in re.finditer(_pattern(sentence, ledger), texts[paragraph]):
                matches[paragraph].setdefault(match.span(), {})[mark] = match
        for place in draft.bookmarked(mark):
            bookmarks[place.paragraph][mark] = place
    for paragraph in texts:
        reader = _Reader(draft, paragraph, bookmarks[paragraph], exhibits_near(paragraph))
        found = reader.verbatim(matches[paragraph])
        edited = [each for each in reader.edited(found) if each.mark in marks]
        yield from sorted([*found, *edited], key=lambda each: each.at.start)


def _evened(text: str) -> str:
    return re.sub(r"\s", " ", text).replace("’", "'")


def _pattern(sentence: Sentence, ledger: Ledger) -> str:
    parts = []
    for piece in sentence.pieces:
        if piece.kind == "number":
            texts = sorted(ledger.numbers[piece.target].texts, key=len, reverse=True)
            parts.append(f"({'|'.join(re.escape(_evened(text)) for text in texts)})")
        elif piece.kind == "link":
            parts.append(f"(?i:{re.escape(_evened(piece.lead))}){SERIAL}")
        elif words := _evened(piece.text).strip():
            parts.append(re.escape(words))
    return rf"(?<!\w){' ?'.join(parts)}(?!\w)" if parts else "(?!)"


@dataclass
class _Reader:
    draft: Draft
    paragraph: Paragraph
    bookmarks: dict[str, Stretch]
    exhibits_near: list[str]

    def verbatim(self, matches: dict[tuple[int, int], _Candidates]) -> list[Occurrence]:
        """The longest first, since a short sentence may be a part of a long one."""
        chosen: dict[tuple[int, int], str] = {}
        for start, end in sorted(matches, key=lambda span: span[0] - span[1]):
            is_free = not any(first < end and last > start for first, last in chosen)
            if is_free and (mark := self._which(matches[start, end], bool(chosen))):
                chosen[start, end] = mark
        found = []
        for (start, end), mark in chosen.items():
            match = matches[start, end][mark]
            for group, number in enumerate(self.draft.ledger.sentences[mark].marks, start=1):
                for run in self.paragraph.cut(*match.span(group)):
                    self.draft.set_mark(run, number)
            at, bookmarked = Stretch(self.paragraph, start, end), self._is_bookmarked(mark, match)
            is_whole = bookmarked and at.text[0].isupper() and at.text.endswith(".")
            alone = is_whole or self._stands_alone(start, end, chosen)
            found.append(Occurrence(mark, at, alone, bookmarked))
        return found

    def _stands_alone(self, start: int, end: int, others: Iterable[tuple[int, int]]) -> bool:
        """One that an author has made a part of a longer sentence has been edited."""
        text, spans = self.paragraph.text, list(others)
        before = text[max((last for _, last in spans if last <= start), default=0) : start]
        after = text[end : min((first for first, _ in spans if first >= end), default=len(text))]
        opens = not _WORD.search(before) or re.search(r"[.?!:][\])”»]?\s+$", before)
        return bool(opens and (not _WORD.search(after) or text[end - 1] in ".?!:]"))

    def _is_bookmarked(self, mark: str, match: re.Match[str]) -> bool:
        place = self.bookmarks.get(mark)
        return bool(place and place.start < match.end() and place.end > match.start())

    def _which(self, candidates: _Candidates, in_company: bool) -> str:
        """Several populations can share a sentence's words. Where neither its marks nor its
        numbers say whose it is, it is nobody's.
        """
        draft, ledger, unclaimed = self.draft, self.draft.ledger, []
        for mark, match in candidates.items():
            spans = [match.span(group + 1) for group in range(match.re.groups)]
            runs = (run for span in spans for run in self.paragraph.runs_over(*span))
            known = filter(None, (ledger.numbers.get(draft.mark_of(run)) for run in runs))
            owners = {number.sentence for number in known} - {""}
            if mark in owners or (self._is_bookmarked(mark, match) and not owners):
                return mark
            words = ledger.sentences[mark].words
            rivals = [ledger.sentences[each].words for each in owners]
            if words not in rivals and (len(words) >= _SHORTEST or self._fits(match, in_company)):
                unclaimed.append(mark)
        for owner in self.exhibits_near:
            if owned := [mark for mark in unclaimed if ledger.sentences[mark].owner == owner]:
                unclaimed = owned
                break
        return _any_of_one_meaning(ledger, unclaimed)

    def _fits(self, match: re.Match[str], in_company: bool) -> bool:
        """Whether a few words are a whole heading or caption, or a sentence among ours."""
        if match[0][-1:] in ".?!" and match[0][:1].isupper() and in_company:
            return True
        rest = LABEL.sub("", match.string[: match.start()]) + match.string[match.end() :]
        role = self.draft.role(self.paragraph.element)
        return not rest.strip() and (is_heading(role) or role.startswith(("caption", "légende")))

    def edited(self, found: Sequence[Occurrence]) -> Iterator[Occurrence]:
        """Those whose bookmark, or one of whose numbers, is among words that are not ours."""
        draft, text = self.draft, self.paragraph.text
        for each in found:
            text = text[: each.at.start] + " " * len(each.at.text) + text[each.at.end :]
        places = dict(self.bookmarks)
        for mark, stretch in draft.marked_in(self.paragraph):
            number = draft.ledger.numbers.get(mark)
            if number and number.sentence and text[stretch.start : stretch.end].strip():
                places.setdefault(number.sentence, stretch)
        for mark, place in places.items():
            left = list(_WORD.finditer(text, place.start, place.end))
            if left and not any(each.mark == mark and each.bookmarked for each in found):
                at = Stretch(self.paragraph, left[0].start(), left[-1].end()).sentences
                yield Occurrence(mark, at, False, mark in self.bookmarks)


def _any_of_one_meaning(ledger: Ledger, marks: list[str]) -> str:
    """The latest, if all are about the same population and the same table or figure."""
    sentences = [ledger.sentences[mark] for mark in marks]
    meanings = {(each.scope if each.marks else "", each.owner) for each in sentences}
    latest = set(ledger.editions[-1].marks)
    return max(marks, key=latest.__contains__) if len(meanings) == 1 else ""
