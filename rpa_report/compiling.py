"""Machine code for the simulator, made by numba at the first call and kept in the user's cache.

Nothing imports numba until a compiled function is called, so a command that does not simulate
never pays for it.
"""

import contextlib
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterator
from functools import cache, wraps
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar, cast

from rpa_report.resources import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

COMPILING = "Compiling the simulator, which only the first run must do"
_VERSIONS_KEPT = 4
_NEWEST_NUMBA_TRIED = (0, 68)
# Counting references to shared arrays would make the threads wait for one another, so compiled
# code cannot allocate. With no fast-math, its arithmetic is the same on every processor.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy"}

_parts: list[tuple[Callable[..., Any], bool]] = []
_listeners: list[Callable[[str], None]] = []
_one_at_a_time = threading.Lock()


def inlined(function: Function) -> Function:
    """Lets compiled code call a function of numbers inside a loop that stays vectorised."""
    _parts.append((function, True))
    return function


def part(function: Function) -> Function:
    """Lets compiled code call a function that has loops of its own."""
    _parts.append((function, False))
    return function


def compiled(function: Function) -> Function:
    """For Python to call. It releases the interpreter. Its first argument is an array, whose
    precision decides the types of all the others."""
    ready: dict[object, Callable[..., Any]] = {}

    @wraps(function)
    def call(*arguments: Any) -> Any:
        if (precision := arguments[0].dtype) not in ready:
            with _one_at_a_time:
                if precision not in ready:
                    ready[precision] = _machine_code(function, arguments)
        return ready[precision](*arguments)

    return cast(Function, call)


@contextlib.contextmanager
def announced(say: Callable[[str], None]) -> Iterator[None]:
    """Say so, once, if anything must be compiled."""
    _listeners.append(listener := cache(say))
    try:
        yield
    finally:
        _listeners.remove(listener)


def _machine_code(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Callable[..., Any]:
    import numba
    from filelock import FileLock

    types = tuple(map(numba.typeof, arguments))
    folder = _folder() / f"{function.__name__}-{arguments[0].dtype}"
    # A cache that is damaged is made again, and one that cannot be written costs only time.
    for _ in range(2):
        try:
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()  # or numba would write in the package
            with FileLock(folder.with_suffix(".lock")):
                return _dispatcher(function, types, folder)
        except numba.core.errors.NumbaError:
            raise
        except Exception:  # unpickling a damaged file can raise anything
            shutil.rmtree(folder, ignore_errors=True)
    return _dispatcher(function, types, None)


def _dispatcher(
    function: Callable[..., Any], types: tuple[Any, ...], folder: Path | None
) -> Callable[..., Any]:
    import numba
    from numba.core import config, event

    class Announcer(event.Listener):
        def on_start(self, _: object) -> None:
            for say in _listeners:
                say(COMPILING)

        def on_end(self, _: object) -> None:
            pass

    callers_folder, config.CACHE_DIR = config.CACHE_DIR, str(folder)  # type: ignore[attr-defined]
    try:
        dispatcher: Any = numba.njit(nogil=True, cache=bool(folder), **_OPTIONS)(function)
    finally:
        config.CACHE_DIR = callers_folder  # type: ignore[attr-defined]
    # Numba readies its whole compiler before it reads its cache, which takes longer than most
    # simulations. Code that allocates nothing needs none of that, in the versions that were tried.
    tried = folder and numba.version_info.short <= _NEWEST_NUMBA_TRIED
    if kept := tried and dispatcher._cache._load_overload(types, dispatcher.targetctx):
        dispatcher.add_overload(kept)
    else:
        _register_parts()
        with event.install_listener("numba:compile", Announcer()):
            dispatcher.compile(types)
    dispatcher.disable_compile()
    return dispatcher


def _register_parts() -> None:
    from numba.extending import register_jitable

    while _parts:
        function, inline = _parts.pop()
        register_jitable(forceinline=inline, **_OPTIONS)(function)


def _folder() -> Path:
    """Named for all the compiled source, since numba notices changes only in a function's file."""
    package = Path(__file__).with_name("engine")
    sources = [Path(__file__), *package.glob("biology/*.py"), *package.glob("**/kernel/*.py")]
    digest = sha256(b"".join(path.read_bytes() for path in sorted(sources))).hexdigest()[:16]
    versions = cache_folder() / "compiled"
    with contextlib.suppress(OSError):
        by_age = sorted(versions.iterdir(), key=lambda folder: -folder.stat().st_mtime)
        for old in by_age[_VERSIONS_KEPT:]:
            if old.name != digest:
                shutil.rmtree(old)
    return versions / digest
