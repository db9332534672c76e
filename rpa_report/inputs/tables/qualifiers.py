"""Words, anywhere in a table, which say that a measure is not quite the one that a fit needs."""

import re
from collections.abc import Iterator

from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.heading_units import words_in
from rpa_report.inputs.tables.layout import Layout
from rpa_report.schema.field_data import FieldTable

# By the measure that they qualify, as `words_in` leaves them.
_QUALIFIERS = {
    "length": "fork(?:length)?|fourche|standard(?:length)?|[fs]l|l[fs]|flen(?:gth)?|poh|mef",
    "weight": "gutted|dressed|eviscerated|eviscere[es]*|somatic|somatique|dry|sec|ww?d",
    "eggs": "left|right|gauche|droite?|subsample|aliquot|fraction|spent|partly|partial(?:ly)?",
    "age": "raising|raised|expansion|expanded|weighting|multiplier|ponderation|extrapolation",
}
_MOST_LABELS = 12


def question_qualifiers(layout: Layout, spec: FieldTable) -> None:
    for measure, pattern in _QUALIFIERS.items():
        settled = {"length": spec.to_total_length, "age": getattr(spec, "count", None)}.get(measure)
        if settled or measure not in layout.measured:
            continue
        texts = (
            t for t in _texts(layout, measure) if any(re.fullmatch(pattern, w) for w in words_in(t))
        )
        if text := next(texts, ""):
            code = f"fit_qualified_{measure}"
            layout.notices.append(
                layout.table.notice(code, layout.measured[measure], text=text[:80])
            )
    layout.notices += filters.only_males(layout.table)


def _texts(layout: Layout, measure: str) -> Iterator[str]:
    """Its heading, the titles, and the columns that describe it.

    A column of fork lengths says nothing of the total lengths beside it, nor a site of any length.
    """
    table = layout.table
    heading = table.heading(layout.measured[measure])
    yield heading
    if measure == "length" and {"total", "totale", "tl", "lt", "tlen"} & set(words_in(heading)):
        return
    yield from (title for title in table.titles if measure != "length" or _speaks_of_length(title))
    for place in layout.unused:
        if measure in ("eggs", "age"):
            yield table.name(place)
        labels = set(table.labels(place)) if len(set(table.cells(place))) <= _MOST_LABELS else set()
        if measure == "length":
            labels = labels if _speaks_of_length(table.name(place)) else set()
        yield from (
            f"{table.name(place)}: {label}"
            for label in sorted(labels)
            if measure in ("length", "eggs")
        )


def _speaks_of_length(text: str) -> bool:
    return bool(re.search("len|long|measure|mesur", text, re.IGNORECASE))
