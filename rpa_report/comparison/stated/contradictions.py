"""Checks of a publication against itself. They use its printed numbers, and no result of ours."""

import math

from rpa_report.comparison.model import Contradiction, CrossCheck
from rpa_report.comparison.stated.formula import (
    Interval,
    expanded,
    interval,
    names_in,
    parse_formula,
)
from rpa_report.comparison.stated.printed import Printed
from rpa_report.comparison.stated.published import Published
from rpa_report.comparison.stated.schema import StatedCheck
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.messages import problem_at

_FLOATING_POINT = 1e-9


def check_contradictions(published: Published) -> tuple[Contradiction, ...]:
    problems: list[Problem] = []
    found = []
    relied_on: dict[str, Location] = {}
    for index, stated in enumerate(published.spec.contradictions):
        checks: list[CrossCheck] = []
        for number, check in enumerate(stated.checks):
            location = ("contradictions", index, "checks", number)
            with collecting(problems):
                made, terms = _cross_checks(check, published, location)
                checks += made
                relied_on |= dict.fromkeys(terms, location)
        places = tuple(map(published.words, stated.places))
        cause = published.words(stated.cause) if stated.cause else None
        found.append(Contradiction(places, published.words(stated.text), tuple(checks), cause))
    # Otherwise two numbers could each be excused by the other.
    for id in failing_sides(tuple(found)).keys() & relied_on.keys():
        message = f"relies on {id}, which itself fails a check"
        fix = "Put one side of a contradiction in doubt, and check it against the other."
        problems.append(problem_at(published.source, relied_on[id], message, fix))
    if problems:
        raise InputError(*problems)
    return tuple(found)


def failing_sides(contradictions: tuple[Contradiction, ...]) -> dict[str, Contradiction]:
    return {check.id: each for each in contradictions for check in each.checks if check.fails}


def _cross_checks(
    check: StatedCheck, published: Published, location: Location
) -> tuple[list[CrossCheck], list[str]]:
    """A check for each number in doubt, and the ids that they rely on."""

    def refused(message: str, fix: str | None = None) -> InputError:
        return InputError(problem_at(published.source, location, message, fix))

    try:
        formula = expanded(parse_formula(check.should_be, needs_name=False), published.by_id)
    except ValueError:
        fix = "Write an id, or a formula of ids and constants such as ratio(table1.a.b, 2)."
        raise refused(f"'{check.should_be[:60]}' cannot be read", fix) from None
    ranges = {}
    for id in names_in(formula):
        number = published.entry(id, (*location, "should_be")).number
        if number is None or number.bound:
            raise refused(f"{id} is not a plain number", "Use numbers that are legible and exact.")
        low, high = _printed_range(number)
        ranges[id] = (low / 100, high / 100) if number.percent else (low, high)
    allowed = interval(formula, ranges)
    if not all(map(math.isfinite, allowed)):
        raise refused("has no value within the rounding of its numbers", "Check its divisors.")

    checks = []
    for entry in published.matching(check.ids, (*location, "ids")):
        if entry.number is None:
            raise refused(f"{entry.id} is garbled, so it cannot be checked")
        low, high = (end * (100 if entry.number.percent else 1) for end in allowed)
        least, most = _printed_range(entry.number)
        # Two roundings that only touch, as 15 and 16 do at 15.5, are not the same number.
        slack = _FLOATING_POINT * max(abs(low), abs(high)) * (1 if low < high else -1)
        fails = most < low + slack or least > high - slack
        checks.append(CrossCheck(entry.id, check.should_be, low, high, fails, tuple(ranges)))
    return checks, list(ranges)


def _printed_range(number: Printed) -> Interval:
    if number.bound:
        return (number.value, math.inf) if number.bound == ">" else (-math.inf, number.value)
    return number.value - number.half_step, number.value + number.half_step
