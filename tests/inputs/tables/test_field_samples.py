import math

import numpy as np
import openpyxl
import pytest

from rpa_report.errors import InputError
from rpa_report.inputs.messages import validate
from rpa_report.inputs.tables.field_samples import load_samples
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.yaml_source import read_yaml
from rpa_report.schema.species import PopulationSpec

SPECIES = {"name": "Example", "life_history": {"longevity": 9}}


@pytest.fixture
def load(tmp_path):
    def load(table, *fits):
        (tmp_path / "fish.csv").write_text(table, encoding="utf-8")
        (tmp_path / "species.yaml").write_text("\n  ".join(["field_data:", *fits]))
        source = read_yaml(tmp_path / "species.yaml")
        spec = validate(PopulationSpec, SPECIES | source.data, source)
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
            "age,length,wieght\n1,-5,2\n",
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
        ("age,length_cm\n1,5\n", "growth: {file: fish.csv, length_unit: mm}", "is in cm, but"),
        ("age,length\n-,cm\n1,5\n", "growth: {file: fish.csv, length_unit: in}", "is in cm, but"),
        ("age (mo),length\n9,5\n", "growth: {file: fish.csv, age_unit: years}", "is in months"),
        ("age,length_m\n1,150\n", "growth: {file: fish.csv}", "seems to be in metres"),
        ("length,weight (lb/oz)\n9,5\n", "length_weight: {file: fish.csv}", "in lb or oz"),
        ("age,length\n12,5\n24,9\n60,9\n", "growth: {file: fish.csv}", "age_unit: months"),
        ("age,length\n-1,5\n", "growth: {file: fish.csv}", "missing: {age: -1}"),
        ("age\n1\n2\n3+\n4\n", "catch_curve: {file: fish.csv}", "plus_group: 3"),
        (
            "age,tl,catch\n1,5,7\n1,6,2\n2,8,7\n2,9,3\n",
            "catch_curve: {file: fish.csv}",
            "count: none",
        ),
        ("age,hauled\n1,70\n2,30\n3,9\n", "catch_curve: {file: fish.csv}", "count: hauled"),
        ("age,n,freq\n1,70,7\n2,30,3\n", "catch_curve: {file: fish.csv}", "'n' or 'freq'"),
        ("age,sex\n1,M\n", "catch_curve: {file: fish.csv, where: {sex: F}}", "'sex' are: M"),
        ("age,sex\n1,M\n", "catch_curve: {file: fish.csv, where: {sx: M}}", "mean 'sex'"),
        ("age\n1\n", "catch_curve: {file: fish.csv, filter: {sex: F}}", "rows with where"),
        ("age\n1\n", "catch_curve: {file: fish.csv, where: {age: {not: 1}}}", "a list of values"),
        ("age\n1\n", "catch_curve: {file: fish.csv, missing: {TL: 9}}", "not a measure"),
        ("age,length\n1,5\n", "growth: {file: fish.csv, means: true}", "count: n"),
        ("size,1,2,3\n50,9,0,0\n70,0,4,2\n", "growth: {file: fish.csv}", "seem to be lengths"),
        ("length,a1,a2,a3\n90,30,60,80\n", "growth: {file: fish.csv}", "seem to count fish"),
        ("age,length\n1,5\n", "growth: {file: fish.csv, length: age}", "one column"),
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


@pytest.fixture
def read(load):
    def read(fit, table, keys=""):
        return load(table, f"{fit}: {{file: fish.csv, {keys}}}")[fit]

    return read


def said(sample):
    return {n.code: n.facts for n in sample.notices if not n.code.startswith("unread_")}


@pytest.mark.parametrize(
    ("measure", "unit", "headings"),
    [
        ("length", "cm", "LengthCM|TLcm|lengthcm|FL.cm|Length in cm|Longueur (cm)|len_cm_total"),
        ("length", "cm", "Length (nearest 0.5 cm)|longueur en centimètres|Length [cm] at capture"),
        (
            "length",
            "in",
            'TL_in|LengthIn|Length (inches)|longueur (po)|Length (")|length in inches',
        ),
        ("length", "mm", "length in mm|TLmm|Length (mm)"),
        ("length", None, "length|length in river|margin|Length (total)|lengths|TL|SL|maximum"),
        ("weight", "lb", "Weight (lbs)|wt_lb|poids en livres|WeightPounds"),
        ("weight", "kg", "WtKg|weightkg|Masse (kg)"),
        ("weight", "oz", "weight.oz|poids (onces)"),
        ("weight", None, "weight|wgt|weighing|w"),
        ("age", "months", "age_mo|AgeMonths|âge en mois|Age (months)|age months old|agemo"),
        ("age", "days", "age (d)|Âge (jours)|age_dph"),
        ("age", None, "age|aged|age_J|otolith age|AgeID|age1|age_month_adjusted_by_reader"),
        ("eggs", "thousands", "eggs (x1000)|Eggs (× 1,000)|oeufs (milliers)|eggs ('000)"),
    ],
)
def test_units_in_headings(measure, unit, headings):
    found = {heading: units_in(heading, measure) for heading in headings.split("|")}
    assert found == dict.fromkeys(found, [unit] if unit else [])


@pytest.mark.parametrize(
    ("table", "keys"),
    [
        ("age,length\n2,254\n", ""),
        ("AgeMonths,LengthCM\n24,25.4\n", ""),
        ("âge;longueur (po)\n2+;10\n", ""),
        ("age,length\ndays,m\n730,0.254\n", ""),
        ("age,length\n24,10\n", "age_unit: mois, length_unit: inches"),
        ("age,length_m\n2,254\n", "length_unit: mm"),
    ],
)
def test_one_fish_in_any_unit(read, table, keys):
    sample = read("growth", table, keys)
    assert (sample.age.tolist(), sample.length_mm.tolist()) == ([2], [pytest.approx(254)])


def test_weights_and_eggs_are_converted_and_it_is_said(read):
    pounds = read("length_weight", "length,Weight (lb)\n300,2\n")
    ounces = read("length_weight", "length,weight\n300,32\n", "weight_unit: ounces")
    assert [*pounds.weight_g, *ounces.weight_g] == pytest.approx([907.18474] * 2)
    assert said(pounds)["read_unit"].items() >= {"column": "Weight (lb)", "unit": "lb"}.items()
    assert read("fecundity", "length,œufs (milliers)\n300,2.5\n").eggs.tolist() == [2500]


@pytest.mark.parametrize(
    "name", ["Count", "catch", "N", "number", "freq", "Effectif", "No. of fish"]
)
def test_count_columns_by_their_usual_names(read, name):
    sample = read("catch_curve", f"year,age,{name}\n2020,1,60\n2020,2,25\n2021,1,50\n2021,2,25\n")
    assert sample.count.tolist() == [60, 25, 50, 25]
    assert said(sample)["read_counts"]["column"] == name


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("number", range(1, 25)),
        ("no", [7001 + 37 * fish % 101 for fish in range(24)]),
        ("count", [1] * 24),
        ("n", [8] * 24),
        ("catch", ["net", "trap"] * 12),
        ("Catch (kg)", [2, 3] * 12),
        ("2020", [0, 1] * 12),
        ("count", [300, 900, 2000] * 8),
        ("cohort", [2019, 2018, 2017] * 8),
    ],
)
def test_columns_that_count_nothing(read, heading, values):
    rows = "".join(f"{1 + at % 3},{value}\n" for at, value in enumerate(values))
    sample = read("catch_curve", f"age,{heading}\n{rows}")
    assert (sample.count, said(sample)) == (None, {})


def test_single_fish_with_a_haul_number_stay_single_with_a_warning(read):
    sample = read("catch_curve", "catch,age\n7,1\n7,1\n7,2\n9,1\n9,2\n")
    assert (sample.count, set(said(sample))) == (None, {"guess_not_counts"})


def test_count_can_be_declined_and_blank_counts_are_named(read):
    table = "age,count\n1,5\n2,\n3,2\n"
    assert read("catch_curve", table, "count: none").count is None
    assert said(read("catch_curve", table))["fit_rows_without_count"]["lines"] == "3"


@pytest.mark.parametrize(
    ("ages", "keys", "open_age"),
    [
        ("0+ 1+ 2+ 3+", "", math.inf),
        ("0+ 1 2 3", "", math.inf),
        ("YOY 1 2+ 3+", "plus_group: none", math.inf),
        ("0 1 2 3+", "", 3),
        ("0 1 2 >2", "", 3),
        ("0+ 1+ 2+ ≥3", "", 3),
        ("0+ 1+ 2+ 3+", "plus_group: 3+", 3),
    ],
)
def test_plus_ages(read, ages, keys, open_age):
    sample = read("catch_curve", "\n".join(["age", *ages.split()]), keys)
    assert (sample.age.tolist(), sample.open_age) == ([0, 1, 2, 3], open_age)
    assert ("read_plus_group" in said(sample)) == (open_age == 3)


@pytest.mark.parametrize(
    "table",
    [
        "year,age1,age2,age3\n2020,90,40,15\n2021,80,30,\n",
        "Catch\nyear,1,2,3,Total\n2020,90,40,15,145\n2021,80,30,0,110\nTotal,170,70,15,255\n",
        "Âge 3;Âge 2;Âge 1;year\n15;40;90;2020\n-;30;80;2021\n15;70;170;\n",
        "year,1+,2+,3+\n2020,90,40,15\n2021,80,30,0\n",
        "age,2020,2021\n1,90,80\n2,40,30\n3,15,NA\n",
    ],
)
def test_a_column_for_each_age_or_year(read, table):
    sample = read("catch_curve", table, "by: year")
    sample = sample.rows(sample.count > 0)
    cells = sorted(zip(sample.group, sample.age, sample.count, strict=True))
    assert cells == [(0, 1, 90), (0, 2, 40), (0, 3, 15), (1, 1, 80), (1, 2, 30)]
    assert (sample.labels, sample.open_age) == (("2020", "2021"), math.inf)


def test_wide_tables_of_lengths(read):
    lengths = read("growth", "year,age 1 (cm),age 2 (cm),age 3+ (cm)\n2020,5,9,12\n")
    assert (lengths.length_mm.tolist(), lengths.open_age) == ([50, 90, 120], 3)
    tally = read("growth", "length,1,2,3\n50,4,,\n90,,3,1\n")
    assert (tally.age.tolist(), tally.count.tolist(), tally.means) == ([1, 2, 3], [4, 3, 1], False)


def test_means_are_told_from_frequencies(read):
    means = read("growth", "age,mean length (cm),SD,n\n1,5,0.5,30\n2,9,0.7,12\n")
    assert (means.means, means.length_sd_mm.tolist()) == (True, [5, 7])
    assert read("growth", "age,length,n\n1,50,30\n2,90,12\n").means
    assert not read("growth", "age,length,n\n1,50,30\n1,60,9\n2,90,12\n").means


def test_missing_value_codes(read):
    table = "age,length\n1,99\n88,120\n2,-999\nUNK,0\n3,9999\n"
    sample = read("growth", table, "missing: {age: [88, unk]}")
    np.testing.assert_equal(sample.age, [1, math.nan, 2, math.nan, 3])
    np.testing.assert_equal(sample.length_mm, [99, 120, math.nan, math.nan, math.nan])
    assert said(sample)["read_zeros"]["lines"] == "5"
    assert said(sample)["guess_code"]["lines"] == "6"
    assert np.isnan(read("growth", "age,length\n77,77.0\n", "missing: 77").length_mm).all()


def test_ages_past_the_longevity(read):
    sample = read("catch_curve", "age\n" + "2\n" * 8 + "99\n7\n11\n99\n")
    assert (np.nanmax(sample.age), np.isnan(sample.age).sum()) == (11, 2)
    assert said(sample)["guess_code"]["lines"] == "10, 13"
    assert said(sample)["fit_past_longevity"]["lines"] == "12"
    slip = read("catch_curve", "age\n" + "2\n" * 8 + "7\n44\n")
    assert said(slip)["guess_code"]["lines"] == "11"
    long_lived = read("catch_curve", "age\n" + "2\n" * 8 + "8\n14\n22\n31\n")
    assert long_lived.age.max() == 31


@pytest.mark.parametrize(
    ("where", "ages"),
    [
        ("{sexe: F}", [1, 2]),
        ("{sexe: [female, '']}", [1, 2, 4]),
        ("{species: DACE, year: 2021}", [3, 4]),
        ("{year: {min: 2021}, species: [dace]}", [3, 4]),
    ],
)
def test_filters(read, where, ages):
    table = "species,Sexe,year,age\nDace,f,2019,1\nDace,Femelle,2020,2\nDace,mâle,2021.0,3\n"
    table += "Dace,NA,2021,4\nChub,M,2021,unreadable\n"
    sample = read("catch_curve", table, f"where: {where}")
    assert sample.age.tolist() == ages
    assert set(said(sample)) - {"read_one_species", "fit_only_males"} == {"read_filter"}


def test_mixed_species_are_named(read):
    sample = read("length_weight", "Espèce,length,weight\nméné,50,1\nchabot,60,2\nMéné,70,3\n")
    assert said(sample)["fit_species_mixed"]["names"] == "chabot, méné"


def test_total_with_no_label(read):
    assert read("growth", "age,length\n" + "2,50\n" * 12 + "24,600\n").age.tolist() == [2] * 12


def test_lengths_that_were_not_asked_for_never_stop_a_catch_curve(read):
    assert read("catch_curve", "age,length\n1,5\n,7\n").length_mm.tolist() == [5, 7]
    assert read("catch_curve", "age,length\n1,5\n,big\n").length_mm is None


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Not aged", (6, 90)),
        ("Number measured,Number aged", ("9,3", "100,10")),
        ("Total", (9, 100)),
    ],
)
def test_a_key_by_length_and_age_keeps_its_unaged_fish(read, heading, cells):
    table = f"length,{heading},Age 1,Age 2,Age 3\n10,{cells[0]},3,0,0\n20,{cells[1]},0,6,4\n"
    sample = read("catch_curve", table, "age_length_key: true")
    unaged = sample.rows(np.isnan(sample.age))
    assert (unaged.length_mm.tolist(), unaged.count.tolist()) == ([10, 20], [6, 90])
    assert (sample.count.sum(), said(sample)["read_unaged"]["count"]) == (109, 96)


def test_a_total_of_the_aged_fish_adds_none(read):
    table = "length,Age 1,Age 2,Age 3,Total\n10,3,0,0,3\n20,0,6,4,10\n"
    assert read("catch_curve", table, "age_length_key: true").count.sum() == 13


@pytest.mark.parametrize("name", ["Number measured", "No. aged", "n sampled"])
def test_counts_named_for_what_was_done_to_the_fish(read, name):
    sample = read("growth", f"age,mean length,{name}\n1,50,60\n2,80,25\n3,95,7\n")
    assert (sample.count.tolist(), sample.means) == ([60, 25, 7], True)


def test_a_column_of_units(read):
    table = "age,length,units\n2,25.4,cm\n3,30,{}\n"
    assert read("growth", table.format("CM")).length_mm.tolist() == pytest.approx([254, 300])
    with pytest.raises(InputError, match="mixes cm and mm"):
        read("growth", table.format("mm"))
    with pytest.raises(InputError, match="is in cm, but length_unit says mm"):
        read("growth", table.format("cm"), "length_unit: mm")


def test_ounces_beside_pounds(read):
    split = read("length_weight", "length,Weight (lb),oz\n300,1,8\n200,0,4\n400,3,\n")
    twice = read("length_weight", "length,Weight (lb),oz\n300,1.5,24\n200,0.25,4\n400,3,48\n")
    grams = pytest.approx([680.39, 113.40, 1360.78], abs=0.01)
    assert (split.weight_g.tolist(), twice.weight_g.tolist()) == (grams, grams)


def test_species_by_their_id_are_seen_to_be_mixed(read):
    sample = read("growth", "age,length,Species_ID\n1,50,SHI\n1,90,DAC\n")
    assert said(sample)["fit_species_mixed"]["count"] == 2


@pytest.mark.parametrize(
    ("heading", "more"),
    [
        ("Evisc_Wt_g", "evisc"),
        ("weight at tagging (g)", "tagging"),
        ("weight (100s) g", "100s"),
        ("Whole wet weight (g)", None),
        ("poids moyen en g", None),
    ],
)
def test_a_heading_that_says_more_than_its_measure(read, heading, more):
    sample = read("length_weight", f"TL_mm,{heading}\n50,2\n60,3\n", f"weight: '{heading}'")
    assert said(sample).get("heading_says_more", {}).get("text") == more


def test_an_age_written_once_for_a_block(read):
    ditto = "".join(
        f"{age if at == 0 else ''},{40 * age + at}\n" for age in (1, 2, 3) for at in range(9)
    )
    assert said(read("growth", f"age,length_mm\n{ditto}"))["fit_mostly_blank"]["count"] == 24
    subsample = ditto.replace("\n,44", "\n1,44")
    assert "fit_mostly_blank" not in said(read("growth", f"age,length_mm\n{subsample}"))


def test_struck_out_rows_and_comments_are_reported(load, tmp_path):
    book = openpyxl.Workbook()
    for row in (["length_mm", "eggs"], [50, 200], [60, 9], [70, 500]):
        book.active.append(row)
    book.active["B3"].font = openpyxl.styles.Font(strike=True)
    book.active["B1"].comment = openpyxl.comments.Comment("Halved & rounded", "")
    book.save(tmp_path / "eggs.xlsx")
    notices = {
        n.code: n.facts for n in load("", "fecundity: {file: eggs.xlsx}")["fecundity"].notices
    }
    assert notices["fit_struck_out"]["lines"] == "3"
    assert notices["unread_notes"]["text"] == "Halved & rounded"


@pytest.mark.parametrize(("step", "warned"), [(20, True), (2, False)])
def test_lengths_in_coarse_classes(read, step, warned):
    rows = "".join(f"{1 + at % 4},{(30 + at) // step * step}\n" for at in range(60))
    assert ("fit_class_bounds" in said(read("growth", f"age,length_mm\n{rows}"))) == warned
