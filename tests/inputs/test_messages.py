from typing import Annotated, Literal

import pytest
from pydantic import Discriminator, Field, Tag, field_validator

from rpa_report.errors import InputError
from rpa_report.inputs.messages import validate
from rpa_report.inputs.yaml_source import read_yaml
from rpa_report.schema.base import Model, Number, Whole


class Rate(Model):
    mean: Annotated[Number, Field(ge=0, le=1)]


class Bounds(Model):
    low: Number
    high: Number


class Stage(Model):
    survival: Number | Rate | Bounds | Literal["solve"]


class Beta(Model):
    kind: Literal["beta"]
    beta: Number


class Normal(Model):
    kind: Literal["normal"]
    sd: Number


Tagged = Annotated[
    Annotated[Rate, Tag("mean")] | Annotated[Number, Tag("plain")],
    Discriminator(lambda value: "mean" if isinstance(value, dict) else "plain"),
]


class Species(Model):
    stages: list[Stage] = Field(default=[], min_length=1)
    census: Literal["pre-breeding", "post-breeding"] = "pre-breeding"
    sites: dict[Literal["river", "lake"], Rate | None] = Field(default={})
    noise: Annotated[Beta | Normal, Field(discriminator="kind")] | None = None
    tagged: Tagged = 0
    ages: tuple[Whole, Whole] | None = None
    adult: bool = False
    name: str = ""

    @field_validator("name")
    @classmethod
    def _not_bob(cls, name):
        raise ValueError("not a fish\nName a fish.")


@pytest.fixture
def problems(tmp_path):
    def problems(text, **options):
        (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
        source = read_yaml(tmp_path / "a.yaml")
        with pytest.raises(InputError) as error:
            validate(Species, options.pop("data", source.data), source, **options)
        return error.value.problems

    return problems


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        ("stages: [{survivl: 1}]", "stages[1].survivl", "Did you mean 'survival'?"),
        ("stages: [{}]", "stages[1].survival", "missing"),
        ("stages: [{survival: {mean: 39}}]", "stages[1].survival.mean", "write 39% or 0.39"),
        ("stages: [{survival: {maen: 1}}]", "stages[1].survival.maen", "'mean'?"),
        ("stages: [{survival: {low: 1}}]", "stages[1].survival.high", "missing"),
        ("stages: [{survival: slove}]", "stages[1].survival", "'solve'?"),
        ("stages: [{survival: '1,480'}]", "stages[1].survival", "1480 or 1.480"),
        ("stages: [{survival: }]", "stages[1].survival", "no value"),
        ("stages: 3", "stages", "must be a list"),
        ("stages: []", "stages", "at least 1"),
        ("census: postbreeding", "census", "'post-breeding'?"),
        ("sites: {lake: {Mean: 1}}", "sites.lake.Mean", "'mean'?"),
        ("sites: {rivr: {mean: 1}}", "sites.rivr", "'river'?"),
        ("noise: {kind: beta, beta: x}", "noise.beta", "not a number"),
        ("noise: {kind: normal, SD: 1}", "noise.SD", "'sd'?"),
        ("noise: {kind: norml}", "noise", "'normal'?"),
        ("tagged: {mean: x}", "tagged.mean", "not a number"),
        ("ages: [1, x]", "ages[2]", "not a number"),
        ("ages: [1]", "ages[2]", "too short"),
        ("adult: maybe", "adult", "yes or no"),
        ("name: Bob", "name", "name: not a fish\n  Fix: Name a fish."),
        ("zzz: 1", "zzz", "The keys here are: stages, census"),
        ("", None, "empty"),
    ],
)
def test_one_slip_gives_one_problem(problems, text, key, words):
    (problem,) = problems(text)
    assert problem.key == key
    assert words in str(problem)


def test_problems_come_in_the_order_of_the_file(problems):
    found = problems("adult: 3\nstages:\n  - survival: 1\n  - survival: x\ncensus: 1\n")
    assert [problem.line for problem in found] == [1, 4, 5]


def test_locate_points_to_the_override(problems):
    (problem,) = problems(
        "adult: no\ncases:\n  - adult: 3\n",
        data={"adult": "3"},
        locate=lambda at: ("cases", 0, *at),
    )
    assert (problem.line, problem.key) == (3, "cases[1].adult")
