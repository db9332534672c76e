"""Laying out HTML with WeasyPrint, through its public interface."""

from hashlib import sha256
from typing import Any

from weasyprint import CSS, HTML, URLFetcher
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcherResponse

from rpa_report.document.finishing.elements import Element
from rpa_report.render.fonts import FACES, FALLBACK_FACES
from rpa_report.render.markup import serialize
from rpa_report.render.pdf.internals import floating
from rpa_report.resources import TEMPLATES

_LEADER = b"""<svg xmlns="http://www.w3.org/2000/svg" width="6.5in" height="2pt"
viewBox="0 0 468 2"><path d="M1 1H468" stroke="black" stroke-dasharray="1 2"/></svg>"""


class Press:
    """Lays out HTML with the report's styles. It can fetch only what `serve` was given."""

    def __init__(self) -> None:
        resources: dict[str, tuple[bytes, str]] = {"report:leader": (_LEADER, "image/svg+xml")}

        class OwnResources(URLFetcher):
            def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
                if url not in resources:
                    raise ValueError(f"{url} is not part of the document")
                data, media_type = resources[url]
                return URLFetcherResponse(url, data, {"Content-Type": media_type})

        self._resources = resources
        self._fetcher = OwnResources()
        self._fonts = FontConfiguration()
        self._laid_out: dict[str, Any] = {}
        faces = (*FACES, *FALLBACK_FACES)
        rules = [face.css(self.serve(face.path.read_bytes(), "font/ttf")) for face in faces]
        rules += [(TEMPLATES / name).read_text("utf-8") for name in ("report.css", "print.css")]
        self._css = CSS(string="\n".join(rules), font_config=self._fonts, url_fetcher=self._fetcher)

    def serve(self, data: bytes, media_type: str) -> str:
        url = f"report:{sha256(data).hexdigest()}"
        self._resources[url] = data, media_type
        return url

    def lay_out(self, root: Element) -> Any:
        """A WeasyPrint document. HTML that has not changed is not laid out again."""
        source = serialize(root)
        if source not in self._laid_out:
            page = HTML(string=source, url_fetcher=self._fetcher)
            with floating(page):
                self._laid_out[source] = page.render(self._fonts, stylesheets=[self._css])
        return self._laid_out[source]
