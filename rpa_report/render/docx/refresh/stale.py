"""The last pass, which needs no marks: a comment on each figure that a result used to be."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass

from docx.oxml.ns import qn

from rpa_report.render.docx.ledger import Number, Piece
from rpa_report.render.docx.ooxml import Xml
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.markup.paragraphs import (
    NUMERAL,
    Paragraph,
    Stretch,
    could_return,
    pending_change,
)
from rpa_report.render.docx.refresh.numbers import edits_for

_UNIT = re.compile(r"\s?(%|[^\W\d]+)")
_FIGURE = re.compile(rf"(?<![\d.,])\d{{1,3}}(?: \d{{3}})+(?![\d]|[.,]\d)|{NUMERAL.pattern}")
_YEAR = re.compile(r"(?:19|20)\d\d")
_SHORTEST_SENTENCE = 20


@dataclass(frozen=True)
class _Former:
    """An earlier value. It is known only with its `unit`, if it has one here."""

    name: str
    now: str | None
    unit: str


def flag_stale(job: Job, texts: Mapping[str, str], dealt_with: Container[Xml]) -> None:
    """`dealt_with` are paragraphs, such as cells, that are up to date or have their comment."""
    fresh = "\n".join(Paragraph(p).text for p in job.fresh.word.element.iter(qn("w:p")))
    former = _former_values(job, texts)
    for element, live in job.draft.paragraphs.items():
        if job.draft.role(element).startswith(("citation", "toc ", "contents ")):
            continue
        views = [] if element in dealt_with else [live]
        if element.xpath(".//w:del | .//w:moveFrom"):
            views.append(Paragraph(element, could_return))
        for view in views:
            found = defaultdict(list)
            for at, was in _stale_in(job, view, former, texts, fresh):
                waits = any(pending_change(run) is not None for run in at.runs)
                key = "stale.deleted" if view is not live else "stale.pending" if waits else "stale"
                found[key].append((at, was))
            for key, figures in found.items():
                _comment(job, key, figures)


def _comment(job: Job, key: str, figures: list[tuple[Stretch, _Former]]) -> None:
    lines = (
        job.run.say(
            f"refresh.stale.{'now' if was.now else 'gone'}", was=at.text, name=was.name, now=was.now
        )
        for at, was in figures
    )
    listed = " ".join(dict.fromkeys(lines))
    first, last = figures[0][0], figures[-1][0]
    job.comment(Stretch(first.paragraph, first.start, last.end), key, [Piece("words", listed)])
    for at, was in figures if key != "stale.deleted" else ():
        job.note(
            "unmarked",
            f"{at.text} (as was {was.name}, now {was.now or 'without a value'}) in “{at.excerpt}”",
        )


def _stale_in(
    job: Job,
    paragraph: Paragraph,
    former: Mapping[str, list[_Former]],
    texts: Mapping[str, str],
    fresh: str,
) -> Iterator[tuple[Stretch, _Former]]:
    """A mark can show that a figure is current, or stale however common; it is never needed."""
    known: dict[int, _Former | None] = {}
    numerals = list(NUMERAL.finditer(paragraph.text))
    # Thousands may have been typed with a plain space.
    spaced = [match for match in _FIGURE.finditer(paragraph.text) if " " in match[0]]
    for mark, stretch in job.draft.marked_in(paragraph) if numerals else ():
        number, now = job.draft.ledger.numbers.get(mark), texts.get(mark)
        if number is None or (edits := edits_for(stretch, number.texts, now or "")) is None:
            continue
        own = [m for m in numerals if m.end() > stretch.start and m.start() < stretch.end]
        if now and not edits:
            known |= {match.start(): None for match in own[: len(NUMERAL.findall(now))]}
        elif now:
            was = _Former(number.name or job.run.say("refresh.setting"), now, "")
            known |= {match.start(): was for match in own[:1]}
        elif (
            number.result
            and not job.is_orphan(number.sentence)
            and not could_return(stretch.runs[0])
        ):
            known |= {match.start(): None for match in own[:1]}  # it has a comment of its own
    for match in sorted([*numerals, *spaced], key=re.Match.end):
        at = Stretch(paragraph, *match.span())
        if match.start() in known:
            yield from [(at, stale)] if (stale := known[match.start()]) else []
            continue
        unit = _unit_after(match)
        readings = dict.fromkeys(_bare(match[0], language) for language in ("en", "fr"))
        options = [w for bare in readings for w in former.get(bare, ()) if w.unit in ("", unit)]
        sentence = at.sentences.text.strip() if options else ""
        is_ours = len(sentence) >= _SHORTEST_SENTENCE and sentence in fresh
        if options and not is_ours and not _YEAR.fullmatch(match[0]):
            yield at, options[0]


def _bare(numeral: str, language: str) -> str:
    """Without its sign or the separators of thousands, and with a decimal point."""
    digits = re.sub(r"[^\d,.]", "", numeral)
    return digits.replace(",", "." if language == "fr" else "")


def _unit_after(numeral: re.Match[str]) -> str:
    unit = _UNIT.match(numeral.string, numeral.end())
    return unit[1] if unit else ""


def _former_values(job: Job, texts: Mapping[str, str]) -> dict[str, list[_Former]]:
    """Those of the prose come first."""
    numbers = sorted(job.draft.ledger.numbers.items(), key=lambda each: bool(each[1].table))
    current: dict[str, set[str]] = defaultdict(set)
    for mark, number in numbers:
        own = _figures(texts.get(mark, ""), number)
        # The end of an interval is not the value. A setting has no name, so any will do.
        current[number.name] |= own if len(own) == 1 else set()
    former = defaultdict(list)
    for mark, number in numbers:
        is_setting = not number.result and mark in texts
        same = _figures(texts.get(mark, ""), number) | (
            set() if is_setting else current[number.name]
        )
        for match in (match for text in number.texts for match in NUMERAL.finditer(text)):
            bare = _bare(match[0], number.language)
            unit = _needed_unit(bare, _unit_after(match), bool(number.table))
            if bare not in same and unit is not None and not _still_holds(job, number, bare):
                name = number.name or job.run.say("refresh.setting")
                former[bare].append(_Former(name, _now(job, number, texts.get(mark)), unit))
    return former


def _figures(text: str, number: Number) -> set[str]:
    return {_bare(numeral, number.language) for numeral in NUMERAL.findall(text)}


def _needed_unit(bare: str, unit: str, in_table: bool) -> str | None:
    """None for a figure too common to tell. The cells are so many that they need more digits."""
    digits = bare.replace(".", "").lstrip("0")
    if len(digits) > 3 or len(digits.rstrip("0")) == 3 or ("." in bare and len(digits) == 3):
        return ""
    if in_table or len(digits) < 2:
        return None
    return "" if "." in bare else unit or None


def _still_holds(job: Job, number: Number, bare: str) -> bool:
    """Whether the result rounds to it, as a number or as a percentage."""
    value = job.run.values.get(number.name)
    if value is None or bare.count(".") > 1 or not number.table:
        return False
    half = 0.5 * 10 ** -len(bare.partition(".")[2])
    return any(abs(abs(value) * scale - float(bare)) <= half for scale in (1, 100))


def _now(job: Job, number: Number, text: str | None) -> str | None:
    """Failing its own `text`, as the fresh draft gives it. A change has its direction in words."""
    fresh = job.fresh.ledger
    same = [each for each in fresh.numbers.values() if number.result and each.name == number.name]
    if same and same[0].sentence and number.name.endswith("_change"):
        return f"“{''.join(piece.text for piece in fresh.sentences[same[0].sentence].pieces)}”"
    return text or next((each.texts[0] for each in same), None)
