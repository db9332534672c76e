"""Which sentence of the new run takes the place of each earlier one."""

from difflib import SequenceMatcher
from itertools import takewhile

from rpa_report.document.language.marks import PASSAGE, REFERENCE, TEXT
from rpa_report.render.docx.ledger import Sentence
from rpa_report.render.docx.refresh.markup.draft import Draft

_UNNAMED = (PASSAGE, REFERENCE, TEXT)


def heirs_of(draft: Draft) -> dict[str, str]:
    """By kind. The new run is the last edition, and what it still has is its own heir."""
    ledger, heirs = draft.ledger, dict[str, str]()
    known = {draft.kind_of(mark): sentence for mark, sentence in ledger.sentences.items()}
    *earlier, new = ([draft.kind_of(mark) for mark in each.marks] for each in ledger.editions)
    for old in earlier:
        heirs |= _successors(known, old, new)
    return heirs | {kind: kind for kind in new}


def _successors(known: dict[str, Sentence], old: list[str], new: list[str]) -> dict[str, str]:
    gone = [kind for kind in dict.fromkeys(old) if kind in known and kind not in new]
    come = [kind for kind in dict.fromkeys(new) if kind in known and kind not in old]
    pairs: dict[str, str] = {}

    def slot(kind: str) -> tuple[str, ...]:
        sentence = known[kind]
        return sentence.language, sentence.scope, sentence.owner, sentence.key

    def kinship(first: str, second: str) -> int:
        parts = zip(*(known[kind].key.split(".") for kind in (first, second)), strict=False)
        return len(list(takewhile(lambda both: both[0] == both[1], parts)))

    def likeness(both: tuple[str, str]) -> float:
        first, second = (set(known[kind].words.split()) for kind in both)
        return len(first & second) / max(len(first | second), 1)

    def pair(options: list[tuple[str, str]]) -> None:
        for first, second in sorted(options, key=likeness, reverse=True):
            if first in gone and second in come:
                pairs[first] = second
                gone.remove(first)
                come.remove(second)

    def can_follow(first: str, second: str) -> bool:
        return slot(first)[:3] == slot(second)[:3] and known[first].key != REFERENCE

    pair(
        [(a, b) for a in gone for b in come if slot(a) == slot(b) and known[a].key not in _UNNAMED]
    )
    # What is left changed its key, as when growth became decline: pair it by its place.
    matcher = SequenceMatcher(None, [pairs.get(kind, kind) for kind in old], new, autojunk=False)
    for _, i, j, k, m in matcher.get_opcodes():
        firsts, seconds = [a for a in old[i:j] if a in gone], [b for b in new[k:m] if b in come]
        options = [(a, b) for a in firsts for b in seconds if can_follow(a, b)]
        pair([both for both in options if kinship(*both) > 1 or likeness(both) >= 0.5])
        pair(options if len(options) == 1 and kinship(*options[0]) else [])
    return pairs
