"""Every fit that a species file asks for, pooled and by group."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.parameters import fit_results as recording
from rpa_report.engine.analyses.parameters.catch_fit import fit_catch, needs_growth
from rpa_report.engine.analyses.parameters.doubtful_rows import (
    caution_groups,
    caution_scatter,
    record_doubts,
)
from rpa_report.engine.analyses.parameters.fit_groups import pooled_and_by_group
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import Growth, length_at_age
from rpa_report.engine.fits import cautions, robust
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.growth import GrowthFit, fit_growth, fit_mean_growth
from rpa_report.engine.fits.ogive import Ogive, fit_ogive
from rpa_report.engine.fits.possible import impossibilities
from rpa_report.engine.fits.regression import Line, fit_power_law
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.errors import InputError, Problem
from rpa_report.schema.field_data import FieldData, GrowthData
from rpa_report.schema.life_history import LifeHistory
from rpa_report.schema.species import PopulationSpec

_MOST_FISH = 500_000


def fit_field_data(
    population: PopulationSpec,
    samples: Mapping[str, Sample],
    growth: Growth | None,
    rng: np.random.Generator,
    results: Results,
) -> Fitted:
    """Make and record the fits. `growth` serves the catch curve if no growth fit is asked for."""
    spec, fitted = population.field_data or FieldData(), Fitted()
    problems: list[Problem] = []
    for sample in samples.values():
        results.notify_all(sample.notices)
    if spec.growth:
        with _collecting(problems, "growth"):
            traits = population.life_history
            fitted = _growth(spec.growth, samples["growth"], traits, bool(growth), rng, results)
            growth = fitted.growth
    growth_failed = bool(problems)
    if spec.length_weight:
        with _collecting(problems, "length_weight"):
            line = _power_law("length_weight", "weight_g", samples["length_weight"], results)
            fitted = replace(fitted, length_weight=(line.intercept, line.slope), weight_line=line)
    if spec.fecundity:
        with _collecting(problems, "fecundity"):
            line = _power_law("fecundity", "eggs", samples["fecundity"], results)
            fitted = replace(fitted, fecundity=(line.intercept, line.slope), fecundity_line=line)
            ends = results.get("fit.fecundity.shortest"), results.get("fit.fecundity.longest")
            fitted = replace(fitted, fecundity_lengths_mm=ends)
    if (catch := spec.catch_curve) and not (growth_failed and needs_growth(catch)):
        with _collecting(problems, "catch_curve"):
            catch_fit, sd = fit_catch(catch, samples, growth, results)
            rate, fitted = catch_fit.rate, replace(fitted, catch_fit=catch_fit)
            fitted = replace(fitted, last_catch_age=results.get("fit.catch_curve.last_age"))
            if catch.model == "lorenzen":
                fitted = replace(fitted, lorenzen=rate, mortality_sd=sd)
            else:
                fitted = replace(fitted, mortality=rate, mortality_sd=sd)
    if spec.maturity:
        with _collecting(problems, "maturity"):
            fitted = replace(fitted, maturity=_maturity(samples["maturity"], results))
    results.notify_all(impossibilities(fitted, samples, population.life_history, population.fish))
    if problems:
        raise InputError(*problems)
    return fitted


@contextmanager
def _collecting(problems: list[Problem], name: str) -> Iterator[None]:
    try:
        yield
    except FitError as error:
        problems.append(Problem(str(error), key=f"field_data.{name}", fix=error.fix))


def _growth(
    spec: GrowthData,
    sample: Sample,
    traits: LifeHistory,
    curve_is_given: bool,
    rng: np.random.Generator,
    results: Results,
) -> Fitted:
    hatch_mm = traits.growth.hatch_length_mm if traits.growth else None
    if spec.through_hatch and hatch_mm is None:
        raise FitError(
            "no_hatch",
            "through_hatch needs the length at hatch",
            "Add life_history.growth.hatch_length_mm.",
        )
    anchor_mm = hatch_mm if spec.through_hatch else None
    sample = _aged_fish(sample)
    ages, lengths_mm = sample.column("age"), sample.column("length_mm")
    recording.record_data(ages, lengths_mm, results.within("fit.growth"))
    doubts = robust.off_growth_curve(sample, anchor_mm)
    record_doubts("growth", sample, doubts, ages, lengths_mm, results)

    def fit(part: Sample, into: Results) -> GrowthFit:
        age, length_mm = part.complete("age", "length_mm")
        if part.means:
            count, sd_mm = part.column("count"), part.column("length_sd_mm")
            curve = fit_mean_growth(age, length_mm, count, sd_mm, spec.bootstrap, rng, anchor_mm)
        else:
            curve = fit_growth(age, length_mm, spec.bootstrap, rng, anchor_mm)
        recording.record_growth(curve, part, into)
        return curve

    pooled, _ = pooled_and_by_group("growth", sample, fit, results)
    results.put("fit.growth.resamples", spec.bootstrap, "count")
    if sample.means:
        results.put("fit.growth.means", len(sample), "count")
    results.notify_all(cautions.check_growth(pooled, sample))
    residuals = np.log(
        lengths_mm / np.maximum(length_at_age(ages, pooled.growth), lengths_mm.min())
    )
    caution_groups("growth", sample, residuals, results)
    caution_scatter("growth", residuals[ages >= 1], results)
    unheld = not spec.through_hatch and sample.column("age").min() >= 2
    anchored = cautions.anchored_curve(sample, hatch_mm) if unheld else None
    if not (curve_is_given or (traits.growth and traits.growth.lengths_mm)):
        found = cautions.check_growth_range(pooled.growth, anchored, sample, traits.longevity)
        results.notify_all(found)
    return Fitted(growth=pooled.growth, growth_fit=pooled, anchored_growth=anchored)


def _aged_fish(sample: Sample) -> Sample:
    """The rows with an age and a length: one for each mean, or else one for each fish."""
    sample = sample.having("age", "length_mm")
    sample = sample.rows((sample.column("age") < sample.open_age) & (sample.column("count", 1) > 0))
    if sample.count is None or sample.means:
        return sample
    if (sample.count % 1).any() or sample.count.sum() > _MOST_FISH:
        raise FitError(
            "not_fish",
            f"the counts are not whole numbers of fish, {_MOST_FISH} at most in all",
            "Write 'means: true' to weight the rows by them, or 'count: none' to ignore them.",
        )
    each_fish = np.repeat(np.arange(len(sample)), sample.count.astype(int))
    return replace(sample.rows(each_fish), count=None)


def _power_law(name: str, column: str, sample: Sample, results: Results) -> Line:
    def fit(part: Sample, into: Results) -> Line:
        length_mm, amount = part.complete("length_mm", column)
        line = fit_power_law(length_mm, amount, column.removesuffix("_g"))
        recording.record_power_law(line, length_mm, amount, into)
        return line

    sample = sample.having("length_mm", column)
    x, y = sample.column("length_mm"), sample.column(column)
    recording.record_data(x, y, results.within(f"fit.{name}"))
    if len(np.unique(x)) > 2:
        record_doubts(name, sample, robust.off_power_law(name, x, y), x, y, results)
    pooled, _ = pooled_and_by_group(name, sample, fit, results)
    results.notify_all(cautions.check_power_law(name, pooled))
    caution_groups(name, sample, residuals := np.log(y) - pooled.at(np.log(x)), results)
    caution_scatter(name, residuals, results)
    return pooled


def _maturity(sample: Sample, results: Results) -> tuple[float, float]:
    def ogive_of(part: Sample) -> Ogive:
        return fit_ogive(part.column("age"), part.column("mature"), part.column("count", 1))

    def fit(part: Sample, into: Results) -> Ogive:
        recording.record_ogive(ogive := ogive_of(part), part, into)
        return ogive

    results.notify_all(cautions.check_maturity_known(sample.having("age")))
    sample = sample.having("age", "mature")
    sample = sample.rows(sample.column("count", 1) > 0)
    pooled, _ = pooled_and_by_group("maturity", sample, fit, results)
    results.notify_all(cautions.check_sexes_mature_alike(sample, ogive_of))
    results.notify_all(cautions.check_ogive(pooled, sample))
    if sample.count is None:
        residuals = sample.column("mature") - pooled.share_at(sample.column("age"))
        caution_groups("maturity", sample, residuals, results)
    return pooled.age_at(0.5)[0], pooled.age_at(0.95)[0]
