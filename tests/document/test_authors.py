"""What an author can add, and what a species folder cannot do."""

from io import BytesIO

import docx
import lxml.html
import openpyxl
import PIL.Image
import pypdf
import pytest

from rpa_report import InputError
from rpa_report.pipeline.production import document_files
from tests.document.reading import computed_for, text_of, tree, words
from tests.species_files import TURTLE, stage

BIBTEX = r"""
@article{a, author = {Tremblay, Marie-Ève and van der Berg, J.}, year = 2020, doi = {10.1/x},
  title = {Turtles \& \textit{Exemplum} at 50% <cover>}, journal = {Invented J.}, volume = 3,
  pages = {1--9}}
@book{b, author = {Tremblay, M.-È. and van der Berg, J.}, year = 2020, title = {More?}}
@book{unused, author = {Nobody, N.}, year = 1999, title = {Never cited}}
"""


def png():
    buffer = BytesIO()
    PIL.Image.new("RGB", (200, 100), "grey").save(buffer, "PNG")
    return buffer.getvalue()


def with_introduction(folder, markdown, **files):
    return computed_for(folder, TURTLE, files={"text/introduction.en.md": markdown, **files})


def problem_of(make):
    with pytest.raises(InputError) as caught:
        make()
    return caught.value.problems[0]


def test_a_passage_names_results(tmp_path):
    run = with_introduction(tmp_path, "Rates {{ lambda }}, {{lambda:5}}, {{ -harm.s3.direct }}.")
    limit = -100 * run.results.values["harm.s3.direct"]
    assert f"Rates 1.090, 1.08961, {limit:.1f}%." in text_of(run)


@pytest.mark.parametrize(
    ("markdown", "message", "fix"),
    [
        ("One.\n\n{{ lamda }}", "no result is named 'lamda'", "lambda"),
        ("One.\n\n{{ mvp }}", "has no value in this run", "Reword"),
        ("One.\n\n[@caswel2001]", "no reference has the key", "caswell2001"),
        ("One.\n\n![A map](map.png)", "there is no file 'map.png'", "Copy"),
    ],
)
def test_a_wrong_name_in_a_passage_gets_its_line(tmp_path, markdown, message, fix):
    problem = problem_of(lambda: text_of(with_introduction(tmp_path, markdown)))
    assert problem.file.endswith("introduction.en.md")
    assert problem.line == 3
    assert message in problem.message
    assert fix in problem.fix


def test_a_link_to_nothing_is_an_error(tmp_path):
    problem = problem_of(lambda: text_of(with_introduction(tmp_path, "See [@table-harn].")))
    assert problem.file.endswith("introduction.en.md")
    assert "table-harm" in problem.fix


def test_a_misnamed_passage_is_not_silently_left_out(tmp_path):
    problem = problem_of(lambda: computed_for(tmp_path, TURTLE, files={"text/introducton.md": "x"}))
    assert "introduction.en.md" in problem.fix


def test_references_are_those_cited_in_the_journals_style(tmp_path):
    run = with_introduction(tmp_path, "As @a found [@b; @a].", **{"references.bib": BIBTEX})
    root = tree(run.report("en").document())
    text = words(root.body)
    assert "As Tremblay and van der Berg (2020a) found (Tremblay and van der Berg 2020b; " in text
    assert words(root.get_element_by_id("ref-a")) == (
        "Tremblay, M.-È., and van der Berg, J. 2020a. Turtles & Exemplum at 50% <cover>. "
        "Invented J. 3: 1–9."
    )
    assert root.xpath("//p[@id='ref-a']//a/@href") == ["https://doi.org/10.1/x"]
    assert words(root.get_element_by_id("ref-b")).endswith("2020b. More?")
    assert "Never cited" not in text
    assert "Tremblay et van der Berg" in text_of(run, "fr")


def test_a_broken_bibtex_entry_gets_its_line(tmp_path):
    files = {"references.bib": BIBTEX + "\n@book{c, title = {Open\n@book{d, title = {x}}"}
    problem = problem_of(lambda: computed_for(tmp_path, TURTLE, files=files))
    assert (problem.file.rsplit("/")[-1], problem.line) == ("references.bib", 8)


def test_sections_figures_tables_and_appendices_can_be_added(tmp_path):
    sections = [
        {"text": "threats", "title": "Threats"},
        {"text": "survey", "title": "Survey", "under": "appendix"},
    ]
    files = {
        "text/threats.en.md": "# Roads\n\nSee [@figure-map] and [@table-counts].\n\n"
        '![The *range*.](map.png "A grey box")',
        "text/survey.en.md": "Table: Counts. {#table-counts}\n\n|Site|Nests|\n|-|-:|\n|A|1,200|",
        "map.png": png(),
    }
    run = computed_for(tmp_path, TURTLE, {"document": {"sections": sections}}, files=files)
    document = run.report("en").document()
    root = tree(document)
    assert "Threats Roads See Figure 3 and Table C1. Figure 3. The range." in words(root.body)
    assert "Appendix C. Survey Table C1. Counts." in words(root.body)
    assert root.xpath("//figure[@id='figure-map']/img/@alt") == ["A grey box"]
    assert [h.tag for h in root.iter("h2", "h3") if h.text in ("Threats", "Roads")] == ["h2", "h3"]
    assert next(s for s in document.sheets if s.name == "counts").rows == (("A", 1200.0),)


def test_one_sentence_or_one_template_can_be_overridden(tmp_path):
    files = {
        "wording.en.yaml": "results.generation: A generation takes {{ years('generation_time') }}.",
        "templates/gaps.html.j2": "<p>Growth is {{ n('lambda') }}, and that is all.</p>",
    }
    text = text_of(computed_for(tmp_path, TURTLE, files=files))
    assert "A generation takes 16.8 years." in text
    assert "Growth is 1.090, and that is all." in text
    assert "The generation time is" not in text


def test_the_front_matter_comes_from_the_file(tmp_path):
    front = {"authors": ["Roy, Anne B.", "Li, Jo"], "number": "2031/004", "year": 2031, "month": 3}
    run = computed_for(
        tmp_path, TURTLE, {"document": front | {"logo": "l.png"}}, files={"l.png": png()}
    )
    text = text_of(run)
    assert "Anne B. Roy and Jo Li" in text
    assert "Roy, A.B., and Li, J. 2031. Recovery potential" in text
    assert "Res. Doc. 2031/004." in text
    assert "March 2031" in text
    assert "Mars 2031" in text_of(run, "fr")


def test_text_comes_out_as_typed_in_every_format(tmp_path):
    name, caption = "A<b>B & {{ 7*7 }} $x$", "=SUM(1) <i>&amp; {% raw %}"
    markdown = "Table: =1+1 <b> & {{ 7*7 }}\n\n|a|\n|-|\n|=2+2|"
    changes = {"name": name}, stage(1, name=caption)
    run = computed_for(tmp_path, TURTLE, *changes, files={"text/sources.en.md": markdown})
    files = document_files("x", run.report("en").document(), ["pdf", "html", "docx"])

    word = docx.Document(BytesIO(files["x-en.docx"]))
    book = openpyxl.load_workbook(BytesIO(files["x-tables-en.xlsx"]))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    texts = {
        "pdf": " ".join(
            p.extract_text() for p in pypdf.PdfReader(BytesIO(files["x-en.pdf"])).pages
        ),
        "html": words(lxml.html.document_fromstring(files["x-en.html"]).body),
        "docx": "".join(word.element.xpath("//w:t/text()")),
        "xlsx": " ".join(str(cell.value) for cell in cells),
    }
    for kind, text in texts.items():
        for typed in (name, caption, "=1+1 <b> & {{ 7*7 }}", "=2+2"):
            assert "".join(typed.split()) in "".join(text.split()), (kind, typed)
    assert not [cell.value for cell in cells if cell.data_type == "f"]


@pytest.mark.parametrize(
    "attempt",
    [
        "{{ n.__globals__ }}",
        "{{ ''.__class__.__mro__ }}",
        "{{ '{0.__class__}'.format(spec) }}",
        "{{ spec|attr('__class__') }}",
        "{{ table.args[0].writer }}",
        "{{ 'a' * 10 }}",
        "{{ range(9) }}",
        "{% include '../secret.txt' %}",
        "{% include '/etc/hostname' %}",
        "{{ section('../../secret') }}",
        "{{ section('gaps') }}",
    ],
)
def test_an_overridden_template_cannot_leave_its_confines(tmp_path, attempt):
    (tmp_path / "secret.txt").write_text("classified")
    files = {"templates/gaps.html.j2": attempt}
    problem = problem_of(lambda: text_of(computed_for(tmp_path / "s", TURTLE, files=files)))
    assert problem.file.endswith("gaps.html.j2")


def test_an_overridden_template_cannot_add_scripts_or_fetch_anything(tmp_path):
    page = (
        '<script>go()</script><style>p{color:red}</style><link rel="attachment" href="secret.txt">'
        '<img src="file:///secret.png"><iframe src="secret.txt"></iframe>'
        '<p onclick="go()" style="color:red"><a href="javascript:go()">kept</a></p>'
    )
    run = computed_for(tmp_path, TURTLE, files={"templates/gaps.html.j2": page})
    html = run.report("en").document().html
    assert "kept" in html
    assert [word for word in ("go()", "secret", "color") if word in html] == []


@pytest.mark.parametrize("target", ["../outside.png", "link.png", "file:///outside.png"])
def test_an_image_must_be_inside_the_folder(tmp_path, target):
    (tmp_path / "outside.png").write_bytes(png())
    (tmp_path / "s").mkdir()
    (tmp_path / "s/link.png").symlink_to(tmp_path / "outside.png")
    logo = {"document": {"logo": target}}
    problem = problem_of(lambda: computed_for(tmp_path / "s", TURTLE, logo))
    assert "outside" in problem.message


def test_a_passage_cannot_be_a_link_to_another_file(tmp_path):
    (tmp_path / "secret.txt").write_text("classified")
    (tmp_path / "s/text").mkdir(parents=True)
    (tmp_path / "s/text/sources.en.md").symlink_to(tmp_path / "secret.txt")
    assert "outside" in problem_of(lambda: computed_for(tmp_path / "s", TURTLE)).message
