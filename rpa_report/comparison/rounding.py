"""Runs with every rounded input at one end or the other of its rounding interval."""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from typing import Any

import numpy as np

from rpa_report.comparison.published import Published
from rpa_report.comparison.trimming import Needs, rough_results, thinned, trimmed
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.engine.faults import ModelError
from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Location
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.species import Species, with_data
from rpa_report.schema.numbers import half_unit, parse_number

CORNERS = 16
PROJECTED_CORNERS = 4  # projections are slow, so they are made at the first few corners only
_MEASURED = ("life_cycle", "life_history", "location", "scenarios")
_SETTINGS = ("duration", "_factor", "proportion_female", "m_over_k", "clutches", "cv")


@dataclass(frozen=True)
class Rounded:
    """A printed number, and half of its last digit."""

    value: float
    half_step: float

    def at(self, sign: float) -> float:
        # Just inside the interval, since its very end would be printed as the next digit.
        return self.value + 0.999 * sign * self.half_step


@dataclass(frozen=True)
class Corners:
    """Runs at the corners, and one at the printed values on the same random numbers."""

    centre: Results
    runs: list[Results]


def _numbers(data: Any, location: Location = ()) -> Iterator[tuple[Location, str]]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _numbers(value, (*location, key))
    elif isinstance(data, str):
        try:
            if parse_number(data):
                yield location, data
        except ValueError:
            return


def _measured(location: Location, text: str) -> bool:
    own = location[2:] if location[0] == "populations" else location
    words = "name" in own or "source" in own or str(own[-1]).endswith(_SETTINGS)
    return own[0] in _MEASURED and not words and half_unit(text) < 0.5


def rounded_inputs(species: Species, published: Published) -> dict[Location, Rounded]:
    """The inputs that published.yaml names, or else the measurements written with decimals."""
    numbers, patterns = dict(_numbers(species.source.data)), published.spec.rounded_inputs
    chosen = set() if patterns is not None else {k for k, v in numbers.items() if _measured(k, v)}
    for pattern in patterns or []:
        found = {key for key in numbers if fnmatchcase(".".join(map(str, key)), pattern)}
        if not found:
            message = f"'{pattern}' fits no number in {species.source.path.name}"
            fix = "Join keys with dots, and write * for any part: life_cycle.stages.*.mean"
            raise InputError(problem_at(published.source, ("rounded_inputs",), message, fix))
        chosen |= found
    return {k: Rounded(parse_number(v), half_unit(v)) for k, v in numbers.items() if k in chosen}


def corner_signs(inputs: int) -> Array:
    """All inputs up, then scattered corners, each followed by its mirror image.

    Up to 128 inputs, no two have the same signs, so every pair meets in all four ways.
    """
    patterns = np.random.default_rng(0).permutation(2 ** (CORNERS // 2 - 1))
    bits = 2 * np.resize(patterns, inputs) >> np.arange(CORNERS // 2)[:, None]
    signs = 1.0 - 2 * (bits & 1)
    return np.stack([signs, -signs], axis=1).reshape(CORNERS, inputs)


def _moved(species: Species, inputs: Mapping[Location, Rounded], signs: Array) -> Species:
    data = copy.deepcopy(species.source.data)
    for (location, rounded), sign in zip(inputs.items(), signs, strict=True):
        holder = data
        for key in location[:-1]:
            holder = holder[key]
        value = rounded.at(sign)
        # A survival printed as 1.00 cannot have been more.
        holder[location[-1]] = repr(float(min(value, 1) if _is_survival(location) else value))
    return with_data(species, data)


def _is_survival(location: Location) -> bool:
    return "survival" in location and location[-1] in ("survival", "mean", "best", "max")


def run_corners(
    species: Species,
    inputs: Mapping[Location, Rounded],
    upstream: Mapping[str, Rounded],
    needs: Needs,
    seed: int,
) -> Corners:
    """Published upstream values are rounded too, and move with the inputs."""
    if not inputs and not upstream:
        return Corners(Results(), [])
    given = {name: rounded.value for name, rounded in upstream.items()}
    # Its many projections would take most of the time. Leaving them out can only narrow a band.
    needs = replace(needs, sections=needs.sections - {"habitat_limit"})
    centre = analyse(thinned(trimmed(species.study, needs)), seed, given)
    rough = rough_results(species.study, centre.values, upstream)
    runs = []
    for number, signs in enumerate(corner_signs(len(inputs) + len(upstream))):
        ends = zip(upstream.items(), signs[len(inputs) :], strict=True)
        given = {name: rounded.at(sign) for (name, rounded), sign in ends}
        project = number < PROJECTED_CORNERS
        try:
            study = _moved(species, inputs, signs[: len(inputs)]).study
            run = analyse(thinned(trimmed(study, needs if project else Needs())), seed, given)
        except (InputError, ModelError):
            # No model has these inputs, so they are not the ones that were rounded.
            continue
        kept = {name: value for name, value in run.values.items() if project or name not in rough}
        runs.append(replace(run, values=kept))
    return Corners(centre, runs)
