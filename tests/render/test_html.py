import base64
import io
import json
import re

import pytest
from fontTools.ttLib import TTFont
from lxml import html

from rpa_report.render.html import render_html
from tests.render import sample

MEASURE = """<iframe src="report.html" width="%d" height="700" onload="
const page = this.contentDocument, root = page.documentElement;
document.body.textContent = JSON.stringify({
  overflow: root.scrollWidth - root.clientWidth, title: page.title,
  stretch: [...page.images].map(i => i.getBoundingClientRect())
    .map((box, n) => box.width / box.height / page.images[n].naturalWidth
                     * page.images[n].naturalHeight)})"></iframe>"""


@pytest.fixture(scope="module")
def data(language):
    return render_html(sample.report(language), sample.images(language))


@pytest.fixture(scope="module")
def page(data):
    return html.document_fromstring(data)


def embedded_characters(css):
    fonts = re.findall(r"data:font/woff;base64,([^)]+)", css)
    return [
        set(map(chr, TTFont(io.BytesIO(base64.b64decode(font))).getBestCmap())) for font in fonts
    ]


def test_it_is_self_contained(page):
    assert {source[:11] for source in page.xpath("//@src")} == {"data:image/"}
    assert set(re.findall(r"url\((.{5})", page.findtext("head/style"))) == {"data:"}
    assert page.xpath("//meta[@http-equiv]/@content")[0].startswith("default-src 'none';")
    assert all(page.xpath("//img/@alt"))


def test_the_fonts_cover_the_text_and_reach_the_figures(page):
    faces = embedded_characters(page.findtext("head/style"))
    assert [set("λéÉ0(") <= face and len(face) < 200 for face in faces[:4]] == [True] * 4
    source = page.xpath("//img[@data-figure='risk']/@src")[0]
    (face,) = embedded_characters(base64.b64decode(source.partition(",")[2]).decode())
    assert "Ω" in face


def test_it_shows_the_draft_mark_and_no_page_count(page, language):
    assert page.body[0].text == sample.words(language)["draft"]
    assert " p." not in page.find_class("imprint")[0].text_content()
    assert sample.AWKWARD_TEXT in page.body.text_content()
    assert [each.text for each in page.find_class("equation-number")][-1] == "(6)"


@pytest.mark.parametrize("width", [340, 1400])
def test_in_a_browser_nothing_overflows_stretches_or_runs(tmp_path, chromium, width):
    data = render_html(sample.report(), sample.images())
    script = b"<script>document.title = 'ran'</script></body>"
    (tmp_path / "report.html").write_bytes(data.replace(b"</body>", script))
    (tmp_path / "frame.html").write_text(MEASURE % width)
    found = json.loads(html.document_fromstring(chromium(tmp_path / "frame.html")).body.text)
    assert found["overflow"] == 0
    assert found["title"] == sample.words("en")["title"]
    assert found["stretch"] == pytest.approx([1] * 10, rel=0.05)


def test_syllabics_bring_a_fallback_font_and_no_row_header_is_empty():
    rows = "".join(f'<tr><th scope="row">{name}</th><td>1</td></tr>' for name in ("ᐃᖃᓗᐃᑦ", ""))
    document = sample.document(f"<main><table><tbody>{rows}</tbody></table></main>")
    page = html.document_fromstring(render_html(document, {}))
    assert set("ᐃᖃᓗᑦ") in embedded_characters(page.findtext("head/style"))
    assert [(cell.text, cell.get("rowspan")) for cell in page.iter("th")] == [("ᐃᖃᓗᐃᑦ", "2")]
