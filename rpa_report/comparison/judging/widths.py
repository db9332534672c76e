"""The input whose rounding makes a band wide, and the value of it that gives the published number.

Inputs are moved one at a time, the most coarsely printed first, until each band is explained.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from rpa_report.comparison.judging.counterparts import approximate_inputs
from rpa_report.comparison.judging.inquiry import Inquiry
from rpa_report.comparison.judging.weak_evidence import is_far
from rpa_report.comparison.model import Row, Width
from rpa_report.comparison.reruns.readings import Reading
from rpa_report.comparison.reruns.rounding import moved_run, rounded_inputs
from rpa_report.comparison.reruns.runs import Run
from rpa_report.comparison.stated.printed import Rounded
from rpa_report.engine.analyses.trimming import needs_of
from rpa_report.errors import InputError, Location
from rpa_report.inputs.messages import dotted

_AT_ONCE, _MOST_TRIED = 2, 6
_MAIN_SHARE = 0.4  # of the reach of all the rounding together
Input = Location | str  # a key of the species file, or a result that was given


def with_widths(
    rows: Sequence[Row], departing: set[str], inquiry: Inquiry, centre: Reading
) -> list[Row]:
    """For those that agree although they are far from ours, or `departing` from the advice."""
    wide = [r for r in rows if r.verdict == "consistent" and (is_far(r) or r.id in departing)]
    rounded = [row for row in wide if row.own.band and _reach(row) > row.own.band.monte_carlo]
    widths = {row.id: Width("several" if row in rounded else "monte_carlo") for row in wide}
    inputs: dict[Input, Rounded] = {}
    inputs |= approximate_inputs(inquiry.published, inquiry.counterparts).items()
    inputs |= rounded_inputs(inquiry.species, inquiry.published).items()
    tried: list[Input] = []
    while rounded and len(tried) < _MOST_TRIED:
        names = inquiry.names([row.id for row in rounded])
        untried = (key for key in inputs if key not in tried and _bears_on(key, names))
        keys = sorted(untried, key=lambda key: -abs(inputs[key].half_step / inputs[key].value))
        if not (keys := keys[:_AT_ONCE]):
            break
        tried += keys
        readings = _readings(inquiry, keys, inputs, names)
        for row in list(rounded):
            formula = inquiry.counterparts[row.id].formula
            start = centre.value_of(formula, smooth=True) or math.nan
            ratios = {k: r.value_of(formula, smooth=True) / start for k, r in readings.items()}
            moves = {key: math.log(ratio) for key, ratio in ratios.items() if ratio > 0}
            key = max(moves, key=lambda key: abs(moves[key]), default="")
            if key and (width := _width(row, key, inputs[key], moves[key])):
                widths[row.id] = width
                rounded.remove(row)
    return [replace(row, width=widths.get(row.id)) for row in rows]


def _reach(row: Row) -> float:
    """Of rounding, on the published number's side."""
    band, above = row.own.band, (row.published or 0) > (row.computed or 0)
    return 0 if band is None else band.rounding_above if above else band.rounding_below


def _bears_on(key: Input, names: frozenset[str]) -> bool:
    if key[0] == "populations":
        return any(name.startswith((f"{key[1]}.", "pooled.", "across.")) for name in names)
    return key[0] != "scenarios" or any("scenario." in name for name in names)


def _readings(
    inquiry: Inquiry, keys: list[Input], inputs: dict[Input, Rounded], names: frozenset[str]
) -> dict[Input, Reading]:
    given = {key: each for key, each in inputs.items() if isinstance(key, str)}
    runs: dict[Input, Run] = {}
    for key in keys:
        moved = {} if isinstance(key, str) else {key: inputs[key]}
        signs = np.array([float(each == key) for each in (*moved, *given)])
        like = inquiry.own_run(names)
        with suppress(InputError):
            runs[key] = moved_run(
                str(key), inquiry.species, moved, given, signs, needs_of(names), like
            )
    outcomes = zip(runs, inquiry.runner(list(runs.values())), strict=True)
    return {key: outcome for key, outcome in outcomes if isinstance(outcome, Reading)}


def _width(row: Row, key: Input, rounded: Rounded, move: float) -> Width | None:
    """`move` is the logarithm of what the input's upper end does to the number."""
    ours, theirs = row.computed or math.nan, row.published or math.nan
    if not (theirs / ours > 0 and abs(move) > _MAIN_SHARE * math.log1p(_reach(row) / abs(ours))):
        return None
    value = rounded.value + rounded.half_step * math.log(theirs / ours) / move
    name = key if isinstance(key, str) else dotted(key)
    return Width("input", name, rounded.value, rounded.half_step, value)
