"""The engine's cautions, in words.

A notice has the wording `notice.CODE`. One with a `remedy.CODE` gets that too in the terminal. One
with a `caution.CODE` is serious enough for the abstract and the summary, and an `alarm.CODE`
overturns the advice, and goes before it. The abstract has room for one of these.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from rpa_report.document.language.wording import bundled_wording, capitalised, plain
from rpa_report.document.subject import Subject
from rpa_report.engine.values import Notice

_NOT_FOR_ADVICE = (
    "read_",
    "unread_",
    "heading_says_more",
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

# A notice with both wordings is an alarm only where it turns growth into decline.
_OVERTURNS: dict[str, Callable[[Mapping[str, Any], float], bool]] = {
    "graduation": lambda facts, _: facts["exact"] <= 1 < facts["growth"],
    "allee_lowers_growth": lambda facts, central: facts["growth"] <= 1 < central,
    "trend_kind_unstated": lambda facts, _: facts["net"] < 1 <= facts["growth"],
}
# Cautions in order of weight, by the start of their codes. Any other falls at "".
_BY_WEIGHT = (
    *("impossible", "guess_", "lengths_in_cm", "weight_implausible", "cell_may_be_births"),
    *("growth_implausible", "abundance_contradicted", "over_capacity", "counts_small_total"),
    *("no_compensation", "rebound_too_slow", "target_below_viable", "listed_yet_growing"),
    *("trend_kind_unstated", "growth_rates_disagree", "trend_unused", "allee_", "fit_", ""),
)
# These give way to the input that most needs measuring.
_SLIGHT = (
    "variation_assumed",
    "few_generations",
    "maximum_growth_extrapolated",
    "trend_hangs_on",
    "examples_remain",
    "readings_unconfirmed",
    "maximum_growth_by_generation",
    "maximum_growth_assumed",
)


def facts_of(subject: Subject, notice: Notice) -> dict[str, Any]:
    """With the conditions that its sentences choose by."""
    facts = notice.facts
    if "net" in facts and subject.has("net_growth"):  # the notice had only an estimate
        facts = facts | {"net": subject.results.get("net_growth")}

    def get(name: str) -> float:
        value = facts.get(name, math.nan)
        return math.nan if isinstance(value, str) else value

    growth, not_credible = get("growth"), subject.has("mvp.at_lower_limit")
    has_lower = get("lower") < growth
    return {
        **facts,
        "rises": growth > 1,
        "stable_target": "known" if "stable" in facts else "larger" if growth > 1 else "smaller",
        "has_lower": has_lower,
        "doubt": "target" * (not subject.key) if not_credible else "lower" if has_lower else "rate",
        "ends_scope": get("cautious") <= 1 < growth,
        "more_often": get("stated") < get("computed"),
        "both_fitted": get("first_value") * get("second_value") > 0,
        "matches": "values"
        if not facts.get("blank")
        else "both"
        if facts.get("values")
        else "blank",
    }


def _said(report: Subject, notice: Notice, *kinds: str) -> Markup:
    """Without its population's name."""
    unit = next((unit for unit in report.units if unit.key == notice.scope), report)
    if overturns := _OVERTURNS.get(notice.code):
        unsaid = (
            "caution" if overturns(facts_of(unit, notice), unit.results.get("lambda")) else "alarm"
        )
        kinds = tuple(kind for kind in kinds if kind != unsaid)
    keys = [f"{kind}.{notice.code}" for kind in kinds]
    if notice.code.startswith(("guess_", "impossible_")):  # each family shares some wording
        kind = notice.code.partition("_")[2]
        keys = [
            key if key in bundled_wording("en") else key.removesuffix(f"_{kind}") for key in keys
        ]
        notice = replace(notice, facts=notice.facts | {"kind": kind})
    said = (unit.say(k, **facts_of(unit, notice)) for k in keys if k in bundled_wording("en"))
    return Markup(" ").join(filter(None, said))


def _about(report: Subject, alike: Sequence[Notice], *kinds: str) -> Markup:
    """The first of several populations' notices of one kind, with the names of them all."""
    first, *others = alike
    text, names = _said(report, first, *kinds), [_owner(report, each) for each in alike]
    if not (text and first.scope):
        return text
    if others and all(plain(_said(report, each, *kinds)) == plain(text) for each in others):
        if len(alike) == len(report.units):
            return text
        names, others = [report.say("notice.in", labels=names)], []
    if 2 < len(others) == len(report.units) - 1:
        return report.say(
            "notice.about", name=report.say("notice.most_in", label=names[0]), text=text
        )
    text = report.say("notice.about", name=names[0], text=text)
    likewise = report.say("notice.likewise", names=names[1:], everyone=False) if others else ""
    return Markup(" ").join(filter(None, [text, likewise]))


def _owner(report: Subject, notice: Notice) -> str:
    labels = {unit.key: unit.label for unit in report.units}
    return labels.get(notice.scope) or capitalised(report.say("generic_model"))


def warning_text(report: Subject, notice: Notice) -> Markup:
    return _about(report, [notice], "notice", "remedy")


def _grouped(report: Subject, notices: Sequence[Notice]) -> Iterator[list[Notice]]:
    """Each with those of other populations that are like it, the largest first."""
    keys = {unit.key for unit in report.units}
    for notice in notices:
        alike = [n for n in notices if n.code == notice.code and n.scope in keys]
        if notice.scope not in keys or len({n.scope for n in alike}) < len(alike):
            yield [notice]
        elif notice is max(alike, key=lambda n: _SIZES.get(n.code, lambda _: 0)(n.facts)):
            yield [notice, *(other for other in alike if other is not notice)]


def terminal_lines(report: Subject) -> Iterator[tuple[Notice, str]]:
    """In brief, where there is a remedy to say what to do. results.json has each in full."""
    for alike in _grouped(report, report.results.notices):
        mended = f"remedy.{alike[0].code}" in bundled_wording("en")
        if "file" in alike[0].facts:  # each names its own table and lines
            yield from ((each, plain(warning_text(report, each))) for each in alike)
            continue
        brief = _about(report, alike, "alarm", "caution") if mended else ""
        said = [brief or _about(report, alike, "notice"), _said(report, alike[0], "remedy")]
        yield alike[0], plain(Markup(" ").join(filter(None, said)))


def _weight(notice: Notice) -> tuple[bool, int]:
    place = next(at for at, start in enumerate(_BY_WEIGHT) if notice.code.startswith(start))
    return notice.code.startswith(_SLIGHT), place


def cautions(report: Subject, kind: str = "notice", grave: bool = False) -> list[Markup]:
    """For the draft: all of them, or those that have wording of another `kind`, gravest first."""
    notices = [
        notice
        for notice in report.results.notices
        if not (notice.code.startswith(_NOT_FOR_ADVICE) or notice.facts.get("certain"))
        and not (grave and notice.code.startswith(_SLIGHT))
    ]
    if kind != "notice":
        notices.sort(key=_weight)
    texts = (_about(report, alike, kind) for alike in _grouped(report, notices))
    return list(dict.fromkeys(filter(None, texts)))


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
