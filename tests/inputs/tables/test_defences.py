"""A table is not misread in silence: guesses stop a run, and so do impossible fits."""

import re

import numpy as np
import pytest
import yaml

from rpa_report.cli import main
from rpa_report.engine.biology.maturity import logistic_ogive
from rpa_report.errors import InputError
from rpa_report.pipeline.stages import load_all
from tests.document.reading import computed_for, text_of
from tests.species_files import NO_SIMULATION, merged, notice_codes, write_species
from tests.surveys import BY_SITE, csv

TRAITS = {"maturity_age": 3, "longevity": 14, "fecundity": {"eggs": 3000}, "mortality": "then"}
BASE = {"format": 3, "name": "Example", "life_history": TRAITS, **NO_SIMULATION}
CURVE = {"life_history": {"growth": {"linf_mm": 400, "k": 0.3}}}
ESTIMATES = {"growth": "linf", "length_weight": "slope", "catch_curve": "z", "fecundity": "slope"}


def fish(seed=0, count=300, linf=400, longevity=14, slope=3.1, condition=1.0):
    rng, k = np.random.default_rng(seed), 4.2 / longevity
    age = 1 + rng.exponential(longevity / 5, count).astype(int) % longevity
    length = linf * -np.expm1(-k * (age + 0.3)) * rng.lognormal(0, 0.08, count)
    weight = condition * 1e-5 * (linf / 2) ** 3 * (2 * length / linf) ** slope
    eggs = weight * 30 * rng.lognormal(0, 0.3, count) + 1
    weight *= rng.lognormal(0, 0.1, count)
    return {
        "age": age,
        "length_mm": length.round(),
        "weight_g": weight.round(2),
        "eggs": eggs.round(),
    }


FISH = fish()
AGE, LENGTH, WEIGHT, EGGS = FISH.values()
CATCH = np.bincount(AGE)[1:8]
PLAIN = csv(**FISH)


def checked(folder, fit, table, keys=None, *changes):
    (folder / "fish.csv").write_text(table, encoding="utf-8")
    data = {"field_data": {fit: {"file": "fish.csv", **(keys or {})}}}
    return load_all(write_species(folder, BASE, {} if fit == "growth" else CURVE, data, *changes))


def estimate(folder, fit, table, keys=None, *changes):
    return checked(folder, fit, table, keys, *changes).findings.get(f"fit.{fit}.{ESTIMATES[fit]}")


def by_annulus():
    rows = np.repeat(np.arange(len(AGE)), AGE)
    annulus = np.concatenate([np.arange(1, age + 1) for age in AGE])
    return csv(which=[f"x{row}" for row in rows], age=annulus, length_mm=LENGTH[rows])


def salmon(written):
    young = AGE < 7
    ages = [written(age + 2, 1 + (row % 2) * (age > 1)) for row, age in enumerate(AGE[young])]
    plain = csv(age=AGE[young] + 2, length_mm=LENGTH[young])
    return csv(age=ages, length_mm=LENGTH[young]), plain


EUROPEAN = salmon(lambda total, river: f"{river}.{total - river - 1}")
GILBERT_RICH = salmon(lambda total, river: f"{total}{river + 1}")
TALLY = csv(age=np.arange(1, 8), n=CATCH)
GUESSES = {
    "unit": ("growth", csv(age=AGE, length=LENGTH), PLAIN),
    "column": ("growth", csv(**FISH, scale_age=AGE + 1), PLAIN),
    "count": ("catch_curve", TALLY, csv(age=AGE[AGE < 8])),
    "across": (
        "catch_curve",
        csv(a50=[3], **{f"a{a}": n for a, n in enumerate(CATCH, 1)}),
        csv(age=AGE[AGE < 8]),
    ),
    "code": ("length_weight", PLAIN + "3,250,99999,5\n", PLAIN),
    "plus_group": (
        "catch_curve",
        csv(age=np.where(AGE > 7, "8+", AGE.astype(str))),
        csv(age=AGE[AGE < 8]),
    ),
    "repeats": ("growth", by_annulus(), PLAIN),
    "european": ("growth", *EUROPEAN),
}


@pytest.mark.parametrize("name", GUESSES)
def test_a_guess_stops_format_3_with_a_line_that_settles_it_and_warns_in_format_2(tmp_path, name):
    fit, table, plain = GUESSES[name]
    with pytest.raises(InputError, match="do not settle") as error:
        checked(tmp_path, fit, table)
    pasted = yaml.safe_load(error.value.problems[0].fix.partition("\n")[2])[fit]
    assert estimate(tmp_path, fit, table, pasted) == pytest.approx(estimate(tmp_path, fit, plain))
    older = checked(tmp_path, fit, table, {}, {"format": 2}).findings
    assert any(code.startswith("guess_") for code in notice_codes(older))


def test_gilbert_rich_ages(tmp_path):
    table, plain = GILBERT_RICH
    with pytest.raises(InputError, match="age_notation: gilbert_rich"):
        checked(tmp_path, "growth", table)
    read = estimate(tmp_path, "growth", table, {"age_notation": "Gilbert-Rich"})
    assert read == pytest.approx(estimate(tmp_path, "growth", plain))


@pytest.mark.parametrize(
    ("fit", "table", "keys"),
    [
        ("growth", csv(**{"age__âge": AGE, "Length / Longueur (mm)": LENGTH}), {}),
        ("growth", "# the age and length, of each\n" + PLAIN, {}),
        ("growth", csv(age=AGE, length=LENGTH / 10, Q7="Centimeters"), {}),
        ("growth", csv(age=AGE, FL_mm=LENGTH / 1.25), {"length": "FL_mm", "to_total_length": 1.25}),
        ("growth", csv(Age=AGE + 4, length_mm=LENGTH, AGE=AGE), {"age": "column 3"}),
        ("length_weight", PLAIN + "3,25,150,5\n", {"skip_lines": 302}),
    ],
)
def test_ways_of_writing_the_same_fish(tmp_path, fit, table, keys):
    assert estimate(tmp_path, fit, table, keys) == pytest.approx(estimate(tmp_path, fit, PLAIN))


@pytest.mark.parametrize("scale", [0.01, 1, 700.5])
def test_catch_per_effort_has_no_scale(tmp_path, scale):
    table = csv(
        age=np.arange(1, 8), cpue=scale * np.exp(-0.4 * np.arange(7)) * [1, 1, 1, 2, 1, 1, 1]
    )
    z = estimate(tmp_path, "catch_curve", table, {"count": "cpue", "relative": True})
    assert z == pytest.approx(0.4)


def test_the_totals_of_a_key_are_known_by_their_values(tmp_path):
    key = {"length_mm": [100, 150, 200, 250], "xq": [400, 200, 100, 20]}
    table = csv(**key, a1=[10, 0, 0, 0], a2=[0, 10, 0, 0], a3=[0, 0, 10, 0], a4=[0, 0, 0, 10])
    keys = {"age_length_key": True, "across": "ages", "weighted": False}
    with pytest.raises(InputError, match="total: xq"):
        checked(tmp_path, "catch_curve", table, keys)
    z = estimate(tmp_path, "catch_curve", table, keys | {"total": "xq"})
    assert z == pytest.approx(-np.polyfit(range(4), np.log(key["xq"]), 1)[0])


def test_a_key_in_percentages_is_multiplied_by_its_totals(tmp_path):
    key = {"length_mm": [100, 150, 200, 250], "n": [400, 200, 80, 20]}
    table = csv(**key, a1=[100, 0, 0, 0], a2=[0, 100, 0, 0], a3=[0, 0, 100, 0], a4=[0, 0, 0, 100])
    keys = {"across": "ages", "weighted": False}
    with pytest.raises(InputError, match="adds up to 100"):
        checked(tmp_path, "catch_curve", table, keys)
    z = estimate(tmp_path, "catch_curve", table, keys | {"total": "n"})
    assert z == pytest.approx(-np.polyfit(range(4), np.log(key["n"]), 1)[0])


def test_several_readers_are_no_table_of_counts(tmp_path):
    with pytest.raises(InputError, match=r"readings of each fish's age(.|\n)*age: age1"):
        checked(
            tmp_path,
            "catch_curve",
            csv(age1=AGE, age2=AGE + (EGGS % 3 == 0), age3=AGE),
            {},
            {"format": 2},
        )


@pytest.mark.parametrize(
    ("labels", "code"),
    [(["F", "M"], "fit_sexes_differ_growth"), (["3", "7"], "fit_groups_differ")],
)
def test_groups_that_differ_are_found_under_any_heading(tmp_path, labels, code):
    table = csv(age=AGE, length_mm=LENGTH * np.tile([1.25, 1], 150), v9=np.tile(labels, 150))
    assert code in notice_codes(checked(tmp_path, "growth", table).findings)


QUOTA = np.concatenate([np.flatnonzero(at == LENGTH // 20)[:6] for at in range(25)])
MATURE = logistic_ogive(AGE, 2.5, 4) > np.random.default_rng(2).random(300)


@pytest.mark.parametrize(
    ("fit", "table", "code"),
    [
        ("growth", csv(age=AGE, length_mm=LENGTH, length_type="SL"), "fit_qualified_length"),
        ("growth", "Lengths are fork lengths\n" + PLAIN, "fit_qualified_length"),
        ("growth", csv(age=AGE, length_mm=LENGTH, sex="M"), "fit_only_males"),
        ("growth", csv(age=AGE, length_mm=np.minimum(LENGTH, 340)), "fit_lengths_capped"),
        ("growth", PLAIN + csv(**fish(1, linf=300)), "fit_blocks_differ"),
        (
            "catch_curve",
            csv(age=np.where(EGGS % 9, AGE, 0), length_mm=LENGTH),
            "fit_age_zero_large",
        ),
        ("catch_curve", csv(age=AGE[QUOTA], length_mm=LENGTH[QUOTA]), "fit_quota_by_length"),
        (
            "catch_curve",
            csv(age=range(1, 8), n=CATCH, nets=[9, 9, 9, 5, 5, 5, 5]),
            "fit_qualified_count",
        ),
        ("length_weight", csv(**FISH, weight_type="gutted"), "fit_qualified_weight"),
        (
            "growth",
            PLAIN.replace("length_mm", "length (mm)") + "Note: all are standard lengths\n",
            "fit_qualified_length",
        ),
        ("growth", "Weighed on a Tuesday\n" + PLAIN, "unread_notes"),
        ("growth", PLAIN, "unread_columns"),
        ("fecundity", csv(**FISH, subsample_fraction=0.1), "fit_qualified_eggs"),
        ("catch_curve", csv(**FISH, raising_factor=AGE % 2 + 1), "fit_qualified_age"),
        (
            "catch_curve",
            csv(age=[*AGE, *(AGE + 1) // 2], gear=["trap"] * 300 + ["seine"] * 300),
            "fit_groups_unlike",
        ),
        ("catch_curve", PLAIN + "".join(PLAIN.splitlines(True)[200:]), "fit_rows_copied"),
        ("catch_curve", csv(age=[*AGE + 1, *[0] * 200, *[1] * 9]), "fit_age_zero_apart"),
        (
            "maturity",
            csv(age=AGE, mature=np.where(MATURE | (EGGS % 3 == 0), MATURE.astype(str), "")),
            "fit_maturity_blank",
        ),
        ("maturity", csv(age=AGE, mature=(AGE > 1) & (EGGS % 4 > 0)), "fit_ogive_misfits"),
    ],
)
def test_what_else_a_table_says_is_noticed(tmp_path, fit, table, code):
    keys = {"accept": ["ogive", "rows"]} | ({"count": "n"} if "nets" in table else {})
    assert code in notice_codes(checked(tmp_path, fit, table, keys).findings)


def test_maturity_as_numbers_percentages_or_stages(tmp_path):
    def age_50(table, **keys):
        return checked(tmp_path, "maturity", table, keys).findings.get("fit.maturity.age_50")

    ages, fish, mature = np.arange(1, 8), CATCH, np.bincount(AGE, MATURE)[1:8]
    single = age_50(csv(age=AGE[AGE < 8], mature=MATURE[AGE < 8]))
    assert age_50(csv(age=ages, n=fish, mature=mature), count="n") == pytest.approx(single)
    percent = csv(age=ages, n=fish, **{"mature (%)": 100 * mature / fish})
    assert age_50(percent, count="n") == pytest.approx(single)
    with pytest.raises(InputError, match="what these mean under 'mature': 1, 9"):
        age_50(csv(age=AGE, mature=np.where(EGGS % 5, 1 + MATURE, 9)), mature_codes=2)


SOME = np.arange(300) % 60 == 7
IMPOSSIBLE = {
    "rows in cm": (
        "length_weight",
        {"length_mm": np.where(SOME, LENGTH / 10, LENGTH)},
        "lines 9, 69, 129, 189, 249",
    ),
    "old fish in cm": (
        "growth",
        {"length_mm": np.where(AGE > 9, LENGTH / 10, LENGTH)},
        "accept: rows",
    ),
    "slips in ages": ("catch_curve", {"age": [41, 40, 40, *AGE[3:]]}, "lines 2-4"),
    "inches": ("growth", {"length_mm": LENGTH / 25.4}, "accept: size"),
    "half in cm": ("growth", {"length_mm": LENGTH / np.tile([1, 10], 150)}, "accept: scatter"),
    "late ages": ("growth", {"age": AGE + 6}, "no length until"),
    "ounces": ("length_weight", {"weight_g": WEIGHT / 28.35}, "accept: weight"),
    "swapped": ("length_weight", {"weight_g": LENGTH, "length_mm": WEIGHT}, "accept: slope"),
    "thousands": ("fecundity", {"eggs": EGGS / 1000}, "accept: eggs"),
    "squeezed ages": ("growth", {"age": 3 + AGE / 13}, "accept: growth"),
    "the young alone": ("growth", {"age": AGE / 5.1}, "accept: maturity"),
    "cm beside the curve": ("fecundity", {"length_mm": LENGTH / 10}, "accept: lengths"),
}


@pytest.mark.parametrize("name", IMPOSSIBLE)
def test_an_impossible_fit_stops_the_run_until_it_is_accepted(tmp_path, name):
    fit, columns, said = IMPOSSIBLE[name]
    with pytest.raises(InputError, match=said) as error:
        checked(tmp_path, fit, table := csv(**FISH | columns))
    keys = {"accept": re.findall(r"accept: (\w+)", str(error.value))}
    files, data = {"fish.csv": table}, {"field_data": {fit: {"file": "fish.csv", **keys}}}
    try:
        run = computed_for(tmp_path, BASE, {} if fit == "growth" else CURVE, data, files=files)
    except InputError as refusal:
        assert "accept" not in str(refusal)  # some leave no population at all
        return
    assert "fit" in run.abstract("en") or "condition factor" in run.abstract("en")
    assert run.remarks() and run.warnings("fr")


def test_clean_tables_from_a_minnow_to_a_sturgeon_raise_no_alarm(tmp_path):
    rng = np.random.default_rng(21)
    for seed, size in enumerate(np.linspace(0, 1, 24)):
        linf, longevity = 55 * 35**size, round(4 * 22**size)
        count, maturity = rng.integers(80, 400), max(round(longevity / 4.5), 1)
        columns = fish(seed, count, linf, longevity, rng.uniform(2.7, 3.35), rng.uniform(0.2, 2.5))
        columns |= {
            "fish_id": np.arange(count) % 70 + 1,
            "year": 2020 + np.arange(count) // 70,
            "sex": rng.choice(["F", "M", ""], count),
            "site": rng.choice(["North Fork", "left bank", "dry run"], count),
            "net": np.sort(rng.integers(1, 30, count)),
            "size_class": columns["length_mm"] // (linf // 25) * (linf // 25),
        }
        ogive = logistic_ogive(columns["age"], maturity + 0.5, 1.5 * maturity + 1)
        (tmp_path / "fish.csv").write_text(csv(**columns, mature=ogive > rng.random(count)))
        fits = {fit: {"file": "fish.csv"} for fit in (*ESTIMATES, "maturity")}
        fits["growth"]["bootstrap"] = 100
        traits = {"maturity_age": maturity, "longevity": longevity}
        path = write_species(tmp_path, BASE, {"field_data": fits, "life_history": traits})
        codes = notice_codes(load_all(path).findings)
        assert not [
            c
            for c in codes
            if re.match(
                "guess|impossible|fit_(groups|sexes|rows|qual|quota|lengths|age_z|ogive|mat)", c
            )
        ], seed


@pytest.mark.parametrize("words", [(0, 1), ("Immature", "Mature"), ("II", "IV")])
def test_an_ogive_is_fitted_and_is_the_models_maturity(tmp_path, words):
    ages = np.tile(np.arange(1, 11), 200)
    mature = np.random.default_rng(1).random(2000) < logistic_ogive(ages, 4, 6.5)
    keys = {"mature_codes": "IV"} if "IV" in words else {}
    table = csv(age=ages, maturité=np.array(words)[mature.astype(int)])
    loaded = checked(tmp_path, "maturity", table, keys, {"life_history": {"maturity_age": None}})
    get, ogive = loaded.findings.get, loaded.models[""].spec.life_history.maturity
    assert (ogive.age_50, ogive.age_95) == pytest.approx((4, 6.5), abs=0.25)
    fitted = logistic_ogive(ages, get("fit.maturity.age_50"), get("fit.maturity.age_95"))
    # At the maximum, the fitted shares have the data's sum and the data's mean age.
    assert [fitted.sum(), fitted @ ages] == pytest.approx([mature.sum(), mature @ ages])
    if keys:
        with pytest.raises(InputError, match="are: II, IV"):
            checked(tmp_path, "maturity", table)


def test_a_knife_edge_is_a_steep_ogive(tmp_path):
    get = checked(tmp_path, "maturity", csv(age=AGE, mature=AGE > 3)).findings.get
    assert 3.3 < get("fit.maturity.age_50") < get("fit.maturity.age_95") < 4


def test_the_new_readings_reach_the_draft_in_both_languages(tmp_path):
    data = {
        "maturity": {"file": "fish.csv", "id": "tag", "skip_lines": 2},
        "catch_curve": {"file": "catch.csv", "count": "cpue", "relative": True},
        "growth": {"file": "fish.csv", "to_total_length": {"slope": 1.1, "intercept_mm": 2}},
    }
    traits = {"maturity_age": None, "length_weight": {"a": 0.01, "b": 3, "length_unit": "cm"}}
    files = {"fish.csv": csv(**FISH, tag=range(300), mature=LENGTH > 260)}
    files["catch.csv"] = csv(age=range(1, 8), cpue=CATCH / 100)
    run = computed_for(tmp_path, BASE, {"field_data": data, "life_history": traits}, files=files)
    assert run.loaded.models[""].schedule.weight_at_length_g(np.array(200)) == pytest.approx(80)
    for said in ("Half are mature", "the same weight", "1.1 times", "counted once", "line 2"):
        assert said in text_of(run)
    assert "régression logistique" in text_of(run, "fr")


def test_yearly_matrices_are_the_years_that_are_simulated(tmp_path):
    years = np.array(
        [
            [[0, 1, f], [s, 0, 0], [0, 0.5, a]]
            for f, s, a in ((9, 0.1, 0.5), (0, 0.3, 1), (4, 0.2, 0.2))
        ]
    )
    (tmp_path / "last.csv").write_text("\n".join(",".join(map(str, row)) for row in years[2]))
    cycle = {"yearly_matrices": [*years[:2].tolist(), "last.csv"], "census": "pre-breeding"}
    run = computed_for(tmp_path, merged(BASE, {"life_history": None, "life_cycle": cycle}))
    rng, numbers, logs = np.random.default_rng(0), np.ones(3), []
    for year in rng.integers(3, size=40_000):
        logs.append(np.log((numbers := years[year] @ numbers / numbers.sum()).sum()))
    assert run.results.get("lambda") == pytest.approx(
        np.abs(np.linalg.eigvals(years.mean(0))).max()
    )
    assert run.results.get("stochastic_growth") == pytest.approx(np.exp(np.mean(logs)), rel=0.004)
    assert "mean of 3 matrices" in text_of(run) and "de 3 matrices" in text_of(run, "fr")


def test_new_proposes_every_reading_and_check_draws_even_a_fit_that_stops(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    columns = {"Âge": AGE, "Long": LENGTH, "length": LENGTH / 25.4, "wt": WEIGHT / 453.59237}
    species = np.where(SOME, "chub", "dace")
    (tmp_path / "a b.csv").write_text(csv(**columns, espèce=species), encoding="utf-8")
    (tmp_path / "sites.csv").write_text(csv(**BY_SITE))
    assert main(["new", "dace", "--from", "a b.csv", "sites.csv"]) == 0
    path = tmp_path / "dace/species.yaml"
    data = yaml.safe_load(text := path.read_text(encoding="utf-8"))["field_data"]
    assert (data["growth"]["length_unit"], data["length_weight"]["weight_unit"]) == ("in", "lb")
    assert data["growth"]["where"] == {"espèce": "dace"}
    assert (data["counts"]["site"], data["counts"]["effort"]) == ("site", "area_m2")
    assert load_all(path).findings.get("fit.growth.linf") == pytest.approx(400, rel=0.05)
    assert main(["check", "dace"]) == 0 and "lines marked CONFIRM" in capsys.readouterr().out
    (picture := tmp_path / "output/dace/fits.png").unlink()
    path.write_text(text.replace("length_unit: in", "length_unit: mm"), encoding="utf-8")
    assert main(["check", "dace"]) == 2 and picture.read_bytes().startswith(b"\x89PNG")


def test_an_upgraded_file_keeps_its_guesses(tmp_path):
    before = estimate(tmp_path, "growth", csv(age=AGE, length=LENGTH), {}, {"format": 2})
    assert main(["upgrade", str(tmp_path)]) == 0
    assert load_all(tmp_path).findings.get("fit.growth.linf") == before
