"""A draft with one model is whole in both languages, and says one thing of each question."""

import re

import pytest

from rpa_report.cli import main
from rpa_report.engine.analyses.possible_names import why_impossible
from tests.document.reading import computed_for, tree, words
from tests.species_files import NEW_DACE, ROUGH, TURTLE, merged, stage, write_species

BASE = merged(
    NEW_DACE, ROUGH, {"format": 3, "harm": {"draws": 1000}, "recovery": {"replicates": 600}}
)
SOLVED = stage(0, survival={"mean": None, "solve": True, "sd": None, "cv": 0.3})
CREEK = {"name": "Creek", "length_km": 2, "width_m": 3}
STOCK = {"stock": {"number": 900, "stage": 2, "years": 5, "survival": 0.7}}
ONE = {"recovery": {"strategies": {"help": {"change": {"survival": 0.1}}}}}
CASES = {
    "growing": (
        {
            "abundance": {"value": 9e4, "range": [5e4, 2e5]},
            "growth_rate": {"value": 1.3, "se": 0.02},
        },
        ["Allowable harm is a lasting reduction of", "adults a year"],
    ),
    "declining": (
        {
            "abundance": 3000,
            "growth_rate": {"value": 0.98, "range": [0.93, 1.03], "kind": "net"},
            "harm": {"existing": {"adult_survival": 0.2}},
            "habitat_area": {"sites": {"a": CREEK, "b": CREEK}},
            "recovery": {"strategies": {"a": {"removes_harm": {"adult_survival": 1}}, "b": STOCK}},
        },
        ["declines by about 2% a year", "The first 1% of lasting harm", "km of a stream"],
    ),
    "not counted": ({"growth_rate": 1.3}, ["upper bound", "abundance is not known"]),
    "tiny": (merged(ONE, {"abundance": 20}), ["(a fall to 2 adults)"]),
    "absent": (
        {"abundance": 0, "growth_rate": 1.3, "recovery": {"strategies": {"a": STOCK}}},
        ["No adults are left", "fails or is lost"],
    ),
    "no target": (
        merged(ONE, {"abundance": 900, "density_dependence": {"maximum_growth": 1.07}}),
        ["We propose no recovery target", "must be measured"],
    ),
    "no rebound": (
        merged(
            ONE,
            {
                "abundance": 900,
                "density_dependence": "none",
                "viability": {"target": 4000},
                "habitat_area": {"adults_per_ha": 80},
            },
        ),
        ["At the measured density of 80 adults"],
    ),
    "several": (
        merged(
            ONE,
            {"shared_catastrophes": 0.5},
            {
                "populations": {
                    "a": {"abundance": 700},
                    "b": {"abundance": 9e4, "growth_rate": 1.3},
                    "c": {},
                }
            },
        ),
        ["all are lost", "If every catastrophe struck them all", "That leaves out"],
    ),
}


@pytest.mark.parametrize("name", [*CASES, "bare matrix"])
def test_every_draft_is_whole_and_every_result_could_be_named(tmp_path, name):
    if name in CASES:
        parts, said = (BASE, SOLVED, CASES[name][0]), CASES[name][1]
    else:
        parts, said = (TURTLE, {"format": 3, "abundance": 500}), []
    run = computed_for(tmp_path, *parts)
    summary = run.summary("en").replace("\u00a0", " ")
    assert [phrase for phrase in said if phrase not in summary] == []
    for language in ("en", "fr"):
        root = tree(run.report(language).document())
        assert [h for h in root.iter("h2") if h.getnext().tag in ("h1", "h2")] == []
        prose = " | ".join(words(p) for p in root.xpath("//p | //li | //caption | //figcaption"))
        flaws = r"\b(?:nan|inf|None(?! of)|False|True)\b|\{[{%]| \.(?!\d)| ,|\.\.|\( ?\)|&\w+;"
        assert not re.findall(rf".{{0,40}}(?:{flaws}).{{0,40}}", prose)
    assert impossible(run) == []


def impossible(run):
    study, models = run.loaded.species.study, run.loaded.models
    known = run.loaded.findings.values
    return [n for n in run.results.values if n not in known and why_impossible(n, study, models)]


@pytest.mark.parametrize("name", ["sculpin", "gar", "pugnose", "sturgeon", "habitat"])
def test_every_result_of_a_bundled_report_could_be_named(computed, name):
    assert impossible(computed(name)) == []


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("mpv", "Did you mean mvp?"),
        ("projection.status_quo.years100.extinct", "needs abundance"),
        ("harm.survival.precautionary", "analyses: separate"),
        ("harm.s9.advised", "no analysis of this file gives it"),
        ("species.years100.extinct", "no analysis of this file gives it"),
        ("harm.survival.advised", ""),
    ],
)
def test_check_catches_a_result_that_cannot_exist(tmp_path, capsys, name, reason):
    folder = write_species(tmp_path, BASE)
    folder = folder if folder.is_dir() else folder.parent
    (folder / "text").mkdir()
    (folder / "text/introduction.en.md").write_text(f"One.\n\nIt is {{{{ {name} }}}}.")
    assert bool(main(["check", str(folder)])) == bool(reason)
    assert reason in capsys.readouterr().err
