"""Every fit that a species file asks for, pooled and by group."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

import numpy as np

from rpa_report.engine.analyses.parameters import fit_results as recording
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import Growth
from rpa_report.engine.fits import cautions
from rpa_report.engine.fits.catch_curve import (
    CatchCurve,
    age_class_from_length,
    fit_catch_curve,
    oldest_assignable,
    season_of,
)
from rpa_report.engine.fits.fitted import Fitted
from rpa_report.engine.fits.growth import GrowthFit, fit_growth
from rpa_report.engine.fits.regression import Line, fit_power_law
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Problem
from rpa_report.schema.field_data import CatchCurveData, FieldData
from rpa_report.schema.species import PopulationSpec

Fit = TypeVar("Fit")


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
    if spec.growth:
        with _collecting(problems, "growth"):
            curve = _growth(samples["growth"], spec.growth.bootstrap, rng, results)
            growth = curve.growth
            fitted = replace(fitted, growth=growth, growth_fit=curve)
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
    if (catch := spec.catch_curve) and not (growth_failed and _needs_growth(catch)):
        with _collecting(problems, "catch_curve"):
            catch_fit, sd = _catch_curve(catch, samples, growth, results)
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


def _pooled_and_by_group(
    name: str, sample: Sample, fit: Callable[[Sample, Results], Fit], results: Results
) -> tuple[Fit, list[Fit]]:
    """Groups are numbered from 1 with no gaps; one that cannot be fitted gets a notice."""
    here = results.within(f"fit.{name}")
    pooled = fit(sample, here)
    groups: list[Fit] = []
    for index, label in enumerate(sample.labels):
        group = here.within(f"group{len(groups) + 1}")
        try:
            groups.append(fit(sample.of_group(index), group))
        except FitError as error:
            results.notify("fit_group_skipped", fit=name, group=label, reason=error.code)
        else:
            group.choose("label", label)
    here.put("groups", len(groups), "count")
    if sample.group is not None and (count := int(np.count_nonzero(sample.group < 0))):
        results.notify("fit_rows_without_group", fit=name, count=count)
    return pooled, groups


def _growth(
    sample: Sample, resamples: int, rng: np.random.Generator, results: Results
) -> GrowthFit:
    def fit(part: Sample, into: Results) -> GrowthFit:
        age, length_mm = part.complete("age", "length_mm")
        curve = fit_growth(age, length_mm, resamples, rng)
        recording.record_growth(curve, age, length_mm, into)
        return curve

    pooled, _ = _pooled_and_by_group("growth", sample, fit, results)
    results.put("fit.growth.resamples", resamples, "count")
    results.notify_all(cautions.check_growth(pooled, *sample.complete("age", "length_mm")))
    return pooled


def _power_law(name: str, column: str, sample: Sample, results: Results) -> Line:
    def fit(part: Sample, into: Results) -> Line:
        length_mm, amount = part.complete("length_mm", column)
        line = fit_power_law(length_mm, amount, column.removesuffix("_g"))
        recording.record_power_law(line, length_mm, amount, into)
        return line

    pooled, _ = _pooled_and_by_group(name, sample, fit, results)
    results.notify_all(
        cautions.check_power_law(name, pooled, *sample.complete("length_mm", column))
    )
    return pooled


def _needs_growth(spec: CatchCurveData) -> bool:
    return spec.model == "lorenzen" or spec.length is not None


def _catch_curve(
    spec: CatchCurveData, samples: Mapping[str, Sample], growth: Growth | None, results: Results
) -> tuple[CatchCurve, float | None]:
    if growth is None and _needs_growth(spec):
        use = "Lorenzen mortality" if spec.model == "lorenzen" else "ageing fish by their length"
        raise FitError(
            "no_growth",
            f"{use} needs a growth curve, and there is none",
            "Add a 'growth' fit to field_data, or give the growth parameters.",
        )
    known = _known_ages(samples)
    season = season_of(known)
    sample = _in_age_classes(samples["catch_curve"], growth, known, results)
    curve_growth = growth if spec.model == "lorenzen" else None

    def fit(part: Sample, into: Results) -> CatchCurve:
        age, count = part.complete("age", "count")
        curve = fit_catch_curve(age, count, spec.ages, spec.weighted, curve_growth, season)
        recording.record_catch_curve(curve, into)
        return curve

    pooled, groups = _pooled_and_by_group("catch_curve", sample, fit, results)
    results.notify_all(cautions.check_catch_curve(pooled))
    if len(groups) < 3:
        return pooled, None
    sd = float(np.std([group.rate[0] for group in groups], ddof=1))
    results.put(f"fit.catch_curve.{'m0' if curve_growth else 'z'}.sd", sd)
    return pooled, sd


def _known_ages(samples: Mapping[str, Sample]) -> Array:
    """The ages read from the catch or, where there are none, those behind the growth curve."""
    for name in ("catch_curve", "growth"):
        if name in samples and len(ages := samples[name].complete("age", "age")[0]):
            return ages
    return np.empty(0)


def _in_age_classes(
    sample: Sample, growth: Growth | None, known_ages: Array, results: Results
) -> Sample:
    """The sample with a count for each row, and whole ages, from length where there is none."""
    rows = next((len(x) for x in (sample.age, sample.length_mm) if x is not None), 0)
    age = np.full(rows, np.nan) if sample.age is None else np.floor(sample.age)
    count = np.ones(rows) if sample.count is None else sample.count
    if growth and sample.length_mm is not None:
        unaged = np.isnan(age) & ~np.isnan(sample.length_mm)
        season, oldest = season_of(known_ages), oldest_assignable(known_ages, growth)
        age[unaged] = age_class_from_length(sample.length_mm[unaged], growth, season, oldest)
        assigned = float(np.nansum(count[unaged & ~np.isnan(age)]))
        results.put("fit.catch_curve.aged_by_length", assigned, "count")
        if assigned > (total := float(np.nansum(count[~np.isnan(age)]))) / 2:
            results.notify("fit_aged_by_length", count=assigned, share=assigned / total)
        if too_long := float(np.nansum(count[unaged & np.isnan(age)])):
            results.notify("fit_too_long_to_age", count=too_long, oldest=oldest)
    elif unaged_fish := float(np.nansum(count[np.isnan(age)])):
        results.notify("fit_unaged_fish", count=unaged_fish)
    return replace(sample, age=age, count=count)
