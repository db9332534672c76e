"""YAML read as typed, with the line of every key.

YAML's own guesses are unsafe here (`no` is false, `010` is 8, `0.010` loses its precision), so
scalars stay text for the schema to parse. The tree is built from the parser's events, which lets
the limits refuse a file before it is expanded.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NoReturn

import yaml

from rpa_report.errors import InputError, Location, Problem
from rpa_report.inputs import yaml_slips
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.yaml_slips import Scalar, Slip

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


@dataclass(slots=True)
class _Node:
    """A value. `size` and `height` count its aliases as if they were written out."""

    line: int
    value: "str | list[_Node] | dict[str, _Node] | None"
    size: int = 1
    height: int = 0

    def at(self, line: int) -> "_Node":
        return _Node(line, self.value, self.size, self.height)

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


@dataclass(frozen=True)
class Source:
    """A file's content: dicts, lists, None, and every other scalar as the text that was typed."""

    path: Path
    data: Any
    _root: _Node = field(default_factory=lambda: _Node(1, None), repr=False, compare=False)

    def line(self, location: Location) -> int:
        """The line of a key or list item, or else of its nearest ancestor in the file."""
        node = self._root
        for step in location:
            children = node.value
            if isinstance(children, dict) and str(step) in children:
                node = children[str(step)]
            elif isinstance(children, list) and isinstance(step, int) and 0 <= step < len(children):
                node = children[step]
            else:
                break
        return node.line


def read_yaml(path: Path) -> Source:
    """Read one YAML document, or raise an InputError with every slip that could be found."""
    return parse_yaml(read_text(path, MAX_BYTES), path)


def parse_yaml(text: str, path: Path) -> Source:
    # YAML breaks lines at these separators, and editors do not.
    return _Reader(path, re.sub("[\u2028\u2029]", " ", text)).read()


class _Reader:
    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.text = text
        self.lines = text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, _Node | None] = {}  # None while the anchored value is still open
        self.values = 0
        self.slips: list[Slip] = []

    def read(self) -> Source:
        if slip := yaml_slips.odd_indentation(self.lines):
            self.stop(*slip)
        if match := _UNPRINTABLE.search(self.text):
            line = self.text.count("\n", 0, match.start()) + 1
            self.stop(line, "the line has an invisible control character", "Type the line again.")
        root = _Node(1, None)
        try:
            for event in self.events:
                if not isinstance(event, yaml.DocumentStartEvent):
                    continue
                node = self.node(next(self.events), 0)
                if root.value is None:
                    root = node
                elif node.value is not None:
                    self.stop(_line(event), "a second document starts here", "Remove the '---'.")
        except yaml.MarkedYAMLError as error:
            self.stop(*yaml_slips.syntax_slip(error, self.lines))
        if self.slips:
            raise self.error()
        return Source(self.path, root.plain(), root)

    def node(self, event: Any, depth: int) -> _Node:
        line = _line(event)
        if isinstance(event, yaml.AliasEvent):
            node = self.alias(event)
            self.check_limits(line, node.size, depth + node.height)
            return node
        self.check_limits(line, 1, depth)
        if event.tag:
            message = "a value starts with '!', which marks a YAML tag; tags are not read"
            self.note(Slip(line, message, "Remove the tag, or put the text in straight quotes."))
        if event.anchor:
            self.anchors[event.anchor] = None
        if isinstance(event, yaml.ScalarEvent):
            node = _Node(line, None if not event.style and event.value in _NULLS else event.value)
            if _UNPRINTABLE.search(event.value):
                message = "a backslash between double quotes makes a control character here"
                self.note(Slip(line, message, "Use single quotes, or double the backslash."))
            if not event.style and node.value:
                self.note(yaml_slips.misquoted(_scalar(event), self.lines))
        elif isinstance(event, yaml.SequenceStartEvent):
            items = self.sequence(event, depth + 1)
            node = _parent(line, items, items)
        else:
            entries = self.mapping(event, depth + 1)
            node = _parent(line, entries, list(entries.values()))
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def alias(self, event: Any) -> _Node:
        name, line = event.anchor, _line(event)
        if name not in self.anchors:
            fix = f"Mark a value above with &{name}, or put a text that starts with * in quotes."
            self.stop(line, f"*{name} refers to nothing above it", fix)
        node = self.anchors[name]
        if node is None:
            self.stop(line, f"*{name} is inside the value it refers to", "Write the value out.")
        return node.at(line)

    def sequence(self, start: Any, depth: int) -> list[_Node]:
        items, unquoted = [], []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, depth))
            if start.flow_style and isinstance(event, yaml.ScalarEvent) and not event.style:
                unquoted.append(_scalar(event))
        self.note(yaml_slips.commas_in_list(unquoted))
        return items

    def mapping(self, start: Any, depth: int) -> dict[str, _Node]:
        entries: dict[str, _Node] = {}
        merged: dict[str, _Node] = {}
        before: object = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = _line(event)
            if not isinstance(event, yaml.ScalarEvent):
                fix = "Put a text that starts with { or [ in straight quotes."
                self.stop(line, "a key must be a word or a number", fix)
            self.node(event, depth)
            key, node = event.value, self.node(next(self.events), depth).at(line)
            slip = None
            if start.flow_style and node.value is None:
                slip = yaml_slips.key_without_colon(_scalar(event), before, self.lines)
            if slip:
                self.note(slip)
            elif key == "<<" and not event.style:
                merged = self.merge(node) | merged
            elif key in entries:
                message = f"'{key}' is given twice, here and on line {entries[key].line}"
                self.note(Slip(line, message, "Keep one of them, or check the indentation."))
            else:
                entries[key] = node
            before = node.value
        return merged | entries

    def merge(self, node: _Node) -> dict[str, _Node]:
        merged: dict[str, _Node] = {}
        for part in node.value if isinstance(node.value, list) else [node]:
            if not isinstance(part.value, dict):
                self.stop(node.line, "'<<' can only copy a set of keys", "Write '<<: *name'.")
            merged = part.value | merged
        return merged

    def check_limits(self, line: int, values: int, depth: int) -> None:
        self.values += values
        if depth > MAX_DEPTH:
            message = f"the file is nested more than {MAX_DEPTH} levels deep"
            self.stop(line, message, "Check the brackets and the indentation.")
        if self.values > MAX_VALUES:
            message = f"the file has more than {MAX_VALUES} values, counting those that * repeats"
            self.stop(line, message, "Remove aliases of aliases, and move tables to CSV files.")

    def note(self, slip: Slip | None) -> None:
        if slip:
            self.slips.append(slip)

    def stop(self, line: int, message: str, fix: str) -> NoReturn:
        self.note(Slip(line, message, fix))
        raise self.error() from None

    def error(self) -> InputError:
        file, slips = str(self.path), sorted(set(self.slips))
        return InputError(*(Problem(s.message, file, s.line, fix=s.fix) for s in slips))


def _parent(line: int, value: list[_Node] | dict[str, _Node], children: list[_Node]) -> _Node:
    height = 1 + max((child.height for child in children), default=0)
    return _Node(line, value, 1 + sum(child.size for child in children), height)


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _scalar(event: Any) -> Scalar:
    return Scalar(event.value, event.end_mark.line, event.start_mark.column, event.end_mark.column)


def values_in(data: object, location: Location = ()) -> Iterator[tuple[Location, str]]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from values_in(value, (*location, key))
    elif isinstance(data, str):
        yield location, data
