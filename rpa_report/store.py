"""The cache folder: work that is kept between runs. One that cannot be used costs only time."""

import contextlib
import os
import pickle
import platform
import secrets
from collections.abc import Callable, Iterator, Mapping
from contextvars import ContextVar
from dataclasses import fields, is_dataclass
from functools import cache, wraps
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from rpa_report.resources import TEMPLATES, cache_folder

P = ParamSpec("P")
T = TypeVar("T")

_MOST_BYTES = 200_000_000
_MOST_FILES = 3000
_WRITES_BETWEEN_PRUNINGS = 50
_PACKAGE = Path(__file__).resolve().parent
# All that draws, typesets or lays out, whether we call it or a library does.
_RENDERING_LIBRARIES = (
    *("matplotlib", "numpy", "pillow", "fonttools", "babel", "lxml", "python-docx"),
    *("ziamath", "ziafont", "latex2mathml", "weasyprint", "pydyf", "tinycss2", "pyphen"),
)

_in_use = ContextVar("in_use", default=True)
_writes = count()


def read_entry(path: Path) -> bytes | None:
    """None if there is none, or if the file is not exactly as it was written."""
    try:
        checksum, _, content = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    with contextlib.suppress(OSError):
        os.utime(path)  # those unused for longest go first
    return content if checksum == sha256(content).hexdigest().encode() else None


def write_entry(path: Path, content: bytes) -> None:
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_stem(secrets.token_hex(8))
        unfinished.write_bytes(sha256(content).hexdigest().encode() + b"\n" + content)
        unfinished.replace(path)


def prune(folder: Path, suffix: str, most_files: int) -> None:
    with contextlib.suppress(OSError):
        entries = [(path.stat(), path) for path in folder.glob(f"*{suffix}")]
        entries.sort(key=lambda entry: -entry[0].st_mtime)
        size = 0
        for number, (status, path) in enumerate(entries):
            size += status.st_size
            if number >= most_files or size > _MOST_BYTES:
                path.unlink()


@contextlib.contextmanager
def caching(in_use: bool) -> Iterator[None]:
    """With False, functions that are `kept` neither read nor write the cache."""
    token = _in_use.set(in_use)
    try:
        yield
    finally:
        _in_use.reset(token)


def kept(function: Callable[P, T]) -> Callable[P, T]:
    """Keep what a renderer makes, under a hash of its arguments, which must be plain data."""

    @wraps(function)
    def from_cache(*arguments: P.args, **options: P.kwargs) -> T:
        if not _in_use.get():
            return function(*arguments, **options)
        call = (function.__module__, function.__qualname__, arguments, options)
        key = sha256(f"{rendering_hash()} {_spelled_out(call)}".encode()).hexdigest()
        path = cache_folder() / "rendered" / f"{key}.pickle"
        if content := read_entry(path):
            return pickle.loads(content)
        made = function(*arguments, **options)
        write_entry(path, pickle.dumps(made))
        if next(_writes) % _WRITES_BETWEEN_PRUNINGS == 0:
            prune(path.parent, path.suffix, _MOST_FILES)
        return made

    return from_cache


@cache
def rendering_hash() -> str:
    """Names all that decides a rendering but its arguments: our code and files, and libraries."""
    from importlib.metadata import PackageNotFoundError, version

    digest = sha256(f"{platform.python_version()} {platform.machine()}".encode())
    for library in _RENDERING_LIBRARIES:
        with contextlib.suppress(PackageNotFoundError):
            digest.update(f"{library} {version(library)}".encode())
    for path in sorted([*_PACKAGE.rglob("*.py"), *TEMPLATES.rglob("*.*")]):
        with contextlib.suppress(IsADirectoryError, PermissionError):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _spelled_out(value: Any) -> str:
    """Every digit and letter of a value, the same in every process. A repr may leave some out."""
    if value is None or isinstance(value, str | int | float | Path):
        return repr(value)
    if isinstance(value, bytes):
        return f"bytes({sha256(value).hexdigest()})"
    if is_dataclass(value):
        parts = [_spelled_out(getattr(value, field.name)) for field in fields(value)]
    elif isinstance(value, Mapping):
        parts = [_spelled_out(item) for item in value.items()]
    elif isinstance(value, tuple | list):
        parts = [_spelled_out(item) for item in value]
    elif isinstance(value, set | frozenset):
        parts = sorted(map(_spelled_out, value))
    elif hasattr(value, "tolist"):  # numpy's numbers and arrays
        parts = [_spelled_out(value.tolist())]
    else:
        raise TypeError(f"a {type(value).__name__} is not plain data, so it cannot be a cache key")
    return f"{type(value).__name__}({','.join(parts)})"
