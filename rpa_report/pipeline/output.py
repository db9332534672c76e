"""Writing a run's files, so that a failure or an interruption leaves the last run's whole."""

import json
import os
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from rpa_report.errors import SetupError
from rpa_report.pipeline.moves import Move, NotUndoneError, move_all, patiently

LOCK_WAIT_S = 60.0

# What each file held when it was written, and the stamp of the numbers in it.
_MANIFEST = ".written.json"
_LOCK = ".lock"
_STAGING = ".writing-"
_REMADE_TOGETHER = ("tables/", "figures/")
_ADVICE = "If it is open in another program, close it; or choose another folder with --output."


@dataclass(frozen=True)
class Written:
    """Set aside were the `kept`, which had been edited, and the `unknown`, of which there was no
    record. The `stale` hold an earlier run's numbers."""

    paths: list[Path]
    kept: list[Path]
    unknown: list[Path]
    stale: list[Path]


def write_output(folder: Path, files: Mapping[str, bytes], stamp: str) -> Written:
    """Write everything beside the folder's files first, and only then move it into place."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder), _staging(folder) as staging:
            return _write(folder, staging, files, stamp)
    except OSError as error:
        raise SetupError(f"{_failure(error, folder)} No file was changed. {_ADVICE}") from error
    except NotUndoneError as error:
        names = sorted({str(path) for move in error.moves for path in move if not _staged(path)})
        raise SetupError(
            f"{_failure(error.cause, folder)} Nor could the last run's files all be put back, so "
            "the folder mixes two runs until a run succeeds. No edited file was lost. Moved or "
            f"replaced: {', '.join(names)}. {_ADVICE}"
        ) from error


def _staged(path: Path) -> bool:
    return path.parent.name.startswith(_STAGING)


def _failure(error: OSError, folder: Path) -> str:
    named = (Path(name) for name in (error.filename, error.filename2) if name)
    place = next((path for path in named if not _staged(path)), folder)
    return f"Cannot write {place}: {error.strerror or error}."


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The system releases the lock of a run that dies. A colleague must be able to take it too."""
    try:
        with FileLock(folder / _LOCK, timeout=LOCK_WAIT_S, mode=0o666):
            yield
    except Timeout:
        raise SetupError(
            f"Another run has been writing to {folder} for over {LOCK_WAIT_S:g} s. Let it finish, "
            "or choose another folder with --output."
        ) from None


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """An ordinary folder. On Windows, files made in one of tempfile's are private to their owner,
    and stay so when they are moved to a shared folder."""
    for abandoned in folder.glob(f"{_STAGING}*"):
        shutil.rmtree(abandoned, ignore_errors=True)
    staging = folder / f"{_STAGING}{secrets.token_hex(4)}"
    staging.mkdir()
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _write(folder: Path, staging: Path, files: Mapping[str, bytes], stamp: str) -> Written:
    earlier = _read_manifest(folder)
    digests = {name: sha256(content).hexdigest() for name, content in files.items()}
    left = {name: record for name, record in earlier.items() if name not in files}
    outdated = [name for name in left if left[name][1] != stamp and (folder / name).is_file()]
    remade = tuple(part for part in _REMADE_TOGETHER if any(n.startswith(part) for n in files))
    dropped = [
        name
        for name in outdated
        if name.startswith(remade) and _digest_of(folder / name) == earlier[name][0]
    ]
    manifest = {name: record for name, record in left.items() if name not in dropped}
    manifest |= {name: (digest, stamp) for name, digest in digests.items()}
    contents = {**files, _MANIFEST: json.dumps(manifest, indent=1).encode()}
    for number, content in enumerate(contents.values()):
        (staging / f"new-{number}").write_bytes(content)

    moves: list[Move] = []
    written = Written([folder / name for name in files], [], [], [])
    for number, name in enumerate(contents):
        target = folder / name
        target.parent.mkdir(exist_ok=True)
        found = _digest_of(target)
        if found and found == digests.get(name):
            continue  # so it does not matter if someone is reading it
        if target.exists():
            # Fail now, before anything has moved, on a file that is locked or is a folder.
            patiently(partial(target.open, "ab")).close()
            # Only a file that is exactly as we wrote it goes to the staging folder, to be deleted.
            aside = staging / f"old-{number}"
            if name != _MANIFEST and not (name in earlier and found == earlier[name][0]):
                aside = _free_name(target)
                (written.kept if name in earlier else written.unknown).append(aside)
            moves.append((target, aside))
        moves.append((staging / f"new-{number}", target))
    moves += [(folder / name, staging / f"dropped-{at}") for at, name in enumerate(dropped)]
    move_all(moves)
    for path in written.paths:
        with suppress(OSError):
            os.utime(path)  # those that were already right are of this run too
    written.stale.extend(sorted({folder / n.split("/")[0] for n in outdated if n not in dropped}))
    return written


def _digest_of(path: Path) -> str | None:
    return sha256(patiently(path.read_bytes)).hexdigest() if path.is_file() else None


def _read_manifest(folder: Path) -> dict[str, tuple[str, str]]:
    try:
        records = json.loads((folder / _MANIFEST).read_bytes())
        inside = (
            name for name in records if (folder / name).resolve().is_relative_to(folder.resolve())
        )
        return {name: (records[name][0], records[name][1]) for name in inside}
    except (OSError, ValueError, TypeError, LookupError):
        return {}


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))
