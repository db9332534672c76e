import os
from dataclasses import replace

import numpy as np
import pytest

from rpa_report import store
from rpa_report.document.figure_specs import Axis, Chart, Panel, Series
from rpa_report.document.model import Document
from rpa_report.pipeline import cache
from rpa_report.pipeline.production import page_files
from rpa_report.pipeline.stages import compute, load_all
from rpa_report.render.drawing import draw as drawing
from tests.species_files import DACE, QUICK, stage, write_species


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("RPA_REPORT_CACHE", str(tmp_path / "cache"))

    def run(*changes, seed=1):
        return compute(load_all(write_species(tmp_path, DACE, QUICK, *changes)), seed, cache=True)

    return run


def test_a_change_to_text_alone_runs_no_simulation(run, tmp_path):
    first = run()
    (tmp_path / "text").mkdir()
    (tmp_path / "text/sources.en.md").write_text("New words.")
    again = run({"name": "Renamed", "document": {"title": "T"}}, stage(1, name="parr"))
    assert (first.from_cache, again.from_cache) == (False, True)
    assert again.results == first.results


def test_a_change_to_an_input_the_seed_or_the_code_is_never_served_stale(run, monkeypatch):
    run()
    assert not run(stage(1, survival={"sd": 0.051})).from_cache
    assert not run(seed=2).from_cache
    monkeypatch.setattr(cache, "code_hash", lambda: "another release")
    assert not run().from_cache


def test_a_damaged_entry_is_recomputed(run, tmp_path):
    first = run()
    (entry,) = (tmp_path / "cache").glob("*.results")
    entry.write_bytes(entry.read_bytes().replace(b"1.119", b"9.119"))
    again = run()
    assert not again.from_cache
    assert again.results.values == first.results.values


def test_a_cache_that_cannot_be_written_is_no_error(run, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert run().results.has("mvp")


def page(words="x", top=1.0, language="en"):
    body = f'<main><p>{words}</p><img data-figure="line" alt="x"></main>'
    line = Chart((Panel(Axis("x"), Axis("y"), (Series((0, 1), (0, top)),)),))
    return Document(f"<html><body>{body}</body></html>", language, {"line": line})


def test_only_a_figure_that_could_look_different_is_drawn_again(run, monkeypatch):
    drawn, draw = [], drawing.draw
    monkeypatch.setattr(drawing, "draw", lambda *given: drawn.append(given) or draw(*given))

    def drawings_for(document, **options):
        drawn.clear()
        return page_files("a", document, ["html"], **options), len(drawn)

    first, _ = drawings_for(page())
    assert drawings_for(page()) == (first, 0)
    assert drawings_for(page(), cache=False) == (first, 1)
    reworded, count = drawings_for(page("new words"))
    assert (b"new words" in reworded["a-en.html"], count) == (True, 0)
    assert drawings_for(page(top=1 + 1e-12))[1] == 1
    assert drawings_for(page(language="fr"))[1] == 1
    monkeypatch.setattr(store, "rendering_hash", lambda: "another release of matplotlib")
    assert drawings_for(page()) == (first, 1)


def test_arguments_that_print_alike_are_told_apart(run):
    total = store.kept(lambda series: float(np.sum(series.y)))
    many = Series((), np.zeros(5000))
    assert total(many) == 0
    assert total(replace(many, y=np.eye(1, 5000, 2500)[0])) == 1
    with pytest.raises(TypeError, match="not plain data"):
        total(object())


def test_the_entries_unused_for_longest_are_dropped(tmp_path):
    for age, name in enumerate("abc"):
        store.write_entry(tmp_path / f"{name}.x", b"content")
        os.utime(tmp_path / f"{name}.x", (age, age))
    assert store.read_entry(tmp_path / "a.x") == b"content"
    store.prune(tmp_path, ".x", 2)
    assert sorted(path.stem for path in tmp_path.iterdir()) == ["a", "c"]
