"""An older species file in the newest format, by adding lines to its text and rewriting none."""

import re

import yaml

from rpa_report.inputs.old_defaults import SHORT_FOR, OldDefault, missing_defaults
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.species import SPECIES_FORMAT

MARK = "# FORMAT"


def upgraded_text(text: str, source: Source) -> tuple[str, list[OldDefault]]:
    """The new text, and the old defaults that it spells out. `source` is the text as read."""
    number = _entries(_root(text))["format"][1]
    text = f"{text[: number.start_mark.index]}{SPECIES_FORMAT}{text[number.end_mark.index :]}"
    defaults = list(missing_defaults(source.data, source.data))
    places: list[tuple[tuple[str, ...], OldDefault]] = [((), default) for default in defaults]
    for name, own in (source.data.get("populations") or {}).items():
        # A population's short form replaces the whole shared section, with the lines added to it.
        short = {key: own[key] for key in SHORT_FOR if isinstance((own or {}).get(key), str)}
        lost = (each for each in missing_defaults(short, source.data) if each.keys[0] in short)
        places += [(("populations", name), default) for default in lost]
    for within, default in reversed(places):
        comment = f"  {MARK} {default.last_format}: without this line, {default.now}"
        text = _with_line(text, (*within, *default.keys), default.value, comment)
    return text, defaults


def _root(text: str) -> yaml.Node:
    # The Python loader counts characters in its marks, and the C one may count bytes.
    return next(node for node in yaml.compose_all(text, yaml.SafeLoader) if node.value)


def _entries(node: yaml.Node) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    pairs = node.value if isinstance(node, yaml.MappingNode) else ()
    return {name.value: (name, value) for name, value in pairs}


def _in_braces(node: yaml.Node) -> bool:
    return isinstance(node, yaml.MappingNode) and bool(node.flow_style)


def _with_line(text: str, path: tuple[str, ...], value: str, comment: str) -> str:
    """With the key on a line of its own, in the deepest section on its path that the text has."""
    parent = section = _root(text)
    name, keys = None, path
    while len(keys) > 1 and keys[0] in _entries(section):
        parent, (name, section), keys = section, _entries(section)[keys[0]], keys[1:]
        aliased = section.start_mark.index < name.start_mark.index
        if aliased or (isinstance(section, yaml.ScalarNode) and section.value):
            key = "<<" if aliased else SHORT_FOR[name.value]
            return _with_line(
                _spelled_out(text, name, key, _in_braces(parent)), path, value, comment
            )

    first = next(iter(_entries(section).values()), None)
    column = name.start_mark.column + 2 if name else 0
    if first and not _in_braces(section):
        column = first[0].start_mark.column
    indent = "\n" + " " * column
    # A new section at the top level is a block, so that each of its lines can go on its own.
    heading = (
        f"{keys[0]}:{indent}  " if name is None and keys[1:] and not _in_braces(section) else ""
    )
    inner = keys[1:] if heading else keys
    line = heading + ": {".join(inner) + f": {value}" + "}" * (len(inner) - 1)
    if _in_braces(section):
        at = text.index("{", section.start_mark.index) + 1
        rest = text[at:].lstrip(" ")
        rest = rest if rest.startswith("\n") else indent + rest
        return f"{text[:at]}{indent}{line},{comment}{rest}"
    after = name or _entries(section)["format"][1]
    at = (text + "\n").index("\n", after.end_mark.index)
    return f"{text[:at]}{indent}{line}{comment}{text[at:]}"


def _spelled_out(text: str, name: yaml.Node, key: str, in_braces: bool) -> str:
    """With the short form or the alias that follows `name` put under `key`."""
    start = name.end_mark.index
    short = re.compile(r"\s*:\s*([^\s,}#]+)").match(text, start)
    if short is None:
        raise ValueError(f"{name.value} is written in a way that cannot be added to")
    indent = " " * (name.start_mark.column + 2)
    full = f": {{{key}: {short[1]}}}" if in_braces else f":\n{indent}{key}: {short[1]}"
    return text[:start] + full + text[short.end() :]
