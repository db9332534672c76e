"""Kinds of value that recur in a species file."""

from typing import Annotated, Any, Self

from pydantic import (
    BeforeValidator,
    Field,
    GetJsonSchemaHandler,
    SerializationInfo,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.limits import (
    MAX_REPLICATES,
    MAX_SCENARIOS,
    MAX_YEARS,
)
from rpa_report.schema.numbers import parse_number

Positive = Annotated[Number, Field(gt=0, le=1e15)]
NonNegative = Annotated[Number, Field(ge=0, le=1e18)]
Proportion = Annotated[Number, Field(ge=0, le=1)]
OpenProportion = Annotated[Number, Field(gt=0, lt=1)]
Years = Annotated[Whole, Field(ge=1, le=MAX_YEARS)]
Replicates = Annotated[Whole, Field(ge=100, le=MAX_REPLICATES)]
Identifier = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_]*$", max_length=40)]


def _as_keyword(value: Any) -> Any:
    return "_".join(value.lower().split()) if isinstance(value, str) else value


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Keyword = BeforeValidator(_as_keyword)


def one_or_many(item: Any) -> BeforeValidator:
    """For a list whose only item may be written without brackets."""
    return BeforeValidator(_as_list, json_schema_input_type=list[item] | item)


def number_or(word: str, above: float, below: float) -> BeforeValidator:
    """For a key that takes a number or one word."""

    def read(value: Any) -> Any:
        if str(value).strip().lower() == word:
            return word
        if str(value)[:1].isalpha():
            raise ValueError(f"'{value}' is neither a number nor {word}")
        number = parse_number(str(value))
        if not above < number < below:
            hint = f"\nFor a percentage, write {number:g}%." * (above < number / 100 < below)
            raise ValueError(f"this must be above {above:g} and below {below:g}, or {word}{hint}")
        return number

    return BeforeValidator(read, float | str)


class Shorthand(Model):
    """A mapping that may be written as a single value."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        raise NotImplementedError

    @model_validator(mode="before")
    @classmethod
    def _expand(cls, value: Any) -> Any:
        return cls.expand(value) if isinstance(value, str | int | float) else value

    @classmethod
    def __get_pydantic_json_schema__(
        cls, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        reference = handler(schema)
        handler.resolve_ref_schema(reference)["type"] = ["object", "string", "number", "boolean"]
        return reference


class Uncertain(Shorthand):
    """A figure that may say how well it is known. Either key is carried into the 95% intervals."""

    se: NonNegative | None = None
    """Standard error of the central value: how well it is known, apart from how it varies."""
    range: tuple[Positive, Positive] | None = None
    """In place of `se`: the 95% limits of the central value."""

    @property
    def is_uncertain(self) -> bool:
        return bool(self.se or self.range)

    def check_range(self, value: float | None, floor: float = 0) -> None:
        if self.range is None:
            return
        low, high = self.range
        if self.se is not None:
            raise ValueError("has both se and range\nKeep one of them.")
        if value is None:
            raise ValueError("has a range, but no central value for it to lie around")
        if not floor < low <= value <= high:
            raise ValueError(
                f"its range, {low:g} to {high:g}, must be above {floor:g} and hold {value:g}"
            )


class Switchable(Shorthand):
    """Settings that `false` turns off and `true` turns on with their defaults."""

    enabled: bool = True
    """Whether the report has this analysis. `key: false` is short for this."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"enabled": value}


class Text(Shorthand):
    """Words in one or both languages. A plain string is English."""

    en: Annotated[str, Field(max_length=5000)] | None = None
    """English."""
    fr: Annotated[str, Field(max_length=5000)] | None = None
    """French."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"en": str(value)}

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not ((self.en or "").strip() or (self.fr or "").strip()):
            raise ValueError("has no text\nWrite the words, or {en: ..., fr: ...}.")
        return self

    @model_serializer(mode="wrap")
    def _dump(self, handler: SerializerFunctionWrapHandler, info: SerializationInfo) -> Any:
        # Words never reach the engine, so they are no part of the inputs' fingerprint.
        return None if info.context == "numbers only" else handler(self)


Few = Field(max_length=MAX_SCENARIOS)
