"""How soon a saved change shows in the preview, in Chromium."""

import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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


def _seconds_to_show(page: Page, path: Path, content: str, selector: str, words: str) -> float:
    page.wait_for_timeout(500)
    started = time.perf_counter()
    path.write_text(content, encoding="utf-8")
    _wait_for(page, selector, words)
    return time.perf_counter() - started


def _wait_for(page: Page, selector: str, words: str) -> None:
    page.wait_for_function(
        "([selector, words]) => document.querySelector(selector).textContent.includes(words)",
        arg=[selector, words],
    )


def preview_delays(version: Version) -> tuple[Cost, Cost]:
    """Median times from saving the starter until its draft shows a new sentence, and a new rate."""
    folder = shutil.copytree(version.folder / "starter", version.folder / "previewed")
    species, passage = folder / "species.yaml", folder / "text/discussion.en.md"
    source, arguments = species.read_text("utf-8"), [str(folder), "--no-browser"]
    with (
        running_preview(arguments, version.folder, **version.environment) as address,
        chromium_page() as page,
    ):
        page.goto(address)
        sentences = [_seconds_to_show(page, passage, text, "main", text) for text in _SENTENCES]
        rates = [
            _seconds_to_show(page, species, source.replace("mean: 0.5,", f"mean: {m},"), "main", m)
            for m in ("0.512", "0.523", "0.534")
        ]
    return Cost(statistics.median(sentences), 0, ""), Cost(statistics.median(rates), 0, "")
