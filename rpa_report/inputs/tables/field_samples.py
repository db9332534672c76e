"""From the files that `field_data` names to checked samples, in years, mm and g."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import cast

import numpy as np

from rpa_report.engine.fits.catch_curve import FEWEST_FISH
from rpa_report.engine.fits.sample import Sample
from rpa_report.engine.fits.trend.survey import Survey
from rpa_report.engine.values import Array, notice
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.tables import ages, filters, patterns, unused
from rpa_report.inputs.tables.columns import ends_with_sums
from rpa_report.inputs.tables.field_layout import USUAL_NAMES, lay_out
from rpa_report.inputs.tables.grids import sheet_names
from rpa_report.inputs.tables.layout import Blame, Layout
from rpa_report.inputs.tables.maturity_codes import as_shares
from rpa_report.inputs.tables.measures import converted, typed_ages
from rpa_report.inputs.tables.missing import without_codes
from rpa_report.inputs.tables.qualifiers import left_unread, notes_of, question_qualifiers
from rpa_report.inputs.tables.surveys import load_survey
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.field_data import AgedTable, CatchCurveData, FieldTable, MaturityData
from rpa_report.schema.species import PopulationSpec
from rpa_report.schema.table import Measure

MAX_GROUPS = 100


def load_samples(spec: PopulationSpec, folder: Path, source: Source) -> dict[str, Sample]:
    """The sample for each fit that is asked for, or one InputError with the problems of all."""
    samples = {}
    problems: list[Problem] = []
    for fit, wanted in spec.fish_tables.items():
        blame = _blaming(source, ("field_data", fit))
        with collecting(problems):
            samples[fit] = read_sample(
                fit, wanted, _path(folder, wanted.file, blame), spec.life_history.longevity, blame
            )
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return _with_unread(samples, spec, folder)


def _with_unread(
    samples: dict[str, Sample], spec: PopulationSpec, folder: Path
) -> dict[str, Sample]:
    """With a note of the columns and sheets of each file that no fit reads."""
    for file in dict.fromkeys(table.file for table in spec.fish_tables.values()):
        fits = [fit for fit, table in spec.fish_tables.items() if table.file == file]
        first, *others = (samples[fit] for fit in fits)
        names = [{name.partition(" (")[0] for name in other.unread} for other in others]
        columns = [
            name for name in first.unread if all(name.partition(" (")[0] in each for each in names)
        ]
        notices = [notice("unread_columns", file=first.file, text=", ".join(columns))] * bool(
            columns
        )
        if len(sheets := sheet_names(inside(folder, file))) > len(
            {spec.fish_tables[fit].sheet for fit in fits}
        ):
            notices.append(notice("unread_sheets", file=first.file, text=", ".join(sheets)))
        samples[fits[0]] = replace(first, notices=(*first.notices, *notices))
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


def read_sample(
    fit: str, spec: FieldTable, path: Path, longevity: int | None, blame: Blame
) -> Sample:
    layout = lay_out(fit, spec, path, blame)
    layout.table = filters.filtered(
        fit, layout.table, spec.where, layout.filters, blame, layout.notices
    )
    typed, age_marks = _typed_numbers(layout, spec, blame)
    if layout.ids:
        kept, rows = unused.one_row_each(layout, typed), len(layout.table.rows)
        layout.table, typed = layout.table.keeping(kept), {m: typed[m][kept] for m in typed}
        age_marks = list(compress(age_marks, kept))
        layout.notices.append(
            layout.table.notice("read_id", layout.ids[-1], fish=int(kept.sum()), rows=rows)
        )
    elif (
        not spec.id
        and "count" not in typed
        and len(set(layout.table.lines)) == len(layout.table.rows)
    ):
        unused.question_repeats(layout, typed)
    table, notices = layout.table, layout.notices

    measures: dict[str, Array] = {}
    problems: list[Problem] = []
    for measure in typed:
        with collecting(problems):
            measures[measure] = converted(layout, spec, measure, typed[measure], longevity, blame)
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
        if spec.plus_group is None and ((age == open_age) & (np.array(age_marks) == "+")).any():
            layout.guess("plus_group", place, {"plus_group": int(open_age)}, age=open_age)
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
        lengths = (measures if "length" in measures else _lengths_if_any(layout, spec, blame)).get(
            "length"
        )
        notices += ages.large_at_zero(table, place, age, lengths)
        if isinstance(spec, CatchCurveData) and lengths is not None:
            notices += patterns.quota_by_length(
                layout, lengths, np.ones_like(age) if count is None else count
            )
    notices += filters.mixed_species(table, set(layout.filters.values()))
    sex_labels, sex = filters.sexes(table) if isinstance(spec, AgedTable) else ((), None)
    relative = isinstance(spec, CatchCurveData) and _is_relative(layout, spec, count)
    question_qualifiers(layout, spec)
    notices += patterns.copied_rows(layout)
    for measure in ("length", "weight"):
        if measure in layout.measured and count is None:
            notices += patterns.piled_at_largest(layout, measure, measures[measure])
    if "length" in layout.measured and count is None:
        notices += patterns.in_coarse_classes(layout, measures["length"])
    if "age" in layout.measured:
        notices += patterns.mostly_blank(layout, "age", measures["age"])
    if text := notes_of(layout):
        notices.append(notice("unread_notes", file=table.path.name, text=text))
    groupings, in_groups = unused.groupings(layout)
    return Sample(
        mature=measures.get("mature"),
        file=table.path.name,
        line=table.lines,
        groupings=groupings,
        in_groups=in_groups,
        relative=relative,
        unread=left_unread(layout),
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
        notices=tuple(each for at, each in enumerate(notices) if each not in notices[:at]),
    )


def _is_relative(layout: Layout, spec: CatchCurveData, count: Array | None) -> bool:
    """Fractions of fish may come from a key, unless there are too few to be fish at all."""
    if spec.relative is not None or count is None or not (count % 1 > 0).any():
        return bool(spec.relative)
    layout.guess("relative", layout.measured["count"], {"relative": True})
    return bool(np.nansum(count) < FEWEST_FISH)


def _typed_numbers(
    layout: Layout, spec: FieldTable, blame: Blame
) -> tuple[dict[str, Array], list[str]]:
    """Each measure in the file's own unit, and the mark on each age. A row of totals is dropped."""
    table, typed = layout.table, {}
    age_marks: list[str] = []
    problems: list[Problem] = []
    for measure, place in layout.measured.items():
        cells = without_codes(
            table, place, spec.missing_codes(cast(Measure, measure)), layout.notices
        )
        if measure == "age":
            cells, age_marks = typed_ages(layout, cells, getattr(spec, "age_notation", None))
        if measure == "mature" and isinstance(spec, MaturityData):
            cells = as_shares(layout, cells, spec, blame)
        with collecting(problems):
            typed[measure] = table.numbers(cells, table.name(place))
    if problems:
        raise InputError(*problems)
    if ends_with_sums(typed.values()):
        layout.table = replace(table, rows=table.rows[:-1])
        return {measure: column[:-1] for measure, column in typed.items()}, age_marks[:-1]
    return typed, age_marks


def _lengths_if_any(layout: Layout, spec: FieldTable, blame: Blame) -> dict[str, Array]:
    """Lengths that were not asked for show whether the aged fish stand for the whole catch."""
    table = layout.table
    with suppress(InputError):
        place = table.find("length", *USUAL_NAMES["length"], "fork length", "fl", "len")
        if place is not None:
            aside = Layout(layout.fit, table, {"length": place})
            typed = table.numbers(without_codes(table, place, spec.missing_codes("length"), []), "")
            return {"length": converted(aside, spec, "length", typed, None, blame)}
    return {}
