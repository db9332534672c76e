"""How a table of fish is being read, and which parts of that reading are guesses."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from rpa_report.engine.values import Notice
from rpa_report.errors import Problem
from rpa_report.inputs.tables.columns import Table

# Makes a problem at some keys within a fit's settings, from a message and a fix.
Blame = Callable[[tuple[str, ...], str, str | None], Problem]


@dataclass
class Layout:
    """A table's data, with the place of each measure, of each filter, and of the groups."""

    fit: str
    table: Table
    measured: dict[str, int] = field(default_factory=dict)
    filters: dict[str, int] = field(default_factory=dict)
    by: int | None = None
    ids: list[int] = field(default_factory=list)
    breaks: list[int] = field(default_factory=list)  # the lines on which the headings repeat
    means: bool = False
    notices: list[Notice] = field(default_factory=list)

    def guess(self, kind: str, place: int, keys: Mapping[str, Any], **facts: float | str) -> None:
        """A reading that the headings do not settle, with the keys that would."""
        facts |= {"fit": self.fit, "keys": json.dumps(keys), "paste": on_one_line(keys)[1:-1]}
        self.notices.append(self.table.notice(f"guess_{kind}", place, **facts))

    @property
    def unused(self) -> list[int]:
        used = {*self.measured.values(), *self.filters.values(), *self.ids, self.by}
        return [place for place in range(len(self.table.header.cells)) if place not in used]


def on_one_line(value: Any) -> str:
    """As it would be typed in a species file, where a number needs no quotes to be a name."""
    if isinstance(value, Mapping):
        return (
            "{" + ", ".join(f"{on_one_line(k)}: {on_one_line(v)}" for k, v in value.items()) + "}"
        )
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(on_one_line, value))}]"
    text = (
        str(value).lower()
        if isinstance(value, bool)
        else f"{value:g}"
        if isinstance(value, float)
        else str(value)
    )
    try:
        plain = yaml.load(f"[{text}]", yaml.BaseLoader) == [text] and text not in ("~", "null")
    except yaml.YAMLError:
        plain = False
    return text if plain else json.dumps(text, ensure_ascii=False)


def with_keys(given: Mapping[str, Any], keys: Mapping[str, Any]) -> dict[str, Any]:
    """A fit's settings, with more. Codes for missing values add up."""
    merged = {**given, **keys}
    old, new = given.get("missing"), keys.get("missing")
    if old and new:
        added = [code for codes in new.values() for code in codes]
        if isinstance(old, dict):
            own = {key: [*_listed(old.get(key, [])), *codes] for key, codes in new.items()}
            merged["missing"] = old | own
        else:
            merged["missing"] = [*_listed(old), *added]
    return merged


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
