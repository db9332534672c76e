"""The abstract, the summary and the answers advise on the population that exists."""

import re

import pytest

from rpa_report.cli import main
from rpa_report.document.language.numbers import to_two_figures
from tests.document.reading import computed_for, text_of, tree, words
from tests.species_files import (
    DACE,
    NEW_DACE,
    QUICK,
    ROUGH,
    TRAITS,
    TURTLE,
    merged,
    stage,
    with_stages,
    write_species,
)

SMALL = merged(QUICK, ROUGH, {"recovery": {"strategies": None}})
NEW = {"format": 2}


def first_year(mean, **more):
    return stage(0, survival={"mean": mean, "sd": mean / 4, **more})


def site(hectares):
    return {"name": "Pond", "available_ha": {"total": hectares}}


STEADY = stage(0, survival={"mean": None, "solve": True, "sd": 0.004})
ACTIONS = {
    "stocking": {"stock": {"number": 500, "stage": 2, "years": 5, "survival": 0.7}},
    "source": {"remove": {"number": 20, "stage": 3}},
    "habitat": {"add_habitat_ha": 0.5},
}
UNSURE = {"density_dependence": {"maximum_growth": {"value": 1.8, "range": [1.4, 3]}}}
OTHER = {"life_cycle": merged(DACE, first_year(0.011))["life_cycle"]}
ROOM = {"density_dependence": {"carrying_capacity": 600}}
OLD_FISH = {"life_history": {"longevity": 30, "maturity_age": 12, "growth": {"k": 0.1}}}
VARIED = {
    "growing": (NEW_DACE, {"abundance": 300}, first_year(0.025, se=0.003), UNSURE),
    "declining": (NEW_DACE, {"abundance": 900}, first_year(0.011)),
    "drained": (NEW_DACE, {"abundance": 90000}, first_year(0.0142)),
    "steady": (NEW_DACE, STEADY, {"abundance": 500, "recovery": {"strategies": ACTIONS}}, ROOM),
    "barely declining": (NEW_DACE, STEADY, {"abundance": 9000, "growth_rate": 0.995}),
    "steady, with room": (
        NEW_DACE,
        STEADY,
        {"abundance": 500, "habitat_area": {"sites": {"a": site(9)}}},
    ),
    "steady, not counted": (NEW_DACE, STEADY, {"density_dependence": "ricker"}),
    "short of room": (NEW_DACE, {"abundance": 80, "habitat_area": {"sites": {"a": site(0.01)}}}),
    "given target": (NEW_DACE, {"viability": {"target": 400, "counted": "females"}}),
    "ceiling": (NEW_DACE, {"density_dependence": "ceiling", "viability": {"rule": "logistic"}}),
    "allee": (NEW_DACE, {"density_dependence": {"allee_adults": 60, "stages": [2]}}),
    "by year": (NEW_DACE, {"viability": {"catastrophe": {"per_year": 0.03}}, "abundance": 40}),
    "old fish": (TRAITS, NEW, OLD_FISH, {"abundance": 2000, "status": "special_concern"}),
    "ogive": (
        TRAITS,
        NEW,
        {"life_history": {"maturity_age": None, "maturity": {"at_age": [0, 0.4, 1]}}},
    ),
    "bare matrix": (TURTLE, NEW, {"life_cycle": {"stages": None, "time_step": "2 years"}}),
    "before breeding": (
        with_stages({}, {}, matrix=[[0, 6], [0.2, 0.2]], census="pre-breeding"),
        NEW,
    ),
    "two populations": (NEW_DACE, {"populations": {"a": {"abundance": 70}, "b": OTHER}}),
    "two pooled": (NEW_DACE, {"populations": {"a": {}, "b": OTHER}, "pooled": True}),
}


@pytest.fixture(scope="module")
def varied(tmp_path_factory):
    folder, runs = tmp_path_factory.mktemp("advice"), {}

    def get(name):
        if name not in runs:
            base, *changes = VARIED[name]
            runs[name] = computed_for(folder / str(len(runs)), base, SMALL, *changes)
        return runs[name]

    return get


def spaced(text):
    return text.replace("\u00a0", " ")


@pytest.mark.parametrize("name", VARIED)
def test_every_draft_is_whole_in_both_languages(varied, name):
    run = varied(name)
    for language, element in (("en", "Element"), ("fr", "Élément")):
        root = tree(run.report(language).document())
        bullets = run.summary(language).splitlines()
        assert 6 <= len(bullets) <= 10
        assert len(root.xpath("//main/ul[1]/li")) == len(bullets)
        numbers = re.findall(rf"{element} (\d+)", " ".join(root.xpath("//h2/text()")))
        assert numbers == ["3", "12", "13", "14", "15", "19", "20", "21", "22"]
        assert [h for h in root.iter("h2") if h.getnext().tag in ("h1", "h2")] == []
        prose = " | ".join(words(p) for p in root.xpath("//p | //li | //caption | //figcaption"))
        flaws = r"\b(?:nan|inf|None(?! of)|False|True)\b|\{[{%]| \.(?!\d)| ,|\.\.|\( ?\)|&\w+;"
        assert not re.findall(rf".{{0,40}}(?:{flaws}).{{0,40}}", prose)


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        (
            "growing",
            ["estimated at 300 adults.", "The population is at", "Even at that limit"],
            ["no catastrophes"],
        ),
        ("declining", ["to halt the decline.", "its risk of extinction"], ["limit"]),
        (
            "drained",
            ["times the target", "no scope for further harm, since catastrophes"],
            ["does not attain"],
        ),
        (
            "steady",
            ["assumed, and did not estimate", "of its adults", "If it fills its habitat"],
            [],
        ),
        ("short of room", ["falls short of that at Pond", "fewer than the target"], []),
        ("given target", ["set elsewhere, is 400 adult females"], ["We propose"]),
        ("by year", ["3% per year", "cannot project it"], ["per generation", "about 0 years"]),
        ("barely declining", ["no scope for further harm", "an end to the decline"], ["steady"]),
        ("steady, with room", ["no scope for further harm"], ["fills its habitat"]),
        ("two populations", ["In A, allowable harm is", "no scope for further harm in B"], ["A:"]),
    ],
)
def test_the_abstract_follows_the_population(varied, name, said, unsaid):
    abstract = spaced(varied(name).abstract("en"))
    assert [phrase for phrase in said if phrase not in abstract] == []
    assert [phrase for phrase in unsaid if phrase in abstract] == []


def test_the_abstract_gives_rounded_figures_from_the_present_abundance(varied):
    run = varied("growing")
    get, abstract = run.results.get, spaced(run.abstract("en"))
    target, low, high = (
        float(f"{get(name):.2g}") for name in ("mvp", "mvp.uncertainty.low", "mvp.uncertainty.high")
    )
    assert f"about {target:,.0f} adults ({low:,.0f} to {high:,.0f})" in abstract
    limit = float(re.search(r"reduction of more than ([\d.]+)%", abstract)[1]) / 100
    assert 0.9 < limit / -get("harm.survival.with_catastrophes") <= 1
    declining = varied("declining")
    risk = declining.results.get("projection.status_quo.generations3.extinct")
    assert f"is {risk:.0%} within three generations" in spaced(declining.abstract("en"))


@pytest.mark.parametrize(
    ("value", "unit", "cautious", "rounded"),
    [
        (3_103_373, "count", False, 3_100_000),
        (7.4, "count", False, 7),
        (-0.0899, "share", True, -0.089),
        (0.1301, "share", True, 0.14),
        (0.13, "share", True, 0.13),
        (1.004, "growth", False, 1.004),
        (17.36, "growth", False, 17),
    ],
)
def test_harm_is_rounded_down_and_effort_up(value, unit, cautious, rounded):
    assert to_two_figures(value, unit, cautious)[0] == pytest.approx(rounded)


@pytest.mark.parametrize("name", ["growing", "old fish"])
def test_the_rows_of_the_habitat_table_add_up(varied, name):
    root = tree(varied(name).report("en").document())
    rows = root.xpath("//table[contains(caption, 'for each target')]/tbody/tr")
    assert rows
    for row in rows:
        *parts, total = (float(cell.text.replace(",", "")) for cell in row.iter("td"))
        assert sum(parts) == pytest.approx(total, rel=0.01)


def test_ages_with_one_rate_share_a_row(varied):
    root = tree(varied("old fish").report("en").document())
    heads = [words(th) for th in root.xpath("//table[contains(caption, 'Vital rates')]/tbody//th")]
    assert heads[:3] == ["s1", "s2–s30", "f13"]


def test_a_standard_strategy_that_abolishes_death_is_never_advised(tmp_path):
    long_lived = stage(
        2, duration="open", survival={"mean": 0.93, "sd": 0.01}, fertility={"mean": 5, "sd": 1}
    )
    run = computed_for(tmp_path, NEW_DACE, SMALL, long_lived, {"abundance": 200})
    assert "adult survival +" not in run.abstract("en")
    assert "Adult survival +20% (s3 near 1, so almost no deaths)" in spaced(text_of(run))


def test_discussions_differ_with_the_species(varied):
    def sentences(name):
        text = text_of(varied(name))
        start = text.rindex("Discussion")
        return set(text[start : text.index("Uncertainties", start)].split(". "))

    first, second = sentences("growing"), sentences("declining")
    assert len(first & second) < 0.6 * len(first)
    assert all(any("73(3)(c)" in each for each in own) for own in (first, second))


def test_a_format_1_draft_gives_the_size_of_what_its_defaults_do(tmp_path):
    run = computed_for(tmp_path, DACE, QUICK, stage(1, duration=4, survival={"mean": 0.7}))
    exact = next(n.facts["exact"] for n in run.results.notices if n.code == "graduation")
    current = float(f"{run.results.get('mvp.current_practice'):.2g}")
    for text in (run.summary("en"), text_of(run), " ".join(run.remarks())):
        assert f"{current:,.0f}" in text
        assert f"{exact:.2f}" in text or f"{exact:.3f}" in text
    assert "terms of reference" not in text_of(run)


def test_an_author_renumbers_retitles_and_drops_elements(tmp_path):
    own = {"harm": {"number": "22a", "heading": "Harm"}, "scenarios": False}
    terms = {"document": {"terms_of_reference": {"elements": own}}}
    text = text_of(computed_for(tmp_path, TURTLE, NEW, terms))
    assert "Element 22a: Harm" in text
    assert "Element 21" not in text


def test_the_terminal_prints_the_summary_and_says_why_a_section_was_skipped(tmp_path, capsys):
    path = write_species(tmp_path, TURTLE, NEW)
    assert main(["summary", str(path)]) == 0
    english, french = capsys.readouterr().out.split("SOMMAIRE")
    assert english.count("\n- ") == french.count("\n- ") >= 6
    remarks = " ".join(computed_for(tmp_path, TURTLE, NEW).remarks())
    assert "Skipped: the simulated target, because no rate varies" in remarks


def test_a_citation_in_the_abstract_is_printed(computed):
    assert "Young and Koops (2013)" in computed("sculpin").abstract("en")
