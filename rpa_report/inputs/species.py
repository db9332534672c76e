"""Reads a species file, and the tables that it names, into a study for the engine."""

import hashlib
import json
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from operator import getitem
from pathlib import Path
from typing import Any

from rpa_report.engine.analyses.result_names import ACROSS, POOLED
from rpa_report.engine.analyses.result_names import SPECIES as ALL_POPULATIONS
from rpa_report.engine.faults import ModelError
from rpa_report.engine.model.population_input import PopulationInput, Study
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.formats import check_format
from rpa_report.inputs.matrices import with_matrices
from rpa_report.inputs.messages import problem_at, validate
from rpa_report.inputs.old_defaults import with_old_defaults
from rpa_report.inputs.tables.field_samples import load_counts, load_samples
from rpa_report.inputs.yaml_source import Source, read_yaml
from rpa_report.resources import SPECIES, bundled_names
from rpa_report.schema.life_history import LifeHistory
from rpa_report.schema.limits import MAX_ENSEMBLE_MEMBERS
from rpa_report.schema.species import SPECIES_FORMAT, PopulationSpec, SpeciesFile
from rpa_report.suggestions import nearest

EXTENDED_SECTIONS = ("robustness", "harm_risk", "field_effort")


@dataclass(frozen=True)
class Species:
    """A species file, read and validated.

    `appended` names the sections that were switched on from outside the file.
    """

    name: str
    source: Source
    spec: SpeciesFile
    study: Study
    appended: tuple[str, ...] = ()

    @property
    def folder(self) -> Path:
        return self.source.path.parent

    def fingerprint(self) -> str:
        """A hash of all that the engine is given. No wording is part of it."""

        def numbers(model: PopulationSpec | LifeHistory) -> Any:
            wording: dict[str, Any] = {"ensemble": {"labels"}}
            wording |= dict.fromkeys(("document", "populations", "french", "scientific_name"), True)
            return model.model_dump(exclude=wording, context="numbers only")

        content = [numbers(self.study.shared), self.study.pooled, self.study.pooled_variance]
        content.append(self.study.shared_catastrophes)
        for name, inputs in self.study.populations.items():
            samples = {fit: sample.digest() for fit, sample in inputs.samples.items()}
            samples |= {"counts": inputs.survey.digest()} if inputs.survey else {}
            members = [[choices, numbers(traits)] for choices, traits in inputs.members.items()]
            # A key left at its default can mean something other than the same value written out.
            stated = inputs.spec.model_dump(
                include={"life_cycle", "life_history", "growth_rate", "harm", "recovery"},
                exclude_unset=True,
                context="numbers only",
            )
            content.append([name, numbers(inputs.spec), _without_words(stated), samples, members])
        return hashlib.sha256(json.dumps(content, default=str).encode()).hexdigest()

    def cache_key(self) -> str:
        """The fingerprint, and where in their files the rows are that a warning may name."""
        samples = (s for inputs in self.study.populations.values() for s in inputs.samples.values())
        return " ".join([self.fingerprint(), *(sample.where_it_stands() for sample in samples)])

    def problem(self, population: str, location: Location, message: str, fix: str) -> Problem:
        within = ("populations", population) if population else ()
        return _fault_problem(self.source, (*within, *location), message, fix)

    def written(self, population: str, location: Location) -> Any:
        """A section as the file has it, in the population's own settings or the shared ones."""
        return reduce(getitem, _locator(self.source, population)(location), self.source.data)

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        """Turn the engine's faults into problems with a file, line and key."""
        try:
            yield
        except ModelError as error:
            problems = (
                _fault_problem(self.source, fault.location, fault.message, fault.fix)
                for fault in error.faults
            )
            raise InputError(*dict.fromkeys(problems)) from None


def _without_words(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_words(value) for key, value in data.items() if value is not None}
    return [_without_words(item) for item in data] if isinstance(data, list) else data


def find_species_file(name_or_path: str | Path) -> Path:
    """A bundled report's file, a species file, or the one in a folder. A path comes first."""
    names = bundled_names()
    try:
        path = Path(name_or_path).expanduser()
        for candidate in (path, path / "species.yaml"):
            if candidate.is_file():
                return candidate
    except (OSError, RuntimeError) as error:  # a name that is too long, or an unknown ~user
        reason = getattr(error, "strerror", error)
        raise InputError(
            Problem(f"this path cannot be read: {reason}", str(name_or_path))
        ) from None
    if str(name_or_path) in names:
        return SPECIES / str(name_or_path) / "species.yaml"
    if path.is_dir():
        fix = "Name the species file itself, or start a folder with: make-report new NAME"
        raise InputError(Problem("this folder has no species.yaml", str(path), fix=fix))
    close = nearest(str(name_or_path), names)
    raise InputError(
        Problem(
            f"'{name_or_path}' is neither a file, a folder nor a bundled report",
            fix=f"Did you mean {close}?"
            if close
            else f"The bundled reports are {', '.join(names)}.",
        )
    )


def load_species(name_or_path: str | Path, extended: bool = False) -> Species:
    """Read and validate. `extended` switches on the sections on how firm the advice is."""
    return parse_species(read_yaml(find_species_file(name_or_path)), extended)


def parse_species(source: Source, extended: bool = False) -> Species:
    if not isinstance(source.data, dict):
        fix = "Start from an example: make-report new NAME"
        raise InputError(problem_at(source, (), "this is not a species file: it has no keys", fix))
    problems: list[Problem] = []
    with collecting(problems):
        check_format(
            source.data.get("format"), SPECIES_FORMAT, str(source.path), source.line(("format",))
        )
    if problems and "format" in source.data:
        raise InputError(*problems)
    with collecting(problems):
        data = with_old_defaults(source.data, source.data, SpeciesFile.model_fields)
        spec = validate(SpeciesFile, {"format": SPECIES_FORMAT} | data, source)
    if problems:
        raise InputError(*problems)

    switched_on = {"robustness": spec.robustness, "field_effort": spec.field_effort}
    switched_on["harm_risk"] = spec.harm_risk.enabled
    appended = tuple(name for name in EXTENDED_SECTIONS if extended and not switched_on[name])
    shared = {
        key: value for key, value in source.data.items() if key in PopulationSpec.model_fields
    }
    shared |= dict.fromkeys(appended, "true")
    populations = {}
    for name, own in (spec.populations or {"": {}}).items():
        if name in (POOLED, ACROSS) or (name == ALL_POPULATIONS and spec.one_model):
            problems.append(problem_at(source, ("populations", name), "is a reserved name"))
        with collecting(problems):
            unnamed = {"name": {"en": name, "fr": name}} if name and "name" not in own else {}
            populations[name] = _population(source, name, _merged(shared, own | unnamed))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    _check_together(source, spec, populations)
    shared = with_old_defaults(shared, source.data, PopulationSpec.model_fields)
    study = Study(
        validate(PopulationSpec, shared, source),
        populations,
        spec.pooled,
        spec.pooled_variance,
        spec.shared_catastrophes,
    )
    path = source.path.absolute()
    name = path.parent.resolve().name if path.name == "species.yaml" else path.stem
    return Species(name or "species", source, spec, study, appended)


def _check_together(
    source: Source, spec: SpeciesFile, populations: dict[str, PopulationInput]
) -> None:
    """Keys that bear on all the populations at once."""
    problems = [
        problem_at(
            source, ("populations", name, "analyses"), "must be the same for all populations"
        )
        for name, inputs in populations.items()
        if inputs.spec.analyses != spec.analyses
    ]
    if spec.pooled and spec.one_model:
        fix = (
            "Remove it, so that the populations are projected together, or add analyses: separate."
        )
        problems.append(problem_at(source, ("pooled",), "is for analyses: separate", fix))
    if "shared_catastrophes" in spec.model_fields_set and not (spec.one_model and spec.populations):
        message = "is for several populations, with analyses: one_model (format 3)"
        problems.append(problem_at(source, ("shared_catastrophes",), message))
    if problems:
        raise InputError(*problems)


def _merged(base: Any, own: Any) -> Any:
    """Mappings merge key by key, and anything else is replaced. Words are never mixed."""
    if isinstance(base, dict) and isinstance(own, dict) and not own.keys() <= {"en", "fr"}:
        return base | {key: _merged(base.get(key), value) for key, value in own.items()}
    return base if own == {} else own


def _depth(data: Any, location: Location) -> int:
    """How many steps of a location exist in the data."""
    for depth, step in enumerate(location):
        children = dict(enumerate(data)) if isinstance(data, list) else data
        if not isinstance(children, dict) or step not in children:
            return depth
        data = children[step]
    return len(location)


def _locator(source: Source, name: str) -> Callable[[Location], Location]:
    """Finds a merged key in the population's own settings, or else in the shared ones."""

    def locate(location: Location) -> Location:
        if not name:
            return location
        own = _depth(source.data["populations"][name], location)
        inherited = _depth(source.data, location) > own
        return location if inherited else ("populations", name, *location)

    return locate


def _fault_problem(source: Source, location: Location, message: str, fix: str | None) -> Problem:
    if location[:1] == ("populations",):
        name = str(location[1])
        location = _locator(source, name)(location[2:])
        message += "" if location[:1] == ("populations",) else f" (in population {name})"
    return problem_at(source, location, message, fix)


def _population(source: Source, name: str, data: dict[str, Any]) -> PopulationInput:
    locate, folder = _locator(source, name), source.path.parent
    data = with_old_defaults(data, source.data, PopulationSpec.model_fields)
    spec = validate(PopulationSpec, data, source, locate)
    problems: list[Problem] = []
    samples, members, survey = {}, {}, None
    with collecting(problems):
        spec = spec.model_copy(
            update={"life_cycle": with_matrices(spec.life_cycle, source, locate)}
        )
    with collecting(problems):
        samples = load_samples(spec, folder, source)
    with collecting(problems):
        survey = load_counts(spec, source, locate)
    with collecting(problems):
        members = _members(spec, data.get("life_history", {}), source, locate)
    if problems:
        raise InputError(*problems)
    return PopulationInput(spec, samples, members, survey)


def _members(
    spec: PopulationSpec, traits: Any, source: Source, locate: Callable[[Location], Location]
) -> dict[tuple[str, ...], LifeHistory]:
    if spec.ensemble is None:
        return {}
    factors, where = spec.ensemble.factors, locate(("ensemble", "factors"))
    count = math.prod(len(choices) for choices in factors.values())
    if not 2 <= count <= MAX_ENSEMBLE_MEMBERS:
        message = f"gives {count} combinations, and an ensemble has 2 to {MAX_ENSEMBLE_MEMBERS}"
        raise InputError(problem_at(source, where, message))
    members = {}
    problems: list[Problem] = []
    for choices in product(*factors.values()):
        chosen = {(*where, f, c): factors[f][c] for f, c in zip(factors, choices, strict=True)}
        merged = traits
        for changes in chosen.values():
            merged = _merged(merged, changes)

        def in_choice(location: Location, chosen: dict[Location, Any] = chosen) -> Location:
            return (*max(chosen, key=lambda place: _depth(chosen[place], location)), *location)

        with collecting(problems):
            members[choices] = validate(LifeHistory, merged, source, in_choice)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return members


def with_inputs(species: Species, changes: Mapping[Location, str]) -> Species:
    """The same file with other values, as for trying the effect of a changed input."""
    data = deepcopy(species.source.data)
    for location, text in changes.items():
        holder = data
        for key in location[:-1]:
            holder = holder[key]
        holder[location[-1]] = text
    return parse_species(replace(species.source, data=data), bool(species.appended))
