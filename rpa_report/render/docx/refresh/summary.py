"""The comment with which a refresh opens: what has moved in the advice."""

from collections.abc import Iterator, Mapping

from docx.oxml.ns import qn

from rpa_report.document.language.wording import capitalised
from rpa_report.document.model import Titled
from rpa_report.render.docx.ledger import Piece
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import AUTHOR, Paragraph, Stretch, is_live
from rpa_report.render.docx.refresh.markup.tracking import is_ours

OPENING = "opening"
_GROWTH_RATES = ("lambda", "net_growth")


def _is_accepted(run: Xml) -> bool:
    if any(is_ours(holder, "w:ins") for holder in run.iterancestors(qn("w:ins"))):
        return False
    return is_live(run) or any(is_ours(holder, "w:del") for holder in run.iterancestors())


def moves_in_advice(
    job: Job, known: list[dict[str, Titled]], texts: Mapping[str, str]
) -> list[str]:
    """From whichever of the `known` earlier runs the authors last accepted."""
    accepted = [Paragraph(element, _is_accepted) for element in job.draft.paragraphs]
    (fresh,) = job.fresh.ledger.editions
    cells, say = {paragraph.text.lower() for paragraph in accepted}, job.run.say
    if known:
        before = max(reversed(known), key=lambda advice: _share_among(cells, advice))
        pairs = [(before.get(key), fresh.advice.get(key)) for key in fresh.advice | before]
    else:
        pairs = list(_from_marks(job, accepted, fresh.advice, texts))
    moves = []
    for both in pairs:
        was, now = (figure.text if figure else say("refresh.no_figure") for figure in both)
        title = next(filter(None, reversed(both))).title
        moves += [say("refresh.moved", title=title, was=was, now=now)] * (was != now)
    return moves


def _share_among(cells: set[str], advice: Mapping[str, Titled]) -> float:
    return sum(figure.text.lower() in cells for figure in advice.values()) / len(advice)


def _from_marks(
    job: Job, accepted: list[Paragraph], advice: Mapping[str, Titled], texts: Mapping[str, str]
) -> Iterator[tuple[Titled, Titled]]:
    """A ledger of the first format has no advice, but the draft has the same results' numbers."""
    numbers, first = job.draft.ledger.numbers, dict[str, tuple[str, str | None]]()
    for mark, at in (each for paragraph in accepted for each in job.draft.marked_in(paragraph)):
        if mark in numbers and at.text in numbers[mark].texts and not at.text.startswith("("):
            first.setdefault(numbers[mark].name, (at.text, texts.get(mark)))
    for figure in (figure for figure in advice.values() if figure.name in first):
        was, now = first[figure.name]
        if (name := figure.name.rpartition(".")[2]) in _GROWTH_RATES:  # given there as a change
            title = capitalised(job.run.say(f"quantity.{name}"))
            figure = figure._replace(title=f"{title} {figure.name.removesuffix(name)}".strip(" ."))
        yield figure._replace(text=was), figure._replace(text=now or figure.text)


def open_with(job: Job, moves: list[str]) -> None:
    """It comes last, and takes the place of the comments that no longer apply."""
    say = job.run.say
    lines = [
        say("refresh.opening" if moves else "refresh.opening.same"),
        *moves,
        say("refresh.opening.then"),
    ]
    if job.draft.saved_by_libreoffice:
        lines += [say("refresh.equation_untracked")] * bool(job.outcome.changes["equation"])
    elif job.draft.word.element.xpath(f"//m:oMath//w:ins[@w:author='{AUTHOR}']"):
        lines.append(say("refresh.equation_replaced"))
    job.draft.reread()
    first = next(p for p in job.draft.paragraphs.values() if p.text.strip())
    job.margin.withdraw(say("refresh.outdated"))
    job.margin.open_with(Stretch.whole(first), [[Piece("words", line)] for line in lines], OPENING)
    job.outcome.changes["comment"] += 1
    for move in moves:
        job.note("advice", move)
