"""make-report new NAME: a species folder that builds at once."""

import json
import math
import random
import shutil
from argparse import Namespace

import numpy as np

from rpa_report.commands import COMMANDS
from rpa_report.commands.console import say
from rpa_report.errors import InputError, Problem, SetupError
from rpa_report.resources import TEMPLATES, bundled_names

_SKELETON = TEMPLATES / "new_species"


def simulated_fish(count: int = 300) -> str:
    """An invented sample to try the fits on: L∞ 120 mm, k 0.35, t0 −0.4, mortality 0.6."""
    rng = random.Random(1)
    lines = ["Simulated data: these fish were never caught.", "year,age,length_mm,weight_g,eggs"]
    for _ in range(count):
        age = 1 + int(rng.expovariate(0.6)) % 9
        length_mm = 120 * (1 - math.exp(-0.35 * (age + 0.4))) * rng.lognormvariate(0, 0.06)
        weight_g = 1e-5 * length_mm**3 * rng.lognormvariate(0, 0.08)
        eggs = 8e-4 * length_mm**3 * rng.lognormvariate(0, 0.15)
        counted = f"{eggs:.0f}" if age >= 2 and rng.random() < 0.4 else "NA"
        lines.append(
            f"{rng.choice([2021, 2022, 2023])},{age},{length_mm:.0f},{weight_g:.2f},{counted}"
        )
    return "\n".join(lines) + "\n"


def simulated_survey() -> str:
    """Invented counts at 12 sites: 0.05 adults a m² at first, a growth rate of 1.08, q 0.02."""
    rng = np.random.RandomState(1)  # whose numbers no release of numpy will change
    lines = ["Simulated data: these sites were never visited.", "year,site,area_m2,adults"]
    densities = 0.05 * rng.lognormal(0, 0.5, 12)
    for year in range(2005, 2025):
        for site, density in zip("ABCDEFGHIJKL", densities, strict=True):
            area_m2 = 50 * rng.randint(1, 5)
            if rng.random() < 0.8:
                lines.append(f"{year},{site},{area_m2},{rng.poisson(density * area_m2)}")
        densities *= 1.08 * rng.lognormal(0, 0.02**0.5)
    return "\n".join(lines) + "\n"


def run(options: Namespace) -> None:
    folder = options.folder
    if folder.exists() and not (folder.is_dir() and not any(folder.iterdir())):
        raise InputError(Problem("already exists", str(folder), fix="Choose another name."))
    name = folder.resolve().name
    files = {
        path.relative_to(_SKELETON).as_posix(): path.read_text(encoding="utf-8")
        for path in _SKELETON.rglob("*")
        if path.is_file()
    }
    title = json.dumps(name.replace("-", " ").replace("_", " ").title(), ensure_ascii=False)
    files["species.yaml"] = files["species.yaml"].replace("New Species", title)
    tables = {table.name: table for table in options.tables}
    if len(tables) < len(set(options.tables)) or tables.keys() & files.keys():
        raise InputError(Problem("two files would have the same name", fix="Rename one of them."))
    if tables:
        from rpa_report.commands.from_tables import species_text

        files["species.yaml"] = species_text(files["species.yaml"], list(tables.values()))
    else:
        files |= {
            "simulated-fish.csv": simulated_fish(),
            "simulated-survey.csv": simulated_survey(),
        }
    try:
        for relative, text in files.items():
            (folder / relative).parent.mkdir(parents=True, exist_ok=True)
            (folder / relative).write_text(text, encoding="utf-8")
        for name, table in tables.items():
            shutil.copyfile(table, folder / name)
    except OSError as error:
        raise SetupError(f"Cannot write {error.filename}: {error.strerror}.") from error
    named = f"./{folder}" if str(folder) in [*COMMANDS, *bundled_names()] else str(folder)
    named = f'"{named}"' if " " in named else named  # double quotes suit every shell
    marks = "CONFIRM and REPLACE" if "# CONFIRM" in files["species.yaml"] else "REPLACE"
    say(f"Made {folder}. Edit the lines marked {marks} in {folder / 'species.yaml'}, then run:")
    say(f"  make-report check {named}\n  make-report {named}")
