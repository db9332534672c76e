"""What `check` shows of the fits: their estimates, and a picture of each over its data."""

import math
from itertools import product
from pathlib import Path
from typing import Any, cast

from rpa_report.document.author.files import AuthorFiles
from rpa_report.document.figure_specs import Chart
from rpa_report.document.figures.field_fits import check_panels
from rpa_report.document.subject import Subject
from rpa_report.document.tables.model import FIT_PARAMETERS
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.parameters.models import scope_of
from rpa_report.engine.analyses.results import Results
from rpa_report.errors import SetupError
from rpa_report.inputs.species import Species
from rpa_report.render.drawing.draw import draw

_MOST_IN_TWO_COLUMNS = 8


def _context(subject: Subject) -> dict[str, Any]:
    return {"spawns": subject.spec.fish}


def estimates(species: Species, findings: Results) -> list[list[str]]:
    """A row for each fit."""
    writer, rows = Writer("en", AuthorFiles({}), species.folder), []
    for key, (fit, names) in product(species.study.populations, FIT_PARAMETERS.items()):
        own = scope_of(key, findings).within(f"fit.{fit}")
        values = [
            f"{writer.word(f'fit.parameter.{name}')} {writer.numbers.result(value, 'number')}"
            for name in names
            if not math.isnan(value := own.get(name) * (100 if name == "survival" else 1))
        ]
        if values:
            rows.append([f"{key} {fit}".strip(), "; ".join(values)])
    return rows


def write_pictures(species: Species, findings: Results, folder: Path) -> Path | None:
    """It needs no model, since a wrong fit may have left none. None if there is nothing to draw."""
    writer, model = Writer("en", AuthorFiles({}), species.folder), cast(Any, None)
    subjects = (
        Subject(writer, key, inputs.spec, model, scope_of(key, findings), _context)
        for key, inputs in species.study.populations.items()
    )
    if not (panels := tuple(panel for each in subjects for panel in check_panels(each))):
        return None
    columns = min(len(panels), 2 if len(panels) <= _MOST_IN_TWO_COLUMNS else 4)
    picture, path = draw(Chart(panels, columns), "en", "png"), folder / species.name / "fits.png"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(picture.data)
    except OSError as error:
        message = f"Cannot write {path}: {error.strerror}. Choose another folder with --output."
        raise SetupError(message) from error
    return path
