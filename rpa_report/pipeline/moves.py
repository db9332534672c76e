"""Renames that are made all together or not at all."""

import errno
import signal
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
Move = tuple[Path, Path]

# On Windows a virus scanner, an indexer or a synchroniser holds a new file for a moment.
PAUSES_S: tuple[float, ...] = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)
_LASTING = {errno.EISDIR, errno.ENOTDIR, errno.ENOSPC, errno.EROFS, errno.ENAMETOOLONG}


class NotUndoneError(Exception):
    """A move failed, and so did taking back the `moves` made before it."""

    def __init__(self, cause: OSError, moves: Sequence[Move]) -> None:
        super().__init__(cause, moves)
        self.cause, self.moves = cause, moves


def patiently(attempt: Callable[[], T]) -> T:
    for pause_s in PAUSES_S:
        try:
            return attempt()
        except OSError as error:
            if error.errno in _LASTING:
                raise
            time.sleep(pause_s)
    return attempt()


def move_all(moves: Sequence[Move]) -> None:
    """Rename each file to a name that is free by then. If one fails, take the others back."""
    done: list[Move] = []
    with _uninterrupted():
        try:
            for old, new in moves:
                patiently(partial(old.replace, new))
                done.append((old, new))
        except OSError as error:
            if stuck := _undo(done):
                raise NotUndoneError(error, stuck) from error
            raise


def _undo(done: Sequence[Move]) -> list[Move]:
    stuck = []
    for old, new in reversed(done):
        try:
            patiently(partial(new.replace, old))
        except OSError:
            stuck.append((old, new))
    return stuck


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Finish the few renames that remain, whatever signal comes."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = {
        number: signal.signal(number, signal.SIG_IGN) for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
