"""Signs that a fit, though possible, should not be trusted as it stands."""

from collections.abc import Callable, Iterator

import numpy as np

from rpa_report.engine.biology.growth import Growth, length_at_age
from rpa_report.engine.fits.catch_curve import CatchCurve
from rpa_report.engine.fits.growth import GrowthFit, least_squares
from rpa_report.engine.fits.ogive import Ogive
from rpa_report.engine.fits.regression import Line
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Notice, notice

# These thresholds are rules of thumb; docs/field-data.md lists them.
_ADVISED_FISH = {"growth": 30, "length_weight": 20, "fecundity": 10, "catch_curve": 50}
_WIDEST_INTERVAL = {"linf": 0.5, "k": 1.5, "slope": 1.0}  # as a share of the estimate
_DISTINCT_SES = 3
_SEXES_DIFFER = {"growth": 0.05, "catch_curve": 0.2}  # as a share of length, and of mortality
_FARTHEST_EXTRAPOLATED = 0.2  # as a share of length


def check_growth(fit: GrowthFit, sample: Sample) -> Iterator[Notice]:
    length_mm = sample.column("length_mm")
    yield from _check_size("growth", float(sample.column("count", 1).sum()))
    low, high = fit.intervals()
    for at, name in enumerate(("linf", "k")):
        yield from _check_interval("growth", name, fit.growth[at], low[at], high[at])
    if fit.failed_share > 0.025:  # more than one tail of the interval is missing
        yield notice("fit_unstable_growth", share=fit.failed_share)
    if fit.growth[0] > 1.3 * length_mm.max():
        yield notice("fit_linf_beyond_data", linf=fit.growth[0], longest=float(length_mm.max()))
    yield from _check_sexes_grow_alike(fit, sample)


def _check_sexes_grow_alike(fit: GrowthFit, sample: Sample) -> Iterator[Notice]:
    """Sexes part as they mature, so they are compared over the older half of their shared ages."""
    if sample.sex is None:
        return
    sexes = [sample.rows(sample.sex == sex) for sex in (0, 1)]
    shared = np.intersect1d(np.floor(sexes[0].column("age")), np.floor(sexes[1].column("age")))
    older = [s.rows(np.isin(np.floor(s.column("age")), shared[len(shared) // 2 :])) for s in sexes]
    if min(map(len, older)) < 2:
        return
    relative = [s.column("length_mm") / length_at_age(s.column("age"), fit.growth) for s in older]
    first, second = (float(each.mean()) for each in relative)
    # A few old fish can be alike by luck, so their spread is at least that of all the fish.
    usual = np.var(
        sample.column("length_mm") / length_at_age(sample.column("age"), fit.growth).clip(1)
    )
    error = np.sqrt(
        sum(max(each.var(ddof=1), usual * (len(each) < 10)) / len(each) for each in relative)
    )
    if abs(first - second) > max(_DISTINCT_SES * error, _SEXES_DIFFER["growth"]):
        linf = [_linf_mm(each) for each in sexes]
        yield notice(
            "fit_sexes_differ_growth",
            **_sex_facts(sample),
            longer=sample.sex_labels[1 if first > second else 2],
            share=max(first, second) / min(first, second) - 1,
            pooled=fit.growth[0],
            first_value=linf[0],
            second_value=linf[1],
        )


def _linf_mm(sample: Sample) -> float:
    """Zero where no curve can be fitted."""
    try:
        return least_squares(*sample.complete("age", "length_mm"), sample.column("count", 1))[0]
    except FitError:
        return 0.0


def check_sexes_die_alike(sample: Sample, fit: Callable[[Sample], CatchCurve]) -> Iterator[Notice]:
    if sample.sex is None:
        return
    try:
        curves = [fit(sample.rows(sample.sex == sex)) for sex in (0, 1)]
    except FitError:
        return
    first, second = (curve.mean_mortality[0] for curve in curves)
    # A few old fish can tilt either slope, so the evidence is taken from the mean ages.
    youngest = max(curve.ages[curve.used][0] for curve in curves)
    means, variances = np.transpose([_mean_age(curve, youngest) for curve in curves])
    distinct = np.ptp(means) > _DISTINCT_SES * np.sqrt(variances.sum())
    if distinct and abs(first - second) > _SEXES_DIFFER["catch_curve"] * min(first, second):
        facts = _sex_facts(sample)
        yield notice("fit_sexes_differ_catch", **facts, first_value=first, second_value=second)


def check_sexes_mature_alike(sample: Sample, fit: Callable[[Sample], Ogive]) -> Iterator[Notice]:
    try:
        ogives = [fit(sample.rows(sample.column("sex") == sex)) for sex in (0, 1)]
    except FitError:
        return
    (first, second), errors = np.transpose([ogive.age_at(0.5) for ogive in ogives]).tolist()
    if abs(first - second) > max(_DISTINCT_SES * np.hypot(*errors), 0.1 * first):
        facts = _sex_facts(sample)
        yield notice("fit_sexes_differ_maturity", **facts, first_value=first, second_value=second)


def check_maturity_known(sample: Sample) -> Iterator[Notice]:
    """Where the immature are left blank, the fish with no entry are the young ones."""
    blank, age = np.isnan(sample.column("mature")), sample.column("age")
    if min(blank.sum(), (~blank).sum()) >= _ADVISED_FISH["fecundity"]:
        gap = age[~blank].mean() - age[blank].mean()
        if abs(gap) > _DISTINCT_SES * age.std() * np.sqrt(1 / blank.sum() + 1 / (~blank).sum()):
            yield notice("fit_maturity_blank", count=int(blank.sum()))


def check_ogive(ogive: Ogive, sample: Sample) -> Iterator[Notice]:
    """Old fish that are not mature flatten the curve, which then misses the rise before them."""
    age, mature, count = sample.column("age"), sample.column("mature"), sample.column("count", 1)
    classes = np.unique(np.floor(age), return_inverse=True)[1]
    share = ogive.share_at(age)
    misses, spreads = (
        np.bincount(classes, count * x) for x in (mature - share, share * (1 - share))
    )
    misfit, freedom = np.sum(misses**2 / (spreads + 0.5)), max(len(misses) - 2, 1)
    if misfit > freedom + _DISTINCT_SES * np.sqrt(2 * freedom):
        yield notice("fit_ogive_misfits")


def _mean_age(curve: CatchCurve, youngest: float) -> tuple[float, float]:
    """The mean of the fitted ages from `youngest` up, and its variance."""
    kept = curve.used & (curve.ages >= youngest)
    ages, catch = curve.ages[kept], curve.catch[kept]
    if not kept.any():
        return youngest, np.inf
    mean = float(np.average(ages, weights=catch))
    return mean, float(np.average((ages - mean) ** 2, weights=catch) / catch.sum())


def _sex_facts(sample: Sample) -> dict[str, str]:
    return dict(zip(("column", "first", "second"), sample.sex_labels, strict=True))


def check_growth_range(
    growth: Growth, anchored: Growth | None, sample: Sample, longevity: int | None
) -> Iterator[Notice]:
    """A curve that the model uses at ages where no fish holds it in place."""
    age = sample.column("age")
    if anchored:
        free, tied = (float(length_at_age(1, curve)) for curve in (growth, anchored))
        if abs(free / tied - 1) > _FARTHEST_EXTRAPOLATED:
            yield notice(
                "fit_growth_below_data",
                first_age=float(age.min()),
                length=max(free, 0),
                anchored=tied,
                k=growth[1],
                anchored_k=anchored[1],
            )
    if longevity:
        last, end = map(float, length_at_age([age.max(), longevity], growth))
        if end / last - 1 > _FARTHEST_EXTRAPOLATED:
            facts = {"last_age": float(age.max()), "longevity": longevity, "length": end}
            yield notice("fit_growth_above_data", **facts, share=end / last - 1)


def anchored_curve(sample: Sample, hatch_mm: float | None) -> Growth | None:
    """The curve through the length at hatch or, where that is not known, through the origin."""
    try:
        age, length_mm = sample.complete("age", "length_mm")
        return least_squares(age, length_mm, sample.column("count", 1), hatch_mm or 0.0)
    except FitError:
        return None


def check_power_law(name: str, line: Line) -> Iterator[Notice]:
    yield from _check_size(name, line.n)
    margin = line.t95 * line.slope_se
    yield from _check_interval(name, "slope", line.slope, line.slope - margin, line.slope + margin)


def check_catch_curve(fit: CatchCurve, of_fish: bool) -> Iterator[Notice]:
    ages = fit.ages[fit.used]
    if of_fish:
        yield from _check_size("catch_curve", round(fit.catch[fit.used].sum()))
    rate, se = fit.rate
    if (margin := fit.line.t95 * se) > rate:  # the interval includes no mortality at all
        yield from _wide("catch_curve", "m0" if fit.growth else "z", rate - margin, rate + margin)
    if empty := int(np.ptp(ages)) + 1 - len(ages):
        yield notice("fit_empty_ages", count=empty)
    if ages[0] < (modal_age := float(fit.ages[fit.catch.argmax()])):
        yield notice("fit_before_modal_age", first_age=float(ages[0]), modal_age=modal_age)
    youngest, second, *later = fit.catch[fit.used]
    if ages[0] == 0 and 2 * second + 3 * np.sqrt(second + 1) * of_fish < min(youngest, max(later)):
        yield notice("fit_age_zero_apart")
    before, last = fit.catch[fit.used][-2:]
    if last > 2 * before and last - before > of_fish * _DISTINCT_SES * np.sqrt(last + before):
        yield notice("fit_oldest_piled_up", age=float(ages[-1]))


def _check_size(name: str, n: float) -> Iterator[Notice]:
    if n < _ADVISED_FISH[name]:
        yield notice("fit_few_fish", fit=name, n=n, advised=_ADVISED_FISH[name])


def _check_interval(
    name: str, parameter: str, estimate: float, low: float, high: float
) -> Iterator[Notice]:
    if high - low > _WIDEST_INTERVAL[parameter] * estimate:
        yield from _wide(name, parameter, low, high)


def _wide(name: str, parameter: str, low: float, high: float) -> Iterator[Notice]:
    yield notice(
        "fit_wide_interval", fit=name, parameter=parameter, low=float(low), high=float(high)
    )
