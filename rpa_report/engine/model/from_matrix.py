"""Expands a hand-written matrix into rates and terms."""

import re
from collections.abc import Sequence

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.life_cycle import Term
from rpa_report.engine.model.stage_ages import STAGES, StageSpan
from rpa_report.engine.model.stated_rate import StatedRate
from rpa_report.engine.model.vital_rate import Kind
from rpa_report.engine.values import Notice, notice
from rpa_report.errors import Location
from rpa_report.schema.life_cycle import LifeCycle, Rate
from rpa_report.schema.numbers import parse_number

MATRIX = ("life_cycle", "matrix")
_KINDS: dict[str, Kind] = {"s": "survival", "f": "fertility", "g": "transition"}
_SIGN = re.compile(r"(?<![0-9.][eE])([+-])")


def matrix_rates(
    cycle: LifeCycle, spans: Sequence[StageSpan]
) -> tuple[list[StatedRate], tuple[Term, ...], list[Notice]]:
    """The rates and terms of a matrix of numbers, or of sums of products of named rates."""
    rows = cycle.matrix or []
    faults = Faults()
    for index, span in enumerate(spans):
        if span.given.survival or span.given.fertility:
            faults.add(
                (*STAGES, index),
                "has vital rates, but the matrix gives them too",
                "Remove the matrix, or move these under life_cycle.rates and name them in it.",
            )
    if len(rows) != len(spans):
        faults.add(MATRIX, f"has {len(rows)} rows for {len(spans)} stages")
    terms: list[Term] = []
    for row, cells in enumerate(rows):
        if len(cells) != len(rows):
            faults.add((*MATRIX, row), f"has {len(cells)} cells in a matrix of {len(rows)} rows")
        for column, cell in enumerate(cells):
            with faults.gather():
                terms += _parse_cell(str(cell), row, column, cycle)
    faults.raise_any()
    if not cycle.rates:
        return _name_rates(terms, spans)

    stated = []
    for name, given in cycle.rates.items():
        location: Location = ("life_cycle", "rates", name)
        columns = [term.column for term in terms if name in term.rates]
        if not columns:
            faults.add(location, "is not used in the matrix")
        elif given.mean == 0:
            faults.add(location, "is zero", "Leave it out of the matrix.")
        else:
            stated.append(StatedRate(name, _KINDS[name[0]], columns[-1], location, given))
    faults.raise_any()
    return sorted(stated, key=lambda rate: "sfg".index(rate.name[0])), tuple(terms), []


def _parse_cell(cell: str, row: int, column: int, cycle: LifeCycle) -> list[Term]:
    location = (*MATRIX, row, column)
    pieces = _SIGN.split(cell.strip().replace("−", "-"))
    pieces = pieces[1:] if len(pieces) > 1 and not pieces[0] else ["+", *pieces]
    terms = []
    for sign, product in zip(pieces[::2], pieces[1::2], strict=True):
        coefficient, rates = (-1.0 if sign == "-" else 1.0), []
        for factor in (text.strip() for text in product.split("*")):
            if factor in cycle.rates:
                rates.append(factor)
                continue
            try:
                coefficient *= parse_number(factor)
            except ValueError as error:
                if not factor[:1].isalpha() and "(" not in cell:
                    raise fault(location, *str(error).split("\n", 1)) from error
                raise fault(
                    location,
                    f"{factor!r} is neither a number nor one of life_cycle.rates",
                    "Write a sum of products without brackets, such as s2 - s2*g2.",
                ) from error
        fertile = any(name.startswith("f") for name in rates)
        named_survivors = bool(rates) and all(name[0] != "f" for name in rates) and column == 0
        reproduction = fertile or (row == 0 and not named_survivors)
        if coefficient:
            terms.append(Term(row, column, coefficient, tuple(rates), reproduction))
    if not any(term.rates for term in terms) and sum(term.coefficient for term in terms) < 0:
        raise fault(location, f"{cell} is negative, and no matrix element can be")
    return terms


def _name_rates(
    terms: list[Term], spans: Sequence[StageSpan]
) -> tuple[list[StatedRate], tuple[Term, ...], list[Notice]]:
    """Read the first row as fertilities, and the rest of each column as that stage's survival.

    The first cell is ambiguous: it is stasis if the first stage is not adult, is not stated to
    last one year, and would not then have a survival above 1.
    """
    first = spans[0]
    one_year = "duration" in first.given.model_fields_set and first.duration == 1
    leaving = sum(term.coefficient for term in terms if term.column == 0)
    stasis = not first.adult and not one_year and leaving <= 1
    ambiguous = any(term.row == term.column == 0 for term in terms)
    notices = [notice("first_cell_stasis" if stasis else "first_cell_births")] * ambiguous

    def rate_of(term: Term) -> tuple[str, int]:
        births = term.row == 0 and not (stasis and term.column == 0)
        return "f" if births else "s", term.column

    totals: dict[tuple[str, int], float] = {}
    for term in terms:
        totals[rate_of(term)] = totals.get(rate_of(term), 0) + term.coefficient
    faults = Faults()
    for (letter, column), total in totals.items():
        if letter == "s" and total > 1 + 1e-9:
            faults.add(
                MATRIX,
                f"column {column + 1} gives a survival of {total:g}, which is above 1",
                "Each column holds one stage's fates, and births belong in the first row. "
                "Is the matrix transposed?",
            )
    faults.raise_any()
    stated = [
        StatedRate(
            f"{letter}{column + 1}",
            _KINDS[letter],
            column,
            MATRIX,
            Rate(mean=min(total, 1) if letter == "s" else total),
        )
        for (letter, column), total in sorted(totals.items(), key=lambda t: (t[0][0] == "f", t[0]))
    ]
    named = []
    for term in terms:
        letter, column = rate_of(term)
        share = term.coefficient / totals[letter, column]
        named.append(Term(term.row, column, share, (f"{letter}{column + 1}",), letter == "f"))
    return stated, tuple(named), notices
