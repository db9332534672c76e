"""The runs that a comparison needs: from upstream values, with the errata, and at the corners."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from rpa_report.comparison.judging.counterparts import (
    Counterpart,
    approximate_inputs,
    upstream_values,
)
from rpa_report.comparison.judging.evidence import Evidence
from rpa_report.comparison.model import Words
from rpa_report.comparison.reruns.errata import Amendment, amended_published, amended_species
from rpa_report.comparison.reruns.publication_error import Replication, replication_of
from rpa_report.comparison.reruns.readings import Reading, read
from rpa_report.comparison.reruns.rounding import corner_runs, reach_of, rounded_inputs
from rpa_report.comparison.reruns.runs import Outcome, Run, Runner
from rpa_report.comparison.stated.formula import names_in
from rpa_report.comparison.stated.printed import Rounded
from rpa_report.comparison.stated.published import Published
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.trimming import (
    Needs,
    needs_of,
    rough_results,
    targets_are_given,
    thinned,
    trimmed,
)
from rpa_report.errors import InputError
from rpa_report.inputs.messages import problem_at
from rpa_report.inputs.species import Species

Cause = TypeVar("Cause", bound=Hashable)
Start = tuple[Species, Mapping[str, float]]
_STEPS = {
    "upstream": "Repeating from the published upstream values",
    "errata": "Repeating with the errata",
    "both": "Repeating with the errata, from the published upstream values",
    "corners": "Rounding of the printed inputs",
    "upstream corners": "Rounding of the published upstream values",
    "causes": "Tracing differences to their causes",
}


@dataclass(frozen=True)
class Findings:
    """Evidence on the printed inputs and with the errata, each also from upstream values."""

    own: Evidence
    upstream: Evidence
    corrected: Evidence
    corrected_upstream: Evidence


@dataclass(frozen=True)
class Inquiry:
    species: Species
    published: Published
    amendments: Sequence[Amendment]
    counterparts: Mapping[str, Counterpart]
    results: Results
    seed: int
    runner: Runner
    progress: Callable[[str], None]

    @cached_property
    def corrected_species(self) -> Species:
        return amended_species(self.species, self.amendments)

    @cached_property
    def corrected_published(self) -> Published:
        return amended_published(self.published, self.amendments)

    def findings(self) -> Findings:
        species, published = self.species, self.published
        upstream = upstream_values(published, self.counterparts)
        given = _values(upstream)
        corrected = _values(upstream_values(self.corrected_published, self.counterparts))
        inputs = rounded_inputs(species, published)
        loose = approximate_inputs(published, self.counterparts)
        judged = self.names([e.id for e in published.entries if e.marks.status is None])
        like = self.own_run(self._shown)

        # The longest runs go first, so that the last to finish is a short one.
        plan: dict[str, list[Run]] = {}
        if upstream:
            needs = self._needs(given, judged)
            plan["upstream"] = [self._run("upstream", species, given, needs, self._shown)]
        if self.corrected_species is not species:
            plan["errata"] = [self._corrected_run("errata", {}, judged)]
        if upstream and ("errata" in plan or corrected != given):
            plan["both"] = [self._corrected_run("errata and upstream", corrected, judged)]
        plan["corners"] = corner_runs(species, inputs, loose, needs_of(judged), like)
        if upstream:
            restart = plan["upstream"][0]
            plan["upstream corners"] = corner_runs(
                species, inputs, upstream | loose, needs, restart
            )
        done = self._carry_out(plan)

        first = read(self.results, self._shown, species.study, self._theirs)
        own = restarted = Evidence(first, reach_of(done["corners"]))
        if upstream:
            run = self._reading(done["upstream"][0], "values").completed_from(first)
            restarted = Evidence(run, reach_of(done["upstream corners"]))

        def with_errata(key: str, printed: Evidence) -> Evidence:
            if key not in done:
                return printed
            run = self._reading(done[key][0], "errata").completed_from(printed.run)
            return Evidence(run, printed.reach, printed.run)

        return Findings(own, restarted, with_errata("errata", own), with_errata("both", restarted))

    def own_run(self, names: frozenset[str]) -> Run:
        return self._run("own", self.species, {}, Needs(), names)

    def upstream_causes(self, ids: Collection[str], before: Reading) -> dict[str, Words | None]:
        """For each id, the cause of the upstream values that move it furthest from `before`."""
        published = self.corrected_published
        given = _values(upstream_values(published, self.counterparts))
        withdrawn: dict[Words | None, dict[str, float]] = {}
        for entry in published.entries:
            if entry.marks.upstream:
                name = entry.marks.stands_for or entry.result
                ours = before.values.get(name, self.results.values.get(name))
                withdrawn.setdefault(entry.cause, dict(given))[name] = ours or given[name]
        starts = {cause: (self.corrected_species, values) for cause, values in withdrawn.items()}
        return self._movers("upstream", ids, (self.corrected_species, given), starts)

    def input_errata(self, ids: Collection[str]) -> dict[str, str]:
        """For each id, the name of the erratum whose corrections move it furthest."""
        corrections = [each for each in self.amendments if each.inputs]
        starts: dict[str, Start] = {}
        for left_out in corrections:
            others = [each for each in corrections if each is not left_out]
            starts[left_out.erratum.name] = amended_species(self.species, others), {}
        return self._movers("errata", ids, (self.corrected_species, {}), starts)

    def _movers(
        self, label: str, ids: Collection[str], whole: Start, without: Mapping[Cause, Start]
    ) -> dict[str, Cause]:
        """Withdraws each cause in turn, on shared random numbers, and sees which matters most."""
        if len(without) < 2 or not ids:
            return {id: cause for id in ids for cause in without}
        names = self.names(ids)
        runs = []
        for number, (species, given) in enumerate([whole, *without.values()]):
            needs = needs_of(names)
            if not rough_results(species.study, names, given):
                needs = replace(needs, target=False)
            run = self._run(f"{label} cause {number}", species, given, needs, names)
            runs.append(replace(run, study=thinned(run.study)))
        centre, *others = (
            outcome if isinstance(outcome, Reading) else Reading()
            for outcome in self._carry_out({"causes": runs})["causes"]
        )
        readings = dict(zip(without, others, strict=True))

        def mover(id: str) -> Cause:
            formula = self.counterparts[id].formula
            start = centre.value_of(formula, smooth=True)
            moves = {c: abs(r.value_of(formula, smooth=True) - start) for c, r in readings.items()}
            # A cause without which there is no value at all matters most.
            return max(moves, key=lambda c: math.inf if math.isnan(moves[c]) else moves[c])

        return {id: mover(id) for id in ids}

    @cached_property
    def _shown(self) -> frozenset[str]:
        return self.names(self.counterparts)

    def names(self, ids: Collection[str]) -> frozenset[str]:
        return frozenset(name for id in ids for name in names_in(self.counterparts[id].formula))

    def _needs(self, given: Collection[str], judged: Collection[str]) -> Needs:
        needs = needs_of(self._shown)
        if not needs_of(judged).target and targets_are_given(self.species.study, given):
            return replace(needs, target=False)
        return needs

    def _run(
        self,
        label: str,
        species: Species,
        given: Mapping[str, float],
        needs: Needs,
        names: frozenset[str],
    ) -> Run:
        rough = () if needs.target else rough_results(species.study, names, given)
        study = trimmed(species.study, needs)
        return Run(label, study, self.seed, given, names, self._theirs, frozenset(rough))

    @cached_property
    def _theirs(self) -> Replication:
        return replication_of(self.published.spec.replicates, self.species.study.shared)

    def _corrected_run(self, label: str, given: Mapping[str, float], judged: frozenset[str]) -> Run:
        needs = self._needs(given, judged)
        return self._run(label, self.corrected_species, given, needs, self._shown)

    def _carry_out(self, plan: Mapping[str, list[Run]]) -> dict[str, list[Outcome]]:
        outcomes = iter(self.runner([run for part in plan.values() for run in part]))
        done = {}
        for key, part in plan.items():
            self.progress(_STEPS[key])
            done[key] = [next(outcomes) for _ in part]
        return done

    def _reading(self, outcome: Outcome, key: str) -> Reading:
        if isinstance(outcome, Reading):
            return outcome
        changed = "the errata" if key == "errata" else "the upstream values"
        location = (key,) if key in self.published.source.data else ()
        raise InputError(
            *(
                problem_at(self.published.source, location, f"with {changed}, {f.message}", f.fix)
                for f in outcome.faults
            )
        )


def _values(rounded: Mapping[str, Rounded]) -> dict[str, float]:
    return {name: each.value for name, each in rounded.items()}
