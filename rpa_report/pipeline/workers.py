"""Processes that draw and lay out documents while this one runs the engine."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from typing import TypeVar

from rpa_report.engine.cores import sharing_cores, worker_count
from rpa_report.errors import SetupError

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_MOST_HELPERS = 3


def _prepare_worker() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()  # a search would hold up a finished document; the next one makes it

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def worker_pool(size: int) -> Iterator[Executor]:
    pool = ProcessPoolExecutor(size, multiprocessing.get_context("spawn"), _prepare_worker)
    try:
        yield pool
    except BrokenExecutor:
        raise SetupError(
            "The process that draws the figures and lays out the pages was stopped, most likely "
            "by the system for lack of memory. No report was left half written. Close other "
            "programs and run again, or make one language and format at a time."
        ) from None
    finally:
        # Whatever a worker still holds is not wanted, and a clean exit of its own takes longer.
        for worker in multiprocessing.active_children():
            worker.terminate()
        pool.shutdown(cancel_futures=True)


def helpers() -> int:
    """How many processes can usefully work beside this one."""
    return min(worker_count() - 1, _MOST_HELPERS)


def _with_a_share(work: Callable[[Item], Outcome], item: Item) -> Outcome:
    with sharing_cores(helpers() + 1):
        return work(item)


def shared_with(
    pool: Executor, work: Callable[[Item], Outcome], items: Sequence[Item]
) -> Iterator[Outcome]:
    """Map, in order. This process starts from the first item. Each worker starts from the last,
    once it is free and has loaded the `work`, so that a slow start holds nothing up."""
    futures: list[Future[Outcome]] = [Future() for _ in items]
    left = deque(zip(items, futures, strict=True))

    def help_out() -> None:
        with suppress(
            IndexError, RuntimeError, CancelledError
        ):  # nothing is left, or the pool has gone
            pool.submit(callable, work).exception()
            while True:
                item, future = left.pop()
                try:
                    future.set_result(pool.submit(_with_a_share, work, item).result())
                except Exception as error:
                    future.set_exception(error)

    for _ in range(helpers()):
        threading.Thread(target=help_out, daemon=True).start()
    try:
        for future in futures:
            try:
                item, _ = left.popleft()
            except IndexError:
                yield future.result()
            else:
                yield _with_a_share(work, item)
    finally:
        left.clear()
