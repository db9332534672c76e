"""Times to recovery or extinction, as things stand and under each strategy."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from rpa_report.engine.analyses.recovery.strategies import (
    STATUS_QUO,
    harmed_groups,
    rate_strategies,
    under_strategies,
)
from rpa_report.engine.analyses.result_names import Case, percent_tag, target_cases
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.model.matrix.population import Population
from rpa_report.engine.simulation.calibration import eigenvalue_mean, stochastic_growth
from rpa_report.engine.simulation.catastrophes import Catastrophes
from rpa_report.engine.simulation.environment import environment_of
from rpa_report.engine.simulation.first_passage import Passage, Watch, first_passages
from rpa_report.engine.simulation.projection import Projection
from rpa_report.engine.simulation.responses import Response
from rpa_report.engine.simulation.streams import Streams
from rpa_report.engine.values import Estimate
from rpa_report.schema.species import PopulationSpec

_HARM_SHARES = np.linspace(0, 1, 9)  # of the precautionary limit
_NAMED_SHARES = {0.5: "half", 1.0: "full"}


@dataclass(frozen=True, eq=False)
class Outlook:
    """Projects variants of a population from its stable distribution, on shared random numbers."""

    population: Population
    spec: PopulationSpec
    generation_years: float
    streams: Streams

    def catastrophes(self, per_generation: float | None = None) -> Catastrophes:
        if not self.spec.recovery.catastrophes:
            return Catastrophes()
        given = self.spec.viability.catastrophe
        return Catastrophes.of(given, self.generation_years, per_generation)

    def passages(
        self,
        variant: Population,
        watch: Watch,
        per_generation: float | None = None,
        responses: Sequence[Response] = (),
    ) -> tuple[list[Passage], list[Passage]]:
        settings, viability = self.spec.recovery, self.spec.viability
        projection = Projection(
            environment_of(variant, self.streams.seed),
            self.population.per_adult,
            self.catastrophes(per_generation),
            responses,
        )
        watch = replace(
            watch,
            threshold=viability.extinction_threshold,
            whole_individuals=viability.whole_individuals,
            all_classes=settings.counted == "all",
        )
        years = max(settings.years, viability.years if watch.falls_from else 0)
        streams = self.streams.named("recovery")
        return first_passages(projection, watch, years, settings.replicates, streams)

    def years_within_horizon(self, passage: Passage, probability: float) -> Estimate:
        years = passage.years_to(probability)
        return years if years.value <= self.spec.recovery.years else Estimate(math.nan)

    def recovery_time(self, passage: Passage) -> Estimate:
        return self.years_within_horizon(passage, self.spec.recovery.probability)

    def put_time(
        self,
        results: Results,
        name: str,
        passage: Passage,
        probability: float | None = None,
        nudged: Passage | None = None,
    ) -> None:
        """The year by which that share has crossed, and the curve that it is read from.

        `nudged` is the same passage for a target that is higher by its error.
        """
        probability = probability or self.spec.recovery.probability
        years = self.years_within_horizon(passage, probability)
        if nudged:
            years = years.inheriting(self.years_within_horizon(nudged, probability))
        results.put(name, years, "years")
        last = np.fmin(1.25 * years.value + 3, self.spec.recovery.years)
        shares = passage.shares[: int(last) + 1]
        results.put_curve(name, year=np.arange(len(shares)), probability=shares)

    def recoveries(
        self, variant: Population, starts: list[float], responses: Sequence[Response] = ()
    ) -> list[Passage]:
        """Passages to the target from each share of it."""
        enough = 1 - (1 - self.spec.recovery.probability) / 10
        watch = Watch(rises=[1 / start for start in starts], enough=enough)
        return self.passages(variant, watch, None, responses)[0]


def analyse_recovery(outlook: Outlook, growing: bool, results: Results) -> None:
    settings, seed = outlook.spec.recovery, outlook.streams.seed
    variants = under_strategies(settings, outlook.population)
    strategies = rate_strategies(settings, outlook.population)
    names = (STATUS_QUO, *(name for name in strategies if results.wants(f"strategy.{name}.")))
    measure = "recovery_years" if growing else "extinction_years"

    def project(name: str, results: Results) -> None:
        variant = variants[name]
        scope = results.within(f"strategy.{name}")
        if results.wants(f"strategy.{name}.eigenvalue_mean"):
            scope.put("eigenvalue_mean", eigenvalue_mean(variant, seed), "growth")
        if results.wants("_growth") or (not growing and results.wants("recovery_years")):
            growth = stochastic_growth(variant, seed)
            scope.put("stochastic_growth", growth, "growth")
            net = outlook.catastrophes().net_growth(growth.value)
            scope.put("net_growth", Estimate(net, growth.error * net / growth.value), "growth")
        if growing:
            _record_growing(outlook, variant, results, scope)
        else:
            _record_declining(outlook, variant, name == STATUS_QUO, results, scope)

    results.side_by_side(project, names)
    for scope in (results.within(f"strategy.{name}") for name in names):
        now, then = results.estimate(f"strategy.{STATUS_QUO}.{measure}"), scope.estimate(measure)
        change = Estimate(then.value - now.value, math.hypot(then.error, now.error))
        scope.put(
            "years_saved" if growing else "years_gained",
            change.times(-1 if growing else 1),
            "years",
        )
    results.put(measure, results.estimate(f"strategy.{STATUS_QUO}.{measure}"), "years")
    results.copy_curve(f"strategy.{STATUS_QUO}.{measure}", measure)
    if growing:
        if not (results.has("recovery_years") or results.get("abundance.ratio") >= 1):
            results.notify("never_recovers")
        groups = harmed_groups(settings, outlook.population)
        results.side_by_side(partial(_record_harm_delay, outlook), groups)


def starting_shares(spec: PopulationSpec) -> list[float]:
    """The stated starting sizes, with more between them for a smooth curve."""
    stated = {spec.recovery.start, *spec.recovery.other_starts}
    between = np.geomspace(min(stated), max(stated), 9)[1:-1].round(4)
    return sorted(stated | {share for share in between.tolist() if share > 0})


def _record_growing(
    outlook: Outlook, variant: Population, results: Results, scope: Results
) -> None:
    spec = outlook.spec
    settings, starts = spec.recovery, starting_shares(spec)
    for case in target_cases(spec.viability, thresholds=False):
        if case.name == "target" or results.wants(
            f"{scope.prefix.removeprefix(results.prefix)}{case.name}."
        ):
            _record_case(outlook, variant, case, results.estimate(case.result), scope)
    stated_period = spec.life_history.spawning_periodicity
    for period in settings.spawning_periodicities:
        spawning = variant.changed({"fertility": stated_period / period})
        rises = outlook.recoveries(spawning, starts)
        _record_starts(outlook, rises, scope.within(f"every{period}"))


def _record_case(
    outlook: Outlook, variant: Population, case: Case, mvp: Estimate, scope: Results
) -> None:
    spec, target, targets = outlook.spec, mvp.value, (mvp.value, mvp.nudged)
    settings, starts = spec.recovery, starting_shares(spec)
    scope = scope if case.name == "target" else scope.within(case.name)
    sizes = {f"adults{adults}": float(adults) for adults in settings.start_adults}
    sizes |= {"current": spec.adults} if spec.adults else {}
    simulated = spec.viability.method == "simulation" and not math.isnan(target)
    sizes = {} if math.isnan(target) else sizes
    watch = Watch(
        rises=[1 / start for start in starts]
        + [t / adults for adults in sizes.values() for t in targets],
        falls_from=[settings.start * t for t in targets]
        if simulated and case.name == "target"
        else [],
        enough=max(0.999, settings.probability),
    )
    watch = replace(watch, at_least_years=spec.viability.years * bool(watch.falls_from))
    rises, falls = outlook.passages(variant, watch, case.per_generation)
    times = [outlook.recovery_time(passage) for passage in rises]
    _record_starts(outlook, rises[: len(starts)], scope)
    from_sizes = rises[len(starts) :]
    for name, rise, nudged in zip(sizes, from_sizes[::2], from_sizes[1::2], strict=True):
        outlook.put_time(scope, f"recovery_years.{name}", rise, nudged=nudged)
    scope.put("start_adults", mvp.times(settings.start), "count")
    shares = rises[starts.index(settings.start)].shares[: settings.years + 1]
    scope.put_curve("recovery", year=np.arange(len(shares)), probability=shares)
    scope.put_curve(
        "by_adults", adults=np.array(starts) * target, years=[t.value for t in times[: len(starts)]]
    )
    if falls:
        scope.put("extinction_risk", risk_from_target(falls, spec.viability.years), "share")


def risk_from_target(falls: list[Passage], years: int) -> Estimate:
    """The first two passages start from the target and from its `nudged` value."""
    return falls[0].share_by(years).inheriting(falls[1].share_by(years))


def _record_starts(outlook: Outlook, rises: list[Passage], scope: Results) -> None:
    settings = outlook.spec.recovery
    by_start = dict(zip(starting_shares(outlook.spec), rises, strict=True))
    outlook.put_time(scope, "recovery_years", by_start[settings.start])
    for start in settings.other_starts:
        outlook.put_time(scope, f"recovery_years.start{percent_tag(start)}", by_start[start])
    years = [outlook.recovery_time(rise).value for rise in rises]
    scope.put_curve("by_start", start=list(by_start), years=years)


def _record_declining(
    outlook: Outlook, variant: Population, status_quo: bool, results: Results, scope: Results
) -> None:
    spec, target = outlook.spec, results.get("mvp")
    # A strategy that turns the decline around has a recovery time too.
    scope.put("recovery_years", math.nan, "years")
    if scope.get("net_growth") > 1:
        (rise,) = outlook.recoveries(variant, [spec.recovery.start])
        outlook.put_time(scope, "recovery_years", rise)
    if math.isnan(target):
        return
    sizes = [target, results.estimate("mvp").nudged]
    if status_quo:
        smallest = min(10.0 * spec.viability.extinction_threshold, target / 2)
        largest = max(10 * target, 1.5 * (spec.adults or 0))
        sizes += [spec.adults or target, *np.geomspace(smallest, largest, 12)]
    watch = Watch(falls_from=sizes, enough_falls=0.99, at_least_years=spec.viability.years)
    falls = outlook.passages(variant, watch)[1]
    quantiles = {"": 0.5, ".low": 0.025, ".high": 0.975}
    years = {
        k: [outlook.years_within_horizon(fall, p) for fall in falls] for k, p in quantiles.items()
    }
    for suffix, probability in quantiles.items():
        outlook.put_time(scope, f"extinction_years{suffix}", falls[0], probability, falls[1])
        if status_quo and spec.adults:
            outlook.put_time(scope, f"extinction_years.current{suffix}", falls[2], probability)
    scope.put("extinction_risk", risk_from_target(falls, spec.viability.years), "share")
    if status_quo:
        median, low, high = ([e.value for e in estimates[3:]] for estimates in years.values())
        results.put_curve("extinction_by_size", adults=sizes[3:], median=median, low=low, high=high)


def _record_harm_delay(outlook: Outlook, group: str, results: Results) -> None:
    """Recovery time as harm to a group rises to its precautionary limit."""
    limit = min(-results.get(f"harm.{group}.precautionary"), 1.0)
    name, times = f"harm_delay.{group}", [results.estimate("recovery_years")]
    if not (limit > 0 and results.has("recovery_years") and results.wants(name)):
        return
    shares = _HARM_SHARES if results.wanted is None else np.array([0, *_NAMED_SHARES])
    for share in shares[1:].tolist():
        if not math.isnan(times[-1].value):
            harmed = outlook.population.changed_yearly({group: 1 - share * limit})
            (rise,) = outlook.recoveries(harmed, [outlook.spec.recovery.start])
        times.append(outlook.recovery_time(rise))
        if share in _NAMED_SHARES:
            outlook.put_time(results, f"{name}.{_NAMED_SHARES[share]}", rise)
    years = [time.value for time in times]
    results.put_curve(name, share=shares, harm=shares * limit, years=years)
    results.put(f"{name}.half_ratio", times[len(times) // 2].times(1 / max(years[0], 1)))
