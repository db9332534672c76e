"""Runs with every rounded input at one end or the other of its rounding interval."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase

import numpy as np

from rpa_report.comparison.reruns.readings import Reach, Reading
from rpa_report.comparison.reruns.runs import Outcome, Run
from rpa_report.comparison.stated.printed import Rounded
from rpa_report.comparison.stated.published import Published
from rpa_report.engine.analyses.trimming import Needs, rough_results, thinned, trimmed
from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Location
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.species import Species, with_inputs
from rpa_report.inputs.yaml_source import values_in
from rpa_report.schema.numbers import half_unit, parse_number

CORNERS = 16
PROJECTED_CORNERS = 4  # projections are slow, so they are made at the first few corners only
CORNER_SEED = 0  # what rounding can do belongs to the inputs, so it is the same at every seed
_MEASURED = ("life_cycle", "life_history", "location", "scenarios")
_SETTINGS = ("duration", "_factor", "proportion_female", "m_over_k", "clutches", "cv")


def _is_number(text: str) -> bool:
    """Zero is taken to be exact."""
    try:
        return bool(parse_number(text))
    except ValueError:
        return False


def _measured(location: Location, text: str) -> bool:
    own = location[2:] if location[0] == "populations" else location
    words = "name" in own or "source" in own or str(own[-1]).endswith(_SETTINGS)
    return own[0] in _MEASURED and not words and half_unit(text) < 0.5


def rounded_inputs(species: Species, published: Published) -> dict[Location, Rounded]:
    """The inputs that published.yaml names, or else the measurements written with decimals."""
    numbers = {key: text for key, text in values_in(species.source.data) if _is_number(text)}
    patterns = published.spec.rounded_inputs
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
    changes = {}
    for (location, rounded), sign in zip(inputs.items(), signs, strict=True):
        value = rounded.at(sign)
        # A survival printed as 1.00 cannot have been more.
        changes[location] = repr(float(min(value, 1) if _is_survival(location) else value))
    return with_inputs(species, changes)


def _is_survival(location: Location) -> bool:
    return "survival" in location and location[-1] in ("survival", "mean", "best", "max")


def corner_runs(
    species: Species,
    inputs: Mapping[Location, Rounded],
    given: Mapping[str, Rounded],
    needs: Needs,
    like: Run,
) -> list[Run]:
    """The centre, then the corners. `given` values are rounded too, and move with the inputs."""
    moving = len(inputs) + len(given)
    runs = [moved_run("centre", species, {}, given, np.zeros(len(given)), needs, like)]
    for number, signs in enumerate(corner_signs(moving) if moving else ()):
        # If no model has these inputs, they are not the ones that were rounded.
        with suppress(InputError):
            own = needs if number < PROJECTED_CORNERS else Needs()
            runs.append(moved_run(f"corner {number}", species, inputs, given, signs, own, like))
    return runs


def moved_run(
    name: str,
    species: Species,
    inputs: Mapping[Location, Rounded],
    given: Mapping[str, Rounded],
    signs: Array,
    needs: Needs,
    like: Run,
) -> Run:
    """With each input, and then each given value, at the end of its rounding that `signs` say."""
    # Its many projections would take most of the time. Leaving them out can only narrow a band.
    needs = replace(needs, sections=needs.sections - {"habitat_limit"})
    study = (_moved(species, inputs, signs[: len(inputs)]) if inputs else species).study
    ends = {k: each.at(s) for (k, each), s in zip(given.items(), signs[len(inputs) :], strict=True)}
    unread = frozenset(() if needs.target else rough_results(species.study, like.names, given))
    study, label = thinned(trimmed(study, needs)), f"{like.label} {name}"
    return Run(label, study, CORNER_SEED, ends, like.names, like.theirs, unread)


def reach_of(outcomes: Sequence[Outcome]) -> Reach:
    """From the outcomes of `corner_runs`."""
    if not isinstance(outcomes[0], Reading):
        return Reach()
    return Reach(outcomes[0], [each for each in outcomes[1:] if isinstance(each, Reading)])
