"""The page that is served: the draft, a strip of headline results, and any errors over them."""

from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

import lxml.html
from jinja2 import Environment, StrictUndefined, Template

from rpa_report.choices import Language
from rpa_report.document.finishing.elements import printable
from rpa_report.document.language.wording import bundled_wording
from rpa_report.errors import InputError, Problem
from rpa_report.inputs.decoding import read_text
from rpa_report.pipeline.headlines import Headline
from rpa_report.resources import TEMPLATES

_FILES = TEMPLATES / "preview"
_NO_DRAFT = (
    '<html lang="{}-CA"><head><meta charset="utf-8"><title>make-report</title></head></html>'
)
_MOST_PROBLEMS = 30
_LONGEST_QUOTE = 200


@dataclass(frozen=True)
class Page:
    """`version` differs between any two pages that do; `policy` is what the browser may load."""

    html: bytes
    version: str
    policy: str


def preview_page(
    draft: bytes | None,
    headlines: Sequence[Headline],
    problems: Sequence[Problem],
    language: Language,
    folder: Path,
) -> Page:
    parser = lxml.html.HTMLParser(huge_tree=True, encoding="utf-8")  # a photograph is a long URL
    source = draft or _NO_DRAFT.format(language).encode()
    root = lxml.html.document_fromstring(source, parser, ensure_head_body=True)
    wording = bundled_wording(language)
    panel = _template().render(
        word=lambda key: wording[f"preview.{key}"],
        headlines=headlines,
        problems=[(problem, _quoted(problem, folder)) for problem in problems[:_MOST_PROBLEMS]],
        unlisted=len(problems[_MOST_PROBLEMS:]),
        has_draft=draft is not None,
    )
    panel = printable(panel)
    version = sha256(source + panel.encode()).hexdigest()[:16]
    root.set("data-version", version)
    root.body.insert(0, lxml.html.fragment_fromstring(panel))
    for tag, name in (("style", "preview.css"), ("script", "preview.js")):
        lxml.html.etree.SubElement(root.head, tag).text = _file(name)

    # The draft's own policy forbids every script. This one differs by ours alone.
    for policy in root.head.xpath("meta[@http-equiv='Content-Security-Policy']"):
        root.head.remove(policy)
    script = b64encode(sha256(_file("preview.js").encode()).digest()).decode()
    policy = (
        "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        f"script-src 'sha256-{script}'; connect-src 'self'"
    )
    html = lxml.html.tostring(root, encoding="unicode", doctype="<!DOCTYPE html>")
    return Page(html.encode(), version, policy)


@cache
def _file(name: str) -> str:
    return (_FILES / name).read_text("utf-8")


@cache
def _template() -> Template:
    return Environment(autoescape=True, undefined=StrictUndefined).from_string(_file("panel.html"))


def _quoted(problem: Problem, folder: Path) -> str:
    """The line at fault, if it is in a file of the species folder."""
    if not (problem.file and problem.line):
        return ""
    path = Path(problem.file)
    try:
        lines = (
            read_text(path).split("\n") if path.resolve().is_relative_to(folder.resolve()) else []
        )
    except InputError:
        return ""
    return "".join(lines[problem.line - 1 : problem.line])[:_LONGEST_QUOTE]
