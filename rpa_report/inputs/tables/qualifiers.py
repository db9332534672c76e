"""What a table says besides its numbers.

All of it is quoted back to the author, since no list of words could know what matters. Phrases
that are known to change a measure's meaning get a warning too.
"""

import re
from collections.abc import Iterator

import numpy as np

from rpa_report.engine.values import notice
from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.heading_units import words_in
from rpa_report.inputs.tables.layout import Layout
from rpa_report.schema.field_data import FieldTable
from rpa_report.schema.field_units import unit_named

_LENGTH = "(?:lengths?|len|longueurs?|long|l)"
_NOT_TOTAL = "(?:fork|fourche|standard|std|poh|mef)"
_WEIGHT = "(?:weights?|wt|poids|masse?)"
_OVARY = "(?:ovary|ovaire|gonade?)"
# By the measure that they qualify, in the words that `words_in` leaves.
_QUALIFIERS = {
    "length": rf"{_NOT_TOTAL} ?{_LENGTH}|{_LENGTH}(?: a la| type| code)? (?:{_NOT_TOTAL}|[fs]l?)"
    r"|[fs] ?l|l ?[fs]|f ?len(?:gth)?|poh|mef",
    "weight": rf"gutted|dressed|eviscer\w+|somati\w+|dry {_WEIGHT}|{_WEIGHT} (?:sec|vide)",
    "eggs": rf"(?:left|right|one|per|par|un) {_OVARY}|{_OVARY} (?:gauche|droit|left|right)"
    r"|sub ?sample|sous ?echantillon|aliquote?|spent|counted|compte",
    "age": r"raising|expansion|weighting|multiplier|ponderation|(?:sample|stat\w*) (?:weight|wt)"
    r"|facteur d (?:elevation|extrapolation)",
    "count": r"effort|nets|filets|hauls|traits|hours|heures|net nights",
}
_BOUND = re.compile(r"\b(?:lower|upper|inferieure|superieure|from|min|max|classe?|bin)\b")
# What a heading may say besides its measure and unit, and still mean what the fit supposes.
_PLAIN_WORDS = re.compile(
    r"ages?|(?:total|fork|standard)?lengths?|longueurs?|[tf]?len|long|[tfs]?l|l[tfs]|taille|w|weights?"
    r"|poids|masse?|r?wg?t|eggs?|oeufs?|fecundity|fecondite|totale?|totaux|fish|poissons?|body|whole"
    r"|round|wet|fresh|frais|mean|average|avg|moyen(?:ne)?|final|consensus|assigned|otolithe?|absolute"
    r"|estimated?|number|nombre|nb|num|no|n|count|of|des?|d|du|la|a|in|en|at|capture|female|x|1000"
    r"|fork|fourche|standard|old|measured|observed"
)
_MOST_LABELS = 12
_LONGEST_NOTE = 300


def question_qualifiers(layout: Layout, spec: FieldTable) -> None:
    table, settled = (
        layout.table,
        {"length": spec.to_total_length, "age": getattr(spec, "count", None)},
    )
    settled["count"] = getattr(spec, "relative", None)
    for measure, pattern in _QUALIFIERS.items():
        if settled.get(measure) or measure not in layout.measured:
            continue
        phrase = re.compile(rf"\b(?:{pattern})\b")
        texts = (text for text in _texts(layout, measure) if phrase.search(_plain(text)))
        if text := next(texts, ""):
            place = layout.measured[measure]
            layout.notices.append(table.notice(f"fit_qualified_{measure}", place, text=text[:80]))
    _question_headings(layout)
    if (struck := np.isin(table.lines, list(table.struck_out))).any():
        facts: dict[str, float | str] = {
            "count": len(set(table.lines[struck])),
            "lines": table.lines_of(struck),
        }
        layout.notices.append(notice("fit_struck_out", file=table.path.name, **facts))
    if (place := layout.measured.get("length", -1)) >= 0 and _BOUND.search(
        _plain(table.name(place))
    ):
        layout.notices.append(table.notice("fit_class_bounds", place))
    layout.notices += filters.only_males(table)


def _question_headings(layout: Layout) -> None:
    """Any word that is not known to be harmless may change what a measure means."""
    table = layout.table
    if len(set(table.lines)) < len(table.rows):  # the headings of a wide table are its ages
        return
    questioned = {each.code for each in layout.notices}
    for measure in ("age", "length", "weight", "eggs"):
        place = layout.measured.get(measure, -1)
        if place < 0 or f"fit_qualified_{measure}" in questioned:
            continue
        words = words_in(re.sub(r"(?i)nearest [\d.]+|1[ ,]000|10\^?[3³]", "", table.heading(place)))
        if more := [w for w in words if not (_PLAIN_WORDS.fullmatch(w) or unit_named(w))]:
            layout.notices.append(table.notice("heading_says_more", place, text=" ".join(more)))


def _plain(text: str) -> str:
    return " ".join(words_in(text))


def _texts(layout: Layout, measure: str) -> Iterator[str]:
    """A column of fork lengths says nothing of the total lengths beside it."""
    table = layout.table
    yield (heading := table.heading(layout.measured[measure]) * (measure != "count"))
    if measure == "length" and {"total", "totale", "tl", "lt", "tlen"} & set(words_in(heading)):
        return
    yield from table.notes if measure != "count" else ()
    for place in layout.unused:
        name, cells = table.name(place), set(table.cells(place))
        if measure in ("eggs", "age") or (measure == "count" and len(cells) > 1):
            yield name
        if (
            measure != "count"
            and len(cells) <= _MOST_LABELS
            and (measure != "length" or "len" in name.lower() or "long" in name.lower())
        ):
            yield from (f"{name}: {label}" for label in sorted(set(table.labels(place))))


def left_unread(layout: Layout) -> tuple[str, ...]:
    """Each unused column, with its values if it has only one or two."""
    table, found = layout.table, []
    for place in (place for place in layout.unused if table.name(place)):
        labels = sorted(set(table.labels(place)) - {""})
        values = f" ({filters.first_labels(labels)})" * (0 < len(labels) <= 2)
        found += [table.name(place)[:60] + values] * bool(labels)
    return tuple(found)


def notes_of(layout: Layout) -> str:
    text = " / ".join(dict.fromkeys(layout.table.notes))
    return text[:_LONGEST_NOTE] + "…" * (len(text) > _LONGEST_NOTE)
