"""How long an edited draft takes to refresh: python -m benchmarks.refresh."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path


def _seconds(*arguments: str | Path) -> float:
    start = time.perf_counter()
    command = [sys.executable, "-m", "rpa_report", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def refresh_seconds(name: str) -> float:
    """With another seed, which moves every simulated number; its results and figures are cached."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        _seconds(name, "--format", "docx", "--output", folder)
        arguments = ("refresh", folder / name / f"{name}-en.docx", name, "--seed", "2", "--output")
        _seconds(*arguments, folder / "first.docx")
        return _seconds(*arguments, folder / "second.docx")


if __name__ == "__main__":
    print(f"Refresh of the sculpin: {refresh_seconds('sculpin'):.1f} s")
