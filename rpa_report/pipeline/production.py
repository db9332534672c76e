"""A document as the bytes of its files. This is the part that runs in worker processes."""

import gc
from collections.abc import Mapping, Sequence
from importlib import import_module
from itertools import count
from typing import Literal

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Axis, Chart, Drawing, Panel, Series
from rpa_report.document.model import Document, Image
from rpa_report.render.pango import require_pango
from rpa_report.store import caching, kept, rendering_hash

Kind = Literal["svg", "png"]

_EXTENSIONS = {"image/svg+xml": "svg", "image/png": "png"}
_made_ahead: dict[tuple[str, Kind], tuple[Drawing, Image]] = {}
_documents_made = count()


def get_ready(formats: Sequence[str]) -> None:
    """Load what every run needs, while the species is being read."""
    if "pdf" in formats:
        require_pango()
    rendering_hash()


def load(*modules: str) -> None:
    for module in modules:
        import_module(module)


def warm_up(formats: Sequence[str]) -> None:
    """Make a tiny document, which loads the libraries and fonts while the engine is busy."""
    body = '<p>x</p><div class="equation" data-tex="x=1"></div><img data-figure="line" alt="x">'
    page = (
        f'<html lang="en-CA"><head><title>x</title></head><body><main>{body}</main></body></html>'
    )
    line = Chart((Panel(Axis("x"), Axis("y"), (Series((0, 1), (0, 1)),)),))
    _pages("warm-up", Document(page, "en", {"line": line}), formats, False, False)


def make_ahead(
    name: str, picture: Drawing | str, language: Language, kind: Kind, cache: bool
) -> None:
    """A figure, or an equation in TeX, of the next document, while its text is being written."""
    from rpa_report.render.equations import equation_image

    with caching(cache):
        if not isinstance(picture, str):
            _made_ahead[name, kind] = picture, _image(name, picture, language, kind)
        elif kind == "svg":
            equation_image(picture)


@kept
def _drawn(drawing: Drawing, language: Language, kind: Kind) -> Image:
    from rpa_report.render.drawing.draw import draw

    return draw(drawing, language, kind)


def vector_image(drawing: Drawing, language: Language, cache: bool) -> Image:
    if not gc.isenabled():  # a worker that lasts as long as a preview must clear up as it goes
        gc.freeze()
        gc.enable()
    with caching(cache):
        return _drawn(drawing, language, "svg")


def images_of(document: Document, kind: Kind) -> dict[str, Image]:
    """The document's pictures. Only a figure that has changed is drawn again."""
    figures = document.figures.items()
    return {name: _image(name, figure, document.language, kind) for name, figure in figures}


def _image(name: str, figure: Drawing | Image, language: Language, kind: Kind) -> Image:
    if (made := _made_ahead.pop((name, kind), None)) and made[0] == figure:
        return made[1]
    return figure if isinstance(figure, Image) else _drawn(figure, language, kind)


@kept
def _laid_out(document: Document, images: Mapping[str, Image], format: str) -> bytes:
    if format == "pdf":
        from rpa_report.render.pdf import render_pdf

        return render_pdf(document, images)
    if format == "docx":
        from rpa_report.render.docx import render_docx

        return render_docx(document, images)
    from rpa_report.render.html import render_html

    return render_html(document, images)


def page_files(
    stem: str, document: Document, formats: Sequence[str], figures: bool = True, cache: bool = True
) -> dict[str, bytes]:
    """The document in each format, and its drawn figures, by their paths in the output folder."""
    if not gc.isenabled() and next(_documents_made):  # a worker clears away the last one
        gc.collect()
    return _pages(stem, document, formats, figures, cache)


def _pages(
    stem: str, document: Document, formats: Sequence[str], figures: bool, cache: bool
) -> dict[str, bytes]:
    language, files = document.language, {}
    with caching(cache):
        vector = images_of(document, "svg") if {"pdf", "html"} & set(formats) else {}
        raster = images_of(document, "png") if "docx" in formats else {}
        for format, images in (("pdf", vector), ("html", vector), ("docx", raster)):
            if format in formats:
                files[f"{stem}-{language}.{format}"] = _laid_out(document, images, format)
    for name, image in [*vector.items(), *raster.items()] if figures else ():
        if not isinstance(document.figures[name], Image):
            files[f"figures/{name}-{language}.{_EXTENSIONS[image.media_type]}"] = image.data
    return files


def table_files(stem: str, document: Document) -> dict[str, bytes]:
    from rpa_report.render.spreadsheets import csv_bytes, workbook_bytes

    language = document.language
    files = {f"tables/{s.name}-{language}.csv": csv_bytes(s, language) for s in document.sheets}
    return files | {f"{stem}-tables-{language}.xlsx": workbook_bytes(document.sheets)}


def document_files(
    stem: str, document: Document, formats: Sequence[str], cache: bool = True
) -> dict[str, bytes]:
    return page_files(stem, document, formats, cache=cache) | table_files(stem, document)
