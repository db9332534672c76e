import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

from rpa_report.render.pango import install_advice
from rpa_report.render.pdf import render_pdf
from tests.render import sample
from tests.render.pdf_reading import child_tags, fonts, page_texts, read, tags

ROOT = Path(__file__).parents[3]
PAINTING = {b"Tj", b"TJ", b"f", b"f*", b"S", b"B", b"B*", b"Do", b"sh"}


@pytest.fixture(scope="module")
def pdf(language):
    return read(render_pdf(sample.report(language), sample.images(language)))


@pytest.fixture(scope="module")
def texts(pdf):
    return page_texts(pdf)


def render_main(body):
    return render_pdf(sample.document(f"<main>{body}</main>"), sample.images())


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, capture_output=True)


def test_pages_are_roman_then_arabic_and_the_cover_shows_no_number(pdf, texts, language):
    expected = ["i", "ii", "iii", "iv", "v", *map(str, range(1, len(texts) - 4))]
    assert pdf.page_labels == expected
    assert [text.split()[-1] for text in texts[1:]] == expected[1:]
    assert texts[0].endswith(sample.words(language)["draft"])


def test_the_draft_mark_is_on_every_page_and_the_cover_head_on_one(texts, language):
    say = sample.words(language)
    assert all(say["draft"] in text for text in texts)
    assert sum(say["secretariat"] in text for text in texts) == 1


def test_the_citation_counts_the_pages(texts):
    assert f"v + {len(texts) - 5} p." in texts[1]


def test_contents_and_bookmarks_lead_to_the_pages_of_the_headings(pdf, texts, language):
    entries = [link.get_object()["/Contents"] for link in pdf.pages[2]["/Annots"]]
    printed = dict(entry.rsplit(" ", 1) for entry in entries)
    bookmarks = {mark.title: mark for mark in pdf.outline if not isinstance(mark, list)}
    assert len(bookmarks) == 6
    for title, mark in bookmarks.items():
        page = pdf.get_destination_page_number(mark)
        assert title.upper() in texts[page]
        assert printed[title] == pdf.page_labels[page]


def test_page_numbers_hold_when_the_contents_take_several_pages():
    entries = '<li class="toc-1"><a href="#last">Last</a></li>' * 60
    body = f"""{sample.cover()}<section class="front contents"><ol class="toc">{entries}</ol>
    </section><section class="front"><h1 id="last">Last</h1></section><main>
    <p><span class="pages-front"></span> + <span class="pages-main"></span> p.</p></main>"""
    pdf = read(render_pdf(sample.document(body), {}))
    assert pdf.page_labels == ["i", "ii", "iii", "iv", "1"]
    assert pdf.pages[1]["/Annots"][0].get_object()["/Contents"] == "Last iv"
    assert "iv + 1 p." in page_texts(pdf)[-1]


@pytest.mark.parametrize(("front", "labels"), [("", ["1"]), (sample.cover(), ["i", "1"])])
def test_parts_may_be_missing(front, labels):
    pdf = read(render_pdf(sample.document(f"{front}<main><p>Text</p></main>"), {}))
    assert pdf.page_labels == labels


def test_text_comes_out_as_typed_and_symbols_keep_their_case(texts, language):
    assert sample.AWKWARD_TEXT in texts[5]
    assert f"{sample.words(language)['growth'].upper()} λ" in texts[5]


def test_a_long_table_repeats_its_header_under_a_label_in_its_language(texts, language):
    say = sample.words(language)
    continued = [text for text in texts if f"({say['continued']})" in text]
    assert len(continued) == 2
    for text in continued:
        assert f"{say['table']} 2 ({say['continued']})" in text
        assert say["rate"] in text
    if language == "fr":
        assert not re.search(r"\bTable\b|continued|\d\.\d", " ".join(texts))


def test_only_the_wide_table_is_on_a_landscape_page(pdf, texts):
    wide = [page.mediabox.width > page.mediabox.height for page in pdf.pages]
    assert wide == [" A1." in text for text in texts]
    assert sum(wide) == 1


def test_cross_references_are_live(pdf):
    links = [link.get_object() for link in pdf.pages[5]["/Annots"]]
    targets = {link["/Dest"] for link in links}
    assert targets == {"table-1", "figure-1", "eq-2", "ref-author"} <= set(pdf.named_destinations)
    assert all(link["/Contents"] and "/StructParent" in link for link in links)


def test_it_states_its_title_language_and_standard(pdf, language):
    root = pdf.root_object
    assert pdf.metadata.title == sample.words(language)["title"]
    assert root["/Lang"] == f"{language}-CA"
    assert root["/MarkInfo"]["/Marked"].value
    assert root["/ViewerPreferences"]["/DisplayDocTitle"].value
    metadata = root["/Metadata"].get_data().decode()
    assert re.search(r'pdfuaid:part(="|>)1', metadata)
    assert pdf.metadata.title in metadata
    other = "fr-CA" if language == "en" else "en-CA"
    assert [section.get("/Lang") for section in tags(pdf, "Sect")][-2:] == [None, other]


def test_every_mark_is_an_artifact_or_belongs_to_one_tag(pdf):
    claimed = []
    for tag in tags(pdf):
        for kid in (kid.get_object() for kid in tag["/K"]):
            if isinstance(kid, int):
                claimed.append((tag.raw_get("/Pg").idnum, kid, tag.indirect_reference))
            elif "/MCID" in kid:
                claimed.append((kid.raw_get("/Pg").idnum, kid["/MCID"], tag.indirect_reference))
    index = pdf.root_object["/StructTreeRoot"]["/ParentTree"]["/Nums"]
    drawn = []
    for page in pdf.pages:
        depth = 0
        for operands, operator in page.get_contents().operations:
            depth += (operator in (b"BMC", b"BDC")) - (operator == b"EMC")
            assert depth == 1 if operator in PAINTING else depth <= 1
            if operator == b"BDC":
                number = operands[1]["/MCID"]
                owner = index[2 * page["/StructParents"] + 1][number]
                drawn.append((page.indirect_reference.idnum, number, owner))
    assert len(drawn) > 500
    assert sorted(drawn) == sorted(claimed)


def test_lists_are_tagged_with_labels_and_bodies(pdf):
    parts = [[part["/S"] for part in child_tags(item)] for item in tags(pdf, "LI")]
    assert parts == [["/Lbl", "/LBody"]] * 6
    assert len(tags(pdf, "TOCI")) == 7


def test_figures_and_equations_have_alt_text_and_are_not_stretched(pdf, language):
    say = sample.words(language)
    assert [tag["/Alt"] for tag in tags(pdf, "Formula")][:6] == [say["spoken"]] * 6
    assert [tag["/Alt"] for tag in tags(pdf, "Figure")] == [say["alt"]] * 2
    boxes = [tag["/A"]["/BBox"] for tag in tags(pdf, "Figure")]
    sizes = [(right - left, top - bottom) for left, bottom, right, top in boxes]
    assert sizes == [pytest.approx((360, 180), abs=0.1), pytest.approx((468, 117), abs=0.1)]
    assert all(tag["/A"]["/BBox"][2] <= 540.1 for tag in tags(pdf, "Formula"))


def test_a_cell_breaks_its_lines_where_it_says_and_not_where_its_source_does():
    cell = "<td>one\ntwo<br><b>three<br>four\nfive</b></td>"
    pdf = read(render_main(f"<table><tbody><tr>{cell}</tr></tbody></table>"))
    assert pdf.pages[0].extract_text().splitlines()[:3] == ["one two", "three", "four five"]


def test_long_tables_are_each_tagged_once_wherever_the_page_breaks():
    # WeasyPrint's own tagging has crashed when a break fell between a caption and its table.
    body = "".join(
        f'<h1 class="appendix">A</h1><p>{"x<br>" * lines}</p>{sample.table(lines, 45, 1)}'
        for lines in range(42, 50)
    )
    pdf = read(render_main(body))
    tables = tags(pdf, "Table")
    assert len(tables) == 8
    for table in tables:
        caption, head, rows = child_tags(table)
        assert (caption["/S"], len(child_tags(head)), len(child_tags(rows))) == ("/Caption", 2, 45)
    assert [cell["/A"]["/Scope"] for cell in tags(pdf, "TH")][2:4] == ["/Column", "/Row"]
    assert tags(pdf, "TH")[0]["/A"]["/RowSpan"] == 2
    assert all("Unit 1 " in text for text in page_texts(pdf) if "> 1)" in text)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
def test_no_table_runs_off_the_page_or_breaks_a_number():
    body = (
        sample.table(1, 2, 12)
        + sample.table(2, 3, 45)
        + sample.table(3, 2, 4, cell=lambda r, c: f"<td>{'W' * 150}</td>")
        + sample.table(4, 1, 2, cell=lambda r, c: f"<td>{'word ' * 900}</td>")
        + sample.table(5, 1, 1, cell=lambda r, c: f'<td class="number">{"9" * 300}</td>')
    )
    command = ["pdftotext", "-bbox", "-", "-"]
    boxes = subprocess.run(command, input=render_main(body), capture_output=True, check=True)
    words = []
    for page in etree.fromstring(boxes.stdout).iter("{*}page"):
        for word in page:
            assert (
                71
                < float(word.get("xMin"))
                < float(word.get("xMax"))
                < float(page.get("width")) - 71
            )
            words.append(word.text)
    assert {f"3.{column:03}" for column in range(1, 46)} <= set(words)
    assert words.count("word") == 1800
    assert "".join(words).count("W") == 1200


def test_it_reads_no_file_that_the_html_names(tmp_path):
    path = tmp_path / "photo.jpg"
    path.write_bytes(sample.images()["photo"].data)
    assert not read(render_main(f'<img src="{path.as_uri()}" alt="x">')).pages[0].images
    assert read(render_main('<img data-figure="photo" alt="x">')).pages[0].images


def test_a_figure_reads_no_file_either(tmp_path):
    path = tmp_path / "photo.jpg"
    path.write_bytes(sample.images()["photo"].data)
    svg = f"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
    <image href="{path.as_uri()}" width="9" height="9"/></svg>"""
    images = {"risk": replace(sample.images()["risk"], data=svg.encode())}
    document = sample.document('<main><img data-figure="risk" alt="x"></main>')
    assert not read(render_pdf(document, images)).pages[0].images


def test_a_figure_that_cannot_be_drawn_is_an_error_and_not_a_blank():
    images = {"risk": replace(sample.images()["risk"], data=b"<svg")}
    with pytest.raises(RuntimeError, match="could not be drawn"):
        render_pdf(sample.document('<main><img data-figure="risk" alt="x"></main>'), images)


def test_it_is_repeatable_and_needs_no_system_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    code = """import sys
from rpa_report.render.pdf import render_pdf
from tests.render import sample
figure = '<img data-figure="risk" alt="x">'
document = sample.document(f"<main><p>λ <b>é</b> ∝</p>{figure}{sample.equation('x^2')}</main>")
sys.stdout.buffer.write(render_pdf(document, sample.images()))"""
    first, second = (
        python(code, FONTCONFIG_FILE=str(tmp_path / "fonts.conf"), PYTHONHASHSEED=seed).stdout
        for seed in "12"
    )
    assert first == second
    pdf = read(first)
    names = {font["/BaseFont"].partition("+")[2] for font in fonts(pdf)}
    assert names == {"Liberation-Sans", "Liberation-Sans-Bold", "DejaVu-Sans"}
    for font in fonts(pdf):
        assert "/ToUnicode" in font
        assert "/FontFile2" in font["/DescendantFonts"][0].get_object()["/FontDescriptor"]
    assert "Ω" in page_texts(pdf)[0]


def test_without_pango_the_message_is_ours_and_other_formats_work():
    result = python("""import cffi
def refuse(self, name, *flags): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = refuse
from rpa_report.errors import SetupError
from rpa_report.render import docx, html, pdf
from tests.render import sample
document = sample.document(f"<main>{sample.equation('x')}{sample.table(1, 2, 2)}</main>")
assert html.render_html(document, {}) and docx.render_docx(document, {})
try: pdf.render_pdf(document, {})
except SetupError as error: print(error)""")
    assert result.stderr == b""
    message = result.stdout.decode()
    assert message.startswith("A PDF needs the Pango library")
    assert "--format html" in message
    assert "WeasyPrint" not in message


@pytest.mark.parametrize(
    ("platform", "manager", "advice"),
    [
        ("linux", "apt-get", "sudo apt install"),
        ("linux", "dnf", "sudo dnf install"),
        ("linux", "pacman", "sudo pacman -S"),
        ("linux", "apk", "sudo apk add"),
        ("darwin", None, "brew install pango"),
        ("win32", None, "Install MSYS2"),
    ],
)
def test_the_advice_suits_the_system(monkeypatch, platform, manager, advice):
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    assert install_advice(platform).startswith(advice)


def test_a_table_with_only_a_header_has_rows_and_no_head_without_a_body():
    pdf = read(render_main('<table><thead><tr><th scope="col">Site</th></tr></thead></table>'))
    assert [tag["/S"] for tag in tags(pdf)][2:] == ["/Table", "/TBody", "/TR", "/TH"]
    assert "Site" in page_texts(pdf)[0]


@pytest.mark.parametrize(("group", "pages"), [(4, 2), (60, 2)])
def test_rows_share_the_header_above_and_none_is_empty(group, pages):
    rows = "".join(
        f'<tr><th scope="row">{"" if n % group else f"Unit{n}"}</th><td>row{n}</td></tr>'
        for n in range(60)
    )
    head = '<thead><tr><th scope="col"></th><th scope="col">Rate</th></tr></thead>'
    pdf = read(render_main(f"<p>x</p><table>{head}<tbody>{rows}</tbody></table>"))
    assert all(cell["/K"] for cell in tags(pdf, "TH"))
    assert [cell["/A"]["/RowSpan"] for cell in tags(pdf, "TH")[1:]] == [group] * (60 // group)
    texts = page_texts(pdf)
    assert len(texts) == pages
    assert re.findall(r"row(\d+)", " ".join(texts)) == [str(n) for n in range(60)]
    assert group > 6 or re.search(r"Rate Unit\d+ row", texts[1])


def test_a_character_that_no_font_has_is_named_with_its_place(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    code = """from rpa_report.document.figure_specs import Box, Flowchart
from rpa_report.render.drawing.draw import draw
from rpa_report.render.pdf import render_pdf
from tests.render import sample
box = Flowchart((Box("ᐃᖃᓗᐃᑦ Lake 鱼", 0, 0),), ())
text = '<h1>ᓄᓇᕗᑦ</h1><p>ᐃᖃᓗᐃᑦ near ᑕᗸᒡ River</p><img data-figure="box" alt="x">'
document = sample.document(f"<main>{text}</main>")
document.figures["box"] = box
render_pdf(document, {"box": draw(box, "en", "svg")})"""
    settings = {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf"), "PYTHONUTF8": "1"}
    error = python(code, **settings).stderr.decode()
    assert ".notdef" not in error
    found = re.findall(r"no font here has the character U\+(\w+).*, in '(.*)'", error)
    assert found == [("15F8", "ᐃᖃᓗᐃᑦ near ᑕᗸᒡ River"), ("9C7C", "ᐃᖃᓗᐃᑦ Lake 鱼")]


def test_marks_for_word_change_nothing():
    marked = '<p><span data-sentence="a">λ is <span data-result="b">0.9</span>5.</span></p>'
    assert render_main(marked) == render_main("<p>λ is 0.95.</p>")
