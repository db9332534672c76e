"""Which rows of a table are wanted, and the sexes and species among them."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.values import Notice
from rpa_report.errors import InputError
from rpa_report.inputs.tables.body import label_of
from rpa_report.inputs.tables.cell_numbers import comparable
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.grids import Cell
from rpa_report.inputs.tables.headings import matches
from rpa_report.inputs.tables.layout import Blame
from rpa_report.schema.table import Between

_SEX = ("sex", "sexe", "gender", "sex code")
_SPECIES = (
    *("species", "sp", "spp", "spc", "taxon", "species code", "species name"),
    *("species id", "sp code", "spp code", "fish species", "taxon name", "taxon id", "espèces"),
    *("common name", "scientific name", "espèce", "code espèce", "nom commun", "nom scientifique"),
)
_FEMALE, _MALE = "f", "m"
_SEXES: dict[Cell, Cell] = {
    **dict.fromkeys(("female", "females", "femelle", "femelles", "fem", "♀"), _FEMALE),
    **dict.fromkeys(("male", "males", "h", "♂"), _MALE),
}
_VALUES_SHOWN = 12


def filtered(
    fit: str,
    table: Table,
    where: Mapping[str, Between | list[str]],
    places: Mapping[str, int],
    blame: Blame,
    notices: list[Notice],
) -> Table:
    """Rows are dropped before they are read, so another species' slips do no harm."""
    for name, wanted in where.items():
        place, before = places[name], table
        kept = rows_where(table, place, wanted)
        if not kept.any():
            among = "" if name == next(iter(where)) else " among the rows kept so far"
            message = f"no row of {table.path.name} matches"
            fix = f"The values of '{table.name(place)}'{among} are: {values_in(table, place)}"
            raise InputError(blame(("where", name), message, fix))
        table = table.keeping(kept)
        facts: dict[str, float | str] = {
            "fit": fit,
            "values": values_in(table, place),
            "blank": int("" in table.labels(place)),
            "kept": len(set(table.lines)),
            "of": len(set(before.lines)),
        }
        notices.append(table.notice("read_filter", place, **facts))
    return table


def rows_where(table: Table, place: int, wanted: Between | list[str]) -> Rows:
    if isinstance(wanted, Between):
        values = table.numbers(table.cells(place), table.name(place))
        least = -math.inf if wanted.min is None else wanted.min
        return (values >= least) & (values <= (math.inf if wanted.max is None else wanted.max))
    synonyms = _SEXES if place in _of_sex(table) else {}
    keys = {_key(label_of(value), synonyms) for value in wanted}
    labels = table.labels(place)
    kept = {label for label in set(labels) if _key(label, synonyms) in keys}
    return np.array([label in kept for label in labels])


def _key(label: str, synonyms: dict[Cell, Cell]) -> Cell:
    key = comparable(label)
    return synonyms.get(key, key)


def values_in(table: Table, place: int) -> str:
    """The first few of a column's different values."""
    return first_labels(groups(table.labels(place))[0])


def first_labels(labels: Iterable[str]) -> str:
    shown = [label[:40] for label in labels]
    return ", ".join(shown[:_VALUES_SHOWN]) + "…" * (len(shown) > _VALUES_SHOWN)


def groups(texts: list[str]) -> tuple[tuple[str, ...], NDArray[np.int64]]:
    """Labels in natural order (site 2 before site 10), and each row's index in them."""
    typed = {text.casefold(): text for text in reversed(texts) if text}
    order = sorted(typed, key=lambda key: re.sub("[0-9]+", lambda run: run[0].zfill(20), key))
    index = {key: at for at, key in enumerate(order)}
    rows = np.array([index.get(text.casefold(), -1) for text in texts], dtype=np.int64)
    return tuple(typed[key] for key in order), rows


def _of_sex(table: Table) -> list[int]:
    """By its heading or, failing that, by having both F and M and little else."""
    if named := matches(table.header, *_SEX):
        return named
    found = []
    for place in range(len(table.header.cells)):
        if len(cells := set(table.cells(place))) < 8:
            keys = {_key(label_of(cell), _SEXES) for cell in cells}
            found += [place] * ({_FEMALE, _MALE} <= keys)
    return found


def sexes(table: Table) -> tuple[tuple[str, ...], NDArray[np.int64] | None]:
    """The column's name and its labels for the two sexes, and each row's sex: 0, 1 or else -1.

    Females come first. Where sex is coded, the two most common codes are taken.
    """
    for place in _of_sex(table)[:1]:
        labels = table.labels(place)
        key_of = {label: _key(label, _SEXES) for label in set(labels)}
        keys = [key_of[label] for label in labels]
        pair: list[Cell] = [_FEMALE, _MALE]
        if not set(pair) & set(keys):
            codes = Counter(key for key in keys if isinstance(key, float))
            pair = [code for code, _ in codes.most_common(2)]
        if len(set(pair) & set(keys)) == 2:
            index = np.array([pair.index(key) if key in pair else -1 for key in keys])
            return (table.name(place), *(labels[keys.index(key)] for key in pair)), index
    return (), None


def only_males(table: Table) -> list[Notice]:
    for place in matches(table.header, *_SEX)[:1]:
        keys = {_key(label, _SEXES) for label in set(table.labels(place))}
        if _MALE in keys and _FEMALE not in keys:
            return [table.notice("fit_only_males", place)]
    return []


def mixed_species(table: Table, filtered: set[int]) -> list[Notice]:
    """A filter on the column shows that the mixture is meant, as of two names for one fish."""
    places = matches(table.header, *_SPECIES)
    for place in [] if filtered & set(places) else places:
        if (count := len(groups(table.labels(place))[0])) > 1:
            names = values_in(table, place)
            return [table.notice("fit_species_mixed", place, count=count, names=names)]
        if count:
            return [table.notice("read_one_species", place, name=values_in(table, place))]
    return []
