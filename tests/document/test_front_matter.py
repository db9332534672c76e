"""The publisher's page and the styles of the front matter, as the 2026 template has them."""

import io

import docx
import lxml.html
import pytest

from rpa_report.document.model import Document
from rpa_report.render.docx import render_docx
from tests.document.reading import computed_for, tree, words
from tests.species_files import DACE, NO_SIMULATION


def imprint(run, language):
    return tree(run.report(language).document()).find_class("imprint")[0]


@pytest.mark.parametrize(
    ("language", "lines"),
    [
        ("en", ["ISSN 1919-5044", "Fs70-5/2027-004E-PDF", "Open Government Licence"]),
        ("fr", ["ISSN 2292-4272", "Fs70-5/2027-004F-PDF", "Licence du gouvernement ouvert"]),
    ],
)
def test_the_series_is_named_in_each_language(tmp_path, language, lines):
    assigned = {"document": {"number": "2027/004", "doi": "https://doi.org/10.1/x"}}
    page = imprint(computed_for(tmp_path, DACE, NO_SIMULATION, assigned), language)
    assert [line for line in lines if line not in words(page)] == []
    assert words(page.find_class("citation")[0]).endswith("p. doi:10.1/x")


def test_what_the_secretariat_assigns_is_a_placeholder_or_as_given(tmp_path):
    text = words(imprint(computed_for(tmp_path, DACE, NO_SIMULATION), "en"))
    assert ("Fs70-5/[number]E-PDF" in text, "doi:[to be assigned]" in text) == (True, True)
    given = {"document": {"isbn": "978-0 Cat. No. Fs70-5/2027-004E-PDF", "issn": "0000-0000"}}
    text = words(imprint(computed_for(tmp_path, DACE, NO_SIMULATION, given), "en"))
    assert (text.count("Fs70"), "ISSN 0000-0000" in text) == (1, True)


def test_the_french_front_matter_has_the_french_styles(tmp_path):
    page = tree(computed_for(tmp_path, DACE, NO_SIMULATION).report("fr").document())
    page.body.remove(page.body.find("main"))
    data = render_docx(Document(lxml.html.tostring(page, encoding="unicode"), "fr"), {})
    assert {each.style.name for each in docx.Document(io.BytesIO(data)).paragraphs} >= {
        *("Couverture : titre du document", "Couverture : auteurs", "Couverture : adresse"),
        *("Avant-Propos & Publié par (2ième page)", "citation", "citation - traduite"),
        *("TABLE DES MATIÈRES", "Résumé"),
    }
