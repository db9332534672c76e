"""Reads published.yaml into a flat list of entries."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from pathlib import Path

from rpa_report.comparison.model import Words
from rpa_report.comparison.stated.formula import Formula, parse_formula
from rpa_report.comparison.stated.printed import Printed, parse_printed
from rpa_report.comparison.stated.schema import (
    MAX_ENTRIES,
    PUBLISHED_FORMAT,
    Column,
    Marks,
    PublishedFile,
    Table,
)
from rpa_report.errors import InputError, Location, Problem
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.folder import inside
from rpa_report.inputs.formats import check_format
from rpa_report.inputs.messages import problem_at, validate
from rpa_report.inputs.species import Species
from rpa_report.inputs.yaml_source import Source, read_yaml
from rpa_report.schema.values import Text
from rpa_report.suggestions import nearest

FILE_NAME = "published.yaml"
_EXAMPLE = "format: 1, then values: [{result: lambda, printed: 1.08, source: Table 1}]"


@dataclass(frozen=True)
class Entry:
    """One published number. `number` is None if garbled, and `formula` if it has no counterpart."""

    id: str
    location: Location
    place: Words
    label: Words
    text: str
    result: str
    marks: Marks
    title: Words | None = None
    row: Words | None = None
    column: Words | None = None
    note: Words | None = None
    cause: Words | None = None
    number: Printed | None = None
    formula: Formula | None = None


@dataclass(frozen=True)
class Published:
    source: Source
    spec: PublishedFile
    publication: Words | None
    entries: tuple[Entry, ...]

    @cached_property
    def by_id(self) -> dict[str, Entry]:
        return {entry.id: entry for entry in self.entries}

    def words(self, text: Text) -> Words:
        return _words(text, self.spec.words)

    def matching(self, patterns: Sequence[str], location: Location) -> list[Entry]:
        """The entries with these ids, each of which must fit one or more."""
        found: dict[str, Entry] = {}
        for pattern in patterns:
            if not (ids := matching(self.by_id, pattern)):
                raise InputError(_unknown_id(self.source, location, pattern, self.by_id))
            found |= {id: self.by_id[id] for id in ids}
        return list(found.values())

    def entry(self, id: str, location: Location) -> Entry:
        if id not in self.by_id:
            raise InputError(_unknown_id(self.source, location, id, self.by_id))
        return self.by_id[id]


def matching(ids: Iterable[str], pattern: str) -> list[str]:
    return [id for id in ids if fnmatchcase(id, pattern)]


def _unknown_id(source: Source, location: Location, pattern: str, ids: Iterable[str]) -> Problem:
    close = nearest(pattern, list(ids))
    form = "An id is TABLE.ROW.COLUMN, or SOURCE.RESULT for a single number."
    fix = f"Did you mean {close}? {form}" if close else form
    return problem_at(source, location, f"no number has the id '{pattern}'", fix)


def has_published(species: Species) -> bool:
    return (species.folder / FILE_NAME).is_file()


def load_published(species: Species) -> Published:
    """The published.yaml beside a species file."""
    if not has_published(species):
        message = f"there is no {FILE_NAME} beside this file, so nothing to compare with"
        raise InputError(Problem(message, str(species.source.path), fix=f"Write one: {_EXAMPLE}"))
    path = inside(species.folder, FILE_NAME)
    return _published(path, read_text(path))


@lru_cache(maxsize=2)
def _published(path: Path, content: str) -> Published:
    """Kept while its `content` is the same, since each abstract and language asks for it."""
    source = read_yaml(path)
    if not isinstance(source.data, dict):
        raise InputError(problem_at(source, (), "has no keys", f"Write: {_EXAMPLE}"))
    line = source.line(("format",))
    check_format(source.data.get("format"), PUBLISHED_FORMAT, str(source.path), line)
    spec = validate(PublishedFile, source.data, source)

    problems: list[Problem] = []
    entries = list(_single_entries(spec))
    for name, table in spec.tables.items():
        entries += _table_entries(name, table, spec.words, source, problems)
    if not problems and not 0 < len(entries) <= MAX_ENTRIES:
        message = f"has {len(entries)} numbers, and a comparison takes 1 to {MAX_ENTRIES}"
        raise InputError(problem_at(source, (), message, f"For example: {_EXAMPLE}"))
    entries = _marked(_with_unique_ids(entries), spec, source, problems)
    entries = [_parsed(entry, spec.words, source, problems) for entry in entries]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    publication = _words(spec.publication, spec.words) if spec.publication else None
    return Published(source, spec, publication, tuple(entries))


def _words(text: Text, defined: Mapping[str, Text]) -> Words:
    if text.fr is None:
        text = defined.get(text.en or "", text)
    return Words(text.en or text.fr or "", text.fr or text.en or "")


def _joined(parts: Sequence[Words]) -> Words:
    return Words(", ".join(part.en for part in parts), ", ".join(part.fr for part in parts))


def _label(given: Sequence[Text], key: str, defined: Mapping[str, Text]) -> Words:
    parts = given or [Text(en=part.strip() or "?") for part in key.split("/")]
    return _joined([_words(part, defined) for part in parts])


def _merged(*layers: Marks) -> Marks:
    stated = {
        key: value
        for layer in layers
        for key in Marks.model_fields
        if (value := getattr(layer, key)) is not None
    }
    return Marks.model_construct(**stated)


def _slug(text: str) -> str:
    return re.sub(r"[^\w.]+", "_", text.lower()).strip("_")


def _single_entries(spec: PublishedFile) -> Iterator[Entry]:
    for index, value in enumerate(spec.values):
        name = value.id or value.result or f"value{index + 1}"
        yield Entry(
            f"{_slug(value.source.en or value.source.fr or '')}.{_slug(name)}",
            ("values", index),
            _words(value.source, spec.words),
            _label(value.label, name, spec.words),
            value.printed,
            value.result or "",
            _merged(value),
        )


def _filled(template: str, **keys: str) -> str:
    for axis, key in keys.items():
        template = template.replace(f"{{{axis}}}", key.replace("/", "."))
        for number, part in enumerate(key.split("/"), start=1):
            template = template.replace(f"{{{axis}{number}}}", part)
    return template


def _table_entries(
    name: str, table: Table, defined: Mapping[str, Text], source: Source, problems: list[Problem]
) -> Iterator[Entry]:
    for row_key, row in table.rows.items():
        location = ("tables", name, "rows", row_key)
        cells = [cell.strip() for cell in row.cells.split("|")]
        if len(cells) != len(table.columns):
            message = f"has {len(cells)} cells for {len(table.columns)} columns"
            fix = "Separate cells with |, and leave a blank cell empty."
            problems.append(problem_at(source, location, message, fix))
            continue
        for (column_key, stated), cell in zip(table.columns.items(), cells, strict=True):
            if not cell:
                continue
            column = stated or Column()
            labels = _label(row.label, row_key, defined), _label(column.label, column_key, defined)
            template = row.result or column.result or table.result or ""
            marks = _merged(table, column, row)
            if marks.stands_for:
                replaced = _filled(marks.stands_for, row=row_key, column=column_key)
                marks = marks.model_copy(update={"stands_for": replaced})
            yield Entry(
                f"{name}.{row_key}.{column_key}".replace("/", "."),
                location,
                _words(table.source, defined),
                _joined(labels),
                cell,
                _filled(template, row=row_key, column=column_key),
                marks,
                _words(table.title, defined) if table.title else None,
                *labels,
            )


def _with_unique_ids(entries: list[Entry]) -> list[Entry]:
    """A section may print one result twice."""
    seen: dict[str, int] = {}
    unique = []
    for entry in entries:
        count = seen[entry.id] = seen.get(entry.id, 0) + 1
        unique.append(entry if count == 1 else replace(entry, id=f"{entry.id}-{count}"))
    return unique


def _marked(
    entries: list[Entry], spec: PublishedFile, source: Source, problems: list[Problem]
) -> list[Entry]:
    for index, marking in enumerate(spec.marks):
        for pattern in marking.ids:
            found = [n for n, entry in enumerate(entries) if fnmatchcase(entry.id, pattern)]
            if not found:
                ids = (entry.id for entry in entries)
                problems.append(_unknown_id(source, ("marks", index, "ids"), pattern, ids))
            for n in found:
                entries[n] = replace(entries[n], marks=_merged(entries[n].marks, marking))
    return entries


def _parsed(
    entry: Entry, defined: Mapping[str, Text], source: Source, problems: list[Problem]
) -> Entry:
    marks = entry.marks
    note, cause = (_words(text, defined) if text else None for text in (marks.note, marks.cause))
    entry = replace(entry, note=note, cause=cause)
    try:
        number = None if marks.status == "garbled" else parse_printed(entry.text)
        formula = parse_formula(entry.result) if entry.result else None
        if formula is None and marks.status in (None, "needs_upstream"):
            raise ValueError(
                "names no result\nAdd result, or status: not_computable with a note on why."
            )
        exact = number and not number.bound
        if marks.upstream and not (exact and (marks.stands_for or isinstance(formula, str))):
            raise ValueError(
                "is marked upstream, which takes a plain number and a single result\n"
                "Remove upstream, or name the result that it replaces as stands_for."
            )
    except ValueError as error:
        problems.append(problem_at(source, entry.location, *str(error).split("\n", 1)))
        return entry
    return replace(entry, number=number, formula=formula)
