"""The closing summary of a run: headline results, warnings and paths."""

from collections import Counter
from typing import TYPE_CHECKING

from rpa_report.commands.console import say, say_columns
from rpa_report.pipeline.headlines import Headline, headlines
from rpa_report.pipeline.output import Written

if TYPE_CHECKING:
    from rpa_report.pipeline.stages import Computed


def say_results(computed: "Computed", unchanged: "Computed | None" = None) -> None:
    """`unchanged` is the run of the file as it stands, for a run with --set."""
    cached = ", results from the cache" if computed.from_cache else ""
    say(f"\n{computed.name} (seed {computed.seed}{cached})")
    rows = headlines(computed, unchanged)
    if unchanged is None:
        say_columns(
            [[row.title, row.value, f"({row.interval})" * bool(row.interval)] for row in rows]
        )
    else:
        say_columns([["", "The file", "With --set", ""], *map(_beside_the_file, rows)])
        if unchanged.results.values == computed.results.values:
            say("  No result moved.")
    for remark in computed.remarks():
        say(f"  {remark}")
    if computed.loaded.settings and unchanged is None:
        say("  Without --set the file cannot be run, so there is nothing to compare with.")


def _beside_the_file(row: Headline) -> list[str]:
    if row.before is None:
        return [row.title, row.value, row.value, "same"]
    return [row.title, row.before or "none", row.value or "none", "within noise" * row.within_noise]


def say_paths(written: Written) -> None:
    top = min((path.parent for path in written.paths), key=lambda folder: len(folder.parts))
    for path in written.paths:
        if path.parent == top:
            say(f"  Wrote {path}")
    for folder, files in Counter(p.parent for p in written.paths if p.parent != top).items():
        say(f"  Wrote {folder} ({files} {'file' if files == 1 else 'files'})")
    for path in written.kept:
        say(f"  Your edited copy was kept as {path}")
    for path in written.unknown:
        say(f"  A file that may hold edits was in the way, and was kept as {path}")
    for path in written.stale:
        say(f"  Warning: {path} is from an earlier run, whose numbers differ.")
