"""Comparisons kept between runs, and their further runs of the engine shared between processes."""

import pickle
from collections.abc import Callable
from concurrent.futures import Executor
from functools import cache, partial
from hashlib import sha256
from pathlib import Path

from rpa_report.comparison import compare as comparing
from rpa_report.comparison.model import Comparison
from rpa_report.comparison.reruns.runs import carry_out, one_by_one
from rpa_report.comparison.stated.published import FILE_NAME
from rpa_report.compiling import announced
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.folder import inside
from rpa_report.pipeline.cache import code_hash
from rpa_report.pipeline.stages import Computed
from rpa_report.pipeline.workers import shared_with
from rpa_report.resources import cache_folder
from rpa_report.store import prune, read_entry, write_entry

_KEPT = 30


def compared(
    computed: Computed,
    use_cache: bool = True,
    progress: Callable[[str], None] = lambda step: None,
    pool: Executor | None = None,
) -> tuple[Comparison, bool]:
    """The comparison, and whether it came from the cache."""
    path = _path(computed)
    if use_cache and (content := read_entry(path)):
        return pickle.loads(content), True
    runner = partial(shared_with, pool, carry_out) if pool else one_by_one
    species = computed.loaded.species
    with announced(progress):
        comparison = comparing.compare(species, computed.results, computed.seed, progress, runner)
    if use_cache:
        write_entry(path, pickle.dumps(comparison))
        prune(path.parent, path.suffix, _KEPT)
    return comparison, False


def _path(computed: Computed) -> Path:
    species = computed.loaded.species
    parts = (
        species.name,
        species.fingerprint(),
        # The fingerprint does not tell 0.01 from 0.010, whose rounding differs.
        species.source.data,
        read_text(inside(species.folder, FILE_NAME)),
        computed.seed,
        code_hash(),
        _comparison_code_hash(),
    )
    return cache_folder() / f"{sha256(repr(parts).encode()).hexdigest()}.comparison"


@cache
def _comparison_code_hash() -> str:
    sources = sorted(Path(comparing.__file__).parent.rglob("*.py"))
    return sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
