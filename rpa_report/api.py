"""The Python API: load a species, run it, and take tables, figures or documents from the run."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, TypeVar

from rpa_report.choices import DEFAULT_SEED, FORMATS, LANGUAGES, Format, Language
from rpa_report.errors import InputError, Problem
from rpa_report.pipeline.stages import Computed, Loaded, compute, load_all

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

T = TypeVar("T", bound=str)


def load(
    name_or_path: str | Path,
    *,
    extended: bool = False,
    set: Mapping[str, object] | Sequence[str] | None = None,
) -> "Assessment":
    """Read and check a bundled report, a species file or its folder.

    `extended` adds the sections on how firm the advice is. `set` changes keys as --set does:
    {"viability.risk": 0.05}, or ["viability.risk=0.05"]. Raises InputError, which lists every
    problem found.
    """
    return Assessment(load_all(name_or_path, extended, set or ()))


class Assessment:
    """Checked inputs. Get one from `load`."""

    def __init__(self, loaded: Loaded) -> None:
        self._loaded = loaded

    @property
    def name(self) -> str:
        """The name of the output folder and files."""
        return self._loaded.species.name

    def run(self, *, seed: int = DEFAULT_SEED, cache: bool = True) -> "Run":
        """Compute every result. The same inputs and seed give the same numbers."""
        if isinstance(seed, bool) or not isinstance(seed, int) or seed < 0:
            raise InputError(Problem(f"must be a whole number from 0, not {seed!r}", key="seed"))
        return Run(compute(self._loaded, seed, cache), cache)


class Run:
    """The results of one assessment with one seed. Get one from `Assessment.run`."""

    def __init__(self, computed: Computed, cache: bool = True) -> None:
        self._computed = computed
        self._cache = cache

    @property
    def values(self) -> Mapping[str, float | None]:
        """Every result by name, as in results.json; None where there is no value."""
        return MappingProxyType(self._computed.results.values)

    @property
    def errors(self) -> Mapping[str, float]:
        """The Monte Carlo standard error of each simulated result."""
        return MappingProxyType(self._computed.results.errors)

    def warnings(self, language: Language = "en") -> list[str]:
        """Cautions about the model, in words."""
        return self._computed.warnings(_checked(language, LANGUAGES, "language"))

    def abstract(self, language: Language = "en") -> str:
        """The abstract, as plain text."""
        return self._computed.abstract(_checked(language, LANGUAGES, "language"))

    def tables(self, language: Language = "en") -> dict[str, "DataFrame"]:
        """The report's tables by name, at full precision. `attrs["caption"]` is the caption."""
        from pandas import DataFrame

        frames = {}
        document = self._computed.report(_checked(language, LANGUAGES, "language")).document()
        for sheet in document.sheets:
            frames[sheet.name] = DataFrame(list(sheet.rows), columns=list(sheet.columns))
            frames[sheet.name].attrs["caption"] = sheet.caption
        return frames

    def figures(self, language: Language = "en") -> dict[str, "Figure"]:
        """The report's drawn figures by name."""
        from rpa_report.document.model import Image
        from rpa_report.render.drawing.draw import as_figure

        document = self._computed.report(_checked(language, LANGUAGES, "language")).document()
        drawn = {name: f for name, f in document.figures.items() if not isinstance(f, Image)}
        return {name: as_figure(drawing, language) for name, drawing in drawn.items()}

    def render(
        self,
        output: str | Path = "output",
        *,
        languages: Sequence[Language] = ("en",),
        formats: Sequence[Format] = ("pdf",),
    ) -> list[Path]:
        """Write what `make-report` writes, in a folder under `output`, and return the paths.

        Raises SetupError if a PDF is asked for and Pango is missing.
        """
        from rpa_report.pipeline.output import write_output
        from rpa_report.pipeline.production import document_files

        computed = self._computed
        wanted = [_checked(each, FORMATS, "format") for each in _several(formats)]
        files = computed.data_files()
        for language in _several(languages):
            report = computed.report(_checked(language, LANGUAGES, "language"))
            document = report.document(marked="docx" in wanted)
            files |= document_files(computed.name, document, wanted, self._cache)
        return write_output(Path(output) / computed.name, files, computed.stamp).paths


def _several(values: Sequence[str]) -> Sequence[str]:
    return [values] if isinstance(values, str) else values


def _checked(value: str, choices: Sequence[T], what: str) -> T:
    for choice in choices:
        if choice == value:
            return choice
    raise InputError(Problem(f"must be one of {', '.join(choices)}, not {value!r}", key=what))
