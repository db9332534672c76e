"""Text flows past figures and tables that do not fit, and nothing else changes."""

import random
import re
import shutil
import subprocess
from dataclasses import replace

import pytest
from lxml import etree

from rpa_report.render.pdf import render_pdf
from tests.render import sample
from tests.render.pdf_reading import child_tags, page_texts, read, tags

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
IMAGES = {
    str(inches): replace(sample.images()["risk"], width_in=2 * inches, height_in=inches)
    for inches in (2, 3)
} | {
    str(inches): replace(
        sample.images()["risk"],
        data=f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 5 {inches}"/>'.encode(),
        width_in=5,
        height_in=inches,
    )
    for inches in (4, 5, 7)
}


def figure(number, inches):
    image = f'<img data-figure="{inches}" alt="{number}">'
    return f"<figure>{image}<figcaption>Figure {number}.</figcaption></figure>"


def paragraph(number, lines):
    return f"<p>Start{number} {'line<br>' * lines} End{number}</p>"


def render(body):
    return render_pdf(sample.document(f"<main>{body}</main>"), IMAGES)


def blank_feet(data):
    """The share of each upright page's text area that lies below its last word."""
    words = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=data, capture_output=True)
    return [
        (720 - max(y for word in page if (y := float(word.get("yMax"))) < 725)) / 648
        for page in etree.fromstring(words.stdout).iter("{*}page")
        if float(page.get("height")) > float(page.get("width"))
    ]


@pytest.mark.parametrize("seed", range(3))
def test_no_page_is_left_a_quarter_empty_and_all_stays_in_order(seed):
    draw, body, roles = random.Random(seed), "", []
    for number in range(1, 9):
        wide = "landscape" * (number == 4)
        body += f"<h3>Part {number}</h3>{paragraph(number, draw.randint(3, 14))}"
        body += figure(number, draw.choice([2, 3, 4, 5, 7]))
        body += sample.table(number, draw.choice([4, 9, 14]), 1, classes=wide)
        roles += ["/H3", "/P", "/Div", "/Table", "/P"]
    data = render("<h1>All</h1>" + body + "".join(paragraph(number, 9) for number in range(9, 19)))
    assert max(blank_feet(data)[:-1]) < 0.25

    pdf = read(data)
    text = " ".join(page_texts(pdf))
    for word, count in (("Figure ", 8), ("Table ", 8), ("Start", 18), ("End", 18)):
        assert re.findall(rf"{word}(\d+)\b(?! \()", text) == [str(n + 1) for n in range(count)]
    for number in range(1, 9):
        mention = text.index(f"End{number} ")
        assert mention < min(text.index(f"Figure {number}."), text.index(f"Table {number}."))
    (main,) = tags(pdf, "Part")
    assert [tag["/S"] for tag in child_tags(main)] == ["/H1", *roles] + ["/P"] * 10


@pytest.mark.parametrize("seed", range(2))
def test_a_float_stays_in_its_section(seed):
    draw, body = random.Random(seed), ""
    for number in range(1, 7):
        body += f"<h2>Part {number}</h2>{paragraph(number, draw.randint(3, 14))}"
        body += figure(number, draw.choice([3, 5, 7])) + sample.table(number, 9, 1)
        body += paragraph(number + 10, 4)
    text = " ".join(page_texts(read(render(body)))) + "PART 7"
    for number in range(1, 7):
        section = text[text.index(f"PART {number}") : text.index(f"PART {number + 1}")]
        assert re.findall(r"(?:Figure|Table) (\d)\.", section) == [str(number)] * 2


def test_a_float_does_not_pass_into_an_appendix():
    body = paragraph(1, 25) + figure(1, 7) + paragraph(2, 2) + '<h1 class="appendix">Last</h1>'
    first, second, third = page_texts(read(render(body)))
    assert "End2" in first
    assert "Figure 1." in second
    assert "LAST" in third


def test_a_heading_keeps_a_figure_that_is_its_whole_section():
    body = f"{paragraph(1, 25)}<h2>Map</h2>{figure(1, 7)}<h2>Next</h2>{paragraph(2, 1)}"
    assert re.search("MAP.*Figure 1.*NEXT", page_texts(read(render(body)))[1])


def test_a_short_table_breaks_only_when_no_text_is_left_to_fill_the_page():
    start = paragraph(1, 32) + sample.table(1, 16, 1)
    assert "continued" not in "".join(page_texts(read(render(start + paragraph(2, 20)))))
    data = render(start)
    assert blank_feet(data)[0] < 0.1
    assert "Table 1 (continued)" in page_texts(read(data))[1]
