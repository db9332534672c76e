"""A draft beside the publication that it recomputes. Every result here is invented."""

import shutil

import lxml.html
import pytest

from rpa_report.document.author.files import read_author_files
from rpa_report.document.comparison.departures import departures_section, departures_sentence
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.values import Estimate
from rpa_report.inputs.species import load_species
from rpa_report.resources import SPECIES

PELEE = "site.pelee.total.target"


def said(values, language="en", source="gar", **options):
    """The section's text, its table's rows and the abstract's sentence."""
    species, results = load_species(source), Results()
    for name, value in values.items():
        results.put(name, value, "count" if name == "mvp" else "number")
    writer = Writer(language, read_author_files(species), species.folder)
    section = departures_section(species, results, writer, **options)
    sentence = departures_sentence(species, results, writer, **options)
    if not section:
        return section, [], sentence
    html = writer.finish(f"<main>{section}<p id='s'>{sentence}</p></main>", "Draft").html
    body = lxml.html.document_fromstring(html).body

    def text(element):
        return " ".join(element.text_content().split())

    rows = [list(map(text, row)) for row in body.xpath(".//tbody/tr")]
    return text(body.find(".//p")), rows, text(body.xpath(".//p")[-1])


def test_a_reversed_conclusion_comes_first_and_reaches_the_abstract():
    values = {"mvp": 1004, PELEE: Estimate(1.12, 0.01), "harm.survival.precautionary": -0.052}
    paragraph, rows, sentence = said(values)
    assert "on 2 of the 3 main points" in paragraph
    assert (
        "found that Point Pelee has too little habitat; here, Point Pelee has enough" in paragraph
    )
    assert [row[1:4] for row in rows] == [["0.8", "1.12", "+40%"], ["1,424", "1,004", "−29%"]]
    assert "generation time" in rows[0][4]
    assert "including the published finding that Point Pelee has too little habitat." in sentence
    assert said(values, "fr")[1][1][1:4] == ["1 424", "1 004", "−29 %"]
    assert "laquelle l’habitat de la pointe Pelée est insuffisant" in said(values, "fr")[2]


@pytest.mark.parametrize(("error", "firm"), [(0.01, True), (0.02, False)])
def test_a_conclusion_that_holds_is_said_and_so_is_a_close_call(error, firm):
    rondeau = {"site.rondeau.nursery.target": Estimate(3, 0.2)}
    paragraph, rows, sentence = said({"mvp": 1200, PELEE: Estimate(0.85, error)} | rondeau)
    assert "As in the publication, Rondeau Bay has enough nursery habitat." in paragraph
    assert "As in the publication, Point Pelee has too little habitat." in paragraph
    assert ("not firm" not in paragraph) == firm
    assert len(rows) == 1
    assert "namely the recovery target in adults, published as 1,424." in sentence


def test_a_ratio_near_the_threshold_is_neither_enough_nor_too_little():
    for ratio in (0.98, 1.02):
        assert "; here, Point Pelee has about the habitat needed." in said({PELEE: ratio})[0]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_advice_that_agrees_needs_no_table(language):
    paragraph, rows, sentence = said({"mvp": 1400}, language)
    assert rows == []
    assert all("not depart" in each or "ne s’écarte pas" in each for each in (paragraph, sentence))


def test_changed_inputs_are_not_blamed_on_the_publication():
    _, rows, sentence = said({"mvp": 300}, inputs_changed=True)
    assert rows[0][4] == "Inputs were changed for this run."
    assert "generation time" not in sentence


def test_without_headlines_the_advice_is_used_and_without_a_file_nothing_is_said(tmp_path):
    folder = shutil.copytree(SPECIES / "gar", tmp_path / "gar")
    (folder / "published.yaml").write_text(
        "format: 1\nvalues: [{result: mvp, printed: 500, source: A, advice: true, label: <b>}]"
    )
    assert said({"mvp": 1000}, source=folder)[1] == [["<b>", "500", "1,000", "+100%", "Not known."]]
    assert said({"lambda": 1}, source=folder) == ("", [], "")
    (folder / "published.yaml").unlink()
    assert said({"mvp": 1000}, source=folder) == ("", [], "")
