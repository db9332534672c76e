"""Results as advice: rounded to what is known, and ranked by what they would do for a manager."""

import math

from markupsafe import Markup

from rpa_report.document.language.marks import written_as
from rpa_report.document.language.numbers import to_two_figures
from rpa_report.document.subject import Subject
from rpa_report.engine.analyses.recovery.strategies import STATUS_QUO, stated_strategies
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.model.plausible import plausible_value

_Z_95 = 1.96
_LARGEST_SHOWN = 1e12  # adults; only growth with no limit gets there
_SMALLEST_CHANCE = 0.001
_LARGEST_CHANCE = 0.99
_LARGEST_CHANGE = 100


@written_as("about")
def about(subject: Subject, name: str) -> str:
    """To two figures and without its sign. Allowable harm is rounded down, and effort up."""
    unit = subject.results.units[subject.results.prefix + name]
    if unit == "count" and subject.results.get(name) > _LARGEST_SHOWN:
        return subject.word("beyond_counting")
    value, decimals = subject.rounded(name)
    return subject.writer.numbers.result(value, unit, decimals)


@written_as("about_counted")
def about_counted(subject: Subject, name: str, noun: str) -> Markup:
    return subject.writer.counted(subject.results.get(name), about(subject, name), noun)


@written_as("about_span")
def about_span(subject: Subject, name: str, low: str = "min", high: str = "max") -> str:
    ends = sorted((f"{name}.{low}", f"{name}.{high}"), key=lambda e: abs(subject.results.get(e)))
    first, last = (str(about(subject, end)) for end in ends)
    return first if first == last else subject.word("span", low=first, high=last)


@written_as("interval")
def interval(subject: Subject, name: str) -> str:
    """The 95% interval from uncertainty in the inputs, in brackets; nothing if it has no width."""
    scope = f"{name}.uncertainty"
    if not subject.has(f"{scope}.low"):
        return ""
    if subject.has(f"{scope}.high"):
        apart = about(subject, f"{scope}.low") != about(subject, f"{scope}.high")
        return f" ({about_span(subject, scope, 'low', 'high')})" * apart
    return f" ({subject.word('or_more', value=str(about(subject, f'{scope}.low')))})"


@written_as("chance")
def chance(subject: Subject, name: str) -> str:
    """A simulated probability in whole percent, never impossible or certain."""
    value, numbers = subject.results.get(name), subject.writer.numbers
    if value < _SMALLEST_CHANCE:
        return subject.word("less_than", value=numbers.exact_percent(_SMALLEST_CHANCE))
    if value > _LARGEST_CHANCE:
        return subject.word("more_than", value=numbers.exact_percent(_LARGEST_CHANCE))
    return numbers.result(value, "share", int(value < 0.0095))


@written_as("change")
def change(subject: Subject, name: str) -> str:
    """A proportional change, with its sign. A population that remains never loses 100%."""
    value, numbers = subject.results.get(name), subject.writer.numbers
    if value > _LARGEST_CHANGE:
        return subject.word("more_than", value="+" + numbers.exact_percent(_LARGEST_CHANGE))
    shown = float(f"{value:.2g}") if value > 1 else max(value, -0.999)
    return "+" * (shown >= 0.005) + numbers.result(shown, "share", int(shown < -0.99))


@written_as("yearly_change")
def yearly_change(subject: Subject, name: str) -> str:
    """A growth rate as a change in a year, with its sign."""
    value, decimals = to_two_figures(round(subject.results.get(name) - 1, 5), "share")
    if name.endswith((".low", ".high")):
        decimals = min(decimals, 1)
    return "+" * (round(100 * value, decimals) > 0) + subject.writer.numbers.result(
        value, "share", decimals
    )


def change_span(subject: Subject, name: str) -> str:
    if not subject.has(f"{name}.uncertainty.high"):
        return ""
    low, high = (str(yearly_change(subject, f"{name}.uncertainty.{e}")) for e in ("low", "high"))
    return subject.word("span", low=low, high=high) * (low != high)


@written_as("change_interval")
def change_interval(subject: Subject, name: str) -> str:
    """As `interval`, for a growth rate that is given as a yearly change. After "declines by", a
    bare minus sign would be misread."""
    span = change_span(subject, name)
    if span and subject.results.get(name) < 1:
        span = subject.word("change_span", span=span)
    return f" ({span})" * bool(span)


def abundance_interval(subject: Subject) -> str:
    if subject.context["abundance_has_interval"]:
        return interval(subject, "trend.abundance")
    given = subject.spec.abundance
    if not (given and given.is_uncertain):
        return ""
    numbers = subject.writer.numbers
    ends = (plausible_value(given, given.value, score) for score in (-_Z_95, _Z_95))
    texts = map(numbers.exact, given.range) if given.range else map(numbers.rough, ends)
    low, high = map(subject.writer.as_number, texts)
    return Markup(" ({})").format(subject.say("span", low=low, high=high))


@written_as("points")
def points(subject: Subject, name: str) -> Markup:
    """A difference between two simulated probabilities, without its sign."""
    size, writer = 100 * abs(subject.results.get(name)), subject.writer
    least = 100 * _SMALLEST_CHANCE
    text = writer.numbers.fixed(max(size, least), int(size < 9.95))
    words = writer.counted(max(size, least), text, "point")
    return writer.say("less_than", {"value": words}) if size < least else words


def differ(subject: Subject, first: str, second: str) -> bool:
    """Two probabilities, as they are printed."""
    if not (subject.has(first) and subject.has(second)):
        return False
    return _printed(subject.results.get(first)) != _printed(subject.results.get(second))


def _printed(value: float) -> float:
    if not _SMALLEST_CHANCE <= value <= _LARGEST_CHANCE:
        return round(value)
    return round(value, 2 + (value < 0.0095))


def input_name(subject: Subject, name: str) -> str:
    """An uncertain input, as a noun phrase without an article."""
    is_rate = name in subject.population.cycle.rate_index
    return subject.what(name) if is_rate else subject.say(f"input.{name}")


def horizons(subject: Subject) -> list[str]:
    """Those of the outlook, nearest first and each year once."""
    by_year = {subject.results.get(f"projection.{name}"): name for name in HORIZONS[1::-1]}
    by_year[subject.results.get("projection.years100")] = "years100"
    return [by_year[year] for year in sorted(by_year) if not math.isnan(year)]


def advisable(subject: Subject, strategies: list[str]) -> list[str]:
    """Without the standard strategies that would take a survival to 1. An author's all stay."""
    if subject.spec.recovery.strategies is not None:
        return strategies
    return [key for key in strategies if not subject.perfect_survival(key)]


def projected_strategies(subject: Subject) -> list[str]:
    stated = stated_strategies(subject.spec.recovery, subject.population)
    return [key for key in stated if subject.has(f"projection.{key}.years100.extinct")]


def helpful_strategies(subject: Subject) -> list[str]:
    """Those that improve the present population's outlook, best first: by its risk of extinction
    at both horizons, then by how long it lasts, its chance of being at the target, and its size."""

    if subject.spec.one_model:
        return subject.results.choice("projection.ranking").split()

    def merit(key: str) -> list[float]:
        get = subject.results.within(f"projection.{key}").get
        lasts = get("extinction_years")
        return [
            -round(get("years100.extinct"), 2),
            -round(get("generations3.extinct"), 2),
            math.inf if math.isnan(lasts) else lasts,
            round(get("years100.above"), 2) if subject.has("mvp") else 0,
            get("generations3.median"),
        ]

    keys = advisable(subject, projected_strategies(subject))
    return sorted((key for key in keys if merit(key) > merit(STATUS_QUO)), key=merit, reverse=True)


def surest_help(subject: Subject, goal: str) -> str | None:
    """A strategy under which the target is clearly likelier than under the best one."""
    keys = helpful_strategies(subject)
    chances = {key: subject.results.get(f"projection.{key}.years100.{goal}") for key in keys}
    first = max(keys, key=lambda key: chances[key], default=None)
    return first if first and chances[first] > chances[keys[0]] + 0.15 else None


def quickest_help(subject: Subject) -> str | None:
    """A strategy that lowers the risk within three generations clearly more than the best one."""
    keys, risks = helpful_strategies(subject), {}
    for key in advisable(subject, projected_strategies(subject)):
        risks[key] = subject.results.get(f"projection.{key}.generations3.extinct")
    first = min(risks, key=lambda key: risks[key], default=None)
    return first if keys and first and risks[first] < risks[keys[0]] - 0.02 else None
