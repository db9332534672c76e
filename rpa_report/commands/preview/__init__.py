"""make-report preview NAME|PATH: the draft in a browser, made again whenever a file is saved."""

import contextlib
import signal
import threading
import webbrowser
from argparse import Namespace

from rpa_report.commands.console import say
from rpa_report.commands.preview.drafts import Drafts
from rpa_report.commands.preview.server import PreviewServer
from rpa_report.commands.preview.watching import Watcher
from rpa_report.inputs.settings import read_settings
from rpa_report.inputs.species import find_species_file
from rpa_report.pipeline.production import load
from rpa_report.pipeline.workers import helpers, worker_pool


def run(options: Namespace) -> None:
    """A fault in a file is shown on the page, but one in the command ends the run."""
    path = find_species_file(options.species)
    read_settings(options.set)
    workers = helpers() + 1
    with (
        PreviewServer(options.port) as server,
        worker_pool(workers) as pool,
        contextlib.suppress(KeyboardInterrupt),
    ):
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the pool is closed
        for _ in range(workers):
            pool.submit(load, "rpa_report.render.drawing.draw")
        watcher = Watcher(path)
        drafts = Drafts(path, options, server.board, pool)
        drafts.update()
        with server.serving():
            say(f"Previewing {path} at {server.address}")
            say("Save a file in its folder to update the draft. Ctrl-C stops.")
            if not options.no_browser:
                # Some browsers do not return until they are closed.
                threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
            while True:
                watcher.wait()
                drafts.update(watcher.changed)
