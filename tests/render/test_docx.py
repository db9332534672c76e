import io
import re

import docx
import pytest
from docx.shared import Pt

from rpa_report.render.docx import render_docx
from tests.render import sample
from tests.render.pdf_reading import page_texts, read

# The order that ECMA-376 gives the children of each properties element, for those in use.
SCHEMA_ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing "
    "ind jc outlineLvl rPr sectPr",
    "rPr": "rStyle rFonts b i caps color sz highlight u vertAlign lang",
    "tblPr": "tblW jc tblBorders tblLayout tblCellMar tblLook tblCaption",
    "tcPr": "tcW gridSpan vMerge tcBorders vAlign",
    "sectPr": "type pgSz pgMar pgNumType cols titlePg docGrid",
}
TABLE_CAPTION = {"en": "Caption - Table", "fr": "Légende : Tableau"}
FIGURE_CAPTION = {"en": "Caption - Figure", "fr": "Légende : Figure"}


@pytest.fixture(scope="module")
def data(language):
    return render_docx(sample.report(language), sample.images(language, "png"))


@pytest.fixture(scope="module")
def word(data):
    return docx.Document(io.BytesIO(data))


def render_main(body):
    return docx.Document(io.BytesIO(render_docx(sample.document(f"<main>{body}</main>"), {})))


def fields(word, kind):
    """Each field's instruction and the first run of its result."""
    return [
        (code.text.strip(), code.getparent().getnext().getnext().xpath("string(.)"))
        for code in word.element.xpath(f"//w:instrText[starts-with(., ' {kind} ')]")
    ]


def bookmarked_text(word, name):
    (start,) = word.element.xpath(f"//w:bookmarkStart[@w:name='{name}']")
    text = ""
    for node in start.itersiblings():
        if node.tag.endswith("bookmarkEnd") and node.values() == start.values()[:1]:
            break
        text += node.text or ""
    return text


@pytest.mark.parametrize(
    ("name", "size", "before", "after"),
    [
        ("Body Text", 11, 6, 6),
        ("Heading 1", 12, 18, 6),
        ("Heading 2", 12, 12, 6),
        ("Heading 3", 12, 12, 6),
        ("Heading 4", 11, 6, 6),
        (TABLE_CAPTION, 10, 12, 6),
        (FIGURE_CAPTION, 10, 6, 12),
        ({"en": "Abstract Heading", "fr": "Résumé"}, 12, 18, 6),
        ({"en": "Appendix H1", "fr": "Annexe T1"}, 12, 18, 6),
        ({"en": "TABLE OF CONTENTS", "fr": "TABLE DES MATIÈRES"}, 12, 6, 6),
        ({"en": "Cover: Document title", "fr": "Couverture : titre du document"}, 12, 6, 12),
        ("citation", 11, 6, 6),
        ("List Bullet", 11, 0, 6),
        ("List Number", 11, 0, 6),
    ],
)
def test_the_csas_styles_are_defined_and_used(word, language, name, size, before, after):
    style = word.styles[name if isinstance(name, str) else name[language]]
    layout = style.paragraph_format
    assert (style.font.size.pt, layout.space_before.pt, layout.space_after.pt) == (
        size,
        before,
        after,
    )
    assert word.element.xpath(f"//w:pStyle[@w:val='{style.style_id}']")


def test_captions_and_pictures_have_the_caption_styles(word, language):
    table = sample.words(language)["table"]
    styled = {each.text.partition(".")[0]: each.style.name for each in word.paragraphs}
    assert styled[f"{table} 1"] == styled[f"{table} A1"] == TABLE_CAPTION[language]
    assert styled["Figure 2"] == FIGURE_CAPTION[language]
    assert word.element.xpath("//w:p[.//w:drawing]//w:pStyle/@w:val") == ["CaptionFigure"] * 2


def test_pictures_keep_their_shape_and_have_alt_text(word, language):
    sizes = [(shape.width, shape.height) for shape in word.inline_shapes]
    assert sizes == [(Pt(360), Pt(180)), (Pt(468), Pt(117))]
    assert word.element.xpath("//wp:docPr/@descr") == [sample.words(language)["alt"]] * 2


def test_tables_are_native_with_repeating_merged_headers(word, language):
    table = word.tables[1]
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in table.rows] == [True] * 2 + [
        False
    ] * 70
    assert table.cell(1, 0).text == sample.words(language)["rate"]
    assert table.cell(0, 5).text == sample.words(language)["harm"]
    assert table.cell(71, 5).text == ("70.005" if language == "en" else "70,005")
    assert [table.cell(2, column).paragraphs[0].runs[0].bold for column in (1, 2)] == [True, None]


def test_references_are_fields_that_an_update_would_not_change(word, language):
    references = fields(word, "REF")
    assert len(references) == 3
    texts = [bookmarked_text(word, code.split()[1]) for code, _ in references]
    assert texts == [f"{sample.words(language)['table']} 1", "Figure 1", "2"]
    names = word.element.xpath("//w:bookmarkStart/@w:name")
    assert len(set(names)) == len(names)
    assert set(word.element.xpath("//w:hyperlink/@w:anchor")) <= set(names)


def test_an_author_keeps_the_word_before_a_number():
    word = render_main(f'<p><a class="xref" href="#table-1">tab. 1</a></p>{sample.table(1, 1, 1)}')
    ((code, _),) = fields(word, "REF")
    assert (word.paragraphs[0].text, bookmarked_text(word, code.split()[1])) == ("tab. 1", "1")


def test_captions_count_to_the_numbers_they_were_given():
    word = render_main("".join(sample.table(number, 1, 1) for number in (1, 2, 5, "A1")))
    assert [code for code, _ in fields(word, "SEQ")] == [
        r"SEQ Table \* ARABIC",
        r"SEQ Table \* ARABIC",
        r"SEQ Table \* ARABIC \r 5",
        r"SEQ Table_A \* ARABIC",
    ]


def test_the_contents_are_a_field_with_its_entries(word):
    assert [code for code, _ in fields(word, "TOC")] == [r'TOC \o "1-2" \h \z \u']
    entries = [each.text for each in word.paragraphs if each.style.name.startswith("toc")]
    assert [entry.split("\t")[1] for entry in entries][:4] == ["iv", "v", "1", "1"]
    marks = word.element.xpath("//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")


def test_language_properties_and_text(word, language):
    assert word.styles.element.xpath("w:docDefaults//w:lang/@w:val") == [f"{language}-CA"]
    assert set(word.element.xpath("//w:lang/@w:val")) == {"fr-CA" if language == "en" else "en-CA"}
    properties = word.core_properties
    assert (properties.title, properties.author) == (sample.words(language)["title"], "A. Author")
    assert any(each.text.endswith(sample.AWKWARD_TEXT) for each in word.paragraphs)
    assert len(word.element.xpath("//m:oMath")) == 8


def test_each_numbered_list_starts_again(word):
    first, second, third = word.element.xpath(
        "//w:pPr[w:pStyle/@w:val='ListNumber']//w:numId/@w:val"
    )
    assert first == second != third


def test_elements_are_in_the_order_that_word_requires(word):
    for name, order in SCHEMA_ORDER.items():
        for element in word.element.xpath(f"//w:{name}") + word.styles.element.xpath(f"//w:{name}"):
            tags = [child.tag.partition("}")[2] for child in element]
            tags = [tag for tag in tags if not tag.endswith("Reference")]
            assert tags == sorted(set(tags), key=order.split().index)


def test_a_document_of_main_text_alone_is_numbered_from_its_first_page():
    word = render_main("<p>a\x0bb</p>")
    (section,) = word.sections
    assert not section.different_first_page_header_footer
    assert word.element.xpath("//w:pgNumType/@*") == ["decimal", "1"]
    assert word.paragraphs[0].text.rstrip() == "a b"


def test_it_is_repeatable(data, language):
    assert data == render_docx(sample.report(language), sample.images(language, "png"))


def test_pages_as_libreoffice_sets_them(data, language, libreoffice):
    say = sample.words(language)
    pdf = read(libreoffice(data, "docx", "pdf"))
    texts = page_texts(pdf)
    numbers = ["ii", "iii", "iv", "v", *map(str, range(1, len(texts) - 4))]
    for text, number in zip(texts[1:], numbers, strict=True):
        assert number in (text.split()[-1], text.removeprefix(say["draft"]).split()[0])
    assert not re.search(r"\bi\b", texts[0])
    assert all(say["draft"] in text for text in texts)
    assert sum(say["secretariat"] in text for text in texts) == 1
    assert f"v + {len(texts) - 5} p." in texts[1]
    for heading in (say["results"], say["references"], say["appendix"]):
        page = next(number for number, text in enumerate(texts) if heading.upper() in text)
        estimate = int(re.search(rf"{heading} ?\.+ ?(\d+)", texts[2])[1])
        assert estimate == pytest.approx(page - 4, abs=1)
    wide = [page.mediabox.width > page.mediabox.height for page in pdf.pages]
    assert wide == [" A1." in text for text in texts]


def test_pages_keep_their_numbers_when_the_contents_end_the_front_matter(libreoffice):
    body = f"""{sample.cover()}<section class="front contents"><ol class="toc"><li class="toc-1">
    <a href="#a">A</a></li></ol></section><main><h1 id="a">A</h1></main>"""
    texts = page_texts(read(libreoffice(render_docx(sample.document(body), {}), "docx", "pdf")))
    assert "ii" in texts[1].split()
    assert "1" in texts[2].split()


def test_the_bookmark_that_counts_the_pages_is_not_empty():
    """LibreOffice drops an empty one at the end, and the citation then shows an error."""
    body = render_main("<p>Last words.</p>").element.body
    (start,) = body.xpath("//w:bookmarkStart[@w:name='_EndOfMain']")
    assert start.getnext().xpath("string(.)") == " "
