"""Finds standard sentences by their words, and gives their numbers the marks that they should have.

So a sentence is followed even if it was pasted as plain text, or copied from one of our comments.
"""

import re
from collections import defaultdict

from rpa_report.render.docx.ledger import Ledger, Sentence
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import Paragraph, Stretch

# Fewer words could be an author's own by chance.
_SHORTEST = 20
_LETTER = re.compile(r"[^\W\d]")
_LINK = r"(?:[^\W\d]+\s)?[A-Z]{0,2}\d+"


def recognise(job: Job, successors: dict[str, str]) -> dict[str, list[Paragraph]]:
    """The paragraphs in which each sentence stands word for word.

    One whose successor has the same words about other results becomes that successor.
    """
    draft, ledger = job.draft, job.draft.ledger
    matches: dict[Stretch, dict[str, re.Match[str]]] = defaultdict(dict)
    texts = {p: _evened(p.text) for p in draft.paragraphs.values() if _LETTER.search(p.text)}
    for mark, sentence in ledger.sentences.items():
        longest = _evened(max(re.split("[\0\1]", sentence.words), key=len))
        for paragraph in [p for p, text in texts.items() if longest in text]:
            for match in re.finditer(_pattern(sentence, ledger), texts[paragraph]):
                matches[Stretch(paragraph, *match.span())][mark] = match

    found = defaultdict(list)
    for stretch, candidates in matches.items():
        if not (mark := _which(job, stretch.paragraph, candidates)):
            continue
        sentence, match, heir = ledger.sentences[mark], candidates[mark], successors.get(mark, mark)
        if ledger.sentences[heir].words != sentence.words:
            heir = mark
        found[heir].append(stretch.paragraph)
        pairs = zip(sentence.marks, ledger.sentences[heir].marks, strict=True)
        for group, (old, new) in enumerate(pairs, start=1):
            if old != new:
                ledger.numbers[new].texts[:0] = ledger.numbers[old].texts
                ledger.numbers[old].placed = False
            for run in stretch.paragraph.cut(*match.span(group)):
                draft.set_mark(run, new)
    return found


def _evened(text: str) -> str:
    return re.sub(r"\s", " ", text).replace("’", "'")


def _pattern(sentence: Sentence, ledger: Ledger) -> str:
    pattern = ""
    for piece in sentence.pieces:
        if piece.kind == "number":
            texts = sorted(ledger.numbers[piece.target].texts, key=len, reverse=True)
            pattern += f"({'|'.join(re.escape(_evened(text)) for text in texts)})"
        else:
            pattern += _LINK if piece.kind == "link" else re.escape(_evened(piece.text))
    return rf"(?<!\w){pattern}(?!\w)"


def _which(job: Job, paragraph: Paragraph, candidates: dict[str, re.Match[str]]) -> str:
    """Several populations can share a sentence's words. Where its marks do not say whose it is,
    and its numbers do not either, it is nobody's.
    """
    draft, ledger, unclaimed = job.draft, job.draft.ledger, []
    for mark, match in candidates.items():
        spans = [match.span(group + 1) for group in range(match.re.groups)]
        marks = {draft.mark_of(run) for span in spans for run in paragraph.runs_over(*span)}
        owners = {ledger.numbers[each].sentence for each in marks if each in ledger.numbers}
        bookmarked = any(place.paragraph is paragraph for place in draft.bookmarked(mark))
        if mark in owners or (bookmarked and not owners):
            return mark
        words = ledger.sentences[mark].words
        rivals = [ledger.sentences[each].words for each in owners if each]
        if words not in rivals and len(words) >= _SHORTEST:
            unclaimed.append(mark)
    current = [mark for mark in unclaimed if mark in job.fresh.ledger.sentences] or unclaimed
    return current[0] if len(current) == 1 else ""
