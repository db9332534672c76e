import pytest

from rpa_report.document.finishing.elements import plain_text
from rpa_report.render.fonts import text_width_em
from rpa_report.render.markup import parse
from rpa_report.render.table_fit import fit_tables
from tests.render import sample


def fit(table):
    return fit_tables(parse(sample.document(f"<main>{table}</main>")))


@pytest.mark.parametrize(
    ("columns", "classes", "size_pt", "landscape"),
    [
        (3, "", 10, False),
        (3, "small", 9, False),
        (3, "tiny landscape", 8, True),
        (13, "", 9, False),
        (15, "", 8, False),
        (17, "", 10, True),
        (21, "", 8, True),
    ],
)
def test_type_steps_down_before_the_page_turns(columns, classes, size_pt, landscape):
    (only,) = fit(sample.table(1, 3, columns, classes=classes))
    assert (only.size_pt, only.landscape) == (size_pt, landscape)
    assert sum(only.widths_pt) <= (648.01 if landscape else 468.01)


def test_a_table_too_wide_for_any_page_is_cut_with_no_cell_lost():
    parts = fit(sample.table(1, 1, 50))
    rows = [[plain_text(cell) for cell in part.table.find("tbody/tr")] for part in parts]
    assert [row[0] for row in rows] == ["Unit 1"] * 3
    assert [cell for row in rows for cell in row[1:]] == [f"1.{n:03}" for n in range(1, 51)]
    assert [part.table.get("id") for part in parts] == ["table-1", None, None]
    assert plain_text(parts[1].table.find("caption")) == "Table 1 (continued)"
    assert [part.cells[1].colspan for part in parts] == [len(row) - 1 for row in rows]


def test_only_a_short_table_is_kept_on_one_page():
    assert [fit(sample.table(1, rows, 2))[0].is_short for rows in (10, 40)] == [True, False]


def test_numbers_with_a_mark_after_a_space_get_a_wider_gutter():
    def crowded(text):
        (only,) = fit(sample.table(1, 1, 10, cell=lambda r, c: f'<td class="number">{text}</td>'))
        return only.widths_pt[1] / only.size_pt - text_width_em(text)

    assert crowded("−13.4 G") > 1.5 > crowded("−13.400")
