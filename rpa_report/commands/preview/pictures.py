"""The draft's figures, drawn by other processes while its text is being written."""

from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import suppress

from rpa_report.choices import Language
from rpa_report.document.figure_specs import Drawing
from rpa_report.document.model import Document, Image
from rpa_report.pipeline.production import vector_image


class Pictures:
    """With no `pool`, or one that has been stopped, this process draws them."""

    def __init__(self, pool: Executor | None, language: Language, cache: bool) -> None:
        self._pool = pool
        self._settings = language, cache
        self._asked: dict[str, tuple[Drawing, Future[Image]]] = {}

    def ask_for(self, name: str, picture: Drawing | str) -> None:
        """Equations, which come as TeX, seldom change and are left to the page."""
        unchanged = name in self._asked and self._asked[name][0] == picture
        if self._pool and not (isinstance(picture, str) or unchanged):
            self._asked.pop(name, None)
            with suppress(BrokenExecutor):
                self._asked[name] = (
                    picture,
                    self._pool.submit(vector_image, picture, *self._settings),
                )

    def of(self, document: Document) -> dict[str, Image]:
        return {name: self._image(name, figure) for name, figure in document.figures.items()}

    def _image(self, name: str, figure: Drawing | Image) -> Image:
        if isinstance(figure, Image):
            return figure
        with suppress(BrokenExecutor):
            if name in self._asked:
                return self._asked[name][1].result()
        return vector_image(figure, *self._settings)
