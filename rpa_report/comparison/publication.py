"""All that published.yaml says, checked as far as it can be without running the engine."""

from dataclasses import dataclass

from rpa_report.comparison.judging.departures import headlines_of
from rpa_report.comparison.model import Contradiction
from rpa_report.comparison.reruns.errata import Amendment, read_errata
from rpa_report.comparison.stated.contradictions import check_contradictions
from rpa_report.comparison.stated.published import Published, load_published
from rpa_report.errors import InputError, Problem, collecting
from rpa_report.inputs.species import Species


@dataclass(frozen=True)
class Publication:
    published: Published
    amendments: list[Amendment]
    contradictions: tuple[Contradiction, ...]


def load_publication(species: Species) -> Publication:
    published = load_published(species)
    problems: list[Problem] = []
    with collecting(problems):
        amendments = read_errata(species, published)
    with collecting(problems):
        contradictions = check_contradictions(published)
    with collecting(problems):
        headlines_of(published)
    if problems:
        raise InputError(*problems)
    return Publication(published, amendments, contradictions)
