"""The counterpart of a published number: a result's name, or a summary such as ratio(a, b).

A formula is only ever read as a tree of the operations below. Nothing in it is run.
"""

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import filter as matching
from itertools import product


def _power(terms: Sequence[float]) -> float:
    try:
        return math.pow(*terms)
    except (ValueError, OverflowError):
        return math.nan


# For each operation: how many terms it takes (None for any number), and what it does.
_OPERATIONS: dict[str, tuple[int | None, Callable[[Sequence[float]], float]]] = {
    "min": (None, min),
    "max": (None, max),
    "sum": (None, sum),
    "mean": (None, lambda terms: sum(terms) / len(terms)),
    "product": (None, math.prod),
    "ratio": (2, lambda terms: terms[0] / terms[1] if terms[1] else math.nan),
    "difference": (2, lambda terms: terms[0] - terms[1]),
    "abs": (1, lambda terms: abs(terms[0])),
    "power": (2, _power),
    "exp": (1, lambda terms: _power([math.e, terms[0]])),
}
_NAME = re.compile(r"[A-Za-z*][\w.*?\[\]]*(-[0-9]+)?")  # the id of a repeated number ends in -2
_CONSTANT = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_MAX_LENGTH = 600


@dataclass(frozen=True)
class Operation:
    name: str
    terms: tuple["Formula", ...]


Formula = str | float | Operation
Interval = tuple[float, float]


def parse_formula(text: str, needs_name: bool = True) -> Formula:
    """A ValueError has the cause on its first line and the fix on its second."""
    tokens = re.findall(r"[(),]|[^(),\s]+", text)[::-1]
    unreadable = ValueError(
        f"'{text[:60]}' is not the name of a result\nWrite a name from results.json, or one of "
        f"{', '.join(_OPERATIONS)} with names in brackets, such as ratio(mvp, mvp.cat10)."
    )

    def term() -> Formula:
        word = tokens.pop() if tokens else ""
        if word in _OPERATIONS and tokens[-1:] == ["("]:
            terms: list[Formula] = []
            while tokens[-1:] == ["," if terms else "("]:
                tokens.pop()
                terms.append(term())
            if not tokens or tokens.pop() != ")" or _OPERATIONS[word][0] not in (None, len(terms)):
                raise unreadable
            return Operation(word, tuple(terms))
        if _CONSTANT.fullmatch(word):
            return float(word)
        if not _NAME.fullmatch(word):
            raise unreadable
        return word

    if len(text) > _MAX_LENGTH:
        raise unreadable
    formula = term()
    if tokens or (needs_name and not names_in(formula)):
        raise unreadable
    return formula


def names_in(formula: Formula) -> list[str]:
    if isinstance(formula, Operation):
        return list(dict.fromkeys(name for term in formula.terms for name in names_in(term)))
    return [formula] if isinstance(formula, str) else []


def expanded(formula: Formula, known: Collection[str]) -> Formula:
    """Patterns such as du*.lambda replaced by their names, where any number of terms may stand."""
    if not isinstance(formula, Operation):
        return formula
    terms: list[Formula] = []
    for term in formula.terms:
        if isinstance(term, str) and term not in known and _OPERATIONS[formula.name][0] is None:
            terms += matching(known, term) or [term]
        else:
            terms.append(expanded(term, known))
    return Operation(formula.name, tuple(terms))


def evaluate(formula: Formula, values: Mapping[str, float]) -> float:
    """NaN if any term has no value."""
    if isinstance(formula, Operation):
        terms = [evaluate(term, values) for term in formula.terms]
        return math.nan if any(map(math.isnan, terms)) else _OPERATIONS[formula.name][1](terms)
    return values.get(formula, math.nan) if isinstance(formula, str) else formula


def interval(formula: Formula, ranges: Mapping[str, Interval]) -> Interval:
    """Limits that hold the formula's value wherever each name lies in its range.

    NaN where it may have no value, as when a divisor can be zero.
    """
    if not isinstance(formula, Operation):
        return ranges[formula] if isinstance(formula, str) else (formula, formula)
    name, operate = formula.name, _OPERATIONS[formula.name][1]
    terms = [interval(term, ranges) for term in formula.terms]
    low, high = terms[-1]
    if any(math.isnan(end) for term in terms for end in term):
        return math.nan, math.nan
    if (name == "ratio" and low <= 0 <= high) or (name == "power" and terms[0][0] <= 0):
        return math.nan, math.nan
    if name == "product":
        for other in terms[:-1]:
            ends = [a * b for a, b in product((low, high), other)]
            low, high = min(ends), max(ends)
        return low, high
    # The other operations that take any number of terms rise with each of them.
    corners = zip(*terms, strict=True) if _OPERATIONS[name][0] is None else product(*terms)
    ends = [operate(corner) for corner in corners]
    if any(map(math.isnan, ends)):
        return math.nan, math.nan
    return 0.0 if name == "abs" and low < 0 < high else min(ends), max(ends)


def moves(formula: Formula, values: Mapping[str, float], steps: Mapping[str, float]) -> list[float]:
    """How far a step in each term moves the formula, to first order."""
    formula = _at_its_extremes(formula, values)
    own = {name: values.get(name, math.nan) for name in names_in(formula)}
    centre = evaluate(formula, own)
    found = (
        (evaluate(formula, own | {name: own[name] + step}) - centre) * 1000
        for name in own
        if (step := steps.get(name, 0.0) / 1000)
    )
    return [move for move in found if math.isfinite(move)]


def _at_its_extremes(formula: Formula, values: Mapping[str, float]) -> Formula:
    """Each min or max as the term that sets it. Of tied terms, no one alone would move it."""
    if not isinstance(formula, Operation):
        return formula
    terms = tuple(_at_its_extremes(term, values) for term in formula.terms)
    if formula.name in ("min", "max"):
        pick = min if formula.name == "min" else max
        return pick(terms, key=lambda term: evaluate(term, values))
    return Operation(formula.name, terms)


def standard_error(
    formula: Formula, values: Mapping[str, float], errors: Mapping[str, float]
) -> float:
    """The formula's error to first order, taking its terms' errors as independent."""
    return math.hypot(*moves(formula, values, errors))


def keeps_whole(formula: Formula, whole: Collection[str]) -> bool:
    """Whether the formula can only be a whole number, if the names in `whole` are."""
    if isinstance(formula, Operation):
        closed = formula.name in ("min", "max", "sum", "difference", "abs")
        return closed and all(keeps_whole(term, whole) for term in formula.terms)
    return formula in whole if isinstance(formula, str) else formula.is_integer()
