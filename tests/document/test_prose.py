"""The prose follows the results, however odd the population."""

import re

import pytest

from rpa_report.commands.new import simulated_fish
from rpa_report.render.drawing.draw import draw
from tests.document.reading import computed_for, text_of, tree, words
from tests.species_files import DACE, QUICK, TRAITS, TURTLE, merged, stage, with_stages

PROJECTED = {"recovery": {"strategies": None, "under_harm": None}}
SMALL = merged(QUICK, PROJECTED, {"harm_risk": {"replicates": 100, "horizons": [1, 5]}})


def first_year(mean, **more):
    return stage(0, survival={"mean": mean, "sd": mean / 4, **more})


def steady(mean):
    return {"mean": mean, "sd": 0}


SEMELPAROUS = with_stages(
    {"survival": {"mean": 0.01, "sd": 0.002}},
    {"survival": {"mean": 0.5, "sd": 0.05}},
    {"fertility": {"mean": 260, "sd": 20}},
)
TWO_POPULATIONS = {"populations": {"north": {"abundance": 50}, "south": {"habitat": "lake"}}}
FIELD = {"file": "fish.csv", "by": "year"}
ODD = {
    "growing": (DACE,),
    "declining": (DACE, first_year(0.008), {"abundance": 900}),
    "collapsing": (DACE, first_year(0.0001)),
    "hopeless": (DACE, stage(2, fertility={"mean": 0.05, "sd": 0.01})),
    "booming": (DACE, first_year(0.3), {"abundance": 10**9}),
    "never recovers": (DACE, first_year(0.0155)),
    "exactly stable": (DACE, stage(0, survival={"mean": None, "solve": True, "sd": 0.004})),
    "zero variance": (
        DACE,
        stage(0, survival=steady(0.02)),
        stage(1, survival=steady(0.4)),
        stage(2, survival=steady(0.5), fertility=steady(110)),
    ),
    "no catastrophes": (DACE, {"viability": {"catastrophe": {"per_generation": 0, "others": []}}}),
    "no target": (DACE, {"viability": {"years": 400, "catastrophe": {"loss": 0.99}}}),
    "semelparous": (SEMELPAROUS,),
    "pre-breeding": (DACE, {"life_cycle": {"census": "pre-breeding"}}),
    "open last stage": (DACE, stage(2, duration="open")),
    "post-reproductive": (
        with_stages(*DACE["life_cycle"]["stages"], {"duration": "open", "survival": 0.5}),
    ),
    "annual": (with_stages({"survival": {"mean": 0.02, "cv": 0.2}}, {"fertility": 60}),),
    "bare matrix": (TURTLE,),
    "two by two": (with_stages({}, {"adult": True}, matrix=[[0.3, 2], [0.2, 0.5]]),),
    "named rates": (
        with_stages(
            {},
            {"adult": True},
            matrix=[["s1 - s1*g1", "f2*s2"], ["s1*g1", "s2"]],
            rates={"s1": {"mean": 0.5, "sd": 0.1}, "g1": 0.4, "s2": 0.7, "f2": 2},
        ),
    ),
    "traits": (TRAITS,),
    "many ages": (TRAITS, {"life_history": {"longevity": 14, "maturity_age": 7}}),
    "lorenzen": (TRAITS, {"life_history": {"mortality": {"estimator": "lorenzen", "m0": 60}}}),
    "allometric": (
        TRAITS,
        {"viability": {"method": "allometry"}, "life_history": {"adult_weight_g": 40}},
    ),
    "field data": (
        TRAITS,
        {"life_history": dict.fromkeys(["growth", "fecundity", "mortality"])},
        {
            "field_data": dict.fromkeys(
                ["growth", "length_weight", "fecundity", "catch_curve"], FIELD
            )
        },
    ),
    "correlated": (
        DACE,
        {"variation": {"autocorrelation": 0.3, "correlations": [{"rates": ["all"], "value": 0.4}]}},
    ),
    "harm alone": (DACE, {"viability": False, "recovery": False}),
    "no harm": (DACE, {"harm": False}),
    "recovery without a target": (DACE, {"viability": False}),
    "decline without a target": (DACE, first_year(0.008), {"viability": False}),
    "two populations": (DACE, TWO_POPULATIONS),
    "two pooled": (DACE, TWO_POPULATIONS, {"pooled": True}),
    "unlike populations": (
        DACE,
        {"populations": {"a": {}, "b": {"life_cycle": SEMELPAROUS["life_cycle"], "harm": False}}},
    ),
}


def odd(folder, name, extended=False):
    base, *changes = ODD[name]
    files = {"fish.csv": simulated_fish()}
    return computed_for(folder, base, SMALL, *changes, extended=extended, files=files)


@pytest.mark.parametrize("name", ODD)
def test_any_population_gives_clean_prose_in_both_languages(tmp_path, name):
    in_full = list(ODD).index(name) % 3 == 0  # the appendix and the drawings take most of the time
    run = odd(tmp_path, name, extended=in_full)
    for language in ("en", "fr"):
        document = run.report(language).document()
        root = tree(document)
        text = " ".join([words(root.body), *root.xpath("//@alt | //@data-alt | //@data-tex")])
        assert not re.findall(r".{0,40}\b(?:nan|NaN|inf|None|False|True)\b(?! of the).{0,40}", text)
        prose = " | ".join(words(p) for p in root.xpath("//p | //caption | //figcaption"))
        assert not re.findall(
            r".{0,40}(?:\{\{|\{%| \.(?!\d)| ,|\.\.|\( ?\)|&[a-z#]+;).{0,40}", prose
        )
    for drawing in document.figures.values() if in_full else ():
        assert draw(drawing, "fr", "svg").width_in <= 6.5


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        (
            "growing",
            ["population that grows", "Allowable harm", "chance of recovery"],
            ["declines by"],
        ),
        ("declining", ["declines by", "no scope for harm", "time to extinction"], ["can absorb"]),
        ("exactly stable", ["Allowable harm is zero", "neither grows nor"], ["grows by"]),
        ("never recovers", ["does not attain a 95% chance"], ["chance of recovery within 0"]),
        ("hopeless", ["No proportional gain in survival", "no recovery target"], ["We propose"]),
        ("no target", ["No population size could be found"], ["We propose"]),
        ("zero variance", ["None of the vital rates varies"], ["95% bounds"]),
        ("semelparous", ["the cohorts never mix"], []),
        ("bare matrix", ["What further analyses would need", "most sensitive to adult"], ["MVP"]),
        ("pre-breeding", ["just before spawning"], []),
        ("traits", ["Then et al. 2015", "It was assumed"], ["Lorenzen"]),
        ("field data", ["bootstrap resamples", "The catch curve over ages"], ["Then et al."]),
        ("correlated", ["from one year to the next"], ["independently of one another"]),
        ("unlike populations", ["For a:"], []),
        ("two pooled", ["With its rates drawn at random"], []),
    ],
)
def test_the_prose_follows_the_results(tmp_path, name, said, unsaid):
    text = text_of(odd(tmp_path, name))
    assert [phrase for phrase in said if phrase.lower() not in text.lower()] == []
    assert [phrase for phrase in unsaid if phrase in text] == []


def test_methods_describe_the_options_in_force(tmp_path):
    usual = text_of(computed_for(tmp_path / "a", DACE, QUICK))
    options = {"calibration": "eigenvalue", "rule": "slope", "whole_individuals": True}
    other = text_of(computed_for(tmp_path / "b", DACE, QUICK, {"viability": options}))
    for phrase in ("We used the slope rule", "rounded to whole individuals", "eigenvalues was 1"):
        assert phrase in other
        assert phrase not in usual
    assert "We used the fixed-risk rule" in usual


@pytest.mark.parametrize(("asked", "extended"), [({}, True), ({"field_effort": True}, False)])
def test_extended_sections_are_an_appendix(tmp_path, asked, extended):
    run = computed_for(tmp_path, DACE, QUICK, asked, extended=extended)
    headings = [h.text for h in tree(run.report("en").document()).iter("h1", "h2")]
    assert headings.index("Where to spend field effort") > headings.index("References cited")


def test_uncertainties_are_written_from_the_field_effort_ranking(tmp_path):
    precise = stage(0, survival={"se": 0.0001})
    vague = stage(2, fertility={"se": 40})
    text = text_of(computed_for(tmp_path, DACE, QUICK, precise, vague, {"field_effort": True}))
    assert "improving the estimate of fertility at ages 2–4" in text
