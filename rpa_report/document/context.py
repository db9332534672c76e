"""What templates and wording can use of a population. docs/customising.md lists it."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby
from typing import Any

from markupsafe import Markup
from pydantic import BaseModel

from rpa_report.document import advice
from rpa_report.document.conditions import conditions_of
from rpa_report.document.key_figures import key_figures, spread
from rpa_report.document.language import grammar
from rpa_report.document.language.marks import written_as
from rpa_report.document.notices import facts_of
from rpa_report.document.subject import Subject, scientific_name
from rpa_report.document.tables.advice import simulated_figures
from rpa_report.document.tables.firmness import variant_name
from rpa_report.document.tables.habitat import unit_name
from rpa_report.document.tables.model import rate_cell
from rpa_report.document.writer import symbol
from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.recovery.strategies import harmed_groups
from rpa_report.engine.analyses.result_names import (
    POOLED,
    other_risks,
    percent_tag,
    risk_case,
    target_cases,
)
from rpa_report.schema.species import Abundance, FrenchGrammar
from rpa_report.schema.values import Text

# How much the templates under advice/ may say. The abstract has what its length allows of 0 to 2.
FULL_ROOM = 3
_MOST_NAMED = 3


def context_of(subject: Subject) -> dict[str, Any]:
    parts = (_results, _names, _model, _findings, _sites, conditions_of)
    return {name: value for part in parts for name, value in part(subject).items()}


def _results(subject: Subject) -> dict[str, Any]:
    """Readers of named results. n('harm', item, 'direct') reads harm.ITEM.direct."""
    readers: dict[str, Callable[[str], Any]] = {
        "n": subject.number,
        "size": lambda name: subject.number(name, size=True),
        "given": lambda name: _as_given(subject, name),
        "years": lambda name: subject.counted(name, "year"),
        "adults": lambda name: subject.counted(name, "adult"),
        "time": subject.time,
        "area": subject.area,
        "risk": subject.risk,
        "se": subject.standard_error,
        "about": partial(advice.about, subject),
        "about_adults": lambda name: advice.about_counted(subject, name, "adult"),
        "about_years": lambda name: advice.about_counted(subject, name, "year"),
        "about_span": partial(advice.about_span, subject),
        "interval": partial(advice.interval, subject),
        "change_interval": partial(advice.change_interval, subject),
        "chance": partial(advice.chance, subject),
        "change": partial(advice.change, subject),
        "points_of": partial(advice.points, subject),
        "span": lambda name: _span(subject, name),
        "alike": lambda name: subject.number(f"{name}.min") == subject.number(f"{name}.max"),
        "whose": lambda name: {u.key: u.label for u in subject.units}[subject.results.choice(name)],
        "v": subject.value,
        "has": subject.has,
        "computed": subject.computed,
        "choice": subject.results.choice,
    }
    return {key: _taking_parts(read) for key, read in readers.items()} | {
        "fixed": lambda name, decimals: subject.number(name, min(decimals, 10)),
        "ranked": subject.ranked,
        "leaders": subject.leaders,
        "tag": percent_tag,
        "abundance_interval": partial(advice.abundance_interval, subject),
        "advised": lambda key: figure.text if (figure := key_figures(subject).get(key)) else "",
        "harm_allowed": lambda: key_figures(subject)["harm"].value > 0,
        "advice_simulated": lambda: bool(simulated_figures(subject)),
        "spread": partial(spread, subject),
    }


def _taking_parts(read: Callable[[str], Any]) -> Callable[..., Any]:
    return lambda *parts: read(".".join(str(part) for part in parts))


@written_as("given")
def _as_given(subject: Subject, name: str) -> str:
    return rate_cell(subject, name).text


@written_as("span")
def _span(subject: Subject, name: str) -> str:
    """A result's range across populations, in order of size and without signs."""
    ends = sorted((f"{name}.min", f"{name}.max"), key=lambda end: abs(subject.results.get(end)))
    low, high = (subject.number(end, size=True) for end in ends)
    return low if low == high else subject.say("span", low=low, high=high)


def _names(subject: Subject) -> dict[str, Any]:
    spec, text = subject.spec, subject.writer.text
    source = spec.growth_rate.source if spec.growth_rate else None
    return {
        "species": {"name": subject.name} | grammar.forms(subject.name, spec.french),
        "subject_key": subject.key,
        "label": subject.label,
        "latin": scientific_name(spec.scientific_name or ""),
        "what": subject.what,
        "described": subject.described,
        "all_of": lambda names, word="and", form="le": _all_of(subject, names, word, form),
        "named": lambda labels, form="le": _named(subject, labels, form),
        "which": partial(_which, subject),
        "symbols": lambda names: _symbols(subject, names),
        "stage": subject.stage,
        "life_stage": subject.life_stage,
        "strategy": subject.strategy,
        "input_name": partial(advice.input_name, subject),
        "ensemble_label": subject.ensemble_label,
        "variant": lambda name: variant_name(subject, name),
        "unit_name": lambda name: unit_name(subject, name),
        "site_name": lambda key: text(spec.habitat_area.sites[key].name),
        "scenario_name": lambda key: text(spec.scenarios[key].name),
        "growth_source": lambda: text(source) if source else "",
    }


def _all_of(subject: Subject, names: Sequence[str], word: str, form: str) -> Markup:
    """Several rates in a sentence; in French each takes its article, in this `form`."""
    if len(names) > _MOST_NAMED and set(names) <= set(subject.rates):
        lead = {"au": "à ", "du": "de "}.get(form, "") * (subject.writer.language == "fr")
        return lead + _symbols(subject, names)
    phrases = [subject.described(name) for name in names]
    if subject.writer.language == "fr":
        phrases = [Markup(grammar.forms(phrase)[form]) for phrase in phrases]
    return subject.writer.listed(phrases, word)


def _named(subject: Subject, labels: str | Sequence[str], form: str) -> Markup:
    """Populations, given by their labels, as a French sentence names them: l'UD1, le méné camus."""
    specs = {unit.label: unit.spec for unit in (subject, *subject.units)}

    def with_article(label: str) -> str:
        spec = specs[label]
        name = subject.writer.text(spec.label or spec.name)
        if not spec.label and spec.french != FrenchGrammar():
            return grammar.forms(name, spec.french)[form]
        return grammar.forms(grammar.or_quoted(name, "population"))[form]

    return subject.writer.listed(map(with_article, [labels] if isinstance(labels, str) else labels))


def _which(subject: Subject, labels: Sequence[str]) -> Markup:
    """Some of the populations: a few by name, and more by their number."""
    if len(labels) == len(subject.units):
        return subject.say("which.all")
    if len(labels) > _MOST_NAMED:
        return subject.say("which.some", count=len(labels), total=len(subject.units))
    return subject.say("which.named", labels=labels)


def _symbols(subject: Subject, names: Sequence[str]) -> Markup:
    """Rates by their symbols, with a run of three or more as its two ends."""
    runs: list[list[str]] = []
    for name in names:
        if runs and name == f"{runs[-1][-1][0]}{int(runs[-1][-1][1:]) + 1}":
            runs[-1].append(name)
        else:
            runs.append([name])
    parts: list[Markup] = []
    for run in runs:
        ends = Markup("{}–{}").format(symbol(run[0]), symbol(run[-1]))
        parts += [ends] if len(run) > 2 else map(symbol, run)
    return subject.writer.listed(parts)


def _as_data(data: Any) -> Any:
    if isinstance(data, Text):
        return None
    if isinstance(data, Abundance):
        return data.value
    if isinstance(data, BaseModel):
        return {name: _as_data(value) for name, value in data}
    if isinstance(data, dict):
        return {name: _as_data(value) for name, value in data.items()}
    return [_as_data(item) for item in data] if isinstance(data, list | tuple) else data


def _model(subject: Subject) -> dict[str, Any]:
    """The settings in force, and the make-up of the model."""
    population, spec, spans = subject.population, subject.spec, subject.model.spans
    shapes: dict[str, list[str]] = {}
    derived = {"survival": False, "fertility": False}
    across_ages = False
    for rate in population.rates:
        shapes.setdefault(rate.shape if rate.varies else "constant", []).append(rate.name)
        if not spec.life_cycle.matrix:
            given = getattr(spans[rate.stage].given, rate.kind)
            derived[rate.kind] |= not rate.solved and (given is None or given.mean is None)
            across_ages |= bool(given and given.across_ages)
    by_length = [span for span in spans if span.given.area_m2 is None and span.given.in_habitat]
    by_length = [s for s in by_length if not (s.adult and spec.habitat_area.precautionary_path)]
    lengths = [span.lengths_mm(subject.model.schedule) for span in by_length]
    cases = [vars(c) | {"found": subject.has(c.result)} for c in target_cases(spec.viability)]
    threshold = cases[0]["threshold"]
    members = subject.units or (subject,)
    curves, prefix = subject.results.curves, subject.results.prefix
    return {
        "spec": _as_data(spec),
        "many": False,
        "plainly": False,
        "room": FULL_ROOM,
        "stage_numbers": {str(index + 1): index for index in range(len(spans))},
        "catastrophes": {
            "rate": spec.viability.catastrophe.probability,
            "yearly": spec.viability.catastrophe.per_year is not None,
            "others": spec.viability.catastrophe.other_probabilities,
            "variable": spec.viability.catastrophe.loss == "reed",
        },
        # The first row of a hand-written matrix may count eggs, newborns or yearlings.
        "spawns": spec.fish and not spec.life_cycle.matrix,
        "start_is_lost": subject.results.get("mvp") * spec.recovery.start
        <= spec.viability.extinction_threshold,
        "pooled_subject": subject.key == POOLED,
        "rates": subject.rates,
        "groups": {name: list(rates) for name, rates in population.groups.items()},
        "reported": subject.reported,
        "strategies": subject.strategies,
        "cases": cases,
        "catastrophe_cases": [case for case in cases[1:] if case["threshold"] == threshold],
        "threshold_cases": [case for case in cases[1:] if case["threshold"] != threshold],
        "other_risks": [
            r for r in other_risks(spec.viability) if subject.has(f"mvp.{risk_case(r)}")
        ],
        "harmed_groups": harmed_groups(spec.recovery, population),
        "harmed_stages": list(harmed_stages(population)),
        "shapes": shapes,
        "solved": next((rate.name for rate in population.rates if rate.solved), None),
        "stretched": any(rate.calibrate_high for rate in population.rates),
        "capped": any(rate.loss_to_cap() > 0 for rate in population.rates),
        "has_best": any(not math.isnan(rate.best) for rate in population.rates),
        "derived": derived,
        "rates_from_traits": any(derived.values()),
        "across_ages": across_ages,
        "areas": {
            "derived": bool(by_length),
            "given": any(span.given.area_m2 for span in spans),
            "fry": any(pair and math.isnan(pair[0]) for pair in lengths),
        },
        "stages": [
            {
                "index": index,
                "named": span.given.name is not None,
                "ages": subject.ages(index),
                "adult": span.adult,
                "in_habitat": span.given.in_habitat,
                "duration": span.duration,
                "open": math.isinf(span.duration),
            }
            for index, span in enumerate(spans)
        ],
        "has_growth_figure": any(unit.results.curve("at_age") for unit in members)
        or any(name.startswith(f"{prefix}ensemble.length.") for name in curves),
        "has_weights": any("weight_g" in unit.results.curve("at_age") for unit in members),
    }


def _findings(subject: Subject) -> dict[str, Any]:
    """Lists picked out of the results."""
    results = subject.results
    groups = harmed_groups(subject.spec.recovery, subject.population)
    return {
        "trend": results.choice("trend"),
        "simulated": bool(results.errors),
        "harm_delays": [
            group
            for group in groups
            if sum(map(bool, results.curve(f"harm_delay.{group}").get("years", ()))) > 1
        ],
        "turned_around": [
            key for key in subject.strategies if results.get(f"strategy.{key}.net_growth") > 1
        ],
        "horizons": advice.horizons(subject),
        "projected_strategies": advice.projected_strategies(subject),
        "quickest_help": advice.quickest_help(subject),
        "helpful_strategies": advice.helpful_strategies(subject),
        "declining_units": [
            unit.label for unit in subject.units if unit.results.choice("trend") == "declining"
        ],
        "drained_units": [
            unit.label
            for unit in subject.units
            if unit.results.choice("trend") != "declining" and unit.results.get("net_growth") < 1
        ],
        "noticed": lambda *codes: [
            subject.say(f"notice.{notice.code}", **facts_of(subject, notice))
            for notice in results.notices
            if notice.code in codes and notice.scope == results.prefix.rstrip(".")
        ],
    }


def _sites(subject: Subject) -> dict[str, Any]:
    """Each site by its scarcest habitat. One that is within a tenth of the need could be either."""
    sites, get = subject.spec.habitat_area.sites, subject.results.get
    own, *cases = target_cases(subject.spec.viability)

    def short_of(site: str, case: str = "target", share: float = 1) -> list[str]:
        return [u for u in sites[site].hectares if get(f"site.{site}.{u}.{case}") < share]

    short = [site for site in sites if short_of(site, share=0.9)]
    enough = [site for site in sites if not short_of(site, share=1.1)]
    failing = (
        {"site": site, "threshold": case.threshold, "units": units, "in_part": "total" not in units}
        for site in sites
        for case in cases
        if site not in short
        and case.threshold != own.threshold
        and (units := short_of(site, case.name))
    )
    return {
        "short_of": short_of,
        "sites_short": short,
        "sites_supply": "enough"
        if enough == [*sites]
        else "mixed"
        if enough
        else "short"
        if short == [*sites]
        else "borderline",
        "sites_enough": enough,
        "sites_borderline": [site for site in sites if site not in short + enough],
        "sites_in_doubt": [next(own) for _, own in groupby(failing, lambda each: each["site"])],
    }
