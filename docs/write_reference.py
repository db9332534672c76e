"""Writes species-file.md and the JSON Schema from the model. With --check, only compares them."""

import json
import sys
import types
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from rpa_report.resources import TEMPLATES
from rpa_report.schema import limits
from rpa_report.schema.base import Model

# The models take this setting as they are defined, so it must come before their import.
Model.model_config["use_attribute_docstrings"] = True

from rpa_report.schema.life_cycle import Rate  # noqa: E402
from rpa_report.schema.species import SpeciesFile  # noqa: E402
from rpa_report.schema.values import Text  # noqa: E402

PAGE = Path(__file__).with_name("species-file.md")
SCHEMA = TEMPLATES / "new_species/species.schema.json"
MARK = "<!-- The rest is written by write_reference.py, from the schema. -->\n"


def _leaves(annotation: Any) -> Iterator[Any]:
    """The models and literal words that an annotation holds."""
    origin, inner = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Literal:
        yield from inner
    elif origin is typing.Annotated:
        yield from _leaves(inner[0])
    elif origin in (typing.Union, types.UnionType, list, dict, tuple):
        for argument in inner:
            yield from _leaves(argument)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield Rate if issubclass(annotation, Rate) else annotation


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    if field.default_factory or field.default in (None, [], {}):
        return ""
    value = field.default
    return (
        "`" + (str(value).lower() if isinstance(value, bool) else str(value)).replace("'", "") + "`"
    )


def _sections(model: type[BaseModel], seen: set[type]) -> Iterator[str]:
    seen.add(model)
    lines = [f"## {model.__name__}", "", " ".join((model.__doc__ or "").split()), ""]
    lines += ["| Key | Default | Meaning |", "|---|---|---|"]
    nested = []
    for name, field in model.model_fields.items():
        leaves = list(_leaves(field.annotation))
        meaning = " ".join((field.description or "").split())
        if words := [f"`{leaf}`" for leaf in leaves if isinstance(leaf, str)]:
            meaning += (
                "" if all(word in meaning for word in words) else f" Takes {', '.join(words)}."
            )
        for inner in (leaf for leaf in leaves if isinstance(leaf, type)):
            nested.append(inner)
            meaning += (
                " (text)"
                if inner is Text
                else f" See [{inner.__name__}](#{inner.__name__.lower()})."
            )
        lines.append(f"| `{name}` | {_default(field)} | {meaning} |")
    yield "\n".join(lines)
    for inner in nested:
        if inner not in seen:
            yield from _sections(inner, seen)


def page() -> str:
    preface = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    sizes = [
        f"| {name[4:].replace('_', ' ').capitalize()} | {value:,} |"
        for name, value in vars(limits).items()
        if name.startswith("MAX_")
    ]
    parts = [
        "\n".join(["| Of what | At most |", "|---|--:|", *sizes]),
        *_sections(SpeciesFile, {Text}),
    ]
    return preface + MARK + "\n" + "\n\n".join(parts) + "\n"


def schema() -> str:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return json.dumps(dialect | SpeciesFile.model_json_schema(), indent=1) + "\n"


if __name__ == "__main__":
    for path, text in ((PAGE, page()), (SCHEMA, schema())):
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path.name} is out of date: run python docs/write_reference.py")
