"""Brings each marked number up to date, and lists those that the authors have taken over."""

import re
from collections.abc import Iterator

from rpa_report.render.docx.ledger import Number
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.paragraphs import NUMERAL, Paragraph, Stretch
from rpa_report.render.docx.styles import CITATION

Edit = tuple[int, int, str]


def current_texts(job: Job) -> dict[str, str]:
    """What each mark would read now, for those that the new run can say."""
    fresh = job.fresh.ledger.numbers
    in_cells = {(n.table, n.result): n.texts[0] for n in fresh.values() if n.table and n.result}
    texts = {}
    for mark, number in job.draft.ledger.numbers.items():
        if mark in fresh:
            texts[mark] = fresh[mark].texts[0]
        elif text := in_cells.get((number.table, number.result)) or job.rewrite(number):
            texts[mark] = text
    return texts


def update_prose(job: Job, texts: dict[str, str]) -> None:
    draft, found = job.draft, set()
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
                found.add(mark)
                number.placed = True
                update(job, mark, stretch, texts.get(mark))
    for mark, number in draft.ledger.numbers.items():
        wanted = not number.sentence or number.sentence in job.fresh.ledger.sentences
        if number.placed and wanted and not number.table and mark not in found:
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
        # Where it has a sentence or a table, that gets the comment.
        if number.result and not number.table:
            job.note("no value", f"{name}, in {where}")
            if not number.sentence and job.is_news(mark, None):
                job.comment(stretch, "no_value", name=name)
        return False
    edits = edits_for(stretch, number.texts, text)
    if edits is None:
        job.note("typed over", f"{name}, now {text}, reads “{stretch.text[:40]}” in {where}")
        if text != job.last_read.get(mark):
            job.comment(stretch, "typed_over", value=text)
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


def list_unmarked(job: Job, texts: dict[str, str], cells: set[Paragraph]) -> None:
    """Figures with no mark that equal what a result used to be: probably typed, and now stale."""
    current = {numeral for text in texts.values() for numeral in NUMERAL.findall(text)}
    former: dict[str, str] = {}
    for mark, number in job.draft.ledger.numbers.items():
        for text in number.texts if number.result and mark in texts else ():
            for numeral in NUMERAL.findall(text)[:1]:
                if numeral not in current and _is_distinctive(numeral, bool(number.table)):
                    former.setdefault(numeral, f"{number.name}, now {texts[mark]}")
    styles = job.draft.word.styles.element.style_lst
    references = {s.styleId for s in styles if (s.name_val or "").startswith(CITATION.name)}
    for paragraph in job.draft.paragraphs.values():
        if paragraph in cells or paragraph.element.style in references:
            continue
        for match in NUMERAL.finditer(paragraph.text):
            runs = paragraph.runs_over(*match.span()) if match[0] in former else []
            if runs and not any(map(job.draft.mark_of, runs)):
                place = Stretch(paragraph, *match.span()).excerpt
                job.note("unmarked", f"{match[0]} (as was {former[match[0]]}) in “{place}”")


def _is_distinctive(numeral: str, in_table: bool) -> bool:
    """The cells are so many that three digits would match one of them by chance."""
    digits = re.sub(r"\D", "", numeral).lstrip("0")
    return len(digits) > 3 or (len(digits.rstrip("0")) == 3 and not in_table)
