"""Corrections to what a publication prints. The species file itself is never changed."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rpa_report.comparison.model import Erratum
from rpa_report.comparison.stated.printed import parse_printed
from rpa_report.comparison.stated.published import Entry, Published
from rpa_report.errors import InputError, Location, Problem, collecting
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.species import Species, with_inputs
from rpa_report.inputs.yaml_source import values_in
from rpa_report.suggestions import nearest


@dataclass(frozen=True)
class Amendment:
    """An erratum, with the inputs and the entries that it puts in place of the printed ones."""

    erratum: Erratum
    inputs: dict[Location, str]
    entries: dict[str, Entry]

    def role_of(self, id: str) -> Literal["recovered", "corrected", "predicted"]:
        if id in self.entries:
            return "corrected"
        return "recovered" if id in self.erratum.recovered_from else "predicted"


def read_errata(species: Species, published: Published) -> list[Amendment]:
    problems: list[Problem] = []
    amendments: list[Amendment] = []
    for name in published.spec.errata:
        with collecting(problems):
            amendments.append(_amendment(name, species, published, amendments))
    if problems:
        raise InputError(*problems)
    return amendments


def amended_species(species: Species, amendments: Iterable[Amendment]) -> Species:
    changes = {key: text for each in amendments for key, text in each.inputs.items()}
    return with_inputs(species, changes) if changes else species


def amended_published(published: Published, amendments: Iterable[Amendment]) -> Published:
    changes = {id: entry for each in amendments for id, entry in each.entries.items()}
    return replace(published, entries=tuple(changes.get(e.id, e) for e in published.entries))


def _amendment(
    name: str, species: Species, published: Published, earlier: Sequence[Amendment]
) -> Amendment:
    stated, place = published.spec.errata[name], ("errata", name)

    def refused(part: str, key: str, message: str, fix: str | None = None) -> InputError:
        return InputError(problem_at(published.source, (*place, part, key), message, fix))

    written = dict(values_in(species.source.data))
    keys = {".".join(map(str, location)): location for location in written}
    twice = "is corrected by an earlier erratum too", "Keep one of the corrections."
    inputs, entries = {}, {}
    for key, text in stated.inputs.items():
        if key not in keys:
            close = nearest(key, list(keys))
            fix = f"Did you mean {close}?" if close else "Join keys with dots; lists count from 0."
            raise refused("inputs", key, f"is not a value in {species.source.path.name}", fix)
        if any(keys[key] in other.inputs for other in earlier):
            raise refused("inputs", key, *twice)
        inputs[keys[key]] = text
    for id, text in stated.printed.items():
        entry = published.entry(id, (*place, "printed", id))
        if any(id in other.entries for other in earlier):
            raise refused("printed", id, *twice)
        try:
            number = parse_printed(text)
        except ValueError as error:
            raise refused("printed", id, *str(error).split("\n", 1)) from None
        if entry.number is None or number.percent != entry.number.percent:
            message = f"cannot take the place of '{entry.text}'"
            raise refused("printed", id, message, "Correct a legible number, in its printed unit.")
        entries[id] = replace(entry, text=text, number=number)

    recovered = published.matching(stated.recovered_from, (*place, "recovered_from"))
    erratum = Erratum(
        name,
        published.words(stated.cause),
        published.words(stated.evidence),
        tuple((key, written[keys[key]], text) for key, text in stated.inputs.items()),
        tuple(entry.id for entry in recovered),
    )
    amendment = Amendment(erratum, inputs, entries)
    try:
        amended_species(species, [*earlier, amendment])
    except InputError as error:
        found = error.problems[0]
        message = f"as corrected, {found.key}: {found.message}"
        problem = problem_at(published.source, (*place, "inputs"), message, found.fix)
        raise InputError(problem) from None
    return amendment
