"""Ties each published number to the results that it is compared with, in its printed unit."""

from collections.abc import Mapping
from dataclasses import dataclass

from rpa_report.comparison.stated.formula import Formula, Operation, expanded, names_in
from rpa_report.comparison.stated.printed import Rounded
from rpa_report.comparison.stated.published import Entry, Published
from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.errors import InputError
from rpa_report.inputs.messages import problem_at
from rpa_report.suggestions import nearest

# What each unit measures, and its size.
_UNITS = {
    "ha": ("area", 1e4),
    "m2": ("area", 1.0),
    "mm": ("length", 1.0),
    "cm": ("length", 10.0),
    "g": ("weight", 1.0),
    "kg": ("weight", 1e3),
}


@dataclass(frozen=True)
class Counterpart:
    """`scale` turns the formula's value into the printed `unit`."""

    formula: Formula
    scale: float
    unit: str
    measure: Unit


def find_counterparts(published: Published, results: Results) -> dict[str, Counterpart]:
    """By id, or one InputError with every name that this run does not have."""
    found, problems = {}, []
    for entry in published.entries:
        if entry.formula is None:
            continue
        try:
            found[entry.id] = counterpart_of(entry, entry.formula, results)
        except ValueError as error:
            problems.append(problem_at(published.source, entry.location, *str(error).split("\n")))
        if len(problems) == 20:
            break
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return found


def counterpart_of(entry: Entry, stated: Formula, results: Results) -> Counterpart:
    """A ValueError has the cause on its first line and the fix on its second."""
    formula = expanded(stated, results.values)
    names = names_in(formula)
    for name in [*names, *filter(None, [entry.marks.stands_for])]:
        if name not in results.values:
            close = nearest(name, list(results.values))
            fix = f"Did you mean {close}?" if close else "The names are in the run's results.json."
            raise ValueError(f"this species file gives no result named '{name}'\n{fix}")
    printed = "percent" if entry.number and entry.number.percent else entry.marks.unit
    if printed == "percent":
        return Counterpart(formula, 100.0, "%", "share")
    is_ratio = isinstance(formula, Operation) and formula.name == "ratio"
    own: Unit = "number" if is_ratio else results.units[names[0]]
    if printed is None:
        unit = own.replace("2", "²") if own in _UNITS else ""
        return Counterpart(formula, 1.0, unit, own)
    if own not in _UNITS or _UNITS[own][0] != _UNITS[printed][0]:
        raise ValueError(f"{names[0]} cannot be given in {printed}\nCheck the name, or the unit.")
    scale = _UNITS[own][1] / _UNITS[printed][1]
    return Counterpart(formula, scale, printed.replace("2", "²"), own)


def upstream_values(
    published: Published, counterparts: Mapping[str, Counterpart]
) -> dict[str, Rounded]:
    """The published results that later steps restart from, in the engine's units."""
    values: dict[str, Rounded] = {}
    for entry in published.entries:
        if entry.marks.upstream and entry.number and entry.id in counterparts:
            scale, name = counterparts[entry.id].scale, entry.marks.stands_for or entry.result
            rounded = Rounded(entry.number.value / scale, entry.number.half_step / scale)
            if values.setdefault(name, rounded) != rounded:
                message = f"is a second upstream value for {name}"
                fix = "Mark only one of them as upstream."
                raise InputError(problem_at(published.source, entry.location, message, fix))
    return values


def approximate_inputs(
    published: Published, counterparts: Mapping[str, Counterpart]
) -> dict[str, Rounded]:
    """Inputs printed as "~5", whose rounding reaches every step that reads them as a result."""
    values = {}
    for entry in published.entries:
        number, counterpart = entry.number, counterparts.get(entry.id)
        loose = entry.marks.status == "input" and number and number.approximate
        if loose and number and counterpart and isinstance(counterpart.formula, str):
            scale = counterpart.scale
            values[counterpart.formula] = Rounded(number.value / scale, number.half_step / scale)
    return values
