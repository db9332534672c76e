"""The cells of a hand-written matrix as terms, each of births or of survivors."""

import re
from collections.abc import Sequence

from rpa_report.engine.faults import Faults, fault
from rpa_report.engine.model.building.stage_ages import StageSpan
from rpa_report.engine.model.matrix.life_cycle import Term
from rpa_report.engine.values import Notice, notice
from rpa_report.schema.life_cycle import LifeCycle
from rpa_report.schema.numbers import parse_number

_SIGN = re.compile(r"(?<![0-9.][eE])([+-])")


def matrix_key(cycle: LifeCycle) -> str:
    """The key that holds the survivors."""
    return "survival_matrix" if cycle.birth_matrix else "matrix"


def matrix_terms(cycle: LifeCycle, spans: Sequence[StageSpan]) -> tuple[list[Term], list[Notice]]:
    """The terms, and what had to be assumed to tell the births from the survivors."""
    faults, terms = Faults(), []
    parts = {matrix_key(cycle): cycle.matrix, "birth_matrix": cycle.birth_matrix}
    for key, rows in ((key, rows) for key, rows in parts.items() if rows):
        if len(rows) != len(spans):
            faults.add(("life_cycle", key), f"has {len(rows)} rows for {len(spans)} stages")
        for row, cells in enumerate(rows):
            if len(cells) != len(rows):
                message = f"has {len(cells)} cells in a matrix of {len(rows)} rows"
                faults.add(("life_cycle", key, row), message)
            for column, cell in enumerate(cells):
                with faults.gather():
                    terms += _parse_cell(str(cell), key, row, column, cycle)
    faults.raise_any()
    return (terms, []) if cycle.birth_matrix else _with_first_row_as_births(terms, spans)


def _parse_cell(cell: str, key: str, row: int, column: int, cycle: LifeCycle) -> list[Term]:
    location = ("life_cycle", key, row, column)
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
        if fertile and key == "survival_matrix":
            raise fault(location, "has a fertility in it", "Move that to birth_matrix.")
        reproduction = fertile or key == "birth_matrix"
        if coefficient:
            terms.append(Term(row, column, coefficient, tuple(rates), reproduction))
    if not any(term.rates for term in terms) and sum(term.coefficient for term in terms) < 0:
        raise fault(location, f"{cell} is negative, and no matrix element can be")
    return terms


def _with_first_row_as_births(
    terms: list[Term], spans: Sequence[StageSpan]
) -> tuple[list[Term], list[Notice]]:
    first_cell = [term for term in terms if term.row == term.column == 0]
    numbers = [term for term in first_cell if not term.rates]
    stasis, notices = True, []
    if numbers and not any(term.reproduction for term in first_cell):
        stasis, certain = _first_cell_is_stasis(terms, spans)
        reading = "first_cell_stasis" if stasis else "first_cell_births"
        notices.append(notice(reading, certain=certain))

    def is_birth(term: Term) -> bool:
        if term.reproduction or term.row:
            return term.reproduction
        # No share of a survival rate is more than all of it.
        return bool(term.column) or (term.coefficient > 1 if term.rates else not stasis)

    terms = [term._replace(reproduction=is_birth(term)) for term in terms]
    parents = {term.column for term in terms if term.reproduction}
    for term in terms:
        backwards = term.row < term.column and not (term.reproduction or term.rates)
        if backwards and term.column in parents:
            cell = {"row": term.row + 1, "column": term.column + 1, "value": term.coefficient}
            notices.append(Notice("cell_may_be_births", dict(cell)))
    return terms, notices


def _first_cell_is_stasis(terms: list[Term], spans: Sequence[StageSpan]) -> tuple[bool, bool]:
    """Whether a number there is survivors who stay, and whether it could not be otherwise."""
    first = spans[0]
    leaving = sum(term.coefficient for term in terms if term.column == 0 and not term.rates)
    stated = "duration" in first.given.model_fields_set
    if leaving > 1 or (stated and first.duration == 1):
        return False, True
    if first.adult:
        return False, False
    cells = {(term.row, term.column) for term in terms}
    inner_stasis = any((stage, stage) in cells for stage in range(1, len(spans) - 1))
    by_age = len(spans) > 2 and not inner_stasis and (0, 1) in cells
    return stated or not by_age, stated
