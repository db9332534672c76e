"""Compiled templates, kept in memory and on disk: compiling costs more than the rest of a text."""

import contextlib
from collections.abc import Callable
from functools import cache
from hashlib import sha256
from pathlib import Path
from types import CodeType

import jinja2

from rpa_report.resources import cache_folder

_in_memory: dict[str, CodeType] = {}


@cache
def _compiler() -> str:
    """Names what decides how a template compiles: Jinja, the sandbox and the filters."""
    here = Path(__file__).parent
    sources = (here / "sandbox.py", here / "limits.py", here.parent / "writer.py")
    return jinja2.__version__ + sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()


def compiled(
    environment: jinja2.Environment, name: str, source: str, make: Callable[[], CodeType]
) -> CodeType:
    """The code that `make` gives for this source. A cache that cannot be used costs only time."""
    key = f"{_compiler()} {environment.globals.get('language')} {name} {source}"
    if key not in _in_memory:
        folder = cache_folder() / "templates"
        store = jinja2.FileSystemBytecodeCache(str(folder))
        code = None
        with contextlib.suppress(OSError, EOFError, ValueError):
            code = store.get_bucket(environment, key, None, source).code
        if code is None:
            code = make()
            with contextlib.suppress(OSError):
                folder.mkdir(parents=True, exist_ok=True)
                bucket = jinja2.bccache.Bucket(
                    environment, store.get_cache_key(key), store.get_source_checksum(source)
                )
                bucket.code = code
                store.set_bucket(bucket)
        _in_memory[key] = code
    return _in_memory[key]
