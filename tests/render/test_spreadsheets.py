import csv
import io
import math

import numpy as np
import pytest
from openpyxl import load_workbook

from rpa_report.document.model import Sheet
from rpa_report.render.spreadsheets import csv_bytes, workbook_bytes

TEXTS = ("=1+1", "+10 %", "-x", "@a", " =2", "#N/A", 'a, "b"', "été")
SHEET = Sheet(
    "harm",
    "=Caption",
    ("=Rate", "Value"),
    (
        *((text, None) for text in TEXTS),
        ("third", np.float64(-1 / 3)),
        ("whole", 1929.0),
        ("none", math.nan),
        ("never", math.inf),
    ),
)


@pytest.mark.parametrize(
    ("language", "separator", "third"),
    [("en", ",", "-0.3333333333333333"), ("fr", ";", "-0,3333333333333333")],
)
def test_csv_keeps_full_precision_and_disarms_formulas(language, separator, third):
    data = csv_bytes(SHEET, language)
    assert data.startswith(f"\ufeff'=Rate{separator}Value".encode())
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=separator))
    assert [row[0] for row in rows[1:9]] == [f"'{text}" for text in TEXTS[:5]] + list(TEXTS[5:])
    assert [row[1] for row in rows[9:]] == [third, "1929", "", "inf"]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("opened_with", [",", ";", "\t"])
def test_no_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(language, opened_with):
    starts = [f"a{gap}{quote}" for gap in (";", ",", "\t", "\n", "\r", "; ") for quote in ("", '"')]
    names = [f"{start}{sign}A1+1;" for start in ("", '"', *starts) for sign in "=+-@"]
    sheet = Sheet("names", "", ("a", "b"), tuple(zip(names, reversed(names), strict=True)))
    text = csv_bytes(sheet, language).decode("utf-8-sig")
    cells = [c for row in csv.reader(io.StringIO(text, ""), delimiter=opened_with) for c in row]
    assert len(cells) > len(names)
    assert [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))] == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_ordinary_words_with_a_sign_are_left_as_typed(language):
    for words in ("survie, +10 %", "harm; -5%", "age 1-2"):
        assert words.encode() in csv_bytes(Sheet("", "", (words,), ()), language)


def test_the_workbook_has_numbers_as_numbers_and_text_as_typed():
    sheet = load_workbook(io.BytesIO(workbook_bytes([SHEET])))["harm"]
    texts = [cell for cell in sheet["A"] if cell.value]
    assert [cell.value for cell in texts[:10]] == ["=Caption", "=Rate", *TEXTS]
    assert {cell.data_type for cell in texts} == {"s"}
    assert [cell.value for cell in sheet["B"][-4:]] == [
        pytest.approx(-1 / 3, 1e-15),
        1929,
        None,
        "inf",
    ]


def test_worksheet_names_are_legal_and_distinct():
    sheets = [Sheet(name, "", (), ()) for name in ("a/b", "A:B", "x" * 40, "x" * 41, "")]
    names = load_workbook(io.BytesIO(workbook_bytes(sheets))).sheetnames
    assert names == ["a_b", "A_B-2", "x" * 31, "x" * 29 + "-2", "_"]


def test_a_report_with_no_tables_still_gives_a_workbook():
    assert len(load_workbook(io.BytesIO(workbook_bytes([]))).sheetnames) == 1
