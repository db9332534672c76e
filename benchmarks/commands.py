"""Time and memory of whole commands, each in a new process, beside those of the last release."""

import io
import os
import statistics
import subprocess
import sys
import tarfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil

RELEASE = "2773ea1"
ROOT = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Cost:
    """`megabytes` is the peak resident memory of the command and its workers together."""

    seconds: float
    megabytes: float
    output: str


def _resident_bytes(process: psutil.Process) -> int:
    try:
        return sum(p.memory_info().rss for p in [process, *process.children(recursive=True)])
    except psutil.Error:
        return 0


@dataclass(frozen=True)
class Version:
    """A copy of the source, with a `folder` of its own to work and keep its cache in."""

    source: Path
    folder: Path

    @property
    def environment(self) -> dict[str, str]:
        return {
            "PYTHONPATH": str(self.source),
            "PYTHONDONTWRITEBYTECODE": "",
            "OPENBLAS_NUM_THREADS": "1",
            "RPA_REPORT_CACHE": str(self.folder / "cache"),
        }

    def python(self, *arguments: str) -> Cost:
        log, environment = self.folder / "log.txt", os.environ | self.environment
        with log.open("w") as file:
            start, peak, command = time.perf_counter(), 0, [sys.executable, *arguments]
            process = psutil.Popen(
                command, cwd=self.folder, env=environment, stdout=file, stderr=file
            )
            while True:
                peak = max(peak, _resident_bytes(process))
                try:
                    status = process.wait(timeout=0.1)
                    break
                except psutil.TimeoutExpired:
                    continue
            seconds = time.perf_counter() - start
        if status:
            raise subprocess.CalledProcessError(status, command, log.read_text())
        return Cost(seconds, peak / 1e6, log.read_text())

    def run(self, *arguments: str) -> Cost:
        return self.python("-m", "rpa_report", *arguments)


def versions(folder: Path) -> tuple[Version, Version]:
    """The last release, taken from git, and the working tree."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder / "release", filter="data")
    for name in ("before", "now"):
        (folder / name).mkdir()
    return Version(folder / "release", folder / "before"), Version(ROOT, folder / "now")


def side_by_side(
    pair: Sequence[Version], measure: Callable[[Version], Cost], repeats: int
) -> tuple[float, Cost, Cost]:
    """The median ratio of runs made in turn, since a machine's speed drifts; and each cost."""
    runs = [[measure(version) for version in pair] for _ in range(repeats)]
    before, now = (
        Cost(statistics.median(c.seconds for c in own), max(c.megabytes for c in own), "")
        for own in zip(*runs, strict=True)
    )
    return statistics.median(new.seconds / old.seconds for old, new in runs), before, now
