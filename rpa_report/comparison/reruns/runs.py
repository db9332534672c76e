"""The further runs of the engine that a comparison makes. Each can go to another process."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from rpa_report.comparison.reruns.publication_error import Replication
from rpa_report.comparison.reruns.readings import Reading, read
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.engine.faults import ModelError
from rpa_report.engine.model.population_input import Study


@dataclass(frozen=True)
class Run:
    """`label` tells it from the comparison's other runs. `names` are read from it, but for the
    `rough` ones, which come from a simulation that only stands in for the target's."""

    label: str
    study: Study
    seed: int
    given: Mapping[str, float]
    names: frozenset[str]
    theirs: Replication
    rough: frozenset[str] = frozenset()


Outcome = Reading | ModelError
Runner = Callable[[Sequence[Run]], Iterable[Outcome]]


def carry_out(run: Run) -> Outcome:
    try:
        results = analyse(run.study, run.seed, run.given, asides=False, wanted=run.names)
    except ModelError as error:
        return error
    names = (run.names & results.values.keys()) - run.rough
    return replace(read(results, names, run.study, run.theirs), left_out=run.names - names)


def one_by_one(runs: Sequence[Run]) -> Iterable[Outcome]:
    return map(carry_out, runs)
