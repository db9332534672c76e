"""One population, as the document speaks of it: its results by name, and the names of its parts."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from markupsafe import Markup, escape

from rpa_report.document.language.marks import written_as
from rpa_report.document.language.numbers import NO_BREAK, decimals_for, to_two_figures
from rpa_report.document.language.wording import capitalised, plain
from rpa_report.document.writer import Writer, symbol
from rpa_report.engine.analyses.recovery.strategies import (
    STATUS_QUO,
    rate_strategies,
    stated_strategies,
)
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.building.groups import MAIN_GROUPS
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.schema.recovery import Strategy
from rpa_report.schema.species import PopulationSpec
from rpa_report.schema.values import Text

_MOST_SINGLE_RATES = 8
_SMALLEST_RISK = 0.001


@dataclass(frozen=True, eq=False)
class Subject:
    """`key` prefixes its results. `units` are the populations of a report on several.

    `describe` gives what its templates and sentences can use.
    """

    writer: Writer
    key: str
    spec: PopulationSpec
    model: Model
    results: Results
    describe: Callable[["Subject"], dict[str, Any]]
    units: tuple["Subject", ...] = ()

    @property
    def population(self) -> Population:
        return self.model.population

    def say(self, key: str, /, **facts: Any) -> Markup:
        return self.writer.say(key, self.context | facts)

    def word(self, key: str, /, **facts: Any) -> str:
        return plain(self.say(key, **facts))

    # Results

    def has(self, name: str) -> bool:
        return self.results.has(name)

    def value(self, name: str) -> float | None:
        return self.results.values.get(self.results.prefix + name)

    def error(self, name: str) -> float | None:
        return self.results.errors.get(self.results.prefix + name)

    @written_as("number")
    def number(self, name: str, decimals: int | None = None, size: bool = False) -> str:
        """A result as text; with `size`, without its sign."""
        value = self.value(name)
        if value is None:
            raise LookupError(f"the result {self.results.prefix}{name} has no value")
        unit = self.results.units[self.results.prefix + name]
        return self.writer.numbers.result(abs(value) if size else value, unit, decimals)

    def rounded(self, name: str, in_percent: bool = False) -> tuple[float, int]:
        """Its size to two figures, and its decimals. Allowable harm goes down, and effort up."""
        value, unit = self.results.get(name), self.results.units[self.results.prefix + name]
        kinds = {"harm", "effort"} & set(name.split(".")[:2])
        limit = bool(kinds) and (unit == "share" or name.endswith(".fish"))
        value = -abs(value) if limit and unit == "count" and "harm" in kinds else value
        value, decimals = to_two_figures(value, unit, cautious=limit)
        return abs(value) * (100 if in_percent and unit == "share" else 1), decimals

    @written_as("counted")
    def counted(self, name: str, noun: str) -> Markup:
        return self.writer.counted(self.value(name) or 0, self.number(name), noun)

    @written_as("time")
    def time(self, name: str) -> Markup:
        """A projected time, which may lie beyond the longest projection."""
        if self.has(name):
            return self.counted(name, "year")
        horizon = self.spec.recovery.years
        longest = self.writer.counted(horizon, self.writer.numbers.exact(horizon), "year")
        return self.say("more_than", value=longest)

    @written_as("area")
    def area(self, name: str) -> str:
        return f"{self.number(name)}{NO_BREAK}ha"

    @written_as("risk")
    def risk(self, name: str) -> str:
        """A simulated probability, which is never stated as impossible or certain."""
        value, numbers = self.results.get(name), self.writer.numbers
        if value < _SMALLEST_RISK:
            return self.word("less_than", value=numbers.exact_percent(_SMALLEST_RISK))
        if value > 1 - _SMALLEST_RISK:
            return self.word("more_than", value=numbers.exact_percent(1 - _SMALLEST_RISK))
        return self.number(name)

    @written_as("error")
    def standard_error(self, name: str) -> str:
        error, unit = self.error(name) or 0.0, self.results.units[self.results.prefix + name]
        decimals = decimals_for(error * (100 if unit == "share" else 1), 1 if error < 10 else 2)
        return self.writer.numbers.result(error, unit, decimals)

    def ranked(self, names: Iterable[str], pattern: str, lowest_first: bool = False) -> list[str]:
        """Those of `names` that have the result `pattern` (with * for the name), highest first."""
        values = {name: self.value(pattern.replace("*", name)) for name in names}
        known = {name: value for name, value in values.items() if value is not None}
        return sorted(known, key=lambda name: round(known[name], 9), reverse=not lowest_first)

    def leaders(self, names: Iterable[str], pattern: str, lowest_first: bool = False) -> list[str]:
        """The first of `ranked`, with any that tie with it."""
        order = self.ranked(names, pattern, lowest_first)
        values = [self.results.get(pattern.replace("*", name)) for name in order]
        return [
            n
            for n, v in zip(order, values, strict=True)
            if math.isclose(v, values[0], rel_tol=1e-6)
        ]

    # Names

    @property
    def name(self) -> str:
        return self.writer.text(self.spec.name)

    @property
    def label(self) -> str:
        return capitalised(self.writer.text(self.spec.label or self.spec.name))

    def ages(self, index: int, through: int | None = None) -> Markup:
        first, last = self.model.spans[index], self.model.spans[through or index]
        key = "ages.one" if first.first_age == last.last_age else "ages.range"
        key = "ages.open" if math.isinf(last.duration) else key
        return self.writer.say(key, {"first": first.first_age, "last": last.last_age})

    def stage(self, index: int) -> str:
        given = self.model.spans[index].given.name
        if given:
            return self.writer.text(given)
        return (
            self.say("stage", number=index + 1) if self.spec.life_cycle.matrix else self.ages(index)
        )

    def what(self, name: str) -> str:
        """A rate or a group, as a noun phrase without an article."""
        if name in self.spec.groups:
            return self.writer.text(self.spec.groups[name].name)
        if name not in self.population.cycle.rate_index:
            return self.say(f"group.{name}")
        rate = self.population.rate(name)
        span = self.model.spans[rate.stage]
        if rate.first_year:
            return self.say("rate.first_year")
        if span.given.name:
            return self.say(f"rate.{rate.kind}.named", stage=self.writer.text(span.given.name))
        return self.say(f"rate.{rate.kind}.unnamed", stage=self.stage(rate.stage))

    def described(self, name: str) -> Markup:
        """As `what`, with a rate's symbol."""
        if name in self.population.cycle.rate_index:
            return Markup("{} ({})").format(self.what(name), symbol(name))
        return escape(self.what(name))

    def strategy(self, key: str, brief: bool = False) -> str:
        """A strategy's name, or what it changes. `brief` gives a numbered one just its number."""
        if key == STATUS_QUO:
            return self.say("status_quo")
        stated = stated_strategies(self.spec.recovery, self.population)[key]
        words = self.writer.text(stated.name) if stated.name else self._changes(stated, "change")
        if (perfect := self.perfect_survival(key)) and not brief:
            words = self.say("strategy.perfect", words=words, perfect=perfect)
        if key.isdecimal():
            return self.say(
                "strategy.brief" if brief else "strategy.numbered", number=key, changes=words
            )
        return words

    def definition(self, key: str) -> str:
        """What a strategy does, and for how long."""
        words = self._changes(
            stated_strategies(self.spec.recovery, self.population)[key], "defines"
        )
        if self.spec.recovery.cumulative and key in self.strategies[1:]:
            words = self.say("defines.also", words=words)
        perfect = self.perfect_survival(key)
        return self.say("strategy.perfect", words=words, perfect=perfect) if perfect else words

    def _changes(self, stated: Strategy, transfers: str) -> Markup:
        changes = [
            self.say("change.best", what=self.what(name))
            if isinstance(amount, str)
            else self.say("change.by", what=self.what(name), change=abs(amount), up=amount >= 0)
            for name, amount in stated.change.items()
        ]
        changes += [
            self.say("change.harm", what=self.what(name), share=share)
            for name, share in stated.removes_harm.items()
        ]
        changes += [
            self.say(f"{transfers}.{kind}", of=self.stage(each.stage - 1), transfer=vars(each))
            for kind, each in (("stock", stated.stock), ("remove", stated.remove))
            if each
        ]
        if stated.add_habitat_ha:
            changes.append(self.say("change.habitat", hectares=stated.add_habitat_ha))
        return self.writer.listed(changes)

    def perfect_survival(self, key: str) -> list[str]:
        """The rates that a strategy takes to 1."""
        return self.results.choice(f"strategy.{key}.perfect_survival").split()

    def life_stage(self, name: str) -> str:
        """Those whose survival a rate or a group is."""
        if name not in self.population.cycle.rate_index:
            return self.say(f"life_stage.{name}")
        rate = self.population.rate(name)
        return self.say("life_stage.first_year") if rate.first_year else self.stage(rate.stage)

    def ensemble_label(self, key: str) -> str:
        labels = self.spec.ensemble.labels if self.spec.ensemble else {}
        return self.writer.text(labels.get(key) or Text(en=key))

    # Lists that tables, figures and prose share

    @cached_property
    def rates(self) -> list[str]:
        return [rate.name for rate in self.population.rates if rate.kind != "transition"]

    @cached_property
    def reported(self) -> list[str]:
        """The rates and groups of the harm and effort tables, without groups that repeat a row."""
        asked, groups = self.spec.harm.report, list(self.population.groups)
        if asked is None:
            names = (self.rates if len(self.rates) <= _MOST_SINGLE_RATES else []) + groups
        else:
            # The prose on one population quotes the main groups, so its table must hold them.
            names = asked + [
                g for g in groups if g in (*MAIN_GROUPS, "survival") and not self.units
            ]
        distinct: dict[tuple[str, ...], str] = {}
        for name in names:
            distinct.setdefault(self.population.rates_in(name), name)
        return list(distinct.values())

    @cached_property
    def strategies(self) -> list[str]:
        """Those that have times from a share of the target."""
        return rate_strategies(self.spec.recovery, self.population)

    def computed(self, name: str) -> bool:
        """Whether a result was sought, even if it turned out to have no value."""
        return self.results.prefix + name in self.results.values

    @cached_property
    def context(self) -> dict[str, Any]:
        return self.describe(self)


def scientific_name(name: str) -> Markup:
    """In italics, but for abbreviations such as sp."""
    words = name.split()
    roman = ("sp.", "spp.", "ssp.", "subsp.", "var.")
    set_words = (escape(w) if w in roman else Markup("<i>{}</i>").format(w) for w in words)
    return Markup(str(Markup(" ").join(set_words)).replace("</i> <i>", " "))
