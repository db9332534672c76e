"""Columns that a fit does not read, and that bear on it all the same."""

import re
from collections.abc import Sequence

import numpy as np

from rpa_report.engine.fits.sample import Grouping
from rpa_report.engine.values import Array
from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.cell_numbers import is_number
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.heading_units import words_in
from rpa_report.inputs.tables.layout import Layout

# As `words_in` leaves them.
_WORDS = {
    "age": "ages?",
    "length": "(?:total|fork|standard)?lengths?|longueurs?|[tf]?len|[tfs]l|l[tfs]|taille",
    "weight": "weights?|poids|masse?|r?wg?t",
    "eggs": "eggs?|oeufs?|fecundity|fecondite",
    "mature": "mature|maturity|maturite|mat",
}
_OF_SOMETHING_ELSE = re.compile(
    "s[de]|cv|stdev|error|units?|unites?|class|classe|bin|code|method|confidence|quality|type|net"
    "|mesh|gonads?|ovary|liver|otolith|diameter|site|reach|tow|min|max"
)
_ID = re.compile(
    r"(?:(?:fish|poisson|specimen|individual|individu|tag|pit|etiquette|animal|de|id|no|num|number|numero|code))+"
)
_FEWEST_REPEATED = 5
_MOST_GROUPS, _FEWEST_IN_GROUP = 60, 3
_OF_SIZE = re.compile(
    "matur.*|mat|stage|stade|class.*|size|bin|group|cohort.*|gonad.*|year|annee|an|mesh|maille"
)


def candidates(table: Table, measure: str, places: Sequence[int] | None = None) -> list[int]:
    """The columns whose headings speak of a measure, and that could hold it."""
    found = []
    for place in range(len(table.header.cells)) if places is None else places:
        words = words_in(table.name(place))
        other = {word for word in words if _OF_SOMETHING_ELSE.fullmatch(word)}
        # An otolith's length is not the fish's, but its age is.
        other -= (
            {"otolith", "class", "classe"}
            if measure == "age"
            else {"code"}
            if measure == "mature"
            else set()
        )
        if other or not any(re.fullmatch(_WORDS[measure], word) for word in words):
            continue
        if measure != "eggs" and any(re.fullmatch(_WORDS["eggs"], word) for word in words):
            continue
        if measure == "age" and any(re.fullmatch(_WORDS["length"], word) for word in words):
            continue
        labels = [label.rstrip("+") for label in table.labels(place) if label]
        if labels and (measure == "mature" or np.mean([is_number(x) for x in labels[:200]]) > 0.5):
            found.append(place)
    return found


def question_repeats(layout: Layout, typed: dict[str, Array]) -> None:
    """An identifier that repeats, known by its name or by the one fish that its rows describe."""
    table, sizes = layout.table, typed.get("length", typed.get("age"))
    measures = {place for measure in _WORDS for place in candidates(table, measure, layout.unused)}
    for place in sorted(set(layout.unused) - measures):
        labels = np.array(table.labels(place))
        named = bool(_ID.fullmatch("".join(words_in(table.name(place)))))
        known = (labels != "") & (True if sizes is None else ~np.isnan(sizes))
        _, first, fish, rows = np.unique(
            labels[known], return_index=True, return_inverse=True, return_counts=True
        )
        if sizes is None or (rows > 1).sum() < _FEWEST_REPEATED or _is_serial(labels[known]):
            continue
        own = sizes[known]
        alike = np.mean((own == own[first][fish])[np.setdiff1d(np.arange(len(own)), first)])
        # A second measure of size, such as a length class, is alike among its rows too.
        independent = len(rows) > 1.1 * len(np.unique(own)) or not all(
            map(is_number, labels[known][first])
        )
        together = np.mean(fish[1:] == fish[:-1]) * len(fish) > 0.8 * (len(fish) - len(rows))
        ordered = np.all(np.diff(own) >= 0) or np.all(np.diff(own) <= 0)
        apart = (independent and "length" in typed) or (together and not ordered)
        evident = alike > 0.95 and len(rows) > 15 and apart
        if evident or (named and len(rows) > len(fish) / 20):
            facts = {"fish": len(rows), "rows": len(fish)}
            layout.guess("repeats", place, {"id": table.name(place)}, **facts)
            return


def _is_serial(labels: Array) -> bool:
    """Numbers that start again with each year or site."""
    numbers = np.array([float(label) if label.isdecimal() else np.nan for label in labels])
    return bool(np.mean(np.diff(numbers) == 1) > 0.8 and np.mean(np.diff(numbers) == 0) < 0.01)


def one_row_each(layout: Layout, typed: dict[str, Array]) -> Rows:
    """For each fish, its oldest age; or the middle one, where they are readings of one age."""
    table, count = layout.table, len(layout.table.rows)
    age, length = (typed.get(measure, np.zeros(count)) for measure in ("age", "length"))
    gaps = np.sum([np.isnan(values) for values in typed.values()], axis=0)
    rows_of: dict[object, list[int]] = {}
    for row, labels in enumerate(zip(*map(table.labels, layout.ids), strict=True)):
        rows_of.setdefault(labels if all(labels) else row, []).append(row)
    kept = np.zeros(count, bool)
    for rows in rows_of.values():
        whole = sorted((row for row in rows if gaps[row] == gaps[rows].min()), key=age.__getitem__)
        grew = len(set(length[whole])) > 1 or list(age[whole]) == list(range(1, len(whole) + 1))
        kept[whole[-1 if grew else (len(whole) - 1) // 2]] = True
    return kept


def groupings(layout: Layout) -> tuple[tuple[Grouping, ...], Array]:
    """The columns that sort the rows into a few groups, and each row's group in each."""
    found, columns, table = [], [], layout.table
    if layout.breaks:
        starts = (table.header.line + 1, *layout.breaks)
        ends = (*(line - 1 for line in layout.breaks), table.lines.max())
        found.append(
            Grouping("", tuple(f"{a}-{b}" for a, b in zip(starts, ends, strict=True)), True)
        )
        columns.append(np.searchsorted(layout.breaks, table.lines))
    measures = {place for measure in _WORDS for place in candidates(table, measure, layout.unused)}
    for place in sorted(set(layout.unused) - measures):
        if len(set(texts := layout.table.labels(place))) > 2 * _MOST_GROUPS:
            continue
        labels, codes = filters.groups(texts)
        if (
            len(labels) <= _MOST_GROUPS
            and (np.bincount(codes + 1)[1:] >= _FEWEST_IN_GROUP).sum() > 1
        ):
            # Years, stages and meshes differ in age as a matter of course.
            words = words_in(table.name(place))
            telling = "examined" in words or not any(map(_OF_SIZE.fullmatch, words))
            found.append(Grouping(table.named(place), labels, telling))
            columns.append(codes)
    return tuple(found), np.array(columns, np.int64).reshape(len(found), len(layout.table.rows)).T
