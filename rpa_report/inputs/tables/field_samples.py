"""From the files that `field_data` names to checked samples, in years, mm and g."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

import numpy as np

from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.tables import ages, filters
from rpa_report.inputs.tables.body import first_few
from rpa_report.inputs.tables.columns import Table, ends_with_sums
from rpa_report.inputs.tables.field_layout import USUAL_NAMES, Blame, Layout, lay_out
from rpa_report.inputs.tables.heading_units import units_in
from rpa_report.inputs.tables.missing import without_codes, without_placeholders
from rpa_report.inputs.tables.surveys import load_survey
from rpa_report.inputs.tables.unit_columns import heading_with_unit, with_ounces
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.field_data import AgedTable, CatchCurveData, FieldTable
from rpa_report.schema.field_units import UNITS
from rpa_report.schema.species import PopulationSpec
from rpa_report.schema.table import Measure

MAX_GROUPS = 100

# The least and the most that a measure can be, in years, mm, g, eggs and fish.
_RANGES = {
    "age": (0, 500),
    "length": (1e-3, 1e5),
    "weight": (1e-9, 1e9),
    "eggs": (1e-3, 1e10),
    "count": (0, 1e10),
    "sd": (0, 1e5),
}
_LONGEST_M = 20


def load_samples(spec: PopulationSpec, folder: Path, source: Source) -> dict[str, Sample]:
    """The sample for each fit that is asked for, or one InputError with the problems of all."""
    samples = {}
    problems: list[Problem] = []
    for fit, wanted in spec.fish_tables.items():
        blame = _blaming(source, ("field_data", fit))
        with collecting(problems):
            samples[fit] = _load(fit, wanted, folder, spec.life_history.longevity, blame)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return samples


def load_counts(
    spec: PopulationSpec, source: Source, locate: Callable[[Location], Location]
) -> Survey | None:
    if spec.counts is None:
        return None
    blame = _blaming(source, ("field_data", "counts"), locate)
    return load_survey(spec.counts, _path(source.path.parent, spec.counts.file, blame), blame)


def _blaming(
    source: Source, section: Location, locate: Callable[[Location], Location] = tuple
) -> Blame:
    return lambda keys, message, fix: problem_at(source, locate((*section, *keys)), message, fix)


def _path(folder: Path, file: str, blame: Blame) -> Path:
    try:
        return inside(folder, file)
    except InputError as error:
        problem = error.problems[0]
        raise InputError(blame(("file",), problem.message, problem.fix)) from None


def _load(fit: str, spec: FieldTable, folder: Path, longevity: int | None, blame: Blame) -> Sample:
    layout = lay_out(fit, spec, _path(folder, spec.file, blame), blame)
    layout.table = filters.filtered(
        fit, layout.table, spec.where, layout.filters, blame, layout.notices
    )
    typed, age_marks = _typed_numbers(layout, spec)
    table, notices = layout.table, layout.notices

    measures: dict[str, Array] = {}
    problems: list[Problem] = []
    for measure in typed:
        with collecting(problems):
            measures[measure] = _converted(layout, spec, measure, typed[measure], longevity, blame)
    labels, group = ((), None) if layout.by is None else filters.groups(table.labels(layout.by))
    if len(labels) > MAX_GROUPS:
        message = f"'{spec.by}' has {len(labels)} groups; the limit is {MAX_GROUPS}"
        problems.append(blame(("by",), message, "Group by year or by site."))
    if problems:
        raise InputError(*problems)

    open_age, count = math.inf, measures.get("count")
    if isinstance(spec, AgedTable) and (age := measures.get("age")) is not None:
        place = layout.measured["age"]
        open_age = ages.open_age(table, place, age, age_marks, spec.plus_group, notices)
        caught = age if count is None else np.where(count > 0, age, np.nan)
        notices += ages.past_longevity(table, place, caught, longevity)
        if count is not None and (blank := np.isnan(count) & ~np.isnan(age)).any():
            facts: dict[str, float | str] = {
                "count": int(blank.sum()),
                "lines": table.lines_of(blank),
            }
            notices.append(
                table.notice("fit_rows_without_count", layout.measured["count"], **facts)
            )
        if isinstance(spec, CatchCurveData) and "length" not in measures and np.isnan(age).any():
            measures |= _lengths_if_any(layout, spec, blame)
    notices += filters.mixed_species(table, set(layout.filters.values()))
    sex_labels, sex = filters.sexes(table) if isinstance(spec, AgedTable) else ((), None)
    return Sample(
        age=measures.get("age"),
        length_mm=measures.get("length"),
        weight_g=measures.get("weight"),
        eggs=measures.get("eggs"),
        count=count,
        length_sd_mm=measures.get("sd"),
        group=group,
        labels=labels,
        sex=sex,
        sex_labels=sex_labels,
        means=layout.means,
        open_age=open_age,
        notices=tuple(notices),
    )


def _typed_numbers(layout: Layout, spec: FieldTable) -> tuple[dict[str, Array], list[str]]:
    """Each measure in the file's own unit, and the mark on each age. A row of totals is dropped."""
    table, typed = layout.table, {}
    age_marks: list[str] = []
    problems: list[Problem] = []
    for measure, place in layout.measured.items():
        cells = without_codes(
            table, place, spec.missing_codes(cast(Measure, measure)), layout.notices
        )
        if measure == "age":
            cells, age_marks = ages.plain_ages(cells)
        with collecting(problems):
            typed[measure] = table.numbers(cells, table.name(place))
    if problems:
        raise InputError(*problems)
    if ends_with_sums(typed.values()):
        layout.table = replace(table, rows=table.rows[:-1])
        return {measure: column[:-1] for measure, column in typed.items()}, age_marks[:-1]
    return typed, age_marks


def _converted(
    layout: Layout,
    spec: FieldTable,
    measure: str,
    typed: Array,
    longevity: int | None,
    blame: Blame,
) -> Array:
    table, place, notices = layout.table, layout.measured[measure], layout.notices
    # An SD is in the unit of its mean.
    scaled = "length" if measure == "sd" else measure
    heading = heading_with_unit(table, layout.measured[scaled], scaled)
    if measure == "weight" and _unit(heading, spec, measure, typed, blame) == "lb":
        typed = with_ounces(table, place, typed, notices)
    typed = without_placeholders(table, place, measure, typed, notices)
    unit = _unit(heading, spec, scaled, typed, blame)
    values = typed
    if unit and (size := UNITS[unit].size) != 1:
        values = typed * size.numerator / size.denominator
        notices.append(table.notice("read_unit", place, unit=unit))
    if measure == "age":
        values = ages.without_impossible(table, place, typed, values, longevity, notices)
        if unit is None and ages.seem_not_years(values, longevity):
            raise InputError(
                blame(
                    ("age",),
                    f"most ages in '{table.name(place)}' are past the longevity of {longevity} "
                    f"years, and they reach {np.nanmax(values):g} "
                    f"(lines {table.lines_of(values > (longevity or 0))} of {table.path.name})",
                    "Give their unit, as in 'age_unit: months', or correct the longevity.",
                )
            )
    _check_range(table, place, measure, typed, values)
    return values


def _unit(heading: str, spec: FieldTable, measure: str, typed: Array, blame: Blame) -> str | None:
    """The unit that the species file or the heading gives. They must not disagree."""
    key = f"{measure}_unit"
    stated: str | None = getattr(spec, key, None)
    headed = units_in(heading, measure)
    if headed == ["m"] and (typed > _LONGEST_M).any():
        if stated:  # length_m is then the length of males, or the like
            return stated
        message = f"the column '{heading}' seems to be in metres, but reaches {np.nanmax(typed):g}"
        raise InputError(blame((key,), message, f"Give its unit, as in '{key}: mm'."))
    if stated and headed and stated not in headed:
        message = f"the column '{heading}' is in {headed[0]}, but {key} says {stated}"
        fix = f"Write '{key}: {headed[0]}', or correct the heading."
        raise InputError(blame((key,), message, fix))
    if not stated and len(headed) > 1:
        message = f"the column '{heading}' could be in {' or '.join(headed)}"
        raise InputError(blame((key,), message, f"Give its unit, as in '{key}: {headed[0]}'."))
    return stated or next(iter(headed), None)


def _check_range(table: Table, place: int, measure: str, typed: Array, values: Array) -> None:
    least, most = _RANGES[measure]
    problems = []
    for row in np.flatnonzero((values < least) | (values > most)):
        value = typed[row]
        reason = "is negative" if value < 0 else "is too large" if value > 1 else "is too small"
        code = f"{value:g}" if measure == "sd" else f"{{{measure}: {value:g}}}"
        problems.append(
            Problem(
                f"{value:g} {reason}, and cannot be used as {measure}",
                str(table.path),
                int(table.lines[row]),
                table.name(place),
                f"Correct it or, if it means 'not known', write 'missing: {code}'.",
            )
        )
    if problems:
        raise InputError(*first_few(problems))


def _lengths_if_any(layout: Layout, spec: CatchCurveData, blame: Blame) -> dict[str, Array]:
    """Lengths that were not asked for show whether the aged fish stand for the whole catch."""
    table = layout.table
    with suppress(InputError):
        place = table.find("length", *USUAL_NAMES["length"], "fork length", "fl", "len")
        if place is not None:
            aside = Layout(table, {"length": place})
            typed = table.numbers(without_codes(table, place, spec.missing_codes("length"), []), "")
            return {"length": _converted(aside, spec, "length", typed, None, blame)}
    return {}
