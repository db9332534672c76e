import io
from functools import cache
from hashlib import sha256

import PIL.Image
import pytest

from rpa_report.commands.refresh import rerun
from rpa_report.document.model import Image
from rpa_report.render.docx import render_docx
from rpa_report.render.docx.package import assemble
from rpa_report.render.docx.refresh.markup.draft import Draft
from rpa_report.render.docx.refresh.update import refresh
from tests.document.reading import computed_for
from tests.species_files import DACE, QUICK


def fertility(mean):
    return {"life_cycle": {"stages": {2: {"fertility": {"mean": mean}}}}}


RUNS = {
    "first": {},
    "second": fertility(116),
    "third": fertility(122),
    "declining": fertility(50),
    "falling": fertility(44),
    "catastrophes": {"viability": {"catastrophe": {"per_generation": 0.12}, "years": 25}},
}
PASSAGES = {
    "text/introduction.en.md": "Our own estimate of growth is {{ lambda:2 }} a year.",
    "text/introduction.fr.md": "Notre propre estimation est de {{ lambda:2 }} par an.",
}


def swatch(drawing):
    """In the place of a drawing, which is slow to make: a colour that depends on it."""
    buffer = io.BytesIO()
    PIL.Image.frombytes("RGB", (2, 1), sha256(repr(drawing).encode()).digest()).save(buffer, "PNG")
    return Image(buffer.getvalue(), "image/png", 4, 2)


class Runs:
    """Drafts of one species under several inputs, and refreshes from one to another."""

    def __init__(self, folders):
        self._folders = folders
        self._parts, self.draft = cache(self._parts), cache(self.draft)

    def _parts(self, name, language):
        computed = computed_for(self._folders.mktemp(name), DACE, QUICK, RUNS[name], files=PASSAGES)
        report = computed.report(language)
        document = report.document(marked=True)
        images = {key: swatch(drawing) for key, drawing in document.figures.items()}
        return report, document, images, assemble(document, images)

    def draft(self, name, language="en"):
        return render_docx(*self._parts(name, language)[1:3])

    def value(self, name, result, language="en"):
        return self._parts(name, language)[0].subject.number(result)

    def refresh(self, data, name):
        draft = Draft(data, "draft.docx")
        report, _, _, fresh = self._parts(name, draft.ledger.language)
        return refresh(draft, rerun(report, fresh))


@pytest.fixture(scope="session")
def runs(tmp_path_factory):
    return Runs(tmp_path_factory)
