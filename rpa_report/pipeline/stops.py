"""Guessed readings and impossible fits, which stop a run until the author has settled them."""

import json
from collections.abc import Iterator
from typing import Any

from rpa_report.document.author.files import AuthorFiles
from rpa_report.engine.values import Notice
from rpa_report.errors import Problem
from rpa_report.inputs.species import Species
from rpa_report.inputs.tables.layout import on_one_line, with_keys


def stops(species: Species, notices: list[Notice]) -> Iterator[Problem]:
    by_fit: dict[tuple[str, str], list[Notice]] = {}
    for notice in notices:
        if notice.code.startswith(("guess_", "impossible_")):
            spec, fit = species.study.populations[notice.scope].spec, str(notice.facts["fit"])
            if not (spec.guess_readings or _kind(notice) in spec.fish_tables[fit].accept):
                by_fit.setdefault((notice.scope, fit), []).append(notice)
    for (scope, fit), own in by_fit.items():
        guesses = [notice for notice in own if notice.code.startswith("guess_")]
        yield from [_unsettled(species, scope, fit, guesses)] if guesses else ()
        for notice in (each for each in own if each not in guesses):
            remedy = _said(species, "remedy", notice)
            fix = f"{remedy} If it is right as it stands, add 'accept: {_kind(notice)}'."
            yield species.problem(scope, ("field_data", fit), _said(species, "notice", notice), fix)


def _kind(notice: Notice) -> str:
    """As `accept` names it; a guess cannot be accepted."""
    start, kind, *_ = notice.code.split("_")
    return kind if start == "impossible" else ""


def _unsettled(species: Species, scope: str, fit: str, guesses: list[Notice]) -> Problem:
    settings: dict[str, Any] = species.written(scope, ("field_data", fit))
    for guess in guesses:
        settings = with_keys(settings, json.loads(str(guess.facts["keys"])))
    reasons = "".join(f"\n  - {_said(species, 'guess', guess)}" for guess in guesses)
    fix = f"Check each, and make the fit's settings read:\n  {fit}: {on_one_line(settings)}"
    message = f"the headings do not settle how to read this table{reasons}"
    return species.problem(scope, ("field_data", fit), message, fix)


def _said(species: Species, kind: str, notice: Notice) -> str:
    from rpa_report.document.writer import Writer

    code = notice.code.removeprefix("guess_")
    return Writer("en", AuthorFiles({}), species.folder).word(f"{kind}.{code}", **notice.facts)
