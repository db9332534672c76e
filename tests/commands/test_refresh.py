"""make-report refresh, as a user runs it."""

import shutil

import docx
import pytest

from rpa_report.cli import main
from rpa_report.render.docx import ledger
from tests.render.refresh import editing as ed
from tests.species_files import DACE, NO_SIMULATION, TURTLE, write_species


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("refresh")
    species = write_species(folder, DACE, NO_SIMULATION)
    (folder / "text").mkdir()
    passage = "Harm of {{ -harm.s1.direct }} ([@table-harm]) undoes growth of {{ lambda:2 }}."
    (folder / "text" / "introduction.en.md").write_text(passage)
    assert main([str(species), "--format", "docx", "--seed", "7", "--output", str(folder)]) == 0
    return species, next(folder.glob("*/*-en.docx"))


def refresh(draft, species, output, *options):
    return main(["refresh", str(draft), str(species), "--output", str(output), *options])


def test_the_draft_keeps_its_seed_and_is_never_altered(built, tmp_path, capsys):
    species, draft = built
    original = draft.read_bytes()
    assert refresh(draft, species, tmp_path / "same.docx") == 0
    assert "Nothing to change" in capsys.readouterr().out
    assert (tmp_path / "same.docx").read_bytes() == original

    # The passage now names a result and a table that are gone.
    new, decline = tmp_path / "new" / "new.docx", "life_cycle.stages[3].fertility.mean=50"
    assert refresh(draft, species, new, "--set", decline) == 0
    assert "No longer computed, and left as they are:\n  harm." in capsys.readouterr().out
    assert "undoes growth of 0.82." in ed.text(ed.opened(new.read_bytes()).element)
    assert any(
        "no value for this (harm.s1.direct)" in said for said, _ in ed.comments(new.read_bytes())
    )
    assert draft.read_bytes() == original


def test_a_passage_revised_in_its_file_replaces_an_untouched_one(built, tmp_path):
    species, draft = built
    revised = shutil.copytree(species.parent, tmp_path / species.parent.name)
    (revised / "text" / "introduction.en.md").write_text("Growth is {{ lambda:2 }}, we now say.")
    assert refresh(draft, revised / species.name, tmp_path / "new.docx") == 0
    accepted = " ".join(ed.lines(ed.resolved((tmp_path / "new.docx").read_bytes(), True)))
    assert ("we now say" in accepted, "undoes growth" in accepted) == (True, False)


def test_refusals_are_plain_and_write_nothing(built, tmp_path, capsys):
    species, draft = built
    output, taken = tmp_path / "new.docx", tmp_path / "taken.docx"
    taken.write_text("Not a Word file.")
    docx.Document().save(tmp_path / "theirs.docx")
    word = docx.Document(draft)
    ledger.write_ledger(word, ledger.read_ledger(word).model_copy(update={"format": 99}))
    word.save(tmp_path / "later.docx")
    for arguments, reason in {
        (draft, write_species(tmp_path, TURTLE), output): "is about Example Turtle",
        (tmp_path / "theirs.docx", species, output): "is not one of our drafts",
        (tmp_path / "later.docx", species, output): "a later release",
        (taken, species, output): "is not a Word file",
        (tmp_path / "absent.docx", species, output): "absent.docx",
        (draft, species, draft): "is the draft itself",
        (draft, species, taken): "exists, and may hold edits",
        (draft, species, tmp_path): "is not the name of a Word file",
    }.items():
        assert refresh(*arguments) == 2
        assert reason in capsys.readouterr().err
    assert (output.exists(), taken.read_text()) == (False, "Not a Word file.")
