"""What a table of counts may hold that the species file does not account for."""

import re

import numpy as np

from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.values import Array
from rpa_report.errors import InputError
from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.layout import Blame
from rpa_report.inputs.tables.survey_layout import SurveyLayout
from rpa_report.schema.counts import CountsData
from rpa_report.schema.table import NO_COLUMN


def _words(*patterns: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W_])(?:{'|'.join(patterns)})(?![^\W_])", re.IGNORECASE)


_EFFORT = _words(
    "effort|area|aire|superficie|surface|nets?|filets?|hauls?|traits?|sets?|hours?|heures?",
    "minutes?|second[es]*|quadrats?|traps?|distance|k?m[2²]?|ha",
)
_SITE = _words("sites?|stations?|reach|tron[çc]on|plot|transect|location")
_PER_EFFORT = re.compile(
    rf"{_words('densit[yée]|c?pue').pattern}"
    rf"|(?:/|{_words('per|par').pattern})[\W_]*[0-9]* ?(?:{_EFFORT.pattern}|(?:k?m2?|h|s|min)\b)",
    re.IGNORECASE,
)
_MULTIPLE = re.compile(r"thousand|millier|million|000|10\^|10[³⁶]|[x×] ?10|\(k\)", re.IGNORECASE)
_NOT_KG = _words("t|tonnes?|tons?|lbs?|g")
_RENAME = "If the heading misleads, change it."
_SMALL_TOTAL = 100
_FEW_FISH, _MANY_FISH = 2, 20
_MOST_ODD_ZEROS = 0.2  # as a share of the counts


def question_survey(
    layout: SurveyLayout, spec: CountsData, survey: Survey, rows: Array, blame: Blame
) -> None:
    """`rows` gives the table's row for each of the survey's."""
    table, notices = layout.table, layout.notices

    def lines(which: Array) -> str:
        return table.lines_of(np.isin(np.arange(len(table.rows)), rows[which]))

    _check_headings(layout, spec, blame)
    used = {*layout.places.values(), *layout.counts, *layout.errors.values()}
    varying = [
        place
        for place in range(len(table.header.cells))
        if place not in used | {*layout.filters.values()} and len({*table.cells(place)} - {""}) > 1
    ]
    sites = [place for place in varying if _SITE.search(table.name(place))]
    if spec.site is None and (sites or not survey.is_series):
        column = next(map(table.name, [*sites, *varying]), "COLUMN")
        message = f"the counts seem to be from several places, under '{column}'"
        if (again := _repeated(survey.series * survey.span + survey.year)).any():
            where = f"lines {lines(again)} of {table.path.name}"
            message = f"{survey.year[again][0]} has several rows ({where})"
        fix = (
            f"Say what tells them apart, as in 'site: {column}' or 'survey: {column}', or choose "
            f"rows with where. For samples from new places each year, write 'site: {NO_COLUMN}'."
        )
        raise InputError(blame((), message, fix))

    if (sums := _sums_of_others(survey)).any():
        message = f"the rows on lines {lines(sums)} of {table.path.name} are sums of the others"
        raise InputError(blame((), message, "Remove them, or choose the others with where."))
    efforts = [place for place in varying if _EFFORT.search(table.name(place))]
    if efforts and spec.effort is None and not spec.total:
        notices.append(table.notice("counts_effort_unused", efforts[0]))
    notices += filters.mixed_species(table, set(layout.filters.values()))
    counts = layout.counts[0]
    if not survey.is_series and survey.count.min() in range(1, _FEW_FISH + 1):
        notices.append(table.notice("counts_without_zeros", counts))
    if spec.total and (again := _repeated(survey.site * survey.span + survey.year)).any():
        notices.append(table.notice("counts_repeated", counts, lines=lines(again)))
    if (
        spec.total
        and spec.counted != "biomass"
        and (survey.count % 1).any()
        and survey.count.max() < _SMALL_TOTAL
    ):
        notices.append(table.notice("counts_small_total", counts))
    zeros = survey.count == 0
    if 0 < zeros.mean() <= _MOST_ODD_ZEROS and (survey.count[~zeros] >= _MANY_FISH).all():
        notices.append(table.notice("counts_odd_zero", counts, lines=lines(zeros)))


def _sums_of_others(survey: Survey) -> Array:
    """The rows of a site that has half of all the fish in nearly every year with three rows."""
    year, site = (np.unique(each, return_inverse=True)[1] for each in (survey.year, survey.site))
    totals = np.bincount(year, survey.count)[year]
    tested = (np.bincount(year)[year] > 2) & (totals > 0)
    halves = np.bincount(site, tested & np.isclose(2 * survey.count, totals, rtol=2e-3))
    return ((halves > 3) & (halves >= 0.8 * np.bincount(site, tested)))[site]


def _repeated(keys: Array) -> Array:
    """The rows that have the commonest key, unless it is had by one alone."""
    values, counts = np.unique(keys, return_counts=True)
    return (keys == values[counts.argmax()]) & (counts.max() > 1)


def _check_headings(layout: SurveyLayout, spec: CountsData, blame: Blame) -> None:
    for heading in map(layout.table.heading, layout.counts):
        if "effort" in layout.places and _PER_EFFORT.search(heading):
            message = f"'{heading}' seems to be divided by the effort already"
            fix = f"Name the column of fish caught, or write 'effort: {NO_COLUMN}'. {_RENAME}"
            raise InputError(blame(("effort",), message, fix))
        weighed = spec.counted == "biomass" and _NOT_KG.search(heading)
        if spec.gives_abundance and (
            weighed or _MULTIPLE.search(re.sub("(?:per|par|/).*", "", heading))
        ):
            message = f"'{heading}' seems not to be in single fish, or in kg for a biomass"
            fix = f"An abundance needs those units: add a column that has them. {_RENAME}"
            raise InputError(blame(("count",), message, fix))
        if spec.total and _PER_EFFORT.search(heading):
            message = f"'{heading}' seems to be a density or a catch per effort, and not a total"
            fix = f"For a density, give habitat and per in its place. {_RENAME}"
            raise InputError(blame(("total",), message, fix))
