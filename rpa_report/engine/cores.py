"""Work shared between cores. No result depends on their number."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_rivals = ContextVar("rivals", default=1)


def worker_count() -> int:
    """The cores to use: RPA_REPORT_WORKERS, else all that are available."""
    asked = os.environ.get("RPA_REPORT_WORKERS", "")
    if asked.isdecimal() and int(asked):
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


@contextmanager
def sharing_cores(among: int) -> Iterator[None]:
    """While so many are at work, more threads than one's share only wait for the interpreter."""
    token = _rivals.set(among)
    try:
        yield
    finally:
        _rivals.reset(token)


def in_parallel(work: Callable[[Item], Outcome], items: Iterable[Item]) -> Iterator[Outcome]:
    """Map over threads, in order. The outermost of nested calls has the cores."""
    items, cores = list(items), worker_count()
    workers = min(cores // _rivals.get(), len(items))
    if workers <= 1:
        yield from map(work, items)
        return
    pool = ThreadPoolExecutor(workers, initializer=partial(_rivals.set, cores))
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
