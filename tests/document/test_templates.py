"""The templates as authors copy and edit them."""

import re
from pathlib import Path

from rpa_report.resources import TEMPLATES
from tests.document.reading import computed_for, tree
from tests.species_files import DACE, QUICK, TURTLE

FIRST_RELEASE = Path(__file__).parents[1] / "formats" / "templates_1"


def test_templates_copied_from_the_first_release_still_render(tmp_path):
    files = {
        f"templates/{path.relative_to(FIRST_RELEASE).as_posix()}": path.read_text(encoding="utf-8")
        for path in FIRST_RELEASE.rglob("*.j2")
    }
    run = computed_for(tmp_path, DACE, QUICK, files=files)
    assert len(run.report("en").files.templates) == 3
    for language, heading in (("en", "Recovery times"), ("fr", "Modèle matriciel")):
        page = tree(run.report(language).document())
        assert heading in [each.text_content() for each in page.iter("h2")]
    assert "chance of reaching it within" in run.abstract("en")


def test_lines_make_one_paragraph_and_nothing_makes_none(tmp_path):
    gaps = """
        <p>
          First.
          {% if declining %}Never.{% endif %}
          {% if growing %}Second.{% endif %}
        </p>
        <p>
          {% if declining %}Never.{% endif %}
        </p>
        {% call under_heading('heading.buffers') %}<p> </p>{% endcall %}
    """
    run = computed_for(tmp_path, TURTLE, QUICK, files={"templates/gaps.html.j2": gaps})
    document = run.report("en").document()
    assert "<p>First. Second.</p>" in document.html
    assert "Buffer zones" not in document.html
    assert all(each.text_content().strip() for each in tree(document).iter("p"))


def test_bundled_sections_choose_sentences_with_plain_conditions():
    for path in TEMPLATES.rglob("*.j2"):
        if path.parent.name not in ("parts", "comparison"):
            chain = re.search(r"\{\{ p\(|\{\{[^}]* (and|or) ", path.read_text(encoding="utf-8"))
            assert chain is None, path.name
