import datetime
import math
from types import SimpleNamespace

import numpy as np
import pytest
from openpyxl import Workbook

from rpa_report.errors import InputError
from rpa_report.inputs.tables import grids
from rpa_report.inputs.tables.columns import open_table
from rpa_report.inputs.tables.headings import names_found
from rpa_report.inputs.tables.matrix import read_labelled_matrix

CLEAN = "age,length,site\n1,52.5,A\n2,1064,B\n3,,B\n"
MATRIX = [["0", "0", "4.5"], ["0.3", "0.7", "0"], ["0", "0.06", "0.92"]]


@pytest.fixture
def saved(tmp_path):
    def saved(text):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        return tmp_path / "a.csv"

    return saved


@pytest.fixture
def workbook(tmp_path):
    def workbook(**sheets):
        book = Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "a.xlsx")
        return tmp_path / "a.xlsx"

    return workbook


def read_matrix(*arguments):
    return read_labelled_matrix(*arguments)[0]


def read_columns(path, numeric, text=(), sheet=None):
    names = [*numeric, *text]
    table = open_table(path, sheet, lambda row: names_found(row, [[name] for name in names]))
    places = {name: table.find(name) for name in names}
    if lacking := [table.lacking(name) for name in names if places[name] is None]:
        raise InputError(*lacking)
    table = table.body([places[name] for name in numeric])
    return SimpleNamespace(
        numbers={name: table.numbers(table.cells(places[name]), name) for name in numeric},
        texts={name: table.labels(places[name]) for name in text},
        lines=table.lines,
    )


def assert_clean(path, sheet=None):
    table = read_columns(path, ["age", "length"], ["site"], sheet)
    np.testing.assert_equal(table.numbers, {"age": [1, 2, 3], "length": [52.5, 1064, math.nan]})
    assert table.texts == {"site": ["A", "B", "B"]}


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Âge ; LENGTH (mm) ;Site\n1;52,5;A\n2;1\u00a0064;B\n3;n.d.;B\n",
        'age,length,site\n"1","52.5",A\n\'2,"1,064",B\n="3",NA,B\n',
        "age  length site\n1  52.5 A\n2  1064 B\n3  NA B\n",
        "Age and length, 2020\nsite,Milk\n\n" + CLEAN.replace("\n", "\n,,\n"),
        CLEAN.replace("site\n", "site\n(years),(mm),\n"),
        CLEAN.replace("\n2", "\nage,length,site\n# second day\n2"),
        CLEAN + "Total,1116.5,\nSD,3,\n\nSource: DFO, 2009\n",
        CLEAN + "Compiled by the field crew, 2009\n",
        'age,length,site,note\n1,52.5,A\n2,1064,B,"thin,\nscarred"\n3,,B,\n',
        "age,length,site\n1,52.5,A,\n2,1064,B,\n3,,B,\n",
    ],
)
def test_saved_forms_give_the_clean_table(saved, text):
    assert_clean(saved(text))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("age,length\n1,52,5\n2,60\n", ":2: .*\n.*decimal comma"),
        ("age,length,note\n1,50,\n1,52,5,\n2,60,\n", ":3: .*\n.*decimal comma"),
        ('age,length\n1,"1,480"\n', "1480 or 1.480"),
        ("age;length\n1;980\n2;1.480\n", "thousands or decimals"),
        ("age,length\n1,50\n2,60 mm\n", ":3: length: '60 mm' is not a number"),
        ("site,age,length\nA,1,50\nA,YOY,\n", "'YOY' is not a number"),
        ("age,lenght\n1,50\n", "Did you mean 'lenght'"),
        ("age,length,Length\n1,50,51\n", "2 columns could be"),
        ("1,50\n2,60\n", "no row of headings"),
        ("age,length\n", "no rows"),
        ("\n", "no data"),
        ('age,length,note\n1,50,"thin\n2,60,\n', "a quote opens"),
        ("site,age,length\nA,1,50\nMean,1,50\nB,2,60\n", ":3: .*summary"),
        ("age,length\n" + "1,x\n" * 20, "15 more rows"),
    ],
)
def test_doubtful_tables_are_refused(saved, text, cause):
    with pytest.raises(InputError, match=cause):
        read_columns(saved(text), ["age", "length"])


def test_other_cells_settle_an_ambiguous_comma(saved):
    table = read_columns(saved("age;weight\n1;0,5\n2;1,480\n"), ["weight"])
    assert table.numbers["weight"].tolist() == [0.5, 1.48]


def test_lone_column_keeps_its_decimal_commas(saved):
    table = read_columns(saved("Fish of 2020\nage\n1,5\n\n2\n"), ["age"])
    assert (table.numbers["age"].tolist(), table.lines.tolist()) == ([1.5, 2], [3, 5])


def test_row_limit(saved, monkeypatch):
    monkeypatch.setattr(grids, "MAX_ROWS", 3)
    with pytest.raises(InputError, match="more than 3 rows"):
        read_columns(saved(CLEAN), ["age"])


def test_workbook_sheets(workbook):
    fish = [["Survey"], [], ["Age", "Length", "Site"], [1, "52,5", "A"], ["2", 1064, "B"]]
    fish += [[3, None, "B"], ["Total", "=SUM(B4:B6)"]]
    assert_clean(workbook(notes=[["Read me"]], fish=fish))
    path = workbook(north=fish, south=fish)
    assert_clean(path, "South")
    with pytest.raises(InputError, match="north, south"):
        assert_clean(path)
    with pytest.raises(InputError, match="Did you mean 'south'"):
        assert_clean(path, "suoth")


@pytest.mark.parametrize("cell", ["=1+1", datetime.date(2020, 1, 2), True, "#DIV/0!"])
def test_workbook_cells_that_are_not_numbers(workbook, cell):
    with pytest.raises(InputError, match=":2: length"):
        read_columns(workbook(fish=[["age", "length"], [1, cell]]), ["age", "length"])


def test_damaged_workbook(saved, tmp_path):
    with pytest.raises(InputError, match="not an Excel workbook"):
        read_columns(saved(CLEAN).rename(tmp_path / "a.xlsx"), ["age"])


@pytest.mark.parametrize(
    "text",
    [
        "0,0,4.5\n0.3,0.7,0\n0,0.06,0.92\n",
        "0 0 4.5\n0.3 0.7 0\n0 0.06 0.92\n",
        "Matrix of 2009\n\n0;0;4,5\n30%;0,7;0\n0;0,06;0,92\nFrom the survey\n",
        "a,b,c\n0,0,4.5\n0.3,0.7,0\n0,0.06,0.92\n",
        "a,0,0,4.5\nb,0.3,0.7,0\nc,0,0.06,0.92\n",
        "Stage,a,b,c\na,0,0,4.5\nb,0.3,0.7,0\nc,0,0.06,0.92\n",
        ",0,1,2+\n0,0,0,4.5\n1,0.3,0.7,0\n2+,0,0.06,0.92\n",
        '"","V1","V2","V3"\n"1",0,0,4.5\n"2",0.3,0.7,0\n"3",0,0.06,0.92\n',
    ],
)
def test_matrix_forms(saved, text):
    assert read_matrix(saved(text)) == MATRIX


def test_matrix_in_a_workbook(workbook):
    rows = [["Matrix"], *([None, *map(float, row)] for row in MATRIX)]
    assert read_matrix(workbook(matrix=rows)) == MATRIX


def test_names_of_rates_are_not_labels(saved):
    assert read_matrix(saved("f1;f2;0,5×f3*s2\ns1;p2;0\ng1;s2;p3\n")) == [
        ["f1", "f2", "0.5*f3*s2"],
        ["s1", "p2", "0"],
        ["g1", "s2", "p3"],
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0,0,4\n0.3,0.7,0\n", "2 rows and 3 columns"),
        ("0,0,4\n0.3,,0\n0,0.1,0.9\n", ":2: column 2: the cell has no value"),
        (",a,b\nb,0,4\na,0.3,0.7\n", "different orders"),
        (",a,b\na,0,4\nb,0.3,0.7\nTotal,0.3,4.7\n", "remove totals"),
        ("stage,a,b,note\na,0,4,x\nb,0.3,0.7,y\n", "remarks"),
        ("Nothing here\n", "must be square"),
    ],
)
def test_doubtful_matrices_are_refused(saved, text, cause):
    with pytest.raises(InputError, match=cause):
        read_matrix(saved(text))
