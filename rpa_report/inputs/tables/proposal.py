"""Settings that would read a table, for `new --from`. Every reading is explicit, or questioned."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

import numpy as np

from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.values import Notice
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.tables import filters, wide
from rpa_report.inputs.tables.cell_numbers import is_number
from rpa_report.inputs.tables.columns import Table, open_table
from rpa_report.inputs.tables.field_layout import USUAL_NAMES
from rpa_report.inputs.tables.field_samples import read_sample
from rpa_report.inputs.tables.grids import Row, sheet_names
from rpa_report.inputs.tables.headings import matches, names_found
from rpa_report.inputs.tables.layout import with_keys
from rpa_report.inputs.tables.surveys import load_survey
from rpa_report.inputs.tables.unused import candidates
from rpa_report.schema.field_data import FieldData

_NEEDS = {
    "growth": ("age", "length"),
    "length_weight": ("length", "weight"),
    "fecundity": ("length", "eggs"),
    "catch_curve": ("age",),
    "maturity": ("age", "mature"),
}
_SUGGESTED = re.compile(r"'(\w+): ([^']+)'")
_YEARS = ("year", "année", "an", "date", "time")
_MOST_ROUNDS = 8


@dataclass
class Proposal:
    """`doubts` are by key: a guess, or a question in words. A `failure` leaves the fit unmade."""

    fit: str
    keys: dict[str, Any]
    doubts: dict[str, Notice | str] = field(default_factory=dict)
    sample: Sample | None = None
    failure: str = ""

    def add(self, keys: dict[str, Any], doubt: Notice | str) -> None:
        self.keys = with_keys(self.keys, keys)
        self.doubts |= dict.fromkeys(keys, doubt)


def propose(path: Path) -> Iterator[Proposal]:
    """For each fit that the table, or any sheet of the workbook, has the columns for."""
    sheets: list[str | None] = [*sheet_names(path)]
    for sheet in sheets or [None]:
        try:
            table = open_table(path, sheet, _score)
        except InputError:
            if sheet is None:
                raise
            continue  # an empty sheet
        keys = {"file": path.name} | ({"sheet": sheet} if sheet else {})
        columns = {measure: _column(table, measure) for measure in USUAL_NAMES}
        by_age = bool(wide.age_columns(table.header) or wide.salmon_notation(table.header))
        columns["age"] = None if by_age else columns["age"]
        for fit, needs in _NEEDS.items():
            found = {m: table.named(at) for m in needs if (at := columns[m]) is not None}
            if len(found) == len(needs) or (
                by_age and {*needs} - {*found} == {"age"} and fit != "maturity"
            ):
                proposal = Proposal(fit, keys | found)
                for measure in found.keys() if not by_age else ():
                    if len(others := candidates(table, measure)) > 1:
                        names = ", ".join(map(table.name, others))
                        proposal.doubts[measure] = f"It could be any of: {names}."
                yield _settled(proposal, path, table)
        if not by_age and all(at is None for at in columns.values()):
            yield from _survey(Proposal("counts", dict(keys)), path, table)


def _score(row: Row) -> int:
    wanted = [*((name, *others) for name, others in USUAL_NAMES.items()), _YEARS]
    return names_found(row, wanted) + bool(wide.age_columns(row) or len(wide.year_columns(row)) > 2)


def _column(table: Table, measure: str) -> int | None:
    usual = (at for name in (measure, *USUAL_NAMES[measure]) for at in matches(table.header, name))
    return next(iter([*usual, *candidates(table, measure)]), None)


def _spec(proposal: Proposal) -> Any:
    return get_args(FieldData.model_fields[proposal.fit].annotation)[0].model_validate(
        proposal.keys
    )


def _blame(keys: tuple[str, ...], message: str, fix: str | None) -> Problem:
    return Problem(message, fix=fix)


def _until_settled(proposal: Proposal, read: Callable[[], bool]) -> None:
    """An error's own first suggestion is tried. `read` is true when nothing was left to add."""
    for _ in range(_MOST_ROUNDS):
        try:
            if read():
                proposal.failure = ""
                return
        except InputError as error:
            problem = error.problems[0]
            where = f"line {problem.line}: " if problem.line and problem.key else ""
            proposal.failure = f"{where}{problem.message}. {problem.fix or ''}".replace("?.", "?")
            match = _SUGGESTED.search(problem.fix or "")
            if not match or match[1] == "missing" or proposal.keys.get(match[1]) == match[2]:
                return
            proposal.add({match[1]: match[2]}, proposal.failure)
        except ValueError:  # the suggestion was an example, and no setting of this fit
            return


def _settled(proposal: Proposal, path: Path, table: Table) -> Proposal:
    def read() -> bool:
        sample = proposal.sample = read_sample(proposal.fit, _spec(proposal), path, None, _blame)
        before = proposal.keys
        for notice in sample.notices:
            if notice.code.startswith("guess_"):
                proposal.add(json.loads(str(notice.facts["keys"])), notice)
            elif notice.code == "fit_species_mixed":
                column = str(notice.facts["column"])
                labels = [x for x in table.labels(table.find(column) or 0) if x]
                doubt = f"The table has several species: {notice.facts['names']}."
                proposal.add({"where": {column: max(sorted(set(labels)), key=labels.count)}}, doubt)
            elif notice.code == "read_unit" and notice.facts["key"] not in proposal.keys:
                proposal.keys = proposal.keys | {str(notice.facts["key"]): notice.facts["unit"]}
        return proposal.keys == before

    _until_settled(proposal, read)
    if proposal.sample and not proposal.failure:
        _likelier_units(proposal, proposal.sample)
        for measure in {*_NEEDS[proposal.fit]} & {"length", "weight"}:
            proposal.keys.setdefault(f"{measure}_unit", {"length": "mm", "weight": "g"}[measure])
        if proposal.fit == "catch_curve" and {"total", "unaged"} & proposal.keys.keys():
            with suppress(StopIteration):
                length = table.named(next(iter(candidates(table, "length"))))
                proposal.keys |= {"length": length, "age_length_key": True}
        _until_settled(proposal, read)
    return proposal


def _likelier_units(proposal: Proposal, sample: Sample) -> None:
    """Of the units that are only guessed, those that make the fish an ordinary shape."""
    length_mm, weight_g = sample.complete("length_mm", "weight_g")
    if not length_mm.size:
        return
    lengths = {"mm": 1, "cm": 10, "in": 25.4} if "length_unit" in proposal.doubts else {"": 1}
    weights = {"g": 1, "kg": 1000, "lb": 453.6} if "weight_unit" in proposal.doubts else {"": 1}
    condition = np.median(1e5 * weight_g / length_mm**3)
    conditions = {
        (a, b): condition * weights[b] / lengths[a] ** 3 for a in lengths for b in weights
    }
    if not 0.15 < condition < 4:
        units = min(conditions, key=lambda pair: round(abs(np.log(conditions[pair])), 6))
        keys = zip(("length_unit", "weight_unit"), units, strict=True)
        proposal.keys |= {key: unit for key, unit in keys if unit}


def _survey(proposal: Proposal, path: Path, table: Table) -> Iterator[Proposal]:
    if len(wide.year_columns(table.header)) < 3:
        year = next((at for name in _YEARS for at in matches(table.header, name)), None)
        numeric = [
            at
            for at in range(len(table.header.cells))
            if at != year and all(is_number(x) for x in table.labels(at)[:20] if x)
        ]
        if year is None or not numeric:
            return
        named = matches(table.header, "count", "nombre", "effectif")
        proposal.keys |= {"year": table.named(year), "count": table.named((named or numeric)[-1])}
        if not named and len(numeric) > 1:
            proposal.doubts["count"] = (
                f"It could be any of: {filters.first_labels(map(table.name, numeric))}."
            )

    def read() -> bool:
        for notice in load_survey(_spec(proposal), path, _blame).notices:
            if notice.code == "counts_effort_unused":
                proposal.add({"effort": notice.facts["column"]}, "This seems to be the effort.")
                return False
        return True

    _until_settled(proposal, read)
    yield proposal
