import errno
import os
import threading
from itertools import count
from pathlib import Path

import pytest
from filelock import FileLock

from rpa_report import SetupError
from rpa_report.pipeline import moves, output
from rpa_report.pipeline.output import write_output

FIRST = {"a-en.docx": b"draft", "results.json": b"1", "tables/old.csv": b"1"}
SECOND = {"a-en.docx": b"second draft", "results.json": b"2", "tables/new.csv": b"2"}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def failing_renames(monkeypatch):
    """Makes the renames with the given numbers fail, as when another program holds the file."""
    monkeypatch.setattr(moves, "PAUSES_S", (0, 0))
    replace = Path.replace

    def fail(numbers):
        calls = count()

        def held(path, target):
            if next(calls) in numbers:
                raise PermissionError(
                    errno.EACCES, "Access is denied", str(path), None, str(target)
                )
            return replace(path, target)

        monkeypatch.setattr(Path, "replace", held)

    return fail


def test_an_edited_file_is_kept_and_other_files_are_left_alone(tmp_path):
    write_output(tmp_path, {"a-en.docx": b"draft"}, "one")
    (tmp_path / "a-en.docx").write_bytes(b"a day of edits")
    (tmp_path / "notes.txt").write_bytes(b"mine")
    written = write_output(tmp_path, {"a-en.docx": b"second draft"}, "two")
    assert [path.read_bytes() for path in written.kept] == [b"a day of edits"]
    assert (tmp_path / "a-en.docx").read_bytes() == b"second draft"
    assert (tmp_path / "notes.txt").read_bytes() == b"mine"


def test_files_with_outdated_numbers_are_named_or_removed(tmp_path):
    write_output(tmp_path, {"a-fr.pdf": b"1", "tables/t-fr.csv": b"1"}, "one")
    assert write_output(tmp_path, {"a-en.pdf": b"1"}, "one").stale == []
    assert (tmp_path / "tables/t-fr.csv").exists()
    stale = write_output(tmp_path, {"a-en.pdf": b"2"}, "two").stale
    assert stale == [tmp_path / "a-fr.pdf", tmp_path / "tables"]
    assert (tmp_path / "tables/t-fr.csv").exists()
    remade = write_output(tmp_path, {"tables/t-en.csv": b"2"}, "two")
    assert remade.stale == [tmp_path / "a-fr.pdf"]
    assert not (tmp_path / "tables/t-fr.csv").exists()


def test_nothing_is_replaced_unless_everything_can_be(tmp_path):
    write_output(tmp_path, {"first": b"old"}, "one")
    (tmp_path / "second").mkdir()
    with pytest.raises(SetupError, match="second"):
        write_output(tmp_path, {"first": b"new", "second": b"new"}, "two")
    assert (tmp_path / "first").read_bytes() == b"old"
    assert not list(tmp_path.glob(".writing-*"))


@pytest.mark.parametrize("manifest", [None, b"{", b"{}"])
def test_a_file_that_differs_and_is_not_known_to_be_ours_is_kept(tmp_path, manifest):
    (tmp_path / "a-en.docx").write_bytes(b"a month of edits")
    (tmp_path / "a-en-edited-1.docx").write_bytes(b"older edits")
    (tmp_path / "results.json").write_bytes(SECOND["results.json"])
    if manifest:
        (tmp_path / ".written.json").write_bytes(manifest)
    assert write_output(tmp_path, SECOND, "two").unknown == [tmp_path / "a-en-edited-2.docx"]
    kept = {"a-en-edited-1.docx": b"older edits", "a-en-edited-2.docx": b"a month of edits"}
    assert (SECOND | kept).items() <= contents(tmp_path).items()


def test_a_rename_that_fails_for_a_moment_is_tried_again(tmp_path, failing_renames):
    write_output(tmp_path, FIRST, "one")
    failing_renames({2, 3})
    write_output(tmp_path, SECOND, "two")
    assert SECOND.items() <= contents(tmp_path).items()


@pytest.mark.parametrize("failing", range(8))
def test_whichever_rename_keeps_failing_the_last_run_is_put_back(
    tmp_path, failing_renames, failing
):
    write_output(tmp_path, FIRST, "one")
    (tmp_path / "a-en.docx").write_bytes(b"edits")
    before = contents(tmp_path)
    failing_renames(range(failing, failing + 3))
    with pytest.raises(SetupError, match=r"Access is denied\. No file was changed") as refusal:
        write_output(tmp_path, SECOND, "two")
    assert ".writing" not in str(refusal.value)
    assert contents(tmp_path) == before


def test_a_failure_to_put_files_back_is_admitted_and_loses_no_edit(tmp_path, failing_renames):
    write_output(tmp_path, FIRST, "one")
    (tmp_path / "a-en.docx").write_bytes(b"edits")
    failing_renames(range(3, 100))
    with pytest.raises(SetupError, match=r"mixes two runs.*a-en-edited-1\.docx"):
        write_output(tmp_path, SECOND, "two")
    assert (tmp_path / "a-en-edited-1.docx").read_bytes() == b"edits"


def test_a_run_waits_for_another_and_then_gives_up(tmp_path, monkeypatch):
    with FileLock(tmp_path / ".lock"):
        waiting = threading.Thread(target=write_output, args=(tmp_path, FIRST, "one"))
        waiting.start()
        waiting.join(0.2)
        monkeypatch.setattr(output, "LOCK_WAIT_S", 0.05)
        with pytest.raises(SetupError, match="Another run"):
            write_output(tmp_path, SECOND, "two")
        assert contents(tmp_path) == {}
    waiting.join()
    assert FIRST.items() <= contents(tmp_path).items()


def test_what_a_killed_run_left_is_cleared(tmp_path):
    (tmp_path / ".writing-dead").mkdir()
    (tmp_path / ".writing-dead/new-0").write_bytes(b"half")
    write_output(tmp_path, FIRST, "one")
    assert contents(tmp_path).keys() == {*FIRST, ".written.json"}


def test_files_are_never_made_in_a_private_folder(tmp_path, monkeypatch):
    """Windows turns the mode 0o700 into an owner-only ACL, which files inherit and keep."""
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(
        os, "mkdir", lambda path, mode=0o777: (modes.append(mode), mkdir(path, mode))
    )
    write_output(tmp_path, FIRST, "one")
    assert set(modes) == {0o777}
