"""What a document remembers for a refresh, and that remembering it changes nothing else."""

import lxml.html
import pytest

from rpa_report.document.language.marks import STYLES, facts_of
from tests.document.reading import computed_for, tree, words
from tests.species_files import DACE, QUICK


def marked_tree(document):
    return lxml.html.document_fromstring(document.marks.html)


@pytest.mark.parametrize("name", ["sculpin", "habitat"])
def test_marks_leave_the_text_alone_and_can_be_written_again(computed, name):
    report = computed(name).report("fr")
    plain, marked = report.document(), report.document(marked=True)
    assert (plain.marks, plain.html, plain.sheets) == (None, marked.html, marked.sheets)
    assert words(marked_tree(marked).body) == words(tree(plain).body)
    assert "data-result" not in plain.html

    named = [(facts_of(n.get("value")), n) for n in marked_tree(marked).iter("data")]
    named = [(facts, n) for facts, n in named if "result" in facts and not facts["scope"]]
    assert len(named) > 5
    for facts, number in named:
        style, arguments, options = facts["style"]
        subject = (report if facts["language"] == "fr" else report.other_language).subject
        written = STYLES[style](subject, facts["result"], *arguments, **options)
        assert written == number.text_content()


def test_passages_cells_and_captions_say_what_they_hold(tmp_path):
    files = {"text/introduction.fr.md": "Il faut {{ mapv_ha:1 }} ha, selon {{ mvp }} [@table-mvp]."}
    document = computed_for(tmp_path, DACE, QUICK, files=files).report("fr").document(marked=True)
    page = marked_tree(document)
    typed = facts_of(page.xpath("//p[starts-with(., 'Il faut')]/mark/data/@value")[0])
    assert (typed["result"], typed["style"][:2]) == ("mapv_ha", ["typed", [False, 1]])
    assert page.xpath("//p[starts-with(., 'Il faut')]")[0].text_content() in [
        each.text_content() for each in tree(document).iter("p")
    ]
    (table,) = page.xpath("//table[@data-name='table-rates']")
    assert "lambda" in table.xpath(".//td/@data-result")
    assert facts_of(table.xpath("caption/mark/@value")[0])["key"] == "table.rates"
