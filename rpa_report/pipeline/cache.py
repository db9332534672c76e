"""Results kept between runs, so that a change to text alone needs no simulation.

The key covers all that the engine is given, the seed, the source of the engine and of the readers,
and the versions of what they compute with. Anything that could change a result changes the key.
"""

import hashlib
import json
import platform
from dataclasses import asdict
from functools import cache
from itertools import chain
from pathlib import Path

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.values import Notice
from rpa_report.resources import cache_folder
from rpa_report.store import prune, read_entry, write_entry

_KEPT = 60
_PACKAGE = Path(__file__).resolve().parents[1]


@cache
def code_hash() -> str:
    from importlib.metadata import version

    digest = hashlib.sha256(f"{platform.python_version()} {platform.machine()}".encode())
    digest.update(" ".join(version(library) for library in ("numpy", "scipy")).encode())
    sources = (_PACKAGE.glob(f"{package}/**/*.py") for package in ("schema", "engine", "inputs"))
    for path in sorted(chain([Path(__file__)], *sources)):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _path(fingerprint: str, seed: int) -> Path:
    key = hashlib.sha256(f"{fingerprint} {seed} {code_hash()}".encode()).hexdigest()
    return cache_folder() / f"{key}.results"


def cached_results(fingerprint: str, seed: int) -> Results | None:
    if not (content := read_entry(_path(fingerprint, seed))):
        return None
    data = json.loads(content)
    return Results(**data | {"notices": [Notice(**notice) for notice in data["notices"]]})


def store_results(fingerprint: str, seed: int, results: Results) -> None:
    data = vars(results) | {"notices": [asdict(notice) for notice in results.notices]}
    path = _path(fingerprint, seed)
    write_entry(path, json.dumps(data, default=lambda number: number.item()).encode())
    prune(path.parent, path.suffix, _KEPT)
