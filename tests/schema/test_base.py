from typing import Annotated

import jsonschema
import pytest
from pydantic import Field, ValidationError

from rpa_report.schema.base import Model, Number, Whole


class Rate(Model):
    mean: Annotated[Number, Field(ge=0)] = 0
    sd: Number | None = Field(None, gt=0)
    years: Whole = 1


def test_text_and_numbers_are_both_accepted():
    assert Rate(mean="15 %", years="1e3") == Rate(mean=0.15, years=1000)


@pytest.mark.parametrize(
    "given",
    [{"mean": x} for x in (True, "-1", float("inf"), "no")]
    + [{"years": x} for x in (True, "2.5", 2.5, "100%")],
)
def test_refusals(given):
    with pytest.raises(ValidationError):
        Rate(**given)


def test_json_schema_suits_an_editor():
    schema = Rate.model_json_schema()
    editor = jsonschema.Draft202012Validator(schema)
    assert all(editor.is_valid({"mean": x}) for x in (0.39, "15%", "0,39", "1e-3"))
    assert not any(editor.is_valid({key: x}) for key in ("mean", "sd") for x in (-1, "a", True))
