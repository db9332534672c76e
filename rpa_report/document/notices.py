"""The engine's cautions, in words.

A notice has the wording `notice.CODE`. One with a `remedy.CODE` gets that too in the terminal. One
with a `caution.CODE` is serious enough for the abstract and the summary, and an `alarm.CODE`
overturns the advice, and goes before it.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from rpa_report.document.language.wording import bundled_wording, capitalised
from rpa_report.document.subject import Subject
from rpa_report.engine.values import Notice

_NOT_FOR_ADVICE = (
    "read_",
    "unread_",
    "guess_unit",
    "guess_count",
    "guess_across",
    "guess_means",
    "guess_plus",
    "fertility_as_given",
    "key_unused",
    "looks_pre_breeding",
)
_SECTIONS = (
    "viability",
    "recovery",
    "projection",
    "habitat_area",
    "robustness",
    "harm_risk",
    "field_effort",
)
# Where several populations share a caution, the draft gives it for the one that it affects most.
_SIZES: dict[str, Callable[[Mapping[str, Any]], float]] = {
    "graduation": lambda facts: abs(facts["growth"] - facts["exact"]),
    "graduation_solved": lambda facts: abs(facts["growth"] - facts["exact"]),
    "allometry_centre": lambda facts: facts["growth"] - facts["cautious"],
    "equilibrium_drifts": lambda facts: abs(facts["growth"] - 1),
    "listed_yet_growing": lambda facts: facts["growth"],
    "maximum_growth_implausible": lambda facts: facts["growth"],
    "maximum_growth_extrapolated": lambda facts: abs(math.log(facts["weight"])),
    "few_generations": lambda facts: -facts["generations"],
}


def _said(report: Subject, notice: Notice, *kinds: str) -> Markup:
    unit = next((unit for unit in report.units if unit.key == notice.scope), None)
    keys = [f"{kind}.{notice.code}" for kind in kinds]
    if notice.code.startswith(("guess_", "impossible_")):  # each family shares some wording
        kind = notice.code.partition("_")[2]
        keys = [
            key if key in bundled_wording("en") else key.removesuffix(f"_{kind}") for key in keys
        ]
        notice = replace(notice, facts=notice.facts | {"kind": kind})
    said = ((unit or report).say(k, **notice.facts) for k in keys if k in bundled_wording("en"))
    text = Markup(" ").join(filter(None, said))
    if not (notice.scope and text):
        return text
    return report.say("notice.about", name=_owner(report, notice), text=text)


def _owner(report: Subject, notice: Notice) -> str:
    labels = {unit.key: unit.label for unit in report.units}
    return labels.get(notice.scope) or capitalised(report.say("generic_model"))


def warning_text(report: Subject, notice: Notice) -> Markup:
    return _said(report, notice, "notice", "remedy")


def _for_advice(report: Subject) -> Iterator[tuple[Notice, list[str]]]:
    """Each that bears on the advice, with the other populations that have one like it."""
    notices = [
        notice
        for notice in report.results.notices
        if not (notice.code.startswith(_NOT_FOR_ADVICE) or notice.facts.get("certain"))
    ]
    keys = {unit.key for unit in report.units}
    for notice in notices:
        alike = [n for n in notices if n.code == notice.code and n.scope in keys]
        if notice.scope not in keys or len({n.scope for n in alike}) < len(alike):
            yield notice, []
        elif notice is max(alike, key=lambda n: _SIZES.get(n.code, lambda _: 0)(n.facts)):
            yield notice, [_owner(report, other) for other in alike if other is not notice]


def cautions(report: Subject, kind: str = "notice") -> list[Markup]:
    """For the draft: all of them, or those that have wording of another `kind`."""
    texts = []
    for notice, others in _for_advice(report):
        if text := _said(report, notice, kind):
            everyone = 2 < len(others) == len(report.units) - 1
            facts = {"names": others, "everyone": everyone}
            likewise = report.say("notice.likewise", **facts) if others else ""
            texts.append(Markup(" ").join(filter(None, [text, likewise])))
    return list(dict.fromkeys(texts))


def skipped(report: Subject) -> list[Markup]:
    """Why each analysis that was asked for was not run, and what it needs."""
    owners: dict[Markup, list[str]] = {}
    for unit in report.units or (report,):
        for section in _SECTIONS:
            for reason in unit.results.choice(f"skipped.{section}").split():
                text = unit.say("skipped", section=section, reason=reason)
                owners.setdefault(text, []).append(unit.label)
    return [
        report.say("notice.about", name=report.writer.listed(names), text=text)
        if len(names) < len(report.units)
        else text
        for text, names in owners.items()
    ]
