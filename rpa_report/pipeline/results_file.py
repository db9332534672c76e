"""results.json: writing it, and reading it back."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.formats import check_format
from rpa_report.version import __version__

if TYPE_CHECKING:
    from rpa_report.engine.analyses.results import Results

RESULTS_FORMAT = 1
RESULTS_FILE = "results.json"
_MOST_BYTES = 200_000_000


@dataclass(frozen=True)
class StoredResults:
    path: Path
    provenance: dict[str, Any]
    values: dict[str, float | None]
    errors: dict[str, float]


def results_json(
    results: "Results",
    seed: int,
    fingerprint: str,
    warnings: Sequence[str],
    settings: Sequence[str] = (),
) -> bytes:
    provenance = {"version": __version__, "seed": seed, "inputs_sha256": fingerprint}
    content = {
        "format": RESULTS_FORMAT,
        "provenance": provenance | ({"set": list(settings)} if settings else {}),
        "values": dict(sorted(results.values.items())),
        "errors": dict(sorted(results.errors.items())),
        "units": dict(sorted(results.units.items())),
        "choices": dict(sorted(results.choices.items())),
        "warnings": list(warnings),
    }
    return (json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def read_results(path: Path) -> StoredResults:
    """A results.json, or the one in an output folder."""
    path = path / RESULTS_FILE if path.is_dir() else path
    fix = f"Name a {RESULTS_FILE} that make-report wrote, or its folder."
    try:
        content = json.loads(read_text(path, _MOST_BYTES))
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError(Problem("this is not a JSON file", str(path), line, fix=fix)) from None
    if not isinstance(content, dict) or "values" not in content:
        raise InputError(Problem("this file has no results", str(path), fix=fix))
    check_format(content.get("format"), RESULTS_FORMAT, str(path))
    for key in ("values", "errors", "provenance"):
        if not isinstance(content.setdefault(key, {}), dict):
            raise InputError(Problem("must be a map of names", str(path), key=key, fix=fix))
    for key in ("values", "errors"):
        for name, value in content[key].items():
            number = isinstance(value, int | float) and math.isfinite(value)
            if not (number or (value is None and key == "values")):
                raise InputError(
                    Problem(f"{value!r} is not a number", str(path), key=f"{key}.{name}")
                )
    return StoredResults(path, content["provenance"], content["values"], content["errors"])
