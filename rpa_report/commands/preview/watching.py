"""Noticing that a file in a species folder has been saved.

The folder is polled, because the systems' own notifications do not reach across a network share.
"""

import os
import time
from collections import deque
from contextlib import suppress
from pathlib import Path

_PAUSE_S = 0.05
_SETTLING_S = 0.02
_MOST_SETTLINGS = 25
_MOST_BUSY = 0.1  # share of the time that may go to looking
_MOST_ENTRIES = 5000  # a lone species file may lie in a folder as large as Documents
_FIRST = ("text", "templates")

State = dict[str, tuple[int, int, int]]


class Watcher:
    def __init__(self, species_file: Path) -> None:
        self._file = species_file
        self._seen = self._state()

    def changed(self) -> bool:
        """Whether anything has been saved, added or removed since `wait` last returned."""
        return self._state() != self._seen

    def wait(self) -> None:
        """Until something has changed, and the editor has finished writing it."""
        while True:
            started = time.perf_counter()
            if (state := self._state()) != self._seen:
                break
            time.sleep(max(_PAUSE_S, (time.perf_counter() - started) / _MOST_BUSY))
        for _ in range(_MOST_SETTLINGS):
            time.sleep(_SETTLING_S)
            state, before = self._state(), state
            if state == before:
                break
        self._seen = state

    def _state(self) -> State:
        paths, folders, entries = [str(self._file)], deque([str(self._file.parent)]), 0
        while folders and entries < _MOST_ENTRIES:
            with suppress(OSError), os.scandir(folders.popleft()) as listing:
                for entry in listing:
                    entries += 1
                    if _is_an_editors_own(entry.name):
                        continue
                    if not entry.is_dir(follow_symlinks=False):
                        paths.append(entry.path)
                    elif entry.name in _FIRST:
                        folders.appendleft(entry.path)
                    else:
                        folders.append(entry.path)
        state = {}
        for path in paths:
            with suppress(OSError):
                status = Path(path).stat()
                state[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
        return state


def _is_an_editors_own(name: str) -> bool:
    """Hidden files and folders, and the locks and backups of Office, vim and Emacs."""
    return name.startswith((".", "~$", "#")) or name.endswith(("~", ".tmp"))
