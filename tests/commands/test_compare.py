"""make-report compare and --with-comparison, on a small invented species."""

import csv
import json
import multiprocessing
import textwrap

import pytest

from rpa_report.cli import main
from tests.species_files import DACE, NO_SIMULATION, write_species

PUBLISHED = """
format: 1
publication: Example (2020)
values:
  - {source: Results, result: lambda, printed: 1.12, label: growth}
  - {source: Abstract, result: lambda, printed: 1.75, label: growth, advice: true, note: A slip.}
contradictions:
  - {places: [Abstract, Results], text: The growth rates differ.}
"""


@pytest.fixture
def dace(tmp_path):
    folder = write_species(tmp_path / "dace", DACE, NO_SIMULATION).parent
    (folder / "published.yaml").write_text(PUBLISHED, encoding="utf-8")
    return folder


@pytest.fixture
def no_engine(monkeypatch):
    monkeypatch.setattr(
        "rpa_report.pipeline.stages.compute", lambda *given: pytest.fail("the engine was run")
    )


def make(dace, *arguments, kind="html"):
    return main([*arguments, str(dace), "--format", kind, "--output", str(dace.parent / "out")])


def written(dace):
    folder = dace.parent / "out" / "dace"
    files = (path for path in folder.rglob("[!.]*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_it_summarises_and_writes_the_comparison(dace, capsys):
    assert make(dace, "compare", "--lang", "both", "--seed", "5") == 0
    files, said = written(dace), " ".join(capsys.readouterr().out.split())
    assert files.keys() == {
        *("comparison-en.html", "comparison-fr.html", "comparison.csv", "results.json")
    }
    results = json.loads(files["results.json"])
    assert results["provenance"]["seed"] == 5
    rows = list(csv.DictReader(files["comparison.csv"].decode("utf-8-sig").splitlines()))
    assert [(r["source"], r["published"], r["verdict"], r["note"]) for r in rows] == [
        ("Results", "1.12", "matches", ""),
        ("Abstract", "1.75", "differs", "A slip."),
    ]
    assert float(rows[0]["computed"]) == pytest.approx(results["values"]["lambda"])
    assert [row["accounted_for"] for row in rows] == ["agrees", "unexplained"]
    assert "accounted for 1 of 2" in said
    assert "matches 1 consistent 0 differs 1" in said
    assert "change the advice: 1" in said
    assert "Abstract growth 1.75 1.119" in said
    assert "within the publication: 1" in said
    assert all(name in said for name in files)


def test_it_is_kept_until_a_number_or_its_printed_precision_changes(dace, capsys):
    def from_cache(*options):
        assert make(dace, "compare", *options) == 0
        return "comparison from the cache" in capsys.readouterr().out

    def edit(name, old, new):
        text = (dace / name).read_text("utf-8")
        assert old in text
        (dace / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    edit("published.yaml", "Example", "Kept")
    assert not from_cache()
    first = written(dace)
    assert from_cache()
    assert written(dace) == first
    assert not from_cache("--no-cache")
    edit("published.yaml", "1.75", "1.12")
    assert not from_cache()
    assert b"differs" not in written(dace)["comparison.csv"]
    edit("species.yaml", "0.4", "0.400")
    assert not from_cache()


def test_a_draft_takes_it_as_an_appendix_and_outlasts_a_later_comparison(dace, capsys):
    assert make(dace, "--with-comparison") == 0
    draft = written(dace)
    assert b"Comparison with the published values</h1>" in draft["dace-en.html"]
    assert b"A slip." in draft.pop("comparison.csv")
    assert any(name.startswith("tables/") for name in draft)

    assert make(dace, "compare", "--seed", "2") == 0
    after = written(dace)
    assert after["results.json"] != draft.pop("results.json")
    assert {name: after.get(name) for name in draft} == draft
    assert "dace-en.html is from an earlier run" in capsys.readouterr().out


@pytest.mark.usefixtures("no_engine")
def test_without_published_values_it_shows_a_file_that_would_do(dace, capsys):
    from rpa_report.comparison.stated.published import load_published
    from rpa_report.inputs.species import load_species

    (dace / "published.yaml").unlink()
    assert make(dace, "compare") == 2
    message, _, example = capsys.readouterr().err.partition("For example:\n")
    assert str(dace / "published.yaml") in message
    assert not (dace.parent / "out").exists()
    (dace / "published.yaml").write_text(textwrap.dedent(example), encoding="utf-8")
    assert [entry.result for entry in load_published(load_species(dace)).entries] == ["lambda"]


@pytest.mark.usefixtures("no_engine")
def test_without_pango_it_fails_before_the_engine_runs(dace, tmp_path, monkeypatch, capsys):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    monkeypatch.syspath_prepend(tmp_path)
    assert make(dace, "compare", kind="pdf") == 1
    assert "needs the Pango library" in capsys.readouterr().err


def test_an_interruption_leaves_no_worker_and_no_file(dace, monkeypatch):
    workers = []

    def interrupt(*given):
        workers.extend(multiprocessing.active_children())
        raise KeyboardInterrupt

    monkeypatch.setattr("rpa_report.comparison.compare.compare", interrupt)
    assert make(dace, "compare", "--no-cache") == 1
    assert workers
    assert not any(worker.is_alive() for worker in workers)
    assert not (dace.parent / "out").exists()


def test_a_terminal_escape_in_the_file_is_refused_and_not_echoed(dace, capsys, no_engine):
    coloured = PUBLISHED.replace("Example (2020)", '"Example\\e[31m"')
    (dace / "published.yaml").write_text(coloured, encoding="utf-8")
    assert make(dace, "compare") == 2
    message = capsys.readouterr().err
    assert "published.yaml:3" in message
    assert "\x1b" not in message
