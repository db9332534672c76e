"""Every fit that a species file asks for, pooled and by group."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.parameters import fit_results as recording
from rpa_report.engine.analyses.parameters.catch_fit import fit_catch, needs_growth
from rpa_report.engine.analyses.parameters.fit_groups import pooled_and_by_group
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import Growth
from rpa_report.engine.fits import cautions, cross_checks
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.growth import GrowthFit, fit_growth, fit_mean_growth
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
    results.notify_all(cross_checks.check_lengths_agree(samples))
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

    pooled, _ = pooled_and_by_group(name, sample.having("length_mm", column), fit, results)
    results.notify_all(
        cautions.check_power_law(name, pooled, *sample.complete("length_mm", column))
    )
    return pooled
