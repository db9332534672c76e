"""Whatever the authors did, a refresh loses nothing; and the check that says so can fail."""

import io
import random
from pathlib import Path
from zipfile import ZipFile

import pytest
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import qn
from lxml import etree

from rpa_report.render.docx.ooxml import xml
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.markup.validation import faults_between
from tests.render.refresh import editing as ed

FIRST_FORMAT = Path(__file__).parents[2] / "formats" / "draft_1.docx"


def test_a_draft_of_release_2773ea1_comes_to_read_as_a_fresh_one(runs):
    old = FIRST_FORMAT.with_stem("draft_1_2773ea1").read_bytes()
    data, outcome = runs.refresh(old, "second")
    assert ed.reading(ed.resolved(data, True)) == ed.reading(runs.draft("second"))
    assert ed.structure(ed.resolved(data, False)) == ed.structure(old)
    assert "Growth rate (λ): 1.12 → 1.14" in outcome.notes["advice"]
    assert len(ed.comments(data)) == 1


def test_a_relationship_that_leads_nowhere_is_kept(runs):
    buffer, dead = io.BytesIO(), b'<Relationship Id="rId999" Type="x/image" Target="NULL"/>'
    with ZipFile(io.BytesIO(runs.draft("first"))) as old, ZipFile(buffer, "w") as new:
        for name in old.namelist():
            end = b"</Relationships>"
            new.writestr(name, old.read(name).replace(end, dead * ("word/_rels" in name) + end))
    refreshed = ed.opened(runs.refresh(buffer.getvalue(), "second")[0])
    assert refreshed.part.rels["rId999"].target_ref == "NULL"


def mangled(data, seed):
    word, chance = ed.opened(data), random.Random(seed)
    runs = word.element.xpath("//w:p/w:r[w:t]")
    for run in chance.sample(runs, 150):
        words, edit = ed.text(run), chance.choice(["split", "ins", "del", "type", "drop", "copy"])
        if edit == "split":
            run.addnext(second := ed.copied(run))
            run.text, second.text = words[:1], words[1:]
        elif edit == "type":
            run.text = words + chance.choice(["0", " or so"])
        elif edit == "drop":
            run.getparent().remove(run)
        elif edit == "copy":
            chance.choice(word.element.xpath("/*/w:body/w:p")).append(ed.copied(run))
        else:
            ed.track(run, edit)
    return ed.saved(word)


def test_random_edits_survive(runs):
    edited = mangled(runs.draft("first"), seed=1)
    data = runs.refresh(edited, "declining")[0]
    assert ed.lines(ed.resolved(data, False)) == ed.lines(edited)
    assert runs.refresh(data, "declining")[0] == data


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        (lambda line: line.remove(line.xpath("w:r")[0]), "would not give back"),
        (lambda line: line.remove(line.find(qn("w:bookmarkEnd"))), "a bookmark lacks an end"),
        (lambda line: line.append(xml("w:r", xml("w:commentReference", id=7))), "has no place"),
    ],
)
def test_damage_is_found(runs, damage, fault):
    word = ed.opened(runs.draft("first"))
    damage(ed.paragraph(word, "The central matrix has"))
    (found,) = faults_between(Draft(runs.draft("first"), ""), Draft(ed.saved(word), ""))
    assert fault in found


def test_a_draft_of_the_first_format_with_a_number_in_a_footnote(runs):
    word = ed.opened(FIRST_FORMAT.read_bytes())
    own, typed = ed.paragraph(word, "Our own estimate"), ed.paragraph_of("Namely 1.119.")
    note = xml("w:footnote", ed.copied(own), typed, id=1)
    own.append(xml("w:r", xml("w:footnoteReference", id=1)))
    name, blob = PackURI("/word/footnotes.xml"), etree.tostring(xml("w:footnotes", note))
    part = Part(name, CONTENT_TYPE.WML_FOOTNOTES, blob, word.part.package)
    word.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    refreshed = ed.opened(runs.refresh(ed.saved(word), "declining")[0])
    assert [on[:7] for said, on in ed.comments(ed.saved(refreshed)) if "1.119 was" in said] == [
        "Our own"
    ]
    now = f"growth is {float(runs.value('declining', 'lambda')):.2f} a year"
    assert now in ed.text(ed.paragraph(refreshed, "Our own estimate"))
    assert now in ed.text(refreshed.part.part_related_by(RELATIONSHIP_TYPE.FOOTNOTES).element)
