"""Work shared between cores. No result depends on their number."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_this_thread = threading.local()


def worker_count() -> int:
    """The cores to use: RPA_REPORT_WORKERS, else all that are available."""
    asked = os.environ.get("RPA_REPORT_WORKERS", "")
    if asked.isdecimal() and int(asked):
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


def in_parallel(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Map over threads, in order. The outermost of nested calls has the cores."""
    items = list(items)
    workers = min(worker_count(), len(items))
    if workers <= 1 or hasattr(_this_thread, "is_worker"):
        yield from map(work, items)
        return
    pool = ThreadPoolExecutor(workers, initializer=lambda: setattr(_this_thread, "is_worker", True))
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
