"""Validation errors in plain words, each with its file, line, key and a likely fix."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from rpa_report.errors import InputError, Location, Problem
from rpa_report.inputs.error_paths import ErrorPath, follow, literal_choices
from rpa_report.inputs.unknown_keys import explain_unknown, misspelling_of
from rpa_report.inputs.yaml_source import Source
from rpa_report.suggestions import nearest

M = TypeVar("M", bound=BaseModel)

_BOUNDS = {
    "greater_than": ("gt", "more than"),
    "greater_than_equal": ("ge", "at least"),
    "less_than": ("lt", "less than"),
    "less_than_equal": ("le", "at most"),
}
_KEYS = ("a set of keys", "Write each 'key: value' on its own line, indented under this key.")
_LIST = ("a list", "Write the items in brackets, as [a, b], or each on a line starting with '- '.")
_KINDS: dict[str, tuple[str, str | None]] = {
    "model": _KEYS,
    "dict": _KEYS,
    "mapping": _KEYS,
    "list": _LIST,
    "tuple": _LIST,
    "set": _LIST,
    "frozen": _LIST,
    "float": ("a number", None),
    "int": ("a whole number", None),
    "bool": ("yes or no", "Write yes or no (or true or false)."),
    "string": ("text", "If the text has a colon or starts with a bracket, put it in quotes."),
    "date": ("a date", "Write it as year-month-day, such as 2024-03-31."),
}


@dataclass(frozen=True)
class _Fault:
    error: Mapping[str, Any]
    path: ErrorPath
    in_species_file: bool
    other_choices: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return self.error["type"]


def dotted(location: Location) -> str:
    """A location as a user counts it: `stages[2].survival` is in the second stage."""
    steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in location)
    return "".join(steps).removeprefix(".")


def problem_at(source: Source, location: Location, message: str, fix: str | None = None) -> Problem:
    return Problem(message, str(source.path), source.line(location), dotted(location) or None, fix)


def validate(
    model: type[M],
    data: object,
    source: Source,
    locate: Callable[[Location], Location] = lambda location: location,
) -> M:
    """Validate `data`, or raise one InputError with all of its problems, in the file's order.

    `locate` maps a location in `data` to its location in `source`.
    """
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
    of_species = model.__module__.startswith("rpa_report.schema")
    faults = _intended([_Fault(e, follow(model, e["loc"], data), of_species) for e in errors])
    misspelled = {
        (*fault.path.location[:-1], misspelling_of(str(fault.path.location[-1]), fault.path.keys))
        for fault in faults
        if fault.kind == "extra_forbidden"
    }
    problems = [
        problem_at(source, locate(fault.path.location), *_explain(fault))
        for fault in faults
        if not (fault.kind == "missing" and fault.path.location in misspelled)
        and not _follows_from_items(fault, faults)
    ]
    raise InputError(*sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))


def _follows_from_items(fault: _Fault, faults: list[_Fault]) -> bool:
    """Pydantic leaves out a list's faulty items, and may then find the list too short."""
    here = fault.path.location
    return fault.kind == "too_short" and any(
        other.path.location[: len(here)] == here and other.path.location != here for other in faults
    )


def _intended(faults: list[_Fault], level: int = 0) -> list[_Fault]:
    """Of each union's branches, keep the faults of the one that the author seems to have meant."""
    kept = []
    unions: dict[Location, dict[str, list[_Fault]]] = {}
    for fault in faults:
        if len(fault.path.branches) <= level:
            kept.append(fault)
            continue
        steps, at = fault.error["loc"], fault.path.branches[level]
        unions.setdefault(steps[:at], {}).setdefault(steps[at], []).append(fault)
    for steps, by_name in unions.items():
        depth = len(steps) - level
        branches = [_intended(branch, level + 1) for branch in by_name.values()]
        best = min(branches, key=lambda branch: _distance(branch, depth))
        choices = tuple(
            choice
            for branch in branches
            if branch is not best and len(branch[0].path.location) == depth
            for choice in literal_choices(branch[0].path.annotation)
        )
        kept += [
            replace(fault, other_choices=choices) if len(fault.path.location) == depth else fault
            for fault in best
        ]
    return kept


def _distance(faults: list[_Fault], depth: int) -> tuple[int, int, int]:
    """How far the input is from a branch: by its shape, then its keys, then its values."""
    first = faults[0]
    if len(first.path.location) == depth:
        if first.kind.endswith("_type"):
            return (3, 0, 0)
        if first.kind == "literal_error":
            return (1 if isinstance(first.error["input"], str) else 4, 0, 0)
    wrong_keys = sum(
        fault.kind in ("extra_forbidden", "missing", "literal_error")
        and len(fault.path.location) == depth + 1
        for fault in faults
    )
    return (0, wrong_keys, len(faults))


def _explain(fault: _Fault) -> tuple[str, str | None]:
    message, fix = _wording(fault)
    if fault.other_choices and fault.kind != "literal_error":
        match = nearest(str(fault.error["input"]), fault.other_choices)
        words = f"These words are also allowed: {', '.join(fault.other_choices)}."
        fix = f"Did you mean '{match}'?" if match else f"{fix or ''} {words}".strip()
    return message, fix


def _wording(fault: _Fault) -> tuple[str, str | None]:
    kind, given, facts = fault.kind, fault.error["input"], fault.error.get("ctx", {})
    last = fault.path.location[-1] if fault.path.location else None
    if kind in ("value_error", "assertion_error"):
        message, _, fix = str(facts.get("error", fault.error["msg"])).partition("\n")
        return message, fix or None
    if kind == "missing":
        if isinstance(last, int):
            return "the list is too short", f"Give at least {last + 1} items."
        return "this key is needed, but is missing", f"Add '{last}:' and its value."
    if kind == "extra_forbidden":
        return explain_unknown(str(last), fault.path.keys, fault.in_species_file)
    if given is None:
        if last is None:
            return "the file is empty", None
        return "no value is given", "Give a value, or remove the line."
    if kind in ("literal_error", "enum", "union_tag_invalid"):
        return _not_a_choice(fault)
    if kind == "union_tag_not_found":
        key = facts["discriminator"]
        if "(" in key:  # a function chooses the branch, and its name would mean nothing
            return f"{_shown(given)} is not in a form that is allowed here", None
        return f"the key {key} is needed, but is missing", f"Add {key} and its value."
    if kind in _BOUNDS:
        return _out_of_bounds(kind, given, facts)
    if kind in ("too_short", "too_long"):
        limit = facts.get("min_length", facts.get("max_length"))
        side = "at least" if kind == "too_short" else "at most"
        return f"the number of items must be {side} {limit}, not {facts['actual_length']}", None
    if kind == "string_too_short":
        return "the text is empty" if not given else f"{_shown(given)} is too short", None
    if kind == "string_too_long":
        return f"the text is longer than {facts['max_length']} characters", "Shorten it."
    if kind == "string_pattern_mismatch":
        return f"{_shown(given)} is not allowed here", f"It must have the form {facts['pattern']}"
    if (family := kind.split("_")[0]) in _KINDS:
        needed, advice = _KINDS[family]
        return f"this must be {needed}, not {_shown(given)}", advice
    message, _, fix = fault.error["msg"].partition("\n")
    return message, fix or None


def _not_a_choice(fault: _Fault) -> tuple[str, str]:
    facts = fault.error["ctx"]
    given = facts.get("tag", fault.error["input"])
    listed = facts.get("expected_tags") or facts["expected"]
    choices = [word.strip("'") for word in listed.replace("' or '", "', '").split(", ")]
    choices += fault.other_choices
    match = nearest(given, choices) if isinstance(given, str) else None
    return (
        f"{_shown(given)} is not one of the choices: {', '.join(choices)}",
        f"Did you mean '{match}'?" if match else "Write one of the choices.",
    )


def _out_of_bounds(kind: str, given: object, facts: Mapping[str, Any]) -> tuple[str, str | None]:
    name, words = _BOUNDS[kind]
    bound = facts[name]
    typed = f"{given:.12g}" if isinstance(given, float) else str(given)
    fix = None
    if name in ("le", "lt") and bound == 1 and typed.isdigit() and 2 <= int(typed) <= 100:
        fix = f"For a percentage, write {typed}% or {int(typed) / 100:g}."
    limit = f"{bound:.12g}" if isinstance(bound, float) else bound
    return f"this must be {words} {limit}, not {typed}", fix


def _shown(given: object) -> str:
    if isinstance(given, Mapping):
        return "a set of keys"
    if isinstance(given, list | tuple):
        return "a list"
    text = " ".join(str(given).split())
    return f"'{text}'" if len(text) <= 40 else f"'{text[:40]}…'"
