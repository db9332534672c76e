"""A real round trip: LibreOffice edits and saves a draft that holds unaccepted changes."""

import shutil
import subprocess
from xml.sax.saxutils import escape

import pytest

from tests.render.refresh import editing as ed

MACRO = """
Function Found(doc, words)
  search = doc.createSearchDescriptor()
  search.SearchString = words
  Found = doc.findFirst(search)
End Function

Sub Edit(source, target, accepted)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  Dim kind(0) As New com.sun.star.beans.PropertyValue
  kind(0).Name = "FilterName" : kind(0).Value = "MS Word 2007 XML"
  doc = StarDesktop.loadComponentFromURL(source, "_blank", 0, hidden())
  view = doc.CurrentController

  cursor = doc.Text.createTextCursorByRange(Found(doc, "La matrice centrale donne"))
  cursor.gotoEndOfParagraph(True)
  view.select(cursor)
  clip = view.getTransferable()
  view.select(Found(doc, "Notre propre").Start)
  view.insertTransferable(clip)

  doc.RecordChanges = True
  Found(doc, "Notre propre").setString("Leur")
  doc.RecordChanges = False
  note = doc.createInstance("com.sun.star.text.textfield.Annotation")
  note.Content = "Vraiment?"
  doc.Text.insertTextContent(Found(doc, "estimation est de").End, note, False)
  doc.storeToURL(target, kind())

  helper = createUnoService("com.sun.star.frame.DispatchHelper")
  helper.executeDispatch(view.Frame, ".uno:AcceptAllTrackedChanges", "", 0, Array())
  doc.storeToURL(accepted, kind())
  doc.close(True)
End Sub
"""


def edited_in_libreoffice(data, folder):
    program = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    start = [program, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    subprocess.run([*start, "--terminate_after_init"], check=True, capture_output=True, timeout=120)
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(
        '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" '
        f'script:language="StarBasic">{escape(MACRO)}</script:module>'
    )
    paths = [folder / f"{name}.docx" for name in ("source", "edited", "accepted")]
    paths[0].write_bytes(data)
    call = f"macro:///Standard.Module1.Edit({','.join(path.as_uri() for path in paths)})"
    subprocess.run([*start, call], check=True, capture_output=True, timeout=120)
    return paths[1].read_bytes(), paths[2].read_bytes()


def test_a_draft_edited_in_libreoffice(runs, tmp_path):
    pending = runs.refresh(runs.draft("first", "fr"), "catastrophes")[0]
    pending = runs.refresh(pending, "second")[0]
    new = ed.opened(runs.draft("third", "fr"))
    edited, accepted = edited_in_libreoffice(pending, tmp_path)
    for data in (edited, accepted):
        mended, outcome = runs.refresh(data, "second")
        assert +outcome.changes == {"equation": 1, "comment": 1}  # LibreOffice dropped a part
        assert (outcome.notes["deleted"], outcome.notes["typed over"]) == ([], [])
        assert set(ed.formulas(runs.draft("second", "fr"))) == set(ed.formulas(mended))

        result = ed.resolved(runs.refresh(data, "third")[0], True)
        copies = [line for line in ed.lines(result) if "La matrice centrale" in line[:20]]
        assert [runs.value("third", "lambda", "fr") in line for line in copies] == [True, True]
        assert "Leur estimation" in copies[0]
        assert "Vraiment?" in [comment.text for comment in ed.opened(result).comments]
        assert ed.pictures(result) == ed.pictures(runs.draft("third", "fr"))
        tables = [ed.text(table._tbl) for table in ed.opened(result).tables]
        assert tables == [ed.text(table._tbl) for table in new.tables]
