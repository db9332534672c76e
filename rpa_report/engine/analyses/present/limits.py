"""One limit on lasting harm, and one effort, for each stage: each keeps the risk acceptable and the
population from declining. Harm is a negative proportion and effort a positive one."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np

from rpa_report.engine.analyses.harm.decline_risk import harmed_stages
from rpa_report.engine.analyses.present.outlook import record_action
from rpa_report.engine.analyses.result_names import HORIZONS
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.building.groups import MAIN_GROUPS
from rpa_report.engine.model.matrix.elasticity import (
    central_elasticities,
    direct_change,
    membership,
)
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.model.solved import Model
from rpa_report.engine.simulation.calibration import stochastic_growth
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.projection import Transfer
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.present import Action, Present, Reading

ONE_PERCENT, TEN_FISH = 0.01, 10
MOST_GAIN = 9.0  # tenfold; no effort is sought past it
HABITAT = "habitat"
_MOST_HARM = 0.99
_HALVINGS = 7
_IN_WHOLE_FISH = 3000
_CURVE_POINTS = 7
_CURVE_REACH = 0.04  # of ln λ, on each side of the present rates at least
_STEADY = 1e-4  # a net growth rate this near to 1 is no decline


def limited_groups(model: Model) -> dict[str, tuple[str, ...]]:
    """The stages and groups that get a limit, with their rates. Two names may have the same."""
    population = model.population
    names = [*MAIN_GROUPS, "survival", *(model.spec.harm.report or ()), *model.spec.harm.existing]
    known = [
        name for name in names if name in population.groups or name in population.cycle.rate_index
    ]
    stages = {
        name: rates for name, rates in harmed_stages(population).items() if name != "survival"
    }
    return stages | {name: population.rates_in(name) for name in known}


def analyse_limits(
    model: Model,
    present: Present | None,
    catastrophes: Catastrophes,
    long_run: float,
    results: Results,
) -> None:
    """`long_run` is the growth rate between catastrophes. With no `present` model, the risk is not
    known, and the limits only keep the population from declining."""
    acceptable, groups = model.spec.harm.acceptable_risk, limited_groups(model)
    results.put("harm.acceptable_risk", acceptable, "share")
    for name, share in model.spec.harm.existing.items():
        results.put(f"harm.{name}.existing", -share, "share")
    if model.spec.adults == 0:
        results.choose("harm.scope", "absent")
        return
    if present and present.in_whole_fish:  # some ten times slower to simulate
        present = replace(present, trajectories=min(present.trajectories, _IN_WHOLE_FISH))
    risks_now = present.risks(Action()) if present else np.zeros(len(HORIZONS))
    reasons = {
        "below_threshold": present and present.below_threshold,
        "declining": results.get("net_growth") < 1 - _STEADY,
        "risk": risks_now[-1] > acceptable,
        "steady": results.get("net_growth") < 1 + _STEADY,
    }
    scope = next((reason for reason, holds in reasons.items() if holds), "some")
    results.choose("harm.scope", scope)

    def record(rates: tuple[str, ...], results: Results) -> None:
        names = [name for name in groups if groups[name] == rates]
        lever = _Lever(model, present, rates, risks_now, catastrophes, long_run)
        limit, bound = lever.limit(acceptable) if scope == "some" else (Estimate(0.0), "")
        halt = max(lever.steady_change, 0) if scope == "declining" or not present else 0.0
        needed = reasons["risk"] or reasons["declining"]
        effort = lever.effort(acceptable, halt) if needed else Estimate(0.0)
        take = lever.fixed_take(limit.value, acceptable) if present else Estimate(math.nan)
        margins = lever.margins() if present else {}
        curve = (
            lever.curve(limit.value, effort.value)
            if present and not present.name and {*names} & {*MAIN_GROUPS, "survival"}
            else {}
        )
        for name in names:
            harm, gain = results.within(f"harm.{name}"), results.within(f"effort.{name}")
            harm.put("advised", limit, "share")
            harm.choose("advised", bound)
            harm.put(
                "advised.fish",
                limit.times(-lever.survivors if limit.value else lever.survivors),
                "count",
            )
            harm.put("fixed_take.fish", take, "count")
            gain.put("advised", effort, "share")
            gain.put("advised.fish", effort.times(lever.survivors), "count")
            gain.put("halt", halt * reasons["declining"], "share")
            for key, changes in margins.items():
                for horizon, change in zip(HORIZONS, changes, strict=True):
                    results.put(f"{key.replace('*', name)}.{horizon}", change, "share")
            if curve:
                harm.put_curve("risk", **curve)

    results.side_by_side(record, dict.fromkeys(groups.values()))
    if present:
        _record_habitat(present, risks_now, acceptable if scope == "some" else math.nan, results)
        at_limit = Action(
            factors={"survival": 1 + np.nan_to_num(results.get("harm.survival.advised"))}
        )
        record_action(
            present,
            at_limit if "survival" in groups else Action(),
            results,
            results.within("at_harm_limit"),
        )
        # Where the risk within 100 years is all but certain, harm shows only at a nearer horizon.
        added = [np.nan_to_num(results.get(f"harm.survival.per_percent.{h}")) for h in HORIZONS]
        near = risks_now[-1] > 0.5 and max(added) > added[-1]
        results.choose("harm.horizon", HORIZONS[int(np.argmax(added))] if near else HORIZONS[-1])


@dataclass(frozen=True, eq=False)
class _Lever:
    """A lasting change to some rates, all by the same proportion."""

    model: Model
    present: Present | None
    rates: tuple[str, ...]
    risks_now: Array
    catastrophes: Catastrophes
    long_run: float

    @cached_property
    def _population(self) -> Population:
        population = self.model.drawn_for("recovery")
        return replace(population, groups={**population.groups, "": self.rates})

    @cached_property
    def risks(self) -> Callable[[float], Array]:
        def at(change: float) -> Array:
            if not (change and self.present):
                return self.risks_now
            return self.present.risks(self._changed(change))

        return cache(at)

    def _changed(self, change: float) -> Action:
        return Action(factors=dict.fromkeys(self.rates, 1 + change))

    @cached_property
    def steady_change(self) -> float:
        """That which leaves no growth and no decline, catastrophes included; NaN if none does."""
        population, needed = self._population, self.catastrophes.growth_needed(1.0)
        aim = needed * population.growth_rate / self.long_run
        change = float(direct_change(population, [""], aim)[0])
        if population.varies and self.present and -_MOST_HARM < change < self._most_gain:
            # The change moves what bad years cost, a little.
            changed, seed = population.changed_yearly({"": 1 + change}), self.present.streams.seed
            cost = stochastic_growth(changed, seed).value / aim / self.present.slowing
            change = float(direct_change(population, [""], aim / cost)[0])
        return change

    @cached_property
    def _most_gain(self) -> float:
        rates = [self._population.rate(name) for name in self.rates]
        step = self._population.cycle.step_years
        return min(MOST_GAIN, *((0.99 * rate.cap / rate.value) ** (1 / step) - 1 for rate in rates))

    @cached_property
    def _elasticity(self) -> float:
        population = self._population
        return max(
            float((membership(population, [""]) @ central_elasticities(population))[0]), 1e-9
        )

    @cached_property
    def _exposed(self) -> tuple[list[int], float, float]:
        """The classes that face these survival rates; their number, and survivors, for an adult."""
        population = self.present.crowding.population if self.present else self._population
        rates = [population.rate(name) for name in self.rates]
        fertility = population.groups.get("fertility", ())
        if self.model.spec.life_history.semelparous and {*self.rates} == {*fertility}:
            # Spawners that are taken as they return cost their eggs, which is all that they leave.
            young = sorted({term.row for term in population.cycle.terms if term.reproduction})
            return young, float(population.per_adult[young].sum()), 1.0
        if any(rate.kind != "survival" or rate.implied for rate in rates):
            return [], math.nan, math.nan
        terms = (t for t in population.cycle.terms if not t.reproduction)
        classes = sorted({t.column for t in terms if {*t.rates, *t.holds} & {*self.rates}})
        numbers, survival = population.per_adult[classes], population.matrix(False).sum(axis=0)
        yearly = survival[classes] ** (1 / population.cycle.step_years)
        return classes, float(numbers.sum()), float(numbers @ yearly)

    @property
    def survivors(self) -> float:
        """Fish that live through the year. Killing one, at any time in it, costs one at most."""
        return self._exposed[2] * (self.model.spec.adults or math.nan)

    def _taking(self, fish: float) -> Action:
        """So many every year, however few are left."""
        assert self.present
        classes, number, survivors = self._exposed
        years = range(1, max(self.present.horizons) + 1)
        take = Transfer(classes, np.array([fish * number / survivors]), years, taken=True)
        return Action(transfers=[take])

    def fixed_take(self, limit: float, acceptable: float) -> Estimate:
        """Fish a year, if the number does not fall with the population. It may be a small part of
        the limit at the present size, so the search is on the cube root of that part."""
        most = -limit * self.survivors
        if not (self.present and self._exposed[2] > 0):
            return Estimate(math.nan)
        if not most:
            return Estimate(0.0)
        root = risk_edge(self.present, lambda x: self._taking(most * x**3), 0.0, 1.0, acceptable)
        return Estimate(most * root.value**3, 3 * most * root.value**2 * root.error)

    def limit(self, acceptable: float) -> tuple[Estimate, str]:
        """With what sets it: the `risk`, a `decline`, or `nothing` short of the whole rate."""
        most = float(np.fmax(self.steady_change, -_MOST_HARM))
        limit = self._edge(0.0, min(most, 0), acceptable)
        if limit.value != min(most, 0):
            return limit, "risk"
        return limit, "decline" if most > -_MOST_HARM else "nothing"

    def effort(self, acceptable: float, halt: float) -> Estimate:
        if not halt <= self._most_gain or self.risks(self._most_gain)[-1] > acceptable:
            return Estimate(math.nan)
        if self.risks(halt)[-1] <= acceptable:
            return Estimate(halt)
        safe = min(halt + _CURVE_REACH / self._elasticity, self._most_gain)
        while self.risks(safe)[-1] > acceptable:
            halt, safe = safe, min(2 * safe, self._most_gain)
        return self._edge(safe, halt, acceptable)

    def _edge(self, safe: float, furthest: float, acceptable: float) -> Estimate:
        if not self.present:
            return Estimate(furthest)
        return risk_edge(self.present, self._changed, safe, furthest, acceptable)

    def margins(self) -> dict[str, list[Estimate]]:
        """What a small change does to the risk at each horizon, by result name."""
        present = self.present
        assert present
        changes = {"harm.*.per_percent": self.risks(-ONE_PERCENT) - self.risks_now}
        changes["effort.*.per_percent"] = self.risks_now - self.risks(
            min(ONE_PERCENT, max(self._most_gain, 0))
        )
        if self._exposed[2] > 0:
            changes["harm.*.per_ten_fish"] = present.risks(self._taking(TEN_FISH)) - self.risks_now
        return {name: [_difference(each, present) for each in own] for name, own in changes.items()}

    def curve(self, limit: float, effort: float) -> dict[str, Array]:
        reach = _CURVE_REACH / self._elasticity
        wanted = 1.25 * np.nan_to_num(effort, nan=2 * max(np.nan_to_num(self.steady_change), reach))
        ends = (
            max(min(1.5 * limit, -reach), -_MOST_HARM),
            min(max(wanted, 0), max(self._most_gain, 0)),
        )
        changes = np.union1d(np.linspace(*ends, _CURVE_POINTS), [0, limit, np.nan_to_num(effort)])
        risks = np.array([self.risks(change) for change in changes.tolist()])
        return {"change": changes, **dict(zip(HORIZONS, risks.T, strict=True))}


def risk_edge(
    present: Present, action: Callable[[float], Action], safe: float, furthest: float, most: float
) -> Estimate:
    """The change nearest to `furthest` that has no more than the `most` risk under each reading."""
    edge = Estimate(furthest)
    for reading in present.readings:
        risk = cache(partial(_final_risk, present, action, reading))
        if risk(edge.value) > most:
            edge = _halved(risk, safe, edge.value, most, present.trajectories)
    return edge


def _final_risk(
    present: Present, action: Callable[[float], Action], reading: Reading, change: float
) -> float:
    return float(present.lost(action(change), reading)[-1].mean())


def _halved(
    risk: Callable[[float], float], safe: float, unsafe: float, acceptable: float, trajectories: int
) -> Estimate:
    slopes: list[float] = []
    for _ in range(_HALVINGS):
        if (rise := risk(unsafe) - risk(safe)) > acceptable / 5 or not slopes:
            slopes.append(rise / abs(unsafe - safe))
        middle = (safe + unsafe) / 2
        safe, unsafe = (middle, unsafe) if risk(middle) <= acceptable else (safe, middle)
    noise = math.sqrt(acceptable * (1 - acceptable) / trajectories)
    return Estimate(safe, noise / slopes[-1])


def _difference(change: float, present: Present) -> Estimate:
    """On shared random numbers, only the trajectories whose fate changes add to the error."""
    return Estimate(
        max(change, 0), math.sqrt(max(abs(change), 1 / present.trajectories) / present.trajectories)
    )


def _record_habitat(
    present: Present, risks_now: Array, acceptable: float, results: Results
) -> None:
    """Of a known capacity. What is left must still hold the target and the present population."""
    if math.isnan(present.capacity):
        return

    def with_less(change: float) -> Action:
        return Action(habitat_left=1 + change)

    added = present.risks(with_less(-10 * ONE_PERCENT)) - risks_now
    for horizon, change in zip(HORIZONS, added, strict=True):
        results.put(
            f"harm.{HABITAT}.per_ten_percent.{horizon}", _difference(change, present), "share"
        )
    needed = np.fmax(results.get("mvp"), present.model.spec.adults or 0)
    limit = Estimate(min(needed / present.capacity - 1, 0) if acceptable > 0 else 0.0)
    if limit.value < 0:
        limit = risk_edge(present, with_less, 0, limit.value, acceptable)
    results.put(f"harm.{HABITAT}.advised", limit, "share")
    if limit.value < 0:
        smaller = with_less(limit.value)
        record_action(present, smaller, results, results.within("at_habitat_limit"))
