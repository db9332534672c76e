"""How soon a saved change shows in the preview, in Chromium: python -m benchmarks.preview."""

import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from rpa_report.resources import SPECIES

SENTENCE_TARGET_S = 0.5
RATE_TARGET_S = 3.0
_GROWTH = "[data-result=lambda]"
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


@dataclass(frozen=True)
class Delays:
    """Median seconds from saving a file until the page shows the change."""

    sentence_s: float
    rate_in_strip_s: float
    rate_s: float


@contextmanager
def running_preview(arguments: Sequence[str], **environment: str) -> Iterator[str]:
    """Start the command, and give the address that it prints."""
    command = [sys.executable, "-m", "rpa_report", "preview", *arguments]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | environment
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


def preview_delays(folder: Path) -> Delays:
    """For a copy of the sculpin, made in `folder`, with a cache that starts empty."""
    copy = shutil.copytree(SPECIES / "sculpin", folder / "previewed")
    species, passage = copy / "species.yaml", copy / "text/discussion.en.md"
    source, cache = species.read_text("utf-8"), str(folder / "preview-cache")
    with (
        running_preview([str(copy), "--no-browser"], RPA_REPORT_CACHE=cache) as address,
        chromium_page() as page,
    ):
        page.goto(address)
        sentences = [_seconds_to_show(page, passage, text, "main", text) for text in _SENTENCES]
        in_strip, rates = [], []
        for mean in ("0.402", "0.413", "0.424"):
            changed = source.replace("mean: 0.39,", f"mean: {mean},")
            moved = f"was {page.locator(f'{_GROWTH} b').inner_text()}"
            in_strip.append(_seconds_to_show(page, species, changed, _GROWTH, moved))
            started = time.perf_counter()
            _wait_for(page, "main", mean)
            rates.append(in_strip[-1] + time.perf_counter() - started)
    return Delays(*map(statistics.median, (sentences, in_strip, rates)))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        delays = preview_delays(Path(name))
    print(f"A changed sentence: {delays.sentence_s:.2f} s (target {SENTENCE_TARGET_S} s)")
    print(f"A changed rate, in the strip: {delays.rate_in_strip_s:.2f} s")
    print(f"A changed rate, in the draft: {delays.rate_s:.2f} s (target {RATE_TARGET_S:g} s)")
    sys.exit(delays.sentence_s >= SENTENCE_TARGET_S or delays.rate_s >= RATE_TARGET_S)
