"""Where a pydantic error lies, in the user's keys.

Pydantic's path to an error includes the name of each union branch that it tried. Only the
model's annotations can tell those names from keys, so the path is followed through them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, Tag

from rpa_report.errors import Location


@dataclass(frozen=True)
class ErrorPath:
    """`branches` has the positions of branch names; `keys` those allowed at the last step."""

    location: Location = ()
    branches: tuple[int, ...] = ()
    keys: tuple[str, ...] = ()
    annotation: Any = None


def follow(model: type[BaseModel], steps: Location, data: object) -> ErrorPath:
    return _follow(model, steps, 0, ErrorPath()) or _follow_data(steps, data)


def literal_choices(annotation: Any) -> list[str]:
    """The words that an annotation allows."""
    annotation = _bare(annotation)
    if get_origin(annotation) is Literal:
        return [str(getattr(choice, "value", choice)) for choice in get_args(annotation)]
    if get_origin(annotation) in (Union, UnionType):
        return [choice for member in get_args(annotation) for choice in literal_choices(member)]
    return []


def _follow(annotation: Any, steps: Location, at: int, path: ErrorPath) -> ErrorPath | None:
    annotation = _bare(annotation)
    if at == len(steps):
        return replace(path, annotation=annotation)
    step, origin, arguments = steps[at], get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        members = [member for member in arguments if member is not NoneType]
        if len(members) == 1:
            return _follow(members[0], steps, at, path)
        path = replace(path, branches=(*path.branches, at))
        members.sort(key=lambda member: -_resemblance(member, str(step)))
        return next(filter(None, (_follow(m, steps, at + 1, path) for m in members)), None)
    path = replace(path, location=(*path.location, step), keys=())
    if origin is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {
            field.alias or name: field.annotation for name, field in annotation.model_fields.items()
        }
        path = replace(path, keys=tuple(fields))
        if step in fields:
            return _follow(fields[str(step)], steps, at + 1, path)
        return path if at == len(steps) - 1 else None
    if not isinstance(origin, type) or not arguments:
        return None
    if issubclass(origin, Mapping):
        if steps[at + 1 : at + 2] == ("[key]",):
            return replace(path, annotation=arguments[0])
        return _follow(arguments[-1], steps, at + 1, path)
    if isinstance(step, int):
        fixed = origin is tuple and ... not in arguments and step < len(arguments)
        return _follow(arguments[step if fixed else 0], steps, at + 1, path)
    return None


def _bare(annotation: Any) -> Any:
    while True:
        if get_origin(annotation) is Annotated:
            annotation = get_args(annotation)[0]
        elif hasattr(annotation, "__value__"):  # a named type alias
            annotation = annotation.__value__
        else:
            return annotation


def _resemblance(member: Any, branch: str) -> int:
    """How surely a union's member is the one that pydantic calls `branch`."""
    if any(isinstance(note, Tag) and note.tag == branch for note in get_args(member)):
        return 1000
    member = _bare(member)
    fields = getattr(member, "model_fields", {})
    if any(literal_choices(field.annotation) == [branch] for field in fields.values()):
        return 999
    name = getattr(member, "__name__", "").lower()
    if name in branch.lower():
        return len(name) + (100 if branch.lower().startswith(name) else 0)
    return int(any(branch in literal_choices(field.annotation) for field in fields.values()))


def _follow_data(steps: Location, data: Any) -> ErrorPath:
    """Where annotations do not describe the path, keep the steps that are in the data."""
    location: list[str | int] = []
    for at, step in enumerate(steps):
        is_item = isinstance(data, list | tuple) and step in range(len(data))
        if is_item or (isinstance(data, Mapping) and step in data):
            data = data[step]
        elif not (isinstance(data, Mapping) and at == len(steps) - 1 and str(step).isidentifier()):
            continue
        location.append(step)
    return ErrorPath(tuple(location))
