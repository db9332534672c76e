"""The catch curve of a sample, in which some fish may have a length but no age."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from rpa_report.engine.analyses.parameters.doubtful_rows import caution_groups, record_stragglers
from rpa_report.engine.analyses.parameters.fit_groups import pooled_and_by_group
from rpa_report.engine.analyses.parameters.fit_results import record_catch_curve
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.biology.growth import Growth
from rpa_report.engine.fits import cautions, cross_checks
from rpa_report.engine.fits.age_length_key import AgeLengthKey, class_width_mm, make_key
from rpa_report.engine.fits.catch_curve import (
    CatchCurve,
    age_class_from_length,
    fit_catch_curve,
    oldest_assignable,
    season_of,
)
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Array
from rpa_report.schema.field_data import CatchCurveData

_SUBSAMPLED = 0.1  # the share of measured fish with no age, from which ageing looks selective
_ADVISED_FOR_KEY = 30  # aged fish
_MOST_COMPARED = 1_000_000  # fish
_KEY_MATTERS = 0.1  # as a share of mortality


def needs_growth(spec: CatchCurveData) -> bool:
    return spec.model == "lorenzen" or _ages_by_curve(spec)


def _ages_by_curve(spec: CatchCurveData) -> bool:
    return spec.length is not None and not spec.age_length_key


def fit_catch(
    spec: CatchCurveData, samples: Mapping[str, Sample], growth: Growth | None, results: Results
) -> tuple[CatchCurve, float | None]:
    """The pooled curve, and the SD of its rate among three groups or more."""
    if growth is None and needs_growth(spec):
        use = "Lorenzen mortality" if spec.model == "lorenzen" else "ageing fish by their length"
        fix = "Add a 'growth' fit to field_data, or give the growth parameters."
        if spec.model != "lorenzen":
            fix += " If some fish were aged, 'age_length_key: true' needs no curve."
        raise FitError("no_growth", f"{use} needs a growth curve, and there is none", fix)
    known = _known_ages(samples)
    curve_growth = growth if spec.model == "lorenzen" else None
    caught = _in_age_classes(samples["catch_curve"])
    key = _key(caught, spec.length_class_mm)
    if spec.age_length_key:
        if key is None:
            key = _key_from_growth(samples, spec.length_class_mm)
            caught = replace(caught, open_age=min(caught.open_age, samples["growth"].open_age))
        sample = _within_key(caught, key, results)
        if "growth" in samples and len(_unaged(caught)):
            found = cross_checks.check_chosen_by_length(samples["growth"], caught, key.width_mm)
            results.notify_all(found)
    elif growth and _ages_by_curve(spec):
        sample = _aged_by_curve(caught, growth, known, results)
    else:
        sample = caught.having("age")
        if unaged := _fish(caught) - _fish(sample):
            results.notify("fit_unaged_fish", count=unaged)

    key_in_use = key if spec.age_length_key else None

    def curve_of(part: Sample, by_key: AgeLengthKey | None) -> CatchCurve:
        age, count = _shared_out(part, by_key) if by_key else part.complete("age", "count")
        closed = age < part.open_age
        return fit_catch_curve(
            age[closed],
            count[closed],
            spec.ages,
            spec.weighted,
            curve_growth,
            season_of(known),
            not part.relative,
        )

    def fit(part: Sample, into: Results) -> CatchCurve:
        curve = curve_of(part, key_in_use)
        record_catch_curve(curve, into)
        if part.relative:
            into.put("n", math.nan, "count")
        elif spec.age_length_key:  # a key shares out fractions of fish
            into.put("n", round(curve.catch[curve.used].sum()), "count")
        return curve

    pooled, groups = pooled_and_by_group("catch_curve", sample, fit, results)
    results.notify_all(cautions.check_catch_curve(pooled, not sample.relative))
    if not sample.relative:
        results.notify_all(
            cautions.check_sexes_die_alike(sample, lambda x: curve_of(x, key_in_use))
        )
        record_stragglers(sample, pooled, lambda x: curve_of(x, key_in_use), results)
    if not sample.relative and _fish(sample) < _MOST_COMPARED:
        older = sample.rows(sample.column("age") >= (first := pooled.ages[pooled.used][0]))
        older = older.rows(
            np.repeat(np.arange(len(older)), older.column("count").round().astype(int))
        )
        years = older.column("age") - first + 0.5
        caution_groups("catch_curve", older, years / (years.mean() if len(years) else 1), results)
    share = _fish(_unaged(caught)) / (_fish(caught) or 1)
    if key and not spec.age_length_key and share >= _SUBSAMPLED:
        z = pooled.mean_mortality[0]
        keyed = 0.0
        if key.fish >= _ADVISED_FOR_KEY:
            with suppress(FitError):
                keyed = curve_of(caught, key).mean_mortality[0]
        if not _ages_by_curve(spec) or (keyed and abs(z / keyed - 1) > _KEY_MATTERS):
            results.notify("fit_key_advised", share=share, z=z, keyed=keyed)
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


def _in_age_classes(sample: Sample) -> Sample:
    """The rows that have fish, each with a count and a whole age, or none."""
    age = np.minimum(np.floor(sample.column("age")), sample.open_age)
    count = sample.column("count", 1)
    return replace(sample, age=age, count=count).rows(count > 0)


def _fish(sample: Sample) -> float:
    return math.fsum(sample.column("count", 1))


def _unaged(sample: Sample) -> Sample:
    """The fish that were measured but not aged."""
    return sample.rows(np.isnan(sample.column("age"))).having("length_mm")


def _aged_by_curve(sample: Sample, growth: Growth, known_ages: Array, results: Results) -> Sample:
    age, length_mm, count = (sample.column(name).copy() for name in ("age", "length_mm", "count"))
    unaged = np.isnan(age) & ~np.isnan(length_mm)
    season, oldest = season_of(known_ages), oldest_assignable(known_ages, growth)
    age[unaged] = age_class_from_length(length_mm[unaged], growth, season, oldest)
    assigned = float(count[unaged & ~np.isnan(age)].sum())
    results.put("fit.catch_curve.aged_by_length", assigned, "count")
    if assigned > (total := float(count[~np.isnan(age)].sum())) / 2:
        results.notify("fit_aged_by_length", count=assigned, share=assigned / total)
    if too_long := float(count[unaged & np.isnan(age)].sum()):
        results.notify("fit_too_long_to_age", count=too_long, oldest=oldest)
    return replace(sample, age=age).having("age")


def _key(sample: Sample, width_mm: float | None) -> AgeLengthKey | None:
    aged = sample.having("age", "length_mm")
    if not len(aged):
        return None
    age, length_mm = aged.complete("age", "length_mm")
    return make_key(age, length_mm, aged.column("count"), width_mm or class_width_mm(length_mm))


def _key_from_growth(samples: Mapping[str, Sample], width_mm: float | None) -> AgeLengthKey:
    aged = samples.get("growth")
    if aged is not None and not aged.means and (key := _key(_in_age_classes(aged), width_mm)):
        return key
    raise FitError(
        "no_key",
        "an age-length key needs single fish with both an age and a length, and there are none",
        "Put the aged fish in this table, or in that of a 'growth' fit.",
    )


def _within_key(sample: Sample, key: AgeLengthKey, results: Results) -> Sample:
    """The fish that have an age, or a length for which the key has one."""
    age, length_mm = sample.column("age"), sample.column("length_mm")
    unaged = np.isnan(age) & ~np.isnan(length_mm)
    reached = np.zeros(len(sample), dtype=bool)
    reached[unaged] = key.rows_for(length_mm[unaged], reach=1) >= 0
    results.put("fit.catch_curve.aged_by_key", _fish(sample.rows(reached)), "count")
    results.put("fit.catch_curve.length_class", key.width_mm, "mm")
    if not unaged.any():
        results.notify("fit_key_idle")
    if key.fish < _ADVISED_FOR_KEY:
        results.notify("fit_thin_key", n=key.fish, advised=_ADVISED_FOR_KEY)
    if beyond := _fish(sample.rows(unaged & ~reached)):
        results.notify("fit_beyond_key", count=beyond)
    if neither := _fish(sample.rows(np.isnan(age) & ~unaged)):
        results.notify("fit_unaged_fish", count=neither)
    return sample.rows(reached | ~np.isnan(age))


def _shared_out(sample: Sample, pooled_key: AgeLengthKey) -> tuple[Array, Array]:
    """Ages and numbers. Year classes differ, so a group's own aged fish come before the pool's."""
    parts = [sample.complete("age", "count")]
    length_mm, count = _unaged(sample).complete("length_mm", "count")
    for key, reach in ((_key(sample, pooled_key.width_mm), 0), (pooled_key, 1)):
        if key:
            at_age, beyond = key.share_out(length_mm, count, reach)
            parts.append((key.ages, at_age))
            length_mm, count = length_mm[beyond], count[beyond]
    ages, counts = map(np.concatenate, zip(*parts, strict=True))
    return ages, counts
