"""Every published number of the bundled reports, against its pin."""

import shutil
from pathlib import Path

import pytest
import yaml

import rpa_report
from rpa_report.choices import DEFAULT_SEED as SEED
from rpa_report.comparison.publication import load_publication
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.engine.analyses.trimming import thinned
from rpa_report.inputs.species import load_species
from rpa_report.inputs.yaml_source import read_yaml
from rpa_report.resources import SPECIES, bundled_names
from tests.golden.counts import counts_line
from tests.golden.pinning import checks, departures, read_pins, run

MANUAL = Path(__file__).parents[2] / "docs/comparison.md"


@pytest.mark.parametrize("name", bundled_names())
def test_every_verdict_account_and_value_is_as_pinned(name, computed):
    comparison, pins = run(name, SEED, computed(name).results), read_pins(name)
    assert checks(comparison).keys() == pins.keys()
    assert departures(comparison, pins) == []
    assert counts_line(comparison) in MANUAL.read_text("utf-8")
    if name == "gar":
        check_the_input_behind_the_gars_wide_band(comparison)


def test_under_one_verdict_in_a_hundred_is_left_to_the_seed():
    pins = [
        pin for name in bundled_names() for (_, at), pin in read_pins(name).items() if at == "own"
    ]
    counted = [pin for pin in pins if pin["account"]]
    assert sum("|" in pin["verdict"] for pin in counted) < 0.01 * len(counted)


@pytest.mark.parametrize("name", bundled_names())
def test_places_labels_and_notes_are_in_both_languages(name):
    publication = load_publication(load_species(name))
    published = publication.published
    assert all(text.en and text.fr for text in published.spec.words.values())
    for entry in published.entries:
        # A key that `words` lacks would be shown as it is, underscores and all.
        assert "_" not in entry.place.en + entry.label.en + entry.label.fr, entry.id
        assert entry.note is None or entry.note.en != entry.note.fr, entry.id
        assert entry.cause is None or entry.cause.en != entry.cause.fr, entry.id
    for found in publication.contradictions:
        assert found.text.en != found.text.fr
        assert all(check.fails for check in found.checks), found.text.en
    for erratum in (amendment.erratum for amendment in publication.amendments):
        assert erratum.cause.en != erratum.cause.fr
        assert erratum.evidence.en != erratum.evidence.fr
    assert any(entry.marks.advice for entry in published.entries)


def copy_without_projections(name, folder):
    def switch_off(data):
        data.update(viability=data["viability"] | {"enabled": "false"}, recovery="false")

    folder = shutil.copytree(SPECIES / name, folder / name)
    edit(folder / "species.yaml", switch_off)
    return folder


def edit(path, change):
    data = read_yaml(path).data
    change(data)
    path.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "table", "stage", "raised"),
    [("gar", "table2", 2, "0.4733"), ("sculpin", "figure1", 3, "0.55")],
)
def test_five_percent_more_survival_turns_verdicts_to_differs(name, table, stage, raised, tmp_path):
    def one_table(data):
        data.update(tables={table: data["tables"][table]}, values=[], marks=[])
        data.update(contradictions=[], headlines=[])

    def raise_survival(data):
        survival = data["life_cycle"]["stages"][stage]["survival"]
        # To the printed precision, so that the rounding interval keeps its width.
        assert float(raised) == round(1.05 * float(survival["mean"]), len(raised) - 2)
        survival["mean"] = raised

    folder = copy_without_projections(name, tmp_path)
    edit(folder / "published.yaml", one_table)
    edit(folder / "species.yaml", raise_survival)
    after, pins = run(folder, SEED), read_pins(name)

    agreed = {
        id for (id, at), pin in pins.items() if at == "own" and "differs" not in pin["verdict"]
    }
    turned = {row.id for row in after.rows if row.verdict == "differs"} & agreed
    assert turned
    found = departures(after, pins)
    assert all(f"('{id}', 'own'): differs" in "".join(found) for id in turned)


def test_a_known_difference_that_moves_is_caught(tmp_path):
    folder = shutil.copytree(SPECIES / "habitat", tmp_path / "habitat")
    edit(
        folder / "species.yaml",
        lambda data: data["populations"]["madtom"]["life_history"].update(adult_weight_g="29.4"),
    )
    comparison = run(folder, SEED)
    assert checks(comparison)["table3.madtom.river.mvp", "own"][1].verdict == "differs"
    moved = departures(comparison, read_pins("habitat"))
    assert any("table3.madtom.river.mvp" in line for line in moved)


@pytest.mark.parametrize("name", ["habitat", "sculpin"])
def test_deleting_the_published_values_changes_no_result(name, tmp_path):
    folder = shutil.copytree(SPECIES / name, tmp_path / name)
    (folder / "published.yaml").unlink()
    bundled, bare = load_species(name), load_species(folder)
    assert bundled.fingerprint() == bare.fingerprint()
    assert analyse(thinned(bundled.study), SEED) == analyse(thinned(bare.study), SEED)


def check_the_input_behind_the_gars_wide_band(comparison):
    row = next(row for row in comparison.rows if row.result == "mvp" and row.printed == "1424")
    assert (row.width.key, row.width.printed) == ("generation_time", 5)
    assert row.computed < 0.85 * row.published
    changes = {"generation_time": f"{row.width.reproducing:.2f}", "recovery": False}
    again = rpa_report.load("gar", set=changes | {"habitat_area": False})
    assert again.run().values["mvp"] == pytest.approx(row.published, rel=0.06)
