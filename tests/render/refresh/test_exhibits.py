"""Tables, figures and equations in an edited draft."""

from docx.oxml.ns import qn

from rpa_report.render.docx.ooxml import field, xml
from tests.render.refresh import editing as ed

RATES, TARGETS = "Table\u00a0A1.", "Table\u00a0B1."
HARM = ". Maximum allowable harm"


def rows(table):
    return [[ed.text(cell) for cell in row.tc_lst] for row in table.tr_lst]


def test_cells_are_followed_through_edits_and_into_a_copy(runs):
    word = ed.opened(runs.draft("first"))
    table = ed.table_after(word, RATES)
    ed.paragraph(word, "Our own").addnext(ed.copied(table))
    first, last = table.tr_lst[1], table.tr_lst[-1]
    first.addprevious(last)
    first.addnext(ed.copied(first))
    ed.run_with(first, "0.02").text = "0.03"

    data, outcome = runs.refresh(ed.saved(word), "second")
    accepted = ed.opened(ed.resolved(data, True))
    expected = rows(ed.table_after(ed.opened(runs.draft("second")), RATES))
    assert rows(ed.table_after(accepted, "Our own")) == expected
    edited = rows(ed.table_after(accepted, RATES))
    assert (edited[1], edited[-1]) == (expected[-1], expected[-2])
    assert "0.03" in edited[2]
    assert [note.split(",")[0] for note in outcome.notes["typed over"]] == ["rate.s1"]
    assert any(note.startswith("Table\u00a0A1 has had rows") for note in outcome.notes["shape"])


def test_a_table_of_another_shape_is_replaced_unless_it_was_edited(runs):
    old, expected = runs.draft("first"), ed.opened(runs.draft("catastrophes"))
    data, outcome = runs.refresh(old, "catastrophes")
    assert any(note.startswith("Table\u00a0B1 would now") for note in outcome.notes["shape"])
    accepted = ed.opened(ed.resolved(data, True))
    assert [rows(t._tbl) for t in accepted.tables] == [rows(t._tbl) for t in expected.tables]
    back = runs.refresh(data, "first")[0]
    for accept in (True, False):
        tables = ed.opened(ed.resolved(back, accept)).tables
        assert [rows(t._tbl) for t in tables] == [rows(t._tbl) for t in ed.opened(old).tables]

    word = ed.opened(old)
    next(ed.table_after(word, TARGETS).iter(qn("w:p"))).append(ed.new_run(" (ours)"))
    data = runs.refresh(ed.saved(word), "catastrophes")[0]
    kept = ed.table_after(ed.opened(ed.resolved(data, True)), TARGETS)
    assert "(ours)" in ed.text(kept)
    assert rows(next(kept.itersiblings(qn("w:tbl")))) == rows(ed.table_after(expected, TARGETS))
    assert runs.refresh(data, "catastrophes")[0] == data


def test_a_figure_keeps_its_size_and_the_authors_description(runs):
    word = ed.opened(runs.draft("first"))
    for shape in word.inline_shapes:
        shape.width, shape.height = 1_000_000, 500_000
        shape._inline.docPr.attrib.update({"descr": "Ours", "name": "Image1"})
    data, outcome = runs.refresh(ed.saved(word), "second")
    accepted = ed.resolved(data, True)
    assert outcome.changes["figure"] >= 2
    assert ed.pictures(accepted) == ed.pictures(runs.draft("second"))
    shapes = ed.opened(accepted).inline_shapes
    assert {(s.width, s.height, s._inline.docPr.get("descr")) for s in shapes} == {
        (1_000_000, 500_000, "Ours")
    }


def test_a_cropped_figure_keeps_its_proportions(runs):
    word = ed.opened(runs.draft("first"))
    for shape in word.inline_shapes:
        shape.width //= 2
        shape._inline.xpath(".//a:blip")[0].addnext(crop := xml("a:srcRect"))
        crop.set("r", "50000")
    sizes = [(shape.width, shape.height) for shape in word.inline_shapes]
    accepted = ed.resolved(runs.refresh(ed.saved(word), "second")[0], True)
    assert ed.pictures(accepted) == ed.pictures(runs.draft("second"))
    assert [(shape.width, shape.height) for shape in ed.opened(accepted).inline_shapes] == sizes


def test_a_split_table_and_a_copy_with_fewer_rows_or_columns_are_followed(runs):
    word, fresh = ed.opened(runs.draft("first")), ed.opened(runs.draft("second"))
    for each in (word, fresh):
        table = ed.table_after(each, HARM)
        fewer_rows, fewer_columns = ed.copied(table), ed.copied(ed.table_after(each, RATES))
        for row in fewer_rows.tr_lst[2:5]:
            fewer_rows.remove(row)
        for row in fewer_columns.tr_lst:
            row.remove(row.tc_lst[-1])
        for block in (fewer_rows, xml("w:p"), fewer_columns):
            ed.paragraph(each, "Our own").addnext(block)
        ed.split_table(table, 4)
    data, outcome = runs.refresh(ed.saved(word), "second")
    assert ed.reading(ed.resolved(data, True)) == ed.reading(ed.saved(fresh))
    assert outcome.notes["deleted"] == []


def test_a_change_is_tracked_inside_its_equation(runs):
    data = runs.refresh(runs.draft("first"), "declining")[0]
    root = ed.opened(data).element
    assert root.xpath("//m:oMath//w:ins/m:r") and root.xpath("//m:ctrlPr/w:del")
    assert root.xpath("(//w:ins | //w:del)//m:oMath") == []
    assert ed.formulas(ed.resolved(data, True)) == ed.formulas(runs.draft("declining"))
    assert ed.formulas(ed.resolved(data, False)) == ed.formulas(runs.draft("first"))


def test_a_lost_table_is_kept_if_edited_and_a_reference_to_it_is_flagged_if_not(runs):
    word = ed.opened(runs.draft("first"))
    name = ed.paragraph(word, HARM).xpath("w:bookmarkStart/@w:name")[0]
    ed.paragraph(word, "Our own").extend(field(rf"REF {name} \h", ed.new_run("That table")))
    said = ed.comments(runs.refresh(ed.saved(word), "declining")[0])[1:]
    assert [(text[:30], on) for text, on in said] == [
        ("This refers to a table or figu", "That table")
    ]

    ed.table_after(word, HARM).xpath(".//w:p")[-1].append(ed.new_run(" (ours)"))
    data = runs.refresh(ed.saved(word), "declining")[0]
    assert "(ours)" in ed.text(ed.table_after(ed.opened(ed.resolved(data, True)), HARM))
    assert any("this table would be left out" in text for text, _ in ed.comments(data))


def test_a_deleted_table_is_listed_once(runs):
    word = ed.opened(runs.draft("first"))
    word.element.body.remove(ed.table_after(word, RATES))
    assert runs.refresh(ed.saved(word), "second")[1].notes["deleted"] == [
        "the whole of Table\u00a0A1"
    ]
