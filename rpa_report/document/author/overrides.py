"""An author's replacements for bundled sentences and templates."""

from dataclasses import replace
from pathlib import Path

from jinja2 import TemplateSyntaxError

from rpa_report.choices import Language
from rpa_report.document.language.wording import bundled_wording
from rpa_report.document.templating.sandbox import make_environment
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_text
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.yaml_source import read_yaml
from rpa_report.resources import TEMPLATES
from rpa_report.suggestions import nearest

# Released keys whose sentences are no longer said. A folder that has one still opens.
_RETIRED_KEYS = frozenset(
    {
        "preview.rough",
        "preview.error",
        *(
            f"refresh.{key}"
            for key in ("added", "withdrawn", "restored", "table_replaced", "gained")
        ),
        "note.time_errors",
        "caution.fit_doubtful_units",
        "caution.fit_lengths_disagree",
        "caution.fit_not_counts",
        "notice.fit_ages_left_out",
        "notice.fit_code_left_out",
        "notice.fit_doubtful_units",
        "notice.fit_lengths_disagree",
        "notice.fit_not_counts",
        "notice.fit_outliers",
    }
)


def read_wording(folder: Path, language: Language) -> tuple[dict[str, str], dict[str, Problem]]:
    """The sentences that replace bundled ones, and the place of each."""
    source = read_yaml(inside(folder, f"wording.{language}.yaml"))
    if not isinstance(source.data or {}, dict):
        raise InputError(problem_at(source, (), "must be a list of 'key: sentence' lines"))
    problems, sentences, places, known = [], {}, {}, bundled_wording(language)
    for key, sentence in (source.data or {}).items():
        place = problem_at(source, (key,), "")
        if key not in known and key not in _RETIRED_KEYS:
            close = nearest(key, known)
            fix = f"Did you mean {close}?" if close else "See the keys in templates/wording."
            problems.append(replace(place, message="is not a wording key", fix=fix))
        elif not isinstance(sentence or "", str):
            problems.append(replace(place, message="must be text", fix="Put it in quotes."))
        elif fault := _syntax_fault(sentence or ""):
            problems.append(replace(place, message=fault.message or ""))
        sentences[key], places[key] = sentence or "", place
    if problems:
        raise InputError(*problems)
    return sentences, places


def read_template(folder: Path, path: Path) -> tuple[str, str]:
    """The name of the bundled template that this one replaces, and its source."""
    name = path.relative_to(folder / "templates").as_posix()
    known = [each.relative_to(TEMPLATES).as_posix() for each in TEMPLATES.rglob("*.j2")]
    if name not in known:
        close = nearest(name, known)
        fix = f"Did you mean templates/{close}?" if close else None
        raise InputError(Problem("overrides no bundled template", fix=fix))
    source = read_text(inside(folder, f"templates/{name}"))
    if fault := _syntax_fault(source):
        raise InputError(Problem(fault.message or "", str(path), fault.lineno))
    return name, source


def _syntax_fault(source: str) -> TemplateSyntaxError | None:
    try:
        make_environment({}).parse(source)
    except TemplateSyntaxError as error:
        return error
    except RecursionError:
        return TemplateSyntaxError("is nested too deeply", 1)
    return None
