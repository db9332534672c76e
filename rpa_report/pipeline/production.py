"""A document as the bytes of its files. This is the part that runs in worker processes."""

from collections.abc import Sequence
from typing import Literal

from rpa_report.document.figure_specs import Axis, Chart, Panel, Series
from rpa_report.document.model import Document, Image
from rpa_report.render.pango import require_pango

_EXTENSIONS = {"image/svg+xml": "svg", "image/png": "png"}


def warm_up(formats: Sequence[str]) -> None:
    """Make a tiny document, which loads the libraries and fonts while the engine is busy."""
    if "pdf" in formats:
        require_pango()
    body = '<p>x</p><div class="equation" data-tex="x=1"></div><img data-figure="line" alt="x">'
    page = (
        f'<html lang="en-CA"><head><title>x</title></head><body><main>{body}</main></body></html>'
    )
    line = Chart((Panel(Axis("x"), Axis("y"), (Series((0, 1), (0, 1)),)),))
    page_files("warm-up", Document(page, "en", {"line": line}), formats)


def _images(document: Document, kind: Literal["svg", "png"]) -> dict[str, Image]:
    from rpa_report.render.drawing.draw import draw

    return {
        name: figure if isinstance(figure, Image) else draw(figure, document.language, kind)
        for name, figure in document.figures.items()
    }


def page_files(
    stem: str, document: Document, formats: Sequence[str], figures: bool = True
) -> dict[str, bytes]:
    """The document in each format, and its drawn figures, by their paths in the output folder."""
    language, files = document.language, {}
    vector = _images(document, "svg") if {"pdf", "html"} & set(formats) else {}
    raster = _images(document, "png") if "docx" in formats else {}
    if "pdf" in formats:
        from rpa_report.render.pdf import render_pdf

        files[f"{stem}-{language}.pdf"] = render_pdf(document, vector)
    if "html" in formats:
        from rpa_report.render.html import render_html

        files[f"{stem}-{language}.html"] = render_html(document, vector)
    if "docx" in formats:
        from rpa_report.render.docx import render_docx

        files[f"{stem}-{language}.docx"] = render_docx(document, raster)
    for name, image in [*vector.items(), *raster.items()] if figures else ():
        if not isinstance(document.figures[name], Image):
            files[f"figures/{name}-{language}.{_EXTENSIONS[image.media_type]}"] = image.data
    return files


def table_files(stem: str, document: Document) -> dict[str, bytes]:
    from rpa_report.render.spreadsheets import csv_bytes, workbook_bytes

    language = document.language
    files = {f"tables/{s.name}-{language}.csv": csv_bytes(s, language) for s in document.sheets}
    return files | {f"{stem}-tables-{language}.xlsx": workbook_bytes(document.sheets)}


def document_files(stem: str, document: Document, formats: Sequence[str]) -> dict[str, bytes]:
    return page_files(stem, document, formats) | table_files(stem, document)
