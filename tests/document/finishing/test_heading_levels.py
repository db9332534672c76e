import pytest
from lxml import html

from rpa_report.document.finishing.numbering import fill_contents


@pytest.mark.parametrize(
    ("written", "expected"),
    [("1332", "1222"), ("1241", "1231"), ("12434", "12334"), ("123", "123")],
)
def test_no_heading_skips_a_level_or_is_empty(written, expected):
    body = html.fromstring(f"<div>{''.join(f'<h{n}>x</h{n}>' for n in written)}<h2> </h2></div>")
    fill_contents(body)
    assert "".join(heading.tag[1] for heading in body) == expected
