"""Where a run's advice departs from the published advice. Nothing here is simulated."""

import math
from dataclasses import dataclass

from rpa_report.comparison.judging.counterparts import counterpart_of
from rpa_report.comparison.judging.evidence import Evidence
from rpa_report.comparison.model import AGREEING, Check, Words
from rpa_report.comparison.reruns.publication_error import replication_of
from rpa_report.comparison.reruns.readings import read
from rpa_report.comparison.stated.formula import names_in
from rpa_report.comparison.stated.published import Entry, Published
from rpa_report.comparison.stated.schema import Conclusion, StatedHeadline
from rpa_report.engine.analyses.results import Results, Unit
from rpa_report.engine.model.population_input import Study
from rpa_report.engine.values import STANDARD_ERRORS
from rpa_report.errors import InputError
from rpa_report.inputs.messages import problem_at
from rpa_report.schema.values import Text

NOTABLE = 0.05  # of the published figure; a smaller difference is not called a departure


@dataclass(frozen=True)
class Headline:
    """A main piece of the published advice, beside this run's.

    `change` is ours over the published, less one; NaN where either is a limit, zero or missing.
    `conclusions` are the publication's and ours, where one turns on the number; ours is
    `marginal` if Monte Carlo error could reverse it.
    """

    entry: Entry
    label: Words
    unit: str
    measure: Unit
    check: Check
    change: float
    conclusions: tuple[Words, Words] | None = None
    marginal: bool = False

    @property
    def reverses(self) -> bool:
        return self.conclusions is not None and self.conclusions[0] != self.conclusions[1]

    @property
    def departs(self) -> bool:
        if self.conclusions:
            return self.reverses
        return self.check.verdict != "matches" and not abs(self.change) < NOTABLE

    @property
    def within_noise(self) -> bool:
        """Whether printing and Monte Carlo error explain the difference."""
        return self.check.verdict in AGREEING


def headlines_of(published: Published) -> list[tuple[Entry, StatedHeadline]]:
    """Those stated, or else each result that is marked as advice, where it is first printed."""
    if not published.spec.headlines:
        first: dict[str, Entry] = {}
        for entry in published.entries:
            if entry.marks.advice and entry.number and entry.formula:
                first.setdefault(entry.result, entry)
        return [(entry, StatedHeadline(id=entry.id)) for entry in first.values()]
    found = []
    for index, stated in enumerate(published.spec.headlines):
        location = ("headlines", index, "id")
        entry = published.entry(stated.id, location)
        if not (entry.number and entry.formula) or (stated.conclusion and entry.number.bound):
            message = f"{entry.id} cannot be set beside a result"
            fix = "Choose a legible number that names a result; for a conclusion, not a limit."
            raise InputError(problem_at(published.source, location, message, fix))
        found.append((entry, stated))
    return found


def compare_headlines(published: Published, results: Results, study: Study) -> list[Headline]:
    """One that this run does not compute, as when its analysis is off, is left out."""
    found, theirs = [], replication_of(published.spec.replicates, study.shared)
    for entry, stated in headlines_of(published):
        if not (entry.number and entry.formula):
            continue
        try:
            counterpart = counterpart_of(entry, entry.formula, results)
        except ValueError:
            continue
        run = read(results, names_in(counterpart.formula), study, theirs)
        check, number = Evidence(run).check(entry.number, counterpart), entry.number
        if check.computed is None and not run.bounds:
            continue
        ours = math.nan if check.computed is None or check.bound else check.computed
        change = ours / number.value - 1 if number.value and not number.bound else math.nan
        conclusions, marginal = None, False
        if (rule := stated.conclusion) and not math.isnan(ours):
            before, now = (published.words(_finding(rule, x)) for x in (number.value, ours))
            conclusions, noise = (before, now), STANDARD_ERRORS * check.error
            marginal = _finding(rule, ours - noise) != _finding(rule, ours + noise)
        label = published.words(stated.label) if stated.label else entry.label
        unit, measure = counterpart.unit, counterpart.measure
        found.append(Headline(entry, label, unit, measure, check, change, conclusions, marginal))
    return found


def _finding(rule: Conclusion, value: float) -> Text:
    if rule.near and abs(value - rule.threshold) <= rule.margin * abs(rule.threshold):
        return rule.near
    return rule.below if value < rule.threshold else rule.above
