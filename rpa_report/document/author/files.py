"""What an author adds in the species folder: passages, references, wording and templates."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from io import BytesIO
from pathlib import Path

from rpa_report.choices import LANGUAGES, Language
from rpa_report.document.language.bibliography import Work, bundled_works, read_works
from rpa_report.document.model import Image
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_bytes, read_text
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.species import Species
from rpa_report.resources import TEMPLATES
from rpa_report.suggestions import nearest

STANDARD_PASSAGES = (
    "abstract",
    "introduction",
    "sources",
    "parameters",
    "discussion",
    "uncertainties",
    "acknowledgements",
)
_MOST_IMAGE_BYTES = 30_000_000
_MOST_PIXELS = 50_000_000


@dataclass(frozen=True)
class Passage:
    path: Path
    markdown: str
    language: Language


@dataclass(frozen=True)
class AuthorFiles:
    """`wording_places` gives each overridden sentence's file and line, for messages."""

    works: dict[str, Work]
    passages: dict[tuple[str, Language], Passage] = field(default_factory=dict)
    wording: dict[Language, dict[str, str]] = field(default_factory=dict)
    wording_places: dict[tuple[Language, str], Problem] = field(default_factory=dict)
    templates: dict[str, str] = field(default_factory=dict)

    def passage(self, name: str, language: Language) -> Passage | None:
        """In the language, or else in the other one."""
        found = (self.passages.get((name, each)) for each in (language, *LANGUAGES))
        return next(filter(None, found), None)


def read_author_files(species: Species) -> AuthorFiles:
    """Everything, or one InputError with all of its problems."""
    folder, document = species.folder, species.spec.document
    files = AuthorFiles(dict(bundled_works()))
    problems: list[Problem] = []

    @contextmanager
    def reading(relative: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            place = str(folder / relative)
            problems.extend(p if p.file else replace(p, file=place) for p in error.problems)

    if (folder / "references.bib").exists():
        with reading("references.bib"):
            text = read_text(inside(folder, "references.bib"))
            files.works.update(read_works(text, str(folder / "references.bib")))
    names = [*STANDARD_PASSAGES, *(section.text for section in document.sections)]
    # A file with another name may lie among things that have nothing to do with it.
    own_folder = species.source.path.name == "species.yaml" and folder != TEMPLATES.parent
    named = {f"{name}.{language}.md" for name in names for language in LANGUAGES}
    for path in sorted(folder.glob("text/*.md")):
        if not own_folder and path.name not in named:
            continue
        with reading(f"text/{path.name}"):
            _read_passage(folder, path, names, files)
    for language in LANGUAGES:
        if (folder / f"wording.{language}.yaml").exists():
            with reading(f"wording.{language}.yaml"):
                from rpa_report.document.author.overrides import read_wording

                files.wording[language], places = read_wording(folder, language)
                files.wording_places.update({(language, key): places[key] for key in places})
    for path in sorted(folder.glob("templates/**/*.j2")) if own_folder else ():
        with reading(path.relative_to(folder).as_posix()):
            from rpa_report.document.author.overrides import read_template

            files.templates.update([read_template(folder, path)])

    for index, section in enumerate(document.sections):
        if files.passage(section.text, "en") is None:
            location = ("document", "sections", index, "text")
            message = f"there is no file text/{section.text}.en.md"
            problems.append(problem_at(species.source, location, message))
    if document.recomputes and document.recomputes not in files.works:
        message = f"'{document.recomputes}' is not a key in references.bib"
        problems.append(problem_at(species.source, ("document", "recomputes"), message))
    if document.logo:
        with reading(species.source.path.name):
            read_image(folder, document.logo)
    if problems:
        raise InputError(*problems)
    return files


def _read_passage(folder: Path, path: Path, names: list[str], files: AuthorFiles) -> None:
    name, _, suffix = path.stem.rpartition(".")
    language = next((each for each in LANGUAGES if each == suffix), None)
    if language is None or name not in names:
        close = nearest(name or suffix, names)
        raise InputError(
            Problem(
                "no part of the report takes this passage, so it would be left out",
                fix=f"Name it {close}.en.md or {close}.fr.md."
                if close
                else "Name it NAME.en.md or NAME.fr.md, and list NAME under document.sections.",
            )
        )
    text = read_text(inside(folder, f"text/{path.name}"))
    files.passages[name, language] = Passage(path, text, language)


def read_image(folder: Path, relative: str) -> Image:
    """An author's PNG or JPEG, at its own resolution. An SVG could name other files."""
    import PIL.Image

    data = read_bytes(inside(folder, relative), _MOST_IMAGE_BYTES)
    try:
        with PIL.Image.open(BytesIO(data), formats=["PNG", "JPEG"]) as picture:
            width, height = picture.size
            if width * height > _MOST_PIXELS:
                raise InputError(Problem(f"'{relative}' has over {_MOST_PIXELS:,} pixels"))
            picture.load()
            per_inch = max(float(picture.info.get("dpi", (0,))[0]), 96)
            is_png = picture.format == "PNG"
    except (OSError, SyntaxError, PIL.Image.DecompressionBombError):
        fix = "Save it as a PNG or JPEG file."
        raise InputError(Problem(f"'{relative}' is not a PNG or JPEG image", fix=fix)) from None
    return Image(data, "image/png" if is_png else "image/jpeg", width / per_inch, height / per_inch)
