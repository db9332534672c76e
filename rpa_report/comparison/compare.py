"""Sets each published number beside its computed counterpart."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from rpa_report.comparison import notes
from rpa_report.comparison.counterparts import Counterpart, find_counterparts, upstream_values
from rpa_report.comparison.formula import names_in, standard_error
from rpa_report.comparison.model import AGREEING, Check, Comparison, Row, Verdict
from rpa_report.comparison.published import Entry, load_published
from rpa_report.comparison.readings import Reading, combined_error, read
from rpa_report.comparison.rounding import Corners, rounded_inputs, run_corners
from rpa_report.comparison.trimming import needs_of, rough_results, targets_are_given, trimmed
from rpa_report.comparison.verdicts import band_around, judge
from rpa_report.engine.analyses.results import Results
from rpa_report.engine.analyses.sequence import analyse
from rpa_report.inputs.species import Species

_UNJUDGED: dict[str | None, Verdict] = {
    "input": "input",
    "garbled": "garbled",
    "not_computable": "not computable",
    "needs_upstream": "not computable",
}


@dataclass(frozen=True)
class _Evidence:
    """A full run, its errors, and the thinned runs that show what rounding can do."""

    run: Reading
    errors: Mapping[str, float]
    combined_errors: Mapping[str, float]
    centre: Reading
    corners: list[Reading]


def compare(
    species: Species,
    results: Results,
    seed: int,
    progress: Callable[[str], None] = lambda step: None,
) -> Comparison:
    """Compare `results`, computed for `species` with `seed`, with its published.yaml."""
    published, study = load_published(species), species.study
    counterparts = find_counterparts(published, results)
    upstream = upstream_values(published, counterparts)
    inputs = rounded_inputs(species, published)

    def names(*statuses: str | None) -> set[str]:
        chosen = (e for e in published.entries if e.marks.status in statuses and e.formula)
        return {name for entry in chosen for name in names_in(counterparts[entry.id].formula)}

    shown = names(None, *_UNJUDGED)

    def evidence(run: Results, corners: Corners) -> _Evidence:
        errors = {name: run.errors[name] for name in shown & run.errors.keys()}
        theirs = published.spec.replicates
        return _Evidence(
            read(run, shown, study),
            errors,
            {name: combined_error(name, error, study, theirs) for name, error in errors.items()},
            read(corners.centre, shown, study),
            [read(corner, shown, study) for corner in corners.runs],
        )

    progress("Rounding of the printed inputs")
    judged = needs_of(names(None))
    own, restarted = evidence(results, run_corners(species, inputs, {}, judged, seed)), None
    if upstream:
        progress("Repeating from the published upstream values")
        needs = needs_of(shown)
        if not judged.target and targets_are_given(study, upstream):
            needs = replace(needs, target=False)
        given = {name: rounded.value for name, rounded in upstream.items()}
        with species.placing_faults():
            run = analyse(trimmed(study, needs), seed, given)
            corners = run_corners(species, inputs, upstream, needs, seed)
        if not needs.target:
            # These come from the rough simulation that stood in for the target's.
            rough = rough_results(study, shown, given)
            run.values.update({name: results.values[name] for name in rough})
        restarted = evidence(run, corners)
    return Comparison(
        species.name,
        published.publication,
        seed,
        tuple(_row(e, counterparts.get(e.id), own, restarted) for e in published.entries),
        published.contradictions,
        tuple(entry.id for entry in published.entries if entry.marks.upstream),
    )


def _check(entry: Entry, counterpart: Counterpart, evidence: _Evidence) -> Check:
    formula, scale, run = counterpart.formula, counterpart.scale, evidence.run
    computed = run.value_of(formula) * scale
    bound = run.bounds.get(formula, "") if isinstance(formula, str) else ""
    # A summary of results that lie beyond their limits has no known value.
    if math.isnan(computed) or (not bound and run.bounds.keys() & names_in(formula)):
        return Check("differs")

    def error(errors: Mapping[str, float]) -> float:
        if not isinstance(formula, str):
            errors = {name: value for name, value in errors.items() if name not in run.given}
        return standard_error(formula, run.terms_for(formula), errors) * scale

    if entry.number is None:
        return Check("garbled", computed, bound, error(evidence.errors))
    centre = evidence.centre.value_of(formula)
    shifts = [(corner.value_of(formula) - centre) * scale for corner in evidence.corners]
    shifts = list(filter(math.isfinite, shifts))
    band = band_around(computed, entry.number, shifts, error(evidence.combined_errors))
    return judge(entry.number, computed, bound, band, error(evidence.errors))


def _restarts(counterpart: Counterpart, own: _Evidence, restarted: _Evidence) -> bool:
    """Whether upstream values change the result, other than by being copied into it."""
    before, after = (evidence.run.value_of(counterpart.formula) for evidence in (own, restarted))
    if after in restarted.run.given.values() or (math.isnan(before) and math.isnan(after)):
        return False
    return not math.isclose(before, after, rel_tol=1e-9)


def _row(
    entry: Entry, counterpart: Counterpart | None, own: _Evidence, restarted: _Evidence | None
) -> Row:
    status, number = entry.marks.status, entry.number
    check = _check(entry, counterpart, own) if counterpart else Check("not computable")
    again = None
    if counterpart and restarted and _restarts(counterpart, own, restarted):
        again = _check(entry, counterpart, restarted)
    if status:
        check = replace(check, verdict=_UNJUDGED[status], band=None)
        if again and status != "needs_upstream":
            again = replace(again, verdict=check.verdict, band=None)
    agrees = check.verdict in AGREEING and (again or check).verdict in AGREEING
    return Row(
        id=entry.id,
        place=entry.place,
        title=entry.title,
        label=entry.label,
        row=entry.row,
        column=entry.column,
        result=entry.result,
        printed=entry.text,
        published=number.value if number else None,
        bound=number.bound if number else "",
        decimals=number.decimals if number else 2,
        unit=counterpart.unit if counterpart else "%" * bool(number and number.percent),
        own=check,
        from_upstream=again,
        note=None if agrees else entry.note or notes.generated(check, again),
        advice=bool(entry.marks.advice),
    )
