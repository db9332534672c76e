"""The command line. It imports nothing heavy until it knows what is asked."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from rpa_report.choices import DEFAULT_SEED, FORMATS, LANGUAGES
from rpa_report.commands import COMMANDS
from rpa_report.commands.console import say_aside
from rpa_report.errors import InputError, SetupError
from rpa_report.pipeline.process import collect_garbage_rarely, single_threaded_algebra
from rpa_report.version import __version__

_SPECIES = "a bundled report's name, a species file or its folder"


def _seed(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0")
    return int(text)


def _output_folder(text: str) -> Path:
    if os.path.isfile(text):  # noqa: PTH113 (unlike Path's, it never raises)
        raise argparse.ArgumentTypeError(f"{text!r} is a file, not a folder")
    return Path(text)


def _port(text: str) -> int:
    if not text.isdecimal() or len(text) > 5 or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port number, from 0 to 65535")
    return int(text)


def _add_set_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change a key of the species file for this run alone, as in viability.risk=0.05; "
        "may be repeated",
    )


def _add_extended_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--extended", action="store_true", help="add an appendix on how firm the advice is"
    )


def _add_run_options(parser: argparse.ArgumentParser, seed: int | None = DEFAULT_SEED) -> None:
    parser.add_argument(
        "--seed",
        type=_seed,
        default=seed,
        metavar="N",
        help=f"random seed (default: {'that of the draft' if seed is None else seed})",
    )
    parser.add_argument(
        "--no-cache", action="store_true", help="simulate even if the results are already known"
    )


def _add_output_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--output",
        type=_output_folder,
        default=Path("output"),
        metavar="DIR",
        help="where to write (default: ./output)",
    )


def _add_document_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", choices=["en", "fr", "both"], default="en", help="language (default: en)"
    )
    parser.add_argument(
        "--format", choices=FORMATS, action="append", help="may be repeated (default: pdf)"
    )
    _add_output_option(parser)
    _add_run_options(parser)


def _build_parser() -> argparse.ArgumentParser:
    commands = "\n".join(f"  {name:<10}{purpose}" for name, purpose in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="make-report",
        description="Make a draft Recovery Potential Assessment from a species file.",
        epilog=f"other commands (make-report COMMAND --help):\n{commands}\n\n"
        "exit status: 0 done, 2 bad input, 1 anything else",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    which = parser.add_mutually_exclusive_group(required=True)
    which.add_argument("species", nargs="?", metavar="NAME|PATH", help=_SPECIES)
    which.add_argument("--all", action="store_true", help="make every bundled report")
    _add_document_options(parser)
    _add_set_option(parser)
    _add_extended_option(parser)
    parser.add_argument(
        "--with-comparison",
        action="store_true",
        help="add the comparison with published.yaml as an appendix",
    )
    parser.add_argument("--version", action="version", version=f"rpa_report {__version__}")
    return parser


def _command_parser(name: str) -> argparse.ArgumentParser:
    purpose = COMMANDS[name]
    parser = argparse.ArgumentParser(
        prog=f"make-report {name}",
        description=f"{purpose[0].upper()}{purpose[1:]}.",
        allow_abbrev=False,
    )
    if name == "refresh":
        parser.add_argument(
            "draft", type=Path, metavar="DRAFT.docx", help="the edited draft, which is not altered"
        )
    if name in ("compare", "abstract", "summary", "check", "preview", "refresh"):
        parser.add_argument("species", metavar="NAME|PATH", help=_SPECIES)
    if name in ("abstract", "summary", "check", "preview", "refresh"):
        _add_set_option(parser)
    if name in ("abstract", "summary", "preview", "refresh"):
        _add_run_options(parser, None if name == "refresh" else DEFAULT_SEED)
    if name == "compare":
        _add_document_options(parser)
    elif name == "check":
        _add_output_option(parser)
    elif name == "refresh":
        parser.add_argument(
            "--output", type=Path, required=True, metavar="NEW.docx", help="the file to write"
        )
    elif name == "preview":
        parser.add_argument("--lang", choices=LANGUAGES, default="en", help="default: en")
        _add_extended_option(parser)
        parser.add_argument(
            "--port", type=_port, default=0, metavar="N", help="default: any that is free"
        )
        parser.add_argument("--no-browser", action="store_true", help="only print the address")
    elif name == "upgrade":
        parser.add_argument("species", metavar="PATH", help="a species file or its folder")
    elif name == "new":
        parser.add_argument("folder", type=Path, metavar="NAME", help="the folder to make")
        parser.add_argument(
            "--from",
            dest="tables",
            type=Path,
            nargs="+",
            action="extend",
            default=[],
            metavar="TABLE",
            help="CSV or xlsx files of fish or of counts, from which to propose the settings",
        )
    elif name == "diff":
        for run in ("A", "B"):
            parser.add_argument(
                run.lower(), type=Path, metavar=run, help="a results.json or its folder"
            )
        parser.add_argument(
            "--all", action="store_true", help="list every change, those within noise too"
        )
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    given = list(sys.argv[1:] if arguments is None else arguments)
    command = given.pop(0) if given and given[0] in COMMANDS else "build"
    options = (_build_parser() if command == "build" else _command_parser(command)).parse_args(
        given
    )
    single_threaded_algebra()
    collect_garbage_rarely()
    try:
        import_module(f"rpa_report.commands.{command}").run(options)
    except InputError as error:
        say_aside(str(error))
        return 2
    except SetupError as error:
        say_aside(str(error))
        return 1
    except KeyboardInterrupt:
        say_aside("Interrupted. No report was left half written.")
        return 1
    except MemoryError:
        say_aside("The computer ran out of memory. No report was left half written.")
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wanted.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
