"""The matrices of a life cycle, wherever the species file keeps them."""

from collections.abc import Callable
from typing import Any

from rpa_report.errors import InputError, Location
from rpa_report.inputs.folder import inside
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.tables.matrix import read_labelled_matrix
from rpa_report.inputs.yaml_source import Source
from rpa_report.schema.life_cycle import MATRIX_KEYS, LifeCycle, Stage
from rpa_report.schema.limits import MAX_STAGES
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
    if labels and not cycle.stages:
        read["stages"] = [Stage(name=Text(en=label)) for label in labels]
    cycle = cycle.model_copy(update=read)
    return (
        cycle.model_copy(update={"matrix": cycle.survival_matrix}) if cycle.birth_matrix else cycle
    )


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
