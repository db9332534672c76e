"""The page that `check` writes: each fit over its data, with the doubtful rows marked."""

from pathlib import Path
from typing import Any, cast

from rpa_report.document.author.files import AuthorFiles
from rpa_report.document.figure_specs import Chart
from rpa_report.document.figures.field_fits import check_panels
from rpa_report.document.subject import Subject
from rpa_report.document.writer import Writer
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sequence import scope_of
from rpa_report.errors import SetupError
from rpa_report.inputs.species import Species
from rpa_report.render.drawing.draw import draw

_MOST_IN_TWO_COLUMNS = 8


def _context(subject: Subject) -> dict[str, Any]:
    return {"spawns": subject.spec.fish}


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
