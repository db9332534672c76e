"""Loading and computing: what every command does first."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING

from rpa_report.choices import DEFAULT_SEED, Language
from rpa_report.compiling import announced
from rpa_report.document.author.files import AuthorFiles, read_author_files
from rpa_report.engine.analyses.parameters.models import build_models
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.solved import Model
from rpa_report.engine.values import Notice
from rpa_report.errors import InputError, Problem, collecting
from rpa_report.inputs.amending import amended
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.settings import Given, Setting, blamed, read_settings
from rpa_report.inputs.species import Species, find_species_file, parse_species
from rpa_report.inputs.yaml_source import Source, read_yaml
from rpa_report.pipeline.cache import cached_results, store_results
from rpa_report.pipeline.results_file import RESULTS_FILE, results_json
from rpa_report.pipeline.stops import stops
from rpa_report.render.collector import collector_paused

if TYPE_CHECKING:
    from rpa_report.document.report import Appendix, Report

_ONLY_A_NOTE = re.compile("(un)?read_.*|setting|setting_removed")
_MARKS = {"REPLACE": "examples_remain", "CONFIRM": "readings_unconfirmed"}
_MARKED = re.compile(rf"^[ \t]*[^#\s][^#\n]*#\s*({'|'.join(_MARKS)})\b", re.MULTILINE)

Look = Callable[[Species, Results], None]


@dataclass(frozen=True)
class Loaded:
    """Checked inputs. `findings` are the results and cautions that need no simulation."""

    species: Species
    files: AuthorFiles
    models: dict[str, Model]
    findings: Results
    notices: tuple[Notice, ...]
    settings: tuple[Setting, ...] = ()


def load_all(
    name_or_path: str | Path, extended: bool = False, settings: Given = (), look: Look | None = None
) -> Loaded:
    """`settings` change keys of the species file for this run alone. `look` is shown the fits,
    whether or not they can be used."""
    changes = read_settings(settings)
    as_it_stands = read_yaml(find_species_file(name_or_path))
    source, notices = amended(as_it_stands, changes)
    try:
        loaded = _checked(source, extended, look)
    except InputError as error:
        if not changes:
            raise
        own: list[Problem] = []
        with collecting(own):
            _checked(as_it_stands, extended)
        # Faults are found in rounds, so one that the file's other faults hid is the file's too.
        brought = [
            problem
            for problem in error.problems
            if problem not in own and (not own or any(c.bears_on(problem.key) for c in changes))
        ]
        others = (problem for problem in error.problems if problem not in brought)
        raise InputError(*blamed(brought, changes, source.path), *others) from None
    return replace(loaded, notices=(*notices, *loaded.notices), settings=changes)


def _checked(source: Source, extended: bool, look: Look | None = None) -> Loaded:
    species, findings = parse_species(source, extended), Results()
    problems: list[Problem] = []
    with collecting(problems), species.placing_faults():
        models = build_models(species.study, DEFAULT_SEED, findings, simulate=False)
    if look:
        look(species, findings)
    problems[:0] = stops(species, findings.notices)
    with collecting(problems):
        files = read_author_files(species)
    if problems:
        raise InputError(*problems)
    marks = Counter(_MARKED.findall(read_text(species.source.path)))
    notices = tuple(
        Notice(code, {"count": marks[mark]}) for mark, code in _MARKS.items() if marks[mark]
    )
    return Loaded(species, files, models, findings, notices)


@dataclass(frozen=True)
class Computed:
    loaded: Loaded
    seed: int
    results: Results
    from_cache: bool = False

    @property
    def name(self) -> str:
        return self.loaded.species.name

    @property
    def stamp(self) -> str:
        """The same for two runs exactly when they have the same numbers."""
        return sha256(repr(sorted(self.results.values.items())).encode()).hexdigest()[:16]

    def report(self, language: Language, appendices: tuple["Appendix", ...] = ()) -> "Report":
        from rpa_report.document.report import Report

        loaded = self.loaded
        results = replace(self.results, notices=[*loaded.notices, *self.results.notices])
        return Report(
            loaded.species,
            loaded.files,
            loaded.models,
            results,
            self.seed,
            language,
            appendices,
            inputs_changed=bool(loaded.settings),
        )

    def warnings(self, language: Language = "en") -> list[str]:
        if not (self.results.notices or self.loaded.notices):
            return []
        from rpa_report.document.language.wording import plain
        from rpa_report.document.notices import warning_text

        report = self.report(language)
        return [plain(warning_text(report.subject, notice)) for notice in report.results.notices]

    def remarks(self) -> list[str]:
        """The warnings for a terminal, where one that only says what was read is a note."""
        skips = any("skipped." in name for name in self.results.choices)
        if not (self.results.notices or self.loaded.notices or skips):
            return []
        from rpa_report.document.language.wording import plain
        from rpa_report.document.notices import skipped, terminal_lines

        report, remarks = self.report("en").subject, []
        for notice, text in terminal_lines(report):
            note = _ONLY_A_NOTE.fullmatch(notice.code) or notice.facts.get("certain")
            remarks.append(f"{'Note' if note else 'Warning'}: {text}")
        remarks += [f"Skipped: {plain(text)}" for text in skipped(report)]
        return list(dict.fromkeys(remarks))

    def abstract(self, language: Language) -> str:
        return "\n\n".join(self.report(language).plain_blocks("abstract"))

    def summary(self, language: Language) -> str:
        return "\n".join(f"- {b}" for b in self.report(language).plain_blocks("summary"))

    def data_files(self) -> dict[str, bytes]:
        fingerprint = self.loaded.species.fingerprint()
        settings = [str(setting) for setting in self.loaded.settings]
        content = results_json(self.results, self.seed, fingerprint, self.warnings(), settings)
        return {RESULTS_FILE: content}


def compute(
    loaded: Loaded, seed: int, cache: bool, progress: Callable[[str], None] = lambda step: None
) -> Computed:
    species = loaded.species
    fingerprint = species.cache_key()
    if cache and (results := cached_results(fingerprint, seed)):
        return Computed(loaded, seed, results, from_cache=True)
    from rpa_report.engine.analyses.sequence import analyse

    try:
        with species.placing_faults(), announced(progress), collector_paused():
            results = analyse(species.study, seed, progress=progress)
    except InputError as error:
        raise InputError(*blamed(error.problems, loaded.settings, species.source.path)) from None
    if cache:
        store_results(fingerprint, seed, results)
    return Computed(loaded, seed, results)
