"""Rows and groups that do not belong in a fit: their notices, and the points to mark."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from rpa_report.engine.analyses.results import Results
from rpa_report.engine.fits import robust
from rpa_report.engine.fits.catch_curve import CatchCurve
from rpa_report.engine.fits.sample import FitError, Sample
from rpa_report.engine.values import Array

# The share by which leaving rows out must move an estimate, for them to have made the fit.
_MOVES = {
    "growth": (0.05, 0.15),
    "length_weight": (0.04, 0.15, 0.15),
    "fecundity": (0.15, 0.3, 0.3),
    "catch_curve": (0.15,),
}
_PARAMETERS = {"growth": ("linf", "k"), "catch_curve": ("z",)}
_MOST_MARKED = 200
_GROUPS_DIFFER = {
    "growth": 0.15,
    "length_weight": 0.25,
    "fecundity": 0.5,
    "catch_curve": 0.3,
    "maturity": 0.2,
}
_MOST_RUNS = 30
_WIDEST_SCATTER = {"growth": 0.4, "length_weight": 0.6, "fecundity": 1.0}
_DISTINCT_SES = 4.5  # one fewer for only two groups
_FEWEST_IN_GROUP = 5


def record_doubts(
    fit: str, sample: Sample, doubts: robust.Doubts | None, x: Array, y: Array, results: Results
) -> None:
    if doubts is None or not doubts.rows.any():
        return
    marked = {"x": x[doubts.rows][:_MOST_MARKED], "y": y[doubts.rows][:_MOST_MARKED]}
    results.put_curve(f"fit.{fit}.doubtful", **marked)
    moves = np.abs(doubts.estimates / doubts.without - 1) / _MOVES[fit]
    names = _PARAMETERS.get(fit, ("slope",))
    at = int(moves[: len(names)].argmax())
    lines = np.unique(sample.column("line")[doubts.rows]).astype(int).tolist()
    runs = [run.tolist() for run in np.split(lines, np.flatnonzero(np.diff(lines) > 1) + 1)]
    named = ["-".join(map(str, dict.fromkeys([run[0], run[-1]]))) for run in runs]
    results.notify(
        "impossible_rows" if moves.max() > 1 else "fit_rows_doubtful",
        fit=fit,
        file=sample.file,
        count=len(lines),
        lines=", ".join(named[:_MOST_RUNS]) + "…" * (len(named) > _MOST_RUNS),
        all_named=int(len(named) <= _MOST_RUNS),
        parameter=names[at],
        value=float(np.nan_to_num(doubts.estimates[at], posinf=0)),
        without=float(doubts.without[at]),
    )


def record_stragglers(
    sample: Sample, curve: CatchCurve, refit: Callable[[Sample], CatchCurve], results: Results
) -> None:
    age = sample.column("age")
    rows = (age > robust.oldest_credible(curve)) & (age <= curve.ages[curve.used][-1])
    with suppress(FitError):
        if rows.any():
            z = np.array([[each.mean_mortality[0]] for each in (curve, refit(sample.rows(~rows)))])
            catch = np.interp(age, curve.ages, curve.catch)
            record_doubts("catch_curve", sample, robust.Doubts(rows, *z), age, catch, results)


def caution_scatter(fit: str, residuals: Array, results: Results) -> None:
    """Where half of the rows are wrong, no fit can tell which half. `residuals` are logarithms."""
    if (
        len(residuals) > _FEWEST_IN_GROUP
        and (sd := np.quantile(np.abs(residuals), 0.68)) > _WIDEST_SCATTER[fit]
    ):
        results.notify("impossible_scatter", fit=fit, factor=float(np.exp(sd)))


def _are_size_classes(length_mm: Array, codes: Array) -> bool:
    """Several groups whose lengths do not overlap."""
    known = ~np.isnan(length_mm) & (codes >= 0)
    in_order = codes[known][np.lexsort((codes[known], length_mm[known]))]
    return 3 < len(set(in_order)) == np.count_nonzero(np.diff(in_order)) + 1


def caution_groups(fit: str, sample: Sample, residuals: Array, results: Results) -> None:
    """An unused column whose groups lie on different curves.

    `residuals` are logarithms of sizes, ages as multiples of the mean, or shares mature.
    """
    of_ages = fit in ("catch_curve", "maturity")
    centre = np.mean if of_ages else np.median
    worst: tuple[float, dict[str, str]] = (_GROUPS_DIFFER[fit], {})
    checked = [each.facts["column"] for each in sample.notices if each.code == "fit_species_mixed"]
    checked += sample.sex_labels[: fit == "growth" or of_ages]
    for grouping, codes in zip(sample.groupings, sample.column("in_groups").T, strict=False):
        if grouping.name in checked or (of_ages and not grouping.tells_of_ages):
            continue
        parts = {label: residuals[codes == at] for at, label in enumerate(grouping.labels)}
        parts = {label: part for label, part in parts.items() if len(part) >= _FEWEST_IN_GROUP}
        if len(parts) < 2 or _are_size_classes(sample.column("length_mm"), codes):
            continue
        low, *_, high = sorted(parts, key=lambda label: float(centre(parts[label])))
        gap = float(centre(parts[high]) - centre(parts[low]))
        spreads = (
            max(
                parts[end].var(ddof=1),
                residuals.var() * (len(parts[end]) < 30) / (1 if of_ages else 2),
            )
            / len(parts[end])
            for end in (low, high)
        )
        error = np.sqrt(sum(spreads))
        if gap > max(worst[0], (_DISTINCT_SES - (len(parts) == 2)) * error):
            worst = gap, {"column": grouping.name, "low": low, "high": high}
    if worst[1]:
        share = float(np.expm1(worst[0]))
        code = "fit_groups_unlike" if of_ages else "fit_groups_differ"
        named = worst[1]["column"]
        results.notify(
            code if named else "fit_blocks_differ",
            fit=fit,
            file=sample.file,
            share=share,
            **worst[1],
        )
