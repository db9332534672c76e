"""Making the draft again after each save, and remembering the last good one."""

import traceback
from argparse import Namespace
from collections.abc import Callable
from concurrent.futures import Executor
from pathlib import Path

from rpa_report.commands.console import say_aside
from rpa_report.commands.preview.page import preview_page
from rpa_report.commands.preview.pictures import Pictures
from rpa_report.commands.preview.server import Board
from rpa_report.errors import InputError, Problem, SetupError
from rpa_report.pipeline.headlines import headlines
from rpa_report.pipeline.stages import Computed, Loaded, compute, load_all
from rpa_report.render.html import render_html
from rpa_report.store import caching


class _OvertakenError(Exception):
    """The inputs have changed again, so the simulations under way are not wanted."""


class Drafts:
    def __init__(
        self, path: Path, options: Namespace, board: Board, pool: Executor | None = None
    ) -> None:
        self._pictures = Pictures(pool, options.lang, not options.no_cache)
        self._path = path
        self._options = options
        self._board = board
        self._html: bytes | None = None
        self._computed: Computed | None = None
        # The last results that were not the present ones, so that a move outlasts edits to text.
        self._earlier: Computed | None = None
        self._said = ""

    def update(self, saved_again: Callable[[], bool] = lambda: False) -> None:
        self._board.post(busy=True)
        problems: tuple[Problem, ...] = ()
        try:
            said = self._remake(saved_again)
        except _OvertakenError:
            return
        except InputError as error:
            problems, said = error.problems, str(error)
        except SetupError as error:
            problems, said = (Problem(str(error)),), str(error)
        except Exception as error:  # the next save may well get past it
            fix = "Undo the last change. The terminal has the details, for a report of the fault."
            problems = (Problem(f"make-report failed: {error!r}", fix=fix),)
            said = traceback.format_exc()
        language = self._options.lang
        rows = headlines(self._computed, self._earlier, language) if self._computed else []
        page = preview_page(self._html, rows, problems, language, self._path.parent)
        self._board.post(page=page, busy=False)
        if said != self._said:  # or a log kept in the folder would set off one update after another
            say_aside(said or "The draft is up to date.")
            self._said = said

    def _remake(self, saved_again: Callable[[], bool]) -> str:
        """Returns the warnings, for the terminal."""
        options, last = self._options, self._computed
        computed = self._results_of(self._load(), saved_again)
        draft = computed.report(options.lang)
        draft.writer.on_picture = self._pictures.ask_for
        document = draft.document()
        with caching(not options.no_cache):
            self._html = render_html(document, self._pictures.of(document))
        if last and last.results.values != computed.results.values:
            self._earlier = last
        self._computed = computed
        return "\n".join(computed.remarks())

    def _load(self) -> Loaded:
        return load_all(self._path, self._options.extended, self._options.set)

    def _results_of(self, loaded: Loaded, saved_again: Callable[[], bool]) -> Computed:
        options, last, fingerprint = self._options, self._computed, loaded.species.fingerprint()
        if last and last.loaded.species.fingerprint() == fingerprint:
            return Computed(loaded, options.seed, last.results)

        def step(text: str) -> None:
            if saved_again() and self._load().species.fingerprint() != fingerprint:
                raise _OvertakenError
            if not self._board.posted.page.html:  # until there is a page to show progress on
                say_aside(f"{loaded.species.name}: {text}")

        return compute(loaded, options.seed, not options.no_cache, step)
