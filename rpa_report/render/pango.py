"""Checking for Pango, the one system library that the PDF needs."""

import contextlib
import ctypes.util
import io
import shutil
import sys
import warnings

from rpa_report.errors import SetupError
from rpa_report.render.collector import collector_paused

_LINUX_COMMANDS = {
    "apt-get": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "sudo dnf install pango",
    "pacman": "sudo pacman -S pango",
    "apk": "sudo apk add pango harfbuzz-subset",
}
_MACOS = (
    "brew install pango\n"
    '  export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"   (if it is still not found)'
)
_WINDOWS = (
    "Install MSYS2 (https://www.msys2.org) in C:\\msys64, and in its UCRT64 shell run\n"
    "  pacman -S mingw-w64-ucrt-x86_64-pango\n"
    "  If MSYS2 is elsewhere, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder."
)


@collector_paused()
def require_pango() -> None:
    """Raise SetupError, with the way to install Pango here, unless WeasyPrint can load it."""
    try:
        # WeasyPrint prints its own advice before it fails.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _import_weasyprint()
    except OSError as error:
        raise SetupError(
            "A PDF needs the Pango library, which could not be loaded. To install it:\n"
            f"  {install_advice(sys.platform)}\n"
            "`--format html` and `--format docx` work without it."
        ) from error


def _import_weasyprint() -> None:
    """It tries each library's Windows names first, and on Linux each miss runs the C compiler in
    search of it. The names that come after those need no search."""
    search = ctypes.util.find_library
    try:
        if sys.platform == "linux":
            ctypes.util.find_library = lambda name: None
        import weasyprint  # noqa: F401
    finally:
        ctypes.util.find_library = search


def install_advice(platform: str) -> str:
    if platform == "darwin":
        return _MACOS
    if platform == "win32":
        return _WINDOWS
    found = [command for manager, command in _LINUX_COMMANDS.items() if shutil.which(manager)]
    return found[0] if found else "\n  or: ".join(_LINUX_COMMANDS.values())
