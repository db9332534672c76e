"""Repeatable random numbers, and work shared between cores without changing them."""

import os
import zlib
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Streams:
    """A tree of independent random streams.

    A stream depends only on the seed and its name, so scenarios that use one name share their
    random numbers, and no result depends on what else was computed, or in what order.
    """

    seed: int
    path: tuple[int, ...] = ()

    def named(self, *names: str | int) -> "Streams":
        return Streams(self.seed, (*self.path, *(zlib.crc32(str(n).encode()) for n in names)))

    def rng(self) -> np.random.Generator:
        return np.random.default_rng(np.random.SeedSequence(self.seed, spawn_key=self.path))


def worker_count() -> int:
    """The cores to use: RPA_REPORT_WORKERS, else those available, up to four."""
    asked = os.environ.get("RPA_REPORT_WORKERS", "")
    if asked.isdecimal() and int(asked):
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 4)


def in_parallel(work: Callable[[Item], Outcome], items: Sequence[Item]) -> Iterator[Outcome]:
    """Map over threads, in order. It pays where numpy spends long stretches without the GIL."""
    workers = min(worker_count(), len(items))
    if workers <= 1:
        yield from map(work, items)
        return
    pool = ThreadPoolExecutor(workers)
    try:
        yield from pool.map(work, items)
    finally:
        pool.shutdown(cancel_futures=True)
