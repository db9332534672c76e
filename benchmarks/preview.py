"""How soon a saved change shows in the preview, in Chromium."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.commands import Cost, Version

_CHROMIUM_FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
]
# Each has characters that those before it lack, which is the slow case: fonts are cut to fit.
_SENTENCES = (
    "A new paragraph.",
    "Was it seen in the Milk River?",
    "It was, in 2006 & 2009!",
    "Quelques œufs ont été vus à Québec.",
    "Zooplankton (≥ 250 µm) is its food.",
)
_MEANS = ("0.512", "0.523", "0.534", "0.545", "0.556")
CHANGES = len(_MEANS)


@contextmanager
def running_preview(
    arguments: Sequence[str], cwd: Path | None = None, **environment: str
) -> Iterator[str]:
    """Start the command, and give the address that it prints."""
    command = [sys.executable, "-m", "rpa_report", "preview", *arguments]
    with subprocess.Popen(
        command, cwd=cwd, stdout=subprocess.PIPE, text=True, env=os.environ | environment
    ) as process:
        try:
            assert process.stdout
            address = re.search(r"http://\S+", process.stdout.readline())
            if address is None:
                raise subprocess.CalledProcessError(process.wait(), command)
            yield address[0]
        finally:
            process.send_signal(signal.SIGTERM)


@contextmanager
def chromium_page() -> Iterator[Page]:
    """In the Chromium on the path, or else in Playwright's own."""
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_CHROMIUM_FLAGS)
        try:
            yield browser.new_page()
        finally:
            browser.close()


@dataclass(frozen=True)
class Editor:
    """Saves a change to the starter, and waits until the page shows it."""

    folder: Path
    page: Page
    sentences: Iterator[str]
    means: Iterator[str]

    def change_sentence(self) -> Cost:
        text = next(self.sentences)
        return self._shown(self.folder / "text/discussion.en.md", text, text)

    def change_rate(self) -> Cost:
        source = (self.folder.parent / "starter/species.yaml").read_text("utf-8")
        mean = next(self.means)
        changed = source.replace("mean: 0.5,", f"mean: {mean},")
        return self._shown(self.folder / "species.yaml", changed, mean)

    def _shown(self, path: Path, content: str, words: str) -> Cost:
        self.page.wait_for_timeout(500)
        started = time.perf_counter()
        path.write_text(content, encoding="utf-8")
        self.page.wait_for_function(
            "words => document.querySelector('main').textContent.includes(words)", arg=words
        )
        return Cost(time.perf_counter() - started, 0, "")


@contextmanager
def editors(pair: Sequence[Version]) -> Iterator[dict[Version, Editor]]:
    """The previews stay open together, so that they can be changed in turn."""
    with ExitStack() as stack:
        browser, opened = stack.enter_context(chromium_page()).context.browser, {}
        assert browser
        for version in pair:
            folder = shutil.copytree(version.folder / "starter", version.folder / "previewed")
            preview = running_preview(
                [str(folder), "--no-browser"], version.folder, **version.environment
            )
            page = browser.new_page()
            page.goto(stack.enter_context(preview))
            opened[version] = Editor(folder, page, iter(_SENTENCES), iter(_MEANS))
        yield opened
