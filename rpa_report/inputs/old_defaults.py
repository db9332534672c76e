"""The defaults that later formats changed. An older file is read with them filled in."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import Any

from rpa_report.errors import Location


@dataclass(frozen=True)
class OldDefault:
    """`now` says what deleting it does. It matters only where the file has the word `needs`."""

    keys: tuple[str, ...]
    value: str
    now: str
    needs: str = ""
    last_format: int = 1
    first_format: int = 1


OLD_DEFAULTS = (
    OldDefault(
        ("life_cycle", "graduation"), "constant", "stages last exactly their duration", "duration"
    ),
    OldDefault(("life_cycle", "rest_years"), "equal", "rest includes the age of longevity", "rest"),
    OldDefault(("density_dependence", "model"), "none", "the model is Beverton-Holt"),
    OldDefault(("density_dependence", "allometry"), "centre", "lambda max is the lower limit"),
    OldDefault(("viability", "extinction_threshold"), "20", "it is 50 adults"),
    OldDefault(("viability", "precision"), "none", "the error is 1%"),
    OldDefault(("viability", "catastrophe", "loss"), "0.5", "the loss is 50% to 100%"),
    OldDefault(("document", "summary"), "true", "only `summary` prints the bullets", "", 2, 2),
    OldDefault(("document", "terms_of_reference"), "false", "the draft answers the elements"),
    OldDefault(("analyses",), "separate", "the advice comes from one model", last_format=2),
    OldDefault(
        ("guess_readings",), "true", "every reading of a table must be stated", "field_data", 2
    ),
)
# The key that a section's short form stands for.
SHORT_FOR = {"viability": "enabled", "density_dependence": "model"}


def missing_defaults(data: Any, whole_file: Any) -> Iterator[OldDefault]:
    """Those that `data`, a file's or one population's keys, leaves unstated."""
    stated = str(whole_file.get("format")).strip()
    for default in OLD_DEFAULTS:
        if not stated.isdecimal() or not default.first_format <= int(stated) <= default.last_format:
            continue
        if _lacks(data, default.keys) and (
            not default.needs or _mentions(whole_file, default.needs)
        ):
            yield default


def with_old_defaults(
    data: dict[str, Any], whole_file: Any, sections: Container[str]
) -> dict[str, Any]:
    """With the missing ones filled in, for those of `sections`."""
    for default in missing_defaults(data, whole_file):
        if default.keys[0] in sections:
            data = _with(data, default.keys, default.value)
    return data


def _mentions(data: Any, word: str) -> bool:
    """As a value, or as a key with or without a unit."""
    if isinstance(data, dict):
        return any(str(key).startswith(word) or _mentions(item, word) for key, item in data.items())
    if isinstance(data, list):
        return any(_mentions(item, word) for item in data)
    return str(data).strip().lower() == word


def _in_full(key: str | int, section: Any) -> Any:
    short = isinstance(section, str) and key in SHORT_FOR
    return {SHORT_FOR[str(key)]: section} if short else section


def _lacks(data: Any, keys: Location) -> bool:
    """False too where the data has the wrong shape, which validation then reports."""
    if data is None or not keys:
        return data is None
    return isinstance(data, dict) and _lacks(_in_full(keys[0], data.get(keys[0])), keys[1:])


def _with(data: Any, keys: tuple[str, ...], value: str) -> Any:
    if not keys:
        return value
    data = data or {}
    return data | {keys[0]: _with(_in_full(keys[0], data.get(keys[0])), keys[1:], value)}
