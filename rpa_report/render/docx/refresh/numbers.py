"""Brings each marked number up to date, and lists those that the authors have taken over."""

import re
from collections.abc import Iterator

from rpa_report.render.docx.ledger import Number
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import NUMERAL, Stretch, pending_change

Edit = tuple[int, int, str]


def current_texts(job: Job) -> dict[str, str]:
    """What each mark would read now, for those that the new run can say."""
    fresh = job.fresh.ledger.numbers
    in_cells = {(n.table, n.result): n.texts[0] for n in fresh.values() if n.table and n.result}
    texts, twins = {}, _twins(job)
    for mark, number in job.draft.ledger.numbers.items():
        if mark in fresh or mark in twins:
            texts[mark] = fresh[mark if mark in fresh else twins[mark]].texts[0]
        elif text := in_cells.get((number.table, number.result)) or job.run.rewrite(number):
            texts[mark] = text
    return texts


def _twins(job: Job) -> dict[str, str]:
    """For each number of a sentence, the same number in a fresh sentence of that kind."""
    draft, twins = job.draft, dict[str, str]()
    fresh = {draft.kind_of(mark): each for mark, each in job.fresh.ledger.sentences.items()}
    for mark, sentence in draft.ledger.sentences.items():
        if twin := fresh.get(draft.kind_of(mark)):
            twins |= zip(sentence.marks, twin.marks, strict=True)
    return twins


def update_prose(job: Job, texts: dict[str, str]) -> None:
    draft, twins, found = job.draft, _twins(job), set()
    for paragraph in draft.paragraphs.values():
        # From the end, so that an edit does not shift the places still to come.
        for mark, stretch in reversed(list(draft.marked_in(paragraph))):
            number = draft.ledger.numbers.get(mark)
            # What is typed beside a number takes its style, and may be moved away from it.
            if not (NUMERAL.search(stretch.text) or (number and stretch.text in number.texts)):
                continue
            if number is None:
                job.note(
                    "unmarked", f"{stretch.text[:40]} (from another draft) in “{stretch.excerpt}”"
                )
            elif not job.is_orphan(number.sentence):  # which must go on agreeing with its table
                found.add(twins.get(mark, mark))
                number.placed = True
                update(job, mark, stretch, texts.get(mark))
    for mark in job.fresh.ledger.numbers:
        number = draft.ledger.numbers[mark]
        if number.placed and not number.table and twins.get(mark, mark) not in found:
            job.note("deleted", _missing(job, number, texts.get(mark)))


def _missing(job: Job, number: Number, text: str | None) -> str:
    line = f"{number.name or 'a setting'}, now {text or 'without a value'}"
    if places := job.draft.bookmarked(number.sentence):
        return f"{line}, in “{places[0].excerpt}”"
    sentence = job.draft.ledger.sentences.get(number.sentence)
    opening = "".join(piece.text for piece in sentence.pieces)[:50] if sentence else ""
    return f"{line}, with its sentence “{opening}…”" if opening else line


def update(job: Job, mark: str, stretch: Stretch, text: str | None, where: str = "") -> bool:
    """Whether the number is still ours, and so now reads `text`."""
    number = job.draft.ledger.numbers[mark]
    name, where = number.name or "a setting", where or f"“{stretch.excerpt}”"
    if text is None:
        if number.result and not number.table:
            job.note("no value", f"{name}, in {where}")
            job.comment(stretch, "no_value", name=name)
        return False
    edits = edits_for(stretch, number.texts, text)
    if edits is None:
        job.note("typed over", f"{name}, now {text}, reads “{stretch.text[:40]}” in {where}")
        if len(number.texts) > 1 or text != job.last_read.get(mark):
            job.comment(stretch, "typed_over", once=[mark, text], words=stretch.text, value=text)
        return False
    # A change within someone's pending insertion or move would outlive its rejection.
    if edits and any(pending_change(run) is not None for run in stretch.runs):
        return False
    for start, end, replacement in reversed(edits):
        job.tracker.replace_text(Stretch(stretch.paragraph, start, end), replacement)
    job.outcome.changes["number"] += bool(edits)
    return True


def edits_for(stretch: Stretch, known: list[str], new: str) -> list[Edit] | None:
    """What makes the stretch read `new`, keeping any words added; None if it was typed over.

    Numerals are read in the whole paragraph, since a digit typed beside one may lack its mark.
    """
    text = stretch.paragraph.text
    if stretch.text == new and not NUMERAL.search(new):
        return []
    present = [m for m in NUMERAL.finditer(text) if m.end() > stretch.start]
    present = [m for m in present if m.start() < stretch.end]
    reworded = None
    for old in sorted({*known, new}, key=lambda each: (-len(each), each != new, each)):
        numerals = list(NUMERAL.finditer(old))
        if not numerals:
            if stretch.text == old:
                return [(stretch.start, stretch.end, new)]
            continue
        if [m[0] for m in numerals] != [m[0] for m in present[: len(numerals)]]:
            continue
        start = present[0].start() - numerals[0].start()
        if start >= 0 and text.startswith(old, start):
            return list(_least_edit(start, old, new))
        if reworded is None and NUMERAL.sub("0", old) == NUMERAL.sub("0", new):
            pairs = zip(present, NUMERAL.findall(new), strict=False)
            reworded = [(m.start(), m.end(), numeral) for m, numeral in pairs if m[0] != numeral]
    return reworded


def _least_edit(start: int, old: str, new: str) -> Iterator[Edit]:
    """Leaves the words that they share at either end, but never a part of a numeral."""
    if old == new:
        return
    was, now = (re.findall(rf"{NUMERAL.pattern}|\w+|.", each) for each in (old, new))
    while min(len(was), len(now)) > 1 and was[-1] == now[-1]:
        del was[-1], now[-1]
    while min(len(was), len(now)) > 1 and was[0] == now[0]:
        start += len(was[0])
        del was[0], now[0]
    yield start, start + len("".join(was)), "".join(now)
