"""The trend in the counts, the change that it implies, and whether either can be relied on."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.fits.sample import FitError
from rpa_report.engine.fits.trend.estimate import METHODS, Trend

DECLINES = (30, 50, 70)  # percent: COSEWIC's thresholds
WINDOWS = ("recent", "without_first", "without_last")
OTHER_FITS = (*METHODS, "no_running_mean", *WINDOWS)
_SHORTEST_PERIOD = 10
_NOTABLE_RATIO = 1.25  # between the shares of the population that two fits leave
_STEEPEST = 30.0  # ln of a change past any use


def put_with_interval(
    results: Results, name: str, value: float, ends: tuple[float, float], unit: Unit
) -> None:
    results.put(name, value, unit)
    for end, limit in zip(("low", "high"), ends, strict=True):
        results.put(f"{name}.uncertainty.{end}", limit, unit)


def record_trend(trend: Trend, results: Results) -> None:
    """`results` are those within `trend`."""
    survey, estimates = trend.survey, trend.walk.estimates
    results.choose("method", trend.method)
    results.choose("first_year", str(survey.first_year))
    results.choose("last_year", str(survey.last_year))
    results.put("years", len(survey.years), "count")
    results.put("visits", len(survey.year), "count")
    results.put("surveys", len(survey.names), "count")
    results.choose("first_survey", survey.names[0])
    if not survey.is_series:
        results.put("sites", len(set(survey.site)), "count")
    if trend.running_mean > 1:
        results.put("running_mean", trend.running_mean, "years")
    _put_growth(trend, results)
    results.put("slope", trend.slope)
    results.put("slope.se", trend.sites.trend.se if trend.method == "sites" else estimates.se)
    if trend.method == "sites":
        results.put("dispersion", trend.sites.trend.dispersion)
    if trend.method != "log_linear":
        results.put("process_variance", estimates.process_variance)
    if trend.method != "diffusion":
        results.put("observation_variance", estimates.observation_variance)
    if survey.variance.any() and trend.uses_known_errors:
        results.choose("known_errors", "used")
    years = survey.first_year + np.arange(survey.span)
    low, median, high = (np.exp(trend.walk.log_sizes.quantile(p)) for p in (0.025, 0.5, 0.975))
    results.put_curve("fit", year=years, count=median, low=low, high=high)
    for number, counts in enumerate(trend.index, start=1):
        seen = ~np.isnan(counts)
        results.put_curve(f"counts{number}", year=years[seen], count=counts[seen])
        results.choose(f"counts{number}", survey.names[number - 1] * (len(trend.index) > 1))


def _put_growth(trend: Trend, results: Results) -> None:
    low, high = trend.interval
    ends = math.exp(low), math.exp(high)
    put_with_interval(results, "growth_rate", math.exp(trend.slope), ends, "growth")


def record_change(trend: Trend, generation_years: float, results: Results) -> None:
    """A catastrophe within the period is part of what happened."""
    years, scope = max(_SHORTEST_PERIOD, 3 * generation_years), results.within("trend")
    scope.put("change_years", years, "years")
    whole = replace(trend, period=years) if trend.steps else trend
    within = [year for year in trend.catastrophes if year > trend.survey.last_year - years]
    past = _latest(whole, years) if within else whole
    scope.choose("past.first_year", str(past.survey.first_year))
    scope.choose("past.last_year", str(past.survey.last_year))
    scope.choose("change.catastrophes", " ".join(map(str, sorted(set(within)))))
    _put_growth(past, scope.within("past"))
    _put_change(past, years, scope)
    for percent in DECLINES:
        chance = past.slopes.below(math.log1p(-percent / 100) / years)
        scope.put(f"decline{percent}", chance.item(), "share")
    if years > trend.survey.span:
        results.notify("trend_extrapolated", span=trend.survey.span)

    differing = {}
    for name, other in _other_fits(past, years):
        own = scope.within(f"by.{name}")
        own.choose("first_year", str(other.survey.first_year))
        own.choose("last_year", str(other.survey.last_year))
        _put_growth(other, own)
        _put_change(other, years, own)
        gap = abs(other.slope - past.slope) * years
        if gap > math.log(_NOTABLE_RATIO) and _band(own.get("change")) != _band(
            scope.get("change")
        ):
            differing[name] = gap
    if differing:
        farthest = max(differing, key=lambda name: differing[name])
        results.notify(
            f"trend_hangs_on_{'window' if farthest in WINDOWS else 'method'}", fit=farthest
        )


def _latest(trend: Trend, period: float) -> Trend:
    """From the last count before the period, so that any rebound is in it as fully as the fall."""
    years = trend.survey.years
    start = years[years <= years[-1] - period].max(initial=years[0])
    try:
        return replace(trend, survey=trend.survey.between(start, years[-1]))
    except FitError:
        return trend


def _put_change(trend: Trend, years: float, results: Results) -> None:
    change, low, high = (
        math.expm1(min(slope * years, _STEEPEST)) for slope in (trend.slope, *trend.interval)
    )
    put_with_interval(results, "change", change, (low, high), "share")


def _band(change: float) -> int:
    return sum(change < -percent / 100 for percent in (0, *DECLINES))


def _other_fits(trend: Trend, period: float) -> Iterator[tuple[str, Trend]]:
    """Each that the counts allow."""
    survey, first, last = trend.survey, trend.survey.first_year, trend.survey.last_year
    cut = math.ceil(survey.span / 8)
    # The count model has nothing to add to a plain series, and would weight it by its units.
    methods = (m for m in METHODS if m not in (trend.method, "sites" * survey.is_series))
    changes: dict[str, dict[str, Any]] = {method: {"method": method} for method in methods}
    if trend.running_mean > 1:
        changes["no_running_mean"] = {"running_mean": 1}
    if (start := last - round(period)) > first + cut:
        changes["recent"] = {"survey": survey.between(start, last)}
    changes["without_first"] = {"survey": survey.between(first + cut, last)}
    changes["without_last"] = {"survey": survey.between(first, last - cut)}
    for name, change in changes.items():
        with suppress(FitError):
            yield name, replace(trend, **change)
