"""The figures that make up the advice. The table of advice, the abstract on several populations,
the terminal and the preview all take them from here, rounded as the abstract rounds them."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass

from rpa_report.document import advice
from rpa_report.document.language.wording import capitalised, plain
from rpa_report.document.model import Titled
from rpa_report.document.subject import Subject

_RISKS = {"_soon": "generations3", "": "years100"}


@dataclass(frozen=True)
class KeyFigure:
    """`name` is its result's. `value` is what `text` says: a change and not a growth rate, and
    harm without its sign."""

    name: str
    value: float
    text: str
    interval: str = ""


def key_figures(subject: Subject) -> dict[str, KeyFigure]:
    """Of one population, in the abstract's order. Each has a title, `key.NAME`."""
    names = _state(subject) | _target(subject) | _harm(subject) | _help(subject)
    return {key: figure for key, figure in names.items() if figure}


def titled_figures(report: Subject) -> dict[str, Titled]:
    """Of a whole report. With several populations, each is a range over them."""
    rows = {}
    for unit in report.units or (report,):
        for key, figure in key_figures(unit).items():
            title = capitalised(unit.word(f"key.{key}"))
            if not report.units:
                rows[key] = Titled(figure.name, title, plain(figure.text), figure.interval)
            elif key not in rows and not key.startswith(("strategy", "helped")):
                held = [
                    u.label for u in report.units if (own := key_figures(u).get(key)) and own.name
                ]
                some = plain(report.context["which"](held)) * (0 < len(held) < len(report.units))
                text = plain(spread(report, key) or figure.text)
                rows[key] = Titled(figure.name, title, text, some)
    if report.has(name := "species.years100.extinct"):
        title = capitalised(report.word("key.species_risk"))
        rows[name] = Titled(name, title, advice.chance(report, name))
    return rows


def advice_in_full(report: Subject) -> dict[str, Titled]:
    """With each population's own figures, since a range can hide that two have changed places."""
    rows = {k: row for k, row in titled_figures(report).items() if not report.units or "." in k}
    for unit in report.units:
        for key, row in titled_figures(unit).items():
            title = f"{row.title} ({plain(unit.label)})"
            rows[f"{unit.key}.{key}"] = row._replace(name=f"{unit.key}.{row.name}", title=title)
    return rows


def spread(report: Subject, key: str, labels: Collection[str] | None = None) -> str:
    """From its lowest to its highest, over these populations or all."""
    found = (key_figures(u).get(key) for u in report.units if labels is None or u.label in labels)
    ends = sorted((each for each in found if each and each.name), key=lambda figure: figure.value)
    if not ends or ends[0].text == ends[-1].text:
        return ends[0].text if ends else ""
    return report.say("span", low=ends[0].text, high=ends[-1].text)


def _figure(
    subject: Subject, name: str, write: Callable[[Subject, str], str] = advice.about
) -> KeyFigure | None:
    if not subject.has(name):
        return None
    value, text = abs(subject.results.get(name)), write(subject, name)
    return KeyFigure(name, value, text, _bare(advice.interval(subject, name)))


def _bare(interval: str) -> str:
    return plain(interval).strip(" ()")


def _change(subject: Subject, name: str) -> KeyFigure:
    text, interval = advice.yearly_change(subject, name), advice.change_span(subject, name)
    return KeyFigure(name, round(subject.results.get(name) - 1, 5), text, interval)


def _risks(subject: Subject, key: str, strategy: str) -> dict[str, KeyFigure | None]:
    return {
        key + suffix: _figure(subject, f"projection.{strategy}.{horizon}.extinct", advice.chance)
        for suffix, horizon in _RISKS.items()
        if not (suffix and subject.spec.adults == 0)
    }


def _state(subject: Subject) -> dict[str, KeyFigure | None]:
    holds, found = subject.context, dict[str, KeyFigure | None]()
    if (adults := subject.spec.adults) is not None:
        text, interval = subject.writer.numbers.exact(adults), advice.abundance_interval(subject)
        found["abundance"] = KeyFigure("abundance.current", adults, text, _bare(interval))
    if subject.key and holds["growth_assumed"] and not subject.spec.harm.enabled:
        return found  # its growth rate only serves to find the target
    if not (subject.spec.one_model and subject.has("net_growth")):
        found["change"] = _change(subject, "lambda")
    if subject.has("net_growth") and (subject.spec.one_model or not holds["draws_grow_faster"]):
        found["net_change"] = _change(subject, "net_growth")
    return found | (_risks(subject, "risk", "status_quo") if adults else {})


def _target(subject: Subject) -> dict[str, KeyFigure | None]:
    if subject.key and subject.context["target_not_credible"]:
        return {"target": KeyFigure("", math.nan, subject.word("not_credible"))}
    stated = subject.results.choice("projection.capacity") == "given"
    none = KeyFigure("", math.nan, subject.word("no_target"))
    withheld = none if subject.context["target_withheld"] else None
    write = Subject.number if subject.spec.viability.target else advice.about
    return {
        "target": _figure(subject, "mvp", write) or withheld,
        "habitat": _figure(subject, "mapv_ha"),
        "capacity": _figure(subject, "projection.capacity", Subject.number)
        if stated
        else _figure(subject, "site.capacity"),
    }


def _harm(subject: Subject) -> dict[str, KeyFigure | None]:
    holds = subject.context
    if subject.spec.one_model:
        limit, effort = "harm.survival.advised", "effort.survival.advised"
        assessed, allowed = bool(holds["harm_scope"]), holds["harm_scope"] == "some"
        needed = suffices = holds["needs_effort"]
    else:
        measure = "with_catastrophes" if holds["catastrophes_tighten"] else "precautionary"
        limit, effort = f"harm.survival.{measure}", f"effort.target1.survival.{measure}"
        assessed = subject.spec.harm.enabled and holds["has_elasticities"]
        allowed = subject.results.get(limit) < 0 and not holds["at_capacity"]
        needed = holds["survival_must_rise"] and not holds["at_capacity"]
        suffices = needed and holds["survival_can_suffice"]
        if suffices and holds["catastrophes_tighten"]:
            suffices = bool(holds["attainable"]("effort.target1", measure, ["survival"]))
    if not assessed or subject.spec.adults == 0:
        return {}
    beyond = KeyFigure("", math.nan, subject.word("no_gain"))
    none = KeyFigure(limit, 0, subject.word("no_harm"))
    return {
        "harm": _figure(subject, limit) if allowed else none,
        "risk_at_limit": _figure(subject, "at_harm_limit.years100.extinct", advice.chance)
        if allowed and not subject.spec.one_model
        else None,
        "effort": (_figure(subject, effort) if suffices else None) or (beyond if needed else None),
    }


def _help(subject: Subject) -> dict[str, KeyFigure | None]:
    holds = subject.context
    if best := holds["best_strategy"]:
        name = KeyFigure("", math.nan, subject.strategy(best))
        return {"strategy": name} | _risks(subject, "helped", best)
    if holds["has_outlook"] or holds["below_threshold"] or subject.spec.one_model:
        return {}
    if holds["recovery_to_target_projected"]:
        return {"recovery_years": _figure(subject, "recovery_years")}
    if holds["decline_from_target_projected"]:
        return {"extinction_years": _figure(subject, "extinction_years")}
    return {}
