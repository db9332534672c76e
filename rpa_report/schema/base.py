"""What every part of the species file's schema is made of."""

import math
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from rpa_report.schema.numbers import parse_decimal, parse_number
from rpa_report.schema.units import in_standard_units

# Loose on purpose: an editor should pass whatever parse_number might accept.
_TYPED_NUMBER = r"^\s*[-+−–]?\s*[0-9.,][0-9.,_'\s]*([eE][-+−]?[0-9]+)?\s*%?\s*$"
_JSON_BOUNDS = {
    "ge": "minimum",
    "gt": "exclusiveMinimum",
    "le": "maximum",
    "lt": "exclusiveMaximum",
}


def _standard_bounds(schema: Any) -> None:
    """Pydantic leaves the bounds of a parsed number under names that editors do not know."""
    if isinstance(schema, dict):
        for name, standard in _JSON_BOUNDS.items():
            if isinstance(schema.get(name), int | float):
                schema[standard] = schema.pop(name)
        schema = list(schema.values())
    if isinstance(schema, list):
        for part in schema:
            _standard_bounds(part)


class Model(BaseModel):
    """A section of an input file. An unknown key is an error, since it is usually a slip."""

    # Fields' docstrings are read by docs/write_reference.py alone, since that slows every start.
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        json_schema_extra=_standard_bounds,
    )

    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        # Deleting the last line of a section leaves its heading with nothing under it.
        sections = (name for name, field in cls.model_fields.items() if field.default_factory)
        emptied = {name for name in sections if data.get(name, {}) is None}
        return in_standard_units(
            {k: v for k, v in data.items() if k not in emptied}, cls.model_fields
        )


def _number(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("a number is needed here, not yes or no")
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError(f"'{value}' is not a number")
    return parse_number(value) if isinstance(value, str) else value


def _whole(value: object) -> object:
    if not isinstance(value, str):
        return _number(value)
    number = parse_decimal(value)
    if "%" in value or number != int(number):
        raise ValueError(f"'{value}' is not a whole number\nWrite it with no decimals or %.")
    return int(number)


class _AsTyped:
    """Parses a number from text, and tells editors that such text is allowed."""

    def __get_pydantic_core_schema__(self, kind: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        parse = _whole if kind is int else _number
        return core_schema.no_info_before_validator_function(parse, handler(kind))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        plain = handler(schema)
        return plain | {"type": [plain["type"], "string"], "pattern": _TYPED_NUMBER}


Number = Annotated[float, _AsTyped()]
Whole = Annotated[int, _AsTyped()]
