"""What holds of every draft's length and order."""

import re
from collections import Counter

import pytest

from rpa_report.pipeline.headlines import headlines
from rpa_report.resources import bundled_names
from tests.document.reading import computed_for, text_of, tree, words
from tests.document.test_advice import SMALL, VARIED, spaced, varied  # noqa: F401
from tests.species_files import NEW_DACE, stage


@pytest.fixture(params=[*bundled_names(), *VARIED])
def run(request, computed, varied):  # noqa: F811
    return (varied if request.param in VARIED else computed)(request.param)


def test_the_abstract_is_short_and_the_terminal_repeats_it(run):
    abstract = spaced(run.abstract("en"))
    assert len(abstract.split()) <= 280
    said = {"mvp", "mapv_ha", "projection.status_quo.years100.extinct"}
    for row in (row for row in headlines(run) if row.name in said):
        assert all(figure in abstract for figure in re.findall(r"\d[\d,.]*%?", row.value))


def test_no_sentence_stands_thrice_and_the_advice_comes_first(run):
    root = tree(run.report("en").document())
    blocks = root.xpath("//p | //li | //caption | //figcaption")
    sentences = (s for block in blocks for s in re.split(r"(?<=\.) (?=[A-Z])", words(block)))
    counts = Counter(sentence for sentence in sentences if len(sentence.split()) > 4)
    assert [sentence for sentence, count in counts.items() if count > 2] == []
    assert root.xpath("//table/@id")[0] == "table-advice"
    body = root.xpath("//main/*[not(preceding::h1[contains(@class, 'appendix')])]")
    assert not [
        block for block in body if "(SE " in words(block) or block.get("id") == "table-rates"
    ]


def test_the_abstract_answers_in_a_managers_order(varied):  # noqa: F811
    abstract = spaced(varied("growing").abstract("en"))
    order = ("is estimated at", "If nothing changes", "recovery target of", "suitable habitat")
    order += ("a lasting reduction", "most effective strategy")
    places = [abstract.index(phrase) for phrase in order]
    assert places == sorted(places)


def test_every_strategy_is_defined_with_its_duration(varied):  # noqa: F811
    root = tree(varied("steady").report("en").document())
    rows = [spaced(words(row)) for row in root.xpath("//table[@id='table-actions']/tbody/tr")]
    assert len(rows) == 4
    assert "of which 70% survive release 5 years" in rows[1]
    assert "0.5 ha of habitat Lasting" in rows[3]


def test_format_2_keeps_an_incredible_target_in_its_results_and_not_its_draft(tmp_path):
    slow = {"abundance": 900, "density_dependence": {"maximum_growth": 1.07}}
    run = computed_for(tmp_path, NEW_DACE, SMALL, slow, stage(0, survival={"mean": 0.011}))
    target, text = run.results.get("mvp"), text_of(run)
    assert target > 0
    assert "We propose no recovery target" in run.abstract("en")
    assert f"{target:,.0f}" not in text
    assert f"{float(f'{target:.2g}'):,.0f} adults" not in text


def test_flat_lines_are_not_drawn_unless_the_author_refers_to_them(tmp_path):
    doomed = (stage(0, survival={"mean": 0.001, "sd": 1e-4}), {"harm_risk": {"horizons": [10]}})
    plain = computed_for(tmp_path / "a", NEW_DACE, SMALL, *doomed)
    files = {"text/discussion.en.md": "See [@figure-harm-risk]."}
    cited = computed_for(tmp_path / "b", NEW_DACE, SMALL, *doomed, files=files)
    assert "harm-risk" not in plain.report("en").document().figures
    assert "harm-risk" in cited.report("en").document().figures
