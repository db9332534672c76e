"""From the table that `field_data.counts` names to a survey."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.values import Array
from rpa_report.errors import InputError
from rpa_report.inputs.tables import filters
from rpa_report.inputs.tables.cell_numbers import comparable, is_number
from rpa_report.inputs.tables.columns import Rows, Table
from rpa_report.inputs.tables.layout import Blame
from rpa_report.inputs.tables.missing import without_codes, without_placeholders
from rpa_report.inputs.tables.survey_doubts import question_survey
from rpa_report.inputs.tables.survey_layout import SurveyLayout, lay_out_survey
from rpa_report.schema.counts import MOST_SURVEYS, CountsData, Extent, extent_of
from rpa_report.schema.numbers import parse_number

_YEAR, _PART = r"(1[89][0-9]{2}|2[01][0-9]{2})", r"(?:[0-9]{1,2}|[^\W\d]{3,9}\.?)"
_DATE = re.compile(rf"(?:{_YEAR}(?:[-/.]{_PART}){{2}}|(?:{_PART}[-/., ]+){{2}}{_YEAR})(?:[ T].*)?")
_UNIT = re.compile(r"(?<![a-z0-9])((?:10+[ _]?)?(?:k?m\^?[2²]|ha|k?m))\)?\]?$", re.IGNORECASE)
_LONGEST_GAP, _LONGEST_SPAN = 50, 200
_LARGEST, _LARGEST_CV = 1e15, 3


def load_survey(spec: CountsData, path: Path, blame: Blame) -> Survey:
    layout = lay_out_survey(spec, path, blame)
    year = _years(layout)
    if spec.years:
        if not (inside := ~((year < spec.years[0]) | (year > spec.years[1]))).any():
            message = f"the counts run from {np.nanmin(year):g} to {np.nanmax(year):g}"
            raise InputError(blame(("years",), message, "Give years between those."))
        layout.table, year = layout.table.keeping(inside), year[inside]
    table, places = layout.table, layout.places
    counts = np.array([_amounts(layout, spec, place) for place in layout.counts])
    effort = np.ones(len(year))
    if "effort" in places:
        effort = _amounts(layout, spec, places["effort"])
        unvisited = (effort == 0) & ~(counts > 0).any(axis=0)
        counts[:, unvisited] = np.nan
    counted = ~np.isnan(counts).all(axis=0)
    if not counted.any():
        raise InputError(blame(("count",), f"{path.name} has no counts in it", None))
    table.refuse(counted & np.isnan(year), places["year"], "a count has no year", "Fill it in.")
    _check_years(table, places["year"], np.where(counted, year, np.nan))
    if "effort" in places:
        fix = "Give the effort, or leave the count empty."
        table.refuse(counted & ~(effort > 0), places["effort"], "a count has no effort", fix)
    if blank := int((~counted).sum()) + layout.empty_cells:
        layout.notices.append(table.notice("read_unsurveyed", layout.counts[0], count=blank))

    series, row = np.nonzero(~np.isnan(counts))
    variance = _variances(layout, spec, counts, blame)[series, row]
    count, names = counts[series, row], tuple(map(table.name, layout.counts))
    if "survey" in places:
        names, series = _surveys(table, places["survey"], counted, spec, blame)
        series = series[row]
    elif len(set(series)) < len(names):
        empty = next(name for at, name in enumerate(names) if at not in series)
        raise InputError(blame(("count",), f"the column '{empty}' has no counts in it", None))
    site = _codes(table, places["site"], counted)[1][row] if "site" in places else 0 * row
    survey = Survey(
        year[row].astype(np.int64),
        count,
        effort[row],
        variance,
        series,
        site * MOST_SURVEYS + series,
        names,
        _units_of_habitat(layout, spec, blame),
    )
    question_survey(layout, spec, survey, row, blame)
    return replace(survey, notices=tuple(layout.notices))


def _years(layout: SurveyLayout) -> Array:
    table, place = layout.table, layout.places["year"]
    cells = table.cells(place)
    dated = {
        c: match[1] or match[2]
        for c in set(cells)
        if isinstance(c, str) and (match := _DATE.fullmatch(c))
    }
    return table.numbers([dated.get(cell, cell) for cell in cells], table.name(place))  # type: ignore[arg-type]


def _check_years(table: Table, place: int, year: Array) -> None:
    table.refuse(
        year % 1 > 0, place, "this is not a whole year", "Write it as 2019, or 2019-06-30."
    )
    years = np.unique(year[~np.isnan(year)])
    parts = np.split(years, np.flatnonzero(np.diff(years) > _LONGEST_GAP) + 1)
    main = max(parts, key=len)
    astray = (year < max(main[0], main[-1] - _LONGEST_SPAN, 0)) | (year > min(main[-1], 2200))
    fix = "Correct it, or choose the years to fit, as in 'years: [2005, 2024]'."
    table.refuse(astray, place, "this year is too far from the others, or is no year", fix)


def _amounts(layout: SurveyLayout, spec: CountsData, place: int) -> Array:
    table, notices = layout.table, layout.notices
    codes = (
        spec.missing_codes("count")
        if place in layout.counts or isinstance(spec.missing, list)
        else []
    )
    typed = table.numbers(without_codes(table, place, codes, notices), table.name(place))
    values = without_placeholders(table, place, "count", typed, notices)
    fix = "Correct it or, if it means 'not known', list it under 'missing:'."
    table.refuse((values < 0) | (values > _LARGEST), place, "this is negative, or too large", fix)
    tiny = (values > 0) & (values < 1 / _LARGEST)
    table.refuse(tiny, place, "this is too small to be a measurement", "Write 0 for none.")
    return values


def _variances(layout: SurveyLayout, spec: CountsData, counts: Array, blame: Blame) -> Array:
    """Of each ln count. One with no stated error is given the largest of the others."""
    table, cv = layout.table, np.zeros_like(counts)
    for at, name in enumerate((spec.se or spec.cv or []) * len(counts)):
        if at == len(counts):
            break
        if spec.cv and is_number(name):
            if not 0 <= (value := parse_number(name)) <= _LARGEST_CV:
                raise InputError(blame(("cv",), f"{name} is not a CV", "Write it as 0.2, or 20%."))
            cv[at] = value
            continue
        place = layout.errors[name]
        stated = _amounts(layout, spec, place)
        own = stated / np.where(counts[at] > 0, counts[at], np.nan) if spec.se else stated
        fix = "Check that it is the error of this count, and write a CV as 0.2 or 20%."
        table.refuse(own > _LARGEST_CV, place, "this error is over three times the count", fix)
        if lacking := int((np.isnan(own) & (counts[at] > 0)).sum()):
            layout.notices.append(table.notice("read_errors_filled", place, count=lacking))
        cv[at] = np.where(np.isnan(own), np.max(own[~np.isnan(own)], initial=0), own)
    return np.log1p(cv**2)


def _codes(table: Table, place: int, counted: Rows) -> tuple[tuple[str, ...], Array]:
    labels, codes = filters.groups(table.labels(place))
    table.refuse(counted & (codes < 0), place, "a count has no label here", "Fill in every row.")
    return labels, codes


def _surveys(
    table: Table, place: int, counted: Rows, spec: CountsData, blame: Blame
) -> tuple[tuple[str, ...], Array]:
    """With the one that gives the scale first."""
    labels, codes = _codes(table, place, counted)
    order = np.unique(codes[counted]).tolist()
    first = [code for code in order if comparable(labels[code]) == comparable(spec.scale or "")]
    if not first and (spec.scale or (spec.gives_abundance and len(order) > 1)):
        message = f"which survey gives the abundance? They are: {filters.values_in(table, place)}"
        raise InputError(blame(("scale",), message, f"Name it, as in 'scale: {labels[order[0]]}'."))
    order = list(dict.fromkeys([*first, *order]))
    if len(order) > MOST_SURVEYS:
        message = f"'{table.name(place)}' has {len(order)} surveys; the limit is {MOST_SURVEYS}"
        raise InputError(blame(("survey",), message, "If they are places, name it with 'site:'."))
    ranks = np.zeros(len(labels), np.int64)
    ranks[order] = np.arange(len(order))
    return tuple(labels[code] for code in order), ranks[codes]


def _units_of_habitat(layout: SurveyLayout, spec: CountsData, blame: Blame) -> float:
    if spec.habitat is None:
        return 0.0
    heading = layout.table.heading(layout.places.get("effort", layout.counts[0]))
    match = _UNIT.search(heading)
    headed: Extent | None = extent_of(match[1].replace("_", "")) if match else None
    # A count headed km may be for a km, or be no count at all. An effort headed km is in km.
    unit = extent_of(spec.per) if spec.per else headed if "effort" in layout.places else None
    if unit is None:
        message = f"nothing says how much habitat one of '{heading}' stands for"
        raise InputError(blame((), message, "Add it, as in 'per: m2' or 'per: 100 m2'."))
    if headed and headed != unit:
        message = f"the column is headed '{heading}', but per says {spec.per}"
        raise InputError(blame(("per",), message, "Correct one of them."))
    if (habitat := extent_of(spec.habitat)).is_area != unit.is_area:
        message = "one of habitat and the samples is an area, and the other a length"
        raise InputError(blame(("habitat",), message, "Give both as areas, or both as lengths."))
    return habitat.size / unit.size
