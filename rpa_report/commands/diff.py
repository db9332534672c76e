"""make-report diff A B: the numbers that moved between two runs."""

from argparse import Namespace

from rpa_report.commands.console import say, say_columns
from rpa_report.comparison.diff import Change, changes_between
from rpa_report.engine.values import STANDARD_ERRORS
from rpa_report.pipeline.headlines import HEADLINES
from rpa_report.pipeline.results_file import read_results

_MOST_LISTED = 40
_KINDS = {"moved": "moved", "noise": "within noise", "added": "only in B", "removed": "only in A"}


def run(options: Namespace) -> None:
    a, b = read_results(options.a), read_results(options.b)
    changes = changes_between(a.values, b.values, a.errors, b.errors)
    for key, what in (("inputs_sha256", "inputs"), ("seed", "seeds"), ("version", "versions")):
        if a.provenance.get(key) != b.provenance.get(key):
            say(f"The {what} differ.")
    for label, stored in (("A", a), ("B", b)):
        if isinstance(settings := stored.provenance.get("set"), list):
            say(f"{label} was run with {' '.join(f'--set {each}' for each in settings)}")
    counts = {kind: sum(change.kind == kind for change in changes) for kind in _KINDS}
    same = len(a.values.keys() | b.values.keys()) - len(changes)
    say(
        f"{counts['moved']} moved by more than noise, {counts['noise']} within noise, {same} the "
        f"same, {counts['removed']} only in A, {counts['added']} only in B."
    )
    if not changes:
        return
    # Headline results lead, whatever happened to them; then the largest moves.
    listed = [c for c in changes if options.all or c.kind == "moved" or c.name in HEADLINES]
    listed.sort(key=lambda c: (c.name not in HEADLINES, c.kind != "moved", -abs(c.relative or 1e9)))
    shown = listed if options.all else listed[:_MOST_LISTED]
    if shown:
        say()
        say_columns(
            [["Result", "A", "B", "Change", "Noise (SE)", ""], *map(_row, shown)], right=range(1, 5)
        )
    if len(shown) < len(changes):
        say(f"\n{len(changes) - len(shown)} more are listed with --all.")
    if counts["moved"] and any(c.name == "mvp" and c.kind == "noise" for c in changes):
        say(
            "The target changed within noise. Times and risks that start from it follow it, and "
            "may be marked as moved for that reason alone."
        )
    if counts["noise"]:
        say(
            f"Noise is a change of at most {STANDARD_ERRORS} standard errors. Among hundreds of "
            "simulated figures, a few exceed that by chance."
        )


def _row(change: Change) -> list[str]:
    values = [
        "none" if value is None else f"{value:,.6g}" for value in (change.before, change.after)
    ]
    relative = "" if change.relative is None else f"{change.relative:+.1%}"
    return [
        change.name,
        *values,
        relative,
        f"{change.noise:.2g}" * bool(change.noise),
        _KINDS[change.kind],
    ]
