"""Settings given from outside a species file, as with --set KEY=VALUE: reading and naming them."""

import json
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Real
from pathlib import Path
from typing import Any

from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.messages import dotted
from rpa_report.inputs.yaml_source import MAX_DEPTH, parse_yaml

# KEY=VALUE texts, or values by key.
Given = Mapping[str, object] | Sequence[str]

_KEY = re.compile(r"[^.\[\]]+(\.[^.\[\]]+|\[[0-9]{1,9}\])*")
_STEP = re.compile(r"\[([0-9]+)\]|([^.\[\]]+)")
_NEEDS_NO_QUOTES = re.compile(r"(?!null$|Null$|NULL$|- |-$)[\w.+-]([\w.%+/() -]*[\w.%)])?")
_EXAMPLES = "viability.risk=0.05 or life_cycle.stages[2].survival=0.4"


@dataclass(frozen=True)
class Setting:
    """A key and its value, in the form that a file's content has. None removes the key."""

    location: Location
    value: Any

    @property
    def key(self) -> str:
        return dotted(self.location)

    def __str__(self) -> str:
        return f"{self.key}={as_yaml(self.value)}"

    def error(self, message: str, fix: str | None = None) -> InputError:
        return InputError(Problem(message, f"--set {self}", key=self.key, fix=fix))

    def bears_on(self, key: str | None) -> bool:
        """Whether one of the two keys is the other, or lies within it."""
        shorter, longer = sorted((self.key, key or ""), key=len)
        return f"{longer}.".startswith((f"{shorter}.", f"{shorter}["))


def as_yaml(value: Any) -> str:
    """On one line, as it could be typed after the = sign."""
    if isinstance(value, dict):
        entries = (f"{as_yaml(key)}: {as_yaml(item)}" for key, item in value.items())
        return "{" + ", ".join(entries) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_yaml, value)) + "]"
    if isinstance(value, str) and _NEEDS_NO_QUOTES.fullmatch(value):
        return value
    return json.dumps(value, ensure_ascii=False)


def read_settings(given: Given) -> tuple[Setting, ...]:
    """In the order given, or one InputError with the problems of all."""
    settings: list[Setting] = []
    problems: list[Problem] = []
    for each in [given] if isinstance(given, str) else given:
        label = f"--set {each}"
        with collecting(problems):
            try:
                if isinstance(given, Mapping):
                    settings.append(Setting(_location(str(each)), _as_typed(given[each])))
                else:
                    settings.append(_parsed(str(each)))
            except InputError as error:
                placed = (replace(p, file=label, line=None) for p in error.problems)
                raise InputError(*placed) from None
    if problems:
        raise InputError(*problems)
    return tuple(settings)


def _parsed(text: str) -> Setting:
    key, equals, value = _checked_text(text).partition("=")
    if not equals:
        fix = f"Write KEY=VALUE, with no space around the sign, as in {_EXAMPLES}."
        raise InputError(Problem("there is no '=' and value", fix=fix))
    if not value.strip() or value.strip().startswith("#"):
        fix = "Give a value after '=', or null to take the key out of the file."
        raise InputError(Problem("no value is given", fix=fix))
    line = " ".join(value.splitlines())
    return Setting(_location(key), parse_yaml(f"value: {line}", Path()).data["value"])


def _checked_text(text: str) -> str:
    if re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]", text):
        raise InputError(Problem("there is a character that cannot be read", fix="Type it again."))
    return unicodedata.normalize("NFC", text)


def _location(key: str) -> Location:
    """The reverse of `dotted`, so that a key can be copied from an error message."""
    steps = _STEP.findall(key.strip())
    if not _KEY.fullmatch(key.strip()) or len(steps) > MAX_DEPTH:
        fix = f"Join keys with dots, and put a place in a list in brackets, as in {_EXAMPLES}."
        raise InputError(Problem(f"'{key}' is not a key", fix=fix))
    if any(position and not int(position) for position, _ in steps):
        raise InputError(Problem("places in a list are counted from 1", fix="The first is [1]."))
    return tuple(int(position) - 1 if position else name for position, name in steps)


def _as_typed(value: Any, depth: int = 0) -> Any:
    """A Python value as it would have been read from a file, where every scalar is text."""
    if hasattr(value, "tolist"):  # numpy's and pandas' numbers and arrays
        value = value.tolist()
    if depth > MAX_DEPTH:
        raise InputError(Problem(f"the value is nested more than {MAX_DEPTH} levels deep"))
    if value is None or isinstance(value, str):
        return value and _checked_text(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Real):
        return str(value) if isinstance(value, int) else repr(float(value))
    if isinstance(value, Mapping):
        return {str(key): _as_typed(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_as_typed(item, depth + 1) for item in value]
    fix = "Give a number, text, True, False, None, a list or a dict."
    raise InputError(Problem(f"a {type(value).__name__} cannot be a setting", fix=fix))


def blamed(problems: Iterable[Problem], settings: Sequence[Setting], file: Path) -> list[Problem]:
    """Problems that the settings brought to a file, placed at the settings and not at a line."""
    placed = []
    for problem in problems:
        near = [each for each in settings if each.bears_on(problem.key)]
        if settings and problem.file == str(file):
            label = " ".join(f"--set {each}" for each in near or settings)
            problem = replace(problem, file=label, line=None)
        placed.append(problem)
    return placed
