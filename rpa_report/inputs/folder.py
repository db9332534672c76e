"""Files that an author names. A species folder from a colleague can read only itself."""

import re
import unicodedata
from itertools import islice
from pathlib import Path, PurePosixPath

from rpa_report.errors import InputError, Problem
from rpa_report.suggestions import nearest

_COPY_IT = "Copy the file into the species folder and give its name, such as data/fish.csv."
_MOST_FILES_SEARCHED = 2000


def inside(folder: Path, relative: str) -> Path:
    """The ordinary file that `relative` names in `folder`. The caller adds a Problem's place."""
    name = relative.strip().replace("\\", "/")
    if not name or "\0" in name:
        raise InputError(Problem("this is not a file name", fix=_COPY_IT))
    if re.match(r"[A-Za-z][A-Za-z0-9+.-]+:", name):
        raise InputError(Problem(f"'{relative}' is an address, not a file", fix=_COPY_IT))
    outside = InputError(Problem(f"'{relative}' is outside the species folder", fix=_COPY_IT))
    if re.match(r"/|~/|[A-Za-z]:", name) or ".." in PurePosixPath(name).parts:
        raise outside
    try:
        root = folder.resolve()
        # Names in the species file are composed (NFC); files copied from a Mac may not be.
        for spelling in (name, unicodedata.normalize("NFD", name)):
            path = (root / spelling).resolve()
            if not path.is_relative_to(root):
                raise outside
            if path.is_file():
                return path
            if path.exists():
                kind = "a folder, not a file" if path.is_dir() else "not an ordinary file"
                raise InputError(Problem(f"'{relative}' is {kind}", fix=_COPY_IT))
        files = islice(root.rglob("*"), _MOST_FILES_SEARCHED)
        names = sorted(file.relative_to(root).as_posix() for file in files if file.is_file())
    except (OSError, RuntimeError):  # RuntimeError is a loop of links
        raise InputError(Problem(f"'{relative}' cannot be opened", fix=_COPY_IT)) from None
    moved = [other for other in names if PurePosixPath(other).name == PurePosixPath(name).name]
    match = moved[0] if moved else nearest(name, names)
    raise InputError(
        Problem(
            f"there is no file '{relative}' in the species folder",
            fix=f"Did you mean '{match}'?" if match else _COPY_IT,
        )
    )
