"""Settings for a process that is all ours. The Python API leaves its caller's alone."""

import atexit
import gc
import os


def collect_garbage_rarely() -> None:
    """Imports and layout make many objects that live on, so searching them often is wasted."""
    gc.set_threshold(1_000_000, 5, 5)
    atexit.register(gc.freeze)  # nor need they be searched on the way out


def single_threaded_algebra() -> None:
    """The matrices are small, so threads in the linear algebra only compete with our own."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
