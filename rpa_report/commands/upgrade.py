"""make-report upgrade PATH: an older species file in the newest format, with the same numbers."""

import shutil
from argparse import Namespace
from itertools import count
from pathlib import Path

import yaml

from rpa_report.commands.console import say, say_columns
from rpa_report.errors import InputError, Problem, SetupError
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.old_defaults import OldDefault
from rpa_report.inputs.species import Species, load_species, parse_species
from rpa_report.inputs.upgrading import MARK, upgraded_text
from rpa_report.inputs.yaml_source import parse_yaml
from rpa_report.schema.species import SPECIES_FORMAT


def run(options: Namespace) -> None:
    species = load_species(options.species)
    path = species.source.path
    if species.spec.format == SPECIES_FORMAT:
        say(f"{path} is format {SPECIES_FORMAT} already.")
        return
    text, defaults = _checked_upgrade(species)
    names = (f"{path.name}.format{species.spec.format}{f'-{n}' * (n > 1)}" for n in count(1))
    backup = next(each for each in map(path.with_name, names) if not each.exists())
    try:
        _replace(path, backup, text)
    except OSError as error:
        raise SetupError(f"Cannot write {error.filename or path}: {error.strerror}.") from error
    say(f"{path} is now format {SPECIES_FORMAT}, with the same numbers. The original is {backup}.")
    say(f"These lines are marked {MARK} and a number. Delete them all for today's defaults:")
    say_columns(
        [[f"{'.'.join(d.keys)}: {d.value}", f"without it, {d.now}"] for d in defaults] or [["none"]]
    )


def _checked_upgrade(species: Species) -> tuple[str, list[OldDefault]]:
    """Nothing is written unless the new text says all that the old one did."""
    path = species.source.path
    try:
        text, defaults = upgraded_text(read_text(path), species.source)
        after = parse_species(parse_yaml(text, path))
        same = after.fingerprint() == species.fingerprint()
        if same and after.spec.document == species.spec.document:
            return text, defaults
    except (InputError, ValueError, LookupError, yaml.YAMLError):
        pass
    raise InputError(
        Problem(
            "this file cannot be upgraded without changing its numbers, so it was left as it is",
            str(path),
            fix="Write its viability and life_cycle sections out in full, without aliases or short "
            f"forms, and try again. It also keeps working as format {species.spec.format}.",
        )
    )


def _replace(path: Path, backup: Path, text: str) -> None:
    shutil.copy2(path, backup)
    windows = b"\r" in backup.read_bytes()
    path.write_text(text, encoding="utf-8", newline="\r\n" if windows else "\n")
