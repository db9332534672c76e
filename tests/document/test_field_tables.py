"""What the terminal and the draft say of field tables."""

import numpy as np
import pytest

from rpa_report.document.language.wording import bundled_wording
from rpa_report.engine.analyses.parameters.extrapolation import check_extrapolated_habitat
from rpa_report.engine.biology.growth import length_at_age
from rpa_report.resources import TEMPLATES
from tests.document.reading import computed_for, text_of
from tests.species_files import NO_SIMULATION, QUICK, TRAITS, build, notice_codes, run

FITTED = {"life_history": {"growth": None}}


def table(headings, rows):
    return "\n".join([headings, *(",".join(map(str, row)) for row in rows)])


def survey():
    """Fish of two species and both sexes, of which a third were aged."""
    rng = np.random.default_rng(4)
    ages = np.minimum(rng.geometric(0.35, 600), 8)
    sexes = np.resize(["F", "M"], 600)
    cm = length_at_age(ages, (20, 0.3, -0.2)) * np.where(sexes == "F", 1, 0.8) + rng.normal(
        0, 0.3, 600
    )
    written = [f"{age}+" if at % 3 == 0 else "" for at, age in enumerate(ages)]
    rows = [
        ["chub", *fish, f"{fish[2] ** 3 / 100:.2f}"]
        for fish in zip(sexes, written, cm.round(1), strict=True)
    ]
    rows += [["chub", "F", 99, 12, 0], ["dace", "F", -999, 12, 9999]]
    return table("species,sex,age,TL (cm),weight", rows)


def test_methods_say_how_each_table_was_read(tmp_path):
    fits = {
        "growth": {"file": "means.csv", "through_hatch": True},
        "length_weight": {"file": "fish.csv", "where": {"sex": ["F", ""]}},
        "catch_curve": {"file": "fish.csv", "age_length_key": True, "plus_group": 8},
    }
    means = [(12, 61, 40), (24, 96, 31), (36, 124, 22), (48, 143, 9), (60, 159, 6), (72, 168, 4)]
    files = {"fish.csv": survey(), "means.csv": table("age_mo,length,n", means)}
    hatch = {"field_data": fits, "life_history": {"growth": {"hatch_length_mm": 7}}}
    computed = computed_for(tmp_path, TRAITS, NO_SIMULATION, FITTED, hatch, files=files)
    english, french = text_of(computed), text_of(computed, "fr")
    for phrase in (
        "“age_mo” were converted from months to years",
        "“TL (cm)” was read as length",
        "each length was read as a mean",
        "to 6 mean lengths at age",
        "a length of 7 mm at hatch",
        "in which “sex” is F (302 of 602)",
        "such as 1+ was read as age 1",
        "age 8 and older were read as one open group",
        "entries of -999 under “age” were read as missing",
        "a zero under “weight”",
        "age-length key with length classes of 5 mm",
    ):
        assert phrase in english
    assert "assigned an age from their length" not in english
    for phrase in ("de mois en années", "clé âge-longueur à classes de 5 mm", "(302 sur 602)"):
        assert phrase in french


def test_cautions_give_their_size_and_lines(tmp_path):
    fits = {
        "field_data": {fit: {"file": "a.csv"} for fit in ("growth", "length_weight", "catch_curve")}
    }
    computed = computed_for(
        tmp_path, TRAITS, NO_SIMULATION, FITTED, fits, files={"a.csv": survey()}
    )
    english = " ".join(computed.warnings())
    for phrase in (
        "99 under “age” (line 602) is far above",
        "ages of up to 8 are past the longevity of 6",
        "9999 under “weight” (line 603)",
        "2 species (chub, dace)",
        "add “where: {sex: F}”",
        "; a key gives 0.",
    ):
        assert phrase in english
    assert len(computed.warnings("fr")) == len(computed.warnings())


def test_every_reading_has_its_place_in_the_methods():
    template = (TEMPLATES / "methods" / "field_data.html.j2").read_text(encoding="utf-8")
    wording = bundled_wording("en")
    codes = [
        key[7:]
        for key in wording
        if key.startswith("notice.read_") and "{{ file }}" in wording[key]
    ]
    assert codes
    assert [code for code in codes if f"'{code}'" not in template] == []


def test_habitat_that_rests_on_extrapolated_lengths(tmp_path):
    ages = np.repeat(np.arange(3, 7), 10)
    lengths = length_at_age(ages, (200, 0.3, -3)) + np.resize([-0.5, 0.5], 40)
    (tmp_path / "a.csv").write_text(table("age,length", zip(ages, lengths, strict=True)))
    traits = {
        "growth": {"hatch_length_mm": 7},
        "fecundity": {"eggs": 900, "intercept": None, "slope": None},
    }

    def habitat(through_hatch):
        fit = {"growth": {"file": "a.csv", "through_hatch": through_hatch, "bootstrap": 100}}
        changes = QUICK, FITTED, {"life_history": traits, "field_data": fit, "recovery": False}
        results = run(tmp_path, TRAITS, *changes)
        check_extrapolated_habitat(build(tmp_path, TRAITS, *changes), results)
        return results

    free, tied = habitat(False), habitat(True)
    (facts,) = (each.facts for each in free.notices if each.code == "fit_habitat_extrapolated")
    # Neither fecundity nor mortality depends on length here, so the numbers of fish are the same.
    assert [facts["area"], facts["anchored"]] == pytest.approx(
        [r.get("mapv_ha") for r in (free, tied)]
    )
    assert "fit_habitat_extrapolated" not in notice_codes(tied)
