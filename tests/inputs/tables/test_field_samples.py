import pytest

from rpa_report.errors import InputError
from rpa_report.inputs.messages import validate
from rpa_report.inputs.tables.field_samples import load_samples
from rpa_report.inputs.yaml_source import read_yaml
from rpa_report.schema.species import PopulationSpec


@pytest.fixture
def load(tmp_path):
    def load(table, *fits):
        (tmp_path / "fish.csv").write_text(table, encoding="utf-8")
        (tmp_path / "species.yaml").write_text("\n  ".join(["field_data:", *fits]))
        source = read_yaml(tmp_path / "species.yaml")
        spec = validate(PopulationSpec, {"name": "Example"} | source.data, source)
        return load_samples(spec, tmp_path, source)

    return load


def test_units_and_groups(load):
    sample = load(
        "TL (cm),weight,site\n5,1,Site 10\n6,2,site 2\n7,3,SITE 2\n8,4,NA\n",
        "length_weight: {file: fish.csv, length: tl, length_unit: cm, weight_unit: kg, by: site}",
    )["length_weight"]
    assert sample.length_mm.tolist() == [50, 60, 70, 80]
    assert sample.labels == ("site 2", "Site 10")
    assert sample.group.tolist() == [1, 0, 0, -1]
    assert sample.of_group(0).weight_g.tolist() == [2000, 3000]


def test_digest_follows_content_not_form(load):
    tables = ["age,length\n1,5.5\n", "Length;Age\n5,5;1\n", "age,length\n1,5.6\n"]
    first, same, other = (load(t, "growth: {file: fish.csv}")["growth"].digest() for t in tables)
    assert first == same != other


def test_problems_of_every_fit_come_together(load):
    with pytest.raises(InputError) as error:
        load(
            "age,length,wieght\n1,-999,2\n",
            "growth: {file: fish.csv}",
            "length_weight: {file: fish.csv}",
            "fecundity: {file: fsh.csv}",
        )
    negative, column, file = error.value.problems
    assert (negative.line, negative.key) == (2, "length")
    assert (column.line, column.key) == (3, "field_data.length_weight.weight")
    assert (column.fix, file.fix) == ("Did you mean 'wieght'?", "Did you mean 'fish.csv'?")


@pytest.mark.parametrize(
    ("table", "fit", "cause"),
    [
        ("year,age\n2010,3\n", "growth: {file: fish.csv}", "both the age and the length"),
        ("age,length_cm\n1,5\n", "growth: {file: fish.csv}", "length_unit: cm"),
        ("age,length\ny,cm\n1,5\n", "growth: {file: fish.csv}", "length_unit: cm"),
        ("age,length\n-,cm\n1,5\n", "growth: {file: fish.csv}", "length_unit: cm"),
        ("age (days),length\n90,5\n", "growth: {file: fish.csv}", "Convert it to years"),
        ("age,length\n1,5\n", "growth: {file: fish.csv, length: age}", "one column"),
        ("length,eggs\n50,0\n", "fecundity: {file: fish.csv}", "0 is too small"),
        ("age\n1\n", "catch_curve: {file: fish.csv, ages: [4, 2]}", "three ages"),
        ("length\n1\n", "catch_curve: {file: fish.csv, length: length, age: a}", "no column 'a'"),
    ],
)
def test_refusals(load, table, fit, cause):
    with pytest.raises(InputError, match=cause):
        load(table, fit)


def test_catch_of_lengths_alone(load):
    sample = load("length\n50\n", "catch_curve: {file: fish.csv, length: length}")["catch_curve"]
    assert sample.age is None
    assert sample.length_mm.tolist() == [50]
