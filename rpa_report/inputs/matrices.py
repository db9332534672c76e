"""The matrices of a life cycle, wherever the species file keeps them."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from rpa_report.engine.values import Array
from rpa_report.errors import InputError, Location
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.tables.matrix import read_labelled_matrix
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.life_cycle import MATRIX_KEYS, LifeCycle, Stage
from rpa_report.schema.limits import MAX_STAGES
from rpa_report.schema.numbers import parse_number
from rpa_report.schema.values import Text


def with_matrices(
    cycle: LifeCycle, source: Source, locate: Callable[[Location], Location]
) -> LifeCycle:
    """With its files read in, and with `matrix` holding the survivors if births are apart.

    Where it lists no stages, they are named by the labels in a file.
    """
    read: dict[str, Any] = {}
    labels: list[str] = []
    for key in (key for key in MATRIX_KEYS if getattr(cycle, f"{key}_file")):
        place = locate(("life_cycle", f"{key}_file"))
        if getattr(cycle, key):
            raise InputError(
                problem_at(source, place, f"there is also a {key}", "Keep one of them.")
            )
        read[key], own = _read(getattr(cycle, f"{key}_file"), source, place)
        if labels and own and [a.casefold() for a in own] != [b.casefold() for b in labels]:
            message = "its stages are not those of the survival matrix, in the same order"
            raise InputError(problem_at(source, place, message))
        labels = labels or own
    if cycle.yearly_matrices:
        years, labels = _years(
            cycle.yearly_matrices, source, locate(("life_cycle", "yearly_matrices"))
        )
        read |= {"matrix": years.mean(axis=0).tolist(), "yearly_matrices": years.tolist()}
    if labels and not cycle.stages:
        read["stages"] = [Stage(name=Text(en=label)) for label in labels]
    cycle = cycle.model_copy(update=read)
    return (
        cycle.model_copy(update={"matrix": cycle.survival_matrix}) if cycle.birth_matrix else cycle
    )


def _years(given: Sequence[Any], source: Source, place: Location) -> tuple[Array, list[str]]:
    """As (year, row, column), and the stages' labels."""
    years, labels = [], list[str]()
    for at, item in enumerate(given):
        rows, own = _read(item, source, (*place, at)) if isinstance(item, str) else (item, [])
        try:
            years.append(np.array([[parse_number(str(cell)) for cell in row] for row in rows]))
        except ValueError:
            message = "a year's matrix must be square, with a number in every cell"
            raise InputError(problem_at(source, (*place, at), message)) from None
        if years[-1].shape != (len(years[0]),) * 2 or years[-1].min(initial=0) < 0:
            message = f"is not {len(years[0])} by {len(years[0])} with no negative number"
            raise InputError(problem_at(source, (*place, at), message))
        if labels and own and [a.casefold() for a in own] != [b.casefold() for b in labels]:
            message = "its stages are not those of the other years, in the same order"
            raise InputError(problem_at(source, (*place, at), message))
        labels = labels or own
    return np.array(years), labels


def _read(file: str, source: Source, place: Location) -> tuple[list[list[str]], list[str]]:
    try:
        matrix, labels = read_labelled_matrix(inside(source.path.parent, file))
    except InputError as error:
        placed = (
            p if p.file else problem_at(source, place, p.message, p.fix) for p in error.problems
        )
        raise InputError(*placed) from None
    if len(matrix) > MAX_STAGES:
        raise InputError(problem_at(source, place, f"has more than {MAX_STAGES} stages"))
    return matrix, labels
