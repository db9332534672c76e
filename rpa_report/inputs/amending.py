"""A species file's content with settings from outside it put in, before it is validated."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from rpa_report.engine.values import Notice, notice
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.messages import dotted
from rpa_report.inputs.settings import Setting, as_yaml
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.life_history import LifeHistory
from rpa_report.schema.species import PopulationSpec, SpeciesFile
from rpa_report.schema.values import Shorthand, Text
from rpa_report.suggestions import nearest

# Parts that replace keys stated elsewhere: the path to them (None is any name), their model, and
# the path to the keys that they replace.
_LAYERS: tuple[tuple[tuple[str | None, ...], type[BaseModel], Location], ...] = (
    (("populations", None), PopulationSpec, ()),
    (("ensemble", "factors", None, None), LifeHistory, ("life_history",)),
)
# A plain value stands for one key of a pair, so it also takes the place of the other.
_RIVALS = (
    {"mean", "solve"},
    {"method", "value"},
    {"definition", "years"},
    {"per_generation", "per_year"},
    {"sd", "cv"},
    {"se", "range"},
)


def amended(source: Source, settings: Sequence[Setting]) -> tuple[Source, list[Notice]]:
    """The changed content, and notices that record each change for the draft."""
    if not settings or not isinstance(source.data, dict):
        return source, []
    data = deepcopy(source.data)
    problems: list[Problem] = []
    for setting in settings:
        with collecting(problems):
            _put(data, setting)
    if problems:
        raise InputError(*problems)
    last_of_each = {setting.location: setting for setting in settings}.values()
    notices = [each for setting in last_of_each for each in _notices(source.data, data, setting)]
    return replace(source, data=data), notices


def _put(data: dict[str, Any], setting: Setting) -> None:
    location, holder = setting.location, data
    for depth in range(1, len(location)):
        _check_step(holder, location[:depth], setting)
        step: Any = location[depth - 1]
        holder[step] = _opened(data, location[:depth], setting)
        holder = holder[step]
    _check_step(holder, location, setting)
    step, value = location[-1], deepcopy(setting.value)
    if value is None:
        if isinstance(holder, dict) and step not in holder:
            raise setting.error("the file has no such key to take out", _spelling(step, holder))
        del holder[step]
        return
    old, kind = _stated(data, location), _shorthand_at(location)
    if kind and isinstance(old, dict) and isinstance(value, str):
        # survival=0.4 is a new mean. It must not lose the SD that stands beside the old one.
        value = kind.expand(value)
        rivals = {key for pair in _RIVALS if pair & value.keys() for key in pair}
        value = {key: deepcopy(item) for key, item in old.items() if key not in rivals} | value
    holder[step] = value


def _check_step(holder: Any, location: Location, setting: Setting) -> None:
    step, parent = location[-1], dotted(location[:-1])
    if isinstance(holder, list) and not isinstance(step, int):
        fix = f"Give a place in brackets, counted from 1, as in {parent}[1]."
        raise setting.error(f"{parent} is a list", fix)
    if isinstance(step, int) and not isinstance(holder, list):
        raise setting.error(f"{parent} is not a list", f"Write a key after it: {parent}.KEY")
    if isinstance(step, int) and step >= len(holder):
        fix = f"To lengthen the list, give all of it: {parent}=[...]"
        raise setting.error(f"{parent} has no item {step + 1}: it has {len(holder)}", fix)


def _opened(data: dict[str, Any], location: Location, setting: Setting) -> Any:
    """What is at a location, as a mapping or list in which the setting's next step can be taken."""
    own, inherited, key = _at(data, location), _inherited(data, location), dotted(location)
    kind, wants_list = _shorthand_at(location), isinstance(setting.location[len(location)], int)
    if isinstance(own, dict | list):
        return own
    if own is None and _names_a_layer(location):
        # Otherwise a slip in a name would add a population, and change none.
        known = _at(data, location[:-1])
        if location[-1] not in known:
            raise setting.error(f"the file has no {key}", _spelling(location[-1], known))
    if own is None and (kind is Text or not isinstance(inherited, dict)):
        own = deepcopy(inherited)  # only mappings merge, so the rest must be restated whole
    elif own is not None and isinstance(inherited, dict) and kind is not Text:
        message = f"{key} is one value in place of several shared keys, which would come back"
        raise setting.error(message, f"Give all of it: {key}={{...}}")
    if own is None and wants_list:
        raise setting.error(f"the file has no list {key}", f"Give all of it: {key}=[...]")
    if own is None or isinstance(own, dict | list):
        return {} if own is None else own
    if wants_list and any(get_origin(each) is list for each in _kinds_at(location)):
        return [own]
    if kind is None:
        raise setting.error(f"{key} is one value, with nothing inside it", f"Write {key}=VALUE.")
    return kind.expand(own)


def _spelling(step: str | int, known: dict[str, Any]) -> str | None:
    if close := nearest(str(step), known):
        return f"Did you mean '{close}'?"
    return f"It has: {', '.join(known)}." if known else None


def _at(data: Any, location: Location) -> Any:
    for step in location:
        children = dict(enumerate(data)) if isinstance(data, list) else data
        data = children.get(step) if isinstance(children, dict) else None
    return data


def _fits(location: Location, pattern: tuple[str | None, ...]) -> bool:
    pairs = zip(location, pattern, strict=False)
    return len(location) == len(pattern) and all(want in (None, step) for step, want in pairs)


def _names_a_layer(location: Location) -> bool:
    """Whether the last step is the name of a population, a factor or a choice."""
    return any(
        path[size - 1] is None and _fits(location[-size:], path[:size])
        for path, _, _ in _LAYERS
        for size in range(1, len(path) + 1)
    )


def _inherited(data: Any, location: Location) -> Any:
    """What a population or an ensemble's choice has here if it says nothing itself."""
    for end in reversed(range(len(location))):
        for path, _, base in _LAYERS:
            if _fits(location[:end][-len(path) :], path):
                return _stated(data, (*location[: end - len(path)], *base, *location[end:]))
    return None


def _stated(data: Any, location: Location) -> Any:
    own = _at(data, location)
    return _inherited(data, location) if own is None else own


def _kinds_at(location: Location) -> list[Any]:
    """The types that the schema allows at a location."""
    kinds: list[Any] = [SpeciesFile]
    for depth, step in enumerate(location, start=1):
        layers = [
            model for path, model, _ in _LAYERS if _fits(location[:depth][-len(path) :], path)
        ]
        kinds = layers or [each for kind in kinds for each in _alternatives(_within(kind, step))]
    return kinds


def _within(kind: Any, step: str | int) -> Any:
    if get_origin(kind) in (list, dict):
        return get_args(kind)[-1]
    field = getattr(kind, "model_fields", {}).get(step)
    return field and field.annotation


def _alternatives(annotation: Any) -> list[Any]:
    """The members of a union, without their constraints."""
    if get_origin(annotation) in (None, list, dict, tuple):
        return [annotation]
    return [each for member in get_args(annotation) for each in _alternatives(member)]


def _shorthand_at(location: Location) -> type[Shorthand] | None:
    classes = (kind for kind in _kinds_at(location) if isinstance(kind, type))
    return next((kind for kind in classes if issubclass(kind, Shorthand)), None)


def _notices(before: Any, after: Any, setting: Setting) -> Iterator[Notice]:
    was = _replaced(before, setting)
    yield notice(
        "setting_removed" if setting.value is None else "setting",
        key=setting.key,
        value=as_yaml(setting.value),
        was="" if was is None else as_yaml(was),
    )
    if places := list(_overriding(after, setting.location)):
        yield notice("setting_overridden", key=setting.key, places=", ".join(places))


def _replaced(data: Any, setting: Setting) -> Any:
    """What the file has where the setting puts its value, in short or in full."""
    location = setting.location
    was, holder = _stated(data, location), _stated(data, location[:-1])
    if isinstance(holder, str) and (outer := _shorthand_at(location[:-1])):
        return outer.expand(holder).get(str(location[-1]))
    kind = _shorthand_at(location)
    if kind and isinstance(was, dict) and isinstance(setting.value, str):
        keys = kind.expand(setting.value).keys()
        if len(keys) == 1 and keys <= was.keys():
            return was[next(iter(keys))]
        rivals = {key for pair in _RIVALS if pair & keys for key in pair} | keys
        return {key: item for key, item in was.items() if key in rivals} or None
    return was


def _overriding(data: Any, location: Location) -> Iterator[str]:
    """The populations and choices that state their own value, which a setting does not reach."""
    for path, _, base in _LAYERS:
        if location[: len(base)] != base:
            continue
        for place in _places(data, path):
            own = _at(data, place)
            for step in location[len(base) :]:
                if isinstance(own, dict):
                    own = own.get(step)
            if own not in (None, {}):
                yield dotted(place)


def _places(data: Any, path: tuple[str | None, ...]) -> list[Location]:
    places: list[Location] = [()]
    for want in path:
        holders = ((place, _at(data, place)) for place in places)
        places = [
            (*place, key)
            for place, holder in holders
            if isinstance(holder, dict)
            for key in holder
            if want in (None, key)
        ]
    return places
