"""The target and its habitat as each assumption is changed in turn."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.cores import in_parallel
from rpa_report.engine.model.derived.generation_time import generation_times
from rpa_report.engine.simulation.environment import POOL_SIZE
from rpa_report.engine.values import Array, Estimate
from rpa_report.engine.viability.extinction import SIZES
from rpa_report.engine.viability.risk_curve import RiskCurve
from rpa_report.engine.viability.trial import Assumptions, Trial, simulated_mvp

Aligner = Callable[[Estimate], Estimate]

CORRELATION = 0.5
CEILING = 2.0
SETS_OF_MEANS = 20
VARIANT_PRECISION = 0.05
_ALLEE_ADULTS = 50.0
_FIXED_LOSS = 0.5
_GENERATION_STEP = 1.25
_SLOW_TRAJECTORIES = 10_000  # for the variants that must be simulated size by size
_SLOW_CLASS_TRAJECTORIES = 30_000  # the same × classes, where the file asks for a precision


@dataclass(frozen=True)
class Variant:
    """`value` is the new setting, for the report."""

    name: str
    assumption: str
    assumptions: Assumptions
    value: float = math.nan
    recalibrates: bool = False


def variants(base: Assumptions) -> Iterator[Variant]:
    """A lower and a higher value of each numerical setting, and the other side of each choice."""
    yield from _of_density(base) if base.density.compensates else _of_equilibrium(base)
    yield from _of_the_question(base)
    yield from _of_catastrophes(base)
    yield from _of_chance(base)


def _of_equilibrium(base: Assumptions) -> Iterator[Variant]:
    for method in ("stochastic", "eigenvalue", "central"):
        if method != base.settings.calibration:
            other = base.changed(calibration=method)
            yield Variant(f"calibration_{method}", "calibration", other, recalibrates=True)
    if base.settings.ceiling:
        yield Variant("ceiling_off", "ceiling", base.changed(ceiling=None))
    else:
        yield Variant("ceiling_on", "ceiling", base.changed(ceiling=CEILING), CEILING)


def _of_density(base: Assumptions) -> Iterator[Variant]:
    def with_density(**changes: object) -> Assumptions:
        return replace(base, density=base.density.model_copy(update=changes))

    for model in ("beverton_holt", "ricker", "ceiling", "none"):
        if model != base.density.model:
            stages = base.density.stages * (model in ("beverton_holt", "ricker"))
            allee = None if model == "none" else base.density.allee_adults
            other = with_density(model=model, stages=stages, allee_adults=allee)
            yield Variant(f"density_{model}", "density", other, recalibrates=True)
    for end, share in (("low", 2 / 3), ("high", 4 / 3)):
        growth = 1 + share * (base.maximum_growth - 1)
        other = replace(base, maximum_growth=growth)
        yield Variant(f"maximum_growth_{end}", "maximum_growth", other, growth, recalibrates=True)
    if base.density.allee_adults:
        yield Variant("allee_off", "allee", with_density(allee_adults=None))
    else:
        yield Variant("allee_on", "allee", with_density(allee_adults=_ALLEE_ADULTS), _ALLEE_ADULTS)


def _of_the_question(base: Assumptions) -> Iterator[Variant]:
    settings = base.settings
    for end, factor in (("low", 0.5), ("high", 2.0)):
        level = max(round(settings.extinction_threshold * factor), 1)
        if level != settings.extinction_threshold:
            other = base.changed(extinction_threshold=level)
            yield Variant(f"threshold_{end}", "threshold", other, level)
        years = min(max(round(settings.years * factor), 1), 1000)
        if years != settings.years:
            yield Variant(f"horizon_{end}", "horizon", base.changed(years=years), years)


def _of_catastrophes(base: Assumptions) -> Iterator[Variant]:
    strikes, years = base.settings.catastrophe, base.generation_years

    def with_strikes(**changes: object) -> Assumptions:
        return base.changed(catastrophe=strikes.model_copy(update=changes))

    key, step = ("per_generation", 0.05) if strikes.per_year is None else ("per_year", 0.05 / years)
    for end, sign in (("low", -1), ("high", 1)):
        rate = round(min(max(strikes.probability + sign * step, 0), 1), 6 if step == 0.05 else 3)
        if rate != strikes.probability:
            other = with_strikes(**{key: rate})
            yield Variant(f"catastrophe_rate_{end}", "catastrophe_rate", other, rate)
        if strikes.probability and strikes.loss != "reed":
            loss = round(min(max(strikes.loss + 0.15 * sign, 0.01), 0.99), 6)
            yield Variant(
                f"catastrophe_size_{end}", "catastrophe_size", with_strikes(loss=loss), loss
            )
    if not strikes.probability:
        return
    if strikes.loss == "reed":
        other = with_strikes(loss=_FIXED_LOSS)
        yield Variant("catastrophe_size_fixed", "catastrophe_size", other, _FIXED_LOSS)
    else:
        yield Variant("catastrophe_size_variable", "catastrophe_size", with_strikes(loss="reed"))
    if base.density.compensates:
        other = with_strikes(replaces_year=not strikes.replaces_year)
        state = "off" if strikes.replaces_year else "on"
        yield Variant(f"replaces_year_{state}", "replaces_year", other)
    if strikes.per_year is None and not strikes.annual:
        # Its definitions can lie further apart than any round step.
        times = generation_times(base.model.population).values()
        ends = min(years / _GENERATION_STEP, *times), max(years * _GENERATION_STEP, *times)
        for end, time in zip(("low", "high"), ends, strict=True):
            other = replace(base, generation_years=round(time, 1))
            yield Variant(f"generation_time_{end}", "generation_time", other, round(time, 1))


def _of_chance(base: Assumptions) -> Iterator[Variant]:
    settings, population = base.settings, base.population
    demographic, whole = settings.demographic_stochasticity, settings.whole_individuals
    other = base.changed(demographic_stochasticity=not demographic)
    yield Variant(f"demographic_{'off' if demographic else 'on'}", "demographic", other)
    if not demographic and (whole or not base.density.compensates):
        other = base.changed(whole_individuals=not whole)
        yield Variant(f"rounding_{'off' if whole else 'on'}", "rounding", other)
    if population.members:
        return
    together = None if population.correlation is not None else _equal(len(population.rates))
    other = replace(base, population=replace(population, correlation=together))
    name = f"correlation_{'off' if together is None else 'on'}"
    yield Variant(name, "correlation", other, CORRELATION, recalibrates=True)
    memory = 0.0 if population.autocorrelation else CORRELATION
    other = replace(base, population=replace(population, autocorrelation=memory))
    name = f"autocorrelation_{'on' if memory else 'off'}"
    yield Variant(name, "autocorrelation", other, CORRELATION, recalibrates=True)


def _equal(size: int) -> Array:
    return np.full((size, size), CORRELATION) + (1 - CORRELATION) * np.eye(size)


def analyse_robustness(trial: Trial, aligned: Aligner, results: Results) -> None:
    baseline = results.estimate("mvp.all_runs")
    hectares_per_adult = results.get("mapv_ha") / results.get("mvp")

    def record(name: str, assumption: str, value: float, mvp: Estimate) -> None:
        scope = results.within(f"robustness.{name}")
        scope.choose("assumption", assumption)
        scope.put("value", value)
        scope.put("mvp", mvp, "count")
        scope.put("mapv_ha", mvp.times(hectares_per_adult), "ha")
        scope.put("ratio", mvp.times(1 / baseline.value))
        # A target that cannot be reached at all is the largest change that there can be.
        effects[name] = (
            math.inf if math.isnan(mvp.value) else abs(math.log(mvp.value / baseline.value))
        )

    effects: dict[str, float] = {}
    base = comparable(trial.assumptions)

    def target_under(variant: Variant) -> Estimate:
        assumptions = variant.assumptions
        if assumptions.settings.demographic_stochasticity:
            assumptions = _for_demographic(assumptions)
        if variant.recalibrates:
            return simulated_mvp(assumptions.trial(rough=base.settings.precision != "none"))
        return simulated_mvp(replace(trial, assumptions=assumptions))

    # The last take longest, so they go first.
    tried = list(variants(base))
    for variant, mvp in zip(
        tried, reversed(list(in_parallel(target_under, tried[::-1]))), strict=True
    ):
        record(variant.name, variant.assumption, variant.value, aligned(mvp))
    if not (base.population.members or base.density.compensates) and trial.is_proportional:
        record("uncertain_means", "uncertain_means", math.nan, _with_uncertain_means(trial))
    results.put("robustness.baseline.mapv_ha", baseline.times(hectares_per_adult), "ha")
    results.choose("robustness.ranking", " ".join(sorted(effects, key=lambda n: -effects[n])))


def comparable(assumptions: Assumptions) -> Assumptions:
    """For a variant, which needs less precision, and may lie outside the file's logistic sizes."""
    if assumptions.settings.rule == "logistic":
        assumptions = assumptions.changed(rule="fixed_risk", sizes=None)
    return assumptions.changed(recommend="all_runs").within(VARIANT_PRECISION)


def aligner(trial: Trial | None, baseline: Estimate) -> Aligner:
    """Takes out the error that variants share by running on only the first of the trajectories.

    A change that does nothing then gives the baseline itself.
    """
    if trial is None:
        return lambda mvp: mvp
    settings = trial.settings
    unlike_variants = settings.demographic_stochasticity or settings.rule == "logistic"
    if settings.precision == "none" or unlike_variants:
        return lambda mvp: mvp
    short = simulated_mvp(replace(trial, assumptions=comparable(trial.assumptions)))
    factor = baseline.value / short.value
    if not math.isfinite(factor):
        return lambda mvp: mvp

    def aligned(mvp: Estimate) -> Estimate:
        error = np.maximum(mvp.error, mvp.value * short.error / short.value)
        return Estimate(mvp.value, float(error)).times(factor)

    return aligned


def _for_demographic(assumptions: Assumptions) -> Assumptions:
    """Fewer trajectories, and the risk read directly: five sizes are too few for a power curve."""
    settings = assumptions.settings
    wanted = max(_SLOW_TRAJECTORIES, 50 / settings.risk)
    if settings.precision != "none":
        affordable = _SLOW_CLASS_TRAJECTORIES / assumptions.population.cycle.size
        wanted = min(wanted, max(affordable, 25 / settings.risk))
    replicates = min(settings.replicates, math.ceil(wanted / settings.runs))
    return assumptions.changed(replicates=replicates, rule="fixed_risk")


def _with_uncertain_means(trial: Trial) -> Estimate:
    """Risk averaged over plausible sets of mean rates, each brought back to equilibrium."""
    base, settings = trial.assumptions, trial.settings
    population = base.population
    scores = (
        base.streams.named("means").rng().standard_normal((len(population.rates), SETS_OF_MEANS))
    )
    means = np.array(
        [r.plausible_means().at(z) for r, z in zip(population.rates, scores, strict=True)]
    )
    share = min(max(settings.runs * settings.replicates // SETS_OF_MEANS, 1), POOL_SIZE)
    one_run = base.changed(runs=1, replicates=share, precision="none")
    factors = np.maximum(means / population.values, 1e-6).T

    def risks_of(index: int) -> Array | None:
        changed = population.changed(
            dict(zip(population.cycle.rate_names, factors[index], strict=True))
        )
        other = replace(
            one_run, population=changed, streams=base.streams.named("means", index)
        ).trial()
        return other.risk_curves([settings.extinction_threshold])[0].risks if other else None

    # Means under which equilibrium is impossible are not those of a viable population.
    risks = [each for each in in_parallel(risks_of, range(SETS_OF_MEANS)) if each is not None]
    return trial.mvp(RiskCurve(SIZES, np.array(risks))) if len(risks) > 1 else Estimate(math.nan)
