"""make-report preview, with the real command, a real browser, and real saves."""

import socket
import sys
from argparse import Namespace
from http.client import HTTPConnection
from urllib.parse import urlsplit

import lxml.html
import pytest
from playwright.sync_api import expect

from benchmarks.preview import chromium_page, running_preview
from rpa_report.cli import main
from rpa_report.commands.preview import drafts as drafting
from rpa_report.commands.preview.server import Board, PreviewServer
from rpa_report.commands.preview.watching import Watcher
from rpa_report.pipeline.stages import load_all
from tests.species_files import DACE, NO_SIMULATION, stage, write_species

expect.set_options(timeout=30_000)


def get(address, path="/", host=None):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=30)
    connection.request("GET", path, headers={"Host": host} if host else {})
    with connection.getresponse() as response:
        return response.status, response.read()


@pytest.mark.skipif(
    sys.platform == "win32", reason="the stand-in for the browser is a shell script"
)
def test_an_afternoon_of_editing_in_chromium(tmp_path):
    folder, opener, opened = tmp_path / "dace", tmp_path / "browser", tmp_path / "opened"
    opener.write_text(f'#!/bin/sh\necho "$1" > "{opened}"\n')
    opener.chmod(0o755)
    path = write_species(folder, DACE, NO_SIMULATION)
    with chromium_page() as page:
        complaints, requests = [], []
        page.on("pageerror", lambda error: complaints.append(error))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        with running_preview([str(folder)], BROWSER=str(opener)) as address:
            page.goto(address)
            growth, errors = page.locator("[data-result=lambda]"), page.get_by_role("alert")
            expect(growth).to_have_text("Yearly change +12%")
            heading = page.get_by_role("heading", name="Results", exact=True)
            heading.evaluate("heading => { heading.scrollIntoView(); window.kept = heading; }")
            place = heading.bounding_box()["y"]

            # New text above the reader's place moves neither the page nor that place.
            (folder / "text").mkdir()
            (folder / "text/introduction.en.md").write_text("One.\n\nTwo.\n\nA new sentence.")
            expect(page.locator("main")).to_contain_text("A new sentence.")
            assert heading.bounding_box()["y"] == pytest.approx(place, abs=2)
            assert heading.evaluate("heading => heading === window.kept")

            write_species(folder, DACE, NO_SIMULATION, stage(1, survival={"mean": 0.2}))
            now = load_all(path).models[""].population.growth_rate
            expect(growth).to_have_text(f"Yearly change −{100 * (1 - now):.2g}% was +12%")

            good = path.read_text()
            path.write_text(good.replace("habitat: river", "habitat: <i>rivr</i>"))
            line = good.splitlines().index("habitat: river") + 1
            expect(errors).to_contain_text(f"species.yaml:{line}")
            expect(errors.locator("pre")).to_contain_text("habitat: <i>rivr</i>")
            expect(page.locator("main")).to_contain_text("A new sentence.")

            # Many editors save by writing another file and renaming it.
            (folder / "species.yaml.tmp").write_text(good)
            (folder / "species.yaml.tmp").replace(path)
            expect(errors).to_have_count(0)
            expect(growth).to_contain_text("was +12%")

            # After all that patching, the page is what loading it afresh would give.
            assert page.evaluate(
                "html => new DOMParser().parseFromString(html, 'text/html').body"
                ".isEqualNode(document.body)",
                get(address)[1].decode(),
            )
            assert complaints == []
            assert {url for url in requests if url[:5] != "data:"} == {address, f"{address}events"}
            assert opened.read_text().strip() == address
        expect(page.get_by_text("The preview has stopped")).to_be_visible()


@pytest.fixture(scope="module")
def server():
    with PreviewServer(0) as server, server.serving():
        yield server


def test_it_listens_on_loopback_alone_and_refuses_other_names(server):
    host, port = server.socket.getsockname()
    assert host == "127.0.0.1"
    assert get(server.address, host=f"LocalHost:{port}")[0] == 200
    for name in (
        "example.org",
        f"example.org:{port}",
        f"localhost.example.org:{port}",
        "localhost",
    ):
        assert [get(server.address, path, name)[0] for path in ("/", "/events")] == [403, 403]


@pytest.mark.parametrize("path", ["/species.yaml", "/../species.yaml", "/text/", "/results.json"])
def test_it_serves_nothing_but_the_draft(server, path):
    assert get(server.address, path)[0] == 404


def test_a_port_in_use_and_a_fault_in_the_command_end_the_run(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["preview", "sculpin", "--port", str(taken.getsockname()[1])]) == 1
    assert main(["preview", "sculpn"]) == 2
    assert main(["preview", "sculpin", "--set", "risk"]) == 2
    said = capsys.readouterr().err
    assert all(part in said for part in ("with --port", "Did you mean sculpin?", "--set risk"))


def drafts_of(path, language="en"):
    options = Namespace(lang=language, seed=1, no_cache=False, extended=False, set=[])
    board = Board()
    return drafting.Drafts(path, options, board), board


def shown(board):
    return lxml.html.fromstring(board.posted.page.html).body.text_content()


def test_a_file_that_is_faulty_from_the_start_in_french(tmp_path):
    drafts, board = drafts_of(write_species(tmp_path, DACE, {"abundance": -1}), "fr")
    drafts.update()
    assert "ne peut pas encore être produite" in shown(board)
    write_species(tmp_path, DACE, NO_SIMULATION)
    drafts.update()
    assert "Variation annuelle +12 %" in " ".join(shown(board).split())


def test_a_fault_of_our_own_does_not_end_the_preview(tmp_path, monkeypatch):
    drafts, board = drafts_of(write_species(tmp_path, DACE, NO_SIMULATION))
    monkeypatch.setattr(drafting, "compute", lambda *given: 1 / 0)
    drafts.update()
    assert "make-report failed: ZeroDivisionError" in shown(board)


def test_a_simulation_is_dropped_when_its_inputs_have_changed_again(tmp_path):
    drafts, board = drafts_of(write_species(tmp_path, DACE, {"abundance": 12345}))
    drafts.update(saved_again=lambda: bool(write_species(tmp_path, DACE)))
    assert (board.posted.page.html, board.posted.busy) == (b"", True)


def test_the_watcher_sees_a_removal_and_ignores_an_editors_own_files(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/fish.csv").write_text("age")
    watcher = Watcher(write_species(tmp_path, DACE))
    for name in (".species.yaml.swp", "~$fish.xlsx", "species.yaml~"):
        (tmp_path / name).write_text("x")
    assert not watcher.changed()
    (tmp_path / "data/fish.csv").unlink()
    assert watcher.changed()
    watcher.wait()
    assert not watcher.changed()
