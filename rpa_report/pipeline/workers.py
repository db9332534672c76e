"""Processes that draw and lay out documents while this one runs the engine."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from rpa_report.errors import SetupError
from rpa_report.pipeline.process import collect_garbage_rarely


def _prepare_worker() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_garbage_rarely()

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
