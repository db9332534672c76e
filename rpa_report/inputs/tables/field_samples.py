"""From the files that `field_data` names to checked samples, in mm and g."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rpa_report.engine.fits.sample import Sample
from rpa_report.errors import InputError, Location, Problem
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.tables.columns import MissingColumnsError, Table, first_few, read_columns
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.field_data import CatchCurveData, FieldData, FieldTable
from rpa_report.schema.species import PopulationSpec

MAX_GROUPS = 100

# The least and the most that a measure can be, in years, mm, g, eggs and fish.
_RANGES = {
    "age": (0, 500),
    "length": (1e-3, 1e5),
    "weight": (1e-9, 1e9),
    "eggs": (1e-3, 1e10),
    "count": (0, 1e10),
}
_SCALES = {"mm": 1, "cm": 10, "g": 1, "kg": 1000}
_UNITS_IN_HEADINGS = {
    "length": re.compile(r"(?<=[\W_])(mm|cm|m|in|inches)\W*$", re.IGNORECASE),
    "weight": re.compile(r"(?<=[\W_])(mg|g|kg|lbs?|oz)\W*$", re.IGNORECASE),
    "age": re.compile(r"(?<=[\W_])(days|months|jours|mois)\W*$", re.IGNORECASE),
}
_NEEDS = {
    "growth": "Growth cannot be fitted without both the age and the length of each fish.",
    "length_weight": "This fit needs both the length and the weight of each fish.",
    "fecundity": "This fit needs both the length and the egg count of each female.",
    "catch_curve": "A catch curve needs ages, or lengths and a growth curve.",
}


def load_samples(spec: PopulationSpec, folder: Path, source: Source) -> dict[str, Sample]:
    """The sample for each fit that is asked for, or one InputError with the problems of all."""
    samples = {}
    problems: list[Problem] = []
    for fit in FieldData.model_fields:
        if (wanted := getattr(spec.field_data, fit, None)) is not None:
            try:
                samples[fit] = _load(fit, wanted, folder, source)
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return samples


def _load(fit: str, spec: FieldTable, folder: Path, source: Source) -> Sample:
    place: Location = ("field_data", fit)
    try:
        path = inside(folder, spec.file)
    except InputError as error:
        problem = error.problems[0]
        raise InputError(
            problem_at(source, (*place, "file"), problem.message, problem.fix)
        ) from None
    columns = {measure: name for measure in _RANGES if (name := getattr(spec, measure, None))}
    if len({name.casefold() for name in columns.values()}) < len(columns):
        message = f"one column is named for two of {', '.join(columns)}"
        raise InputError(problem_at(source, place, message, "Name a different column for each."))
    table = _read(fit, spec, path, columns, source)

    measures, problems = {}, []
    for measure, name in columns.items():
        if name not in table.numbers:
            continue
        unit = getattr(spec, f"{measure}_unit", "years")
        if slip := _unit_slip(measure, table.headers[name], unit):
            problems.append(problem_at(source, (*place, f"{measure}_unit"), *slip))
        measures[measure] = table.numbers[name] * _SCALES.get(unit, 1)
        problems += _impossible_values(path, table, name, measure, measures[measure])
    labels, group = _groups(table.texts[spec.by]) if spec.by else ((), None)
    if len(labels) > MAX_GROUPS:
        message = f"'{spec.by}' has {len(labels)} groups; the limit is {MAX_GROUPS}"
        problems.append(problem_at(source, (*place, "by"), message, "Group by year or by site."))
    if problems:
        raise InputError(*problems)
    return Sample(
        age=measures.get("age"),
        length_mm=measures.get("length"),
        weight_g=measures.get("weight"),
        eggs=measures.get("eggs"),
        count=measures.get("count"),
        group=group,
        labels=labels,
    )


def _read(fit: str, spec: FieldTable, path: Path, columns: dict[str, str], source: Source) -> Table:
    by_length = isinstance(spec, CatchCurveData) and spec.length
    optional = ["age"] if by_length and "age" not in spec.model_fields_set else []
    text = [spec.by] if spec.by else []
    try:
        return read_columns(path, list(columns.values()), text, spec.sheet, optional)
    except MissingColumnsError as error:
        keys = {name: measure for measure, name in columns.items()}
        problems = []
        for problem in error.problems:
            key = keys.get(str(problem.key), "by")
            advice = f"Name the column with '{key}:', or add it to the file."
            fix = problem.fix or (advice if key in ("by", "count") else f"{_NEEDS[fit]} {advice}")
            problems.append(problem_at(source, ("field_data", fit, key), problem.message, fix))
        raise InputError(*problems) from None


def _unit_slip(measure: str, heading: str, unit: str) -> tuple[str, str] | None:
    pattern = _UNITS_IN_HEADINGS.get(measure)
    match = pattern.search(heading) if pattern else None
    if not match or (stated := match[1].lower()) == unit:
        return None
    fix = f"Write '{measure}_unit: {stated}'." if stated in _SCALES else f"Convert it to {unit}."
    return f"the column '{heading}' is in {stated}, but would be read as {unit}", fix


def _impossible_values(
    path: Path, table: Table, name: str, measure: str, values: NDArray[np.float64]
) -> list[Problem]:
    least, most = _RANGES[measure]
    fix = "Correct it, or leave the cell empty if it is not known."
    blank = Problem("", str(path), key=name, fix=fix)
    problems = []
    for row in np.flatnonzero((values < least) | (values > most)):
        typed = table.numbers[name][row]
        reason = "is negative" if typed < 0 else "is too large" if typed > 1 else "is too small"
        message = f"{typed:g} {reason}, and cannot be used as {measure}"
        problems.append(replace(blank, message=message, line=int(table.lines[row])))
    return first_few(problems)


def _groups(texts: list[str]) -> tuple[tuple[str, ...], NDArray[np.int64]]:
    """Labels in natural order (site 2 before site 10), and each row's index in them."""
    typed = {text.casefold(): text for text in reversed(texts) if text}
    order = sorted(typed, key=lambda key: re.sub("[0-9]+", lambda run: run[0].zfill(20), key))
    index = {key: at for at, key in enumerate(order)}
    rows = np.array([index.get(text.casefold(), -1) for text in texts], dtype=np.int64)
    return tuple(typed[key] for key in order), rows
