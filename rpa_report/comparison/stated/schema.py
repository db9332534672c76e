"""The form of a published.yaml file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from rpa_report.schema.base import Model, Number, Whole
from rpa_report.schema.values import Identifier, Keyword, Proportion, Shorthand, Text

PUBLISHED_FORMAT = 1
MAX_ENTRIES = 5000

_ONE_OR_MANY = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Status = Annotated[Literal["input", "garbled", "not_computable", "needs_upstream"], Keyword]
PrintedUnit = Literal["percent", "ha", "m2", "mm", "cm", "g", "kg"]
Label = Annotated[list[Text], _ONE_OR_MANY]
Patterns = Annotated[list[Annotated[str, Field(max_length=200)]], _ONE_OR_MANY]
Count = Annotated[Whole, Field(ge=10)]


class Marks(Model):
    """What may be said of any published number. Any text may be a key of `words`."""

    status: Status | None = None
    """`input`: repeats an input. `garbled`: cannot be read. `not_computable`: needs an input that
    is not printed. `needs_upstream`: the same, but published upstream values supply it."""
    note: Text | None = None
    """What is known of a difference, shown unless the number agrees."""
    cause: Text | None = None
    """Its root cause, in one clause. It groups differences, and never accounts for one."""
    advice: bool | None = None
    """Whether a manager would act on the number."""
    upstream: bool | None = None
    """Whether later steps are also repeated from this number."""
    stands_for: str | None = None
    """The result that an upstream number replaces. Default: its own."""
    unit: PrintedUnit | None = None
    """The printed unit, where it is not the result's."""


class Value(Marks):
    """One number."""

    result: str | None = None
    """Its counterpart: a name from results.json, or a summary such as ratio(a, b)."""
    printed: str
    """As printed: 0.010, 15%, >250, or ~1400 for a figure that the text rounds off."""
    source: Text
    """Its table or section."""
    label: Label = Field(default_factory=list)
    """What it is. Default: the result's name."""
    id: Annotated[str, Field(pattern=r"^[\w.]+$", max_length=100)] | None = None
    """Follows the source in the number's id. Default: the result's name."""


class Column(Marks):
    """A column of a table."""

    label: Label = Field(default_factory=list)
    """Default: the `words` for each part of its key."""
    result: str | None = None
    """In place of the table's."""


class TableRow(Column, Shorthand):
    """A row of a table. Plain text is its cells."""

    cells: str
    """As printed, separated by |. A blank cell is left empty."""

    @classmethod
    def expand(cls, value: Any) -> dict[str, Any]:
        return {"cells": str(value)}


class Table(Marks):
    """A table or matrix."""

    source: Text
    """Its place, such as Table 2."""
    title: Text | None = None
    """Its subject."""
    result: str | None = None
    """Each cell's counterpart, with {row} and {column} for the keys. A key such as du1/direct has
    the parts {row1} and {row2}."""
    columns: dict[str, Column | None]
    """In the order of the cells."""
    rows: dict[str, TableRow]
    """In the publication's order."""


class Marking(Marks):
    """Marks for many numbers at once. A later one overrides an earlier one."""

    ids: Patterns
    """Ids, in which * stands for anything."""


class Replicates(Model):
    """The publication's replication counts. Default: the same as the species file's."""

    matrices: Count | None = None
    """Random matrices behind elasticities and mean growth rates."""
    viability: Count | None = None
    """Trajectories behind an MVP, over all runs."""
    recovery: Count | None = None
    """Trajectories behind a time to recovery or extinction, over all runs."""


class StatedErratum(Model):
    """A correction to what the publication prints."""

    cause: Text
    """What is wrong, in one clause."""
    evidence: Text
    """Why the correction is believed."""
    inputs: dict[str, str] = Field(default_factory=dict)
    """Corrected inputs, by their keys in the species file: life_history.length_weight.slope."""
    printed: dict[str, str] = Field(default_factory=dict)
    """Corrected numbers, by id."""
    recovered_from: Patterns = Field(default_factory=list)
    """Ids of the numbers from which the correction was worked out."""

    @model_validator(mode="after")
    def _corrects_something(self) -> Self:
        if not (self.inputs or self.printed):
            raise ValueError("corrects nothing\nAdd inputs: {KEY: VALUE} or printed: {ID: VALUE}.")
        return self


class StatedCheck(Model):
    """What some printed numbers must be if others are true."""

    ids: Patterns
    """The numbers in doubt."""
    should_be: str
    """The id of another number, or a formula of ids and constants."""


class StatedContradiction(Model):
    """Statements of the publication that cannot all hold."""

    places: Label
    """Where they are."""
    text: Text
    """What each says."""
    checks: Annotated[list[StatedCheck], Field(max_length=100)] = Field(default_factory=list)
    """The same as arithmetic. Without any, the contradiction accounts for no number."""
    cause: Text | None = None
    """A clause, to list it as a root cause of its own."""


class Conclusion(Model):
    """A finding that turns on which side of a threshold a number lies."""

    threshold: Number
    """In the printed unit."""
    below: Text
    """The finding below the threshold, as a clause."""
    above: Text
    """The finding at or above it."""
    near: Text | None = None
    """The finding within `margin` of it, where neither of the others would be fair."""
    margin: Proportion = 0.1
    """As a share of the threshold."""


class StatedHeadline(Model):
    """A main piece of advice, which a draft sets beside its own."""

    id: str
    """The number's id."""
    label: Text | None = None
    """What a manager would call it. Default: the number's label."""
    conclusion: Conclusion | None = None
    """What the publication concludes from it."""


class PublishedFile(Model):
    """The numbers that a publication prints."""

    format: Whole
    """Version of this file format: 1."""
    publication: Text | None = None
    """A short citation."""
    replicates: Replicates = Field(default_factory=Replicates)
    """For the publication's Monte Carlo error."""
    rounded_inputs: Patterns | None = None
    """Keys of the species file that hold rounded measurements, such as life_cycle.stages.*.mean.
    Default: rates, traits and coordinates that are written with decimals."""
    values: Annotated[list[Value], Field(max_length=MAX_ENTRIES)] = Field(default_factory=list)
    """Single numbers."""
    tables: dict[Identifier, Table] = Field(default_factory=dict)
    """Tables and matrices."""
    marks: Annotated[list[Marking], Field(max_length=500)] = Field(default_factory=list)
    """Marks by id."""
    errata: Annotated[dict[Identifier, StatedErratum], Field(max_length=20)] = Field(
        default_factory=dict
    )
    """Corrections, with which every number is judged once more."""
    contradictions: list[StatedContradiction] = Field(default_factory=list)
    """Listed with the comparison."""
    headlines: Annotated[list[StatedHeadline], Field(max_length=20)] = Field(default_factory=list)
    """Default: the numbers marked `advice`."""
    words: dict[str, Text] = Field(default_factory=dict)
    """Places, labels and notes, each written once."""
