"""Tables, figures and equations in an edited draft."""

from docx.oxml.ns import qn

from tests.render.refresh import editing as ed

RATES, TARGETS = "Table\u00a0A1.", "Table\u00a0B1."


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


def test_a_deleted_table_is_listed_once(runs):
    word = ed.opened(runs.draft("first"))
    word.element.body.remove(ed.table_after(word, RATES))
    assert runs.refresh(ed.saved(word), "second")[1].notes["deleted"] == [
        "the whole of Table\u00a0A1"
    ]
