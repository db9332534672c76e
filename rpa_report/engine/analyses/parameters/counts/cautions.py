"""What in the counts would make their trend or their abundance mislead."""

from collections.abc import Iterator

import numpy as np

from rpa_report.engine.fits.trend.estimate import Trend
from rpa_report.engine.fits.trend.signs import crashes, cycle_length, without_cycle
from rpa_report.engine.values import Notice, notice

_EMPTY_YEARS = 3
_UNLIKE_TRENDS = 5.0  # an F ratio
_NOTABLE_SHARE = 0.1
_REGAINED = 0.8


def trend_cautions(trend: Trend, generation_years: float, doubled: bool) -> Iterator[Notice]:
    """A crash is `doubled` where the model takes this trend, and adds catastrophes of its own."""
    survey, index = trend.survey, trend.mean_index
    last_seen = int(survey.year[survey.count > 0].max())
    if (empty := int((survey.years > last_seen).sum())) >= max(_EMPTY_YEARS, trend.running_mean):
        yield notice("counts_none_since", year=str(last_seen), surveys=empty)
        return
    period = cycle_length(index, generation_years) if survey.is_series else 0
    if period and trend.running_mean % period:
        yield notice("trend_cyclic", period=period)
    level, counted = (
        without_cycle(index, period or trend.running_mean),
        survey.years - survey.first_year,
    )
    named = counted[np.searchsorted(counted, trend.steps)]
    for at, loss in crashes(level).items():
        if at > survey.span - trend.running_mean:
            yield notice("trend_crash_recent", year=str(survey.first_year + at), loss=loss)
        elif doubled and at not in named:
            yield notice("trend_crash", year=str(survey.first_year + at), loss=loss)
    for at in named:
        before, after = (side[side > 0] for side in (level[:at], level[at:]))
        if (
            before.size
            and after.size
            and np.median(after[-3:]) > _REGAINED * np.median(before[-3:])
        ):
            yield notice("trend_crash_regained", year=str(survey.first_year + at))
    if trend.method == "log_linear":
        yield notice("trend_too_sure")
    if survey.variance.any() and not trend.uses_known_errors:
        yield notice("counts_errors_unused")
    if not survey.is_series and trend.sites.unlikeness > _UNLIKE_TRENDS:
        yield notice("counts_sites_differ")


def abandoned_sites(trend: Trend) -> Iterator[Notice]:
    """A site that was renamed is in a total twice."""
    survey = trend.survey
    first = survey.series == 0
    order = np.argsort(survey.year)
    newest = survey.year[order[np.unique(survey.site[order], return_index=True)[1]]].max()
    lately = survey.last_year - max(survey.span // 4, 3) + 1
    recent = survey.site[survey.year >= max(newest, lately)]
    gone = ~np.isin(np.unique(survey.site[first]), recent)
    if (share := trend.sites.densities[gone].sum() / trend.sites.densities.sum()) > _NOTABLE_SHARE:
        yield notice("counts_sites_abandoned", share=float(share))
